"""Works out which indices each quantity varies over, so that nothing is repeated needlessly.

A quantity varies over whatever its inputs, its choices and its operands vary over, less the
indices that a sum or a relation takes away.
"""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass

from tracecalc.engine.catalogue import Catalogue
from tracecalc.engine.conditions import Among, Comparison, Condition
from tracecalc.engine.formulae import Formula
from tracecalc.engine.indices import Index
from tracecalc.engine.problem import Problem
from tracecalc.engine.rules import Limit, Rule
from tracecalc.engine.symbols import Relation, Symbol
from tracecalc.engine.terms import Reference


@dataclass(frozen=True)
class OpenCase:
    """One case of a condition that the problem's choices do not rule out everywhere."""

    choices: tuple[Among, ...]
    undecided: tuple[Among, ...]  # those that hold for some members only
    comparisons: tuple[Comparison, ...]


@dataclass(frozen=True)
class Candidate:
    rule: Rule
    cases: tuple[OpenCase, ...]
    limits: tuple[tuple[Limit, OpenCase], ...]


@dataclass(frozen=True)
class _Use:
    symbol: Symbol
    relations: tuple[Relation, ...]  # followed on the way to it, innermost first


class Variation:
    def __init__(self, catalogue: Catalogue, problem: Problem, targets: Iterable[Symbol]) -> None:
        self._catalogue = catalogue
        self._problem = problem
        self._options: dict[str, set[Hashable]] = {}
        self.candidates: dict[str, tuple[Candidate, ...]] = {}
        self.indices: dict[str, tuple[Index, ...]] = {}
        self._settle(targets)

    def _settle(self, targets: Iterable[Symbol]) -> None:
        varies: dict[str, set[Index]] = {}
        uses: dict[str, set[_Use]] = {}
        waiting = list(targets)
        while waiting:
            symbol = waiting.pop()
            if symbol.name not in varies:
                varies[symbol.name], uses[symbol.name] = self._survey(symbol)
                waiting.extend(use.symbol for use in uses[symbol.name])

        growing = True
        while growing:
            growing = False
            for name in reversed(varies):
                before = len(varies[name])
                for use in uses[name]:
                    varies[name] |= self._through(varies[use.symbol.name], use.relations)
                growing |= len(varies[name]) > before
        for name, found in varies.items():
            self.indices[name] = tuple(index for index in self._problem.members if index in found)

    def _survey(self, symbol: Symbol) -> tuple[set[Index], set[_Use]]:
        """What the symbol varies over directly, and the symbols that it may use."""
        supplied = self._problem.inputs.get(symbol.name)
        varies = self._several(supplied.scopes) if supplied else set()
        settled = supplied and self._problem.covers_all(supplied)
        rules = () if settled else self._catalogue.rules_for(symbol)
        self.candidates[symbol.name] = tuple(filter(None, map(self._candidate, rules)))

        uses: set[_Use] = set()
        for candidate in self.candidates[symbol.name]:
            rule = candidate.rule
            picked = (rule.among,) if rule.among else ()
            formulae = [(rule.formula, picked)]
            if rule.contest:
                uses.add(_Use(rule.contest.key, (rule.contest.among,)))
            cases = [(case, picked) for case in candidate.cases]
            for case, outer in (*cases, *((case, ()) for _, case in candidate.limits)):
                for among in case.undecided:
                    varies |= self._fact_indices(among.choice.name)
                for comparison in case.comparisons:
                    formulae += [(comparison.left, outer), (comparison.right, outer)]
            if symbol.name in self._catalogue.first_guesses:
                formulae.append((self._catalogue.first_guesses[symbol.name], ()))
            for limit, _ in candidate.limits:
                uses |= {_Use(self._catalogue.symbols[name], ()) for name in limit.quoted}
            for formula, outer in formulae:
                uses.update(_uses(formula, outer))
                for over in formula.repetitions:
                    varies |= self._through(self._fact_indices(over.relation.name), outer)
            for relation in picked:
                varies |= self._fact_indices(relation.name)
        return varies, uses

    def _candidate(self, rule: Rule) -> Candidate | None:
        cases = tuple(self._open_cases(rule.when))
        if not cases:
            return None
        rule = self._problem.cited(rule)
        limits = ((limit, case) for limit in rule.limits for case in self._open_cases(limit.when))
        return Candidate(rule, cases, tuple(limits))

    def _open_cases(self, condition: Condition) -> Iterator[OpenCase]:
        for case in condition.cases:
            choices = [part for part in case if isinstance(part, Among)]
            undecided = []
            for among in choices:
                outcomes = {among.holds(option) for option in self.taken(among.choice.name)}
                if True not in outcomes:
                    break
                if False in outcomes:
                    undecided.append(among)
            else:
                comparisons = tuple(part for part in case if isinstance(part, Comparison))
                yield OpenCase(tuple(choices), tuple(undecided), comparisons)

    def taken(self, name: str) -> set[Hashable]:
        """The options that a choice takes anywhere in the problem, with None where it has none."""
        if name not in self._options:
            fact = self._problem.facts.get(name)
            self._options[name] = set(fact.entries.values()) if fact else set()
            if not fact or not self._problem.covers_all(fact):
                self._options[name].add(None)
        return self._options[name]

    def _through(self, indices: set[Index], relations: tuple[Relation, ...]) -> set[Index]:
        for relation in relations:
            rebound = set(relation.index.lineage())
            if indices & rebound:
                indices = (indices - rebound) | self._fact_indices(relation.name)
        return indices

    def _fact_indices(self, name: str) -> set[Index]:
        fact = self._problem.facts.get(name)
        return self._several(fact.scopes) if fact else set()

    def _several(self, scopes: Iterable[tuple[Index, ...]]) -> set[Index]:
        implied = (each for scope in scopes for index in scope for each in index.lineage())
        return {index for index in implied if len(self._problem.members[index]) > 1}


def _uses(formula: Formula, outer: tuple[Relation, ...]) -> Iterator[_Use]:
    def use(reference: Reference, *repeated: Relation) -> _Use:
        own = (reference.relation,) if reference.relation else ()
        return _Use(reference.symbol, own + repeated + outer)

    yield from map(use, formula.references)
    for over, references in formula.repetitions.items():
        yield from (use(reference, over.relation) for reference in references)
