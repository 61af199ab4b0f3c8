"""Running a function under `sys.settrace`, and noting what it does."""

import dis
import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from types import CodeType, FrameType
from typing import Any, NamedTuple

from glraster.base.errors import InputError
from glraster.base.language import say
from glraster.base.memory import no_collecting
from glraster.trace.call import Call
from glraster.trace.listing import Listing
from glraster.trace.snapshots import Camera

Collector = tuple[CodeType, str]  # the variable in which a function gathers its pixels

MOST_LINES_A_STEP = 20_000  # kept for stepping by line; the rest of a longer step is skipped

# A generator's steps can be had without watching its statements, which makes it run up to twenty
# times slower. So its path is noted only for so many, or for a few if every turn takes the same.
_WATCHED, _WATCHED_IF_STRAIGHT = 50_000, 100
_CALL_COST = 2  # statements that a helper counts as, while it is not stepped into
_STEP_COST = 8  # a step takes as long to record as this many statements, and counts as many
_YIELD, _RESUME = dis.opmap["YIELD_VALUE"], dis.opmap["RESUME"]


class Moment(NamedTuple):
    """The state just after one statement."""

    row: int  # in the listing
    names: tuple[str, ...]
    values: tuple[Any, ...]
    produced: int  # how many items had come out by then
    stop: str = ""
    path: tuple[int, ...] = ()  # the rows run since the last step, by their latest turn

    @property
    def variables(self) -> dict[str, Any]:
        return {n: v for n, v in zip(self.names, self.values) if n.isidentifier() and n != "_"}


class CutOff(BaseException):
    """The run passed its limit. Not an Exception, so the traced code does not catch it."""


class _Enough(BaseException):
    """Every step that was asked for has been recorded."""


class Recorder:
    """One run. It keeps every step, or every statement of the steps in `detail`."""

    def __init__(
        self,
        call: Call,
        listing: Listing,
        limit: int,
        collector: Collector | None = None,
        detail: range = range(0),
    ) -> None:
        self.call, self.listing, self.limit = call, listing, limit
        self.collector, self.detail = collector, detail
        self.steps: list[Moment] = []
        self.lines: dict[int, list[Moment]] = {}
        self.produced: list[Any] = []
        self.result: Any = None
        self.error: BaseException | None = None
        self.lists: dict[Collector, Any] = {}  # what each frame's lists were when it ended
        self._stops = _find_stops(call, listing)
        self._yields = inspect.isgeneratorfunction(call.function)
        self._camera = Camera()
        self._running: dict[FrameType, int] = {}  # the statement that each frame is in
        self._last: tuple[FrameType, int] | None = None
        self._path: list[int] = []
        self._paths: dict[tuple[int, ...], tuple[int, ...]] = {}
        self._usual_paths: dict[int, tuple[int, ...]] = {}  # by the row that ends the step
        self._stepped_over: set[int] = set()  # by the ids of their code
        self._unwatched: list[Callable[..., Any]] = []  # those of them that loop, and so take long
        self._watched, self._straight = limit, False
        self.count = self._events = self._told = 0

    @no_collecting()
    def run(self, watch_lines: bool = False) -> "Recorder":
        if not (watch_lines or self.detail):
            self._watch_less()
        before = sys.gettrace()
        sys.settrace(self._on_call)
        with suppress(_Enough):
            try:
                self.result = self.call(self._unwatched)
                if inspect.isgenerator(self.result):
                    self._drain(self.result)
            except (Exception, CutOff, SystemExit) as error:
                self.error = error
            finally:
                sys.settrace(before)
            self._close()
        self._last, self._running = None, {}  # a frame holds us, and all its callers' variables
        return self

    def _watch_less(self) -> None:
        """Leave out what no step depends on: helpers that end none, and paths that are known."""
        if not (self._yields or self._stops):
            return
        roles = self.listing.roles
        ends = self._stops or {row for row in roles if roles[row].kind == "yield"}
        rows: set[int] = set()
        for function in self.call.listed:
            own = self.listing.rows_of(function)
            if function in self.call.helpers and own.isdisjoint(ends):
                self._stepped_over.add(id(function.__code__))
            else:
                rows |= own
        if len(self._stepped_over) == len(self.call.listed) - 1:  # so none can lead to a stop
            loops = {row for row in roles if roles[row].kind == "loop"}
            self._unwatched = [f for f in self.call.helpers if loops & self.listing.rows_of(f)]
        if not self._stops:
            self._straight = not any(
                r.in_branch and not r.kind for i, r in roles.items() if i in rows
            )
            self._watched = _WATCHED_IF_STRAIGHT if self._straight else _WATCHED

    def _drain(self, generator: Iterator[Any]) -> None:
        self.result = None
        # A lone generator can go unwatched up to the steps that are wanted.
        hurries = self.detail and not self.listing.rows_with("yield from")
        while True:
            try:
                self.produced.append(next(generator))
            except StopIteration as end:
                self.result = end.value
                return
            self._tick()
            if self._events > self._watched:
                sys.settrace(None)
            if not self._stops:
                frame = self._yielding_frame(generator)
                self._running.pop(frame, None)
                self._note(frame, self.listing.row(frame.f_code, frame.f_lineno), "")
                if hurries:
                    sys.settrace(self._on_call if self.count + 1 >= self.detail.start else None)

    def _yielding_frame(self, generator: Any) -> FrameType:
        while inspect.isgenerator(inner := generator.gi_yieldfrom):
            if not self.listing.follows(inner.gi_code):
                break
            generator = inner
        return generator.gi_frame

    def _tick(self) -> None:
        self._events += 1
        if self._events > self.limit:
            raise CutOff(say("it ran for too long; is there an endless loop?"))

    def _on_call(self, frame: FrameType, event: str, argument: Any) -> Any:
        code = frame.f_code
        if id(code) in self._stepped_over:
            self._events += _CALL_COST
            return None
        return self._on_event if self.listing.follows(code) else None

    def _on_event(self, frame: FrameType, event: str, argument: Any) -> Any:
        """Python reports a line before it runs, so a statement is over when the next begins."""
        if event == "line":
            self._tick()
            row = self.listing.row(frame.f_code, frame.f_lineno)
            done = self._running.get(frame, row)
            self._running[frame], self._last = row, (frame, row)
            if done != row and (done in self._stops or self.detail or self.collector):
                self._finish(frame, done)
            self._path.append(row)
        elif event == "return" and not _is_yielding(frame):
            self._note_lists(frame)
            if frame in self._running:
                self._finish(frame, self._running.pop(frame))
        return self._on_event

    def _note_lists(self, frame: FrameType) -> None:
        if not self._yields and not self._stops and self.collector is None:
            found = frame.f_locals.items()
            self.lists |= {(frame.f_code, n): v for n, v in found if isinstance(v, list)}

    def _finish(self, frame: FrameType, row: int) -> None:
        stop = self._stops.get(row)
        if self.collector is not None:
            code, name = self.collector
            if frame.f_code is code and isinstance(frame.f_locals.get(name), list):
                self.produced = frame.f_locals[name]
            if len(self.produced) > self._told:
                stop = ""
        if stop is not None or self.count in self.detail:
            self._note(frame, row, stop)

    def _note(self, frame: FrameType, row: int, stop: str | None) -> None:
        """Record a statement; with a `stop` it also ends a step."""
        if self.count in self.detail:
            lines = self.lines.setdefault(self.count, [])
            if stop is not None or len(lines) < MOST_LINES_A_STEP:
                lines.append(self._moment(frame, row, stop))
        elif not self.detail:
            self.steps.append(self._moment(frame, row, stop))
        if stop is not None:
            self.count, self._told = self.count + 1, len(self.produced)
            self._path.clear()
            self._events += _STEP_COST
            if self.detail and self.count >= self.detail.stop:
                raise _Enough

    def _moment(self, frame: FrameType, row: int, stop: str | None) -> Moment:
        names, values = self._camera.snap(frame.f_locals)
        path = () if stop is None else self._path_to(row)
        return Moment(row, names, values, len(self.produced), stop or "", path)

    def _path_to(self, row: int) -> tuple[int, ...]:
        if not self._path:
            return self._usual_paths.get(row, ()) if self._straight else ()
        if (path := tuple(self._path)) not in self._paths:  # which has only those with no row twice
            path = tuple(dict.fromkeys(reversed(path)))[::-1]
        self._usual_paths[row] = path = self._paths.setdefault(path, path)
        return path

    def _close(self) -> None:
        """End with a step for whatever came after the last one: more pixels, or a failure."""
        for frame in self._running:  # those that were cut off
            self._note_lists(frame)
        gathers = not self._yields and not self._stops
        if gathers and isinstance(self.result, list | tuple) and not self.produced:
            self.produced = list(self.result)
        unfinished = self.error or len(self.produced) > self._told or (gathers and not self.count)
        if unfinished and self._last is not None:
            self._note(*self._last, "end")


def _is_yielding(frame: FrameType) -> bool:
    """Python reports a generator's `yield` as a return too."""
    code = frame.f_code
    paused = (_YIELD, _RESUME)  # Python 3.13 has already moved on to the instruction after
    return bool(code.co_flags & inspect.CO_GENERATOR) and code.co_code[frame.f_lasti] in paused


def _find_stops(call: Call, listing: Listing) -> dict[int, str]:
    stops: dict[int, str] = {}
    for name, text in call.stops.items():
        rows = listing.rows_with(text, call.inner)
        if not rows:
            raise InputError(
                say(
                    "no statement of {name} contains {text}",
                    name=call.function.__name__,
                    text=repr(text),
                )
            )
        stops |= dict.fromkeys(rows, name)
    return stops
