"""Loads as a load factor, or as powers."""

from math import sqrt

import numpy as np
import pytest

import tracecalc
from tests.cases import case_of, result_of
from tests.reference.inputs import read
from tests.reference.transients import Heating
from tests.support import EXAMPLES, refusal, run, value

HOURLY = [2, 2, 2, 2, 2, 3, 4, 5, 5, 5, 5, 5, 5, 5, 5, 5, 6, 6.5, 6, 5, 4, 3, 2, 2]


def test_a_load_factor_gives_the_loss_load_factor_of_neher_and_mcgrath():
    result = run("trefoil", {"cyclic.load_factor": "75 %"})
    assert value(result, "mu_load") == pytest.approx(0.3 * 0.75 + 0.7 * 0.75**2)
    assert "Neher and McGrath" in str(result.step("mu_load"))
    same = run("trefoil", {"cyclic.loss_load_factor": 0.61875})
    assert value(result, "I_cyclic") == pytest.approx(value(same, "I_cyclic"))


def test_the_currents_of_powers():
    three_phase, pole = result_of("loads-in-kilowatts"), result_of("loads-of-one-pole")
    assert value(three_phase, "I_peak") == pytest.approx(6100e3 / (sqrt(3) * 11e3 * 0.9))
    assert value(three_phase, "I_interval[j1]") == pytest.approx(8e6 / (sqrt(3) * 11e3))
    assert value(pole, "I_peak") == pytest.approx(800e3 / 1500)
    assert value(pole, "I_interval[j2]") == pytest.approx(200)


@pytest.mark.parametrize("name", ["loads-in-kilowatts", "loads-of-one-pole"])
def test_the_factor_of_part_1(name):
    """For one cable and for a pair. The reference has the general formula, with no cable's lag."""
    path, settings = case_of(name)
    Y = np.square(settings["cyclic.load"]) / max(settings["cyclic.load"]) ** 2
    reference = Heating(read(path, {}))
    recent = np.roll(Y[::-1], np.argmax(reference.daily_rises(Y, capacitance=False)) + 1)
    expected = reference.cyclic_factor(recent, Y.mean(), capacitance=False)
    assert value(result_of(name), "M_formula") == pytest.approx(expected, rel=1e-7)


@pytest.fixture
def with_file(tmp_path):
    def rated(heading, scale, **keys):
        rows = "".join(f"{hour},{load * scale:g}\n" for hour, load in enumerate(HOURLY))
        (tmp_path / "day.csv").write_text(f"Hour,{heading}\n{rows}")
        (tmp_path / "case.toml").write_bytes(EXAMPLES["three-core-11kv"].read_bytes())
        return tracecalc.run(tmp_path / "case.toml", set={"cyclic": {"load": "day.csv", **keys}})

    return rated


@pytest.mark.parametrize(
    ("heading", "scale", "keys"),
    [
        ("P (MW)", 0.8, {"power_factor": 0.8}),
        ("Power", 800, {"power_factor": 0.8, "unit": "kW"}),
        ("Load", 1, {"unit": "MVA"}),
        ("load_kva", 1000, {}),
    ],
)
def test_one_day_in_any_unit(with_file, heading, scale, keys):
    result = with_file(heading, scale, **keys)
    assert value(result, "I_peak") == pytest.approx(6.5e6 / (sqrt(3) * 11e3))
    assert "The highest reading, 341" in str(result)
    assert not result.warnings


@pytest.mark.parametrize(
    ("heading", "keys", "message"),
    [
        ("P (MW)", {}, "cyclic.power_factor: missing"),
        ("P (MW)", {"unit": "kW"}, "are in MW, but cyclic.unit says kW"),
        ("Power", {"unit": "A"}, "has a power with no unit"),
        ("P (MW)", {"power_factor": 95}, "cyclic.power_factor: 95 is out of range"),
    ],
)
def test_what_would_be_a_guess_is_refused(with_file, heading, keys, message):
    with pytest.raises(tracecalc.CaseError, match=message):
        with_file(heading, 1, **keys)


def test_a_power_factor_is_not_applied_to_apparent_power(with_file):
    result = with_file("S (MVA)", 1, power_factor=0.5)
    assert value(result, "I_peak") == pytest.approx(6.5e6 / (sqrt(3) * 11e3))
    assert result.warnings == ("cyclic.power_factor has no effect on this case, and is not used.",)


IN_KVA = {"transient": {"load": ["1 MVA", "2 MVA"], "interval": "1 h"}}


@pytest.mark.parametrize(
    ("name", "settings", "message"),
    [
        ("trefoil", {"cyclic": {"load_factor": 0.7, "loss_load_factor": 0.5}}, "give either"),
        ("trefoil", {"cyclic.load_factor": 75}, "cyclic.load_factor: 75 is out of range"),
        ("trefoil", {"cyclic.load": ["1 MW", "1 MVA"] * 12}, "in kW and some are not"),
        ("dc-pair", IN_KVA, "for three-phase circuits only"),
        ("dc-pair", IN_KVA | {"system": {"voltage": "400 V", "frequency": "50 Hz"}}, "three-phase"),
        (
            "trefoil",
            IN_KVA | {"circuits": [{"x": "0 m"}, {"x": "1 m", "voltage": "110 kV"}]},
            "needs them all at one voltage",
        ),
    ],
)
def test_refusals(name, settings, message):
    assert message in str(refusal(name, settings))


def test_a_circuit_with_a_stated_load_may_have_another_voltage():
    circuits = [{"x": "1 m", "voltage": "110 kV", "load": "100 A"}, {"x": "0 m"}]
    result = run("trefoil", IN_KVA | {"circuits": circuits})
    assert value(result, "I_interval[j1]") == pytest.approx(1e6 / (sqrt(3) * 132e3))
