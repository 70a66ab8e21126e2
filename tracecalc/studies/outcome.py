"""Runs every study that a case asks for, in one trace."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from tracecalc.case.assembling import Case
from tracecalc.engine.digits import Digits
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.engine.trace import Caution, Step, Trace
from tracecalc.engine.verdicts import Question, Verdict, questions
from tracecalc.equations import CATALOGUE
from tracecalc.equations.symbols.thermal import I_R, I_load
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
    focused_on_limiting_cable,
    steady_focus,
    steady_targets,
)
from tracecalc.studies.solving import solve_case


@dataclass(frozen=True)
class Outcome:
    case: Case
    trace: Trace
    cautions: Sequence[Caution]
    verdicts: Sequence[Verdict]
    answer: Step  # the headline quantity
    rating: Rating | None  # a case may choose a size without describing a cable

    @property
    def passed(self) -> bool:
        return all(verdict.passed for verdict in self.verdicts)

    @property
    def has_verdict(self) -> bool:
        """A check with no words for passing is only a safeguard, which speaks if it fails."""
        return any(each.question.check.passes or not each.passed for each in self.verdicts)

    @cached_property
    def digits(self) -> Digits:
        return Digits(self.trace)


def run_studies(case: Case) -> Outcome:
    focus, charts = _focus_and_charts(case)
    cautions, at_load = list(case.cautions), True
    try:
        trace = solve_case(case, [*targets(case, focus), *charts])
    except CaseError:
        if "load" not in case.states:
            raise
        at_load = False
        trace = solve_case(case, [*targets(case, focus, at_load=False), *charts])
        if trace.get(I_load).value <= trace.get(I_R, focus).value:
            raise
        cautions.append(NO_STEADY_STATE)

    trace = trace.focused_on(focus)
    if case.circuits:
        trace = focused_on_limiting_cable(trace)
    return Outcome(
        case,
        trace,
        (*_distinct(trace), *cautions),
        [question.verdict(trace) for question in questions_of(case, focus, at_load=at_load)],
        economic_result(case.economics, trace) if case.economics else trace.get(I_R),
        Rating(case, trace) if case.circuits else None,
    )


def usual_focus(case: Case) -> Context:
    """The members that are meant where a study names none."""
    return {**steady_focus(case), **(dynamic_focus(case.dynamics) if case.dynamics else {})}


def _focus_and_charts(case: Case) -> tuple[Context, list[Target]]:
    focus = usual_focus(case)
    charts: list[Target] = []
    if case.economics:
        chosen = find_chosen_size(case, case.economics)
        focus = {**focus, **chosen.binding()} if case.circuits else focus
        charts += cost_chart_targets(case.economics, chosen)
    if case.dynamics:
        charts += chart_targets(case, case.dynamics, focus)
    return focus, charts


def questions_of(case: Case, focus: Context, *, at_load: bool = True) -> list[Question]:
    """The declared checks that apply. Without `at_load`, none that needs that steady state."""
    asked = questions(CATALOGUE, case.problem, focus)
    return [each for each in asked if at_load or case.states.get("load") not in each.members]


def targets(case: Case, focus: Context, *, at_load: bool = True) -> list[Target]:
    """All that the studies ask of the engine, the answer first.

    If the case has variants of its cable, the rating's details are those of the size in `focus`.
    """
    of_cable: list[Target] = []
    if case.circuits:
        of_cable += steady_targets(case, [n for n in case.states if at_load or n != "load"])
    if case.dynamics:
        of_cable += dynamic_targets(case, case.dynamics)
    asked = questions_of(case, focus, at_load=at_load)
    return [
        *(economic_targets(case, case.economics) if case.economics else ()),
        *((symbol, {**focus, **context}) for symbol, context in of_cable),
        *(target for question in asked for target in question.targets(CATALOGUE)),
    ]


def _distinct(trace: Trace) -> list[Caution]:
    """One warning for each limit that is passed: the limiting cable's if it has one."""

    def distance(caution: Caution) -> int:
        return 0 if caution.step is None else len(trace.tags(trace.steps[caution.step].members))

    kept: dict[object, Caution] = {}
    for caution in sorted(trace.cautions, key=distance):
        kept.setdefault(caution.limit or caution.message, caution)
    return [caution for caution in trace.cautions if caution in kept.values()]
