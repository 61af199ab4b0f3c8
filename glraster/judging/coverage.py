"""Why antialiased pixels differ in brightness. Each side must be right by its own method."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from glraster.demo.causes import Cause, Pair
from glraster.judging.comparison import ONE_LEVEL
from glraster.judging.habits import habits_of
from glraster.judging.transforms import distance
from glraster.raster.antialiasing import Template
from glraster.raster.inside import Polygon
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import message

SAMPLE_PATTERN = Cause(
    message("sample-pattern"),
    message("Each is right by its own method: GL has a few samples, in places of its own."),
)
FILTER = Cause(
    message("line-filter"),
    message("Wu shares by distance along one axis; GL estimates the area of a wide line."),
)

_ROWS = 512  # into which a pixel is sliced to measure an area


def judge_samples(
    polygon: Polygon, template: Template | None, pair: Pair
) -> Callable[[Pixel], Cause | None]:
    """With no `template`, the hand picture should hold exact areas."""
    corners = np.array(polygon, float)
    # GL snaps its vertices, so a sample that close to an edge may fall either way.
    snap = float(habits_of(pair).snap)
    shifts = [np.array([dx, dy]) * snap for dx in (-1, 0, 1) for dy in (-1, 0, 1)]

    def cause(pixel: Pixel) -> Cause | None:
        level = pair.hand.levels.get(pixel, 0)
        if template is None:
            # A slice is only wrong where a vertex, a crossing or the pixel's side falls in it.
            right = abs(level - _area(corners - pixel)) <= len(corners) / _ROWS
        else:
            n = len(template)
            places = (np.indices((n, n)).reshape(2, -1).T + 0.5) / n - 0.5
            hits = _inside(corners - pixel, places + np.array([1e-7, 1e-12]))  # the fill rule
            right = abs(level - np.average(hits, weights=np.ravel(template))) < 1e-6
        if not pair.native or not right:
            return None
        hits = np.array([_inside(corners - pixel, pair.other.samples + s) for s in shifts])
        least, most = hits.all(0).mean() - ONE_LEVEL, hits.any(0).mean() + ONE_LEVEL
        return SAMPLE_PATTERN if least <= pair.other.levels.get(pixel, 0) <= most else None

    return cause


def judge_wu(line: Sequence[Pixel], pair: Pair) -> Callable[[Pixel], Cause | None]:
    start, end = line
    major = int(abs(end[1] - start[1]) > abs(end[0] - start[0]))

    def cause(pixel: Pixel) -> Cause | None:
        run = end[major] - start[major]
        u = Fraction(pixel[major] - start[major], run) if run else Fraction(2 * (pixel != start))
        off = math.fabs(
            start[1 - major] + u * (end[1 - major] - start[1 - major]) - pixel[1 - major]
        )
        share = max(1 - off, 0) if 0 <= u <= 1 else 0
        if not pair.native or abs(pair.hand.levels.get(pixel, 0) - share) > 1e-6:
            return None
        # GL may light whatever its one pixel wide rectangle, with half a pixel of fringe, touches.
        return FILTER if distance(pixel, start, end) <= 2**0.5 else None

    return cause


def _crossings(corners: Any, ys: Any) -> Any:
    """For each y, the x of every edge there, or infinity."""
    (x0, y0), (x1, y1), y = corners.T, np.roll(corners, -1, axis=0).T, ys[:, None]
    x = x0 + (y - y0) * (x1 - x0) / np.where(y0 == y1, 1, y1 - y0)
    return np.where((y0 <= y) != (y1 <= y), x, np.inf)


def _inside(corners: Any, points: Any) -> Any:
    return (_crossings(corners, points[:, 1]) <= points[:, :1]).sum(1) % 2 == 1


def _area(corners: Any) -> float:
    """Of the polygon within the pixel at the origin."""
    xs = np.sort(_crossings(corners, (np.arange(_ROWS) + 0.5) / _ROWS - 0.5)).clip(-0.5, 0.5)
    return float(np.diff(xs)[:, ::2].sum() / _ROWS)
