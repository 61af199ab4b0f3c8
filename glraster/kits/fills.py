"""What the polygon fill demos share."""

from collections.abc import Callable
from functools import cache
from math import ceil
from typing import Any

from glraster.api.arguments import limit_area
from glraster.api.fills import FILLS
from glraster.demo import (
    Call,
    Cell,
    Demo,
    Dot,
    Label,
    Marks,
    Names,
    NativeFill,
    Path,
    Points,
    Reason,
    Segment,
    Step,
    Table,
    Test,
    say,
)
from glraster.geometry.shapes import Box, edges
from glraster.raster.inside import crossing
from glraster.raster.pixels import Pixel
from glraster.raster.scanline import scanline
from glraster.raster.triangles import edge

TEXTBOOK = [(2, 5), (2, 10), (9, 6), (16, 11), (16, 4), (12, 2), (7, 2)]
SHAPES: dict[str, Any] = {
    "textbook": TEXTBOOK,
    "star": "10,20 4,1 20,13 0,13 16,1",
    "bow-tie": "0,0 14,10 14,0 0,10",
    "comb": "0,0 15,0 15,10 12,10 12,3 9,3 9,7 6,7 6,3 3,3 3,10 0,10",
    "vertices-on-a-row": "0,4 3,0 6,4 9,0 13,4 10,9 7,6 4,9",
    "twice-round": "0,0 14,0 14,10 3,10 3,3 11,3 11,7 0,7",
    "repeated-vertex": "0,0 9,1 9,1 12,8 2,9 0,0",
    "textbook-10x": [(10 * x, 10 * y) for x, y in TEXTBOOK],
}

ONE_BY_ONE = 60_000  # pixels in the bounding box, for a demo with a step for each
POINT_STOPS = {"outside": "continue", "inside": "yield x, y"}


def fill_demo(
    call: Callable[[Names], Call], most: int, first: str = "textbook", **parts: Any
) -> Demo:
    def checked(given: Names) -> Call:
        limit_area(given.points, most, say("this demo"))
        return call(given)

    examples = {name: {"points": SHAPES[name]} for name in [first, *SHAPES]}
    return Demo(
        topic="Fills",
        inputs=[Points(3, closed=True), *parts.pop("inputs", ())],
        examples=examples | parts.pop("examples", {}),
        call=checked,
        ideal=lambda given: [Path(given.points, closed=True)],
        native=lambda given: NativeFill(given.points, rule_of(given)),
        rivals=FILLS,
        work=work,
        nothing=say("The polygon has no area, so no pixel's centre is inside it."),
        **parts,
    )


def rule_of(given: Names) -> Any:
    return getattr(given, "rule", "even-odd")


def tested(step: Step) -> Pixel:
    return step.vars.x, step.vars.y


def verdict(step: Step) -> str:
    return "inside" if step.pixels else "outside"


def remark(step: Step) -> str:
    """On the two cases that the fill rule has to settle."""
    x, y = pixel = tested(step)
    for a, b in step.vars.sides:
        if edge(a, b, pixel) == 0 and min(a, b) <= pixel <= max(a, b):
            return say(
                "Its centre is on the outline, so by convention it is judged from a hair to the "
                "right and above."
            )
    corners = step.given.points if hasattr(step.vars, "hits") else ()
    if any(vy == y and vx > x for vx, vy in corners):
        return say(
            "At a vertex on the ray, by convention an edge counts only if that is its lower end."
        )
    return ""


def _crowded(step: Step) -> float:
    """Best is a pixel that is lit, well inside, and has much to count."""
    hits, turns = len(getattr(step.vars, "hits", ())), getattr(step.vars, "turns", 0)
    return 10 * bool(step.pixels) + 5 * (not remark(step)) + min(hits, 3) + 3 * abs(turns)


# The fields of a demo that tests one pixel in each step.
PIXEL_BY_PIXEL: dict[str, Any] = {"subject": lambda step: [tested(step)], "telling": _crowded}


def crossing_reasons(step: Step, s: dict[str, Any]) -> list[Reason]:
    """How one edge is tested against the ray; `s` gains the symbols. Empty, if no edge slants."""
    x, y = tested(step)
    slanted = [
        sorted(side, key=lambda p: p[1])
        for side in (*step.vars.hits, *step.vars.sides)
        if side[0][1] != side[1][1]
    ]
    if not slanted:
        return []
    low, high = max(slanted, key=lambda side: side[0][1] <= y < side[1][1])
    (x0, y0), (x1, y1) = low, high
    s |= {"x": x, "y": y, "x0": x0, "y0": y0, "x1": x1, "y1": y1, "xc": crossing(low, high, y)}
    return [
        Reason(
            say(
                "Take one edge, here with the lower end $(x0, y0)$ = {a} and the upper {b}. It "
                "must reach the pixel's row. Its lower end counts and its upper does not. So a "
                "vertex counts once where the outline passes through the row, twice at a valley, "
                "and never at a peak.",
                a=low,
                b=high,
            ),
            Test("y0 ≤ y < y1", y0 <= y < y1),
        ),
        Reason(
            say(
                "It meets that row at $xc$, and the ray crosses it if that is to the right of the "
                "pixel's centre."
            ),
            "xc = x0 + (y - y0)(x1 - x0)/(y1 - y0)",
            Test("x < xc", x < s["xc"]),
        ),
    ]


def tested_pixel(step: Step) -> Marks:
    yield Cell(tested(step), "yes" if step.pixels else "guide", dashed=not step.pixels)
    yield Dot(tested(step), "ideal")


def ray_marks(step: Step, label: Callable[[int, bool], str]) -> Marks:
    """The ray and its crossings, each labelled from its number and whether its edge goes up."""
    x, y = tested(step)
    yield Segment((x, y), (step.run.box.xmax + 0.5, y), "no", arrow=True)
    hits = sorted((crossing(a, b, y), b[1] > a[1], a, b) for a, b in step.vars.hits)
    for number, (at, up, a, b) in enumerate(hits, 1):
        yield Segment(a, b, "second", arrow=True, bold=True)
        yield Dot((at, y), "no")
        yield Label((at, y), label(number, up), "no")
    yield from tested_pixel(step)


def work(given: Names) -> Table:
    """Counted from the polygon's measures, so that it costs nothing at any size."""
    box, sides = Box.around(given.points), edges(given.points)
    asked = (int(box.width) + 1) * (int(box.height) + 1) * len(sides)
    meetings = [crossing(a, b, y) for a, b in sides for y in range(*sorted((a[1], b[1])))]
    flips = sum(int(box.xmax) - ceil(x) for x in meetings)

    @cache
    def lit(rule: str) -> int:
        return sum(span.right - span.left for span in scanline(given.points, rule))

    counts = {
        "ray-casting": (asked, 0, lit("even-odd")),
        "winding": (asked, 0, lit(rule_of(given))),
        "angle-sum": (asked, 0, lit(rule_of(given))),
        "edge-fill": (0, len(meetings), flips),
        "scanline": (0, len(meetings), lit(rule_of(given))),
    }
    rows = [(name, *(f"{n:,}" for n in numbers)) for name, numbers in counts.items()]
    return Table(
        say("Work on this polygon"), ["algorithm", "edge tests", "intersections", "writes"], rows
    )
