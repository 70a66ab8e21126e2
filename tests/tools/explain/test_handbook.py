"""The handbook is written once, and read as text, in a browser and as a PDF."""

import html
import io
import re

import pdfplumber
import pytest
from click.testing import CliRunner

from tests.browser import in_browser
from tests.cases import result_of
from tests.support import EXAMPLES
from tests.tools.explain.pages import FOLLOW, dead_links
from tracecalc.cli.main import main
from tracecalc.engine.rules import Kind
from tracecalc.equations import CATALOGUE
from tracecalc.note.pdf import render_pdf
from tracecalc.tools.explain.entries import entries

MM = 72 / 25.4


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    path = tmp_path_factory.mktemp("handbook") / "handbook.html"
    done = CliRunner().invoke(main, ["handbook", "-o", str(path)], catch_exceptions=False)
    assert done.exit_code == 0, done.stderr
    return path.read_text(encoding="utf-8")


def articles(page):
    found = re.finditer(r'<article[^>]* id="([^"]*)">.*?</article>', page, re.DOTALL)
    return {each[1]: each[0] for each in found}


def text_of(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup.replace("</td>", " "))).split())


def test_every_declaration_is_there_and_every_equation_is_worked(page):
    found = articles(page)
    assert {f"symbol-{name}" for name in CATALOGUE.symbols} <= set(found)
    unworked = []
    for rule in CATALOGUE:
        if rule.kind not in (Kind.SAME, Kind.UNCOVERED):
            article = found[f"rule-{entries().of(rule).name}"]
            assert html.escape(rule.row).replace("&#x27;", "&#39;") in article
            assert all(doubt in article for doubt in rule.citation.doubts)
            if rule.kind is Kind.EQUATION and 'class="result"' not in article:
                unworked.append(rule.name)
    assert unworked == []
    assert not dead_links(page)
    assert not re.search(r"<script|<link|@import|url\(|src=", page)


def test_a_sum_a_product_a_table_and_a_substitution_are_shown_as_such(page):
    found = {name: text_of(article) for name, article in articles(page).items()}
    assert "ti = Σwithin T1(t)" in found["rule-core_insulation_thickness"]
    assert "the layers within T1" in found["rule-core_insulation_thickness"]
    assert any("Πsiblings" in text for text in found.values())
    assert "the conductor metal is aluminium 2.8264×10−8 0.00403" in found["rule-conductor_metals"]
    assert "Example trefoil." in found["rule-dc_resistance"]
    assert "2.83×10−5 × [1 + 0.00393 × (90 − 20)]" in found["rule-dc_resistance"]


def test_the_changes_printed_for_a_variant_can_be_typed(page):
    rows = re.findall(r'<tr id="variant-(.*?)"><td>.*?</td><td>(.*?)</td>(.*?)</tr>', page)
    assert len(rows) > 20
    for name, base, changes in sorted(rows, key=lambda row: -len(row[2]))[:8]:
        settings = [f"--set={html.unescape(c)}" for c in re.findall("<code>(.*?)</code>", changes)]
        done = CliRunner().invoke(main, ["run", str(EXAMPLES[base]), *settings])
        assert done.stdout.strip() == str(result_of(name)), name


@pytest.mark.exhaustive
def test_a_symbol_s_link_leads_to_its_entry_and_on_to_a_rule(page, tmp_path):
    script = """
    const wide = [...document.querySelectorAll('.equation, .item, .values')]
        .filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.closest('[id]').id);
    return [follow('#rule-ac_rating .equation a[href="#symbol-T_4"]'),
            follow('#symbol-T_4 .giving a'), follow('#symbol-T_4 .using a'), wide];
    """
    symbol, giving, using, wide = in_browser(page, FOLLOW + script, tmp_path)
    assert symbol["id"] == "symbol-T_4"
    assert "External thermal resistance" in symbol["text"] and "A.C. rating" in symbol["text"]
    assert giving["id"] == "rule-cable_in_duct"
    assert using["id"].startswith("rule-") and "external thermal resistance" in using["text"]
    assert all(each["inView"] for each in (symbol, giving, using))
    assert wide == []


def test_the_longest_formulae_stay_inside_the_margins_of_the_pdf(page):
    # The whole PDF takes minutes. The browser test measures every formula.
    found = articles(page)
    formulae = sorted((each for each in found.values() if "<table" not in each), key=len)
    body = "".join((*formulae[-4:], found["rule-insulation_properties"], found["symbol-T_4"]))
    part = page[: page.index('<nav class="ribbon">')] + re.sub(' href="[^"]*"', "", body)
    with pdfplumber.open(io.BytesIO(render_pdf(part))) as pdf:
        assert f"Page 1 of {len(pdf.pages)}" in pdf.pages[0].extract_text()
        for sheet in pdf.pages:
            for mark in (*sheet.chars, *sheet.lines):
                assert 19.5 * MM < mark["x0"] <= mark["x1"] < 195.5 * MM


@pytest.mark.parametrize(
    ("name", "message"),
    [("handbook.docx", ".html or .pdf"), ("absent/a.pdf", "a folder that exists")],
)
def test_a_name_that_cannot_be_written_is_refused(tmp_path, name, message):
    done = CliRunner().invoke(main, ["handbook", "-o", str(tmp_path / name)])
    assert done.exit_code == 2 and message in done.stderr
    assert not list(tmp_path.iterdir())
