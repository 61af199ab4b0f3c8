"""Bézier curves and B-splines. Any sampling will do that stays on the curve and shows it all."""

import random
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

import glraster
from glraster.base.language import message, say
from glraster.checker.task import Case, Task, Verdict, pixel_verdict, read_points, with_moved
from glraster.demo import Path, Points
from glraster.fast.curves import bezier_points, bspline_points
from glraster.fast.nearness import to_points, to_strip
from glraster.raster.curves import knot_vector
from glraster.raster.pixels import Pixel, nearest_pixel

NEAR = 2.0  # truncating a point moves it by up to √2, and joining two such adds half a pixel
COARSEST = 20  # samples: with no fewer, a stretch without a pixel is only a dotted curve


def read_samples(answer: Any) -> set[Pixel]:
    return set(map(nearest_pixel, read_points(answer)))


def judge_samples(curve: Any, pixels: set[Pixel]) -> Verdict:
    lit, away = list(pixels), to_points(curve, list(pixels))
    fastest = np.abs(np.diff(curve, axis=0)).max() * len(curve)
    unseen = curve[away > NEAR + fastest / COARSEST].tolist()
    extra = [pixel for pixel, off in zip(lit, to_strip(lit, curve)) if off > NEAR]
    dotted = say("the curve has gaps: sample it more often, or join the samples")
    remark = dotted if away.max() > NEAR else ""
    return pixel_verdict(extra, map(nearest_pixel, unseen))._replace(remark=remark)


def bezier(case: Case) -> Any:
    return bezier_points(case.points, np.linspace(0, 1, 300))


def bspline(case: Case, clamped: bool = False) -> Any:
    count = len(case.points)
    return bspline_points(case.points, knot_vector(count, clamped), np.linspace(0, count - 3, 300))


def judge_bspline(case: Case, pixels: set[Pixel]) -> Verdict:
    uniform = judge_samples(bspline(case), pixels)
    if uniform.fault and not judge_samples(bspline(case, True), pixels).fault:
        return Verdict(remark=say("the B-spline is clamped to its end points; ours is uniform"))
    return uniform


def control_points(counts: list[int]) -> Callable[[], Iterator[Case]]:
    def cases() -> Iterator[Case]:
        rng = random.Random(4)
        for count in counts:  # zigzags, so that a wrong weight moves the curve a long way
            xs = rng.sample(range(5, 90, 7), count)
            xs = sorted(xs) if count < 6 else xs
            yield Case(
                points=tuple((x, 5 + 50 * (i % 2) + rng.randrange(20)) for i, x in enumerate(xs))
            )

    return cases


def curve_task(name: str, least: int, strip: Callable[[Case], Any], **parts: Any) -> Task:
    return Task(
        name=name,
        signature=f"{name}(points)",
        inputs=[Points(least, 64)],
        arguments=lambda case: [case.points],
        probes=with_moved(Case(points=((5, 10), (20, 60), (50, 55), (70, 15)))),
        read=read_samples,
        reference=lambda case: set(getattr(glraster, name)(case.points)),
        pixels=set,
        ideal=lambda case: [Path(case.points, "guide", dashed=True), Path(strip(case).tolist())],
        patterns={
            message("there are more than 4 points"): lambda case: len(case.points) > 4,
            message("there are not exactly 4 points"): lambda case: len(case.points) != 4,
        },
        seconds=3,
        **parts,
    )


BEZIER = curve_task(
    "bezier",
    2,
    bezier,
    brief=message("The pixels of the Bézier curve of any degree with these control points."),
    cases=control_points([2, 3, 4, 5, 3, 4, 6, 8]),
    judge=lambda case, pixels: judge_samples(bezier(case), pixels),
)
BSPLINE = curve_task(
    "bspline",
    4,
    bspline,
    brief=message(
        "The pixels of the uniform cubic B-spline with these control points, four or more."
    ),
    cases=control_points([4, 5, 4, 6, 8]),
    judge=judge_bspline,
)
