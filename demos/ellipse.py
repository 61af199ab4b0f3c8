"""The midpoint ellipse, in its two regions."""

from collections.abc import Mapping
from functools import partial
from math import hypot
from typing import Any

from glraster.demo import (
    Call,
    Dot,
    Identity,
    Label,
    Length,
    Marks,
    Names,
    Point,
    Reason,
    Segment,
    Step,
    Test,
    Why,
    paragraph,
    say,
    working,
)
from glraster.demo.books import Version
from glraster.fast.curves import ellipse_points
from glraster.formulas.working import value_of
from glraster.geometry.shapes import HALF
from glraster.kits.conics import (
    DECIDING,
    ELLIPSE,
    choice,
    curve_demo,
    decision_marks,
    in_region,
    lighting,
    midpoint_reasons,
    starts_region,
    symbols,
)
from glraster.raster.conics import ellipse, f, four_ways, too_thin

STOPS = {"1": "# region 1", "2": "# region 2", "tip": "# the tip"}


def call(given: Names) -> Call:
    v, radii = given.version, (given.rx, given.ry)
    return Call(v.function, *given.center, *radii, stops=v.stops, helpers=v.helpers)


def regions(given: Names) -> Marks:
    (cx, cy), rx, ry = given.center, given.rx, given.ry
    yield Segment((cx - rx, cy), (cx + rx, cy), "guide", dashed=True)
    yield Segment((cx, cy - ry), (cx, cy + ry), "guide", dashed=True)
    if min(rx, ry) > 2:
        x, y = rx * rx / hypot(rx, ry), ry * ry / hypot(rx, ry)  # where the slope is -1
        yield Segment((cx, cy), (cx + x, cy + y), "third", dashed=True)
        yield Dot((cx + x, cy + y), "third")
        middles = (cx + x * 0.3, cy + (y + ry) * 0.3), (cx + (x + rx) * 0.36, cy + y * 0.3)
        for number, middle in enumerate(middles, 1):
            yield Label(middle, say("region {number}", number=number), "third", "centre")


def marks(step: Step) -> Marks:
    return decision_marks(step, (0, -1) if step.stop == "2" else (1, 0), (1, -1))


def turning(step: Step, values: Mapping[str, Any]) -> str:
    """Why region 1 has ended."""
    formulas = step.version.facts["steep"]
    across, down = (value_of(formula, values) for formula in formulas)
    named = {
        "across": working(formulas[0], across, values),
        "down": working(formulas[1], down, values),
    }
    if across >= down:
        return say("{across} has reached {down}: from 45° on, y leads.", **named)
    return say(
        "{across} is still less than {down}, but the curve falls too fast for a step east. So our "
        "convention for thin ellipses lets y lead early; the books' plain loops do not.",
        **named,
    )


def ending(step: Step) -> str:
    if not step.last:
        return say("y is 0 short of the tip, so our convention for thin ellipses runs on to it.")
    if step.vars.x < step.given.rx:
        return say(
            "y is 0, so the book's loops end here, short of the tip at x = {rx}.", rx=step.given.rx
        )
    return say("y is 0 at the tip: the ellipse is done.")


def explain(step: Step) -> str:
    if step.stop not in ("1", "2"):
        return paragraph(lighting(step), ending(step))
    values = symbols(step, rx=step.given.rx, ry=step.given.ry)
    return paragraph(
        lighting(step),
        turning(step, values) if step.stop == "2" and starts_region(step) else "",
        in_region(step, values),
        ending(step) if step.last else "",
    )


def row(step: Step) -> dict[str, Any]:
    v, p = step.vars, getattr(step.vars, f"p{step.stop}", None)
    slopes = {"2ry²x": 2 * v.ry2 * v.x, "2rx²y": 2 * v.rx2 * v.y}
    return {"region": step.stop, "x": v.x, "y": v.y, "p": p, **slopes, "choice": choice(step)}


def why(step: Step) -> Why | None:
    if step.stop not in ("1", "2"):
        return None
    rx, ry, facts = step.given.rx, step.given.ry, step.version.facts
    s = symbols(step, rx=rx, ry=ry) | {"F": partial(f, rx, ry)}
    a, b, p1 = step.name("rx"), step.name("ry"), step.name("p1")
    across, down = (value_of(formula, s) for formula in facts["steep"])
    ahead = (1, -HALF) if step.stop == "1" else (HALF, -1)
    middle, variable, test, update = midpoint_reasons(step, f"p{step.stop}", s, ahead)
    s[f"{p1[0]}_start"] = Step(step.run, 0).vars.p1
    return Why(
        problem=say(
            "An ellipse has four matching quarters, not eight eighths, and each is first flat and "
            "then steep."
        ),
        idea=say(
            "Use the circle's midpoint test, in two regions: step along $x$ while the curve is "
            "flatter than 45°, and then along $y$."
        ),
        steps=[
            Reason(
                say(
                    "Counted from the centre, this is negative inside the ellipse and positive "
                    "outside."
                ),
                Identity(f"F(x, y) = {b}²x² + {a}²y² - {a}²{b}²"),
            ),
            Reason(
                say(
                    "The steepness is how fast $F$ grows with $x$, over how fast it grows with "
                    "$y$. While the first is less, we are in region 1 and go E or SE. After that, "
                    "in region 2, we go S or SE."
                ),
                Test(" < ".join(facts["steep"]), across < down),
            ),
            middle,
            variable,
            Reason(
                say(
                    "Region 2 starts afresh, with $F(x + 1/2, y - 1)$. Region 1 starts at the "
                    "top, with:"
                ),
                f"{p1[0]}_start = F(1, {b} - 1/2) = {facts['1']}",
            ),
            test,
            update,
        ],
        cost=say("A few additions for every four pixels, once the squares of the radii are known."),
        pitfall=say(
            "A very thin ellipse bends within one pixel. The two plain loops then stop short of "
            "its tip, or change region too late."
        ),
        example="thin",
        symbols=s,
        tones={"M": "no"},
    )


demo = curve_demo(
    lambda given: ellipse_points(given.center, given.rx, given.ry),
    regions,
    title="Ellipse",
    order=2,
    summary="Walk one quadrant: by x while it is flatter than 45°, then by y. Mirror it four ways.",
    inputs=[
        Point("center", "centre", default="0,0"),
        Length("rx", "center"),
        Length("ry", "center", 1),
    ],
    examples={
        "textbook": {"rx": 8, "ry": 6},
        "tall": {"rx": 5, "ry": 12},
        "thin": {"rx": 20, "ry": 1},
        "thin-upright": {"rx": 1, "ry": 15},
        "flat": {"rx": 6, "ry": 0},
        "large": {"rx": 150, "ry": 90},
    },
    version=Version(ellipse, stops=STOPS, helpers=[f, too_thin, four_ways], facts=ELLIPSE),
    call=call,
    marks=marks,
    explain=explain,
    row=row,
    why=why,
    **DECIDING,
)

if __name__ == "__main__":
    demo.main()
