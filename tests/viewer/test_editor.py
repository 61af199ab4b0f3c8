from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import glraster
from glraster.base.files import state_folder
from glraster.drawing.workspace import Workspace
from tests.support.desktop import wait_for

SMALL = "# mine\nresetCanvas 40 30\nsaveCanvas a\n"


class Drawing:
    def __init__(self, viewer, text=SMALL):
        from glraster.viewer.screens.editor import Editor

        Path("d.txt").write_text(text, "utf-8")
        self.editor = Editor(Workspace(Path("d.txt")))
        self.robot = viewer(self.editor)

    def spot(self, pixel):
        return self.editor.canvas.view.to_screen(pixel)

    def drag(self, *pixels):
        self.robot.drag(*map(self.spot, pixels))

    def click(self, *pixels):
        for pixel in pixels:
            self.robot.click(self.spot(pixel))

    @property
    def lines(self):
        return self.editor.bench.workspace.document.text().splitlines()[2:-1]


@pytest.fixture
def drawing(viewer):
    return Drawing(viewer)


@pytest.mark.parametrize(
    ("tool", "line"),
    [
        ("Polyline", "drawPolyline polyline1 2 2 30 4 25 20 6 25 Bresenham"),
        ("Polygon", "drawPolygon polygon1 2 2 30 4 25 20 6 25 Bresenham"),
        ("Filled", "fillPolygon polygon1 2 2 30 4 25 20 6 25"),
        ("Bézier", "drawCurve curve1 2 2 30 4 25 20 6 25 Bezier"),
        ("B-spline", "drawCurve curve1 2 2 30 4 25 20 6 25 B-spline"),
    ],
)
def test_shapes_of_clicked_points_are_drawn_and_explained(drawing, tool, line):
    drawing.robot.click(tool)
    drawing.click((2, 2), (30, 4), (25, 20), (6, 25))
    drawing.robot.press("enter")
    assert drawing.lines == [line]
    assert drawing.editor.bench.selected == line.split()[1]
    drawing.robot.press("x")
    explained = set(drawing.robot.session.run.final.pixels())
    assert explained == {
        (x, y) for y, x in np.argwhere(drawing.editor.canvas.image()[..., 0] == 0).tolist()
    }
    drawing.robot.press("escape")
    assert drawing.robot.app.screen is drawing.editor


def test_another_tool_finishes_a_shape_and_can_transform_it_at_once(drawing):
    drawing.robot.click("Polygon")
    drawing.click((2, 2), (30, 4), (16, 20))
    drawing.robot.click("Rotate")
    drawing.drag((26, 11), (16, 21))
    assert drawing.lines == [
        "drawPolygon polygon1 2 2 30 4 16 20 Bresenham",
        "rotate polygon1 16 11 90",
    ]


def test_a_shape_that_is_short_of_points_waits_for_its_tool(drawing):
    drawing.robot.click("B-spline")
    drawing.click((2, 2), (30, 4))
    drawing.robot.press("l", "n", "n")
    drawing.click((25, 20), (6, 25))
    drawing.robot.press("ctrl+q")
    assert drawing.lines == ["drawCurve curve1 2 2 30 4 25 20 6 25 B-spline"]
    assert drawing.robot.app.running  # it asks whether to save


def test_the_pen_of_a_drawing_tool_is_for_the_next_item(drawing):
    drawing.drag((1, 1), (9, 9))
    drawing.robot.pick("algorithm", "DDA")
    drawing.drag((2, 1), (9, 5))
    assert drawing.lines == ["drawLine line1 1 1 9 9 Bresenham", "drawLine line2 2 1 9 5 DDA"]


def test_the_preview_and_gl_mode_are_on_the_screen(drawing):
    from tests.support.robot import lit_cells

    robot = drawing.robot
    robot.move(drawing.spot((3, 25)))
    robot.button(True)
    robot.move(drawing.spot((30, 8)))
    shown = lit_cells(robot.picture(), drawing.editor.canvas.view, [(0, 0, 0)])
    assert (shown, drawing.lines) == (set(glraster.line((3, 25), (30, 8))), [])
    robot.button(False)
    robot.press("g")
    assert shown - lit_cells(robot.picture(), drawing.editor.canvas.view, [(0, 0, 0)]) <= {
        (3, 25),
        (30, 8),
    }
    assert (drawing.editor.canvas.image()[..., 0] == 0).sum() == len(shown) - 1


def test_moving_turning_scaling_clipping_restyling_and_deleting(drawing):
    robot = drawing.robot
    drawing.drag((2, 10), (22, 10))
    robot.press("v")
    drawing.drag((12, 10), (14, 12))
    robot.press("r")
    drawing.click((4, 12))
    drawing.drag((24, 12), (4, 22))
    robot.press("s")
    drawing.drag((4, 22), (4, 17))
    robot.press("c")
    drawing.drag((0, 14), (9, 20))
    assert drawing.lines == [
        "drawLine line1 2 10 22 10 Bresenham",
        "translate line1 2 2",
        "rotate line1 4 12 90",
        "scale line1 4 12 0.5",
        "clip line1 0 14 9 20 Cohen-Sutherland",
    ]
    robot.press("v")
    drawing.drag((4, 20), (30, 25))
    robot.pick("algorithm", "DDA")
    assert drawing.lines == ["drawLine line1 4 14 30 25 DDA"]
    robot.press("delete")
    assert drawing.lines == []
    robot.press("ctrl+z", "ctrl+z", "ctrl+y")
    assert drawing.lines == ["drawLine line1 4 14 30 25 DDA"]


def test_canvas_size_export_and_replay(drawing):
    robot = drawing.robot
    robot.press("e")
    drawing.drag((2, 2), (12, 8))
    robot.fill_in("canvas size", "20x10")
    robot.press("ctrl+e", "enter")
    assert Image.open("d.png").size == (20, 10)
    robot.press("home", "right_arrow")
    assert drawing.editor.bench.workspace.state.items == {}
    robot.press("right_arrow")
    assert list(drawing.editor.bench.workspace.state.items) == ["ellipse1"]


def test_closing_asks_and_a_failed_save_keeps_the_drawing(drawing):
    robot = drawing.robot
    drawing.drag((2, 2), (12, 8))
    robot.click("\uf00a")
    robot.press("ctrl+q", "escape")
    assert robot.app.running
    Path("d.txt").unlink()
    Path("d.txt").mkdir()
    robot.press("ctrl+q", "enter")
    robot.act()
    assert (robot.app.running, robot.app.dialogs[0].title) == (True, "That did not work")
    robot.press("enter", "ctrl+q")
    robot.click("Discard")
    assert (robot.app.running, list(state_folder().iterdir())) == (False, [])


def test_draw_transform_undo_and_save_in_the_real_window(desktop, drawing):
    desktop.launch("draw", "d.txt")
    desktop.drag(drawing.spot((2, 10)), drawing.spot((22, 14)))
    desktop.keys("v")
    desktop.drag(drawing.spot((12, 12)), drawing.spot((15, 17)))
    desktop.keys("r")
    desktop.drag(drawing.spot((35, 17)), drawing.spot((15, 27)))
    desktop.expect_title("d.txt * · command 5 of 5")
    desktop.keys("ctrl+z", "ctrl+s")
    desktop.expect_title("d.txt · command 4 of 4")
    desktop.quit()
    commands = "drawLine line1 2 10 22 14 Bresenham\ntranslate line1 3 5\n"
    assert Path("d.txt").read_text() == SMALL.replace("saveCanvas", commands + "saveCanvas")


def test_work_is_offered_back_after_the_editor_is_killed(desktop, drawing):
    desktop.launch("draw", "d.txt")
    desktop.drag(drawing.spot((2, 10)), drawing.spot((22, 14)))
    desktop.expect_title("d.txt *")
    desktop.kill()
    assert Path("d.txt").read_text() == SMALL
    desktop.launch("draw", "d.txt")
    desktop.keys("Return")
    desktop.expect_title("d.txt * · command 3 of 3")
    desktop.keys("ctrl+s")
    wait_for(lambda: "drawLine line1 2 10 22 14" in Path("d.txt").read_text(), "the saved line")
    desktop.quit()


def test_an_unfinished_shape_survives_undo_and_save(drawing):
    drawing.drag((2, 10), (22, 10))
    drawing.robot.press("p")
    drawing.click((2, 2), (30, 4), (25, 20), (6, 25))
    drawing.robot.press("ctrl+z", "ctrl+s")
    assert Path("d.txt").read_text().splitlines()[2:4] == [
        "drawLine line1 2 10 22 10 Bresenham",
        "drawPolygon polygon1 2 2 30 4 25 20 Bresenham",
    ]


def test_a_mesh_dropped_on_the_editor_opens_its_demo(viewer):
    from glraster.viewer.screens.editor import Editor

    Path("one.off").write_text("OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n")
    robot = viewer(Editor())
    robot.app.drop(Path("one.off"))
    robot.settle()
    assert robot.session.entry.name == "pipeline"
