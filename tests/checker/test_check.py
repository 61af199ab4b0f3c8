import csv
import json
from dataclasses import replace
from pathlib import Path

import pytest

from glraster.base import language
from glraster.checker import stepping, trying
from glraster.checker.checking import check_file, judge
from glraster.checker.finding import TASKS, jobs_in
from glraster.viewer.state.session import Session

SOLUTIONS = Path(__file__).parent / "solutions"
COURSE = """
from plain import *
import arrays, lazy, plain

def draw_line(p_list, algorithm):
    return list({"DDA": lazy.line, "Bresenham": plain.line}[algorithm](*p_list[0], *p_list[1]))

def draw_polygon(p_list, algorithm):
    return [p for i in range(len(p_list)) for p in draw_line([p_list[i - 1], p_list[i]], algorithm)]

def draw_ellipse(p_list):
    (x0, y0), (x1, y1) = p_list
    return ellipse((x0 + x1) // 2, (y0 + y1) // 2, abs(x1 - x0) // 2, abs(y1 - y0) // 2)

def draw_curve(p_list, algorithm):
    return (bezier if algorithm == "Bezier" else bspline)(p_list)

def clip(p_list, x_min, y_min, x_max, y_max, algorithm):
    clipper = (plain if algorithm == "Cohen-Sutherland" else arrays).clip_line
    return clipper(*p_list[0], *p_list[1], x_min, y_min, x_max, y_max)
"""


def checked(text, task):
    Path("mine.py").write_text(text, "utf-8")
    job = next(job for job in jobs_in(Path("mine.py"), None, task) if job.named)
    with job.program.keeping_runners():
        return judge(job)


@pytest.fixture
def short_limits(monkeypatch):
    """For lines that never end, and so take all the time that they are given."""
    monkeypatch.setitem(TASKS, "line", replace(TASKS["line"], seconds=0.2))
    monkeypatch.setattr(trying, "PATIENCE", 0.2)


def course_module(folder, text=COURSE):
    Path(folder).mkdir(parents=True, exist_ok=True)
    for solution in SOLUTIONS.glob("*.py"):
        (Path(folder) / solution.name).write_bytes(solution.read_bytes())
    (Path(folder) / "cg_algorithms.py").write_text(text)


@pytest.mark.parametrize("style", ["plain", "arrays", "lazy"])
def test_right_solutions_in_three_styles_pass_every_task(style):
    results = check_file(SOLUTIONS / f"{style}.py")
    assert {r.job.task.name: r.diagnosis for r in results if r.way} == dict.fromkeys(TASKS, "")


# The task, the solution to spoil, what to change in it, and the one mistake that must be named.
FAULTS = [
    ("line", "plain", "if dy <= dx:", "if dy < dx or dx == dy == 0:", "slope-1"),
    ("line", "plain", "(1 if y1 >= y0 else -1)", "1", "octants"),
    ("line", "plain", "if dy <= dx:", "if True:", "octants"),
    (
        "line",
        "plain",
        "2 * dy - 2 * dx\n            else:\n                p += 2 * dy",
        "2 * dy\n            else:\n                p += 2 * dy - 2 * dx",
        "increments",
    ),
    ("line", "lazy", "x + dx, y + dy\n\n", "x + dy, y + dx\n\n", "increments"),
    ("line", "lazy", "range(steps + 1)", "range(steps)", "endpoint"),
    ("line", "plain", "range(dx + 1)", "range(dx)", "endpoint"),
    ("line", "lazy", "    x, y = x0, y0", "    x, y = x0 + dx, y0 + dy", "endpoint"),
    ("rotate", "plain", "(a - x) *", "a *", "pivot"),
    ("line", "lazy", "(steps or 1)", "steps", "vertical"),
    (
        "line",
        "lazy",
        "    x, y = x0, y0",
        "    while x0 == x1: pass\n    x, y = x0, y0",
        "vertical",
    ),
    ("line", "lazy", "x, y = x0, y0", "x, y = x0, 0", "offset"),
    ("line", "lazy", " + 0.5)", " + 1e-9)", "truncation"),
    ("polygon", "plain", "range(len(vertices)) for p", "range(1, len(vertices)) for p", "open"),
    ("ellipse", "plain", "while b * x < a * y", "while ry * x < rx * y", "region-test"),
    ("ellipse", "plain", "while b * x < a * y", "while b * x < rx * y", "region-test"),
    (
        "ellipse",
        "plain",
        "p += a - 2 * a * y\n        else:\n            x += 1\n            p += 2 * b * "
        "x - 2 * a * y + a",
        "p += 2 * b * x - 2 * a * y + a\n        else:\n            x += 1\n            "
        "p += a - 2 * a * y",
        "region-2",
    ),
    ("ellipse", "plain", "y -= 1\n            p -=", "y += 1\n            p -=", "y-direction"),
    ("ellipse", "plain", "if p > 0:", "if p <= 0:", "region-2"),
    ("ellipse", "plain", "y = y - 1", "y = y + 1", "y-direction"),
    ("fill", "plain", "edge[2] > y]", "edge[2] >= y]", "vertex"),
    (
        "fill",
        "plain",
        "        active.sort()\n",
        "        table.get(y) and active.sort()\n",
        "sorting",
    ),
    ("fill", "plain", "math.ceil(", "int(", "truncation"),
    ("fill", "plain", "vertices), top)", "vertices), top - 1)", "top-row"),
    (
        "fill",
        "plain",
        "top):\n        active = [edge for edge in active if edge[2] > y]",
        "top + 1):\n        active = [edge for edge in active if edge[2] > y or y == top]",
        "top-row",
    ),
    (
        "clip-line",
        "plain",
        "(x < xmin) | (x > xmax) << 1",
        "(x <= xmin) | (x >= xmax) << 1",
        "boundary",
    ),
    ("clip-line", "arrays", "u = q / p", "u = p / q", "inverted"),
    (
        "clip-line",
        "lazy",
        "    found = seen(",
        "    if code(x0, y0) and code(x1, y1) and code((x0 + x1) / 2, (y0 + y1) / 2): "
        "return None\n    found = seen(",
        "gives-up",
    ),
    (
        "clip-line",
        "arrays",
        "if u1 > u2:",
        "if max(x0, x1) < xmin or min(x0, x1) > xmax or max(y0, y1) < ymin or min(y0, y1) > ymax:",
        "must-cross",
    ),
    ("scale", "plain", "x + (a - x) * s), int(y + (b - y) * s", "a * s), int(b * s", "pivot"),
    ("rotate", "plain", "* c - (b - y) * s", "* c + (b - y) * s", "sign"),
    ("rotate", "plain", "math.radians(r)", "r", "radians"),
    ("look-at", "arrays", "= -eye", "= -center", "target"),
    ("look-at", "arrays", "turn @ move", "move @ turn", "order"),
    ("look-at", "arrays", "turn @ move", "(turn @ move).T", "transposed"),
    ("look-at", "arrays", "turn @ move", "turn.T @ move", "transposed"),
    # Wrong in ways that are not classic, so no cause may be named.
    ("line", "plain", "pixels.append((x, y))", "pixels.append((x, y + (x == 3)))", None),
    ("circle", "plain", "4 * x + 6", "2 * x + 6", None),
    ("ellipse", "plain", "(cx + s * x,", "(cx + 1 + s * x,", None),
    ("bezier", "plain", "range(501)", "range(400)", None),
    ("bspline", "arrays", "[1, 4, 1, 0]", "[1, 4, 0, 1]", None),
    ("fill", "plain", "math.ceil(right[0]))", "math.ceil(right[0]) - 2)", None),
    ("clip-line", "arrays", "ymax - y0)", "ymax - y0 + 9)", None),
    ("clip-polygon", "plain", ", (1, ymax, -1))", ")", None),
    ("frustum", "plain", "-2 * far * near", "2 * far * near", None),
]


@pytest.mark.parametrize(
    ("task", "style", "old", "new", "mistake"), FAULTS, ids=[f"{f[0]}-{f[4]}" for f in FAULTS]
)
def test_a_faulty_solution_fails_with_the_right_diagnosis(task, style, old, new, mistake):
    text = (SOLUTIONS / f"{style}.py").read_text()
    assert old in text
    result = checked(text.replace(old, new), task)
    assert not result.passed
    assert [found.name for found in result.mistakes] == [mistake] * bool(mistake), result.diagnosis


def test_the_report_has_the_smallest_input_a_picture_and_the_pattern(cli):
    text = (SOLUTIONS / "plain.py").read_text().replace("if dy <= dx:", "if True:")
    Path("mine.py").write_text(text.replace("def line(", "def my_bresenham("))
    status, out, _ = cli("check", "mine.py:my_bresenham")
    assert status == 1
    assert "my_bresenham(0, 0, 0, 1)" in out
    assert "1 . o .\n          0 . # .\n" in out
    assert "fails only when |slope| > 1" in out


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("return [(x0, y0)", "line 2: SyntaxError"),
        ("pass\n    return {}[x0]", "line 3: KeyError"),
        ("while True: pass", "line 2: it was still running"),
        ("while True: print('x' * 999)", "line 2: it prints on and on"),
        ("while True: yield 0, 0", "endless loop"),
        (
            "while True:\n        try:\n            while True: pass\n        except: pass",
            "endless loop",
        ),
        ("import threading; threading.Event().wait(99)", "endless loop"),
        ("exit()", "line 2: it calls exit()"),
        ("return line(x0, y0, x1, y1)", "line 2: RecursionError"),
        ("return bytearray(1 << 33)", "line 2: it ran out of memory"),
        ("import os; os._exit(3)", "died"),
        ("pass", "is a `return` missing?"),
        ("return [(0.5, 1)]", "has not been rounded"),
    ],
)
def test_misbehaving_code_is_a_result_and_other_tasks_still_run(cli, short_limits, body, message):
    Path("mine.py").write_text(
        f"def line(x0, y0, x1, y1):\n    {body}\ndef translate(p, dx, dy): return [[x + "
        "dx, y + dy] for x, y in p]"
    )
    status, out, _ = cli("check", "mine.py", "--json")
    line, translate = json.loads(out)["results"]
    assert (status, line["passed"]) == (1, False)
    assert message.lower() in line["diagnosis"].lower()
    assert translate["passed"] == ("Syntax" not in message)


def test_code_that_is_stuck_is_run_only_three_times(short_limits):
    log = Path("runs").resolve()
    Path("mine.py").write_text(
        f"def line(x0, y0, x1, y1):\n    with open({str(log)!r}, 'a') as log: log.write('.')\n"
        "    while True:\n        try:\n            while True: pass\n        except: pass"
    )
    [result] = check_file(Path("mine.py"))
    assert (result.verdict, result.line in range(3, 7), log.read_text()) == ("fail", True, "...")


def test_a_flood_of_pixels_can_be_stepped(short_limits):
    text = "def line(x0, y0, x1, y1):\n    p = []\n    while True: p += [(0, y) for y in range(50)]"
    run = Session(stepping.demo_of(checked(text, "line"))).run
    assert len(run.final) == 50
    assert "endless loop" in run.sentence(len(run) - 1)


def test_prints_and_conventions_are_remarks():
    text = (
        (SOLUTIONS / "plain.py")
        .read_text()
        .replace("    pixels = []\n    dx", "    pixels = []; print(x0)\n    dx")
    )
    result = checked(text, "line")
    assert (result.passed, result.remarks) == (True, ["line 7 prints; that was ignored"])
    assert "thin" in checked(text, "ellipse").remarks[0]


@pytest.mark.parametrize(
    ("task", "text", "english"),
    [
        ("line", "def line(x0, y0, x1, y1): pass", "missing"),
        ("clip-line", "def clip_line(x0, y0, x1, y1, xmin, ymin, xmax, ymax): pass", "nothing"),
        (
            "viewport",
            "def viewport(x, y, w, h): return [[w / 2, 0, 0, x + w / 2], [0, h / 2, 0, y + h / 2], "
            "[0, 0, 1, 0], [0, 0, 0, 1]]",
            "taken",
        ),
    ],
)
def test_no_part_of_a_verdict_stays_in_english(task, text, english):
    for name in ("en", "zh"):
        language.use(name)
        result = checked(text, task)
        assert (english in " ".join([result.diagnosis, *result.remarks])) == (name == "en")


def test_the_courses_module(cli):
    course_module(".")
    status, out, _ = cli("check", "cg_algorithms.py", "--json")
    assert [r["diagnosis"] for r in json.loads(out)["results"]] == [None] * 12
    assert status == 0
    narrowed = json.loads(cli("check", "cg_algorithms.py", "--task", "line", "--json")[1])
    assert [r["task"] for r in narrowed["results"]] == ["line:DDA", "line:Bresenham"]


def test_marking_a_class(cli):
    course_module("class/007/source")
    course_module(
        "class/=1+1", COURSE.replace("*p_list[0], *p_list[1]))", "*p_list[0], *p_list[0]))")
    )
    course_module("class/张三", "def draw_line(:")
    Path("class/empty").mkdir()
    Path("class/binary.py").write_bytes(b"\0\1\2\0\0\0\3")
    assert cli("check", "class", "--csv", "marks.csv", "--task", "line")[0] == 1
    rows = list(csv.reader(Path("marks.csv").read_text("utf-8-sig").splitlines()))
    assert rows[0] == ["submission", "passed", "line:DDA", "line:Bresenham", "problem"]
    assert [[row[0], row[1], row[2][:4], bool(row[4])] for row in rows[1:]] == [
        ["007/", "2", "pass", False],
        ["'=1+1/", "0", "FAIL", False],
        ["binary.py", "0", "miss", True],
        ["empty/", "0", "miss", True],
        ["张三/", "0", "FAIL", False],
    ]


@pytest.mark.parametrize("task", ["line", "clip-line", "look-at", "course"])
def test_a_starter_file_is_found_fails_and_is_never_overwritten(cli, refused, task):
    name = cli("starter", task)[1].strip()
    status, out, _ = cli("check", name, "--json")
    assert status == 1
    assert all(result["case"] and not result["passed"] for result in json.loads(out)["results"])
    assert "exists already" in refused("starter", task)


def test_bad_requests(refused):
    Path("mine.py").write_text("def a(): pass\ndef b(): pass")
    assert "no such file" in refused("check", "gone.py")
    assert "named after a task" in refused("check", "mine.py")
    assert "which task is a for" in refused("check", "mine.py:a")
    assert "did you mean 'circle'" in refused("check", "mine.py", "--task", "circel")


def test_helpers_and_other_tasks_functions_are_not_taken_for_answers():
    Path("mine.py").write_text("def translate(x, y, z): pass\ndef look_at(eye, center, up): pass")
    assert [job.name for job in jobs_in(Path("mine.py"))] == ["look_at"]
    assert (
        "no function line" in checked("def clip_line(a, b, c, d, e, f, g, h): pass", "line").fault
    )
    Path("mine.py").write_text(COURSE + "oops(")
    assert len(jobs_in(Path("mine.py"))) == 12


def test_state_kept_between_calls_is_named():
    text = (SOLUTIONS / "plain.py").read_text().replace("y1):\n    pixels = []", "y1, pixels=[]):")
    assert [mistake.name for mistake in checked(text, "line").mistakes] == ["state"]
