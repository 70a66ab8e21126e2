"""The input that is solved for: where to look for it, and how finely to state it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.case.amounts import read_amount
from tracecalc.case.base_case import BaseCase
from tracecalc.case.fields import Amount
from tracecalc.case.key_names import KeyNames
from tracecalc.case.unreadable import UnreadableError, quoted
from tracecalc.engine.symbols import Range, Symbol
from tracecalc.engine.units import TEMPERATURE, display_unit
from tracecalc.equations.symbols.dynamics import time
from tracecalc.equations.symbols.installation import L, rho_e, s, theta_a

_SCANNED = 25
# The decimals worth stating, in the declared unit. Other inputs get three figures.
_DECIMALS = {L.name: -1, s.name: 0, rho_e.name: 2}
_WANTS_GREATEST = {
    L.name: True,
    rho_e.name: True,
    theta_a.name: True,
    time.name: True,
    s.name: False,
}
_RANGES = {s.name: Range(5, 5000), time.name: Range(600, 360_000)}
_ONE_OR_A_LIST = {"emergency.duration": Amount(time)}


@dataclass(frozen=True)
class Unknown:
    key: str
    symbol: Symbol
    word: str  # stands for the lowest value, as "touching" does
    low: float
    high: float

    @property
    def wants_greatest(self) -> bool | None:
        """None if only the search can tell."""
        return _WANTS_GREATEST.get(self.symbol.name)

    def rounded(self, value: float) -> float:
        if self.symbol.whole:
            return float(round(value))
        if self.symbol.unit == TEMPERATURE:
            return round(value, 1) + 0.0
        if self.symbol.name in _DECIMALS:
            return round(value, _DECIMALS[self.symbol.name])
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


def find_unknown(base: BaseCase, name: str, between: Sequence[str] | None) -> Unknown:
    names = KeyNames(base)
    key = names.find(name)
    if key is None:
        near = names.nearest(name, 0.7)
        raise UnreadableError(
            f"{quoted(name)} is not a key of this case; "
            + (f"did you mean {near}?" if near else "name depth, spacing, soil or ambient")
        )
    names.require_medium(name, key, {})
    field = _ONE_OR_A_LIST.get(key.path, key.field)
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
        return Unknown(key.path, symbol, "", low, high)
    usual = _RANGES.get(symbol.name, symbol.usual)
    if not math.isfinite(usual.high - usual.low):
        raise UnreadableError(f"{key.path} has no usual range; give one with --between LOW HIGH")
    return Unknown(key.path, symbol, field.or_word, usual.low, usual.high)
