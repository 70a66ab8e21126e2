"""The cables that a short circuit or a route is checked for: those that are rated, or else all."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.catalogue import choice, same
from tracecalc.equations.choices.method import compared, unrated
from tracecalc.equations.indices import conductors, loaded_cables, rated_cables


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
    for cables, when, which in (
        (rated_cables, ~unrated, "Of the cables that are rated"),
        (loaded_cables, unrated, "Of all the cables"),
    ):
        choice(
            target,
            DEFINITION,
            f"{target.name}_of_{cables.name}",
            f"{which}, the one with the {'least' if greatest is None else 'greatest'} governs.",
            among=cables,
            least=least,
            greatest=greatest,
            gives=gives,
            when=compared & when,
        )
