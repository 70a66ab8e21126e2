"""Lays HTML out as PDF pages in a browser, again and again until its contents are true."""

import io
import re
import warnings

import pypdf

from tracecalc.errors import OutputWarning
from tracecalc.note.browser.navigation import Place, places_in, with_navigation
from tracecalc.note.browser.page import Page
from tracecalc.note.browser.program import failure, printed

_MOST_PASSES = 4  # two, unless the page numbers themselves move something
_FIRST_WITH_FOOTERS = 131
_BOX = re.compile(rb"<(?:00|(?:\w{4})*0000(?:\w{4})*)> Tj")  # glyph 0 of any font


def paginate_in(browser: str, html: str) -> tuple[bytes, str]:
    """The PDF, and the characters that it shows as boxes."""
    page = Page(html)
    numbers = dict.fromkeys(page.contents, 0)
    for _ in range(_MOST_PASSES):
        reader, places = _pass(browser, page.html(numbers))
        given = numbers
        numbers = {name: places[name].page + 1 for name in page.contents if name in places}
        if numbers == given:
            break
    else:
        raise failure(browser, "the page numbers of the contents did not settle")
    version = re.search(r"Skia/PDF m(\d+)", str(reader.metadata))
    if version and int(version[1]) < _FIRST_WITH_FOOTERS:
        old = f"the PDF has no footer; update {browser} to version {_FIRST_WITH_FOOTERS} or later."
        warnings.warn(old, OutputWarning, stacklevel=6)
    boxes = _boxes(browser, page.characters) if any(map(_has_box, reader.pages)) else ""
    return with_navigation(reader, places, page.headings()), boxes


def _pass(browser: str, html: str) -> tuple[pypdf.PdfReader, dict[str, Place]]:
    pdf = printed(browser, html)
    try:
        reader = pypdf.PdfReader(io.BytesIO(pdf), strict=True)
        return reader, places_in(reader)
    except Exception:  # it may be cut short, or be the browser's own page of error
        raise failure(browser, "what it printed is not the page") from None


def _boxes(browser: str, characters: set[str]) -> str:
    """A box does not say what it stands for, so each character is tried on a page of its own."""
    tried = sorted(each for each in characters if not each.isascii())
    html = "".join(f'<p style="break-after: page">a {each}</p>' for each in tried)
    pages = _pass(browser, Page(html).html({}))[0].pages
    return "".join(each for each, page in zip(tried, pages, strict=False) if _has_box(page))


def _has_box(page: pypdf.PageObject) -> bool:
    contents = page.get_contents()
    return contents is not None and bool(_BOX.search(contents.get_data()))
