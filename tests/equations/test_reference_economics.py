"""Compare the lifetime costs with the separate calculation in tests/reference/economics.py."""

from dataclasses import replace
from math import pi, sqrt
from statistics import linear_regression

import pytest

import tracecalc
from tests.reference import economics as reference
from tests.reference.economics import Size, Terms
from tests.reference.inputs import plain
from tests.support import example, value

# As for the steady state: tracecalc's loops stop at 1e-9, which can leave ten times that to go.
TOLERANCE = {"rel": 2e-8}
TERMS = Terms(
    life=35,
    loss_hours=3100,
    energy_price=85e-6,
    discount=0.045,
    demand_charge=0.012,
    load_growth=0.007,
    price_growth=0.015,
    factor_growth=0.004,
)
ROUTE = [(14000, 430), (9000, 260)]


def keys_of(terms, route):
    return {
        "life": f"{terms.life} years",
        "loss_time": f"{terms.loss_hours} h/year",
        "energy_price": f"{terms.energy_price} EUR/Wh",
        "demand_charge": f"{terms.demand_charge} EUR/W/year",
        "discount_rate": f"{100 * terms.discount} %",
        "load_growth": f"{100 * terms.load_growth} %",
        "energy_price_growth": f"{100 * terms.price_growth} %",
        "loss_factor_growth": f"{100 * terms.factor_growth} %",
        "energised_time": f"{terms.energised_hours} h/year",
        "charging": {1: "one_end", 2: "both_ends"}[terms.fed_ends],
        "earthed_sections": terms.earthed_sections,
        "sections": [{"length": f"{L} m", "load": f"{I} A"} for L, I in route],
    }


def check_costs(result, terms, sizes, route):
    for area, expected in reference.costs(terms, sizes, route).items():
        found = [value(result, f"CT_each[{area:g},{tag}]") for tag in ("s1", "s2")]
        assert found == pytest.approx(expected, **TOLERANCE)
    each, single = reference.best_sizes(terms, sizes, route)
    assert [value(result, f"S_best[{tag}]") for tag in ("s1", "s2")] == each
    assert value(result, "S_single") == single
    chosen = [next(size for size in sizes if size.area == area) for area in each]
    parts = [(size, L, I) for size, (L, I) in zip(chosen, route, strict=True)]
    whole = sum(L for L, _ in route)
    expected = {
        "CT": sum(reference.section_cost(terms, *part, whole) for part in parts),
        "CV": sum(reference.voltage_cost(terms, size, whole) * L for size, L, _ in parts),
        "energy": sum(terms.watt_hours(I, size.R * L) for size, L, I in parts) / 1e6,
    }
    assert {name: value(result, name) for name in expected} == pytest.approx(expected, **TOLERANCE)


CHARGING = [
    ({}, 0),
    ({}, 2e-4),
    ({"fed_ends": 2, "earthed_sections": 6, "energised_hours": 8000}, 2e-4),
    ({"price_growth": 0.045, "conductors": 6}, 2e-4),  # r_v = 1
]


def with_capacitances(changes, R_s):
    """tracecalc's result, and the reference's terms and sizes."""
    terms, U_0 = replace(TERMS, **changes), 220e3 / sqrt(3)
    sizes, listed = [], []
    for area, price, rating, R, C in [
        (400, 600, 620, 5.3e-5, 1.3e-10),
        (630, 690, 800, 3.4e-5, 1.6e-10),
        (1000, 860, 990, 2.3e-5, 1.9e-10),
    ]:
        I_c = 2 * pi * 60 * C * U_0
        sizes.append(Size(area, price, rating, R, 1, I_c, I_c * U_0 * 0.002, R_s))
        listed.append(
            {
                "area": f"{area} mm2",
                "cost": f"{price} EUR/m",
                "rating": f"{rating} A",
                "resistance": f"{R} ohm/m",
                "capacitance": f"{C} F/m",
                **({"screen_resistance": f"{R_s} ohm/m"} if R_s else {}),
            }
        )
    own = {"sizes": listed, "tan_delta": 0.002, "circuits": terms.conductors // 3}
    result = tracecalc.run(
        {
            "format": 1,
            "system": {"voltage": "220 kV", "frequency": "60 Hz"},
            "economics": keys_of(terms, ROUTE) | own,
        }
    )
    return result, terms, sizes


@pytest.mark.parametrize(("changes", "R_s"), CHARGING)
def test_charging_and_dielectric_losses(changes, R_s):
    check_costs(*with_capacitances(changes, R_s), ROUTE)


def from_geometry(name, terms, **keys):
    """tracecalc's result, and the reference's sizes."""
    case = example(name)
    for section in ("economics", "cyclic", "note"):
        case.pop(section, None)
    case["system"].pop("load", None)
    insulation = next(layer for layer in case["cable"]["layers"] if layer["role"] == "insulation")
    insulation.update(permittivity=2.4, tan_delta=0.0015)
    offered = [(300, 20.6, 266), (500, 26.6, 345), (800, 34.0, 470)]
    sizes = [
        reference.rated_size(reference.with_conductor(plain(case), S, d), price, M=1.1)
        for S, d, price in offered
    ]
    listed = [
        {"area": f"{S} mm2", "diameter": f"{d} mm", "cost": f"{price} EUR/m"}
        for S, d, price in offered
    ]
    case["economics"] = keys_of(terms, ROUTE) | {"sizes": listed, "cyclic_factor": 1.1} | keys
    return tracecalc.run(case), sizes


@pytest.mark.parametrize(
    ("name", "circuits"),
    [("economic-size", 1), ("trefoil", 1), ("flat", 1), ("air", 1), ("duct-bank", 2)],
)
def test_from_geometry_to_lifetime_cost(name, circuits):
    terms = replace(TERMS, conductors=3 * circuits, earthed_sections=3)
    result, sizes = from_geometry(name, terms)
    for size in sizes:
        found = [value(result, f"{symbol}[{size.area}]") for symbol in ("I_z", "R_L", "W_d")]
        assert found == pytest.approx([size.rating, size.R, size.W_d], **TOLERANCE)
    check_costs(result, terms, sizes, ROUTE)
    line = linear_regression([size.area for size in sizes], [size.price for size in sizes])
    assert (value(result, "A_s"), value(result, "A_L")) == pytest.approx(line, **TOLERANCE)


def test_refined_temperatures_of_variants():
    result, sizes = from_geometry("economic-size", TERMS, mean_temperature="refined")
    simple = 20 + (90 - 20) / 3
    for size in sizes:
        for tag, (length, load) in zip(("s1", "s2"), ROUTE, strict=True):
            theta = reference.refined_temperature(
                TERMS, load, size.rating * size.M, "copper", 20, 90
            )
            ohms = size.R * (234.5 + theta) / (234.5 + simple) * length
            found = [value(result, f"{s}[{size.area},{tag}]") for s in ("theta_refined", "CJ_each")]
            assert found == pytest.approx([theta, TERMS.joule_cost(load, ohms)], **TOLERANCE)

    # B.3: the limit between two sizes, with their temperatures at the first estimate of it.
    small, large = sizes[:2]
    first = sqrt((large.price - small.price) / TERMS.joule_cost(1, small.R - large.R))
    heated = [
        size.R
        * (234.5 + reference.refined_temperature(TERMS, first, size.rating * 1.1, "copper", 20, 90))
        / (234.5 + simple)
        for size in (small, large)
    ]
    second = sqrt((large.price - small.price) / TERMS.joule_cost(1, heated[0] - heated[1]))
    found = [value(result, f"{name}[300]") for name in ("I_upper", "I_upper_refined")]
    assert found == pytest.approx([first, second], **TOLERANCE)
