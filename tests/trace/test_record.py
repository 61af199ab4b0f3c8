import gc
import sys
import tracemalloc
import weakref
from fractions import Fraction

import pytest

from glraster.base.memory import no_collecting
from glraster.raster import lines
from glraster.trace.branches import telling_rows
from glraster.trace.call import Call
from glraster.trace.record import record
from glraster.trace.recorder import CutOff, Recorder
from tests.support.pictures import run_demo


def values(trace, name):
    return [step.variables[name] for step in trace.steps]


def source(trace, step):
    return [trace.listing.rows[line.row].strip() for line in trace.lines(step)]


def test_the_worked_decision_variables():
    assert values(record(Call(lines.bresenham, 0, 0, 5, 2)), "p")[:5] == [-1, 3, -3, 1, -5]
    assert values(record(Call(lines.midpoint, 0, 0, 5, 2)), "d")[:5] == [1, -3, 3, -1, 5]
    assert values(record(Call(lines.bresenham_error, 0, 0, 5, 2)), "e")[0] == -5
    ys = [Fraction(y) for y in ("0", ".4", ".8", "1.2", "1.6", "2")]
    assert values(record(Call(lines.dda, 0, 0, 5, 2)), "y") == ys


def test_lines_follow_the_branch_taken_and_show_its_effect():
    trace = record(Call(lines.bresenham, 0, 0, 5, 2))
    assert source(trace, 2)[1:3] == ["y += 1", "p += 2 * dy - 2 * dx"]
    assert [line.variables["p"] for line in trace.lines(2)] == [3, 3, -3, -3, -3]


def test_every_steps_last_line_is_the_step():
    trace = record(Call(lines.bresenham, 0, 0, 100, 37))
    assert [trace.lines(i)[-1] for i in range(101)] == list(trace.steps)


def appends(n):
    scratch, result = [], []
    for i in range(n):
        scratch.append((9, 9))
        result.append([i, i * i])
    return result


def rebinds(n):
    result = []
    for i in range(n):
        result = [*result, [i, i * i]]
    return result


def delegates(n):
    def plot(out, x):
        out.append([x, x * x])

    found = []
    for i in range(n):
        plot(found, i)
    return found


@pytest.mark.parametrize("function", [appends, rebinds, delegates])
def test_a_function_that_returns_a_list_steps_by_pixel(function):
    trace = record(Call(function, 3))
    assert trace.produced == [[0, 0], [1, 1], [2, 4]]
    assert values(trace, "x" if function is delegates else "i") == [0, 1, 2]
    assert [step.produced for step in trace.steps] == [1, 2, 3]


def test_a_comprehension_is_one_step():
    def all_at_once(n):
        return [(i, 0) for i in range(n)]

    assert [step.produced for step in record(Call(all_at_once, 4)).steps] == [4]


def test_stops_and_helpers():
    call = Call(
        lines.polygon,
        [(0, 0), (4, 0), (0, 4)],
        stops={"edge": "yield from"},
        helpers=[lines.bresenham],
    )
    trace = record(call)
    assert [(step.stop, step.produced) for step in trace.steps] == [
        ("edge", 5),
        ("edge", 9),
        ("edge", 12),
    ]
    assert "p = 2 * dy - dx" in source(trace, 1)
    with pytest.raises(ValueError, match="no statement of polygon contains 'nonsense'"):
        record(Call(lines.polygon, [], stops={"x": "nonsense"}))


def test_an_exception_or_an_endless_loop_keeps_the_steps_before_it():
    def fails(endless):
        pixels = [(0, 0)]
        while endless:
            pixels.append((len(pixels), 0))
        return 1 / 0

    before = sys.gettrace()
    broken = record(Call(fails, False))
    assert isinstance(broken.error, ZeroDivisionError)
    assert broken.listing.rows[broken.steps[-1].row].strip() == "return 1 / 0"
    endless = record(Call(fails, True), limit=2000)
    assert isinstance(endless.error, CutOff)
    assert endless.produced[:3] == [(0, 0), (1, 0), (2, 0)]
    assert sys.gettrace() is before


def stacks(n):
    stack = []
    for i in range(n):
        stack += [(i, 0), (i, 1), (i, 2)]
        yield stack.pop()


def test_each_step_has_the_stack_as_it_was():
    trace = record(Call(stacks, 100))
    for i in (0, 31, 32, 99):
        assert list(trace.steps[i].variables["stack"]) == [
            (k, j) for k in range(i + 1) for j in (0, 1)
        ]


def test_memory_grows_with_the_steps_and_not_with_their_square():
    def peak(n):
        gc.collect()  # empties the free lists, which would hide allocations
        tracemalloc.start()
        record(Call(stacks, n))
        used = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return used

    assert peak(10_000) < 13 * peak(1_000)


@pytest.mark.parametrize(
    "words",
    [
        ("dda", "0,0", "300,70"),
        ("wu", "0,0", "200,70"),
        ("area-sampling", "0,0", "13,9", "13,0", "0,8"),
        ("seed-fill",),
        ("scanline-seed", "--shape", "open"),
        ("ray-casting",),
        ("bezier",),
    ],
)
def test_watching_less_highlights_what_watching_everything_does(words):
    run = run_demo(*words)
    whole = record(run.demo.call(run.given), limit=10**7)
    ahead = run.demo.looks_ahead
    assert [telling_rows(run.trace, i, ahead) for i in range(len(run))] == [
        telling_rows(whole, i, ahead) for i in range(len(whole.steps))
    ]


def test_a_stop_is_found_in_a_helper_of_a_helper():
    """The textbook's line is cut twice, so both its ends are coded three times."""
    assert run_demo("cohen-sutherland").work.rows == [
        ("cohen-sutherland", 6, 2, 0),
        ("midpoint-subdivision", 46, 0, 20),
        ("liang-barsky", 0, 4, 0),
    ]


def test_a_curve_of_too_many_cuts_is_refused_at_once(refused):
    zigzag = [f"{i},{4000 * (-1) ** i}" for i in range(64)]
    assert "at most 6,000,000" in refused("trace", "bezier", *zigzag)


def test_a_late_steps_statements_are_those_of_a_run_that_was_watched_throughout():
    call = Call(lines.bresenham, 0, 0, 100, 37)
    trace = record(call)
    watched = Recorder(call, trace.listing, 10**6, detail=range(101)).run().lines
    assert [trace.lines(i) for i in range(101)] == list(watched.values())


@pytest.mark.parametrize("name", ["look-at", "pipeline", "bresenham"])
def test_a_run_is_freed_as_soon_as_it_is_dropped(name):
    """In a drag there is a new one for every frame, and the collector comes too seldom."""
    with no_collecting():
        run = run_demo(name)
        run.trace.lines(1)
        alive = weakref.ref(run)
        del run
        assert alive() is None
