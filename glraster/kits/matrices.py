"""What the demos of matrices share, in the plane and in space."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from glraster.demo import Table
from glraster.formulas.working import working
from glraster.geometry.transforms import Matrix, Transform


def tidy(value: Any) -> Any:
    """The simple fraction that a float stands for, as 1/3 does for 0.333…; else the float."""
    simple = Fraction(float(value)).limit_denominator(5000)
    return (
        simple
        if math.isclose(simple, value, rel_tol=1e-8, abs_tol=1e-12)
        and (simple.denominator < 100 or simple.numerator == 1)
        else float(value)
    )


def rows_times(matrix: Matrix, point: Sequence[Any], after: Sequence[Any]) -> str:
    """Each coordinate as a row of the matrix times the point, less the terms that are 0."""
    lines = []
    for name, row, result in zip("xyzw", matrix.round(14), after):
        values, terms = dict[str, Any](), []
        for i, (factor, v) in enumerate(zip(row, [*point, 1])):
            if factor:
                values |= {f"m{i}": tidy(factor), f"v{i}": tidy(v)}
                terms.append(
                    f"m{i}" if i == len(point) else f"v{i}" if factor == 1 else f"m{i}v{i}"
                )
        formula = " + ".join(terms) or "0"
        lines.append(
            f"{name}′ = {working(formula, tidy(result), values).removeprefix(f'{formula} = ')}"
        )
    return ", ".join(lines)


def makers(transforms: Iterable[Transform]) -> list[Any]:
    """The functions to list in the code pane."""
    return [make for make, _ in transforms]


def column(point: Sequence[Any]) -> Matrix:
    """A point with its w of 1, to stand beside a matrix."""
    return np.array([*point, 1], float)[:, None]


def matrix_panel(title: str, matrix: Matrix) -> Table:
    return Table(title, (), matrix.tolist())
