"""Pixels in arrays: what the window draws and the comparisons read."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from glraster.base.language import say
from glraster.geometry.shapes import Box
from glraster.raster.pixels import Pixel, Span


@dataclass(frozen=True, eq=False)
class Picture:
    """Pixels in the order they were drawn. A later one covers an earlier one in its place."""

    xy: NDArray[np.int32]  # (n, 2)
    level: NDArray[np.float32]  # (n,): 1 is lit, 0 is erased, and between is partly covered
    rgb: NDArray[np.uint8] | None = None  # (n, 3), if the pixels have colours of their own
    samples: Any = None  # (n, 2): where in a pixel GL sampled, if it was multisampled

    @staticmethod
    def of(items: Any) -> "Picture":
        """From a list of (x, y), of (x, y, level), or of spans."""
        if len(items) and isinstance(items[0], Span):
            ys, lefts, rights = np.array(items, np.int32).T
            ends = np.cumsum(rights - lefts)
            xs = np.arange(ends[-1]) + (rights - ends).repeat(rights - lefts)
            xy = np.column_stack([xs, ys.repeat(rights - lefts)]).astype(np.int32)
            return Picture(xy, np.ones(len(xy), np.float32))
        table = np.array(items, np.float64) if len(items) else np.empty((0, 2))
        if table.ndim != 2 or table.shape[1] not in (2, 3) or np.any(table[:, :2] % 1):
            raise TypeError(
                say(
                    "a pixel is (x, y) in whole numbers, but the first is {first}",
                    first=repr(items[0]),
                )
            )
        level = table[:, 2] if table.shape[1] == 3 else np.ones(len(table))
        return Picture(table[:, :2].astype(np.int32), level.astype(np.float32))

    @staticmethod
    def where(lit: NDArray[Any], colours: NDArray[np.uint8] | None = None) -> "Picture":
        """From an image indexed [y, x], and the colours of its pixels."""
        places = np.flatnonzero(lit).astype(np.int32)
        xy = np.empty((len(places), 2), np.int32)
        xy[:, 1] = places // lit.shape[1]
        xy[:, 0] = places - xy[:, 1] * lit.shape[1]
        rgb = None if colours is None else colours.reshape(-1, 3).take(places, 0)
        return Picture(xy, np.ones(len(places), np.float32), rgb)

    def __len__(self) -> int:
        return len(self.xy)

    def __getitem__(self, which: Any) -> "Picture":
        rgb = None if self.rgb is None else self.rgb[which]
        return Picture(self.xy[which], self.level[which], rgb)

    def __contains__(self, pixel: Pixel) -> bool:
        return pixel in self.levels

    @cached_property
    def keys(self) -> NDArray[np.int64]:
        """One number for each place."""
        return (self.xy[:, 1].astype(np.int64) << 32) + self.xy[:, 0]

    @cached_property
    def levels(self) -> dict[Pixel, float]:
        return dict(zip(self.pixels(), self.level.tolist()))

    def pixels(self) -> list[Pixel]:
        return list(zip(self.xy[:, 0].tolist(), self.xy[:, 1].tolist()))

    def visible(self) -> "Picture":
        """Each lit place once, as it ends up."""
        _, from_end = np.unique(self.keys[::-1], return_index=True)
        last = np.sort(len(self) - 1 - from_end)
        return self[last[self.level[last] > 0]]

    def find(self, pixel: Pixel) -> int | None:
        """The index of the last drawing of a pixel."""
        hits = np.flatnonzero(self.keys == (pixel[1] << 32) + pixel[0])
        return int(hits[-1]) if len(hits) else None

    def box(self) -> Box | None:
        xs, ys = self.xy.T
        return (
            Box(int(xs.min()), int(ys.min()), int(xs.max()), int(ys.max())) if len(self) else None
        )
