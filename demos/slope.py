"""The line equation, evaluated and rounded."""

from typing import Any

from glraster.demo import Marks, Reason, Step, Why, paragraph, say, show, working
from glraster.demo.books import Version
from glraster.kits.lines import (
    deltas,
    is_steep,
    loop_demo,
    loop_symbols,
    opening,
    rounding,
    rounding_marks,
    traded_roles,
)
from glraster.raster.lines import LINES
from glraster.raster.pixels import nearest


def real(step: Step) -> tuple[Any, Any]:
    """The point on the line, with x and y back in their own roles."""
    v = step.vars
    return (v.y, v.x) if is_steep(step.given) else (v.x, v.y)


def marks(step: Step) -> Marks:
    return rounding_marks(real(step), step.pixels[0], show(real(step)))


def explain(step: Step) -> str:
    v = step.vars
    known, wanted = "yx" if is_steep(step.given) else "xy"
    values: dict[str, Any] = dict(zip((f"Δ{known}", f"Δ{wanted}"), deltas(step.given).values()))
    values |= {"k": v.k, "b": v.b, known: v.x, f"{known}0": v.x0, f"{wanted}0": v.y0}
    start = say(
        "The slope is k = {k}, and b = {b}.",
        k=working(f"Δ{wanted}/Δ{known}", v.k, values) if v.dx else 0,
        b=working(f"{wanted}0 - k{known}0", v.b, values),
    )
    return paragraph(
        opening(step),
        start if step.index == 0 else "",
        f"{wanted} = {working(f'k{known} + b', v.y, values)}.",
        rounding(real(step), step.pixels[0]),
    )


def row(step: Step) -> dict[str, Any]:
    x, y = real(step)
    return {"slope k": step.vars.k, "b": step.vars.b, "x": x, "y": y, "pixel": step.pixels[0]}


def why(step: Step) -> Why | None:
    v = step.vars
    if not v.dx:
        return None
    s = loop_symbols(step) | {"k": v.k, "b": v.b, "x": v.x, "y": v.y, "row": nearest(v.y)}
    return Why(
        problem=say("A line passes between pixel centres. Which pixel should each column light?"),
        idea=say("Work out the line's height in each column from its equation, and round."),
        steps=[
            Reason(
                paragraph(say("The slope is the rise over the run."), traded_roles(step)),
                "k = (y1 - y0)/(x1 - x0)",
            ),
            Reason(say("The line $y = kx + b$ must pass through its first end."), "b = y0 - kx0"),
            Reason(say("Put in this column's $x$."), "y = kx + b"),
            Reason(
                say(
                    "Pixels are centred on whole numbers, so take the nearest; the bar in the "
                    "picture is that move. $⌊v⌋$ rounds down, so a half goes up."
                ),
                "row = ⌊y + 1/2⌋",
            ),
        ],
        cost=say("A multiplication, an addition and a rounding for every pixel, all on fractions."),
        pitfall=say(
            "Where $|k| > 1$, the line rises by more than a row in each column, and one pixel a "
            "column would leave gaps. So for a steep line the program lets $x$ and $y$ trade "
            "roles first, and goes row by row."
        ),
        example="steep",
        symbols=s,
        tones={"y": "no", "row": "focus"},
    )


demo = loop_demo(
    Version(LINES["slope"]),
    title="Slope and intercept",
    order=1,
    summary="Evaluate y = kx + b in each column and round: a multiplication for every pixel.",
    cover="falling",
    marks=marks,
    explain=explain,
    row=row,
    why=why,
)

if __name__ == "__main__":
    demo.main()
