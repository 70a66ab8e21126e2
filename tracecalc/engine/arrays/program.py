"""A plan compiled for the inputs that vary. All the rest is evaluated once, on plain floats."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass

from tracecalc.engine.arrays.chains import Expression
from tracecalc.engine.arrays.translation import Translator
from tracecalc.engine.conditions import SIGNS
from tracecalc.engine.evaluation import Evaluation
from tracecalc.engine.ordering import Cycle, members_of, reached
from tracecalc.engine.plan import Branch, Breach, Entrant, Node, Plan, Test

Tests = tuple[tuple[str, Expression, Expression], ...]  # a sign and its two sides


@dataclass(frozen=True, eq=False)
class Way:
    """A branch that the fixed values leave open, with the tests and limits that they leave."""

    branch: Branch
    tests: Tests
    formula: Expression
    refusals: tuple[tuple[Breach, Tests], ...]
    warnings: tuple[tuple[Breach, Tests], ...]
    needs: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Task:
    number: int
    node: Node
    ways: tuple[Way, ...]
    only_way: Way | None  # if it is taken without any test


@dataclass(frozen=True, eq=False)
class Iteration:
    cycle: Cycle
    hoisted: Mapping[Expression, int]  # worked out into these slots before the first pass
    guesses: tuple[Expression, ...]
    tasks: tuple[Task, ...]
    is_smooth: bool  # no pass can take a different branch from the last


class Program:
    def __init__(self, plan: Plan, varied: Collection[int]) -> None:
        """`varied` has the numbers of the supplied nodes that will be given arrays."""
        self.plan = plan
        self.fixed = Evaluation(plan)
        self.constants = {n: float(v) for n, v in enumerate(self.fixed.values) if n not in varied}
        self.slots = len(plan.nodes)
        self._plain = Translator(self.constants)
        # What each node may rest on. That of a loop is all that any of its passes reads.
        self._needs: dict[int, Collection[int]] = {}
        stages: list[Task | Iteration] = []
        order: list[int] = []
        for stage in self.fixed.stages:
            numbers = members_of(stage)
            order += numbers
            needs = {need for number in numbers for need in self._may_need(number, numbers)}
            self._needs.update(dict.fromkeys(numbers, needs.union(numbers)))
            if needs <= self.constants.keys():
                continue
            for number in numbers:
                del self.constants[number]
            if isinstance(stage, Cycle):
                stages.append(self._iteration(stage))
            else:
                stages.append(self._task(stage, self._plain))

        live = reached(plan.targets, self._needs.__getitem__)
        self.order = [number for number in order if number in live]
        self.stages = [
            stage
            for stage in stages
            if (stage.number if isinstance(stage, Task) else stage.cycle.order[0]) in live
        ]
        self.fixed_ways = {
            number: self._way(self.fixed.chosen[number], (), self._plain, self.constants[number])
            for number in self.order
            if number in self.constants and number in self.fixed.chosen
        }
        self.fixed_warnings = {n: way for n, way in self.fixed_ways.items() if way.warnings}
        self.has_stand_ins = any(b.rule.stands_in for n in live for b in plan.nodes[n].branches)
        self.fixed_unknown = [n for n in self.order if math.isnan(self.constants.get(n, 0))]
        supplied = {each: n for n in self.order if (each := plan.nodes[n].supplied)}
        self.doubtful_inputs = {
            number: each.key
            for each, number in supplied.items()
            if number in varied or each.value not in plan.nodes[number].symbol.usual
        }
        inputs = (v for scoped in plan.problem.inputs.values() for v in scoped.entries.values())
        self.given = {each: supplied.get(each) for each in inputs if each.given}

    def entrants(self, number: int) -> tuple[Entrant, ...]:
        """Those of the node's contest, if it has one."""
        return next((branch.entrants for branch in self.plan.nodes[number].branches), ())

    def _may_need(self, number: int, pending: Collection[int]) -> Iterator[int]:
        node = self.plan.nodes[number]
        for branch in node.branches:
            if not self._is_ruled_out(branch, pending):
                yield from branch.needs()
        if node.first_guess:
            yield from node.first_guess.operands

    def _is_ruled_out(self, branch: Branch, pending: Collection[int]) -> bool:
        for test in branch.tests:
            if any(n in pending or n not in self.constants for n in test.operands):
                return False
            if (outcome := _outcome(*self._comparison(test, self._plain))) is not True:
                return outcome is False
        return False

    def _iteration(self, cycle: Cycle) -> Iteration:
        looping = set(cycle.order)
        translator = Translator(self.constants, looping, self.slots)
        tasks = tuple(self._task(number, translator) for number in cycle.order)
        self.slots += len(translator.hoisted)
        guesses = (self.plan.nodes[number].first_guess for number in cycle.guessed)
        tests = (test for task in tasks for way in task.ways for test in way.branch.tests)
        return Iteration(
            cycle,
            translator.hoisted,
            tuple(self._plain.translate(guess) if guess else math.nan for guess in guesses),
            tasks,
            all(looping.isdisjoint(test.operands) for test in tests),
        )

    def _task(self, number: int, translator: Translator) -> Task:
        node = self.plan.nodes[number]
        ways: list[Way] = []
        for branch in node.branches:
            is_hidden = not branch.entrant and any(
                way.branch.rule is branch.rule and not way.tests for way in ways
            )
            if not is_hidden and not self._is_ruled_out(branch, ()):
                formula = translator.translate(branch.formula)
                ways.append(self._way(branch, branch.tests, translator, formula))
        return Task(
            number, node, tuple(ways), ways[0] if len(ways) == 1 and not ways[0].tests else None
        )

    def _way(
        self, branch: Branch, tests: Iterable[Test], translator: Translator, formula: Expression
    ) -> Way:
        breaches: dict[tuple[object, Tests], Breach] = {}
        for breach in branch.breaches:
            undecided = self._undecided(breach.tests, translator)
            if all(_outcome(*test) is not False for test in undecided):
                breaches.setdefault((breach.limit, undecided), breach)
        return Way(
            branch,
            self._undecided(tests, translator),
            formula,
            tuple((breach, key[1]) for key, breach in breaches.items() if breach.limit.refuses),
            tuple((breach, key[1]) for key, breach in breaches.items() if not breach.limit.refuses),
            tuple(dict.fromkeys(branch.needs())),
        )

    def _undecided(self, tests: Iterable[Test], translator: Translator) -> Tests:
        comparisons = (self._comparison(test, translator) for test in tests)
        return tuple(each for each in comparisons if _outcome(*each) is not True)

    def _comparison(self, test: Test, translator: Translator) -> tuple[str, Expression, Expression]:
        sides = translator.translate(test.left), translator.translate(test.right)
        return test.comparison.sign, *sides


def _outcome(sign: str, left: Expression, right: Expression) -> bool | None:
    """None if a side varies, or is unknown."""
    if isinstance(left, float) and isinstance(right, float) and not math.isnan(left + right):
        return SIGNS[sign](left, right)
    return None
