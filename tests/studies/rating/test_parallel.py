"""Cables in parallel, and neighbours that state their phases: IEC 60287-1-3."""

import math
import re
from functools import cache

import numpy as np
import pytest

from tests.note.test_editing import check_it_leads_back, page, text
from tests.reference.inputs import read
from tests.reference.parallel import CoupledBalance
from tests.studies.ground.trenches import FIELD, ONE_POINT, bank, ducts, flat
from tests.support import EXAMPLES, example, html_of, refusal, run, sampled, shipped, value
from tests.tools.check.by_hand import check_text, having
from tests.tools.sweep.agreement import assert_agreement
from tracecalc.equations import CATALOGUE
from tracecalc.equations.iec60287_1_3.filaments import alpha_gmr

LOOPS = 2e-8  # two calculations, each iterated to 1e-9
exhaustive = pytest.mark.exhaustive


def group(*phases, step=0.4, start=0, **keys):
    places = (f"{start + step * place:.3f} m" for place in range(len(phases)))
    return [
        {"x": x, "parallel": "A", "phases": letters, **keys}
        for x, letters in zip(places, phases, strict=True)
    ]


def of_cables(result, name, circuits=2):
    tags = (f"C{n + 1},{letter}" for n in range(circuits) for letter in "abc")
    return [value(result, f"{name}[{tag}]") for tag in tags]


# One circuit must give IEC 60287-1-1. The resistances are those of TB 880, case 0-1, first pass.
R, R_S = 3.952152638e-5, 2.072723957e-4
FIRST_PASS = {"given": {"R": f"{R} ohm/m", "R_s": f"{R_S} ohm/m"}, "method": None}


def one_circuit(phases, **changes):
    return run("trefoil", FIRST_PASS | {"circuits": [{"phases": phases}]} | changes)


def test_one_trefoil_has_the_published_loss_of_2_3_1():
    """CIGRE TB 880 prints ten figures."""
    result = one_circuit("RST")
    for letter in "abc":
        assert value(result, f"lambda_1[{letter}]") == pytest.approx(0.2928142510, abs=1e-9)
    assert "I_sheath" in result


@pytest.mark.parametrize("phases", ["RST", "TSR"])
def test_one_flat_circuit_has_the_losses_of_2_3_3(phases):
    X, X_m = (2e-7 * 100 * math.pi * math.log(each) for each in (2 * 200 / 67.7, 2))
    P, Q = X + X_m, X - X_m / 3
    outer = 0.75 * P**2 / (R_S**2 + P**2) + 0.25 * Q**2 / (R_S**2 + Q**2)
    order = 2 * R_S * P * Q * X_m / (math.sqrt(3) * (R_S**2 + P**2) * (R_S**2 + Q**2))
    expected = {"R": outer - order, "S": Q**2 / (R_S**2 + Q**2), "T": outer + order}
    result = one_circuit(phases, **flat(200))
    for letter, phase in zip("abc", phases, strict=True):
        found = value(result, f"lambda_1[{letter}]")
        assert found == pytest.approx(R_S / R * expected[phase], rel=1e-12)


# Recalled from Annex A and seen in no source, so these are for regression only. The tolerances
# are the figures' own rounding, with a unit in the last place of lambda_1.
ANNEX = {
    "system.load": None,
    "method": None,
    "cable.conductor.diameter": "32.8 mm",
    "cable.layers": [
        {"role": "insulation", "material": "XLPE", "outer_diameter": "46 mm"},
        {"role": "sheath", "material": "lead", "thickness": "2 mm"},
        {"role": "oversheath", "material": "PE", "thickness": "1.5 mm"},
    ],
    "system.voltage": "11 kV",
    "given": {"R[normal]": "33.86e-6 ohm/m", "R_s": "0.209e-3 ohm/m", "alpha_gmr": 0.776},
}
TREFOILS = [
    {"parallel": "A", "load": "50 A"}
    | {"positions": [{"x": f"{x} mm", "depth": f"{1000 - up} mm"} for x, up in places]}
    for places in (((30, 52), (0, 0), (60, 0)), ((230, 52), (260, 0), (200, 0)))
]
RECALLED = {
    "mirrored": (
        flat(200) | {"circuits": group("RST", "TSR", step=0.6, load="50 A")},
        [50] * 6,
        [28.7, 25.3, 34.8, 34.8, 25.3, 28.7],
        [2.036, 1.58, 2.99, 2.99, 1.58, 2.036],
    ),
    "mirrored, reversed": (
        flat(200) | {"circuits": group("RTS", "STR", step=0.6, load="50 A")},
        [50] * 6,
        [34.4, 24.5, 29.9, 29.9, 24.5, 34.4],
        [2.916, 1.477, 2.213, 2.213, 1.477, 2.916],
    ),
    "like phases together": (
        flat(400) | {"circuits": group("RRS", "STT", step=1.2, load="50 A")},
        [46.31, 53.71, 44.59, 55.66, 50.76, 49.62],
        [38.4, 36.5, 37.4, 34.8, 43.7, 44.4],
        [4.236, 2.845, 4.346, 2.42, 4.576, 4.947],
    ),
    "two trefoils": (
        {"circuits": TREFOILS},
        [50] * 6,
        [13.9, 13.8, 14.1] * 2,
        [0.474, 0.468, 0.492] * 2,
    ),
}


@pytest.mark.parametrize("layout", sampled(RECALLED, "like phases together"))
def test_the_recalled_figures_of_annex_a(layout):
    changes, conductors, sheaths, factors = RECALLED[layout]
    result = run("trefoil", ANNEX | changes)
    assert of_cables(result, "I_carried") == pytest.approx(conductors, abs=0.01)
    assert of_cables(result, "I_sheath") == pytest.approx(sheaths, abs=0.05)
    assert of_cables(result, "lambda_1") == pytest.approx(factors, abs=0.0015)


NEIGHBOUR = {"x": "0.9 m", "phases": "STR"}
BARE = {
    "cable.layers": [
        each for each in example("wire-screen")["cable"]["layers"] if "wires" not in each
    ]
}
SHARED = ducts("PE", 140, 160) | {"installation.duct.shared": True}
STEEL = SHARED | {"installation.duct.material": "steel"}
TROUGH = {"kind": "trough", "perimeter": "3 m", "ambient_temperature": "30 °C"}
SEPARATE = {
    "a duct each": SHARED | {"circuits": group("RST", "RTS", step=0.2)},
    "flat": flat(120) | {"circuits": group("RST", "RST"), "system.load": "700 A"},
    "single point": flat(120) | ONE_POINT | {"circuits": group("RRS", "STT")},
    "no sheath": BARE | {"circuits": group("RST", "RST", "TSR", step=0.15)},
    "neighbours only": flat(120) | {"circuits": [{"x": "0.5 m", "phases": "RST"}, NEIGHBOUR]},
}
FURTHER = {
    "loaded neighbour": flat(120)
    | {"circuits": [*group("RST", "TSR"), NEIGHBOUR | {"load": "470 A"}]},
    "loaded group": {"circuits": [*group("RST", "RST", load="300 A"), NEIGHBOUR]},
    "rated neighbour": {"circuits": [*group("RST", "RST"), NEIGHBOUR]},
    "one sheath open": flat(120)
    | {"circuits": group("RST", "RST"), "circuits.1.bonding": {"kind": "single_point"}},
    "unlike sizes": {
        "cables": {"small": example("wire-screen")["cable"]},
        "cables.small.conductor.area": "185 mm2",
        "circuits": group("RST", "RST"),
        "circuits.1.cable": "small",
    },
    "ducts in a bank": flat(140)
    | ducts("PE", 90, 110)
    | bank(1.6, 0.8, 1, 0.8)
    | {"circuits": group("RST", "RST", start=-0.25, step=0.5), "method.field_check": False},
    "stacked": flat(120)
    | {"installation.orientation": "vertical", "circuits": group(*["RST"] * 4, step=0.1)},
}


@cache
def separate(name):
    return run("wire-screen", (SEPARATE | FURTHER)[name])


@pytest.mark.parametrize("name", sampled(SEPARATE | FURTHER, "flat", "no sheath", "a duct each"))
def test_against_the_separate_calculation(name):
    case = read(EXAMPLES["wire-screen"], (SEPARATE | FURTHER)[name])
    balance, result = CoupledBalance(case), separate(name)
    assert value(result, "I") == pytest.approx(balance.rate(), rel=LOOPS)
    for p in balance.phases:
        tag = f"C{balance.circuits.index(p.circuit) + 1},{'abc'[p.index]}"
        if name == "unlike sizes":
            tag = f"D{tag[1]},{tag}"
        for symbol in ("theta_c", "W_t", "I_conductor", *["I_sheath"] * bool(p.I_sheath)):
            expected = p.I_carried if symbol == "I_conductor" else getattr(p, symbol)
            assert value(result, f"{symbol}[{tag}]") == pytest.approx(expected, rel=LOOPS)
    assert not any("magnetic field" in each for each in result.warnings)
    check_it_leads_back(result)


def test_the_design_current_is_that_of_a_whole_phase():
    result = separate("flat")
    balance = CoupledBalance(read(EXAMPLES["wire-screen"], SEPARATE["flat"]))
    balance.settle(700 / 2)
    found = [value(result, f"theta_c[C{n},{letter},load]") for n in "12" for letter in "abc"]
    assert found == pytest.approx([p.theta_c for p in balance.phases], rel=LOOPS)
    total = value(result, "I_total")
    assert total == 2 * value(result, "I")
    assert value(result, "utilisation") == 700 / total
    assert result.passed
    assert not run("wire-screen", SEPARATE["flat"] | {"system.load": f"{total + 1} A"}).passed


@exhaustive
def test_the_loads_of_a_group_are_added():
    """However the total rating is split between them, it takes the hottest to its limit."""
    total = value(separate("flat"), "I_total")
    loads = {"circuits.0.load": "100 A", "circuits.1.load": f"{total - 100} A", "system.load": None}
    result = run("wire-screen", SEPARATE["flat"] | loads)
    assert value(result, "theta_hottest") == pytest.approx(90, rel=LOOPS)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("lv-armoured", {}),
        pytest.param("lv-armoured", {"installation": TROUGH}, marks=exhaustive),
        ("dc-pair", {}),
        ("wire-screen", STEEL),
    ],
)
def test_like_cables_with_their_phases_together_share_equally(name, changes):
    apart = [{"x": "0 m"}, {"x": "1 m"}]
    alone = run(name, changes | {"circuits": apart})
    together = run(name, changes | {"circuits": [each | {"parallel": "A"} for each in apart]})
    assert value(together, "I_total") == pytest.approx(2 * value(alone, "I"), rel=LOOPS)


def test_multicore_cables_in_one_formation_are_each_a_path():
    laid = {"installation.formation": "flat", "installation.spacing": "200 mm"}
    together = run("lv-armoured", laid | {"circuits": [{"parallel": "A"}]})
    expected = 3 * value(run("lv-armoured", laid), "I")
    assert value(together, "I_total") == pytest.approx(expected, rel=LOOPS)


def test_the_eddy_loss_follows_the_field_of_every_conductor():
    """Two neighbours in line: at each cable the others' fields are parallel, and add as phasors."""
    listed = [{"x": "0 m", "phases": "RST"}, {"x": "0.6 m", "phases": "TSR"}]
    result = run("trefoil", flat(200) | ONE_POINT | {"circuits": listed, "system.load": None})
    phasors = np.exp(-2j * np.pi / 3 * np.array([0, 1, 2, 2, 1, 0]))
    fields = [sum(phasors[k] / (200 * (p - k)) for k in range(6) if k != p) for p in range(6)]
    m = np.array(of_cables(result, "m"))
    expected = m**2 / (1 + m**2) * 67.7**2 / 2 * np.abs(fields) ** 2
    assert of_cables(result, "lambda_0") == pytest.approx(expected, rel=LOOPS)


def test_the_mean_radius_of_a_hollow_conductor():
    """By integration: two thin coaxial rings are the radius of the larger apart."""
    (rule,) = (r for r in CATALOGUE.rules_for(alpha_gmr) if r.formula.references)
    for inner in (0.25, 0.75):
        radii = inner + (1 - inner) * (np.arange(1000) + 0.5) / 1000
        weights = radii / radii.sum()
        expected = math.exp(weights @ np.log(np.maximum.outer(radii, radii)) @ weights)
        assert rule.formula.expand(()).value([inner]) == pytest.approx(expected, rel=1e-6)


@exhaustive
def test_a_near_neighbour_with_phases_does_not_lessen_the_sheath_voltage():
    changes = flat(300) | ONE_POINT | {"route": {"length": "500 m", "power_factor": 1}}
    changes |= {"system.load": "300 A"}
    listed = [{"x": "0 m"}, {"x": "0.7 m"}]
    plain, lettered = (
        run("wire-screen", changes | {"circuits": [each | keys for each in listed]})
        for keys in ({}, {"phases": "RST"})
    )
    assert value(lettered, "sheath_voltage") == value(plain, "sheath_voltage")


@exhaustive
def test_each_cable_must_stand_the_whole_fault():
    fault = {"short_circuit": {"current": "60 kA", "earth_current": "3 kA", "duration": "1 s"}}
    together, alone = (run("parallel", fault | each) for each in ({}, {"circuits": None}))
    assert value(together, "I_sc") == value(alone, "I_sc") < 60_000 < 2 * value(alone, "I_sc")
    assert not together.passed
    check_it_leads_back(together)


def test_the_warning_names_the_cure_until_every_circuit_has_it():
    listed = [*group("RST", "RST"), {"x": "1 m", "load": "100 A"}]
    (warning,) = run("wire-screen", ONE_POINT | {"circuits": listed}).warnings
    assert re.search("magnetic field.*phases", warning)


def test_the_printed_solution_stands_substitution():
    """As a checker would: from the digits of the two tables alone."""
    tables = {}
    for table in page(html_of("parallel")).iter("table"):
        if (head := table.find("thead/tr/th")) is not None and text(head) == "Filament":
            heads = [re.sub(r"(,? ?[AΩV/m]*)?step.*", "", text(th)) for th in table.iter("th")]
            for row in table.findall("tbody/tr"):
                cells = [text(td).replace("−", "-").replace("×10", "e") for td in row]
                tables.setdefault(cells[0], {}).update(zip(heads[1:], cells[1:], strict=True))
    rows = [{k: float(v.replace(" ", "")) for k, v in row.items()} for row in tables.values()]
    currents = np.array([complex(row["Ire"], row["Iim"]) for row in rows])
    G = np.array([[row[f"G{k + 1}"] for k in range(12)] for row in rows])
    drops = np.array([row["Rf"] for row in rows]) * currents + 6.283e-5j * G @ currents
    printed = [complex(row["Vre"], row["Vim"]) for row in rows]
    assert drops == pytest.approx(printed, abs=2e-5)  # a unit in the last place of each part
    assert printed[0:6:2] == printed[1:6:2]
    assert len(set(printed[6:])) == 1
    assert abs(currents[6:].sum()) < 0.03
    total = value(shipped("parallel"), "I_total")
    assert abs(currents[0:6:2] + currents[1:6:2]) == pytest.approx([total] * 3, abs=0.02)
    assert 'data-name="Z_' not in html_of("parallel")


@exhaustive
def test_check_finds_a_total_that_assumes_equal_sharing(tmp_path):
    result = shipped("parallel")
    lines = [f"{name},{value(result, name):.4f} A" for name in ("I_own", "I_sheath")]
    lines += [f"I_total,{2 * value(result, 'I_own'):.4f} A"]
    assert having("differs", check_text("\n".join(lines), tmp_path, "parallel")) == {"I_total"}


@exhaustive
def test_a_sweep_moves_a_circuit_and_overloads_the_group():
    vary = {"circuits.1.x": ["0.2 m", "0.5 m", "0.04 m"], "system.load": ["850 A", "5 kA", "1 A"]}
    passing, overloaded, overlapping = assert_agreement(EXAMPLES["parallel"], vary)
    assert (passing.passed, overloaded.passed, overlapping) == (True, False, None)


LONE = {"x": "2 m"}
IN_ONE_DUCT = [{"name": "a", "x": "0 m", "parallel": "A"}, {"same_duct_as": "a", "parallel": "A"}]
CYCLIC = {"cyclic.load": example("cyclic")["cyclic"]["load"]}


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("parallel", {"circuits.1.parallel": "feder"}, "0.parallel: no other of the"),
        ("parallel", {"circuits.1.parallel": " "}, "1.parallel: give a name"),
        ("parallel", {"circuits.1.phases": "ABC"}, "1.phases: expected three of the letters"),
        ("parallel", {"circuits.1.phases": "RRS"}, "1.phases: .* 3 R, 2 S and 1 T"),
        ("parallel", {"circuits.1.lagging_phase": "first"}, "lagging_phase: the phases say"),
        ("parallel", {"circuits.1.load": "300 A"}, "circuits.0.load: missing; the loads"),
        ("parallel", {"circuits.1.kind": "dc"}, "1.parallel: this circuit is unlike C1"),
        ("parallel", {"bonding.transposed": True}, "bonding.transposed: is not covered"),
        ("parallel", {"installation.formation": "pair"}, "fewer than three cables"),
        ("parallel", {"circuits.1.x": "0.04 m"} | FIELD, "circuits.*overlaps"),
        ("parallel", {"circuits": [*group("RST", "RST"), LONE]}, "system.load: is the total"),
        ("parallel", {"circuits": group(*["RST"] * 13)}, "the limit is 12"),
        ("wire-screen", STEEL | {"circuits": group("RRS", "STT")}, "phases: can repeat a letter"),
        ("wire-screen", SHARED | {"circuits": IN_ONE_DUCT}, "share a duct with another"),
        ("parallel", CYCLIC, "cyclic: is not covered for cables in parallel"),
        (
            "parallel",
            {"circuits": group("RRS", "STT"), "bonding.kind": "cross_bonded"},
            "0.phases: cross-bonding needs",
        ),
        (
            "parallel",
            {"circuits": group("RST", "RST") + group(*["RST"] * 3, start=2, parallel="B")},
            "2.parallel: groups that are rated together",
        ),
        (
            "parallel",
            CYCLIC | {"circuits": [LONE | {"phases": "RST"}, NEIGHBOUR | {"load": "9 A"}]},
            "cyclic: .*keeps its own load",
        ),
        ("parallel", {"route.length": "1 km"}, "route: is not covered for cables in parallel"),
        ("parallel", {"crossings": example("crossing")["crossings"]}, "crossings: .*in parallel"),
        ("parallel", {"circuits.1.voltage": "0.38 kV"}, "1.voltage: .*one voltage"),
        ("air", {"circuits": [{"phases": "RST"}]}, "0.phases: .*in air"),
        ("armoured-singles", {"circuits": group("RST", "RST", step=99)}, "steel armour"),
    ],
)
def test_refusals(name, changes, words):
    assert re.search(words, str(refusal(name, changes)))
