"""The workbook, recalculated by LibreOffice, against a run of the same case."""

import io
import math
import zipfile
from functools import cache

import openpyxl
import pytest
from scipy.special import exp1

from tests.support import EXAMPLES, refusal, run, shipped
from tests.tools.workbook.recalculation import edited, recalculated, saved_rows
from tracecalc.engine.terms import Number, Operation, Slot
from tracecalc.engine.writers.python_text import compile_term
from tracecalc.engine.writers.spreadsheet_text import FormulaWriter
from tracecalc.equations.indices import TIME
from tracecalc.errors import OutputError
from tracecalc.tools.workbook import render_workbook
from tracecalc.tools.workbook.sheets import Book, Cell, address

SOIL, AMBIENT = "installation.soil_resistivity", "installation.ambient_temperature"
ANSWER, BANNER = 3, 4  # rows
VALUE, STATE, WARNINGS = 2, 4, 6  # columns
# A run and a workbook each settle their loops to 1e-9.
SETTLED = {"rel": 1e-8, "abs": 1e-12}
# Each needs what the workbook does not hold: key, value in the cell's unit, and that unit.
BEYOND = {
    "another table row": ("trefoil", "cable.conductor.area", 500, "mm2"),
    "another formula": ("trefoil", "system.frequency", 200, "Hz"),
}
REFUSED = {
    "no permitted rise": ("trefoil", AMBIENT, 95, "°C"),
    "above the ground": ("trefoil", "installation.depth", 60, "mm"),
    "out of range": ("trefoil", SOIL, -0.01, "K.m/W"),
    "text": ("trefoil", SOIL, "damp", ""),
}
CRITICAL = "installation.drying.critical_temperature"
OTHERS = {
    "a size becomes too small": ("economic-size", SOIL, 1.6, "K.m/W"),
    "edge of a row": ("trefoil", "system.voltage", 36, "kV"),
    "another state": ("dry-soil", CRITICAL, 85, "°C"),
    "runaway": ("flat", "system.load", 5000, "A"),
    "implausible": ("trefoil", SOIL, 20, "K.m/W"),
}
HOSTILE = {
    "note.title": '=HYPERLINK("https://example.invalid")',
    "note.project": "@SUM(1)",
    SOIL: {"value": "1 K.m/W", "source": "=1+1"},
}

ONE_OF_EACH_KIND = ["trefoil", "air", "dry-soil", "shared-trench", "cyclic", "price-list"]

x, y = Slot(0), Slot(1)
MANY = 3000


def op(name, *arguments):
    return Operation(name, arguments)


TERMS = {
    **{name: op(name, x) for name in ("sqrt", "cbrt", "ln", "exp", "sin", "cos", "neg")},
    "abs": op("abs", op("neg", x)),
    "number": op("mul", op("number", op("add", x, y), Number("1", "m")), Number("pi")),
    "negated power": op("neg", op("pow", x, Number("2"))),
    "negated power in a product": op("exp", op("neg", op("div", op("pow", x, Number("2")), y))),
    "power of a power": op("pow", x, op("pow", y, x)),
    "negative exponent": op("pow", x, op("neg", y)),
    "difference of a sum": op("add", x, op("neg", op("add", y, op("neg", x)))),
    "quotient of a product": op("div", x, op("mul", y, Number("1e-7"))),
    "long sum": op("add", *(op("neg", op("mul", x, Number(f"{k}.5"))) for k in range(MANY))),
    "long minimum": op("min", *(op("add", x, Number(f"{MANY - k}")) for k in range(MANY))),
    "wide maximum": op("max", *[op("add", *[op("mul", x, y)] * 90)] * 90),
}
ARGUMENTS = [1e-300, 1e-12, 1e-4, 0.1, 1, 2.5, 3, 3.0001, 4, 10, 50, 600, 1e4, 1e9]


@cache
def workbook(name):
    return render_workbook(shipped(name)._outcome)


def ordinary_edit(name):
    """Heavier soil and a warmer day, as far as the case has them."""
    inputs = {s.supplied.key: s.value for s in shipped(name)._outcome.trace if s.supplied}
    # A slight edit leaves the same sizes adequate, where one is being chosen.
    share = 0.1 if shipped(name)._outcome.case.alternatives else 1
    edits = {
        SOIL: inputs.get(SOIL, 0) * (1 + share / 4),
        AMBIENT: inputs.get(AMBIENT, 0) + 4 * share,
    }
    if "I_field" in shipped(name):  # the field solution does not follow the soil
        del edits[SOIL]
    return {key: value for key, value in edits.items() if key in inputs}


@cache
def workbook_of_terms():
    book = Book()
    sheet, parts = book.sheet("Terms", (20, 20)), book.sheet("Parts", (20,))
    sheet.append(["operands", Cell(1.7), Cell(0.6)])
    sheet.next_row = BANNER
    writer = FormulaWriter(
        ["Terms!B1", "Terms!C1"], lambda _, text: address(parts.append([Cell(0, text)]), 0, "Parts")
    )
    integrals = {f"E1 {each}": op("E1", Number(repr(each))) for each in ARGUMENTS}
    for name, term in {**TERMS, **integrals}.items():
        sheet.append([name, Cell(0, writer.text(term))])
    return book.content()


def as_issued_and_edited(name):
    book = workbook(name)
    return {name: edited(book), (name, "edited"): edited(book, ordinary_edit(name))}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    books = {"terms": edited(workbook_of_terms())}
    for name in ONE_OF_EACH_KIND:
        books |= as_issued_and_edited(name)
    for title, (name, key, value, _) in {**BEYOND, **REFUSED, **OTHERS}.items():
        books[title] = edited(workbook(name), {key: value})
    return recalculated(books, tmp_path_factory.mktemp("workbooks"))


def assert_matches(rows, outcome, named_as):
    """A step is found by its members: an edit may change which of them its name leaves unsaid."""
    assert rows[ANSWER][VALUE] == pytest.approx(outcome.answer.value, **SETTLED)
    names = {identity(step): named_as.name(step) for step in named_as}
    for step in outcome.trace:
        if identity(step) not in names and any(each.index is TIME for each in step.members):
            continue  # the edit has brought a point of the chart within the method's range
        name = names[identity(step)]
        assert rows[name][VALUE] == pytest.approx(step.value, **SETTLED), name


def identity(step):
    return step.symbol.name, tuple((member.index, member.tag) for member in step.members)


@pytest.mark.parametrize("name", ONE_OF_EACH_KIND)
def test_recalculated_it_matches_the_trace_and_the_values_saved_for_viewers(results, name):
    outcome, rows = shipped(name)._outcome, results[name]
    assert_matches(rows, outcome, outcome.trace)
    assert rows[BANNER][0].startswith("As issued")
    for key, saved in saved_rows(workbook(name)).items():
        for was, now in zip(saved, rows[key], strict=True):
            if isinstance(was, int | float):
                assert math.isclose(was, now, rel_tol=1e-8, abs_tol=1e-9), key
        assert saved[STATE] == rows[key][STATE]
    assert saved_rows(workbook(name))[ANSWER][WARNINGS] == rows[ANSWER][WARNINGS]


@pytest.mark.parametrize("name", ONE_OF_EACH_KIND)
def test_after_an_ordinary_edit_it_settles_at_the_new_trace(results, name):
    edits, units = ordinary_edit(name), {SOIL: "K.m/W", AMBIENT: "°C"}
    outcome = run(name, {key: f"{value} {units[key]}" for key, value in edits.items()})._outcome
    rows = results[name, "edited"]
    assert_matches(rows, outcome, shipped(name)._outcome.trace)
    assert rows[BANNER][0].startswith("Edited" if edits else "As issued")


def assert_asks_for_a_new_run(rows):
    assert rows[ANSWER][VALUE] == "NEW RUN"
    assert rows[BANNER][0].startswith("NEW RUN NEEDED")
    return {name for name, row in rows.items() if row[STATE] == "NEW RUN"}


@pytest.mark.parametrize("title", BEYOND)
def test_an_edit_that_calls_for_another_rule_marks_that_step(results, title):
    name, key, value, unit = BEYOND[title]
    before, after = shipped(name)._outcome.trace, run(name, {key: f"{value} {unit}"})._outcome.trace
    rules = {identity(step): step.branch.rule for step in after if step.branch}
    changed = {
        before.name(step)
        for step in before
        if step.branch and rules.get(identity(step), step.branch.rule) != step.branch.rule
    }
    changed -= {"delta_soil"}  # from a short table, which is followed
    assert changed and changed <= assert_asks_for_a_new_run(results[title])


@pytest.mark.parametrize("title", REFUSED)
def test_an_edit_that_a_run_refuses_withdraws_the_answer(results, title):
    name, key, value, unit = REFUSED[title]
    assert refusal(name, {key: f"{value} {unit}"})
    assert assert_asks_for_a_new_run(results[title])


def test_a_loop_that_does_not_settle_withdraws_the_answer(results):
    assert "theta_c[load] residual" in assert_asks_for_a_new_run(results["runaway"])


def test_a_change_of_the_governing_state_is_followed_and_remarked(results):
    heading = results["another state"][ANSWER]
    expected = run("dry-soil", {CRITICAL: "85 °C"})
    assert expected["I"] == expected["I[normal]"] != shipped("dry-soil")["I"]
    assert heading[VALUE] == pytest.approx(expected["I"].magnitude, **SETTLED)
    assert heading[WARNINGS].startswith("Warnings")


def test_an_edit_that_makes_another_size_the_choice_withdraws_the_answer(results):
    before, after = shipped("economic-size"), run("economic-size", {SOIL: "1.6 K.m/W"})
    assert before["S_thermal"] != after["S_thermal"]
    assert assert_asks_for_a_new_run(results["a size becomes too small"])


def test_a_short_table_is_followed_exactly_to_the_edge_of_a_row(results):
    rows, outcome = results["edge of a row"], run("trefoil", {"system.voltage": "36 kV"})._outcome
    assert_matches(rows, outcome, outcome.trace)
    assert rows["tan_delta"][VALUE] != shipped("trefoil")["tan_delta"].magnitude
    assert rows[ANSWER][WARNINGS].startswith("Warnings")


def test_an_implausible_input_draws_a_warning_and_keeps_the_answer(results):
    heading = results["implausible"][ANSWER]
    expected = run("trefoil", {SOIL: "20 K.m/W"})
    assert heading[VALUE] == pytest.approx(expected["I"].magnitude, **SETTLED)
    assert heading[WARNINGS] == f"Warnings on the Conditions sheet: {len(expected.warnings)}"


def test_every_operation_is_written_with_its_meaning(results):
    rows = results["terms"]
    long = {
        "long sum": -1.7 * MANY**2 / 2,
        "long minimum": 2.7,
        "wide maximum": 90 * 1.7 * 0.6,
    }
    for name, term in TERMS.items():
        expected = long.get(name) or compile_term(term, 2)(1.7, 0.6)
        assert rows[name][1] == pytest.approx(expected, rel=1e-12), name


def test_the_exponential_integral_is_good_to_ten_figures(results):
    rows = results["terms"]
    for argument in ARGUMENTS:
        assert math.isclose(rows[f"E1 {argument}"][1], exp1(argument), rel_tol=1e-10), argument


def test_long_formulae_are_split_to_fit_excel():
    book = openpyxl.load_workbook(io.BytesIO(workbook_of_terms()))
    formulae = [c.value for page in book for row in page for c in row if c.data_type == "f"]
    assert max(map(len, formulae)) < 8192
    assert max(each.count(",") for each in formulae) < 255


def test_what_cannot_be_split_is_refused():
    with pytest.raises(OutputError, match="too large for a workbook, at Big!A1"):
        Book().sheet("Big", (10,)).append([Cell(0, "+".join(["B2"] * 3000))])


@pytest.mark.parametrize("title", [HOSTILE["note.title"], "<r><t>a</t></r>", "{=1+1}"])
def test_the_text_of_a_case_stays_text(title):
    content = render_workbook(run("trefoil", {**HOSTILE, "note.title": title})._outcome)
    page = openpyxl.load_workbook(io.BytesIO(content))["Calculation"]
    assert (page["A1"].value.strip(), page["A1"].data_type) == (title, "s")
    formulae = "".join(c.value for row in page for c in row if c.data_type == "f")
    assert not any(text in formulae for text in ("HYPERLINK", "@SUM", "1+1"))


def test_the_same_case_gives_the_same_bytes_with_iteration_off():
    assert render_workbook(run("trefoil")._outcome) == workbook("trefoil")
    assert b"iterate" not in zipfile.ZipFile(io.BytesIO(workbook("trefoil"))).read(
        "xl/workbook.xml"
    )


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", sorted(set(EXAMPLES) - set(ONE_OF_EACH_KIND)))
def test_every_other_example(name, tmp_path):
    results = recalculated(as_issued_and_edited(name), tmp_path)
    test_recalculated_it_matches_the_trace_and_the_values_saved_for_viewers(results, name)
    if name == "meter-readings":  # its history is superposed beforehand, and does not follow
        assert_asks_for_a_new_run(results[name, "edited"])
    else:
        test_after_an_ordinary_edit_it_settles_at_the_new_trace(results, name)


@pytest.mark.exhaustive
def test_another_soil_voids_the_check_of_a_bank_with_a_warning(tmp_path):
    books = {"issued": workbook("duct-bank"), "edited": edited(workbook("duct-bank"), {SOIL: 1.5})}
    found = recalculated(books, tmp_path)
    assert found["edited"][ANSWER][WARNINGS] > found["issued"][ANSWER][WARNINGS]
