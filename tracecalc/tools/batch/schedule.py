"""Reads a schedule as the changes that each of its rows makes to the case."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from tracecalc.case.fields import Amount, Pick, Text
from tracecalc.case.file import CaseFile
from tracecalc.case.key_names import Key, KeyNames
from tracecalc.case.overrides import parse_setting
from tracecalc.errors import CaseError, InputWarning, diverted
from tracecalc.reading.tables import LARGEST_TABLE, Column, Row, Sheet, read_sheet
from tracecalc.reading.tables.headings import bare_unit
from tracecalc.reading.tables.kinds import ERROR_VALUE, digits_of, is_unit, is_value
from tracecalc.reading.toml_text import read_bytes
from tracecalc.reading.unreadable import UnreadableError, blamed_on, printable, quoted
from tracecalc.reading.words import folded
from tracecalc.studies.inquiry import key_names
from tracecalc.tools.batch.columns import Columns, has_numbers, sort_columns, with_units
from tracecalc.tools.batch.heading_rows import (
    is_entry,
    is_heading,
    is_input,
    is_label,
    is_lower_tier,
    is_unit_of,
)

_TOTAL = re.compile(r"(?:grand|sub)?totals?|sum|average")


@dataclass(frozen=True)
class Entry:
    """One row. With faults, it cannot be rated."""

    number: int  # as a spreadsheet shows it
    label: str
    changes: Mapping[str, Any]
    faults: Sequence[str]

    def __str__(self) -> str:
        return f"row {self.number}" + (f" ({printable(self.label[:60])})" if self.label else "")


@dataclass(frozen=True)
class Schedule:
    sheet: Sheet
    columns: Columns
    rows: Sequence[Row]
    entries: Sequence[Entry]  # one for each of the rows
    notices: Sequence[str]  # about all that was passed over or guessed

    @property
    def readings(self) -> list[str]:
        """What was made of each heading that is not itself a key."""
        return [
            f"{column.label} is read as {key.path}"
            for column, key in self.columns.keys.items()
            if folded(column.name) != folded(key.path)
        ]


def read_schedule(
    path: Path, base: CaseFile, *, sheet_name: str | None = None, ignored: Collection[str] = ()
) -> Schedule:
    origin, names = printable(str(path)), key_names(base)
    doubts: list[str] = []
    with blamed_on(origin), diverted(InputWarning, doubts.append):
        sheet = read_sheet(
            read_bytes(path, LARGEST_TABLE),
            str(path),
            sheet=sheet_name,
            is_heading=lambda cells: is_heading(cells, names),
            is_lower_tier=lambda upper, lower: is_lower_tier(upper, lower, names),
            keep_faulty_rows=True,
        )
        sheet = with_units(sheet, names)
        columns = sort_columns(sheet, names, ignored)

    notices = [each.removeprefix(f"{sheet.name}: ") for each in doubts]
    notices += [f"{column.label} is not a key, and is not used" for column in columns.unused]
    rows = []
    for row in sheet.rows:
        first = row.filled[0]
        if _TOTAL.fullmatch(folded(first)):
            notices.append(f"row {row.number}, {quoted(first)}, is not a circuit, and is not rated")
        else:
            rows.append(row)
    notices += [
        f"row {row.number}, {quoted(row.filled[0])}, starts like a comment, and is not rated"
        for row in sheet.comments
        if has_inputs(row, columns, columns.keys)
    ]
    if not rows:
        raise CaseError(sheet.name, ["has no rows of data"])
    source = printable(path.name)[:200]
    entries = [_entry(sheet, row, columns, source) for row in rows]
    if second := find_second_heading(sheet, columns, names):
        fault = (
            f"row {second.number} has other headings or units than row {sheet.heading_row}; put "
            "all the circuits under one row of headings, or each table in a file of its own"
        )
        entries = [
            replace(each, faults=[fault]) if each.number >= second.number else each
            for each in entries
        ]
    return Schedule(sheet, columns, rows, entries, notices)


def _entry(sheet: Sheet, row: Row, columns: Columns, source: str) -> Entry:
    changes, faults = {}, []
    for column, key in columns.keys.items():
        if column.index in row.faults:
            faults.append(row.faults[column.index])
        elif row.cells[column.index]:
            try:
                changes[key.path] = _value(sheet, row, column, key, f"{source}, row {row.number}")
            except UnreadableError as error:
                faults.append(str(error).removeprefix(f"{sheet.name}, row {row.number}, "))
    labels = (row.cells[column.index] for column in columns.labels)
    return Entry(row.number, " ".join(filter(None, labels)), changes, [*dict.fromkeys(faults)])


def _value(sheet: Sheet, row: Row, column: Column, key: Key, source: str) -> Any:
    cell = row.cells[column.index]
    match key.field:
        case Amount(_, word) if word and folded(cell) == word:
            return word
        case Amount():
            return {"value": sheet.amount(row, column), "source": source}
        case _ if ERROR_VALUE.fullmatch(cell):
            raise sheet.refusal(row, column, f"{quoted(cell)} is a spreadsheet error; correct it")
        case Pick() | Text():
            return cell
    return sheet.amount(row, column) if digits_of(cell) else parse_setting(cell)


def find_second_heading(sheet: Sheet, columns: Columns, names: KeyNames) -> Row | None:
    """Where a second table starts, though it head only one column anew, or only with its unit."""
    amounts = [each for each, key in columns.keys.items() if isinstance(key.field, Amount)]
    others = [each for each in columns.unused if has_numbers(each, sheet)]

    def heads_anew(row: Row) -> bool:
        if has_inputs(row, columns, amounts):
            return False
        if any(is_input(word, names) for word in _words(row, [*amounts, *others])):
            return True
        if has_inputs(row, columns, columns.keys):
            return False
        named = (*columns.labels, *columns.keys)
        repeats_one = any(row.cells[each.index] == each.heading for each in named)
        return (
            is_heading(row.cells, names)
            or (repeats_one and bool(_words(row, amounts)))
            or _changes_units(row, columns, amounts)
        )

    # A heading may be written as a comment, but then it has a cell for each column.
    full = (row for row in sheet.comments if all(row.cells) and is_heading(row.cells, names))
    firsts = next(filter(heads_anew, sheet.rows), None), next(full, None)
    return min(filter(None, firsts), key=lambda row: row.number, default=None)


def has_inputs(row: Row, columns: Columns, among: Iterable[Column]) -> bool:
    return any(is_entry(row.cells[each.index], columns.keys[each]) for each in among)


def _changes_units(row: Row, columns: Columns, amounts: Sequence[Column]) -> bool:
    """One stray `m` in a named circuit is a slip, unless the rows below could be in that unit."""
    units = {
        column: unit
        for column in amounts
        for unit in map(bare_unit, _words(row, [column]))
        if column.unit and is_unit(unit) and unit != column.unit
    }
    labels = (row.cells[each.index] for each in columns.labels)
    is_named = not columns.labels or any(
        c and not is_label(c) and folded(c) not in ("unit", "units") for c in labels
    )
    return len(set(units.values())) > is_named or any(
        is_unit_of(unit, columns.keys[column]) for column, unit in units.items()
    )


def _words(row: Row, columns: Sequence[Column]) -> list[str]:
    cells = (row.cells[each.index] for each in columns)
    return [cell for cell in cells if cell and not is_value(cell)]
