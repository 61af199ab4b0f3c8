"""A flat demo's picture: one grid or two, with their marks, handles and hover text."""

from glraster.base.language import gettext
from glraster.demo.marks import Cell
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import say
from glraster.viewer.graphics import scenes
from glraster.viewer.graphics.scenes import Place
from glraster.viewer.graphics.view import Rect, View
from glraster.viewer.panes.grid import grid_pane
from glraster.viewer.panes.handles import Handles
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui


class FlatStage:
    def __init__(self, session: Session) -> None:
        self.session, self.view, self.handles = session, View(), Handles()
        self._beside = View(), Handles()
        self._followed = session.marked

    def fit(self) -> None:
        self.view.fitting = self._beside[0].fitting = True

    def draw(self, ui: Ui, rect: Rect, ahead: bool) -> None:
        """With `ahead`, the pixels that are still to come are shown faintly."""
        session = self.session
        if self._followed != session.marked and self.handles.dragging is None:
            self._followed = session.marked
            if not self.view.fitting and (
                focus := session.safely(lambda: session.run.focus(session.marked))
            ):
                self.view.follow(focus)
        for place in scenes.places(session, rect, ui.gap):
            self.draw_place(ui, place, ahead)

    def draw_place(self, ui: Ui, place: Place, ahead: bool) -> None:
        session = self.session
        view, handles = self._beside if place.shows == "beside" else (self.view, self.handles)
        with grid_pane(
            ui, place.name, place.rect, view, scenes.box_of(session, place.shows)
        ) as cells:
            scene = scenes.scene_of(ui, session, place, view.zoom, ahead)
            with scenes.draw_scene(ui, session, place, view, scene) as painter:
                scenes.paint_marks(session, painter, scene.marks)
                if not handles.draw(ui, cells, painter, session, place.shows):
                    cells.pan()
                if cells.hovered and not cells.held and place.shows != "beside":
                    painter.draw([Cell(cells.pixel, "guide")])
                    widgets.tooltip(about_pixel(session, cells.pixel))
                    if widgets.was_clicked():
                        self._explain(cells.pixel)

    def _explain(self, pixel: Pixel) -> None:
        step = self.session.safely(lambda: self.session.run.explaining(pixel))
        if step is not None:
            self.session.go(step)


def about_pixel(session: Session, pixel: Pixel) -> str:
    comparison = session.comparison() if session.mode != "hand" and session.compared else None
    lines = [str(pixel)]
    if (step := session.run.step_of(pixel)) is not None:
        lines = [
            say("{pixel} is lit in step {step:,}. Click to see why.", pixel=pixel, step=step + 1)
        ]
    if comparison and (difference := comparison.at.get(pixel)):
        lines += [
            f"{comparison.sides(difference)}: {gettext(difference.cause.name)}",
            gettext(difference.cause.meaning),
        ]
    return "\n".join(lines)
