"""Reads a note's HTML into words and markup, and says where in the note each of them stands.

It leans on a few marks: ids, `data-name`, and the classes in `_ROLES`. A page without them is still
read in full; only the names of its places are vaguer.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from html.parser import HTMLParser

NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
STYLESHEET = "the stylesheet"

_VOID = {"meta", "link", "img", "br", "hr", "col", "input", "base", "wbr"}
_WITHIN_A_WORD = {"a", "b", "i", "em", "strong", "sub", "sup"}
_CELLS = {"td", "th"}
_SCRIPTS = {"sub": "_", "sup": "^"}
_ROLES = ("headline", "verdict", "result", "equation", "citation")
_LONGEST_LABEL = 60


@dataclass(frozen=True)
class Where:
    part: str = "the note"  # the step, input or section
    quantity: str = ""
    role: str = ""  # within the part
    row: "list[str] | None" = None  # the words of the first cell in its table row
    in_heading: bool = False  # of a table, which a PDF repeats on each page

    @property
    def whole(self) -> str:
        return f"{self.part} ({self.quantity})" if self.quantity else self.part

    @property
    def detail(self) -> str:
        row = " ".join("".join(self.row or ()).split())[:_LONGEST_LABEL]
        return self.role or (row and f'row "{row}"')

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.whole, self.detail)))


@dataclass(frozen=True)
class Piece:
    text: str
    where: Where
    anchor: str  # the last id before it
    is_markup: bool = False
    gap: str = ""  # what markup amounts to in plain text
    tag: str = ""  # of markup, with a slash if it closes
    attributes: dict[str, str] = field(default_factory=dict)


@dataclass
class PageText:
    pieces: list[Piece] = field(default_factory=list)

    def parts(self) -> dict[str, list[Piece]]:
        parts: dict[str, list[Piece]] = {}
        for piece in self.pieces:
            parts.setdefault(piece.where.part, []).append(piece)
        return parts

    def visible(self) -> Iterator[Piece]:
        return (p for p in self.pieces if not p.is_markup and p.where.part != STYLESHEET)


def plain(pieces: Sequence[Piece]) -> str:
    return "".join(piece.gap if piece.is_markup else piece.text for piece in pieces)


def words(pieces: Sequence[Piece]) -> str:
    """With single spaces. The narrow one that groups digits is kept."""
    return re.sub(r"[^\S\u202f]+", " ", plain(pieces)).strip()


def elements(pieces: Sequence[Piece], selector: str) -> Iterator[Sequence[Piece]]:
    """The outermost that have a tag or, after a dot, a class."""
    start, depth, tag = 0, 0, ""
    for at, piece in enumerate(pieces):
        if depth:
            depth += (piece.tag == tag) - (piece.tag == f"/{tag}")
            if not depth:
                yield pieces[start : at + 1]
        elif piece.tag == selector or (
            selector[0] == "." and selector[1:] in piece.attributes.get("class", "").split()
        ):
            start, depth, tag = at, 1, piece.tag
    if depth:
        yield pieces[start:]


def read_page(html: str) -> PageText:
    reader = _Reader()
    # The parser searches to the end for each tag or comment that is never closed.
    closed, end, rest = re.sub(r"<(?![^<>]*>)", "&lt;", html).rpartition("-->")
    html = closed + end + rest.replace("<!--", "<!-")
    # Some versions of the parser fail on a marked section, which a browser takes for a comment.
    reader.feed(html.replace("<![", "<!-["))
    reader.close()
    return reader.page


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.page = PageText()
        self._open: list[tuple[str, Where]] = [("", Where())]
        self._anchor = ""
        self._cells = 0  # begun in the present row

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag in (*_CELLS, "caption"):
            attributes.pop("id", None)  # a cell is better known by its row, a table by its section
        where = _within(self._open[-1][1], tag, attributes)
        if attributes.get("class") == "anchor":  # it names the element that holds it
            self._open[-1] = self._open[-1][0], where
        self._anchor = attributes.get("id") or self._anchor
        self._cells = 0 if tag == "tr" else self._cells + (tag in _CELLS)
        gap = _SCRIPTS.get(tag, _gap(tag))
        text = self.get_starttag_text() or ""
        self.page.pieces.append(Piece(text, where, "", True, gap, tag, attributes))
        if tag not in _VOID:
            self._open.append((tag, where))

    def handle_endtag(self, tag: str) -> None:
        where = self._open[-1][1]
        self.page.pieces.append(Piece(f"</{tag}>", where, "", True, _gap(tag), f"/{tag}"))
        for depth in range(len(self._open) - 1, max(len(self._open) - 50, 0), -1):
            if self._open[depth][0] == tag:
                del self._open[depth:]
                break

    def handle_data(self, data: str) -> None:
        where = self._open[-1][1]
        if where.row is not None and self._cells == 1 and len(where.row) < _LONGEST_LABEL:
            where.row.append(data)
        self.page.pieces.append(Piece(data, where, self._anchor))


def _gap(tag: str) -> str:
    return "" if tag in _WITHIN_A_WORD else " "


def _within(outer: Where, tag: str, attributes: dict[str, str]) -> Where:
    where = outer
    if tag == "style":
        return Where(STYLESHEET)
    if name := attributes.get("id"):
        where = Where(_part_name(name, tag))
        if attributes.get("class") == "anchor":
            where = replace(where, quantity=outer.quantity, role=outer.role)
    if quantity := attributes.get("data-name"):
        where = replace(where, quantity=quantity)
        if tag in _CELLS:
            return replace(where, role="result")
    if tag == "tr":
        return replace(where, row=[])
    if tag == "thead":
        return replace(where, in_heading=True)
    if tag == "figure":
        return replace(where, role="drawing")
    classes = attributes.get("class", "").split()
    role = next((role for role in _ROLES if role in classes), None)
    return replace(where, role=role) if role else where


def _part_name(identifier: str, tag: str) -> str:
    kind, _, number = identifier.partition("-")
    if kind == "step":
        return f"step {number}"
    if kind == "input":
        return f"inputs (#{identifier})"
    return f'section "{identifier}"' if tag == "section" else identifier
