"""The Python interface. The figures are TB 880's, case 0-1."""

import pickle

import pint
import pytest

from tests.cases import result_of
from tests.support import refusal, run, shipped

UNITS = pint.get_application_registry()


def test_results_are_quantities_of_the_application_registry():
    result = shipped("trefoil")
    assert (result["I"] + UNITS.Quantity(1, "kA")).to("A").magnitude == pytest.approx(
        1821.776, abs=0.001
    )
    assert result["R"].to("ohm/km").magnitude == pytest.approx(0.0395215, abs=1e-7)
    assert result["theta_sc"].to("K").magnitude == pytest.approx(273.15 + 78.713, abs=0.001)
    assert result["Delta_theta"].to("delta_degF").magnitude == pytest.approx(126)


def test_the_promised_names_are_there():
    names = "I R_0 R_dc R y_s y_p C W_d R_s X d lambda_1 lambda_2 T_1 T_2 T_3 T_4 theta_sc"
    for example in ("trefoil", "duct-bank", "submarine"):
        assert set(names.split()) <= set(shipped(example))


def test_an_unknown_name_suggests_the_near_one():
    with pytest.raises(KeyError, match="did you mean lambda_1"):
        shipped("trefoil")["lambda1"]


def test_quantities_can_be_set():
    settings = {
        "installation.depth": UNITS.Quantity(100, "cm"),
        "installation.ambient_temperature": UNITS.Quantity(68, "degF"),
        "installation.soil_resistivity": UNITS.Quantity(1, "K*m/W"),
        "cable.conductor.area": UNITS.Quantity(630, "mm**2"),
    }
    assert run("trefoil", settings)["I"].magnitude == pytest.approx(821.776, abs=0.001)


def test_a_result_displays_itself_in_a_notebook():
    assert "821 A" in shipped("trefoil")._repr_html_()


def test_a_refusal_survives_a_trip_between_processes():
    error = refusal("trefoil", {"installation.depth": 1})
    assert str(pickle.loads(pickle.dumps(error))) == str(error)


def test_money_is_a_dimension_of_its_own():
    result = shipped("price-list")
    assert result["CT"].check("[currency]")
    assert (result["CT"] / result["L_section[s1]"]).check("[currency] / [length]")


def test_a_name_needs_no_tag_for_the_limiting_cable_whichever_other_tags_it_has():
    flat, drying = result_of("flat-ducts"), result_of("drying-flat")
    assert flat["R[normal]"] == flat["R[c]"] == flat["R[c,normal]"] == flat["R"] != flat["R[b]"]
    assert drying["I[dry]"] == drying["I"] < drying["I[normal]"]


def test_a_result_with_a_cable_s_tag_is_that_cable_s_own():
    result = result_of("changing-unlike-circuits")
    assert result["theta_t[C2,a,t1]"] == result["theta_t_own[C2,a,t1]"] <= result["theta_t[t1]"]
    assert result["M[C2,a]"] == result["M_own[C2,a]"] >= result["M"]
