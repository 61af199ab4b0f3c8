"""What a task is: cases to try, a judge of one answer, and mistakes that can be recognised."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from glraster.base.language import message, say
from glraster.demo.inputs import Input
from glraster.demo.marks import Marks
from glraster.demo.model import Names
from glraster.programs.plan import Crash, Outcome
from glraster.raster.pixels import Pixel

Case = Names  # the values of the task's inputs

MOVE = (7, 11)  # of a task's first probe, to make its last


class UnreadableError(Exception):
    """An answer is not of the kind that the task asks for."""


class Verdict(NamedTuple):
    fault: str = ""  # none if the answer is right
    extra: frozenset[Pixel] = frozenset()
    missing: frozenset[Pixel] = frozenset()
    remark: str = ""  # on a matter of convention


class Trial(NamedTuple):
    """One case, and what came of it. After a crash, `answer` is the pixels made until then."""

    case: Case
    answer: Any
    crash: Crash | None
    verdict: Verdict
    outcome: Outcome

    @property
    def failed(self) -> bool:
        return bool(self.verdict.fault)


class Mistake(NamedTuple):
    """`shows` is given the trials that failed and those that passed, and tells if they prove it."""

    name: str
    explanation: str
    shows: Callable[[list[Trial], list[Trial]], bool]


@dataclass(frozen=True, kw_only=True)
class Task:
    name: str
    signature: str
    brief: str  # what the function should do, for its starter file
    inputs: Sequence[Input]
    cases: Callable[[], Iterable[Case]]  # the smallest first
    probes: Sequence[Case] = ()  # a few ordinary ones; reading.py says what the last must be
    arguments: Callable[[Case], list[Any]]
    read: Callable[[Any], Any]  # from what was returned to what `judge` takes
    judge: Callable[[Case, Any], Verdict]
    reference: Callable[[Case], Any]  # a right answer, as `read` would give it
    pixels: Callable[[Any], Iterable[Pixel]] | None = None  # an answer as a picture
    ideal: Callable[[Case], Marks] = lambda case: ()
    lenient: Callable[[Case], str] = lambda case: ""  # why failing this case is only a remark
    is_negative: Callable[[Case], bool] = lambda case: False  # faults only there are a remark
    classes: Mapping[str, Callable[[Case], bool]] = field(default_factory=dict)  # widest first
    patterns: Mapping[str, Callable[[Case], bool]] = field(default_factory=dict)
    mistakes: Sequence[Mistake] = ()
    style: str = "tuples"  # of a plan
    boundary: Callable[[Case], Sequence[Pixel]] = lambda case: ()  # on the screen beforehand
    seconds: float = 0.5  # of processor time, for one case

    def is_basic(self, case: Case) -> bool:
        """Whether it is in the narrowest class, which every answer must get right."""
        return all(holds(case) for holds in list(self.classes.values())[-1:])

    @property
    def usual_case(self) -> Case:
        return next(iter(self.probes or self.cases()))

    @property
    def makes_pixels(self) -> bool:
        return self.pixels is set


def most(trials: Sequence[Trial], test: Callable[[Trial], Any], share: float = 0.8) -> bool:
    """Whether there are trials, and nearly all of them pass a test."""
    return bool(trials) and sum(bool(test(trial)) for trial in trials) >= share * len(trials)


def read_points(answer: Any) -> list[tuple[float, float]]:
    if not isinstance(answer, list):
        words = say("it gives {answer}, not a list of points", answer=brief(answer))
        forgot = say("it gives None, not a list of points; is a `return` missing?")
        raise UnreadableError(forgot if answer is None else words)
    for point in answer:
        is_pair = isinstance(point, list) and len(point) == 2
        if not (is_pair and is_number(point[0]) and is_number(point[1])):
            raise UnreadableError(
                say("it gives {answer} where a point (x, y) should be", answer=brief(point))
            )
    return [(x, y) for x, y in answer]


def read_pixels(answer: Any) -> set[Pixel]:
    points = read_points(answer)
    for x, y in points:
        if x % 1 or y % 1:
            raise UnreadableError(
                say("({x:g}, {y:g}) is no pixel: it has not been rounded", x=x, y=y)
            )
    return {(int(x), int(y)) for x, y in points}


def is_number(value: Any) -> bool:
    return type(value) in (int, float) and -1e9 < value < 1e9  # which NaN is not


def pixel_verdict(extra: Iterable[Pixel], missing: Iterable[Pixel]) -> Verdict:
    extra, missing = frozenset(extra), frozenset(missing)
    faults = []
    for pixels, words in (
        (extra, message("{pixel} should not be lit")),
        (missing, message("{pixel} is missing")),
    ):
        if pixels:
            fault, more = say(words, pixel=min(pixels)), len(pixels) - 1
            faults.append(
                say("{fault} (and {count:,} more)", fault=fault, count=more) if more else fault
            )
    return Verdict("; ".join(faults), extra, missing)


def brief(value: Any) -> str:
    return repr(value)[:50]


def with_moved(*cases: Case) -> list[Case]:
    """Probes, and after them the first one moved."""
    first = vars(cases[0]).copy()
    if "center" in first:
        first["center"] = (first["center"][0] + MOVE[0], first["center"][1] + MOVE[1])
    else:
        first["points"] = tuple((x + MOVE[0], y + MOVE[1]) for x, y in first["points"])
    return [*cases, Case(**first)]
