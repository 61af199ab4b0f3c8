"""A function's run as a list of steps. Stepping back is indexing into it."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from numbers import Real
from typing import Any

from glraster.trace.call import Call
from glraster.trace.listing import Listing
from glraster.trace.recorder import MOST_LINES_A_STEP, Collector, Moment, Recorder

LIMIT = 12_000_000  # statements in one run
_PAGE = 32  # steps whose statements are recorded in one go


@dataclass(frozen=True)
class Trace:
    listing: Listing
    steps: Sequence[Moment]
    lines: Callable[[int], Sequence[Moment]]  # the statements that lead up to a step, itself last
    produced: Sequence[Any] = ()  # all that was yielded or appended
    result: Any = None
    error: BaseException | None = None
    looped: bool = False  # whether each step is a long run of its own


def record(call: Call, limit: int | None = None, listing: Listing | None = None) -> Trace:
    """Run any plain function and keep its steps.

    Only the steps are kept at first. The statements between them are recorded when asked for, by
    running the function again, so it must do the same every time. Give a `limit` if it is not
    trusted to end: then every statement counts towards that.

    >>> from glraster.raster.lines import bresenham
    >>> trace = record(Call(bresenham, 0, 0, 5, 2))
    >>> [step.variables["p"] for step in trace.steps[:5]]
    [-1, 3, -3, 1, -5]
    >>> [trace.listing.rows[line.row].strip() for line in trace.lines(1)][-3:]
    ['p += 2 * dy', 'for x in range(x0, x1 + 1):', 'yield x, y']
    """
    source = listing or _listing(call.listed)
    watch_lines, limit = limit is not None, limit or LIMIT
    run = Recorder(call, source, limit).run(watch_lines)
    collector = None
    if not inspect.isgeneratorfunction(call.function) and (collector := _collector(run)):
        run = Recorder(call, source, limit, collector).run()

    statements = _statements(call, source, limit, collector)
    return Trace(
        source,
        run.steps,
        lambda i: statements(i) or [run.steps[i]],
        run.produced,
        run.result,
        run.error,
    )


def _statements(
    call: Call, listing: Listing, limit: int, collector: Collector | None = None
) -> Callable[[int], list[Moment]]:
    @lru_cache(maxsize=2)
    def page(first: int) -> dict[int, list[Moment]]:
        return Recorder(call, listing, limit, collector, range(first, first + _PAGE)).run().lines

    return lambda step: page(step - step % _PAGE).get(step, [])


def record_by_twin(call: Call, pixels: Any, variables: Callable[[int], Mapping[str, Any]]) -> Trace:
    """For a generator with very many steps, whose twin has found its pixels and can tell the
    `variables` that change from step to step. The rest is as in its own first step."""
    listing = _listing(call.listed)
    statements = _statements(call, listing, LIMIT)
    steps = _Steps(statements(0)[-1], len(pixels), variables) if len(pixels) else ()
    return Trace(listing, steps, statements, pixels)


class _Steps(Sequence[Moment]):
    def __init__(
        self, first: Moment, count: int, variables: Callable[[int], Mapping[str, Any]]
    ) -> None:
        self._first, self._numbers, self._variables = first, range(count), variables

    def __len__(self) -> int:
        return len(self._numbers)

    def __getitem__(self, index: Any) -> Any:
        step = self._numbers[index]
        values = dict(zip(self._first.names, self._first.values)) | dict(self._variables(step))
        return self._first._replace(values=tuple(values.values()), produced=step + 1)


@dataclass(frozen=True)
class Loop:
    """Work too large to trace whole: `count` steps, with a call of `function` for any one."""

    function: Callable[..., Any]
    count: int
    call: Callable[[int], Call]
    helpers: Sequence[Callable[..., Any]] = ()


def record_loop(loop: Loop) -> Trace:
    """Nothing runs until a step's statements are asked for, and then only that step."""
    listing = _listing((loop.function, *loop.helpers))
    end = Moment(listing.last_row_of(loop.function), (), (), 0)

    @lru_cache(maxsize=2)
    def lines(step: int) -> Sequence[Moment]:
        run = Recorder(loop.call(step), listing, 2 * MOST_LINES_A_STEP, detail=range(1)).run()
        return run.lines.get(0) or [end]

    return Trace(listing, [end] * loop.count, lines, looped=True)


@lru_cache(maxsize=128)
def _listing(functions: tuple[Callable[..., Any], ...]) -> Listing:
    return Listing.of_functions(functions)


def _collector(run: Recorder) -> Collector | None:
    """The variable that held the result or, if the run broke off, its longest list of pixels."""
    if run.error is None:
        return next((key for key, items in run.lists.items() if items is run.result), None)
    gathered = {
        key: items
        for key, items in run.lists.items()
        if items and is_pixel(items[-1]) and key[1] not in key[0].co_varnames[: key[0].co_argcount]
    }
    return max(gathered, key=lambda key: len(gathered[key]), default=None)


def is_pixel(item: Any) -> bool:
    try:
        return len(item) == 2 and all(isinstance(v, Real) for v in item)
    except TypeError:
        return False
