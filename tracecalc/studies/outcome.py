"""Runs every study that a case asks for, in one trace."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType

from tracecalc.case.assembling import Case
from tracecalc.engine.digits import Digits
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.engine.trace import Caution, Step, Trace
from tracecalc.equations.iec60287_2_1.outer_cable import Delta_theta_11
from tracecalc.equations.symbols.thermal import I_R, I_load, theta_11, utilisation
from tracecalc.errors import CaseError
from tracecalc.studies.dynamics import chart_targets, dynamic_focus, dynamic_targets
from tracecalc.studies.economics import (
    cost_chart_targets,
    economic_result,
    economic_targets,
    find_chosen_size,
)
from tracecalc.studies.rating import (
    NO_STEADY_STATE,
    Rating,
    find_limiting_cable,
    limiting_cable,
    steady_targets,
)
from tracecalc.studies.solving import solve_case
from tracecalc.studies.verdicts import Finding, findings


@dataclass(frozen=True)
class Outcome:
    case: Case
    trace: Trace
    cautions: Sequence[Caution]
    findings: Sequence[Finding]
    answer: Step  # the headline quantity
    rating: Rating | None  # a case may choose a size without describing a cable

    @property
    def passed(self) -> bool:
        return all(finding.passed for finding in self.findings)

    @cached_property
    def digits(self) -> Digits:
        return Digits(self.trace)


def run_studies(case: Case) -> Outcome:
    size, limiting, charts = _settle_focus(case)
    cautions = list(case.cautions)
    try:
        trace = solve_case(case, [*targets(case, limiting, size), *charts])
    except CaseError:
        if "load" not in case.states:
            raise
        trace = solve_case(case, [*targets(case, limiting, size, at_load=False), *charts])
        if trace.get(I_load).value <= trace.get(I_R, size).value:
            raise
        cautions.append(NO_STEADY_STATE)

    trace = trace.focused_on({**size, **(dynamic_focus(case.dynamics) if case.dynamics else {})})
    rating = None
    if case.circuits:
        circuit, context = limiting_cable(case, trace)
        trace = trace.focused_on(context)
        rating = Rating(case, trace, circuit)
    answer = economic_result(case.economics, trace) if case.economics else trace.get(I_R)
    return Outcome(
        case, trace, (*_distinct(trace), *cautions), findings(case, trace), answer, rating
    )


def _settle_focus(case: Case) -> tuple[Context, list[Context], list[Target]]:
    """The size and the cable that some studies are worked for, and what their charts need."""
    size: Context = {}
    charts: list[Target] = []
    if case.economics:
        chosen = find_chosen_size(case, case.economics)
        size = chosen.binding() if case.circuits else {}
        charts += cost_chart_targets(case.economics, chosen)
    if not case.dynamics:
        return size, [], charts
    cable = find_limiting_cable(case, size)
    return size, [cable], [*charts, *chart_targets(case, case.dynamics, cable)]


def targets(
    case: Case,
    limiting: Sequence[Context] = (),
    size: Context = MappingProxyType({}),
    *,
    at_load: bool = True,
) -> list[Target]:
    """All that the studies ask of the engine, the answer first.

    Studies that concern the limiting cable alone are included for each of `limiting`. If the case
    has variants of its cable, the rating's details are those of `size`.
    """
    wanted = list(economic_targets(case, case.economics)) if case.economics else []
    if case.circuits:
        states = [name for name in case.states if at_load or name != "load"]
        wanted += [
            (symbol, {**size, **context}) for symbol, context in steady_targets(case, states)
        ]
    if "load" in case.states:
        # Against a cyclic rating it is the limiting cable's; otherwise it is the circuit's.
        wanted += [(utilisation, context) for context in (limiting if case.dynamics else [size])]
    for context in limiting:
        wanted += dynamic_targets(case, case.dynamics, context) if case.dynamics else ()
    return wanted


def _distinct(trace: Trace) -> list[Caution]:
    """One warning for each limit that is passed: the limiting cable's if it has one."""

    def distance(caution: Caution) -> int:
        return 0 if caution.step is None else len(trace.tags(trace.steps[caution.step].members))

    def is_moot(caution: Caution) -> bool:
        """The outer cable's temperature matters only at the current that is the rating."""
        step = None if caution.step is None else trace.steps[caution.step]
        return bool(step and step.symbol in (theta_11, Delta_theta_11) and distance(caution))

    kept: dict[object, Caution] = {}
    for caution in sorted(trace.cautions, key=distance):
        if not is_moot(caution):
            kept.setdefault(caution.limit or caution.message, caution)
    return [caution for caution in trace.cautions if caution in kept.values()]
