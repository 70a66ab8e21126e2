"""Gives a browser's PDF the anchors and bookmarks that WeasyPrint's has."""

import io
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple
from urllib.parse import unquote

import pypdf
from pypdf.generic import ArrayObject, Fit, FloatObject, NameObject, TextStringObject

from tracecalc.note.browser.page import CORNER
from tracecalc.version import VERSION


class Place(NamedTuple):
    page: int  # from 0
    left: float
    top: float


def places_in(reader: pypdf.PdfReader) -> dict[str, Place]:
    """Where each anchor is. A browser measures that as if the page had no margins."""
    found: dict[str, Any] = {_name(key): each for key, each in reader.named_destinations.items()}
    origin = found.pop(CORNER)
    depth = reader.pages[0].mediabox.top - origin.top
    shifts = []
    for page in reader.pages:
        left, _, _, top = next(link["/Rect"] for link in _links(page) if _is_corner(link))
        shifts.append((left - origin.left, top - page.mediabox.top + depth))
    places = {}
    for name, each in found.items():
        number = reader.get_destination_page_number(each) or 0
        places[name] = Place(number, each.left + shifts[number][0], each.top + shifts[number][1])
    return places


def with_navigation(
    reader: pypdf.PdfReader, places: Mapping[str, Place], headings: Iterable[tuple[int, str, str]]
) -> bytes:
    writer = pypdf.PdfWriter(clone_from=reader)
    writer.metadata = {"/Creator": f"tracecalc {VERSION}"} | {
        key: value
        for key, value in (reader.metadata or {}).items()
        if key in ("/Title", "/Producer")
    }
    del writer.root_object["/Dests"]
    named = writer.get_named_dest_root()
    for name, (number, *corner) in sorted(places.items()):
        place = [writer.pages[number].indirect_reference, NameObject("/XYZ")]
        named += [TextStringObject(name), ArrayObject([*place, *map(FloatObject, (*corner, 0))])]
    for page in writer.pages:
        kept = [link for link in _links(page) if not _is_corner(link)]
        page[NameObject("/Annots")] = ArrayObject(link.indirect_reference for link in kept)
        for link in kept:
            if "/Dest" in link:
                link[NameObject("/Dest")] = TextStringObject(_name(link["/Dest"]))
    chapter = None
    for level, anchor, title in headings:
        if at := places.get(anchor):
            parent = chapter if level > 1 else None
            fit = Fit.xyz(at.left, at.top)
            item = writer.add_outline_item(title=title, page_number=at.page, parent=parent, fit=fit)
            chapter = parent or item
    writer.write(written := io.BytesIO())
    return written.getvalue()


def _name(destination: str) -> str:
    return unquote(destination.removeprefix("/"))


def _links(page: pypdf.PageObject) -> list[Any]:
    return [each.get_object() for each in page.annotations or ()]


def _is_corner(link: Any) -> bool:
    return _name(link.get("/Dest", "")) == CORNER
