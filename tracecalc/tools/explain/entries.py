"""The catalogue as a reader meets it: equations, whole tables and defaults, cross-referenced."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from tracecalc.engine.analyses.alternatives import family
from tracecalc.engine.analyses.outline import outline
from tracecalc.engine.citations import Citation
from tracecalc.engine.conditions import Comparison
from tracecalc.engine.rules import Kind, Limit, Rule
from tracecalc.engine.symbols import Symbol
from tracecalc.equations import CATALOGUE
from tracecalc.note.lesson.words import rule_title


@dataclass(frozen=True, eq=False)
class Entry:
    name: str  # unique, whatever the letter case
    rules: Sequence[Rule]  # one, or the cells of a table

    @property
    def rule(self) -> Rule:
        return self.rules[0]

    @property
    def is_table(self) -> bool:
        return self.rule.kind is Kind.TABLE

    @property
    def title(self) -> str:
        return rule_title(self.rule)

    @cached_property
    def targets(self) -> list[Symbol]:
        return list(dict.fromkeys(rule.target for rule in self.rules))

    @cached_property
    def citations(self) -> list[Citation]:
        """The commonest first."""
        return [each for each, _ in Counter(rule.citation for rule in self.rules).most_common()]

    @cached_property
    def limits(self) -> list[Limit]:
        return list(dict.fromkeys(limit for rule in self.rules for limit in rule.limits))

    @cached_property
    def remarks(self) -> list[tuple[str, str]]:
        rows: dict[tuple[str, str], dict[str, None]] = {}
        for rule in self.rules:
            for remark in (("Assumes", rule.assumes), ("Departs", rule.departure)):
                if remark[1]:
                    rows.setdefault(remark, {})[rule.row] = None
        every = {rule.row for rule in self.rules}
        return [
            (heading, text if labels.keys() == every else f"{text} (For: {'; '.join(labels)}.)")
            for (heading, text), labels in rows.items()
        ]

    @cached_property
    def operands(self) -> list[Symbol]:
        return list(dict.fromkeys(each.symbol for each in outline(self.rule.formula).references))

    def uses(self) -> Iterator[Symbol]:
        """In its formula, or to decide whether it applies."""
        yield from self.operands
        for part in {part for rule in self.rules for case in rule.when.cases for part in case}:
            if isinstance(part, Comparison):
                for side in (part.left, part.right):
                    yield from (each.symbol for each in outline(side).references)


class Entries:
    def __init__(self) -> None:
        families: dict[Hashable, list[Rule]] = {}
        for rule in sorted(CATALOGUE, key=lambda rule: _position(rule.target)):
            if rule.kind not in (Kind.SAME, Kind.UNCOVERED):
                families.setdefault(family(rule), []).append(rule)
        seen: Counter[str] = Counter()
        self._by_family = {}
        for key, rules in families.items():
            name = rules[0].name
            seen[name.casefold()] += 1
            count = seen[name.casefold()]
            self._by_family[key] = Entry(f"{name}_{count}" if count > 1 else name, rules)

    def __iter__(self) -> Iterator[Entry]:
        """By topic."""
        return iter(self._by_family.values())

    def of(self, rule: Rule) -> Entry:
        return self._by_family[family(rule)]

    def giving(self, symbol: Symbol) -> list[Entry]:
        """Its own entries, then those that it takes over from other symbols."""
        return self._givers[symbol.name]

    def taking(self, entry: Entry) -> list[Symbol]:
        """The other symbols that take the entry over."""
        takers = (CATALOGUE.symbols[name] for name, found in self._givers.items() if entry in found)
        return [symbol for symbol in takers if symbol not in entry.targets]

    def using(self, symbol: Symbol) -> list[Entry]:
        return self._users.get(symbol.name, [])

    @cached_property
    def _givers(self) -> dict[str, list[Entry]]:
        givers = {}
        for name, symbol in CATALOGUE.symbols.items():
            found = (self._by_family.get(family(rule)) for rule in CATALOGUE.rules_for(symbol))
            givers[name] = list(dict.fromkeys(filter(None, found)))
        return givers

    @cached_property
    def _users(self) -> dict[str, list[Entry]]:
        users: dict[str, list[Entry]] = {}
        for entry in self:
            for name in {symbol.name for symbol in entry.uses()}:
                users.setdefault(name, []).append(entry)
        return users


@cache
def entries() -> Entries:
    return Entries()


def own_rules(symbol: Symbol, kind: Kind) -> list[Rule]:
    return [r for r in CATALOGUE.rules_for(symbol) if r.kind is kind and r.target is symbol]


def stands_for(symbol: Symbol) -> list[Symbol]:
    """The symbols that this one takes the place of, in some cases."""
    aliases = (rule for rule in _aliases() if rule.formula.references[0].symbol is symbol)
    return list(dict.fromkeys(rule.target for rule in aliases))


@cache
def _aliases() -> list[Rule]:
    return [rule for rule in CATALOGUE if rule.kind is Kind.SAME]


def clause_order(place: str) -> list[tuple[int, int, str]]:
    """2.3.2 comes before 2.3.10, and numbered clauses before tables and annexes."""
    parts = re.findall(r"\d+|[^\d.]+", place)
    return [(0, int(part), "") if part.isdigit() else (1, 0, part) for part in parts]


def _position(symbol: Symbol) -> tuple[int, int]:
    return symbol.topic.rank, symbol.topic.symbols.index(symbol)
