"""Of the cables that a short circuit or a route is checked for, the worst gives the result."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.catalogue import choice, same
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import checked_cables, conductors


def of_worst_cable(
    target: Symbol,
    *,
    least: Symbol | None = None,
    greatest: Symbol | None = None,
    gives: Symbol | None = None,
) -> None:
    """Declare `target` as that of the cable which has the least, or the greatest, of a quantity."""
    key = least if greatest is None else greatest
    assert key is not None
    same(target, (key if gives is None else gives).at(conductors), when=~compared)
    choice(
        target,
        DEFINITION,
        f"{target.name}_of_worst_cable",
        f"The cable with the {'least' if greatest is None else 'greatest'} governs.",
        among=checked_cables,
        least=least,
        greatest=greatest,
        gives=gives,
        when=compared,
    )
