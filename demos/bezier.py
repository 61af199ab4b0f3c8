"""A Bézier curve by de Casteljau's construction."""

from math import comb
from typing import Any

import numpy as np

from glraster import InputError
from glraster.demo import (
    Call,
    Dot,
    Identity,
    Label,
    Marks,
    Names,
    Panels,
    Path,
    Points,
    Reason,
    Step,
    Table,
    Why,
    paragraph,
    say,
    say_n,
    show,
    working,
)
from glraster.demo.inputs import Parameter
from glraster.fast.curves import bezier_points
from glraster.kits.conics import TONES, control_polygon, curve_demo, floats, one_u
from glraster.raster.curves import bezier, bezier_chords, de_casteljau, mix

MOST_CUTS = 6_000_000


def call(given: Names) -> Call:
    cuts = bezier_chords(floats(given.points)) * comb(len(given.points), 2)
    if cuts > MOST_CUTS:
        raise InputError(
            say(
                "this curve takes {cuts:,} cuts, and this demo keeps at most {most:,}; use fewer "
                "points, or bring them closer",
                cuts=cuts,
                most=MOST_CUTS,
            )
        )
    stops = {"point": "yield from"}
    return Call(bezier, floats(given.points), stops=stops, helpers=[de_casteljau, mix])


def strip(given: Names) -> Any:
    points = floats(given.points)
    return bezier_points(points, np.linspace(0, 1, 3 * bezier_chords(points) + 1))


def marks(step: Step) -> Marks:
    levels, few = list(step.vars.levels), len(step.given.points) < 8
    for depth, level in enumerate(levels[1:]):
        tone = TONES[depth % len(TONES)]
        if len(level) == 1:
            yield Dot(level[0], "no")
            yield Label(level[0], f"C, u = {show(step.vars.u)}", "no", "below")
        else:
            yield Path(level, tone, bold=few)
            yield from (Dot(point, tone) for point in level if few)
        if len(level) == 2:
            yield from (Label(at, name, tone) for at, name in zip(level, "AB"))


def mixing(step: Step) -> str:
    """The first cut of the last round."""
    *_, (a, b, *_), (point, *_) = step.vars.levels
    return working("(1 - u)A + uB", point, {"u": step.vars.u, "A": a, "B": b})


def explain(step: Step) -> str:
    return paragraph(
        say(
            "Cut every leg at u = {u}, join the cuts, and repeat. The last leg, from A to B, gives "
            "{sums}.",
            u=step.vars.u,
            sums=mixing(step),
        ),
        say_n("That adds {n} pixel.", "That adds {n} pixels.", len(step.pixels)),
    )


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    return {"u": v.u, "x": v.point[0], "y": v.point[1], "new pixels": len(step.pixels)}


def explain_round(step: Step) -> str:
    named = {"round": step.index + 1, "u": step.vars.u, "sums": mixing(step)}
    if step.last:
        return say("Round {round} leaves the curve's point at u = {u}: {sums}.", **named)
    return say("Round {round} cuts every leg at u = {u}. The first, from A to B: {sums}.", **named)


def round_row(step: Step) -> dict[str, Any]:
    return {"round": step.index + 1, **{f"point {i}": p for i, p in enumerate(step.vars.points)}}


def panels(step: Step) -> Panels:
    rows = []
    for depth, level in enumerate(step.vars.levels):
        first = "  ".join(f"({float(x):.1f}, {float(y):.1f})" for x, y in level[:5])
        rows.append((depth, f"{first} …" if len(level) > 5 else first))
    yield Table(say("The construction at u = {u}", u=show(step.vars.u)), ["round", "points"], rows)


def bernstein(n: int) -> str:
    def power(base: str, exponent: int) -> str:
        return {0: "", 1: base}.get(exponent, f"{base}^{exponent}")

    factors = (
        (str(comb(n, i)) * (0 < i < n), power("(1 - u)", n - i), power("u", i), f"P{i}")
        for i in range(n + 1)
    )
    return " + ".join(" ".join(four) for four in factors)


def why(step: Step) -> Why:
    points, u, n = step.given.points, step.vars.u, len(step.given.points) - 1
    levels = de_casteljau(points, u)
    s: dict[str, Any] = {f"P{i}": point for i, point in enumerate(points[:6])} | {"u": u, "n": n}
    s |= {"Q0": levels[1][0], "A": levels[-2][0], "B": levels[-2][1], "C": levels[-1][0]}
    s |= {"cuts": sum(map(len, levels[1:]))}
    written_out: list[str | Identity] = []
    if n <= 3:
        written_out = [f"C = {bernstein(n)}"]
    elif n <= 5:  # too long with its numbers
        written_out = [Identity(f"C = {bernstein(n)}")]
    return Why(
        problem=say("How can a few points steer a smooth curve?"),
        idea=say(
            "Slide a point along each leg of the control polygon, as $u$ goes from 0 to 1. Join "
            "those points and do the same again. The last point left traces the curve."
        ),
        steps=[
            Reason(
                say(
                    "Go the fraction $u$ along a leg, which is a dashed segment, and cut it there."
                ),
                "Q0 = (1 - u)P0 + uP1",
            ),
            Reason(
                say(
                    "Do that on all $n$ legs. The cuts make a polygon with one leg fewer, so "
                    "repeat."
                ),
                "cuts = n(n + 1)/2",
            ),
            Reason(
                say("The last leg, from $A$ to $B$, touches the curve at its cut."),
                "C = (1 - u)A + uB",
            ),
            Reason(
                say(
                    "Multiplied out, $C$ is a weighted mean of all the control points. The "
                    "weights, the Bernstein polynomials, are never negative and add up to 1. So "
                    "the curve stays within a rubber band round the points."
                ),
                *written_out,
            ),
            Reason(
                say(
                    "To draw it, take $u$ in {count} equal steps, enough for the chords to hug "
                    "the curve. Follow each chord, and light the nearest pixel wherever it "
                    "crosses a row or a column.",
                    count=bezier_chords(floats(points)),
                )
            ),
        ],
        cost=say("About $n²/2$ mixes for each point of a curve of degree $n$."),
        pitfall=say(
            "Every control point pulls on the whole curve. With many of them, it follows none "
            "closely, and no part can be changed alone."
        ),
        example="degree-30",
        symbols=s,
        tones={"C": "no", "u": "no", "Q0": TONES[0], **dict.fromkeys("AB", TONES[(n - 2) % 4])},
    )


demo = curve_demo(
    strip,
    control_polygon,
    title="Bézier curve",
    order=4,
    summary="Cut the control polygon's legs at u, again and again, until one point is left.",
    inputs=[Points(2, 64, whole=False), Parameter("u")],
    examples={
        "cubic": {"points": "0,0 6,22 26,24 34,2"},
        "quadratic": {"points": "0,0 12,20 24,0"},
        "s-curve": {"points": "0,0 30,2 0,22 30,24"},
        "loop": {"points": "0,0 44,28 -14,28 30,0"},
        "cusp": {"points": "0,0 30,24 0,24 30,0"},
        "degree-30": {"points": [(10 * i, 150 * (i // 4 % 2) + 12 * (i % 2)) for i in range(31)]},
        "large": {"points": "0,0 300,1100 1500,-300 1800,900"},
    },
    call=call,
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    variant=one_u(
        lambda given: 1,
        call=lambda given: Call(
            de_casteljau, given.points, given.u, stops={"round": "levels.append"}, helpers=[mix]
        ),
        paint=lambda step: list(bezier(floats(step.given.points))),
        explain=explain_round,
        row=round_row,
    ),
    why=why,
    telling=lambda step: -abs(step.vars.u - 0.4) + step.last * (step.given.u != ()),
)

if __name__ == "__main__":
    demo.main()
