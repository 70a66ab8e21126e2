"""The worked examples of IEC 60287-3-2:2012, Annexes A and B.

A figure is a pair: what the standard prints, and the tolerance. The tables are in
iec60287_3_2.toml, which gives the reason for the tolerances.
"""

import tomllib
from functools import cache
from pathlib import Path

import pytest

import tracecalc
from tests.support import run, shipped, value

TABLES = tomllib.loads(Path(__file__).with_name("iec60287_3_2.toml").read_text(encoding="utf-8"))
SECTIONS = [f"s{number}" for number in range(1, 11)]
ALUMINIUM = {
    "economics.conductor_material": "aluminium",
    "economics.max_temperature": "80 °C",
    "economics.ambient_temperature": "20 °C",
    "economics.cost_per_area": "0.1133 cu/m/mm2",
}
# Tables A.9 and A.10: area, resistance at 40 °C, installed cost and rating.
EXAMPLE_2 = [
    (240, 0.0824, 511.9, 580),
    (300, 0.0661, 554.0, 655),
    (400, 0.0523, 601.7, 747),
    (500, 0.0416, 640.5, 849),
    (630, 0.0332, 668.3, 967),
]
# Table B.1, whose resistances are at 20 °C.
ANNEX_B = [(185, 0.1675, 45.96, 328), (240, 0.1296, 52.20, 382), (300, 0.1053, 58.99, 429)]


def printed(figure, tolerance):
    return pytest.approx(figure, abs=tolerance, rel=0)


def all_printed(figures):
    return [printed(*each) for each in figures]


def sizes(rows, resistance="resistance"):
    return [
        {"area": f"{S} mm2", resistance: f"{R} ohm/km", "cost": f"{cost} cu/m", "rating": f"{I} A"}
        for S, R, cost, I in rows
    ]


def by_section(name, *tags):
    result = shipped("price-list")
    return [value(result, f"{name}[{','.join((*tags, each))}]") for each in SECTIONS]


@cache
def example_2(years=20, offered=(240, 300, 400, 500)):
    economics = {
        "life": f"{years} years",
        "loss_time": "1740 h/year",
        "energy_price": "72e-6 cu/Wh",
        "demand_charge": "0.004 cu/W/year",
        "load_growth": "0.1 %",
        "energy_price_growth": "5 %",
        "discount_rate": "4 %",
        "cyclic_factor": 1.2,
        "length": "5 km",
        "sizes": sizes(row for row in EXAMPLE_2 if row[0] in offered),
    }
    return tracecalc.run({"format": 1, "system": {"load": "700 A"}, "economics": economics})


def check(result, figures):
    found = {name: value(result, name) for name in figures}
    assert found == {name: printed(*figure) for name, figure in figures.items()}


def test_example_1_auxiliary_quantities_and_summary():
    figures = {
        "r_value": (0.98117, 5e-6),
        "Q_value": (23.081, 5e-4),
        "F_value": (9.2341, 5e-5),
        "growth": (1.1556, 5e-5),
        "saving_share": (47, 0.5),
        "S_single": (185, 0),
        "CT_single": (312165, 1.2),
        "CT_each[300,s1]": (42969, 0.5),
        "CT_below": (312843, 0.5),
        "CT_above": (312165, 0.93),
    }
    check(shipped("price-list"), figures)


def test_table_a1_economic_ranges():
    result, table = shipped("price-list"), TABLES["A1"]
    upper = [value(result, f"I_upper[{size}]") for size in table["sizes"]]
    assert upper == all_printed(table["upper"])
    assert [value(result, f"I_lower[{size}]") for size in [*table["sizes"][1:], 400]] == upper


def test_table_a4_economic_size_of_each_section():
    table = TABLES["A4"]
    assert by_section("S_best") == table["sizes"]
    assert by_section("CI_best") == pytest.approx(table["CI"])
    assert by_section("CJ_best") == all_printed(table["CJ"])
    assert by_section("CT_best") == all_printed(table["CT"])
    totals = {"CI": (table["CI_total"], 0.5), "CJ": table["CJ_total"], "CT": table["CT_total"]}
    check(shipped("price-list"), totals)


def test_table_a5_smallest_adequate_sizes():
    result, table = shipped("price-list"), TABLES["A5"]
    assert by_section("S_thermal") == table["sizes"]
    assert by_section("I_last") == all_printed(table["I_last"])
    assert by_section("CT_small") == all_printed(table["CT"])
    required = [use * 103 for use in by_section("use", "25")]  # 25 mm² is rated at 103 A
    assert required == all_printed(table["I_required"])
    assert value(result, "CT_thermal") == printed(*table["CT_total"])


@pytest.mark.parametrize("name", ["A6", "A7", "A8"])
def test_tables_a6_to_a8_one_size_throughout(name):
    table = TABLES[name]
    size = str(table["sizes"][0])
    assert by_section("CI_each", size) == pytest.approx(table["CI"])
    assert by_section("CJ_each", size) == all_printed(table["CJ"])
    assert by_section("CT_each", size) == all_printed(table["CT"])
    assert value(shipped("price-list"), f"CT_route[{size}]") == printed(*table["CT_total"])


@pytest.mark.parametrize(
    ("B", "figures"),
    [
        (1.023, {"S_ec_section[s1]": (264, 0.5), "S_ec": (164, 0.5), "theta_life": (40, 0.5)}),
        (1.057, {"S_ec_section[s1]": (269, 0.5)}),
    ],
)
def test_example_1_economic_size(B, figures):
    check(run("price-list", {**ALUMINIUM, "economics.loss_ratio": B}), figures)


def test_table_a11_total_costs():
    result, table = example_2(), TABLES["A11"]
    for symbol in ("CJ", "CT"):
        found = [value(result, f"{symbol}_each[{size}]") for size in table["sizes"]]
        assert found == all_printed(table[symbol])
    figures = {
        "I_last": (713, 0.5),
        "S_thermal": (300, 0),
        "S_best": (500, 0),
        "r_value": (1.012, 5e-4),
        "Q_value": (22.37, 5e-3),
        "r_energy": (1.002, 5e-4),
        "Q_energy": (20.38, 5e-3),
    }
    check(result, figures)


@pytest.mark.parametrize(("row", "years"), list(enumerate(TABLES["A12"]["years"])))
def test_tables_a12_and_a13_against_the_life(row, years):
    result = example_2(years)
    assert value(result, "F_value") == printed(*TABLES["A12"]["F"][row])
    for size in ("300", "400", "500"):
        assert value(result, f"CT_route[{size}]") / 1000 == printed(*TABLES["A12"][size][row])
        lost = example_2(years, (int(size),))["energy"].m_as("MWh")  # that of the chosen size
        assert lost == printed(*TABLES["A13"][size][row])


def test_the_size_that_example_2_leaves_out_is_cheaper_still():
    # Not printed: (11) by hand, 668.3 * 5000 + 700² * 0.0332e-3 * 5000 * 8.3434214.
    check(example_2(offered=(240, 300, 400, 500, 630)), {"S_best": (630, 0), "CT": (4020154, 0.5)})


def annex_b():
    return run(
        "price-list",
        {
            **ALUMINIUM,
            "economics.loss_ratio": 1.057,
            "economics.mean_temperature": "refined",
            "economics.sizes": sizes(ANNEX_B, "cold_resistance"),
            "economics.sections": [{"length": "500 m", "load": f"{I} A"} for I in (160, 168)],
        },
    )


def test_annex_b_refined_temperature():
    figures = {
        "I_z_peak[185]": (364, 0.5),
        "I_z_peak[240]": (424, 0.5),
        "I_z_peak[300]": (476, 0.5),
        "g_load": (1.3355, 5e-5),
        "gamma_load[240,s1]": (0.02774, 5e-6),
        "gamma_load[240,s2]": (0.03058, 5e-6),
        "gamma_load[300,s2]": (0.02427, 2.5e-5),  # worked from 476 A, not 476.19 A
        "R_section[240,s1]": (0.1339e-3, 5e-8),
        "R_section[240,s2]": (0.1344e-3, 5e-8),
        "R_section[300,s2]": (0.1084e-3, 5e-8),
        "I_upper_refined[240]": (168, 0.5),
        "CJ_each[240,s1]": (15827, 5.5),  # worked from 0.1339 ohm/km
        "CT_each[240,s1]": (41927, 5.5),
        "resistance_factor[240,s1]": (1.0335, 5e-5),
        "theta_refined[240,s1]": (28.3, 0.05),
        "S_ec_section[s1]": (263, 0.5),
    }
    check(annex_b(), figures)
