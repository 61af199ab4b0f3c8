"""Every number and identity in a derivation is true, on the examples and on random inputs.

A formula's symbols hold the algorithm's own variables, so a relation that holds between its sides
ties the derivation to the code. Its numbers, as printed, are also read by `arithmetic.py`.
"""

import operator
import random
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from glraster import books
from glraster.demo import Identity, Reason, Step
from glraster.demo.why import runs_of as parts_of
from glraster.formulas.numbers import evaluate
from glraster.formulas.writing import plain
from glraster.running import catalog
from glraster.running.why import markdown
from tests.support.arithmetic import claims
from tests.support.inventing import FLOATS, runs_of, some_steps
from tests.support.pictures import run_demo

CASES = [(name, "default") for name in catalog.names()]
CASES += [(name, book.name) for book in books.everything().values() for name in book.versions]
ORDERS = {"<": operator.lt, ">": operator.gt, "≤": operator.le, "≥": operator.ge}


def stands(a, relation, b):
    """Exactly, unless a side is a float: then to a float's rounding, and None at a tie."""
    if all(isinstance(n, Fraction) for side in (a, b) for n in np.ravel(side)):
        equal = np.array_equal(a, b)
    else:
        equal = np.allclose(np.array(a, float), np.array(b, float), 1e-9, 1e-9)
        if equal and relation in ORDERS:
            return None
    return ORDERS[relation](a, b) if relation in ORDERS else equal != (relation == "≠")


@cache  # the steps of a run share most of their lines
def false_claims(text, rounded):
    return [claim for claim, holds in claims(text, rounded) if not holds]


def faults(why, rounded):
    for reason in why.steps:
        for given, shown in zip(reason.formulas, why.formulas(reason), strict=True):
            written = why.read(getattr(given, "formula", given))
            values = [evaluate(side, why.symbols) for side in written.sides]
            found = [stands(a, r, b) for (a, b), r in zip(pairwise(values), written.relations)]
            if None not in found and all(found) != shown.holds:
                yield f"{given} with {values}"
            if shown.numbers is None:
                yield from false_claims(plain(shown.chain), rounded)


def whys(name, book):
    for run in runs_of(name, book, random.Random(11)):
        for index in some_steps(run, 8):
            if why := run.demo.why(Step(run, index)):
                yield why


@pytest.mark.parametrize(("name", "book"), CASES)
def test_every_formula_of_a_why_holds(name, book):
    seen, examples = 0, catalog.find(name).demo.examples
    for why in whys(name, book):
        seen += 1
        assert list(faults(why, name in FLOATS)) == []
        assert 3 <= len(why.steps) <= 8
        assert all((why.problem, why.idea, why.cost, why.pitfall))
        assert why.example in examples
        texts = [why.problem, why.idea, why.cost, why.pitfall, *(r.text for r in why.steps)]
        assert all(why.read(part).sides for t in texts for part, math in parts_of(t) if math)
    assert seen >= 10


@pytest.mark.parametrize("wrong", ["p0 = 2Δy + Δx", Identity("p = Δx(d2 - d1)"), "d1 = h"])
def test_a_wrong_formula_is_caught(wrong):
    spoilt = (replace(why, steps=[Reason("", wrong)]) for why in whys("bresenham", "default"))
    assert any(list(faults(why, False)) for why in spoilt)


@pytest.mark.parametrize("name", catalog.names())
def test_why_is_printed_for_every_example_at_its_ends(name):
    for run in runs_of(name, "default", random.Random(0), count=0):
        for index in (-1, run.opening, len(run) - 1):
            assert "## The idea" in markdown(run, index)


def test_the_pipelines_window_depth_follows_the_depth_range():
    usual, other = (
        run.demo.why(Step(run, 0))
        for run in (run_demo("pipeline", "--depth-range", ends) for ends in ("0,1", "0.75,0.25"))
    )
    assert other.symbols["z_window"] == pytest.approx(0.75 - usual.symbols["z_window"] / 2)
    assert list(faults(other, True)) == []
