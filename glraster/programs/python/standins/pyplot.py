"""matplotlib. A picture given to imshow needs no stand-in: setting its cells is recorded."""

import re
from types import ModuleType
from typing import Any

import numpy as np

from glraster.programs.python.standins.common import Anything, joined, module, state

_PARTS = "patches colors ticker animation cm widgets lines collections path figure axes"


class Axes(Anything):
    def scatter(self, x: Any, y: Any, *_: Any, **__: Any) -> Anything:
        for point in _pairs(x, y):
            state.screen.point(*point)
        return Anything()

    def plot(self, *given: Any, **style: Any) -> list[Anything]:
        data = [part for part in given if not isinstance(part, str)]
        words = "".join(part for part in given if isinstance(part, str))
        points = _pairs(*data[:2]) if len(data) >= 2 else []
        marked = re.search(r"[os.,*+xD^v]", words.replace("-.", ""))
        lined = "-" in words or (
            not marked and style.get("linestyle", "-").strip() not in ("", "None")
        )
        if lined and not (len(points) > 5 and (marked or "marker" in style)):
            joined(points)
        else:
            for point in points:
                state.screen.point(*point)
        return [Anything()]

    def fill(self, xs: Any, ys: Any, *_: Any, **__: Any) -> None:
        state.screen.polygon(_pairs(xs, ys))

    def add_patch(self, patch: Any) -> None:
        if isinstance(patch, Rectangle):
            state.screen.rectangle(*patch.corners)

    def subplots(self, nrows: int = 1, ncols: int = 1, **_: Any) -> tuple[Any, Any]:
        grid = np.full((nrows, ncols), None)
        grid.fill(self)
        return self, self if grid.size == 1 else grid.squeeze()

    def gca(self, *_: Any, **__: Any) -> "Axes":
        return self

    figure = subplot = add_subplot = axes = gcf = gca


class Rectangle(Anything):
    def __init__(self, xy: Any, width: float, height: float, *_: Any, **__: Any) -> None:
        self.corners = (xy[0], xy[1], xy[0] + width, xy[1] + height)


def _pairs(xs: Any, ys: Any) -> list[tuple[float, float]]:
    return list(zip(*(np.ravel(np.array(part, float)).tolist() for part in (xs, ys)), strict=True))


def modules(words: set[str]) -> dict[str, ModuleType]:
    axes = Axes()
    parts = {
        name: module(name, lambda name: getattr(axes, name), Rectangle=Rectangle)
        for name in ("pyplot", *_PARTS.split())
    }
    return {
        "matplotlib": module("matplotlib", lambda name: Anything(), **parts),
        "pylab": parts["pyplot"],
        **{f"matplotlib.{name}": part for name, part in parts.items()},
    }
