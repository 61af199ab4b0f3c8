"""Antialiasing by the exact area covered."""

from glraster.demo import Area, Call, Marks, Reason, Step, Why, say, show
from glraster.kits.antialiasing import coverage_demo, shape, worth_asking
from glraster.raster.antialiasing import area, area_sampling, trapezoids
from glraster.trace.sentences import added
from glraster.trace.values import with_decimals


def magnified(step: Step) -> Marks:
    return [Area(trapezoid, "first") for trapezoid in trapezoids(list(step.vars.piece))]


def explain(step: Step) -> str:
    covered, pixel = step.vars.covered, step.pixels[0]
    if covered == 1:
        return say("The shape covers all of {pixel}, so it is fully lit.", pixel=pixel)
    parts = [part for part in map(area, trapezoids(list(step.vars.piece))) if part]
    terms = f"{added(parts)} = " if 1 < len(parts) <= 4 else ""
    return say(
        "Clip the shape to the square of {pixel}, and cut what is left into trapezoids. Their "
        "area, {area}, is the pixel's level.",
        pixel=pixel,
        area=terms + with_decimals(show(covered)),
    )


def why(step: Step) -> Why:
    v = step.vars
    parts = sorted(trapezoids(list(v.piece)), key=area, reverse=True)
    (x0, low), (x1, _), (x2, high), (x3, _) = parts[0]
    s = {"x": v.x, "y": v.y, "low": v.square[:2], "high": v.square[2:]}
    s |= {"bottom": x1 - x0, "top": x2 - x3, "height": high - low}
    s |= {"A": area(parts[0]), "others": sum(map(area, parts[1:])), "level": v.covered}
    return Why(
        problem=say("Samples only estimate how much of a pixel a shape covers."),
        idea=say(
            "Measure it. A pixel is a square of area 1, so the area of the shape within it is the "
            "pixel's level."
        ),
        steps=[
            Reason(
                say(
                    "Keep only the part of the shape in the pixel's square, which has these "
                    "corners."
                ),
                "low = (x - 1/2, y - 1/2)",
                "high = (x + 1/2, y + 1/2)",
            ),
            Reason(
                say(
                    "Cut that piece horizontally at each of its corners, into trapezoids. The "
                    "largest has the area:"
                ),
                "A = height·(bottom + top)/2",
            ),
            Reason(say("Add them all up."), "level = A + others"),
        ],
        cost=say("A polygon clip for every pixel. In return nothing is missed, however thin."),
        pitfall=say(
            "The shoelace formula, a shorter way to a polygon's area, counts the two halves of a "
            "crossing outline with opposite signs, so that they cancel. Trapezoids do not."
        ),
        example="bow-tie",
        symbols=s,
        tones={"A": "first", "level": "first", "low": "focus", "high": "focus"},
    )


demo = coverage_demo(
    lambda given: None,
    magnified,
    title="Area sampling",
    order=3,
    cover="line",
    summary="Light each pixel by exactly the share of its square that the shape covers.",
    call=lambda given: Call(area_sampling, shape(given), worth_asking(given), helpers=[area]),
    explain=explain,
    row=lambda step: {
        "pixel": step.pixels[0],
        "area": step.vars.covered,
        "level": float(step.vars.covered),
    },
    why=why,
)

if __name__ == "__main__":
    demo.main()
