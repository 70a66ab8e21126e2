"""The other rules for a step's quantity, and why each did not apply."""

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from tracecalc.engine.catalogue import Catalogue
from tracecalc.engine.conditions import SIGNS, Among, Comparison, Condition, Conjunction
from tracecalc.engine.formulae import Formula
from tracecalc.engine.problem import Problem
from tracecalc.engine.rules import Kind, Rule
from tracecalc.engine.trace import Step, Trace


@dataclass(frozen=True)
class Alternative:
    rule: Rule
    # What it needs that does not all hold here. Nothing: it is a last resort, or was overridden.
    lacking: Conjunction

    @property
    def needs(self) -> Condition:
        return Condition((self.lacking,))


def family(rule: Rule) -> Hashable:
    """What the rows of a table share, and a rule shares with its adopted copies."""
    return rule.name if rule.kind is Kind.TABLE else rule.formula


def alternatives(
    catalogue: Catalogue, problem: Problem, trace: Trace, step: Step
) -> list[Alternative]:
    """One for each other equation, table or default, the nearest to applying first."""
    judge = _Judge(problem, trace, step)
    taken = family(step.branch.rule) if step.branch else None
    found = (
        Alternative(problem.cited(rule), judge.lacking(case, rule))
        for rule in catalogue.rules_for(step.symbol)
        if rule.kind not in (Kind.SAME, Kind.UNCOVERED) and family(rule) != taken
        for case in rule.when.cases
    )
    nearest: dict[Hashable, Alternative] = {}
    for each in sorted(found, key=lambda each: len(each.lacking)):
        nearest.setdefault(family(each.rule), each)
    return list(nearest.values())


class _Judge:
    def __init__(self, problem: Problem, trace: Trace, step: Step) -> None:
        self._problem, self._trace = problem, trace
        self._context = dict(trace.focus)
        for member in step.members:
            self._context |= member.binding()

    def lacking(self, case: Conjunction, rule: Rule) -> Conjunction:
        """The parts known to fail or, if there are none, those that cannot be judged."""
        outcomes = [(part, self._holds(part, rule)) for part in case]
        failing = tuple(part for part, holds in outcomes if holds is False)
        return failing or tuple(part for part, holds in outcomes if holds is None)

    def _holds(self, part: Among | Comparison, rule: Rule) -> bool | None:
        if isinstance(part, Among):
            outcomes = set(map(part.holds, self._options(part)))
            return outcomes.pop() if len(outcomes) == 1 else None
        left, right = self._value(part.left), self._value(part.right)
        if rule.among or left is None or right is None:
            return None
        return SIGNS[part.sign](left, right)

    def _options(self, among: Among) -> Iterator[Hashable]:
        """The option taken, or all that are taken if the step serves several members."""
        fact = self._problem.facts.get(among.choice.name)
        if not fact or all(index in self._context for scope in fact.scopes for index in scope):
            yield self._problem.fact(among.choice, self._context)
        else:
            yield from fact.entries.values()
            if not self._problem.covers_all(fact):
                yield None

    def _value(self, formula: Formula) -> float | None:
        if formula.repetitions or any(each.relation for each in formula.references):
            return None
        steps = [self._trace.find(each.symbol, self._context) for each in formula.references]
        if not all(steps):
            return None
        value = formula.expand(()).value(step.value for step in steps if step)
        return None if math.isnan(value) else value
