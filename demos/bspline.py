"""A cubic B-spline by the de Boor–Cox recursion."""

from functools import lru_cache
from typing import Any

import numpy as np

from glraster.demo import (
    Call,
    Choice,
    Dot,
    Figure,
    Identity,
    Label,
    Marks,
    Names,
    Panels,
    Path,
    Points,
    Reason,
    Segment,
    Step,
    Test,
    Why,
    paragraph,
    say,
    show,
)
from glraster.demo.inputs import Parameter
from glraster.demo.marks import Mark
from glraster.fast.curves import bspline_points
from glraster.geometry.shapes import Box
from glraster.kits.conics import TONES, control_polygon, curve_demo, floats, one_u
from glraster.raster.curves import (
    Knots,
    basis,
    blend,
    bspline,
    bspline_point,
    bspline_samples,
    knot_vector,
    share,
)


def is_clamped(given: Names) -> bool:
    return bool(given.knots == "clamped")


def knots_of(given: Names) -> Knots:
    return knot_vector(len(given.points), is_clamped(given))


def call(given: Names) -> Call:
    stops = {"point": "yield from"}
    return Call(bspline, floats(given.points), is_clamped(given), stops=stops, helpers=[basis])


def strip(given: Names) -> Any:
    coarse = [u for _, u in bspline_samples(floats(given.points), is_clamped(given))]
    fine = np.interp(np.arange(3 * len(coarse) - 2) / 3, np.arange(len(coarse)), coarse)
    return bspline_points(given.points, knots_of(given), fine)


def in_control(step: Step) -> dict[int, float]:
    """The four points' numbers, and their weights."""
    v = step.vars
    return {i: basis(i, 3, v.span, v.u, v.knots) for i in range(v.span - 3, v.span + 1)}


def marks(step: Step) -> Marks:
    points, weights = step.given.points, in_control(step)
    point = blend([points[i] for i in weights], list(weights.values()))
    yield Path([points[i] for i in weights], "focus", bold=True)
    for i, weight in weights.items():
        yield Segment(point, points[i], TONES[i % 4], dashed=True)
        yield Label(points[i], f"{float(weight):.2f}", TONES[i % 4], "right")
    yield Dot(point, "no")


def explain(step: Step) -> str:
    v = step.vars
    return say(
        "At u = {u} only P{first} to P{last} have any weight. They give {terms} ≈ {point}.",
        u=v.u,
        first=v.span - 3,
        last=v.span,
        terms=" + ".join(f"{show(w)}·{show(v.points[i])}" for i, w in zip(v.four, v.weights)),
        point=v.point,
    )


def explain_term(step: Step) -> str:
    v = step.vars
    before = (step.previous.vars.x, step.previous.vars.y) if step.index else (0, 0)
    term = say(
        "So at u = {u}, P{i} has the weight {weight:~}. The sum is {before} + {weight}·{point} = "
        "{after:~}.",
        u=v.u,
        i=v.i,
        weight=v.weight,
        before=before,
        point=v.points[v.i],
        after=(v.x, v.y),
    )
    t = v.knots
    first, second = (basis(i, 2, v.span, v.u, t) for i in (v.i, v.i + 1))
    recursion = say(
        "Two weights of degree 2, each times its ramp, give {rise}·{first} + {fall}·{second} = "
        "{weight}.",
        rise=share(v.u - t[v.i], t[v.i + 3] - t[v.i]),
        first=first,
        fall=share(t[v.i + 4] - v.u, t[v.i + 4] - t[v.i + 1]),
        second=second,
        weight=v.weight,
    )
    return paragraph(recursion, term, say("That is the curve's point.") if step.last else "")


def term_row(step: Step) -> dict[str, Any]:
    v = step.vars
    return {"point": f"P{v.i}", "at": v.points[v.i], "weight": v.weight, "sum": (v.x, v.y)}


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    control = f"P{v.span - 3}–P{v.span}"
    return {
        "u": v.u,
        "points": control,
        "x": v.point[0],
        "y": v.point[1],
        "weights": tuple(v.weights),
    }


@lru_cache(maxsize=8)
def basis_curves(knots: tuple[int, ...], first: int, last: int) -> list[Mark]:
    """The basis functions over the knot spans from `first` to `last`."""
    curves: list[Mark] = []
    for span in range(first, last + 1):
        us = [span - 3 + k / 16 for k in range(17)]
        for i in range(span - 3, span + 1):
            curves.append(Path([(u, basis(i, 3, span, u, knots)) for u in us], TONES[i % 4]))
    ticks = [Label((u, 0), str(u), "guide", "below") for u in range(first - 3, last - 1)]
    return [*curves, Segment((first - 3, 0), (last - 2, 0), "guide"), *ticks]


def panels(step: Step) -> Panels:
    v = step.vars
    first, last = max(v.span - 4, 3), min(v.span + 4, len(v.points) - 1)
    now: list[Mark] = [Segment((v.u, 0), (v.u, 1), "no")]
    for i, weight in in_control(step).items():
        now += [
            Dot((v.u, weight), TONES[i % 4]),
            Label((v.u, weight), f"P{i}", TONES[i % 4], "right"),
        ]
    box = Box(first - 3, -0.25, last - 1.9, 1)
    yield Figure(
        say("The basis functions, over u"), box, [*basis_curves(v.knots, first, last), *now], False
    )


def why(step: Step) -> Why:
    v, weights = step.vars, in_control(step)
    i, first = v.span - 1, v.span - 3
    s: dict[str, Any] = {"u": v.u, "s": v.u - first}
    s |= {f"t{k}": v.knots[k] for k in range(i, i + 5)}
    s |= {f"P{k}": step.given.points[k] for k in weights} | {f"N{k}": w for k, w in weights.items()}
    s |= {"A": basis(i, 2, v.span, v.u, v.knots), "B": basis(i + 1, 2, v.span, v.u, v.knots)}
    s["C"] = blend([step.given.points[k] for k in weights], list(weights.values()))

    def lower(degree: int) -> str:
        found = (basis(k, degree, v.span, v.u, v.knots) for k in range(v.span - degree, v.span + 1))
        return show(tuple(found))

    cubics = ("(1 - s)³", "(3s³ - 6s² + 4)", "(-3s³ + 3s² + 3s + 1)", "s³")
    uniform = Reason(
        say(
            "With evenly spaced knots, every span has the same four cubics, in $s$: how far $u$ "
            "is into its span."
        ),
        *(f"N{k} = {cubic}/6" for k, cubic in zip(weights, cubics)),
    )
    return Why(
        problem=say("Moving one control point of a Bézier curve changes all of it."),
        idea=say(
            "Give each control point a weight that rises and falls over a short stretch of $u$, "
            "and is 0 elsewhere. Then only four points count at a time."
        ),
        steps=[
            Reason(
                say(
                    "The knots $t0$, $t1$, … are {knots}, and cut $u$ into spans. $N0$ is the "
                    "weight of P0, and so on. In degree 0, a weight is 1 on one span and 0 on all "
                    "others.",
                    knots=", ".join(map(str, v.knots[:12])) + ", …" * (len(v.knots) > 12),
                ),
                Test(f"t{v.span} ≤ u ≤ t{v.span + 1}", True),
            ),
            Reason(
                say(
                    "Each higher degree mixes two neighbours $A$ and $B$ of the degree below, by "
                    "a rising and a falling ramp. That gives {first} in degree 1, {second} in "
                    "degree 2, and then the cubic weights, such as:",
                    first=lower(1),
                    second=lower(2),
                ),
                f"N{i} = (u - t{i})/(t{i + 3} - t{i})·A + (t{i + 4} - u)/(t{i + 4} - t{i + 1})·B",
            ),
            *([] if is_clamped(step.given) else [uniform]),
            Reason(
                say(
                    "The four add up to 1, so the curve's point is a weighted mean of four "
                    "control points."
                ),
                Identity(" + ".join(f"N{k}" for k in weights) + " = 1"),
                "C = " + " + ".join(f"N{k}P{k}" for k in weights),
            ),
        ],
        cost=say("Four weights a point, however many control points there are."),
        pitfall=say(
            "No weight reaches 1, so the curve misses its control points, even the first and last. "
            "Repeating the end knots pins it to those two."
        ),
        example="clamped",
        symbols=s,
        tones={"u": "no", "C": "no", **{f"N{k}": TONES[k % 4] for k in weights}},
    )


WAVE = "0,2 6,22 16,24 22,4 32,0 40,20 48,14"

demo = curve_demo(
    strip,
    control_polygon,
    title="B-spline",
    order=5,
    summary="Each point of the curve is a weighted mean of just four control points.",
    inputs=[Points(4, 64, whole=False), Choice("knots", ["uniform", "clamped"]), Parameter("u")],
    examples={
        "uniform": {"points": WAVE},
        "clamped": {"points": WAVE, "knots": "clamped"},
        "one-span": {"points": "0,0 6,24 30,24 36,0"},
        "closed": {"points": "0,0 0,24 30,24 30,0 0,0 0,24 30,24"},
        "triple-point": {"points": "0,0 6,2 18,24 18,24 18,24 30,2 36,0"},
    },
    call=call,
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    variant=one_u(
        lambda given: len(given.points) - 3,
        call=lambda given: Call(
            bspline_point,
            given.points,
            given.u,
            knots_of(given),
            stops={"term": "y += weight"},
            helpers=[basis],
        ),
        paint=lambda step: list(bspline(floats(step.given.points), is_clamped(step.given))),
        explain=explain_term,
        row=term_row,
    ),
    why=why,
    telling=lambda step: step.last if step.given.u != () else -abs(step.vars.u - 1.4),
)

if __name__ == "__main__":
    demo.main()
