"""The step and the screen agree, and the picture gets the room."""

import json
from pathlib import Path

import pytest

from glraster.running import catalog
from glraster.viewer.graphics.palette import THEMES
from tests.support.pictures import run_demo

LIGHT = THEMES["light"]


def test_the_highlight_is_on_the_branch_taken(cli):
    steps = json.loads(cli("trace", "bresenham", "--format", "json")[1])["steps"]
    straight, diagonal = "p += 2 * dy", "p += 2 * dy - 2 * dx"
    assert [step["source"] for step in steps[:5]] == [straight, diagonal] * 2 + [straight]


@pytest.mark.parametrize("name", catalog.names())
def test_a_demo_opens_partway_and_not_on_a_yield(name):
    run = run_demo(name)
    assert 0 <= run.opening < len(run)
    assert "done" not in run.sentence(run.opening)
    if name in ("midpoint", "bresenham", "bresenham-error", "circle", "ellipse", "parabola"):
        assert "yield" not in run.trace.listing.rows[run.highlighted(run.opening)[-1]]


@pytest.mark.parametrize("book", ["default", "hearn-baker", "foley"])
@pytest.mark.parametrize("name", ["slope", "dda", "midpoint", "bresenham", "bresenham-error"])
def test_a_pixel_is_explained_by_the_step_that_chooses_it(name, book):
    run = run_demo(name, "1,1 9,4", "--book", book)
    for pixel in run.final.pixels()[1:]:
        assert str(pixel) in run.sentence(run.explaining(pixel))


def test_pixels_to_come_are_faint_and_in_a_presentation_hidden(viewer):
    from tests.support.robot import lit_cells

    robot = viewer("bresenham")
    robot.press("home", "right_arrow", "right_arrow")
    faint = [tuple(robot.picture()[tuple(map(round, robot.view.to_screen((4.3, 2.3))[::-1]))])]
    assert faint != [LIGHT.paper]
    assert lit_cells(robot.picture(), robot.view, faint) >= {(3, 1), (4, 2), (5, 2)}
    robot.press("p", "_2")
    spot = tuple(map(round, robot.view.to_screen((4.3, 2.3))[::-1]))
    assert tuple(robot.picture()[spot]) == LIGHT.paper
    rows = robot.ui.places["marked row"]
    assert (
        len({*map(tuple, robot.picture()[round(rows.end[1]) + 12 :, round(rows.x) + 8][:99])}) == 1
    )


def test_a_clicker_steps_a_presentation(viewer):
    robot = viewer("dda")
    robot.press("home", "p", "page_down", "page_down", "page_down", "page_up")
    assert (robot.session.entry.name, robot.session.step) == ("dda", 1)
    robot.press("escape", "page_down")
    assert robot.session.entry.name == "midpoint"


@pytest.mark.parametrize(
    ("words", "magnified"),
    [("parabola", True), ("circle", True), ("bresenham 0,0 300,100", True), ("bresenham", False)],
)
def test_small_cells_get_a_magnifier(viewer, words, magnified):
    assert ("Magnified" in viewer(*words.split()).texts()) == magnified


def test_a_zoomed_view_follows_the_step(viewer):
    robot = viewer("bresenham", "0,0 300,100")
    robot.wheel(robot.view.to_screen((0, 0)), 12)
    robot.session.go(250)
    robot.settle()
    assert robot.view.rect.holds(robot.view.to_screen((250, 83)))


def test_a_divider_is_dragged_and_given_back(viewer):
    robot = viewer("bresenham")
    width, (x, y) = robot.view.rect.width, robot.ui.places["side"].centre
    robot.drag((x, y), (x - 50, y), (x - 200, y))
    assert robot.view.rect.width == pytest.approx(width - 200, abs=2)
    robot.move("side")
    for down in (True, False, True, False):
        robot.button(down, quickly=True)
    robot.act()
    assert robot.view.rect.width == width


def test_the_why_follows_a_drag_and_leads_to_its_pitfall(viewer):
    robot = viewer("bresenham", size=(1400, 1400))
    robot.press("w")
    assert "Δy=y1−y0=2−0=2" in "".join(robot.texts())
    robot.move("handle 1")
    robot.button(True)
    robot.move(robot.view.to_screen((5, 4)))
    assert "Δy=y1−y0=4−0=4" in "".join(robot.texts())
    robot.button(False)
    robot.click("pitfall")
    assert robot.session.example == "ties"


OWN = """from glraster.demo import Reason, Why
from glraster.demo.kits.lines import line_demo
from glraster.raster.lines import dda

def why(step):
    return Why(problem=r"Cost is \\$2 *each*.", idea="Add $m$.", symbols={"a": step.index, "m": 3},
               steps=[Reason("So:", "b = FORMULA")])

demo = line_demo(dda, title="Mine", why=why)
"""


def test_a_lecturers_demo_has_a_why_of_its_own(cli, refused):
    Path("mine.py").write_text(OWN.replace("b = FORMULA", "m(a + 1)"))
    text = cli("why", "mine.py", "--step", 3)[1]
    assert r"Cost is \$2 \*each\*." in text
    assert r"3 \cdot (2 + 1) = 9" in text.replace(r"\left", "").replace(r"\right", "")
    Path("bad.py").write_text(OWN.replace("b = FORMULA", "m(a + "))
    assert "cannot read the formula" in refused("why", "bad.py")
    Path("none.py").write_text(OWN.replace(", why=why", ""))
    assert "has no Why" in refused("why", "none.py")
