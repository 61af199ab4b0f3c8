"""Giving each pixel the share of it that a shape covers, in place of all or nothing.

A pixel is the unit square around its centre. Polygons follow the even-odd rule.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, pairwise
from math import floor, hypot

from glraster.geometry.polygon_clipping import (
    Boundary,
    Vertex,
    exact_vertices,
    sutherland_hodgman,
    window_boundaries,
)
from glraster.geometry.shapes import HALF, Point, Window, edges
from glraster.raster.inside import Polygon, crosses, crossing
from glraster.raster.octants import Line, shaded_either_axis
from glraster.raster.pixels import Pixel, per_step

Shades = Iterator[tuple[int, int, Fraction]]
Template = Sequence[Sequence[int]]
Sides = Sequence[tuple[Point, Point]]


def uniform(n: int) -> Template:
    return ((1,) * n,) * n


def weighted(n: int) -> Template:
    """Heaviest in the centre (Crow 1981).

    >>> weighted(3)
    ((1, 2, 1), (2, 4, 2), (1, 2, 1))
    """
    ramp = [min(i + 1, n - i) for i in range(n)]
    return tuple(tuple(a * b for a in ramp) for b in ramp)


def supersampling(
    vertices: Polygon, pixels: Iterable[Pixel], weights: Template
) -> Shades:
    """The weighted mean of n × n samples, one in the middle of each sub-pixel."""
    n = len(weights)
    total = sum(sum(row) for row in weights)
    sides = sample_grid_edges(vertices, n)
    for x, y in pixels:
        hits = []
        for j in range(n):
            for i in range(n):
                if sample_is_inside(sides, n, x, y, i, j):
                    hits.append((i, j))
        score = sum(weights[j][i] for i, j in hits)
        if score > 0:
            yield x, y, Fraction(score, total)


def sample_grid_edges(vertices: Polygon, n: int) -> Sides:
    """On a grid 2n times as fine, every sample is a whole number, which is quick to test."""
    return edges([(2 * n * x, 2 * n * y) for x, y in vertices])


def sample_is_inside(
    sides: Sides, n: int, x: int, y: int, i: int, j: int
) -> bool:
    """Sample (i, j) is at x - 1/2 + (i + 1/2)/n, and likewise in y."""
    sx = 2 * n * x - n + 2 * i + 1
    sy = 2 * n * y - n + 2 * j + 1
    return sum(crosses(a, b, sx, sy) for a, b in sides) % 2 == 1


def area_sampling(
    vertices: Polygon, pixels: Iterable[Pixel]
) -> Shades:
    """Clip the polygon to each pixel, and measure what is left (Catmull 1978).

    >>> list(area_sampling([(0, 0), (1, 0), (0, 1)], [(0, 0)]))
    [(0, 0, Fraction(1, 4))]
    """
    for x, y in pixels:
        square = (x - HALF, y - HALF, x + HALF, y + HALF)
        piece = clip_to_pixel(vertices, square)
        covered = area(piece)
        if covered > 0:
            yield x, y, covered


def clip_to_pixel(vertices: Polygon, square: Window) -> Polygon:
    """First to its row, which is done once for all the pixels in that."""
    sides = window_boundaries(square)
    row = _in_row(tuple(vertices), sides["bottom"], sides["top"])
    piece = sutherland_hodgman(row, [sides["left"], sides["right"]])
    return [(x, y) for x, y, _ in piece]


@lru_cache(maxsize=1)
def _in_row(vertices: Polygon, *sides: Boundary) -> list[Vertex]:
    return sutherland_hodgman(exact_vertices(vertices), sides)


def area(polygon: Polygon) -> Fraction:
    total = Fraction(0)
    for corners in trapezoids(polygon):
        (x0, low), (x1, _), (x2, high), (x3, _) = corners
        bottom, top = x1 - x0, x2 - x3
        total += Fraction((bottom + top) * (high - low)) / 2
    return total


def trapezoids(polygon: Polygon) -> Iterator[Polygon]:
    """A polygon's inside, cut at every vertex and wherever two edges cross. The shoelace formula
    would do for simple polygons, but lets the two halves of a bow tie cancel."""
    sides = [(a, b) for a, b in edges(polygon) if a[1] != b[1]]
    for low, high in pairwise(sorted({y for _, y in polygon})):
        through = [
            (a, b)
            for a, b in sides
            if min(a[1], b[1]) <= low < max(a[1], b[1])
        ]
        ends = [
            (crossing(*side, low), crossing(*side, high))
            for side in through
        ]
        cuts = {Fraction(0), Fraction(1)}
        for (a0, a1), (b0, b1) in combinations(ends, 2):
            if (a0 - b0) * (a1 - b1) < 0:
                cuts.add((a0 - b0) / (a0 - b0 - a1 + b1))
        for s, t in pairwise(sorted(cuts)):
            xs = sorted(
                (p + s * (q - p), p + t * (q - p)) for p, q in ends
            )
            y0, y1 = low + s * (high - low), low + t * (high - low)
            for left, right in zip(xs[::2], xs[1::2]):
                yield [
                    (left[0], y0),
                    (right[0], y0),
                    (right[1], y1),
                    (left[1], y1),
                ]


def thick_line(p0: Pixel, p1: Pixel) -> list[Point]:
    """A line as a rectangle one pixel wide; one of no length, as its pixel."""
    (x0, y0), (x1, y1) = p0, p1
    if p0 == p1:
        return [
            (x0 + dx * HALF, y0 + dy * HALF)
            for dx, dy in ((-1, -1), (1, -1), (1, 1), (-1, 1))
        ]
    scale = HALF / Fraction(
        hypot(x1 - x0, y1 - y0)
    ).limit_denominator(10**5)
    nx, ny = (y0 - y1) * scale, (x1 - x0) * scale
    return [
        (x0 - nx, y0 - ny),
        (x1 - nx, y1 - ny),
        (x1 + nx, y1 + ny),
        (x0 + nx, y0 + ny),
    ]


def wu(x0: int, y0: int, x1: int, y1: int) -> Shades:
    """The two pixels either side of the line share it, the nearer getting more (Wu 1991).

    For x0 <= x1, and slopes from -1 to 1.

    >>> [(x, y, float(level)) for x, y, level in wu(0, 0, 2, 1)]
    [(0, 0, 1.0), (1, 0, 0.5), (1, 1, 0.5), (2, 1, 1.0)]
    """
    gradient = per_step(y1 - y0, x1 - x0)  # dy / dx
    y = Fraction(y0)
    for x in range(x0, x1 + 1):
        low = floor(y)
        f = y - low
        yield x, low, 1 - f
        if f > 0:
            yield x, low + 1, f
        y += gradient


wu_line = Line(wu, shaded_either_axis)
