"""Students' programs of each kind are run unchanged. All of these were written for the tests."""

import json
import os
import shutil
import time
from pathlib import Path

import psutil
import pytest

import glraster
from glraster.checker import watching
from glraster.viewer.screens import own_code
from glraster.viewer.state.session import Session

WRITTEN = Path(__file__).parent / "written"
LAB = Path(__file__).parents[2] / "docs/examples/lab1.cpp"
LINE = set(glraster.line((3, 4), (30, 14), "dda"))
needs_a_compiler = pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")

LOOP = """{before}
def dda(x0, y0, x1, y1):
    n = max(abs(x1 - x0), abs(y1 - y0), 1)
    for i in range(n + 1):
        x, y = int(x0 + (x1 - x0) * i / n + 0.5), int(y0 + (y1 - y0) * i / n + 0.5)
        {plot}
{after}
"""
CALL = "dda(3, 4, 30, 14)"
LIBRARIES = {
    "glut": (
        "from OpenGL.GL import *\nfrom OpenGL.GLUT import *",
        "glBegin(GL_POINTS); glVertex2f(x / 50, y / 50); glEnd()",
        f"glutInit(sys.argv); glutDisplayFunc(lambda: {CALL}); glutMainLoop()",
    ),
    "glfw": (
        "import glfw, OpenGL.GL as gl",
        "gl.glBegin(gl.GL_POINTS); gl.glVertex2i(x, y); gl.glEnd()",
        "window = glfw.create_window(99, 99, '', None, None)\n"
        f"while not glfw.window_should_close(window): {CALL}; glfw.poll_events()",
    ),
    "pygame": (
        "import pygame\nscreen = pygame.display.set_mode((99, 99))",
        "screen.set_at((x, y), 'white')",
        f"while True: pygame.event.get(); screen.fill((0, 0, 0)); {CALL}; pygame.display.flip()",
    ),
    "blocks": (
        "import pygame\nscreen = pygame.display.set_mode((999, 999))",
        "pygame.draw.rect(screen, 'red', (x * 20, y * 20, 19, 19))",
        CALL,
    ),
    "matplotlib": (
        "import matplotlib.pyplot as plt\nxs, ys = [], []",
        "xs.append(x); ys.append(y)",
        f"{CALL}\nfig, ax = plt.subplots()\nax.plot(xs, ys, 'bo-'); ax.grid(); plt.show()",
    ),
    "imshow": (
        "import numpy, matplotlib.pyplot as plt\ncells = numpy.zeros((300, 300))",
        "cells[y, x] = 1",
        f"{CALL}\nplt.imshow(cells)",
    ),
    "pillow": (
        "from PIL import Image\npicture = Image.new('L', (99, 99)); cells = picture.load()",
        "cells[x, y] = 255",
        f"{CALL}\npicture.save('a.png'); picture.show()",
    ),
    "turtle": ("from turtle import *\nup()", "goto(x, y); dot(3)", f"{CALL}\ndone()"),
    "printed": ("", "print(f'step {i}: ({x}, {y})')", CALL),
    "prompts": ("", "print(x, y)", "dda(*[int(input('next: ')) for _ in range(4)])"),
}


def written(library):
    return LOOP.format(**dict(zip(("before", "plot", "after"), LIBRARIES[library])))


@pytest.fixture
def run(cli):
    def run(file, *words, text=None):
        if text is not None:
            Path(file).write_text(text, "utf-8")
        status, out, err = cli("run", file, "--json", *words)
        found = json.loads(out)
        assert (status, err.count("\n")) == (bool(found["error"]),) * 2
        return found | {"lit": set(map(tuple, found["pixels"]))}

    return run


def verdicts(cli, file):
    return [
        (r["task"], r["verdict"]) for r in json.loads(cli("check", file, "--json")[1])["results"]
    ]


@pytest.mark.parametrize("library", LIBRARIES)
def test_each_python_library_gives_the_loops_own_pixels_and_variables(run, cli, library):
    found = run("mine.py", "--input", "3 4 30 14", text=written(library))
    assert (found["lit"], found["error"]) == (LINE, None)
    assert [step["variables"]["i"] for step in found["steps"]] == list(range(28))
    assert {step["source"] for step in found["steps"]} == {LIBRARIES[library][1]}
    assert verdicts(cli, "mine.py") == [("line", "pass")]
    assert os.listdir() == ["mine.py"]


def test_a_turtle_knows_its_short_names(run):
    moves = "t.up(); t.lt(90); t.fd(9); t.dot(); t.rt(90); t.bk(7); t.dot(); t.seth(90); t.back(2)"
    found = run("mine.py", text=f"from turtle import *\nt = Pen()\n{moves}; t.dot()")
    assert found["lit"] == {(0, 9), (-7, 9), (-7, 7)}


def test_a_plot_of_one_column_is_no_obstacle(run):
    text = "import matplotlib.pyplot as plt\nplt.plot([5, 1], 'o'); plt.plot([3, 20], [4, 9], 'o')"
    found = run("mine.py", text=text)
    assert (found["lit"], found["error"]) == ({(3, 4), (20, 9)}, None)


def test_a_notebook(run):
    cells = ["%matplotlib inline\n!ls", *written("matplotlib").split("def ")]
    cells[2] = f"def {cells[2]}"
    book = {"cells": [{"cell_type": "code", "source": cell.splitlines(True)} for cell in cells]}
    assert run("lab.ipynb", text=json.dumps(book))["lit"] == LINE


@needs_a_compiler
@pytest.mark.parametrize(
    ("file", "words", "pixels", "task"),
    [
        ("turbo_circle.CPP", ["--input", "50 60;9"], set(glraster.circle((50, 60), 9)), "circle"),
        ("glfw_scaled.cpp", [], LINE, "line"),
        (
            "glut_seed.c",
            ["--click", "15,85"],
            {(x, y) for x in range(11, 30) for y in range(11, 20)},
            "seed-fill",
        ),
        ("easyx_clip.cpp", [], None, "clip-line"),
    ],
)
def test_c_programs_with_their_habits(run, cli, file, words, pixels, task):
    found = run(WRITTEN / file, *words)
    assert found["error"] is None
    assert (
        found["lit"] == pixels
        if pixels
        else (25, 20) in found["lit"] and (5, 20) not in found["lit"]
    )
    assert verdicts(cli, WRITTEN / file) == [(task, "pass")]


def test_a_program_that_waits_for_input_says_after_which_prompt(run):
    found = run("mine.py", "--input", "3 4", text=written("prompts"))
    assert "waits for input after “next:”" in found["error"]


@pytest.mark.parametrize(
    ("ending", "message"),
    [
        ("{}[0]", "line 3: KeyError"),
        ("while True: pass", "line 3: it was still running"),
        ("while True: print('x' * 999)", "line 3: it prints on and on"),
        ("for i in range(10**9): glVertex2i(i, i)", "is there an endless loop?"),
        ("(f := lambda: f())()", "line 3: RecursionError"),
        ("import no_such_module", "line 3: it needs the module no_such_module"),
        ("glutSolidTeapot(1)", "line 3: glraster has no stand-in for glutSolidTeapot"),
    ],
)
def test_python_that_breaks_off_keeps_what_it_drew(run, monkeypatch, ending, message):
    monkeypatch.setattr(watching, "SECONDS", 0.2)
    found = run("mine.py", text=f"from OpenGL.GLUT import *\nglVertex2i(5, 6)\n{ending}")
    assert message in found["error"]
    assert found["steps"][0]["pixels"] == [[5, 6]]


@needs_a_compiler
@pytest.mark.parametrize(
    ("ending", "message"),
    [
        ("*(int*)0 = 1;", "line 5: segmentation fault"),
        ("n = 7 / n;", "line 5: a whole number is divided by zero"),
        ("while (n == 0) n *= 2;", "line 5: it was still running"),
        ("down(0);", "line 2: the recursion goes too deep"),
        ("for (;;) putpixel(n++, 1, 1);", "line 5: it draws on and on"),
        ('for (;;) printf("%999d", n);', "line 5: it prints on and on"),
        ("glutSolidTeapot(1);", "line 5: glraster has no stand-in for glutSolidTeapot"),
        ('printf("n? "); scanf("%d", &n);', "line 5: it waits for input after “n?”"),
    ],
)
def test_c_that_breaks_off_keeps_what_it_drew(run, monkeypatch, ending, message):
    monkeypatch.setattr(watching, "SECONDS", 1 if "down" in ending else 0.1)
    text = "#include <graphics.h>\nint down(int n) { return down(n + 1) + 1; }\nint main() {\n"
    found = run("mine.c", text=f"{text}int n = 0; putpixel(5, 6, 1);\n{ending}\n}}")
    assert message in found["error"]
    assert found["steps"][0]["pixels"] == [[5, 6]]


@needs_a_compiler
def test_a_compile_error_quotes_the_students_file_and_line(refused, cli):
    Path("mine.cpp").write_text(LAB.read_text().replace("y++;", "z++;"))
    assert "mine.cpp, line 12: 'z' was not declared in this scope, in `z++;`" in refused(
        "run", "mine.cpp"
    )
    assert verdicts(cli, "mine.cpp") == [("line", "unjudged")]


def test_with_no_compiler_it_says_how_to_get_one(refused, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("CXX", raising=False)
    monkeypatch.setattr("glraster.programs.c.building.find_spec", lambda name: None)
    assert "glraster[compiler]" in refused("run", LAB)


def test_no_process_is_left_behind(run):
    text = "import subprocess\nprint(subprocess.Popen(['sleep', '60']).pid)"
    pid = int(run("mine.py", text=text)["output"])
    time.sleep(0.1)
    assert not psutil.pid_exists(pid) or psutil.Process(pid).status() == psutil.STATUS_ZOMBIE


def test_late_statements_are_stepped_too():
    Path("mine.py").write_text("for x in range(15000):\n    y = x // 9\n    print(x, y)")
    trace = Session(watching.demo_of(Path("mine.py"))).run.trace
    for step in (3, 14_000):
        assert [(m.row, m.variables["x"]) for m in trace.lines(step)] == [
            (r, step) for r in range(3)
        ]


@needs_a_compiler
def test_a_known_task_is_compared_with_gl_and_with_ours(gl, cli):
    Path("right.cpp").write_text(LAB.read_text().replace("d += a;", "d += 2 * a;"))
    for against in (None, "Reference"):
        counts = []
        for file in (LAB, Path("right.cpp")):
            session = Session(watching.demo_of(file))
            session.against = against
            counts.append(session.comparison().unexplained)
        assert counts[0] > counts[1] == 0
    assert cli("export", LAB, "--step", 5, "--table", "-o", "a.svg")[0] == 0
    assert "Line 10 draws" in Path("a.svg").read_text("utf-8")


@needs_a_compiler
def test_the_window_passes_clicks_on_and_runs_a_saved_file_again(viewer):
    from glraster.viewer.screens.own_code import OwnProgram
    from tests.support.desktop import wait_for

    Path("fill.c").write_text(text := (WRITTEN / "glut_seed.c").read_text())
    robot = viewer(OwnProgram(Session(watching.demo_of(Path("fill.c")))))
    robot.click(robot.view.to_screen((15, 15)))
    assert len(robot.session.run.final) == 19 * 9
    Path("fill.c").write_text(text.replace("y1 = 20", "y1 = 25"))
    os.utime("fill.c", (1, 1))
    wait_for(lambda: (robot.app.poll(), len(robot.session.run.final) == 19 * 14)[1], "the reload")


def test_a_program_that_is_saved_again_keeps_its_mode_and_step():
    Path("mine.py").write_text(LOOP.format(before="", plot="print(x, y)", after=CALL))
    old = Session(watching.demo_of(Path("mine.py")))
    old.go(5)
    old.choose_mode("diff")
    new = own_code._run_again(old)
    assert (new.mode, new.step) == ("diff", 5)
