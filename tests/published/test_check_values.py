"""Curve fits and single formulae against values worked out apart from this program.

They are given to six decimals, so they are met to 5e-7. A fit must also lie within the 1.5 % that
it claims of a charge-simulation field solution.
"""

import pytest

from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.tracing import work_out
from tracecalc.equations import CATALOGUE
from tracecalc.equations.choices import cable, installation, method


def worked(targets, choices, **values):
    problem = Problem()
    for choice, option in choices.items():
        problem.choose(choice, option)
    for name, size in values.items():
        problem.supply(CATALOGUE.symbols[name], Input(size))
    symbols = [CATALOGUE.symbols[name] for name in targets.split()]
    trace = work_out(CATALOGUE, problem, [(symbol, {}) for symbol in symbols])
    return [trace.get(symbol).value for symbol in symbols]


def six_decimals(values):
    return pytest.approx(values, abs=5e-7)


@pytest.mark.parametrize(
    ("cores", "between", "to_sheath", "diameter", "fit", "field"),
    [
        (3, 4, 2, 20, (0.785436, -0.289120, 0.526707, 1.084934, 0.571442), 0.5689),
        (3, 4, 3, 10, (0.538293, -0.161307, 1.008817, 1.073587, 1.083052), 1.0771),
        (3, 5, 5, 10, (0.392305, -0.105118, 1.369205, 1.065926, 1.459472), 1.4466),
        (3, 8, 7, 10, (0.324799, -0.058938, 1.632415, 1.052129, 1.717512), 1.7088),
        (3, 20, 15, 10, (0.213929, 0.015359, 2.296398, 1.015578, 2.332171), 2.3522),
        (2, 4, 2, 20, (0.840278, -0.210069, 0.485368, 1.053652, 0.511409), 0.5134),
        (2, 4, 3, 10, (0.640000, -0.112941, 0.891216, 1.049854, 0.935647), 0.9388),
        (2, 5, 5, 10, (0.510204, -0.072886, 1.178607, 1.042222, 1.228371), 1.2339),
        (2, 8, 7, 10, (0.444444, -0.023392, 1.404622, 1.032603, 1.450416), 1.4572),
        (2, 20, 15, 10, (0.326531, 0.065306, 1.995661, 1.005811, 2.007257), 2.0299),
    ],
)
def test_geometric_factor(cores, between, to_sheath, diameter, fit, field):
    sizes = {"t_between": between, "t_sheath": to_sheath, "d_c": diameter}
    found = worked("alpha_G beta_G M_G G_s G", {cable.cores: cores}, **sizes)
    assert found == six_decimals(fit)
    assert found[-1] == pytest.approx(field, rel=0.015)


@pytest.mark.parametrize(
    ("x", "y", "round_and_sector"),
    [
        (2, 0.4, (0.841482, 0.856033)),
        (4, 0.4, (0.761813, 0.765603)),
        (10, 0.8, (0.721884, 0.701118)),
    ],
)
def test_screening_factor(x, y, round_and_sector):
    found = [worked("K", {cable.construction: c}, X_K=x, Y_K=y)[0] for c in ("stranded", "sector")]
    assert found == six_decimals(round_and_sector)


@pytest.mark.parametrize(
    ("x", "upper_and_lower"),
    [(0.02, (0.215648, 0.202183)), (0.05, (0.396238, 0.362785)), (0.10, (0.612016, 0.557016))],
)
def test_filling_factor(x, upper_and_lower):
    found = [worked("G_bar", {cable.core_contact: c}, X_f=x)[0] for c in ("touching", "separated")]
    assert found == six_decimals(upper_and_lower)


def test_bank():
    radius, factor = worked("r_b G_b", {}, w_b=1000, h_b=500, L_G=1000)
    assert radius == pytest.approx(341.238, abs=5e-4)
    assert factor == six_decimals(1.737850)


def test_cable_in_sunlight():
    choices = {
        installation.kind: "air",
        installation.current: "ac",
        installation.layout: "single",
        installation.mounting: "free",
        installation.duty: "rated",
        method.heat_dissipation: "formula",
        method.state: "normal",
        method.likeness: "temperatures",
    }
    cable_data = {
        "n": 3,
        "T_1": 0.5,
        "T_2": 0.1,
        "T_3": 0.06,
        "lambda_1": 0.2,
        "lambda_2": 0.3,
        "W_d": 2,
        "R": 1e-4,
    }
    found = worked(
        "h K_A Delta_theta_d Delta_theta_ds x_air T_4 W_c",
        choices,
        D_star=0.1,
        sigma=0.4,
        H=1000,
        Delta_theta=60,
        **cable_data,
    )
    assert found == six_decimals(
        [4.776025, 0.376775, 0.046667, 10.044444, 2.456300, 0.271333, 19.591131]
    )
