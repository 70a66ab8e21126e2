"""The revision table, and the styles of the note."""

import re
from dataclasses import replace

import pytest

from tests.support import EXAMPLES, html_of, refusal, run, shipped
from tracecalc.note.html import bare_page
from tracecalc.tools.verify.page_text import plain, read_page

REVISIONS = [
    {"revision": "P1", "date": "2026-01-05", "description": "For <comment>", "checked_by": "CD"},
    {"revision": "C1", "date": "2026-02-09", "description": "For construction"},
]


def words(html):
    return " ".join(plain(read_page(html.partition("</head>")[2]).pieces).split())


def test_the_revision_table_is_printed_and_its_last_row_is_the_default():
    text = words(run("trefoil", {"note.revisions": REVISIONS, "note.revision": None})._html(None))
    assert "P1 2026-01-05 For <comment> – CD – C1 2026-02-09 For construction" in text
    assert "Revision C1 Date 2026-02-09" in text
    assert 'class="ruled revisions"' not in html_of("trefoil")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([{"revision": "A"}, {"revision": "A"}], 'note.revisions.1.revision: "A" is in the table'),
        ([{"revision": "A", "date": "Today"}], "note.revisions.0.date: a revision keeps the date"),
        ([{"description": "First"}], "note.revisions.0.revision: missing; give its mark"),
    ],
)
def test_a_faulty_revision_is_refused(rows, message):
    assert message in str(refusal("trefoil", {"note.revisions": rows}))


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_summary_refers_to_nothing_that_it_leaves_out(name):
    outcome = shipped(name)._outcome  # the style does not enter the calculation
    case = replace(outcome.case, title_block=replace(outcome.case.title_block, style="summary"))
    html, _ = bare_page(replace(outcome, case=case))
    assert set(re.findall(r'href="#([^"]*)"', html)) <= set(re.findall(r' id="([^"]*)"', html))
    assert not re.search(r"\b([Ss]teps? \d|[Ss]ection [3-9]|Figure \d)", words(html))
    headline = r'class="headline">([^<]*)'
    assert re.findall(headline, html) == re.findall(headline, html_of(name)) != []


def test_the_teaching_style_explains_before_it_calculates():
    sections = re.findall(
        r'<section id="(\w+)"', run("dc-pair", {"note.style": "teaching"})._html(None)
    )
    assert sections[sections.index("calculation") - 1] == "teaching"
    assert 'id="teaching"' not in html_of("dc-pair")
