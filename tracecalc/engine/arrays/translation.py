"""Turns a formula into a chain, with all that does not vary worked out beforehand."""

import ast
import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from tracecalc.engine.arrays.chains import Call, Chain, Expression, Function, Read, applied
from tracecalc.engine.formulae import Expansion
from tracecalc.engine.plan import Bound
from tracecalc.engine.terms import has_series
from tracecalc.engine.writers.python_text import python_text


def _exponential_integral(x: Any, out: Any = None) -> Any:
    from scipy.special import exp1  # slow to import, and seldom needed

    return exp1(np.where(x > 0, x, np.nan), out=out)


_OPERATORS: dict[type, Function] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.FloorDiv: np.floor_divide,
    ast.Pow: np.power,
}
FUNCTIONS: dict[str, Function] = {
    "sqrt": np.sqrt,
    "ln": np.log,
    "exp": np.exp,
    "sin": np.sin,
    "cos": np.cos,
    "E1": _exponential_integral,
    "abs": np.abs,
    "min": np.minimum,
    "max": np.maximum,
}


@dataclass(frozen=True)
class _Line:
    """`scale * core + offset`, of which only the core changes from pass to pass."""

    core: Expression
    scale: Expression = 1.0
    offset: Expression = 0.0


_Part = Expression | _Line


@lru_cache(maxsize=4096)
def _syntax(expansion: Expansion, count: int) -> ast.expr:
    """Of the very text that is run on plain floats, so that both round alike at a boundary."""
    names = [f"x{position}" for position in range(count)]
    return ast.parse(python_text(expansion.term, names), mode="eval").body


class Translator:
    """Formulae of a loop are regrouped, so that each pass does only what depends on the last."""

    def __init__(
        self, constants: Mapping[int, float], looping: Collection[int] = (), free_slot: int = 0
    ) -> None:
        self._constants = constants
        self._looping = looping
        self._free_slot = free_slot
        self.hoisted: dict[Expression, int] = {}  # the slot of each part to work out beforehand

    def translate(self, bound: Bound) -> Expression:
        if has_series(bound.expansion.term):
            operands = tuple(self._constants.get(n, Read(n)) for n in bound.operands)
            return Call(bound.expansion.function, operands)
        syntax = _syntax(bound.expansion, len(bound.operands))
        return self._whole(self._part(syntax, bound.operands))

    def _part(self, syntax: ast.expr, operands: tuple[int, ...]) -> _Part:
        later = []
        while isinstance(syntax, ast.BinOp):  # a long sum is too deep for recursion
            later.append((_OPERATORS[type(syntax.op)], syntax.right))
            syntax = syntax.left
        part = self._atom(syntax, operands)
        for function, right in reversed(later):
            part = self._combine(function, part, self._part(right, operands))
        return part

    def _atom(self, syntax: ast.expr, operands: tuple[int, ...]) -> _Part:
        match syntax:
            case ast.Constant(int() | float() as value):
                return float(value)
            case ast.Name("pi"):
                return math.pi
            case ast.Name(name):
                number = operands[int(name[1:])]
                if number in self._looping:
                    return _Line(Read(number))
                return self._constants.get(number, Read(number))
            case ast.UnaryOp(ast.USub(), operand):
                return self._combine(np.multiply, self._part(operand, operands), -1.0)
            case ast.Call(ast.Name(name), [argument]):
                part = self._part(argument, operands)
                if isinstance(part, _Line):
                    return _Line(applied(FUNCTIONS[name], self._whole(part)))
                return applied(FUNCTIONS[name], part)
            case ast.Call(ast.Name(name), arguments):
                parts = (self._part(each, operands) for each in arguments)
                return reduce(lambda a, b: self._combine(FUNCTIONS[name], a, b), parts)
        raise TypeError(f"{ast.unparse(syntax)} has no form for arrays")

    def _combine(self, function: Function, left: _Part, right: _Part) -> _Part:
        if not isinstance(right, _Line):
            if not isinstance(left, _Line):
                return applied(function, left, right)
            if function in (np.add, np.subtract):
                return _Line(left.core, left.scale, applied(function, left.offset, right))
            if function in (np.multiply, np.divide):
                offset = 0.0 if left.offset == 0 else applied(function, left.offset, right)
                return _Line(left.core, applied(function, left.scale, right), offset)
        elif not isinstance(left, _Line):
            if function is np.subtract:
                return self._combine(np.add, self._combine(np.multiply, right, -1.0), left)
            if function in (np.add, np.multiply):
                return self._combine(function, right, left)
        elif function in (np.add, np.subtract) and left.core == right.core:
            scale = applied(function, left.scale, right.scale)
            return _Line(left.core, scale, applied(function, left.offset, right.offset))
        return _Line(applied(function, self._whole(left), self._whole(right)))

    def _whole(self, part: _Part) -> Expression:
        if isinstance(part, _Line):
            scaled = applied(np.multiply, part.core, self._whole(part.scale))
            return applied(np.add, scaled, self._whole(part.offset))
        if self._looping and isinstance(part, Chain):
            return Read(self.hoisted.setdefault(part, self._free_slot + len(self.hoisted)))
        return part
