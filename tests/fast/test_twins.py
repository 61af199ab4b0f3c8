"""The numpy and plain-Python twins, beside the textbook functions that they stand for."""

import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import glraster
from glraster.drawing.items import Item
from glraster.drawing.painting import blank, paint
from glraster.fast import outlines
from glraster.fast.seeds import scanline_seed_heights
from glraster.kits import seeds
from glraster.raster import conics
from glraster.raster.seeds import scanline_seed
from glraster.trace.call import Call
from glraster.trace.record import record
from glraster.trace.values import as_json
from tests.support.pictures import run_demo


def by_shape(parts, count):
    found = [set() for _ in range(count)]
    for part in parts:
        for i, x, y in zip(*(column.tolist() for column in part)):
            found[i].add((x, y))
    return found


def wrong_quarters(radii):
    found = by_shape(outlines.quarters(*np.array(radii).T), len(radii))
    return [
        r
        for r, quarter in zip(radii, found)
        if quarter != {p for p in conics.ellipse(0, 0, *r) if min(p) >= 0}
    ]


def test_quarters_of_every_small_ellipse_and_of_large_and_thin_ones():
    rng = random.Random(0)
    large = [[int(2 ** rng.uniform(0, 11)) for _ in "xy"] for _ in range(80)]
    assert not wrong_quarters([(rx, ry) for rx in range(36) for ry in range(36)] + large)


def test_the_nearest_pixels_alone_are_not_the_midpoint_ellipse(monkeypatch):
    monkeypatch.setattr(outlines, "_end_of_region_1", lambda rx, ry: rx)
    assert wrong_quarters([(6, 8)])


@pytest.mark.parametrize("algorithm", ["dda", "bresenham"])
def test_lines_in_every_direction(algorithm):
    ends = [(x, y) for x in range(-3, 16, 2) for y in (-4, 0, 3, 6, 9, 14)]
    pairs = [(a, b) for a in ends for b in ends]
    segments = np.array(pairs).reshape(-1, 4)
    found = by_shape(outlines.lines(segments, algorithm == "dda", (12, 10)), len(pairs))
    canvas = {(x, y) for x in range(12) for y in range(10)}
    for pair, pixels in zip(pairs, found):
        assert pixels & canvas == set(glraster.line(*pair, algorithm)) & canvas, pair


def test_items_painted_together_cover_each_other_as_they_do_one_by_one():
    rng, items, size = random.Random(1), [], (400, 300)
    kinds = [("drawLine", "DDA", 2), ("drawEllipse", "", 2), ("drawPolygon", "Midpoint", 4)] * 6
    for _ in range(300):
        verb, algorithm, count = rng.choice(
            [*kinds, ("drawCurve", "Bezier", 4), ("fillPolygon", "", 3)]
        )
        points = tuple((rng.randrange(-99, 999) / 2, rng.randrange(-50, 350)) for _ in range(count))
        items.append(Item(verb, points, algorithm, tuple(rng.choices(range(256), k=3))))
    one_by_one = blank(size)
    for item in items:
        paint(one_by_one, [item])
    assert np.array_equal(paint(blank(size), items), one_by_one)
    assert not np.array_equal(paint(blank(size), items[::-1]), one_by_one)


points = st.tuples(st.integers(-2, 25), st.integers(-2, 17))
seed_points = st.tuples(st.integers(0, 23), st.integers(0, 15))


@settings(max_examples=20)
@given(st.lists(points, min_size=3, max_size=7), seed_points, st.sampled_from("48"))
def test_a_seed_fill_by_its_twin_has_the_traced_steps(corners, seed, ways):
    words = [f"{x},{y}" for x, y in corners]
    words += ["--seed", "{},{}".format(*seed), "--size", "24x16", "--connectivity", ways]
    traced = run_demo("seed-fill", *words)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(seeds, "_MOST_TRACED", 0)
        twin = run_demo("seed-fill", *words)

    def told(run, i):
        variables = run.trace.steps[i].variables
        shown = {name: as_json(value) for name, value in variables.items()}
        return shown, list(variables["stack"]), run.highlighted(i), run.drawn_by(i).pixels()

    assert not isinstance(twin.trace.steps, list)
    assert [told(twin, i) for i in range(len(twin))] == [
        told(traced, i) for i in range(len(traced))
    ]
    peak = max([1, *(len(step.variables["stack"]) for step in traced.trace.steps)])
    assert twin.work.rows[0] == ("seed-fill", f"{len(traced):,}", f"{peak:,}")


@given(st.sets(points, max_size=150), seed_points, st.sampled_from([4, 8]))
def test_the_scanline_seed_fills_stack(boundary, seed, ways):
    arguments = (frozenset(boundary), seed, (24, 16), ways)
    steps = record(Call(scanline_seed, *arguments)).steps
    assert scanline_seed_heights(*arguments) == [len(step.variables["stack"]) for step in steps]
