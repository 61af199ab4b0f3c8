"""Turning about a scene: the bystander's view of it, and the demo's own camera."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from glraster.geometry.projection import ortho
from glraster.geometry.transforms import Matrix, apply, rotation, translation, unit
from glraster.pipeline.mesh import Floats
from glraster.viewer.graphics.view import Rect, Spot

_YAW, _PITCH = 25.0, 20.0


class Orbit:
    """A parallel view of a scene, so that a cube looks like one at any distance."""

    def __init__(self) -> None:
        self.yaw, self.pitch, self.zoom = _YAW, _PITCH, 1.0
        self.rect = Rect(0, 0, 1, 1)
        self._middle, self._spread = np.zeros(3), np.ones(2)

    def fit(self, points: Floats) -> None:
        """As it is seen now."""
        turned = self.eye_from_scene[:3, :3]
        seen = points[np.linalg.norm(points, axis=1) < 1.5] @ turned.T
        if len(seen):
            self._middle = (seen.min(0) + seen.max(0)) / 2 @ turned
            self._spread = np.maximum(np.ptp(seen[:, :2], axis=0), 1)

    def turn(self, dx: float, dy: float) -> None:
        self.yaw, self.pitch = self.yaw + dx, min(max(self.pitch + dy, -90), 90)

    @property
    def scale(self) -> float:
        """Screen units to a unit of the scene."""
        return float(min(self.rect.size / self._spread)) * 0.88 * self.zoom

    @property
    def eye_from_scene(self) -> Matrix:
        return _turn(self.pitch, self.yaw) @ translation(*-self._middle)

    @property
    def clip_from_scene(self) -> Matrix:
        x, y = (side / 2 / self.scale for side in self.rect.size)
        return ortho(-x, x, -y, y, -20, 20) @ self.eye_from_scene

    def screen_from_scene(self) -> Floats:
        """Two rows, for x and y. `to_screen` of the origin is still to be added."""
        return self.eye_from_scene[:2, :3] * [[self.scale], [-self.scale]]

    def to_screen(self, points: Any) -> Floats:
        return (points - self._middle) @ self.screen_from_scene().T + self.rect.centre

    def across(self, moved: Spot) -> Floats:
        """The step through the scene that looks like this step of the mouse."""
        return moved @ self.screen_from_scene() / self.scale**2


@lru_cache(maxsize=1)
def _turn(pitch: float, yaw: float) -> Matrix:
    return rotation(pitch, 1, 0, 0) @ rotation(yaw, 0, 1, 0)


def swung(eye: Sequence[float], look: Sequence[float], up: Sequence[float], by: Spot) -> Floats:
    """The eye moved around what it looks at, by degrees sideways and up. It avoids the poles."""
    back, upward = np.subtract(eye, look, dtype=float), unit(np.array(up, float))
    from_pole = math.degrees(math.acos(np.clip(unit(back) @ upward, -1, 1)))
    tilt = min(max(from_pole - by[1], 2), 178) - from_pole
    turn = rotation(-by[0], *upward) @ rotation(tilt, *np.cross(upward, back))
    return apply(turn, [back])[0] + look
