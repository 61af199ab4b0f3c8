"""Where a decision variable stops being F at the midpoint.

In a right loop, the variable at the top of each turn is k·F(x + a, y + b), give or take a rounding,
for one k, a and b. If some turns keep to such a rule and others do not, the statement that only the
others run is at fault. If all keep to it but from a wrong start, the one that set the start is.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, product
from typing import Any, NamedTuple

from glraster.checker.finding import Job
from glraster.checker.task import Case, Trial
from glraster.programs.outline import axis_of
from glraster.programs.plan import Snapshot

Curve = Callable[[float, float], float]

_FACTORS = (1, 2, 4, -1, -2, -4)
_AHEAD = [(1, -0.5), (0.5, -1), (0, -0.5), (0.5, 0), (-0.5, 1), (-1, 0.5)]


class Drift(NamedTuple):
    line: int
    name: str


class Turn(NamedTuple):
    """Of a loop."""

    before: dict[str, Any]
    after: dict[str, Any]
    statements: Sequence[Snapshot]


def first_drift(job: Job, trial: Trial) -> Drift | None:
    snapshots, rows = trial.outcome.snapshots[:3000], job.program.text.split("\n")
    if not (curves := _curves(job.task.name, trial.case)):
        return None
    for loop in sorted(job.program.outline.loops):
        tops = [i for i, snapshot in enumerate(snapshots) if snapshot.line == loop]
        turns = [
            Turn(_variables(snapshots[i]), _variables(snapshots[j]), snapshots[i : j + 1])
            for i, j in pairwise(tops[:60])
        ]
        tests = " ".join(
            rows[s.line - 1]
            for t in turns
            for s in t.statements
            if re.search(r"\bif\b", rows[s.line - 1])
        )
        moving = [n for n in turns[0].before if any(_change(t, n) for t in turns)] if turns else []
        steps = [n for n in moving if all(abs(_change(t, n)) in (0, 1) for t in turns)]
        x, y = (next((n for n in steps if axis_of(n)[0] == axis), None) for axis in "xy")
        for name in (n for n in moving if n not in steps and re.search(rf"\b{n}\b", tests)):
            if x and y and (line := _blamed(turns, name, (x, y), curves, snapshots[: tops[0]])):
                return Drift(line, name)
    return None


def _curves(task: str, case: Case) -> list[Curve]:
    """F, for each place where the midpoint may lie."""
    if task.startswith("line"):
        (x0, y0), (x1, y1) = case.points
        dx, dy = x1 - x0, y1 - y0
        return [lambda x, y: dy * x - dx * y] * (min(dx, dy) > 0)  # others may be mirrored
    if task not in ("circle", "ellipse"):
        return []
    a, b = (1, 1) if task == "circle" else (case.rx**2, case.ry**2)
    c = case.radius**2 if task == "circle" else a * b
    return [lambda x, y, i=i, j=j: b * (x + i) ** 2 + a * (y + j) ** 2 - c for i, j in _AHEAD]  # type: ignore[misc]


def _variables(snapshot: Snapshot) -> dict[str, Any]:
    return {n: v for n, v in zip(snapshot.names, snapshot.values) if type(v) in (int, float)}


def _change(turn: Turn, name: str) -> float:
    return turn.after.get(name, 0) - turn.before.get(name, 0)


def _setting(statements: Sequence[Snapshot], name: str) -> Iterator[int]:
    for before, after in pairwise(statements):
        if _variables(before).get(name) != _variables(after).get(name):
            yield after.line


def _blamed(
    turns: list[Turn],
    name: str,
    xy: tuple[str, str],
    curves: list[Curve],
    start: Sequence[Snapshot],
) -> int | None:
    blamed, starts, began_well = set[int](), list[bool](), False
    for k, f in product(_FACTORS, curves):
        offs = [
            [v.get(name, 0) - k * f(v.get(xy[0], 0), v.get(xy[1], 0)) for v in turn[:2]]
            for turn in turns
        ]
        kept = [abs(before - after) < 0.01 for before, after in offs]
        began_well |= len(curves) > 1 and abs(offs[0][0]) <= abs(k) / 4 + 0.5
        if all(kept):
            starts.append(len(curves) == 1 or abs(offs[0][0]) <= abs(k))
        elif sum(kept) >= 2:
            good, bad = set[int](), set[int]()
            for turn, is_kept in zip(turns, kept):
                (good if is_kept else bad).update(_setting(turn.statements, name))
            if len(bad - good) == 1:
                blamed |= bad - good
    if starts:
        # If the start fits one rule and the turns another, the first turn is where they part.
        setting = list(_setting(turns[0].statements if began_well else start, name))
        return setting[-1] if setting and not any(starts) else None
    return blamed.pop() if len(blamed) == 1 else None
