"""The values of a chunk by slot. Some are made only when they are first read."""

from collections.abc import Sequence

import numpy as np

from tracecalc.engine.arrays.chains import Calculator
from tracecalc.engine.arrays.masks import Value
from tracecalc.engine.arrays.program import Way


class Values(dict[int, Value]):
    def __init__(self, fixed: Sequence[float], calculator: Calculator) -> None:
        self._fixed = fixed
        self._calculator = calculator
        self.deferred: dict[int, Way] = {}  # known to be in range, and perhaps never read

    def __missing__(self, slot: int) -> Value:
        if slot not in self.deferred:
            return self._fixed[slot]
        waiting = [slot]  # a long line of deferred values is too deep for recursion
        while waiting:
            way = self.deferred.get(waiting[-1])
            if way and (first := [n for n in way.branch.formula.operands if n in self.deferred]):
                waiting += first
            elif self.deferred.pop(number := waiting.pop(), None) and way:
                self[number] = self._calculator.calculate(way.formula, self)
        return self[slot]


class SomeValues(Values):
    """Those at some of the places of another's."""

    def __init__(self, whole: Values, places: Value) -> None:
        self._whole = whole
        self._places = places

    def __missing__(self, slot: int) -> Value:
        value = self._whole[slot]
        self[slot] = value[self._places] if isinstance(value, np.ndarray) else value
        return self[slot]
