"""What the conic demos share: the picture of a decision, and of the symmetry."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from glraster.base.errors import InputError
from glraster.demo import (
    Cell,
    Demo,
    Marks,
    Names,
    NativeLines,
    Path,
    Reason,
    Step,
    Test,
    Tone,
    paragraph,
    say,
    show,
    working,
)
from glraster.formulas.working import value_of
from glraster.geometry.shapes import Box
from glraster.judging.curves import judge_curve
from glraster.kits.lines import candidates, heading, update
from glraster.raster.pen import Spot
from glraster.raster.pixels import Pixel

Strip = Callable[[Names], Any]  # the true curve, as an array of points

TONES: tuple[Tone, ...] = ("yes", "second", "first", "third")  # in turn, where parts are many


# The formulas for each move and, in two regions, for each start. A book may write them otherwise.
CIRCLE = {"E": "p + 2x′ + 1", "SE": "p + 2x′ + 1 - 2y′"}
ELLIPSE = {
    "1": "ry² - rx²ry + rx²/4",
    "1 E": "p1 + 2ry²x′ + ry²",
    "1 SE": "p1 + 2ry²x′ - 2rx²y′ + ry²",
    "2": "ry²(x + 1/2)² + rx²(y - 1)² - rx²ry²",
    "2 S": "p2 - 2rx²y′ + rx²",
    "2 SE": "p2 + 2ry²x′ - 2rx²y′ + rx²",
    "steep": ("2ry²x", "2rx²y"),  # once the first is at least the second
}


def curve_demo(strip: Strip, guides: Callable[[Names], Marks], **parts: Any) -> Demo:
    """A demo that is judged against GL's line strip along the true curve."""

    def ideal(given: Names) -> Marks:
        points = strip(given)
        every = len(points) // 400 + 1
        return [*guides(given), Path([*points[::every].tolist(), points[-1]])]

    return Demo(
        topic="Conics and curves",
        ideal=ideal,
        native=lambda given: NativeLines(strip(given), "GL_LINE_STRIP"),
        judge=lambda pair: judge_curve(strip(pair.given), pair),
        **parts,
    )


def origin(step: Step) -> Pixel:
    return step.given.vertex if hasattr(step.given, "vertex") else step.given.center


def place(step: Step) -> Pixel:
    """The pixel that this step works out, counted from the curve's origin."""
    return step.vars.x, step.vars.y


def absolute(step: Step, pixel: Pixel) -> Pixel:
    return pixel[0] + origin(step)[0], pixel[1] + origin(step)[1]


def move(step: Step) -> tuple[Pixel, Pixel] | None:
    """From which pixel to which this step's decision leads, counted from the origin."""
    if not step.version.lights_chosen:
        return None if step.last else (place(step), place(step.next))
    if step.stop == "end":  # the loop never ran
        return None
    (x, y), (cx, cy) = step.pixels[0], origin(step)
    return place(step.previous) if step.index else (x - cx, y - cy), place(step)


def choice(step: Step) -> str | None:
    return heading(*moved) if (moved := move(step)) else None


def decision_marks(step: Step, first: Pixel, second: Pixel) -> Marks:
    """The pixel that was worked out, its mirror images, and the two moves open to the decision."""
    worked = absolute(step, place(step))
    yield from (Cell(pixel, "second", dashed=True) for pixel in step.pixels if pixel != worked)
    yield Cell(worked, "focus")
    if moved := move(step):
        (x, y), chosen = (absolute(step, pixel) for pixel in moved)
        options = [(x + dx, y + dy) for dx, dy in (first, second)]
        yield from candidates((x, y), options[0], options[1], chosen)


def lighting(step: Step) -> str:
    """Which pixels are lit before this step's decision."""
    if step.version.lights_chosen and step.index:
        return ""
    here = moved[0] if (moved := move(step)) else place(step)
    if origin(step) == (0, 0):
        return say("Light {pixel} and its mirror images.", pixel=here)
    return say(
        "Light {pixel}, where (x, y) = {here}, and its mirror images.",
        pixel=absolute(step, here),
        here=here,
    )


def symbols(step: Step, **constants: Any) -> dict[str, Any]:
    """What a conic's formulas may name: x and y, and with a prime those of the chosen pixel."""
    here, chosen = move(step) or (place(step), place(step))
    named = {step.name(name): value for name, value in constants.items()}
    return named | dict(zip(("x", "y", "x′", "y′"), (*here, *chosen)))


def decision(step: Step, variable: str, formula: str, values: Mapping[str, Any]) -> str:
    """The sign of the decision variable, the move that follows, and the update by `formula`."""
    value, moved = getattr(step.vars, variable), move(step)
    assert moved
    named = {"name": step.name(variable), "p": value, "move": choice(step), "to": moved[1]}
    if value < 0:
        finding = say("{name} = {p} < 0: the midpoint is inside.", **named)
    elif value > 0 or variable == "p":  # the circle's p is a quarter less than F
        finding = say("{name} = {p} ≥ 0: the midpoint is outside.", **named)
    else:
        finding = say("{name} = 0 is a tie, which the convention settles.", **named)
    goes_on = not step.last and step.next.stop == step.stop
    return paragraph(
        finding,
        say("Go {move}, to (x′, y′) = {to}.", **named),
        update(step, variable, formula, values) if goes_on else "",
    )


def starts_region(step: Step) -> bool:
    return step.index == 0 or step.previous.stop != step.stop


def in_region(step: Step, values: Mapping[str, Any]) -> str:
    """For a curve whose stops are named after its two regions, as its variables p1 and p2 are."""
    variable, facts = f"p{step.stop}", step.version.facts
    start = say(
        "Region {region} starts with {name} = {sums}.",
        region=step.stop,
        name=step.name(variable),
        sums=working(facts[step.stop], getattr(step.vars, variable), values),
    )
    rest = decision(step, variable, facts[f"{step.stop} {choice(step)}"], values)
    return paragraph(start if starts_region(step) else "", rest)


def _subject(step: Step) -> list[Pixel]:
    """The pixel that a step chooses, and its mirror images."""
    if step.version.lights_chosen:
        return step.pixels
    return [] if step.last else step.next.pixels


def _focus(step: Step) -> Box:
    return Box.around(absolute(step, pixel) for pixel in move(step) or [place(step)])


# The fields of a demo of the midpoint method.
DECIDING: dict[str, Any] = {
    "subject": _subject,
    "focus": _focus,
    "telling": lambda step: len(choice(step) or ""),  # a diagonal move
    "looks_ahead": True,
}


def midpoint_reasons(
    step: Step, variable: str, s: dict[str, Any], ahead: tuple[Any, Any], less: str = ""
) -> list[Reason]:
    """The steps that every conic's derivation shares. `s` holds F, and gains the symbols that they
    use. The midpoint lies `ahead` of the pixel, and the variable is `less` than F there."""
    p, facts, moved = step.name(variable), step.version.facts, choice(step)
    region = f"{step.stop} " if step.stop.isdigit() else ""
    moves = [key.split()[-1] for key in facts if key.startswith(region) and key.isupper()]
    other = next(move for move in moves if move != moved)
    offset = value_of(less or "0", {})
    at = ", ".join(f"{name} {'+-'[by < 0]} {abs(by)}" for name, by in zip("xy", ahead))
    s |= {p: getattr(step.vars, variable), "M": (s["x"] + ahead[0], s["y"] + ahead[1])}
    s[f"{p}′"] = s["F"](s["x′"] + ahead[0], s["y′"] + ahead[1]) - offset
    if less:
        text = say(
            "$F$ there is always a whole number and a quarter. Without the quarter it is "
            "negative just as often, and is the decision variable."
        )
        definition = Reason(text, f"{p} = F({at}) - {less}")
    else:
        definition = Reason(say("The decision variable is $F$ there."), f"{p} = F({at})")
    return [
        Reason(
            say("Pixel $(x, y)$ is lit. The two that can come next have this midpoint."),
            f"M = ({at})",
        ),
        definition,
        Reason(
            say(
                "If ${p} < 0$, then $M$ is inside, and the curve passes nearer to the outer "
                "pixel. If $F$ is positive there, it is nearer to the inner one; on the curve, "
                "either will do. Here the move is {move}, to $(x′, y′)$.",
                p=p,
                move=moved,
            ),
            Test(f"{p} < 0", s[p] < 0),
        ),
        Reason(
            say(
                "Subtract $F$ at this midpoint from $F$ at the next. As $(v + 1)² - v² = 2v + 1$, "
                "the squares cancel. After {other}, ${p}′ = {formula}$. After {move}:",
                other=other,
                p=p,
                formula=facts[f"{region}{other}"],
                move=moved,
            ),
            f"{p}′ = {facts[f'{region}{moved}']}",
        ),
    ]


def control_polygon(given: Names) -> Marks:
    return [Path(given.points, "guide", dashed=True)]


def floats(points: Sequence[Any]) -> tuple[Spot, ...]:
    """A curve is drawn in floats, and only a single point of it worked out exactly."""
    return tuple((x if x % 1 == 0 else float(x), y if y % 1 == 0 else float(y)) for x, y in points)


def one_u(last: Callable[[Names], int], **changes: Any) -> Callable[[Names], Mapping[str, Any]]:
    """A curve demo's `variant`: given a u from 0 to `last`, it works out that point alone."""

    def variant(given: Names) -> Mapping[str, Any]:
        if given.u != () and not 0 <= given.u <= last(given):
            raise InputError(
                say("u must be from 0 to {last}, not {u}", last=last(given), u=show(given.u))
            )
        return {} if given.u == () else changes

    return variant
