"""Windows in processes of their own, which take turns at drawing frames."""

import json
import subprocess
import sys

from tests.benchmarks.timing import ROOT, paired

_SERVE = """
import itertools, json, statistics, sys, time
before, turns = lambda i: None, itertools.count()
def frames(count):
    times = []
    for i in itertools.islice(turns, count):
        start = time.perf_counter()
        before(i)
        frame()
        times.append(time.perf_counter() - start)
    return statistics.median(times)
for line in sys.stdin:
    code, answer = json.loads(line)
    exec(code)
    print(json.dumps(eval(answer)), flush=True)
"""
BARE = "from tests.benchmarks.bare_window import open_window\nframe = open_window()\n"
WINDOW = """
from glraster.gl.driver import imgui
from glraster.viewer.shell.window import Window
window = Window(screen)
frame, real_new_frame, mouse = window.frame, imgui.backends.glfw_new_frame, lambda: None
imgui.backends.glfw_new_frame = lambda: (real_new_frame(), mouse())
frame(); frame(); frame()
io = imgui.get_io()
"""


class Stage:
    """Its code sets `frame`, and perhaps `before(i)`, which is timed with each frame."""

    def __init__(self, code, env):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        self.process = subprocess.Popen([sys.executable, "-c", _SERVE], env=env, cwd=ROOT, **pipes)
        self.do(code)

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.process.kill()
        self.process.communicate()

    def do(self, code="", answer="None"):
        print(json.dumps([code, answer]), file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())

    def beside(self, peer, rounds=15, frames=10):
        """The time of a frame in each."""
        return paired(self, peer, rounds, lambda stage: stage.do(answer=f"frames({frames})"))


def lesson(*words, example=None, side="Code"):
    return f"""
from glraster.running import catalog
from glraster.viewer.screens.lesson import Lesson
from glraster.viewer.state.session import Session
session = Session(catalog.find({words[0]!r}), {words[1:]!r}, {example!r})
screen = Lesson(session, side={side!r})
"""


def dragging(place):
    """Hold the mouse down on something, and move it to a new spot in every frame."""
    return f"""
x, y = window.app.ui.places[{place!r}].centre
to = [x, y]
mouse = lambda: io.add_mouse_pos_event(*to)
frame(); io.add_mouse_button_event(0, True); frame(); frame()
def before(i):
    to[:] = x - 20 - i % 2 * 100 - i % 7 * 10, y + i % 3 * 40
"""


def orbiting(mode, *words, example=None):
    ready = "from glraster.fast import compiling\ncompiling.wait()\nframe()\n"
    start = f"{lesson(*words, example=example)}{WINDOW}{ready}session.mode = {mode!r}\n"
    return f"{start}frame(); frame(){dragging('camera cells')}"
