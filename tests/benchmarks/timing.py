"""Paired timing: ours and the peer take turns, so both meet the same machine."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).parents[2]
GLRASTER = Path(sys.executable).with_name("glraster")


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def process(command):
    return seconds(lambda: subprocess.run(command, capture_output=True, check=True))


def paired(ours, peer, rounds=9, measure=seconds):
    """The median of each, after a round to warm up."""
    results = [(measure(ours), measure(peer)) for _ in range(rounds + 1)][1:]
    return tuple(map(statistics.median, zip(*results)))


def python(code, env=None):
    """Run code in a new process, and give the numbers on the last line that it prints."""
    done = subprocess.run(
        [sys.executable, "-c", code], env=env, cwd=ROOT, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return [float(word) for word in done.stdout.splitlines()[-1].split()]


def ratio(work, peer_name, ours, peer, target, unit="ms", factor=1000):
    verdict = (
        "" if target is None else f"{target:g}" + (" **missed**" if ours / peer > target else "")
    )
    times = f"{ours * factor:,.1f} {unit} | {peer_name}: {peer * factor:,.1f} {unit}"
    print(f"| {work} | {times} | {ours / peer:.2f} | {verdict} |", flush=True)


def amount(work, value, unit, target=None):
    verdict = (
        "" if target is None else f"{target:g} {unit}" + (" **missed**" if value > target else "")
    )
    print(f"| {work} | {value:,.1f} {unit} | | | {verdict} |", flush=True)


def write_obj(mesh, folder):
    lines = [f"v {x:.6f} {y:.6f} {z:.6f}" for x, y, z in mesh.vertices.tolist()]
    lines += [f"f {a} {b} {c}" for a, b, c in (mesh.faces + 1).tolist()]
    (folder / "mesh.obj").write_text("\n".join(lines) + "\n")
    return folder / "mesh.obj"
