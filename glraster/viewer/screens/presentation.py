"""A lesson on the whole screen, for a projector. Nothing shows that has not been reached."""

from typing import TYPE_CHECKING

from glraster.base.language import message
from glraster.gl.driver import imgui
from glraster.trace.sentences import say
from glraster.viewer.graphics.view import Rect, Spot
from glraster.viewer.panes import code, steps, transport
from glraster.viewer.panes.board import Board
from glraster.viewer.screens.lesson import obey_stepping_keys
from glraster.viewer.screens.screen import Screen
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui

if TYPE_CHECKING:
    from glraster.viewer.shell.app import App

Key = imgui.Key

SIDES = {
    "picture": (Key._1, message("Picture")),
    "table": (Key._2, message("Table")),
    "code": (Key._3, message("Code")),
}
KEYS = {
    message("PageUp and PageDown"): message("one step back or on; so do ← and →"),
    message("Home and End"): message("the start and the finished picture"),
    message("Space"): message("play or pause"),
    message("1, 2 and 3"): message("the picture alone, with the table, or with the code"),
    message("G, S and D"): message("GL, Split and Diff"),
    message("P or Esc"): message("back to the lesson"),
}


class Presentation(Screen):
    """As a `figure`, it has no controls."""

    keys = KEYS
    enlarged = 1.4
    full_screen = True

    def __init__(
        self,
        session: Session,
        back: Screen | None = None,
        side: str = "picture",
        figure: bool = False,
    ) -> None:
        self.session, self.back, self.side, self._figure = session, back, side, figure
        self.board = Board(session)
        self.stage = self.board.stage

    @property
    def title(self) -> str:
        session = self.session
        place = say("step {step} of {count}", step=session.step + 1, count=len(session.run))
        return f"{session.run.title} · {place} · {say('presenting')} · glraster"

    @property
    def problem(self) -> str:
        return self.session.error

    def draw(self, app: "App") -> None:
        ui, session, rest = app.ui, self.session, widgets.rest_of_window()
        if widgets.keys_are_free():
            self._obey_keys(app)
        session.tick(min(imgui.get_io().delta_time, 0.1))
        if not self._figure:
            rest, footer = rest.above(rest.height - ui.em - ui.gap / 2, ui.gap / 2)
            self._draw_footer(app, footer)
        words = session.sentence(remarks=False)
        height = transport.height_for(ui, session, words, rest.width)
        picture, bottom = rest.above(rest.height - height - ui.gap, ui.gap)
        transport.draw_sentence(ui, bottom, words, session.error)
        needs = self.board.needs(ui, picture)
        if self.side != "picture":
            picture = self._draw_side(ui, picture, needs)
        self.board.draw(ui, picture, needs, ahead=False)
        if session.playing:
            ui.wake(3)

    def _draw_side(self, ui: Ui, rect: Rect, needs: dict[int, Spot]) -> Rect:
        """The code or the table, and under it the panels that fit. Gives the picture's room."""
        session, listing = self.session, self.session.run.trace.listing
        width, height = steps.steps_need(ui, session)
        width = code.width_wanted(ui, listing) if self.side == "code" else width
        wanted = min(max([width, *(w for w, _ in needs.values())]), rect.width * 0.48)
        rest, side = self.board.dividers.split(ui, self.side, rect, wanted, upright=True)
        if self.side == "code":
            size = code.text_size(ui, listing, side)
            spare = side.height - code.height_wanted(ui, listing, size)
            side = self.board.shelve(ui, side, needs, spare, ahead=False)
            code.draw_code(ui, side, size, listing, session.highlighted)
        else:
            size = ui.em * max(min(side.width / width, 1), 0.7)
            spare = side.height - min(height + ui.em, ui.em * 7)
            side = self.board.shelve(ui, side, needs, spare, ahead=False)
            with widgets.pane(ui, "tables", side, widgets.NO_SCROLL), widgets.font(None, size):
                steps.draw_steps(ui, session, ahead=False)
        return rest

    def _draw_footer(self, app: "App", rect: Rect) -> None:
        ui, session = app.ui, self.session
        imgui.set_cursor_screen_pos(rect.start)
        labels = {say(label): side for side, (_, label) in SIDES.items()}
        self.side = labels[widgets.tabs(ui, list(labels), say(SIDES[self.side][1]), size=0.7)]
        counter = say(
            "Step {step:,} of {all:,}. Esc leaves.", step=session.step + 1, all=len(session.run)
        )
        size = ui.em * 0.75
        ui.text(
            (rect.end[0] - ui.measure(counter, size), rect.y + ui.em * 0.12),
            counter,
            size,
            ui.palette.muted,
        )

    def _obey_keys(self, app: "App") -> None:
        obey_stepping_keys(self.session, self.stage)
        for key, by in ((Key.page_up, -1), (Key.page_down, 1)):
            if widgets.pressed(key, repeat=True):
                self.session.advance(by)
        self.side = next(
            (side for side, (key, _) in SIDES.items() if widgets.pressed(key)), self.side
        )
        if widgets.pressed(Key.p) or widgets.pressed(Key.escape):
            app.go_back()
