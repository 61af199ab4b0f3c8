"""Point in polygon, by adding up the angles to its vertices."""

from math import atan2, cos, radians, sin
from typing import Any

from glraster.demo import (
    Call,
    Choice,
    Marks,
    Panels,
    Path,
    Reason,
    Segment,
    Step,
    Table,
    Why,
    paragraph,
    say,
)
from glraster.kits import fills
from glraster.raster.inside import angle, angle_sum
from glraster.raster.triangles import edge
from glraster.trace.sentences import added


def degrees(value: float) -> str:
    return f"{round(value, 1) + 0:g}°"


def marks(step: Step) -> Marks:
    """The angles as one spiral: green where it turns left, and orange where it turns back."""
    (x, y), v = fills.tested(step), step.vars
    size = max(step.run.box.width, step.run.box.height)
    for i, ((corner, _), turn) in enumerate(zip(v.sides, v.angles)):
        yield Segment((x, y), corner, "guide", dashed=True)
        start = atan2(corner[1] - y, corner[0] - x if corner != (x, y) else -1)
        arc = [
            (start + radians(turn) * k / 12, size * (0.06 + 0.1 * (i + k / 12) / len(v.sides)))
            for k in range(13)
        ]
        points = [(x + r * cos(a), y + r * sin(a)) for a, r in arc]
        yield Path(points, "yes" if turn >= 0 else "no", bold=True)
    yield from fills.tested_pixel(step)


def explain(step: Step) -> str:
    v = step.vars
    terms = f"{added(map(degrees, v.angles))} = " if len(v.angles) <= 8 else ""
    total = say(
        "Seen from {pixel}, the edges span {angles}.",
        pixel=fills.tested(step),
        angles=terms + degrees(sum(v.angles)),
    )
    if v.turns == 0:
        return paragraph(total, say("That is no turn at all, so the pixel is outside."))
    if step.pixels:
        return paragraph(total, say("The outline goes round the pixel, so it is inside."))
    return paragraph(total, say("That is an even number of turns: outside, by the even-odd rule."))


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    return {
        "pixel": fills.tested(step),
        "sum": degrees(sum(v.angles)),
        "turns": v.turns,
        "result": fills.verdict(step),
    }


def panels(step: Step) -> Panels:
    angles = step.vars.angles
    names = [f"P{i}→P{(i + 1) % len(angles)}" for i in range(len(angles))]
    rows = [
        (name, degrees(a), degrees(sum(angles[: i + 1])))
        for i, (name, a) in enumerate(zip(names, angles))
    ]
    yield Table(
        say("The angles at {pixel}", pixel=fills.tested(step)),
        ["edge", "angle", "sum so far"],
        rows,
        [len(rows) - 1],
    )


def why(step: Step) -> Why | None:
    v, pixel = step.vars, fills.tested(step)
    clear = [i for i, (a, b) in enumerate(v.sides) if edge(a, b, pixel) != 0]
    if not clear:
        return None
    (start, end), theta = list(v.sides)[clear[0]], list(v.angles)[clear[0]]
    (ax, ay), (bx, by) = a, b = [(x - v.x, y - v.y) for x, y in (start, end)]
    s = {"A": start, "B": end, "P": pixel, "a": a, "b": b, "ax": ax, "ay": ay, "bx": bx, "by": by}
    s |= {"cross": ax * by - ay * bx, "dot": ax * bx + ay * by, "θ": theta}
    s |= {"sum": round(sum(v.angles), 9), "turns": v.turns}
    return Why(
        problem=say("Is this pixel inside the polygon, whatever its shape?"),
        idea=say(
            "Stand on the pixel, and follow the outline with your eyes. From inside you turn all "
            "the way round. From outside you turn to and fro, and your turns cancel."
        ),
        steps=[
            Reason(
                say(
                    "For one edge, from $A$ to $B$, take the arrows from the pixel $P$ to its two "
                    "ends."
                ),
                "a = A - P",
                "b = B - P",
            ),
            Reason(
                say(
                    "$cross$ and $dot$ are the sine and the cosine of the angle between them, "
                    "both times the arrows' lengths."
                ),
                "cross = ax·by - ay·bx",
                "dot = ax·bx + ay·by",
            ),
            Reason(
                say(
                    "So the angle is that of the point $(dot, cross)$, which atan2 gives in "
                    "degrees. It is positive, and green, if the edge goes counter-clockwise round "
                    "the pixel."
                ),
                "θ = atan2(cross, dot)",
            ),
            Reason(
                say(
                    "Add up all the edges' angles. The sum is always whole turns, and 0 means "
                    "outside."
                ),
                "turns = sum/360",
            ),
        ],
        cost=say("An arctangent for every edge at every pixel: the slowest of the fills."),
        pitfall=say(
            "On the outline itself, an edge's angle could be 180° or -180°. A rule must settle "
            "which, or neighbouring polygons overlap. Ours looks from a hair to the right and "
            "above."
        ),
        example="comb",
        symbols=s,
        tones={"θ": "yes" if theta >= 0 else "no"},
    )


demo = fills.fill_demo(
    lambda given: Call(
        angle_sum, given.points, given.rule, stops=fills.POINT_STOPS, helpers=[angle]
    ),
    fills.ONE_BY_ONE,
    title="Angle sum",
    order=2,
    cover="vertices-on-a-row",
    summary="Add up the signed angles that the edges span: 360° inside, and 0° outside.",
    inputs=[Choice("rule", ["nonzero", "even-odd"])],
    marks=marks,
    explain=lambda step: paragraph(explain(step), fills.remark(step)),
    row=row,
    panels=panels,
    why=why,
    **fills.PIXEL_BY_PIXEL,
)

if __name__ == "__main__":
    demo.main()
