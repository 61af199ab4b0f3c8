"""A demo's inputs. Each reads the same text on the command line and in the window."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from math import dist
from typing import Any, NamedTuple

from glraster.api import arguments
from glraster.base.errors import InputError, choose
from glraster.base.language import say
from glraster.demo import numerals
from glraster.geometry.shapes import edges
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import say_n

LIMIT = 4096  # on coordinates: GL draws into one framebuffer that covers them all
MOST_POINTS = 200
LARGEST = 1_000_000  # of any other number

Values = Mapping[str, Any]


class Handle(NamedTuple):
    """Something to drag. `move` gives the input's value with the handle on another pixel."""

    name: str  # of its input
    at: Pixel
    move: Callable[[Pixel], Any]
    label: str = ""
    without: Any = None  # the input's value with this handle deleted, if it can be


class Input:
    """`name` is the option on the command line. Rarely changed inputs are `tucked` away."""

    watched = False  # it names a file that is read again when it is saved
    about: str | None = None  # it only picks a part of that other input, and is reset with it
    part_of: str | None = None  # it adds to that other input's shape, and goes when one is typed

    def __init__(self, name: str, default: Any = None, tucked: bool = False) -> None:
        self.name, self.default, self.tucked = name, default, tucked
        self.flag = name.replace("_", "-")

    def parse(self, text: str) -> Any:
        raise NotImplementedError

    def text(self, value: Any) -> str:
        return str(value)

    def check(self, value: Any) -> Any:
        """A value from a preset or a drag passes the same tests as a typed one."""
        return self.parse(value if isinstance(value, str) else self.text(value))

    def handles(self, values: Values) -> Iterable[Handle]:
        return ()

    def remark(self, value: Any) -> str:
        """A warning, if the value can be used but looks like a slip."""
        return ""


class Points(Input):
    """Pixels, from `least` to `most` of them. They need no option name on the command line.

    If they need not be `whole`, decimals and fractions are taken too, and kept exact.
    """

    def __init__(
        self,
        least: int,
        most: int = MOST_POINTS,
        closed: bool = False,
        name: str = "points",
        tucked: bool = False,
        whole: bool = True,
    ) -> None:
        super().__init__(name, None if least else "", tucked)
        self.least, self.most, self.closed, self.whole = least, most, closed, whole

    def parse(self, text: str) -> tuple[Pixel, ...]:
        found = numerals.pairs(text, self.name)
        if not self.least <= len(found) <= self.most:
            wanted = (
                say("at least {least}", least=self.least)
                if len(found) < self.least
                else say("at most {most}", most=self.most)
            )
            wanted = str(self.least) if self.least == self.most else wanted
            raise InputError(
                say(
                    "{name}: expected {wanted} (x,y each), but got {count}",
                    name=self.name,
                    wanted=wanted,
                    count=len(found),
                )
            )
        return tuple((coordinate(x, self.whole), coordinate(y, self.whole)) for x, y in found)

    def text(self, value: Sequence[Pixel]) -> str:
        return " ".join(",".join(map(numerals.written, point)) for point in value)

    def handles(self, values: Values) -> Iterable[Handle]:
        points = values[self.name]

        def mover(i: int) -> Callable[[Pixel], Any]:
            return lambda to: (*points[:i], to, *points[i + 1 :])

        for i, at in enumerate(points):
            without = (*points[:i], *points[i + 1 :]) if len(points) > self.least else None
            yield Handle(self.name, at, mover(i), f"P{i}" * (not self.tucked), without)

    def with_point(self, points: Sequence[Pixel], new: Pixel) -> list[Pixel]:
        """Put a point in where it makes the outline least longer."""

        def length(place: int) -> float:
            return sum(
                dist(*edge) for edge in edges([*points[:place], new, *points[place:]], self.closed)
            )

        place = min(range(len(points), -1, -1), key=length)
        return [*points[:place], new, *points[place:]]


class Integer(Input):
    def __init__(
        self, name: str, least: int, most: int, default: int | None = None, tucked: bool = False
    ) -> None:
        super().__init__(name, default, tucked)
        self.least, self.most = least, most

    def parse(self, text: str) -> int:
        value = numerals.number(numerals.tidy(text).strip(), self.flag)
        if value.denominator != 1 or not self.least <= value <= self.most:
            span = say("from {least:,} to {most:,}", least=self.least, most=self.most)
            raise InputError(
                say(
                    "{flag} must be a whole number {span}, not {text}",
                    flag=self.flag,
                    span=span,
                    text=text.strip(),
                )
            )
        return int(value)


class Point(Input):
    """One pixel, with a handle. If it is `optional`, `none` leaves it out, as an empty tuple."""

    def __init__(
        self, name: str, label: str = "", optional: bool = False, default: str | None = None
    ) -> None:
        super().__init__(name, "none" if optional else default)
        self.label, self.optional = label, optional

    def parse(self, text: str) -> Pixel | tuple[()]:
        if self.optional and text.strip().lower() in ("", "none"):
            return ()
        return Points(1, 1, name=self.flag).parse(text)[0]

    def text(self, value: Sequence[int]) -> str:
        return ",".join(map(str, value)) or "none"

    def handles(self, values: Values) -> Iterable[Handle]:
        at = values[self.name]
        return [Handle(self.name, at, lambda to: to, self.label)] if at else []


class _Reals(Input):
    """`step` is how much a drag of one screen pixel changes a number."""

    def __init__(
        self,
        name: str,
        default: Any,
        least: float = -LARGEST,
        most: float = LARGEST,
        step: float = 0.02,
        tucked: bool = False,
    ) -> None:
        super().__init__(name, default, tucked)
        self.least, self.most, self.step = least, most, step

    def _read(self, text: str, count: int) -> tuple[float, ...]:
        found = numerals.numbers(text, self.flag)
        if len(found) != count:
            raise InputError(
                say(
                    "{flag} needs {counted}, not {text}",
                    flag=self.flag,
                    counted=say_n("{n} number", "{n} numbers", count),
                    text=repr(text),
                )
            )
        return tuple(real(number, self.flag, self.least, self.most) for number in found)


class Number(_Reals):
    def parse(self, text: str) -> float:
        return self._read(text, 1)[0]

    def text(self, value: float) -> str:
        return numerals.written(value)


class Vector(_Reals):
    """As many numbers as its default has."""

    def parse(self, text: str) -> tuple[float, ...]:
        return self._read(text, len(self.default))

    def text(self, value: Iterable[float]) -> str:
        return ",".join(map(numerals.written, value))


class Parameter(Input):
    """One exact number, or `none`, which gives an empty tuple."""

    def __init__(self, name: str) -> None:
        super().__init__(name, "none")

    def parse(self, text: str) -> Fraction | tuple[()]:
        if text.strip().lower() in ("", "none"):
            return ()
        return numerals.number(numerals.tidy(text).strip(), self.flag)

    def text(self, value: Fraction | tuple[()]) -> str:
        return "none" if isinstance(value, tuple) else numerals.written(value)


class Choice(Input):
    """One of a few words; the first unless a preset says otherwise."""

    def __init__(self, name: str, options: Iterable[str], tucked: bool = False) -> None:
        self.options = tuple(options)
        super().__init__(name, self.options[0], tucked)

    def parse(self, text: str) -> str:
        return choose(text, self.options, self.flag)


class Size(Input):
    """A width and a height, written as 640x480."""

    def __init__(
        self, name: str, least: int, most: int, default: str | None = None, tucked: bool = False
    ) -> None:
        super().__init__(name, default, tucked)
        self.least, self.most = least, most

    def parse(self, text: str) -> tuple[int, int]:
        sides = numerals.numbers(text.lower().replace("x", " ").replace("×", " "), self.flag)
        if len(sides) != 2 or any(s % 1 or not self.least <= s <= self.most for s in sides):
            span = say("from {least} to {most}", least=self.least, most=self.most)
            raise InputError(
                say(
                    "{flag} must be like 640x480, each side {span}, not {text}",
                    flag=self.flag,
                    span=span,
                    text=repr(text),
                )
            )
        return int(sides[0]), int(sides[1])

    def text(self, value: tuple[int, int]) -> str:
        return f"{value[0]}x{value[1]}"


def coordinate(value: Any, whole: bool = True) -> Any:
    return (arguments.whole if whole else arguments.exact)(value, "coordinate", LIMIT)


def real(value: Any, what: str, least: float = -LARGEST, most: float = LARGEST) -> float:
    if not least <= value <= most:
        raise InputError(
            say(
                "{what} must be from {least:,} to {most:,}, not {value:g}",
                what=what,
                least=least,
                most=most,
                value=float(value),
            )
        )
    return float(value)
