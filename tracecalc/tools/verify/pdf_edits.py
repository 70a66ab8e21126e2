"""Compares the pages of a PDF with the text that was issued.

Checksums find any change to what a page draws. To name the change, the numbers between one anchor
and the next are compared as a bag, which no line break, page break or order of painting disturbs.
"""

import bisect
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from tracecalc.note.carried.manifest import checksum
from tracecalc.reading.unreadable import quoted
from tracecalc.tools.verify.cover_claims import answers_of
from tracecalc.tools.verify.page_text import NUMBER, PageText, Piece, read_page
from tracecalc.tools.verify.pdf_marks import Mark
from tracecalc.tools.verify.pdf_pages import PrintedPdf

_FINGERPRINT = r"[0-9a-f]{4}(?:-[0-9a-f]{4}){4}"
_TOKEN = re.compile(rf"{_FINGERPRINT}|{NUMBER.pattern}|\b(?:PASS|FAIL)\b")
# What the stylesheet adds: the footer, and the numbers of a list.
_GENERATED = re.compile(r"^\s*Document .* Revision.*|Page \d+ of \d+|^\s*\d+\.\s*$")
# Text that a PDF may not give back as it was written: a word too long for a line, which is also how
# the copy holds Base64; and scripts that are reordered or joined, or that no font has.
_UNREADABLE = re.compile(
    r"\S{60}|[\u0300-\u036f\u0530-\u1cff\u200b-\u200f\u202a-\u202e\u2066-\u2069\u2300-\U0010ffff]"
)
_MOST_QUOTED = 12


def pdf_edits(pdf: PrintedPdf, expected: str, source: str, *, own_templates: bool) -> list[str]:
    changed = {
        number
        for number, page in enumerate(pdf.pages)
        if [page.checksum] != list(pdf.issued_pages[number : number + 1])
    }
    edits = []
    if len(pdf.pages) != len(pdf.issued_pages):
        edits.append(f"there are {len(pdf.pages)} pages, and {len(pdf.issued_pages)} were issued")
    if changed:
        listed = ", ".join(str(number + 1) for number in sorted(changed))
        which = "every page" if len(changed) == len(pdf.pages) else f"page {listed}"
        edits.append(f"{which}: is not as it was issued, but changed, moved or drawn again")
    if pdf.laid_out_from != checksum(expected.encode()):
        edits.append(f"the HTML that the pages were laid out from is not the note {source}")
    edits_are_known = bool(edits)
    edits += [
        f"page {number}: has a mark laid over it ({_named(mark)}), which covers printed text or a "
        "drawing"
        for number, page in enumerate(pdf.pages, 1)
        for mark in page.marks
        if mark.covers_print
    ]
    if own_templates and not edits_are_known:
        return edits  # a company's stylesheet may rightly hide numbers, or add them
    page = read_page(expected)
    numbers = list(_number_edits(pdf, page, source, sure=edits_are_known))
    return [*(numbers or _lost_headlines(pdf, page, source)), *edits]


def harmless_marks(pdf: PrintedPdf) -> list[str]:
    return [
        f"Page {number} has a mark ({_named(mark)}) that covers nothing printed. It is not checked."
        for number, page in enumerate(pdf.pages, 1)
        for mark in page.marks
        if not mark.covers_print
    ]


def _named(mark: Mark) -> str:
    return f"{mark.kind} {quoted(mark.text)}" if mark.text else mark.kind


def _unbroken(pdf: PrintedPdf) -> str:
    return re.sub(r"\s", "", "".join(text for page in pdf.pages for _, text in page.runs))


def _lost_headlines(pdf: PrintedPdf, expected: PageText, source: str) -> Iterator[str]:
    """A headline's digits recur in its detail, so a bag of numbers does not miss them."""
    printed = _unbroken(pdf)
    for answer in answers_of(expected):
        number = re.match(r"[\d\s.,]*", answer.figure)
        if number and re.sub(r"\s", "", answer.label + number[0]) not in printed:
            yield f"cover, {quoted(answer.label)}: is not {quoted(answer.figure)}, {source}"


def _number_edits(pdf: PrintedPdf, expected: PageText, source: str, *, sure: bool) -> Iterator[str]:
    """Unless we are `sure` of a change, only a number that stands in for another counts."""
    wanted = _issued_parts(expected, {name for _, _, name in pdf.anchors})
    printed = _printed_parts(pdf, [anchor for anchor in pdf.anchors if anchor[2] in wanted])
    for anchor in ("", "contents"):  # the window's title, and page numbers
        wanted.pop(anchor, None)
    headings = _tokens(p.text for pieces in wanted.values() for p in pieces if p.where.in_heading)
    # In another font a number may break, or overflow into the next part; it is still somewhere.
    unbroken = _unbroken(pdf)
    texts = (piece.text for pieces in wanted.values() for piece in pieces)
    in_all = _tokens(text for text in texts if not _UNREADABLE.search(text))
    for anchor, pieces in wanted.items():
        due, found = _tokens(piece.text for piece in pieces), _tokens(printed.get(anchor, []))
        missing = list(due - found)
        surplus = [token for token in found - due if token not in headings or missing]
        if not sure:
            missing = [t for t in missing if surplus and unbroken.count(t) < in_all[t]]
        if missing or (sure and surplus):
            placed = [
                quoted(token) + _detail(token, pieces) for token in missing[: _MOST_QUOTED + 1]
            ]
            shown = _listed([quoted(token) for token in surplus])
            yield f"{pieces[0].where.whole}: printed {shown}, {source} {_listed(placed)}"


def _tokens(texts: Iterable[str]) -> Counter[str]:
    return Counter(token for text in texts for token in _TOKEN.findall(text))


def _detail(token: str, pieces: list[Piece]) -> str:
    """Where in its part a number belongs, if that is one place."""
    details = {piece.where.detail for piece in pieces if token in _TOKEN.findall(piece.text)}
    return f" ({detail})" if len(details) == 1 and (detail := details.pop()) else ""


def _issued_parts(page: PageText, anchors: set[str]) -> dict[str, list[Piece]]:
    parts: dict[str, list[Piece]] = {}
    anchor = ""
    for piece in page.visible():
        anchor = piece.anchor if piece.anchor in anchors else anchor
        parts.setdefault(anchor, []).append(piece)
    return parts


def _printed_parts(
    pdf: PrintedPdf, anchors: Sequence[tuple[int, float, str]]
) -> dict[str, list[str]]:
    starts = [(page, -top) for page, top, _ in anchors]
    parts: dict[str, list[str]] = {}
    for number, page in enumerate(pdf.pages):
        for height, text in page.runs:
            place = bisect.bisect(starts, (number, -height))
            anchor = anchors[place - 1][2] if place else ""
            parts.setdefault(anchor, []).append(_GENERATED.sub("", text))
    return parts


def _listed(tokens: Sequence[str]) -> str:
    more = ", …" if len(tokens) > _MOST_QUOTED else ""
    return ", ".join(tokens[:_MOST_QUOTED]) + more or "nothing"
