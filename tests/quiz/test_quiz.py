import shutil
import subprocess
from itertools import islice
from pathlib import Path

import pytest

from glraster import books
from glraster.quiz.quizzes import QUIZZES, exercises


@pytest.mark.parametrize("book", books.everything())
@pytest.mark.parametrize("demo", QUIZZES)
def test_every_question_takes_its_own_solution_and_no_other(demo, book):
    for run, _, questions in islice(exercises(demo, 1, book), 8 if book == "default" else 2):
        for question in questions:
            assert question.is_answered_by(question.solution)
            wrong = next((o for o in question.options if o != question.answer), "99")
            assert not question.is_answered_by(wrong)
            assert -1 <= question.shown <= question.explained < len(run)


def test_the_answers_are_those_of_the_worked_line():
    from glraster.quiz.questions import line_decisions
    from tests.support.pictures import run_demo

    assert [q.answer for q in line_decisions("p")(run_demo("bresenham"))] == [
        (1, 0),
        (-3,),
        (3, 1),
        (-5,),
        (5, 2),
    ]


def test_sheets_are_seeded_and_keep_their_answers_apart(cli, refused):
    for name, seed in (("a.md", 5), ("b.md", 5), ("c.md", 6)):
        assert cli("quiz", "bresenham", "--seed", seed, "--sheet", name)[1].split() == [
            name,
            name[0] + "-key.md",
        ]
    a, b, c, key = (Path(name).read_text("utf-8") for name in ("a.md", "b.md", "c.md", "a-key.md"))
    assert a == b != c
    assert "| NE |" in key
    assert "NE" not in a
    assert ".md or .tex" in refused("quiz", "dda", "--sheet", "a.pdf")
    assert "no quiz for bezier" in refused("quiz", "bezier")


@pytest.mark.parametrize(
    "demo", ["bresenham-error", "ellipse", "parabola", "scanline", "liang-barsky", "zbuffer"]
)
def test_latex_sheets_compile(cli, demo):
    if not shutil.which("pdflatex"):
        pytest.skip("needs pdflatex")
    for name in cli("quiz", demo, "--seed", 1, "--sheet", "s.tex")[1].split():
        assert (
            subprocess.run(["pdflatex", "-halt-on-error", name], capture_output=True).returncode
            == 0
        )


def test_the_sheet_has_an_empty_grid_and_the_key_a_filled_one(cli):
    cli("quiz", "bresenham", "--seed", 5, "--sheet", "a.md")
    sheet, key = (Path(name).read_text("utf-8") for name in ("a.md", "a-key.md"))
    runs = [exercise.run for exercise in islice(exercises("bresenham", 5), sheet.count("y, x"))]
    assert runs
    assert (sheet.count("■"), key.count("■")) == (0, sum(len(run.final) for run in runs))
    assert "2Δy - Δx = 2·" in key


def test_a_long_answer_can_break_across_pages(cli):
    cli("quiz", "bresenham", "--seed", "7", "--count", "2", "--sheet", "w.tex")
    key = Path("w-key.tex").read_text()
    assert (key.count(r"\filbreak"), "minipage" in key) == (2, False)
