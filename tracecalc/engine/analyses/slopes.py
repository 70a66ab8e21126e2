"""How much every stated value moves a result, all at once: the chain rule, worked backwards.

It is as quick for a hundred inputs as for one. `sensitivity.py` says more about each of a few.
"""

import math
from collections.abc import Iterator

from tracecalc.engine.evaluation import MOST_PASSES
from tracecalc.engine.ordering import reached
from tracecalc.engine.trace import Step, Trace, frozen_inputs

_NUDGE = 1e-7
_SETTLED = 1e-6
_STRIDES = (1.0, 0.5, 0.1)


def slopes(trace: Trace, result: Step) -> dict[Step, float]:
    """Of the result, per unit of each input. Empty if a loop has no settled slope."""
    above = reached([result], trace.operands)
    steps = [step for step in trace if step in above][::-1]
    users: dict[int, list[tuple[int, float]]] = {step.number: [] for step in steps}
    for step in steps:
        for number, slope in _own_slopes(trace, step):
            users[number].append((step.number, slope))
    for stride in _STRIDES:
        found = dict.fromkeys(users, 0.0)
        for _ in range(MOST_PASSES):
            moved = 0.0
            for step in steps:
                total = (step is result) + sum(found[n] * each for n, each in users[step.number])
                change = total - found[step.number]
                found[step.number] += stride * change
                moved = max(moved, abs(change * step.value))
            if moved <= _SETTLED * abs(result.value):
                frozen = frozen_inputs(steps)
                return {
                    s: found[s.number] for s in steps if s.supplied and s.supplied not in frozen
                }
            if not math.isfinite(moved):
                break
    return {}


def _own_slopes(trace: Trace, step: Step) -> Iterator[tuple[int, float]]:
    """Each nudge is added to those before it, so that operands which tie are counted once."""
    if step.branch and step.operands:
        formula = step.branch.formula
        values = {number: trace.steps[number].value for number in step.operands}
        before = formula.value(values)
        for number, value in values.items():
            nudge = _NUDGE * (abs(value) or 1.0)
            values[number] = value + nudge
            if math.isfinite(after := formula.value(values)):
                yield number, (after - before) / nudge
                before = after
            else:
                values[number] = value
