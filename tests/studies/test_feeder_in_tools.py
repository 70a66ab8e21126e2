"""The results of [short_circuit] and [route] reach every tool, as the run gives them."""

import csv

import pytest
from click.testing import CliRunner

from tests.cases import case_of
from tests.support import EXAMPLES, run, shipped, value
from tests.tools.sweep.agreement import assert_agreement
from tests.tools.workbook.recalculation import edited, recalculated
from tracecalc.cli.main import main

FEEDER = EXAMPLES["feeder"]
RESULTS = {"I_sc": "A", "I_sc_screen": "A", "voltage_drop": "V", "sheath_voltage": "V"}


def command(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def test_a_sweep_through_failures_and_refusals():
    vary = {
        "short_circuit.duration": ["0.5 s", "4 s", "6 s", "0.5 s", "0.5 s"],
        "route.length": ["1 km", "1 km", "1 km", "9 km", "1 km"],
        "system.load": ["280 A", "280 A", "280 A", "280 A", "2000 A"],
    }
    verdicts = [each and each.passed for each in assert_agreement(FEEDER, vary)]
    assert verdicts == [True, False, None, False, False]


@pytest.mark.exhaustive
def test_a_sweep_of_the_choice_of_size():
    case, settings = case_of("checks-sizes")
    results = assert_agreement(
        case, {"route.max_voltage_drop": ["2 %", "0.5 %", "0.1 %"]}, settings
    )
    assert [value(each, "S_smallest") for each in results[:2]] == [185, 300]


def test_a_schedule(tmp_path):
    (tmp_path / "s.csv").write_text("Name,Route length (m)\nA,1200\nB,9000\n")
    command("batch", FEEDER, tmp_path / "s.csv", "-o", tmp_path / "rows.csv", "--jobs", 1)
    first, second = csv.DictReader((tmp_path / "rows.csv").read_text("utf-8-sig").splitlines())
    for name, unit in RESULTS.items():
        assert float(first[f"{name} ({unit})"]) == pytest.approx(value(shipped("feeder"), name))
    assert (first["Verdict"], second["Verdict"]) == ("PASS", "FAIL")


@pytest.mark.parametrize("name", RESULTS)
def test_a_hand_calculation(name, tmp_path):
    for factor, code in ((1, 0), (1.1, 1)):
        typed = factor * value(shipped("feeder"), name)
        (tmp_path / "hand.csv").write_text(
            f"quantity,value,unit\n{name},{typed:.4g},{RESULTS[name]}\n"
        )
        assert command("check", FEEDER, tmp_path / "hand.csv").exit_code == code


@pytest.mark.exhaustive
def test_a_workbook(tmp_path):
    shipped("feeder").write(tmp_path / "book.xlsx")
    book, lengths = (tmp_path / "book.xlsx").read_bytes(), (2000, 9000)
    sheets = recalculated({n: edited(book, {"route.length": n}) for n in lengths}, tmp_path)
    longer = run("feeder", {"route.length": "2 km"})
    for name in RESULTS:
        step = longer._outcome.trace.name(longer._named[name])
        assert sheets[2000][step][2] == pytest.approx(value(longer, name))
    assert [sheets[n][3][4] for n in lengths] == ["PASS", "FAIL"]
