"""Reads whole arrays of amounts as the case reader reads one."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from tracecalc.engine.arrays.bounds import Ends, measured
from tracecalc.engine.arrays.frame import outside
from tracecalc.engine.arrays.masks import Mask, Value, mask_of, union
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import MONEY, TEMPERATURE
from tracecalc.engine.writers.prose import unit_of
from tracecalc.reading.amounts import LARGEST, SMALLEST, read_amount
from tracecalc.reading.money import Currency
from tracecalc.reading.unit_spellings import FIGURES, TEMPERATURE_PLACES, scale_and_offset
from tracecalc.reading.unreadable import UnreadableError


class Scale:
    """From sizes in a typed unit to values in a symbol's own."""

    def __init__(self, symbol: Symbol, unit: str, currency: str = "") -> None:
        if symbol.unit and not unit:
            example = f'"1 {unit_of(symbol, currency)}"'
            raise UnreadableError(
                f"the values have no unit; give a pint array, or text such as {example}"
            )
        self.symbol, self.unit = symbol, unit
        self._read: Callable[[Any, Symbol], float] = read_amount
        if symbol.unit.startswith(MONEY):
            money = Currency(currency)
            self._read = money.read
            unit, symbol = money.without(unit, symbol, unit)
        self._factor, self._offset = scale_and_offset(unit, symbol.unit)

    def typed(self, size: float) -> str:
        return f"{size:.15g} {self.unit}".strip()

    def values_of(self, sizes: Value) -> Value:
        return sizes * self._factor + self._offset

    def sizes_of(self, values: Value) -> Value:
        return _rounded((values - self._offset) / self._factor)

    def read(self, sizes: Value) -> tuple[Value, Ends, Mask]:
        """The values, bounds on them, and those that are refused.

        They are rounded, since conversion noise must not move 36000 V across a limit at 36 kV.
        """
        symbol = self.symbol
        low, high = measured(sizes)
        is_moderate = -LARGEST < low <= high < LARGEST
        is_narrow = is_moderate and low > SMALLEST and high < 100 * low
        with np.errstate(all="ignore"):
            if symbol.unit == TEMPERATURE:
                rounded = partial(self._to_places, TEMPERATURE_PLACES)
            elif is_narrow:  # one place of rounding serves them all, which is far quicker
                magnitude = math.floor(math.log10(self.values_of(high)))
                rounded = partial(self._to_places, FIGURES - 1 - magnitude)
            else:
                rounded = partial(self._to_figures)
            values, ends = rounded(sizes), measured(rounded(np.array([low, high])))
        refused: list[Mask] = []
        if not all(end in symbol.allowed for end in ends):
            refused.append(outside(values, symbol.allowed))
        if not is_moderate:
            refused.append(mask_of(~(abs(sizes) < LARGEST)))
        if not low > SMALLEST:
            refused.append(mask_of((abs(sizes) <= SMALLEST) & (sizes != 0)))
        if symbol.whole:
            refused.append(mask_of(values != np.rint(values)))
        return values, ends, union(refused)

    def fault(self, size: float) -> str:
        """Why a size is refused."""
        try:
            self._read(self.typed(size) if math.isfinite(size) else size, self.symbol)
        except UnreadableError as error:
            return str(error)
        return f"{self.typed(size)} is out of range"

    def _to_figures(self, sizes: Value) -> Value:
        return _rounded(self.values_of(sizes))

    def _to_places(self, places: int, sizes: Value) -> Value:
        values = sizes * (self._factor * 10.0**places)
        if self._offset:
            values += self._offset * 10.0**places
        return np.divide(np.rint(values, out=values), 10.0**places, out=values)


def _rounded(values: Value) -> Value:
    with np.errstate(all="ignore"):
        magnitudes = np.floor(np.log10(np.clip(abs(values), 1e-100, 1e100)))
        shift = 10.0 ** (FIGURES - 1 - magnitudes)
        return np.rint(values * shift) / shift
