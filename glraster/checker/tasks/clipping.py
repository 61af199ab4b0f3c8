"""Clipping. Answers may be rounded, truncated, or found by halving, so the cases are large enough
for a pixel not to matter."""

import math
import random
from collections.abc import Iterator
from functools import lru_cache
from itertools import permutations, product
from typing import Any

import numpy as np

import glraster
from glraster.base.language import message, say
from glraster.checker.task import (
    Case,
    Mistake,
    Task,
    Trial,
    UnreadableError,
    Verdict,
    is_number,
    most,
    read_points,
)
from glraster.demo import Marks, Path, Points, Rectangle
from glraster.fast.nearness import to_strip, winding
from glraster.geometry.line_clipping import outcode
from glraster.geometry.shapes import Box, edges
from glraster.kits.clipping import window_marks
from glraster.raster.pen import Spot
from glraster.raster.pixels import Pixel, nearest_pixel
from glraster.trace.values import show

WINDOW = (20, 30, 60, 60)
LINE_PROBES = [((25, 35), (52, 47)), ((10, 35), (50, 55)), ((30, 40), (70, 50)), ((2, 5), (9, 70))]
POLYGON_PROBES = [
    ((30, 40), (50, 40), (40, 55)),
    ((25, 35), (55, 35), (50, 55), (30, 50)),
    ((5, 45), (50, 35), (45, 55)),
    ((10, 45), (40, 20), (70, 45), (40, 70)),
    ((0, 0), (90, 5), (85, 90), (5, 85)),
    ((70, 70), (90, 70), (80, 90)),
]
NEAR = 1.5  # truncation moves a point by up to √2


def lines() -> Iterator[Case]:
    """Well inside; from every region and boundary to every other; then at random."""
    yield from (Case(points=pair, window=WINDOW) for pair in permutations([(27, 52), (50, 38)]))
    points = list(product((5, 20, 41, 60, 80), (10, 30, 44, 60, 75)))
    for pair in sorted(product(points, repeat=2), key=lambda pair: math.dist(*pair) or 999):
        yield Case(points=pair, window=WINDOW)
    rng = random.Random(6)
    for _ in range(80):
        pair = ((rng.randrange(300), rng.randrange(300)), (rng.randrange(300), rng.randrange(300)))
        yield Case(points=pair, window=(100, 110, 170, 160))


def read_part(answer: Any) -> list[Spot]:
    """Two ends, or none. None, [], '' and False all mean that nothing is left; and so does False
    beside them."""
    if isinstance(answer, list) and (flags := [v for v in answer if isinstance(v, bool)]):
        rest = [part for part in answer if not isinstance(part, bool)]
        answer = flags[0] and (rest[0] if len(rest) == 1 else rest)
    if not answer or answer in ([None] * 2, [None] * 4):
        return []
    if isinstance(answer, list) and len(answer) == 4 and all(map(is_number, answer)):
        answer = [answer[:2], answer[2:]]
    if len(ends := read_points(answer)) != 2:
        raise UnreadableError(say("it gives {count} points, not the two ends", count=len(ends)))
    return ends


def exact(case: Case, grown: float = 0) -> list[Spot]:
    return list(_visible(case.points[0], case.points[1], Box(*case.window).grown(grown)))


@lru_cache(maxsize=2048)  # the judge, the patterns and the mistakes all ask about the same cases
def _visible(start: Spot, end: Spot, window: Box) -> tuple[Spot, ...]:
    return tuple((float(x), float(y)) for x, y in glraster.clip_line(start, end, window) or ())


def judge_line(case: Case, ends: list[Spot]) -> Verdict:
    if ends and ends[0] == ends[1] and outcode(ends[0], case.window):
        ends = []  # a stand-in for nothing, such as [[0, 0], [0, 0]]
    right = exact(case)
    # Rounding an end tilts the line, and so moves a shallow crossing a long way along a boundary.
    (x0, y0), (x1, y1) = case.points
    needed = right if x0 == x1 or y0 == y1 else exact(case, -NEAR)
    needed = needed + [end for end in right if end in case.points]
    allowed = Box(*case.window).grown(1)
    if ends:
        on_line = to_strip(ends, case.points).max() <= NEAR
        sound = on_line and not any(outcode(end, allowed) for end in ends)
        sound = sound and to_strip(needed, ends).max(initial=0) <= NEAR
    else:
        sound = not needed
    return Verdict() if sound else not_the_visible_part(ends, right)


def not_the_visible_part(found: list[Spot], right: list[Spot]) -> Verdict:
    words = message("it gives {found}, but the visible part is {right}")
    return Verdict(say(words, found=described(found), right=described(right)))


def described(points: list[Spot]) -> str:
    return " ".join(map(show, points)) or say("nothing")


def only_touches(case: Case) -> str:
    if case.points[0] == case.points[1]:
        return say("a line of no length is not handled")
    part = exact(case)
    touching = bool(part) and part[0] == part[1]
    return say("a line that touches the window at a single point is dropped") * touching


def codes(case: Case) -> list[int]:
    return [outcode(point, case.window) for point in case.points]


def is_well_inside(case: Case) -> bool:
    return not any(outcode(point, Box(*case.window).grown(-1)) for point in case.points)


def is_on_the_boundary(case: Case) -> bool:
    return not any(codes(case)) and not is_well_inside(case)


def is_parallel(case: Case) -> bool:
    return any(a == b for a, b in zip(*case.points))


def returns_nothing(failed: list[Trial], passed: list[Trial]) -> bool:
    return all(not trial.crash and not trial.answer for trial in failed + passed)


def misses_untrivially(case: Case) -> bool:
    return not codes(case)[0] & codes(case)[1] and not exact(case)


def has_its_middle_outside(case: Case) -> bool:
    middle = np.mean(case.points, axis=0).tolist()
    return all(codes(case)) and bool(outcode(middle, case.window)) and bool(exact(case))


def codes_the_boundary_outside(failed: list[Trial], passed: list[Trial]) -> bool:
    inside = [t for t in failed + passed if is_well_inside(t.case)]
    dropped = [t for t in failed if is_on_the_boundary(t.case) and not t.answer]
    lost = [t for t in dropped if not t.crash or t.crash.kind == "endless"]
    return len(lost) > 1 and most(inside, lambda t: not t.failed, 1)


def inverts_the_ratio(failed: list[Trial], passed: list[Trial]) -> bool:
    def like_inverted(trial: Trial) -> bool:
        ((x0, y0), (x1, y1)), (xmin, ymin, xmax, ymax) = trial.case.points, trial.case.window
        pairs = list(
            zip((x0 - x1, x1 - x0, y0 - y1, y1 - y0), (x0 - xmin, xmax - x0, y0 - ymin, ymax - y0))
        )
        u1 = max([0, *(p / q for p, q in pairs if p < 0)])
        u2 = min([1, *(p / q for p, q in pairs if p > 0)])
        ends = [(x0 + u * (x1 - x0), y0 + u * (y1 - y0)) for u in (u1, u2) if u1 <= u2]
        answer = trial.answer or []
        if answer and answer[0] == answer[1] and not ends:
            return True
        return len(ends) == len(answer) and all(math.dist(*two) < NEAR for two in zip(ends, answer))

    def has_no_zero(trial: Trial) -> bool:
        return not trial.crash and not {*trial.case.points[0]} & {*trial.case.window}

    usable = list(filter(has_no_zero, failed))
    return sum(bool(t.answer) for t in usable) > 5 and most(usable, like_inverted, 0.9)


def gives_up_halving(failed: list[Trial], passed: list[Trial]) -> bool:
    return most(failed, lambda t: has_its_middle_outside(t.case) and t.answer == [], 0.9) and any(
        all(codes(t.case)) and exact(t.case) for t in passed
    )


def takes_a_crossing_for_granted(failed: list[Trial], passed: list[Trial]) -> bool:
    return most(failed, lambda t: misses_untrivially(t.case), 1)


def outline_pixels(points: list[Spot]) -> list[Pixel]:
    corners = [
        nearest_pixel((min(max(x, -2000), 2000), min(max(y, -2000), 2000))) for x, y in points
    ]
    return [pixel for side in edges(corners) for pixel in glraster.line(*side)]


def ideal(case: Case) -> Marks:
    return [*window_marks(case), Path(case.points, "guide", closed=len(case.points) > 2)]


CLIP_LINE = Task(
    name="clip-line",
    signature="clip_line(x0, y0, x1, y1, xmin, ymin, xmax, ymax)",
    brief=message(
        "The two ends (x, y) of the part in the window, whose boundary is inside; or None."
    ),
    inputs=[Points(2, 2), Rectangle("window")],
    cases=lines,
    probes=[Case(points=pair, window=WINDOW) for pair in LINE_PROBES],
    classes={message("lines that are not parallel to an axis"): lambda case: not is_parallel(case)},
    arguments=lambda case: [*case.points[0], *case.points[1], *case.window],
    read=read_part,
    judge=judge_line,
    reference=exact,
    pixels=outline_pixels,
    ideal=ideal,
    lenient=only_touches,
    patterns={
        message("the line is vertical"): lambda c: c.points[0][0] == c.points[1][0],
        message("the line is horizontal"): lambda c: c.points[0][1] == c.points[1][1],
        message("the line is parallel to an axis"): is_parallel,
        message("the line lies in the window and on its boundary"): is_on_the_boundary,
        message("the line misses the window, but is not beyond one boundary"): misses_untrivially,
        message("both ends and the midpoint are outside"): has_its_middle_outside,
        message("both ends are outside"): lambda c: all(codes(c)),
        message("the first end is outside"): lambda c: bool(codes(c)[0]),
        message("the second end is outside"): lambda c: bool(codes(c)[1]),
    },
    mistakes=[
        Mistake(
            "nothing",
            message("It returns nothing, even for a line inside the window."),
            returns_nothing,
        ),
        Mistake("inverted", message("It divides p by q; the parameter is q/p."), inverts_the_ratio),
        Mistake(
            "boundary",
            message("A point on the boundary is coded as outside; use < and >, not <= and >=."),
            codes_the_boundary_outside,
        ),
        Mistake(
            "gives-up",
            message("Subdivision gives up when both ends and the midpoint are outside."),
            gives_up_halving,
        ),
        Mistake(
            "must-cross",
            message("It assumes that a line neither accepted nor rejected must cross the window."),
            takes_a_crossing_for_granted,
        ),
    ],
)


def polygons() -> Iterator[Case]:
    rng = random.Random(7)
    shapes = [
        [(30, 40), (50, 40), (40, 55)],
        *(
            [(40 + dx, 45 + dy), (33, 38), (48, 50)]
            for dx, dy in ((-35, 9), (9, -35), (35, -9), (-9, 35))
        ),
        [(70, 70), (90, 70), (80, 90)],
        [(0, 0), (90, 5), (85, 90), (5, 85)],
        [(5, 35), (50, 35), (50, 40), (10, 45), (50, 50), (50, 55), (5, 55)],
    ]
    shapes += [[(rng.randrange(85), rng.randrange(85)) for _ in range(3)] for _ in range(30)]
    for shape in shapes:
        yield from (Case(points=tuple(order), window=WINDOW) for order in (shape, shape[::-1]))


def clipped_polygon(case: Case) -> list[Spot]:
    return [(float(x), float(y)) for x, y in glraster.clip_polygon(case.points, case.window)]


def judge_polygon(case: Case, vertices: list[Spot]) -> Verdict:
    """The same region, looked at well away from every outline. Slivers along the window pass."""
    window = Box(*case.window)
    probes = np.array(list(product(*(np.linspace(window[i], window[i + 2], 22) for i in (0, 1)))))
    clear = np.minimum(
        *(to_strip(probes, [*ring, ring[0]]) for ring in (case.points, window.corners()))
    )
    probes = probes[clear > 2 * NEAR]
    same = np.array_equal(winding(probes, case.points) % 2, winding(probes, vertices) % 2)
    if same and not any(outcode(vertex, window.grown(1)) for vertex in vertices):
        return Verdict()
    return not_the_visible_part(vertices[:12], clipped_polygon(case))


CLIP_POLYGON = Task(
    name="clip-polygon",
    signature="clip_polygon(vertices, xmin, ymin, xmax, ymax)",
    brief=message("The vertices (x, y) of the part in the window; an empty list if there is none."),
    inputs=[Points(3, 40, closed=True), Rectangle("window")],
    cases=polygons,
    probes=[Case(points=shape, window=WINDOW) for shape in POLYGON_PROBES],
    classes={
        message("polygons of which something is left"): lambda case: bool(clipped_polygon(case))
    },
    arguments=lambda case: [case.points, *case.window],
    read=lambda answer: read_points(answer or []),
    judge=judge_polygon,
    reference=clipped_polygon,
    pixels=outline_pixels,
    ideal=ideal,
    patterns={
        message("nothing is left"): lambda case: not clipped_polygon(case),
        message("the first vertex is outside"): lambda case: bool(codes(case)[0]),
        message("the last vertex is outside"): lambda case: bool(codes(case)[-1]),
    },
)
