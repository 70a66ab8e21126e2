"""What the studies of a changing load have in common, and the thermal circuit that they use."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import ClassVar

from tracecalc.case.case import Case
from tracecalc.engine.faults import Fault, RefusalError
from tracecalc.engine.indices import Context, Member, context_of
from tracecalc.engine.symbols import Topic
from tracecalc.engine.trace import Trace
from tracecalc.equations import indices
from tracecalc.equations.choices.installation import in_air
from tracecalc.equations.choices.method import by_field, compared
from tracecalc.equations.indices import rated_cables
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.equations.topics import CAPACITANCE, CYCLE, EMERGENCY, NETWORK, RESPONSE, TRANSIENT
from tracecalc.studies.exhibits import Block, Chart, Exhibit, Ladder
from tracecalc.studies.response.members import add_response
from tracecalc.studies.response.times import add_time
from tracecalc.studies.study import Draft, Study
from tracecalc.studies.wording import Wording

_STEADY_ONLY = (
    "the ground is worked by a field solution, which is for steady loads only; IEC 60853-2 is for "
    "uniform soil. Remove this section, as the continuous rating is safe for any load below it, or "
    "describe the ground as uniform soil of its highest resistivity"
)
_ONE_CIRCUIT_A_DUCT = (
    "a changing load is not covered where circuits share a duct. Remove this section, as the "
    "continuous rating is safe for any load below it"
)
_NO_CROSSINGS = (
    "a changing load is not covered with crossings, since IEC 60287-3-3 is for the steady state. "
    "Remove this section, as the continuous rating is safe for any load below it"
)
_ONE_CIRCUIT_A_TROUGH = (
    "a changing load is not covered for several [[circuits]] in a trough. Describe one, and repeat "
    "it with [installation.group]; or remove this section"
)
_STEADY_FIELD = (
    "a changing load is not covered where the sheath losses are solved with those of a circuit "
    "that keeps its own load. Remove this section, or the phases of that circuit"
)


def _is_beside_steady_field(draft: Draft) -> bool:
    duties: dict[object, set[bool]] = {}
    for circuit in draft.circuits:
        if together := draft.binder.problem.fact(indices.filaments, circuit.member.binding()):
            duties.setdefault(together, set()).add(circuit.is_rated)
    return any(len(each) > 1 for each in duties.values())


class ChangingLoad(Study):
    topic: ClassVar[Topic]

    def __init__(self, draft: Draft) -> None:
        if draft.binder.problem.allows(by_field, {}):
            raise RefusalError([*draft.binder.faults, Fault(self.section, _STEADY_ONLY)])
        if any(each.host is not each.member for each in draft.circuits):
            raise RefusalError([*draft.binder.faults, Fault(self.section, _ONE_CIRCUIT_A_DUCT)])
        if _is_beside_steady_field(draft):
            raise RefusalError([*draft.binder.faults, Fault(self.section, _STEADY_FIELD)])
        if draft.binder.problem.fact(indices.crossings, {}):
            raise RefusalError([*draft.binder.faults, Fault(self.section, _NO_CROSSINGS)])
        if len(draft.circuits) > 1 and draft.binder.problem.allows(in_air, {}):
            raise RefusalError([*draft.binder.faults, Fault(self.section, _ONE_CIRCUIT_A_TROUGH)])
        if not draft.binder.problem.fact(indices.lone_state, {}):
            add_response(draft)

    def worked_cables(self, case: Case, trace: Trace) -> dict[Topic, list[Member]]:
        """The first sets the headline."""
        contested = (each for each in self.results if each.of_each_cable)
        steps = (trace.find(each.symbol, at) for each in contested for at in each.contexts(case))
        winners = (step.winner for step in steps if step and step.winner)
        return {self.topic: list(dict.fromkeys(winners)) or list(case.related(rated_cables)[:1])}

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        yield charts_exhibit(self.charts(*self.governing(words)))

    def governing(self, words: Wording) -> tuple[Trace, str]:
        """The trace of the cable that governs this study, and a sentence that names it."""
        cable = words.outcome.worked_cables[self.topic][0]
        whose = f" It is that of {words.case.cable_name(cable)}."
        is_compared = words.case.problem.allows(compared, {})
        moist = words.case.states["normal"]
        return words.trace.focused_on(context_of((cable, moist))), whose * is_compared

    def charts(self, trace: Trace, whose: str) -> Iterable[Chart]:
        return ()


def charts_exhibit(blocks: Iterable[Block]) -> Exhibit:
    return Exhibit("charts", "Charts and thermal circuit", list(blocks))


_LIMITS = (
    (indices.core_limit, "xco", "end of short times", "s"),
    (indices.cable_limit, "xca", "start of long times", "l"),
)


class Response(Study):
    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        return bool(draft.binder.problem.fact(indices.lone_state, {}))

    def __init__(self, draft: Draft) -> None:
        problem = draft.binder.problem
        self._spans = problem.members[indices.SPAN]
        for relation, tag, label, mark in _LIMITS if problem.fact(indices.short_span, {}) else ():
            problem.relate(relation, [add_time(problem, tag, label, relation.name, mark)])

    def focus(self, case: Case) -> Context:
        return context_of((*case.related(indices.joule), *case.related(indices.long_span)))

    def worked_cables(self, case: Case, trace: Trace) -> Mapping[Topic, Sequence[Member]]:
        """These are worked only as far as a result needs them."""
        usual = dict.fromkeys((CYCLE, EMERGENCY, TRANSIENT), case.related(rated_cables)[:1])
        return {**dict.fromkeys((CAPACITANCE, NETWORK, RESPONSE), ()), **usual}

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        first = next(each for each in words.case.studies if isinstance(each, ChangingLoad))
        yield charts_exhibit(self._ladders(*first.governing(words)))

    def _ladders(self, trace: Trace, whose: str) -> Iterator[Ladder]:
        for span in self._spans:
            found = partial(trace.get, context=span.binding())
            if all(trace.find(each, span.binding()) for each in (symbols.Q_B, symbols.T_B_total)):
                outer = found(symbols.T_B_total)
                yield Ladder(
                    f"The cable's thermal circuit {span.label}.{whose}",
                    found(symbols.W_source),
                    [(found(symbols.T_A), found(symbols.Q_A)), (outer, found(symbols.Q_B))],
                    "Outer surface" if outer.symbol is symbols.T_B else "Open air",
                )
