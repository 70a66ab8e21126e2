"""How a PDF note carries its files: as attachments, with a record of how each page was drawn."""

import hashlib
import io
import json
import zlib
from collections.abc import Iterator
from typing import Any

import pypdf
from pypdf.generic import IndirectObject, NameObject, StreamObject

from tracecalc.note.carried.manifest import Members, checksum, comparable

PAGES = "pages.json"
_ENCODING = {"/Length", "/Filter", "/DecodeParms"}  # which a program may change as it saves

Anchor = tuple[int, float, str]  # the page from 0, the height on it, and the name


def with_attachments(pdf: bytes, page: str, members: Members) -> bytes:
    """`page` is the HTML that the PDF was laid out from."""
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    record = {
        "laid_out_from": checksum(comparable(page).encode()),
        "pages": page_checksums(reader),
        "anchors": anchors_of(reader),
    }
    writer = pypdf.PdfWriter(reader, incremental=True)
    for name, content in sorted({**members, PAGES: json.dumps(record).encode()}.items()):
        attached: Any = writer.add_attachment(name, zlib.compress(content)).pdf_object
        attached["/EF"]["/F"][NameObject("/Filter")] = NameObject("/FlateDecode")
    written = io.BytesIO()
    writer.write(written)
    return written.getvalue()


def anchors_of(reader: pypdf.PdfReader) -> list[Anchor]:
    """Where each part of the note begins, in the order of reading."""
    anchors = [
        (reader.get_destination_page_number(place) or 0, round(float(place.top), 1), str(name))
        for name, place in reader.named_destinations.items()
        if isinstance(place.top, int | float)
    ]
    return sorted(anchors, key=lambda anchor: (anchor[0], -anchor[1]))


def page_checksums(reader: pypdf.PdfReader) -> list[str]:
    """Of all that draws each page, fonts and pictures included, however the file stores it."""
    known: dict[int, str] = {}
    checksums = []
    for page in reader.pages:
        contents = page.get_contents()
        frame = [[round(float(side), 1) for side in page.cropbox], page.rotation % 360]
        resources = _checksum(dict.get(page, "/Resources"), known)
        drawing = contents.get_data().strip() if contents is not None else b""
        checksums.append(checksum(f"{frame}{resources}".encode() + drawing))
    return checksums


def _checksum(thing: Any, known: dict[int, str]) -> str:
    if not isinstance(thing, IndirectObject):
        return hashlib.sha256(b" ".join(_parts(thing, known))).hexdigest()
    if thing.idnum not in known:
        known[thing.idnum] = "itself"  # resources may refer back to their holder
        known[thing.idnum] = _checksum(thing.get_object(), known)
    return known[thing.idnum]


def _parts(thing: Any, known: dict[int, str]) -> Iterator[bytes]:
    if isinstance(thing, dict):
        for key in sorted(thing.keys() - _ENCODING):
            yield f"{key} {_checksum(dict.get(thing, key), known)}".encode()
        if isinstance(thing, StreamObject):
            yield thing.get_data()
    elif isinstance(thing, list):
        yield from (_checksum(each, known).encode() for each in thing)
    elif isinstance(thing, int | float):
        yield f"{float(thing):.5g}".encode()
    elif isinstance(thing, str):
        yield thing.encode(errors="replace")
