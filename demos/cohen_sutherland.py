"""Cohen and Sutherland's line clipping."""

from typing import Any

from glraster.demo import (
    Call,
    Marks,
    Reason,
    Segment,
    Step,
    Test,
    Why,
    paragraph,
    say,
)
from glraster.geometry.line_clipping import BOTTOM, LEFT, RIGHT, TOP, Part
from glraster.geometry.shapes import Point
from glraster.kits.clipping import (
    COHEN_SUTHERLAND,
    SIDES,
    WINDOW_TONES,
    clipper_demo,
    cutting,
    cutting_order,
    regions,
    result,
    undecided,
    window_symbols,
)
from glraster.trace.sentences import message

STOPS = {"accept": "return p0, p1", "reject": "return None", "P0": "p0 = cut", "P1": "p1 = cut"}
CUTS = {
    LEFT: message("Cut {end} off at the left boundary."),
    RIGHT: message("Cut {end} off at the right boundary."),
    BOTTOM: message("Cut {end} off at the bottom boundary."),
    TOP: message("Cut {end} off at the top boundary."),
}


def part(step: Step) -> Part:
    return None if step.stop == "reject" else (step.vars.p0, step.vars.p1)


def side(step: Step) -> int:
    code = step.vars.c0 or step.vars.c1
    return next(bit for bit in step.version.facts["order"] if bit & code)


def ends_before(step: Step) -> tuple[Point, Point]:
    return (step.previous.vars.p0, step.previous.vars.p1) if step.index else step.given.points


def codes(step: Step) -> dict[str, str]:
    v = step.vars
    return {"c0": f"{v.c0:04b}", "c1": f"{v.c1:04b}", "both": f"{v.c0 & v.c1:04b}"}


def marks(step: Step) -> Marks:
    """The piece that this step throws away."""
    v, (p0, p1) = step.vars, ends_before(step)
    lost = {"P0": (p0, v.p0), "P1": (p1, v.p1), "reject": (p0, p1)}.get(step.stop)
    return [Segment(*lost, "no", dashed=True, bold=True)] if lost else []


def explain(step: Step) -> str:
    v = step.vars
    if step.stop == "accept":
        return paragraph(say("Both codes are 0000, so accept."), result(step))
    if step.stop == "reject":
        reject = say(
            "{c0} AND {c1} = {both}: both ends are beyond one boundary, so reject.", **codes(step)
        )
        return paragraph(reject, result(step))
    start, end = ends_before(step)[:: 1 if step.stop == "P0" else -1]
    order = say(
        "It is beyond two, and the convention is to take them in the order {order}.",
        order=cutting_order(step.given),
    )
    return paragraph(
        undecided(step),
        say(CUTS[side(step)], end=step.stop),
        order if (v.c0 or v.c1).bit_count() == 2 else "",
        cutting(start, end, int(side(step) in (BOTTOM, TOP)), v.p0 if step.stop == "P0" else v.p1),
    )


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    action = step.stop if step.last else f"cut {step.stop} {SIDES[side(step)]}"
    return {
        "code 0": f"{v.c0:04b}",
        "code 1": f"{v.c1:04b}",
        "action": action,
        "P0": v.p0,
        "P1": v.p1,
    }


def why(step: Step) -> Why:
    v, moving = step.vars, int(step.stop == "P1")
    (x0, y0), (x1, y1) = ends_before(step)[:: -1 if moving else 1]
    bits = v.c1 if moving else v.c0
    s = window_symbols(step.given) | {"x0": x0, "y0": y0, "x1": x1, "y1": y1}
    tests = {TOP: "y0 > ymax", BOTTOM: "y0 < ymin", RIGHT: "x0 > xmax", LEFT: "x0 < xmin"}
    cuts = []
    if not step.last:
        s["x"], s["y"] = v.p1 if moving else v.p0
        edge = {TOP: "ymax", BOTTOM: "ymin", RIGHT: "xmax", LEFT: "xmin"}[side(step)]
        if side(step) in (LEFT, RIGHT):
            cuts = [f"y = y0 + (y1 - y0)({edge} - x0)/(x1 - x0)"]
        else:
            cuts = [f"x = x0 + (x1 - x0)({edge} - y0)/(y1 - y0)"]
    return Why(
        problem=say(
            "Most lines are wholly inside the window or plainly outside. Why work out "
            "intersections for those?"
        ),
        idea=say(
            "The window's four boundaries cut the plane into nine regions. Give each end a code "
            "for its region, and the two codes settle the easy cases at once."
        ),
        steps=[
            Reason(
                say(
                    "An end $(x0, y0)$ gets a bit for each boundary that it is beyond: top, "
                    "bottom, right, left. For {end} they make {code}.",
                    end=f"P{moving}",
                    code=f"{bits:04b}",
                ),
                *(Test(test, bool(bits & bit)) for bit, test in tests.items()),
            ),
            Reason(
                say("If both codes are 0000, both ends are inside, and so is all between: accept.")
            ),
            Reason(
                say(
                    "If the codes share a bit, both ends are beyond the same boundary: reject. "
                    "They do unless their AND is 0000. Here {c0} AND {c1} = {both}.",
                    **codes(step),
                )
            ),
            Reason(
                say(
                    "Otherwise take P0 if it is outside, and else P1. Move it along the line to "
                    "the first boundary that it is beyond, in the order {order}. Similar "
                    "triangles give its other coordinate; $x$ and $y$ play the same parts.",
                    order=cutting_order(step.given),
                ),
                *cuts,
            ),
            Reason(
                say(
                    "Code the new end and start again. Each cut clears a bit for good, so four "
                    "cuts are enough."
                )
            ),
        ],
        cost=say(
            "Only comparisons for the easy lines. Each cut takes a division, and some cuts are "
            "wasted."
        ),
        pitfall=say(
            "A line that is neither accepted nor rejected need not cross the window. One that "
            "passes a corner is cut first, and rejected afterwards."
        ),
        example="past-a-corner",
        symbols=s,
        tones=WINDOW_TONES | {"x": "yes", "y": "yes"},
    )


demo = clipper_demo(
    lambda given: Call(
        given.version.function,
        *given.points,
        given.window,
        stops=STOPS,
        helpers=given.version.helpers,
    ),
    part,
    title="Cohen–Sutherland",
    order=2,
    summary=(
        "Code each end by its region: top 8, bottom 4, right 2, left 1. Accept, reject, or cut."
    ),
    version=COHEN_SUTHERLAND,
    guides=regions,
    marks=marks,
    explain=explain,
    row=row,
    why=why,
    telling=lambda step: -step.index,
)

if __name__ == "__main__":
    demo.main()
