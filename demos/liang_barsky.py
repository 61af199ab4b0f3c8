"""Liang and Barsky's line clipping."""

from fractions import Fraction
from typing import Any

from glraster.demo import (
    Call,
    Dot,
    Figure,
    Label,
    Marks,
    Names,
    Panels,
    Reason,
    Segment,
    Step,
    Test,
    Tone,
    Why,
    paragraph,
    say,
    show,
    working,
)
from glraster.demo.marks import Mark
from glraster.geometry.line_clipping import Part, liang_barsky
from glraster.geometry.shapes import Box, Point
from glraster.kits.clipping import (
    BOUNDARIES,
    P_AND_Q,
    WINDOW_TONES,
    boundary_line,
    clipper_demo,
    p_and_q,
    result,
    window_symbols,
)

SIDES = tuple(BOUNDARIES)  # one for each step
STOPS = {"boundary": "if u1 > u2", "parallel": "# parallel"}


def at(step: Step, u: Fraction) -> Point:
    v = step.vars
    return v.x0 + u * v.dx, v.y0 + u * v.dy


def rejected(step: Step) -> bool:
    return step.last and step.run.trace.result is None


def part(step: Step) -> Part:
    return None if rejected(step) else (at(step, step.vars.u1), at(step, step.vars.u2))


def quotient(step: Step) -> Fraction | None:
    return Fraction(step.vars.q, step.vars.p) if step.vars.p else None


def interval_before(step: Step) -> Names:
    return step.previous.vars if step.index else Names(u1=0, u2=1)


def marks(step: Step) -> Marks:
    side = step.given.window[(0, 2, 1, 3)[step.index]]
    line = boundary_line(step.run.box, step.index // 2, side)
    yield Segment(*line, "no", dashed=True, bold=True)
    if (u := quotient(step)) is not None:
        yield Dot(at(step, u), "no", hollow=True)


def explain(step: Step) -> str:
    v, u = step.vars, quotient(step)
    before = interval_before(step)
    sums = "" if u is None else working("q/p", u, {"p": v.p, "q": v.q})
    named = {"u": sums, "exact": u, "u1": before.u1, "u2": before.u2}
    if v.p < 0:
        finding = say(
            "The line enters at u = {u}, so u1 = max({u1}, {exact}) = {new}.", **named, new=v.u1
        )
    elif v.p > 0:
        finding = say(
            "The line leaves at u = {u}, so u2 = min({u2}, {exact}) = {new}.", **named, new=v.u2
        )
    elif v.q < 0:
        finding = say("The line is parallel to it, and outside.")
    else:
        finding = say("The line is parallel to it, and inside.")
    return paragraph(
        say(BOUNDARIES[SIDES[step.index]]),
        p_and_q(step),
        finding,
        say("Now u1 > u2: the line leaves before it enters.") if v.u1 > v.u2 else "",
        result(step) if step.last else "",
    )


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    return {
        "boundary": SIDES[step.index],
        "p": v.p,
        "q": v.q,
        "q/p": quotient(step),
        "u1": v.u1,
        "u2": v.u2,
    }


def panels(step: Step) -> Panels:
    """The u axis. Each boundary's arrow points to the side that it allows."""
    v = step.vars
    marks: list[Mark] = [Segment((-0.4, 0), (1.4, 0), "guide", arrow=True)]
    for u in (0, 1):
        marks += [
            Segment((u, -0.1), (u, 0.1), "guide"),
            Label((u, -0.35), str(u), "guide", "below"),
        ]
    for i in range(step.index + 1):
        earlier = Step(step.run, i)
        if (exact := quotient(earlier)) is not None:
            x = min(max(float(exact), -0.35), 1.35)
            y = 0.3 + 0.3 * i
            way = 1 if earlier.vars.p < 0 else -1
            tone: Tone = "no" if i == step.index else "first"
            name = f"{step.run.worded(SIDES[i])} {show(exact)}"
            marks += [
                Segment((x, 0), (x, y), tone),
                Segment((x, y), (x + way * 0.07, y), tone, arrow=True),
                Label((x + way * 0.06, y), name, tone, "right" if way > 0 else "left"),
            ]
    marks.append(Segment((v.u1, 0), (v.u2, 0), "no" if rejected(step) else "yes", bold=True))
    for name, end in (("u1", v.u1), ("u2", v.u2)):
        marks += [Dot((end, 0), "yes"), Label((end, 0), name, "yes", "below")]
    yield Figure(
        say("The interval, on the u axis"), Box(-0.45, -1.1, 1.45, 1.35), marks, square=False
    )


def why(step: Step) -> Why:
    v, (p, q) = step.vars, P_AND_Q[step.index]
    before = interval_before(step)
    s = window_symbols(step.given)
    s |= {"x0": v.x0, "y0": v.y0, "x1": v.x1, "y1": v.y1, "Δx": v.dx, "Δy": v.dy}
    s |= {"p": v.p, "q": v.q, "u1": before.u1, "u2": before.u2, "u1′": v.u1, "u2′": v.u2}
    s |= {"start": at(step, v.u1), "end": at(step, v.u2)}
    if v.p < 0:
        narrowing = Reason(
            say("As $p < 0$, dividing turns it into $u ≥ q/p$: the line enters here."),
            "u1′ = max(u1, q/p)",
        )
    elif v.p > 0:
        narrowing = Reason(
            say("As $p > 0$, dividing turns it into $u ≤ q/p$: the line leaves here."),
            "u2′ = min(u2, q/p)",
        )
    else:
        narrowing = Reason(
            say(
                "As $p = 0$, the line is parallel to it: wholly inside if this holds, else wholly "
                "outside."
            ),
            Test("q ≥ 0", v.q >= 0),
        )
    tones: dict[str, Tone] = {"p": "no", "q": "no"}
    tones |= dict.fromkeys(("u1′", "u2′", "start", "end"), "yes")
    return Why(
        problem=say("Cohen–Sutherland may work out cuts that a later cut throws away."),
        idea=say(
            "Name each point of the line by one number $u$, from 0 at P0 to 1 at P1. Each "
            "boundary sets a lower or an upper limit on $u$. What all four allow is visible."
        ),
        steps=[
            Reason(
                say(
                    "The line's points are $(x0 + uΔx, y0 + uΔy)$. The part still visible runs "
                    "from $u1$ to $u2$, which start at 0 and 1."
                ),
                "Δx = x1 - x0",
                "Δy = y1 - y0",
            ),
            Reason(
                say(
                    "To be inside, a point needs $xmin ≤ x0 + uΔx ≤ xmax$, and likewise in $y$. "
                    "All four have the form $u·p ≤ q$. On the left, $p = -Δx$ and "
                    "$q = x0 - xmin$; on the right, $p = Δx$ and $q = xmax - x0$. In this step:"
                ),
                f"p = {p}",
                f"q = {q}",
            ),
            narrowing,
            Reason(
                say(
                    "The line is visible from its last entry to its first exit, if they come in "
                    "that order. If not, reject it."
                ),
                Test("u1′ ≤ u2′", v.u1 <= v.u2),
            ),
            Reason(
                say(
                    "After all four boundaries, turn the two numbers into points. So far they are:"
                ),
                "start = (x0 + u1′Δx, y0 + u1′Δy)",
                "end = (x0 + u2′Δx, y0 + u2′Δy)",
            ),
        ],
        cost=say("At most four divisions, and only the two final points are worked out."),
        pitfall=say(
            "A line parallel to a boundary has $p = 0$, so never divide first. Reject it if "
            "$q < 0$, and else skip that boundary."
        ),
        example="along-an-edge",
        symbols=s,
        tones=WINDOW_TONES | tones,
    )


demo = clipper_demo(
    lambda given: Call(liang_barsky, *given.points, given.window, stops=STOPS),
    part,
    title="Liang–Barsky",
    order=4,
    summary="Write the line as P0 + u (P1 - P0), and let each boundary narrow the interval of u.",
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: (step.vars.u1 > 0) + (step.vars.u2 < 1) - step.index / 9,
)

if __name__ == "__main__":
    demo.main()
