"""Why a curve's pixels differ from GL's fine line strip along the same curve."""

from collections.abc import Callable, Sequence
from itertools import pairwise, product
from typing import Any

import numpy as np

from glraster.demo.causes import Cause, Pair
from glraster.demo.picture import Picture
from glraster.judging.habits import habits_of
from glraster.judging.lines import ENDPOINT, ROUNDED_ENDS, between_rounded_ends
from glraster.raster.curves import FLATNESS
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import message

NEAR_TIE = Cause(
    message("curve-rounding"),
    message(
        "The true curve runs through this pixel, and the other side follows it through the next "
        "one."
    ),
)
SKIPPED = Cause(
    message("gl-skip"),
    message("The true curve runs through this pixel, but none of GL's short segments lit it."),
)

_FINE = 1 / 16  # pixels between the points at which the curve is looked at
_SLACK = FLATNESS + _FINE / 2  # both sides draw chords, and the curve is seen at points only
_GAP = 1 - _FINE  # across a missing pixel, the curve is a whole pixel from any that is lit


def judge_curve(strip: Sequence[Any], pair: Pair) -> Callable[[Pixel], Cause | None]:
    """`strip` is the true curve, as points close enough together to be joined by straight lines."""
    points = _closely(np.array(strip, float))
    corners = product((-_SLACK, _SLACK), repeat=2)
    touched = _cells(np.vstack([points + corner for corner in corners]))
    followed = np.zeros(len(points), bool)
    for step in product((0, 1), repeat=2):
        pixels = np.floor(points) + step
        near = np.abs(pixels - points).max(1) < _GAP
        followed |= near & np.isin(Picture.of(pixels).keys, pair.hand.keys)
    gaps = _cells(points[~followed])
    ends = _cells(points[[0, -1]])
    chords = pairwise(strip) if habits_of(pair).rounds_line_ends else ()
    strays = {pixel for a, b in chords for pixel in between_rounded_ends(a, b)} - touched

    def cause(pixel: Pixel) -> Cause | None:
        if pixel in strays and pixel not in pair.hand:
            return ROUNDED_ENDS
        if pixel not in touched or pixel in gaps or pair.both_light(pixel):
            return None
        if pixel not in pair.hand:
            return NEAR_TIE
        if pixel in ends:
            return ENDPOINT
        around = product(range(pixel[0] - 1, pixel[0] + 2), range(pixel[1] - 1, pixel[1] + 2))
        theirs = [p for p in around if p in pair.other]
        if not theirs:
            return None
        return SKIPPED if all(p in pair.hand for p in theirs) else NEAR_TIE

    return cause


def _closely(strip: Any) -> Any:
    along = np.concatenate([[0], np.cumsum(np.abs(np.diff(strip, axis=0)).max(1))])
    at = np.linspace(0, along[-1], int(along[-1] / _FINE) + 2)
    return np.column_stack([np.interp(at, along, strip[:, axis]) for axis in (0, 1)])


def _cells(points: Any) -> set[Pixel]:
    return set(Picture.of(np.floor(points + 0.5)).visible().pixels())
