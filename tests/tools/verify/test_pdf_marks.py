"""Stamps, signatures and comments on a PDF note."""

import io

import pdfplumber
import pypdf
import pytest
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    TextStringObject,
)

from tests.support import html_of
from tests.tools.verify.notes import reader, saved, summary, verified
from tracecalc.note.pdf import render_pdf

SIGNATURE = {"/Subtype": "/Widget", "/FT": "/Sig"}
STAMP = {"/Subtype": "/Stamp"}
FILLED, LEFT_END = b"1 g 0 0 100 100 re f", b"1 g 0 0 4 100 re f"
HALF_TURN = [-1, 0, 0, -1, 0, 0]


@pytest.fixture(scope="module")
def genuine():
    return render_pdf(summary({"note.approved_by": "Nakamura"}))


def as_pdf(value):
    match value:
        case dict() if type(value) is dict:
            return DictionaryObject({NameObject(k): as_pdf(v) for k, v in value.items()})
        case list() | tuple():
            return ArrayObject(map(as_pdf, value))
        case str():
            return NameObject(value) if value.startswith("/") else TextStringObject(value)
        case int() | float():
            return NumberObject(value) if isinstance(value, int) else FloatObject(value)
    return value


def place(pdf, text, which=0):
    with pdfplumber.open(io.BytesIO(pdf)) as opened:
        page = opened.pages[0]
        box = page.search(text)[which]
        return [box["x0"], page.height - box["bottom"], box["x1"], page.height - box["top"]]


def marked(pdf, entries, rect, picture=None, *, matrix=(1, 0, 0, 1, 0, 0), key="/N", page=0):
    writer = pypdf.PdfWriter(clone_from=reader(pdf))
    mark = {"/Type": "/Annot", "/Rect": rect, "/F": 4, **entries}
    if picture is not None:
        form = DecodedStreamObject()
        form.set_data(picture)
        form.update(as_pdf({"/Subtype": "/Form", "/BBox": [0, 0, 100, 100], "/Matrix": matrix}))
        blank = DecodedStreamObject()
        mark["/AP"] = {"/N": writer._add_object(blank), key: writer._add_object(form)}
    writer.add_annotation(page, as_pdf(mark))
    return saved(writer)


def covers(pdf, folder):
    ran = verified(pdf, folder)
    assert ("covers printed text", "covers nothing printed")[ran.exit_code == 0] in ran.stdout
    return ran.exit_code == 1


@pytest.mark.parametrize(
    ("entries", "picture"),
    [
        (SIGNATURE, FILLED),
        (STAMP, FILLED),
        ({"/Subtype": "/Link"}, FILLED),
        ({"/Subtype": "/Widget", "/FT": "/Tx", "/V": "921"}, b""),
        ({"/Subtype": "/FreeText", "/Contents": "921 A"}, None),
        ({"/Subtype": "/Text", "/Contents": "Agreed"}, None),
    ],
)
def test_a_mark_fails_over_print_and_is_reported_beside_it(entries, picture, genuine, tmp_path):
    assert covers(marked(genuine, entries, place(genuine, "821"), picture), tmp_path)
    assert not covers(marked(genuine, entries, [300, 5, 400, 28], picture), tmp_path)


def test_a_signature_may_fill_the_blanks_of_its_box_but_not_hide_the_name(genuine, tmp_path):
    left, name, _, top = place(genuine, "Nakamura")
    bottom = place(genuine, "Date", 3)[1] - 3
    assert not covers(marked(genuine, SIGNATURE, [left, bottom, 550, name - 2], FILLED), tmp_path)
    assert covers(marked(genuine, SIGNATURE, [left, bottom, 550, top], FILLED), tmp_path)


def test_what_counts_is_where_the_picture_is_painted(genuine, tmp_path):
    left, bottom, _, top = place(genuine, "821")
    wide = [550, top, left, bottom]  # its corners may come in any order
    assert covers(marked(genuine, STAMP, wide, LEFT_END), tmp_path)
    assert not covers(marked(genuine, STAMP, wide, LEFT_END, matrix=HALF_TURN), tmp_path)
    assert covers(marked(genuine, STAMP, wide, LEFT_END, key="/R"), tmp_path)
    assert not covers(marked(genuine, SIGNATURE, wide, b""), tmp_path)
    assert not covers(marked(genuine, SIGNATURE, [0, 0, 0, 0], FILLED), tmp_path)


def test_a_mark_without_a_picture_may_reach_beyond_its_rectangle(genuine, tmp_path):
    ink = {"/Subtype": "/Ink", "/InkList": [place(genuine, "821")]}
    assert covers(marked(genuine, ink, [300, 5, 400, 28]), tmp_path)


@pytest.mark.parametrize(("flags", "is_seen"), [(0, True), (2, False), (32, False), (36, True)])
def test_a_mark_counts_if_it_is_on_the_screen_or_on_paper(flags, is_seen, genuine, tmp_path):
    pdf = marked(genuine, {**STAMP, "/F": flags}, place(genuine, "821"), FILLED)
    assert covers(pdf, tmp_path) is is_seen


def test_a_stamp_on_a_drawing_fails(tmp_path):
    pdf = render_pdf(html_of("dc-pair"))
    with pdfplumber.open(io.BytesIO(pdf)) as opened:
        curves = (curve for page in opened.pages[1:4] for curve in page.curves)
        circle = next(c for c in curves if c["width"] > 80 and abs(c["width"] - c["height"]) < 1)
    x, y = circle["x0"] + circle["width"] / 4, circle["y0"] + circle["height"] / 4
    pdf = marked(pdf, STAMP, [x, y, x + 3, y + 3], FILLED, page=circle["page_number"] - 1)
    assert covers(pdf, tmp_path)
