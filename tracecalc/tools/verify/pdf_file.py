"""Opens a PDF note and reads its attachments, once its size is known to allow that."""

import io
import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import pypdf
from pypdf.generic import IndirectObject, StreamObject

from tracecalc.note.carried.html_block import check_size
from tracecalc.note.carried.manifest import MANIFEST, Members
from tracecalc.note.carried.pdf_attachments import PAGES
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.tools.verify.padding import limit

# Otherwise its remarks on a damaged file reach standard error beside our refusal.
logging.getLogger("pypdf").addHandler(logging.NullHandler())

_FONTS_AND_PICTURES = 12_000_000
_MOST_MARKS = 200


@dataclass(frozen=True)
class PdfFile:
    content: bytes
    reader: pypdf.PdfReader
    record: Any  # of how its pages were issued
    attached: int  # bytes


@contextmanager
def pdf_refusals() -> Iterator[None]:
    try:
        yield
    except UnreadableError:
        raise
    except pypdf.errors.FileNotDecryptedError:
        raise UnreadableError("is locked with a password; verify a copy without one") from None
    except pypdf.errors.DependencyError:
        raise UnreadableError('needs a package: run `pip install "pypdf[crypto]"`') from None
    except Exception:  # a broken PDF fails in many ways
        raise UnreadableError("is a damaged PDF, and cannot be read") from None


@pdf_refusals()
def open_pdf(content: bytes) -> tuple[PdfFile, Members]:
    limit("its bytes", len(content), 50_000_000)
    reader = pypdf.PdfReader(io.BytesIO(content))
    limit("the bytes of its packed objects", _packed(reader), 20_000_000)
    members = _attachments(reader)
    if MANIFEST in members and PAGES not in members:
        raise UnreadableError(f'is damaged: it lacks "{PAGES}"')
    record = json.loads(members[PAGES]) if MANIFEST in members else {}
    return PdfFile(content, reader, record, sum(map(len, members.values()))), members


def limit_pages(pdf: PdfFile, html: str) -> None:
    """Against the HTML that they should show. Each limit makes the next quick to measure."""
    reader, size = pdf.reader, len(html)
    limit("its bytes", len(pdf.content), _FONTS_AND_PICTURES + pdf.attached + 10 * size)
    limit("the bytes of its packed objects", _packed(reader), 500_000 + 20 * size)
    numbers = [(number, generation) for generation, xref in reader.xref.items() for number in xref]
    limit("its objects", len(numbers) + len(reader.xref_objStm), 3000 + size // 4)
    limit("the entries of its page record", len(pdf.record["anchors"]), 100 + html.count("id="))
    limit("its pages", len(reader.pages), min(2 * len(pdf.record["pages"]), size // 300) + 10)
    annotations = sum(len(page.annotations or ()) for page in reader.pages)
    limit("its annotations", annotations, _MOST_MARKS + 4 * html.count("href="))

    # A logo may be a drawing, of which the HTML has only a checksum.
    most_drawn = 500_000 + 40 * size + 8_000_000 * ("image/svg" in html)
    drawn = unpacked = 0
    for page in reader.pages:
        contents: Any = page.get("/Contents", []) and page["/Contents"]
        for stream in contents if isinstance(contents, list) else [contents]:
            drawn += _size(stream.get_object())
            limit("the bytes that draw its pages", drawn, most_drawn)
    for number, generation in numbers:
        stream = IndirectObject(number, generation, reader).get_object()
        if isinstance(stream, StreamObject):
            check_size(unpacked := unpacked + _size(stream))
            drawn += _size(stream) * (stream.get("/Subtype") == "/Form")
            limit("the bytes that draw its pages", drawn, most_drawn)


def limit_marks(count: int) -> None:
    limit("its comments, stamps and fields", count, _MOST_MARKS)


def _size(stream: Any) -> int:
    with suppress(pypdf.errors.DependencyError):  # a scanned stamp, which we need not decode
        return len(stream.get_data())
    return 0


def _packed(reader: pypdf.PdfReader) -> int:
    size = 0
    for number in {holder for holder, _ in reader.xref_objStm.values()}:
        check_size(size := size + _size(reader.get_object(number)))
    return size


def _attachments(reader: pypdf.PdfReader) -> Members:
    members: dict[str, bytes] = {}
    size = 0
    for count, attachment in enumerate(reader.attachment_list, 1):
        limit("its attachments", count, 1000)
        content = attachment.content
        check_size(size := size + len(content))
        if members.setdefault(attachment.name, content) != content:
            raise UnreadableError("is damaged: two different attachments have one name")
    return members
