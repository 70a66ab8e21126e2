"""A padded note is turned away before its pages are read."""

import pypdf
import pytest
from pypdf.annotations import Link, Text
from pypdf.generic import ContentStream

from tests.tools.verify.notes import edited, reader, repacked, saved, summary, verified
from tracecalc.note.pdf import render_pdf
from tracecalc.tools.verify import html_edits, pdf_pages, verification
from tracecalc.tools.verify.page_text import plain, read_page

PADDING = "</body>", "<p>word</p>" * 20_000 + "</body>"


@pytest.fixture(scope="module")
def genuine():
    return render_pdf(summary())


@pytest.fixture(autouse=True)
def nothing_is_read(monkeypatch):
    def read(*_):
        pytest.fail("the padding was read")

    monkeypatch.setattr(html_edits, "read_page", read)
    monkeypatch.setattr(verification, "read_page", read)
    monkeypatch.setattr(pdf_pages, "page_checksums", read)


def refusal(content, folder):
    ran = verified(content, folder)
    assert ran.exit_code == 2 and "is padded" in ran.stderr
    return ran.stderr


def test_a_padded_page_is_not_verified(tmp_path):
    ran = verified(edited(summary(), *PADDING), tmp_path)
    assert ran.exit_code == 1 and "characters" in ran.stdout


@pytest.mark.parametrize(
    ("edits", "named"),
    [
        ({"issued.html": PADDING}, "carried copy"),
        ({"issued.html": (PADDING[0], PADDING[1] * 5), "case.toml": ("90 °C", "hot")}, "copy"),
        ({"results.json": (r'\n\[".*?\],', lambda row: row[0] * 5000)}, "stored values"),
        ({"case.toml": ("$", "\n" * 4_000_000)}, "case.toml"),
    ],
)
def test_bloating_what_is_carried_is_refused(edits, named, tmp_path):
    html = repacked(summary(), edits, manifest={"build": "another"}, reseal=True)
    assert named in refusal(html, tmp_path)


def draw_more(writer):
    drawing = ContentStream(None, writer)
    drawing.set_data(b"BT (1) Tj ET\n" * 200_000)
    writer.pages[0].replace_contents(drawing)


@pytest.mark.parametrize(
    ("pad", "times", "named"),
    [
        (lambda pdf: pdf.add_page(pdf.pages[0]), 30, "its pages"),
        (lambda pdf: pdf.add_annotation(0, Text(rect=(0, 0, 9, 9), text="a")), 201, "annotations"),
        (lambda pdf: pdf.add_annotation(0, Link(rect=(0, 0, 9, 9), url="a")), 999, "annotations"),
        (draw_more, 1, "draw its pages"),
    ],
)
def test_a_padded_pdf_is_refused(pad, times, named, genuine, tmp_path):
    writer = pypdf.PdfWriter(clone_from=reader(genuine))
    for _ in range(times):
        pad(writer)
    assert named in refusal(saved(writer), tmp_path)


def test_a_row_is_known_by_its_first_words_alone():
    last = read_page("<tr><td>" + "<b>1</b>" * 1000).pieces[-1]
    assert len(last.where.row) <= 60


def test_what_is_never_closed_is_not_searched_for():
    assert plain(read_page("<a <a <!-- <b>1").pieces) == "<a <a <!-- 1"
