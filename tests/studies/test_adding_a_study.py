"""A study that is defined here alone reaches every output, as docs/architecture.md says."""

import csv
import json
from copy import copy

import pytest
from click.testing import CliRunner

import tracecalc
from tests.support import EXAMPLES, run, value
from tests.tools.workbook.recalculation import edited, recalculated
from tests.workbench.desk import Desk
from tracecalc.case.fields import Amount, Table
from tracecalc.cli.main import main
from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import present
from tracecalc.engine.symbols import Topic
from tracecalc.equations import CATALOGUE
from tracecalc.equations.symbols.thermal import I_R
from tracecalc.studies.exhibits import Chart, Exhibit, Grid, Row, Series
from tracecalc.studies.listed import STUDIES
from tracecalc.studies.study import Result, Study

RESERVE = Topic(300, "Reserve")
I_today = RESERVE.symbol("I_today", "I_t", "A", "load of today")
I_growth = RESERVE.symbol("I_growth", "I_g", "A", "growth that is expected")
I_spare = RESERVE.symbol("I_spare", "I_sp", "A", "current to spare")


class Reserve(Study):
    section = "reserve"
    keys = Table({"today": Amount(I_today, required=True), "growth": Amount(I_growth)})
    results = (Result(I_spare, "spare capacity", "down"),)

    def exhibits(self, words):
        spare = words.trace.get(I_spare)
        grid = Grid("Room to grow", ["Year", I_spare], [Row(["Now", spare])])
        chart = Chart("The reserve.", [Series("", [(0, spare.value), (1, 0)])], "Time", "Spare")
        yield Exhibit("reserve", "The reserve", [grid, chart])


@pytest.fixture(autouse=True, scope="module")
def declared():
    before = {name: copy(each) for name, each in vars(CATALOGUE).items()}
    CATALOGUE.register(RESERVE.symbols)

    @CATALOGUE.equation(I_spare, DEFINITION)
    def spare_current():
        """What the rating leaves."""
        return I_R - I_today

    passes, fails = "There is room for {I_growth}.", "Only {I_spare} is left."
    CATALOGUE.check(I_growth, I_spare, passes=passes, fails=fails, when=present(I_growth))
    STUDIES.append(Reserve)
    yield
    STUDIES.remove(Reserve)
    vars(CATALOGUE).update(before, revision=CATALOGUE.revision + 1)


# CIGRE TB 880 rates this cable at 821.776 A, which leaves 321.776 A.
ASKED = {"reserve.today": "500 A", "reserve.growth": "400 A"}
SPARE = pytest.approx(321.776, abs=1e-3)
OPTIONS = [EXAMPLES["trefoil"], *(f"--set={key}={each}" for key, each in ASKED.items())]


def command(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_in_the_workbench(tmp_path):
    desk = Desk(tmp_path, "trefoil")
    assert "spare capacity" in desk.form().text("fold/reserve")
    form = desk.edit("add", "reserve")
    assert "Load of today" in form.text("hint/reserve.today")
    assert form.boxes("reserve.growth") == {"value": "", "unit": "A"}
    assert desk.results()["faults"] == ["reserve.today: missing; give the load of today"]

    desk.type("reserve.today", "500")
    desk.type("reserve.growth", "400")
    assert desk.text.endswith('[reserve]\ntoday = "500 A"\ngrowth = "400 A"\n')
    page = desk.results()["html"]
    for said in ("Spare capacity", "321 A", "FAIL", "Only 321 A is left.", "Room to grow"):
        assert said in page
    assert "What the rating leaves." in desk.ask("step", step="I_spare")["html"]


def test_in_the_note_and_the_terminal(tmp_path):
    done = command("run", *OPTIONS, "-o", tmp_path / "note.html")
    page = (tmp_path / "note.html").read_text(encoding="utf-8")
    assert done.exit_code == 1
    for text in (done.stdout, page):
        for said in ("Spare capacity", "321 A", "FAIL", "Only 321 A is left."):
            assert said in text
    for said in ("Room to grow", "The reserve.", "What the rating leaves."):
        assert said in page
    assert command("verify", tmp_path / "note.html").exit_code == 0


def test_in_the_json():
    record = run(settings=ASKED).to_dict()
    assert record["quantities"]["I_spare"]["value"] == SPARE
    assert record["verdict"] == {"passed": False, "message": "Only 321 A is left."}


def test_in_a_sweep(tmp_path):
    outputs = ["-o", tmp_path / "rows.csv", "-o", tmp_path / "table.html"]
    command("sweep", *OPTIONS, "--vary", "growth=321, 322 A", *outputs)
    found = [(float(row["I_spare (A)"]), row["Verdict"]) for row in rows_of(tmp_path / "rows.csv")]
    assert found == [(SPARE, "PASS"), (SPARE, "FAIL")]
    assert "Current to spare" in (tmp_path / "table.html").read_text(encoding="utf-8")


def test_in_a_schedule(tmp_path):
    (tmp_path / "s.csv").write_text("Name,Growth (A)\nA,321\nB,322\n")
    command("batch", *OPTIONS, tmp_path / "s.csv", "-o", tmp_path / "rows.csv", "--jobs", 1)
    found = [(float(row["I_spare (A)"]), row["Verdict"]) for row in rows_of(tmp_path / "rows.csv")]
    assert found == [(SPARE, "PASS"), (SPARE, "FAIL")]


def test_in_a_workbook(tmp_path):
    run(settings=ASKED).write(tmp_path / "book.xlsx")
    book = (tmp_path / "book.xlsx").read_bytes()
    books = {growth: edited(book, {"reserve.growth": growth}) for growth in (321, 322)}
    sheets = recalculated(books, tmp_path)
    assert sheets[321]["I_spare"][2] == SPARE
    assert [sheets[growth][3][4] for growth in books] == ["PASS", "FAIL"]


def test_in_solve_and_check(tmp_path):
    solved = command("solve", *OPTIONS, "--for", "growth", "--between", "1 A", "900 A", "--json")
    assert json.loads(solved.stdout)["solved"]["value"] == 321
    (tmp_path / "hand.csv").write_text("quantity,value,unit\nT_4,1.2,K.m/W\n")
    assert "I_spare becomes" in command("check", *OPTIONS, tmp_path / "hand.csv").stdout


def test_a_case_that_does_not_ask_for_it_is_as_before():
    result = tracecalc.run(EXAMPLES["trefoil"])
    assert "I_spare" not in result
    assert value(result, "I") == pytest.approx(821.776, abs=1e-3)
