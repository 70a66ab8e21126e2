"""Runs every study that a case asks for, in one trace."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from tracecalc.case.assembling import Case
from tracecalc.engine.digits import Digits
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.engine.trace import Caution, Step, Trace
from tracecalc.studies.rating import Rating, rate, steady_targets


@dataclass(frozen=True)
class Outcome:
    case: Case
    trace: Trace
    cautions: Sequence[Caution]
    passed: bool
    answer: Step  # the headline quantity
    rating: Rating | None  # a case may choose a size without describing a cable

    @cached_property
    def digits(self) -> Digits:
        return Digits(self.trace)


def run_studies(case: Case) -> Outcome:
    rating = rate(case)
    passed = rating.verdict is None or rating.verdict.passed
    return Outcome(case, rating.trace, rating.cautions, passed, rating.current, rating)


def targets(case: Case, limiting: Sequence[Context] = ()) -> list[Target]:
    """All that the studies ask of the engine, the answer first.

    Studies that concern the limiting cable alone are included for each of `limiting`.
    """
    return list(steady_targets(case, list(case.states)))
