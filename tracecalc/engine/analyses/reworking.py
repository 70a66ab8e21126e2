"""Works a solved problem again, with some values held or some formulae changed."""

import math
from collections.abc import Collection, Iterable, Mapping
from types import MappingProxyType

from tracecalc.collector import collection_paused
from tracecalc.engine.catalogue import Catalogue
from tracecalc.engine.evaluation import Evaluation
from tracecalc.engine.messages import Messages
from tracecalc.engine.ordering import Cycle, members_of, reached
from tracecalc.engine.plan import Bound, Plan, Target
from tracecalc.engine.problem import Problem
from tracecalc.engine.rules import Kind
from tracecalc.engine.trace import Step, Trace, tagged_name


def targets_of(catalogue: Catalogue, trace: Trace) -> list[Target]:
    return [(catalogue.symbols[name], {m.index: m for m in at}) for name, at in trace.quantities]


class Graph:
    """The plan behind a trace, which also has the branches that were not taken.

    Its nodes are numbered afresh: `number` and `steps` lead from one numbering to the other.
    """

    def __init__(self, catalogue: Catalogue, problem: Problem, trace: Trace) -> None:
        with collection_paused():
            plan = Plan(catalogue, problem, targets_of(catalogue, trace))
            self.solved = Evaluation(plan)
        self.trace = trace
        self.nodes = plan.nodes
        self.steps = {
            number: trace.steps[traced]
            for number, traced in zip(plan.targets, trace.quantities.values(), strict=True)
        }
        self._numbers = {step: number for number, step in self.steps.items()}
        self.order = [number for stage in self.solved.stages for number in members_of(stage)]
        for number, step in self.steps.items():
            if not math.isclose(self.solved.values[number], step.value, rel_tol=1e-8, abs_tol=1e-9):
                raise RuntimeError(f"{trace.name(step)} is not a result of this problem")

    def number(self, step: Step) -> int:
        return self._numbers[step]

    def name(self, number: int) -> str:
        node = self.nodes[number]
        return tagged_name(node.symbol.name, self.trace.tags(node.members))


class Reworking(Evaluation):
    """No limit refuses here: the aim is to follow a calculation wherever it went.

    A held node passes on its held value, and `found` has what its own formula gives.
    """

    def __init__(
        self,
        solved: Evaluation,
        held: Mapping[int, float],
        *,
        formulae: Mapping[int, Bound] = MappingProxyType({}),
        rechoose: bool = False,
        only: Collection[int] | None = None,
    ) -> None:
        """Branches stay as they were unless `rechoose`. Nodes outside `only` are not reworked."""
        self.plan, self.stages = solved.plan, solved.stages
        self.values, self.found = list(solved.values), list(solved.values)
        self.chosen = dict(solved.chosen)
        self.faults, self.undecided, self.passes = {}, {}, {}
        self.messages = Messages(self.plan, self.values)
        self._held, self._formulae, self._rechoose = held, formulae, rechoose
        self._first_chosen = solved.chosen

        moved = {*held, *formulae}
        for number, value in held.items():
            self.values[number] = value
        for stage in self.stages:
            numbers = [each for each in members_of(stage) if only is None or each in only]
            if any(each in moved or not moved.isdisjoint(self._needs(each)) for each in numbers):
                moved.update(numbers)
                if isinstance(stage, Cycle):
                    self._rework_loop(numbers, stage.guessed)
                else:
                    self._evaluate(stage)

    def upstream(self, number: int) -> Iterable[int]:
        """The node and the free nodes that it is worked from, nearest first."""
        return reached(
            [number], lambda each: (n for n in self.operands(each) if n not in self._held)
        )

    def operands(self, number: int) -> tuple[int, ...]:
        return self.chosen[number].formula.operands if number in self.chosen else ()

    def _needs(self, number: int) -> Iterable[int]:
        if not self._rechoose:
            return self.operands(number)
        return (need for branch in self.plan.nodes[number].branches for need in branch.needs())

    def _evaluate(self, number: int) -> None:
        branch = self._first_chosen.get(number)
        if self._rechoose and self.plan.nodes[number].branches:
            other = self._choose(number)
            branch = other if other and other.rule.kind is not Kind.UNCOVERED else branch
        if branch:
            self.chosen[number] = branch
        if formula := self._formulae.get(number, branch.formula if branch else None):
            self.found[number] = self._calculate(formula)
        self.values[number] = self._held.get(number, self.found[number])

    def _rework_loop(self, numbers: list[int], guessed: tuple[int, ...]) -> None:
        free = tuple(each for each in guessed if each in numbers and each not in self._held)
        if free:
            self._solve(Cycle(tuple(numbers), free))
        else:
            for number in numbers:
                self._evaluate(number)

    def _blame_loop(self, cycle: Cycle) -> None:
        self._run_pass(cycle, (math.nan,) * len(cycle.guessed))
