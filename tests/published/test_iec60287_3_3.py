"""Annex A of IEC 60287-3-3: a 10 kV circuit passes under a 132 kV cable, in steps of 0.01 m.

The annex gives the resistances and losses, so the cables here only carry them.
"""

from functools import cache

import pytest

from tests.support import run, value

SITE = {
    "system.load": None,
    "installation.ambient_temperature": "25 °C",
    "installation.soil_resistivity": "0.8 K.m/W",
}


def given(R, lambda_1, W_d, *resistances):
    thermal = {f"T_{n}": f"{each} K.m/W" for n, each in enumerate(resistances, 1)}
    losses = {"R": f"{R} ohm/km", "lambda_1": lambda_1, "lambda_2": 0, "W_d": f"{W_d} W/m"}
    return losses | thermal


TEN_KV = SITE | {
    "cable.designation": "N2XS2Y 1x300/25 6/10 kV",
    "installation.depth": "1.2 m",
    "installation.formation": "flat",
    "installation.spacing": "72 mm",
    "given": given(0.0781, 0.089, 0, 0.214, 0, 0.104, 1.427),
}
ABOVE = {"crossings": [{"depth": "0.9 m", "loss": "77.70 W/m"}]}


@cache
def annex():
    return run("crossing", TEN_KV | ABOVE | {"given.Delta_z": "0.01 m"})


def test_rise_and_derating_factor_to_their_printed_digits():
    alone = value(run("crossing", TEN_KV | {"crossings": None}), "I")
    assert alone == pytest.approx(665, abs=0.5)
    assert value(annex(), "Delta_theta_X") == pytest.approx(14.1, abs=0.05)
    assert value(annex(), "DF") == pytest.approx(0.89, abs=0.005)
    assert value(annex(), "I") == pytest.approx(value(annex(), "DF") * alone, rel=1e-9)


def test_the_default_step_is_finer_and_on_the_safe_side():
    rise = value(run("crossing", TEN_KV | ABOVE), "Delta_theta_X")
    assert value(annex(), "Delta_theta_X") < rise == pytest.approx(14.1, abs=0.05)


def test_three_sources_for_regression():
    """The other side of the annex. Its inputs and results are recalled, and are not published."""
    below = [{"depth": "1.2 m", "loss": "37.61 W/m", "offset": f"{at} mm"} for at in (-72, 0, 72)]
    settings = SITE | {
        "cable.designation": "N2XSEY 3x400/35 6/10 kV",
        "cable.max_temperature": "85 °C",
        "installation.depth": "0.9 m",
        "installation.formation": None,
        "crossings": below,
        "given": given(0.0615, 0.135, 2.01, 0.835, 0, 0.09, 0.445) | {"Delta_z": "0.01 m"},
    }
    result = run("crossing", settings)
    assert value(result, "Delta_theta_X") == pytest.approx(18.5, abs=0.05)
    assert value(result, "DF") == pytest.approx(0.82, abs=0.005)
