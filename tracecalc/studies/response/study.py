"""The thermal circuit of the cable, in its forms for long and short durations."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from tracecalc.case.case import Case
from tracecalc.engine.indices import Context, Member, context_of
from tracecalc.engine.symbols import Topic
from tracecalc.engine.trace import Trace
from tracecalc.equations import indices
from tracecalc.equations.indices import rated_cables
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.equations.topics import CAPACITANCE, CYCLE, EMERGENCY, NETWORK, RESPONSE, TRANSIENT
from tracecalc.studies.exhibits import Exhibit, Ladder
from tracecalc.studies.response.changing_load import ChangingLoad, charts_exhibit
from tracecalc.studies.response.times import add_time
from tracecalc.studies.study import Draft, Study
from tracecalc.studies.wording import Wording

_LIMITS = ((indices.core_limit, "end of short times"), (indices.cable_limit, "start of long times"))


class Response(Study):
    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        return bool(draft.binder.problem.fact(indices.lone_state, {}))

    def __init__(self, draft: Draft) -> None:
        problem = draft.binder.problem
        self._spans = problem.members[indices.SPAN]
        for relation, label in _LIMITS if problem.fact(indices.short_span, {}) else ():
            problem.relate(
                relation, [add_time(problem, f"x{relation.name[:2]}", label, relation.name)]
            )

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
