"""Polygon fills. Pixels well inside or outside are not in doubt; those by the outline are a matter
of convention, as long as rows and columns follow the same one."""

import random
from collections.abc import Iterator
from itertools import combinations, product
from math import floor

import numpy as np

import glraster
from glraster.base.language import message, say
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
from glraster.fast.nearness import to_strip, winding
from glraster.geometry.shapes import Box, edges
from glraster.kits.fills import TEXTBOOK
from glraster.raster.inside import box_pixels, crossing
from glraster.raster.pixels import Pixel
from glraster.raster.triangles import edge

SHAPES = [
    [(1, 1), (5, 1), (5, 4), (1, 4)],
    [(0, 0), (7, 0), (3, 8)],
    [(4, 0), (8, 4), (4, 8), (0, 4)],
    [(0, 0), (10, 0), (10, 8), (5, 4), (0, 8)],
    [(0, 0), (9, 1), (11, 10), (3, 11)],
    TEXTBOOK,
    [(0, 0), (12, 11), (0, 11), (12, 0)],
    [(0, 0), (15, 0), (15, 10), (11, 10), (11, 3), (4, 3), (4, 10), (0, 10)],
    [(10, 20), (4, 1), (20, 13), (0, 13), (16, 1)],
]


def cases() -> Iterator[Case]:
    rng = random.Random(5)
    for shape in SHAPES:
        yield from (Case(points=tuple(shape)), Case(points=tuple(shape[::-1])))
    for count in [3, 4, 5, 7] * 6:
        yield Case(points=tuple(rng.sample(list(product(range(30), repeat=2)), count)))


def judge(case: Case, pixels: set[Pixel]) -> Verdict:
    places = sorted(pixels | set(box_pixels(case.points)))
    lit, verdicts = np.array([place in pixels for place in places]), []
    for centre, doubt, note in (
        (0, 0.5, ""),
        (0.5, 0, say("pixels are centred on halves, not whole numbers")),
    ):
        centres = np.array(places) + centre
        sure = to_strip(centres, [*case.points, case.points[0]]) > doubt + 1e-9
        turns = winding(centres, case.points)
        for inside, rule in (
            (turns % 2 == 1, ""),
            (turns != 0, say("it fills by the nonzero rule")),
        ):
            extra, missing = (
                [places[i] for i in np.flatnonzero(sure & wrong)]
                for wrong in (lit & ~inside, ~lit & inside)
            )
            verdicts.append(pixel_verdict(extra, missing)._replace(remark=note or rule))
    verdict = next((v for v in verdicts if not v.fault), verdicts[0])
    if verdict.fault or pixels == set(glraster.fill_polygon(case.points)):
        return verdict
    other = say("pixels on the outline differ from our rule: left and bottom in, right and top out")
    return _uneven_sides(case, pixels) or verdict._replace(remark=verdict.remark or other)


def _uneven_sides(case: Case, pixels: set[Pixel]) -> Verdict | None:
    """A rectangle with one of its upright sides must have one of its level sides, too."""
    box = Box.around(case.points)
    if set(case.points) != set(box.corners()):
        return None
    left, bottom, right, top = map(int, box)
    xs, ys = {x for x, _ in pixels}, {y for _, y in pixels}
    if (left in xs) == (right in xs) or (bottom in ys) != (top in ys):
        return None
    if top in ys:
        return pixel_verdict([(x, top) for x in xs], [])
    return pixel_verdict([], [(x, bottom) for x in xs])


def crosses_itself(case: Case) -> bool:
    return any(
        edge(a, b, c) * edge(a, b, d) < 0 and edge(c, d, a) * edge(c, d, b) < 0
        for (a, b), (c, d) in combinations(edges(case.points), 2)
    )


def wrong_rows(trial: Trial) -> set[int]:
    return {y for _, y in trial.verdict.extra | trial.verdict.missing}


def top(trial: Trial) -> int:
    return max(y for _, y in trial.case.points)


def miscounts_vertices(failed: list[Trial], passed: list[Trial]) -> bool:
    def at_vertices(trial: Trial) -> bool:
        rows = {y for _, y in trial.case.points} - {top(trial)}
        return bool(wrong_rows(trial) & rows) and wrong_rows(trial) <= rows | {top(trial)}

    answered = [trial for trial in failed if not trial.crash]
    odd_count = [t for t in failed if t.crash and t.crash.kind == "IndexError"]
    if len(odd_count) > 3 and not answered:  # a crossing with no partner; never on a plain triangle
        return any(
            len(t.case.points) == 3 and len({y for _, y in t.case.points}) == 2 for t in passed
        ) and all(len({y for _, y in t.case.points}) > 2 for t in odd_count)
    return len(answered) > 3 and most(answered, at_vertices)


def does_not_sort_again(failed: list[Trial], passed: list[Trial]) -> bool:
    return most(failed, lambda t: crosses_itself(t.case) and not t.crash, 1) and len(failed) > 2


def truncates(failed: list[Trial], passed: list[Trial]) -> bool:
    def at_floors(trial: Trial) -> bool:
        sides = edges(trial.case.points)
        floors = {
            (floor(crossing(a, b, y) - noise), y)
            for a, b in sides
            for y in range(*sorted((a[1], b[1])))
            for noise in (0, 1e-9)
        }
        return bool(trial.verdict.extra) and trial.verdict.extra | trial.verdict.missing <= floors

    return len(failed) > 3 and most(failed, at_floors, 0.7)


def mishandles_the_top(failed: list[Trial], passed: list[Trial]) -> bool:
    return most(failed, lambda t: wrong_rows(t) and min(wrong_rows(t)) >= top(t) - 1, 1)


FILL = Task(
    name="fill",
    signature="fill(vertices)",
    brief=message("The pixels inside the polygon with this list of (x, y). It may cross itself."),
    inputs=[Points(3, 40, closed=True)],
    cases=cases,
    probes=with_moved(*(Case(points=tuple(SHAPES[i])) for i in (4, 3))),
    classes={
        message("outlines that do not cross themselves"): lambda case: not crosses_itself(case)
    },
    arguments=lambda case: [case.points],
    read=read_pixels,
    judge=judge,
    reference=lambda case: set(glraster.fill_polygon(case.points)),
    pixels=set,
    ideal=lambda case: [Path(case.points, closed=True)],
    patterns={
        message("the polygon crosses itself"): crosses_itself,
        message("an edge is horizontal"): lambda case: any(
            a[1] == b[1] for a, b in edges(case.points)
        ),
        message("there are more than 3 vertices"): lambda case: len(case.points) > 3,
    },
    mistakes=[
        Mistake(
            "vertex",
            message(
                "A vertex on a scanline is counted twice or never; give each edge its lower end "
                "only."
            ),
            miscounts_vertices,
        ),
        Mistake(
            "sorting",
            message("The active edges are not sorted again after they cross."),
            does_not_sort_again,
        ),
        Mistake(
            "truncation", message("x is truncated at the ends of a span; round both up."), truncates
        ),
        Mistake(
            "top-row",
            message("The top row is lost or added: rows run from ymin to ymax - 1."),
            mishandles_the_top,
        ),
    ],
    seconds=1.5,
)
