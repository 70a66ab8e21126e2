"""A declared expression, built on first use and written out for the members it runs over."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy

from tracecalc.engine.symbols import Related, Symbol
from tracecalc.engine.terms import (
    Number,
    Operation,
    Over,
    Reference,
    Slot,
    Term,
    from_sympy,
    plain_number,
    replace_parts,
    variable_parts,
)
from tracecalc.engine.writers.python_text import compile_term

Buildable = Callable[[], Any] | Symbol | Related | float

_WHEN_EMPTY = {"add": Number("0"), "mul": Number("1")}


@dataclass(frozen=True, eq=False)
class Expansion:
    """A formula with its repetitions written out and a slot for each operand."""

    term: Term
    function: Callable[..., float]

    def value(self, operands: Iterable[float]) -> float:
        """nan where the formula has no real value."""
        try:
            return float(self.function(*operands))
        except (ArithmeticError, ValueError, TypeError):  # TypeError: a complex power
            return math.nan


class Formula:
    def __init__(self, source: Buildable, unit: str = "") -> None:
        """`unit` is that of a plain number; symbols and constants carry their own."""
        self._source = source
        self._unit = unit
        self._expansions: dict[tuple[int, ...], Expansion] = {}

    @cached_property
    def expression(self) -> Any:
        if isinstance(self._source, int | float | Symbol | Related):
            return self._source
        with sympy.evaluate(False):
            return self._source()

    @cached_property
    def term(self) -> Term:
        if isinstance(self.expression, int | float):
            return plain_number(self.expression, self._unit)
        return from_sympy(self.expression)

    @cached_property
    def references(self) -> tuple[Reference, ...]:
        return _references(self.term)

    @cached_property
    def repetitions(self) -> dict[Over, tuple[Reference, ...]]:
        """Each sum, product or extreme, with the references of its body."""
        found = (part for part in variable_parts(self.term) if isinstance(part, Over))
        return {over: _references(over.body) for over in found}

    def expand(self, sizes: tuple[int, ...]) -> Expansion:
        """Slots are numbered: `references`, then each repetition's for one member after another."""
        if sizes not in self._expansions:
            parts: dict[Reference | Over, Term] = _slots(self.references, 0)
            count = len(self.references)
            for (over, references), size in zip(self.repetitions.items(), sizes, strict=True):
                bodies = []
                for _ in range(size):
                    bodies.append(replace_parts(over.body, _slots(references, count).__getitem__))
                    count += len(references)
                parts[over] = _combine(over.operation, bodies)
            term = replace_parts(self.term, parts.__getitem__)
            self._expansions[sizes] = Expansion(term, compile_term(term, count))
        return self._expansions[sizes]


def _references(term: Term) -> tuple[Reference, ...]:
    return tuple(dict.fromkeys(p for p in variable_parts(term) if isinstance(p, Reference)))


def _slots(references: tuple[Reference, ...], start: int) -> dict[Reference | Over, Term]:
    return {reference: Slot(position) for position, reference in enumerate(references, start)}


def _combine(operation: str, bodies: list[Term]) -> Term:
    if not bodies:
        return _WHEN_EMPTY[operation]
    if operation == "add" and all(body == Number("1") for body in bodies):
        return Number(str(len(bodies)))  # a count
    return bodies[0] if len(bodies) == 1 else Operation(operation, tuple(bodies))
