"""What a workbook must hold: the steps of the trace, and whatever shows that they still apply."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from tracecalc.engine.analyses.reworking import Graph
from tracecalc.engine.ordering import Cycle
from tracecalc.engine.plan import Branch, Test
from tracecalc.engine.rules import Kind, Limit

_MOST_ROWS = 16


@dataclass(frozen=True)
class Guard:
    """Comparisons that must all hold or, if `forbidden`, must not all hold."""

    tests: tuple[Test, ...]
    forbidden: bool = False
    limit: Limit | None = None


@dataclass(frozen=True)
class Unrolled:
    """A loop along the branches taken."""

    guessed: tuple[int, ...]
    moving: tuple[int, ...]  # in the order of one pass
    passes: int  # that the run needed


def is_plain_row(branch: Branch) -> bool:
    return branch.rule.kind is Kind.TABLE and not branch.breaches


class Selection:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.values = graph.solved.values
        self.chosen = graph.solved.chosen
        self.guards: dict[int, list[Guard]] = {}
        self._in_loops = {number for cycle in graph.solved.passes for number in cycle.order}
        waiting = list(graph.steps)
        while waiting:
            number = waiting.pop()
            if number not in self.guards:
                self.guards[number] = guards = list(self._guards(number))
                waiting += self.operands(number)
                tests = [test for guard in guards for test in guard.tests]
                tests += [test for row in self.lookup(number) for test in row.tests]
                waiting += [operand for test in tests for operand in test.operands]
        self.order = [number for number in graph.order if number in self.guards]
        loops = (self._unrolled(cycle, len(p)) for cycle, p in graph.solved.passes.items())
        self.loops = [loop for loop in loops if loop.guessed]

    def operands(self, number: int) -> tuple[int, ...]:
        return self.chosen[number].formula.operands if number in self.chosen else ()

    def lookup(self, number: int) -> list[Branch]:
        """The branches, in order of preference, of a table that is short enough to follow."""
        branches, taken = self.graph.nodes[number].branches, self.chosen.get(number)
        if not (taken and is_plain_row(taken)) or number in self._in_loops:
            return []
        if not 1 < len(branches) <= _MOST_ROWS or any(
            self._known(b.tests) != b.tests for b in branches
        ):
            return []
        return sorted(branches, key=lambda branch: branch.rule.last_resort)

    def _guards(self, number: int) -> Iterator[Guard]:
        if number not in self.chosen:
            return
        taken = self.chosen[number]
        yield from (Guard((test,)) for test in taken.tests)
        for rival in self._rivals(number, taken):
            yield Guard(self._known(rival.tests), forbidden=True)
        for breach in taken.breaches:
            if breach.limit.refuses or number in self.graph.steps:
                yield Guard(self._known(breach.tests), forbidden=True, limit=breach.limit)

    def _rivals(self, number: int, taken: Branch) -> Iterator[Branch]:
        """The branches that would be preferred, even while the comparisons of this one hold."""
        is_earlier = True
        for branch in () if taken.entrant else self.graph.nodes[number].branches:
            if branch is taken:
                is_earlier = False
            elif branch.rule is taken.rule:
                if is_earlier and branch.formula != taken.formula:
                    yield branch
            elif taken.rule.last_resort and not branch.rule.last_resort:
                yield branch

    def _known(self, tests: tuple[Test, ...]) -> tuple[Test, ...]:
        """Leaving out a comparison that has no value can only raise an alarm too soon."""
        return tuple(t for t in tests if not any(math.isnan(self.values[n]) for n in t.operands))

    def _unrolled(self, cycle: Cycle, passes: int) -> Unrolled:
        members = [number for number in cycle.order if number in self.guards]
        used = {operand for number in members for operand in self.operands(number)}
        guessed = tuple(number for number in cycle.guessed if number in used)
        moving = set(guessed)
        for number in members:
            if not moving.isdisjoint(self.operands(number)):
                moving.add(number)
        return Unrolled(guessed, tuple(number for number in members if number in moving), passes)
