"""Other signatures, other ways to give a result, and the verdicts on them."""

import json
import shutil
from pathlib import Path

import pytest

import glraster
from glraster.checker import watching
from glraster.checker.checking import check_file
from glraster.checker.task import Trial
from glraster.checker.tasks import lines
from glraster.programs.plan import Outcome
from glraster.programs.program import Program
from glraster.viewer.state.session import Session

CASES = Path(__file__).parent / "cases"
LAB = Path(__file__).parents[2] / "docs/examples/lab1.cpp"
NOT_PASSING = {
    "two_lines_second_wrong": ["pass", "fail"],
    "perspective_skipped": ["fail", "pass"],
    "clip_stub": ["fail"],
    "line_no_function": ["unjudged"],
    "ellipse_late_update": ["fail"],
    "lookat_target_unrotated": ["fail"],
}
MISTAKES = {
    "clip_stub": "nothing",
    "lookat_target_unrotated": "target",
    "perspective_skipped": "depth-sign",
}


@pytest.mark.parametrize("file", sorted(CASES.glob("*.py")), ids=lambda file: file.stem)
def test_each_kind_of_function_gets_its_verdict(file):
    results = check_file(file)
    assert [result.verdict for result in results] == NOT_PASSING.get(file.stem, ["pass"])
    named = [mistake.name for result in results for mistake in result.mistakes]
    assert named == ([MISTAKES[file.stem]] if file.stem in MISTAKES else [])
    if file.stem == "ellipse_late_update":
        assert (results[0].line, "F at the midpoint" in results[0].diagnosis) == (17, True)
    if file.stem == "dda_screen_rounding":
        assert "negative coordinates" in results[0].remarks[0]


def test_the_call_is_printed_and_what_is_skipped_is_listed(cli):
    text = (CASES / "circle_radius_first.py").read_text()
    Path("mine.py").write_text(
        f"{text}\ndef dashed_line(x0, y0, x1, y1):\n    while x0 < x1: x0 += 2"
    )
    status, out, _ = cli("check", "mine.py")
    assert status == 0
    assert "Called as: midpoint_circle(14, 40, 50)" in out
    assert "Skipped dashed_line: it is not meant to be a plain line." in out


@pytest.mark.parametrize(
    ("old", "new", "right_for"),
    [
        ("abs(y1 - y0), 1)", "abs(y1 - y0))", "a single point"),
        ("abs(y1 - y0), 1)", "1)", "slopes from -1 to 1"),
    ],
)
def test_a_partial_verdict_says_for_what(old, new, right_for):
    Path("mine.py").write_text((CASES / "line_xs_ys.py").read_text().replace(old, new))
    [result] = check_file(Path("mine.py"))
    assert (result.verdict, result.passed, right_for in result.diagnosis) == (
        "partial",
        False,
        True,
    )


def test_a_list_that_is_never_returned_is_no_answer():
    Path("mine.py").write_text(
        "def line(x0, y0, x1, y1):\n    out, n = [], max(abs(x1 - x0), abs(y1 - y0), 1)\n"
        "    for i in range(n + 1):\n"
        "        out.append((round(x0 + (x1 - x0) * i / n), round(y0 + (y1 - y0) * i / n)))"
    )
    assert "`return` missing" in check_file(Path("mine.py"))[0].diagnosis


def test_a_gap_at_an_ellipses_tips_is_not_blamed_on_the_region_test():
    text = (Path(__file__).parent / "solutions/plain.py").read_text()
    Path("mine.py").write_text(
        f"{text}\ndef my_ellipse(cx, cy, rx, ry):\n"
        "    return [p for p in ellipse(cx, cy, rx, ry) if p[1] != cy]"
    )
    [result] = check_file(Path("mine.py"), "my_ellipse")
    assert (result.verdict, result.mistakes) == ("fail", [])


@pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")
def test_the_line_of_a_c_program_and_a_mixed_class(cli):
    [result] = json.loads(cli("check", LAB, "--json")[1])["results"]
    assert (result["verdict"], result["line"]) == ("fail", 15)
    Path("class").mkdir()
    Path("class/a.cpp").write_text(LAB.read_text().replace("d += a;", "d += 2 * a;"))
    for name in "bc":
        shutil.copy(CASES / "clip_stub.py", f"class/{name}.py")
    out = cli("check", "class")[1]
    assert "partial" in out
    assert out.splitlines()[-2].startswith("  2  clip-line: It returns nothing")


DDA = """
def dda(x0, y0, x1, y1):
    steps = max(abs(x1 - x0), abs(y1 - y0), 1)
    for i in range(steps + 1):
        plot(round(x0 + (x1 - x0) * i / steps), round(y0 + (y1 - y0) * i / steps))
"""


@pytest.mark.parametrize("grid", ["[]", "[[0] * 60 for _ in range(60)]"])
def test_a_grid_that_is_too_small_for_the_cases_is_no_failure(grid):
    Path("mine.py").write_text(f"grid = {grid}\ndef plot(x, y):\n    grid[y][x] = 1\n{DDA}")
    assert check_file(Path("mine.py"))[0].verdict != "fail"


def test_annotations_that_the_file_puts_off_are_not_evaluated():
    text = (CASES / "line_xs_ys.py").read_text().replace("y1):", "y1) -> Columns:", 1)
    assert "Columns" in text
    Path("mine.py").write_text(f"from __future__ import annotations\n{text}")
    assert check_file(Path("mine.py"))[0].verdict == "pass"


def test_a_task_in_capitals_is_known_even_if_every_function_is_skipped():
    Path("mine.py").write_text("def dashed_line(x0, y0, x1, y1):\n    while x0 < x1: x0 += 2")
    results = check_file(Path("mine.py"), task="Line")
    assert [(r.job.task.name, r.verdict) for r in results] == [
        ("line", "unjudged"),
        ("line", "skipped"),
    ]


def test_an_endless_case_that_does_not_count_cuts_no_other_short():
    text = DDA.replace("    for i", "    while x0 < 0: pass\n    for i")
    Path("mine.py").write_text(f"from OpenGL.GL import glVertex2i as plot\n{text}")
    assert check_file(Path("mine.py"))[0].verdict == "pass"


@pytest.mark.skipif(not shutil.which("g++"), reason="there is no g++")
@pytest.mark.parametrize(
    ("name", "head", "habit"),
    [
        ("a.c", "<GL/glut.h>", "int* p = new int;"),
        ("a.cpp", "<GLFW/glfw3.h>", "glfwGetVideoMode(glfwGetPrimaryMonitor())->width;"),
        ("a.cpp", "<graphics.h>\nusing namespace std;", "max(0, 0.5f);"),
        ("a.cpp", "<graphics.h>", "ExMessage m = getmessage(); m.vkcode == VK_ESCAPE;"),
    ],
)
def test_habits_that_must_compile(name, head, habit):
    Path(name).write_text(f"#include {head}\nint main() {{ {habit} }}\n")
    assert Program(Path(name)).fault is None


def test_a_task_s_own_function_keeps_those_of_other_tasks_from_being_tried():
    results = check_file(CASES.parent / "solutions/plain.py", task="fill")
    assert [(result.job.name, result.verdict) for result in results] == [("fill", "pass")]


CIRCLE = """
xc, yc, r = 320, 240, 100
def plot(x, y):
    glVertex2i(x + xc, y + yc)
def midpoint_circle():
    x, y, p = 0, r, 1 - r
    glBegin(GL_POINTS)
    while x <= y:
        for a, b in (x, y), (y, x):
            plot(a, b); plot(-a, b); plot(a, -b); plot(-a, -b)
        x += 1
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 1
    glEnd()
midpoint_circle()
"""


def test_a_helper_may_add_the_centre():
    Path("mine.py").write_text(f"from OpenGL.GL import *\n{CIRCLE}")
    assert [result.verdict for result in check_file(Path("mine.py"))] == ["pass"]
    run = Session(watching.demo_of(Path("mine.py"))).run
    assert set(run.final.pixels()) == set(glraster.circle((320, 240), 100))
    assert [shape.case.center for shape in run.given.shapes] == [(320, 240)]


def test_a_difference_without_abs_is_found_on_its_line():
    loop = DDA.replace("    steps", "    dx, dy = x1 - x0, y1 - y0\n    steps", 1)
    loop = loop.replace("abs(x1 - x0), abs(y1 - y0)", "dx, dy").replace("plot(", "yield (")
    Path("mine.py").write_text(loop)
    assert check_file(Path("mine.py"))[0].line == 4


def test_a_wrong_last_pixel_is_no_missing_endpoint():
    def line(x0, y0, x1, y1):
        *most, (x, y) = glraster.line((x0, y0), (x1, y1))
        return {*most, (x + (abs(y1 - y0) > abs(x1 - x0)), y)}

    trials = []
    for case in lines.cases():
        answer = line(*lines.LINE.arguments(case))
        trials.append(Trial(case, answer, None, lines.LINE.judge(case, answer), Outcome()))
    failed = [trial for trial in trials if trial.failed]
    assert failed
    assert not lines.lacks_an_endpoint(failed, [])


@pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")
def test_a_fault_in_a_c_declaration_is_found_on_its_line():
    Path("mine.c").write_text(
        "#include <graphics.h>\nvoid bresenham(int x0, int y0, int x1, int y1)\n{\n"
        "  int dx = abs(x1 - x0), dy = abs(y1 - y0);\n  int p = 2 * dy + dx;\n  int y = y0;\n"
        "  for (int x = x0; x <= x1; x++) {\n    putpixel(x, y, 15);\n"
        "    if (p >= 0) { y++; p -= 2 * dx; }\n    p += 2 * dy;\n  }\n}\n"
    )
    assert check_file(Path("mine.c"))[0].line == 5


def test_an_antialiased_line_is_said_not_to_be_checked(cli):
    Path("mine.py").write_text(DDA.replace("dda", "wu_line"))
    out = cli("check", "mine.py")[1]
    assert "only plain shapes are checked" in out
    assert "--task" not in out


def test_paths_are_printed_and_a_starter_is_never_python_in_a_c_file(cli):
    Path("class").mkdir()
    shutil.copy(CASES / "line_xs_ys.py", "class")
    assert cli("check", "class", "--csv", "marks.csv")[1].splitlines()[1] == "marks.csv"
    assert "a starter is in Python" in cli("starter", "line", "-o", "lab.cpp")[2]
    assert not Path("lab.cpp").exists()


@pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")
def test_inputs_written_into_a_declaration_are_still_set_while_changes_are_tried():
    Path("line.c").write_text(
        "#include <graphics.h>\nint main() {\n  float x1 = 10, y1 = 10, x2 = 90, y2 = 30;\n"
        "  float m = (y2 - y1) / (x2 - x1);\n  for (; x1 <= x2; x1++) {\n"
        "    putpixel(x1, y1, 15);\n    y1 += m;\n  }\n}\n"
    )
    assert "mends every case" in check_file(Path("line.c"))[0].diagnosis
