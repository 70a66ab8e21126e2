"""Array arithmetic as chains: a starting value, and operations that each change it in place."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from tracecalc.engine.arrays.masks import Value

Function = Callable[..., Any]


@dataclass(frozen=True, slots=True)
class Read:
    slot: int


@dataclass(frozen=True, slots=True)
class Chain:
    start: "Expression"
    links: tuple[tuple[Function, "Expression | None"], ...]


@dataclass(frozen=True, slots=True)
class Call:
    """A whole formula that is no chain, as one with a series is not."""

    function: Function
    operands: tuple["Expression", ...]


Expression = float | Read | Chain | Call

_NEUTRAL: dict[Function, float] = {np.add: 0, np.subtract: 0, np.multiply: 1, np.divide: 1}


def applied(function: Function, first: Expression, second: Expression | None = None) -> Expression:
    """The operation, simplified only in ways that leave every bit of the result as it is."""
    if isinstance(first, float) and not isinstance(second, Read | Chain):
        with np.errstate(all="ignore"):
            value = float(function(first) if second is None else function(first, second))
        return value if math.isfinite(value) else math.nan
    if function in (np.add, np.multiply) and isinstance(first, float) and second is not None:
        first, second = second, first
    if function in _NEUTRAL and second == _NEUTRAL[function]:
        return first
    if function is np.power and second == 2:
        function, second = np.square, None
    if isinstance(first, Chain):
        return Chain(first.start, (*first.links, (function, second)))
    return Chain(first, ((function, second),))


class Calculator:
    """Gives nan where plain floats raise an error, so that 1/(1/0) does not come to 0."""

    def __init__(self) -> None:
        self._met_infinity = False

    @contextmanager
    def watching(self) -> Iterator[None]:
        with np.errstate(all="ignore", divide="call", over="call", call=self._note_infinity):
            yield

    def calculate(self, expression: Expression, values: Mapping[int, Value]) -> Value:
        if isinstance(expression, Call):
            operands = (self.calculate(each, values) for each in expression.operands)
            found: Value = expression.function(*operands)
            return found
        if not isinstance(expression, Chain):
            return values[expression.slot] if isinstance(expression, Read) else expression
        result = self.calculate(expression.start, values)
        spare = None  # an array of our own, which may be written over
        for function, second in expression.links:
            if second is None:
                result = function(result, out=spare)
            else:
                other = self.calculate(second, values)
                if spare is None and isinstance(second, Chain) and isinstance(other, np.ndarray):
                    spare = other
                result = function(result, other, out=spare)
            if self._met_infinity:
                self._met_infinity = False
                result = np.where(np.isinf(result), np.nan, result)[()]
            if isinstance(result, np.ndarray):
                spare = result
        return result

    def _note_infinity(self, *_: object) -> None:
        self._met_infinity = True
