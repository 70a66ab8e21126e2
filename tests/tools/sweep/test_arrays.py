"""The arithmetic of `engine.arrays`, against that of plain floats."""

import math
import random

import numpy as np
import pytest

from tracecalc.engine.arrays.bounds import Bounds
from tracecalc.engine.arrays.chains import Calculator, Read, applied
from tracecalc.engine.arrays.translation import FUNCTIONS
from tracecalc.engine.writers.python_text import NAMESPACE


def calculated(expression, values):
    calculator = Calculator()
    with calculator.watching():
        return calculator.calculate(expression, values)


def test_every_function_of_a_formula_has_the_same_form_for_arrays():
    functions = {name: each for name, each in NAMESPACE.items() if callable(each)}
    assert set(FUNCTIONS) == set(functions)
    for name, function in functions.items():
        arguments = (0.7, 1.9) if name in ("min", "max") else (0.7,)
        found = FUNCTIONS[name](*(np.array([each]) for each in arguments))
        assert found == pytest.approx(function(*arguments), rel=1e-14)  # a few last bits


@pytest.mark.parametrize(
    ("inner", "bad"),
    [(applied(np.divide, 1.0, Read(0)), 0.0), (applied(np.exp, Read(0)), 1e4)],
    ids=["division by zero", "overflow"],
)
def test_an_infinity_on_the_way_gives_nan_and_not_zero(inner, bad):
    good, failed = calculated(applied(np.divide, 1.0, inner), {0: np.array([1.0, bad])})
    assert good > 0
    assert math.isnan(failed)


def test_bounds_hold_every_element_and_the_operands_are_left_alone():
    chance = random.Random(5)
    of_two = np.add, np.subtract, np.multiply, np.divide, np.minimum, np.maximum

    def expression(depth):
        if depth == 0:
            return chance.choice((Read(0), Read(1), Read(2), chance.uniform(-3, 3)))
        if chance.random() < 0.3:
            return applied(chance.choice((np.sqrt, np.log, np.square)), expression(depth - 1))
        return applied(chance.choice(of_two), expression(depth - 1), expression(depth - 1))

    spans = (0.5, 2), (-1, 1), (-9, -8)
    values = {n: np.random.default_rng(n).uniform(*span, 50) for n, span in enumerate(spans)}
    before = {n: each.copy() for n, each in values.items()}
    bounded = 0
    for _ in range(600):
        one = expression(3)
        low, high = Bounds(values).of(one)
        if not math.isnan(low):
            found = calculated(one, values)
            assert np.all((low <= found) & (found <= high)), one
            bounded += 1
    assert bounded > 100
    np.testing.assert_equal(values, before)
