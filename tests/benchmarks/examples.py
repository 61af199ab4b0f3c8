"""The slowest examples to open and to scrub. All are tried briefly, and the worst then timed."""

from glraster.running import catalog
from tests.benchmarks.stage import BARE, WINDOW, Stage, lesson
from tests.benchmarks.timing import amount, ratio
from tests.benchmarks.window import IN_BACKGROUND, first_frames
from tests.support.desktop import Desktop

WORST = 8  # demos
SCRUB = "before = lambda i: session.go(len(session.run) * (i * 37 % 100) // 100)\n"
SHOW = "window.app.show(screen); frame(); opened = time.perf_counter() - began\n"
COMPILED = "compiling.wait(); compiling.in_background = True; frame()\n"
# Not getrusage's peak, which a child inherits from its parent.
PEAK = "int(open('/proc/self/status').read().split('VmHWM:')[1].split()[0]) * 1024 / 1e6"


def survey(env, bare):
    """For each example, the time to run it and draw a frame; and the ratio of a scrubbed frame."""
    opening, scrubbing = {}, {}
    for name, demo, _ in catalog.everything():
        with Stage(IN_BACKGROUND + lesson("dda") + WINDOW, env) as ours:
            for example in demo.examples:
                start = f"began = time.perf_counter(){lesson(name, example=example)}{SHOW}"
                opening[name, example] = ours.do(start + COMPILED + SCRUB, "opened")
                frame, bare_frame = ours.beside(bare, 2, 5)
                scrubbing[name, example] = frame / bare_frame
    return opening, scrubbing


def worst(figures):
    """Of each demo, only its worst example."""
    by_demo = dict(sorted(figures, key=figures.get))
    return sorted(by_demo.items(), key=figures.get, reverse=True)[:WORST]


def run():
    with Desktop() as desktop, Stage(BARE, desktop.env) as bare:
        opening, scrubbing = survey(desktop.env, bare)
        for name, example in worst(opening):
            times = first_frames(["show", name, "--example", example], desktop.env)
            ratio(f"Opening `{name} --example {example}`", "bare window", *times, 2)
        peaks = {}
        for name, example in dict.fromkeys(worst(scrubbing) + worst(opening)):
            code = IN_BACKGROUND + lesson(name, example=example) + WINDOW + COMPILED + SCRUB
            with Stage(code, desktop.env) as ours:
                work = f"`{name} --example {example}`"
                ratio(f"A frame while scrubbing {work}", "bare window", *ours.beside(bare), 3)
                peaks[work] = ours.do(answer=PEAK)
        work = max(peaks, key=peaks.get)
        amount(f"Peak memory of the whole process, for {work}", peaks[work], "MB", 300)
