"""One demo: its picture, its source and its steps."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from glraster.base.files import shipped
from glraster.base.language import message, say
from glraster.gl.driver import imgui
from glraster.meshes.files import SUFFIXES as MESH_SUFFIXES
from glraster.programs.suffixes import SUFFIXES as PROGRAM_SUFFIXES
from glraster.running import catalog
from glraster.running.space import SpaceRun
from glraster.trace.listing import Listing
from glraster.viewer.graphics.view import Rect, Spot
from glraster.viewer.panes import code, steps, transport
from glraster.viewer.panes.board import Board
from glraster.viewer.panes.inputs import draw_inputs
from glraster.viewer.panes.panels import draw_work
from glraster.viewer.panes.stage import FlatStage
from glraster.viewer.panes.toolbar import draw_toolbar
from glraster.viewer.panes.why import draw_why
from glraster.viewer.screens.screen import Screen
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui

if TYPE_CHECKING:
    from glraster.viewer.shell.app import App

Key = imgui.Key

KEYS = {
    message("← and →"): message("one step back or on"),
    message("Shift with ← and →"): message("one line of the source"),
    message("Space"): message("play or pause"),
    message("Home and End"): message("the start and the finished picture"),
    "G": message("Hand or GL"),
    message("S and D"): message("Split and Diff"),
    "W": message("the code, or why it works"),
    "P": message("present, on the whole screen"),
    "F": message("fit the picture to the view"),
    message("PageUp and PageDown"): message("the previous or next demo"),
    message("Esc"): message("back to the gallery"),
    message("Drag"): message("a handle moves its point; anywhere else, the view"),
    message("Double click"): message("add a vertex; a right click on one deletes it"),
    message("Wheel"): message("zoom"),
    message("Click"): message("a pixel: why it is lit; a row of the table: its step"),
}
SPACE_KEYS = {
    "Drag": message("orbit the view, or the camera; move the blue eye"),
    message("Right drag"): message("pan the pixels"),
    "Click": message("a vertex: follow it; a pixel: list its fragments"),
}


class Lesson(Screen):
    def __init__(self, session: Session, back: Screen | None = None, side: str = "Code") -> None:
        self.back, self.session, self.board = back, session, Board(session)
        self.keys = KEYS
        if isinstance(session.run, SpaceRun):
            self.keys = {
                key: text for key, text in (KEYS | SPACE_KEYS).items() if key != "Double click"
            }
        self.side, self.tab = side, message("Steps")
        self._by_line = False
        self._width, self._saved = 0.0, dict[str, int]()

    @property
    def stage(self) -> FlatStage:
        return self.board.stage

    @property
    def title(self) -> str:
        session = self.session
        place = say("step {step} of {count}", step=session.step + 1, count=len(session.run))
        return f"{session.run.title} · {place} · {session.mode} · glraster"

    @property
    def problem(self) -> str:
        return self.session.error

    @property
    def book(self) -> str | None:
        return self.session.run.values["book"].name if self.session.entry.shipped else None

    def prefer_book(self, book: str) -> None:
        if not self.session.book_named:
            self.session.choose_book(book)

    def draw(self, app: "App") -> None:
        ui, session = app.ui, self.session
        if widgets.keys_are_free():
            self._obey_keys(app)
        session.tick(min(imgui.get_io().delta_time, 0.1))
        draw_toolbar(app, session)
        if draw_inputs(app, session):
            self.stage.fit()

        rest, words = widgets.rest_of_window(), app.news or session.sentence()
        height = transport.transport_height(
            ui, transport.height_for(ui, session, words, rest.width)
        )
        middle, bottom = rest.above(rest.height - height - ui.gap, ui.gap)
        imgui.push_id(session.entry.name)  # so that each demo keeps its own scrolling
        self._draw_middle(ui, middle)
        imgui.pop_id()
        transport.draw_transport(ui, bottom, session, words)
        if session.playing:
            ui.wake(3)

    def take_file(self, app: "App", path: Path) -> None:
        kinds = {".glsl": "glsl", ".frag": "glsl", **dict.fromkeys(MESH_SUFFIXES, "mesh")}
        is_code = path.suffix.lower() in PROGRAM_SUFFIXES
        name = kinds.get(
            path.suffix.lower(), "texture" if "texture" in self.session.run.values else "mesh"
        )
        if name in self.session.run.values and not is_code:
            self.session.change(name, str(path))
        else:
            super().take_file(app, path)

    def poll(self, app: "App") -> None:
        """A file that an input names is read again when it has been saved."""
        for item in (item for item in self.session.demo.inputs if item.watched):
            with suppress(OSError):
                file = item.text(self.session.run.values[item.name])
                saved = os.stat(os.path.expanduser(file)).st_mtime_ns
                if self._saved.setdefault(file, saved) != saved:
                    self._saved[file] = saved
                    self.session.change(item.name, file)
                    app.ui.wake(3)

    def _draw_middle(self, ui: Ui, rect: Rect) -> None:
        """The picture on the left gets all that the column on the right can do without."""
        session, board = self.session, self.board
        if self.stage.handles.dragging is None:
            wanted = max(
                code.width_wanted(ui, session.run.trace.listing), steps.steps_need(ui, session)[0]
            )
            wanted = ui.em * 32 if self.side == "Why" else wanted
            self._width = min(max(wanted, ui.em * 22), rect.width * 0.42)
        left, right = board.dividers.split(ui, "side", rect, self._width, upright=True)
        needs = board.needs(ui, left)
        demo = session.run.demo
        sides = [message("Code"), *[message("Why")] * bool(demo.why), *["GLSL"] * bool(demo.glsl)]
        side = self.side if self.side in sides else "Code"
        if sides[1:]:
            imgui.set_cursor_screen_pos(right.start)
            self.side = side = widgets.tabs(ui, sides, side, size=1)
            right = right.inset(0, round(ui.em * 1.24) + ui.gap / 2, 0, 0)
        if side == "Code":
            right, size, source = self._make_room_for_source(ui, right, needs)
        board.draw(ui, left, needs)  # first, so that the driver is at work while the rest is set
        if side == "Code":
            top, bottom = board.dividers.split(
                ui, "table", right, right.height - source - ui.gap, upright=False
            )
            code.draw_code(ui, top, size, session.run.trace.listing, session.highlighted)
            self._draw_tables(ui, bottom)
        elif side == "GLSL":
            self._draw_both_languages(ui, right)
        elif draw_why(ui, right, session):
            self.stage.fit()

    def _make_room_for_source(
        self, ui: Ui, rect: Rect, needs: dict[int, Spot]
    ) -> tuple[Rect, float, float]:
        """Draws the panels that the code and the table leave room for. Gives the rest of the room,
        the size of the code's text, and the code's height."""
        session, listing = self.session, self.session.run.trace.listing
        table = max(steps.steps_need(ui, session)[1], ui.em * 5) + ui.em * 2
        least = min(table, ui.em * 10)
        size = code.text_size(ui, listing, rect.inset(0, 0, 0, least))
        source = min(code.height_wanted(ui, listing, size), rect.height - least - ui.gap)
        spare = rect.height - source - ui.gap - min(table, ui.em * 12)
        return self.board.shelve(ui, rect, needs, spare), size, source

    def _draw_both_languages(self, ui: Ui, rect: Rect) -> None:
        run = self.session.run
        own = run.values["glsl"].content
        text = own or (shipped("shaders") / run.demo.glsl).read_text("utf-8")
        glsl = ui.keep("glsl", text, lambda: Listing.of_file(text))
        top, bottom = self.board.dividers.split(ui, "glsl", rect, rect.height / 2, upright=False)
        size = code.text_size(ui, run.trace.listing, top)
        code.draw_code(ui, top, size, run.trace.listing, self.session.highlighted)
        code.draw_code(ui, bottom, size, glsl, name="glsl code")

    def _draw_tables(self, ui: Ui, rect: Rect) -> None:
        session = self.session
        if self._by_line != (session.line is not None):
            self._by_line = not self._by_line
            self.tab = message("Variables") if self._by_line else "Steps"
        tabs: dict[str, Callable[[Ui, Session], None]] = {
            "Steps": steps.draw_steps,
            "Variables": steps.draw_variables,
        }
        if session.demo.work:
            tabs[message("Work")] = draw_work
        with widgets.pane(ui, "tables", rect, widgets.NO_SCROLL):
            self.tab = widgets.tabs(ui, list(tabs), self.tab)
            tabs[self.tab](ui, session)

    def _obey_keys(self, app: "App") -> None:
        obey_stepping_keys(self.session, self.stage)
        for key, act in (
            (Key.w, self._switch_side),
            (Key.p, app.present),
            (Key.page_up, lambda: self._turn_page(app, -1)),
            (Key.page_down, lambda: self._turn_page(app, 1)),
            (Key.escape, app.go_back),
        ):
            if widgets.pressed(key):
                act()

    def _switch_side(self) -> None:
        self.side = "Code" if self.side == "Why" else "Why"

    def _turn_page(self, app: "App", by: int) -> None:
        entries = catalog.everything()
        here = entries.index(self.session.entry) if self.session.entry in entries else -(by > 0)
        app.open_demo(entries[(here + by) % len(entries)])


def obey_stepping_keys(session: Session, stage: FlatStage) -> None:
    for key, by in ((Key.left_arrow, -1), (Key.right_arrow, 1)):
        if widgets.pressed(key, repeat=True):
            transport.step(session, by)
    for key, act in (
        (Key.space, session.toggle_play),
        (Key.home, lambda: session.go(-1)),
        (Key.end, lambda: session.go(len(session.run))),
        (Key.g, lambda: session.toggle("gl")),
        (Key.s, lambda: session.toggle("split")),
        (Key.d, lambda: session.toggle("diff")),
        (Key.f, stage.fit),
    ):
        if widgets.pressed(key):
            act()
