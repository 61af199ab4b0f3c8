"""The short cuts for long lists of points, beside drawing every one of them."""

import numpy as np
import pytest


def pictures(viewer, words, steps, notches):
    robot = viewer(*words)
    robot.wheel("picture cells", notches)
    for step in steps:
        robot.session.go(step)
        yield robot.picture().astype(int)


@pytest.mark.parametrize(
    ("words", "steps", "notches"),
    [
        (["scanline", "20,50", "20,100", "90,60", "160,110", "160,0"], [90, 40, -1, 200], 0),
        (["seed-fill", "1,1", "140,9", "70,90", "--seed", "70,30", "--size", "150x99"], [5500], 2),
    ],
)
def test_a_revealed_list_looks_as_if_its_points_were_drawn(
    viewer, monkeypatch, words, steps, notches
):
    from glraster.gl import points

    revealed = list(pictures(viewer, words, steps, notches))
    monkeypatch.setattr(points, "_MANY", 10**9)
    drawn = list(pictures(viewer, words, steps, notches))
    assert np.array_equal(revealed, drawn)
    assert len(steps) == 1 or not np.array_equal(revealed[0], drawn[1])


def test_of_points_that_share_a_texel_the_last_shows(gl):
    from glraster.gl.layer import Layer
    from glraster.gl.points import _Cells

    rng = np.random.default_rng(0)
    xy = rng.integers(-30, 260, (9000, 2), np.int32)
    paint = rng.integers(1, 256, (9000, 4), np.uint8)
    expected = np.zeros((50, 70, 4), np.uint8)
    for (x, y), colour in zip(xy.tolist(), paint):
        if 0 <= x < 210 and 0 <= y < 150:
            expected[y // 3, x // 3] = colour
    cells = _Cells()
    found = cells.plot([Layer(xy, paint)], (70, 50), (-0.5, 209.5, -0.5, 149.5)).read()
    cells.close()
    assert np.array_equal(found, expected)
