"""Runs every study that a case asks for, in one trace."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from tracecalc.case.site.view import Site
from tracecalc.engine.indices import Member
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Topic
from tracecalc.engine.trace import Caution, Step, Trace
from tracecalc.engine.verdicts import Verdict
from tracecalc.engine.writers.digits import Digits
from tracecalc.engine.writers.prose import with_decimal_sign
from tracecalc.equations.symbols.parallel import I_total
from tracecalc.equations.symbols.thermal import I_R, I_load
from tracecalc.errors import CaseError
from tracecalc.studies.inquiry import Inquiry
from tracecalc.studies.study import Result

NO_STEADY_STATE = Caution(
    "No steady temperature was found at the design current, so none is given: at such a current "
    "the losses grow with temperature faster than the heat can leave."
)


@dataclass(frozen=True, eq=False)
class Outcome:
    case: Inquiry
    trace: Trace
    cautions: Sequence[Caution]
    verdicts: Sequence[Verdict]
    answer: Step  # the headline quantity
    targets: Sequence[Target]  # all but the points of charts

    @property
    def site(self) -> Site | None:
        return Site(self.case, self.trace) if self.case.circuits else None

    @cached_property
    def worked_cables(self) -> dict[Topic, Sequence[Member]]:
        """For each topic that other cables than the limiting one may govern, those that do."""
        studies = reversed(self.case.studies)
        found = (study.worked_cables(self.case, self.trace) for study in studies)
        return {topic: cables for each in found for topic, cables in each.items()}

    def results(self) -> Iterator[tuple[Result, Member | None, Step]]:
        """Those that the case has, each with the member that it is for."""
        void = self.trace.void()
        for result in self.case.results:
            for context in result.contexts(self.case):
                step = self.trace.find(result.symbol, context)
                if step and step.number not in void:
                    yield result, context.get(result.each.index) if result.each else None, step

    def localised(self, text: str) -> str:
        """A sentence with the decimal sign that the case asks for."""
        return with_decimal_sign(text, self.case.title_block.decimal_sign, self.case.own_names())

    def utilisations(self) -> list[float]:
        symbols = (each.utilisation for each in self.case.results if each.utilisation)
        return [step.value for step in map(self.trace.find, symbols) if step]

    @property
    def passed(self) -> bool:
        return all(verdict.passed for verdict in self.verdicts)

    @property
    def has_verdict(self) -> bool:
        return any(each.speaks for each in self.verdicts)

    @cached_property
    def digits(self) -> Digits:
        """With which every line of the trace is true. A note has its own, for those it prints."""
        return Digits(self.trace)


def run_studies(case: Inquiry) -> Outcome:
    best = case.studies[0].best(case)
    focus = case.focus(best)
    plotted = {**focus, **(best.binding() if best else {})}
    charts = [each for study in case.studies for each in study.chart_targets(case, plotted)]
    cautions, at_load = list(case.cautions), True
    try:
        trace = case.trace([*(targets := case.targets(focus)), *charts])
    except CaseError:
        if "load" not in case.states:
            raise
        at_load = False
        trace = case.trace([*(targets := case.targets(focus, at_load=False)), *charts])
        if trace.get(I_load).value <= (trace.find(I_total, focus) or trace.get(I_R, focus)).value:
            raise
        cautions.append(NO_STEADY_STATE)

    trace = trace.focused_on(focus)
    for symbol in case.contests:
        if winner := trace.get(symbol).winner:
            trace = trace.focused_on(winner.binding())
    return Outcome(
        case,
        trace,
        (*_distinct(trace), *cautions),
        [question.verdict(trace) for question in case.questions(focus, at_load=at_load)],
        case.studies[0].answer(trace),
        targets,
    )


def _distinct(trace: Trace) -> list[Caution]:
    """One warning for each limit that is passed: the limiting cable's if it has one."""

    def distance(caution: Caution) -> int:
        return 0 if caution.step is None else len(trace.tags(trace.steps[caution.step].members))

    kept: dict[object, Caution] = {}
    for caution in sorted(trace.cautions, key=distance):
        kept.setdefault(caution.limit or caution.message, caution)
    return [caution for caution in trace.cautions if caution in kept.values()]
