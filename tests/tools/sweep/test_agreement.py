"""A sweep and the traced run give the same values, refusals, warnings and verdicts."""

import random

import pytest

from tests.cases import case_of, variants
from tests.support import EXAMPLES, sampled, shipped, value
from tests.tools.sweep.agreement import assert_agreement, scattered
from tracecalc.equations.indices import STATE
from tracecalc.studies.inquiry import load_case

VARIANTS = sorted(variants())
SAMPLE = random.Random(1).sample(VARIANTS, 15)


def in_unit(unit, *sizes):
    return [f"{size} {unit}" for size in sizes]


def rules_for(name, results):
    """The distinct ways in which the traced runs found a quantity."""
    steps = (step for each in results if each for step in each._outcome.trace)
    return {step.branch.rule for step in steps if step.branch and step.symbol.name == name}


@pytest.mark.parametrize(
    "name", sampled(EXAMPLES, "trefoil", "air", "flat", "dry-soil", "cyclic", "datasheet")
)
def test_every_example_with_its_amounts_scattered(name):
    is_slow = len(load_case(EXAMPLES[name], {}).studies) > 1 or name == "duct-bank"
    vary = scattered(EXAMPLES[name], {}, name, 2 if is_slow else 5)
    assert assert_agreement(EXAMPLES[name], vary)[0]


@pytest.mark.parametrize("name", sampled(VARIANTS, *SAMPLE))
def test_variants_of_the_examples(name):
    case, settings = case_of(name)
    assert assert_agreement(case, scattered(case, settings, name, 3, keys=3), settings)[0]


def test_across_the_ranges_of_the_skin_effect():
    vary = {"system.frequency": in_unit("Hz", 16.7, 50, 100, 115, 150, 200, 215, 400)}
    assert len(rules_for("y_s", assert_agreement(EXAMPLES["trefoil"], vary))) == 3


def test_from_overlapping_through_touching_to_spaced():
    spacings = ["touching", None, *in_unit("mm", 70, 75.4, 75.45, 75.5, 75.57, 75.6, 151, 400)]
    for formation in ("trefoil", "flat"):
        settings = {"installation.formation": formation}
        results = assert_agreement(
            EXAMPLES["trefoil"], {"installation.spacing": spacings}, settings
        )
        assert results[2] is None
        assert len(rules_for("T_4", results)) > 1


def test_across_the_voltage_rows_of_a_table():
    voltages = in_unit("V", 11000, 30000, 36000, 36000.1, 66000, 132000, 400000)
    results = assert_agreement(EXAMPLES["trefoil"], {"system.voltage": voltages})
    assert len(rules_for("tan_delta", results)) > 1


def test_across_the_sizes_of_a_table():
    areas = in_unit("mm2", 300, 400, 400.3, 401, 500, 555, 630, 700)
    results = assert_agreement(EXAMPLES["trefoil"], {"cable.conductor.area": areas})
    assert len(rules_for("R_0", results)) >= 5


def test_choices_and_given_values_together_with_amounts():
    vary = {
        "bonding.kind": ["both_ends", "single_point", "cross_bonded", "both_ends", "both_ends"],
        "installation.kind": ["buried", "buried", "buried", "air", "ducts"],
        "given.T_1": in_unit("K.m/W", 0.3, 0.4, 0.5, 0.6, 0.7),
    }
    results = assert_agreement(EXAMPLES["trefoil"], vary)
    assert [bool(each) for each in results] == [True, True, True, True, False]


def test_the_governing_state_differs_from_one_variant_to_the_next():
    vary = {"installation.drying.critical_temperature": in_unit("°C", 35, 50, 65, 85, 89)}
    results = assert_agreement(EXAMPLES["dry-soil"], vary)
    assert len({each._outcome.trace.focus[STATE].tag for each in results if each}) == 2


def test_a_design_current_from_light_to_runaway():
    vary = {"system.load": in_unit("A", 100, 821, 822, 1200, 1700, 2500, 9000)}
    results = assert_agreement(EXAMPLES["trefoil"], vary)
    assert [each.passed for each in results] == [True, True, *[False] * 5]
    assert "No steady temperature" in " ".join(results[-1].warnings)


def test_circuits_that_are_alike_at_one_spacing_only():
    circuits = [{"x": "0 m", "spacing": "200 mm"}, {"x": "1 m", "spacing": "200 mm"}]
    vary = {"circuits.1.spacing": in_unit("mm", 150, 200, 250)}
    assert all(assert_agreement(EXAMPLES["trefoil"], vary, {"circuits": circuits}))


def test_the_limiting_circuit_differs_from_one_variant_to_the_next():
    circuits = [{"x": "0 m"}, {"x": "0.6 m"}]
    vary = {"circuits.1.depth": in_unit("m", 0.6, 1, 1.6)}
    results = assert_agreement(EXAMPLES["trefoil"], vary, {"circuits": circuits})
    assert len({each._outcome.site.circuit.member.tag for each in results}) == 2


def test_cyclic_and_emergency_ratings():
    vary = {
        "emergency.duration": in_unit("min", 12, 50, 360, 6000),
        "installation.depth": in_unit("m", 0.6, 1, 2, 1.3),
    }
    results = assert_agreement(EXAMPLES["cyclic"], vary)
    assert len({(value(each, "M"), value(each, "I_2")) for each in results}) == 4


def test_the_size_chosen_differs_from_one_variant_to_the_next():
    vary = {
        "economics.energy_price": in_unit("EUR/MWh", 5, 90, 900, 90),
        "system.load": in_unit("A", 300, 400, 500, 5000),
    }
    *chosen, overloaded = assert_agreement(EXAMPLES["economic-size"], vary)
    assert len({value(each, "S_best") for each in chosen}) == 3
    assert "S_best" not in overloaded


def test_sizes_with_no_cable():
    prices = in_unit(shipped("price-list")._outcome.case.currency + "/kWh", 0.001, 0.06, 2)
    results = assert_agreement(EXAMPLES["price-list"], {"economics.energy_price": prices})
    assert len({value(each, "S_single") for each in results}) > 1


def test_a_stated_resistance_goes_with_the_size_that_has_the_cables_area():
    settings = {"cable.conductor.resistance": "0.03 ohm/km"}
    vary = {"cable.conductor.area": in_unit("mm2", 630, 600)}
    assert all(assert_agreement(EXAMPLES["economic-size"], vary, settings))
