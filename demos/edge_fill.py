"""The edge fill: every edge complements the pixels to its right."""

from itertools import islice
from typing import Any

from glraster.demo import Call, Cell, Label, Marks, Reason, Segment, Step, Why, say
from glraster.kits import fills
from glraster.raster.inside import crossing
from glraster.raster.scanline import edge_fill, right_of


def marks(step: Step) -> Marks:
    a, b, fence = step.vars.a, step.vars.b, step.vars.fence
    yield from (Cell(pixel, "no") for pixel in islice(step.vars.flipped, 400))
    yield Label((fence, step.run.box.ymin), say("fence"), "guide", "right")
    yield Segment((fence, step.run.box.ymin), (fence, step.run.box.ymax), "guide", dashed=True)
    yield Segment(a, b, "no", arrow=True, bold=True)


def turned_on(step: Step) -> int:
    return int(step.run.drawn_by(step.index).level.sum())


def explain(step: Step) -> str:
    v, on = step.vars, turned_on(step)
    if v.a[1] == v.b[1]:
        return say("The edge from {a} to {b} is horizontal, and flips nothing.", a=v.a, b=v.b)
    if not v.flipped:
        return say("The edge from {a} to {b} has no pixel to its right.", a=v.a, b=v.b)
    return say(
        "The edge from {a} to {b} flips every pixel to its right: {on} on and {off} off, "
        "{on} + {off} = {flips} in all. Only those flipped an odd number of times stay lit.",
        a=v.a,
        b=v.b,
        on=on,
        off=len(v.flipped) - on,
        flips=len(v.flipped),
    )


def row(step: Step) -> dict[str, Any]:
    v, on = step.vars, turned_on(step)
    return {"from": v.a, "to": v.b, "on": on, "off": len(v.flipped) - on}


def why(step: Step) -> Why | None:
    v = step.vars
    if not v.flipped:
        return None
    (x0, y0), (x1, y1), y = v.a, v.b, v.flipped[len(v.flipped) // 2][1]
    s = {"x0": x0, "y0": y0, "x1": x1, "y1": y1}
    s |= {"y": y, "xc": crossing(v.a, v.b, y), "fence": v.fence}
    s |= {"n": sum(row == y for _, row in v.flipped), "flips": len(v.flipped)}
    s |= {"on": turned_on(step), "off": len(v.flipped) - turned_on(step)}
    return Why(
        problem=say("Can a polygon be filled from its edges without sorting them?"),
        idea=say(
            "A pixel is inside if an odd number of edges lie to its left. So let each edge flip "
            "all the pixels to its right: two flips cancel."
        ),
        steps=[
            Reason(
                say(
                    "Take the rows from the edge's lower end up to, but not including, its upper "
                    "end. Find where it meets each, as here row {y}.",
                    y=y,
                ),
                "xc = x0 + (y - y0)(x1 - x0)/(y1 - y0)",
            ),
            Reason(
                say(
                    "Flip the $n$ pixels from there, rounded up, to just before the fence: the "
                    "dashed line at the largest $x$. Off goes on, and on goes off."
                ),
                "n = fence - ⌈xc⌉",
            ),
            Reason(
                say("Over all its rows, it turns some pixels on and others off again."),
                "flips = on + off",
            ),
            Reason(
                say(
                    "The order of the edges does not matter. The picture is correct only after "
                    "the last edge."
                )
            ),
        ],
        cost=say(
            "No table and no sorting, but a pixel is written once for every edge to its left."
        ),
        pitfall=say("With many edges side by side, the same pixels are flipped again and again."),
        example="comb",
        symbols=s,
        tones={"xc": "no", "n": "no", "on": "focus"},
    )


demo = fills.fill_demo(
    lambda given: Call(edge_fill, given.points, stops={"edge": "yield from"}, helpers=[right_of]),
    fills.ONE_BY_ONE,
    title="Edge fill",
    order=5,
    cover="bow-tie",
    summary="Take the edges in any order, and flip every pixel to the right of each. No sorting.",
    marks=marks,
    explain=explain,
    row=row,
    fixed={"rule": "even-odd"},
    why=why,
    telling=lambda step: min(turned_on(step), len(step.vars.flipped) - turned_on(step)),
)

if __name__ == "__main__":
    demo.main()
