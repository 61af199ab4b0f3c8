"""Filled and antialiased shapes."""

from collections.abc import Iterable

from glraster.api.arguments import Pair, limit_area, pixel, point, several, size_of, whole
from glraster.base.errors import InputError, choose
from glraster.base.language import say
from glraster.geometry.shapes import edges
from glraster.raster import antialiasing, inside, seeds
from glraster.raster.antialiasing import Shades
from glraster.raster.inside import RULES, Polygon
from glraster.raster.lines import any_line
from glraster.raster.pixels import Pixel, nearest_pixel, pixels_of
from glraster.raster.scanline import edge_fill, scanline

MOST_PIXELS = 4096 * 4096  # in a shape's bounding box: a list of that many takes 1.5 GB

FILLS = ("scanline", "edge-fill", "ray-casting", "winding", "angle-sum")
SEED_FILLS = ("seed-fill", "scanline-seed")
SAMPLINGS = ("area-sampling", "supersampling", "weighted-supersampling")


def fill_polygon(
    vertices: Iterable[Pair], algorithm: str = "scanline", rule: str = "even-odd"
) -> list[Pixel]:
    """The pixels inside, row by row. Left and bottom edges are inside; right and top are not.

    >>> fill_polygon([(0, 0), (2, 0), (2, 2), (0, 2)])
    [(0, 0), (1, 0), (0, 1), (1, 1)]
    """
    algorithm, rule = (
        choose(algorithm, FILLS, say("fill algorithm")),
        choose(rule, RULES, say("rule")),
    )
    corners = several(vertices, point, 3, say("a polygon"))
    limit_area(corners, MOST_PIXELS, "fill_polygon")
    if algorithm == "scanline":
        return list(pixels_of(scanline(corners, rule)))
    if algorithm in ("winding", "angle-sum"):
        return list((inside.winding if algorithm == "winding" else inside.angle_sum)(corners, rule))
    if rule != "even-odd":
        raise InputError(
            say(
                "{algorithm} knows only the even-odd rule; use winding or scanline",
                algorithm=algorithm,
            )
        )
    if algorithm == "ray-casting":
        return list(inside.ray_casting(corners))
    last_flip = {(y, x): lit for x, y, lit in edge_fill(corners)}
    return [(x, y) for (y, x), lit in sorted(last_flip.items()) if lit]


def seed_fill(
    boundary: Iterable[Pair],
    seed: Pair,
    size: tuple[int, int],
    algorithm: str = "seed-fill",
    connectivity: int = 4,
) -> list[Pixel]:
    """The pixels reached from `seed` on a canvas of `size`, in the order they are filled.

    The boundary itself is not filled, so a seed on it fills nothing.
    """
    algorithm, size = choose(algorithm, SEED_FILLS, say("seed fill algorithm")), size_of(size)
    limit_area([(1, 1), size], MOST_PIXELS, "seed_fill")
    if connectivity not in (4, 8):
        raise InputError(
            say("connectivity must be 4 or 8, not {connectivity}", connectivity=repr(connectivity))
        )
    arguments = (
        set(several(boundary, pixel, 0, "boundary")),
        seed_on(seed, size),
        size,
        connectivity,
    )
    if algorithm == "seed-fill":
        return list(seeds.seed_fill(*arguments))
    return list(pixels_of(seeds.scanline_seed(*arguments)))


def seed_on(seed: Pair, size: tuple[int, int]) -> Pixel:
    x, y = pixel(seed)
    if not (0 <= x < size[0] and 0 <= y < size[1]):
        raise InputError(
            say(
                "the seed ({x}, {y}) is off the {width}×{height} canvas",
                x=x,
                y=y,
                width=size[0],
                height=size[1],
            )
        )
    return x, y


def coverage(
    vertices: Iterable[Pair], algorithm: str = "area-sampling", samples: int | None = None
) -> dict[Pixel, float]:
    """The share of each pixel that a polygon covers; pixels with none are left out.

    `samples` is n for n × n: 2 by default for supersampling, and 3, 5 or 7 when weighted.
    """
    corners = several(vertices, point, 3, say("a polygon"))
    limit_area(corners, MOST_PIXELS, "coverage")
    return _covered(corners, choose(algorithm, SAMPLINGS, say("antialiasing algorithm")), samples)


def line_coverage(
    p0: Pair, p1: Pair, algorithm: str = "wu", samples: int | None = None
) -> dict[Pixel, float]:
    """The same for a line one pixel wide: by `wu`, or as a rectangle by any of the others."""
    algorithm = choose(algorithm, ("wu", *SAMPLINGS), say("antialiasing algorithm"))
    if algorithm == "wu":
        return _as_dict(antialiasing.wu_line(*pixel(p0), *pixel(p1)))
    return _covered(antialiasing.thick_line(pixel(p0), pixel(p1)), algorithm, samples)


def near_outline(corners: Polygon) -> set[Pixel]:
    """Every pixel that the outline may pass through, and some more."""
    reach = range(-1, 2) if all(x % 1 == y % 1 == 0 for x, y in corners) else range(-2, 3)
    rounded = edges([nearest_pixel(corner) for corner in corners])
    on = {p for a, b in rounded for p in any_line(*a, *b)}
    return {(x + dx, y + dy) for x, y in on for dx in reach for dy in reach}


def _covered(corners: Polygon, algorithm: str, samples: int | None) -> dict[Pixel, float]:
    """Only near the outline is there anything to measure."""
    unsure = near_outline(corners)
    if algorithm == "area-sampling":
        shades = antialiasing.area_sampling(corners, sorted(unsure))
    else:
        shades = antialiasing.supersampling(corners, sorted(unsure), _template(algorithm, samples))
    return {p: 1.0 for p in pixels_of(scanline(corners)) if p not in unsure} | _as_dict(shades)


def _template(algorithm: str, samples: int | None) -> antialiasing.Template:
    plain = algorithm == "supersampling"
    n = whole(samples, "samples") if samples is not None else 2 if plain else 3
    if n not in (range(1, 17) if plain else (3, 5, 7)):
        raise InputError(
            say(
                "samples must be {allowed}, not {n}",
                allowed="1 to 16" if plain else "3, 5 or 7",
                n=n,
            )
        )
    return antialiasing.uniform(n) if plain else antialiasing.weighted(n)


def _as_dict(shades: Shades) -> dict[Pixel, float]:
    return {(x, y): float(level) for x, y, level in shades}
