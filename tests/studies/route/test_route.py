"""Impedances and voltages against the matrix of tests/reference/impedance.py."""

import itertools
from math import log, pi, sqrt

import numpy as np
import pytest

from tests.cases import result_of
from tests.reference import impedance
from tests.reference.impedance import PHASES
from tests.support import refusal, run, value

FLAT = {"installation.formation": "flat", "installation.spacing": "150 mm"}


def same(expected):
    return pytest.approx(expected, rel=1e-9)


def trefoil(spacing):
    return [(0, 0), (spacing, 0), (spacing / 2, spacing * sqrt(3) / 2)]


def flat(spacing):
    return [(spacing * n, 0) for n in range(3)]


def metres(result, name):
    return result[name].m_as("m")


def sequences(result, places, *, is_bonded):
    radius = metres(result, "d") / 2
    wires = [(at, 0.7788 * metres(result, "d_c") / 2, value(result, "R[load]")) for at in places]
    if not is_bonded:
        return impedance.sequences(impedance.primitive(50, wires))
    wires += [(at, radius, value(result, "R_s[load]")) for at in places]
    return impedance.sequences(impedance.without_sheaths(impedance.primitive(50, wires)))


def found(result):
    return [complex(value(result, f"R_{n}"), value(result, f"X_{n}")) for n in ("pos", "zero")]


def sheath_voltages(result, places, current):
    currents = list(zip(places, current * PHASES, strict=True))
    return np.array([impedance.induced(50, at, metres(result, "d") / 2, currents) for at in places])


@pytest.mark.parametrize("bonding", ["single_point", "both_ends"])
def test_trefoil(bonding):
    result = run("feeder", {"bonding.kind": bonding})
    places, is_bonded = trefoil(metres(result, "D_e")), bonding == "both_ends"
    positive, zero = sequences(result, places, is_bonded=is_bonded)
    assert found(result) == same([positive, zero])
    assert value(result, "voltage_drop") == same(impedance.drop(20e3, 280, 1200, positive, 0.9))
    standing = 0 if is_bonded else 1200 * abs(sheath_voltages(result, places, 280)).max()
    assert value(result, "sheath_voltage") == same(standing)


def test_flat_and_bonded_at_both_ends():
    """The mean spacing stands for three, which is good to 1 % here."""
    result = run("feeder", {**FLAT, "bonding.kind": "both_ends"})
    assert found(result) == pytest.approx(sequences(result, flat(0.15), is_bonded=True), rel=0.01)


def test_flat_and_open():
    result = run("feeder", {**FLAT, "route.sheath_length": "600 m"})
    assert value(result, "X_pos") == same(sequences(result, flat(0.15), is_bonded=False)[0].imag)
    assert value(result, "sheath_voltage") == same(
        600 * abs(sheath_voltages(result, flat(0.15), 280)).max()
    )


@pytest.mark.parametrize("lengths", [(400, 400, 400), (300, 400, 500), (100, 550, 550)])
@pytest.mark.parametrize("settings", [{}, FLAT])
def test_cross_bonding_is_exact_for_equal_sections_and_safe_for_others(settings, lengths):
    bonding = {"kind": "cross_bonded", "minor_sections": [f"{each} m" for each in lengths]}
    result = run("feeder", {**settings, "bonding": bonding})
    voltages = sheath_voltages(
        result, flat(0.15) if settings else trefoil(metres(result, "D_e")), 280
    )
    worst = max(
        impedance.at_cross_bonds(voltages, order) for order in itertools.permutations(lengths)
    )
    ratio = value(result, "sheath_voltage") / worst
    assert ratio == same(1) if len(set(lengths)) == 1 else 1 <= ratio < 1.2


def test_the_widest_stretch_and_the_usual_minor_sections():
    result = result_of("checks-cross-bonded")
    voltages = sheath_voltages(result, flat(0.25), 280)
    assert value(result, "sheath_voltage") == same(impedance.at_cross_bonds(voltages, [450] * 3))


def test_another_circuit_is_taken_at_its_worst_angle():
    placed = [(0.5, 0.9), (0.6, 0.9), (0.6, 0.7)]
    positions = [{"x": f"{x} m", "depth": f"{depth} m"} for x, depth in placed]
    other = {"x": "0.15 m", "formation": "flat", "spacing": "150 mm", "load": "200 A"}
    settings = {"installation.formation": None, "circuits": [{"positions": positions}, other]}
    result = run("feeder", settings)
    radius, theirs = metres(result, "d") / 2, [(x, 0.9) for x, _ in flat(0.15)]
    worst = max(
        abs(own) + abs(impedance.induced(50, at, radius, zip(theirs, 200 * PHASES, strict=True)))
        for at, own in zip(placed, sheath_voltages(result, placed, 280), strict=True)
    )
    assert value(result, "sheath_voltage") == same(1200 * worst)
    wires = [(at, 0.7788 * metres(result, "d_c") / 2, 0) for at in placed]
    assert value(result, "X_pos[C1]") == same(
        impedance.sequences(impedance.primitive(50, wires))[0].imag
    )
    assert any("only the rated circuits, and not circuit C2" in each for each in result.warnings)


def test_each_kind_of_circuit_in_one_trench():
    result = result_of("checks-trench")

    def get(name, circuit):
        names = (n for n in result if n.startswith(f"{name}[") and f"C{circuit}" in n.split("[")[1])
        return value(result, next(names))

    def mean(places):
        return np.prod(
            [np.hypot(*np.subtract(*two)) for two in itertools.combinations(places, 2)]
        ) ** (1 / 3)

    def cores(count, circuit, used):
        radius = value(result, f"s_c[D{circuit - 2}]") / 2 / np.sin(pi / count)
        return [
            (radius * np.cos(2 * pi * n / count), radius * np.sin(2 * pi * n / count)) for n in used
        ]

    assert get("G_phases", 3) == same(mean([(0, 0), (50, 0), (140, 0)]))
    assert get("G_phases", 5) == same(mean(cores(4, 5, (0, 1, 2))))
    assert get("G_phases", 6) == pytest.approx(mean(cores(5, 6, (0, 1, 3))), rel=1e-4)  # 1.618
    assert get("drop_own", 7) == same(2 * 30 * 1200 * get("R_pos", 7))
    shares = [value(result, name) for name in result if name.startswith("drop_share_own[")]
    assert value(result, "voltage_drop_share") == max(shares)


def test_single_phase():
    result = result_of("checks-single-phase")
    X = 4e-7 * pi * 50 * log(value(result, "s_c") / (0.7788 * value(result, "d_c") / 2))
    expected = impedance.drop(230, 40, 30, complex(value(result, "R[load]"), X), 0.9, paths=2)
    assert value(result, "voltage_drop") == same(expected)


def test_with_no_load_it_is_at_the_rating_and_the_losses_are_those_of_the_heat_balance():
    result = run("trefoil", {"route": {"length": "1 km", "power_factor": 1}})
    heat = value(result, "W_t") - value(result, "W_d")
    assert value(result, "I") ** 2 * value(result, "R_pos") == same(heat)


def test_charging_current_can_overload_a_long_route():
    settings = {"system.load": "800 A", "route": {"length": "1 km", "power_factor": 1}}
    short, long = (run("trefoil", settings | {"route.length": each}) for each in ("1 km", "50 km"))
    per_metre = 100 * pi * value(short, "C") * 132e3 / sqrt(3)
    assert value(long, "I_charge") == same(50e3 * per_metre)
    assert (short.passed, long.passed) == (True, False)
    assert "With the charging current" in str(long)


def test_limits_just_under_the_voltages_fail():
    for key, name, unit in (
        ("max_voltage_drop", "voltage_drop_share", "%"),
        ("max_sheath_voltage", "sheath_voltage", "V"),
    ):
        for factor in (0.999, 1.001):
            limit = f"{factor * value(result_of('feeder'), name)} {unit}"
            assert run("feeder", {f"route.{key}": limit}).passed is (factor > 1)


def test_an_overload_with_no_steady_temperature_fails_and_has_no_drop():
    result = run("feeder", {"system.load": "2000 A"})
    assert (result.passed, "voltage_drop" in result) == (False, False)
    assert "Short circuit" in result._html(None)


def test_a_stated_reactance_serves_a_steel_pipe():
    route = {"length": "1 km", "power_factor": 0.8}
    assert "route.reactance: missing" in str(refusal("pipe-type", {"route": route}))
    result = run("pipe-type", {"route": {**route, "reactance": "0.15 ohm/km"}})
    Z = complex(
        value(result, "R") * (1 + value(result, "lambda_1") + value(result, "lambda_2")), 15e-5
    )
    expected = impedance.drop(1e3 * value(result, "U"), value(result, "I"), 1000, Z, 0.8)
    assert value(result, "voltage_drop") == same(expected)


IN_ONE_DUCT = {
    "material": "PE",
    "inner_diameter": "140 mm",
    "outer_diameter": "160 mm",
    "shared": True,
}


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"route.power_factor": None}, "route.power_factor: missing"),
        ({"route.power_factor": 1.2}, "route.power_factor"),
        ({"route.length": None}, "route.length: missing"),
        ({"installation.formation": "single"}, "max_sheath_voltage: the sheath voltage is not"),
        (
            {"circuits": [{"x": "0 m"}, {"x": "0.5 m", "duct": IN_ONE_DUCT}]},
            "not covered beside other circuits",
        ),
    ],
)
def test_refusals(settings, said):
    assert said in str(refusal("feeder", settings))


def test_a_group_in_air_has_a_drop_and_hotter_screens_but_no_sheath_voltage():
    alone = {
        "installation": {"kind": "air", "formation": "trefoil", "ambient_temperature": "30 °C"}
    }
    group = alone | {
        "installation.group": {"across": 3, "gap": "80 mm", "support": "perforated_tray"}
    }
    assert "not covered beside other circuits" in str(refusal("feeder", group))
    single, grouped = (
        run("feeder", each | {"route.max_sheath_voltage": None}) for each in (alone, group)
    )
    assert "sheath_voltage" not in grouped
    assert value(grouped, "voltage_drop") > value(single, "voltage_drop")
    assert value(grouped, "I_sc_screen") < value(single, "I_sc_screen")
    assert any("each circuit on its own" in each for each in grouped.warnings)


def test_lengths_that_disagree_are_not_passed_over():
    sheath = {"route.sheath_length": "50 km", "bonding.kind": "single_point"}
    assert "sheath_length: is longer than the route" in str(refusal("feeder", sheath))
    route = {"length": "500 m", "power_factor": 0.9, "max_voltage_drop": "1 %"}
    sizing = {"route": route, "economics": {"length": "6 km", "sizes": [{"area": "240 mm2"}]}}
    assert any("a longer route is costed" in each for each in run("feeder", sizing).warnings)


@pytest.mark.parametrize(("design", "expected"), [(None, 420), ("100 A", 420), ("430 A", 430)])
def test_the_route_is_worked_at_the_highest_stated_current(design, expected):
    cycle = {"cyclic.load": ["200 A"] * 20 + ["420 A"] * 4, "system.load": design}
    steady = run("feeder", {"system.load": f"{expected} A", "bonding.kind": "single_point"})
    cycled = run("feeder", cycle | {"bonding.kind": "single_point"})
    assert value(cycled, "sheath_voltage") == same(value(steady, "sheath_voltage"))
