"""The viewer beside a bare window, both under Xvfb."""

import time
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from glraster.meshes.models import torus
from tests.benchmarks.stage import BARE, WINDOW, Stage, dragging, lesson, orbiting
from tests.benchmarks.timing import amount, paired, python, ratio, write_obj
from tests.support.desktop import Desktop

LEAVE = "import os, time; print(time.time(), flush=True); os._exit(0)"
IN_BACKGROUND = "from glraster.fast import compiling\ncompiling.in_background = True"
WHILE_COMPILING = "times = [frames(1) for _ in iter(compiling.busy, False)]"


def first_frames(words, env, rounds=9):
    """From the start of the process, for this command and for the bare window."""
    ours = f"""
from glraster.cli.main import main
from glraster.gl.driver import glfw
swap = glfw.swap_buffers
def last_swap(window):
    swap(window)
    {LEAVE}
glfw.swap_buffers = last_swap
main({words!r})
"""

    def until_first_frame(code):
        start = time.time()
        return python(code, env)[0] - start

    return paired(ours, f"{BARE}frame()\n{LEAVE}", rounds, until_first_frame)


def run():
    with Desktop() as desktop, Stage(BARE, desktop.env) as bare, TemporaryDirectory() as folder:
        for name, words in (("the gallery", []), ("`show bresenham`", ["show", "bresenham"])):
            ratio(f"First frame of {name}", "bare window", *first_frames(words, desktop.env), 1.5)

        for name, side in (("bresenham", "Code"), ("bresenham", "Why"), ("ellipse", "Why")):
            with Stage(
                lesson(name, side=side) + WINDOW + dragging("handle 1"), desktop.env
            ) as ours:
                times = ours.beside(bare)
                assert ours.do(answer="session.edited")
            ratio(f"A frame while dragging in `{name}`, {side} tab", "bare window", *times, 3)

        mesh = write_obj(torus(100, 30), Path(folder))
        words = ("look-at", "--mesh", str(mesh), "--size", "640x480")
        hand, gl = (orbiting(mode, *words, example="on-the-axis") for mode in ("hand", "gl"))
        with Stage(hand, desktop.env) as ours, Stage(gl, desktop.env) as in_gl:
            work = "A frame while orbiting 6,000 triangles at 640×480"
            ratio(work, "bare window", *ours.beside(bare), 4)
            ratio("The same", "GL mode", *ours.beside(in_gl), 3)

        cold = desktop.env | {"NUMBA_CACHE_DIR": folder}
        with Stage(IN_BACKGROUND + lesson("zbuffer", "--size", "640x480") + WINDOW, cold) as ours:
            median, longest = ours.do(WHILE_COMPILING, "statistics.median(times), max(times)")
        amount("A frame during the first compile", median * 1000, "ms")
        amount("The longest such frame", longest * 1000, "ms")

        desktop.launch("show", "bresenham")
        desktop.keys("g", "s", "d")
        desktop.still()
        viewer = psutil.Process(desktop.process.pid)
        amount("Memory, after all four modes", viewer.memory_info().rss / 1e6, "MB", 300)
        amount("One core's time while idle", viewer.cpu_percent(5), "%", 1)
