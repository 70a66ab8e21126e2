"""A cable typed from its datasheet: in its words, and with what it leaves out."""

import math

import pytest

import tracecalc
from tests.cases import result_of
from tests.support import example, refusal, run, shipped, value
from tracecalc.note.basis import basis_of

SCREEN, ARMOUR = "cable.layers.4", "cable.outer_layers.1"


def layer(role, material=None, **keys):
    return {"role": role, **({"material": material} if material else {}), **keys}


def screened(insulation, thickness, *outside):
    inner, outer = layer("strand shield"), layer("insulation shield")
    return [inner, layer("insulation", insulation, thickness=thickness), outer, *outside]


def conductor(material, area, construction):
    return {"material": material, "area": area, "construction": construction}


DATASHEETS = {
    "15 kV": {
        "conductor": conductor("aluminum", "1/0 AWG", "compressed"),
        "layers": screened(
            "TR-XLPE",
            "175 mil",
            layer("concentric neutral", "copper", wires=16, wire_diameter="14 AWG"),
            layer("jacket", "LLDPE", thickness="50 mil"),
        ),
    },
    "12/20 (24) kV": {
        "conductor": conductor("Al", "240 mm2", "RM"),
        "layers": screened(
            "VPE",
            "5,5 mm",
            layer("wire screen", "copper wires", area="25 mm2"),
            layer("foil", "Al foil"),
            layer("outer sheath", "PE", thickness="2,5 mm"),
        ),
    },
    "76/132 (145) kV": {
        "conductor": conductor("Cu", "1200 mm2", "segmental"),
        "layers": screened(
            "XLPE",
            "16 mm",
            layer("wire screen", "Cu", area="300 mm2"),
            layer("outer sheath", "HDPE", thickness="4 mm"),
        ),
    },
    "6.35/11 kV": {
        "cores": 3,
        "conductor": conductor("Cu", "185 mm2", "circular compacted"),
        "layers": screened("XLPE", "3.4 mm", layer("tape screen", "copper tape")),
        "outer_layers": [
            layer("binder"),
            layer("bedding"),
            layer("armour", "galvanised steel wire", thickness="2.5 mm"),
            layer("oversheath", "LSOH", thickness="3.2 mm"),
        ],
    },
    "0,6/1 kV": {
        "cores": 3,
        "conductor": conductor("Cu", "95 mm2", "shaped"),
        "layers": [layer("insulation", "PVC", thickness="1.6 mm")],
        "outer_layers": [
            layer("inner covering"),
            layer("concentric conductor", "copper", area="50 mm2"),
            layer("oversheath", "PVC", thickness="2.2 mm"),
        ],
    },
}


def warnings_of(name, settings):
    return " ".join(run(name, settings).warnings)


def fault_of(name, settings):
    return str(refusal(name, settings))


@pytest.mark.parametrize("voltage", DATASHEETS)
def test_a_datasheet_runs_at_the_first_try(voltage):
    case = example("trefoil") | {"cable": DATASHEETS[voltage]}
    case["system"]["voltage"] = voltage
    case["installation"]["formation"] = "single" if "cores" in case["cable"] else "triplexed"
    result = tracecalc.run(case)
    assert not result.warnings
    assert "The conductor's diameter is not stated" in " ".join(
        each.text for each in basis_of(result._outcome).assumptions
    )


def test_all_that_is_typical_is_marked_as_assumed():
    basis = basis_of(result_of("typical-three-core")._outcome)
    marked = {step.symbol.name for each in basis.assumptions for step in each.steps}
    assert marked >= {"theta_max", "d_c", "t", "A", "n_w"}
    assert any("does not list LSZH" in each.text for each in basis.defaults)


@pytest.mark.parametrize("area", [1.5, 3, 10, 13, 50, 200, 630, 1200, 1600])
@pytest.mark.parametrize("construction", ["stranded", "solid"])
def test_a_typical_conductor_holds_its_metal(area, construction):
    """No conductor is fuller than a rod, nor emptier than seven round wires, which fill 7/9."""
    typed = conductor("copper", f"{area} mm2", construction)
    diameter = value(run("dc-pair", {"cable.conductor": typed}), "d_c")
    assert 0.77 < area / (math.pi * diameter**2 / 4) <= 1 + 1e-12


@pytest.mark.parametrize(
    ("name", "settings", "key"),
    [
        ("trefoil", {"cable.conductor.area": "2000 mm2"}, "cable.conductor.diameter"),
        ("oil-filled", {}, "cable.conductor.diameter"),
        ("paper-belted", {"cable.max_temperature": None}, "cable.max_temperature"),
        (
            "dc-pair",
            {"cable.max_temperature": None, "system.voltage": "80 kV"},
            "cable.max_temperature",
        ),
        ("trefoil", {"cable.layers.1.thickness": None}, "cable.layers.1.thickness"),
        ("lv-armoured", {f"{ARMOUR}.wire_diameter": None}, f"{ARMOUR}.wire_diameter"),
    ],
)
def test_where_no_value_is_safe_the_refusal_asks(name, settings, key):
    assert f"{key}: missing" in fault_of(name, {"cable.conductor.diameter": None} | settings)


def test_a_nominal_area_need_not_fit_if_the_metal_does():
    """A solid 240 mm² of 0.125 Ω/km has 226 mm² of aluminium, and 17.1 mm holds 230 mm²."""
    typed = conductor("aluminium", "240 mm2", "solid")
    assert run("wire-screen", {"cable.conductor": typed | {"diameter": "17.1 mm"}})
    too_small = {"cable.conductor": typed | {"diameter": "15 mm"}}
    assert "does not fit" in fault_of("wire-screen", too_small)


def test_five_cores_are_rated_as_the_cable_with_three():
    """Without armour, whose wires are those of the real cable, the two are one calculation."""
    bare = {
        "cable.conductor.construction": "stranded",
        "cable.assembly": None,
        "cable.outer_layers": [layer("oversheath", "PVC", thickness="2 mm")],
        "method.dielectric_losses": "table_3",
    }
    three, five = (value(run("lv-armoured", bare | {"cable.cores": n}), "I") for n in (3, 5))
    assert five == pytest.approx(three, rel=1e-9)  # the accuracy of the iteration


def test_a_screen_is_the_same_by_its_area_or_its_resistance():
    """Table 1 of IEC 60287-1-1: 25 mm² of copper has 1.7241e-8 / 25e-6 Ω/m."""
    by_area, by_resistance = (
        value(run("wire-screen", {SCREEN: layer("wire_screen", "copper", **keys)}), "I")
        for keys in ({"area": "25 mm2"}, {"resistance": "0.68964 ohm/km"})
    )
    assert by_resistance == pytest.approx(by_area, rel=1e-9)


@pytest.mark.parametrize("thickness", ["1.25 mm", "2 mm", "3.15 mm"])
@pytest.mark.parametrize("metal", ["steel", "aluminium"])
def test_armour_as_thick_as_a_wire_is_not_taken_for_tape(metal, thickness):
    armour = layer("armour", metal, thickness=thickness)
    assert "wire_diameter in its place" in fault_of("three-core-11kv", {ARMOUR: armour})
    assert run("three-core-11kv", {ARMOUR: armour | {"tapes": 2}})


def test_armour_that_could_be_either_draws_a_warning():
    armour = layer("armour", "steel", thickness="1.6 mm")
    assert "also a size of wire" in warnings_of("lv-armoured", {ARMOUR: armour})
    assert not shipped("paper-belted").warnings


@pytest.mark.parametrize(
    "typed",
    [layer("wire_screen", "copper tape", area="25 mm2"), layer("foil", "copper wires")],
)
def test_a_material_may_not_contradict_its_role(typed):
    assert f"{SCREEN}.material: is of" in fault_of("wire-screen", {SCREEN: typed})


@pytest.mark.parametrize(
    ("typed", "kilovolts"),
    [
        ("12/20 kV", 20), ("12/20 (24) kV", 20), ("12/20(24)kV", 20), ("12/20/24 kV", 20),
        ("12/20 kV (24 kV)", 20), ("8,7/15 kV", 15), ("600/1000 V", 1), ("5/8 kV", 8),
    ],
)  # fmt: skip
def test_a_voltage_designation_gives_the_voltage_between_phases(typed, kilovolts):
    assert value(run("wire-screen", {"system.voltage": typed}), "U") == kilovolts


@pytest.mark.parametrize("typed", ["20/12 kV", "11/33 kV", "12/20 (36) kV", "12/20"])
def test_other_pairs_of_voltages_are_refused(typed):
    assert "system.voltage" in fault_of("wire-screen", {"system.voltage": typed})


@pytest.mark.parametrize(
    ("size", "kcmil", "hot"),
    [("4/0 AWG", 211.6, 0.0608), ("0000 AWG", 211.6, 0.0608), ("#2 AWG", 66.36, 0.194)],
)
def test_an_american_size_has_its_own_resistance(size, kcmil, hot):
    """NEC Chapter 9, Table 8, in Ω per 1000 ft at 75 °C. Its three figures are good to 0.3 %."""
    typed = conductor("copper", size, "stranded")
    result = run(
        "dc-pair", {"cable.conductor": typed, "cable.max_temperature": "75 °C", "system.load": None}
    )
    assert value(result, "S") == pytest.approx(kcmil * 0.506707, rel=3e-4)
    assert value(result, "R") == pytest.approx(hot / 304.8, rel=3e-3)
    assert not result.warnings


@pytest.mark.parametrize("size", ["250 AWG", "5/0 AWG", "1/2 AWG"])
def test_a_gauge_that_does_not_exist(size):
    assert "is not a gauge" in fault_of("dc-pair", {"cable.conductor.area": size})


def test_gauges_can_be_swept():
    case, sizes = example("dc-pair"), ["2 AWG", "4/0 AWG", "500 kcmil"]
    del case["cable"]["conductor"]["diameter"]
    alone = [value(tracecalc.run(case, set={"cable.conductor.area": s}), "I") for s in sizes]
    swept = tracecalc.sweep(case, {"cable.conductor.area": sizes})["I"].m_as("A")
    assert list(swept) == pytest.approx(alone, rel=1e-9)


@pytest.mark.parametrize(
    "settings",
    [
        *({"cable.layers.1.material": each} for each in ("XLPO", "CPE", "PP", "PVDF", "TPE")),
        {"cyclic.load_factor_": 0.7, "cyclic.loss_factor": 0.5},
        {"cable.min_temperature": "0 °C"},
        {"cable.layers.1.inner_diameter": "30 mm"},
        {"cable.conductor.resistivity": "1e-8 ohm.m"},
        {"installation.resistivity": "1 K.m/W"},
        {"given.T_5": "1 K.m/W"},
        {"given.lambda_3": 0.1},
    ],
    ids=str,
)
def test_no_hint_leads_to_another_material_or_quantity(settings):
    assert "did you mean" not in fault_of("trefoil", settings).lower()


@pytest.mark.parametrize(
    ("material", "limit"), [("PVC", 70), ("PE", 70), ("XLPE", 90), ("EPR", 90)]
)
def test_the_limit_of_each_insulation(material, limit):
    """IEC 60502-2, Table 3. PE is not in it, and has the usual limit of low-density PE."""
    insulated = {"cable.layers.0.material": material}
    result = run("lv-armoured", insulated | {"cable.max_temperature": None})
    assert (value(result, "theta_max"), list(result.warnings)) == (limit, [])
    hotter = warnings_of("lv-armoured", insulated | {"cable.max_temperature": f"{limit + 5} °C"})
    assert f"above the {limit} °C that {material}" in hotter
    assert ("IEC 60502-2:2014, Table 3" in hotter) == (material != "PE")


@pytest.mark.parametrize("name", ["paper-belted", "oil-filled", "cyclic"])
def test_paper_above_its_limit(name):
    assert "usually allows" in warnings_of(name, {"cable.max_temperature": "95 °C"})


@pytest.mark.parametrize(
    ("name", "voltage"),
    [
        ("lv-armoured", "11 kV"), ("three-core-11kv", "33 kV"), ("wire-screen", "132 kV"),
        ("trefoil", "400 kV"), ("paper-belted", "66 kV"), ("dc-pair", "320 kV"),
    ],
)  # fmt: skip
def test_insulation_far_too_thin_for_the_voltage(name, voltage):
    assert "far thinner" in warnings_of(name, {"system.voltage": voltage})


class TestAColdStart:
    def history(self, **keys):
        day = {"load": [700] * 24, "interval": "1 h", "unit": "A"}
        return run("trefoil", {"transient": day | keys})

    def test_passes_only_if_it_is_stated(self):
        limit = f"{value(self.history(), 'theta_peak') + 1} °C"
        assert self.history(max_temperature=limit, preload="0 A").passed
        assert not self.history(max_temperature=limit).passed

    def test_the_verdict_is_that_of_the_load_held_steady(self):
        judged = self.history(max_temperature="90 °C")
        steady = value(run("trefoil", {"system.load": "700 A"}), "theta_c[load]")
        assert value(judged, "theta_peak") == pytest.approx(steady, abs=1e-6)
        assert "has long carried 700 A" in " ".join(judged.warnings)

    def test_is_warned_of(self):
        step = {"current": "700 A", "times": "6 h", "max_temperature": "90 °C"}
        assert "starts with no load" in " ".join(self.history().warnings)
        assert "starts with no load" in warnings_of("trefoil", {"transient": step})
        assert not self.history(preload="0 A").warnings
