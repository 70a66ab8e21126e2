"""Cables placed by coordinates, ducts beside direct burial, shared ducts and steel conduits."""

import math
import re

import numpy as np
import pytest

import tracecalc
from tests.cases import case_of, result_of
from tests.note.test_editing import check_it_leads_back
from tests.studies.ground.trenches import FIELD, ONE_POINT, flat, rated
from tests.support import EXAMPLES, example, refusal, run, value
from tests.tools.sweep.agreement import assert_agreement

LOOPS = 1e-7  # two calculations, each iterated to 1e-9
DUCT = {"material": "PE", "inner_diameter": "250 mm", "outer_diameter": "280 mm", "shared": True}
CHANGING = {"cyclic.load": example("cyclic")["cyclic"]["load"]}
CHANGING |= {"emergency": {"preload": "200 A", "duration": "6 h"}}


def at(*places, **keys):
    positions = [{"x": f"{x} mm", "depth": f"{depth} mm"} for x, depth in places]
    unused = dict.fromkeys(("installation.formation", "installation.depth"))
    return unused | {"circuits": [{"positions": positions, **keys}]}


IN_LINE = (-200, 1000), (0, 1000), (200, 1000)


def each_cable(result, name):
    return np.array([value(result, f"{name}[{letter}]") for letter in "abc"])


@pytest.mark.parametrize("lagging", ["last", "first"])
@pytest.mark.parametrize(
    "places", [IN_LINE, ((0, 900), (400, 1000), (50, 1150)), ((0, 1000), (900, 1000), (100, 1000))]
)
def test_sheath_currents_against_the_circuit_equations_as_a_matrix(places, lagging):
    """Those of IEC 60287-1-3: one voltage drop along all the sheaths, and no net current."""
    result = rated(at(*places, lagging_phase=lagging))
    apart = np.array([[math.dist(p, q) or value(result, "d") / 2 for p in places] for q in places])
    mutual = 2j * 2 * math.pi * 50 * 1e-7 * np.log(1 / apart)
    currents = np.exp(-2j * math.pi / 3 * np.arange(3) * (1 if lagging == "last" else -1))
    sheaths, ones = each_cable(result, "R_s"), np.ones((1, 3))
    system = np.block([[mutual + np.diag(sheaths), -ones.T], [ones, np.zeros((1, 1))]])
    induced = np.linalg.solve(system, [*(-mutual @ currents), 0])[:3]
    expected = abs(induced) ** 2 * sheaths / each_cable(result, "R")
    assert each_cable(result, "lambda_1") == pytest.approx(expected, rel=LOOPS)


@pytest.mark.parametrize(
    "bonding",
    [
        {},
        {"bonding.transposed": True},
        {"bonding.kind": "cross_bonded"},
        ONE_POINT,
        {"method.guidance": "tb880"},
    ],
)
def test_a_flat_circuit_has_much_the_same_rating_by_position(bonding):
    """The sheaths' own temperatures and the safe rule for eddy losses part them a little."""
    assert value(rated(at(*IN_LINE) | bonding), "I") == pytest.approx(
        value(rated(flat(200) | bonding), "I"), rel=5e-3
    )


@pytest.mark.parametrize("spacing", [85, 200])
def test_eddy_losses_are_never_below_those_of_the_standard_s_formations(spacing):
    rise = spacing * math.sqrt(3) / 2
    for formed, places in (
        (flat(spacing), ((-spacing, 1000), (0, 1000), (spacing, 1000))),
        (
            {"installation.spacing": f"{spacing} mm"},
            (
                (0, 1000 - 2 * rise / 3),
                (-spacing / 2, 1000 + rise / 3),
                (spacing / 2, 1000 + rise / 3),
            ),
        ),
    ):
        ours, theirs = rated(at(*places) | ONE_POINT), rated(formed | ONE_POINT)
        # The temperatures differ a little.
        assert each_cable(ours, "lambda_0") == pytest.approx(
            each_cable(theirs, "lambda_0"), rel=0.01
        )
        assert value(ours, "I") <= value(theirs, "I")


def test_changing_loads_by_position():
    ours, theirs = (rated(each | CHANGING) for each in (at(*IN_LINE), flat(200)))
    for name in ("I_cyclic", "I_2"):
        assert value(ours, name) == pytest.approx(value(theirs, name), rel=5e-3)


def test_a_pair_by_position():
    pair = {"installation.formation": "pair", "installation.spacing": "300 mm"}
    ours = rated(at((0, 1000), (300, 1000)))
    assert value(ours, "I") == pytest.approx(value(rated(pair), "I"), rel=LOOPS)


def test_cables_placed_to_touch_take_the_field_solution():
    """A separate finite-element program gives 772.4 A."""
    result = rated(at((-75.5, 1000), (0, 1000), (75.5, 1000)))
    assert 0.98 < value(result, "I") / 772.4 < 1.015
    assert "field_error" in result


def test_positions_beside_a_formation_take_nothing_from_it():
    circuits = [*at(*IN_LINE)["circuits"], {"x": "1000 m"}]
    mixed = rated(
        {"circuits": circuits, "installation.spacing": "90 mm", "installation.depth": "0.5 m"}
    )
    assert value(mixed, "I") == pytest.approx(value(rated(at(*IN_LINE)), "I"), rel=1e-5)


def test_a_sweep_moves_a_cable():
    assert_agreement(
        EXAMPLES["trefoil"],
        {"circuits.0.positions.2.x": ["200 mm", "500 mm", "0 mm"]},
        at(*IN_LINE),
    )


@pytest.mark.parametrize("name", ["trefoil", "lv-armoured"])
def test_far_apart_a_ducted_and_a_direct_circuit_are_as_each_alone(name):
    duct = DUCT | {"shared": False, "inner_diameter": "120 mm", "outer_diameter": "140 mm"}
    for first, second in (({}, {"duct": duct}), ({"duct": duct}, {})):
        alone = run(name, CHANGING | {"circuits": [first]})
        listed = [first | {"x": "0 m"}, second | {"x": "1000 m", "load": "10 A"}]
        together = run(name, CHANGING | {"circuits": listed})
        for result in ("I", "I_cyclic", "I_2"):
            # With a neighbour each cable is worked for itself, which may move it by 0.1 %.
            assert value(together, result) == pytest.approx(value(alone, result), rel=1e-3)
    in_ducts = {"installation.kind": "ducts", "installation.duct": duct}
    assert run(name, {"circuits": [{"duct": duct}]})["I"] == run(name, in_ducts)["I"]


def in_one_duct(**second):
    first = {"name": "a", "x": "0 m", "duct": DUCT}
    return {"circuits": [first, {"same_duct_as": "a", **second}]}


def test_the_heat_of_two_circuits_crosses_one_duct():
    """Series resistances, with the ground's by Kennelly's formula."""
    result = rated(in_one_duct(load="250 A"))
    heat = 3 * (value(result, "W_t[C1]") + value(result, "W_t[C2]"))
    wall, ground = 3.5 * math.log(280 / 250) / (2 * math.pi), math.acosh(1000 / 140) / (2 * math.pi)
    for circuit in ("C1", "C2"):
        surface = 20 + heat * (value(result, f"T_4_gap[{circuit}]") + wall + ground)
        assert value(result, f"theta_e[{circuit}]") == pytest.approx(surface, rel=LOOPS)


def test_circuits_in_one_duct_keep_the_laws():
    together = value(rated(in_one_duct()), "I")
    alone = value(rated({"circuits": [{"duct": DUCT}]}), "I")
    assert value(rated(in_one_duct(load=f"{together} A")), "I") == pytest.approx(
        together, rel=LOOPS
    )
    assert together < value(rated(in_one_duct(load="1 A")), "I") < alone
    assert value(rated(in_one_duct() | FIELD), "I") == pytest.approx(together, rel=2e-3)  # the mesh
    governed = rated(in_one_duct(load=f"{1.1 * together} A"))
    assert value(governed, "theta_c[C2]") == pytest.approx(90, rel=LOOPS)
    assert value(governed, "I_R") < together


def test_three_phases_in_a_steel_conduit_have_the_losses_of_a_pipe():
    """IEC 60287-1-1, 2.1.5, 2.3.11 and 2.4.3, in the worse arrangement."""
    result = result_of("laid-in-steel-conduit")
    R, R_s, X, s = (value(result, name) for name in ("R", "R_s", "X", "D_e"))
    effects = value(result, "y_s") + value(result, "y_p")
    pipe = max(0.0115 * s - 0.001485 * 150, 0.00438 * s + 0.00226 * 150) * 1e-5 / R
    assert pytest.approx(value(result, "R_dc") * (1 + 1.5 * effects), rel=LOOPS) == R
    assert value(result, "lambda_1_circ") == pytest.approx(R_s / R * 1.5 / (1 + (R_s / X) ** 2))
    assert value(result, "lambda_2") == pytest.approx(0.76 * pipe, rel=LOOPS)
    base, settings = case_of("laid-in-steel-conduit")
    for changes in ({"bonding.kind": "cross_bonded"}, {"installation.duct.shared": False}):
        with pytest.raises(tracecalc.CaseError, match="steel duct"):
            tracecalc.run(base, settings | changes)


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("trefoil", at((0, 1000)), "positions: give two or three"),
        ("trefoil", at(*IN_LINE, (400, 1000)), "positions: .*3"),
        ("trefoil", at(*IN_LINE, depth="1 m"), "circuits.0.depth: the positions say this"),
        ("trefoil", at((0, 1000), (0, 1000)), "positions: .*same place"),
        ("trefoil", at((0, 1000), (50, 1000)), "positions: .*overlap"),
        ("trefoil", at((0, 20), (0, 1000)), "positions: .*above ground"),
        ("trefoil", at((0, 900), (76, 900)) | {"method.ground": "formula"}, "images does not hold"),
        ("trefoil", at(*IN_LINE, duct=DUCT), "positions: .*in one duct"),
        ("air", at(*IN_LINE), "positions: are for cables in the ground"),
        ("trefoil", in_one_duct(x="0 m"), "circuits.1.x: is that of the duct"),
        ("trefoil", in_one_duct(same_duct_as="b"), "same_duct_as: give the name"),
        ("trefoil", in_one_duct() | {"circuits.0.duct.shared": False}, "duct.shared = true"),
        ("trefoil", in_one_duct() | {"circuits.0.duct.material": "steel"}, "metal duct"),
        ("trefoil", in_one_duct() | {"circuits.0.duct.inner_diameter": "200 mm"}, "would fill"),
        ("trefoil", in_one_duct() | CHANGING, "cyclic: .*share a duct"),
    ],
)
def test_refusals(name, changes, words):
    assert re.search(words, str(refusal(name, changes)))


@pytest.mark.parametrize("name", ["laid-by-position", "laid-in-one-duct"])
def test_the_note_leads_back(name):
    check_it_leads_back(result_of(name))


def test_two_cables_must_fit_side_by_side_in_their_duct():
    """Two of 54.4 mm fill under 0.6 of a bore of 100 mm by area, and still cannot enter it."""
    duct = DUCT | {"inner_diameter": "100 mm", "outer_diameter": "110 mm"}
    changes = {"cable": {"designation": "4x185 Cu XLPE SWA PVC 0.6/1 kV"}, "circuits.0.duct": duct}
    assert "too small to hold" in str(refusal("lv-armoured", in_one_duct() | changes))


def test_the_cable_nearest_its_limit_governs_though_another_is_hotter():
    cables = {"small": {"designation": "4x16 Cu PVC PVC 0.6/1 kV"}}
    listed = [{"x": "0 m", "load": "400 A"}, {"x": "3 m", "cable": "small", "load": "93 A"}]
    large = {"designation": "4x185 Cu XLPE SWA PVC 0.6/1 kV"}
    ground = {"installation.soil_resistivity": "1.2 K.m/W", "installation.depth": "1 m"}
    ground |= {"installation.ambient_temperature": "15 °C", "system.load": None}
    result = run("lv-armoured", {"cable": large, "cables": cables, "circuits": listed} | ground)
    assert 90 > value(result, "theta_c") > value(result, "theta_c[D2,C2]") > 70
    assert re.search("Set by +circuit C2.*93 A, with a limit of 70 °C", str(result))


@pytest.mark.parametrize("load", ["500 A", "950 A"])
def test_a_given_resistance_follows_the_temperature_at_a_stated_load_as_at_a_design_current(load):
    given = {"given.R": "39.5 µΩ/m"}
    stated = value(run("trefoil", given | {"circuits": [{"load": load}]}), "theta_c")
    designed = value(run("trefoil", given | {"system.load": load}), "theta_c[load]")
    assert stated == pytest.approx(designed, rel=1e-8)
