"""Why a seed fill differs from GL's fill of the same outline."""

from collections.abc import Callable, Set

from glraster.demo.causes import Cause, Pair
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import message

BOUNDARY = Cause(
    message("boundary"),
    message("A pixel of the outline: a seed fill stops before it, and GL fills it."),
)
LEAK = Cause(
    message("leak"),
    message("Outside the outline, but connected to the seed: a seed fill knows no inside."),
)
UNREACHED = Cause(
    message("unreached"),
    message("Inside the outline, but no path on the canvas leads here from the seed."),
)


def judge_seed_fill(boundary: Set[Pixel], pair: Pair) -> Callable[[Pixel], Cause | None]:
    given = pair.given
    connected = _connected(boundary, given.seed, given.size, given.connectivity == "8")

    def cause(pixel: Pixel) -> Cause | None:
        if (
            not pair.native
            or pair.both_light(pixel)
            or (pixel in pair.hand) != (pixel in connected)
        ):
            return None
        return LEAK if pixel in connected else BOUNDARY if pixel in boundary else UNREACHED

    return cause


def _connected(
    boundary: Set[Pixel], seed: Pixel, size: tuple[int, int], diagonal: bool
) -> set[Pixel]:
    """Grown ring by ring, so that it shares nothing with the fills it judges."""
    steps = [(1, 0), (-1, 0), (0, 1), (0, -1)] + [(1, 1), (1, -1), (-1, 1), (-1, -1)] * diagonal
    found: set[Pixel] = set()
    ring = {seed}
    while ring:
        ring = {(x, y) for x, y in ring - found if 0 <= x < size[0] and 0 <= y < size[1]}
        ring = {pixel for pixel in ring if pixel not in boundary}
        found |= ring
        ring = {(x + dx, y + dy) for x, y in ring for dx, dy in steps}
    return found
