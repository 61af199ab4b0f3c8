"""Moving points. Answers may be rounded or truncated."""

import math
from collections.abc import Callable, Iterator
from itertools import product
from typing import Any

import glraster
from glraster.base.language import message, say
from glraster.checker.task import Case, Mistake, Task, Trial, Verdict, most, read_points
from glraster.checker.tasks.clipping import described, outline_pixels
from glraster.demo import Number, Path, Point, Points, Vector
from glraster.raster.pen import Spot

SHAPES = [((40, 10), (70, 30)), ((10, 20), (90, 35), (55, 80), (5, 60))]
PIVOTS = [(0, 0), (30, 20), (100, 140)]

Move = Callable[[Case], list[Spot]]


def near(points: Any, expected: list[Spot]) -> bool:
    """Truncating before and after adding the pivot can each cost most of a pixel."""
    pairs = zip(points or (), expected)
    return len(points or ()) == len(expected) and all(math.dist(*pair) < 2 for pair in pairs)


def moves_like(*models: Move) -> Callable[[list[Trial], list[Trial]], bool]:
    return lambda failed, passed: any(
        most(failed, lambda t, model=model: near(t.answer, model(t.case)), 1)  # type: ignore[misc]
        for model in models
    )


def transform_task(right: Move, other_way: Move | None = None, **parts: Any) -> Task:
    def judge(case: Case, points: list[Spot]) -> Verdict:
        if near(points, right(case)):
            return Verdict()
        if other_way and near(points, other_way(case)):
            return Verdict(
                remark=say("it turns from y towards x, which is clockwise only if y points up")
            )
        words = message("it gives {found}, but should give {right}")
        return Verdict(say(words, found=described(points[:8]), right=described(right(case))))

    return Task(
        style="lists",
        read=read_points,
        judge=judge,
        reference=right,
        pixels=outline_pixels,
        ideal=lambda case: [Path(case.points, "guide", closed=True, dashed=True)],
        **parts,
    )


def about_pivots(amounts: list[float]) -> Callable[[], Iterator[Case]]:
    return lambda: (Case(points=s, pivot=p, by=by) for s, p, by in product(SHAPES, PIVOTS, amounts))


def with_sines(first: int, second: int) -> Move:
    def move(case: Case) -> list[Spot]:
        (px, py), angle = case.pivot, math.radians(case.by)
        c, s = math.cos(angle), math.sin(angle)
        offsets = [(x - px, y - py) for x, y in case.points]
        return [(px + x * c + first * y * s, py + second * x * s + y * c) for x, y in offsets]

    return move


def mishandles_the_pivot(failed: list[Trial], passed: list[Trial]) -> bool:
    """Right about the origin; and otherwise the right shape, in the wrong place."""

    def shape(points: Any) -> list[Spot]:
        return [(x - points[0][0], y - points[0][1]) for x, y in points]

    def only_misplaced(trial: Trial) -> bool:
        twins = [
            t.answer
            for t in passed
            if (t.case.points, t.case.by) == (trial.case.points, trial.case.by)
        ]
        return bool(trial.answer and twins) and near(shape(trial.answer), shape(twins[0]))

    return most(failed, lambda t: t.case.pivot != (0, 0), 1) and most(failed, only_misplaced)


PIVOT = Mistake(
    "pivot",
    message("The pivot must be moved to the origin first, and back afterwards."),
    mishandles_the_pivot,
)
OFF_THE_ORIGIN = {message("the pivot is not the origin"): lambda case: case.pivot != (0, 0)}

TRANSLATE = transform_task(
    lambda case: glraster.translate(case.points, *case.by),
    name="translate",
    signature="translate(p_list, dx, dy)",
    brief=message("The points [x, y] of p_list, moved."),
    inputs=[Points(1), Vector("by", (0, 0))],
    cases=lambda: (
        Case(points=s, by=by) for s, by in product(SHAPES, [(10, 0), (0, 10), (-25, 40)])
    ),
    arguments=lambda case: [case.points, *case.by],
)

ROTATE = transform_task(
    with_sines(-1, 1),
    with_sines(1, -1),
    name="rotate",
    signature="rotate(p_list, x, y, r)",
    brief=message("The points [x, y] of p_list, turned by r degrees about (x, y)."),
    inputs=[Points(1), Point("pivot", "pivot"), Number("by", 0)],
    cases=about_pivots([90, 30, -45, 180, 200]),
    arguments=lambda case: [case.points, *case.pivot, case.by],
    patterns=OFF_THE_ORIGIN,
    mistakes=[
        PIVOT,
        Mistake(
            "sign",
            message("The rotation's sign: one of the two sines must be negative, and only one."),
            moves_like(with_sines(1, 1), with_sines(-1, -1)),
        ),
        Mistake(
            "radians",
            message("The angle is in degrees, but is used as radians."),
            moves_like(
                *(
                    lambda c, s=s: glraster.rotate(c.points, s * math.degrees(c.by), c.pivot)
                    for s in (1, -1)
                )
            ),
        ),
    ],
)

SCALE = transform_task(
    lambda case: glraster.scale(case.points, case.by, case.by, case.pivot),
    name="scale",
    signature="scale(p_list, x, y, s)",
    brief=message("The points [x, y] of p_list, scaled by s about (x, y)."),
    inputs=[Points(1), Point("pivot", "pivot"), Number("by", 0)],
    cases=about_pivots([2, 0.5, 1.5]),
    arguments=lambda case: [case.points, *case.pivot, case.by],
    patterns=OFF_THE_ORIGIN,
    mistakes=[PIVOT],
)
