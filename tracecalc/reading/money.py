"""Amounts of money, in the one currency of a case."""

import re
from functools import cache
from typing import Any

from tracecalc.engine.symbols import Symbol, Topic
from tracecalc.engine.units import MONEY, display_unit
from tracecalc.engine.writers.prose import unit_of
from tracecalc.reading.amounts import read_amount
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.unreadable import UnreadableError, printable, quoted

_CODES = {"€": "eur", "euro": "eur", "$": "usd", "us$": "usd", "£": "gbp", "₹": "inr"}
_PRICE = re.compile(r"(?P<before>[^\d.,+\-−]*(?:\.\s+)?)(?P<rest>[-+−]?[.,]?\d.*)", re.DOTALL)
LONGEST_CURRENCY = 12
PER = re.compile(r"/|\bper\b", re.IGNORECASE)


def _code(currency: str) -> str:
    name = currency.casefold().removesuffix(".")
    return _CODES.get(name, name)


@cache
def _per_unit(symbol: Symbol) -> Symbol:
    """The symbol without its currency."""
    unit = symbol.unit.replace(MONEY, "1", 1) if symbol.unit != MONEY else ""
    return Topic(0, "").symbol(symbol.name, symbol.printed, unit, symbol.meaning, symbol.allowed)


class Currency:
    """That which the case names or, failing that, the first one met."""

    def __init__(self, name: str = "") -> None:
        self.name = name
        self.is_in_use = False

    def read(self, raw: Any, symbol: Symbol) -> float:
        example = unit_of(symbol, self.name or "EUR")
        found = _PRICE.fullmatch(raw.strip()) if isinstance(raw, str) else None
        if not found:
            raise UnreadableError(f'{quoted(raw)} needs its unit, in quotes, such as "1 {example}"')
        if found["before"][-1:].isalpha() and found["rest"].startswith("."):
            raise UnreadableError(
                f"{quoted(raw)} is ambiguous: the point could end the currency or start the "
                "number. Put a space after it, or a 0 before it"
            )
        size, unit = split_amount(found["rest"])
        per, per_unit = self.without(unit, symbol, raw)
        self._admit(found["before"].strip(), raw)
        bare = f"{size!r} {per}"
        try:
            return read_amount(bare, per_unit)
        except UnreadableError as error:
            message = str(error).replace(f" {display_unit(per_unit.unit)}", f" {example}")
            raise UnreadableError(message.replace(quoted(bare), quoted(raw))) from None

    def without(self, unit: str, symbol: Symbol, raw: str) -> tuple[str, Symbol]:
        """A typed unit and its symbol, each without the currency, which must be the case's."""
        currency = PER.split(unit)[0]
        if symbol.unit != MONEY and currency == unit:
            raise UnreadableError(
                f"{quoted(raw)} does not say what it is per; expected "
                f"{unit_of(symbol, self.name or 'EUR')} or a like unit"
            )
        self._admit(currency.strip(), raw)
        return unit.removeprefix(currency), _per_unit(symbol)

    def _admit(self, currency: str, raw: str) -> None:
        if not currency:
            return
        if len(currency) > LONGEST_CURRENCY:
            raise UnreadableError(
                f"{quoted(currency)} is too long for a currency; use its code or sign"
            )
        self.name = self.name or printable(currency)
        if _code(printable(currency)) != _code(self.name):
            raise UnreadableError(
                f"{quoted(raw)} is in {quoted(currency)}, but the case is in {self.name}; use one "
                "currency"
            )
