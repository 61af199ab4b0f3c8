"""Wu's antialiased line."""

from typing import Any

import glraster
from glraster.demo import (
    Area,
    Cell,
    Dot,
    Figure,
    Identity,
    Label,
    Marks,
    NativeLines,
    Panels,
    Path,
    Reason,
    Segment,
    Step,
    Why,
    paragraph,
    say,
    show,
)
from glraster.demo.books import Version
from glraster.demo.marks import Mark
from glraster.geometry.shapes import Box
from glraster.judging.coverage import judge_wu
from glraster.kits.antialiasing import true_size
from glraster.kits.lines import is_steep, loop_demo, loop_symbols, opening, traded_roles
from glraster.raster.antialiasing import wu_line


def placed(step: Step, across: Any) -> tuple[Any, Any]:
    """A point of this step's column, with x and y back in their own roles."""
    return (across, step.vars.x) if is_steep(step.given) else (step.vars.x, across)


def crossing(step: Step) -> tuple[Any, Any]:
    return placed(step, step.vars.low + step.vars.f)


def pair(step: Step) -> list[tuple[int, int, Any]]:
    """The two pixels, each with its level."""
    v = step.vars
    return [(*placed(step, v.low), 1 - v.f), (*placed(step, v.low + 1), v.f)]


def marks(step: Step) -> Marks:
    yield from (Cell(pixel, "no") for pixel in step.pixels)
    yield Segment(pair(step)[0][:2], crossing(step), "no", bold=True)
    yield Label(placed(step, step.vars.low + step.vars.f / 2), "f", "no", "right", zoom=2)
    yield from (Dot(pixel, "no", hollow=True) for pixel in step.pixels)
    yield Dot(crossing(step), "ideal")


def explain(step: Step) -> str:
    v = step.vars
    named = {"axis": "x" if is_steep(step.given) else "y", "at": v.low + v.f, "low": v.low}
    first, second = (pixel[:2] for pixel in pair(step))
    if v.f:
        finding = say(
            "The line is at {axis} = {at:~}, so f = {at} - {low} = {f}. So {second} gets f, and "
            "{first} gets 1 - f = 1 - {f} = {rest:~}.",
            **named,
            f=v.f,
            rest=1 - v.f,
            first=first,
            second=second,
        )
    else:
        finding = say(
            "The line is at {axis} = {at}, right on the centre of {first}, which gets it all.",
            **named,
            first=first,
        )
    return paragraph(opening(step), finding)


def row(step: Step) -> dict[str, Any]:
    f, (first, second) = step.vars.f, (pixel[:2] for pixel in pair(step))
    return {"line at": crossing(step), "first": first, "1 - f": 1 - f, "second": second, "f": f}


def panels(step: Step) -> Panels:
    two = pair(step)
    marks: list[Mark] = []
    for x, y, level in two:
        square = Box(x, y, x, y).grown(0.5).corners()
        marks += [Area(square, "first")] * round(8 * level) + [Path(square, "focus", closed=True)]
        marks.append(Label((x, y), show(level), "ideal", "centre"))
    marks += [Segment(*step.given.points), Dot(crossing(step), "no")]
    yield Figure(say("The two pixels"), Box.around(two).grown(0.55), marks)
    yield true_size(step, glraster.line(*step.given.points))


def why(step: Step) -> Why | None:
    v = step.vars
    s = loop_symbols(step) | {"x": v.x, "y": v.low + v.f, "row": v.low, "f": v.f}
    s |= {"k": v.gradient, "lower": 1 - v.f, "upper": v.f}
    if not s["Δx"]:
        return None
    return Why(
        problem=say("With each pixel either on or off, a slanted line is a staircase."),
        idea=say(
            "In each column, light both pixels that the line runs between, and give more to the "
            "nearer. The eye then sees the line where it really is."
        ),
        steps=[
            Reason(
                paragraph(
                    say(
                        "Follow the line's exact height, which rises by the slope $k$ in each "
                        "column. For a line steeper than 45°, let $x$ and $y$ trade roles."
                    ),
                    traded_roles(step),
                ),
                "k = Δy/Δx",
                "y = y0 + k(x - x0)",
            ),
            Reason(
                say("Split it into a row and the fraction above that."), "row = ⌊y⌋", "f = y - row"
            ),
            Reason(
                say("Each pixel gets 1 minus the vertical distance from its centre to the line."),
                "lower = 1 - f",
                "upper = f",
            ),
            Reason(
                say(
                    "So every column has the same light in all, and its centre of weight is on "
                    "the line."
                ),
                Identity("lower + upper = 1"),
                "y = lower·row + upper·(row + 1)",
            ),
        ],
        cost=say("One addition a column, and two pixels in place of one."),
        pitfall=say(
            "A diagonal is $√(2)$ times as long as a level line over the same columns, but gets "
            "no more light. So it looks fainter than a level line, and is not smoothed at all."
        ),
        example="diagonal",
        symbols=s,
        tones={"f": "no", "lower": "no", "upper": "no"},
    )


demo = loop_demo(
    Version(wu_line, stops={"pair": "y += gradient"}),
    title="Wu's line",
    topic="Antialiasing",
    order=4,
    cover="falling",
    summary=(
        "In each column, share the intensity between the two pixels that the line runs between."
    ),
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    native=lambda given: NativeLines(given.points, smooth=True),
    judge=lambda both: judge_wu(both.given.points, both),
    rivals=(),
    why=why,
)

if __name__ == "__main__":
    demo.main()
