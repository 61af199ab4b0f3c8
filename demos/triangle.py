"""A triangle by edge functions, and the fill rule on an edge that two triangles share."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from glraster.api.arguments import limit_area
from glraster.demo import (
    Area,
    Call,
    Demo,
    Label,
    Marks,
    Names,
    NativeFill,
    Panels,
    Path,
    Points,
    Reason,
    Segment,
    Step,
    Table,
    Test,
    Tone,
    Why,
    paragraph,
    say,
    working,
)
from glraster.kits.fills import tested_pixel
from glraster.raster.pixels import Pixel
from glraster.raster.triangles import edge, fill_triangles, owns, triangle

TONES: tuple[Tone, ...] = ("no", "yes", "first")


def halves(given: Names) -> list[Sequence[Pixel]]:
    """One triangle, or with a fourth point two, each turned counter-clockwise."""
    p = given.points
    both = [p[:3], (p[0], p[2], p[3])] if len(p) == 4 else [p]
    return [(a, b, c) if edge(a, b, c) >= 0 else (a, c, b) for a, b, c in both]


def call(given: Names) -> Call:
    limit_area(given.points, 60_000, say("this demo"))
    stops = {"outside": "continue", "inside": "yield"}
    return Call(fill_triangles, halves(given), stops=stops, helpers=[edge], inner=triangle)


def weights(step: Step) -> tuple[int, int, int]:
    return step.vars.wa, step.vars.wb, step.vars.wc


def opposite_edges(step: Step) -> list[tuple[Pixel, Pixel]]:
    v = step.vars
    return [(v.b, v.c), (v.c, v.a), (v.a, v.b)]


def marks(step: Step) -> Marks:
    v = step.vars
    for (start, end), tone in zip(opposite_edges(step), TONES):
        yield Area([start, end, v.p], tone)
        yield Segment(start, end, tone, arrow=True, bold=True)
        yield Segment(start, v.p, "guide", dashed=True)
    yield from (
        Label(at, name, tone, "right") for at, name, tone in zip((v.a, v.b, v.c), "abc", TONES)
    )
    yield from tested_pixel(step)


def explain(step: Step) -> str:
    v, ws = step.vars, weights(step)
    lowest = ws.index(min(ws))
    (x0, y0), (x1, y1) = opposite_edges(step)[lowest]
    values = {"Δx": x1 - x0, "Δy": y1 - y0, "x0": x0, "y0": y0, "x": v.x, "y": v.y}
    start = say(
        "At {pixel} the edge functions are {functions}; the least is {name} = {sums}.",
        pixel=v.p,
        functions=ws,
        name=f"w{'abc'[lowest]}",
        sums=working("Δx(y - y0) - Δy(x - x0)", ws[lowest], values),
    )
    shares = say(
        "Its weights are {functions}/{total} = {shares}.",
        functions=ws,
        total=sum(ws),
        shares=barycentric(step),
    )
    if sum(ws) == 0:
        verdict = say("They add up to 0: the triangle has no area.")
    elif min(ws) < 0:
        verdict = say("That is negative, so the pixel is outside.")
    elif not step.pixels:
        verdict = say(
            "It is on an edge that runs upwards, or level to the left, which by convention "
            "belongs to the neighbour."
        )
    elif min(ws) == 0:
        verdict = say(
            "It is on an edge that runs downwards, or level to the right, which by convention "
            "is inside."
        )
    else:
        verdict = say("All are positive, so the pixel is inside.")
    return paragraph(start, verdict, shares if step.pixels else "")


def barycentric(step: Step) -> tuple[Fraction, ...]:
    return tuple(Fraction(w, sum(weights(step)) or 1) for w in weights(step))


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    return {"pixel": v.p, "wa": v.wa, "wb": v.wb, "wc": v.wc, "lit": "yes" if step.pixels else "no"}


def panels(step: Step) -> Panels:
    v = step.vars
    rows = [
        (f"{name} = {corner}", w, "yes" if owns(*side) else "no", share)
        for name, corner, w, side, share in zip(
            "abc", (v.a, v.b, v.c), weights(step), opposite_edges(step), barycentric(step)
        )
    ]
    header = ["corner", "opposite edge's function", "owns its edge", "weight"]
    yield Table(say("Pixel {pixel}", pixel=v.p), header, rows)


def why(step: Step) -> Why | None:
    v, ws = step.vars, weights(step)
    if not sum(ws):
        return None
    s = {f"{axis}{name}": getattr(v, name)[i] for name in "abc" for i, axis in enumerate("xy")}
    s |= {"x": v.x, "y": v.y, "a": v.a, "b": v.b, "c": v.c, "P": v.p}
    s |= {"wa": v.wa, "wb": v.wb, "wc": v.wc, "W": sum(ws)}
    return Why(
        problem=say(
            "A graphics card must fill millions of triangles, and blend their corners' values at "
            "every pixel."
        ),
        idea=say(
            "Walk round the corners counter-clockwise. A pixel is inside if it is on your left "
            "along all three edges. The same test says how near it is to each corner, and every "
            "pixel can be tested on its own."
        ),
        steps=[
            Reason(
                say(
                    "An edge's function is twice the area of the triangle that it makes with the "
                    "pixel. It is positive on the left of the edge, and is named after the "
                    "opposite corner."
                ),
                "wa = (xc - xb)(y - yb) - (yc - yb)(x - xb)",
                "wb = (xa - xc)(y - yc) - (ya - yc)(x - xc)",
                "wc = (xb - xa)(y - ya) - (yb - ya)(x - xa)",
            ),
            Reason(
                say(
                    "With the corners counter-clockwise, none is negative inside. At 0 the centre "
                    "is on an edge, and counts only if that edge runs downwards (a left edge) or "
                    "exactly level to the right (a bottom edge)."
                ),
                Test("min(wa, wb, wc) ≥ 0", min(ws) >= 0),
            ),
            Reason(
                say("The three parts always add up to twice the whole triangle's area."),
                "W = wa + wb + wc",
            ),
            Reason(
                say(
                    "So their shares are weights that give back the pixel. They blend depth or "
                    "colour in the same way."
                ),
                "P = (wa·a + wb·b + wc·c)/W",
            ),
        ],
        cost=say(
            "Three edge functions for each pixel of the bounding box. Each changes by a constant "
            "from one pixel to the next."
        ),
        pitfall=say(
            "Without a rule for 0, a pixel on an edge that two triangles share is drawn twice, or "
            "not at all."
        ),
        example="shared-edge",
        symbols=s,
        tones=dict(zip(("wa", "wb", "wc", "a", "b", "c"), TONES * 2)),
    )


demo = Demo(
    title="Triangle",
    topic="3D",
    order=5,
    summary="A pixel is inside if it is left of all three edges, and that weighs the corners too.",
    inputs=[Points(3, 4, closed=True)],
    examples={
        "one": {"points": "1,1 12,3 5,10"},
        "shared-edge": {"points": "0,0 9,1 8,8 0,7"},
        "square": {"points": "0,0 5,0 5,5 0,5"},
        "sliver": {"points": "0,0 14,5 13,6"},
        "no-area": {"points": "0,0 2,1 6,3"},
    },
    call=call,
    ideal=lambda given: [Path(corners, closed=True) for corners in halves(given)],
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    native=lambda given: NativeFill([p for corners in halves(given) for p in corners], "triangles"),
    why=why,
    telling=lambda step: min(weights(step)),
    subject=lambda step: [step.vars.p] if step.pixels or step.vars.p not in step.run.final else [],
)

if __name__ == "__main__":
    demo.main()
