"""Lines, polygons and seed fills, straight into an image indexed [y, x].

The textbook functions yield Python objects and count in fractions, and numba can do neither
quickly. So they are written again here, over arrays and integers. They are still plain Python,
and small jobs run them as they are.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Image = NDArray[np.uint8]
Integers = NDArray[np.int64]
Colour = tuple[int, int, int]

_BLOCK = 32  # pixels


def draw_lines(image: Image, segments: Integers, colour: Colour) -> None:
    height, width, _ = image.shape
    for i in range(len(segments)):
        x0, y0 = int(segments[i, 0]), int(segments[i, 1])
        x1, y1 = int(segments[i, 2]), int(segments[i, 3])
        for x, y in visible_line(x0, y0, x1, y1, width, height):
            put(image, x, y, colour)


def visible_line(
    x0: int, y0: int, x1: int, y1: int, width: int, height: int
) -> Iterator[tuple[int, int]]:
    """The pixels of a line that are on the canvas.

    It is Bresenham's loop along the longer axis u, begun where that axis enters the canvas.
    """
    if (x1, y1) < (x0, y0):
        x0, y0, x1, y1 = x1, y1, x0, y0
    steep = abs(y1 - y0) > x1 - x0
    u0, v0, u1, v1 = (y0, x0, y1, x1) if steep else (x0, y0, x1, y1)
    along, across = (height, width) if steep else (width, height)
    ties_down = int(v1 > v0)
    if u1 < u0:
        u0, v0, u1, v1 = u1, v1, u0, v0
    first, whole, rise = max(u0, 0), max(2 * (u1 - u0), 2), 2 * (v1 - v0)
    gone, error = divmod((first - u0) * rise + whole // 2 - ties_down, whole)
    v = v0 + gone
    for u in range(first, min(u1 + 1, along)):
        if 0 <= v < across:
            yield (v, u) if steep else (u, v)
        error += rise
        if error >= whole:
            v, error = v + 1, error - whole
        elif error < 0:
            v, error = v - 1, error + whole


def put(image: Image, x: int, y: int, colour: Colour) -> None:
    row, column = np.uint64(y), np.uint64(x)  # so that numba need not test for negative indices
    image[row, column, 0] = colour[0]
    image[row, column, 1] = colour[1]
    image[row, column, 2] = colour[2]


def fill_polygons(
    image: Image, vertices: Integers, ends: Integers, paint: Image, low: int, high: int
) -> None:
    """The scanline fill of the rows from `low` up to `high`. `paint` is a whole row's bytes, and
    each polygon's vertices stop at its entry in `ends`."""
    height, width, _ = image.shape
    rows, start = image.reshape(height, 3 * width), 0
    for end in ends:
        table = edge_table(vertices[start:end])
        active, xs = np.empty(len(table), np.int64), np.empty(len(table), np.int64)
        count = waiting = 0
        for y in range(max(table[0, 1], low), min(table[:, 3].max(), high)):
            while waiting < len(table) and table[waiting, 1] <= y:
                active[count], count, waiting = waiting, count + 1, waiting + 1
            count = sort_active(table, active, xs, count, y)
            for i in range(0, count, 2):
                copy(paint, rows[y], 3 * max(xs[i], 0), 3 * min(xs[i + 1], width))
        start = end


def edge_table(vertices: Integers) -> Integers:
    """Each edge as x0, y0, x1, y1, from its lower end; the lowest first."""
    table = np.empty((len(vertices), 4), np.int64)
    for i in range(len(vertices)):
        a, b = (i - 1, i) if vertices[i - 1, 1] < vertices[i, 1] else (i, i - 1)
        table[i, 0], table[i, 1] = vertices[a, 0], vertices[a, 1]
        table[i, 2], table[i, 3] = vertices[b, 0], vertices[b, 1]
    return table[np.argsort(table[:, 1])]


def sort_active(table: Integers, active: Integers, xs: Integers, count: int, y: int) -> int:
    """Drop the edges that have ended, and sort the rest by their first pixel on row y. They are
    nearly in order from the row before, which suits an insertion sort."""
    kept = 0
    for i in range(count):
        e = active[i]
        if table[e, 3] > y:
            run, rise = table[e, 2] - table[e, 0], table[e, 3] - table[e, 1]
            x, j = table[e, 0] - (table[e, 1] - y) * run // rise, kept
            while j and xs[j - 1] > x:
                xs[j], active[j], j = xs[j - 1], active[j - 1], j - 1
            xs[j], active[j], kept = x, e, kept + 1
    return kept


def copy(source: Image, target: Image, start: int, stop: int) -> None:
    for i in range(np.uint64(start), np.uint64(max(stop, 0))):
        target[i] = source[i]


def seed_fill(
    image: Image, stack: NDArray[np.int32], size: int, old: Image, new: Image, budget: int
) -> int:
    """The scanline seed fill. `old` and `new` are whole rows of the two colours, and the stack
    holds y × width + x.

    It pauses after about `budget` pixels, and gives the stack's size, so that it can be resumed.
    """
    height, width, _ = image.shape
    flat, stride = image.reshape(-1), 3 * width
    while size and budget > 0:
        size -= 1
        y, left = divmod(int(stack[size]), width)
        row = y * stride
        right = run_end(flat, row, old, left, width)
        if right == left:
            continue
        while left > 0 and has(flat, row, old, left - 1):
            left -= 1
        for i in range(np.uint64(3 * left), np.uint64(3 * right)):
            flat[np.uint64(row) + i] = new[i]
        budget -= right - left
        for beside in (y + 1, y - 1):
            x = left if 0 <= beside < height else right
            while x < right:
                if has(flat, beside * stride, old, x):
                    stack[size], size = beside * width + x, size + 1
                    x = run_end(flat, beside * stride, old, x + 1, right)
                else:
                    x = run_end(flat, beside * stride, new, x + 1, right)
    return size


def run_end(flat: Image, row: int, colour: Image, x: int, stop: int) -> int:
    """The first pixel from x on that has another colour. Once a run proves long, it is compared a
    block at a time, which the processor does in a few instructions."""
    long_from = x + 4
    while x < stop and has(flat, row, colour, x):
        x += 1
        while x >= long_from and x + _BLOCK <= stop:
            differs = 0
            for i in range(3 * _BLOCK):
                differs |= flat[np.uint64(row + 3 * x + i)] ^ colour[i]
            if differs:
                long_from = stop
            else:
                x += _BLOCK
    return x


def has(flat: Image, row: int, colour: Image, x: int) -> bool:
    at = row + 3 * x
    red, green, blue = flat[np.uint64(at)], flat[np.uint64(at + 1)], flat[np.uint64(at + 2)]
    return bool(red == colour[0] and green == colour[1] and blue == colour[2])
