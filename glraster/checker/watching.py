"""A whole program as a demo, run as its user would run it."""

import re
import shlex
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from glraster.base.errors import InputError
from glraster.checker import roles, stepping
from glraster.checker.finding import jobs_in
from glraster.checker.reading import Reading
from glraster.checker.result import as_sentence
from glraster.checker.task import Case, Task
from glraster.checker.trying import Way, find_way
from glraster.demo import (
    Cause,
    Cell,
    Demo,
    Marks,
    Names,
    NativeFill,
    NativeLines,
    Pair,
    Panels,
    Step,
    Table,
)
from glraster.demo.inputs import Input
from glraster.demo.native import Native
from glraster.fast.curves import ellipse_points
from glraster.geometry.shapes import Box
from glraster.programs.pixels import along, what_is_drawn
from glraster.programs.plan import Event, Outcome, Plan
from glraster.programs.program import Program
from glraster.programs.tracing import pixels_by_stroke, trace_of
from glraster.raster.pixels import Pixel
from glraster.running.catalog import Entry
from glraster.trace.record import Trace
from glraster.trace.sentences import message, paragraph, say

SECONDS = 10  # of processor time

_CLICK = re.compile(
    r"(-?\d+)[,\s]+(-?\d+)(?:\s*to\s*(-?\d+)[,\s]+(-?\d+))?[,\s]*(left|middle|right)?"
)
_NATIVE: dict[str, Callable[[Case], Native]] = {
    "line": lambda case: NativeLines(case.points),
    "polygon": lambda case: NativeLines(case.points, "GL_LINE_LOOP"),
    "fill": lambda case: NativeFill(case.points),
    "circle": lambda c: NativeLines(
        ellipse_points(c.center, c.radius, c.radius).tolist(), "GL_LINE_STRIP"
    ),
    "ellipse": lambda c: NativeLines(
        ellipse_points(c.center, c.rx, c.ry).tolist(), "GL_LINE_STRIP"
    ),
}


class Text(Input):
    def parse(self, text: str) -> str:
        return text


class Clicks(Text):
    def parse(self, text: str) -> str:
        list(events_of(text))
        return text


def events_of(clicks: str) -> Iterator[Event]:
    """
    >>> [tuple(event) for event in events_of("1,2; 3,4 to 5,6 right")]
    [('down', 0, 1, 2), ('up', 0, 1, 2), ('down', 2, 3, 4), ('up', 2, 5, 6)]
    """
    for click in filter(None, map(str.strip, clicks.replace("，", ",").split(";"))):
        if not (found := _CLICK.fullmatch(click.lower())):
            raise InputError(
                say("{text} is no click; write X,Y or X,Y,right or X,Y to X,Y", text=repr(click))
            )
        button = ("left", "middle", "right").index(found[5] or "left")
        yield Event("down", button, int(found[1]), int(found[2]))
        yield Event("up", button, int(found[3] or found[1]), int(found[4] or found[2]))


class Shape(NamedTuple):
    """One use of a known algorithm in the run."""

    task: Task
    case: Case
    pixels: set[Pixel]


def demo_of(path: Path) -> Entry:
    try:
        jobs = [job for job in jobs_in(path) if job.task.name in _NATIVE and not job.skipped]
    except InputError:  # it answers no task, or else cannot be read, which the next line tells
        jobs = []
    program, ways = jobs[0].program if jobs else Program(path), list[Way]()
    if fault := program.fault:
        raise InputError(f"{path.name}, {fault}" if fault.line else f"{path.name}: {fault}")
    if not program.is_python and not program.outline.has_main:
        raise InputError(
            say("{file} has no main; `glraster check --show` steps its functions", file=path.name)
        )
    with program.keeping_runners():
        for job in jobs:
            with program.running() as runner:
                if isinstance(way := find_way(job, runner), Way):
                    ways.append(way)
    known: dict[str, Any] = {
        "reference": lambda given: [p for s in given.shapes for p in s.task.reference(s.case)],
        "native": lambda given: [_NATIVE[s.task.name](s.case) for s in given.shapes],
        "ideal": lambda given: [m for s in given.shapes[:40] for m in s.task.ideal(s.case)],
        "judge": _judge,
    }
    reads = re.search(r"input\s*\(|stdin|scanf|cin\s*>>", program.text)
    demo = Demo(
        title=path.name,
        topic=say("Your program"),
        summary=say("The program has not started. Saving its file runs it again."),
        inputs=[
            Text(message("input"), "", tucked=not reads),
            Clicks(message("click"), "", tucked=not re.search("mouse", program.text, re.I)),
            Text(message("keys"), "", tucked=True),
            Text(message("arguments"), "", tucked=True),
        ],
        examples={"as-it-is": {}},
        call=lambda given: _traced(program, ways, given),
        backdrop=lambda given: given.backdrop,
        marks=_marks,
        explain=_explain,
        row=stepping.row,
        panels=_output,
        frame=_frame,
        is_a_program=True,
        focus=lambda step: Box.around(step.pixels[:1]).grown(2) if step.pixels else None,
        telling=lambda step: step.last if step.given.outcome.crash else bool(step.pixels),
        **(known if ways else {}),
    )
    return Entry(path.stem, demo, path)


def _traced(program: Program, ways: list[Way], given: Names) -> Trace:
    """`given` gains what the demo's other functions need."""
    try:
        words = shlex.split(given.arguments)
    except ValueError as error:
        raise InputError(say("--arguments: {error}", error=str(error))) from None
    plan = Plan(
        input="".join(
            f"{line.strip()}\n" for line in re.split(r"\n|\\n|;", given.input) if given.input
        ),
        words=words,
        events=[*events_of(given.click), *(Event("key", ord(key)) for key in given.keys)],
        seconds=SECONDS,
        traced=True,
    )
    with program.running() as runner:
        given.outcome = outcome = runner.run(plan)
    drawn = what_is_drawn(outcome, helpers=not any(map(_helper_may_add_the_centre, ways)))
    given.drawn, by_stroke = drawn, pixels_by_stroke(outcome, drawn)
    lines = outcome.points("segment")[:500] * (drawn.channel != "segment")
    given.backdrop = [pixel for line in lines for pixel in along(line, drawn.on_screen)]
    given.shapes = list(_shapes(ways, outcome, by_stroke))
    verdicts = [shape.task.judge(shape.case, shape.pixels) for shape in given.shapes]
    given.extra = {pixel for verdict in verdicts for pixel in verdict.extra}
    given.missing = {pixel for verdict in verdicts for pixel in verdict.missing}
    return trace_of(program, plan, outcome, by_stroke)


def _helper_may_add_the_centre(way: Way) -> bool:
    return way.reading == Reading("drawn") and "cx" in way.binding.variables.values()


def _shapes(ways: list[Way], outcome: Outcome, by_stroke: list[list[Pixel]]) -> Iterator[Shape]:
    """Each call of a known function has the pixels from there to the next. With no such call, the
    whole run is one."""
    by_name = {w.binding.function.name: w for w in ways if w.binding.is_a_call}
    calls = [call for call in outcome.calls if call[0] in by_name]
    if not calls and (whole := next((way for way in ways if not way.binding.is_a_call), None)):
        by_name = {"": whole}
        calls = [call for call in outcome.calls if call[0] in by_name]
    for (name, variables, start), end in zip(calls, [call[2] for call in calls[1:]] + [None]):
        way, pixels = by_name[name], {p for some in by_stroke[start:end] for p in some}
        values = {role: variables.get(name) for name, role in way.roles().items()}
        if pixels and len(pixels) < 50_000 and (case := roles.case_of(way.task, values)):
            yield Shape(way.task, case, pixels)


def _judge(pair: Pair) -> Callable[[Pixel], Cause | None]:
    wrong = pair.given.extra | pair.given.missing
    judged = {pixel for shape in pair.given.shapes for pixel in shape.pixels}
    others = set(pair.hand.pixels()) - judged
    besides = Cause(message("besides"), say("The program draws this apart from the algorithm."))
    return lambda pixel: (
        None if pixel in wrong else besides if pixel in others else stepping.ALLOWED
    )


def _frame(step: Step) -> Box:
    """A program that takes clicks needs its whole window."""
    if not (to_mouse := step.given.outcome.to_mouse):
        return step.run.box
    (sx, ox, sy, oy), size = to_mouse, step.given.outcome.size
    corners = [((x - ox) / sx, (y - oy) / sy) for x, y in ((0, 0), size)]
    return Box.around(step.given.drawn.on_screen.exact(corners))


def _marks(step: Step) -> Marks:
    return [
        Cell(pixel, "no" if pixel in step.given.extra else "focus") for pixel in step.pixels[:8]
    ]


def _explain(step: Step) -> str:
    ending = ending_of(step.given.outcome, len(step.run.final)) if step.last else ""
    return paragraph(stepping.drawing(step, step.given.extra), ending)


def ending_of(outcome: Outcome, count: int) -> str:
    if crash := outcome.crash:
        advice = say("Type it into the input field, or give --input.")
        return paragraph(as_sentence(str(crash)), advice if crash.kind == "input" else "")
    drawn = say("The program has drawn {count:,} pixels.", count=count)
    advice = say("It takes clicks: click on the picture, or give --click.")
    return paragraph(drawn, advice if outcome.to_mouse else "")


def _output(step: Step) -> Panels:
    if lines := step.given.outcome.output.strip().expandtabs(4).splitlines():
        rows: list[list[Any]] = [[line[:70]] for line in lines[:2000]]
        yield Table(say("What it printed"), (), rows, [len(rows) - 1] * (len(rows) < 12))
