"""The PDF note, read as a PDF reader would."""

import io
import re
import sys

import pdfplumber
import pypdf
import pytest
from PIL import Image

import tracecalc
from tests.support import run, shipped
from tracecalc.note.browser import program
from tracecalc.note.pdf import render_pdf

MM = 72 / 25.4


def test_the_pdf_is_searchable_numbered_and_inside_its_margins(tmp_path):
    # The longest formulae: 2.3.3, the eddy loss of a flat circuit, and the rating equation.
    changes = {"method.eddy_losses": "always", "system.load": None, "note.project": "W" * 200}
    result = run("flat", changes)
    result.write(tmp_path / "note.pdf")

    with pdfplumber.open(tmp_path / "note.pdf") as pdf:
        pages = [page.extract_text() for page in pdf.pages]
        for page in pdf.pages:
            assert (page.width, page.height) == pytest.approx((210 * MM, 297 * MM), abs=0.1)
            for mark in (*page.chars, *page.lines):
                assert 19.5 * MM < mark["x0"] <= mark["x1"] < 195.5 * MM, page.page_number
                assert 16.5 * MM < mark["top"] <= mark["bottom"] < 290 * MM, page.page_number

    for number, page in enumerate(pages, 1):
        assert f"Document EX-02 Revision A Page {number} of {len(pages)}" in page
    for words in (f"{int(result['I'].magnitude)} A", "Governing cable", "Warnings", "Approved by"):
        assert words in pages[0]
    text = re.sub(r"\s", "", "".join(pages))
    worked = set(re.findall(r'data-name="([^"]+)"', result._html(None)))
    assert len(worked) > 40
    for step in (each for each in result.to_dict()["steps"] if each["name"] in worked):
        assert step["printed"].partition("e")[0].lstrip("-") in text
        assert step["standard"].replace(" ", "") in text
        assert step["clause"].replace(" ", "") in text
    titles = [
        each.title
        for each in pypdf.PdfReader(tmp_path / "note.pdf").outline
        if not isinstance(each, list)
    ]
    assert "6 Calculation" in titles


def test_rendering_reads_no_file_that_a_page_names(tmp_path):
    Image.new("RGB", (4, 4)).save(tmp_path / "private.png")
    (tmp_path / "private.txt").write_text("private")
    text, picture = ((tmp_path / f"private.{ending}").as_uri() for ending in ("txt", "png"))
    page = f'<link rel="attachment" href="{text}"><img src="{picture}">'
    reader = pypdf.PdfReader(io.BytesIO(render_pdf(page)))
    assert not reader.pages[0].images
    assert not reader.attachments


@pytest.mark.parametrize(
    ("engine", "cures"),
    [(None, {"libpango", "Chrome"}), ("weasyprint", {"libpango"}), ("browser", {"Chrome"})],
)
def test_a_missing_engine_says_what_to_install(engine, cures, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setattr(program, "find_browser", lambda: None)
    with pytest.raises(tracecalc.OutputError) as caught:
        shipped("trefoil").write(tmp_path / "note.pdf", pdf_engine=engine)
    assert set(re.findall("libpango|Chrome", str(caught.value))) == cures
    shipped("trefoil").write(tmp_path / "note.html")
    assert [path.name for path in tmp_path.iterdir()] == ["note.html"]


def test_an_unknown_engine_is_refused(tmp_path):
    with pytest.raises(tracecalc.OutputError, match="expected weasyprint or browser"):
        shipped("trefoil").write(tmp_path / "note.pdf", pdf_engine="chrome")
