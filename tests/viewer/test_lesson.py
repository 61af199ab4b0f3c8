import shlex
from pathlib import Path

import pytest

import glraster
from glraster.base.files import shipped
from glraster.base.language import is_chinese
from glraster.judging.comparison import UNEXPLAINED, Comparison, Difference
from glraster.judging.lines import TIE
from glraster.viewer.graphics.palette import THEMES
from tests.support.pictures import every_preset

LIGHT = THEMES["light"]
DRAWN = set("⌊⌋⌈⌉")  # by the typesetter


def hand_cells(robot, density=1):
    from tests.support.robot import lit_cells

    return lit_cells(robot.picture(), robot.view, [LIGHT.hand, LIGHT.current], density)


@pytest.mark.parametrize("density", [1, 2])
@pytest.mark.parametrize("zoom", [7.3, 31, 64, 130, 300, 900])
def test_the_lit_cells_are_the_pixel_list_at_every_zoom_and_edge(viewer, zoom, density):
    robot = viewer("bresenham", "-40,-17", "60,22", density=density)
    robot.press("end")
    view = robot.view
    view.zoom, view.centre, view.fitting = zoom, (3.37, 0.21), False
    robot.session.run.ideal.clear()  # it would cover slivers of cells at the view's edge
    robot.settle()
    inside = view.rect.inset(2, 2, 2, 2)

    def in_view(pixel):
        cell = view.around(pixel)
        return all(cell.start[i] < inside.end[i] and inside.start[i] < cell.end[i] for i in (0, 1))

    pixels = glraster.line((-40, -17), (60, 22))
    hidden = {(-40, -17), (60, 22)} if zoom < 20 else set()  # under their handles
    hidden |= {(-39, -17), (59, 22)} if zoom < 20 else set()
    assert set(filter(in_view, pixels)) - hidden <= hand_cells(robot, density) <= set(pixels)


def test_cells_smaller_than_the_screens_pixels_leave_no_gap(viewer):
    robot = viewer("bresenham", "-4000,-3000", "4000,3000")
    robot.press("end")
    robot.session.run.ideal.clear()
    x, y, width, height = map(round, robot.view.rect)
    columns = (robot.picture()[y : y + height, x : x + width] == LIGHT.accent).all(2).any(0)
    assert columns[width // 4 : -width // 4].all()


def test_the_ideal_line_does_not_hide_a_line_of_tiny_cells(viewer):
    robot = viewer("bresenham", "0,0", "400,300")
    robot.press("g")
    x, y, width, height = map(round, robot.view.rect)
    off = abs(robot.picture()[y : y + height, x : x + width].astype(int) - LIGHT.second).max(2)
    assert (off < 45).any(0)[width // 4 : -width // 4].all()


def test_the_mode_goes_along_to_the_next_demo(viewer):
    robot = viewer("polygon")
    robot.press("s", "page_down")
    assert (robot.session.entry.name, robot.session.mode) == ("circle", "split")


def test_stepping_by_pixel_and_by_line(viewer):
    robot = viewer("bresenham")
    robot.press("home", "right_arrow", "right_arrow", "right_arrow", "left_arrow")
    assert hand_cells(robot) == {(0, 0), (1, 0)}
    robot.press("shift+right_arrow", "shift+right_arrow")
    assert (robot.session.moment.variables["y"], robot.session.shown) == (1, 1)
    robot.press("shift+left_arrow", "shift+left_arrow", "right_arrow")
    assert (robot.session.step, robot.session.line) == (2, None)


def test_playing_runs_to_the_end_and_stops(viewer):
    robot = viewer("bresenham")
    robot.pick("speed", "10 / s")
    robot.press("space")
    assert robot.session.playing
    assert robot.session.step < 3
    robot.settle()
    assert (robot.session.playing, robot.session.step, robot.ui.frames_wanted) == (False, 5, 0)


def test_rows_pixels_and_the_scrubber_jump_to_their_step(viewer):
    robot = viewer("bresenham")
    robot.press("end")
    row = robot.ui.places["marked row"]
    robot.click((row.x + 3, row.centre[1] - 2 * (row.height + 4)))
    assert robot.session.step == 3
    robot.click(robot.view.to_screen((1.2, 0.2)))
    assert "Go E, to (1, 0)" in robot.session.sentence()
    robot.click("scrubber")
    assert robot.session.step == 2


def test_typed_points_and_a_bad_one(viewer):
    robot = viewer("dda")
    robot.press("end")
    robot.fill_in("points", "(1, 0) (4, 2)")
    assert hand_cells(robot) == {(1, 0), (2, 1), (3, 1), (4, 2)}
    robot.fill_in("points", "1,0 4,2.5 gds")
    assert "'gds' is not a number" in robot.session.error
    assert (robot.session.mode, len(hand_cells(robot))) == ("hand", 4)


def test_the_wheel_zooms_about_the_mouse_and_f_fits(viewer):
    robot = viewer("bresenham")
    zoom, spot = robot.view.zoom, tuple(map(round, robot.view.to_screen((4, 2))))
    robot.wheel(spot, 2)
    assert robot.view.zoom > zoom
    assert robot.view.to_screen((4, 2)) == pytest.approx(spot, abs=1)
    robot.press("f")
    assert robot.view.zoom == zoom


def test_diff_names_the_cause_on_hover(viewer):
    from glraster.viewer.panes.stage import about_pixel

    robot = viewer("bresenham", example="ties")
    robot.pick("against", "dda")
    assert robot.session.mode == "diff"
    assert "dda only: tie" in about_pixel(robot.session, (2, 1))


def test_the_gallery_and_the_picker_open_demos(viewer):
    robot = viewer()
    robot.click("dda")
    assert robot.session.entry.name == "dda"
    robot.pick("demo", "bresenham")
    robot.press("page_up")
    assert robot.session.entry.name == "midpoint"
    robot.press("escape")
    assert robot.app.screen is robot.app.gallery


def test_the_command_reopens_the_view(viewer):
    robot = viewer("polygon", "--algorithm", "dda", "0,0 -3,4 5,5", example="star")
    robot.press("end", "left_arrow", "d")
    assert shlex.split(robot.session.command()) == shlex.split(
        "glraster show polygon --example star 0,0 -3,4 5,5 --algorithm dda --mode diff --step 2"
    )


@pytest.mark.parametrize("name", dict(every_preset()))
def test_every_demo_draws_in_every_mode_and_size(viewer, name):
    robot = viewer(name, size=(1024, 700))
    for keys in ("g", "s", "d", "d", "home", "shift+right_arrow", "right_arrow", "t"):
        robot.press(keys)
    robot.resize((1, 1))
    robot.press("s")
    robot.resize((150, 90))
    robot.press("end")
    assert (robot.session.error, robot.app.faults) == ("", [])


@pytest.mark.parametrize(
    "fault",
    [
        "marks=lambda step: 1 / 0",
        "marks=lambda step: [None]",
        "explain=lambda step: step.vars.q",
        "row=lambda step: 3",
    ],
)
def test_an_exception_in_a_demo_is_a_message(viewer, fault):
    Path("mine.py").write_text(
        "from glraster.demo.kits.lines import line_demo\nfrom glraster.raster.lines import dda\n"
        f"demo = line_demo(dda, title='A ## b', {fault})"
    )
    robot = viewer("mine.py")
    robot.press("end", "left_arrow")
    assert robot.session.error.startswith("mine.py")
    assert len(hand_cells(robot)) == 5


def test_the_fonts_have_every_character_that_the_source_uses(viewer):
    ui = viewer().ui
    files = [*Path(glraster.__file__).parent.rglob("*.py"), *shipped("demos").glob("*.py")]
    reads_only = ("numerals.py", "tables.py", "widgets.py", "parser.py", "svg.py", "grids.py")
    reads_only += ("output.py",)
    used = {c for f in files if f.name not in reads_only for c in f.read_text("utf-8") if c > "~"}
    used = {c for c in used if not is_chinese(c)}  # the system's font has those
    fonts = (ui.sans, ui.bold, ui.mono)
    assert {c for c in used if not all(font.is_glyph_in_font(ord(c)) for font in fonts)} <= DRAWN


def test_a_refused_text_stays_to_be_corrected_but_its_message_does_not_outstay_a_step(viewer):
    robot = viewer("dda")
    robot.fill_in("points", "0,0 40,")
    assert robot.session.error
    robot.press("home")
    assert not robot.session.error
    robot.click("points")
    robot.press("end")
    robot.type("7")
    robot.press("enter")
    assert robot.session.run.given.points == ((0, 0), (40, 7))


def test_shift_counts_even_if_it_is_let_go_in_the_same_frame(viewer):
    from glraster.gl.driver import imgui

    robot = viewer("bresenham")
    imgui.get_io().add_key_event(imgui.Key.mod_shift, True)
    robot.act()
    imgui.get_io().add_key_event(imgui.Key.left_arrow, True)
    imgui.get_io().add_key_event(imgui.Key.mod_shift, False)
    robot.act()
    assert robot.session.line is not None


def test_inputs_go_along_to_a_rival(viewer):
    robot = viewer("dda", "0,0 9,4")
    robot.press("d", "page_down")
    assert robot.session.command().startswith("glraster show midpoint 0,0 9,4 --mode diff")


def test_vertices_are_added_by_a_double_click_and_deleted_by_a_right_click(viewer):
    robot = viewer("scanline", "0,0 10,0 10,10")
    spot = robot.view.to_screen((2, 8))
    robot.move(spot)
    for down in (True, False, True, False):
        robot.button(down, quickly=True)
    robot.act()
    assert robot.session.run.given.points == ((0, 0), (10, 0), (10, 10), (2, 8))
    assert robot.session.step == robot.session.run.opening
    for _ in range(2):
        robot.click("handle 1", which=1)
    assert robot.session.run.given.points == ((0, 0), (10, 10), (2, 8))


@pytest.mark.parametrize(
    ("name", "example", "handle", "to", "changed", "expected"),
    [
        ("circle", None, 1, (7, 2), "radius", 7),
        ("seed-fill", None, 8, (13, 7), "seed", (13, 7)),
        ("liang-barsky", "small", 2, (11, 11), "window", (6, 4, 16, 11)),
        ("liang-barsky", "small", 4, (1, 8), "window", (4, 3, 4, 8)),
    ],
)
def test_radii_seeds_and_windows_can_be_dragged(
    viewer, name, example, handle, to, changed, expected
):
    robot = viewer(name, example=example)
    robot.drag(f"handle {handle}", robot.view.to_screen(to))
    assert robot.session.run.values[changed] == expected


def test_any_other_exception_costs_a_frame_and_not_the_window(viewer, monkeypatch):
    robot = viewer("scanline")
    with monkeypatch.context() as patch:
        patch.setattr("glraster.viewer.panes.steps._draw_row", lambda *_: 1 / 0)
        robot.press("left_arrow")
    assert len(robot.app.faults) == len(robot.app.dialogs) == 1
    robot.app.faults.clear()
    robot.press("enter", "end")
    assert len(hand_cells(robot)) == 77


def test_only_differences_that_are_few_are_pointed_at():
    def notable(unexplained, ties):
        causes = [TIE] * ties + [UNEXPLAINED] * unexplained
        found = [Difference(x, 0, cause, True) for x, cause in enumerate(causes)]
        return [d.cause for d in Comparison(None, None, "GL", None, found).notable]

    assert notable(1, 2) == [UNEXPLAINED, TIE, TIE]
    assert notable(2, 900) == [UNEXPLAINED] * 2
    assert notable(900, 2) == []
