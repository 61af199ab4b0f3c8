"""A 3D scene, as a bystander sees it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby
from typing import Any

import numpy as np

from glraster.demo.marks import Label, Mark, Segment, points_of
from glraster.demo.space import Outside
from glraster.geometry.transforms import apply
from glraster.viewer.graphics.grid import draw_frame
from glraster.viewer.graphics.orbit import Orbit
from glraster.viewer.graphics.painter import Painter
from glraster.viewer.graphics.surface import Surface
from glraster.viewer.graphics.view import Rect, Spot

_PIECES = 48  # of a line, each either seen or hidden
_ROOMY = 13  # ems; in a smaller view, labels would only hide the scene
_SLACK = 4e-4  # in depth, so that a line on the surface is seen


def place_orbit(orbit: Orbit, rect: Rect, em: float) -> Rect:
    orbit.rect = rect.inset(1, em * 1.7, 1, 1)
    return orbit.rect


def extent(scene: Outside) -> Any:
    some = scene.corners[:: len(scene.corners) // 500 + 1].ravel()
    return np.vstack([scene.points[some], *(points_of(mark) for mark in scene.marks)])


@contextmanager
def draw_outside(surface: Surface, rect: Rect, orbit: Orbit, scene: Outside) -> Iterator[Painter]:
    depth = surface.mesh(orbit, scene)
    draw_frame(surface, rect, orbit.rect, scene.title)
    (a, b, c), (d, e, f) = orbit.screen_from_scene().tolist()
    left, top = orbit.to_screen(np.zeros(3)).tolist()

    def to_screen(point: Any) -> Spot:
        x, y, z = np.asarray(point).tolist()
        return left + a * x + b * y + c * z, top + d * x + e * y + f * z

    with Painter(surface, orbit.rect, to_screen, 0) as painter:
        painter.draw(_parts(scene.ground, orbit, depth)[0], opacity=0.25)
        seen, hidden = _parts(scene.marks, orbit, depth)
        if min(rect.width, rect.height) < _ROOMY * surface.em:
            seen = [mark for mark in seen if not isinstance(mark, Label)]
        painter.draw(hidden, opacity=0.25)
        painter.draw(seen)
        yield painter


def _parts(marks: Sequence[Mark], orbit: Orbit, depth: Any) -> tuple[list[Mark], list[Mark]]:
    """What is in front of the mesh, and the stretches of lines that it hides."""
    lines = [mark for mark in marks if isinstance(mark, Segment)]
    parts: tuple[list[Mark], list[Mark]] = [m for m in marks if not isinstance(m, Segment)], []
    if not lines:
        return parts
    ends = np.array([line[:2] for line in lines], float)
    points = ends[:, :1] + np.linspace(0, 1, _PIECES + 1)[:, None] * (ends[:, 1:] - ends[:, :1])
    window = apply(orbit.clip_from_scene, (points[:, 1:] + points[:, :-1]).reshape(-1, 3) / 2)
    x, y, z = (window.T + 1) / 2
    rows, columns = ((v * n).astype(int).clip(0, n - 1) for v, n in zip((y, x), depth.shape))
    hidden = (z > depth[rows, columns] + _SLACK).reshape(len(lines), -1)
    for line, along, flags in zip(lines, points, hidden.tolist()):
        start = 0
        for is_hidden, pieces in groupby(flags):
            end = start + len(list(pieces))
            arrow = line.arrow and end == _PIECES
            parts[is_hidden].append(line._replace(start=along[start], end=along[end], arrow=arrow))
            start = end
    return parts
