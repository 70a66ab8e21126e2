"""`tracecalc sweep`, and the files that it writes."""

import csv
import html
import math
import re

import numpy as np
import openpyxl
import pint
import pypdf
import pytest
from click.testing import CliRunner

import tracecalc
from tests.support import EXAMPLES, run, value
from tracecalc.cli.main import main
from tracecalc.tools.sweep import sweep

DEPTH, SOIL = "installation.depth", "installation.soil_resistivity"
GRID = ("--vary", f"{DEPTH}=0.05, 0.11, 1, 2 m", "--vary", f"{SOIL}=1..2 K.m/W step 1")


def command(*arguments, case="trefoil"):
    arguments = ["sweep", EXAMPLES[case], *arguments]
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def tables_of(path):
    """The text of the body of each table of ratings, row by row."""

    def text(markup):
        return html.unescape(re.sub("<.*?>", "", markup))

    page = path.read_text(encoding="utf-8")
    bodies = re.findall(r'class="catalogue.*?<tbody>(.*?)</tbody>', page, re.DOTALL)
    return [
        [[text(cell) for cell in re.findall("<t[hd].*?</t[hd]>", row)] for row in body.split("\n")][
            1:-1
        ]
        for body in bodies
    ]


def test_csv_has_a_row_for_each_combination(tmp_path):
    path = tmp_path / "rows.csv"
    done = command(*GRID, "--quantity", "T_4", "--set", "bonding.kind=single_point", "-o", path)
    assert done.exit_code == 0
    assert re.search(r"Variants +8\nRefused +2\nWith warnings +2\n", done.stdout)
    assert "above ground" in done.stderr
    rows = rows_of(path)
    assert [float(row[f"{DEPTH} (m)"]) for row in rows] == [0.05, 0.05, 0.11, 0.11, 1, 1, 2, 2]
    assert (rows[0]["I (A)"], rows[0]["Verdict"]) == ("", "REFUSED")
    assert "above ground" in rows[0]["Refusal"]
    assert [bool(row["Warnings"]) for row in rows] == [False] * 2 + [True] * 2 + [False] * 4
    last = run("trefoil", {DEPTH: "2 m", SOIL: "2 K.m/W", "bonding.kind": "single_point"})
    assert float(rows[-1]["I (A)"]) == pytest.approx(value(last, "I"), rel=1e-8)
    assert float(rows[-1]["T_4 (K·m/W)"]) == pytest.approx(value(last, "T_4"), rel=1e-8)


def test_a_workbook_keeps_numbers_as_numbers_and_text_as_text(tmp_path):
    path = tmp_path / "rows.xlsx"
    varied = ("--vary", "note.title==1+1", "--vary", "installation.spacing=touching, 200 mm")
    assert command(*varied, "-o", path).exit_code == 0
    _, touching, spaced = openpyxl.load_workbook(path).active.iter_rows()
    assert (touching[0].value, touching[0].data_type) == ("=1+1", "s")
    assert (touching[1].value, spaced[1].value) == ("touching", 200)
    assert touching[2].value == pytest.approx(821.776, abs=5e-4)  # TB 880, case 0-1


def test_a_rating_table_takes_long_numbers(tmp_path):
    durations = "emergency.duration=60, 1e9 s"
    done = command("--vary", durations, "-o", tmp_path / "t.html", case="cyclic")
    assert done.exit_code == 1  # the overload is too much for thirty years
    assert re.search("18\u202f8\\d\\d", (tmp_path / "t.html").read_text(encoding="utf-8"))


def test_a_rating_table_rounds_down_and_marks_what_is_doubtful(tmp_path):
    path = tmp_path / "table.html"
    assert command(*GRID, "--set", "note.project=<b>A & B</b>", "-o", path).exit_code == 0
    ratings, factors = tables_of(path)
    deep = value(run("trefoil", {DEPTH: "2 m", SOIL: "2 K.m/W"}), "I")
    assert ratings[0] == ["0.05", "– R1", "– R1"]
    assert ratings[1][1].endswith("W1 W2")
    assert (ratings[2][1], factors[2][1]) == ("821", "1.000")  # 821.776 A
    assert ratings[3][2] == str(math.floor(deep))
    assert factors[3][2] == f"{math.floor(deep / 821.776 * 1000) / 1000:.3f}"
    page = path.read_text(encoding="utf-8")
    assert page.count(' base">') == 2
    for words in ("above ground", "IEC 60287-1-1", "<svg", "&lt;b&gt;A &amp; B", "EX-01"):
        assert words in page
    assert "Calculation note" not in page


def test_the_basis_covers_every_variant(tmp_path):
    path = tmp_path / "table.html"
    command("--vary", "method.edition=2014, 2006", "-o", path)
    page = path.read_text(encoding="utf-8")
    for edition in (2014, 2006):
        assert re.search(f"IEC 60287-1-1:{edition}.*some variants", page)


def test_a_case_that_needs_the_varied_key_takes_the_first_variant_as_its_base(tmp_path):
    path = tmp_path / "table.html"
    command("--set", f"{DEPTH}=", "--vary", f"{DEPTH}=0.01, 1, 2 m", "-o", path)
    (table,) = tables_of(path)
    assert table[1] == ["1", "821", "1.000"]
    assert "the first variant that can" in path.read_text(encoding="utf-8")


def test_a_failed_verdict_is_marked_and_sets_the_exit_status(tmp_path):
    page, rows = tmp_path / "table.html", tmp_path / "rows.csv"
    assert command("--vary", "system.load=821, 822 A", "-o", page, "-o", rows).exit_code == 1
    assert [row["Verdict"] for row in rows_of(rows)] == ["PASS", "FAIL"]
    assert [row[1] for row in tables_of(page)[0]] == ["821", "821 F"]


def test_cyclic_and_emergency_ratings_are_written_unasked(tmp_path):
    path = tmp_path / "rows.csv"
    command("--vary", "emergency.duration=1, 6 h", "-o", path, case="cyclic")
    short, long = rows_of(path)
    assert float(short["I_2 (A)"]) > float(long["I_2 (A)"]) > float(long["I (A)"])
    assert float(short["M"]) == float(long["M"]) > 1


def test_a_table_names_the_duration_and_the_loads_that_fail(tmp_path):
    path = tmp_path / "table.html"
    varied = ("--vary", "emergency.duration=1, 60 h")
    command(*varied, "--set", "system.load=1400 A", "-o", path, case="cyclic")
    page = path.read_text(encoding="utf-8")
    assert "Duration of the emergency (h)" in page
    assert re.search(r"<b>FAIL</b>.*1400 A;.*2050 A", page)


def test_a_missing_folder_is_refused_before_the_work(tmp_path):
    done = command("--vary", f"{DEPTH}=1, 2 m", "-o", tmp_path / "missing/a.csv")
    assert (done.exit_code, done.stdout) == (2, "")


def test_the_pdf_has_the_table(tmp_path):
    path = tmp_path / "table.pdf"
    assert command("--vary", f"{DEPTH}=1, 2 m", "-o", path).exit_code == 0
    text = " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    assert re.search(r"1\s+821\s+1\.000", text)


@pytest.mark.parametrize(
    ("arguments", "name", "words"),
    [
        (("--vary", DEPTH), "a.csv", "expected KEY=VALUES"),
        (("--vary", f"{DEPTH}=1,5 m"), "a.csv", "ambiguous"),
        (("--vary", f"{DEPTH}=1, 2"), "a.csv", "no unit"),
        (("--vary", f"{DEPTH}=1 m", "--vary", f"{DEPTH}=2 m"), "a.csv", "varied twice"),
        (("--vary", "installation.dept=1..2 m step 1"), "a.csv", 'did you mean "depth"'),
        (("--vary", f"{DEPTH}=1..2 m step 1e-12"), "a.csv", "limit is 100 000 000"),
        (("--vary", f"{DEPTH}=1..2 m step 1e-7"), "a.xlsx", "a worksheet holds only"),
        (("--vary", f"{DEPTH}=1..2 m step 1e-5"), "a.html", "at most 10000 variants"),
        (("--vary", f"{DEPTH}=1, 2 mm"), "a.csv", "no variant can be rated"),
        (("--vary", f"{DEPTH}=1 m", "--quantity", "T4"), "a.csv", "did you mean T_4"),
        (("--vary", f"{DEPTH}=1 m"), "a.txt", "must end in"),
        (("--vary", f"{DEPTH}=1 m"), "missing/a.csv", "cannot be written"),
    ],
)
def test_refusals_write_nothing(tmp_path, arguments, name, words):
    done = command(*arguments, "-o", tmp_path / name)
    assert done.exit_code == 2
    assert words in done.stderr
    assert not list(tmp_path.iterdir())


def test_a_script_can_write_a_table_of_any_grid_but_not_of_scattered_points(tmp_path):
    Quantity, path = pint.get_application_registry().Quantity, tmp_path / "table.html"
    depths, soils = np.meshgrid([1.0, 2.0], [1.0, 1.5, 2.0], indexing="ij")
    vary = {DEPTH: Quantity(depths, "m"), SOIL: Quantity(soils, "K*m/W")}
    sweep(EXAMPLES["trefoil"], vary).write(path)
    assert tables_of(path)[0][0][:2] == ["1", "821"]
    vary[DEPTH] = Quantity(depths + soils, "m")
    with pytest.raises(tracecalc.OutputError, match="needs a grid"):
        sweep(EXAMPLES["trefoil"], vary).write(path)


def test_one_vary_may_have_several_keys(tmp_path):
    done = command("--vary", f"{DEPTH}=1, 2 m", f"{SOIL}=1, 2, 3 K.m/W", "-o", tmp_path / "a.csv")
    assert (done.exit_code, len(rows_of(tmp_path / "a.csv"))) == (0, 6)
