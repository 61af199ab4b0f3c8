"""Checking what callers pass, so that the textbook functions need not."""

import math
import reprlib
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from numbers import Integral, Real
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from glraster.base.errors import InputError
from glraster.base.language import say
from glraster.geometry.shapes import Box, Point, Window
from glraster.raster.pixels import Pixel

LIMIT = 1_000_000  # on every coordinate and radius
LARGEST_SIDE = 16_384  # of a picture

Pair = Iterable[Any]  # a tuple, a list or an array row
Checked = TypeVar("Checked")


def exact(value: Any, what: str, limit: int = LIMIT) -> int | Fraction:
    """A finite number within the limit, as an int if it is whole and a Fraction if not."""
    if isinstance(value, bool) or not isinstance(value, Real):
        raise InputError(say("{what} must be a number, not {value}", what=what, value=repr(value)))
    if not isinstance(value, Integral | Fraction) and not math.isfinite(value):
        raise InputError(say("{what} must be finite, not {value}", what=what, value=value))
    if abs(int(value) if isinstance(value, Integral) else value) > limit:  # type: ignore[operator]
        raise InputError(
            say(
                "{what} {value} is past the limit of ±{limit:,}",
                what=what,
                value=value,
                limit=limit,
            )
        )
    number = value if isinstance(value, Fraction) else Fraction(float(value))
    return number.numerator if number.denominator == 1 else number


def whole(value: Any, what: str, limit: int = LIMIT) -> int:
    number = exact(value, what, limit)
    if not isinstance(number, int):
        raise InputError(
            say(
                "{what} must be a whole number of pixels, not {number}",
                what=what,
                number=float(number),
            )
        )
    return number


def items(values: Any, count: int, what: str) -> list[Any]:
    try:
        found = list(values)
    except TypeError:
        found = []
    if len(found) != count or isinstance(values, str):
        raise InputError(
            say(
                "{what} must be {count} numbers, not {values}",
                what=what,
                count=count,
                values=repr(values),
            )
        )
    return found


def pixel(point: Any) -> Pixel:
    x, y = items(point, 2, say("a point"))
    return whole(x, "coordinate"), whole(y, "coordinate")


def several(points: Any, each: Callable[[Any], Checked], least: int, what: str) -> list[Checked]:
    if not isinstance(points, Iterable):
        raise InputError(
            say("{what} needs a list of points, not {points}", what=what, points=repr(points))
        )
    found = [each(point) for point in points]
    if len(found) < least:
        raise InputError(
            say(
                "{what} needs at least {least} points, not {count}",
                what=what,
                least=least,
                count=len(found),
            )
        )
    return found


def size_of(size: Any) -> tuple[int, int]:
    width, height = (whole(side, "size") for side in items(size, 2, "size"))
    if not (0 < width <= LARGEST_SIDE and 0 < height <= LARGEST_SIDE):
        raise InputError(
            say(
                "each side must be from 1 to {largest_side:,}, not {width}×{height}",
                largest_side=LARGEST_SIDE,
                width=width,
                height=height,
            )
        )
    return width, height


def array(
    values: Any,
    what: str,
    shape: tuple[int | None, ...],
    least: float,
    most: float,
    whole: bool = False,
) -> NDArray[Any]:
    """Numbers in bulk, as float64 or, if `whole`, int64. None in `shape` allows any length."""
    wanted = str(shape).replace("None", "n")
    try:
        found = np.asarray(list(values) if isinstance(values, Iterator) else values)
    except ValueError:
        raise InputError(
            say(
                "{what} must be numbers in the shape {wanted}; its rows differ",
                what=what,
                wanted=wanted,
            )
        ) from None
    if found.shape == (0,) and shape[:1] == (None,):
        found = found.reshape(0, *shape[1:])
    fits = found.ndim == len(shape) and all(n in (None, m) for n, m in zip(shape, found.shape))
    if not fits or found.dtype.kind not in "iuf":
        given = found.shape if found.dtype.kind in "iuf" else reprlib.repr(values)
        raise InputError(
            say(
                "{what} must be numbers in the shape {wanted}, not {given}",
                what=what,
                wanted=wanted,
                given=given,
            )
        )
    fractional = whole and found.dtype.kind == "f" and np.any(found != np.floor(found))
    if found.size and (fractional or not least <= found.min().item() <= found.max().item() <= most):
        plain = found.astype(np.float64)
        bad = ~((least <= plain) & (plain <= most)) | (whole & (plain != np.floor(plain)))
        place = np.argwhere(bad)[0].tolist()
        allowed = say("from {least:,} to {most:,}", least=least, most=most)
        if whole:
            allowed = say("a whole number from {least:,} to {most:,}", least=least, most=most)
        raise InputError(
            say(
                "{what}{place} is {found}, but must be {allowed}",
                what=what,
                place=place or "",
                found=found[tuple(place)],
                allowed=allowed,
            )
        )
    return np.require(found, np.int64 if whole else np.float64, ["C", "A", "W", "E"])


def point(value: Any) -> Point:
    x, y = items(value, 2, say("a point"))
    return exact(x, "coordinate"), exact(y, "coordinate")


def not_negative(value: Any, what: str) -> int:
    if (number := whole(value, what)) < 0:
        raise InputError(
            say("{what} must not be negative, but is {number}", what=what, number=number)
        )
    return number


def window_of(value: Any, what: str = "window", may_flip: bool = False) -> Window:
    xmin, ymin, xmax, ymax = (exact(side, what) for side in items(value, 4, what))
    window = (xmin, ymin, xmax, ymax)
    if xmin > xmax or (ymin > ymax and not (may_flip and xmin < xmax)):
        raise InputError(
            say(
                "{what} is xmin, ymin, xmax, ymax, but in {sides} a minimum is the "
                "larger{order_hint}",
                what=what,
                sides=_sides(window, ", "),
                order_hint=order_hint(window),
            )
        )
    return window


def order_hint(window: Window) -> str:
    """For a window that comes out empty or flat: what to write, had it been in another order.

    >>> order_hint((20, 200, 30, 200))
    '; if you meant xmin, xmax, ymin, ymax, write 20,30,200,200'
    """
    a, b, c, d = window
    readings = {
        "xmin, xmax, ymin, ymax": (a, c, b, d),
        say("two opposite corners"): (min(a, c), min(b, d), max(a, c), max(b, d)),
    }
    if a > c or b > d:
        readings["x, y, width, height"] = (a, b, a + c, b + d)
    return "".join(
        say("; if you meant {meant}, write {sides}", meant=meant, sides=_sides(sides, ","))
        for meant, sides in readings.items()
        if _has_area(sides) and not _has_area(window)
    )


def _has_area(window: Window) -> bool:
    return window[0] < window[2] and window[1] < window[3]


def _sides(window: Window, between: str) -> str:
    return between.join(f"{float(side):.12g}" for side in window)


def limit_area(vertices: Iterable[Point], most: int, what: str) -> None:
    """Refuse at once what would take too long or fill the memory."""
    box = Box.around(vertices)
    width, height = int(box.width) + 1, int(box.height) + 1
    if width * height > most:
        raise InputError(
            say(
                "the shape spans {width:,}×{height:,} pixels; {what} takes at most {most:,}",
                width=width,
                height=height,
                what=what,
                most=most,
            )
        )
