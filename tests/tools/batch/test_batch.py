"""A row must give what `run` gives with the same keys set. 821.776 A is TB 880's case 0-1."""

import csv

import openpyxl
import pypdf
import pytest

from tests.support import EXAMPLES, run, shipped, value
from tracecalc.tools.batch import rows as rating
from tracecalc.tools.verify.page_text import plain, read_page

TB880 = pytest.approx(821.776, abs=0.001)


def current(settings, case="trefoil"):
    return pytest.approx(value(run(case, settings), "I"), rel=1e-12)


def test_columns_override_the_case_and_blanks_keep_it(batch):
    done, rows = batch(
        "Project,North\nVoltage,132 kV\n\n"
        "ID,Depth (m),Soil resistivity,bonding.kind,Insulation thickness [mm],Load (A),Owner\n"
        "A,1,,,,800,x\n"
        "B,1200 mm,150 °C.cm/W,single point,14,900,y\n"
        "C,1.0,,,,,z\n"
        "Total,,,,,1700,\n"
    )
    changed = {
        "installation.depth": "1.2 m",
        "installation.soil_resistivity": "1.5 K.m/W",
        "bonding.kind": "single_point",
        "cable.layers.1.thickness": "14 mm",
    }
    assert [row["I (A)"] for row in rows] == [TB880, current(changed), TB880]
    assert [(row["Row"], row["Verdict"]) for row in rows] == [(5, "PASS"), (6, "FAIL"), (7, None)]
    assert rows[0]["Utilisation"] == pytest.approx(800 / 821.776, rel=1e-6)
    assert [row["Depth (m)"] for row in rows] == [1, "1200 mm", 1]
    assert rows[0]["Owner (not used)"] == "x"
    assert '"Owner" is not a key' in done.stderr
    assert 'row 8, "Total", is not a circuit' in done.stderr
    assert done.exit_code == 1


def test_a_workbook_in_and_out_with_settings_under_the_rows(batch, folder):
    book = openpyxl.Workbook()
    for row in (["Name", "Ambient", "Spacing (mm)"], [None, "°C"], ["-A1", 20, "touching"]):
        book.active.append(row)
    book.active.append(["B", None, 200])
    book.save(folder / "s.xlsx")
    ambient = "installation.ambient_temperature"
    done, _ = batch(None, "-o", "o.xlsx", "-o", "o.csv", "--set", f"{ambient}=30 °C", name="s.xlsx")
    heading, first, second = openpyxl.load_workbook(folder / "o.xlsx").active.values
    assert heading[:5] == ("Row", "Name", "Ambient (°C)", "Spacing (mm)", "I (A)")
    assert first[:5] == (3, "-A1", 20, "touching", TB880)
    assert second[4] == current({ambient: "30 °C", "installation.spacing": "200 mm"})
    assert list(csv.reader((folder / "o.csv").read_text("utf-8").splitlines()))[1][1] == "'-A1"
    assert done.exit_code == 0


def test_thousands_beside_decimal_commas_in_a_code_fence(batch):
    _, rows = batch("```csv\nName;Depth (m);Load (A)\nA;1,0;600\nB;1,0;1.050\n```\n")
    assert [(row["Load (A)"], row["I (A)"]) for row in rows] == [(600, TB880), (1050, TB880)]


def test_bad_rows_are_reported_and_the_others_finish(batch):
    done, rows = batch("Name,Depth,Bonding\nA,deep,\n\nB,1,\nC,1 m,#REF!\nD,1 m,\nE,1 mm,\nF,,\n")
    assert done.exit_code == 2
    for row, reason in (
        (0, "not a number"),
        (1, "no unit"),
        (2, "spreadsheet error"),
        (4, "depth"),
    ):
        assert reason in rows[row]["Refusal"]
        assert (rows[row]["Verdict"], rows[row]["I (A)"]) == ("REFUSED", None)
    for place in ("row 2 (A)", "row 4 (B)", "row 5 (C)", "row 7 (E)"):
        assert f"s.csv, {place}: " in done.stderr
    assert rows[3]["I (A)"] == TB880
    assert "changes nothing" in rows[5]["Warnings"]


def test_a_crash_in_one_row_loses_no_other(batch, monkeypatch):
    real = rating.run_studies
    monkeypatch.setattr(
        rating,
        "run_studies",
        lambda case: 1 / 0 if case.title_block.title[0] == "A" else real(case),
    )
    done, (first, second) = batch("Name,Depth (m)\nA,1\nB,1\n")
    assert done.exit_code == 70
    assert "ZeroDivisionError" in first["Refusal"]
    assert second["I (A)"] == TB880


@pytest.mark.parametrize(
    ("heading", "reason"),
    [
        ("Dept (m)", "did you mean installation.depth?"),
        ("Soil resistivty", "did you mean installation.soil_resistivity?"),
        ("instalation.depth", "did you mean installation.depth?"),
        ("installation.colour", "is not a key"),
        ("cable.layers.9.thickness", "is not a key"),
        ("Surface temp (°C)", "is not a key"),
        ("Depth of cover (m)", "is not a key"),
        ("Depth (to top)", "may not mean installation.depth"),
        ("Sheath bonding", "is not a key"),
        ("given.T_44", "is not a key"),
        ("Thickness (mm)", "could mean cable.layers.0.thickness or"),
        ("system.load", "column B sets system.load too"),
    ],
)
def test_a_doubtful_column_is_refused_until_it_is_ignored(batch, heading, reason):
    text = f"Name,Load (A),{heading}\nA,700,2\n"
    done, rows = batch(text)
    assert (done.exit_code, rows) == (2, None)
    assert reason in done.stderr
    assert batch(text, "--ignore", heading)[1][0]["I (A)"] == TB880


def test_the_other_columns_of_a_real_schedule_are_carried_along(batch):
    others = "From,To,Length (m),Description,Cable type,Status,Notes,Comments,Sheet,Rating (A)"
    done, (row,) = batch(f"Circuit no.,Depth (m),{others},Verdict\n7,1{',5' * 11}\n")
    assert done.exit_code == 0
    assert [name for name in row if name.endswith("(not used)")] == [
        f"{name} (not used)" for name in [*others.split(","), "Verdict"]
    ]


def test_emergency_durations_as_an_amount_and_as_a_list(batch):
    text = """Name;Duration (h)\nA;2,5\nB;['2.5 h', '6 h']\n"""
    _, (one, two) = batch(text, "--set", "transient=", case="cyclic")
    assert one["I_2 (A)"] == pytest.approx(two["I_2 for 2.5 h (A)"], rel=1e-12)
    assert two["I_2 for 6 h (A)"] == pytest.approx(value(shipped("cyclic"), "I_2"), rel=1e-12)


def test_a_given_value(batch):
    _, (row,) = batch("Name,given.T_4 (K.m/W)\nA,2\n")
    assert row["I (A)"] == current({"given.T_4": "2 K.m/W"})


def test_a_key_that_every_circuit_overrides_is_refused(batch):
    for heading, reason in (("depth", "could mean"), ("installation.depth", "no effect")):
        done, _ = batch(f"Name,{heading}\nA,2 m\n", case="shared-trench")
        assert done.exit_code == 2
        assert reason in done.stderr
        assert "circuits.0.depth" in done.stderr


def test_notes_have_safe_unique_names_and_cite_their_row(batch, folder):
    (folder / "notes").mkdir()
    (folder / "notes/row-004-bad.html").write_text("old")
    _, rows = batch("Name,Depth (m)\n../<b>x,1\n../<b>x,2\nbad,-1\n", "--notes", "notes")
    names = ["row-002-b-x.html", "row-003-b-x.html", "row-004-bad.html"]
    assert sorted(path.name for path in (folder / "notes").iterdir()) == names
    assert [row["Note"] for row in rows] == [*names[:2], None]
    page = (folder / "notes" / names[1]).read_text(encoding="utf-8")
    assert "<title>../&lt;b&gt;x: 132 kV" in page
    assert "s.csv, row 3" in page
    assert "from an earlier run" in rows[2]["Warnings"]


@pytest.mark.parametrize(
    ("text", "options", "reason"),
    [
        ("Name,Depth (m)\n" + "A,1\n" * 100_001, (), "more than 100 000 rows"),
        ("Name,Owner\nA,B\n", (), "no column is headed with a key"),
        (None, (), "s.csv: cannot be read"),
        ("Depth\n1 m\n", ("-o", "s.csv"), "is a file to be read"),
        ("Depth\n1 m\n", ("-o", "o.txt"), "must end in"),
        ("Depth\n1 m\n", ("-o", "no/o.csv"), "folder that exists"),
        ("Depth\n1 m\n", ("--notes", "s.csv"), "cannot hold the notes"),
        ("Depth\n1 m\n", ("--pdf",), "add --notes"),
        ("Depth\n1 m\n", ("--ignore", "Owner"), "no column"),
    ],
    ids=lambda each: each if isinstance(each, str) and "\n" not in each else "",
)
def test_refused_before_any_work(batch, text, options, reason):
    done, rows = batch(text, *options)
    assert (done.exit_code, rows) == (2, None)
    assert reason in done.stderr


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_kind_of_study_reports_its_answers(batch, name):
    _, (row,) = batch("Name,note.revision\nA,B\n", case=name)
    found = {heading.partition(" (")[0]: cell for heading, cell in row.items()}
    result = shipped(name)
    assert result._outcome.answer.value in found.values()
    for quantity in {"M", "I_2"} & set(result):
        assert found[quantity] == value(result, quantity)
    assert (row["Verdict"] == "FAIL") == (not result.passed)


@pytest.mark.parametrize("ending", [".html", ".pdf"])
def test_a_summary_to_be_signed(batch, folder, ending):
    text = "Name,Load (A)\n<b>North</b>,821\nSouth,822\nEast,many\n"
    done, _ = batch(text, "-o", f"summary{ending}", "--set", "note.number=DOC-7")
    page = folder / f"summary{ending}"
    if ending == ".pdf":
        said = " ".join(each.extract_text() for each in pypdf.PdfReader(page).pages)
    else:
        said = plain(read_page(page.read_text(encoding="utf-8")).pieces)
    said = " ".join(said.split())
    assert done.exit_code == 2
    assert "DOC-7" in said and "Approved by" in said
    assert "1 failed and 1 could not be rated" in said
    # 821.776 A is rounded down, and the utilisations of 0.99906 and 1.00027 up.
    assert "<b>North</b> 821 821 1.000 PASS" in said
    assert "South 822 821 1.001 FAIL" in said
    assert '"many" is not a number' in said
