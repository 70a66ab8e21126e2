"""Properties that any correct rating has, whatever the case."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import run, shipped, value

IN_SOIL = [
    "trefoil",
    "flat",
    "ducts",
    "wire-screen",
    "lv-armoured",
    "submarine",
    "dc-pair",
    "pipe-type",
    "oil-filled",
]
soils, ambients = st.floats(0.4, 3), st.floats(-10, 35)
circuits = st.fixed_dictionaries(
    {
        "installation.depth": st.floats(0.5, 5).map("{} m".format),
        "installation.formation": st.sampled_from(["trefoil", "flat"]),
        "installation.spacing": st.none() | st.floats(80, 400).map("{} mm".format),
        "bonding.kind": st.sampled_from(["both_ends", "single_point", "cross_bonded"]),
        "bonding.transposed": st.booleans(),
        "method.guidance": st.sampled_from(["none", "tb880"]),
    }
)


def surroundings(soil, ambient):
    return {
        "installation.soil_resistivity": f"{soil} K.m/W",
        "installation.ambient_temperature": f"{ambient:.6f} °C",
        "system.load": None,
    }


@given(circuits, soils, ambients)
def test_the_heat_balance_closes_at_the_rated_current(circuit, soil, ambient):
    result = run("trefoil", circuit | surroundings(soil, ambient))
    I, R, W_d, sheath, T_1, T_3, T_4 = (
        value(result, n) for n in ("I", "R", "W_d", "lambda_1", "T_1", "T_3", "T_4")
    )
    dielectric_path = value(result, "T_4_d") if "T_4_d" in result else T_4
    joule = I**2 * R * (T_1 + (1 + sheath) * (T_3 + T_4))
    rise = joule + W_d * (T_1 / 2 + T_3 + dielectric_path)
    assert value(result, "theta_a") + rise == pytest.approx(90, rel=1e-9)  # the loop's promise


@given(st.sampled_from(IN_SOIL), soils, ambients, st.floats(0.01, 1), st.floats(0.1, 10))
def test_warmer_or_more_resistive_soil_lowers_the_rating(name, soil, ambient, drier, warmer):
    def rating(*conditions):
        return value(run(name, surroundings(*conditions)), "I")

    assert rating(soil + drier, ambient) < rating(soil, ambient) > rating(soil, ambient + warmer)


LENGTHS = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8, "mil": 0.0254}
TEMPERATURES = {"°C": (1, 0), "°F": (1.8, 32), "K": (1, 273.15)}
RESISTIVITIES = {"K.m/W": 1, "°C·cm/W": 0.01, "°F.ft/W": 0.3048 / 1.8}
AREAS = {"mm2": 1, "cm²": 100, "in2": 25.4**2, "kcmil": 250 * math.pi * 0.0254**2}


@given(st.data())
def test_the_units_typed_never_change_the_rating(data):
    def typed(size, units):
        unit = data.draw(st.sampled_from(list(units)))
        return f"{size / units[unit]!r} {unit}"

    def temperature(degrees):
        unit = data.draw(st.sampled_from(list(TEMPERATURES)))
        return f"{degrees * TEMPERATURES[unit][0] + TEMPERATURES[unit][1]} {unit}"

    retyped = {
        "system.voltage": typed(132, {"kV": 1, "V": 0.001}),
        "cable.max_temperature": temperature(90),
        "cable.conductor.area": typed(630, AREAS),
        "cable.conductor.diameter": typed(30.3, LENGTHS),
        "cable.layers.1.thickness": typed(15.5, LENGTHS),
        "installation.spacing": typed(75.5, LENGTHS),
        "installation.depth": typed(1000, LENGTHS),
        "installation.ambient_temperature": temperature(20),
        "installation.soil_resistivity": typed(1, RESISTIVITIES),
    }
    assert value(run("trefoil", retyped), "I") == pytest.approx(
        value(shipped("trefoil"), "I"), rel=1e-10
    )


@pytest.mark.parametrize(
    "name",
    [
        "trefoil",
        "flat",
        "ducts",
        "air",
        "trough",
        "dry-soil",
        "submarine",
        "pipe-type",
        "wires-and-foil",
        "dc-pair",
    ],
)
def test_at_its_rating_a_conductor_reaches_its_limit(name):
    rated = shipped(name)
    loaded = run(name, {"system.load": f"{value(rated, 'I') * (1 - 1e-12)} A"})
    assert value(loaded, "theta_c[load]") == pytest.approx(value(rated, "theta_max"), rel=1e-8)
    assert loaded.passed


def test_layer_temperatures_follow_from_the_heat_through_each_ring():
    result = run("trefoil", {"system.load": "700 A", "installation.spacing": "200 mm"})
    inner_heat = value(result, "W_c[load]") + value(result, "W_d") / 2
    expected = [value(result, "theta_c[load]")]
    for resistivity, inside, outside in [
        (2.5, 30.3, 33.3),
        (3.5, 33.3, 64.3),
        (2.5, 64.3, 66.9),
        (0, 66.9, 68.5),
    ]:
        expected.append(
            expected[-1] - inner_heat * resistivity / (2 * math.pi) * math.log(outside / inside)
        )
    assert [value(result, f"theta_layer[{n},load]") for n in range(1, 6)] == pytest.approx(
        expected, rel=1e-9
    )


def test_a_distant_circuit_has_no_effect():
    far = run("trefoil", {"circuits": [{"x": "0 m"}, {"x": "100 km"}]})
    assert value(far, "I") == pytest.approx(value(shipped("trefoil"), "I"), rel=1e-8)


def test_a_neighbour_stated_at_the_common_rating_leaves_that_rating():
    guided = {"method.guidance": "tb880"}
    together = value(run("trefoil", guided | {"circuits": [{"x": "0 m"}, {"x": "0.4 m"}]}), "I")
    stated = run(
        "trefoil", guided | {"circuits": [{"x": "0 m"}, {"x": "0.4 m", "load": f"{together} A"}]}
    )
    assert value(stated, "I") == pytest.approx(together, rel=1e-8)


@pytest.mark.parametrize("guidance", ["none", "tb880"])
def test_in_a_bank_a_slight_change_has_a_slight_effect_and_a_neighbour_never_helps(guidance):
    """With both ends bonded, the cables of one circuit have very unequal losses."""
    bonded = {"bonding": {"kind": "both_ends"}, "method.guidance": guidance, "system.load": None}

    def rating(changes):
        return value(run("duct-bank", bonded | changes), "I")

    # Circuits at two depths differ a little in loss, which counts only once they are unlike.
    assert rating({"circuits.0.spacing": "250.1 mm"}) == pytest.approx(rating({}), rel=2e-3)
    if guidance == "tb880":  # without it, a lone circuit is rated by its middle cable
        alone = rating({"circuits": None, "installation.depth": "1.5 m"})
        assert rating({"circuits.0.load": "1 A"}) < alone
