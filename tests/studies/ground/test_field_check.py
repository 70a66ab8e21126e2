"""The check of the standard's bank formula by a field solution."""

import re
import subprocess
import sys

import pytest

import tracecalc
from tests.cases import result_of
from tests.note.test_editing import check_it_leads_back
from tests.studies.ground.trenches import FIELD, TO_SURFACE, bank, rated, soil
from tests.support import EXAMPLES, example, html_of, run, shipped, value
from tests.tools.verify.test_claims import faults, forged
from tracecalc.field.isotherms import Isotherms

UNCHECKED = {"method.field_check": False}


def overrates(result):
    return any('method.ground = "field"' in each for each in result.warnings)


def test_the_check_is_the_rating_by_field_solution_and_leaves_the_headline():
    checked = shipped("duct-bank")
    assert checked["I_field"].m == pytest.approx(value(run("duct-bank", FIELD), "I"), rel=1e-9)
    assert checked["I"].m == pytest.approx(value(run("duct-bank", UNCHECKED), "I"), rel=1e-9)
    assert not overrates(checked)
    assert "Rating by field solution" in str(checked)


def test_a_backfill_to_the_surface_draws_a_warning_and_fails_a_load_that_the_formula_passes():
    """A separate finite-element program gives 879.9 A, which the formula passes by over 5 %."""
    result = rated(TO_SURFACE)
    assert overrates(result)
    assert result.to_dict()["verdict"] is None
    for share, passes in ((1.019, True), (1.021, False)):
        load = share * value(result, "I_field")
        assert load < value(result, "I")
        assert rated(TO_SURFACE | {"system.load": f"{load} A"}).passed is passes
        assert rated(TO_SURFACE | UNCHECKED | {"system.load": f"{load} A"}).passed


def test_so_it_does_with_every_load_stated():
    field = value(rated(TO_SURFACE), "I_field")
    for share, passes in ((1, True), (1.03, False)):
        stated = TO_SURFACE | {"circuits": [{"load": f"{share * field} A"}]}
        result = rated(stated)
        assert value(result, "theta_c") < 90
        assert result.passed is passes
        assert overrates(result)
        expected = value(rated(stated | FIELD), "theta_c")
        assert value(result, "theta_field") == pytest.approx(expected, rel=1e-9)
    check_it_leads_back(result_of("loads-all-stated-in-bank"))


def test_the_note_of_a_trefoil_in_a_backfill_has_isotherms():
    """One cable stands for the three, and its rating needs no losses."""
    result = rated(bank(0.6, 0.6, 1, 0.8))
    assert '<path d="M' in result._html(None)
    check_it_leads_back(result)


def test_the_isotherms_do_not_rest_on_the_last_digits_of_a_machine(monkeypatch):
    result, pieces, pages = rated(TO_SURFACE), Isotherms.pieces, set()
    for noise in (-1e-9, 1e-9):
        monkeypatch.setattr(Isotherms, "pieces", lambda *given, by=noise: pieces(*given) + by)
        pages.add(tuple(re.findall(r'<path d="M[^>]*', result._html(None))))
    assert len(pages) == 1


def test_a_daily_peak_is_judged_in_the_same_ratio():
    cyclic = TO_SURFACE | {"cyclic.load": example("cyclic")["cyclic"]["load"]}
    result = rated(cyclic)
    allowed = value(result, "I_cyclic") * value(result, "I_field") / value(result, "I")
    for share, passes in ((1.019, True), (1.021, False)):
        assert rated(cyclic | {"system.load": f"{share * allowed} A"}).passed is passes


def test_a_check_that_is_left_out_is_said_to_be():
    swept = tracecalc.sweep(EXAMPLES["duct-bank"], {"installation.bank.width": ["0.9 m", "1 m"]})
    for result, said in (
        (swept, swept.warnings[1]),
        (each := run("duct-bank", UNCHECKED), str(each.warnings)),
    ):
        assert "I_field" not in result
        assert "not checked by a field solution" in said


@pytest.mark.parametrize("changes", [bank(0.1, 0.6, 1, 0.7), bank(1, 0.3, 0.5, 0.7)])
def test_a_bank_that_the_formula_cannot_describe_takes_the_field_solution(changes):
    result = rated(changes)
    assert result["I"] == rated(changes | FIELD)["I"]
    assert any("worked by a field solution" in each for each in result.warnings)


def test_a_false_field_rating_on_the_cover_is_found(tmp_path):
    figure = int(value(shipped("duct-bank"), "I_field"))
    edit = (f'"headline">{figure}', '"headline">738')
    assert "Rating by field solution" in faults(forged(html_of("duct-bank"), edit), tmp_path)


def test_a_case_with_no_bank_imports_no_solver():
    program = (
        "import sys, tracecalc; tracecalc.run(sys.argv[1])._html(None)\n"
        "assert not {'skfem', 'scipy', 'tracecalc.field.solver'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program, EXAMPLES["trefoil"]], check=True)


@pytest.mark.exhaustive
def test_a_size_that_only_the_formula_lets_carry_its_section_is_not_chosen():
    site = bank(0.8, 0.8, 0.6, 0.7) | soil(2.5) | {"installation.depth": "0.93 m"}
    site |= {"cable": {"designation": "NA2XS2Y 1x185/25 12/20 kV"}, "system.voltage": None}
    load = 1.03 * value(rated(site), "I_field")
    sections = [{"length": "1 km", "load": f"{share * load} A"} for share in (1.1, 1)]
    sizes = [{"area": f"{area} mm2"} for area in (185, 240, 300)]
    site |= {"economics": {"sections": sections, "sizes": sizes}}
    chosen = [value(rated(site | check), "S_thermal[s2]") for check in (UNCHECKED, {})]
    assert chosen == [185, 240]


def test_a_bank_beyond_the_formula_with_a_cycle_is_refused_by_the_formula():
    cycle = {"cyclic.load": example("cyclic")["cyclic"]["load"]}
    with pytest.raises(tracecalc.CaseError, match="sticks out"):
        rated(bank(0.1, 0.6, 1, 0.7) | cycle)


def test_a_stated_load_that_leaves_no_rating_by_the_field_is_said_to():
    site = bank(1.2, 0.6, 1, 0.5) | soil(2.5) | {"installation.formation": None}
    site |= {"cable": {"designation": "3x240 Cu XLPE CTS SWA PVC 6/10 kV"}, "system.voltage": None}
    edge, other = {"x": "-0.53 m", "depth": "1.2 m"}, {"x": "0.1 m", "depth": "0.9 m"}
    field = value(rated(site | {"circuits": [edge]}), "I_field")
    result = rated(site | {"circuits": [edge | {"load": f"{1.025 * field} A"}, other]})
    assert not result.passed
    assert any("leaves them no rating" in each for each in result.warnings)


@pytest.mark.parametrize("method", [{}, FIELD])
def test_a_designation_with_no_area_is_sized_in_a_bank(method):
    sizing = {"cable": {"designation": "1x Al XLPE CWS PE 12/20 kV"}, "system.voltage": "20 kV"}
    sizing |= {
        "system.load": "300 A",
        "economics": {"sizes": [{"area": "95 mm2"}, {"area": "240 mm2"}]},
    }
    assert value(rated(bank(0.6, 0.6, 1, 0.8) | sizing | method), "S_smallest") == 240


def test_a_given_resistance_is_said_to_replace_the_field_solution():
    result = rated(bank(0.6, 0.6, 1, 0.8) | FIELD | {"given.T_4": "1 K.m/W"})
    assert any("field solution have no effect" in each for each in result.warnings)
