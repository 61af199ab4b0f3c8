"""Point in polygon, by counting a ray's crossings."""

from typing import Any

from glraster.demo import Call, Reason, Step, Why, paragraph, say, say_n, show
from glraster.kits import fills
from glraster.raster.inside import crosses, crossing, ray_casting
from glraster.trace.values import with_decimals


def crossings(step: Step) -> str:
    return ", ".join(map(show, sorted(crossing(a, b, step.vars.y) for a, b in step.vars.hits)))


def explain(step: Step) -> str:
    count, pixel = len(step.vars.hits), fills.tested(step)
    if not count:
        return say("The ray to the right from {pixel} crosses no edge: it is outside.", pixel=pixel)
    found = say_n(
        "The ray to the right from {pixel} crosses {n} edge, at x = {xs}.",
        "The ray to the right from {pixel} crosses {n} edges, at x = {xs}.",
        count,
        pixel=pixel,
        xs=with_decimals(crossings(step)),
    )
    if step.pixels:
        return paragraph(found, say("That is an odd number, so the pixel is inside."))
    return paragraph(found, say("That is an even number, so the pixel is outside."))


def row(step: Step) -> dict[str, Any]:
    count = len(step.vars.hits)
    return {
        "pixel": fills.tested(step),
        "count": count,
        "result": fills.verdict(step),
        "at x": crossings(step),
    }


def why(step: Step) -> Why:
    s: dict[str, Any] = {"n": len(step.vars.hits)}
    return Why(
        problem=say("Is this pixel inside the polygon, whatever its shape?"),
        idea=say(
            "Walk from the pixel to the right, until far outside. Every edge crossed on the way "
            "swaps inside and outside, so an odd number of them means that the walk began inside."
        ),
        steps=[
            *fills.crossing_reasons(step, s),
            Reason(
                say(
                    "Do that for every edge, and count the crossings $n$. They are numbered in "
                    "the picture."
                )
            ),
            Reason(say("The pixel is inside if $n$ is odd. Here it is {n}.", n=s["n"])),
        ],
        cost=say(
            "Every edge is tested for every pixel of the bounding box: simple, and very slow."
        ),
        pitfall=say(
            "Where the outline passes through the row at a vertex, the ray meets two edges. "
            "Counting both, or neither, would leave a streak."
        ),
        example="vertices-on-a-row",
        symbols=s,
        tones={"xc": "no", "n": "no", **dict.fromkeys(("x0", "y0", "x1", "y1"), "second")},
    )


demo = fills.fill_demo(
    lambda given: Call(ray_casting, given.points, stops=fills.POINT_STOPS, helpers=[crosses]),
    fills.ONE_BY_ONE,
    title="Ray casting",
    order=1,
    summary="Send a ray to the right from each pixel: an odd number of crossings means inside.",
    marks=lambda step: fills.ray_marks(step, lambda number, up: str(number)),
    explain=lambda step: paragraph(explain(step), fills.remark(step)),
    row=row,
    fixed={"rule": "even-odd"},
    why=why,
    **fills.PIXEL_BY_PIXEL,
)

if __name__ == "__main__":
    demo.main()
