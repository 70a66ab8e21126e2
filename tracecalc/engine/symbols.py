"""The atoms of a declaration: symbols, constants with units, and references along a relation."""

import math
from dataclasses import dataclass, field
from typing import Any, Self

import sympy

from tracecalc.engine.indices import Index
from tracecalc.engine.units import TEMPERATURE, display_unit


@dataclass(frozen=True)
class Range:
    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = True

    def __contains__(self, value: float) -> bool:
        return self.low < value <= self.high or (self.includes_low and value == self.low)

    def describe(self, unit: str) -> str:
        bounds = []
        if self.low > -math.inf:
            bounds.append(f"{'at least' if self.includes_low else 'more than'} {self.low:g}")
        if self.high < math.inf:
            bounds.append(f"at most {self.high:g}")
        return f"{' and '.join(bounds)} {display_unit(unit)}".strip()


ANY = Range()
POSITIVE = Range(0, includes_low=False)
NOT_NEGATIVE = Range(0)
TEMPERATURES = Range(-100, 1000)


@dataclass(frozen=True, eq=False)
class Relation:
    """Members of `index` that the problem names, such as one's neighbours.

    A sum runs over a relation; `symbol.at(relation)` follows one that has a single member.
    """

    name: str
    index: Index
    meaning: str = ""  # where its name does not speak for itself


@dataclass(frozen=True, order=True)
class Topic:
    """A heading of the calculation. Topics are presented in the order of their ranks."""

    rank: int
    title: str
    symbols: list["Symbol"] = field(default_factory=list, compare=False, repr=False)

    def symbol(
        self,
        name: str,
        printed: str,
        unit: str,
        meaning: str,
        allowed: Range = POSITIVE,
        *,
        usual: Range = ANY,
        whole: bool = False,
        scale: float = 0,
    ) -> "Symbol":
        """Declare a symbol. In `printed`, `_` starts the subscript.

        A value outside `allowed` is refused; an input outside `usual` draws a warning. A value
        under `scale` is printed to the same places as that, so a difference can read as nothing.
        """
        symbol = Symbol.named(name)
        symbol.printed, symbol.unit, symbol.meaning, symbol.topic = printed, unit, meaning, self
        symbol.allowed = TEMPERATURES if unit == TEMPERATURE and allowed is POSITIVE else allowed
        symbol.usual, symbol.whole, symbol.scale = usual, whole, scale
        self.symbols.append(symbol)
        return symbol


class Atom(sympy.Symbol):
    name: str

    @classmethod
    def named(cls, name: str) -> Self:
        # sympy's constructor caches by name, which would share our attributes.
        atom: Self = sympy.Symbol.__xnew__(cls, name)
        return atom


class Symbol(Atom):
    printed: str
    unit: str
    meaning: str
    topic: Topic
    allowed: Range
    usual: Range
    whole: bool
    scale: float

    def at(self, relation: Relation) -> "Related":
        related = Related.named(f"{self.name}_at_{relation.name}")
        related.symbol, related.relation = self, relation
        return related


class Related(Atom):
    symbol: Symbol
    relation: Relation


class Constant(Atom):
    digits: str
    unit: str


def constant(digits: str, unit: str = "") -> Any:
    """A number with its unit, printed with the digits written here."""
    atom = Constant.named(f"{digits} {unit}")
    atom.digits, atom.unit = digits, unit
    return atom
