"""Numbers, units and names as they stand in a sentence or a heading."""

import math
import re
from collections.abc import Mapping, Sequence

from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import MONEY, display_unit
from tracecalc.engine.writers.digits import without_trailing_zeros

_NOT_AMOUNTS = r'"[^"]*"|“[^”]*”|(?:\d+|[A-Z])(?:\.\d+){2,}|(?:[Cc]lause|:\d{4},|-\d,) \d+\.\d+'


def capitalised(text: str) -> str:
    start = 4 if text.startswith(("a.c.", "d.c.")) else 1
    return text[:start].upper() + text[start:]


def localised(digits: str, decimal: str) -> str:
    """Digits with a true minus sign, the chosen decimal sign, and long integers in groups."""
    whole, point, fraction = digits.removeprefix("-").partition(".")
    if len(whole) > 4 and whole.isdigit():
        whole = f"{int(whole):,}".replace(",", "\u202f")
    return ("−" if digits.startswith("-") else "") + whole + (decimal if point else "") + fraction


def with_decimal_sign(text: str, decimal: str, names: Sequence[str] = ()) -> str:
    """A sentence with this sign in its numbers. Clause numbers, quotations and `names` stay."""
    if decimal == ".":
        return text
    kept = "|".join([*map(re.escape, names), _NOT_AMOUNTS])
    return re.sub(rf"{kept}|(\.)(?<=\d\.)(?=\d)", lambda it: decimal if it[1] else it[0], text)


def plain(value: float, decimal: str, places: int = 3) -> str:
    return localised(without_trailing_zeros(f"{value:.{places}f}"), decimal)


def rounded_down(size: float) -> float:
    """For a rating or a permitted time, which would be unsafe if rounded up."""
    places = 0 if size >= 10 else 2
    # Exactly 100 A may have been stored a rounding error below that.
    return float(math.floor(round(size * 10**places, 9)) / 10**places)


def rounded_up(size: float, places: int = 1) -> float:
    """For a temperature or a utilisation, which must never read as on its limit when over it."""
    return float(math.ceil(round(size * 10**places, 9)) / 10**places)


def unit_of(symbol: Symbol, currency: str) -> str:
    unit = display_unit(symbol.unit)
    return currency + unit.removeprefix(MONEY) if unit.startswith(MONEY) else unit


def headed(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def aligned(facts: Mapping[str, object], width: int) -> str:
    """A line for each that is not empty or zero."""
    return "\n".join(f"{name:<{width}}{text}" for name, text in facts.items() if text)


def tabled(value: float, unit: str, rounding: str) -> str:
    """A result in a table, rounded "down", "up" or to the nearest. A factor keeps three places."""
    if not unit and rounding:
        # Exactly 1 may have been stored a rounding error below that.
        whole = math.ceil if rounding == "up" else math.floor
        return f"{whole(round(value * 1000, 6)) / 1000:.3f}"
    if rounding:
        value = rounded_up(value) if rounding == "up" else rounded_down(value)
    return without_trailing_zeros(f"{value:.{0 if abs(value) >= 10_000 else 3}f}")
