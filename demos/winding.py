"""Point in polygon, by the winding number."""

from functools import lru_cache
from typing import Any

from glraster.demo import Call, Choice, Miniatures, Reason, Step, Test, Why, paragraph, say
from glraster.demo.picture import Picture
from glraster.kits import fills
from glraster.raster.inside import RULES, Polygon, crosses, direction, is_inside, winding
from glraster.raster.scanline import scanline


def by_rule(step: Step) -> dict[str, str]:
    return {rule: "inside" if is_inside(step.vars.turns, rule) else "outside" for rule in RULES}


def up_and_down(step: Step) -> tuple[int, int]:
    """How many edges cross the ray each way."""
    up = sum(direction(a, b) > 0 for a, b in step.vars.hits)
    return up, len(step.vars.hits) - up


def explain(step: Step) -> str:
    up, down = up_and_down(step)
    count = say(
        "Of the edges that the ray to the right from {pixel} crosses, {up} go up and {down} go "
        "down. The winding number is {up} - {down} = {turns}.",
        pixel=fills.tested(step),
        up=up,
        down=down,
        turns=step.vars.turns,
    )
    if step.vars.turns == 0:
        return paragraph(count, say("So the pixel is outside by either rule."))
    if step.vars.turns % 2:
        return paragraph(count, say("That is odd, so the pixel is inside by either rule."))
    return paragraph(count, say("The rules disagree: inside by nonzero, but outside by even-odd."))


def row(step: Step) -> dict[str, Any]:
    return {"pixel": fills.tested(step), "winding": step.vars.turns, **by_rule(step)}


@lru_cache(maxsize=1)
def both_rules(points: Polygon) -> Miniatures:
    pictures = {rule: Picture.of(list(scanline(points, rule))) for rule in reversed(RULES)}
    return Miniatures(say("The two rules"), pictures)


def why(step: Step) -> Why:
    up, down = up_and_down(step)
    s: dict[str, Any] = {"up": up, "down": down, "w": step.vars.turns}
    return Why(
        problem=say("Where an outline crosses itself, which parts are inside?"),
        idea=say(
            "Count how often the outline winds round the pixel. Each counter-clockwise lap "
            "crosses a ray to the right once more upwards than downwards."
        ),
        steps=[
            *fills.crossing_reasons(step, s),
            Reason(
                say(
                    "Follow the vertices in order. An edge that crosses upwards counts +1, and "
                    "downwards -1. The sum is the winding number $w$."
                ),
                "w = up - down",
            ),
            Reason(
                say(
                    "By the nonzero rule, the pixel is inside if the outline winds round it at all."
                ),
                Test("w ≠ 0", is_inside(step.vars.turns, "nonzero")),
            ),
            Reason(say("By the even-odd rule, only if $w$ is odd.")),
        ],
        cost=say("As ray casting: every edge for every pixel."),
        pitfall=say(
            "The two rules agree on outlines that do not cross themselves, so a mix-up goes "
            "unseen. Where the outline winds twice, one fills and the other leaves a hole."
        ),
        example="twice-round",
        symbols=s,
        tones={
            "xc": "no",
            "up": "no",
            "down": "no",
            **dict.fromkeys(("x0", "y0", "x1", "y1"), "second"),
        },
    )


demo = fills.fill_demo(
    lambda given: Call(
        winding,
        given.points,
        given.rule,
        stops=fills.POINT_STOPS,
        helpers=[crosses, direction, is_inside],
    ),
    fills.ONE_BY_ONE,
    first="star",
    title="Winding number",
    order=3,
    summary="Count the ray's crossings with signs. Where the outline winds twice, the rules part.",
    inputs=[Choice("rule", ["nonzero", "even-odd"])],
    marks=lambda step: fills.ray_marks(step, lambda number, up: "+1" if up else "-1"),
    explain=lambda step: paragraph(explain(step), fills.remark(step)),
    row=row,
    panels=lambda step: [both_rules(step.given.points)],
    why=why,
    **fills.PIXEL_BY_PIXEL,
)

if __name__ == "__main__":
    demo.main()
