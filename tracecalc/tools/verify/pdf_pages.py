"""Reads what the pages of a PDF note show. It needs no fonts and no Pango."""

import ctypes
import itertools
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import pypdfium2 as pdfium  # type: ignore[import-untyped]

from tracecalc.note.carried.pdf_attachments import Anchor, anchors_of, page_checksums
from tracecalc.tools.verify.pdf_file import PdfFile, limit_marks, limit_pages, pdf_refusals
from tracecalc.tools.verify.pdf_marks import Mark, annotations_of, marks_of


@dataclass(frozen=True)
class Page:
    checksum: str
    runs: Sequence[tuple[float, str]]  # each piece of text, with its height on the page
    marks: Sequence[Mark]


@dataclass(frozen=True)
class PrintedPdf:
    pages: Sequence[Page]
    anchors: Sequence[Anchor]
    issued_pages: Sequence[str]  # their checksums
    laid_out_from: str  # the checksum of the HTML


@pdf_refusals()
def read_pages(pdf: PdfFile, html: str) -> PrintedPdf:
    """`html` is what they should show."""
    limit_pages(pdf, html)
    reader, record = pdf.reader, pdf.record
    laid_over = [annotations_of(page) for page in reader.pages]
    limit_marks(sum(map(len, laid_over)))
    # PDFium reads the text, as pypdf loses a whole font to one character that the font lacks.
    with closing(pdfium.PdfDocument(pdf.content)) as document:
        pages = [
            Page(checksum, list(_runs(page)), marks_of(page, annotations))
            for page, checksum, annotations in zip(
                document, page_checksums(reader), laid_over, strict=True
            )
        ]
    # A program that copies pages may leave the anchors behind.
    anchors = anchors_of(reader) or [
        (int(page), float(top), str(name)) for page, top, name in record["anchors"]
    ]
    issued = [str(each) for each in record["pages"]]
    return PrintedPdf(pages, anchors, issued, str(record["laid_out_from"]))


def _runs(page: Any) -> Iterator[tuple[float, str]]:
    """Characters that follow each other on one baseline, however they were drawn."""
    text = page.get_textpage()
    x, y = ctypes.c_double(), ctypes.c_double()

    def height(index: int) -> float:
        pdfium.raw.FPDFText_GetCharOrigin(text, index, x, y)
        return round(y.value, 1)

    for baseline, indices in itertools.groupby(range(text.count_chars()), height):
        codes = (pdfium.raw.FPDFText_GetUnicode(text, index) for index in indices)
        # PDFium gives 2 for a hyphen that ends a line.
        run = "".join("-" if code == 2 else chr(min(code, 0xFFFD)) for code in codes)
        if run.strip():
            yield baseline, run.strip()
