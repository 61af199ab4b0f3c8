"""Clipping points: four inequalities."""

from collections.abc import Sequence
from typing import Any

from glraster.demo import (
    Call,
    Cell,
    Demo,
    Marks,
    Names,
    NativeLines,
    Points,
    Reason,
    Rectangle,
    Segment,
    Step,
    Test,
    Why,
    paragraph,
    say,
    show,
)
from glraster.geometry.line_clipping import clip_points
from glraster.geometry.shapes import Point, Window
from glraster.judging.clipping import judge_clipped_points
from glraster.kits.clipping import (
    SMALL,
    WINDOW_TONES,
    boundary_line,
    scissor,
    window_marks,
    window_outline,
    window_symbols,
)
from glraster.raster.pixels import Pixels, nearest_pixel

NAMES = [("xmin", "x"), ("x", "xmax"), ("ymin", "y"), ("y", "ymax")]


def call(given: Names) -> Call:
    stops = {"out": "continue", "in": "yield"}
    if all(x % 1 == y % 1 == 0 for x, y in given.points):
        return Call(clip_points, given.points, given.window, stops=stops)
    return Call(plot, given.points, given.window, stops=stops, inner=clip_points)


def plot(points: Sequence[Point], window: Window) -> Pixels:
    for point in clip_points(points, window):
        yield nearest_pixel(point)


def inequalities(step: Step) -> list[tuple[Any, Any]]:
    v = step.vars
    return [(v.xmin, v.x), (v.x, v.xmax), (v.ymin, v.y), (v.y, v.ymax)]


def marks(step: Step) -> Marks:
    v, box = step.vars, step.run.box.grown(0.5)
    sides = [(0, v.xmin), (0, v.xmax), (1, v.ymin), (1, v.ymax)]
    lines = [boundary_line(box, axis, at) for axis, at in sides]
    yield from (Segment(*line, "no", bold=True) for line, holds in zip(lines, v.tests) if not holds)
    yield Cell(nearest_pixel((v.x, v.y)), "yes" if step.pixels else "no")


def explain(step: Step) -> str:
    v, pairs = step.vars, inequalities(step)
    if not all(v.tests):
        failed = ", ".join(
            say("{low} > {high}, as {a} > {b}", low=low, high=high, a=show(a), b=show(b))
            for (a, b), (low, high) in zip(pairs, NAMES)
            if a > b
        )
        return say("{point} is outside and is dropped: {tests}.", point=(v.x, v.y), tests=failed)
    kept = say(
        "{xmin} ≤ {x} ≤ {xmax} and {ymin} ≤ {y} ≤ {ymax}, so {point} is kept.",
        **vars(v),
        point=(v.x, v.y),
    )
    if any(a == b for a, b in pairs):
        return paragraph(kept, say("By convention, a point on the window's edge counts as inside."))
    return kept


def row(step: Step) -> dict[str, Any]:
    v, names = step.vars, map(" ≤ ".join, NAMES)
    return {
        "point": (v.x, v.y),
        **{n: "yes" if holds else "no" for n, holds in zip(names, v.tests)},
    }


def why(step: Step) -> Why:
    v = step.vars
    return Why(
        problem=say("Only what lies in the window is to be drawn. Is this point inside it?"),
        idea=say(
            "Each side of the window rules out all that is beyond it, so a point must pass four "
            "comparisons."
        ),
        steps=[
            Reason(
                say("It must be between the left and the right side."),
                Test("xmin ≤ x ≤ xmax", all(v.tests[:2])),
            ),
            Reason(
                say("It must be between the bottom and the top."),
                Test("ymin ≤ y ≤ ymax", all(v.tests[2:])),
            ),
            Reason(say("Keep it if both hold. Every other clipper is built on these comparisons.")),
        ],
        cost=say(
            "At most four comparisons. But clipping a line this way means working out all its "
            "pixels first."
        ),
        pitfall=say("Writing < for ≤ loses every point on the window's edge."),
        example="on-the-boundary",
        symbols=window_symbols(step.given) | {"x": v.x, "y": v.y},
        tones=WINDOW_TONES,
    )


demo = Demo(
    title="Point clipping",
    topic="Clipping",
    order=1,
    summary="A point is kept if xmin ≤ x ≤ xmax and ymin ≤ y ≤ ymax.",
    inputs=[Points(1, whole=False), Rectangle("window", whole=False)],
    examples={
        "scattered": {"points": "7,5 1,6 16,12 11,8 9,1 14,6 2,12 6,9", "window": SMALL},
        "on-the-boundary": {"points": "4,3 14,10 4,7 15,10 9,2", "window": SMALL},
        "window-of-no-area": {"points": "6,4 6,5 7,4", "window": "6,4,6,4"},
    },
    cover_backdrop=window_outline,
    call=call,
    ideal=window_marks,
    marks=marks,
    explain=explain,
    row=row,
    native=lambda given: NativeLines(given.points, "GL_POINTS", scissor=scissor(given.window)),
    judge=judge_clipped_points,
    why=why,
    telling=lambda step: sum(step.vars.tests) == 3,
    subject=lambda step: [nearest_pixel((step.vars.x, step.vars.y))],
)

if __name__ == "__main__":
    demo.main()
