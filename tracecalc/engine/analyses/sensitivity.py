"""How much each stated value moves a result, found by solving the trace again.

Every step keeps the formula or table row that it took. Otherwise a nudge could leave a row, or
cross the jump between two formulae, and the slope would mean nothing. Where a change of the usual
size would do either, that is reported beside the slope.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.engine.conditions import SIGNS
from tracecalc.engine.evaluation import MOST_PASSES, SETTLED
from tracecalc.engine.ordering import reached
from tracecalc.engine.trace import Step, Trace, frozen_inputs
from tracecalc.engine.units import TEMPERATURE

_NUDGE = 1e-3  # of the usual change: far above the loops' tolerance, and too small for curvature
_STRIDES = (1.0, 0.5, 0.1)


@dataclass(frozen=True)
class Sensitivity:
    """The slopes are in the result's `usual_change` for one of the cause's. nan: no solution."""

    cause: Step
    rising: float
    falling: float  # differs from `rising` at a corner, such as a tie for a minimum
    switched: tuple[Step, ...]  # would take another formula or row within the usual change

    @property
    def size(self) -> float:
        return max((abs(s) for s in (self.rising, self.falling) if not math.isnan(s)), default=0.0)


def usual_change(step: Step) -> float:
    """One per cent, or one kelvin for a temperature, whose zero is arbitrary."""
    return 1.0 if step.symbol.unit == TEMPERATURE else abs(step.value) / 100


def upstream(trace: Trace, result: Step) -> list[Step]:
    """The result and all that its formulae and their conditions rest on, in evaluation order."""

    def needs(step: Step) -> list[Step]:
        tested = (n for test in (step.branch.tests if step.branch else ()) for n in test.operands)
        return [trace.steps[number] for number in (*step.operands, *tested)]

    found = reached([result], needs)
    return [step for step in trace if step in found]


def sensitivities(trace: Trace, result: Step) -> list[Sensitivity]:
    """For each input, table value and default but counts and zeros, the strongest first."""
    if not usual_change(result):
        return []
    steps = upstream(trace, result)
    solver, frozen = _Solver(steps), frozen_inputs(steps)
    found = [
        solver.sensitivity(step, result)
        for step in steps
        if not step.is_worked
        and step is not result
        and step.supplied not in frozen
        and not step.symbol.whole
        and usual_change(step)
    ]
    return sorted(found, key=lambda each: -round(each.size, 6))


class _Solver:
    def __init__(self, steps: Sequence[Step]) -> None:
        self._values = {step.number: step.value for step in steps}
        self._places = {step.number: place for place, step in enumerate(steps)}
        self._formulae = {step.number: step.branch.formula for step in steps if step.branch}
        self._tests = [(s, test) for s in steps if s.branch for test in s.branch.tests]
        self._users: dict[int, list[int]] = {number: [] for number in self._values}
        self._assumed = set()  # used before they are found: the loops are opened there
        for number, formula in self._formulae.items():
            for operand in formula.operands:
                self._users[operand].append(number)
                if self._places[operand] >= self._places[number]:
                    self._assumed.add(operand)

    def sensitivity(self, cause: Step, result: Step) -> Sensitivity:
        moved = sorted(
            reached(self._users[cause.number], self._users.__getitem__),
            key=self._places.__getitem__,
        )
        slopes = []
        switched: dict[Step, None] = {}
        for nudge in (_NUDGE, -_NUDGE):
            values = self._solve(cause.number, cause.value + nudge * usual_change(cause), moved)
            if values is None:
                slopes.append(math.nan)
                continue
            slopes.append((values[result.number] - result.value) / nudge / usual_change(result))
            for number in (cause.number, *moved):  # carried on to the whole of the usual change
                values[number] += (values[number] - self._values[number]) * (1 / _NUDGE - 1)
            for step, test in self._tests:
                sides = test.left.value(values), test.right.value(values)
                if not SIGNS[test.comparison.sign](*sides):
                    switched[step] = None
        return Sensitivity(cause, slopes[0], slopes[1], tuple(switched))

    def _solve(self, changed: int, value: float, moved: Sequence[int]) -> dict[int, float] | None:
        end = max((p + 1 for p, number in enumerate(moved) if number in self._assumed), default=0)
        for stride in _STRIDES:
            values = self._values | {changed: value}
            if self._settle(moved[:end], values, stride) and self._settle(moved[end:], values, 1):
                return values
        return None

    def _settle(self, numbers: Sequence[int], values: dict[int, float], stride: float) -> bool:
        for _ in range(MOST_PASSES):
            worst = 0.0
            for number in numbers:
                found = self._formulae[number].value(values)
                if not math.isfinite(found):
                    return False
                if number in self._assumed:
                    worst = max(worst, abs(found - values[number]) / max(abs(found), 1.0))
                    found = values[number] + stride * (found - values[number])
                values[number] = found
            if worst < SETTLED:
                return True
        return False
