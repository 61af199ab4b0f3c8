"""Filling outwards from a seed until a boundary or the canvas's edge. The stack is explicit, since
recursion would overflow on any region of some size."""

from collections.abc import Iterator, Set

from glraster.raster.pixels import Pixel, Pixels, Span

NEIGHBOURS = {
    4: ((1, 0), (0, 1), (-1, 0), (0, -1)),
    8: (
        (1, 0),
        (1, 1),
        (0, 1),
        (-1, 1),
        (-1, 0),
        (-1, -1),
        (0, -1),
        (1, -1),
    ),
}


class Region:
    """A canvas on which each pixel is boundary, filled, or still open."""

    def __init__(
        self, boundary: Set[Pixel], size: tuple[int, int]
    ) -> None:
        width, height = size
        # A closed column and row lie past the last. An index
        # of -1 finds those too, so no test is needed for edges.
        row = bytearray([1] * width + [0])
        self._open = [row.copy() for _ in range(height)]
        self._open.append(bytearray(width + 1))
        for x, y in boundary:
            if 0 <= x < width and 0 <= y < height:
                self.fill(x, y)

    def is_open(self, x: int, y: int) -> bool:
        """For a pixel on the canvas, or next to it."""
        return self._open[y][x] == 1

    def fill(self, x: int, y: int) -> None:
        self._open[y][x] = 0


# fmt: off
def seed_fill(boundary: Set[Pixel], seed: Pixel,
              size: tuple[int, int], ways: int = 4) -> Pixels:
    """Fill a pixel, and push its open neighbours.

    >>> list(seed_fill({(2, 0)}, (0, 0), (4, 1)))
    [(0, 0), (1, 0)]
    """
    region = Region(boundary, size)
    stack = [seed]
    while stack:
        x, y = stack.pop()
        if not region.is_open(x, y):
            continue  # it is filled already
        region.fill(x, y)
        pushed = open_neighbours(region, x, y, ways)
        stack += pushed
        yield x, y


def open_neighbours(region: Region, x: int, y: int,
                    ways: int) -> tuple[Pixel, ...]:
    """Open is on the canvas, and neither boundary nor filled."""
    found = []
    for dx, dy in NEIGHBOURS[ways]:
        if region.is_open(x + dx, y + dy):
            found.append((x + dx, y + dy))
    return tuple(found)


def scanline_seed(boundary: Set[Pixel], seed: Pixel,
                  size: tuple[int, int], ways: int = 4
                  ) -> Iterator[Span]:
    """Fill a whole span, and push one seed for each open run next to it (Smith 1979).

    >>> list(scanline_seed({(2, 0)}, (0, 0), (4, 1)))
    [Span(y=0, left=0, right=2)]
    """
    region = Region(boundary, size)
    stack = [seed]
    while stack:
        x, y = stack.pop()
        if not region.is_open(x, y):
            continue  # it is filled already
        left, right = fill_span(region, x, y)
        more = 1 if ways == 8 else 0  # also past the corners
        beside = range(left - more, right + more)
        pushed = rightmost(region, beside, y + 1)
        pushed += rightmost(region, beside, y - 1)
        stack += pushed
        yield Span(y, left, right)
# fmt: on


def fill_span(region: Region, x: int, y: int) -> tuple[int, int]:
    left, right = x, x
    while region.is_open(left - 1, y):
        left -= 1
        region.fill(left, y)
    while region.is_open(right, y):
        region.fill(right, y)
        right += 1
    return left, right


def rightmost(region: Region, xs: range, y: int) -> list[Pixel]:
    """The last pixel of each open run among `xs`."""
    open_xs = {x for x in xs if region.is_open(x, y)}
    last_xs = [x for x in open_xs if x + 1 not in open_xs]
    return [(x, y) for x in sorted(last_xs)]
