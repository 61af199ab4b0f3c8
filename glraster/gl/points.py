"""Drawing pixel lists: as GL_POINTS, through our own orthographic matrix.

Points as large as the cells would go wrong twice: a driver may cap their size at 64, and may drop
a whole point once its centre leaves the view. So each point is drawn one pixel large, into a
framebuffer with one pixel for each cell in view, and a second pass magnifies that.
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from glraster.geometry.projection import ortho_2d
from glraster.gl.driver import GL
from glraster.gl.framebuffer import Framebuffer, clear
from glraster.gl.layer import Layer
from glraster.gl.program import program

_MANY = 5_000  # points, which a software renderer takes a millisecond to draw

Size = tuple[int, int]
Sides = tuple[float, float, float, float]  # left, right, bottom and top, on the grid


class Look(NamedTuple):
    paper: Sequence[float]
    rule: Sequence[float]  # with its opacity
    rule_width: float


class PointView:
    """One view of a grid."""

    def __init__(self) -> None:
        self._turns = _Turns()
        self._cells = _Cells(self._turns, keeps=16)

    def draw(
        self,
        layers: Sequence[Layer],
        viewport: tuple[int, int, int, int],
        corner: tuple[float, float],
        cell_size: float,
        look: Look,
    ) -> None:
        """Fill `viewport` (x, y, width, height), whose bottom left is at `corner` on the grid."""
        x, y, width, height = viewport
        # Cells smaller than the screen's pixels share them. Each still lights the one it falls in.
        texel = max(cell_size, 1.0)
        size = (math.ceil(width / texel) + 1, math.ceil(height / texel) + 1)
        left, bottom = corner
        if cell_size >= 1:
            left, bottom = math.floor(left + 0.5) - 0.5, math.floor(bottom + 0.5) - 0.5
        span = texel / cell_size
        sides = (left, left + size[0] * span, bottom, bottom + size[1] * span)
        cells = self._cells.plot(layers, size, sides)

        GL.glViewport(x, y, width, height)
        GL.glBindTexture(GL.GL_TEXTURE_2D, cells.texture)
        start = (x + (left - corner[0]) * cell_size, y + (bottom - corner[1]) * cell_size)
        program("magnify").use(corner=start, cell_size=texel, **look._asdict())
        GL.glDrawArrays(GL.GL_TRIANGLES, 0, 3)
        GL.glFlush()  # a software renderer can now work on another core

    def close(self) -> None:
        self._cells.close()
        self._turns.cells.close()


class _Cells:
    """A framebuffer of cells. Its points are drawn again only if they or the view change."""

    def __init__(self, turns: "_Turns | None" = None, keeps: int = 0) -> None:
        self._target: Framebuffer | None = None
        self._turns, self._keeps = turns, keeps
        self._layers: Sequence[Layer] = ()
        self._sides: Sides | None = None
        self._kept: list[_Cells] = []  # large layers that were drawn lately, the latest last

    def plot(self, layers: Sequence[Layer], size: Size, sides: Sides) -> Framebuffer:
        large = bool(self._keeps and layers and len(layers[0].xy) > _MANY)
        if large and len(layers) == 1:
            return self._keeper_of(layers[0], size).plot(layers, size, sides)
        if self._target is None or self._target.size != size:
            self.close()
            self._target = Framebuffer(*size)
        elif sides == self._sides and list(map(id, layers)) == list(map(id, self._layers)):
            return self._target
        self._layers, self._sides = layers, sides
        with self._target.bound():
            if large:
                self._keeper_of(layers[0], size).plot(layers[:1], size, sides).copy_to_current()
                layers = layers[1:]
            else:
                clear()
            for layer in layers:
                if self._turns and layer.start_of is not None and len(layer.xy) > _MANY:
                    self._turns.reveal(layer, size, sides)
                elif len(layer.xy):
                    program("points").use(clip_from_grid=ortho_2d(*sides))
                    program("points").draw(GL.GL_POINTS, *_worth_drawing(layer, size, sides))
        return self._target

    def _keeper_of(self, layer: Layer, size: Size) -> "_Cells":
        """The one that has it; or else a new one, or the one that was used longest ago."""
        most = min(self._keeps, 3_000_000 // (size[0] * size[1]) + 1)
        having = [i for i, one in enumerate(self._kept) if one._layers[0] is layer]
        if having or len(self._kept) >= most:
            self._kept.append(self._kept.pop(min(having, default=0)))
        else:
            self._kept.append(_Cells(self._turns))
        return self._kept[-1]

    def close(self) -> None:
        for part in (*self._kept, self._target):
            if part is not None:
                part.close()
        self._target, self._kept = None, []


class _Turns:
    """A long list is drawn once, with each point's number as its paint, and the last first. From
    then on, any start of it is the cells whose numbers are low enough."""

    def __init__(self) -> None:
        self.cells = _Cells()
        self._whole: Any = None
        self._numbered: list[Layer] = []

    def reveal(self, layer: Layer, size: Size, sides: Sides) -> None:
        if self._whole is not layer.start_of:
            self._whole = layer.start_of
            numbers = np.arange(len(self._whole), 0, -1, dtype="<u4").view(np.uint8).reshape(-1, 4)
            self._numbered = [Layer(self._whole[::-1], numbers)]
        GL.glBindTexture(GL.GL_TEXTURE_2D, self.cells.plot(self._numbered, size, sides).texture)
        program("reveal").use(count=len(layer.xy), paint=layer.paint[0] / 255)
        GL.glDrawArrays(GL.GL_TRIANGLES, 0, 3)


def _worth_drawing(layer: Layer, size: Size, sides: Sides) -> tuple[NDArray[Any], NDArray[Any]]:
    """Where many points share each texel, only the last of them, moved to its middle."""
    (width, height), (left, right, bottom, _) = size, sides
    span = (right - left) / width
    if len(layer.xy) <= _MANY or span < 1.2:
        return layer.xy, layer.paint
    # Those out of view gather in a border, which is then cut off.
    columns = ((layer.xy[:, 0] - (left - span)) / span).clip(0, width + 1).astype(int)
    rows = ((layer.xy[:, 1] - (bottom - span)) / span).clip(0, height + 1).astype(int)
    numbers = np.zeros((height + 2, width + 2), np.int32)
    numbers.ravel()[rows * (width + 2) + columns] = np.arange(1, len(rows) + 1, dtype=np.int32)
    inner = numbers[1:-1, 1:-1].ravel()
    texels = np.flatnonzero(inner > 0)
    ys, xs = np.divmod(texels, width)
    middles = np.column_stack([left + (xs + 0.5) * span, bottom + (ys + 0.5) * span])
    return middles, layer.paint.take(inner[texels] - 1, 0)
