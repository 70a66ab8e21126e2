"""Verdicts, and the rules that take the lower of two ratings."""

import math
import re

import pytest

import tracecalc
from tests.cases import case_of, result_of
from tests.support import refusal, run, shipped, value


@pytest.mark.parametrize(
    ("load", "passed", "words"), [("821.7 A", True, "100 %"), ("821.8 A", False, "100.1 %")]
)
def test_the_verdict_turns_at_the_rating(load, passed, words):
    result = run("trefoil", {"system.load": load})  # TB 880 rates it at 821.776 A
    assert result.passed is passed
    assert words in result.to_dict()["verdict"]["message"]


def test_a_load_with_no_steady_state_fails_and_gets_no_temperature():
    result = run("lv-armoured", {"system.load": "2000 A"})
    assert not result.passed
    assert "theta_c[load]" not in result
    assert "No steady temperature" in result.warnings[-1]
    assert "FAIL" in result._html(None)


def test_a_neighbour_with_a_stated_load_lowers_the_rating_until_it_is_within_its_limit():
    result = run("shared-trench", {"circuits.1.load": "520 A"})
    assert value(result, "I") < value(shipped("shared-trench"), "I")
    assert "C2 (distribution)" in str(result).partition("Set by")[2].splitlines()[0]
    assert value(result, "theta_c") == pytest.approx(value(result, "theta_max"))


@pytest.mark.parametrize(("kind", "other"), [("partial", "dry"), ("avoided", "moist")])
def test_the_lower_of_the_two_ratings_governs(kind, other):
    drying = {"installation.drying.kind": kind}
    ordinary = value(shipped("wire-screen"), "I")  # its surface reaches 75 °C
    governed = run("dry-soil", drying)
    assert (
        value(governed, "I") == value(governed, "I_R") == value(governed, f"I[{other}]") < ordinary
    )
    spared = run("dry-soil", drying | {"installation.drying.critical_temperature": "80 °C"})
    assert value(spared, "I") == pytest.approx(ordinary, rel=1e-10)
    assert value(spared, f"I[{other}]") > ordinary


def test_the_wrong_sign_of_2006_is_never_used_and_the_note_says_so():
    avoided = {"installation.drying": {"kind": "avoided", "critical_temperature": "50 °C"}}
    old = run("trefoil", avoided | {"method.edition": "2006"})
    assert value(old, "theta_e") == pytest.approx(50, rel=1e-9)
    html = old._html(None)
    assert "That wrong sign is not used" in html
    assert "IEC 60287-1-1:2006" in html
    assert "IEC 60287-1-1:2014" not in html


def test_a_load_that_the_middle_cable_allows_fails_if_an_outer_one_overheats():
    in_ducts = {"installation.formation": "flat", "installation.spacing": "250 mm"}
    rated = run("ducts", in_ducts)
    ours, by_middle = value(rated, "I"), value(rated, "I_middle")
    assert by_middle > 1.02 * ours
    assert f"middle cable gives {by_middle:.1f} A, which overheats" in str(rated)
    assert not run("ducts", in_ducts | {"system.load": f"{1.01 * ours} A"}).passed


@pytest.mark.parametrize("load", [660, 671])
def test_a_cycle_that_is_constant_has_the_verdict_of_a_steady_load(load):
    """The middle cable allows 673 A, and the outer one about 666 A."""
    steady = {"installation.spacing": "400 mm", "system.load": f"{load} A"}
    readings = {"system.load": None, "cyclic.load": [f"{load} A"] * 24}
    for cycle in ({}, {"cyclic.loss_load_factor": 1}, readings):
        assert run("flat", steady | cycle).passed == (load == 660)


def test_a_stated_load_that_overheats_on_its_own_is_refused():
    (fault,) = refusal("shared-trench", {"circuits.1.load": "700 A"}).faults
    assert fault.startswith("circuits.1.load: at 700 A this circuit passes its limit")


def test_a_flat_top_gains_nothing_that_superposition_rules_out():
    day = {"cyclic.load": [0.3] * 6 + [1] * 12 + [0.3] * 6}
    known, flat_top = (run("ducts", day | {"cyclic.flat_top": each}) for each in (False, True))
    assert value(flat_top, "M_formula") > 1.01 * value(flat_top, "M_superposed")
    assert value(flat_top, "I_cyclic") == pytest.approx(value(known, "I_cyclic"), rel=5e-4)


@pytest.mark.parametrize("name", ["ducts", "air", "flat"])
def test_a_preload_has_the_temperature_of_the_steady_state(name):
    before = {"preload": "510 A", "current": "600 A"}
    result = run(name, {"system.load": "510 A", "transient": {**before, "times": "1 h"}})
    hottest = max(value(result, each) for each in result if re.match(r"theta_c\[.*load]", each))
    assert value(result, "theta_start") == pytest.approx(hottest, rel=1e-9)


def test_a_given_armour_loss_counts_in_an_emergency():
    endless = {"preload": "400 A", "duration": "1e12 s"}
    result = run("trefoil", {"given.lambda_2": 0.2, "emergency": endless})
    assert value(result, "I_2") == pytest.approx(value(result, "I"), rel=1e-5)


def test_in_a_wide_resistive_bank_no_cable_cools_another():
    bank = {"width": "3 m", "height": "1.1 m", "depth": "0.8 m", "thermal_resistivity": "2.5 K.m/W"}
    site = {"installation.bank": bank, "installation.soil_resistivity": "0.5 K.m/W"}
    circuits = [{"x": "-1.4 m"}, {"x": "1.4 m"}]
    one, two = (run("three-core-11kv", site | {"circuits": circuits[:n]}) for n in (1, 2))
    assert any("would have one cool another" in each for each in two.warnings)
    assert value(two, "I") == pytest.approx(value(one, "I"), rel=1e-9)


def test_the_smallest_adequate_size_keeps_the_outer_cable_within_its_limit():
    base, settings = case_of("sizes-flat")
    settings = settings | case_of("flat-ducts")[1]
    ours, by_middle = (value(result_of("flat-ducts"), name) for name in ("I", "I_middle"))
    for load, size in ((0.999 * ours, 630), ((ours + by_middle) / 2, 800)):
        result = tracecalc.run(base, set=settings | {"system.load": f"{load} A"})
        assert value(result, "S_thermal") == size


def test_a_size_in_air_gains_nothing_from_a_stated_cyclic_factor():
    base, settings = case_of("sizes-in-air-with-a-stated-factor")
    load = 1.02 * value(shipped("air"), "I")
    assert (
        value(tracecalc.run(base, set=settings | {"system.load": f"{load} A"}), "S_thermal") == 800
    )


@pytest.mark.parametrize("load", ["500 A", "640 A"])  # the rating is 609 A
def test_a_load_that_does_not_change_leaves_the_temperature_as_it_was(load):
    base, settings = case_of("flat-ducts")
    for study in ({"current": load, "times": "1000 h"}, {"load": [load] * 2, "interval": "500 h"}):
        result = tracecalc.run(base, set=settings | {"transient": {"preload": load, **study}})
        assert value(result, "theta_peak") == pytest.approx(value(result, "theta_start"), abs=1e-6)


def test_the_first_page_names_the_hottest_conductor_and_says_whose_cable_it_describes():
    result = run("shared-trench", {"circuits.1.load": "520 A", "system.load": "764 A"})
    hottest = math.ceil(10 * value(result, "theta_c[load]")) / 10
    assert f"C2 (distribution), cable b (lower left), reaches {hottest} °C" in str(result)
    assert "C1: 1 × 630 mm²" in str(result)


@pytest.mark.parametrize("limit", ["75 °C", "90 °C", "130 °C"])
def test_an_endless_emergency_is_held_to_the_rating_that_a_neighbour_sets(limit):
    endless = {"preload": "500 A", "duration": "1e11 s", "max_temperature": limit}
    result = run("shared-trench", {"circuits.1.load": "500 A", "emergency": endless})
    assert value(result, "I_2") == pytest.approx(value(result, "I"), rel=1e-4)


@pytest.mark.parametrize("name", ["ducts", "duct-bank", "trefoil"])
def test_a_daily_peak_is_no_hotter_as_a_history_than_its_cyclic_rating_allows(name):
    day = [0.2] * 23 + [1]
    peak = value(run(name, {"cyclic.load": day}), "I_cyclic")
    history = {"preload": f"{0.2 * peak} A", "interval": "1 h"}
    result = run(name, {"transient": history | {"load": [f"{h * peak} A" for h in day * 3]}})
    assert value(result, "theta_peak") < 91  # M may stand 0.7 % above the superposed factor
