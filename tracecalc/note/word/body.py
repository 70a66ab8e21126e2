"""Converts the elements of a page to paragraphs, tables and pictures. Text is only ever text."""

import re
from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element

from docx.document import Document
from docx.shared import Mm, Twips
from PIL.Image import Image

from tracecalc.note.word.elements import Xml, field, legible, run, w
from tracecalc.note.word.looks import Look, names
from tracecalc.note.word.pictures import as_png, drawing, embedded
from tracecalc.note.word.tables import empty_table, table_style

_SVG = "{http://www.w3.org/2000/svg}svg"
_EM = 240  # of an equation, in twentieths of a point
_LOGO, _TALLEST = (Mm(50), Mm(18)), Mm(215)
_HANGING = Mm(5)
_MARGIN = 200  # LibreOffice sets a picture in from the edge, by about 10 points
_SHORT_TABLE = 12  # with fewer rows, it stays on one page
_LISTS = {"ul": 8, "ol": 7}  # bullets and numbers, as python-docx's blank document defines them
# What the stylesheets draw before and after an element, as text.
_AROUND = {
    ".index": ("", "\t"),
    "sup.index": ("", ""),
    ".tag": ("\u00a0", "\u00a0"),
    ".root": ("√(", ")"),
    "span.num": ("(", ")/"),
    "span.den": ("(", ")"),
    ".open": ("[", ""),
    ".close": ("]", ""),
    "span.bar": ("|", ""),
    "br": ("\n", ""),
}


class Body:
    def __init__(
        self, document: Document, styles: Mapping[str, str], equations: Iterable[Xml], room: int
    ) -> None:
        """`equations` are those of the page's lines of LaTeX, and `room` is the width of text."""
        self._document, self._styles, self._room = document, styles, room
        self._equations = iter(equations)
        self._into: Xml = w("body")
        self._open: Xml = None  # the paragraph being written
        self._is_spaced = True  # whether a space here would be one too many
        self._awaited: list[str] = []  # bookmarks for the next paragraph
        self._bookmarks: dict[str, str] = {}
        self._list = self._item = 0  # the numbering of the open list, and of an item yet to begin
        self._is_new_page = False
        self._pictures = 0

    def converted(self, body: Element) -> list[Xml]:
        # Word allows few characters in the name of a bookmark, and hides those that begin so.
        self._bookmarks = {
            each.attrib["id"]: f"_Ref{number}"
            for number, each in enumerate(body.iterfind(".//*[@id]"))
        }
        self._element(body, Look())
        return list(self._into)

    def _element(self, element: Element, outer: Look) -> None:
        if not isinstance(element.tag, str) or element.tag in ("script", "style"):
            return
        look, own = outer.of(element), names(element)
        if look.is_block:
            self._open = None
        if ".blank" in own:  # room to write in, which also keeps two rules from becoming one
            self._gap()
        self._mark(element)
        start = len(self._into)
        if element.tag == "table":
            self._table(element, look)
        elif "div.latex" in own:
            self._equation(float(element.get("data-indent", 0)), look)
        elif element.tag == _SVG:
            if ".maths" not in look.within:
                self._picture(drawing(element), element.get("aria-label", ""), look)
        elif element.tag == "img":
            if picture := embedded(element.get("src", "")):
                self._picture(picture, element.get("alt", ""), look)
        elif ".swatch" in own:
            if colour := re.search(r"#([0-9a-fA-F]{6})", element.get("style", "")):
                self._paragraph(look).append(run("■ ", w("color", val=colour[1])))
        else:
            self._contents(element, look)
        if element.tag == "a" and "nav" in look.within and look.link in self._bookmarks:
            self._paragraph(look).extend(
                (run("\t"), field(f"PAGEREF {self._bookmarks[look.link]} \\h"))
            )
        if ".step" in own and ".long" not in own:
            _keep_with_next(self._into[start:-1])
        if element.get("id") == "cover" and ".summary-only" not in look.within:
            self._is_new_page = True
        if look.is_block:
            self._open = None

    def _contents(self, element: Element, look: Look) -> None:
        own, outer_list = names(element), self._list
        if element.tag in _LISTS and "nav" not in look.within:
            numbering = self._document.part.numbering_part.element.add_num(_LISTS[element.tag])
            numbering.add_lvlOverride(0).add_startOverride(1)
            self._list = numbering.numId
        elif element.tag == "li":
            self._item = self._list
        before, after = [("", ""), *(_AROUND[each] for each in _AROUND if each in own)][-1]
        self._write(before, look)
        self._text(element.text, look)
        for child in _in_reading_order(element):
            self._element(child, look)
            self._text(child.tail, look)
            if ".from" in own:
                self._write("\u2002", look)
        self._write(after, look)
        if "span.name" in own:  # an empty one keeps its line
            self._paragraph(look)
        self._list = outer_list

    def _text(self, text: str | None, look: Look) -> None:
        spaces = r"[ \t\r]+" if look.within & {".remarks", "pre"} else r"[ \t\r\n]+"
        text = re.sub(spaces, " ", text or "")
        self._write(text.lstrip(" ") if self._open is None or self._is_spaced else text, look)

    def _write(self, text: str, look: Look) -> None:
        if not text:
            return
        properties = [w("rStyle", val=self._style(look.character))] if look.character else []
        if look.bold is not None:
            properties.append(w("b", val=int(look.bold)))
        if look.italic:
            properties.append(w("i"))
        if look.script:
            properties.append(w("vertAlign", val=look.script))
        made = run(text, *properties)
        if look.link in self._bookmarks:
            made = w("hyperlink", made, anchor=self._bookmarks[look.link])
        self._paragraph(look).append(made)
        self._is_spaced = text[-1] in " \t\n"

    def _style(self, name: str) -> str:
        return self._styles[name.lower()]

    def _left(self, look: Look) -> int:
        """The indent that the paragraph's style gives it."""
        form = self._document.styles.element.get_by_id(self._style(look.paragraph)).pPr
        return 0 if form is None else form.ind_left or 0

    def _mark(self, element: Element) -> None:
        if (name := self._bookmarks.get(element.get("id", ""))) and name not in self._awaited:
            self._awaited.append(name)

    def _paragraph(self, look: Look) -> Xml:
        if self._open is None:
            form = w("pPr", w("pStyle", val=self._style(look.paragraph)))
            if self._is_new_page:
                form.append(w("pageBreakBefore"))
            if self._item:
                form.append(w("numPr", w("ilvl", val=0), w("numId", val=self._item)))
                # A list's own indent would take it out of the panel that it is in.
                form.ind_left, form.first_line_indent = self._left(look) + _HANGING, -_HANGING
            if {"nav", "li"} <= look.within:
                form.append(w("tabs", w("tab", val="right", leader="dot", pos=self._room)))
            if look.is_right:
                form.append(w("jc", val="right"))
            self._open, self._item, self._is_new_page = w("p", form), 0, False
            self._into.append(self._open)
        while self._awaited:
            name = self._awaited.pop()
            number = name.removeprefix("_Ref")
            self._open.extend(
                (w("bookmarkStart", id=number, name=name), w("bookmarkEnd", id=number))
            )
        return self._open

    def _equation(self, indent: float, look: Look) -> None:
        paragraph = self._paragraph(look)
        paragraph.pPr.ind_left = self._left(look) + Twips(round(indent * _EM))
        paragraph.append(next(self._equations))

    def _picture(self, picture: Image, description: str, look: Look) -> None:
        room = self._room * 2 // 3 if ".half" in look.within else self._room - _MARGIN
        wide, high = (Twips(room), _TALLEST) if "figure" in look.within else _LOGO
        scale = min(wide / picture.width, high / picture.height)
        size = (round(scale * each) for each in picture.size)
        inline = self._document.part.new_pic_inline(as_png(picture), *size)
        self._pictures += 1
        inline.docPr.set("id", str(self._pictures))
        inline.docPr.set("descr", legible(description))
        self._paragraph(look).append(w("r", w("drawing", inline)))

    def _table(self, table: Element, look: Look) -> None:
        for caption in table.findall("caption"):
            self._element(caption, look)
        made, cells = empty_table(table, self._style(table_style(table)), self._room)
        if not cells:
            return
        outside, heads, marked = self._into, table.findall("thead/tr"), None
        for row, cell, self._into in cells:
            if row is not marked:
                self._mark(marked := row)
            inside = (look.of(Element("thead")) if row in heads else look).of(row)
            self._element(cell, inside)
            if len(self._into) == 1:  # Word refuses a cell with no paragraph
                self._paragraph(inside.of(cell))
            if row in heads or ".group" in names(row):
                _keep_with_next(self._into)
        if len(made.tr_lst) < _SHORT_TABLE:
            _keep_with_next(made.xpath("w:tr[position() < last()]//w:p"))
        self._into, self._open = outside, None
        outside.append(made)
        self._gap()  # or Word would join it to a table that follows

    def _gap(self) -> None:
        self._paragraph(Look("Gap"))
        self._open = None


def _in_reading_order(element: Element) -> list[Element]:
    """The page sets a step's citation in the margin. Here it goes under the title."""
    children = list(element)
    for place in range(len(children) - 1):
        if "div.citation" in names(children[place]) and ".why" in names(children[place + 1]):
            children[place], children[place + 1] = children[place + 1], children[place]
    return children


def _keep_with_next(blocks: Iterable[Xml]) -> None:
    for block in blocks:
        if hasattr(block, "pPr"):
            block.pPr.keepNext_val = True
