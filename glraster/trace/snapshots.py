"""Keeping a variable's value at each step, at a cost that does not grow with its size.

Small containers are copied. A long list is shared between steps like a stack of plates: only
what was put on or taken off is recorded. Large sets and dicts keep just their size, and large
arrays are not copied at all.
"""

from collections import deque
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

SMALL = 64  # items

_UNCHANGING = frozenset({int, float, bool, str, Fraction, tuple, frozenset, range, type(None)})

_CONTAINERS = (list, set, dict, deque)

Plate = tuple[Any, "Plate"] | None


class Summary(NamedTuple):
    """Stands for a container too large to copy."""

    kind: str
    size: int


class Pile:
    """A long list as it was at one step. `unstack(top)` gives its items, from the last."""

    __slots__ = ("_size", "_top", "_unstack")

    def __init__(self, top: Any, size: int, unstack: Callable[[Any], Iterator[Any]]) -> None:
        self._top, self._size, self._unstack = top, size, unstack

    def __len__(self) -> int:
        return self._size

    def __reversed__(self) -> Iterator[Any]:
        return self._unstack(self._top)

    def __iter__(self) -> Iterator[Any]:
        return reversed(list(reversed(self)))


def _unstack(plate: Plate) -> Iterator[Any]:
    while plate is not None:
        item, plate = plate
        yield item


class _PileWatch:
    """Follows one long list, which is taken to change at its end only."""

    def __init__(self, live: list[Any]) -> None:
        self.live = live
        self._plates: list[tuple[Any, Plate]] = []

    def look(self) -> Pile:
        live, plates = self.live, self._plates
        kept = min(len(live), len(plates))
        if kept and plates[0][0] is not live[0]:  # sorted, reversed or used as a queue
            kept = 0
        while kept and plates[kept - 1][0] is not live[kept - 1]:
            kept -= 1
        del plates[kept:]
        for item in live[kept:]:
            plates.append((item, plates[-1] if plates else None))
        return Pile(plates[-1], len(plates), _unstack)


class Camera:
    """Takes snapshots of a frame's variables."""

    def __init__(self) -> None:
        self._watches: dict[str, _PileWatch] = {}
        self._names: dict[tuple[str, ...], tuple[str, ...]] = {}

    def snap(self, variables: Mapping[str, Any]) -> tuple[tuple[str, ...], tuple[Any, ...]]:
        """Names and values. Steps with the same names share one tuple of them."""
        names = tuple(variables)
        values = [
            value if type(value) in _UNCHANGING else self._keep(name, value)
            for name, value in variables.items()
        ]
        return self._names.setdefault(names, names), tuple(values)

    def _keep(self, name: str, value: Any) -> Any:
        if not isinstance(value, list):
            return _copy(value)
        if len(value) <= SMALL:
            return value[:] if _UNCHANGING.issuperset(map(type, value)) else _copy(value)
        watch = self._watches.get(name)
        if watch is None or watch.live is not value:
            watch = self._watches[name] = _PileWatch(value)
        return watch.look()


def _copy(value: Any, depth: int = 2) -> Any:
    if isinstance(value, np.ndarray):
        return value.copy() if value.size <= SMALL else value
    if not isinstance(value, _CONTAINERS):
        return value
    if len(value) > SMALL or depth < 0:
        return Summary(type(value).__name__, len(value))
    if isinstance(value, set):
        return frozenset(value)
    if isinstance(value, dict):
        return {key: _copy(item, depth - 1) for key, item in value.items()}
    return [item if type(item) in _UNCHANGING else _copy(item, depth - 1) for item in value]
