"""What the antialiasing demos share: the magnified pixel, and the picture at its true size."""

from collections.abc import Callable
from fractions import Fraction
from itertools import product
from typing import Any

import glraster
from glraster.api.arguments import limit_area
from glraster.api.fills import near_outline
from glraster.demo import (
    Area,
    Call,
    Cell,
    Demo,
    Dot,
    Figure,
    Label,
    Marks,
    Miniatures,
    Names,
    NativeFill,
    Panels,
    Path,
    Points,
    Reason,
    Segment,
    Step,
    Table,
    say,
)
from glraster.demo.marks import Mark
from glraster.demo.picture import Picture
from glraster.geometry.shapes import HALF, Box
from glraster.judging.coverage import judge_samples
from glraster.raster.antialiasing import Template, supersampling, thick_line
from glraster.raster.inside import Polygon
from glraster.raster.pixels import Pixel, pixels_of
from glraster.raster.scanline import scanline
from glraster.trace.values import as_decimal

EXAMPLES = {
    "triangle": "1,1 17,4 6,12",
    "line": "0,0 14,5",
    "sliver": "0,0 20,3 20,4",
    "rectangle": "1,1 9,1 9,6 1,6",
    "bow-tie": "0,0 13,9 13,0 0,8",
    "star": "20,40 8,2 40,26 0,26 32,2",
}


def shape(given: Names) -> Polygon:
    """Two points stand for a line one pixel wide."""
    return thick_line(*given.points) if len(given.points) == 2 else given.points


def worth_asking(given: Names) -> tuple[Pixel, ...]:
    """The pixels in or near the shape, row by row."""
    limit_area(given.points, 5_000, say("this demo"))
    pixels = near_outline(shape(given)) | set(pixels_of(scanline(shape(given))))
    return tuple(sorted(pixels, key=lambda pixel: pixel[::-1]))


def coverage_demo(
    template: Callable[[Names], Template | None], magnified: Callable[[Step], Marks], **parts: Any
) -> Demo:
    def panels(step: Step) -> Panels:
        x, y = pixel = step.pixels[0]
        square = Box(x, y, x, y).grown(0.5)
        marks: list[Mark] = [Path(square.corners(), "focus", True, bold=True), *magnified(step)]
        marks.append(Path(shape(step.given), closed=True))
        yield Figure(say("Pixel {pixel}", pixel=pixel), square.grown(0.04), marks)
        points = step.given.points
        aliased = glraster.fill_polygon(points) if len(points) > 2 else glraster.line(*points)
        yield true_size(step, aliased)

    return Demo(
        topic="Antialiasing",
        inputs=[Points(2, 40, closed=True), *parts.pop("inputs", ())],
        examples={name: {"points": points} for name, points in EXAMPLES.items()},
        ideal=lambda given: [Path(shape(given), closed=True)],
        marks=lambda step: [Cell(step.pixels[0], "no")],
        panels=panels,
        native=lambda given: NativeFill(shape(given), samples=4),
        judge=lambda pair: judge_samples(shape(pair.given), template(pair.given), pair),
        work=work,
        telling=lambda step: -abs(float(step.run.drawn_by(step.index).level[0]) - 0.6),
        nothing=say("The shape covers nothing that this method can see."),
        **parts,
    )


def sampling_demo(template: Callable[[Names], Template], **parts: Any) -> Demo:
    def call(given: Names) -> Call:
        return Call(supersampling, shape(given), worth_asking(given), template(given))

    def magnified(step: Step) -> Marks:
        v = step.vars
        left, bottom, weighted = v.x - 0.5, v.y - 0.5, v.total > v.n**2
        for i in range(1, v.n):
            yield Segment((left + i / v.n, bottom), (left + i / v.n, bottom + 1), "guide")
            yield Segment((left, bottom + i / v.n), (left + 1, bottom + i / v.n), "guide")
        for i, j in product(range(v.n), repeat=2):
            x, y, hit = left + (i + 0.5) / v.n, bottom + (j + 0.5) / v.n, (i, j) in v.hits
            if hit:
                yield Area(Box(x, y, x, y).grown(0.5 / v.n).corners(), "first")
            if weighted:
                yield Label((x, y), str(v.weights[j][i]), "first" if hit else "guide", "inside")
            else:
                yield Dot((x, y), "first" if hit else "guide", hollow=not hit)

    return coverage_demo(template, magnified, call=call, **parts)


def where_samples_are(step: Step, s: dict[str, Any]) -> Reason:
    """`s` gains the symbols."""
    v = step.vars
    s |= {"x": v.x, "y": v.y, "n": v.n, "first": tuple(c - HALF + HALF / v.n for c in (v.x, v.y))}
    return Reason(
        say(
            "Pixel $(x, y)$ is the square around that point. Cut it into $n × n$ smaller ones, "
            "and take the middle of each as a sample. They are $1/n$ apart, and the one at the "
            "bottom left is:"
        ),
        "first = (x - 1/2 + 1/(2n), y - 1/2 + 1/(2n))",
    )


def share(step: Step) -> str:
    level = Fraction(step.vars.score, step.vars.total)
    return " ".join([f"{step.vars.score}/{step.vars.total}", *as_decimal(level)])


def true_size(step: Step, aliased: list[Pixel]) -> Miniatures:
    pictures = {say("aliased"): Picture.of(aliased), say("antialiased"): step.run.final}
    return Miniatures(say("At true size, and enlarged"), pictures, true_size=True)


def work(given: Names) -> Table:
    pixels, sides = len(worth_asking(given)), len(shape(given))
    rows = [
        (say("{n}×{n} samples", n=n), f"{pixels * n * n * sides:,}", 0, n * n + 1)
        for n in (1, 2, 3, 5, 7)
    ]
    exact = (say("exact area"), 0, f"{pixels:,}", "any")
    return Table(
        say("Work on this shape"),
        ["method", "edge tests", "clips", "fewest levels"],
        [*rows, exact],
    )
