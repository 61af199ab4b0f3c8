"""Why a transformed outline differs from GL's, whose vertices are not rounded to pixels."""

from collections.abc import Callable, Sequence
from itertools import product

from glraster.demo.causes import Cause, Pair
from glraster.judging.lines import ENDPOINT, Edge, nearest_pixels
from glraster.raster.pen import Spot
from glraster.raster.pixels import Pixel, nearest_pixel
from glraster.trace.sentences import message

VERTEX_ROUNDING = Cause(
    message("vertex-rounding"),
    message("We round each vertex to a pixel before drawing; GL keeps its fraction."),
)


def judge_transformed(
    exact: Sequence[tuple[Spot, Spot]], pair: Pair
) -> Callable[[Pixel], Cause | None]:
    rounded: list[Edge] = [(nearest_pixel(a), nearest_pixel(b)) for a, b in exact]

    def cause(pixel: Pixel) -> Cause | None:
        choices = [nearest_pixels(edge, pixel) for edge in rounded]
        if pixel not in pair.hand:
            needed = any(
                pixel in best and not any(p in pair.hand for p in best) for best in choices
            )
            near = any(distance(pixel, *edge) <= 1 for edge in exact)
            return VERTEX_ROUNDING if near and not needed else None
        if pair.both_light(pixel) or not any(pixel in best for best in choices):
            return None
        if any(pixel in edge for edge in rounded):
            return ENDPOINT
        # Half a pixel each for the vertex, for our line and for GL's.
        around = product(range(pixel[0] - 2, pixel[0] + 3), range(pixel[1] - 2, pixel[1] + 3))
        return VERTEX_ROUNDING if any(p in pair.other for p in around) else None

    return cause


def distance(p: Spot, a: Spot, b: Spot) -> float:
    """From a point to a segment."""
    along, to_p = complex(*b) - complex(*a), complex(*p) - complex(*a)
    t = min(max((to_p / along).real, 0), 1) if along else 0
    return abs(to_p - t * along)
