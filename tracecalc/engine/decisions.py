"""Checks and contests: what a calculation decides, declared once like its equations."""

import string
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from tracecalc.engine.conditions import Condition
from tracecalc.engine.symbols import Relation, Symbol

# Results are good to this share, so closer values tie, and the first of them wins.
TIE = 1e-9

Entry = TypeVar("Entry")


@dataclass(frozen=True, eq=False)
class Check:
    """`demand` must not exceed `capacity`, for each member of the relations in `over`.

    In the words, `{name}` stands for a quantity's value, and `{whose}` for the first member.
    The title may have `{whose}` too.
    """

    demand: Symbol
    capacity: Symbol | float
    passes: str
    fails: str
    when: Condition
    over: tuple[Relation, ...]
    title: str  # of its row in a table of checks

    @cached_property
    def quoted(self) -> tuple[str, ...]:
        fields = string.Formatter().parse(f"{self.passes} {self.fails}")
        return tuple(dict.fromkeys(name for _, name, _, _ in fields if name and name != "whose"))

    def is_failed(self, demand: Any, capacity: Any) -> Any:
        """For plain values, or element by element for arrays."""
        return demand > capacity


@dataclass(frozen=True)
class Contest:
    """Picks the member of `among` that has the least, or the greatest, of `key`."""

    key: Symbol
    among: Relation
    is_for_greatest: bool

    def beats(self, rival: Any, best: Any) -> Any:
        """For plain values, or element by element for arrays."""
        return (rival - best if self.is_for_greatest else best - rival) > TIE * abs(best)

    def winner(self, entries: Iterable[tuple[Entry, float]]) -> Entry:
        (leader, best), *others = entries
        for entry, key in others:
            if self.beats(key, best):
                leader, best = entry, key
        return leader
