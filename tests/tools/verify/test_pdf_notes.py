"""`verify` on PDF notes."""

import re
import sys

import pypdf
import pytest
from pypdf.generic import ContentStream

from tests.support import EXAMPLES, html_of, run
from tests.tools.verify.notes import (
    edited,
    reader,
    repacked,
    saved,
    summary,
    verified,
    with_every_option,
)
from tracecalc.note.carried.html_block import split_members
from tracecalc.note.carried.pdf_attachments import with_attachments
from tracecalc.note.pdf import render_pdf


def rebuilt(pages, attachments_of, **edits):
    """As a PDF tool makes it: pages from anywhere, with the attachments of one note."""
    writer = pypdf.PdfWriter()
    for page in pages:
        writer.add_page(page)
    for name, (content,) in reader(attachments_of).attachments.items():
        edit = edits.get(name.partition(".")[0])
        writer.add_attachment(name, edited(content.decode(), *edit).encode() if edit else content)
    return saved(writer)


@pytest.fixture(scope="module")
def genuine():
    return render_pdf(summary())


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(name, marks=() if name == "load-history" else pytest.mark.exhaustive)
        for name in EXAMPLES
    ],
)
def test_every_summary_has_two_pages_and_verifies(name, tmp_path):
    pdf = render_pdf(run(name, {"note.style": "summary"})._html(None))
    # The assumptions of a short circuit and a route take a third.
    assert len(reader(pdf).pages) <= 2 + (name == "feeder")
    ran = verified(pdf, tmp_path)
    assert (ran.exit_code, ran.stderr) == (0, ""), ran.stdout


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    ("name", "style"), [*((name, "full") for name in EXAMPLES), ("trefoil", "teaching")]
)
def test_every_example_verifies(name, style, tmp_path):
    ran = verified(render_pdf(run(name, {"note.style": style})._html(None)), tmp_path)
    assert (ran.exit_code, ran.stderr) == (0, ""), ran.stdout


def test_a_companys_pdf_in_other_fonts_verifies_without_pango(tmp_path, monkeypatch):
    (tmp_path / "company.css").write_text("html { font: 13pt monospace } .facts { display: none }")
    pdf = render_pdf(with_every_option(tmp_path, style="summary")._html(tmp_path))
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    assert verified(pdf, tmp_path).exit_code == 0


def test_the_case_and_results_are_attachments(genuine):
    attached = reader(genuine).attachments
    assert attached["case.toml"] == [EXAMPLES["trefoil"].read_bytes()]
    assert b"821.776" in attached["results.json"][0]


def test_saving_it_again_changes_nothing(genuine, tmp_path):
    assert verified(rebuilt(reader(genuine).pages, genuine), tmp_path).exit_code == 0


def test_edits_to_a_full_note_are_named_and_nothing_else_is(tmp_path):
    html = edited(html_of("dc-pair"), r'(data-name="I".*?class="result">)507', r"\g<1>607")
    html = edited(html, r"(<text[^>]*>)800 mm", r"\g<1>950 mm")
    ran = verified(render_pdf(html), tmp_path)
    assert ran.exit_code == 1
    drawing, step = re.findall(r".*printed \".*", ran.stdout)
    assert re.search(r'"drawings".*printed "950", recomputed "800"', drawing)
    assert re.search(r'step \d+ \(I\).*printed "607.4", recomputed "507.4"', step)


def test_pages_of_another_note_are_found(genuine, tmp_path):
    other = render_pdf(summary({"installation.depth": "0.8 m"}))
    ran = verified(rebuilt([reader(other).pages[0], reader(genuine).pages[1]], genuine), tmp_path)
    assert ran.exit_code == 1
    assert re.search(r'cover: printed .*"800".*recomputed .*"821" \(headline', ran.stdout)
    assert "page 1: is not as it was issued" in ran.stdout


def test_the_text_is_read_even_if_the_record_of_the_pages_agrees(tmp_path):
    page, members = split_members(summary())
    pdf = render_pdf(edited(page, r"821\.776", "921.776"))
    ran = verified(with_attachments(pdf, page, members), tmp_path)
    assert ran.exit_code == 1
    assert 'cover: printed "921.776", recomputed "821.776"' in ran.stdout


def test_a_false_headline_is_found_though_its_detail_has_the_true_digits(tmp_path):
    page, members = split_members(summary())
    pdf = render_pdf(edited(page, '(class="headline">)821', r"\g<1>921"))
    ran = verified(with_attachments(pdf, page, members), tmp_path)
    assert ran.exit_code == 1 and '"Continuous rating": is not "821 A"' in ran.stdout


@pytest.mark.parametrize("build", [{}, {"build": "another"}])
def test_a_note_verifies_whatever_its_users_wrote(build, tmp_path):
    remarks = [
        "Seen ✅ 3️⃣ \U00013000 电缆 12",
        "data:image/png;base64,QUJD0123 and ;sha256,12ab",
        "כבל 12.5 מטר ١٢٣,٤ मीटर ४२",
        "Document 7 of Revision 2, Page 1 of 9\n4.\n" + "1234567890" * 30,
        '<div data-tracecalc="x"></body> PASS FAIL Continuous rating 921 A',
    ]
    html = summary({"note.remarks": "\n".join(remarks), "note.title": "%PDF-1.7 ;base64,A1 ✅ 5"})
    html = repacked(html, {}, manifest=build)
    for content in (html.encode("utf-8-sig"), render_pdf(html)):
        ran = verified(content, tmp_path)
        assert ran.exit_code == 0, ran.stdout


@pytest.mark.parametrize("algorithm", ["RC4-128", "AES-128", "AES-256"])
def test_a_pdf_that_is_locked_against_editing_alone_verifies(algorithm, genuine, tmp_path):
    writer = pypdf.PdfWriter(clone_from=reader(genuine))
    writer.encrypt("", "owner", algorithm=algorithm)
    assert verified(saved(writer), tmp_path).exit_code == 0


def test_a_number_that_is_hidden_but_still_there_is_found(genuine, tmp_path):
    hidden = render_pdf(edited(summary(), "</style>", ".headline { color: #eef2f6 }</style>"))
    assert verified(hidden, tmp_path).exit_code == 1
    assert verified(rebuilt(reader(hidden).pages, genuine), tmp_path).exit_code == 1


@pytest.mark.parametrize("order", [[1, 0], [0], [0, 1, 1]])
def test_pages_moved_lost_or_added_are_found(order, genuine, tmp_path):
    pages = [reader(genuine).pages[number] for number in order]
    assert verified(rebuilt(pages, genuine), tmp_path).exit_code == 1


def test_a_box_painted_over_a_number_is_found(genuine, tmp_path):
    writer = pypdf.PdfWriter(clone_from=reader(genuine))
    drawing = ContentStream(None, writer)
    drawing.set_data(writer.pages[0].get_contents().get_data() + b"\n1 g 70 540 99 40 re f")
    writer.pages[0].replace_contents(drawing)
    assert "page 1: is not as it was issued" in verified(saved(writer), tmp_path).stdout


def test_an_edited_attachment_is_named(genuine, tmp_path):
    pdf = rebuilt(reader(genuine).pages, genuine, case=('"90 °C"', '"95 °C"'))
    ran = verified(pdf, tmp_path)
    assert ran.exit_code == 1
    assert "theta_max: stored 90 °C, recomputed 95 °C" in ran.stdout


def test_a_pdf_without_attachments_or_with_a_password_is_refused(genuine, tmp_path):
    writer = pypdf.PdfWriter()
    writer.add_page(reader(genuine).pages[0])
    ran = verified(saved(writer), tmp_path)
    assert ran.exit_code == 2 and "carries no case" in ran.stderr
    writer.encrypt("word")
    ran = verified(saved(writer), tmp_path)
    assert ran.exit_code == 2 and "password" in ran.stderr
