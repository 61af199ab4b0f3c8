"""The plain types that every algorithm shares."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, TypeVar

Exact = int | Fraction
Real = int | float | Fraction
Point = tuple[Real, Real]
# xmin, ymin, xmax, ymax; its boundary is inside
Window = tuple[Real, Real, Real, Real]

HALF = Fraction(1, 2)

Vertex = TypeVar("Vertex")


class Box(NamedTuple):
    """An upright rectangle that includes its boundary."""

    xmin: float
    ymin: float
    xmax: float
    ymax: float

    @staticmethod
    def around(points: Iterable[Sequence[Real]]) -> "Box":
        xs, ys = zip(*((float(p[0]), float(p[1])) for p in points))
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.xmax - self.xmin

    @property
    def height(self) -> float:
        return self.ymax - self.ymin

    def corners(self) -> list[tuple[float, float]]:
        """Counter-clockwise from the bottom left."""
        xmin, ymin, xmax, ymax = self
        return [
            (xmin, ymin),
            (xmax, ymin),
            (xmax, ymax),
            (xmin, ymax),
        ]

    def grown(self, by: float) -> "Box":
        return Box(
            self.xmin - by,
            self.ymin - by,
            self.xmax + by,
            self.ymax + by,
        )


def edges(
    vertices: Sequence[Vertex], closed: bool = True
) -> list[tuple[Vertex, Vertex]]:
    """Each vertex paired with the next.

    >>> edges("abc")
    [('a', 'b'), ('b', 'c'), ('c', 'a')]
    """
    return list(
        pairwise([*vertices, *vertices[:1]] if closed else vertices)
    )
