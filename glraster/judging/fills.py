"""Why a fill differs from that of a driver which keeps its vertices as floats.

Most drivers round vertices to sub-pixels and then work in whole numbers, so their fill rule is
exact. One that steps along an edge in floats can miss a centre that lies right on it.
"""

from collections.abc import Callable, Sequence

from glraster.demo.causes import Cause, Pair
from glraster.demo.native import NativeFill
from glraster.geometry.shapes import Point, edges
from glraster.judging.habits import DriversPicture
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import message

ON_EDGE = Cause(
    message("on-edge"),
    message("The pixel's centre is exactly on a triangle's edge, where GL's floats decide."),
)


def judge_float_fill(pair: Pair) -> Callable[[Pixel], Cause | None]:
    other = pair.other
    if not isinstance(other, DriversPicture) or other.habits.subpixel_bits is not None:
        return lambda pixel: None
    fills = [part for part in other.parts if isinstance(part, NativeFill) and not part.samples]
    sides = [side for fill in fills for side in _drawn_edges(fill)]

    def cause(pixel: Pixel) -> Cause | None:
        if pair.both_light(pixel) or not any(_on_a_slope(pixel, a, b) for a, b in sides):
            return None
        right = any(_holds(fill, pixel) for fill in fills)
        return ON_EDGE if pair.hand.levels.get(pixel, 0) == right else None

    return cause


def _drawn_edges(fill: NativeFill) -> list[tuple[Point, Point]]:
    """A polygon is drawn as a fan, so the spokes from its first vertex are edges too."""
    outlines = _outlines(fill)
    spokes = [(outline[0], corner) for outline in outlines for corner in outline[2:-1]]
    return spokes + [side for outline in outlines for side in edges(outline)]


def _outlines(fill: NativeFill) -> list[Sequence[Point]]:
    points = fill.points
    if fill.rule == "triangles":
        return [points[i : i + 3] for i in range(0, len(points), 3)]
    return [points]


def _holds(fill: NativeFill, pixel: Pixel) -> bool:
    """By the exact rule, in which left and bottom edges are inside."""
    x0, y0, x1, y1 = fill.scissor or (*pixel, *pixel)
    if not (x0 <= pixel[0] <= x1 and y0 <= pixel[1] <= y1):
        return False
    turns = [sum(_passes(pixel, a, b) for a, b in edges(o)) for o in _outlines(fill)]
    return any(n % 2 if fill.rule == "even-odd" else n for n in turns)


def _passes(pixel: Pixel, a: Point, b: Point) -> int:
    """1 for an edge that goes up on the pixel's right, and -1 for one that goes down there."""
    if a[1] > b[1]:
        return -_passes(pixel, b, a)
    return int(a[1] <= pixel[1] < b[1] and _side(pixel, a, b) > 0)


def _on_a_slope(pixel: Pixel, a: Point, b: Point) -> bool:
    slanted = a[0] != b[0] and a[1] != b[1]
    return slanted and min(a[1], b[1]) <= pixel[1] <= max(a[1], b[1]) and _side(pixel, a, b) == 0


def _side(p: Pixel, a: Point, b: Point) -> float:
    return float((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]))
