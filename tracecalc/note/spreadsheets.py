"""Writes a table as CSV or xlsx, row by row. Numbers stay numbers, and text is never a formula."""

import contextlib
import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any, BinaryIO

from tracecalc.errors import OutputError
from tracecalc.note.outputs import TABLE_ENDINGS, ending_of, replacing

Cell = str | float | None  # None and nan are empty
Rows = Iterable[Sequence[Cell]]

MOST_SHEET_ROWS = 1_048_575  # under the headings
_LONGEST_CELL = 32_767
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
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    book.properties.creator = "tracecalc"
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    first = list(islice(rows, _BLOCK))  # widths are written before any row
    for place, heading in enumerate(headings):
        texts = [row[place] for row in first if place < len(row)]
        longest = max(len(text) for text in (heading, *texts) if isinstance(text, str))
        width = min(max(longest + 4, 11), _WIDEST_COLUMN)
        sheet.column_dimensions[get_column_letter(place + 1)].width = width
    try:
        heading_cells = [_text_cell(sheet, heading) for heading in headings]
        for cell in heading_cells:
            cell.font = Font(name="Calibri", size=11, bold=True)
        sheet.append(heading_cells)
        last = 1
        for row in chain(first, rows):
            sheet.append([_workbook_cell(sheet, cell) for cell in row])
            last += 1
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(headings))}{last}"
        book.save(file)
    except BaseException:
        _discard(sheet)
        raise


def _workbook_cell(sheet: Any, cell: Cell) -> Any:
    if isinstance(cell, str):
        return _text_cell(sheet, cell) if cell else None
    if cell is None or math.isnan(cell):
        return None
    return _text_cell(sheet, str(cell)) if math.isinf(cell) else cell


def _text_cell(sheet: Any, text: str) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, _UNWRITABLE.sub("\ufffd", text)[:_LONGEST_CELL])
    cell.data_type = "s"  # openpyxl would take =A1 for a formula and #N/A for an error
    if _FORMULA_START.match(text):
        cell.quotePrefix = True  # it stays text when someone edits it
    return cell


def _discard(sheet: Any) -> None:
    """openpyxl spools the rows to a temporary file, and has no public way to abandon it."""
    with contextlib.suppress(Exception):
        sheet.close()
    with contextlib.suppress(Exception):
        sheet._writer.cleanup()
