"""What an instrumented Python program calls, and its values as plain numbers."""

import itertools
import numbers
import sys
from collections.abc import Iterator, Mapping, Sequence
from types import FrameType
from typing import Any

from glraster.programs.plan import Plan
from glraster.programs.recording import Recording, Stop
from glraster.trace.sentences import say

MOST_ITEMS = 300_000  # in one answer
_SHORT = 8  # items, in a variable that is shown


def plain(value: Any, depth: int = 3) -> Any:
    """Any answer as numbers in lists."""
    if value is None or type(value) in (int, float, bool):
        return value if type(value) is not int or abs(value) < 1e18 else float("inf")
    if type(value) in (tuple, list) and depth and len(value) <= MOST_ITEMS:  # as most answers are
        return [plain(item, depth - 1) for item in value]
    if hasattr(type(value), "tolist"):
        return plain(value.tolist(), depth)
    if isinstance(value, numbers.Number) and not isinstance(value, complex):
        return float(value)  # type: ignore[arg-type]
    if not hasattr(type(value), "__iter__") and (point := _point(value)):
        return list(point)
    if isinstance(value, str | bytes) or not hasattr(type(value), "__iter__") or not depth:
        return value[:50] if isinstance(value, str) else f"a {type(value).__name__}"
    items = list(itertools.islice(value, MOST_ITEMS + 1))
    if len(items) > MOST_ITEMS:
        flood = say("it gives over {most:,} points; is there an endless loop?", most=MOST_ITEMS)
        raise Stop("endless", flood)
    return [plain(item, depth - 1) for item in items]


def _point(value: Any) -> tuple[float, float] | None:
    pair: Any
    if isinstance(value, tuple | list) or (getattr(type(value), "ndim", None) and value.ndim == 1):
        pair = value[:2] if 2 <= len(value) <= 3 else ()
    else:
        pair = getattr(value, "x", None), getattr(value, "y", None)
    if len(pair) == 2 and isinstance(pair[0], numbers.Real) and isinstance(pair[1], numbers.Real):
        return plain(pair[0]), plain(pair[1])
    return None


def _shown(value: Any) -> Any:
    """None, for what is no number and no list."""
    if isinstance(value, numbers.Real):
        return plain(value)
    if isinstance(value, tuple | list | set):
        small = len(value) <= _SHORT and not any(map(_is_deep, value))
        return plain(value, 2) if small else say("{count} items", count=len(value))
    return _point(value) if hasattr(value, "__dict__") and "x" in vars(value) else None


def _is_deep(item: Any) -> bool:
    return not isinstance(item, numbers.Real) and _point(item) is None


class Probe:
    def __init__(self) -> None:
        self.start(Recording(Plan()))

    def start(self, recording: Recording, variables: Mapping[str, Any] = {}) -> None:
        self.recording, self.variation = recording, recording.plan.variation
        self.lines: set[int] = set()
        self.last: tuple[FrameType, int] | None = None
        self._variables, self._traced, self._count = variables, recording.plan.traced, 0

    def done(self, line: int, may_end_step: bool, depth: int = 1) -> None:
        self.lines.add(line)
        if self._traced:
            self.last = sys._getframe(depth), line
            if self.recording.wants(self._count, may_end_step):
                self.snap(*self.last, may_end_step)
            self._count += 1

    def snap(self, frame: FrameType, line: int, may_end_step: bool) -> None:
        found = self.variables(frame)
        self.recording.snap(self._count, line, list(found), list(found.values()), may_end_step)

    def variables(self, frame: FrameType) -> dict[str, Any]:
        """Its own, and the globals that it names."""
        found = dict(frame.f_locals) if frame.f_locals is not frame.f_globals else {}
        named = (name for name in frame.f_code.co_names if not name.startswith(("GL", "__")))
        found |= {n: frame.f_globals[n] for n in named if n in frame.f_globals and n not in found}
        own = getattr(found.get("self"), "__dict__", {})
        found |= {name: value for name, value in own.items() if name not in found}
        return {
            name: shown for name, value in found.items() if (shown := _shown(value)) is not None
        }

    def enter(self, function: str, inputs: Sequence[str]) -> None:
        """The `inputs` may be globals that only its helpers name."""
        if self._traced:
            frame = sys._getframe(1)
            lists = {
                n: plain(v) for n, v in frame.f_locals.items() if type(v) is list and len(v) < 99
            }
            shared = {n: _shown(frame.f_globals[n]) for n in inputs if n in frame.f_globals}
            self.recording.enter(function, shared | self.variables(frame) | lists)

    # Inputs

    def gives(self, names: Sequence[str]) -> bool:
        return all(name in self._variables for name in names)

    def given(self, names: Sequence[str], *own: Any) -> list[Any]:
        values = [self._variables.get(name, value) for name, value in zip(names, own or names)]
        self.recording.given |= {name: plain(value) for name, value in zip(names, values)}
        return values

    # Points

    def helper(self, channel: str, x: Any, y: Any) -> None:
        self.keep(channel, "", (x, y))

    def cell(self, channel: str, x: Any, y: Any, value: Any) -> Any:
        self.keep(channel, "", (x, y))
        return value

    def keep(self, channel: str, axis: str, value: Any) -> Any:
        if axis and isinstance(value, numbers.Real):
            self.recording.keep(channel, axis, plain(value))
        elif point := _point(value):
            self.recording.note(channel, *point)
        return value

    def keep_all(self, channel: str, axis: str, values: Any) -> Any:
        if isinstance(values, Iterator):
            return (self.keep(channel, axis, value) for value in values)
        if isinstance(values, tuple | list | set) and not (axis == "" and _point(values)):
            for value in values:
                self.keep(channel, axis, value)
        return values

    def yielded(self, value: Any, line: int) -> Any:
        self.keep("local yield", "", value)
        self.done(line, True, depth=2)
        return value
