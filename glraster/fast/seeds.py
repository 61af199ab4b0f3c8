"""Twins of the two fills in `raster.seeds`, which push and pop the very same seeds.

A pixel is one number here: its place in a row-by-row canvas that has a closed border.
"""

from collections.abc import Iterator, Set
from itertools import islice
from typing import Any

import numpy as np

from glraster.base.memory import no_collecting
from glraster.raster.pixels import Pixel
from glraster.raster.seeds import NEIGHBOURS

Size = tuple[int, int]


class SeedFill:
    """`seed_fill`, with its stack as it was after every step."""

    @no_collecting()
    def __init__(self, boundary: Set[Pixel], seed: Pixel, size: Size, ways: int) -> None:
        is_open, self._stride = _canvas(boundary, size), size[0] + 2
        offsets = [dy * self._stride + dx for dx, dy in NEIGHBOURS[ways]]
        # An entry is a pixel, the entry under it, and its height. So a stack is just its top entry,
        # and keeping one costs nothing.
        top: Any = (_place(seed, size), None, 1)
        popped, self._tops = [], []
        while top:
            at, under, height = top
            if is_open[at]:
                is_open[at] = 0
                popped.append(top)
                for offset in offsets:
                    if is_open[at + offset]:
                        under = (at + offset, under, height)
                        height += 1
                self._tops.append(under)
            top = under
        self._popped = popped
        rows, columns = np.divmod(np.array([entry[0] for entry in popped], np.int32), self._stride)
        self.pixels = np.column_stack([columns, rows]) - 1

    def height(self, step: int) -> int:
        return self._tops[step][2] if self._tops[step] else 0

    def peak(self) -> int:
        return max((top[2] for top in self._tops if top), default=1)

    def from_the_top(self, step: int) -> Iterator[Pixel]:
        entry = self._tops[step]
        while entry:
            at, entry, _ = entry
            yield at % self._stride - 1, at // self._stride - 1

    def pushed(self, step: int) -> tuple[Pixel, ...]:
        count = self.height(step) - self._popped[step][2] + 1
        return tuple(islice(self.from_the_top(step), count))[::-1]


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
