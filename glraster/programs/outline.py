"""What a program's source holds, in terms that fit both languages."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from glraster.programs.plan import Crash

TOP = "<top>"  # Python's code outside any function
MAINS = ("main", "_tmain")  # where a C program starts


class Slot(NamedTuple):
    """A parameter or a variable."""

    name: str
    shape: str = "any"  # in C: number, point, numbers, points or other
    optional: bool = False  # it has a default
    changeable: bool = False  # in C: a pointer or a reference


class Piece(NamedTuple):
    """A simple statement or a condition, on one line."""

    line: int
    start: int  # in the line, in Python; in the file, in C
    text: str
    is_statement: bool


@dataclass(kw_only=True)
class Function:
    name: str  # a method's has its class and a dot before it
    line: int
    parameters: list[Slot] = field(default_factory=list)
    takes_more: bool = False  # *arguments
    loops: set[int] = field(default_factory=set)  # their first lines
    mentions: set[str] = field(default_factory=set)
    own: set[str] = field(default_factory=set)  # its local variables
    read: list[str] = field(default_factory=list)  # variables that it reads from the user
    written: list[str] = field(default_factory=list)  # and that it sets to plain numbers
    pieces: list[Piece] = field(default_factory=list)
    callable: bool = True  # from outside; not if it is nested or overloaded

    @property
    def short_name(self) -> str:
        return self.name.rpartition(".")[2]

    def takes(self, count: int) -> bool:
        least = sum(not slot.optional for slot in self.parameters)
        return least <= count and (self.takes_more or count <= len(self.parameters))


@dataclass(kw_only=True)
class Outline:
    functions: list[Function]
    globals: list[Slot] = field(default_factory=list)
    fault: Crash | None = None

    def named(self, name: str) -> Function | None:
        return next((f for f in reversed(self.functions) if name in (f.name, f.short_name)), None)

    @property
    def has_main(self) -> bool:
        return any(map(self.named, MAINS))

    @property
    def loops(self) -> set[int]:
        """Their first lines."""
        return {line for function in self.functions for line in function.loops}

    def reached_from(self, start: Function) -> list[Function]:
        """All that it may call, directly or not; itself, only if it is recursive."""
        found: dict[str, Function] = {}
        waiting = [start]
        while waiting:
            mentions = waiting.pop().mentions
            new = [f for f in self.functions if f.short_name in mentions and f.name not in found]
            found |= {f.name: f for f in new}
            waiting += new
        return list(found.values())

    def repeats(self, function: Function) -> bool:
        return bool(function.loops) or function.short_name in function.mentions

    @cached_property
    def helpers(self) -> set[str]:
        """Functions with no loop that a loop calls. No step ends in them, so that a step shows the
        loop's own variables."""
        looping = [f for f in self.functions if self.repeats(f)]
        return {g.name for f in looping for g in self.reached_from(f) if not self.repeats(g)}


class Hooks(NamedTuple):
    """Where a check may reach into a program."""

    functions: frozenset[str] = frozenset()  # to call
    variables: frozenset[str] = frozenset()  # to set
    variations: Sequence[tuple[Piece, str]] = ()  # other texts to try


def axis_of(name: str) -> tuple[str, str]:
    """The axis that a name speaks of, if any, and the rest of the name.

    >>> [axis_of(name) for name in ("x0", "yEnd", "start_x", "S.y", "wxmin", "max")]
    [('x', '0'), ('y', 'end'), ('x', 'start'), ('y', 's'), ('x', 'wmin'), ('', 'max')]
    """
    plain = re.sub(r"[\W_]", "", name.removeprefix("self.")).lower()
    if not re.search(r"(vertex|index|matrix|max|box|array|key|poly|boundary|ary)\d*$", plain) or (
        re.match(r"w?[xy]", plain)
    ):
        for pattern in (r"()([xy])(.*)", r"(.*)([xy])(\d*|min|max)"):
            if found := re.fullmatch(pattern, plain):
                return found[2], found[1] + found[3]
    return "", plain


def plotted(function: Function) -> tuple[str, str] | None:
    """The names of its x and y, if it has one of each among its parameters."""
    numbers = [slot.name for slot in function.parameters if slot.shape in ("any", "number")]
    xs, ys = ([name for name in numbers if axis_of(name)[0] == axis] for axis in "xy")
    return (xs[0], ys[0]) if len(xs) == len(ys) == 1 else None
