"""Flat circuits bonded at both ends, against an oracle that gives each cable its own heat."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import tracecalc
from tests.reference.flat_circuit import (
    Bank,
    Cable,
    Circuit,
    Conductor,
    Duct,
    Layer,
    Sheath,
    ground_resistances,
    rating,
)
from tests.support import few

LOWEST, HIGHEST = 0.98, 1.007  # of the oracle's rating: to err low is safe


def xlpe(conductor, insulation, sheath, oversheath, **others):
    layers = Layer(1.5, 2.5), Layer(insulation, 3.5), Layer(1.3, 2.5)
    return Cable(conductor, *layers, sheath, Layer(oversheath, 3.5), **others)


# Stranded conductors: the standard adds an eddy loss to a Milliken one, and the oracle has none.
COPPER_240, COPPER_630 = Conductor(18.4, 75.4e-6), Conductor(30.3, 28.3e-6)
COPPER_1000, ALUMINIUM_400 = Conductor(39, 17.6e-6), Conductor(23.5, 77.8e-6, "aluminium", k_p=0.8)
THIN_ALUMINIUM = xlpe(COPPER_630, 15.5, Sheath("aluminium", 0.8), 3.5)
CABLES = [
    (xlpe(COPPER_240, 8, Sheath("copper", 0.9, 56, 240), 2.4, tan_delta=0.004), 33e3),
    (xlpe(ALUMINIUM_400, 8, Sheath("lead", 1.8), 2.5, tan_delta=0.004), 33e3),
    (xlpe(ALUMINIUM_400, 10, Sheath("copper", 1.4, 62, 450), 3), 66e3),
    (THIN_ALUMINIUM, 132e3),
    (xlpe(COPPER_630, 16, Sheath("lead", 2.6), 4), 132e3),
    (xlpe(COPPER_1000, 22, Sheath("copper", 1.8, 72, 700), 4.5), 220e3),
    (xlpe(COPPER_1000, 27, Sheath("lead", 3.5), 5), 400e3),
    (xlpe(COPPER_1000, 27, Sheath("aluminium", 1.5), 5), 400e3),
]


def mm(length):
    return f"{length:.6f} mm"


def resistivity(rho):
    return f"{rho:.6f} K.m/W"


def cable_of(cable):
    def layer(role, of):
        rho = resistivity(of.resistivity)
        return {"role": role, "thickness": mm(of.thickness), "thermal_resistivity": rho}

    conductor, sheath = cable.conductor, cable.sheath
    metal = {"role": "sheath", "thickness": mm(sheath.thickness)}
    if sheath.wires:
        wires = {"wire_diameter": mm(sheath.thickness), "lay_length": mm(sheath.lay_length)}
        metal = {"role": "wire_screen", "wires": sheath.wires, **wires}
    dielectric = {"permittivity": cable.permittivity, "tan_delta": cable.tan_delta}
    return {
        "max_temperature": f"{cable.max_temperature} °C",
        "conductor": {
            "material": conductor.metal,
            "diameter": mm(conductor.diameter),
            "resistance": f"{conductor.resistance} ohm/m",
        },
        "layers": [
            layer("conductor_screen", cable.conductor_screen),
            layer("insulation", cable.insulation) | {"material": "XLPE", **dielectric},
            layer("insulation_screen", cable.insulation_screen),
            metal | {"material": sheath.metal},
            layer("oversheath", cable.oversheath),
        ],
    }


def case_of(circuit):
    installation = {
        "kind": "ducts" if circuit.duct else "buried",
        "formation": "flat",
        "spacing": mm(circuit.spacing),
        "depth": mm(circuit.depth),
        "soil_resistivity": resistivity(circuit.soil_resistivity),
        "ambient_temperature": f"{circuit.ambient} °C",
    }
    if duct := circuit.duct:
        sizes = {key: mm(getattr(duct, key)) for key in ("inner_diameter", "outer_diameter")}
        installation["duct"] = {"material": "PE", **sizes}
    if bank := circuit.bank:
        sizes = {key: mm(getattr(bank, key)) for key in ("width", "height", "depth")}
        installation["bank"] = {"thermal_resistivity": resistivity(bank.resistivity), **sizes}
    return {
        "system": {"voltage": f"{circuit.voltage} V", "frequency": f"{circuit.frequency} Hz"},
        "cable": cable_of(circuit.cable),
        "installation": installation,
        "bonding": {"kind": "both_ends"},
        "method": {"field_check": False} if circuit.bank else {},  # it is the formula's test
    }


@st.composite
def circuits(draw, in_ducts, bank_kind):
    cable, voltage = draw(st.sampled_from(CABLES))
    diameter, duct = cable.diameters[-1], None
    if in_ducts:
        bore = diameter * draw(st.floats(1.3, 2))
        duct = Duct(bore, diameter := bore * 1.14)
    spacing = diameter * draw(st.just(1.002) | st.floats(1.002, 1.5) | st.floats(1.5, 5))
    depth = draw(st.floats(700, 3000))
    soil = draw(st.floats(*{"none": (0.5, 3), "good": (1.2, 3), "resistive": (0.5, 1)}[bank_kind]))
    bank = None
    if bank_kind != "none":
        width = 2 * spacing + diameter + draw(st.floats(50, 600))
        height = max(width / draw(st.floats(0.8, 2.95)), diameter + 50)
        rho = draw(st.floats(0.5, 1.1) if bank_kind == "good" else st.floats(1.05, 1.5))
        bank = Bank(width, height, depth, rho)
        assume(depth > 1.1 * max(height / 2, bank.radius))
    ambient, frequency = draw(st.integers(5, 30)), draw(st.sampled_from([50, 60]))
    circuit = Circuit(cable, voltage, spacing, depth, soil, ambient, frequency, duct, bank)
    assume(ground_resistances(circuit).min() > 0)  # or the formula has one cable cool another
    return circuit


def assert_agreement(circuit):
    found = tracecalc.run(case_of(circuit))["I"].m_as("A")
    assert LOWEST <= found / rating(circuit) <= HIGHEST


@pytest.mark.parametrize("bank_kind", ["none", "good", "resistive"])
@pytest.mark.parametrize("in_ducts", [False, True], ids=["direct", "ducts"])
@few(8)
@given(data=st.data())
def test_the_rating_is_that_of_the_hottest_cable(in_ducts, bank_kind, data):
    assert_agreement(data.draw(circuits(in_ducts, bank_kind)))


@pytest.mark.parametrize(
    ("spacing", "soil", "duct", "bank", "amperes"),
    [
        pytest.param(150, 2.5, None, Bank(900, 600, 1000, 0.8), 556.3, id="backfill"),
        pytest.param(250, 0.5, Duct(140, 160), Bank(900, 400, 1000, 1.2), 692.0, id="resistive"),
        pytest.param(200, 1.0, Duct(140, 160), None, 621.4, id="ducts"),
        pytest.param(160.5, 1.0, Duct(140, 160), None, 638.0, id="ducts-all-but-touching"),
    ],
)
def test_circuits_whose_lagging_cable_is_the_hottest(spacing, soil, duct, bank, amperes):
    circuit = Circuit(THIN_ALUMINIUM, 132e3, spacing, 1000, soil, duct=duct, bank=bank)
    assert math.isclose(rating(circuit), amperes, abs_tol=0.05)
    assert_agreement(circuit)
