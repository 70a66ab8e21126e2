"""What is done to a page for speed must not show in its PDF."""

import io

import pdfplumber
import pypdf
import pytest

from tests.support import html_of
from tracecalc.note.pagination import paginate
from tracecalc.note.streamlining import streamlined


def laid_out(page):
    pdf = paginate(page, meanwhile=lambda: None)
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    anchors = {
        name: reader.get_destination_page_number(place)
        for name, place in reader.named_destinations.items()
    }
    with pdfplumber.open(io.BytesIO(pdf)) as pages:
        return [mark for mark in pages.chars if mark["text"].strip()], anchors


def test_every_character_and_anchor_stays_where_it_was():
    page = html_of("dc-pair")
    (marks, anchors), (expected, expected_anchors) = laid_out(streamlined(page)), laid_out(page)
    assert anchors == expected_anchors
    for key in ("text", "fontname", "page_number", "non_stroking_color"):
        assert [mark[key] for mark in marks] == [mark[key] for mark in expected]
    # Text that is joined into one run is kerned, by a fraction of a point.
    for key in ("x0", "top", "size"):
        assert [mark[key] for mark in marks] == pytest.approx([m[key] for m in expected], abs=1)


@pytest.mark.parametrize("slow", [' style="', '<div class="step" id=', '<a class="letter" href'])
def test_it_still_matches_what_the_templates_write(slow):
    page = html_of("trefoil")
    assert streamlined(page).count(slow) < page.count(slow) / 10
