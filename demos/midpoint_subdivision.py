"""Line clipping by halving."""

from math import ceil, dist, log2
from typing import Any

from glraster.demo import (
    Call,
    Dot,
    Label,
    Marks,
    Names,
    Reason,
    Segment,
    Step,
    Why,
    paragraph,
    say,
)
from glraster.geometry.line_clipping import (
    Part,
    farthest_visible,
    midpoint_subdivision,
    outcode,
    share_a_side,
)
from glraster.geometry.shapes import Box, Point
from glraster.kits import clipping
from glraster.kits.clipping import approximately, clipper_demo, code, result
from glraster.trace.sentences import message

STOPS = {
    "reject": "# trivially",
    "drop far": "b = m",
    "keep far": "a = m",
    "P1": "q1 = farthest",
    "P0": "q0 = farthest",
    "miss": "# it passes",
    "accept": "return q0, q1",
}
ENDINGS = {
    "reject": message("Both ends are beyond one boundary."),
    "miss": message("Both searches ended outside, and the line passes the window by."),
    "accept": message("Both ends are found, to within half a pixel."),
}


def call(given: Names) -> Call:
    arguments = (*given.points, given.window)
    return Call(
        midpoint_subdivision, *arguments, stops=STOPS, helpers=[farthest_visible, share_a_side]
    )


def halving(step: Step) -> bool:
    return step.stop.endswith("far")


def part(step: Step) -> Part:
    if step.last:
        return step.run.trace.result
    p0 = step.given.points[0]
    found = [m.variables["q1"] for m in step.run.trace.steps[: step.index + 1] if m.stop == "P1"]
    if found and outcode(found[0], step.given.window):
        return None
    if halving(step):
        return (step.vars.b, found[0]) if found else (p0, step.vars.b)
    return getattr(step.vars, "q0", p0), found[0]


def marks(step: Step) -> Marks:
    if halving(step):
        v = step.vars
        yield Segment(v.a, v.b, "no", band=True)
        yield Dot(v.m, "no", hollow=True)
        for at, name in zip((*clipping.halved_ends(step), v.m), "ABM"):
            yield Label(at, name, "no", "left")


def end_found(step: Step) -> Point:
    """By the search that this step ends."""
    return step.vars.q1 if step.stop == "P1" else step.vars.q0


def explain(step: Step) -> str:
    if halving(step):
        return explain_halving(step)
    if step.stop in ("P0", "P1"):
        end = end_found(step)
        if outcode(end, step.given.window):
            return say("The search towards {end} found no visible point.", end=step.stop)
        return say(
            "Towards {end}, the search for the farthest visible point ends at {point}.",
            end=step.stop,
            point=approximately(end),
        )
    if step.stop == "accept" and searched_in_vain(step):
        grazes = say("Less than half a pixel is visible, too little to find: take a point nearby.")
        return paragraph(grazes, result(step, approximately))
    return paragraph(say(ENDINGS[step.stop]), result(step, approximately))


def searched_in_vain(step: Step) -> bool:
    ends = [m.variables[f"q{m.stop[1]}"] for m in step.run.trace.steps if m.stop in ("P0", "P1")]
    return any(outcode(end, step.given.window) for end in ends)


def explain_halving(step: Step) -> str:
    near, far = clipping.halved_ends(step)
    named = {
        "near": approximately(near),
        "far": approximately(far),
        "m": approximately(step.vars.m),
        "code": code(step.vars.m, step.given),
        "other": code(far, step.given),
    }
    middle = say("M = ({near} + {far})/2 = {m}, with the code {code}.", **named)
    if step.stop == "drop far":
        return paragraph(
            middle, say("It shares a bit with the far end's {other}: drop the far half.", **named)
        )
    return paragraph(
        middle, say("It shares no bit with the far end's {other}: go on in the far half.", **named)
    )


def row(step: Step) -> dict[str, Any]:
    point, action = None, step.stop
    if halving(step):
        point = step.vars.m
    elif step.stop in ("P0", "P1"):
        point, action = end_found(step), f"search to {step.stop} ends"
    return {
        "point": point and approximately(point),
        "code": point and code(point, step.given),
        "action": action,
    }


def why(step: Step) -> Why | None:
    if not halving(step):
        return None
    (near, far), m = clipping.halved_ends(step), step.vars.m
    s: dict[str, Any] = {name: tuple(map(float, at)) for name, at in zip("ABM", (near, far, m))}
    s |= {"length": dist(near, far), "n": ceil(log2(2 * dist(near, far)))}
    return Why(
        problem=say("An intersection takes a division, which early hardware did not have."),
        idea=say(
            "Halving is only an addition and a shift. So find the visible point farthest from each "
            "end by binary search, with the region codes to say which half to keep."
        ),
        steps=[
            Reason(
                say(
                    "Start with $A$ at P0 and $B$ at P1, and look for the visible point nearest "
                    "to $B$. If $B$ is inside, that is it. Else halve the stretch."
                ),
                "M = (A + B)/2",
            ),
            Reason(
                say(
                    "A code has a bit for each boundary that a point is beyond: top, bottom, "
                    "right, left. $M$ has {m}, and $B$ has {b}. If they share a bit, all from $M$ "
                    "to $B$ is invisible: move $B$ to $M$. If not, move $A$ to $M$.",
                    m=code(m, step.given),
                    b=code(far, step.given),
                )
            ),
            Reason(
                say(
                    "Stop when the stretch is half a pixel long, and take $A$. From here that "
                    "takes $n$ halvings."
                ),
                "length = |B - A|",
                "n = ⌈log2(2·length)⌉",
            ),
            Reason(say("Then search in the same way from the other end.")),
        ],
        cost=say(
            "About ten halvings for each end on a screen of a thousand pixels, and no division."
        ),
        pitfall=say(
            "Both ends and the midpoint can be outside while the line still crosses the window. "
            "Only a shared bit shows that a half is invisible."
        ),
        example="midpoint-outside",
        symbols=s,
        tones=dict.fromkeys("MAB", "no"),
    )


demo = clipper_demo(
    call,
    part,
    title="Midpoint subdivision",
    order=3,
    summary="Find the farthest visible point from each end by halving, with no other division.",
    approximate=True,
    guides=clipping.regions,
    focus=lambda step: Box.around([step.vars.m]).grown(4) if halving(step) else None,
    marks=marks,
    explain=explain,
    row=row,
    why=why,
    telling=lambda step: halving(step) - step.index / 99,
)

if __name__ == "__main__":
    demo.main()
