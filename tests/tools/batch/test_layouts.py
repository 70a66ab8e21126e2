"""Schedules as people lay them out. A row gives what `run` gives with the same keys, or nothing."""

import pytest

from tests.reading.tables.workbooks import book_of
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
        "ID,Site,,Load\n,Depth (m),Ambient (°C),A",
        "ID,Depth (m),Ambient (°C),Load (A)\nID,Depth,Ambient,Design current",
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
        ("ID,Depth (m)\nCircuit,Depth (ft)\nA,2\n", "gives two units"),
        (
            "Name,Depth (m),Bonding\nCircuit name,Laying depth,Sheath earthing\nF1,1 m,cross",
            '"Sheath earthing" under "Bonding"',
        ),
        ("ID,Formation,Depth\n,Layout,Laying depth\nA,flat,1 m", '"Layout" under "Formation"'),
        (",Emergency rating,\nID,Load (A),Depth (m)\nA,900,1", '"Load (A)" under "Emergency'),
        (",Sheath\nID,Voltage (kV)\nA,1", '"Voltage (kV)" under "Sheath"'),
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


SINGLE_POINT = {"bonding.kind": "single_point"}


def test_a_first_circuit_of_words_is_no_heading(batch):
    text = "Name,Formation,Transposed,Spare,Load (A)\nF1,trefoil,No,No,\nF2,flat,No,Yes,800"
    _, (first, second) = batch(text)
    flat = run("trefoil", {"installation.formation": "flat", "system.load": "800 A"})
    assert (first["I (A)"], second["I (A)"]) == (current({}), pytest.approx(value(flat, "I")))
    assert (second["Verdict"], flat.passed) == ("FAIL", False)


@pytest.mark.parametrize(("last", "word"), [("Transposed", "No"), ("Notes", "Soil")])
def test_a_circuit_may_be_named_like_a_heading(batch, last, word):
    text = f"Name,Depth (m),Bonding,{last}\nReference,,both ends,{word}\nDeep,2,single point,No"
    _, rows = batch(text)
    assert [row["I (A)"] for row in rows] == [current({}), current({DEPTH: "2 m", **SINGLE_POINT})]


def test_later_circuits_of_words_are_no_headings(batch):
    _, rows = batch(
        "Name,Bonding,Transposed,Spare\nF1,both ends,Yes,Yes\nF2,both ends,No,No\n"
        "F3,single point,Yes,Yes"
    )
    assert [row["I (A)"] for row in rows] == [current({}), current({}), current(SINGLE_POINT)]


@pytest.mark.parametrize("cell", ["n/a", "TBC", "m", "A", "abc"])
def test_a_bad_cell_refuses_its_row_alone(batch, cell):
    _, rows = batch(f"Name,Depth (m),Spare\nF1,{cell},No\nF2,1,No\nF3,{cell},Spare\nF4,2,No")
    assert [row["Verdict"] == "REFUSED" for row in rows] == [True, False, True, False]
    assert rows[-1]["I (A)"] == current({DEPTH: "2 m"})
    _, rows = batch(f"Name,Load (A)\nF1,{cell}\nF2,600")
    assert [row["Verdict"] for row in rows] == ["REFUSED", "PASS"]


def test_a_named_row_of_other_units_refuses_those_below(batch):
    _, rows = batch("Name,Ambient (°C)\nF1,20\nAbroad,°F\nF2,50")
    assert "row 3 has other headings or units" in rows[-1]["Refusal"]


@pytest.mark.parametrize(
    ("rows", "merged"),
    [
        ([["Name", "Bonding", None, "Depth (m)"], [None, "Type", "Transposed"]], "B1:C1 D1:D2"),
        ([["Name", "Bonding", "Spare", "Depth"], [None, None, None, "m"]], "B1:B2 C1:C2"),
    ],
)
def test_a_choice_in_a_merged_heading(batch, folder, rows, merged):
    book = book_of([*rows, ["F1", "single point", "No", 1.2]])
    for cells in ("A1:A2", *merged.split()):
        book.active.merge_cells(cells)
    book.save(folder / "s.xlsx")
    _, (row,) = batch(None, name="s.xlsx")
    assert row["I (A)"] == current({DEPTH: "1.2 m", **SINGLE_POINT})


def test_a_column_under_a_section_is_one_of_its_keys(batch):
    done, rows = batch(",Emergency,\nName,Load (A),Duration (h)\nF1,2000,48", case="cyclic")
    assert rows is None
    assert '"Load (A)" under "Emergency" is not a key' in done.stderr
    _, (row,) = batch(",Emergency,\nName,Current (A),Duration (h)\nF1,2000,48", case="cyclic")
    result = run("cyclic", {"emergency.current": "2000 A", "emergency.duration": "48 h"})
    assert row["I_2 (A)"] == pytest.approx(value(result, "I_2"))
    assert row["Verdict"] == ("PASS" if result.passed else "FAIL")


def test_one_key_is_enough_in_the_lower_row(batch):
    _, (row,) = batch("Name,Site,,Load (A)\n,Depth (m),Length (m),\nF1,2,150,500")
    assert (row["I (A)"], row["Verdict"]) == (current({DEPTH: "2 m"}), "PASS")


@pytest.mark.parametrize(
    ("case", "own", "other"), [("trefoil", "Ground", "Air"), ("air", "Air", "Soil")]
)
def test_the_ambient_is_that_of_what_surrounds_the_cables(batch, case, own, other):
    done, rows = batch(f"Name,{other} temperature (°C)\nF1,10", case=case)
    assert rows is None
    assert "is the ambient temperature only of cables in" in done.stderr
    _, (row,) = batch(f"Name,{own} temperature (°C)\nF1,10", case=case)
    assert row["I (A)"] == current({AMBIENT: "10 °C"}, case)


def test_one_named_temperature_cannot_serve_both_air_and_ground(batch):
    done, rows = batch("Name,Ground temperature (°C),Installation\nF1,10,buried\nF2,10,air")
    assert rows is None
    assert 'installation.kind = "air" puts them in air' in done.stderr


@pytest.mark.parametrize(
    ("rows", "refused"),
    [
        ("F2,1,2,900,", [True]),
        ("F1,1,2,900,\nF2,1,5,800,", [True, True]),
        ("F1,1,500,ok\nF2,1,2,900,\nF3,1,700,", [False, True, False]),
        ("F1,800 mm,900,650,\nF2,900 mm,800,700,", [False, False]),
        ("F1,1.5,500,ok,\nF2,1,900,,", [False, False]),
    ],
)
def test_a_spare_delimiter_must_be_the_habit_of_the_file(batch, rows, refused):
    _, found = batch(f"Name,Depth (m),Load (A),Notes\n{rows}")
    assert ["more cells than" in (row["Refusal"] or "") for row in found] == refused


@pytest.mark.parametrize(
    ("case", "cell"), [("trefoil", "A"), ("trefoil", "2"), ("economic-size", "A")]
)
def test_a_phase_is_no_misspelt_key(batch, case, cell):
    _, (row,) = batch(f"Name,Depth (m),Phase\nF1,1,{cell}", case=case)
    assert (row["Phase (not used)"], row["Refusal"]) == (cell, None)
