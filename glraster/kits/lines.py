"""What the line demos share: their inputs and examples, and the picture of a decision."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

from glraster.demo import (
    Call,
    Cell,
    Demo,
    Dot,
    Label,
    Marks,
    Names,
    NativeLines,
    Points,
    Reason,
    Segment,
    Step,
    Tone,
    Why,
    paragraph,
    say,
    working,
)
from glraster.demo.books import Version
from glraster.geometry.shapes import HALF, Box, Point
from glraster.judging.lines import judge_edges
from glraster.raster.lines import LINES
from glraster.raster.octants import any_octant, from_the_left
from glraster.raster.pixels import Pixel, per_step

EXAMPLES = {
    "textbook": "0,0 5,2",
    "offset": "1,0 4,2",
    "ties": "0,0 12,3",
    "steep": "1,0 4,9",
    "falling": "-4,3 7,-2",
    "diagonal": "0,0 6,6",
    "vertical": "2,-2 2,4",
    "one-pixel": "3,3 3,3",
    "long": "10,100 200,200",
    "octant-1": "50,50 150,80",
    "octant-2": "50,50 150,300",
    "octant-3": "50,50 -150,250",
    "octant-4": "50,50 -150,130",
}

COMPASS = {(1, 0): "E", (1, 1): "NE", (0, 1): "N", (1, -1): "SE", (0, -1): "S"}


def line_demo(algorithm: Callable[..., Any], **parts: Any) -> Demo:
    """A demo of a function of x0, y0, x1, y1, judged against GL_LINES."""
    shared: dict[str, Any] = {
        "topic": "Lines",
        "inputs": [Points(2, 2)],
        "examples": {name: {"points": points} for name, points in EXAMPLES.items()},
        "call": lambda given: Call(algorithm, *given.points[0], *given.points[1]),
        "ideal": lambda given: [Segment(*given.points)],
        "native": lambda given: NativeLines(given.points),
        "judge": lambda pair: judge_edges([pair.given.points], pair),
        "rivals": list(LINES),
    }
    return Demo(**shared | parts)


def loop_demo(version: Version, **parts: Any) -> Demo:
    """The same for a short loop, whose symmetry is listed only for a line that needs it."""

    def call(given: Names) -> Call:
        line, ends = given.version.function, (*given.points[0], *given.points[1])
        if loop_ends(given) == ends:
            return Call(line.loop, *ends, stops=given.version.stops)
        return Call(line.symmetry, line.loop, *ends, stops=given.version.stops, inner=line.loop)

    shared: dict[str, Any] = {"focus": around_the_step, "telling": is_between_pixels}
    return line_demo(version.function, version=version, call=call, **shared | parts)


def around_the_step(step: Step) -> Box:
    before = step.previous.pixels if step.index else []
    return Box.around([*before, *step.pixels])


def is_between_pixels(step: Step) -> bool:
    """Whether the line passes this step's column clearly off a centre, but not at a tie."""
    dx, dy = sorted(map(abs, deltas(step.given).values()), reverse=True)
    return 0.2 <= per_step(dy * step.index, dx) % 1 <= 0.4


def loop_ends(given: Names) -> tuple[int, ...]:
    """x0, y0, x1 and y1 as the symmetry hands them to the loop."""
    seen: list[int] = []

    def note(*ends: int) -> Iterator[Any]:
        seen.extend(ends)
        return iter(())

    list(replace(given.version.function, loop=note)(*given.points[0], *given.points[1]))
    return tuple(seen)


def deltas(given: Names) -> dict[str, int]:
    x0, y0, x1, y1 = loop_ends(given)
    return {"Δx": x1 - x0, "Δy": y1 - y0}


def is_steep(given: Names) -> bool:
    (x0, y0), (x1, y1) = given.points
    return bool(abs(y1 - y0) > abs(x1 - x0))


def opening(step: Step) -> str:
    """At the first step: what the symmetry has done to this line."""
    if step.index:
        return ""
    symmetry, (start, end) = step.version.function.symmetry, step.given.points
    falls = max(start, end)[1] < min(start, end)[1]
    found = []
    if step.pixels[0] != start:
        found.append(say("By convention, a line is drawn from its left or lower end, which is P1."))
    if falls and symmetry is any_octant:
        found.append(say("The line falls, so the loop works on its mirror image in the x axis."))
    if is_steep(step.given) and symmetry not in (None, from_the_left):
        found.append(say("The line is steep, so x and y trade roles, and so do Δx and Δy."))
    return paragraph(*found)


def traded_roles(step: Step) -> str:
    """For a derivation in the loop's own x and y."""
    if not is_steep(step.given):
        return ""
    return say("This line is steep, so $x$ and $y$ have traded roles, here and below.")


def heading(start: Pixel, end: Pixel) -> str:
    return COMPASS[end[0] - start[0], end[1] - start[1]]


class Decision(NamedTuple):
    """The choice between two pixels in one step of an integer line algorithm."""

    here: Pixel
    straight: Pixel
    diagonal: Pixel
    chosen: Pixel
    crossing: Point  # of the ideal line, in the candidates' column or row

    @staticmethod
    def at(step: Step) -> "Decision | None":
        """In every book, step k chooses pixel k + 1. After the last there is none."""
        two = step.run.strokes[step.index : step.index + 2].pixels()
        if len(two) < 2:
            return None
        (x0, y0), (x1, y1) = sorted(step.given.points)
        (x, y), sy = two[0], 1 if y1 >= y0 else -1
        along = Fraction(step.index + 1, max(x1 - x0, abs(y1 - y0)))
        straight = (x, y + sy) if is_steep(step.given) else (x + 1, y)
        crossing = (x0 + along * (x1 - x0), y0 + along * (y1 - y0))
        return Decision(two[0], straight, (x + 1, y + sy), two[1], crossing)

    @property
    def steep(self) -> bool:
        return self.straight[0] == self.here[0]

    @property
    def midpoint(self) -> Point:
        (ax, ay), (bx, by) = self.straight, self.diagonal
        return Fraction(ax + bx, 2), Fraction(ay + by, 2)

    @property
    def move(self) -> str:
        return heading(self.here, self.chosen)

    @property
    def goes_diagonally(self) -> bool:
        return self.chosen == self.diagonal

    @property
    def d1(self) -> Any:
        """From the straight candidate to the line, counted towards the diagonal one."""
        axis = 0 if self.steep else 1
        towards = self.diagonal[axis] - self.straight[axis]
        return (self.crossing[axis] - self.straight[axis]) * towards

    @property
    def d2(self) -> Any:
        return 1 - self.d1

    def outcome(self) -> str:
        """The choice, and the convention if it was a tie."""
        named = {"move": self.move, "pixel": self.chosen}
        if self.d1 != self.d2:
            return say("Go {move}, to {pixel}.", **named)
        if self.goes_diagonally:
            return say("At a tie, this book's convention is diagonal: {move}, to {pixel}.", **named)
        return say(
            "At a tie, the convention here is straight on: {move}, to {pixel}. Hearn and Baker go "
            "diagonally.",
            **named,
        )

    def marks(self, midpoint: bool = True) -> Marks:
        yield from candidates(self.here, self.straight, self.diagonal, self.chosen, midpoint)
        yield Dot(self.crossing, "ideal")


def candidates(
    here: Pixel, first: Pixel, second: Pixel, chosen: Pixel, midpoint: bool = True
) -> Marks:
    """Two candidate pixels, each named by its compass point, and their midpoint M."""
    middle = ((first[0] + second[0]) / 2, (first[1] + second[1]) / 2)
    stacked = first[0] == second[0]
    for pixel in sorted((first, second), key=lambda p: p == chosen):
        tone: Tone = "yes" if pixel == chosen else "guide"
        yield Cell(pixel, tone, dashed=pixel != chosen)
        outward = (pixel[0] + (pixel[0] - middle[0]) / 2, pixel[1] + (pixel[1] - middle[1]) / 2)
        yield Label(outward, heading(here, pixel), tone, "centre", zoom=1.8)
    if midpoint:
        yield Dot(middle, "no", hollow=True)
        yield Label(middle, "M", "no", "right" if stacked else "above", zoom=1.8)


def deciding(
    marks: Callable[[Decision], Marks],
    explain: Callable[[Step, Decision], str],
    why: Callable[[Step, Decision], Why],
) -> dict[str, Any]:
    """A demo's fields, from these for the steps that have a choice to make."""

    def sentence(step: Step) -> str:
        if choice := Decision.at(step):
            return paragraph(opening(step), explain(step, choice))
        if step.index == 0:
            return say("Both endpoints are {end}: the line is that one pixel.", end=step.pixels[0])
        return say(
            "{end} is the other endpoint, so the line is done: {count} pixels.",
            end=step.pixels[0],
            count=step.index + 1,
        )

    def step_marks(step: Step) -> Marks:
        choice = Decision.at(step)
        return marks(choice) if choice else ()

    def telling(step: Step) -> int:
        choice = Decision.at(step)
        if not choice:
            return -1
        between = 0 < choice.d1 < 1 and choice.d1 != choice.d2
        return 2 * between + choice.goes_diagonally

    def focus(step: Step) -> Box:
        choice = Decision.at(step)
        return Box.around([choice.here, choice.diagonal]) if choice else around_the_step(step)

    return {
        "marks": step_marks,
        "explain": sentence,
        "telling": telling,
        "focus": focus,
        "subject": lambda step: (c.straight, c.diagonal) if (c := Decision.at(step)) else (),
        "why": lambda step: why(step, c) if (c := Decision.at(step)) else None,
        "looks_ahead": True,
    }


def loop_symbols(step: Step, choice: Decision | None = None) -> dict[str, Any]:
    """The line as the loop sees it; with a choice, also the pixels from and to which it leads."""
    ends = loop_ends(step.given)
    symbols: dict[str, Any] = dict(zip(("x0", "y0", "x1", "y1"), ends)) | deltas(step.given)
    if choice:
        first = step.run.strokes[:1].pixels()[0]
        x, y = ends[0] + step.index, ends[1] + min(abs(a - b) for a, b in zip(choice.here, first))
        symbols |= {"x": x, "y": y, "x′": x + 1, "y′": y + choice.goes_diagonally}
    return symbols


def in_the_first_octant(step: Step) -> Reason:
    """The first step of an integer line's derivation."""
    ends = loop_ends(step.given)
    if ends == (*step.given.points[0], *step.given.points[1]):
        text = say(
            "This line lies in the first octant, where $0 ≤ Δy ≤ Δx$. For any other, start from "
            "its left end; if it falls, mirror it; if it is steep, let $x$ and $y$ trade roles."
        )
    else:
        text = say(
            "The loop takes only the first octant, where $0 ≤ Δy ≤ Δx$. So this line is turned "
            "round or mirrored, to run from {start} to {end}, and the numbers below are for that "
            "one.",
            start=ends[:2],
            end=ends[2:],
        )
    return Reason(text, "Δx = x1 - x0", "Δy = y1 - y0")


def update(step: Step, variable: str, formula: str, values: Mapping[str, Any]) -> str:
    """How the next step's decision variable comes from this one's."""
    if step.last or not hasattr(step.next.vars, variable):
        return ""
    name = step.name(variable)
    values = {name: getattr(step.vars, variable), **values}
    sums = working(formula, getattr(step.next.vars, variable), values)
    return say("The next {name} is {sums}.", name=name, sums=sums)


def decision_row(variable: str) -> Callable[[Step], dict[str, Any]]:
    """The exam table: k, the pixel, the decision variable and the move that it leads to."""

    def row(step: Step) -> dict[str, Any]:
        (x, y), choice = step.pixels[0], Decision.at(step)
        value, move = (getattr(step.vars, variable), choice.move) if choice else (None, None)
        return {"k": step.index, "x": x, "y": y, step.name(variable): value, "choice": move}

    return row


def rounding(real: Point, pixel: Pixel) -> str:
    if any(v % 1 == HALF for v in real):
        return say("That is a tie, and the convention is to round up: {pixel}.", pixel=pixel)
    return say("The nearest pixel is {pixel}.", pixel=pixel)


def rounding_marks(real: Point, pixel: Pixel, text: str) -> Marks:
    """The real position, and the pixel that it rounds to."""
    yield Segment(real, pixel, "no", bold=True)
    yield Dot(real, "no")
    yield Label(real, text, "no", "above" if real[1] >= pixel[1] else "below")
