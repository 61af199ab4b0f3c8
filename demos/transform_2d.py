"""Transforms of the plane, their product, and a group placed more than once."""

from collections.abc import Sequence
from itertools import accumulate, chain
from math import atan2, degrees, hypot
from typing import Any

import numpy as np

from glraster.demo import (
    Call,
    Dot,
    Identity,
    Label,
    Marks,
    Names,
    Panels,
    Points,
    Product,
    Reason,
    Segment,
    Step,
    Transforms,
    Why,
    paragraph,
    say,
    show,
)
from glraster.demo.operations import Kind, Operation, Operations
from glraster.geometry import plane
from glraster.geometry.transforms import Matrix, Transform, combine
from glraster.kits.matrices import column, makers, matrix_panel, rows_times, tidy
from glraster.kits.plane import moved, plane_demo, point_columns, shape_marks


def new_copy() -> Matrix:
    return np.identity(3)  # what follows places it


TRANSFORMS = Operations(
    {
        "translate": Kind("dx dy", (4, 0), plane.translate, 2),
        "rotate": Kind("degrees [x y]", (30, 0, 0), plane.rotate, 1),
        "scale": Kind("sx sy [x y]", (2, 2, 0, 0), plane.scale, 2),
        "reflect": Kind("degrees [x y]", (90, 0, 0), plane.reflect, 1, words={"x": "0", "y": "90"}),
        "shear": Kind("hx hy [x y]", (0.5, 0, 0, 0), plane.shear, 2),
        "copy": Kind("", (), new_copy, 0),
    }
)


SYMBOLS = {
    "translate": ["tx", "ty"],
    "rotate": ["θ"],
    "scale": ["sx", "sy"],
    "reflect": ["θ"],
    "shear": ["hx", "hy"],
}


def placings(given: Names) -> list[list[Transform]]:
    found: list[list[Transform]] = [[]]
    for operation in given.transforms:
        if operation.name == "copy" and found[-1]:
            found.append([])
        found[-1].append(TRANSFORMS.transform(operation))
    return found


def call(given: Names) -> Call:
    copies, stops = placings(given), {"multiply": "product = matrix @"}
    helpers = makers(chain(*copies))
    if any(map(pivot, given.transforms)):
        helpers += [plane.about, plane.translate]
    if len(copies) == 1:
        return Call(combine, copies[0], 3, stops=stops, helpers=helpers)
    return Call(plane.place, copies, stops=stops, helpers=helpers, inner=combine)


def ideal(given: Names) -> Marks:
    """The model, the world's axes, and every place that the shape passes through."""
    yield from shape_marks(given, np.eye(3), "guide", dashed=True)
    yield from axes(np.eye(3), "guide")
    for transforms in placings(given):
        for count in range(1, len(transforms) + 1):
            product = combine(transforms[:count], 3)
            yield from (Label(point, "") for point in moved(product, given.points))


def axes(matrix: Matrix, tone: Any) -> Marks:
    origin, *tips = moved(matrix, [(0, 0), (3, 0), (0, 3)])
    return [Segment(origin, tip, tone, arrow=True) for tip in tips]


def current(step: Step) -> list[Matrix]:
    ends = list(accumulate(map(len, placings(step.given))))
    done = [copy for copy, end in zip(plane.place(placings(step.given)), ends) if end <= step.index]
    return [*done, step.vars.product]


def operation(step: Step) -> Operation:
    return step.given.transforms[step.index]


def pivot(operation: Operation) -> tuple[float, ...]:
    return operation.numbers[TRANSFORMS.kinds[operation.name].required :]


def marks(step: Step) -> Marks:
    for matrix in current(step):
        yield from shape_marks(step.given, matrix)
        yield from axes(matrix, "second")
    after = moved(step.vars.product, step.given.points[:1])[0]
    yield from (Dot(after, "no"), Label(after, f"P0′ {show(after)}", "no", "right"))
    if at := pivot(operation(step)):
        yield Dot(at, "no")
        yield Label(at, say("pivot"), "no", "right")


def product_before(step: Step) -> Matrix:
    if step.index == 0 or operation(step).name == "copy":
        return np.eye(3)
    return step.previous.vars.product


def point_before(step: Step) -> tuple[float, float]:
    return moved(product_before(step), step.given.points[:1])[0]


def explain(step: Step) -> str:
    if operation(step).name == "copy":
        return say("A new copy starts from the same modelling coordinates, and the identity.")
    first = step.given.points[:1]
    before = point_before(step)
    about = say(
        "About {pivot}, the matrix moves that point to the origin first, and back afterwards.",
        pivot=pivot(operation(step)),
    )
    return paragraph(
        say(
            "“{transform}” takes P0 from {before} to {sums}.",
            transform=str(operation(step)),
            before=before,
            sums=rows_times(step.vars.matrix, before, moved(step.vars.product, first)[0]),
        ),
        about if any(pivot(operation(step))) else "",
        say("It goes on the left of the product, as it acts last.") if step.index else "",
    )


def row(step: Step) -> dict[str, Any]:
    return {"transform": str(operation(step)), **point_columns(step.vars.product, step.given)}


def panels(step: Step) -> Panels:
    yield Transforms(say("Transforms, done from the top"), step.index)
    yield Product(say("This transform × P0"), step.vars.matrix, (*point_before(step), 1))
    yield matrix_panel(say("Product so far"), step.vars.product)


DETAIL = Points(0, 64, closed=True, name="detail", tucked=True, whole=False)
DETAIL.part_of = "points"
HOUSE = {"points": "8,0 8,6 4,10 0,6 0,0", "detail": "2,0 2,4 4,4 4,0"}


def on_a_point(name: str, numbers: Sequence[float], s: dict[str, Any]) -> Reason:
    """What one kind of transform does to (x, y), measured from its pivot; `s` gains its numbers."""
    s |= dict(zip(SYMBOLS[name], map(tidy, numbers)))
    if name == "rotate":
        s |= {"r": hypot(s["x"], s["y"]), "φ": degrees(atan2(s["y"], s["x"]))}
        return Reason(
            say(
                "A point at the distance $r$ and the angle $φ$ has $x = r cos(φ)$ and "
                "$y = r sin(φ)$. Turned counter-clockwise by $θ$, its angle is $φ + θ$. The "
                "formulas for a sum of angles do the rest."
            ),
            "x′ = r cos(φ + θ) = x cos(θ) - y sin(θ)",
            "y′ = r sin(φ + θ) = x sin(θ) + y cos(θ)",
        )
    text, *formulas = {
        "translate": (say("A translation adds the same to every point."), "x + tx", "y + ty"),
        "scale": (say("A scaling multiplies each coordinate."), "sx·x", "sy·y"),
        "shear": (
            say("A shear slides each coordinate in proportion to the other."),
            "x + hx·y",
            "hy·x + y",
        ),
        "reflect": (
            say("A mirror at the angle $θ$ flips $y$, and then turns by $2θ$."),
            "x cos(2θ) + y sin(2θ)",
            "x sin(2θ) - y cos(2θ)",
        ),
    }[name]
    return Reason(text, f"x′ = {formulas[0]}", f"y′ = {formulas[1]}")


def why(step: Step) -> Why | None:
    name, numbers = operation(step)
    if name == "copy":
        return None
    centre, start = pivot(operation(step)) or (0, 0), point_before(step)
    end = moved(step.vars.matrix, [start])[0]
    s: dict[str, Any] = {"px": centre[0], "py": centre[1], "P": column(start), "P′": column(end)}
    s["x"], s["y"] = map(tidy, np.subtract(start, centre))
    s["x′"], s["y′"] = map(tidy, np.subtract(end, centre))
    s |= {"M": step.vars.matrix, "before": product_before(step), "product": step.vars.product}
    s["A"] = TRANSFORMS.kinds[name].matrix(*numbers[: len(SYMBOLS[name])])
    about = Reason(
        say(
            "That formula works about the origin. So move the pivot there, apply it as $A$, and "
            "move the pivot back."
        ),
        Identity("M = [1, 0, px; 0, 1, py; 0, 0, 1] A [1, 0, -px; 0, 1, -py; 0, 0, 1]"),
    )
    return Why(
        problem=say(
            "A shape is to be moved, turned and scaled, many times over. Must every point go "
            "through every step?"
        ),
        idea=say(
            "Write each transform as a matrix. Their product is one matrix that does them all."
        ),
        steps=[
            on_a_point(name, numbers, s),
            *([about] if any(centre) else []),
            Reason(
                say(
                    "A 2×2 matrix cannot add a constant, so it cannot translate. Give every point "
                    "a third coordinate, 1: then the last column is added."
                ),
                "P′ = M × P",
            ),
            Reason(
                say("The matrix next to the point acts first, so each new one goes on the left."),
                "product = M × before",
            ),
        ],
        cost=say(
            "One product of matrices for each transform, and then four multiplications a point, "
            "however many transforms there are."
        ),
        pitfall=say("The order matters. Turning and then moving is not moving and then turning."),
        example="move-then-rotate",
        symbols=s,
        tones={"P": "first", "P′": "no", "px": "no", "py": "no"},
    )


demo = plane_demo(
    lambda given: plane.place(placings(given)),
    current,
    title="Transforms in the plane",
    order=1,
    cover="two-copies",
    summary="Each transform is a 3×3 matrix. Their product does them all, and the order matters.",
    inputs=[Points(1, 64, closed=True, whole=False), DETAIL, TRANSFORMS],
    examples={
        "rotate-then-move": HOUSE | {"transforms": "rotate 30; translate 16 2"},
        "move-then-rotate": HOUSE | {"transforms": "translate 16 2; rotate 30"},
        "about-a-point": HOUSE | {"transforms": "scale 2 2 4 10"},
        "about-a-point-by-hand": HOUSE
        | {"transforms": "translate -4 -10; scale 2 2; translate 4 10"},
        "reflect": HOUSE | {"transforms": "reflect 60 12 0"},
        "shear": HOUSE | {"transforms": "shear 0.6 0; translate 12 0"},
        "two-copies": HOUSE
        | {"transforms": "scale 2 2; translate 12 0; copy; rotate -20; translate 33 4"},
    },
    call=call,
    ideal=ideal,
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: -abs(step.index - 1),
)

if __name__ == "__main__":
    demo.main()
