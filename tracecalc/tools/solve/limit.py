"""Solves for one input, and rates the case again at the answer."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from tracecalc.api import Result
from tracecalc.case.file import CaseFile
from tracecalc.engine.indices import Context
from tracecalc.errors import CaseError
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.studies.inquiry import assemble
from tracecalc.studies.outcome import Outcome, run_studies
from tracecalc.tools.solve.search import Trial, explore, stretches
from tracecalc.tools.solve.unknown import Unknown, find_unknown

LOAD = "system.load"
_WORD = -math.inf  # the place of "touching" among the trials


class UnsolvedError(Exception):
    """No value in the range passes."""


@dataclass(frozen=True)
class Limit:
    key: str
    value: float
    unit: str
    typed: str
    kind: str  # greatest or least
    bounded: bool  # False if the search ended before the case stopped passing
    statement: str
    cautions: Sequence[str]


class Solution(Result):
    def __init__(self, outcome: Outcome, limit: Limit) -> None:
        super().__init__(outcome)
        self.limit = limit

    def to_dict(self) -> dict[str, Any]:
        return {**super().to_dict(), "solved": vars(self.limit)}


def solve_for(base: CaseFile, name: str, between: Sequence[str] | None = None) -> Solution:
    try:
        unknown = find_unknown(base, name, between)
    except UnreadableError as error:
        raise CaseError(base.origin, [error]) from None

    trials = _trials(base, unknown)
    _check(base, unknown, trials)
    greatest = unknown.search.wants_greatest
    if greatest is None:
        rated = [trial for trial in trials if trial.passed is not None]
        ends = [(not trial.passed, trial.utilisation) for trial in (rated[0], rated[-1])]
        greatest = ends[0] <= ends[1]
    # From here on the trials run from the demanding end to the safe one.
    trials = trials[::-1] if greatest else trials
    place = next(place for place, trial in enumerate(trials) if trial.passed)
    best, beyond = trials[place], trials[place - 1] if place else None

    kind, typed = "greatest" if greatest else "least", _typed(unknown, best.value)
    statement = _statement(unknown, kind, best, beyond)
    gaps = ", and ".join(_gaps(unknown, trials[place:]))
    cautions = [f"Not every value on the safe side passes: the case {gaps}."] if gaps else []
    remarks = [str(base.stated("note.remarks") or ""), statement]
    remarks += [f"Warning: {caution}" for caution in cautions]
    changes: dict[str, Any] = {"note.remarks": "\n".join(filter(None, remarks))}
    source = f"solved for: the {kind} value{'' if beyond else ' searched'} that passes"
    changes[unknown.key] = typed if best.value == _WORD else {"value": typed, "source": source}
    outcome = run_studies(assemble(base.changed(changes)))

    value = best.value
    if value == _WORD:
        value = outcome.trace.get(unknown.symbol, _members_of(outcome, unknown.key)).value
    bounded = bool(beyond) or best.value == _WORD
    unit = unknown.symbol.unit
    return Solution(
        outcome, Limit(unknown.key, value, unit, typed, kind, bounded, statement, cautions)
    )


def _members_of(outcome: Outcome, key: str) -> Context:
    section, place, *_ = key.split(".")
    return outcome.case.circuits[int(place)].member.binding() if section == "circuits" else {}


def _typed(unknown: Unknown, value: float) -> str:
    return unknown.word if value == _WORD else unknown.typed(value)


def _trials(base: CaseFile, unknown: Unknown) -> list[Trial]:
    attempt = partial(_attempt, base, unknown)
    trials = explore(attempt, unknown.scan(), unknown.rounded)
    at_word = attempt(_WORD) if unknown.word else None
    if not at_word or at_word.passed is None:
        return trials
    # Whatever is refused below the first rated value is an overlap.
    first = next((place for place, each in enumerate(trials) if each.passed is not None), 0)
    return [at_word, *trials[first:]]


def _attempt(base: CaseFile, unknown: Unknown, value: float) -> Trial:
    try:
        outcome = run_studies(assemble(base.changed({unknown.key: _typed(unknown, value)})))
    except CaseError as error:
        return Trial(value, None, refusal="\n".join(error.faults))
    if not outcome.has_verdict:
        raise CaseError(base.origin, [f'{LOAD}: missing; state it, or add --load "700 A"'])
    judged = tuple(side for each in outcome.verdicts for side in (each.demand, each.capacity))
    return Trial(value, outcome.passed, max(outcome.utilisations(), default=0.0), judged)


def _check(base: CaseFile, unknown: Unknown, trials: Sequence[Trial]) -> None:
    rated = [trial for trial in trials if trial.passed is not None]
    span = f"from {unknown.typed(unknown.low)} to {unknown.typed(unknown.high)}"
    if not rated:
        faults = [trial.refusal.split("\n") for trial in trials]
        common = [fault for fault in faults[0] if all(fault in each for each in faults)]
        varying = [f"{unknown.key}: the case is refused at every value tried {span}"]
        raise CaseError(base.origin, common or [*varying, *faults[len(faults) // 2]])
    if len(rated) > 1 and len({(each.passed, each.judged) for each in rated}) == 1:
        verdict = "passes" if rated[0].passed else "fails"
        reason = f"has no effect on the verdict, which {verdict} {span}; solve for another input"
        raise CaseError(base.origin, [f"{unknown.key}: {reason}"])
    if not any(trial.passed for trial in rated):
        best = min(rated, key=lambda trial: trial.utilisation)
        percent = math.ceil(best.utilisation * 1000) / 10
        why = f"At best ({_typed(unknown, best.value)}) the utilisation is {percent:g} %."
        if best.utilisation <= 1:
            why = "A limit other than the rating is exceeded; `tracecalc run` says which."
        raise UnsolvedError(f"No value of {unknown.key} {span} carries the load. {why}")


def _statement(unknown: Unknown, kind: str, best: Trial, beyond: Trial | None) -> str:
    typed = _typed(unknown, best.value)
    opening = f"The {unknown.symbol.meaning} ({unknown.key}) was solved for"
    if best.value == _WORD:
        return f"{opening}: the load is carried with the cables {typed}."
    if beyond is None:
        return (
            f"{opening}, and no limit was found: the load is still carried at {typed}, the {kind} "
            "value searched."
        )
    found = f"{opening}: {typed} is the {kind} that carries the load, rounded to the safe side."
    past = _typed(unknown, beyond.value)
    if beyond.passed is None:
        reason = beyond.refusal.replace("\n", "; ")
        return f"{found} At {past} the case cannot be rated: {reason}."
    return f"{found} At {past} the case fails."


def _gaps(unknown: Unknown, safe_side: Sequence[Trial]) -> Iterator[str]:
    """The stretches on the safe side of the answer that do not pass after all."""
    runs = stretches(safe_side)
    if runs[-1][0].passed is None and runs[-2][0].passed:
        runs.pop()  # every range ends somewhere, as depth does at the surface
    for run in runs:
        if run[0].passed:
            continue
        low, high = (_typed(unknown, v) for v in sorted((run[0].value, run[-1].value)))
        where = f"at {low}" if low == high else f"from {low} to {high}"
        what = "cannot be rated" if run[0].passed is None else "fails"
        yield f"{what} {where}"
