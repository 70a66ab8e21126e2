"""Reads a PDF note: its attachments, and what its pages show. It needs no fonts and no Pango."""

import io
import json
import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pypdf

from tracecalc.note.carried.html_block import check_size
from tracecalc.note.carried.manifest import MANIFEST, Members
from tracecalc.note.carried.pdf_attachments import PAGES, Anchor, anchors_of, page_checksums
from tracecalc.reading.unreadable import UnreadableError

# Otherwise its remarks on a damaged file reach standard error beside our refusal.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Page:
    checksum: str
    runs: Sequence[tuple[float, str]]  # each piece of text, with its height on the page
    marks: Sequence[tuple[str, str]]  # the kind and text of what is laid over it


@dataclass(frozen=True)
class PrintedPdf:
    pages: Sequence[Page]
    anchors: Sequence[Anchor]
    issued_pages: Sequence[str]  # their checksums
    laid_out_from: str  # the checksum of the HTML


def read_pdf(content: bytes) -> tuple["PrintedPdf", Members]:
    try:
        reader = pypdf.PdfReader(io.BytesIO(content))
        members = _attachments(reader)
        if MANIFEST not in members:
            return PrintedPdf((), (), (), ""), {}
        if PAGES not in members:
            raise UnreadableError(f'is damaged: it lacks "{PAGES}"')
        record = json.loads(members[PAGES])
        pages = [
            Page(checksum, _runs(page), _marks(page))
            for page, checksum in zip(reader.pages, page_checksums(reader), strict=True)
        ]
        # A program that copies pages may leave the anchors behind.
        anchors = anchors_of(reader) or [
            (int(page), float(top), str(name)) for page, top, name in record["anchors"]
        ]
        issued = [str(each) for each in record["pages"]]
        return PrintedPdf(pages, anchors, issued, str(record["laid_out_from"])), members
    except UnreadableError:
        raise
    except pypdf.errors.FileNotDecryptedError:
        raise UnreadableError("is locked with a password; verify a copy without one") from None
    except Exception:  # a broken PDF fails in many ways
        raise UnreadableError("is a damaged PDF, and cannot be read") from None


def _attachments(reader: pypdf.PdfReader) -> Members:
    members: dict[str, bytes] = {}
    size = 0
    for attachment in reader.attachment_list:
        content = attachment.content
        check_size(size := size + len(content))
        if members.setdefault(attachment.name, content) != content:
            raise UnreadableError("is damaged: two different attachments have one name")
    return members


def _runs(page: pypdf.PageObject) -> list[tuple[float, str]]:
    runs: list[tuple[float, str]] = []
    drawings: list[float] = []  # text in a drawing has coordinates of its own

    def enter(operator: bytes, _: Any, matrix: Any, __: Any) -> None:
        if operator == b"Do":
            drawings.append(matrix[5])

    def leave(operator: bytes, *_: Any) -> None:
        if operator == b"Do":
            drawings.pop()

    def take(text: str, matrix: Any, at: Any, *_: Any) -> None:
        if text.strip():
            height = drawings[0] if drawings else at[4] * matrix[1] + at[5] * matrix[3] + matrix[5]
            if runs and runs[-1][0] == height and re.fullmatch(r"Page (\d+( of )?)?", runs[-1][1]):
                text = runs.pop()[1] + text  # a browser draws "Page 1 of 9" in four pieces
            runs.append((height, text))

    page.extract_text(visitor_operand_before=enter, visitor_operand_after=leave, visitor_text=take)
    return runs


def _marks(page: pypdf.PageObject) -> list[tuple[str, str]]:
    marks = []
    for each in page.annotations or ():
        mark = each.get_object()
        kind = str(mark.get("/Subtype", "")).removeprefix("/")
        if kind == "Widget" and mark.get_inherited("/FT") == "/Sig":
            marks.append(("signature", ""))
        elif kind != "Popup" and (kind != "Link" or "/AP" in mark or _has_border(mark)):
            marks.append((kind, str(mark.get("/Contents") or mark.get("/V") or "")))
    return marks


def _has_border(link: Any) -> bool:
    return "/BS" in link and float(link["/BS"].get("/W", 0)) > 1
