"""Puts the cells of a declared table back into rows and columns."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.engine.citations import Citation
from tracecalc.engine.conditions import Condition
from tracecalc.engine.rules import Rule
from tracecalc.engine.writers.digits import significant, without_trailing_zeros
from tracecalc.note.lesson.words import Words
from tracecalc.tools.explain.entries import Entry

_FIGURES = 8  # more than any table prints


@dataclass(frozen=True)
class TableRow:
    label: str
    when: Sequence[str]  # beyond what its group and the table ask
    cells: Sequence[str]  # digits, or empty
    citation: Citation


@dataclass(frozen=True)
class Group:
    """Neighbouring rows with one label."""

    when: Sequence[str]
    rows: Sequence[TableRow]


@dataclass(frozen=True)
class Table:
    when: Sequence[str]
    groups: Sequence[Group]


def stated_digits(rule: Rule) -> str:
    """Of a table's cell, or a default."""
    return without_trailing_zeros(significant(rule.formula.expand(()).function(), _FIGURES))


def table_of(entry: Entry, words: Words) -> Table:
    cells: dict[tuple[str, Condition], list[Rule]] = {}
    for rule in entry.rules:
        cells.setdefault((rule.row, rule.when), []).append(rule)
    phrases = {key: words.phrases(key[1]) for key in cells}
    everywhere = _common(list(phrases.values()))

    def row(key: tuple[str, Condition], said: Sequence[str]) -> TableRow:
        digits = {rule.target: stated_digits(rule) for rule in cells[key]}
        return TableRow(
            key[0],
            [phrase for phrase in phrases[key] if phrase not in said],
            [digits.get(target, "") for target in entry.targets],
            cells[key][0].citation,
        )

    groups = []
    for _, grouped in itertools.groupby(cells, lambda key: key[0]):
        keys = list(grouped)
        shared = _common([phrases[key] for key in keys]) if len(keys) > 1 else everywhere
        own = [phrase for phrase in shared if phrase not in everywhere]
        groups.append(Group(own, [row(key, shared) for key in keys]))
    return Table(everywhere, groups)


def _common(lists: Sequence[Sequence[str]]) -> list[str]:
    return [phrase for phrase in lists[0] if all(phrase in each for each in lists)]
