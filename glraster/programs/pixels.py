"""Which of a run's strokes are its pixels, and in what units."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from glraster.programs.plan import Outcome
from glraster.raster.lines import any_line
from glraster.raster.pixels import Pixel

REACH = 20_000  # of a pixel's coordinates; beyond it, a program has lost its way


class Units(NamedTuple):
    """A pixel is a program's number times the scale, plus the offset."""

    scale: Any = (1, 1)
    offset: Any = (0, 0)

    def exact(self, points: Any) -> Any:
        """Less the noise of floats."""
        return np.round(
            np.reshape(np.array(points, float), (-1, 2)).clip(-1e12, 1e12) * self.scale
            + self.offset,
            3,
        )

    def pixels(self, points: Any) -> list[Pixel]:
        rounded = np.nan_to_num(np.floor(self.exact(points) + 0.5), nan=REACH).clip(-REACH, REACH)
        return list(map(tuple, rounded.astype(int).tolist()))


class Drawn(NamedTuple):
    channel: str  # that the pixels come from
    units: Units  # of that channel
    on_screen: Units  # of the lines and shapes around them


def units_of(points: Any, spaced: bool = False) -> Units | None:
    """Whole numbers are pixels, and so are the points of any finer lattice. If they are `spaced`,
    as blocks are, any lattice will do. None, for fractions that lie on none."""
    xy = np.array(points, float).reshape(-1, 2)
    xy = xy[np.isfinite(xy).all(1)]
    steps = [_step(xy[:, axis]) for axis in (0, 1)]
    step = max(steps)
    if not step or (step > 0.99 and not spaced):
        whole = not (xy % 1).any()
        return Units() if whole or step or np.ptp(xy, axis=0).max() > 4 else None
    scale = np.array([1 / (own if own > step / 1.9 else step) for own in steps])
    first = xy[0] * scale
    offset = np.where(np.array(steps) > step / 1.9, np.floor(first + 0.01) - first, 0)
    return Units(tuple(scale), tuple(offset))


def _step(values: Any) -> float:
    """Of the lattice that they lie on; else 0."""
    gaps = np.diff(np.unique(values.round(7)))
    if len(gaps) < 2 or gaps.min() < 1e-4:
        return 0
    counts = gaps / gaps.min()
    on_it = np.abs(counts - counts.round()).max() < 0.02 and counts.max() < 2000
    return float(gaps.sum() / counts.round().sum()) if on_it else 0


def what_is_drawn(outcome: Outcome, helpers: bool = True) -> Drawn:
    """A list that the points were first put into comes before the drawing itself, as the algorithm
    is there; then, with `helpers`, a helper's arguments, which are the program's own units."""
    points, blocks, segments = map(outcome.points, ("drawn", "block", "segment"))
    if len(blocks) > len(points) and len(set(map(tuple, blocks))) > 2:
        channel, points = "block", blocks
    elif len(points) > (len(segments) if len(points) < 12 else 0):
        channel = "drawn"
    elif segments and not _longest(outcome, ("cell",), 12):
        ends = np.reshape(segments, (-1, 2))
        units = Units() if np.ptp(ends, axis=0).max() > 4 else _window(outcome)
        return Drawn("segment", units, units)
    else:
        kinds = (("cell",), ("printed",), ("kept", "local"), ("helper",))
        channel = next(filter(None, (_longest(outcome, some, 1) for some in kinds)), "drawn")
        return Drawn(channel, Units(), Units())
    lists = [
        name
        for name in dict.fromkeys(s[0] for s in outcome.strokes)
        if name.startswith(("kept", "local"))
    ]
    for other in [*lists, *outcome.channels("helper")] if helpers else lists:
        if same := _from_to(points, outcome.points(other), other.startswith("helper")):
            return Drawn(other, Units(), same)
    units = units_of(points, channel == "block") or _window(outcome)
    return Drawn(channel, units, units)


def _longest(outcome: Outcome, kinds: Sequence[str], least: int) -> str:
    counts = {name: len(outcome.points(name)) for name in outcome.channels(*kinds)}
    return max(
        (name for name in counts if counts[name] >= least), key=counts.__getitem__, default=""
    )


def _window(outcome: Outcome) -> Units:
    sx, ox, sy, oy = outcome.to_window
    return Units((sx, sy), (ox - 0.499, oy - 0.499))


def _from_to(drawn: Any, others: Any, whole: bool) -> Units | None:
    """If the others are the same points in other units: from the drawn ones to them."""
    a, b = (np.array(list(dict.fromkeys(map(tuple, some))), float) for some in (drawn, others))
    if not (np.isfinite(a).all() and np.isfinite(b).all()) or (whole and (b % 1).any()):
        return None
    if set(Units().pixels(a)) == set(Units().pixels(b)) and np.ptp(a, axis=0).max() > 4:
        return Units()
    if len(a) != len(b):
        return None
    spans = np.ptp(a, axis=0)
    fits = [np.polyfit(a[:, i], b[:, i], 1) if spans[i] else (1, b[0, i] - a[0, i]) for i in (0, 1)]
    units = Units(*zip(*fits))
    return units if all(units.scale) and np.abs(units.exact(a) - b).max() < 0.01 else None


def along(segment: Sequence[float], units: Units) -> list[Pixel]:
    """A line that was left to the library, as Bresenham's algorithm draws it."""
    start, end = units.pixels(segment)
    return list(any_line(*start, *end)) if math.dist(start, end) < REACH / 2 else []
