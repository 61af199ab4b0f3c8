"""Where a function leaves its result, and in what units. A few probes find that out."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from glraster.checker.task import MOVE, Case, Task, UnreadableError, is_number
from glraster.fast.nearness import to_points
from glraster.programs.pixels import Units, units_of, what_is_drawn
from glraster.programs.plan import Outcome
from glraster.programs.recording import NUMBER
from glraster.raster.pixels import Pixel

Probes = Sequence[tuple[Case, Outcome]]


class Reading(NamedTuple):
    """Besides those of strokes, the channels are `returned`, with `columns` for (xs, ys) or an
    index; `changed` for its arguments; and `numbers` for all that it prints."""

    channel: str = "returned"
    units: Units = Units()
    usual: int = 0  # how many it gives even when nothing is left
    from_centre: bool = False  # it takes none, so the case's is added

    @property
    def kind(self) -> str:
        return self.channel.partition(" ")[0]

    def raw(self, outcome: Outcome) -> Any:
        kind, _, detail = self.channel.partition(" ")
        if kind == "returned":
            return _part(outcome.returned, detail)
        if kind == "changed":
            return _changed(outcome)
        if kind == "numbers":
            numbers = list(map(float, re.findall(NUMBER, outcome.output)))
            return numbers[self.usual :] and numbers[-4:]
        if kind == "transposed":
            return [[y, x] for x, y in outcome.points(detail)]
        return list(map(list, outcome.points(self.channel)))[self.usual :]

    def answer(self, task: Task, case: Case, outcome: Outcome) -> Any:
        """As the task reads it. Only what is returned has to be rounded already."""
        found = self.raw(outcome)
        if self.channel == "segment":
            found = [s[:2] for s in found] if "polygon" in task.name else found and found[-1]
        with suppress(TypeError, ValueError):
            if task.makes_pixels and self.kind != "returned":
                found = list(map(list, self.units.pixels(found)))
            elif self.units != Units():
                found = self.units.exact(found).tolist()
        answer = task.read(found)
        if self.from_centre:
            return {(x + case.center[0], y + case.center[1]) for x, y in answer}
        return answer

    def is_unrounded(self, outcome: Outcome) -> bool:
        return self.channel == "drawn" and bool((self.units.exact(self.raw(outcome)) % 1).any())


def _part(returned: Any, detail: str) -> Any:
    with suppress(TypeError, IndexError):
        if detail == "columns":
            return list(map(list, zip(*returned[:2]))) if returned else returned
        if detail == "rows":
            return [row[:2] for row in returned]
        if detail.isdigit():
            return returned[int(detail)]
    return returned


def _changed(outcome: Outcome) -> Any:
    """The list that it was given; or in C, the four numbers, if it returns true."""
    lists = [value for value in outcome.changed if isinstance(value, list)]
    if len(outcome.changed) >= 4 and all(map(is_number, outcome.changed[:4])) and not lists:
        return outcome.changed[:4] if outcome.returned else None
    return lists[-1] if lists else None


def readings(task: Task, probes: Probes, takes_centre: bool) -> Iterator[Reading]:
    """Those that find anything, the most direct first."""
    outcomes = [outcome for _, outcome in probes]
    if any(outcome.returned not in (None, 0, 1) for outcome in outcomes):
        for detail in ("", " columns", " rows", " 0", " 1"):
            yield _placed(Reading(f"returned{detail}"), task, probes, takes_centre)
    kinds: Sequence[str] = ("drawn", "block", "helper", "cell", "printed", "kept")
    if not task.makes_pixels:
        kinds = ("segment", "kept", "drawn") if task.name == "clip-polygon" else ("segment", "kept")
        yield from (Reading("returned"), Reading("changed"))
    for channel in dict.fromkeys(name for one in outcomes for name in one.channels(*kinds)):
        if task.makes_pixels:
            yield _placed(Reading(channel), task, probes, takes_centre)
            if channel.startswith("cell"):
                yield Reading(f"transposed {channel}")
        elif task.name.startswith("clip"):
            yield from _beyond_the_usual(Reading(channel), task, probes)
    if task.name == "clip-line":
        usual = len(re.findall(NUMBER, outcomes[-1].output))
        yield Reading("numbers", usual=usual)


def _beyond_the_usual(reading: Reading, task: Task, probes: Probes) -> Iterator[Reading]:
    """A clipper's first probe is wholly inside, and of its last nothing is left. It may draw the
    window and the whole line as well, and map what is left onto a viewport."""
    yield (reading := reading._replace(usual=len(reading.raw(probes[-1][1]))))
    case, outcome = probes[0]
    if reading.channel == "segment" and task.name == "clip-line" and reading.raw(outcome):
        ends, wanted = np.reshape(reading.raw(outcome)[-1], (2, 2)), np.array(case.points)
        if np.all(ends[1] != ends[0]):
            scale = (wanted[1] - wanted[0]) / (ends[1] - ends[0])
            yield reading._replace(units=Units(tuple(scale), tuple(wanted[0] - ends[0] * scale)))


def _array(found: Any) -> Any:
    with suppress(TypeError, ValueError):
        if (xy := np.array(found, float)).ndim == 2 and xy.shape[1] == 2 and np.isfinite(xy).all():
            return xy
    return None


def _placed(reading: Reading, task: Task, probes: Probes, takes_centre: bool) -> Reading:
    """The scale shows in how far the result moves with the input. An offset is taken for the
    program's own only if it is large: a small one is a mistake."""
    found = [_array(reading.raw(outcome)) for _, outcome in probes]
    if not task.makes_pixels or found[0] is None or (takes_centre and reading.kind == "returned"):
        return reading
    if reading.channel in ("drawn", "block") and takes_centre:
        drawn = what_is_drawn(probes[0][1])
        first, moved = (outcome.points(drawn.channel) for _, outcome in (probes[0], probes[-1]))
        # A helper whose arguments do not move with the input adds the centre itself.
        if drawn.channel.startswith("helper") and drawn.on_screen != Units() and first != moved:
            return Reading(drawn.channel)
    scale = np.ones(2)
    if not takes_centre:
        scale = np.array((units_of(found[0], reading.channel == "block") or Units()).scale, float)
    elif found[-1] is not None and found[-1].shape == found[0].shape:
        moved = found[-1] - found[0]
        if np.allclose(moved, moved[0], 1e-3, 1e-6) and np.all(np.abs(moved[0]) > 1e-9):
            scale = np.array(MOVE) / moved.mean(0)
    scale = np.where(np.abs(np.abs(scale) - 1) < 1e-3, np.sign(scale), scale)
    right = np.array(sorted(task.reference(probes[0][0])), float)
    right -= probes[0][0].center if not takes_centre else 0
    own = found[0] * scale
    guess = (right.min(0) + right.max(0) - own.min(0) - own.max(0)) / 2
    fraction = np.where(np.ptp((own + 1e-3) % 1, axis=0) < 5e-3, -own[0].round(4) % 1, 0)
    if np.abs(guess).max() < 15 and np.all(np.abs(fraction - 0.5) > 0.4):
        offset = np.zeros(2)
    else:
        wanted = set(map(tuple, right.tolist()))
        tries = [np.round(guess - fraction) + fraction + d for d in product((0, -1, 1), repeat=2)]
        tries += [np.array(end) - own[0] for end in getattr(probes[0][0], "points", ())[:2]]
        offset = max(
            tries,
            key=lambda o: (
                len(wanted & set(Units(offset=o).pixels(own))) + 0.5 * (np.abs(o).max() <= 0.5)
            ),
        )
    units = Units(tuple(scale.tolist()), tuple(offset.tolist()))
    return reading._replace(units=units, from_centre=not takes_centre)


def likeness(task: Task, reading: Reading, probes: Probes) -> float:
    """From 0 to 1. For pixels: on the best probe, the share of the answer near the right one,
    or of that near the answer if less. For other tasks: the share of probes that pass."""
    shares = [0.0]
    for case, outcome in probes:
        with suppress(UnreadableError):
            answer = reading.answer(task, case, outcome)
            if not task.makes_pixels:
                shares[0] += (not (outcome.crash or task.judge(case, answer).fault)) / len(probes)
            elif answer and not (task.boundary(case) and _is_loose(answer, outcome)):
                two = list(answer)[:5000], list(task.reference(case))
                shares.append(min((to_points(a, b) < 1.5).mean() for a, b in (two, two[::-1])))
    return max(shares)


def _is_loose(pixels: set[Pixel], outcome: Outcome) -> bool:
    """A seed fill that ran wild has not seen our boundary, and one that skips has larger pixels."""
    return bool(outcome.crash) or not any((x + 1, y) in pixels for x, y in pixels)
