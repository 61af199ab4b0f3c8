"""What the demos of matrices share, in the plane and in space."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from glraster.demo import Table
from glraster.formulas.working import working
from glraster.geometry.transforms import Matrix, Transform


def tidy(value: Any) -> Any:
    """The simple fraction that a float stands for, as 1/3 does for 0.333…; else the float."""
    value = float(value)
    if value.is_integer():
        return Fraction(int(value))
    simple = Fraction(value).limit_denominator(5000)
    is_simple = simple.denominator < 100 or simple.numerator == 1
    is_close = math.isclose(simple, value, rel_tol=1e-8, abs_tol=1e-12)
    return simple if is_simple and is_close else value


def rows_times(matrix: Matrix, point: Sequence[Any], after: Sequence[Any]) -> str:
    """Each coordinate as a row of the matrix times the point, less the terms that are 0."""
    return ", ".join(
        f"{name}′ = {_row_times(tuple(row), tuple(point), result)}"
        for name, row, result in zip("xyzw", matrix.round(14).tolist(), after)
    )


@lru_cache(maxsize=32)  # every frame asks again
def _row_times(row: tuple[float, ...], point: tuple[Any, ...], result: Any) -> str:
    values, terms = dict[str, Any](), []
    for i, (factor, v) in enumerate(zip(row, [*point, 1])):
        if not factor:
            continue
        values |= {f"m{i}": tidy(factor), f"v{i}": tidy(v)}
        if i == len(point):  # times a w of 1
            terms.append(f"m{i}")
        else:
            terms.append(f"v{i}" if factor == 1 else f"m{i}v{i}")
    formula = " + ".join(terms) or "0"
    return working(formula, tidy(result), values).removeprefix(f"{formula} = ")


def makers(transforms: Iterable[Transform]) -> list[Any]:
    """The functions to list in the code pane."""
    return [make for make, _ in transforms]


def column(point: Sequence[Any]) -> Matrix:
    """A point with its w of 1, to stand beside a matrix."""
    return np.array([*point, 1], float)[:, None]


def matrix_panel(title: str, matrix: Matrix) -> Table:
    return Table(title, (), matrix.tolist())
