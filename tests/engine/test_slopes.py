"""The chain rule against solving again, which shares no code with it."""

import pytest

from tests.cases import result_of
from tracecalc.engine.analyses.sensitivity import sensitivities, usual_change
from tracecalc.engine.analyses.slopes import slopes


@pytest.mark.parametrize("name", ["trefoil", "duct-bank", "air", "two-trefoils", "economic-size"])
def test_each_slope_lies_between_those_of_a_rise_and_a_fall(name):
    outcome = result_of(name)._outcome
    found = slopes(outcome.trace, outcome.answer)
    inputs = [each for each in sensitivities(outcome.trace, outcome.answer) if each.cause in found]
    assert len(inputs) > 8
    for each in inputs:
        slope = found[each.cause] * usual_change(each.cause) / usual_change(outcome.answer)
        low, high = sorted((each.rising, each.falling))
        assert low - 1e-3 <= slope <= high + 1e-3, each.cause.symbol.name  # of two printed places
