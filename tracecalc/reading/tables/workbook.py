"""Reads the rows of one sheet of an xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from tracecalc.reading.tables.formats import cell_text
from tracecalc.reading.tables.grid import (
    MOST_COLUMNS,
    MOST_ROWS_WITH_TITLES,
    TOO_MANY_ROWS,
    Row,
    filled_rows,
)
from tracecalc.reading.tables.kinds import is_value
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.reading.words import folded

_LARGEST_UNPACKED = 250_000_000
_LAST_ROW = 1_048_576
_SAVE_AS = "save it as xlsx or CSV"
_MERGED_DOWN = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):\1(\d{1,7})"')


def is_workbook(content: bytes) -> bool:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise UnreadableError(f"is an old .xls workbook, or has a password; {_SAVE_AS} without one")
    if content.startswith(b"%PDF"):
        raise UnreadableError(f"is a PDF; copy its table to a spreadsheet and {_SAVE_AS}")
    return content.startswith(b"PK\x03\x04")


def read_workbook(content: bytes, sheet: str | None) -> tuple[list[Row], str]:
    """The rows that are not blank, and the title of their sheet."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            _check_archive(archive)
            return _read(content, archive, sheet)
    except UnreadableError:
        raise
    except Exception:  # openpyxl raises whatever a damaged part happens to cause
        raise UnreadableError(f"is a damaged workbook; open it and {_SAVE_AS}") from None


def _check_archive(archive: zipfile.ZipFile) -> None:
    if sum(part.file_size for part in archive.infolist()) > _LARGEST_UNPACKED:
        raise UnreadableError(
            f"unpacks to more than {_LARGEST_UNPACKED / 1e6:g} MB; save only the sheet that is "
            "needed, as CSV"
        )
    if "xl/workbook.xml" not in archive.namelist():
        raise UnreadableError(f"is an .ods, .xlsb or other zipped file; {_SAVE_AS}")


def _read(content: bytes, archive: zipfile.ZipFile, sheet: str | None) -> tuple[list[Row], str]:
    words_only = None
    for page in _pages(_open(content, formulas=False), sheet):
        # In the mode that streams, openpyxl has no public way to a sheet's part or its merges.
        markup = archive.read(page._worksheet_path)
        if markup.count(b"</v></c></row>") > MOST_ROWS_WITH_TITLES:
            raise UnreadableError(TOO_MANY_ROWS)
        # Programs that cannot calculate store 0 for each formula, and ask for a calculation.
        asks = re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read("xl/workbook.xml"))
        doubtful: set[tuple[int, int]] = set()
        rows = filled_rows(_rows(page, (None, 0) if asks else (None,), doubtful))
        if doubtful and re.search(rb"<(?:\w+:)?f[ >]", markup):
            rows = _with_formulas(rows, _open(content, formulas=True)[page.title], doubtful)
        # A cover or a page of notes is passed over, if a later sheet has a table.
        if any(len(row.filled) > 1 or row.faults or is_value(row.filled[0]) for row in rows):
            return _with_merged_cells(rows, markup), page.title
        if rows and not words_only:
            words_only = rows, page.title
    return words_only or ([], sheet or "")


def _open(content: bytes, *, formulas: bool) -> Any:
    import openpyxl  # type: ignore[import-untyped, unused-ignore]

    return openpyxl.load_workbook(
        io.BytesIO(content), read_only=True, data_only=not formulas, keep_links=False
    )


def _pages(book: Any, sheet: str | None) -> list[Any]:
    if sheet is None:
        return [page for page in book.worksheets if page.sheet_state == "visible"]
    named = [page for page in book.worksheets if page.title == sheet] or [
        page for page in book.worksheets if folded(page.title) == folded(sheet)
    ]
    if len(named) != 1:
        titles = ", ".join(quoted(page.title) for page in book.worksheets[:20])
        raise UnreadableError(f"has no sheet {quoted(sheet)}; name one of {titles}")
    return named


def _rows(
    page: Any, uncalculated: tuple[int | None, ...], doubtful: set[tuple[int, int]]
) -> Iterator[Row]:
    """Adds to `doubtful` the cells that would look the same if they were uncalculated formulas."""
    page.reset_dimensions()  # the stated size is often wrong, and would cut rows off
    for number, cells in enumerate(page.iter_rows(), 1):
        if number > _LAST_ROW:
            raise UnreadableError(TOO_MANY_ROWS)
        texts: list[str] = []
        stored = {}
        for place, cell in enumerate(cells):
            value = cell.value
            if value in uncalculated and cell.data_type == "n" and hasattr(cell, "row"):
                doubtful.add((number, place + 1))
            if value is not None:
                text, decimals = cell_text(value, cell.number_format or "")
                texts += [""] * (place - len(texts)) + [text]
                if cell.data_type == "n":
                    stored[place] = decimals
        yield Row(number, tuple(texts), stored)


def _with_formulas(rows: list[Row], page: Any, doubtful: set[tuple[int, int]]) -> list[Row]:
    """A formula with no saved result stands in its cell as text, with its fault."""
    by_number = {row.number: row for row in rows}
    page.reset_dimensions()
    for cells in page.iter_rows(max_row=max(doubtful)[0]):
        for cell in cells:
            if cell.data_type == "f" and (cell.row, cell.column) in doubtful:
                formula, place = str(getattr(cell.value, "text", cell.value)), cell.column - 1
                fault = (
                    f"cell {cell.coordinate}: the formula {quoted(formula)} has no saved result; "
                    "open the workbook in a spreadsheet program, recalculate and save it"
                )
                row = by_number.get(cell.row, Row(cell.row, ())).with_cell(place, formula)
                by_number[cell.row] = replace(row, faults={**row.faults, place: fault})
    return filled_rows(by_number[number] for number in sorted(by_number))


def _with_merged_cells(rows: list[Row], markup: bytes) -> list[Row]:
    """A cell merged down a column is stored in its top row only, but is meant for them all."""
    from openpyxl.utils import column_index_from_string  # type: ignore[import-untyped, unused-ignore]

    by_number = {row.number: row for row in rows}
    merged_to: dict[int, int] = {}
    merges = [(int(top), int(end), letters) for letters, top, end in _MERGED_DOWN.findall(markup)]
    for top, end, letters in sorted(merges):
        place = column_index_from_string(letters.decode()) - 1
        source = by_number.get(top)
        if not source or place >= MOST_COLUMNS or top <= merged_to.get(place, 0):
            continue
        merged_to[place] = end
        stored = {place: source.stored[place]} if place in source.stored else {}
        faults = {place: source.faults[place]} if place in source.faults else {}
        for number in range(top + 1, min(end, rows[-1].number) + 1):
            if row := by_number.get(number):
                by_number[number] = replace(
                    row.with_cell(place, source.at(place)),
                    stored={**row.stored, **stored},
                    faults={**row.faults, **faults},
                )
    return list(by_number.values())
