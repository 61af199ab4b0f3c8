"""Reading a texture: filtering, wrapping, and mipmaps (Williams 1983)."""

from math import floor, log2, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from glraster.geometry.vectors import Three, mix

WRAPS = ("repeat", "mirror", "clamp")
REPEAT, MIRROR, CLAMP = range(3)

Two = tuple[float, float]


class Sampler(NamedTuple):
    # [row, column, channel]; the levels lie one above the other
    texels: NDArray[np.uint8]
    first_row: NDArray[np.int64]  # of each level
    width: int  # of level 0
    height: int
    wrap: int
    bilinear: bool
    mipmapped: bool


def wrapped(i: int, size: int, wrap: int) -> int:
    if 0 <= i < size:
        return i
    if wrap == REPEAT:
        return i % size
    if wrap == MIRROR:
        i %= 2 * size
        return min(i, 2 * size - 1 - i)
    return min(max(i, 0), size - 1)


def size_of(s: Sampler, level: int) -> tuple[int, int]:
    return max(s.width >> level, 1), max(s.height >> level, 1)


def texel(s: Sampler, level: int, i: int, j: int) -> Three:
    width, height = size_of(s, level)
    column = wrapped(i, width, s.wrap)
    row = s.first_row[level] + wrapped(j, height, s.wrap)
    rgb = s.texels
    red, green = rgb[row, column, 0], rgb[row, column, 1]
    return red / 255, green / 255, rgb[row, column, 2] / 255


def sample(s: Sampler, u: float, v: float, level: int) -> Three:
    width, height = size_of(s, level)
    x, y = u * width, v * height
    if not s.bilinear:
        return texel(s, level, floor(x), floor(y))
    # A texel's colour belongs to its centre.
    i, j = floor(x - 0.5), floor(y - 0.5)
    a, b = x - 0.5 - i, y - 0.5 - j
    low = mix(texel(s, level, i, j), texel(s, level, i + 1, j), a)
    j += 1
    high = mix(texel(s, level, i, j), texel(s, level, i + 1, j), a)
    return mix(low, high, b)


def level_of(s: Sampler, along_x: Two, along_y: Two) -> float:
    """They are how far (u, v) moves from one pixel to the next."""
    ux, vx = along_x[0] * s.width, along_x[1] * s.height
    uy, vy = along_y[0] * s.width, along_y[1] * s.height
    rho = sqrt(max(ux * ux + vx * vx, uy * uy + vy * vy))
    return log2(max(rho, 1e-9))


def between_levels(s: Sampler, uv: Two, level: float) -> Three:
    last = len(s.first_row) - 1
    level = min(max(level, 0.0), last)
    fine = floor(level)
    sharp = sample(s, uv[0], uv[1], fine)
    blurred = sample(s, uv[0], uv[1], min(fine + 1, last))
    return mix(sharp, blurred, level - fine)


# fmt: off
def mipmap(s: Sampler, uv: Two, right: Two, above: Two,
           bias: float) -> Three:
    """`right` and `above` are the (u, v) of those neighbouring pixels."""
    along_x = (right[0] - uv[0], right[1] - uv[1])
    along_y = (above[0] - uv[0], above[1] - uv[1])
    level = level_of(s, along_x, along_y) + bias
    return between_levels(s, uv, level)
# fmt: on
