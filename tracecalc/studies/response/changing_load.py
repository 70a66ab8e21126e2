"""What the studies of a changing load have in common."""

from collections.abc import Iterable, Iterator
from typing import ClassVar

from tracecalc.case.case import Case
from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Topic
from tracecalc.engine.trace import Trace
from tracecalc.equations import indices
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import rated_cables
from tracecalc.studies.exhibits import Block, Chart, Exhibit
from tracecalc.studies.response.members import add_response
from tracecalc.studies.study import Draft, Study
from tracecalc.studies.wording import Wording


class ChangingLoad(Study):
    topic: ClassVar[Topic]

    def __init__(self, draft: Draft) -> None:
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
        return words.trace.focused_on(cable.binding()), whose * is_compared

    def charts(self, trace: Trace, whose: str) -> Iterable[Chart]:
        return ()


def charts_exhibit(blocks: Iterable[Block]) -> Exhibit:
    return Exhibit("charts", "Charts and thermal circuit", list(blocks))
