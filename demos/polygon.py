"""An outline or a polyline, edge by edge."""

from typing import Any

from glraster.base.errors import InputError
from glraster.demo import (
    Call,
    Choice,
    Demo,
    Marks,
    Names,
    NativeLines,
    Path,
    Points,
    Reason,
    Segment,
    Step,
    Why,
    paragraph,
    say,
    say_n,
)
from glraster.geometry.shapes import edges
from glraster.judging.lines import judge_edges
from glraster.raster.lines import LINES, polygon


def closed(given: Names) -> bool:
    return bool(given.shape == "closed")


def call(given: Names) -> Call:
    if closed(given) and len(given.points) < 3:
        raise InputError(
            say("a closed polygon needs at least 3 points, not 2; or use --shape open")
        )
    version = given.book.versions.get(given.algorithm)
    line = version.function if version else LINES[given.algorithm]
    helpers = [helper for helper in (line.loop, line.symmetry) if helper]
    arguments = (given.points, line, closed(given))
    return Call(polygon, *arguments, stops={"edge": "yield from"}, helpers=helpers, inner=polygon)


def marks(step: Step) -> Marks:
    yield Segment(step.vars.start, step.vars.end, "no", arrow=True, bold=True)


def explain(step: Step) -> str:
    v = step.vars
    drawn = say_n(
        "Edge {number}, from {start} to {end}, has {n} pixel.",
        "Edge {number}, from {start} to {end}, has {n} pixels.",
        len(v.pixels),
        number=step.index + 1,
        start=v.start,
        end=v.end,
    )
    shared = len(v.pixels) - len(v.new)
    again = say(
        "Earlier edges lit {shared} of them, which leaves {pixels} - {shared} = {new}.",
        pixels=len(v.pixels),
        shared=shared,
        new=len(v.new),
    )
    return paragraph(drawn, again if shared else "")


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    counts = {"pixels": len(v.pixels), "new": len(v.new)}
    return {"edge": step.index + 1, "from": v.start, "to": v.end, **counts}


def why(step: Step) -> Why:
    v = step.vars
    s = {"x0": v.x0, "y0": v.y0, "x1": v.x1, "y1": v.y1}
    s |= {"n": len(v.pixels), "shared": len(v.pixels) - len(v.new), "new": len(step.pixels)}
    s["before"], s["total"] = (len(step.run.picture(i)) for i in (step.index - 1, step.index))
    return Why(
        problem=say(
            "An outline is several lines that meet. How do they join without gap or overlap?"
        ),
        idea=say("Draw each edge with a line algorithm, and skip any pixel that is lit already."),
        steps=[
            Reason(
                say(
                    "An edge has a pixel for each step along its longer axis, and one more, as it "
                    "holds both its ends. It is drawn from its left end, whichever way the "
                    "outline runs."
                ),
                "n = max(|x1 - x0|, |y1 - y0|) + 1",
            ),
            Reason(
                say(
                    "So two edges share their vertex and there is no gap. At a sharp corner or a "
                    "crossing they share more. Those pixels are lit only once."
                ),
                "new = n - shared",
            ),
            Reason(
                say(
                    "Go on to the next vertex. In a closed outline, the last edge returns to the "
                    "first vertex. Count the pixels as you go."
                ),
                "total = before + new",
            ),
        ],
        cost=say("As much as its lines, and a record of what is lit."),
        pitfall=say(
            "A see-through colour drawn twice looks darker, and a pixel inverted twice vanishes. "
            "That is why OpenGL leaves out one end of every line."
        ),
        example="star",
        symbols=s,
        tones={"n": "no", "new": "focus"},
    )


demo = Demo(
    title="Polygon outline",
    topic="Lines",
    order=6,
    summary="Draw each edge with a line algorithm, and light a shared pixel only once.",
    inputs=[
        Points(2, closed=True),
        Choice("algorithm", sorted(LINES)),
        Choice("shape", ["closed", "open"]),
    ],
    examples={
        "textbook": {"points": "2,5 2,10 9,6 16,11 16,4 12,2 7,2"},
        "triangle": {"points": "0,0 14,3 5,10"},
        "star": {"points": "10,20 4,1 20,13 0,13 16,1"},
        "polyline": {"points": "0,0 4,9 9,2 13,7 20,4", "shape": "open"},
    },
    call=call,
    ideal=lambda given: [Path(given.points, closed=closed(given))],
    marks=marks,
    explain=explain,
    row=row,
    native=lambda given: NativeLines(
        given.points, "GL_LINE_LOOP" if closed(given) else "GL_LINE_STRIP"
    ),
    judge=lambda pair: judge_edges(edges(pair.given.points, closed(pair.given)), pair),
    why=why,
)

if __name__ == "__main__":
    demo.main()
