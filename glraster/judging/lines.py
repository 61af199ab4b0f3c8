"""Why two drawings of the same straight edges differ.

A cause never excuses the hand picture: it must hold a nearest pixel wherever a cause is given,
and light nothing that is not one.
"""

import math
from collections.abc import Callable, Sequence
from itertools import product

from glraster.demo.causes import Cause, Pair
from glraster.raster.pen import Spot
from glraster.raster.pixels import Pixel
from glraster.raster.triangles import SUBPIXELS
from glraster.trace.sentences import message

ENDPOINT = Cause(
    message("endpoint"),
    message("GL lines are half-open: one end is left out, so that joined lines do not overlap."),
)
TIE = Cause(
    message("tie"),
    message("The line passes exactly halfway between two pixels, and either is right."),
)
DEVIATION = Cause(
    message("gl-deviation"),
    message("The driver is one pixel off the nearest, which the GL specification allows."),
)
ROUNDED_ENDS = Cause(
    message("gl-rounded-ends"),
    message("This driver moves a line's ends to their pixels' centres before it draws."),
)

Edge = tuple[Pixel, Pixel]


def nearest_pixels(edge: Edge, pixel: Pixel) -> list[Pixel]:
    """The pixels nearest to the edge in this pixel's column, or its row if the edge is steep.

    >>> nearest_pixels(((0, 0), (2, 1)), (1, 5))
    [(1, 0), (1, 1)]
    """
    (x0, y0), (x1, y1) = edge
    if abs(y1 - y0) > abs(x1 - x0):
        return [(x, y) for y, x in nearest_pixels(((y0, x0), (y1, x1)), (pixel[1], pixel[0]))]
    x = pixel[0]
    if not min(x0, x1) <= x <= max(x0, x1):
        return []
    run = (x1 - x0) or 1
    below, rest = divmod(y0 * run + (y1 - y0) * (x - x0), run)  # y is below + rest/run
    return [(x, below + up) for up in (0, 1) if 2 * abs(up * run - rest) <= abs(run)]


def judge_edges(edges: Sequence[Edge], pair: Pair) -> Callable[[Pixel], Cause | None]:
    hand, other = pair.hand, pair.other

    def claims(pixel: Pixel) -> int:
        """How many edges have a right to this pixel."""
        return sum(pixel in nearest_pixels(edge, pixel) for edge in edges)

    def on_edge(edge: Edge, pixel: Pixel) -> Cause | None:
        best = nearest_pixels(edge, pixel)
        if not any(p in hand for p in best):
            return None
        if len(best) == 2 and pixel in best:
            twin = best[best[0] == pixel]
            owner, rival = (hand, other) if pixel in hand else (other, hand)
            if twin in owner and claims(twin) == 1:
                return None  # both of the two: the line is too thick here
            if twin in rival:
                return TIE
        if not pair.native:
            return None
        if pixel not in hand:
            return DEVIATION if any(_touch(pixel, p) for p in best) else None
        if pixel in edge:
            return ENDPOINT
        strays = (p for p in _around(pixel) if p in other and nearest_pixels(edge, p) == best)
        return DEVIATION if pixel in best and any(strays) else None

    def cause(pixel: Pixel) -> Cause | None:
        if pair.both_light(pixel):
            return None
        found = [on_edge(edge, pixel) for edge in edges]
        if pixel not in hand and any(nearest_pixels(edge, pixel) == [pixel] for edge in edges):
            return None  # the one right pixel for some edge is missing
        return next((c for c in (ENDPOINT, TIE, DEVIATION) if c in found), None)

    return cause


def between_rounded_ends(a: Spot, b: Spot) -> set[Pixel]:
    """What a driver may light that moves a line's ends to their pixels' centres first.

    >>> sorted(between_rounded_ends((0.2, 0.4), (2.1, 1.3)))
    [(0, 0), (1, 0), (1, 1), (2, 1)]
    """
    found: set[Pixel] = set()
    for start, end in product(_pixels_holding(a), _pixels_holding(b)):
        steps = max(abs(end[0] - start[0]), abs(end[1] - start[1]), 1)
        for i in range(steps + 1):
            x, y = (p + (q - p) * i // steps for p, q in zip(start, end))
            found.update(nearest_pixels((start, end), (x, y)))
    return found


def _pixels_holding(point: Spot) -> list[Pixel]:
    """More than one if it is on their border, as near as GL can tell."""
    xs, ys = ({math.floor(v + 0.5 + way / SUBPIXELS) for way in (-1, 1)} for v in point)
    return list(product(xs, ys))


def _touch(a: Pixel, b: Pixel) -> bool:
    return max(abs(a[0] - b[0]), abs(a[1] - b[1])) == 1


def _around(pixel: Pixel) -> list[Pixel]:
    x, y = pixel
    return [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]
