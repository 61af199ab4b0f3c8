"""Sutherland and Hodgman's polygon clipping."""

from collections.abc import Iterable
from math import ceil
from typing import Any

from glraster.api.arguments import limit_area
from glraster.demo import (
    Call,
    Demo,
    Dot,
    Label,
    Marks,
    Names,
    NativeFill,
    Panels,
    Path,
    Points,
    Reason,
    Rectangle,
    Segment,
    Step,
    Table,
    Test,
    Why,
    paragraph,
    say,
    show,
)
from glraster.demo.native import Scissor
from glraster.geometry.polygon_clipping import (
    Vertex,
    crossing,
    depth,
    exact_vertices,
    sutherland_hodgman,
    window_boundaries,
)
from glraster.geometry.shapes import Point, Window
from glraster.judging.clipping import judge_clipped_fill
from glraster.kits.clipping import (
    BOUNDARIES,
    SMALL,
    WINDOW,
    WINDOW_TONES,
    boundary_line,
    cutting,
    window_marks,
    window_outline,
    window_symbols,
)
from glraster.raster.pixels import Span
from glraster.raster.scanline import scanline
from glraster.trace.sentences import message

CASES = {
    (True, True): (
        "in → in",
        message("The edge from {s} to {p} stays on its inner side: keep its end."),
    ),
    (True, False): ("in → out", message("The edge from {s} to {p} leaves: keep its crossing.")),
    (False, False): (
        "out → out",
        message("The edge from {s} to {p} stays on its outer side: keep nothing."),
    ),
    (False, True): (
        "out → in",
        message("The edge from {s} to {p} enters: keep its crossing, and its end."),
    ),
}


def call(given: Names) -> Call:
    limit_area(given.points, 1_000_000, say("this demo"))
    arguments = (exact_vertices(given.points), tuple(window_boundaries(given.window).values()))
    return Call(
        sutherland_hodgman, *arguments, stops={"edge": "kept += new"}, helpers=[depth, crossing]
    )


def flat(vertices: Iterable[Vertex]) -> list[Point]:
    return [(x, y) for x, y, _ in vertices]


def side(step: Step) -> str:
    return next(
        n for n, b in window_boundaries(step.given.window).items() if b == step.vars.boundary
    )


def place(step: Step) -> int:
    """Which edge of the list going in this is."""
    steps, boundary = step.run.trace.steps, step.vars.boundary
    return sum(moment.variables["boundary"] == boundary for moment in steps[: step.index])


def paint(step: Step) -> list[Span]:
    """The polygon as the last finished boundary has left it."""
    v = step.vars
    polygon = flat(v.kept if place(step) == len(v.polygon) - 1 else v.polygon)
    return list(scanline(polygon)) if polygon else []


def marks(step: Step) -> Marks:
    v, box = step.vars, step.run.box
    a, b, c = v.boundary
    line = boundary_line(box, 0, -c * a) if a else boundary_line(box, 1, -c * b)
    yield Segment(*line, "no", dashed=True, bold=True)
    yield Path(flat(v.polygon), "ideal", closed=True)
    yield Path(flat(v.kept), "yes", closed=step.last, bold=True)
    yield Segment(v.s[:2], v.p[:2], "second", arrow=True, bold=True)
    yield from (Label(end[:2], name, "second", "right") for end, name in ((v.s, "S"), (v.p, "P")))
    yield from (Dot(point, "yes") for point in flat(v.new))


def case(step: Step) -> tuple[str, str]:
    return CASES[step.vars.ds >= 0, step.vars.dp >= 0]


def kept(step: Step) -> str:
    return " ".join(map(show, flat(step.vars.new)))


def explain(step: Step) -> str:
    v, boundary = step.vars, say(BOUNDARIES[side(step)])
    s, p = flat([v.s, v.p])
    if v.ds == 0 and v.dp < 0:
        words = say("The edge from {s} to {p} leaves right at its start: keep nothing.", s=s, p=p)
    elif v.dp == 0 and v.ds < 0:
        words = say("The edge from {s} to {p} ends right on it: keep that end alone.", s=s, p=p)
    else:
        words = say(case(step)[1], s=s, p=p)
    crosses = v.ds * v.dp < 0
    sums = cutting(s, p, int(v.boundary[0] == 0), flat(v.new)[0]) if crosses else ""
    return paragraph(boundary, words, sums)


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    return {
        "boundary": side(step),
        "S": v.s[:2],
        "P": v.p[:2],
        "case": case(step)[0],
        "output": kept(step),
    }


def panels(step: Step) -> Panels:
    v = step.vars
    yield Table(say("Before this boundary"), ["x", "y"], flat(v.polygon), [place(step)])
    yield Table(
        say("Kept so far"), ["x", "y"], flat(v.kept), range(len(v.kept) - len(v.new), len(v.kept))
    )


def half_open(window: Window) -> Scissor:
    """A fill leaves out its right and top edges, so GL's scissor does too."""
    xmin, ymin, xmax, ymax = map(ceil, window)
    return xmin, ymin, xmax - 1, ymax - 1


def why(step: Step) -> Why:
    v, (start, end) = step.vars, flat([step.vars.s, step.vars.p])
    s = window_symbols(step.given) | {"S": start, "P": end, "d_S": v.ds, "d_P": v.dp}
    s |= {"x_S": start[0], "y_S": start[1], "x_P": end[0], "y_P": end[1]}
    depth_of = {
        "left": "x_{0} - xmin",
        "right": "xmax - x_{0}",
        "bottom": "y_{0} - ymin",
        "top": "ymax - y_{0}",
    }[side(step)]
    crossings = []
    if v.ds * v.dp < 0:
        s |= {"t": v.ds / (v.ds - v.dp), "I": flat(v.new)[0]}
        crossings = ["t = d_S/(d_S - d_P)", "I = S + t(P - S)"]
    return Why(
        problem=say(
            "Clipping a polygon's edges one by one leaves loose lines, with nothing to fill."
        ),
        idea=say(
            "Cut the whole polygon along one boundary, and it is still a polygon. Do that four "
            "times, handing each result on to the next boundary."
        ),
        steps=[
            Reason(
                say(
                    "Take each edge from its start $S$ to its end $P$, beginning with the one "
                    "into the first vertex. $d$ is how far inside this boundary an end is, and is "
                    "negative outside."
                ),
                f"d_S = {depth_of.format('S')}",
                f"d_P = {depth_of.format('P')}",
            ),
            Reason(
                say(
                    "If the signs differ, the edge crosses the boundary a fraction $t$ of the way "
                    "along. Keep that point $I$."
                ),
                *crossings,
            ),
            Reason(
                say(
                    "Then keep the end $P$ if it is inside. The start $S$ was dealt with by the "
                    "edge before."
                ),
                Test("d_P ≥ 0", v.dp >= 0),
            ),
            Reason(
                say(
                    "The points kept, in order, are the polygon for the next boundary: left, "
                    "bottom, right, top."
                )
            ),
        ],
        cost=say(
            "Four passes over the vertices. The same loop clips to any convex window, and in 3D."
        ),
        pitfall=say(
            "If clipping splits a concave polygon, the pieces stay joined by extra edges along "
            "the boundary."
        ),
        example="concave",
        symbols=s,
        tones=WINDOW_TONES | {"S": "second", "P": "second", "I": "yes"},
    )


demo = Demo(
    title="Sutherland–Hodgman",
    topic="Clipping",
    order=5,
    summary="Clip the whole polygon against one boundary at a time: left, bottom, right, top.",
    inputs=[Points(3, 64, closed=True, whole=False), Rectangle("window", whole=False)],
    examples={
        "triangle": {"points": "1,5 17,1 11,13", "window": SMALL},
        "concave": {"points": "1,4 11,4 11,5 2,7 11,8 11,9 1,12", "window": SMALL},
        "large": {"points": "0,120 120,0 250,90 140,260", "window": WINDOW},
        "contains-the-window": {"points": "0,0 18,1 17,13 1,12", "window": SMALL},
        "misses-the-window": {"points": "0,6 6,13 0,13", "window": SMALL},
        "star": {"points": "9,14 3,0 19,9 -1,9 15,0", "window": SMALL},
        "window-of-no-area": {"points": "1,5 17,1 11,13", "window": "9,3,9,10"},
    },
    cover_backdrop=window_outline,
    call=call,
    paint=paint,
    ideal=lambda given: [
        *window_marks(given),
        Path(given.points, "guide", closed=True, dashed=True),
    ],
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    native=lambda given: NativeFill(given.points, scissor=half_open(given.window)),
    judge=judge_clipped_fill,
    why=why,
    telling=lambda step: len(step.vars.new) - step.index / 99,
)

if __name__ == "__main__":
    demo.main()
