"""The functions that a declaration may use."""

from typing import Any, TypeAlias

import sympy

from tracecalc.engine.symbols import Atom, Relation, constant

Expr: TypeAlias = sympy.Expr

pi = sympy.pi
sqrt = sympy.sqrt
cbrt = sympy.cbrt
ln = sympy.log
exp = sympy.exp
sin = sympy.sin
cos = sympy.cos
absolute = sympy.Abs

# sympy drops the 1 of `a * (1 / b)`; `a * (one / b)` keeps the standard's two fractions.
one = constant("1")


class smaller(sympy.Function):  # noqa: N801
    """Unlike sympy's Min, this keeps the order of its arguments."""


class larger(sympy.Function):  # noqa: N801
    """Unlike sympy's Max, this keeps the order of its arguments."""


class E1(sympy.Function):
    """The exponential integral, which older texts write as −Ei(−x)."""


class tenths(sympy.Function):  # noqa: N801
    """To the nearest tenth of its unit, with halves going up."""


class series(sympy.Function):  # noqa: N801
    """The sum of a body for each value of `counter`, from 1 to a fixed count."""


counter = constant("v")


class Repetition(Atom):
    operation: str
    relation: Relation


class Repeated(sympy.Function):
    """A body and the Repetition that says how, and over what, it is combined."""


class InUnit(sympy.Function):
    """A value and a constant that holds the unit in which the value is taken."""


def number(value: Expr, unit: str, counted_as: str = "") -> Any:
    """The number of `value` in `unit`, for a formula that fixes the unit.

    It is a bare number, or one in the unit `counted_as`, as degrees Celsius become kelvins.
    """
    return InUnit(value, constant("1", f"{unit} as {counted_as}" if counted_as else unit))


def _repeat(operation: str, body: Expr, relation: Relation) -> Any:
    repetition = Repetition.named(f"{operation}_over_{relation.name}")
    repetition.operation, repetition.relation = operation, relation
    return Repeated(body, repetition)


def total(body: Expr, *, over: Relation) -> Any:
    return _repeat("add", body, over)


def product(body: Expr, *, over: Relation) -> Any:
    return _repeat("mul", body, over)


def least(body: Expr, *, over: Relation) -> Any:
    return _repeat("min", body, over)


def greatest(body: Expr, *, over: Relation) -> Any:
    return _repeat("max", body, over)
