"""The window-to-viewport mapping."""

from typing import Any

import numpy as np

import glraster
from glraster.demo import (
    Call,
    Dot,
    Identity,
    Label,
    Marks,
    Names,
    Panels,
    Path,
    Points,
    Product,
    Reason,
    Rectangle,
    Step,
    Why,
    paragraph,
    say,
    show,
)
from glraster.demo.model import Beside
from glraster.geometry.plane import scale, translate, window_to_viewport
from glraster.geometry.shapes import Box
from glraster.geometry.transforms import Matrix, compose
from glraster.kits.matrices import matrix_panel, rows_times, tidy
from glraster.kits.plane import moved, plane_demo, point_columns, shape_marks
from glraster.trace.values import significant

STOPS = {name: f"{name} =" for name in ("to_origin", "resize", "to_viewport")}


def call(given: Names) -> Call:
    glraster.window_to_viewport([], given.window, given.viewport)  # refuses a window of no area
    return Call(
        window_to_viewport, given.window, given.viewport, stops=STOPS, helpers=[translate, scale]
    )


def so_far(step: Step) -> Matrix:
    return compose([getattr(step.vars, name) for name in list(STOPS)[: step.index + 1]])


def world(given: Names) -> Beside:
    window = Path(Box(*given.window).corners(), "first", closed=True, bold=True)
    marks = [window, *shape_marks(given, np.eye(3))]
    return Beside(say("The world, and the window on it"), marks, ("points", "window"))


def ideal(given: Names) -> Marks:
    return [Path(Box(*given.viewport).corners(), "second", closed=True, bold=True)]


def frame(step: Step) -> Box:
    """The viewport, and the window on its way there."""
    corners = moved(so_far(step), Box(*step.given.window).corners())
    return Box.around([*corners, *Box(*step.given.viewport).corners()])


def first_point(step: Step) -> tuple[float, float]:
    return moved(so_far(step), step.given.points[:1])[0]


def point_before(step: Step) -> tuple[Any, Any]:
    return first_point(step.previous) if step.index else step.given.points[0]


def marks(step: Step) -> Marks:
    yield Path(
        moved(so_far(step), Box(*step.given.window).corners()), "no", closed=True, dashed=True
    )
    yield from shape_marks(step.given, so_far(step))
    yield Dot(first_point(step), "no")
    yield Label(first_point(step), show(first_point(step)), "no", "right")


def action(step: Step) -> str:
    v = step.vars
    by = [(-v.wx0, -v.wy0), (v.sx, v.sy), (v.vx0, v.vy0)][step.index]
    amounts = ", ".join(significant(float(amount)) for amount in by)
    return f"scale by ({amounts})" if step.stop == "resize" else f"translate by ({amounts})"


def explain(step: Step) -> str:
    v = step.vars
    if step.stop == "to_origin":
        doing = say(
            "Translate by {by}, which takes the window's corner to the origin.", by=(-v.wx0, -v.wy0)
        )
    elif step.stop == "resize":
        doing = say(
            "Scale by the viewport's size over the window's: sx = ({vx1} - {vx0})/({wx1} - {wx0}) "
            "= {sx:~} and sy = ({vy1} - {vy0})/({wy1} - {wy0}) = {sy:~}.",
            **vars(v) | {"sx": tidy(v.sx), "sy": tidy(v.sy)},
        )
    else:
        doing = say("Translate by {by}, to the viewport's corner.", by=(v.vx0, v.vy0))
    before = point_before(step)
    sums = rows_times(getattr(v, step.stop), before, first_point(step))
    return paragraph(doing, say("P0 goes from {before} to {sums}.", before=before, sums=sums))


def row(step: Step) -> dict[str, Any]:
    return {"step": action(step), **point_columns(so_far(step), step.given)}


def panels(step: Step) -> Panels:
    yield Product(step.stop, getattr(step.vars, step.stop), (*point_before(step), 1))
    yield matrix_panel(say("The product so far"), so_far(step))


def why(step: Step) -> Why:
    given, (x, y) = step.given, step.given.points[0]
    names = ("left", "bottom", "right", "top")
    s: dict[str, Any] = {"x": x, "y": y}
    s |= {f"w_{name}": side for name, side in zip(names, given.window)}
    s |= {f"v_{name}": side for name, side in zip(names, given.viewport)}
    matrix = window_to_viewport(given.window, given.viewport)
    s |= dict(zip(("x′", "y′"), map(tidy, moved(matrix, [(x, y)])[0])))
    s |= {"sx": tidy(step.vars.sx), "sy": tidy(step.vars.sy), "M": matrix}
    tones: dict[str, Any] = {n: "first" if n[0] == "w" else "second" for n in s if "_" in n}
    return Why(
        problem=say(
            "A drawing has its own units. The part in the window is to fill a viewport on the "
            "screen."
        ),
        idea=say(
            "A point halfway across the window must land halfway across the viewport, and so for "
            "any share."
        ),
        steps=[
            Reason(
                say(
                    "So its share of the width is the same in both. $w$ stands for the window, "
                    "and $v$ for the viewport."
                ),
                "(x′ - v_left)/(v_right - v_left) = (x - w_left)/(w_right - w_left)",
            ),
            Reason(
                say("Every width is therefore scaled by one factor, and every height by another."),
                "sx = (v_right - v_left)/(w_right - w_left)",
                "sy = (v_top - v_bottom)/(w_top - w_bottom)",
            ),
            Reason(
                say("Solve for the new point."),
                "x′ = v_left + sx(x - w_left)",
                "y′ = v_bottom + sy(y - w_bottom)",
            ),
            Reason(
                say(
                    "Read from the right, those are three transforms: subtract the window's "
                    "bottom left corner, scale, add the viewport's corner."
                ),
                Identity(
                    "M = [1, 0, v_left; 0, 1, v_bottom; 0, 0, 1][sx, 0, 0; 0, sy, 0; 0, 0, 1][1, "
                    "0, -w_left; 0, 1, -w_bottom; 0, 0, 1]"
                ),
            ),
        ],
        cost=say("Two multiplications and two additions a point."),
        pitfall=say(
            "If the two rectangles differ in shape, $sx ≠ sy$, and the drawing is squashed."
        ),
        example="squashed",
        symbols=s,
        tones=tones | {"x′": "no", "y′": "no"},
    )


demo = plane_demo(
    lambda given: [window_to_viewport(given.window, given.viewport)],
    lambda step: [so_far(step)],
    title="Window to viewport",
    order=2,
    summary="Map a rectangle of the world onto one of the screen: translate, scale, translate.",
    inputs=[
        Points(1, 64, closed=True, whole=False),
        Rectangle("window", whole=False),
        Rectangle("viewport", whole=False, may_flip=True),
    ],
    examples={
        "textbook": {
            "points": "20,30 40,16 44,44",
            "window": "10,10,50,50",
            "viewport": "10,30,50,90",
        },
        "side-by-side": {
            "points": "6,6 14,6 14,11 10,15 6,11",
            "window": "4,4,16,16",
            "viewport": "22,2,46,26",
        },
        "squashed": {
            "points": "6,6 14,6 14,11 10,15 6,11",
            "window": "4,4,16,16",
            "viewport": "20,4,50,12",
        },
    },
    cover="side-by-side",
    call=call,
    ideal=ideal,
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: step.last,
    beside=world,
    frame=frame,
)

if __name__ == "__main__":
    demo.main()
