"""The input that is solved for: where to look for it, and how finely to state it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.case.fields import Amount, Search, Several
from tracecalc.case.file import CaseFile
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import TEMPERATURE, display_unit
from tracecalc.reading.amounts import read_amount
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.studies.inquiry import key_names

_SCANNED = 25


@dataclass(frozen=True)
class Unknown:
    key: str
    symbol: Symbol
    search: Search
    word: str  # stands for the lowest value, as "touching" does
    low: float
    high: float

    def rounded(self, value: float) -> float:
        if self.symbol.whole:
            return float(round(value))
        if self.symbol.unit == TEMPERATURE:
            return round(value, 1) + 0.0
        if self.search.decimals is not None:
            return round(value, self.search.decimals)
        return float(f"{round(value, 15):.3g}")  # bisection toward zero must end

    def scan(self) -> list[float]:
        """By equal ratios where the range allows it."""
        shares = [step / _SCANNED for step in range(1, _SCANNED)]
        if self.low > 0 and self.symbol.unit != TEMPERATURE:
            values = [self.low * (self.high / self.low) ** share for share in shares]
        else:
            values = [self.low + (self.high - self.low) * share for share in shares]
        inside = (each for each in map(self.rounded, values) if self.low < each < self.high)
        return [self.low, *inside, self.high]

    def typed(self, value: float) -> str:
        return f"{value:.12g} {display_unit(self.symbol.unit)}".strip()


def find_unknown(base: CaseFile, name: str, between: Sequence[str] | None) -> Unknown:
    names = key_names(base)
    key = names.find(name)
    if key is None:
        near = names.nearest(name, 0.7)
        raise UnreadableError(
            f"{quoted(name)} is not a key of this case; "
            + (f"did you mean {near}?" if near else "name depth, spacing, soil or ambient")
        )
    names.require_medium(name, key, {})
    field = key.field.each if isinstance(key.field, Several) else key.field
    if not isinstance(field, Amount):
        raise UnreadableError(f"{key.path} is not a number, so it cannot be solved for")
    symbol = field.symbol
    if between:
        try:
            low, high = sorted(read_amount(end, symbol) for end in between)
        except UnreadableError as error:
            raise UnreadableError(f"--between: {error}") from None
        if low == high:
            raise UnreadableError("--between: the two values are the same; give a range")
        return Unknown(key.path, symbol, field.search, "", low, high)
    usual = field.search.between or symbol.usual
    if not math.isfinite(usual.high - usual.low):
        raise UnreadableError(f"{key.path} has no usual range; give one with --between LOW HIGH")
    return Unknown(key.path, symbol, field.search, field.or_word, usual.low, usual.high)
