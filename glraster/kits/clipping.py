"""What the line clipping demos share."""

from collections.abc import Callable
from itertools import pairwise
from math import ceil, floor
from typing import Any

import glraster
from glraster.demo import (
    Call,
    Demo,
    Dot,
    Label,
    Marks,
    Names,
    NativeLines,
    Path,
    Points,
    Rectangle,
    Segment,
    Step,
    Table,
    Tone,
    say,
    show,
    working,
)
from glraster.demo.books import Version
from glraster.demo.native import Scissor
from glraster.geometry import line_clipping
from glraster.geometry.line_clipping import BOTTOM, CLIPPERS, LEFT, RIGHT, TOP, Part, outcode, ratio
from glraster.geometry.shapes import Box, Point, Real, Window
from glraster.judging.clipping import judge_clipped_line
from glraster.raster.pixels import Pixel, nearest
from glraster.trace.record import record
from glraster.trace.sentences import message

WINDOW = "20,30,200,200"
SMALL = "4,3,14,10"
EXAMPLES = {
    "textbook": ("50,250 150,10", WINDOW),
    "steep": ("0,0 100,300", WINDOW),
    "shallow": ("0,0 300,100", WINDOW),
    "small": ("0,1 18,12", SMALL),
    "inside": ("6,4 12,9", SMALL),
    "beyond-one-side": ("0,12 17,13", SMALL),
    "past-a-corner": ("0,8 7,14", SMALL),
    "through-a-corner": ("1,7 7,13", SMALL),
    "along-an-edge": ("0,10 18,10", SMALL),
    "midpoint-outside": ("1,4 45,12", SMALL),
    "window-of-no-area": ("0,1 18,12", "9,3,9,10"),
}


SIDES = {
    LEFT: message("left"),
    RIGHT: message("right"),
    BOTTOM: message("bottom"),
    TOP: message("top"),
}
COHEN_SUTHERLAND = Version(
    line_clipping.cohen_sutherland,
    helpers=[outcode, line_clipping.cut],
    facts={"order": tuple(SIDES)},
)
BOUNDARIES = {
    "left": message("Left boundary."),
    "right": message("Right boundary."),
    "bottom": message("Bottom boundary."),
    "top": message("Top boundary."),
}


def window_symbols(given: Names) -> dict[str, Any]:
    return dict(zip(("xmin", "ymin", "xmax", "ymax"), given.window))


WINDOW_TONES: dict[str, Tone] = dict.fromkeys(("xmin", "ymin", "xmax", "ymax"), "first")


def window_marks(given: Names) -> Marks:
    return [Path(Box(*given.window).corners(), "first", closed=True, bold=True)]


def boundary_line(box: Box, axis: int, at: Real) -> tuple[Point, Point]:
    """The ends of an upright (axis 0) or a level boundary, drawn right across a box."""
    if axis == 0:
        return (at, box.ymin), (at, box.ymax)
    return (box.xmin, at), (box.xmax, at)


def regions(given: Names) -> Marks:
    """The window's boundaries, drawn on, and each region's code: top, bottom, right, left."""
    window = Box(*given.window)
    box = Box.around(
        [*given.points, *window.grown(max(window.width, window.height, 4) * 0.3).corners()]
    )
    xs = [box.xmin, window.xmin, window.xmax, box.xmax]
    ys = [box.ymin, window.ymin, window.ymax, box.ymax]
    for axis, sides in enumerate((xs[1:3], ys[1:3])):
        yield from (Segment(*boundary_line(box, axis, at), "first", dashed=True) for at in sides)
    for left, right in pairwise(xs):
        for bottom, top in pairwise(ys):
            middle = ((left + right) / 2, (bottom + top) / 2)
            yield Label(middle, code(middle, given), "guide", "centre")
    yield from window_marks(given)


def window_outline(given: Names) -> list[Pixel]:
    """For a thumbnail: what is left makes no sense without its window."""
    return glraster.polygon(Box(*given.window).corners())


def scissor(window: Window) -> Scissor:
    """The pixels whose centres are in the window."""
    xmin, ymin, xmax, ymax = window
    return ceil(xmin), ceil(ymin), floor(xmax), floor(ymax)


def clipper_demo(
    call: Callable[[Names], Call],
    part: Callable[[Step], Part],
    marks: Callable[[Step], Marks],
    guides: Callable[[Names], Marks] = window_marks,
    approximate: bool = False,
    **parts: Any,
) -> Demo:
    """`part` gives the piece of the line that is still in question after a step."""

    def all_marks(step: Step) -> Marks:
        if piece := part(step):
            yield Segment(piece[0], piece[1], "yes", band=True)
            for end in piece:
                yield Dot(end, "yes", hollow=True)
                yield Label(end, approximately(end) if approximate else show(end), "yes", "right")
        yield from marks(step)

    def focus(step: Step) -> Box | None:
        """The end that has just moved."""
        before = part(step.previous) if step.index else step.given.points
        piece = part(step) or step.given.points
        end = next((new for new, old in zip(piece, before or piece) if new != old), piece[0])
        return Box.around([end]).grown(4)

    return Demo(
        topic="Clipping",
        inputs=[Points(2, 2, whole=False), Rectangle("window", whole=False)],
        examples={name: {"points": p, "window": w} for name, (p, w) in EXAMPLES.items()},
        cover="small",
        cover_backdrop=window_outline,
        call=call,
        paint=lambda step: pixels_along(step.given.points, part(step)),
        ideal=lambda given: [
            *guides(given),
            Segment(given.points[0], given.points[1], "guide", dashed=True),
        ],
        marks=all_marks,
        native=lambda given: NativeLines(given.points, scissor=scissor(given.window)),
        judge=lambda pair: judge_clipped_line(pair, approximate or not pair.native),
        rivals=list(CLIPPERS),
        work=work,
        focus=parts.pop("focus", focus),
        **parts,
    )


def pixels_along(line: tuple[Pixel, Pixel], part: Part) -> list[Pixel]:
    """The whole line's pixels between the ends of a part. Rounding those ends and drawing between
    them would tilt the line."""
    if part is None:
        return []
    start, end = sorted(line)
    major = int(abs(end[1] - start[1]) > abs(end[0] - start[0]))
    run, rise = end[major] - start[major], end[1 - major] - start[1 - major]
    low, high = sorted(point[major] for point in part)
    pixels = []
    for along in range(ceil(low), floor(high) + 1):
        across = start[1 - major] + (ratio(rise * (along - start[major]), run) if run else 0)
        # A tie goes straight on, as in Bresenham's line.
        beside = -nearest(-across) if rise > 0 else nearest(across)
        pixels.append((beside, along) if major else (along, beside))
    return pixels if run >= 0 else pixels[::-1]


def code(point: Point, given: Names) -> str:
    return f"{outcode(point, given.window):04b}"


def approximately(point: Point) -> str:
    return show((float(point[0]), float(point[1])))


def result(step: Step, shown: Callable[[Point], Any] = tuple) -> str:
    if part := step.run.trace.result:
        return say("The visible part is {a:~} to {b:~}.", a=shown(part[0]), b=shown(part[1]))
    return say("Nothing is visible.")


def cutting(start: Point, end: Point, axis: int, cut: Point) -> str:
    """How the point where a line meets an upright (axis 0) or a level boundary is found."""
    known, wanted = ("x", "y") if axis == 0 else ("y", "x")
    values = {"x0": start[0], "y0": start[1], "Δx": end[0] - start[0], "Δy": end[1] - start[1]}
    formula = f"{wanted}0 + Δ{wanted}({known} - {known}0)/Δ{known}"
    return say(
        "From (x0, y0) = {start} towards {end}, at {known} = {boundary}: {wanted} = {sums}.",
        start=start,
        end=end,
        known=known,
        boundary=cut[axis],
        wanted=wanted,
        sums=working(formula, cut[1 - axis], values | {known: cut[axis]}),
    )


def undecided(step: Step) -> str:
    """In Cohen–Sutherland, why a line is neither accepted nor rejected."""
    return say(
        "{c0:04b} AND {c1:04b} = 0000, but an end is outside.", c0=step.vars.c0, c1=step.vars.c1
    )


def cutting_order(given: Names) -> str:
    return ", ".join(say(SIDES[bit]) for bit in given.version.facts["order"])


P_AND_Q = (("-Δx", "x0 - xmin"), ("Δx", "xmax - x0"), ("-Δy", "y0 - ymin"), ("Δy", "ymax - y0"))


def p_and_q(step: Step) -> str:
    """In Liang–Barsky, where the steps are the boundaries: left, right, bottom and top."""
    v = step.vars
    p, q = P_AND_Q[step.index]
    values = {"Δx": v.dx, "Δy": v.dy, "x0": v.x0, "y0": v.y0}
    values |= window_symbols(step.given)
    return say("p = {p} and q = {q}.", p=working(p, v.p, values), q=working(q, v.q, values))


def halved_ends(step: Step) -> tuple[Point, Point]:
    """In midpoint subdivision, the near and the far end before this step's M replaced one."""
    v = step.vars
    kept = v.a if step.stop == "drop far" else v.b
    replaced = (2 * v.m[0] - kept[0], 2 * v.m[1] - kept[1])
    return (kept, replaced) if step.stop == "drop far" else (replaced, kept)


def work(given: Names) -> Table:
    """Each clipper is traced, and the statements that do these things are counted."""
    helpers: list[Any] = [outcode, line_clipping.cut, line_clipping.farthest_visible, ratio]
    stops = {"codes": "return code", "divisions": "return Fraction(a) /"}
    rows = []
    for name, clipper in CLIPPERS.items():
        trace = record(Call(clipper, *given.points, given.window, stops=stops, helpers=helpers))
        codes, divisions = (sum(s.stop == stop for s in trace.steps) for stop in stops)
        halves = name == "midpoint-subdivision"
        rows.append((name, codes, 0 if halves else divisions, divisions // 2 if halves else 0))
    return Table(say("Work on this line"), ["algorithm", "outcodes", "divisions", "halvings"], rows)
