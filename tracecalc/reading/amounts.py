"""Reads a typed value as the value of a symbol."""

import math
from numbers import Real
from typing import Any

from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import display_unit
from tracecalc.reading.gauges import gauge_size, is_gauge
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.unit_spellings import convert
from tracecalc.reading.unreadable import UnreadableError, quoted

# Beyond these no input is physical, and arithmetic on it would overflow.
LARGEST, SMALLEST = 1e15, 1e-18
# Here the declared unit is often not the one meant, so the number typed is not offered back in it.
_EXAMPLES = {"%": '"5 %"', **dict.fromkeys(("mm", "m"), '"1.2 m" or "15 mm"')}


def read_amount(raw: Any, symbol: Symbol) -> float:
    unit = display_unit(symbol.unit)
    if isinstance(raw, str) and is_gauge(raw) and symbol.unit in ("mm", "mm^2"):
        size, typed_unit = gauge_size(raw, symbol.unit)
    elif isinstance(raw, str):
        size, typed_unit = split_amount(raw)
    elif isinstance(raw, Real) and not isinstance(raw, bool):
        size, typed_unit = raw, ""  # type: ignore[assignment]
    else:
        expected = f'a number and its unit in quotes, such as "1 {unit}"' if unit else "a number"
        raise UnreadableError(f"expected {expected}, not {quoted(raw)}")

    if not abs(size) < math.inf:
        raise UnreadableError(f"{quoted(raw)} is not a finite number")
    if size and not SMALLEST < abs(size) < LARGEST:
        raise UnreadableError(f"{quoted(raw)} is out of all proportion for the {symbol.meaning}")
    if symbol.unit and not typed_unit:
        example = _EXAMPLES.get(symbol.unit, f'"{size:g} {unit}"')
        raise UnreadableError(
            f"{quoted(raw)} has no unit; write number and unit in quotes, such as {example}"
        )
    value = convert(float(size), typed_unit, symbol.unit)
    if value not in symbol.allowed:
        raise UnreadableError(
            f"{quoted(raw)} is out of range; the {symbol.meaning} must be "
            + symbol.allowed.describe(symbol.unit)
        )
    if symbol.whole and not value.is_integer():
        raise UnreadableError(f"{quoted(raw)} is not a whole number")
    return value + 0.0  # no negative zero
