"""The picture with its magnifier and panels, each given the room that it needs."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate, islice

from glraster.demo.panels import Panel
from glraster.gl.driver import imgui
from glraster.running.space import SpaceRun
from glraster.viewer.graphics import arranging, scenes
from glraster.viewer.graphics.view import Rect, Spot
from glraster.viewer.panes.dividers import Dividers
from glraster.viewer.panes.panels import draw_panel, need
from glraster.viewer.panes.space import SpaceStage
from glraster.viewer.panes.stage import FlatStage
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui

MAGNIFIER = -1  # its number among the panels


class Board:
    def __init__(self, session: Session) -> None:
        self.session, self.dividers = session, Dividers()
        self.stage = (SpaceStage if isinstance(session.run, SpaceRun) else FlatStage)(session)
        self._needs: dict[int, Spot] = {}
        self._magnified: Spot | None = None
        self._way, self._shelves = (False, 0.0), list[list[int]]()

    def needs(self, ui: Ui, rect: Rect) -> dict[int, Spot]:
        """By number. They only grow during a run, so that nothing jumps from step to step."""
        run, count = self.session.run, len(self._panels(ui))
        if not imgui.is_mouse_dragging(imgui.MouseButton_.left, 2):  # nor under the mouse
            ui.keep("needs of a run", (run, ui.em), lambda: self._start_needs(ui))
            ui.keep_each(
                "needs of a step",
                (run, ui.em),
                self.session.shown,
                lambda: self._grow(ui, self._panels(ui)),
            )
            self._magnified = scenes.magnifier_need(ui, self.session, rect)
        if count > len(self._needs):
            self._grow(ui, self._panels(ui))
        magnifier = {MAGNIFIER: self._magnified} if self._magnified else {}
        return magnifier | {i: self._needs[i] for i in range(count)}

    def draw(self, ui: Ui, rect: Rect, needs: dict[int, Spot], ahead: bool = True) -> None:
        """The picture, and these of its panels around it."""
        under = scenes.spare(self.session, rect, ui.gap)
        fitting = dict(islice(needs.items(), _how_many(needs, under))) if under else {}
        needs = {i: need for i, need in needs.items() if i not in fitting}
        if needs:
            sizes = list(needs.values())
            if self.stage.handles.dragging is None:
                self._way = arranging.arrange(rect, sizes, scenes.room_wanted(self.session), ui.gap)
            beside, depth = self._way
            rect, rest = self.dividers.split(
                ui, f"panels {'beside' if beside else 'under'}", rect, depth, beside
            )
            self._draw_panels(ui, rest, needs, not beside, ahead)
        self.stage.draw(ui, rect, ahead)
        if fitting and (under := scenes.spare(self.session, rect, ui.gap)):
            self._draw_panels(ui, under, fitting, False, ahead)

    def shelve(
        self, ui: Ui, rect: Rect, needs: dict[int, Spot], spare: float, ahead: bool = True
    ) -> Rect:
        """Draw the panels that fit into this much of a room's foot, and take them out of `needs`.
        Gives the rest of the room."""
        if self.stage.handles.dragging is None:
            kept = list(needs)[:1] * isinstance(self.session.run, SpaceRun)  # for under the camera
            others = {i: need for i, need in needs.items() if i not in kept}
            self._shelves = arranging.shelve(others, rect.width, spare, ui.gap)
        for shelf in reversed(self._shelves):
            if on_it := {i: needs.pop(i) for i in shelf if i in needs}:
                height = max(h for _, h in on_it.values())
                rect, place = rect.above(rect.height - height - ui.gap, ui.gap)
                self._draw_panels(ui, place, on_it, True, ahead)
        return rect

    def _draw_panels(
        self, ui: Ui, rect: Rect, needs: dict[int, Spot], across: bool, ahead: bool
    ) -> None:
        lengths = [need[not across] for need in needs.values()]
        for i, place in zip(needs, arranging.in_line(rect, lengths, across, ui.gap)):
            if i == MAGNIFIER:
                with widgets.pane(ui, "magnifier", place, widgets.NO_SCROLL, paper=False):
                    scenes.draw_magnifier(ui, self.session, place, ahead)
            elif i < len(panels := self._panels(ui)):
                draw_panel(ui, f"panel {i}", place, self.session, panels[i])

    def _panels(self, ui: Ui) -> Sequence[Panel]:
        session, run, step = self.session, self.session.run, self.session.shown
        kept = partial(ui.keep_each, "panels", run, step, partial(run.panels, step))
        return ui.keep("these panels", (run, step), lambda: session.safely(kept) or [])

    def _start_needs(self, ui: Ui) -> None:
        self._needs, run = {}, self.session.run
        some = [run.opening] if isinstance(run, SpaceRun) else [run.opening, len(run) // 2]
        for step in range(len(run)) if len(run) <= 12 and not run.trace.looped else some:
            self._grow(ui, self.session.safely(partial(run.panels, step)) or [])

    def _grow(self, ui: Ui, panels: Sequence[Panel]) -> None:
        for i, panel in enumerate(panels):
            (w, h), (old_w, old_h) = need(ui, self.session, panel), self._needs.get(i, (0, 0))
            self._needs[i] = max(w, old_w), max(h, old_h)


def _how_many(needs: dict[int, Spot], room: Rect) -> int:
    """Of the first panels fit one under the other, if they are squeezed a little; at least one."""
    heights = accumulate(height for _, height in needs.values())
    return max(sum(total <= room.height * 1.1 for total in heights), 1)
