"""Lines and outlines: one nearest pixel in every column, or in every row where steep."""

import random
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import product

import glraster
from glraster.base.language import message
from glraster.checker.task import (
    Case,
    Mistake,
    Task,
    Trial,
    Verdict,
    most,
    pixel_verdict,
    read_pixels,
    with_moved,
)
from glraster.demo import Path, Points
from glraster.geometry.shapes import edges
from glraster.judging.lines import Edge, nearest_pixels
from glraster.raster.lines import any_line
from glraster.raster.pixels import Pixel

STARTS = ((0, 0), (20, 30), (-20, -30))


def cases() -> Iterator[Case]:
    steps = sorted(
        product(range(-6, 7), repeat=2), key=lambda d: (abs(d[0]) + abs(d[1]), -d[0], -d[1])
    )
    for (dx, dy), (x, y) in product(steps, STARTS):
        yield Case(points=((x, y), (x + dx, y + dy)))
    rng = random.Random(1)
    for low in [0, -200] * 15:
        yield Case(points=tuple((rng.randint(low, 200), rng.randint(low, 200)) for _ in "ab"))


@lru_cache(maxsize=1024)  # the same cases come for every function, and for every repair
def _columns(side: Edge) -> list[list[Pixel]]:
    """The nearest pixel of each, or the two at a tie."""
    return [nearest_pixels(side, pixel) for pixel in any_line(*side[0], *side[1])]


def judge_edges(sides: Sequence[Edge], pixels: set[Pixel]) -> Verdict:
    columns = [best for side in sides for best in _columns(side)]
    extra = pixels - {pixel for best in columns for pixel in best}
    if len(sides) == 1:
        extra |= {best[1] for best in columns if len(best) == 2 and set(best) <= pixels}
    return pixel_verdict(extra, [best[0] for best in columns if pixels.isdisjoint(best)])


def run(case: Case) -> Pixel:
    (x0, y0), (x1, y1) = case.points
    return x1 - x0, y1 - y0


def steepness(case: Case) -> int:
    dx, dy = run(case)
    return abs(dy) - abs(dx)


def octant(case: Case) -> tuple[bool, bool, bool] | None:
    dx, dy = run(case)
    return (dx > 0, dy > 0, steepness(case) > 0) if dx and dy and steepness(case) else None


def has_negative(case: Case) -> bool:
    return bool(min(min(point) for point in case.points) < 0)


PATTERNS: dict[str, Callable[[Case], bool]] = {
    message("both endpoints are the same"): lambda c: run(c) == (0, 0),
    message("the line is vertical"): lambda c: run(c)[0] == 0,
    message("the line is horizontal"): lambda c: run(c)[1] == 0,
    "|slope| = 1": lambda c: steepness(c) == 0,
    "|slope| > 1": lambda c: steepness(c) > 0,
    "|slope| ≥ 1": lambda c: steepness(c) >= 0,
    "|slope| < 1": lambda c: steepness(c) < 0,
    message("the slope is negative"): lambda c: run(c)[0] * run(c)[1] < 0,
    message("the slope is positive"): lambda c: run(c)[0] * run(c)[1] > 0,
    "x1 < x0": lambda c: run(c)[0] < 0,
    "y1 < y0": lambda c: run(c)[1] < 0,
    message("x1 < x0 or y1 < y0"): lambda c: min(run(c)) < 0,
    message("the line does not start at the origin"): lambda c: c.points[0] != (0, 0),
}


CLASSES: dict[str, Callable[[Case], bool]] = {
    message("every line but a single point"): lambda c: run(c) != (0, 0),
    message("every line that is not vertical"): lambda c: run(c)[0] != 0,
    message("lines from left to right"): lambda c: run(c)[0] > 0,
    message("slopes from -1 to 1"): lambda c: run(c)[0] != 0 and steepness(c) <= 0,
    message("lines that go up and to the right"): lambda c: run(c)[0] > 0 <= run(c)[1],
    message("slopes from -1 to 1, from left to right"): lambda c: run(c)[0] > 0 >= steepness(c),
    message("the first octant"): lambda c: 0 <= run(c)[1] <= run(c)[0] != 0,
}


def breaks_when_vertical(failed: list[Trial], passed: list[Trial]) -> bool:
    broken = [t for t in failed if t.crash and t.crash.kind in ("ZeroDivisionError", "endless")]
    return most(broken, lambda t: run(t.case)[0] == 0, 1)


def beyond(case: Case) -> set[Pixel]:
    """Just past the far end, where a loop that steps before it plots ends up."""
    (x, y), (dx, dy) = case.points[1], run(case)
    dx, dy = dx * (steepness(case) <= 0), dy * (steepness(case) >= 0)
    return {(x + i, y + j) for i in (-1, 0, 1) for j in (-1, 0, 1) if i * dx + j * dy > 0}


def lacks_an_endpoint(failed: list[Trial], passed: list[Trial]) -> bool:
    def only_that(trial: Trial) -> bool:
        return (
            not trial.crash
            and not trial.verdict.extra - beyond(trial.case)
            and set() < trial.verdict.missing <= set(trial.case.points)
        )

    longer = [t for t in failed if t.answer and max(map(abs, run(t.case))) > 2]
    return sum(only_that(t) for t in longer if not has_negative(t.case)) >= 6


def skips_slope_one(failed: list[Trial], passed: list[Trial]) -> bool:
    both_sides = {steepness(t.case) for t in passed if min(run(t.case)) > 0} >= {-1, 1}
    diagonal = [t for t in failed + passed if steepness(t.case) == 0 and abs(run(t.case)[0]) > 1]
    by_slope = [
        [t for t in diagonal if (run(t.case)[0] == run(t.case)[1]) == up] for up in (True, False)
    ]
    others = [t for t in failed + passed if steepness(t.case)]
    if most(others, lambda t: t.answer) and any(
        most(s, lambda t: not t.answer, 1) for s in by_slope
    ):
        return True  # nothing at all is drawn for them
    return (
        both_sides
        and any(most(some, lambda t: t.failed, 1) for some in by_slope)
        and (most(failed, lambda t: steepness(t.case) == 0, 0.5))
    )


def knows_some_octants(failed: list[Trial], passed: list[Trial]) -> bool:
    bad, good = (
        {octant(t.case) for t in some if not has_negative(t.case)} - {None}
        for some in (failed, passed)
    )
    # Any fault in one of two branches spoils some octants, so the more particular ones come first.
    others = (swaps_increments, lacks_an_endpoint, loses_the_offset, truncates)
    return bool(good - bad and bad - good) and not any(other(failed, passed) for other in others)


def swaps_increments(failed: list[Trial], passed: list[Trial]) -> bool:
    def like_swapped(trial: Trial) -> bool:
        (x0, y0), (dx, dy) = trial.case.points[0], run(trial.case)
        models = [set(glraster.line((x0, y0), (x0 + dy, y0 + dx), a)) for a in ("dda", "bresenham")]
        for threshold in (0, 1):
            y, p, pixels = y0, 2 * dy - dx, set()
            for x in range(x0, x0 + dx + 1):
                pixels.add((x, y))
                y, p = (y + 1, p + 2 * dy) if p >= threshold else (y, p + 2 * dy - 2 * dx)
            models.append(pixels)
        return trial.answer in models

    shallow = [t for t in failed if octant(t.case) == (True, True, False) and run(t.case)[0] > 3]
    return most(shallow, like_swapped)


def loses_the_offset(failed: list[Trial], passed: list[Trial]) -> bool:
    def from_start(start: Pixel) -> list[Trial]:
        return [
            t
            for t in failed + passed
            if t.case.points[0] == start and octant(t.case) == (True, True, False)
        ]

    at_origin, elsewhere = map(from_start, STARTS[:2])
    return most(at_origin, lambda t: not t.failed, 1) and most(elsewhere, lambda t: t.failed, 1)


def _off_by_one(trial: Trial, way: int) -> bool:
    """Each wrong pixel is next to a right one, on the side of smaller or larger coordinates."""
    start, end = trial.case.points
    right = {*glraster.line(start, end), *glraster.line(start, end, "dda")}
    beside = {(x + dx * way, y + dy * way) for x, y in right for dx, dy in ((1, 0), (0, 1), (1, 1))}
    return not trial.crash and bool(trial.verdict.extra) and trial.verdict.extra <= beside


def rounds_negatives_up(failed: list[Trial], passed: list[Trial]) -> bool:
    sloping = [t for t in failed if octant(t.case)]
    return most(sloping, lambda t: has_negative(t.case), 1) and most(
        sloping, lambda t: _off_by_one(t, 1)
    )


def truncates(failed: list[Trial], passed: list[Trial]) -> bool:
    sloping = [t for t in failed if octant(t.case) and not has_negative(t.case)]
    return len(sloping) > 20 and most(sloping, lambda t: _off_by_one(t, -1), 1)


LINE = Task(
    name="line",
    signature="line(x0, y0, x1, y1)",
    brief=message("The pixels from (x0, y0) to (x1, y1), both included, in any direction."),
    inputs=[Points(2, 2)],
    cases=cases,
    probes=with_moved(*(Case(points=((20, 60), end)) for end in ((33, 65), (25, 73), (7, 68)))),
    is_negative=has_negative,
    classes=CLASSES,
    arguments=lambda case: [*case.points[0], *case.points[1]],
    read=read_pixels,
    judge=lambda case, pixels: judge_edges([case.points], pixels),
    reference=lambda case: set(glraster.line(*case.points)),
    pixels=set,
    ideal=lambda case: [Path(case.points)],
    patterns=PATTERNS,
    mistakes=[
        Mistake(
            "vertical",
            message("A vertical line or a single point divides by zero or never ends."),
            breaks_when_vertical,
        ),
        Mistake(
            "endpoint",
            message("An endpoint is missing: the loop starts or stops one step off."),
            lacks_an_endpoint,
        ),
        Mistake(
            "slope-1",
            message("A slope of exactly 1 falls between two branches; use <= in one."),
            skips_slope_one,
        ),
        Mistake(
            "octants",
            message("Only some octants work; x and y must be able to fall, and to trade roles."),
            knows_some_octants,
        ),
        Mistake("increments", message("The two increments are swapped."), swaps_increments),
        Mistake(
            "offset",
            message("The start point's offset is lost: only lines from the origin are right."),
            loses_the_offset,
        ),
        Mistake(
            "negative",
            message("int(v + 0.5) rounds negative coordinates the wrong way; use floor."),
            rounds_negatives_up,
        ),
        Mistake(
            "truncation",
            message("Coordinates are truncated, not rounded; use floor(v + 0.5)."),
            truncates,
        ),
    ],
)


def outlines() -> Iterator[Case]:
    rng = random.Random(2)
    yield Case(points=((0, 0), (3, 0), (0, 3)))
    for reach, count in product((6, 12, 80), [3, 4, 5] * 6):
        yield Case(points=tuple(rng.sample(list(product(range(reach), repeat=2)), count)))


def leaves_it_open(failed: list[Trial], passed: list[Trial]) -> bool:
    return most(
        failed,
        lambda t: (
            not t.crash
            and t.answer
            and not judge_edges(edges(t.case.points, False), t.answer).fault
        ),
    )


POLYGON = Task(
    name="polygon",
    signature="polygon(vertices)",
    brief=message("The pixels of the closed outline through a list of (x, y)."),
    inputs=[Points(3, closed=True)],
    cases=outlines,
    probes=with_moved(Case(points=((20, 30), (40, 35), (36, 50), (24, 44)))),
    arguments=lambda case: [case.points],
    read=read_pixels,
    judge=lambda case, pixels: judge_edges(edges(case.points), pixels),
    reference=lambda case: set(glraster.polygon(case.points)),
    pixels=set,
    ideal=lambda case: [Path(case.points, closed=True)],
    mistakes=[
        Mistake(
            "open",
            message("The edge from the last vertex back to the first is missing."),
            leaves_it_open,
        )
    ],
)
