"""Evaluates a plan on plain floats.

A node that fails holds nan and does not stop the others: a branch that is not taken may fail
harmlessly, and every independent fault is found in one run.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from types import MappingProxyType

from tracecalc.engine.conditions import SIGNS
from tracecalc.engine.faults import Cause, Fault
from tracecalc.engine.indices import Member
from tracecalc.engine.messages import Messages
from tracecalc.engine.ordering import Cycle, order_plan
from tracecalc.engine.plan import Bound, Branch, Breach, Plan, Test

# Results are promised to 1e-9. A slow loop is further from its answer than its last change.
SETTLED = 1e-12
MOST_PASSES = 2000
SMALLEST_STRIDE = 1 / 64
_PATIENCE = 60  # passes


@dataclass(frozen=True)
class Pass:
    assumed: tuple[float, ...]
    found: tuple[float, ...]
    values: Mapping[int, float]  # of every node of the loop


class Evaluation:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.values = [math.nan] * len(plan.nodes)
        self.chosen: dict[int, Branch] = {}
        self.faults: dict[int, Fault] = {}
        self.undecided: dict[int, list[int]] = {}  # the operands that a choice is waiting for
        self.passes: dict[Cycle, list[Pass]] = {}
        self.messages = Messages(plan, self.values)
        self.stages = order_plan(plan)
        for stage in self.stages:
            if isinstance(stage, Cycle):
                self._solve(stage)
            else:
                self._evaluate(stage)

    def passed(self, breaches: Iterable[Breach]) -> list[Breach]:
        return [breach for breach in breaches if self._all_hold(breach.tests)]

    def _evaluate(self, number: int) -> None:
        node = self.plan.nodes[number]
        self.faults.pop(number, None)
        if node.supplied:
            self.values[number] = node.supplied.value
            return
        branch = self._choose(number)
        if branch is None:
            self.chosen.pop(number, None)
            self.values[number] = math.nan
            return
        self.chosen[number] = branch
        value = self.values[number] = self._calculate(branch.formula)
        if branch.breaches and (
            refusals := self.passed(breach for breach in branch.breaches if breach.limit.refuses)
        ):
            self._fail(number, self.messages.refusal(node, branch, refusals[0]))
        elif value not in node.symbol.allowed:
            # nan that came from an operand is that operand's fault.
            known = (self.values[each] for each in branch.formula.operands if each != number)
            if not any(map(math.isnan, known)):
                self._fail(number, self.messages.impossible(node, branch, value))

    def _fail(self, number: int, fault: Fault) -> None:
        self.faults[number] = fault
        self.values[number] = math.nan

    def _choose(self, number: int) -> Branch | None:
        node = self.plan.nodes[number]
        if len(node.branches) == 1 and not node.branches[0].tests:
            return node.branches[0]
        for last_resort in (False, True):
            branches = [each for each in node.branches if each.rule.last_resort == last_resort]
            outcomes = [(each, self._all_hold(each.tests)) for each in branches]
            applying = [each for each, outcome in outcomes if outcome]
            if len({each.rule for each in applying}) > 1:
                self.faults[number] = self.messages.ambiguous(node, applying)
                return None
            if applying:
                return self._preferred(applying)
            if waiting := [each for each, outcome in outcomes if outcome is None]:
                self.undecided[number] = [self._first_unknown(each.tests) for each in waiting]
                return None
        self.faults[number] = self.messages.not_covered(node)
        return None

    def _preferred(self, applying: list[Branch]) -> Branch:
        contest = applying[0].rule.contest
        entries = [(each, self.values[each.entrant.key]) for each in applying if each.entrant]
        return contest.winner(entries) if contest and entries else applying[0]

    def winner(self, number: int) -> Member | None:
        """The member that the node's contest picked, if it has one."""
        branch = self.chosen.get(number)
        if not branch or not branch.rule.contest:
            return None
        if branch.entrant:
            return branch.entrant.member
        return branch.rule.contest.winner((e.member, self.values[e.key]) for e in branch.entrants)

    def _first_unknown(self, tests: tuple[Test, ...]) -> int:
        operands = [number for test in tests for number in test.operands]
        return next((each for each in operands if math.isnan(self.values[each])), operands[0])

    def _all_hold(self, tests: Iterable[Test]) -> bool | None:
        """None if that cannot be told, because a value is unknown."""
        for test in tests:
            left, right = self._calculate(test.left), self._calculate(test.right)
            if math.isnan(left) or math.isnan(right):
                return None
            if not SIGNS[test.comparison.sign](left, right):
                return False
        return True

    def _calculate(self, bound: Bound) -> float:
        operands = [self.values[number] for number in bound.operands]
        if any(map(math.isnan, operands)):  # min and max would drop it
            return math.nan
        value = bound.expansion.value(operands)
        return value if math.isfinite(value) else math.nan

    def _solve(self, cycle: Cycle) -> None:
        """Repeat passes, with a shorter stride whenever one overshoots or fails."""
        guesses = [self.plan.nodes[number].first_guess for number in cycle.guessed]
        assumed = tuple(self._calculate(guess) if guess else math.nan for guess in guesses)
        passes = self.passes[cycle] = []
        stride = 1.0
        for count in range(1, MOST_PASSES + 1):
            latest = self._run_pass(cycle, assumed)
            if any(map(math.isnan, latest.found)):
                if not passes:
                    self._abandon(cycle)
                    return
                if stride <= SMALLEST_STRIDE:
                    break
                stride /= 2
            else:
                passes.append(latest)
                if _change(latest) < SETTLED:
                    return
                if len(passes) > 1 and _overshoots(passes[-2], latest, count):
                    stride = max(stride / 2, SMALLEST_STRIDE)
            last = passes[-1]
            assumed = tuple(
                a + stride * (f - a) for a, f in zip(last.assumed, last.found, strict=True)
            )
        self._blame_loop(cycle)

    def _run_pass(self, cycle: Cycle, assumed: tuple[float, ...]) -> Pass:
        guessed = dict(zip(cycle.guessed, assumed, strict=True))
        for number, value in guessed.items():
            self.values[number] = value
        # What the pass finds is held back, so that the whole pass works from one set of guesses.
        found = {}
        for number in cycle.order:
            self._evaluate(number)
            if number in guessed:
                found[number], self.values[number] = self.values[number], guessed[number]
        for number, value in found.items():
            self.values[number] = value
        values = MappingProxyType({number: self.values[number] for number in cycle.order})
        return Pass(assumed, tuple(found[number] for number in cycle.guessed), values)

    def _abandon(self, cycle: Cycle) -> None:
        """One guess failed in the first pass. The others were not iterated, and are no result."""
        faults = [self.faults[number] for number in cycle.order if number in self.faults]
        for number in cycle.guessed:
            if not math.isnan(self.values[number]):
                self._fail(number, faults[0] if faults else self.messages.no_convergence(cycle))

    def _blame_loop(self, cycle: Cycle) -> None:
        """A declared refusal explains a failed loop best; anything else is its divergence."""
        declared = (self.faults.get(number) for number in cycle.order)
        if not any(fault and fault.cause is Cause.LIMIT and fault.key for fault in declared):
            fault = self.messages.no_convergence(cycle)
            for number in cycle.order:
                self._fail(number, fault)


def _changes(one: Pass) -> list[float]:
    return [(f - a) / max(abs(a), abs(f), 1.0) for a, f in zip(one.assumed, one.found, strict=True)]


def _change(one: Pass) -> float:
    return max(map(abs, _changes(one)))


def least_progress(count: int) -> float:
    """The share of the last change that this pass must keep, or else the stride is halved.

    At first only a reversal is damped. A loop that is still going is also damped if it circles.
    """
    return -0.5 if count <= _PATIENCE else 0.5


def _overshoots(earlier: Pass, later: Pass, count: int) -> bool:
    before, after = _changes(earlier), _changes(later)
    progress = sum(b * a for b, a in zip(before, after, strict=True))
    return progress < least_progress(count) * sum(b * b for b in before)
