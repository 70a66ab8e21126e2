"""Verdicts, and the rules that take the lower of two ratings."""

import pytest

from tests.support import run, shipped, value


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
