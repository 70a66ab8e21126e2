"""The term tree: a declaration's expression in the order it was written.

sympy reorders what it prints, so every printed or executed form is written from this tree.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import sympy

from tracecalc.engine import functions
from tracecalc.engine.symbols import Constant, Related, Relation, Symbol


@dataclass(frozen=True)
class Number:
    digits: str  # readable by float, "pi", or "v" for the counter of a series
    unit: str = ""


@dataclass(frozen=True)
class Reference:
    symbol: Symbol
    relation: Relation | None = None


@dataclass(frozen=True)
class Slot:
    """The place of an operand, once references are bound to the steps of one problem."""

    position: int


@dataclass(frozen=True)
class Operation:
    name: str  # add, neg, mul, div, pow, number, or a function's name
    arguments: tuple["Term", ...]


@dataclass(frozen=True)
class Over:
    operation: str
    body: "Term"
    relation: Relation


Term = Number | Reference | Slot | Operation | Over

_FUNCTIONS = {
    sympy.log: "ln",
    sympy.exp: "exp",
    sympy.sin: "sin",
    sympy.cos: "cos",
    sympy.Abs: "abs",
    functions.smaller: "min",
    functions.larger: "max",
    functions.E1: "E1",
    functions.tenths: "round",
    functions.InUnit: "number",
    functions.series: "series",
}
_ROOTS = {sympy.Rational(1, 2): "sqrt", sympy.Rational(1, 3): "cbrt"}


def plain_number(value: float, unit: str = "") -> Term:
    digits = Number(repr(abs(float(value))).removesuffix(".0"), unit)
    return Operation("neg", (digits,)) if value < 0 else digits


def from_sympy(expression: Any) -> Term:
    """The tree of an expression that was built unevaluated."""
    if isinstance(expression, int | float) or expression.is_Number:
        return plain_number(float(expression))
    if expression is sympy.pi:
        return Number("pi")
    if isinstance(expression, Constant):
        return Number(expression.digits, expression.unit)
    if isinstance(expression, Symbol):
        return Reference(expression)
    if isinstance(expression, Related):
        return Reference(expression.symbol, expression.relation)
    if isinstance(expression, functions.Repeated):
        body, repetition = expression.args
        return Over(repetition.operation, from_sympy(body), repetition.relation)
    if expression.is_Add:
        first, *others = map(from_sympy, expression.args)
        return Operation("add", (*_parts("add", first), *others))
    if expression.is_Mul:
        return _product(expression.args)
    if expression.is_Pow:
        return _power(*expression.args)
    if expression.func in _FUNCTIONS:
        return Operation(_FUNCTIONS[expression.func], tuple(map(from_sympy, expression.args)))
    raise TypeError(f"{expression.func} cannot be used in a declaration")


def _parts(name: str, term: Term) -> tuple[Term, ...]:
    return term.arguments if isinstance(term, Operation) and term.name == name else (term,)


def _product(factors: tuple[Any, ...]) -> Term:
    first, *others = factors
    if not others:
        return from_sympy(first)
    if first.is_Number and first.is_negative:
        positive = others if first is sympy.S.NegativeOne else [-float(first), *others]
        return Operation("neg", (_unsigned_product(positive),))
    return _unsigned_product(list(factors))


def _unsigned_product(factors: list[Any]) -> Term:
    *leading, last = factors
    if not leading:
        return from_sympy(last)
    head = _unsigned_product(leading)
    if last.is_Pow and last.exp is sympy.S.NegativeOne:
        return Operation("div", (head, from_sympy(last.base)))
    return Operation("mul", (*_parts("mul", head), *_parts("mul", from_sympy(last))))


def _power(base: Any, exponent: Any) -> Term:
    if exponent is sympy.S.NegativeOne:
        return Operation("div", (Number("1"), from_sympy(base)))
    if exponent.is_Rational and exponent in _ROOTS:
        return Operation(_ROOTS[exponent], (from_sympy(base),))
    return Operation("pow", (from_sympy(base), from_sympy(exponent)))


def variable_parts(term: Term) -> Iterator[Reference | Over]:
    """The references and repetitions of a term, outermost only, from left to right."""
    if isinstance(term, Reference | Over):
        yield term
    elif isinstance(term, Operation):
        for argument in term.arguments:
            yield from variable_parts(argument)


def has_series(term: Term) -> bool:
    return isinstance(term, Operation) and (
        term.name == "series" or any(map(has_series, term.arguments))
    )


def replace_parts(term: Term, replacement: Callable[[Reference | Over], Term]) -> Term:
    if isinstance(term, Reference | Over):
        return replacement(term)
    if isinstance(term, Operation):
        return Operation(term.name, tuple(replace_parts(a, replacement) for a in term.arguments))
    return term
