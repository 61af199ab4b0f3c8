"""Why a clipped shape differs from the whole shape under GL's scissor."""

from collections.abc import Callable
from fractions import Fraction
from math import dist

from glraster.demo.causes import Cause, Pair
from glraster.geometry.shapes import HALF, Point, Real, Window, edges
from glraster.judging.habits import habits_of
from glraster.judging.lines import (
    ENDPOINT,
    ROUNDED_ENDS,
    Edge,
    between_rounded_ends,
    judge_edges,
    nearest_pixels,
)
from glraster.judging.transforms import distance
from glraster.raster.inside import crosses
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import message

WINDOW_EDGE = Cause(
    message("window-edge"),
    message("The pixel is in the window, but the line passes it just outside: GL cuts pixels."),
)
SUBDIVISION = Cause(
    message("subdivision"), message("Halving stops within half a pixel of the window's boundary.")
)


LINE_AT_THE_EDGE = Cause(
    message("window-edge"),
    message("The line is in the window, but its nearest pixel's centre is just outside."),
)
POINT_AT_THE_EDGE = Cause(
    message("window-edge"),
    message("The point and its pixel's centre are on two sides of the window's edge."),
)
POINT_TIE = Cause(
    message("tie"), message("The point is halfway between two pixels, as near as GL can tell.")
)
SNAPPED = Cause(
    message("sub-pixel"),
    message("The pixel's centre is so near an edge that GL's rounding of its ends decides."),
)


def judge_clipped_points(pair: Pair) -> Callable[[Pixel], Cause | None]:
    """Whole points are where their pixels are, so for those nothing may differ."""
    window: Window = pair.given.window
    snap = habits_of(pair).snap

    def cause(pixel: Pixel) -> Cause | None:
        away = {p: max(abs(p[0] - pixel[0]), abs(p[1] - pixel[1])) for p in pair.given.points}
        own = [p for p in away if all(-HALF <= v - centre < HALF for v, centre in zip(p, pixel))]
        if (pixel in pair.hand) != any(_within(p, window) for p in own):
            return None
        if any(_within(p, window) != _within(pixel, window) for p in own):
            return POINT_AT_THE_EDGE
        return POINT_TIE if any(abs(far - HALF) <= snap for far in away.values()) else None

    return cause


def judge_clipped_fill(pair: Pair) -> Callable[[Pixel], Cause | None]:
    """Only an edge whose ends GL must round can pass a centre on the other side."""
    corners, (xmin, ymin, xmax, ymax) = pair.given.points, pair.given.window
    snap = habits_of(pair).snap
    rounded = [(a, b) for a, b in edges(corners) if any(v % snap for v in (*a, *b))]

    def cause(pixel: Pixel) -> Cause | None:
        x, y = pixel
        inside = sum(crosses(a, b, x, y) for a, b in edges(corners)) % 2 == 1
        if (pixel in pair.hand) != (inside and xmin <= x < xmax and ymin <= y < ymax):
            return None
        return SNAPPED if any(distance(pixel, a, b) <= snap for a, b in rounded) else None

    return cause


def judge_clipped_line(pair: Pair, approximate: bool) -> Callable[[Pixel], Cause | None]:
    line: Edge = pair.given.points
    window: Window = pair.given.window
    snap = habits_of(pair).snap
    as_a_line = judge_edges([line], pair)

    def cause(pixel: Pixel) -> Cause | None:
        if pair.both_light(pixel):
            return None
        if not _within(pixel, window):  # only if the window's sides are no whole numbers
            ours = pixel in pair.hand and pixel in nearest_pixels(line, pixel)
            return LINE_AT_THE_EDGE if ours and _within(_line_at(line, pixel, 0), window) else None
        if pair.native and _beyond_an_end(line, pixel, snap):
            return ENDPOINT if pixel not in pair.hand else None
        on_line = _line_at(line, pixel, 0)
        if not _within(on_line, window):
            return WINDOW_EDGE if pixel not in pair.hand and _is_near(line, pixel, snap) else None
        if found := as_a_line(pixel):
            return found
        if (
            pair.native
            and _holds_an_end(line, pixel, snap)
            and pixel in nearest_pixels(line, pixel)
        ):
            return ENDPOINT if pixel in pair.hand else None
        by_the_edge = not all(_within(_line_at(line, pixel, d), window) for d in (-HALF, HALF))
        return SUBDIVISION if approximate and by_the_edge and _is_near(line, pixel, snap) else None

    if habits_of(pair).rounds_line_ends and any(v % 1 for end in line for v in end):
        moved = _judge_moved_line(pair, approximate)
        return lambda pixel: cause(pixel) or moved(pixel)
    return cause


def _judge_moved_line(pair: Pair, approximate: bool) -> Callable[[Pixel], Cause | None]:
    """GL's line is another one than ours, so each side must be right for its own."""
    line, window = pair.given.points, pair.given.window
    theirs = between_rounded_ends(*line)
    reach = (-HALF, 0, HALF) if approximate else (0,)

    def cause(pixel: Pixel) -> Cause | None:
        best = nearest_pixels(line, pixel)
        lit = [p for p in best if p in pair.hand]
        inside = [_within(_line_at(line, pixel, d), window) for d in reach]
        if pixel in pair.hand:
            right = lit == [pixel] and any(inside) and pixel not in pair.other
        else:
            right = pixel in theirs and bool(lit or not best or not all(inside))
        return ROUNDED_ENDS if right else None

    return cause


def _holds_an_end(line: Edge, pixel: Pixel, snap: Fraction) -> bool:
    """GL's diamond rule decides such a pixel by whether the line leaves it."""
    return any(max(abs(x - pixel[0]), abs(y - pixel[1])) <= HALF + snap for x, y in line)


def _beyond_an_end(line: Edge, pixel: Pixel, snap: Fraction) -> bool:
    """An end that is no whole point may lie in a pixel whose centre the line does not reach."""
    return _holds_an_end(line, pixel, snap) and not nearest_pixels(line, pixel)


def _is_near(line: Edge, pixel: Pixel, snap: Fraction) -> bool:
    """A nearest pixel, or as near as GL's sub-pixel rounding can tell."""
    x, y = _line_at(line, pixel, 0)
    off = dist((x, y), pixel)
    return bool(nearest_pixels(line, pixel)) and off <= HALF + snap


def _line_at(line: Edge, pixel: Pixel, further: Real) -> Point:
    """The line's point in this pixel's column, or its row if the line is steep."""
    (x0, y0), (x1, y1) = line
    major = int(abs(y1 - y0) > abs(x1 - x0))
    u = Fraction(pixel[major] + further - line[0][major]) / (line[1][major] - line[0][major] or 1)
    return x0 + u * (x1 - x0), y0 + u * (y1 - y0)


def _within(point: Point, window: Window) -> bool:
    return window[0] <= point[0] <= window[2] and window[1] <= point[1] <= window[3]
