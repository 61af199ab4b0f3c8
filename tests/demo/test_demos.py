"""Each example is also a test."""

from pathlib import Path

import pytest

from glraster.base import language
from glraster.base.errors import InputError
from glraster.demo.marks import points_of
from glraster.raster.lines import LINES
from glraster.running import catalog, presets
from tests.support.pictures import every_preset, run_demo


@pytest.mark.parametrize(("name", "example"), every_preset())
def test_every_step_has_a_sentence_a_row_and_marks(name, example):
    run = run_demo(name, example=example)
    for i in sorted({*range(0, len(run), len(run) // 40 + 1), len(run) - 1} - {-1}):
        assert run.sentence(i).endswith(".")
        assert any(run.cells(i))
        assert set(run.row(i)) <= set(run.columns)
        assert all(len(point) in (2, 3) for mark in run.marks(i) for point in points_of(mark))
        assert all(panel.title for panel in run.panels(i))
    assert run.demo.summary
    assert run.demo.work is None or run.work.rows


@pytest.mark.parametrize(("name", "example"), every_preset())
def test_inputs_survive_being_written_as_words(name, example):
    demo = catalog.find(name).demo
    values = presets.preset(demo, example)
    assert presets.from_words(demo, presets.to_words(demo, values)) == values


@pytest.mark.parametrize("name", dict(every_preset()))
def test_the_source_is_narrow_enough_for_the_code_pane(name):
    assert max(map(len, run_demo(name).trace.listing.rows)) <= 68


@pytest.mark.parametrize("name", LINES)
def test_a_line_algorithm_is_short_enough_not_to_scroll(name):
    assert len(run_demo(name).trace.listing.rows) <= 18


def test_a_symmetry_is_listed_only_for_a_line_that_needs_it():
    for points, listed in (("0,0 5,2", False), ("0,0 2,5", True), ("5,2 0,0", True)):
        rows = run_demo("bresenham", points).trace.listing.rows
        assert rows[0].startswith("def bresenham(")
        assert any(row.startswith("def any_octant(") for row in rows) == listed


def test_the_sentence_has_the_steps_numbers():
    assert run_demo("bresenham").sentence(1) == (
        "p = Δx(d1 - d2) = 5·(0.8 - 0.2) = 3 > 0, so the diagonal pixel is nearer. Go NE, to "
        "(2, 1). The next p is p + 2Δy - 2Δx = 3 + 2·2 - 2·5 = -3."
    )
    assert "Go SE, to (2, -1)" in run_demo("bresenham", "0,0 5,-2").sentence(1)
    assert "exactly through M" in run_demo("midpoint", "0,0 1,2").sentence(0)


@pytest.mark.parametrize(
    "words",
    [
        ["-3,4", "5,-2"],
        ["-3", "4", "5", "-2"],
        ["(-3, 4) (5, -2)"],
        ["（－3，4）", "5，−2"],
        ["(-3,4)–(5,-2)"],
        ["[[-3, 4], [5, -2]]"],
        ["-3,", "4", "5.0,", "-2"],
        ["--points=-3,4 5,-2"],
    ],
)
def test_points_as_people_type_them(words):
    assert run_demo("dda", *words).given.points == ((-3, 4), (5, -2))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("def f(:", "mine.py, line 1"),
        ("x = 1\n1 / 0", "mine.py, line 2: ZeroDivisionError"),
        ("x = 1", "must set `demo"),
        ("raise SystemExit", "line 1: SystemExit"),
    ],
)
def test_a_broken_demo_file_is_one_message(text, message):
    Path("mine.py").write_text(text)
    with pytest.raises(InputError, match=message):
        catalog.find("mine.py")


def test_sentences_on_the_cases_that_need_a_word_more():
    assert "Light (4, 8), where (x, y) = (1, 4)," in run_demo(
        "circle", "3,4", "--radius", 4
    ).sentence(1)
    assert "u1 = max(0, -0.3) = 0" in run_demo("liang-barsky").sentence(0)
    assert "on the outline" in run_demo("angle-sum").sentence(67)
    assert run_demo("seed-fill").sentence(84).startswith("Drop 33 seeds from the stack")


def test_a_boundary_met_at_the_lines_start_shows_its_quotient():
    run = run_demo("liang-barsky", "4,5 9,6", "--window", "4,3,14,10")
    assert "The line enters at u = q/p = 0/(-5) = 0, so" in run.sentence(0)


def test_a_cell_is_translated_only_where_it_is_shown():
    language.use("zh_CN")
    run = run_demo("window-viewport")
    assert run.row(1)["step"] == "scale by (1, 1.5)"
    assert run.worded(run.row(1)["step"]) == "缩放 (1, 1.5)"
