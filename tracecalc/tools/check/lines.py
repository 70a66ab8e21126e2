"""The lines of a hand calculation: what each is of, its value, and how finely it is written."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from pathlib import Path

from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import MONEY, display_unit
from tracecalc.engine.writers.prose import unit_of
from tracecalc.equations.other_names import UNIT_OPTIONAL
from tracecalc.errors import CaseError
from tracecalc.reading.money import Currency
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables.headings import split_heading
from tracecalc.reading.tables.kinds import is_unit
from tracecalc.reading.unit_spellings import convert
from tracecalc.reading.unreadable import UnreadableError, printable, quoted
from tracecalc.tools.check.entries import Entry, read_entries
from tracecalc.tools.check.names import Names, Quantity

HAND_FIGURES = 3  # the coarsest rounding that passes for ordinary practice
# Beyond this a spreadsheet shows only how far its own iteration happened to go.
_MOST_FIGURES = 6
_LARGEST, _SMALLEST = 1e30, 1e-30


@dataclass(frozen=True, eq=False)
class Line:
    quantity: Quantity
    typed_name: str
    size: float  # in the typed unit
    unit: str
    figures: int
    value: float  # in the symbol's unit, as is the next
    last_digit: float
    scale: float  # of the typed unit, in the symbol's

    def as_typed(self, value: float) -> float:
        """A value of this quantity, in the line's own unit."""
        return self.size + (value - self.value) / self.scale


def read_lines(path: Path, names: Names, currency: str) -> list[Line]:
    lines, faults = [], []
    places: dict[str, str] = {}
    for entry in read_entries(path):
        try:
            line = _line(entry, names, currency)
        except UnreadableError as error:
            faults.append(f"{entry.place}: {error}")
            continue
        name = line.quantity.name
        if name in places:
            faults.append(f"{entry.place}: {places[name]} gives {name} too; keep the final value")
        places.setdefault(name, entry.place)
        lines.append(line)
    if faults or not lines:
        raise CaseError(printable(str(path)), faults or ["has no values to check; fill some in"])
    return lines


def _line(entry: Entry, names: Names, currency: str) -> Line:
    if entry.fault:
        raise UnreadableError(entry.fault)
    if not entry.name:
        raise UnreadableError(f"{quoted(entry.amount)} has no name; say which quantity it is")
    size, unit_in_value = split_amount(entry.amount)
    read = partial(_reading, currency, size)
    quantity, unit_in_name = _identify(entry.name, unit_in_value or entry.unit, names, read)
    if size and not _SMALLEST < abs(size) < _LARGEST:
        raise UnreadableError(f"{quoted(entry.amount)} is out of all proportion")

    converted = partial(_converted, quantity.symbol, currency)
    units = [unit for unit in (unit_in_value, entry.unit, unit_in_name) if unit]
    if _needs_unit(quantity.symbol) and not units:
        raise UnreadableError(
            f"{quoted(entry.amount)} has no unit; give that of {quantity.name}, such as "
            + unit_of(quantity.symbol, currency)
        )
    unit = units[0] if units else ""
    if len({converted(1, each) for each in units}) > 1:
        raise UnreadableError(f"it has two units, {' and '.join(map(quoted, units))}; keep one")

    scale = converted(1, unit) - converted(0, unit)
    digits = entry.amount[: len(entry.amount) - len(unit_in_value)]
    figures, last_digit = _precision(size, digits, entry.shown_decimals)
    if not quantity.step.is_worked and figures < HAND_FIGURES:  # 1 m deep is not 1.2 m
        figures, last_digit = HAND_FIGURES, last_digit / 10 ** (HAND_FIGURES - figures)
    value = converted(size, unit)
    return Line(quantity, entry.name, size, unit, figures, value, last_digit * scale, scale)


def _identify(
    typed: str, unit: str, names: Names, read: Callable[[str, Symbol], float | None]
) -> tuple[Quantity, str]:
    """A name may carry its unit, as in `T3 (K.m/W)`."""
    try:
        return names.find(typed, partial(read, unit)), ""
    except UnreadableError as error:
        name, unit = split_heading(typed)
        # The 7 of α(7) is no unit.
        if not unit or unit.isdigit() or not re.search(r"[ (\[,]", typed):
            raise
        try:
            quantity = names.find(name, partial(read, unit))
        except UnreadableError:
            if is_unit(unit):
                raise
            raise error from None
        if read(unit, quantity.symbol) is None:
            raise
        return quantity, unit


def _needs_unit(symbol: Symbol) -> bool:
    return bool(symbol.unit) and symbol.name not in UNIT_OPTIONAL


def _reading(currency: str, size: float, unit: str, symbol: Symbol) -> float | None:
    if not unit and _needs_unit(symbol):
        return None
    try:
        return _converted(symbol, currency, size, unit)
    except UnreadableError:
        return None


def _converted(symbol: Symbol, currency: str, size: float, typed: str) -> float:
    if typed in (symbol.unit, display_unit(symbol.unit), unit_of(symbol, currency)):
        return size
    if not typed and symbol.name in UNIT_OPTIONAL:
        return size
    if symbol.unit.startswith(MONEY):
        return size * Currency("" if currency == MONEY else currency).read(f"1 {typed}", symbol)
    return convert(size, typed.replace("rad/s", "1/s"), symbol.unit)


def _precision(size: float, digits: str, shown_decimals: int | None) -> tuple[int, float]:
    """The significant figures of a number as written, and the value of its last digit."""
    mantissa = re.split(r"[eEx×·*]", digits)[0]
    whole, point, fraction = re.sub(r"[^\d.,]", "", mantissa).replace(",", ".").rpartition(".")
    if not size:  # a bare 0 says that there is none, not that it is under a half
        decimals = max(len(fraction) if point else 0, shown_decimals or 0)
        return _MOST_FIGURES, 10.0**-decimals if decimals > 1 else 0.0
    leading = Decimal(repr(size)).adjusted()
    if point and fraction == "0" and len(whole) >= HAND_FIGURES:  # programs write 822 as 822.0
        point = fraction = ""
    written = (whole + fraction).lstrip("0")
    figures = len(written)
    if "/" in mantissa:
        figures = _MOST_FIGURES
    elif not point:  # the zeros of 76200 only hold its place
        figures = max(len(written.rstrip("0")), min(figures, HAND_FIGURES))
    if shown_decimals:
        figures = max(leading + 1 + shown_decimals, min(figures, HAND_FIGURES))
    figures = min(figures, _MOST_FIGURES)
    return figures, math.pow(10, leading + 1 - figures)
