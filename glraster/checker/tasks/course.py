"""The same tasks as the course's cg_algorithms.py has them, where p_list is a list of [x, y]."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from glraster.base.language import message, say
from glraster.checker.task import Case, Task, Verdict
from glraster.checker.tasks import clipping, conics, curves, lines, transforms
from glraster.demo import Choice
from glraster.raster.pixels import Pixel

FILE_NAME = "cg_algorithms.py"

# Which corners are given, and whether the box is a pixel wider and higher than twice the radii.
_BOXES = ("rising", "falling", "odd", "leftwards")


def _with_algorithm(task: Task, signature: str, algorithm: str, named: bool = True) -> Task:
    def arguments(case: Case) -> list[Any]:
        return [case.points, *getattr(case, "window", ()), algorithm]

    name = f"{task.name}:{algorithm}" if named else task.name
    return replace(task, name=name, signature=signature, arguments=arguments, style="lists")


def _boxes() -> Iterator[Case]:
    for i, case in enumerate(conics.ellipses()):
        yield Case(
            center=(100, 120), rx=case.rx, ry=case.ry, box=_BOXES[i % 2 if i % 5 else 2 + i % 2]
        )


def _corners(case: Case) -> list[Any]:
    (x, y), odd = case.center, case.box == "odd"
    xs = (x - case.rx, x + case.rx + odd)[:: -1 if case.box == "leftwards" else 1]
    ys = (y - case.ry, y + case.ry + odd)[:: -1 if case.box == "falling" else 1]
    return [list(zip(xs, ys))]


def _judge_ellipse(case: Case, pixels: set[Pixel]) -> Verdict:
    """In an odd box the centre and the radii are halves, which may be rounded either way."""
    half = 0.5 * (case.box == "odd")
    centre = (case.center[0] + half, case.center[1] + half)
    return conics.judge_oval(centre, case.rx + half, case.ry + half, pixels, 3 * half)


def _lenient(case: Case) -> str:
    leftwards = say("the box's right corner cannot come first") if case.box == "leftwards" else ""
    return conics.thinness(case) or leftwards


TASKS = [
    *(_with_algorithm(lines.LINE, "draw_line(p_list, algorithm)", a) for a in ("DDA", "Bresenham")),
    *(
        _with_algorithm(lines.POLYGON, "draw_polygon(p_list, algorithm)", a)
        for a in ("DDA", "Bresenham")
    ),
    replace(
        conics.ELLIPSE,
        signature="draw_ellipse(p_list)",
        brief=message("The pixels of the ellipse in the box with these two opposite corners."),
        inputs=[*conics.ELLIPSE.inputs, Choice("box", _BOXES)],
        cases=_boxes,
        probes=[Case(**vars(case), box="rising") for case in conics.ELLIPSE.probes],
        style="lists",
        arguments=_corners,
        read=curves.read_samples,
        judge=_judge_ellipse,
        lenient=_lenient,
        patterns={"y1 < y0": lambda case: case.box == "falling", **conics.ELLIPSE.patterns},
    ),
    _with_algorithm(curves.BEZIER, "draw_curve(p_list, algorithm)", "Bezier", False),
    _with_algorithm(curves.BSPLINE, "draw_curve(p_list, algorithm)", "B-spline", False),
    transforms.TRANSLATE,
    transforms.ROTATE,
    transforms.SCALE,
    *(
        _with_algorithm(
            clipping.CLIP_LINE, "clip(p_list, x_min, y_min, x_max, y_max, algorithm)", a
        )
        for a in ("Cohen-Sutherland", "Liang-Barsky")
    ),
]
