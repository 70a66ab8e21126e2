"""When a declaration applies: choices, known at planning, and comparisons, known at evaluation."""

import itertools
import math
import operator
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from tracecalc.engine.formulae import Buildable, Formula
from tracecalc.engine.symbols import Related, Relation, Symbol

# Wide enough for a size retyped in other units to four figures.
MATCH_TOLERANCE = 1e-3


def _matches(left: float, right: float) -> bool:
    return math.isclose(left, right, rel_tol=MATCH_TOLERANCE)


SIGNS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "=": _matches,
    "≠": lambda left, right: not _matches(left, right),
}
_OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}


@dataclass(frozen=True, eq=False)
class Choice:
    """A fact with a few options. Each has the phrase that the note gives as a reason, if any."""

    name: str
    options: Mapping[Hashable, str]

    @classmethod
    def of(cls, name: str, *options: Hashable) -> "Choice":
        return cls(name, dict.fromkeys(options, ""))

    def is_(self, *options: Hashable) -> "Condition":
        if unknown := set(options) - set(self.options):
            raise ValueError(f"{self.name} has no option {unknown}")
        return Condition(((Among(self, frozenset(options)),),))


class Among(NamedTuple):
    """A tuple, since combining conditions hashes a great many."""

    choice: Choice
    options: frozenset[Hashable]
    negated: bool = False

    def holds(self, option: Hashable) -> bool:
        return (option in self.options) != self.negated

    def __invert__(self) -> "Among":
        return Among(self.choice, self.options, not self.negated)


@dataclass(frozen=True, eq=False)
class Comparison:
    left: Formula
    sign: str
    right: Formula
    unit: str
    says: str = ""
    otherwise_says: str = ""

    def __invert__(self) -> "Comparison":
        return replace(
            self, sign=_OPPOSITE[self.sign], says=self.otherwise_says, otherwise_says=self.says
        )


Conjunction = tuple[Among | Comparison, ...]


@dataclass(frozen=True)
class Condition:
    """Holds if, in any one of its cases, everything holds. Combine with `&`, `|` and `~`."""

    cases: tuple[Conjunction, ...]

    def __or__(self, other: "Condition") -> "Condition":
        return Condition(self.cases + other.cases)

    def __and__(self, other: "Condition") -> "Condition":
        if self is ALWAYS or other is ALWAYS:
            return other if self is ALWAYS else self
        pairs = itertools.product(self.cases, other.cases)
        joined = (tuple(dict.fromkeys(ours + theirs)) for ours, theirs in pairs)
        return Condition(tuple(case for case in joined if not _contradicts_itself(case)))

    def __invert__(self) -> "Condition":
        """Tidied after each case, or the number of cases would grow as a power."""
        cases: tuple[Conjunction, ...] = ((),)
        for case in self.cases:
            failing = Condition(tuple((~part,) for part in case))
            cases = _without_needless((Condition(cases) & failing).cases)
        return Condition(cases)


def _contradicts_itself(case: Conjunction) -> bool:
    denied = [part for part in case if isinstance(part, Among) and part.negated]
    return not set(case).isdisjoint([(part.choice, part.options, False) for part in denied])


def _without_needless(cases: tuple[Conjunction, ...]) -> tuple[Conjunction, ...]:
    """A case adds nothing if it only asks for more than another."""
    distinct = {frozenset(case): case for case in cases}
    return tuple(case for parts, case in distinct.items() if not any(p < parts for p in distinct))


ALWAYS = Condition(((),))


def compare(
    left: Buildable,
    sign: str,
    right: Buildable,
    *,
    unit: str = "",
    says: str = "",
    otherwise_says: str = "",
) -> Condition:
    """Compare two expressions. A plain number is in `unit`, or else in the left symbol's unit."""
    if isinstance(left, Symbol | Related):
        unit = (left.symbol if isinstance(left, Related) else left).unit
    comparison = Comparison(Formula(left), sign, Formula(right, unit), unit, says, otherwise_says)
    return Condition(((comparison,),))


def within(symbol: Symbol, low: float, high: float) -> Condition:
    """Above `low`, up to and including `high`."""
    return compare(symbol, ">", low) & compare(symbol, "≤", high)


def outside(symbol: Symbol | Related, low: float, high: float) -> Condition:
    return compare(symbol, "<", low) | compare(symbol, ">", high)


def presence_name(subject: Symbol | Relation) -> str:
    return f"{subject.name} is present"


def present(subject: Symbol | Relation) -> Condition:
    """The problem supplies a value for the symbol, or names members for the relation."""
    return _presence(presence_name(subject))


@cache
def _presence(name: str) -> Condition:
    return Choice(name, {True: ""}).is_(True)
