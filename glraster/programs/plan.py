"""What to do with a program, and what came of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, NamedTuple, Protocol

from glraster.base.language import say

MOST_STATEMENTS = 20_000  # recorded with their variables in one run

# A channel's name, and its numbers. The channels:
#   drawn         a point handed to a graphics library
#   block         a small square that stands for a pixel
#   segment       a line that is left to the library, or a side of such a shape
#   printed       a pair of numbers in the program's output
#   helper NAME   the x and y that a function with no loop was called with
#   kept NAME     a point put into a global or a parameter; `local NAME` if into a local variable
#   cell NAME     the last two indices of an array's cell that was set
#   erased        any of the first three, if the screen was cleared afterwards
Stroke = Sequence[Any]


class Crash(NamedTuple):
    kind: str  # an exception's or a signal's name, or endless, input, unknown or compiler
    message: str
    line: int | None

    def __str__(self) -> str:
        if not self.line:
            return self.message
        return say("line {line}: {message}", line=self.line, message=self.message)


class Point(NamedTuple):
    x: float
    y: float


class Colour(NamedTuple):
    number: int  # in graphics.h
    rgb: tuple[int, int, int]


BACKGROUND, BOUNDARY, FILL = Colour(0, (0, 0, 0)), Colour(15, (255,) * 3), Colour(4, (255, 0, 0))


class Supplied(Enum):
    """An argument that is made where the program runs."""

    DEFAULT = "…"
    CANVAS = "<a canvas>"
    GRID = "<rows of cells>"
    PLOT = "<a function of x and y>"
    OUTPUT = "[]"


class Event(NamedTuple):
    """Something that the user does."""

    kind: str  # down, up or key
    code: int  # the button (left, middle, right) or the character
    x: int = 0  # from the window's top left
    y: int = 0


@dataclass(frozen=True, kw_only=True)
class Plan:
    function: str | None = None  # with none, the whole program is run
    arguments: Sequence[Any] = ()
    variables: Mapping[str, Any] = field(default_factory=dict)  # in place of the program's own
    style: str = "tuples"  # of points in Python; or lists, or vectors for arrays
    input: str | None = None  # with none, every prompt is answered with 1
    words: Sequence[str] = ()  # on its command line
    events: Sequence[Event] = ()
    boundary: Sequence[tuple[int, int]] = ()  # on the screen before it starts
    seconds: float = 0.5  # of processor time
    traced: bool = False
    first_statement: int = 0  # of those that are recorded besides the steps
    variation: int = 0  # which changed version runs, counted from 1


class Snapshot(NamedTuple):
    """The variables just after a statement."""

    number: int  # of statements before it
    line: int
    names: Sequence[str]
    values: Sequence[Any]
    strokes: int  # how many had been made
    may_end_step: bool


@dataclass(kw_only=True)
class Outcome:
    strokes: list[Stroke] = field(default_factory=list)
    output: str = ""
    returned: Any = None
    changed: list[Any] = field(default_factory=list)  # the arguments, afterwards
    crash: Crash | None = None
    stuck: bool = False  # it could not be interrupted, so its process was given up
    trouble: Crash | None = None  # in the top-level code, on the way to a function
    lines: Sequence[int] = ()  # that ran
    printed_at: int | None = None
    seconds: float = 0
    snapshots: list[Snapshot] = field(default_factory=list)
    calls: list[Any] = field(default_factory=list)  # a function, its variables, the strokes before
    to_mouse: Sequence[float] | None = None  # x and y times and plus, if it takes clicks
    size: Sequence[int] = (640, 480)  # of its window
    to_window: Sequence[float] = (1, 0, 1, 0)

    def points(self, channel: str) -> list[Sequence[float]]:
        return [stroke[1:] for stroke in self.strokes if stroke[0] == channel]

    def channels(self, *kinds: str) -> list[str]:
        """Those in use of these kinds, in that order."""
        used = dict.fromkeys(stroke[0] for stroke in self.strokes)
        return [name for kind in kinds for name in used if name.partition(" ")[0] == kind]


class Runner(Protocol):
    def run(self, plan: Plan) -> Outcome: ...

    def forget(self) -> None: ...

    def close(self) -> None: ...
