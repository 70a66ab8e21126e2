"""Complex quantities. A step has a real value, so each is declared as its two parts."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from tracecalc.engine.citations import Citation
from tracecalc.engine.functions import Expr, sqrt, total
from tracecalc.engine.symbols import ANY, Relation
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.topics import CURRENTS

_PARTS = {"re": "real", "im": "imaginary"}


@dataclass(frozen=True)
class Phasor:
    re: Any
    im: Any

    def __sub__(self, other: "Phasor") -> "Phasor":
        return Phasor(self.re - other.re, self.im - other.im)

    def __mul__(self, other: "Phasor") -> "Phasor":
        re = self.re * other.re - self.im * other.im
        return Phasor(re, self.re * other.im + self.im * other.re)

    def __truediv__(self, other: "Phasor") -> "Phasor":
        re = self.re * other.re + self.im * other.im
        im = self.im * other.re - self.re * other.im
        return Phasor(re / other.squared(), im / other.squared())

    def times(self, factor: Expr) -> "Phasor":
        return Phasor(factor * self.re, factor * self.im)

    def squared(self) -> Expr:
        return self.re**2 + self.im**2

    def size(self) -> Expr:
        return sqrt(self.squared())

    def total(self, over: Relation) -> "Phasor":
        return Phasor(total(self.re, over=over), total(self.im, over=over))

    def at(self, relation: Relation) -> "Phasor":
        return Phasor(self.re.at(relation), self.im.at(relation))

    def named_at(self, relation: Relation) -> "Phasor":
        """As `at`, but a further relation can be followed from it."""
        return Phasor(named_at(self.re, relation), named_at(self.im, relation))


def named_at(symbol: Any, relation: Relation) -> Any:
    other = symbol.topic.symbol(
        f"{symbol.name}_of_{relation.name}", symbol.printed, symbol.unit, symbol.meaning, ANY
    )
    same(other, symbol.at(relation))
    return other


def phasor(name: str, printed: str, unit: str, meaning: str, scale: float) -> Phasor:
    """A part may cancel to nothing, so it is printed to the places of `scale`."""
    joint = "," if "_" in printed else "_"
    return Phasor(
        *(
            CURRENTS.symbol(
                f"{name}_{part}",
                f"{printed}{joint}{part}",
                unit,
                f"{meaning} ({word} part)",
                ANY,
                scale=scale,
            )
            for part, word in _PARTS.items()
        )
    )


def phasor_equation(
    target: Phasor, citation: Citation, **details: Any
) -> Callable[[Callable[[], Phasor]], None]:
    """As `equation`, for each part."""

    def declare(build: Callable[[], Phasor]) -> None:
        for part, word in _PARTS.items():

            def of_part(part: str = part) -> Any:
                return getattr(build(), part)

            of_part.__name__, of_part.__doc__ = f"{word}_{build.__name__}", build.__doc__
            equation(getattr(target, part), citation, **details)(of_part)

    return declare
