"""Schedules as people lay them out. A row gives what `run` gives with the same keys, or nothing."""

import pytest

from tests.case.tables.workbooks import book_of
from tests.support import run, shipped, value

DEPTH, AMBIENT = "installation.depth", "installation.ambient_temperature"


def current(settings, case="trefoil"):
    return pytest.approx(value(run(case, settings), "I"), rel=1e-12)


@pytest.mark.parametrize(
    "second",
    [
        "ID,Ambient (°C),Depth (m)",
        "ID,Depth (m),Ambient (°F)",
        "# ID,Depth (m),Ambient (°F)",
        ",ID,Depth (m),Ambient (°C)",
        ",,Ambient (°F)",
        ",,°F",
        "ID,Cover,Warmth",
    ],
)
def test_rows_under_other_headings_are_refused(batch, second):
    done, rows = batch(f"ID,Depth (m),Ambient (°C)\nA,2,30\n\n{second}\nB,3,50\n")
    assert rows[0]["I (A)"] == current({DEPTH: "2 m", AMBIENT: "30 °C"})
    assert (rows[-1]["ID"], rows[-1]["Verdict"], done.exit_code) == ("B", "REFUSED", 2)
    assert "row 4 has other headings or units than row 1" in rows[-1]["Refusal"]


def test_repeated_headings_and_rows_of_words_start_no_new_table(batch):
    heading = "ID,Depth (m),Bonding,Zone\n"
    _, rows = batch(f"{heading}1,2,,1\n{heading}2,,both ends,A\n3,tbd,,\n4,NA,,\n5,2,,\n")
    assert [row["Verdict"] == "REFUSED" for row in rows] == [False, False, True, True, False]


@pytest.mark.parametrize(
    "headings",
    [
        "ID,Site conditions,,Load (A)\n,Depth (m),Ambient (°C),",
        "ID,Site conditions,,Load\n,Depth (m),Ambient (°C),(A)",
        ",Site conditions,,Load (A)\nID,Depth (m),Ambient (°C),",
        "Schedule\nID,Installation,,Load\n,Depth,Ambient,\n,m,°C,A",
        "ID,Depth m,Ground temperature C,load_A",
        "ID,depth_m,Soil temp (°C),Load A",
        "ID,Depth (m),Air temperature (°C),Load (A)",
    ],
)
def test_forms_of_the_same_headings(batch, headings):
    _, (row,) = batch(f"{headings}\nA,2,30,800\n")
    assert row["I (A)"] == current({DEPTH: "2 m", AMBIENT: "30 °C"})
    assert (row["ID"], row["Depth (m)" if "Depth" in headings else "depth (m)"]) == ("A", 2)
    assert row["Verdict"] == "FAIL"


def test_merged_headings_in_two_rows(batch, folder):
    book = book_of(
        [["ID", "Site", None, "Load (A)"], [None, "Depth (m)", "Ambient (°C)"], ["A", 2, 30, 800]]
    )
    for cells in ("A1:A2", "B1:C1", "D1:D2"):
        book.active.merge_cells(cells)
    book.save(folder / "s.xlsx")
    _, (row,) = batch(None, name="s.xlsx")
    assert (row["I (A)"], row["Verdict"]) == (current({DEPTH: "2 m", AMBIENT: "30 °C"}), "FAIL")


def test_the_upper_heading_says_whose_the_lower_is(batch):
    _, (row,) = batch("ID,Bank,\n,Width (m),Depth (m)\nA,1.2,1.15\n", case="oil-filled")
    bank = {"installation.bank.width": "1.2 m", "installation.bank.depth": "1.15 m"}
    assert row["I (A)"] == current(bank, "oil-filled")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("ID,Site,Load (A)\n,Depth (m),\nA,2,800\n", "row 2 has other headings"),
        ("ID,Site,,Load\n,Depth (m),Ambient (°C),Summer\nA,2,30,800\n", '"Summer" under "Load"'),
    ],
)
def test_two_rows_of_headings_that_are_not_clear_are_refused(batch, text, reason):
    done, rows = batch(text)
    assert done.exit_code == 2
    assert reason in done.stderr
    assert all(row["Verdict"] == "REFUSED" for row in rows or ())


def test_a_circuit_that_looks_like_a_comment_draws_a_warning(batch):
    done, rows = batch("ID,Depth (m)\n# Pump 2,2\n# checked, twice\nB,1\n")
    assert len(rows) == 1
    assert 'row 2, "# Pump 2", starts like a comment' in done.stderr
    assert "row 3" not in done.stderr


def test_the_key_taken_for_each_short_heading_is_named(batch):
    done, _ = batch("ID,Resistivity (K.m/W),installation.depth (m)\nA,2,1\n", case="oil-filled")
    assert "could mean installation.soil_resistivity or installation.bank." in done.stderr
    done, _ = batch("ID,Soil (K.m/W),installation.depth (m)\nA,2,1\n")
    assert 'column "Soil (K.m/W)" is read as installation.soil_resistivity' in done.stderr
    assert done.stderr.count("is read as") == 1


@pytest.mark.parametrize("heading", ["Thermal resistivity", "Outer diameter", "Diameter"])
def test_a_vague_heading_is_refused(batch, heading):
    done, rows = batch(f"ID,{heading}\nA,2\n", case="oil-filled")
    assert rows is None
    assert "could mean" in done.stderr


@pytest.mark.parametrize(
    "heading", ["Temperature", "Size (mm2)", "Cover (m)", "Conductor", "Insulation", "Load factor"]
)
def test_no_other_quantity_is_suggested(batch, heading):
    done, rows = batch(f"ID,Depth (m),{heading}\nA,1,2\n")
    assert rows is None
    assert "is not a key" in done.stderr
    assert "did you mean" not in done.stderr


def test_a_row_with_too_many_cells_stops_no_other(batch):
    done, (bad, good) = batch("ID,Depth (m),Load (A)\nA,1,2,700\nB,2,700\n")
    assert "row 2 (A): it has more cells than the heading" in done.stderr
    assert (bad["Verdict"], good["I (A)"]) == ("REFUSED", current({DEPTH: "2 m"}))


def test_a_formula_with_no_result_stops_only_the_rows_that_need_it(batch, folder):
    rows = [["ID", "Depth (m)", "Owner"], ["A", "=1+1"], ["B"], [None, "=2"], ["D", 2, "=1+1"]]
    book = book_of(rows)
    book.active.merge_cells("B2:B3")
    book.save(folder / "s.xlsx")
    done, (*bad, good) = batch(None, name="s.xlsx")
    assert ["no saved result" in row["Refusal"] for row in bad] == [True] * 3
    assert "row 2 (A): cell B2" in done.stderr
    assert good["I (A)"] == current({DEPTH: "2 m"})


def test_an_economic_study_reports_its_size_and_currency(batch):
    _, (row,) = batch("ID,Depth (m)\nA,1\n", case="economic-size")
    result = shipped("economic-size")
    assert (row["S_best (mm²)"], row["CT (EUR)"]) == (value(result, "S_best"), value(result, "CT"))
    _, (row,) = batch("ID,note.revision\nA,B\n", case="price-list")
    for name in ("S_best[s1]", "S_best[s10]", "S_single"):
        assert row[f"{name} (mm²)"] == value(shipped("price-list"), name)
