"""Twins of the two fills in `raster.seeds`, which push and pop the very same seeds.

A pixel is one number here: its place in a row-by-row canvas that has a closed border.
"""

from collections.abc import Iterator, Set
from itertools import compress

import numpy as np

from glraster.raster.pixels import Pixel
from glraster.raster.seeds import NEIGHBOURS

Size = tuple[int, int]
_AT_ONCE = 2000  # steps to search


class SeedFill:
    """`seed_fill`. Its stack at any step follows from the order of the pixels, and its heights."""

    def __init__(self, boundary: Set[Pixel], seed: Pixel, size: Size, ways: int) -> None:
        is_open, stride = _canvas(boundary, size), size[0] + 2
        offsets = [dy * stride + dx for dx, dy in NEIGHBOURS[ways]]
        stack, order, heights = [_place(seed, size)], [], []
        while stack:
            at = stack.pop()
            if is_open[at]:
                is_open[at] = 0
                for offset in offsets:
                    if is_open[at + offset]:
                        stack.append(at + offset)
                order.append(at)
                heights.append(len(stack))

        places, steps = np.array(order, int), np.arange(len(order))
        step_at = np.full(len(is_open), -1)
        step_at[places] = steps
        self.pixels = np.column_stack([places % stride, places // stride]) - 1
        self.heights = np.array(heights, int)
        # A neighbour was open, and so was pushed, just if it is filled later.
        self._ways, self._later = ways, np.array([step_at[places + o] > steps for o in offsets])
        self._kept = self.heights - self._later.sum(0)  # the entries under those pushed

    def pushed(self, step: int) -> tuple[Pixel, ...]:
        x, y = self.pixels[step].tolist()
        around = ((x + dx, y + dy) for dx, dy in NEIGHBOURS[self._ways])
        return tuple(compress(around, self._later[:, step].tolist()))

    def from_the_top(self, step: int) -> Iterator[Pixel]:
        """Going back in time, each step that left less under it than all since has a share."""
        height = self.heights[step]
        for latest in range(step, -1, -_AT_ONCE):
            some = self._kept[latest::-1][:_AT_ONCE]
            for earlier in np.flatnonzero(some < height).tolist():
                if (kept := some[earlier]) < height:
                    yield from reversed(self.pushed(latest - earlier)[: height - kept])
                    height = kept


def scanline_seed_heights(boundary: Set[Pixel], seed: Pixel, size: Size, ways: int) -> list[int]:
    """Of `scanline_seed`'s stack, after each step."""
    is_open, stride, more = _canvas(boundary, size), size[0] + 2, int(ways == 8)
    stack, heights = [_place(seed, size)], []
    while stack:
        if not is_open[at := stack.pop()]:
            continue
        left, right = is_open.rfind(0, 0, at) + 1, is_open.find(0, at)
        is_open[left:right] = bytes(right - left)
        for row in (stride, -stride):
            start, stop = left + row - more, right + row + more
            while (start := is_open.find(1, start, stop)) >= 0:
                start = min(is_open.find(0, start), stop)
                stack.append(start - 1)
        heights.append(len(stack))
    return heights


def _canvas(boundary: Set[Pixel], size: Size) -> bytearray:
    """1 for each pixel that is open."""
    width, height = size
    is_open = bytearray(np.pad(np.ones((height, width), np.uint8), 1).tobytes())
    for x, y in boundary:
        if 0 <= x < width and 0 <= y < height:
            is_open[_place((x, y), size)] = 0
    return is_open


def _place(pixel: Pixel, size: Size) -> int:
    return (pixel[1] + 1) * (size[0] + 2) + pixel[0] + 1
