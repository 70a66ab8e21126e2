import csv
import math
import tempfile

import numpy as np
import openpyxl
import pytest

from tracecalc.errors import OutputError
from tracecalc.note import spreadsheets
from tracecalc.note.spreadsheets import check_table, write_table

FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", " =A1"]


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_a_csv_keeps_every_digit_and_leaves_nan_empty(tmp_path):
    path = tmp_path / "t.CSV"
    rows = [(-1.5, 1 / 3, 'a, "b"'), (math.nan, np.float64(2.5), None), (3, np.nan, "x\ny")]
    write_table(path, ["θ (°C)", "b", "c"], iter(rows))
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    assert csv_rows(path) == [
        ["θ (°C)", "b", "c"],
        ["-1.5", "0.3333333333333333", 'a, "b"'],
        ["", "2.5", ""],
        ["3", "", "x\ny"],
    ]


def test_text_in_a_csv_is_never_a_formula(tmp_path):
    write_table(tmp_path / "t.csv", FORMULAS, [["a;=A1", "a-b; c", "a\t=A1"]])
    assert csv_rows(tmp_path / "t.csv") == [
        ["'" + each for each in FORMULAS],
        ["a;'=A1", "a-b; c", "a\t'=A1"],
    ]


def test_a_workbook_keeps_numbers_and_text_apart(tmp_path):
    texts = [*FORMULAS, "#N/A", "007"]
    numbers = [1.5, np.float64(-2), math.nan, None, math.inf, "a\x07"]
    write_table(tmp_path / "t.xlsx", texts, [texts, numbers], title="Ratings")
    heading, first, second = openpyxl.load_workbook(tmp_path / "t.xlsx")["Ratings"].iter_rows()
    for row in (heading, first):
        assert [(cell.value, cell.data_type) for cell in row] == [(text, "s") for text in texts]
    assert [cell.value for cell in second[:6]] == [1.5, -2, None, None, "inf", "a\ufffd"]


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_an_interruption_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch, name):
    def rows():
        yield from ([number] for number in range(1500))
        raise KeyboardInterrupt

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    (tmp_path / name).write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_table(tmp_path / name, ["n"], rows())
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "old"}


def test_more_rows_than_a_worksheet_holds_are_refused(tmp_path, monkeypatch):
    check_table(tmp_path / "t.csv", 10**8)
    check_table(tmp_path / "t.xlsx", 2**20 - 1)
    with pytest.raises(OutputError, match=r"1 048 575 rows; write a \.csv"):
        check_table(tmp_path / "t.xlsx", 2**20)
    monkeypatch.setattr(spreadsheets, "MOST_SHEET_ROWS", 2)
    with pytest.raises(OutputError, match="holds only 2 rows"):
        write_table(tmp_path / "t.xlsx", ["n"], [[1], [2], [3]])
    assert not list(tmp_path.iterdir())


def test_a_bad_name_is_refused(tmp_path):
    (tmp_path / "folder.csv").mkdir()
    for name, reason in (
        ("t.xls", "must end in"),
        ("no/t.csv", "cannot"),
        ("folder.csv", "folder"),
    ):
        with pytest.raises(OutputError, match=reason):
            write_table(tmp_path / name, ["n"], [[1]])
