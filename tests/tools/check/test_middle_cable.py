"""A hand calculation that rates a flat circuit by its middle cable, as the standard does."""

import math

import pytest

from tests.cases import result_of
from tests.support import value
from tracecalc.tools.check.comparison import Checker

CASE = "flat-ducts"


def by_the_standard():
    """IEC 60287-1-1, 2.3.3, and the T4 for unequal sheath losses, from the cable's own data."""
    result = result_of(CASE)
    W_d, T_1, T_3, R_s0, P, Q, wall, R = (
        value(result, name) for name in ("W_d", "T_1", "T_3", "R_m0[4]", "P", "Q", "T_4_wall", "R")
    )
    own, neighbours = math.acosh(2400 / 140) / (2 * math.pi), math.log(1 + 9.6**2) / (2 * math.pi)
    sheath, air = 80, 70
    for _ in range(30):
        R_s = R_s0 * (1 + 0.00403 * (sheath - 20))
        middle = R_s / R * Q**2 / (R_s**2 + Q**2)
        outer = R_s / R * (0.75 * P**2 / (R_s**2 + P**2) + 0.25 * Q**2 / (R_s**2 + Q**2))
        gap = 1.87 / (1 + 0.1 * (0.312 + 0.0037 * air) * 75.5)
        T_4d = gap + wall + own + neighbours
        T_4 = gap + wall + own + neighbours * (1 + outer) / (1 + middle)
        W_c = (75 - W_d * (T_1 / 2 + T_3 + T_4d)) / (T_1 + (1 + middle) * (T_3 + T_4))
        sheath = 90 - (W_c + W_d / 2) * T_1
        air = sheath - (W_c * (1 + middle) + W_d) * (T_3 + gap / 2)
    return {"lambda_1": (middle, ""), "T_4": (T_4, "K.m/W"), "I": (math.sqrt(W_c / R), "A")}


def checked(lines, folder):
    path = folder / "hand.csv"
    path.write_text("\n".join(f"{name},{size:.4g},{unit}" for name, (size, unit) in lines.items()))
    return Checker(result_of(CASE)._outcome).compare(path)


def test_its_figure_is_printed_beside_ours():
    assert value(result_of(CASE), "I_middle") == pytest.approx(by_the_standard()["I"][0], rel=1e-9)


@pytest.mark.parametrize("rating", ["I", pytest.param("I_R", marks=pytest.mark.exhaustive)])
def test_it_is_recognised_and_both_ratings_are_given(rating, tmp_path):
    lines = by_the_standard()
    lines[rating] = lines.pop("I")
    comparison = checked(lines, tmp_path)
    record = comparison.record()
    assert {line["verdict"] for line in record["lines"]} == {"agrees"}
    assert record["middle_cable"]["I_R"] == value(result_of(CASE), "I")
    for shown in (comparison.text(), comparison.html()):
        assert "rule of the middle cable" in shown
        assert f"{lines[rating][0]:.1f} A, which overheats cable c" in shown


def test_a_slip_in_it_is_still_found(tmp_path):
    lines = by_the_standard() | {"T_3": (0.542, "K.m/W")}
    comparison = checked(lines, tmp_path)
    assert "T_3" in [each.line.quantity.name for each in comparison.differing]
    assert "middle_cable" in comparison.record()


def test_a_calculation_of_the_hottest_cable_is_not_taken_for_it(tmp_path):
    lines = {name: (value(result_of(CASE), name), u) for name, (_, u) in by_the_standard().items()}
    comparison = checked(lines, tmp_path)
    assert not comparison.differing
    assert "middle_cable" not in comparison.record()
