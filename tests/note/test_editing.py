"""The note is an edited account of the trace: short, even, and complete on paper."""

import re
from pathlib import Path

import pypdf
import pytest
import tinyhtml5

import tracecalc
from tests.cases import result_of, variants
from tests.support import EXAMPLES, html_of, run, sampled, shipped
from tracecalc.engine.writers.prose import with_decimal_sign
from tracecalc.note.contents import note_contents
from tracecalc.note.printed_symbols import is_amount
from tracecalc.note.working.tables import CitedValues

each_example = pytest.mark.parametrize(
    "name",
    sampled(
        EXAMPLES, "trefoil", "duct-bank", "cyclic", "price-list", "feeder", "tray", "submarine"
    ),
)
MOST_PAGES = {"trefoil": 10, "duct-bank": 15, "cyclic": 20, "economic-size": 20}
FIRST_RELEASE = Path(__file__).parents[1] / "releases" / "0.1.0"


def page(html):
    return tinyhtml5.parse(html, namespace_html_elements=False).find("body")


def text(element):
    return " ".join("".join(element.itertext()).split())


def words_of(html):
    return text(page(re.sub(r"<script.*?</script>", "", html, flags=re.DOTALL)))


@pytest.mark.parametrize("name", sampled(MOST_PAGES, "trefoil"))
def test_a_note_is_short_enough_to_read(name, tmp_path):
    tracecalc.run(FIRST_RELEASE / f"{name}.toml").write(tmp_path / "note.pdf")
    assert len(pypdf.PdfReader(tmp_path / "note.pdf").pages) <= MOST_PAGES[name]


@pytest.mark.exhaustive
def test_so_is_one_with_every_check_and_its_first_page_holds_them_and_the_signatures(tmp_path):
    crossing = {"crossings": [{"depth": "1.4 m", "loss": "60 W/m"}]}
    run("feeder", crossing).write(tmp_path / "note.pdf")
    pages = pypdf.PdfReader(tmp_path / "note.pdf").pages
    assert len(pages) <= 20
    assert all(each in pages[0].extract_text() for each in ("Voltage drop", "Approved by"))


def check_it_leads_back(result):
    contents = note_contents(result._outcome)
    calculation, places, trace = (
        contents["calculation"],
        contents["printer"].places,
        contents["trace"],
    )
    for entry in calculation.entries.values():
        for operand in trace.operands(trace.as_line(entry.step)):
            # A time such as 6 h is named in the symbol.
            is_label = any(is_amount(m) or m.mark == f"{operand.value:g}" for m in operand.members)
            assert operand.number in places or is_label, trace.name(operand)
    for table in calculation.tables:
        for step in () if isinstance(table, CitedValues) else table.steps:
            assert step.supplied or calculation.worked_as(step), trace.name(step)
    for headline in contents["answers"].headlines():
        assert headline.step.number in places


@each_example
def test_every_number_leads_back_on_paper(name):
    check_it_leads_back(shipped(name))


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", variants())
def test_so_it_does_in_every_variant(name):
    result = result_of(name)
    check_it_leads_back(result)
    html = result._html(None)
    assert set(re.findall(r'href="#([^"]*)"', html)) <= set(re.findall(r' id="([^"]+)"', html))


@each_example
def test_tables_are_numbered_in_order(name):
    sections = page(html_of(name)).findall("section")
    captions = [text(table.find("caption")) for each in sections for table in each.iter("table")]
    assert [int(re.match(r"Table (\d+)\. \w", each)[1]) for each in captions] == [
        *range(1, len(captions) + 1)
    ]


@each_example
def test_a_column_of_one_quantity_keeps_its_decimals(name):
    for table in page(html_of(name)).iter("table"):
        kinds = set(table.get("class", "").split())
        if kinds & {"series", "repeats", "costs"} and "reworked" not in kinds:
            rows = [[text(cell) for cell in row] for row in table.findall("tbody/tr")]
            for place in range(1, len(rows[0])):
                cells = (row[place] for row in rows if place < len(row))
                plain = (re.fullmatch(r"−?[\d ]+(?:\.(\d+))?", cell) for cell in cells)
                assert len({len(each[1] or "") for each in plain if each}) <= 1, text(table)[:80]


@each_example
def test_no_internal_tag_is_printed(name):
    subscripts = {text(each) for each in page(html_of(name)).iter("sub")}
    parts = {part for each in subscripts for part in each.split(",")[1:]}
    internal = r"[eijkmprt]\d+(_\d+)?|v\d{2,}|x(ca|co)|e[oy]|ref|pre|short"
    assert [each for each in parts if re.fullmatch(internal, each)] == []


def test_copies_guards_and_points_of_charts_are_left_to_the_json():
    result = shipped("economic-size")
    worked = set(re.findall(r'data-name="([^"]+)"', html_of("economic-size")))
    left_out = {"CI", "CI_best", "CT_route", "cost_plotted[p1]"}
    assert left_out <= {step["name"] for step in result.to_dict()["steps"]}
    assert not left_out & worked
    assert "s² > 0" not in words_of(html_of("cyclic"))
    assert "≤ 2.8" in words_of(html_of("trefoil"))  # which chose among the formulae of 2.1.2


def test_the_design_current_is_a_table_of_what_changed():
    html = html_of("duct-bank")
    assert len(re.findall(r'class="step[^>]*data-name="[^"]*load', html)) < 6
    assert re.search(r"Table \d+\. At the design current, by the steps named", words_of(html))


def test_a_root_prints_as_the_equation_that_it_satisfies():
    trace = shipped("cyclic")._outcome.trace
    (root,) = (
        step
        for step in trace
        if trace.satisfied(step)
        and step.symbol.name == "time"
        and len(trace.tags(step.members)) == 1
    )
    line = trace.satisfied(root)
    right = line.branch.formula.value({step.number: step.value for step in trace})
    assert right == pytest.approx(line.value, rel=1e-8)
    (step,) = (s for s in page(html_of("cyclic")).iter("div") if "found by iteration" in text(s))
    assert "ln" not in text(step)


def test_the_answer_is_explained_before_the_working():
    order = [each.get("id") for each in page(html_of("cyclic")).findall("section")]
    assert order[-3:] == ["inputs", "calculation", "symbols"]
    assert {"summary", "charts", "influence"} <= set(order)


def test_what_moves_the_result_agrees_with_rating_again():
    section = page(html_of("trefoil")).find("section[@id='influence']")
    rows = {text(row[0]): text(row[-1]) for row in section.findall("table/tbody/tr")}
    low, high = (
        run("trefoil", {"installation.soil_resistivity": f"{each} K.m/W"})["I"].magnitude
        for each in (0.995, 1.005)
    )
    expected = 100 * (high - low) / shipped("trefoil")["I"].magnitude
    printed = float(rows["Thermal resistivity of the soil"].replace("−", "-"))
    assert printed == pytest.approx(expected, abs=0.006)  # it is printed to two places


@pytest.mark.parametrize("name", ["cyclic", "economic-size", "duct-bank", "shared-trench"])
def test_sentences_and_the_terminal_follow_the_decimal_comma(name):
    result = run(name, {"note.decimal": "comma"})
    body = page(re.sub(r"<script.*?</script>", "", result._html(None), flags=re.DOTALL))
    for element in body.iter():
        is_typed = element.tag == "table" and "inputs" in element.get("class", "")
        if (
            is_typed
            or element.tag == "code"
            or element.get("class") in ("citation", "origin", "index")
        ):
            element.clear()
    said = " ".join((*body.itertext(), str(result), *result.warnings))
    clauses = r"[\dA-Z]+(\.\d+){2,}|(clause|\d{4},) [\d.]+"
    assert re.findall(r".{0,30}\d\.\d.{0,10}", re.sub(clauses, "", said)) == []


def test_clauses_and_the_users_names_keep_their_points():
    sentence = 'Up to 2.5 by clause 8.1, 4.2.3 and A.2.1 in C1 (Feeder 1.2), not "0.5 m".'
    localised = with_decimal_sign(sentence, ",", ["(Feeder 1.2)"])
    assert localised == sentence.replace("2.5", "2,5")
