"""Many lines and ellipses at once, in numpy, which is ready long before numba would be.

A loop's every turn becomes one place in an array. So what the textbook keeps up to date from turn
to turn is worked out here from the turn's number alone.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from glraster.fast.canvas import Integers

_AT_ONCE = 20_000  # turns: few enough to stay in the processor's cache


class Pixels(NamedTuple):
    """Some of the shapes' pixels, in no order. They may lie off the canvas, and come twice."""

    shape: Integers  # the row that each belongs to
    x: Integers
    y: Integers


def lines(segments: Integers, round_up: Any, size: tuple[int, int]) -> Iterator[Pixels]:
    """For rows of x0, y0, x1, y1. Ties `round_up`, as in DDA, or go straight on."""
    x0, y0, x1, y1 = segments.T
    steep = abs(y1 - y0) > abs(x1 - x0)
    backwards = (x1 < x0) | ((x1 == x0) & (y1 < y0))
    # u is the longer axis, and v the other. Only the stretch of u that is on the canvas is walked.
    u0, v0, u1, v1 = np.where(steep, (y0, x0, y1, x1), (x0, y0, x1, y1))
    ties_down = ~np.asarray(round_up) & ((v1 > v0) != backwards)
    u0, v0, u1, v1 = np.where(u1 < u0, (u1, v1, u0, v0), (u0, v0, u1, v1))
    first, last = np.maximum(u0, 0), np.minimum(u1, np.where(steep, size[1], size[0]) - 1)
    whole, rise = np.maximum(2.0 * (u1 - u0), 2), 2.0 * (v1 - v0)
    error = (first - u0) * rise + whole / 2 - ties_down + v0 * whole
    for upright in (False, True):
        for i, k in _turns((last + 1 - first) * (steep == upright)):
            u, v = first[i] + k, np.floor((error[i] + k * rise[i]) / whole[i]).astype(np.int64)
            yield Pixels(i, v, u) if upright else Pixels(i, u, v)


def ellipses(boxes: Integers) -> Iterator[Pixels]:
    """For rows of xmin, ymin, xmax, ymax. With an odd side the centre lies between two pixels, so
    the halves move one apart."""
    xmin, ymin, xmax, ymax = boxes.T
    rx, ry = (xmax - xmin) // 2, (ymax - ymin) // 2
    left, bottom, right, top = xmin + rx, ymin + ry, xmax - rx, ymax - ry
    for i, x, y in quarters(rx, ry):
        rows = bottom[i] - y, top[i] + y
        for column in (left[i] - x, right[i] + x):
            yield from (Pixels(i, column, row) for row in rows)


def quarters(rx: Integers, ry: Integers) -> Iterator[Pixels]:
    """The pixels of `conics.ellipse` whose x and y are not negative."""
    x1 = _end_of_region_1(rx, ry)
    y1 = np.where(x1 > 0, np.maximum(_nearest(x1, rx, ry), _nearest(x1 - 1, rx, ry) - 1), ry)
    for i, x in _turns(x1):
        yield Pixels(i, x, _nearest(x, rx[i], ry[i]))
    for i, k in _turns(y1):  # in region 2, x never falls, and grows by at most 1 a turn
        y, start = y1[i] - k, x1[i]
        yield Pixels(i, np.minimum(np.maximum(_nearest(y, ry[i], rx[i]), start), start + k), y)
    tip = np.minimum(np.maximum(rx, x1), x1 + y1)
    for i, k in _turns(rx + 1 - tip):
        yield Pixels(i, tip[i] + k, 0 * k)


def _nearest(u: Integers, ru: Integers, rv: Integers) -> Integers:
    """The pixel nearest to the curve at u. No midpoint lies on it, so there are no ties."""
    return (np.sqrt(np.maximum(ru * ru - u * u, 0)) * rv / np.maximum(ru, 1) + 0.5).astype(np.int64)


def _end_of_region_1(rx: Integers, ry: Integers) -> Integers:
    """The first x at which the textbook's first loop stops, by bisection."""
    low, high, rx2, ry2 = 0 * rx, rx, rx * rx, ry * ry
    while np.any(low < high):
        x = (low + high) // 2
        y = _nearest(x, rx, ry)
        too_thin = ry2 * (2 * x + 1) ** 2 + 4 * rx2 * (y - 1) ** 2 > 4 * rx2 * ry2
        goes_on = (ry2 * x < rx2 * y) & ~too_thin
        low, high = np.where(goes_on, x + 1, low), np.where(goes_on, high, x)
    return low


def _turns(counts: Integers) -> Iterator[tuple[Integers, Integers]]:
    """`for i in rows: for k in range(counts[i])`, as arrays of i and k, some at a time."""
    counts = np.maximum(counts, 0)
    ends = counts.cumsum()
    cuts = np.flatnonzero(np.diff(ends // _AT_ONCE)) + 1
    for rows in np.split(np.arange(len(counts)), cuts):
        if len(i := rows.repeat(counts[rows])):
            starts = ends[rows] - counts[rows]
            yield i, np.arange(starts[0], ends[rows[-1]]) - starts.repeat(counts[rows])
