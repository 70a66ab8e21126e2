"""What the studies that check a cable beyond its rating have in common."""

from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar

from tracecalc.case.case import Case
from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Trace
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations.indices import checked_cables
from tracecalc.studies.study import Draft, Headline, Study
from tracecalc.studies.wording import Wording


class CableCheck(Study):
    """It checks the circuits that are rated or, if all have a load, all of them."""

    needs_rating = False
    # Each result that can be a headline, with the input that makes it a row of the checks instead.
    judged_by: ClassVar[Mapping[Symbol, Symbol]]

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.circuits = [each for each in draft.circuits if each.is_rated] or list(draft.circuits)
        if others := [each.member.label for each in draft.circuits if each not in self.circuits]:
            draft.binder.notices.append(
                f"[{self.section}] checks only the rated circuits, and not {', '.join(others)}. "
                "To check them all, give every circuit a load."
            )
        # As in the rating, the middle cable wins a tie.
        cables = (sorted(each.cables, key=lambda cable: cable.tag != "b") for each in self.circuits)
        draft.binder.problem.relate(checked_cables, [cable for each in cables for cable in each])

    def cables(self, case: Case) -> list[Member]:
        return [cable for circuit in self.circuits for cable in case.cables(circuit)]

    def governing(self, case: Case, trace: Trace, *results: Symbol) -> Sequence[Member]:
        """The cables that set these results."""
        winners = (step.winner for step in map(trace.find, results) if step and step.winner)
        return list(dict.fromkeys(winners)) or self.cables(case)[:1]

    def detail(self, words: Wording, symbol: Symbol) -> str:
        """Of that result's headline."""
        raise NotImplementedError

    def headlines(self, words: Wording) -> Iterator[Headline]:
        for result in self.results:
            judge, step = self.judged_by.get(result.symbol), words.trace.find(result.symbol)
            if judge is not None and step and step.value and not words.trace.find(judge):
                figure = words.amount(step, result.rounding)
                detail = self.detail(words, result.symbol) + words.set_by(step)
                yield Headline(capitalised(result.label), figure, detail, step)
