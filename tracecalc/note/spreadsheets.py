"""Writes a table as CSV or xlsx, row by row. Numbers stay numbers, and text is never a formula."""

import csv
import io
import math
import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import BinaryIO

from tracecalc.errors import OutputError
from tracecalc.note.outputs import TABLE_ENDINGS, ending_of, replacing

Cell = str | float | None  # None and nan are empty
Rows = Iterable[Sequence[Cell]]

MOST_SHEET_ROWS = 1_048_575  # under the headings
_BLOCK = 1000
_WIDEST_COLUMN = 60
# Where the list separator is a semicolon, a spreadsheet starts a new cell after each one.
_FORMULA_START = re.compile(r"^(?=\s*[-=+@＝＋－＠])|(?<=[;\t\r\n])(?=[-=+@\"])")
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def check_table(path: Path, rows: int = 0) -> None:
    """Refuse what `write_table` would, before the rows are worked out."""
    if ending_of(path, TABLE_ENDINGS) == ".xlsx" and rows > MOST_SHEET_ROWS:
        most = f"{MOST_SHEET_ROWS:_}".replace("_", " ")
        raise OutputError(f"{path}: a worksheet holds only {most} rows; write a .csv file")


def write_table(path: Path, headings: Sequence[str], rows: Rows, *, title: str = "Results") -> None:
    """In the format that the name's ending says. `title` names the worksheet."""
    check_table(path)
    with replacing(path) as file:
        if path.suffix.lower() == ".csv":
            _write_csv(file, chain([headings], rows))
        else:
            _write_workbook(file, headings, _counted(rows, path), title)


def _counted(rows: Rows, path: Path) -> Iterator[Sequence[Cell]]:
    for number, row in enumerate(rows, 1):
        if number > MOST_SHEET_ROWS:
            check_table(path, number)
        yield row


def _write_csv(file: BinaryIO, rows: Iterator[Sequence[Cell]]) -> None:
    file.write("\ufeff".encode())  # without this mark, Excel reads °C as Â°C
    while block := list(islice(rows, _BLOCK)):
        text = io.StringIO()
        csv.writer(text).writerows(
            [
                _inert(cell) if isinstance(cell, str) else cell if cell == cell else None
                for cell in row
            ]
            for row in block
        )
        file.write(text.getvalue().encode())


def _inert(text: str) -> str:
    return text and _FORMULA_START.sub("'", _UNWRITABLE.sub("\ufffd", text))


def _write_workbook(
    file: BinaryIO, headings: Sequence[str], rows: Iterator[Sequence[Cell]], title: str
) -> None:
    import xlsxwriter

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as spool:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": spool})
        sheet, bold = book.add_worksheet(title), book.add_format({"bold": True})
        kept = book.add_format({"quote_prefix": True})  # it stays text when someone edits it
        first = list(islice(rows, _BLOCK))
        for place, heading in enumerate(headings):
            texts = [row[place] for row in first if place < len(row)]
            longest = max(len(text) for text in (heading, *texts) if isinstance(text, str))
            sheet.set_column(place, place, min(max(longest + 4, 11), _WIDEST_COLUMN))
        for at, row in enumerate(chain([headings], first, rows)):
            for place, cell in enumerate(row):
                if isinstance(cell, int | float) and math.isfinite(cell):
                    sheet.write_number(at, place, cell)
                elif cell and cell == cell:
                    look = kept if _FORMULA_START.match(str(cell)) else None if at else bold
                    sheet.write_string(at, place, plain_cell(str(cell)), look)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, at, len(headings) - 1)
        try:
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None


def plain_cell(text: str) -> str:
    """XlsxWriter would pass on text within <r> and </r> as markup."""
    return _UNWRITABLE.sub("\ufffd", text) + " " * text.endswith("</r>")
