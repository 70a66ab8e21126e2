"""Cells, sheets and their look. Text is only ever stored as text."""

import datetime
import io
import textwrap
from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from tracecalc.errors import OutputError
from tracecalc.note.spreadsheets import plain_cell
from tracecalc.reading.tables.grid import column_letter

_LONGEST_FORMULA, _MOST_ROWS = 8192, 1_048_576
_ACCENT, _QUIET = "#1b3f66", "#566270"
_RULED = {"bottom": 1, "bottom_color": "#dfe4ea"}
_TYPED = {**_RULED, "bg_color": "#fff9e0", "font_color": "#0000c0"}
_HEADING = {"bold": True, "font_color": "#ffffff", "bg_color": _ACCENT}
_INSET = {"align": "left", "indent": 1}
_LINE = 13  # points
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 15, "font_color": _ACCENT},
    "aside": {"font_color": _QUIET},
    "answer": {"bold": True, "font_size": 12, "font_color": _ACCENT, "shrink": True},
    "banner": {"bold": True},
    "heading": {**_HEADING, **_INSET},
    "heading of numbers": {**_HEADING, "align": "right"},
    "group": {"bold": True, "font_color": _ACCENT, "bg_color": "#eef2f6"},
    "text": {**_RULED, **_INSET, "text_wrap": True},
    "quiet": {**_RULED, **_INSET, "text_wrap": True, "font_color": _QUIET},
    "quiet number": {**_RULED, "font_color": _QUIET},
    "number": _RULED,
    "input": _TYPED,
    "entry": {**_TYPED, "num_format": "@", "align": "right"},
}
_SIGNALS = {
    "alarm": {"bg_color": "#c0271d", "font_color": "#ffffff", "bold": True},
    "void": {"font_color": "#c0271d", "font_strikeout": True},
    "warning": {"bg_color": "#fdf4e1", "font_color": "#7a4b00"},
}
_letters = cache(column_letter)


@dataclass(frozen=True, slots=True)
class Cell:
    value: str | float  # with a formula, what a viewer shows until it recalculates
    formula: str = ""
    style: str = "number"
    number_format: str = ""


def figures_format(value: float) -> str:
    """Six significant figures at the size that the value has now."""
    power = int(f"{value:e}".partition("e")[2])
    if not value:
        return ""
    return f"0.{'0' * (5 - power)}".rstrip(".") if -3 <= power < 9 else "0.00000E+00"


def address(row: int, column: int, sheet: str = "") -> str:
    return f"{sheet}{'!' if sheet else ''}{_letters(column)}{row + 1}"


class Book:
    def __init__(self) -> None:
        import xlsxwriter

        self._content = io.BytesIO()
        font = {"font_name": "Arial", "font_size": 10}
        options = {"in_memory": True, "default_format_properties": font}
        self.xlsx = xlsxwriter.Workbook(self._content, options)
        # No clock: the same case gives the same bytes.
        self.xlsx.set_properties({"created": datetime.datetime(2000, 1, 1)})
        self._formats: dict[tuple[str, str], Any] = {}

    def sheet(self, name: str, widths: Sequence[float]) -> "Sheet":
        return Sheet(self, name, widths)

    def look(self, style: str, number_format: str = "") -> Any:
        if (style, number_format) not in self._formats:
            digits = {"num_format": number_format} if number_format else {}
            properties = {"valign": "top", **_STYLES[style], **digits}
            self._formats[style, number_format] = self.xlsx.add_format(properties)
        return self._formats[style, number_format]

    def content(self) -> bytes:
        self.xlsx.close()
        return self._content.getvalue()


class Sheet:
    def __init__(self, book: Book, name: str, widths: Sequence[float]) -> None:
        self.name = name
        self.next_row = 0
        self._book, self._widths = book, widths
        self.xlsx = book.xlsx.add_worksheet(name)
        for column, width in enumerate(widths):
            self.xlsx.set_column(column, column, width)
        self.xlsx.hide_gridlines(2)
        self.xlsx.set_landscape()
        self.xlsx.set_margins(left=0.4, right=0.4, top=0.5)
        self.xlsx.fit_to_pages(1, 0)
        self.xlsx.set_footer("&L&A&RPage &P of &N")

    def put(self, row: int, column: int, cell: Cell | str) -> None:
        cell = Cell(cell, style="text") if isinstance(cell, str) else cell
        look = self._book.look(cell.style, cell.number_format)
        if row >= _MOST_ROWS or len(cell.formula) >= _LONGEST_FORMULA:
            raise OutputError(
                f"the calculation is too large for a workbook, at {address(row, column, self.name)}"
                "; write the note or the JSON instead"
            )
        if cell.formula:
            self.xlsx.write_formula(row, column, f"={cell.formula}", look, cell.value)
        elif not isinstance(cell.value, str):
            self.xlsx.write_number(row, column, cell.value, look)
        elif cell.value:
            self.xlsx.write_string(row, column, plain_cell(cell.value), look)
        else:
            self.xlsx.write_blank(row, column, None, look)

    def append(self, cells: Sequence[Cell | str]) -> int:
        for column, cell in enumerate(cells):
            self.put(self.next_row, column, cell)
        # Not every program fits a row to its wrapped text on opening.
        texts = (cell if isinstance(cell, str) else str(cell.value) for cell in cells)
        wrapped = [
            len(textwrap.wrap(text, int(width) - 1))
            for text, width, cell in zip(texts, self._widths, cells, strict=False)
            if len(text) >= width and (isinstance(cell, str) or cell.style == "quiet")
        ]
        self.xlsx.set_row(self.next_row, 2 + _LINE * max([1, *wrapped]))
        self.next_row += 1
        return self.next_row - 1

    def headings(
        self, titles: Sequence[str], numbers: Container[int] = (), frozen_columns: int = 0
    ) -> None:
        """They stay in view, and are printed on every page, with all that is above them."""
        styles = ("heading of numbers" if at in numbers else "heading" for at in range(len(titles)))
        row = self.append([Cell(t, style=s) for t, s in zip(titles, styles, strict=True)])
        self.xlsx.freeze_panes(row + 1, frozen_columns)
        self.xlsx.repeat_rows(0, row)

    def group(self, title: str) -> None:
        self.append(
            [Cell("" if place else title, style="group") for place in range(len(self._widths))]
        )

    def signal(self, cells: str, when: str, signal: str) -> None:
        """`when` is a formula for the first of the cells."""
        look = self._book.xlsx.add_format(_SIGNALS[signal])
        rule = {"type": "formula", "criteria": f"={when}", "format": look}
        self.xlsx.conditional_format(cells, rule)
