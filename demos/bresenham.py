"""Bresenham's line algorithm."""

from glraster.demo import (
    Identity,
    Label,
    Marks,
    Reason,
    Segment,
    Side,
    Step,
    Test,
    Tone,
    Why,
    paragraph,
    say,
    working,
)
from glraster.demo.books import Version
from glraster.kits.lines import (
    Decision,
    deciding,
    decision_row,
    deltas,
    in_the_first_octant,
    loop_demo,
    loop_symbols,
    update,
)
from glraster.raster.lines import LINES


def marks(choice: Decision) -> Marks:
    (x, y), tones = choice.crossing, dict[str, Tone](d1="first", d2="second")
    side: Side = "below" if choice.steep else "left"
    for (name, tone), pixel in zip(tones.items(), (choice.straight, choice.diagonal)):
        yield Segment(pixel, choice.crossing, tone, bold=True)
        yield Label(((pixel[0] + x) / 2, (pixel[1] + y) / 2), name, tone, side, zoom=1.6)
    yield from choice.marks(midpoint=False)
    yield Label(choice.crossing, "h", "ideal", "above" if choice.steep else "right", zoom=3)


def explain(step: Step, choice: Decision) -> str:
    p, name = step.vars.p, step.name("p")
    values = deltas(step.given) | {"d1": choice.d1, "d2": choice.d2}
    start = say("Start with {name} = {sums}.", name=name, sums=working("2Δy - Δx", p, values))
    named = {"name": name, "sums": working("Δx(d1 - d2)", p, values)}
    if p > 0:
        finding = say("{name} = {sums} > 0, so the diagonal pixel is nearer.", **named)
    elif p < 0:
        finding = say("{name} = {sums} < 0, so the pixel straight on is nearer.", **named)
    else:
        finding = say("{name} = {sums}, so both pixels are equally near.", **named)
    formula = f"{name} + 2Δy - 2Δx" if choice.goes_diagonally else f"{name} + 2Δy"
    return paragraph(
        start if step.index == 0 else "",
        finding,
        choice.outcome(),
        update(step, "p", formula, values),
    )


def why(step: Step, choice: Decision) -> Why:
    s, p = loop_symbols(step, choice), step.name("p")
    s |= {p: step.vars.p, f"{p}0": Step(step.run, 0).vars.p, "d1": choice.d1, "d2": choice.d2}
    s["h"] = s["y"] + choice.d1
    s[f"{p}′"] = 2 * s["Δy"] * (s["x′"] + 1 - s["x0"]) - (2 * (s["y′"] - s["y0"]) + 1) * s["Δx"]
    test = f"{p} ≥ 0" if step.version.facts.get("tie") else f"{p} > 0"
    return Why(
        problem=say("A line passes between pixel centres. Which pixel should each column light?"),
        idea=say(
            "From one pixel, the next can only be E (east, straight on) or NE (diagonal). Take "
            "the one nearer to the line, and find out which that is with whole numbers alone."
        ),
        steps=[
            in_the_first_octant(step),
            Reason(
                say("Pixel $(x, y)$ is lit. In the next column, the line is at the height $h$."),
                "h = y0 + Δy(x + 1 - x0)/Δx",
            ),
            Reason(
                say(
                    "The candidates there are in rows $y$ and $y + 1$, at these distances from it."
                ),
                "d1 = h - y",
                "d2 = y + 1 - h",
            ),
            Reason(
                say(
                    "Only the sign of $d1 - d2 = 2h - 2y - 1$ matters. Multiplying by $Δx$ keeps "
                    "the sign, and once $h$ is put in, no fraction is left."
                ),
                f"{p} = Δx(d1 - d2)",
                Identity(f"{p} = 2Δy(x + 1 - x0) - 2Δx(y - y0) - Δx"),
            ),
            Reason(
                say(
                    "For the first step only: $x = x0$ and $y = y0$. That gives the starting value."
                ),
                f"{p}0 = 2Δy - Δx",
            ),
            Reason(
                say("Go NE if ${test}$, and else E.", test=test),
                Test(test, choice.goes_diagonally),
            ),
            Reason(
                say(
                    "By (4), moving on in $x$ adds $2Δy$, and moving up in $y$ takes off $2Δx$. "
                    "So the next value needs only additions."
                ),
                f"{p}′ = {p} + 2Δy" + " - 2Δx" * choice.goes_diagonally,
            ),
        ],
        cost=say("One comparison and one addition a pixel, with nothing to round."),
        pitfall=say(
            "Where $d1 = d2$, both pixels are equally right. Books and drivers choose differently, "
            "so two correct programs can draw different lines."
        ),
        example="ties",
        symbols=s,
        tones={"d1": "first", "d2": "second"},
    )


demo = loop_demo(
    Version(LINES["bresenham"]),
    title="Bresenham",
    order=4,
    summary="Of two pixels at distances d1 and d2, the sign of p = Δx (d1 - d2) picks the nearer.",
    row=decision_row("p"),
    **deciding(marks, explain, why),
)

if __name__ == "__main__":
    demo.main()
