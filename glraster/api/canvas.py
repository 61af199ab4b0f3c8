"""An image to draw on in bulk."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from glraster.api.arguments import LIMIT, Pair, array, size_of
from glraster.api.fills import seed_on
from glraster.base.errors import InputError
from glraster.base.language import message, say
from glraster.base.pictures import write_picture
from glraster.fast import canvas, compiling
from glraster.fast.canvas import Colour, Image

_FIRST_TRY = 30_000  # pixels of a seed fill that are done before numba is thought of
_WHAT_POLYGONS_ARE = message("polygons must be a list of polygons, each a list of (x, y)")


class Canvas:
    """`pixels` is (height, width, 3) bytes, indexed [y, x], and black at first.

    The pixels are those of `line`, `fill_polygon` and `seed_fill`, less any off the canvas.

    >>> canvas = Canvas(3, 2)
    >>> canvas.draw_lines([(0, 0, 9, 4)], (255, 0, 0))
    >>> canvas.pixels[..., 0].tolist()
    [[255, 255, 0], [0, 0, 255]]
    """

    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = size_of((width, height))
        self._pixels: Image = np.zeros((self.height, self.width, 3), np.uint8)

    @property
    def pixels(self) -> Image:
        return self._pixels

    @pixels.setter
    def pixels(self, values: ArrayLike) -> None:
        """Copied in: the compiled loops count on this very array's shape and layout."""
        self._pixels[...] = array(values, "pixels", self._pixels.shape, 0, 255, whole=True)

    def draw_lines(self, segments: ArrayLike, color: Iterable[int]) -> None:
        """Bresenham's lines, one for each row x0, y0, x1, y1."""
        rows = array(segments, "segments", (None, 4), -LIMIT, LIMIT, whole=True)
        image, colour = self._pixels, _colour(color)
        lengths = np.maximum(np.abs(rows[:, 2] - rows[:, 0]), np.abs(rows[:, 3] - rows[:, 1]))
        work = int(np.minimum(lengths + 2, max(image.shape) + 2).sum())
        compiling.run(
            canvas.draw_lines,
            work,
            lambda part, parts: (image, np.array_split(rows, parts)[part], colour),
        )

    def fill_polygons(self, polygons: Iterable[ArrayLike], color: Iterable[int]) -> None:
        """Each on its own, by the even-odd rule."""
        fill_into(self._pixels, polygons, color)

    def seed_fill(self, seed: Pair, color: Iterable[int]) -> None:
        """Recolour the 4-connected region that has the seed's colour."""
        x, y = seed_on(seed, (self.width, self.height))
        old, new = (_row_of(c, self.width) for c in (self._pixels[y, x], color))
        # A pixel is pushed at most from above and from below. Memory that is not used is not taken.
        stack = np.empty(2 * self.width * self.height + 1, np.int32)
        stack[0], size = y * self.width + x, int(any(old[:3] != new[:3]))
        for budget in (_FIRST_TRY, 1 << 40):
            if size:
                arguments = (self._pixels, stack, size, old, new, budget)
                size = compiling.patiently(canvas.seed_fill, budget, *arguments)(*arguments)

    def save(self, path: str | PathLike[str]) -> None:
        """As a PNG or BMP, with y pointing up."""
        write_picture(Path(path), self._pixels, y_up=True)


def fill_into(image: Image, polygons: Iterable[ArrayLike], color: Iterable[int]) -> None:
    (vertices, ends), size = _packed(polygons), image.shape[1::-1]
    paint = _row_of(color, size[0])
    if not len(ends):
        return
    starts, visible = np.append(0, ends[:-1]), vertices.clip(0, size)
    width, height = (np.maximum.reduceat(visible, starts) - np.minimum.reduceat(visible, starts)).T
    work = int(((width // 4 + 8) * height).sum()) + 5 * len(vertices)

    def band(part: int, parts: int) -> tuple[Any, ...]:
        low, high = (size[1] * n // parts for n in (part, part + 1))
        return image, vertices, ends, paint, low, high

    compiling.run(canvas.fill_polygons, work, band)


def _row_of(color: Any, width: int) -> Image:
    return np.tile(np.array(_colour(color), np.uint8), width)


def _colour(color: Any) -> Colour:
    red, green, blue = array(color, "color", (3,), 0, 255, whole=True).tolist()
    return red, green, blue


def _packed(polygons: Any) -> tuple[Any, Any]:
    """All the vertices in one array, and where each polygon's end."""
    try:
        rings = polygons if isinstance(polygons, np.ndarray) else list(polygons)
        sizes = np.array([len(ring) for ring in rings], np.int64)
    except TypeError:
        raise InputError(say(_WHAT_POLYGONS_ARE)) from None
    try:
        vertices = _vertices(np.concatenate(rings) if len(rings) else [], "polygons")
    except (TypeError, ValueError):
        if np.isscalar(next(iter(rings[0]), None)):
            raise InputError(
                say(
                    "{what_polygons_are}; put a single polygon in [ ]",
                    what_polygons_are=say(_WHAT_POLYGONS_ARE),
                )
            ) from None
        vertices = np.concatenate([_vertices(r, f"polygons[{n}]") for n, r in enumerate(rings)])
    if sizes.min(initial=3) < 3:
        raise InputError(
            say(
                "polygons[{index}] needs at least 3 points, not {count}",
                index=sizes.argmin(),
                count=sizes.min(),
            )
        )
    return vertices, sizes.cumsum()


def _vertices(points: Any, what: str) -> Any:
    return array(points, what, (None, 2), -LIMIT, LIMIT, whole=True)
