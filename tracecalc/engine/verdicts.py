"""The declared checks that apply to a problem, and how its trace fares in them."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from tracecalc.engine.catalogue import Catalogue
from tracecalc.engine.decisions import Check
from tracecalc.engine.indices import Context, Member, context_of
from tracecalc.engine.plan import Target
from tracecalc.engine.problem import Problem
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace


@dataclass(frozen=True)
class Question:
    """A check, for one member of each relation that it runs over."""

    check: Check
    members: tuple[Member, ...]
    context: Context

    def targets(self, catalogue: Catalogue) -> Iterator[Target]:
        quoted = (catalogue.symbols[name] for name in self.check.quoted)
        for each in (self.check.demand, self.check.capacity, *quoted):
            if isinstance(each, Symbol):
                yield each, self.context

    def sides(self, trace: Trace) -> tuple[Step, Step | float]:
        """The demand and the capacity."""
        capacity = self.check.capacity
        return (
            trace.get(self.check.demand, self.context),
            trace.get(capacity, self.context) if isinstance(capacity, Symbol) else capacity,
        )

    def verdict(self, trace: Trace) -> "Verdict":
        demand, capacity = self.sides(trace)
        limit = capacity.value if isinstance(capacity, Step) else capacity
        return Verdict(self, demand.value, limit, not self.check.is_failed(demand.value, limit))


@dataclass(frozen=True)
class Verdict:
    question: Question
    demand: float
    capacity: float
    passed: bool

    @property
    def margin(self) -> float:
        return self.capacity - self.demand

    @property
    def speaks(self) -> bool:
        """A check with no words for passing is only a safeguard, which speaks if it fails."""
        return bool(self.question.check.passes) or not self.passed


def questions(catalogue: Catalogue, problem: Problem, context: Context) -> Iterator[Question]:
    """`context` has the members that are meant where a check names none."""
    for check in catalogue.checks:
        related = (problem.fact(relation, context) or () for relation in check.over)
        for members in itertools.product(*related):
            named = context_of(members)
            if problem.allows(check.when, {**context, **named}):
                yield Question(check, members, {**context, **named})
