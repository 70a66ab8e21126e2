"""The Word note, read as XML and as LibreOffice lays it out."""

import io
import re
import subprocess
import sys
import tomllib
import zipfile
from functools import cache

import docx
import pdfplumber
import pytest
from docx.oxml.ns import qn
from docx.shared import Pt
from PIL import Image

import tracecalc
from tests.support import EXAMPLES, run, shipped
from tracecalc.note.contents import note_contents
from tracecalc.note.word import render_word
from tracecalc.note.word.lines import broken, width

MM = 72 / 25.4
# The longest formulae: the eddy loss of a flat circuit, and the rating equation.
LONG = {"method.eddy_losses": "always", "system.load": None, "note.decimal": "comma"}


def written(result, templates=None):
    return docx.Document(io.BytesIO(render_word(result._outcome, templates)))


@cache
def flat():
    result = run("flat", LONG)
    return result, written(result)


def summary(settings=None, templates=None):
    return written(run("trefoil", {"note.style": "summary", **(settings or {})}), templates)


def text(element, tag="w:t"):
    return "".join(each.text or "" for each in element.iter(qn(tag)))


def styled(document, name):
    identifier = document.styles[name].style_id
    return document.element.xpath(f"//w:p[w:pPr/w:pStyle/@w:val='{identifier}']")


def equations(document):
    return list(document.element.iter(qn("m:oMath")))


def check_in_libreoffice(document, folder):
    """Every equation is read as one, without error, and inside the margins. Gives the pages."""
    document.save(folder / "note.docx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    for ending in ("odt", "pdf"):
        command = ["soffice", profile, "--headless", "--convert-to", ending, "note.docx"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=300)
    with zipfile.ZipFile(folder / "note.odt") as odt:
        objects = [odt.read(n).decode() for n in odt.namelist() if n.endswith("/content.xml")]
    assert len(objects) == len(equations(document)) > 0
    assert all("<math" in each for each in objects)
    pages = []
    with pdfplumber.open(folder / "note.pdf") as pdf:
        for page in pdf.pages:
            marks = [mark for mark in page.chars if mark["text"].strip()]
            assert max(mark["x1"] for mark in marks) < page.width - 14.5 * MM, page.page_number
            pages.append("".join(mark["text"] for mark in marks))
            assert "¿" not in pages[-1], page.page_number  # its sign of a faulty formula
            page.close()
    return pages


def test_libreoffice_sets_every_equation_in_its_place(tmp_path):
    result, document = flat()
    pages = check_in_libreoffice(document, tmp_path)
    for number, page in enumerate(pages, 1):
        assert f"DocumentEX-02RevisionAPage{number}of{len(pages)}" in page
    assert "verifydoesnotcover" in pages[0]
    rating = next(s["printed"] for s in result.to_dict()["steps"] if s["name"] == "I")
    assert re.search(rf"={rating.replace('.', ',')}A", "".join(pages))


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", EXAMPLES)
def test_libreoffice_sets_every_example(name, tmp_path):
    check_in_libreoffice(written(shipped(name)), tmp_path)


def test_its_numbers_are_those_of_the_json():
    result, document = flat()
    printed = {step["name"]: step["printed"] for step in result.to_dict()["steps"]}
    trace, numbers = result._outcome.trace, note_contents(result._outcome)["calculation"].numbers
    names = {str(shown): trace.name(trace.steps[number]) for number, shown in numbers.items()}
    found, name = {}, None
    for paragraph in document.paragraphs:
        if paragraph.style.name == "Step Title":
            name = names.get(paragraph.text.partition("\t")[0])
        elif name and (line := text(paragraph._p, "m:t")):
            found[name] = line.rpartition("=")[2].partition("\u00a0")[0].strip()
    assert len(found) > 40
    for name, digits in found.items():
        as_json = digits.replace("×10", "e").translate(str.maketrans(",−", ".-", "\u202f"))
        assert "." not in digits
        assert as_json == re.sub(r"e\+?(-?)0*", r"e\1", printed[name]), name
    assert text(styled(document, "Headline")[0]) == f"{int(float(printed['I']))} A"


def test_it_has_headings_header_rows_drawings_and_links():
    _, document = flat()
    assert any(text(each).endswith("Calculation") for each in styled(document, "Heading 1"))
    assert any("As typed" in text(row) for row in document.element.xpath("//w:tr[*/w:tblHeader]"))
    assert len(document.inline_shapes) >= 2
    bookmarks = document.element.xpath("//w:bookmarkStart/@w:name")
    assert len(set(bookmarks)) == len(bookmarks)
    assert set() < set(document.element.xpath("//w:hyperlink/@w:anchor")) <= set(bookmarks)


def test_the_teaching_style_on_letter_paper():
    document = written(run("trefoil", {"note.style": "teaching", "note.paper": "Letter"}))
    assert document.sections[0].page_width.inches == 8.5
    assert any(text(each).startswith("Where") for each in styled(document, "Lesson"))


def test_a_long_bracket_is_broken_into_whole_lines():
    lines = broken(r"2 \times \left(" + " + ".join(["1.234"] * 30) + r"\right)", 20)
    assert "".join(lines).count("1.234") == 30
    assert all(
        width(line) < 21.5 and line.count(r"\left") == line.count(r"\right") for line in lines
    )


def test_a_company_s_own_template_comes_through(tmp_path):
    (tmp_path / "signatures.html").write_text(
        "<table><caption>Table 9. Duties</caption><thead><tr><th>Who<th>What</thead>"
        "<tr><td rowspan=2>Ann<td>Checks<tr><td>Signs</table><blockquote>Ours</blockquote>"
    )
    document = summary(templates=tmp_path)
    assert "Table 9. Duties" in map(text, styled(document, "Table Caption"))
    table = next(each for each in document.tables if each.cell(0, 0).text == "Who")
    assert [cell.text for cell in table.rows[2].cells] == ["Ann", "Signs"]
    assert "Ours" in text(document.element)


def test_a_reference_document_gives_its_styles_and_nothing_else(tmp_path):
    reference = docx.Document()
    reference.styles["Heading 1"].font.size = Pt(31)
    reference.styles["Heading 1"].style_id = "berschrift1"  # as a German Word has it
    reference.add_paragraph("An earlier job")
    reference.save(tmp_path / "reference.docx")
    document = summary(templates=tmp_path)
    assert document.styles["Heading 1"].font.size == Pt(31)
    assert styled(document, "Heading 1")
    assert styled(document, "Headline")
    assert "An earlier job" not in text(document.element)


@pytest.mark.parametrize("content", [b"", b"plain text", b"PK\x05\x06" + bytes(18)])
def test_a_bad_reference_document_is_refused(tmp_path, content):
    (tmp_path / "reference.docx").write_bytes(content)
    with pytest.raises(tracecalc.OutputError, match=r"reference\.docx: is not a Word document"):
        shipped("trefoil").write(tmp_path / "note.docx", templates=tmp_path)
    assert not (tmp_path / "note.docx").exists()


def test_the_user_s_text_stays_text():
    typed = r'<div class="latex">\input{x}</div> $a^2$ **b** { PAGE } </w:t> &amp; ![](c.png)'
    keys = ("title", "project", "number", "prepared_by")
    document = summary({f"note.{key}": typed for key in keys} | {"note.remarks": f"{typed}\nnext"})
    assert text(document.element).count(typed) == 5
    assert f"{typed}\nnext" in [each.text for each in document.paragraphs]
    assert typed in document.sections[0].footer.paragraphs[0].text
    assert not equations(document)
    assert not document.element.xpath("//w:fldSimple | //w:instrText | //w:drawing")


def test_the_currency_stays_text_in_an_equation():
    case = EXAMPLES["price-list"].read_text(encoding="utf-8")
    document = written(tracecalc.run(tomllib.loads(re.sub(r"\bcu\b", "R$}", case))))
    assert any(text(each, "m:t").endswith("\u00a0R$}") for each in equations(document))


def with_logo(folder, name, content):
    (folder / name).write_bytes(content)
    case = folder / "case.toml"
    case.write_bytes(EXAMPLES["trefoil"].read_bytes())
    return written(tracecalc.run(case, set={"note.logo": name, "note.style": "summary"}))


def test_a_logo_is_drawn_without_the_files_that_it_names(tmp_path):
    Image.new("RGB", (4, 4), "red").save(tmp_path / "private.png")
    logo = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4">'
        '<rect width="4" height="4" fill="blue"/>'
        f'<image href="{tmp_path / "private.png"}" width="4" height="4"/></svg>'
    )
    (part,) = with_logo(tmp_path, "logo.svg", logo.encode()).part.package.image_parts
    assert Image.open(io.BytesIO(part.blob)).getpixel((100, 100))[:3] == (0, 0, 255)


@pytest.mark.parametrize("content", [b"\x89PNG\r\n\x1a\n and no more", b"<svg><g></svg>"])
def test_a_damaged_logo_is_left_out(tmp_path, content):
    assert not list(with_logo(tmp_path, "logo", content).part.package.image_parts)


def test_without_the_extra_it_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypandoc", None)
    with pytest.raises(tracecalc.OutputError, match=re.escape('pip install ".[word]"')):
        shipped("trefoil").write(tmp_path / "note.docx")
    assert not list(tmp_path.iterdir())
