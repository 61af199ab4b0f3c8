"""Large traces, beside a trace a tenth the size."""

from tests.benchmarks.timing import python, ratio

RECORD = """
import time, psutil
from tests.support.pictures import run_demo
run_demo({0!r})
start, before = time.perf_counter(), psutil.Process().memory_info().rss
run = run_demo({0!r}, *{1!r}.split())
print(time.perf_counter() - start, (psutil.Process().memory_info().rss - before) / 1e6)
"""
SIZES = {
    "seed-fill": [f"0,0 {w},0 {w},449 0,449 --seed 5,5 --size {w + 1}x450" for w in (460, 47)],
    "scanline": [f"0,0 {w},9 {w // 2},{h}" for w, h in ((600, 4000), (600, 400))],
}


def run():
    for name, inputs in SIZES.items():
        large, small = (python(RECORD.format(name, words)) for words in inputs)
        ratio(f"Tracing `{name}` at ten times the size", "a tenth", large[0], small[0], None)
        ratio("Its memory", "a tenth", large[1], small[1], None, "MB", 1)
