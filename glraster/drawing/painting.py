"""Items into pixels, by glraster's own algorithms. What is off the canvas costs next to nothing."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

from glraster.api.canvas import fill_into
from glraster.drawing.commands import LINES
from glraster.drawing.items import Item
from glraster.fast import on_canvas, outlines
from glraster.fast.curves import bezier_points, bspline_points, ellipse_points
from glraster.fast.on_canvas import Places, Size
from glraster.fast.outlines import Pixels
from glraster.geometry.shapes import edges
from glraster.raster import curves
from glraster.raster.pen import Spot
from glraster.raster.pixels import Span, nearest

Image = NDArray[np.uint8]  # (height, width, 3), indexed by the file's own [y, x]
Marks = Places | list[Span]
_AREA_PER_ITEM = 50_000  # pixels: on a canvas more crowded than this, items are drawn together


def blank(size: Size) -> Image:
    return np.full((size[1], size[0], 3), 255, np.uint8)


def paint(image: Image, items: Iterable[Item]) -> Image:
    height, width, _ = image.shape
    shown = (item for item in items if not item.is_empty)
    for filled, group in groupby(shown, lambda item: item.verb == "fillPolygon"):
        some = list(group)
        if not filled and len(some) > width * height / _AREA_PER_ITEM:
            _paint_together(image, some)
            continue
        for item in some:
            if not filled:
                put(image, rasterize(item, (width, height)), item.colour)
            elif len(item.points) > 2:
                fill_into(image, [item.rounded()], item.colour)
    return image


def _paint_together(image: Image, items: Sequence[Item]) -> None:
    """Each pixel keeps the number of the last item on it, so they can come in any order. Those off
    the canvas gather in a border."""
    height, width, _ = image.shape
    last = np.full((height + 2, width + 2), -1)
    for numbers, x, y in _outlines(items, (width, height)):
        places = y.clip(-1, height) * (width + 2) + x.clip(-1, width) + (width + 3)
        np.maximum.at(last.ravel(), places, numbers)
    colours, inner = np.array([item.colour for item in items], np.uint8), last[1:-1, 1:-1]
    np.copyto(image, colours.take(inner, 0), where=inner[..., None] >= 0)


def put(image: Image, marks: Marks, colour: Any) -> None:
    if isinstance(marks, list):
        for y, left, right in marks:
            image[y, left:right] = colour
    else:
        image[marks[:, 1], marks[:, 0]] = colour


def rasterize(item: Item, size: Size) -> Marks:
    if item.is_empty:
        return []
    if item.verb == "fillPolygon":
        return list(on_canvas.fill(item.rounded(), size))
    parts = [np.column_stack([x, y]) for _, x, y in _outlines([item], size)]
    return on_canvas.within(np.vstack(parts) if parts else [], size)


def _outlines(items: Sequence[Item], size: Size) -> Iterator[Pixels]:
    """The pixels of all that is not filled, each with its item's place in the list."""
    segments, boxes = [], []
    for number, item in enumerate(items):
        if item.algorithm in LINES:  # they differ only in their ties
            rounds_up = item.algorithm in ("Naive", "DDA")
            segments += [(number, rounds_up, *a, *b) for a, b in _segments(item)]
        elif item.verb == "drawEllipse" and _suits_the_midpoint_method(item, size):
            boxes.append((number, *item.points[0], *item.points[1]))
        else:
            x, y = on_canvas.strip(outline(item), size).T
            yield Pixels(np.full(len(x), number), x, y)
    if segments:
        rows = _rounded(segments)
        for i, x, y in outlines.lines(rows[:, 2:], rows[:, 1] == 1, size):
            yield Pixels(rows[:, 0][i], x, y)
    if boxes:
        rows = _rounded(boxes)
        low, high = np.minimum(rows[:, 1:3], rows[:, 3:]), np.maximum(rows[:, 1:3], rows[:, 3:])
        seen = np.all((high >= 0) & (low < size), axis=1)
        numbers = rows[seen, 0]
        for i, x, y in outlines.ellipses(np.hstack([low, high])[seen]):
            yield Pixels(numbers[i], x, y)


def _segments(item: Item) -> list[tuple[Spot, Spot]]:
    """An outline of one point is a line from it to itself."""
    return edges(item.points, item.verb == "drawPolygon" or len(item.points) == 1)


def _suits_the_midpoint_method(ellipse: Item, size: Size) -> bool:
    """It needs an upright ellipse, and walks all the way round."""
    (x0, y0), (x1, y1) = ellipse.points
    longer = max(abs(nearest(x1) - nearest(x0)), abs(nearest(y1) - nearest(y0)))
    return not ellipse.turn % 90 and longer <= 4 * max(size)


def _rounded(rows: Any) -> NDArray[np.int64]:
    """As `nearest` rounds."""
    return np.floor((2 * np.array(rows, float) + 1) / 2).astype(np.int64)


def outline(item: Item) -> Any:
    """The item's true shape, as points to be joined by straight lines."""
    points = item.points
    if item.verb == "drawEllipse":
        return ellipse_points(item.centre(), *item.radii(), item.turn)
    if item.algorithm == "Bezier":
        chords = curves.bezier_chords(points)
        return bezier_points(points, np.arange(chords + 1) / chords)
    if item.algorithm == "B-spline" and len(points) >= 4:
        samples = np.array([u for _, u in curves.bspline_samples(points, False)])
        return bspline_points(points, curves.knot_vector(len(points), False), samples)
    return np.array([*points, *points[: item.verb in ("drawPolygon", "fillPolygon")]])
