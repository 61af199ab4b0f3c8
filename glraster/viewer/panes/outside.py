"""The scene from outside. When the step changes, everything glides to its new place."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from glraster.demo.marks import Mark, moved, points_of
from glraster.demo.space import Outside
from glraster.gl.driver import imgui
from glraster.running.space import SpaceRun
from glraster.viewer.graphics.orbit import Orbit
from glraster.viewer.graphics.outside import draw_outside, extent, place_orbit
from glraster.viewer.graphics.view import Rect
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui

_GLIDE = 0.7  # seconds
_MOST_TO_GLIDE = 100_000  # triangles


class OutsidePane:
    def __init__(self, session: Session) -> None:
        self.session, self.orbit = session, Orbit()
        self.shown: Outside | None = None
        self._from: Outside | None = None
        self._step, self._along = session.marked, 1.0
        self._dragged: tuple[str, float] | None = None  # an input, and the scale when it was taken

    def draw(self, ui: Ui, rect: Rect, run: SpaceRun) -> None:
        scene = self._glide(ui, run)
        inner = place_orbit(self.orbit, rect, ui.em)
        with widgets.pane(ui, "outside", rect, widgets.NO_SCROLL, paper=False):
            imgui.set_cursor_screen_pos(inner.start)
            imgui.invisible_button("orbit", inner.size)
            if scene is None:
                return
            self._follow_mouse(ui, scene)
            if self._dragged is None:
                self.orbit.fit(ui.keep("outside extent", scene, lambda: extent(scene)))
            with draw_outside(ui, rect, self.orbit, scene) as painter:
                for name, at in scene.handles.items():
                    ui.places[f"{name} handle"] = Rect(*painter.to_screen(at), 0, 0)
                    painter.handle(at, bool(self._dragged and self._dragged[0] == name))

    def _glide(self, ui: Ui, run: SpaceRun) -> Outside | None:
        step = self.session.marked
        most = 16 if len(run.scene.mesh.faces) <= _MOST_TO_GLIDE else 1
        kept = partial(ui.keep_each, "outside", run, step, partial(run.outside, step), most)
        target = ui.keep("this outside", (run, step), lambda: self.session.safely(kept))
        if step != self._step:
            self._step, self._from, self._along = step, self.shown, 0.0
        self._along = min(self._along + min(imgui.get_io().delta_time, 0.1) / _GLIDE, 1)
        self.shown, ui.gliding = target, self._along < 1
        if target and self._from and self._along < 1 and len(target.corners) <= _MOST_TO_GLIDE:
            self.shown = between(self._from, target, self._along**2 * (3 - 2 * self._along))
            ui.wake()
        return self.shown

    def _follow_mouse(self, ui: Ui, scene: Outside) -> None:
        io, orbit, session = imgui.get_io(), self.orbit, self.session
        step = (io.mouse_delta.x, io.mouse_delta.y)
        if imgui.is_item_hovered() and io.mouse_wheel:
            orbit.zoom = min(max(orbit.zoom * 1.15**io.mouse_wheel, 0.1), 30)
        if not imgui.is_item_active():
            self._dragged = None
        elif imgui.is_item_activated():
            for name, at in scene.handles.items():
                if self._distances(at[None])[0] < ui.em * 0.8:
                    self._dragged = name, scene.scale
        elif any(step) and self._dragged:
            name, scale = self._dragged
            moved_to = session.run.values[name] + orbit.across(step) / scale
            session.change(name, moved_to.round(3), dragged=True)
        else:
            orbit.turn(step[0] * 7 / ui.em, step[1] * 7 / ui.em)
        if widgets.was_clicked():
            count = len(session.run.values["mesh"].mesh.vertices)
            away = self._distances(scene.points[:count])
            if away.min() < ui.em * 1.2:
                nearness = scene.points[:count] @ orbit.eye_from_scene[2, :3]
                close = np.flatnonzero(away <= away.min() + ui.em * 0.15)
                session.change("vertex", int(close[nearness[close].argmax()]))

    def _distances(self, points: Any) -> Any:
        return np.linalg.norm(self.orbit.to_screen(points) - widgets.mouse(), axis=1)


def between(start: Outside, end: Outside, t: float) -> Outside:
    """Points and marks are matched by their place in the lists; the rest appear at once."""
    points, shared = end.points, min(len(start.points), len(end.points))
    if (moves := start.points[:shared] - points[:shared]).any():
        points = np.vstack([points[:shared] + (1 - t) * moves, points[shared:]])
    marks = [_mark_between(a, b, t) for a, b in zip(start.marks, end.marks)]
    return replace(end, points=points, marks=[*marks, *end.marks[len(marks) :]], handles={})


def _mark_between(start: Mark, end: Mark, t: float) -> Mark:
    if type(start) is not type(end) or len(points_of(start)) != len(points_of(end)):
        return end
    origins = iter(points_of(start))
    return moved(end, lambda at: t * at + (1 - t) * next(origins))
