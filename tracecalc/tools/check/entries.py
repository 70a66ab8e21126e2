"""Reads the lines of a hand calculation as text, from a table or from TOML."""

import contextlib
import re
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tracecalc.reading.tables import LARGEST_TABLE, Column, Row, Sheet, read_sheet
from tracecalc.reading.tables.headings import bare_unit, split_heading
from tracecalc.reading.toml_text import LARGEST_FILE, decode, parse, read_bytes
from tracecalc.reading.unreadable import UnreadableError, blamed_on, printable, quoted
from tracecalc.reading.words import folded

# In order of preference.
_NAME = ("symbol", "quantity", "name", "variable", "parameter", "item")
_VALUE = ("value", "yourvalue", "handvalue", "hand", "result", "values")
_UNIT = ("unit", "units", "uom")
_EXPECTED = "give it the headings quantity, value and unit"


@dataclass(frozen=True)
class Entry:
    place: str  # in the file, for messages
    name: str
    amount: str  # a number, perhaps with its unit
    unit: str = ""  # if stated apart
    shown_decimals: int | None = None  # where a workbook's format fixes them
    fault: str = ""


def read_entries(path: Path) -> list[Entry]:
    """Lines whose value is blank are left out, so that a template may be partly filled."""
    origin = printable(str(path))
    with blamed_on(origin):
        if path.suffix.lower() == ".toml":
            return list(_from_toml(_parsed(decode(read_bytes(path, LARGEST_FILE), origin))))
        sheet = read_sheet(read_bytes(path, LARGEST_TABLE), origin, is_heading=_is_heading)
        return list(_from_sheet(sheet))


def _is_heading(cells: Sequence[str]) -> bool:
    words = {folded(split_heading(cell)[0]) for cell in cells}
    return not words.isdisjoint(_NAME) and not words.isdisjoint(_VALUE)


def _column(sheet: Sheet, words: Sequence[str]) -> Column | None:
    for word in words:
        found = [column for column in sheet.columns if folded(column.name) == word]
        if len(found) > 1:
            raise UnreadableError(
                f"columns {found[0].letter} and {found[1].letter} are both headed {quoted(word)}; "
                "rename one"
            )
        if found:
            return found[0]
    return None


def _columns(sheet: Sheet) -> tuple[Column, Column, Column | None]:
    names, values = _column(sheet, _NAME), _column(sheet, _VALUE)
    if names and values:
        return names, values, _column(sheet, _UNIT)
    # A first line of data can pass for a heading, and must not be lost as one.
    has_digit = any(re.match(r"[-+.]?\d", column.heading) for column in sheet.columns)
    if len(sheet.columns) not in (2, 3) or has_digit:
        raise UnreadableError(f"it is not clear which column is which; {_EXPECTED}")
    return sheet.columns[0], sheet.columns[1], sheet.columns[2] if sheet.columns[2:] else None


def _from_sheet(sheet: Sheet) -> Iterator[Entry]:
    names, values, units = _columns(sheet)
    for row in sheet.rows:
        if bare_unit(row.cells[values.index]) or row.cells[values.index] == "1":
            yield _entry(sheet, row, names, values, row.cells[units.index] if units else "")
        elif units and re.fullmatch(r"-?[\d.,]+", bare_unit(row.cells[units.index])):
            fault = "the number is in the column of units; move it to that of values"
            yield Entry(f"row {row.number}", row.cells[names.index], "", fault=fault)


def _entry(sheet: Sheet, row: Row, names: Column, values: Column, unit: str) -> Entry:
    place, name = f"row {row.number}", row.cells[names.index]
    try:
        amount = sheet.amount(row, values)
    except UnreadableError as error:
        return Entry(place, name, "", fault=str(error).partition(f"{values.label}: ")[2])
    if sheet.delimiter == "," and re.fullmatch(r"\d+", bare_unit(unit)):
        fault = f"a comma splits {amount},{unit} into two cells; write it with a decimal point"
        return Entry(place, name, "", fault=fault)
    return Entry(place, name, amount, bare_unit(unit), row.stored.get(values.index))


def _parsed(text: str) -> dict[str, Any]:
    document = parse(text)
    # As a float, 0.420 would lose the zero that tells its precision.
    with contextlib.suppress(tomllib.TOMLDecodeError):
        return tomllib.loads(text, parse_float=lambda digits: digits.replace("_", ""))
    return document


def _from_toml(table: dict[str, Any], within: str = "") -> Iterator[Entry]:
    """Tables only group the lines, unless they have a `value`."""
    for key, raw in table.items():
        place = f"{within}{printable(key[:60])}"
        for item in raw if isinstance(raw, list) else [raw]:
            fields = {folded(k): v for k, v in item.items()} if isinstance(item, dict) else {}
            if isinstance(item, dict) and "value" not in fields:
                yield from _from_toml(item, f"{place}.")
                continue
            name = next((fields[word] for word in _NAME if word in fields), key)
            value, unit = fields.get("value", item), fields.get("unit", fields.get("units", ""))
            if value != "":
                yield Entry(place, str(name), str(value).strip(), bare_unit(str(unit).strip()))
