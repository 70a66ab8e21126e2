"""The HTML note, as text and in a browser."""

import base64
import re

import pytest

import tracecalc
from tests.browser import in_browser
from tests.support import EXAMPLES, html_of, run, shipped
from tracecalc.equations.symbols.installation import L_c, x_c
from tracecalc.note.drawings.site import place

PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)
MARKUP = '</style></title><script>alert("x")</script> {{ 7 * 7 }} & <b>'

MEASURE = """
const box = element => element.getBoundingClientRect();
const equals = row => [...row.childNodes].find(node => node.data?.includes('='));
const middle = text => { const range = document.createRange(), at = text.data.indexOf('=');
    range.setStart(text, at); range.setEnd(text, at + 1); const b = range.getBoundingClientRect();
    return b.top + b.height * 0.575; };  // where the face puts an equals sign
const rows = [...document.querySelectorAll('.equation, .equation .row')];
return {
  headline: document.querySelector('.headline').innerText,
  drawings: [...document.querySelectorAll('figure > svg')].map(svg => box(svg).height),
  overflowing: [...document.querySelectorAll('.equation')]
      .filter(e => e.scrollWidth > e.clientWidth + 1 && e.clientWidth
          || box(e).right > box(e.parentNode).right + 1).map(e => e.parentNode.dataset.name),
  barOffsets: rows.filter(equals).flatMap(r =>
      [...r.querySelectorAll(':scope > .frac > .den')].map(
          den => box(den).top - middle(equals(r)))),
  fetched: performance.getEntriesByType('resource').length,
};
"""


def test_the_note_lays_out_in_chromium(tmp_path):
    page = in_browser(html_of("flat"), MEASURE, tmp_path)
    assert page["headline"] == f"{int(shipped('flat')['I'].magnitude)} A"
    assert len(page["drawings"]) == 3 and min(page["drawings"]) > 140
    assert page["overflowing"] == []
    assert len(page["barOffsets"]) > 30
    assert max(map(abs, page["barOffsets"])) < 2  # pixels: the bars sit on the maths axis
    assert page["fetched"] == 0


def test_the_note_is_one_file_without_script():
    html = html_of("trefoil")
    assert not re.search(r"<script|<link|@import|url\(|src=", html)
    assert set(re.findall(r"https?://[^\"]+", html)) == {"http://www.w3.org/2000/svg"}


def test_users_text_stays_text():
    texts = {
        f"note.{key}": MARKUP for key in ("title", "project", "number", "remarks", "checked_by")
    }
    texts |= {"circuits.0.name": MARKUP[:50], "heat_sources.0.name": MARKUP[:50]}
    texts |= {
        "cable.layers.0.material": MARKUP,
        "given.R_0[D1]": {"value": "0.03 ohm/km", "source": MARKUP},
    }
    html = run("shared-trench", texts)._html(None)
    assert "<script" not in html
    assert html.count("</style>") == html.count("</title>") == 1
    assert "{{ 7 * 7 }} &amp; &lt;b&gt;" in html


def test_a_given_value_is_marked_with_its_source():
    html = run("trefoil", {"given.R": {"value": "0.04 ohm/km", "source": "test report 7"}})._html(
        None
    )
    assert "Given, not calculated" in html
    assert "Source: test report 7" in html


def test_an_unconfirmed_formula_is_tagged_at_its_step_and_on_the_first_page():
    cover, _, rest = html_of("flat").partition("</header>")
    assert "Unconfirmed formulae" in cover
    assert re.search(r'data-name="T_4_d\[middle\]".{,200}formula unconfirmed', rest, re.DOTALL)
    assert "unconfirmed" not in html_of("trefoil").partition("<body>")[2]


def test_the_reason_for_a_branch_is_printed():
    assert re.search(r"xs = 1.866\d? ≤ 2.8", re.sub("<[^>]+>", "", html_of("trefoil")))


def test_decimal_commas():
    html = run("trefoil", {"note.decimal": "comma"})._html(None)
    equations = re.findall(r'<div class="maths equation">.*', html)
    assert not re.search(r"\d\.\d", re.sub("<[^>]+>", "", "".join(equations)))
    assert "821,8\u00a0A" in html
    assert "1.4.1.1" in html


def test_a_logo_is_embedded(tmp_path):
    (tmp_path / "logo.png").write_bytes(PIXEL)
    text = (
        EXAMPLES["trefoil"]
        .read_text(encoding="utf-8")
        .replace("[note]", '[note]\nlogo = "logo.png"')
    )
    (tmp_path / "case.toml").write_text(text, encoding="utf-8")
    assert base64.b64encode(PIXEL).decode() in tracecalc.run(tmp_path / "case.toml")._html(None)


def test_a_company_can_override_templates_and_styles(tmp_path):
    (tmp_path / "company.css").write_text(":root { --accent: teal; }")
    (tmp_path / "cover.html").write_text('<p>Our firm</p>{% include "tracecalc/cover.html" %}')
    html = shipped("trefoil")._html(tmp_path)
    assert "--accent: teal" in html and "<p>Our firm</p><header" in html


@pytest.mark.parametrize(
    "template",
    ["{% if %}", "{{ nothing.here }}", '{% include "../secret" %}', "{{ note.__class__.__mro__ }}"],
)
def test_a_broken_template_is_refused(tmp_path, template):
    (tmp_path / "secret").write_text("not a template")
    (folder := tmp_path / "templates").mkdir()
    (folder / "cover.html").write_text(template)
    with pytest.raises(tracecalc.OutputError, match="templates"):
        shipped("trefoil").write(tmp_path / "note.html", templates=folder)
    assert not (tmp_path / "note.html").exists()


@pytest.mark.parametrize("name", ["duct-bank", "shared-trench"])
def test_cables_are_drawn_where_they_were_calculated(name):
    rating = shipped(name)._outcome.site
    for circuit in rating.case.circuits:
        placed = place(rating, circuit)
        for cable, (across, down) in zip(circuit.cables, placed.offsets, strict=True):
            traced = [rating.value(symbol, cable.binding()) for symbol in (x_c, L_c)]
            assert [placed.x + across, placed.depth + down] == pytest.approx(traced)
