"""Each refusal names the key and the cure, and each doubtful case carries a warning."""

import copy
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tracecalc
from tests.cases import case_of, result_of
from tests.support import EXAMPLES, example, refusal, run, shipped, value
from tracecalc.case.retired import NARROWED, RETIRED
from tracecalc.equations import CATALOGUE

SECOND = {"x": "1 m"}
DRYING = {"kind": "partial", "critical_temperature": "50 °C", "dry_resistivity": "2.5 K.m/W"}
PLASTIC = {"role": "oversheath", "material": "PVC", "thickness": "2.5 mm"}
CORRUGATED = {
    "role": "sheath",
    "material": "aluminium",
    "corrugated": True,
    "thickness": "1.5 mm",
    "outer_diameter": "42 mm",
}
STRETCHES = [{"length": "900 m", "spacing": "30 m"}]
STEEL_TAPE = {"role": "armour", "material": "steel", "thickness": "1 mm"}

REFUSED = [
    ("trough", {"cable.layers.3.lay": "short"}, "cable.layers.3.lay: is for tapes"),
    (
        "trefoil",
        {"cable.layers.3.material": "carbon steel", "cable.layers.3.resistivity": "1.38e-7 ohm.m"},
        "cable.layers.3.material: .*magnetic steel as armour only",
    ),
    (
        "paper-belted",
        {"cable.outer_layers": [CORRUGATED, PLASTIC]},
        "cable.layers: .*space under the corrugated sheath",
    ),
    (
        "trefoil",
        {"given.I": "900 A", "transient": {"current": "0 A", "times": "1 h"}},
        "given.I: .*colder than the ambient",
    ),
    ("duct-bank", {"circuits.1.load": "300"}, "circuits.1.load: .* has no unit"),
    ("armoured-singles", {"cable.layers.5.lay_length": None}, "cable.layers.5.lay_length: missing"),
    (
        "wire-screen",
        {"cable.layers.4.wires": None, "cable.layers.4.wire_diameter": None},
        "cable.layers.4.area: missing",
    ),
    (
        "trefoil",
        {"installation.dept": "1 m", "installation.depth": None},
        'installation.dept: unknown key; did you mean "depth"',
    ),
    (
        "trefoil",
        {"installation.ambient": "9 C", "installation.ambient_temperature": None},
        'installation.ambient: .*"ambient_temperature"',
    ),
    ("trefoil", {"installation.depth": 1}, "installation.depth: 1 has no unit"),
    ("trefoil", {"installation.depth": None}, "installation.depth: missing"),
    ("trefoil", {"installation.depth": "70 mm"}, "installation.depth: .*above ground"),
    ("trefoil", {"installation.spacing": "70 mm"}, "installation.spacing: .*overlap"),
    (
        "trefoil",
        {"installation.ambient_temperature": "90 °C"},
        "installation.ambient_temperature: .*at or above",
    ),
    ("trefoil", {"installation.formation": None}, "installation.formation: missing"),
    (
        "trefoil",
        {"installation.formation": "single"},
        "installation.formation: .*return conductors",
    ),
    (
        "trefoil",
        {"cable.layers.1.tan_delta": 0.1},
        "system.voltage: the dielectric loss .*leaves no rating",
    ),
    (
        "trefoil",
        {"cable.layers.1.thickness": None, "cable.layers.1.outer_diameter": "33 mm"},
        "cable.layers.1.outer_diameter: .*overlap",
    ),
    ("trefoil", {"cable.layers.1.outer_diameter": "64 mm"}, "cable.layers.1.thickness: .*not both"),
    (
        "trefoil",
        {"cable.layers.1.material": "XPLE"},
        'cable.layers.1.material: .*did you mean "XLPE"',
    ),
    (
        "trefoil",
        {"cable.layers.1.material": "rubber"},
        "cable.layers.1.(permittivity|tan_delta): missing",
    ),
    ("trefoil", {"cable.layers.3.material": "PVC"}, "cable.layers.3.material: .*role oversheath"),
    ("trefoil", {"cable.layers.1": None}, "cable.layers: exactly one"),
    (
        "trefoil",
        {"cable.layers": [{"role": "tape", "thickness": "1 mm"}] * 65},
        "cable.layers: .*limit is 64",
    ),
    ("trefoil", {"cable.layers.9.thickness": "1 mm"}, "cable.layers.9.thickness: cannot be set"),
    ("trefoil", {"cable.conductor.diameter": "20 mm"}, "cable.conductor.area: .*does not fit"),
    ("trefoil", {"cable.cores": -1}, "cable.cores: -1 is not an option"),
    ("trefoil", {"bonding": None}, "bonding.kind: missing"),
    ("trefoil", {"bonding.kind": "both_edns"}, 'bonding.kind: .*did you mean "both_ends"'),
    (
        "trefoil",
        {"given.R": "0.04 ohm/km", "given.y_s": 0.06},
        "given.y_s: nothing in this calculation uses it",
    ),
    ("trefoil", {"given.W_s": "7 W/m"}, "given.W_s: nothing"),
    ("trefoil", {"given.lamda_1": 0.3}, "given.lamda_1: .*did you mean lambda_1"),
    ("trefoil", {"given.T_L": "0.1 K.m/W"}, "given.T_L: there is one for each layer"),
    ("trefoil", {"given.L": "2 m"}, "given.L: installation.depth states this too"),
    ("trefoil", {"note.logo": "trefoil.toml"}, "note.logo: .*not a PNG, JPEG or SVG"),
    ("trefoil", {"note.title": "a\x1b[2Jb"}, "note.title: .*control character"),
    (
        "trefoil",
        {"circuits": [{"x": "0 m"}, SECOND], "installation.drying": DRYING},
        "installation.drying.kind: .*1.4.2.*one circuit",
    ),
    ("trefoil", {"circuits": [{"x": "0.9 m"}, SECOND]}, r"circuits.\d.x: .*overlaps another"),
    (
        "trefoil",
        {"circuits": [{"x": f"{n} m"} for n in range(67)]},
        "circuits: there are 201 cables, and the limit is 200",
    ),
    (
        "trefoil",
        {"heat_sources": [{"x": "0.2 m", "depth": "1 m", "loss": "900 W/m"}]},
        "heat_sources: other heat alone",
    ),
    ("air", {"circuits": [{"x": "0 m"}, SECOND]}, "circuits: .*in the ground only"),
    (
        "air",
        {"installation.ambient_temperature": "88 °C"},
        "installation.solar_radiation: .*no rating",
    ),
    (
        "air",
        {"method.heat_dissipation": "287A", "installation.formation": "flat"},
        "method.heat_dissipation: .*no entry",
    ),
    (
        "ducts",
        {"installation.duct.inner_diameter": "70 mm"},
        "installation.duct.inner_diameter: .*too small",
    ),
    ("ducts", {"installation.duct.material": "steel"}, "installation.duct.material: .*magnetic"),
    ("ducts", {"installation.kind": "buried"}, "installation.duct: .*laid directly"),
    (
        "duct-bank",
        {"installation.bank.width": "600 mm", "method.ground": "formula"},
        "installation.bank: .*sticks out",
    ),
    (
        "armoured-singles",
        {"cable.layers.5": STEEL_TAPE},
        "cable.layers.5.material: .*covers only wires",
    ),
    (
        "submarine",
        {"cable.assembly.diameter": "120 mm"},
        "cable.assembly.diameter: the cores overlap",
    ),
    ("pipe-type", {"system.frequency": "25 Hz"}, "system.frequency: .*50 Hz and 60 Hz"),
]

WARNED = [
    ("duct-bank", {"given.I_R": "800 A", "cyclic.loss_load_factor": 0.5}, "more than this inst"),
    ("dc-pair", {"bonding.stretches": STRETCHES}, "stretches.0.spacing has no effect"),
    ("lv-armoured", {"cable.assembly.diameter": "41.3 mm"}, "far more than these sectors fill"),
    ("pipe-type", {"cable.assembly.diameter": "50 mm"}, "assembly.diameter has no effect"),
    ("duct-bank", {"installation.depth": "5 m"}, "depth has no effect, as each circuit"),
    ("cyclic", {"cyclic.column": "Load"}, "cyclic.column has no effect"),
    ("trefoil", {"cyclic": {"loss_load_factor": 0.5, "unit": "A"}}, "cyclic.unit has no effect"),
    (
        "submarine",
        {"cable.assembly.diameter": "136.9 mm", "cable.layers.6.outer_diameter": "60 mm"},
        "The cores need only",
    ),
    ("paper-belted", {"cable.assembly.filler_resistivity": "9 K.m/W"}, "filler_resistivity has no"),
    ("paper-belted", {"cable.outer_layers.3.resistance": "1 ohm/km"}, "resistance has no effect"),
    (
        "duct-bank",
        {
            "installation.soil_resistivity": "0.4 K.m/W",
            "installation.bank.width": "1.9 m",
            "installation.bank.thermal_resistivity": "1.5 K.m/W",
            "circuits.0.x": "-0.6 m",
            "circuits.1.x": "0.6 m",
        },
        "would have one cool another",
    ),
    (
        "trefoil",
        {"installation.soil_resistivity": "100 K.m/W"},
        "installation.soil_resistivity: 100 K·m/W is implausible",
    ),
    ("trefoil", {"cable.conductor.area": "1200 kcmil"}, r"IEC 60228 has no .*2\.1\.1"),
    ("trefoil", {"cable.conductor.resistance": "0.283 ohm/km"}, "implausible for 630"),
    (
        "trefoil",
        {"installation.solar_radiation": "1 kW/m2"},
        "installation.solar_radiation has no effect",
    ),
    ("trefoil", {"given.x_p": 3}, r"accurate up to x_p = 2.8.*2\.1\.4\.1"),
    ("dc-pair", {"system.voltage": "320 kV"}, r"up to 5 kV.*IEC 60287-1-1:2014, 1\.1"),
    ("cyclic", {"given.k_e": 1}, "given.k_e is no longer part of this calculation"),
    ("flat", {"given.T_4_d[load]": "2 K.m/W"}, r"T_4_d\[load\] is no longer part"),
    ("armoured-singles", {"installation.spacing": "1 m"}, r"10 m or more.*2\.4\.2\.1"),
    ("lv-armoured", {"system.voltage": "3.3 kV"}, "low-voltage cables only"),
]


@pytest.mark.parametrize(
    ("name", "changes", "expected"), REFUSED, ids=[each[2][:50] for each in REFUSED]
)
def test_refused_for_that_reason_alone(name, changes, expected):
    faults = refusal(name, changes).faults
    assert all(re.match(expected, fault) for fault in faults), faults


@pytest.mark.parametrize(
    ("name", "changes", "expected"), WARNED, ids=[each[2][:50] for each in WARNED]
)
def test_warned(name, changes, expected):
    assert any(re.search(expected, warning) for warning in run(name, changes).warnings)
    assert not any(re.search(expected, warning) for warning in shipped(name).warnings)


def test_all_faults_are_reported_at_once():
    changes = {
        "system.volts": "132 kV",
        "system.frequency": 50,
        "cable.conductor.area": "630 mm",
        "cable.layers.0.thermal_resistivity": "nan K.m/W",
        "installation.spacing": "50 mm",
        "installation.depth": "10 mm",
        "installation.ambient_temperature": "95 °C",
        "installation.soil_resistivity": "-1 K.m/W",
    }
    error = refusal("trefoil", changes)
    assert {fault.partition(":")[0] for fault in error.faults} == set(changes)
    assert all(line.startswith(str(EXAMPLES["trefoil"])) for line in str(error).splitlines())


def test_a_layer_with_its_own_properties_may_have_any_name():
    own = {"cable.layers.4.material": "LSZH", "cable.layers.4.thermal_resistivity": "3.5 K.m/W"}
    assert value(run("trefoil", own), "I") == pytest.approx(821.776, abs=0.001)


def _keys(part, path=""):
    for key, inner in part.items() if isinstance(part, dict) else enumerate(part):
        yield f"{path}{key}"
        if isinstance(inner, dict | list):
            yield from _keys(inner, f"{path}{key}.")


_ODD_VALUES = [
    None, "", "x", 0, -1, 2, 3, 4, 1e308, True, [], {}, [1], [{}], "1e-9 mm", "9 km", "1e9 A",
    "armour", "sheath", "foil", "belt", "wire_screen", "bedding", "steel", "air", "pipe", "ducts",
    "trough", "single", "pair", "flat", "dc", "sector", "hollow", "oval", "cross_bonded", "tb880",
]  # fmt: skip


@settings(max_examples=120)
@given(st.data())
def test_any_damage_gives_a_note_or_a_refusal_with_a_reason(data):
    name = data.draw(st.sampled_from(sorted(EXAMPLES)))
    key = data.draw(st.sampled_from(list(_keys(example(name)))))
    try:
        result = run(name, {key: copy.deepcopy(data.draw(st.sampled_from(_ODD_VALUES)))})
    except tracecalc.CaseError as error:
        assert error.faults
    else:
        assert result._html(None).endswith("</html>")


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_has_no_key_that_is_said_to_have_no_effect(name):
    assert [each for each in shipped(name).warnings if "has no effect" in each] == []


def test_typed_dielectric_properties_are_used_without_a_warning():
    result = run("trefoil", {"cable.layers.1.tan_delta": 0.002, "cable.layers.1.permittivity": 5})
    assert value(result, "W_d") == pytest.approx(4 * value(shipped("trefoil"), "W_d"))
    assert result.warnings == ()


def test_volts_for_kilovolts_are_queried():
    assert (
        "check the unit of system.voltage"
        in run("trefoil", {"system.voltage": "132 V"}).warnings[0]
    )


def test_four_cores_must_fit_at_their_real_diameter():
    """It is 41.3 mm, and that of the three-core equivalent 37.2 mm."""
    flat = {"installation.formation": "flat"}
    touching = run("lv-armoured", flat | {"installation.spacing": "41.3 mm"})
    assert value(touching, "I") == value(run("lv-armoured", flat), "I")
    assert "overlap" in str(refusal("lv-armoured", flat | {"installation.spacing": "40 mm"}))
    duct = {"material": "PE", "inner_diameter": "40 mm", "outer_diameter": "50 mm"}
    ducted = {"installation.kind": "ducts", "installation.duct": duct}
    assert "too small to hold a cable of 41.3 mm" in str(refusal("lv-armoured", ducted))


@pytest.mark.parametrize("key", ["resistance", "rating"])
def test_sizes_that_all_lack_a_value_are_told_which(key):
    case = example("price-list")
    sizes = [{"area": "95 mm2", "cost": "9 EUR/m", "resistance": "0.2 ohm/km", "rating": "900 A"}]
    del sizes[0][key]
    case["economics"]["sizes"] = sizes
    with pytest.raises(tracecalc.CaseError, match=f"economics.sizes.0.{key}: missing"):
        tracecalc.run(case)


@pytest.mark.parametrize("name", sorted(RETIRED | NARROWED))
def test_a_case_that_gives_a_quantity_of_an_earlier_release_opens_with_a_warning(name):
    symbol = CATALOGUE.symbols.get(name)
    assert (symbol is None) == (name in RETIRED)
    result = run("air", {f"given.{name}": f"1 {symbol.unit}".strip() if symbol else "1 K"})
    assert result["I"] == shipped("air")["I"]
    assert any(f"given.{name} is no longer part" in each for each in result.warnings)


def test_values_that_an_earlier_release_used_as_given_are_still_used():
    result = run("trefoil", {"cyclic.loss_load_factor": 0.5, "given.M_used": 1.05})
    assert (result["I_cyclic"] / result["I"]).magnitude == pytest.approx(1.05)
    base, settings = case_of("sizes-two-circuits")
    crowded = tracecalc.run(base, set=settings | {"given.N_b": 9})
    assert crowded["I"] < result_of("sizes-two-circuits")["I"]
