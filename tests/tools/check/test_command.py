"""`tracecalc check` as it is typed."""

import json
import re
from pathlib import Path

import openpyxl
import pypdf
import pytest
from click.testing import CliRunner

from tests.support import EXAMPLES
from tracecalc.cli.main import main

# The factor 1.6 of a touching trefoil is left out of T_3, and the rating is worked from that.
HAND = """quantity,value,unit
R_dc,0.03609,ohm/km
y_s,0.0601,
y_p,0.0351,
R,0.03952,ohm/km
W_d,0.385,W/m
lambda_1,0.294,
T_1,0.420,K.m/W
T_3,0.0542,K.m/W
T_4,1.595,K.m/W
I,828.5,A
"""


@pytest.fixture
def hand(tmp_path):
    (tmp_path / "hand.csv").write_text(HAND)
    return tmp_path / "hand.csv"


def check(*arguments):
    typed = ["check", *map(str, (EXAMPLES["trefoil"], *arguments))]
    return CliRunner().invoke(main, typed, catch_exceptions=False)


def test_the_cause_differs_and_its_consequence_is_carried(hand):
    result = check(hand, "--json")
    lines = {line["name"]: line for line in json.loads(result.stdout)["lines"]}
    unsound = {name: line["verdict"] for name, line in lines.items() if line["verdict"] != "agrees"}
    assert (result.exit_code, len(lines)) == (1, 10)
    assert unsound == {"T_3": "differs", "I": "carried"}
    # The hand calculation's own rating, which was worked from values of three figures.
    assert lines["T_3"]["effect"]["hand"] == pytest.approx(828.5, abs=0.2)


def test_a_line_that_differs_is_shown_worked(hand):
    shown = check(hand).stdout
    for words in ("T_3 = 1.6*T_L[5]", "= 1.6*0.05420", "+0.82 %", "the factor 1.6 omitted"):
        assert words in shown


def test_settings_reach_the_case(hand):
    assert check(hand, "--set", "given.T_3=0.0542 K.m/W").exit_code == 0


def test_the_comparison_is_written_as_a_note(hand, tmp_path):
    page, pdf = tmp_path / "check.html", tmp_path / "check.pdf"
    assert check(hand, "-o", page, "-o", pdf, "--set", "note.title=<b>Ours</b>").exit_code == 1
    assert "&lt;b&gt;Ours" in page.read_text(encoding="utf-8")
    printed = " ".join(pypdf.PdfReader(pdf).pages[0].extract_text().split())
    for words in ("<b>Ours</b>", "8 agree, 1 is carried and 1 differs", "the factor 1.6 omitted"):
        assert words in printed


def test_a_template_is_blank_and_reads_back_partly_filled(tmp_path):
    path = tmp_path / "blank.xlsx"
    assert check(path, "--template").exit_code == 0
    assert "no values to check" in check(path).stderr
    book = openpyxl.load_workbook(path)
    for name, value, *_ in book.active.iter_rows(min_row=2):
        value.value = {"T_1": "0.420", "I": 850}.get(name.value)
    book.save(path)
    lines = json.loads(check(path, "--json").stdout)["lines"]
    assert {line["name"]: line["verdict"] for line in lines} == {"T_1": "agrees", "I": "differs"}


def test_the_hand_calculation_is_never_overwritten(hand):
    for arguments in (["--template"], ["-o", hand]):
        assert check(hand, *arguments).exit_code == 2
    assert hand.read_text() == HAND


def test_a_missing_file_is_refused(tmp_path):
    result = check(tmp_path / "none.csv")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "none.csv: cannot be read" in result.stderr


def test_the_manual_shows_what_is_printed(hand):
    manual = (Path(__file__).parents[3] / "docs/checking.md").read_text(encoding="utf-8")
    typed, printed = re.findall(r"```(?:csv|text)\n(.*?)```", manual, re.DOTALL)
    hand.write_text(typed, encoding="utf-8")
    assert check(hand).stdout == printed
