"""The grid of a table. Word is told the width of each column, since it does not find them well."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from tracecalc.note.maths.boxes import text_width
from tracecalc.note.word.elements import Xml, w
from tracecalc.note.word.looks import names

_EM, _PADDING = 192, 160.0  # in twentieths of a point, as all widths are here
_LONGEST_WORD, _LONGEST_LINE = 13, 35  # in em: more earns a column no more room
_SHORT = 10  # a cell of no more letters does not wrap
_STYLES = {".title-block": "Boxed Table", ".signatures": "Boxed Table", ".answers": "Answer Table"}


def table_style(table: Element) -> str:
    return next((_STYLES[name] for name in _STYLES if name in names(table)), "Ruled Table")


def empty_table(
    table: Element, style: str, room: int
) -> tuple[Xml, list[tuple[Element, Element, Xml]]]:
    """The table, and each row and cell of the page with the cell that is to hold it."""
    heads, rows = table.findall("thead/tr"), table.findall("*/tr")
    widths = _widths(rows, room, is_even=table_style(table) != "Ruled Table")
    properties = w(
        "tblPr",
        w("tblStyle", val=style),
        w("tblW", w=sum(widths), type="dxa"),
        w("tblLayout", type="fixed"),
        w("tblLook", val="0620" if heads else "0600", firstRow=int(bool(heads))),
    )
    made = w("tbl", properties, w("tblGrid", *(w("gridCol", w=each) for each in widths)))
    cells = []
    for row, places in zip(rows, _placed(rows), strict=True):
        made.append(w("tr", w("trPr", w("cantSplit"), *([w("tblHeader")] if row in heads else []))))
        for cell, start, span, is_continued in places:
            form = w("tcPr", w("tcW", w=sum(widths[start : start + span]), type="dxa"))
            form.append(w("gridSpan", val=span))
            if _span(cell, "rowspan") > 1:
                form.append(w("vMerge", val="continue" if is_continued else "restart"))
            if ".group" in names(row):
                form.append(w("shd", val="clear", color="auto", fill="EEF2F6"))
            if row in heads:
                form.append(w("vAlign", val="bottom"))
            made[-1].append(w("tc", form))
            cells.append((row, Element("td") if is_continued else cell, made[-1][-1]))
    return made, cells


def _span(cell: Element, name: str) -> int:
    return max(1, int(cell.attrib[name])) if cell.get(name, "").isdecimal() else 1


def _placed(rows: list[Element]) -> Iterator[list[tuple[Element, int, int, bool]]]:
    """Each row's cells, with first column, span, and whether it goes on from the row above."""
    above: dict[tuple[int, int], Element] = {}
    for line, row in enumerate(rows):
        places, column, own = [], 0, iter(row.findall("*"))
        while True:
            is_continued = (line, column) in above
            cell = above[line, column] if is_continued else next(own, None)
            if cell is None:
                break
            if not is_continued:
                above |= {(line + more, column): cell for more in range(1, _span(cell, "rowspan"))}
            places.append((cell, column, _span(cell, "colspan"), is_continued))
            column += _span(cell, "colspan")
        yield places


def _widths(rows: list[Element], room: int, *, is_even: bool) -> list[int]:
    """As a browser does: each has its longest word, and the rest goes to those that would wrap."""
    places = [place for row in _placed(rows) for place in row]
    count = max((start + span for _, start, span, _ in places), default=1)
    least = [_PADDING] * count
    most = least.copy()
    for cell, column, span, _ in places:
        if span == 1 and not is_even:
            line = " ".join("".join(cell.itertext()).split())
            is_whole = names(cell) & {"td.number", ".nowrap"} or (
                cell.tag == "td" and len(line) <= _SHORT
            )
            words = [line] if is_whole else " ".join(cell.itertext()).split()
            word = max(map(text_width, words), default=0)
            least[column] = max(least[column], _PADDING + _EM * min(word, _LONGEST_WORD))
            whole = _PADDING + _EM * min(text_width(line), _LONGEST_LINE)
            most[column] = max(most[column], least[column], whole)
    wanted = sum(most) - sum(least)
    share = min(1, max(0, room - sum(least)) / wanted) if wanted else 0
    widths = [low + share * (high - low) for low, high in zip(least, most, strict=True)]
    return [int(each * room / sum(widths)) for each in widths]
