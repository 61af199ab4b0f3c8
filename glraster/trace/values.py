"""Values as a student would write them, and as JSON."""

import math
import re
from collections.abc import Iterable, Sized
from fractions import Fraction
from itertools import islice
from pathlib import PurePath
from typing import Any

import numpy as np

from glraster.base.language import say
from glraster.trace.snapshots import SMALL, Pile, Summary

_SHOWN = 8  # items of a container
_LONGEST = 120  # characters
_NUMPY = (np.ndarray, np.generic)


def show(value: Any, places: int = 3) -> str:
    """Fractions stay exact unless a short decimal says the same.

    >>> show((Fraction(425, 6), Fraction(2, 5), 1 / 3, -0.0))
    '(425/6, 0.4, 0.333, 0)'
    """
    if type(value) is int:  # most are
        return str(value)
    if isinstance(value, np.ndarray) and value.size > 16:
        return say("array {shape}", shape="×".join(map(str, value.shape)))
    if isinstance(value, _NUMPY):
        value = value.tolist()
    match value:
        case None:
            return ""
        case str() | bool() | int() | PurePath() | Exception():
            return str(value)
        case Fraction() if 100 % value.denominator and value.denominator < 100_000:
            return str(value)
        case float() | Fraction():
            tiny = places > 3 and 0 < math.fabs(value) < 1e-4
            return f"{float(value):.3g}" if tiny else decimal(float(value), places)
        case Summary(kind, size):
            return say("{kind} of {size:,}", kind=kind, size=size)
        case Pile():
            last = list(islice(reversed(value), 3))[::-1]
            return say(
                "[… {last}] ({count:,} in all)", last=", ".join(map(show, last)), count=len(value)
            )
        case tuple() if hasattr(value, "_fields") and any(hasattr(v, "shape") for v in value):
            return type(value).__name__
        case tuple():
            return f"({_listed(value, (show(item, places) for item in value))})"
        case list():
            return f"[{_listed(value, (show(item, places) for item in value))}]"
        case set() | frozenset():
            return f"{{{_listed(value, (show(item, places) for item in value))}}}"
        case dict():
            return f"{{{_listed(value, (f'{show(k)}: {show(v)}' for k, v in value.items()))}}}"
        case range():
            return repr(value)
    return getattr(value, "__name__", type(value).__name__)


def as_a_variable(value: Any) -> str:
    """With more decimals, but cut short if it is long."""
    words = "None" if value is None else show(value, 6)
    return words if len(words) <= _LONGEST else words[: _LONGEST - 1] + "…"


def decimal(value: float, places: int = 3) -> str:
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    text = f"{value:.{places}f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def with_decimals(text: str) -> str:
    """Each fraction in a text, followed by its decimal.

    >>> with_decimals("(425/6, -1/8)")
    '(425/6 ≈ 70.833, -1/8 = -0.125)'
    """

    def both(match: re.Match[str]) -> str:
        value = Fraction(match[0])
        return " ".join([match[0], *as_decimal(value)])

    return re.sub(r"(?<![\w./])-?\d{1,15}/[1-9]\d{0,14}(?![\w/]|\.\d)", both, text)


def as_decimal(value: Fraction) -> tuple[str, str]:
    """= or ≈, and the digits."""
    if 100_000 % value.denominator == 0:
        return "=", decimal(float(value), 5)
    return "≈", significant(float(value))


def significant(value: float) -> str:
    """With three decimals, or with three digits if those would leave too few.

    >>> significant(0.8660254), significant(0.0125), significant(1e-17)
    ('0.866', '0.0125', '0')
    """
    small = 1e-9 < math.fabs(value) < 0.1
    return decimal(value, 2 - math.floor(math.log10(math.fabs(value))) if small else 3)


def counted(count: int, noun: str) -> str:
    """A count with its noun.

    >>> counted(1, "pixel"), counted(1200, "pixel")
    ('1 pixel', '1,200 pixels')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _listed(container: Sized, texts: Iterable[str]) -> str:
    more = say(", … {count:,} in all", count=len(container)) if len(container) > _SHOWN else ""
    return ", ".join(islice(texts, _SHOWN)) + more


def as_json(value: Any) -> Any:
    """Numbers and short lists as themselves; anything else as its text."""
    if isinstance(value, _NUMPY) and value.size <= SMALL:
        value = value.tolist()
    match value:
        case None | str() | bool() | int():
            return value
        case Fraction():
            return value.numerator if value.denominator == 1 else float(value)
        case float() if math.isfinite(value):
            return value
        case tuple() | list() if len(value) <= SMALL and not hasattr(value, "_fields"):
            return [as_json(item) for item in value]
    return show(value)
