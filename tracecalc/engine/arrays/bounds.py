"""The least and the greatest that an expression can be in a chunk, without working it out.

Rounding keeps order, so the same operations on the ends give exact bounds. Both are nan if
nothing can be said, as where an element may have no real value.
"""

import math
import operator
from collections.abc import Callable, Mapping

import numpy as np

from tracecalc.engine.arrays.chains import Call, Chain, Expression, Function, Read
from tracecalc.engine.arrays.masks import Value

Ends = tuple[float, float]

_UNKNOWN = math.nan, math.nan
_SLACK = 1e-14  # two libraries' logarithms may differ in the last bits


def measured(value: Value) -> Ends:
    if isinstance(value, np.ndarray):
        # Quicker than min() and max(), and these too find nan.
        return value.item(value.argmin()), value.item(value.argmax())
    return float(value), float(value)


def _corners(combine: Callable[[float, float], float], first: Ends, second: Ends) -> Ends:
    corners = [combine(one, other) for one in first for other in second]
    return min(corners), max(corners)


def _square(low: float, high: float) -> Ends:
    squares = low * low, high * high
    return (0.0 if low < 0 < high else min(squares)), max(squares)


def _logarithm(low: float, high: float) -> Ends:
    if low <= 0:
        return _UNKNOWN
    least, greatest = math.log(low), math.log(high)
    return least - _SLACK * abs(least), greatest + _SLACK * abs(greatest)


_OF_ONE: dict[Function, Callable[[float, float], Ends]] = {
    np.square: _square,
    np.sqrt: lambda low, high: (math.sqrt(low), math.sqrt(high)) if low >= 0 else _UNKNOWN,
    np.log: _logarithm,
}
_OF_TWO: dict[Function, Callable[[Ends, Ends], Ends]] = {
    np.add: lambda a, b: (a[0] + b[0], a[1] + b[1]),
    np.subtract: lambda a, b: (a[0] - b[1], a[1] - b[0]),
    np.multiply: lambda a, b: _corners(operator.mul, a, b),
    np.divide: lambda a, b: _UNKNOWN if b[0] <= 0 <= b[1] else _corners(operator.truediv, a, b),
    np.minimum: lambda a, b: (min(a[0], b[0]), min(a[1], b[1])),
    np.maximum: lambda a, b: (max(a[0], b[0]), max(a[1], b[1])),
}


class Bounds:
    """Only for values that are final: those of a loop that is being solved would go stale."""

    def __init__(self, values: Mapping[int, Value]) -> None:
        self._values = values
        self.known: dict[int, Ends] = {}

    def of_slot(self, slot: int) -> Ends:
        if slot not in self.known:
            self.known[slot] = measured(self._values[slot])
        return self.known[slot]

    def of(self, expression: Expression) -> Ends:
        if isinstance(expression, Read):
            return self.of_slot(expression.slot)
        if isinstance(expression, Call):
            return _UNKNOWN
        if not isinstance(expression, Chain):
            return expression, expression
        if any(f not in _OF_ONE and f not in _OF_TWO for f, _ in expression.links):
            return _UNKNOWN
        ends = self.of(expression.start)
        for function, second in expression.links:
            other = ends if second is None else self.of(second)
            if not math.isfinite(ends[0] + ends[1] + other[0] + other[1]):
                return _UNKNOWN
            ends = _OF_ONE[function](*ends) if second is None else _OF_TWO[function](ends, other)
        return ends if math.isfinite(ends[0] + ends[1]) else _UNKNOWN

    def never_holds(self, sign: str, left: Expression, right: Expression) -> bool:
        if sign in ("=", "≠"):
            return False
        smaller, larger = (left, right) if sign in ("<", "≤") else (right, left)
        least, greatest = self.of(smaller)[0], self.of(larger)[1]
        return least > greatest or (least == greatest and sign in ("<", ">"))
