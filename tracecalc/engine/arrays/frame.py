"""The values of one chunk of elements, and the evaluation of one node for all of them."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, cast

import numpy as np

from tracecalc.engine.arrays.bounds import Bounds
from tracecalc.engine.arrays.chains import Calculator, Expression
from tracecalc.engine.arrays.masks import (
    Mask,
    Value,
    both,
    either,
    element,
    mask_of,
    select,
    union,
    without,
)
from tracecalc.engine.arrays.program import Program, Task, Tests, Way
from tracecalc.engine.arrays.values import Values
from tracecalc.engine.conditions import MATCH_TOLERANCE, SIGNS
from tracecalc.engine.decisions import Contest
from tracecalc.engine.faults import Fault
from tracecalc.engine.messages import Messages
from tracecalc.engine.symbols import Range


def _tolerance(left: Value, right: Value) -> Value:
    return MATCH_TOLERANCE * np.maximum(abs(left), abs(right))


# None of them holds for nan.
_SIGNS: dict[str, Callable[[Value, Value], Any]] = {
    **SIGNS,
    "=": lambda left, right: abs(left - right) <= _tolerance(left, right),
    "≠": lambda left, right: abs(left - right) > _tolerance(left, right),
}


def outside(value: Value, allowed: Range) -> Mask:
    """nan is outside every range."""
    if isinstance(value, np.ndarray):
        lowest = value.item(value.argmin())  # quicker than min(), and it too finds nan
        if lowest in allowed and (
            allowed.high == math.inf or value.item(value.argmax()) in allowed
        ):
            return False
        above = value >= allowed.low if allowed.includes_low else value > allowed.low
        return mask_of(~(above & (value <= allowed.high)))
    return value not in allowed


@dataclass(frozen=True)
class Failure:
    kind: Hashable  # shared by failures that differ only in their figures
    where: Mask
    fault: Callable[[int], Fault]  # worded for the element at a place, only when that is asked for


class Frame:
    def __init__(self, program: Program, values: Values, size: int, calculator: Calculator) -> None:
        self.program = program
        self.values = values
        self.bounds = Bounds(values)
        self.size = size
        self.calculator = calculator
        self.chosen: dict[int, Sequence[tuple[Way, Mask]]] = {}
        self.undecided: dict[int, list[tuple[Way, Mask]]] = {}  # whose tests met nan
        self.failures: dict[int, list[Failure]] = {}
        self.unknown: dict[int, Mask] = {}  # only for nodes that hold some nan

    def calculate(self, expression: Expression) -> Value:
        return self.calculator.calculate(expression, self.values)

    def holds(self, tests: Tests, among: Mask = True) -> Mask:
        for sign, left, right in tests:
            if among is False:
                break
            among = both(among, mask_of(_SIGNS[sign](self.calculate(left), self.calculate(right))))
        return among

    def may_hold(self, tests: Tests) -> bool:
        return not any(self.bounds.never_holds(*test) for test in tests)

    def evaluate(self, task: Task) -> None:
        """Outside loops. A node whose bounds show that it cannot fail waits until it is read."""
        if task.only_way:
            way, number, allowed = task.only_way, task.number, task.node.symbol.allowed
            low, high = self.bounds.known[number] = self.bounds.of(way.formula)
            if low in allowed and high in allowed:
                self.values.deferred[number] = way
                if not any(self.may_hold(tests) for _, tests in way.refusals):
                    self.chosen[number] = [(way, True)]
                    return
                self.values.deferred.pop(number, None)
            del self.bounds.known[number]
        self.work_out(task)
        self.screen(task)

    def work_out(self, task: Task) -> None:
        """Give the node its value, which `screen` has yet to accept."""
        if self.unknown or self.failures:
            for record in (self.failures, self.undecided, self.unknown):
                record.pop(task.number, None)
        if way := task.only_way:
            self.chosen[task.number] = [(way, True)]
            self.values[task.number] = self.calculator.calculate(way.formula, self.values)
            return
        self.undecided.pop(task.number, None)
        chosen = self.chosen[task.number] = self._choose(task)
        value = math.nan
        for way, where in chosen:
            value = select(where, self.calculate(way.formula), value)
        self.values[task.number] = value

    def screen(self, task: Task) -> None:
        """Put nan where a limit refuses the value, or it is out of its symbol's range."""
        number = task.number
        lost = outside(self.values[number], task.node.symbol.allowed)
        for way, where in self.chosen[number]:
            for breach, tests in way.refusals:
                if (refused := self.holds(tests, where)) is not False:
                    self._fail(task, breach.limit, refused, way, breach)
                    lost, where = either(lost, refused), without(where, refused)
            if (impossible := both(lost, where)) is not False:
                # nan that came from an operand is that operand's fault.
                operands = (each for each in way.branch.formula.operands if each != number)
                inherited = union(mask_of(np.isnan(self.values[each])) for each in operands)
                self._fail(task, task.node.symbol, without(impossible, inherited), way)
        if lost is not False:
            self.lose(number, lost)

    def lose(self, number: int, where: Mask) -> None:
        self.values[number] = select(where, math.nan, self.values[number])
        self.unknown[number] = either(self.unknown.get(number, False), where)

    def messages(self, numbers: Iterable[int]) -> Callable[[int], Messages]:
        """The wording for any one element, from the values that these nodes have now."""
        plan, kept = self.program.plan, {number: self.values[number] for number in numbers}
        return lambda place: Messages(plan, cast(Sequence[float], _Element(kept, place)))

    def _fail(self, task: Task, kind: Hashable, where: Mask, way: Way, breach: Any = None) -> None:
        node, value = task.node, self.values[task.number]
        words = self.messages((task.number, *way.needs))

        def fault(place: int) -> Fault:
            if breach:
                return words(place).refusal(node, way.branch, breach)
            return words(place).impossible(node, way.branch, element(value, place))

        self.record(task.number, Failure(kind, where, fault))

    def record(self, number: int, failure: Failure) -> None:
        if failure.where is not False:
            self.failures.setdefault(number, []).append(failure)

    def _choose(self, task: Task) -> list[tuple[Way, Mask]]:
        chosen: list[tuple[Way, Mask]] = []
        unsettled: Mask = True
        for last_resort in (False, True):
            ways = [way for way in task.ways if way.branch.rule.last_resort == last_resort]
            applying: list[tuple[Way, Mask]] = []
            taken: Mask = False
            clashes: Mask = False
            for way, where in self._applying(ways, unsettled):
                for rival, theirs in applying:
                    if rival.branch.rule is not way.branch.rule:
                        clashes = either(
                            clashes, self._clash(task, rival, way, both(where, theirs))
                        )
                applying.append((way, without(where, taken)))
                taken = either(taken, where)
            chosen += [(way, without(where, clashes)) for way, where in applying]
            unsettled = without(unsettled, taken)
            for way in ways:
                if (waiting := self._cannot_tell(way.tests, unsettled)) is not False:
                    self.undecided.setdefault(task.number, []).append((way, waiting))
                    unsettled = without(unsettled, waiting)
        if unsettled is not False:
            tests = (test for branch in task.node.branches for test in branch.tests)
            words = self.messages(number for test in tests for number in test.operands)
            failure = Failure(
                task.node.symbol, unsettled, lambda p: words(p).not_covered(task.node)
            )
            self.record(task.number, failure)
        return [(way, where) for way, where in chosen if where is not False]

    def _applying(self, ways: Sequence[Way], among: Mask) -> list[tuple[Way, Mask]]:
        masks = [self.holds(way.tests, among) for way in ways]
        for rule in {way.branch.rule for way in ways if way.branch.entrant}:
            assert rule.contest
            keys = {
                place: entrant.key
                for place, way in enumerate(ways)
                if way.branch.rule is rule and (entrant := way.branch.entrant)
            }
            won = self._winners(rule.contest, [(key, masks[place]) for place, key in keys.items()])
            for place, where in zip(keys, won, strict=True):
                masks[place] = where
        return [(way, where) for way, where in zip(ways, masks, strict=True) if where is not False]

    def winners_of(self, number: int) -> list[Mask]:
        """Where each entrant wins the node's contest, in which they all compete."""
        branch = self.program.plan.nodes[number].branches[0]
        assert branch.rule.contest
        return self._winners(branch.rule.contest, [(each.key, True) for each in branch.entrants])

    def _winners(self, contest: Contest, entries: Iterable[tuple[int, Mask]]) -> list[Mask]:
        """Each entry has the node of its key, and where it competes. This is where it wins."""
        won: list[Mask] = []
        best: Value = math.nan
        for number, competes in entries:
            key = self.values[number]
            leads = without(competes, without(union(won), mask_of(contest.beats(key, best))))
            won = [*(without(each, leads) for each in won), leads]
            best = select(leads, key, best)
        return won

    def _clash(self, task: Task, first: Way, second: Way, where: Mask) -> Mask:
        messages, branches = self.program.fixed.messages, (first.branch, second.branch)
        failure = Failure(
            task.node.symbol, where, lambda _: messages.ambiguous(task.node, branches)
        )
        self.record(task.number, failure)
        return where

    def _cannot_tell(self, tests: Tests, among: Mask) -> Mask:
        """Where a test meets nan before any has failed."""
        unknown: Mask = False
        for test in tests:
            if among is False:
                break
            sides = self.calculate(test[1]) + self.calculate(test[2])
            unknown = either(unknown, both(among, mask_of(np.isnan(sides))))
            among = self.holds((test,), among)
        return unknown


@dataclass(frozen=True)
class _Element:
    values: Mapping[int, Value]
    place: int

    def __getitem__(self, number: int) -> float:
        return element(self.values[number], self.place)
