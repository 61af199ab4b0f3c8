"""A 3D demo's picture: the scene from outside, and the camera's buffers as grids of pixels."""

from glraster.base.language import say
from glraster.gl.driver import imgui
from glraster.raster.pixels import Pixel
from glraster.running.space import SpaceRun
from glraster.trace.values import decimal
from glraster.viewer.graphics import scenes
from glraster.viewer.graphics.orbit import Orbit, swung
from glraster.viewer.graphics.scenes import Place
from glraster.viewer.graphics.view import View
from glraster.viewer.panes.grid import Grid, grid_pane
from glraster.viewer.panes.outside import OutsidePane
from glraster.viewer.panes.stage import FlatStage, about_pixel
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui


class SpaceStage(FlatStage):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.outside, self._depth_view = OutsidePane(session), View()

    @property
    def run(self) -> SpaceRun:
        assert isinstance(self.session.run, SpaceRun)
        return self.session.run

    def fit(self) -> None:
        super().fit()
        self.outside.orbit, self._depth_view = Orbit(), View()

    def draw_place(self, ui: Ui, place: Place, ahead: bool) -> None:
        if place.shows == "outside":
            self.outside.draw(ui, place.rect, self.run)
            return
        session = self.session
        view = self.view if place.name in ("camera", "gl", "other") else self._depth_view
        with grid_pane(ui, place.name, place.rect, view, self.run.box, margin=0) as cells:
            scene = scenes.scene_of(ui, session, place, view.zoom, ahead)
            with scenes.draw_scene(ui, session, place, view, scene) as painter:
                scenes.paint_marks(session, painter, scene.marks)
                self._follow_mouse(ui, cells)

    def _follow_mouse(self, ui: Ui, cells: Grid) -> None:
        io, given = imgui.get_io(), self.run.given
        inside = all(0 <= v < side for v, side in zip(cells.pixel, given.size))
        if widgets.was_clicked():
            self.session.change("pixel", cells.pixel if inside else ())
        elif cells.held and imgui.is_mouse_dragging(imgui.MouseButton_.left, 3):
            by = (io.mouse_delta.x * 7 / ui.em, io.mouse_delta.y * 7 / ui.em)
            if any(by):
                self.session.change(
                    "eye", swung(given.eye, given.look, given.up, by).round(3), dragged=True
                )
        elif not imgui.is_mouse_down(imgui.MouseButton_.left):
            cells.pan()
        if cells.hovered and not cells.held and inside:
            widgets.tooltip(self._about(cells.pixel))

    def _about(self, pixel: Pixel) -> str:
        frame, place = self.run.frame(self.session.shown), pixel[::-1]
        lines = [about_pixel(self.session, pixel)]
        if frame.ids[place] >= 0:
            lines.append(
                say(
                    "triangle {face}, depth {depth}",
                    face=frame.ids[place],
                    depth=decimal(frame.depth[place], 7),
                )
            )
        return "\n".join([*lines, say("Click for its fragments; drag to orbit")])
