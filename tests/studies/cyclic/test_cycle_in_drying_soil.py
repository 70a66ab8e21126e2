"""A daily cycle in soil that may dry, against a separate calculation and the laws it must keep."""

import numpy as np
import pytest

from tests.cases import case_of, result_of
from tests.reference.drying_cycle import DryingCycle
from tests.reference.inputs import read
from tests.support import EXAMPLES, example, refusal, run, value
from tests.tools.sweep.agreement import assert_agreement

DAY = example("cyclic")["cyclic"]["load"]
SPIKE = case_of("drying-spike-and-plateau")[1]["cyclic.load"]
CRITICAL = "installation.drying.critical_temperature"
FLAT = {"installation.formation": "flat", "installation.spacing": "150 mm"}
DUCT = {"installation.kind": "ducts", "installation.duct": example("ducts")["installation"]["duct"]}


@pytest.mark.parametrize("capacitance", ["counted", "ignored"])
def test_the_factor_of_the_standard(capacitance):
    settings = {"cyclic": {"loss_load_factor": 0.45, "cable_capacitance": capacitance}}
    case = read(EXAMPLES["dry-soil"], settings)
    reference = DryingCycle(case, capacitance=capacitance == "counted")
    expected = reference.factor([1] * 6, 0.45) * reference.continuous
    # The ladder is integrated to 1e-10 a step, and the steady states agree to 2e-8.
    assert value(run("dry-soil", settings), "I_cyclic") == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("load", "critical"),
    [(DAY, 35), (DAY, 66), (DAY, 80), (SPIKE, 30)],
    ids=["dry", "only if steady", "moist", "spike"],
)
def test_the_peak_takes_the_hottest_hour_to_the_limit(load, critical):
    settings = {"cyclic.load": load, CRITICAL: f"{critical} °C"}
    expected = DryingCycle(read(EXAMPLES["dry-soil"], settings)).peak(np.square(load))
    ratio = value(run("dry-soil", settings), "I_cyclic") / expected
    print(f"\n{ratio:.4f}")
    # The formula may stand 0.7 % above superposition, and the losses in dry soil differ a little.
    assert 0.99 < ratio < 1.008


def test_the_standard_s_hour_is_not_always_the_hottest_in_dry_soil():
    result = result_of("drying-spike-and-plateau")
    assert value(result, "hottest_hour[normal]") == 6
    assert value(result, "M_1") < 0.97 * value(result, "M_1_formula[normal]")
    assert any("gives M1 = 1.36" in each for each in result.warnings)


@pytest.mark.parametrize(
    "settings", [{}, *(pytest.param(each, marks=pytest.mark.exhaustive) for each in (FLAT, DUCT))]
)
def test_laws(settings):
    def rated(changes):
        return run("dry-soil", {**settings, "cyclic.loss_load_factor": 0.5, **changes})

    dry, moist = rated({}), value(rated({"installation.drying": None}), "I_cyclic")
    assert value(dry, "I") < value(dry, "I_cyclic") < moist
    constant = rated({"cyclic.loss_load_factor": 1})
    assert value(constant, "I_cyclic") == pytest.approx(value(constant, "I"))
    # Of unlike cables, the least factor need not be that of the hottest.
    for harmless in ({"installation.drying.dry_resistivity": "1 K.m/W"}, {CRITICAL: "89 °C"}):
        assert 0.99 * moist < value(rated(harmless), "I_cyclic") <= moist * (1 + 1e-9)


def test_a_sweep_crosses_from_dry_to_moist():
    vary = {CRITICAL: ["45 °C", "75 °C", "85 °C"]}
    results = assert_agreement(EXAMPLES["cyclic-drying"], vary, {"system.load": "450 A"})
    assert ["M1 =" in str(each) for each in results] == [True, False, False]
    assert [each.passed for each in results] == [False, True, True]
    assert all("M" in each and "M_1" in each for each in results)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"emergency": {"preload": "0 A", "duration": "1 h"}}, "drying.kind: IEC 60853-2, 1.1"),
        ({"transient": {"current": "9 A", "times": "1 h"}}, "drying.kind: IEC 60853-2, 1.1"),
        ({"transient": {"load": [1] * 401, "interval": "1 h"}}, "drying.kind: IEC 60853-2, 1.1"),
        ({"installation.drying.kind": "avoided"}, "drying.kind: IEC 60853-3 rates"),
        ({"cyclic.other_soil_resistivity": "2 K.m/W"}, "cyclic.other_soil_resistivity: "),
        ({"circuits": [{"x": "0 m"}, {"x": "1 m"}]}, "drying for one circuit"),
    ],
)
def test_refusals(settings, message):
    (line,) = str(refusal("cyclic-drying", settings)).splitlines()
    assert message in line
