"""The checks of an outcome side by side: demand, capacity, margin and verdict."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.units import TEMPERATURE
from tracecalc.engine.verdicts import Verdict
from tracecalc.engine.writers.prose import capitalised, localised, rounded_up, unit_of

_FIGURES = 3
_MOST_PLACES = 6


@dataclass(frozen=True)
class CheckRow:
    title: str
    demand: str
    capacity: str
    margin: str
    passed: bool
    step: Step  # the side that is calculated


def whose(verdict: Verdict) -> str:
    return next(((each.parent or each).label for each in verdict.question.members), "")


def tightest(verdicts: Iterable[Verdict]) -> dict[str, Verdict]:
    """Of those that speak, the one with the least margin under each title."""
    found: dict[str, Verdict] = {}
    for verdict in (each for each in verdicts if each.speaks):
        title = capitalised(verdict.question.check.title.format(whose=whose(verdict)))
        # Checks that share a title may differ in unit, so a failure must win by itself.
        found[title] = min(found.get(title, verdict), verdict, key=lambda v: (v.passed, v.margin))
    return found


def check_row(title: str, verdict: Verdict, trace: Trace, decimal: str, currency: str) -> CheckRow:
    """The demand is rounded up and the capacity down, and the margin follows from their digits."""
    demand, capacity = verdict.question.sides(trace)
    unit = unit_of(demand.symbol, currency) or "%"
    is_temperature = demand.symbol.unit == TEMPERATURE
    scale = 1 if demand.symbol.unit else 100
    stated = [
        scale * each.value
        for each in (demand, capacity)
        if isinstance(each, Step) and each.supplied
    ]
    size = abs(scale * verdict.capacity) or 1
    least = 1 if is_temperature else max(_FIGURES - 1 - math.floor(math.log10(size)), 0)
    for places in range(min(least, _MOST_PLACES), _MOST_PLACES + 1):
        needed = rounded_up(scale * verdict.demand, places)
        allowed = -rounded_up(-scale * verdict.capacity, places)
        is_exact = places >= least + 2 or all(math.isclose(round(v, places), v) for v in stated)
        if is_exact and (needed <= allowed) == verdict.passed:
            break

    def shown(value: float, places: int, unit: str) -> str:
        return f"{localised(f'{value + 0:.{places}f}', decimal)} {unit}"

    margin = shown(allowed - needed, places, "K" if is_temperature else unit)
    if demand.symbol.unit and not is_temperature and allowed > 0:
        margin += f" ({shown(-rounded_up(100 * (needed / allowed - 1), 0), 0, '%')})"
    step = capacity if demand.supplied and isinstance(capacity, Step) else demand
    return CheckRow(
        title,
        shown(needed, places, unit),
        shown(allowed, places, unit),
        margin,
        verdict.passed,
        step,
    )
