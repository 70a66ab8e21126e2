"""Page 1's table of checks. The trefoil example is rated 821.776 A (CIGRE TB 880, case 0-1)."""

import re

import pytest

from tests.support import html_of, run
from tracecalc.studies.wording import Wording

OVERLOAD = {"emergency.preload": "500 A", "emergency.duration": "1 h"}


def rows(settings, decimal="."):
    checks = Wording(run("trefoil", settings)._outcome, decimal).checks()
    return [(each.demand, each.capacity, each.margin, each.passed) for each in checks]


@pytest.mark.parametrize(
    ("load", "row"),
    [
        ("700 A", ("700 A", "821 A", "121 A (14 %)", True)),
        ("700.5 A", ("700.5 A", "821.7 A", "121.2 A (14 %)", True)),
        ("821.775 A", ("821.775 A", "821.776 A", "0.001 A (0 %)", True)),
        ("821.78 A", ("821.78 A", "821.77 A", "−0.01 A (−1 %)", False)),
        ("900 A", ("900 A", "821 A", "−79 A (−10 %)", False)),
    ],
)
def test_a_row_is_true_from_its_digits_and_rounded_to_the_safe_side(load, row):
    assert rows({"system.load": load}) == [row]


def test_a_row_follows_the_decimal_sign():
    assert rows({"system.load": "700.5 A"}, ",")[0][:2] == ("700,5 A", "821,7 A")


def test_a_margin_of_temperature_is_in_kelvin():
    history = {
        "transient.current": "500 A",
        "transient.times": ["1 h"],
        "transient.max_temperature": "90 °C",
    }
    ((demand, capacity, margin, _),) = rows(history)
    assert capacity == "90.0 °C"
    assert margin == f"{90 - float(demand.split()[0]):.1f} K"


def test_two_checks_make_one_table_in_the_note_the_terminal_and_the_json():
    result = run("trefoil", {"system.load": "700 A", "emergency.current": "9000 A", **OVERLOAD})
    (table,) = re.findall(r'<table class="checks">.*?</table>', result._html(None), re.DOTALL)
    assert re.findall("PASS|FAIL", table) == ["PASS", "FAIL"]
    assert re.search(r"Overload for 1 h +9000 A .* FAIL", str(result))
    checks = result.to_dict()["checks"]
    assert [(each["demand"], each["passed"]) for each in checks] == [(700, True), (9000, False)]
    assert checks[0]["capacity"] == pytest.approx(821.776, abs=0.001)


def test_a_note_with_nothing_to_compare_has_no_table():
    assert '<table class="checks">' not in html_of("trefoil")
