"""Slopes against whole new runs, and against what can be worked by hand."""

import math

import pytest

from tests.support import EXAMPLES, run, shipped, value
from tracecalc.engine.analyses.sensitivity import sensitivities
from tracecalc.studies.names import named_quantities


def slopes(result, name):
    trace = result._outcome.trace
    found = sensitivities(trace, named_quantities(trace)[name])
    return {trace.name(each.cause): each for each in found}


@pytest.mark.parametrize(
    ("example", "name", "cause", "key", "unit"),
    [
        ("trefoil", "I", "rho_e", "installation.soil_resistivity", "K.m/W"),
        ("trefoil", "lambda_1", "L", "installation.depth", "mm"),  # through the loop alone
        ("flat", "I", "s", "installation.spacing", "mm"),
        ("air", "T_4", "H", "installation.solar_radiation", "W/m2"),
        ("duct-bank", "I", "D_d", "installation.duct.inner_diameter", "mm"),
    ],
)
def test_a_slope_is_that_of_two_new_runs(example, name, cause, key, unit):
    found = slopes(shipped(example), name)[cause]
    low, high = (
        value(run(example, {key: f"{found.cause.value * factor!r} {unit}"}), name)
        for factor in (1 / 1.001, 1.001)
    )
    expected = math.log(high / low) / (2 * math.log(1.001))
    assert abs(expected) > 1e-3
    # The two differ by the curvature over 0.1 %, which is of the order of its square.
    assert (found.rising + found.falling) / 2 == pytest.approx(expected, rel=1e-4)


def test_a_temperature_is_changed_by_a_kelvin_even_at_zero():
    # With d.c. and no loop, I is proportional to the root of the rise.
    result = run("dc-pair", {"installation.ambient_temperature": "0 degC"})
    expected = -100 / (2 * value(result, "theta_max"))
    assert slopes(result, "I")["theta_a"].rising == pytest.approx(expected, rel=1e-4)


def test_a_temperature_responds_in_kelvins():
    # At the rating the conductor is at its limit, whatever else changes.
    found = slopes(shipped("trefoil"), "theta_c")
    assert found.pop("theta_max").rising == pytest.approx(1)
    assert max(each.size for each in found.values()) < 1e-6


def test_an_input_that_picks_a_table_row_has_no_slope_and_says_so():
    found = slopes(shipped("trefoil"), "R_dc")
    assert found["S"].size == 0
    assert [step.symbol.name for step in found["S"].switched] == ["R_0"]
    assert found["R_0"].rising == pytest.approx(1)
    assert not found["R_0"].switched


def test_a_slope_does_not_cross_the_jump_between_touching_and_spaced():
    def at(spacing):
        return slopes(run("flat", {"installation.spacing": spacing}), "I")["s"]

    edge, clear = at(f"{75.5 * 1.0010001} mm"), at("77 mm")
    assert "T_4" in [step.symbol.name for step in edge.switched]
    assert not clear.switched
    assert edge.falling == pytest.approx(clear.falling, abs=0.01)  # 2 % further along one curve


@pytest.mark.parametrize("example", EXAMPLES)
def test_every_answer_has_slopes(example):
    outcome = shipped(example)._outcome
    found = sensitivities(outcome.trace, outcome.answer)
    assert all(math.isfinite(each.rising + each.falling) for each in found)
    assert 0.1 < found[0].size < 20
