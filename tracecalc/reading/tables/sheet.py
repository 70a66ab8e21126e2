"""A table with named columns, whose cells can be read as amounts."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, partial

from tracecalc.reading.gauges import is_gauge
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables.decimal_marks import (
    AMBIGUOUS,
    Evidence,
    decimal_mark,
    gather_evidence,
)
from tracecalc.reading.tables.delimited import read_delimited
from tracecalc.reading.tables.grid import (
    LARGEST_TABLE,
    MOST_ROWS,
    TOO_MANY_ROWS,
    Row,
    column_letter,
)
from tracecalc.reading.tables.headings import (
    Column,
    HeadingTest,
    bare_unit,
    find_heading,
    first_without_heading,
    is_comment,
    is_units_row,
    split_heading,
)
from tracecalc.reading.tables.kinds import CURRENCY, ERROR_VALUE, is_date_or_time, is_unit
from tracecalc.reading.tables.overflow import with_overflow_faults
from tracecalc.reading.tables.tiers import TierTest, join_tiers
from tracecalc.reading.tables.workbook import is_workbook, read_workbook
from tracecalc.reading.unreadable import UnreadableError, printable, quoted
from tracecalc.reading.words import folded, nearest

_PRICE = re.compile(rf"(?P<sign>[-−]?)(?P<currency>{CURRENCY}) ?(?P<rest>.*)")
_DIGITS = re.compile(r"(?P<sign>[-+−–]?) ?(?P<digits>[0-9.,](?:[0-9.,'’_]| (?=[0-9]))*)")
_SIMPLE = re.compile(r"-?[0-9]{1,20}(?:\.(?![0-9]{3}$)[0-9]{1,20})?")
_JOINS_DIGITS = re.compile(r"[0-9x×·*]")
_PLAIN = re.compile(r"-?[0-9.]+(?:[eE][-+]?[0-9]{1,3})?(?= |$)")


@dataclass(frozen=True)
class Sheet:
    name: str  # of the file, and of the sheet in a workbook, for messages
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    heading_row: int | None
    blank_rows: tuple[int, ...]  # between rows of data
    delimiter: str
    comments: tuple[Row, ...]  # under the heading

    def column(self, wanted: str) -> Column:
        """By its heading, with or without the unit; by its letter if it has no heading."""
        found = (
            [each for each in self.columns if each.heading == wanted]
            or [each for each in self.columns if folded(each.name or each.letter) == folded(wanted)]
            or [each for each in self.columns if folded(each.heading) == folded(wanted)]
        )
        if len(found) == 1:
            return found[0]
        if found:
            raise UnreadableError(
                f"{self.name}: {quoted(wanted)} heads both column {found[0].letter} and column "
                f"{found[1].letter}; give the whole heading, or rename one"
            )
        close = nearest(wanted, (each.heading for each in self.columns))
        advice = f"did you mean {quoted(close)}?" if close else f"it has {listed(self.columns)}"
        raise UnreadableError(f"{self.name}: there is no column {quoted(wanted)}; {advice}")

    def amount(self, row: Row, column: Column) -> str:
        """Such as `1000.50 m`: the digits as typed, a decimal point, and the unit if any."""
        try:
            return self._amount(row, column)
        except UnreadableError as error:
            raise self.refusal(row, column, str(error)) from None

    def decimals(self, row: Row, column: Column) -> int | None:
        """The decimal place of the last digit typed or shown: 3 for 0.420, and 5 for 1.20e-3."""
        if column.index in row.stored:
            return row.stored[column.index]
        plain = _PLAIN.match(self.amount(row, column))
        is_fraction = re.match(r"[^a-zA-Z]*\d/\d", row.cells[column.index])
        return -int(Decimal(plain[0]).as_tuple().exponent) if plain and not is_fraction else None

    def refusal(self, row: Row, column: Column, reason: str) -> UnreadableError:
        return UnreadableError(f"{self.name}, row {row.number}, {column.label}: {reason}")

    @cached_property
    def _evidence(self) -> Evidence:
        return gather_evidence(self.rows, len(self.columns), self.delimiter)

    def _amount(self, row: Row, column: Column) -> str:
        cell = text = row.cells[column.index]
        if not cell:
            raise UnreadableError("the cell is blank; enter a number")
        if _SIMPLE.fullmatch(cell) and not _JOINS_DIGITS.match(column.unit):  # most cells, quickly
            return f"{cell} {column.unit}".strip()
        if is_gauge(cell):
            return cell
        if ERROR_VALUE.fullmatch(cell):
            raise UnreadableError(f"{quoted(cell)} is a spreadsheet error; correct its formula")
        currency = ""
        if price := _PRICE.fullmatch(cell):
            currency, text = price["currency"], price["sign"] + price["rest"]
        found = _DIGITS.match(text)
        if not found or is_date_or_time(text):
            raise UnreadableError(f"{quoted(cell)} is not a number; enter one")
        digits, rest = found["digits"], text[found.end() :]
        if AMBIGUOUS.fullmatch(digits) and column.index not in row.stored:
            is_mantissa = re.match(r"[eE][-+]?\d", rest)
            digits = (
                digits.replace(",", ".")
                if is_mantissa
                else self._evidence.settle(digits, column.index)
            )
        size, typed_unit = split_amount(found["sign"] + digits + rest)
        if re.match(r"[-+:.,~]|\d(?!/)", typed_unit):
            raise UnreadableError(f"{quoted(cell)} is not one number; enter one")
        number = (digits + rest)[: len(digits + rest) - len(typed_unit)].strip()
        if "/" not in number:
            number = _with_point(number[: len(digits)]) + number[len(digits) :]
        unit = currency + typed_unit
        if not unit or (re.fullmatch(CURRENCY, unit) and _is_price_in(unit, column.unit)):
            unit = column.unit
        amount = f"{'-' if found['sign'] not in '+' else ''}{number} {unit}".strip()
        # A heading's `(100 m)` would join the digits.
        if amount != cell and split_amount(amount)[0] != size:
            raise UnreadableError(f"{quoted(amount)} is not a number and a unit; correct the unit")
        return amount


def _with_point(digits: str) -> str:
    mark = "." if AMBIGUOUS.fullmatch(digits) else decimal_mark(digits)
    return "".join("." if char == mark else char for char in digits if char in f"0123456789{mark}")


def _is_price_in(currency: str, unit: str) -> bool:
    """Whether `€12` is under `EUR/m`, where the sign only repeats the heading."""
    codes = {"€": "EUR", "£": "GBP", "$": "(?:US|AU|CA|NZ)D"}
    return unit.startswith(currency) or bool(currency in codes and re.match(codes[currency], unit))


def listed(columns: Sequence[Column]) -> str:
    names = [quoted(each.heading) if each.heading else each.letter for each in columns[:20]]
    return ", ".join(names) + (", …" if len(columns) > len(names) else "")


def read_sheet(
    content: bytes,
    name: str,
    *,
    sheet: str | None = None,
    is_heading: HeadingTest | None = None,
    is_lower_tier: TierTest | None = None,
    keep_faulty_rows: bool = False,
) -> Sheet:
    """Every refusal, here and from the sheet's methods, starts with `name`.

    A caller that keeps the faulty rows must look at each row's `faults`.
    """
    name = printable(name)
    if is_heading and not is_lower_tier:
        is_lower_tier = partial(_is_heading_itself, is_heading)
    try:
        if len(content) > LARGEST_TABLE:
            raise UnreadableError(f"is too large: the limit is {LARGEST_TABLE / 1e6:g} MB")
        if is_workbook(content):
            (rows, title), delimiter = read_workbook(content, sheet), ""
            name += f", sheet {quoted(title)}" if title else ""
        elif sheet is not None:
            raise UnreadableError(f"is not a workbook, so has no sheet {quoted(sheet)}; name none")
        else:
            rows, delimiter = read_delimited(content, name)
        if keep_faulty_rows:
            return _arranged(name, rows, delimiter, is_heading, is_lower_tier)
        _refuse_faults(rows)
        table = _arranged(name, rows, delimiter, is_heading, is_lower_tier)
        _refuse_faults(table.rows)
        return table
    except UnreadableError as error:
        raise UnreadableError(f"{name}: {error}") from None


def _is_heading_itself(is_heading: HeadingTest, _upper: Row, lower: Row) -> bool:
    return is_heading(lower.cells)


def _refuse_faults(rows: Iterable[Row]) -> None:
    for row in rows:
        for fault in row.faults.values():
            raise UnreadableError(f"row {row.number}: {fault}")


def _arranged(
    name: str,
    rows: list[Row],
    delimiter: str,
    is_heading: HeadingTest | None,
    is_lower_tier: TierTest | None,
) -> Sheet:
    place = find_heading(rows, is_heading) if rows else None
    heading = units = groups = Row(0, ())
    comments: list[Row] = []
    if place is None:
        data = [row for row in rows if not is_comment(row)]
        data = data[first_without_heading(data) :]
    else:
        tiers = join_tiers(rows, place, is_lower_tier)
        heading, groups, below = tiers.heading, tiers.groups, rows[tiers.end :]
        data = [row for row in below if not is_comment(row)]
        if data and is_units_row(data[0], heading, data[1:20]):
            units = data[0]
        _refuse_faults((heading, units))
        top = [row for row in rows[: tiers.end] if row.number in (heading.number, groups.number)]
        repeats = {_wording(row) for row in (*top, units)}
        comments = [row for row in below if is_comment(row) and _wording(row) not in repeats]
        data = [row for row in data if _wording(row) not in repeats]
        if delimiter:
            data = with_overflow_faults(data, heading, delimiter)
    if not data:
        raise UnreadableError("has no rows of data")
    if len(data) > MOST_ROWS:
        raise UnreadableError(TOO_MANY_ROWS)

    used = sorted({at for row in (heading, *data) for at, cell in enumerate(row.cells) if cell})
    taken = {row.number for row in rows}
    return Sheet(
        name,
        tuple(_column(index, at, heading, units, groups) for index, at in enumerate(used)),
        tuple(_narrowed(row, used) for row in data),
        heading.number or None,
        tuple(each for each in range(data[0].number, data[-1].number) if each not in taken),
        delimiter,
        tuple(_narrowed(row, used) for row in comments),
    )


def _wording(row: Row) -> str:
    """The same for two rows only if they have the same cells in the same columns."""
    return "\n".join(row.cells).rstrip("\n")


def _column(index: int, place: int, heading: Row, units: Row, groups: Row) -> Column:
    typed = heading.at(place)
    name, unit = split_heading(typed)
    below = bare_unit(units.at(place))
    if below and units.at(place) != typed and folded(below) not in ("unit", "units"):
        if (is_unit(unit) or "/" in unit) and unit != below:  # a currency may have any name
            raise UnreadableError(
                f"row {units.number} gives the unit {quoted(below)} under {quoted(typed)}; keep "
                "one of the two units"
            )
        name, unit = name if unit == below else typed, below
    return Column(index, column_letter(place), typed, name, unit, groups.at(place))


def _narrowed(row: Row, used: Sequence[int]) -> Row:
    if len(row.cells) == len(used) == used[-1] + 1:
        return row
    stored = {index: row.stored[at] for index, at in enumerate(used) if at in row.stored}
    faults = {index: row.faults[at] for index, at in enumerate(used) if at in row.faults}
    return Row(row.number, tuple(map(row.at, used)), stored, faults)
