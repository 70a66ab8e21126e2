"""Puts an outcome into words: the figures of its headlines, and its verdict."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.engine.units import TEMPERATURE
from tracecalc.engine.verdicts import Question, Verdict
from tracecalc.engine.writers.prose import (
    capitalised,
    localised,
    plain,
    rounded_down,
    rounded_up,
    unit_of,
    with_decimal_sign,
)
from tracecalc.equations import CATALOGUE
from tracecalc.equations.indices import CABLE
from tracecalc.studies.check_table import CheckRow, check_row, tightest, whose
from tracecalc.studies.exhibits import Exhibit
from tracecalc.studies.influence import influences
from tracecalc.studies.study import Headline

if TYPE_CHECKING:
    from tracecalc.studies.outcome import Outcome


class Wording:
    def __init__(self, outcome: "Outcome", decimal: str = ".") -> None:
        self.outcome, self.case, self.trace = outcome, outcome.case, outcome.trace
        self.decimal = decimal

    def headlines(self) -> list[Headline]:
        return [each for study in self.case.studies for each in study.headlines(self)]

    def exhibits(self) -> list[Exhibit]:
        joined: dict[str, Exhibit] = {}
        for each in (each for study in self.case.studies for each in study.exhibits(self)):
            earlier = joined.get(each.name)
            joined[each.name] = (
                replace(earlier, blocks=[*earlier.blocks, *each.blocks]) if earlier else each
            )
        return [each for each in (*joined.values(), influences(self)) if each.blocks]

    def checks(self) -> list[CheckRow]:
        return [
            check_row(title, verdict, self.trace, self.decimal, self.case.currency)
            for title, verdict in tightest(self.outcome.verdicts).items()
        ]

    def verdict(self) -> str:
        return self._joined(map(self._sentence, self.outcome.verdicts))

    def verdict_over_table(self) -> str:
        """Without the passes that say no more than their rows."""
        telling = [
            sentence
            for each in self.outcome.verdicts
            if (sentence := self._sentence(each)) != self._declared(each) or not each.passed
        ]
        return self._joined(["Every check below is met." * self.outcome.passed, *telling])

    def number(self, value: float, places: int = 3) -> str:
        return plain(value, self.decimal, places)

    def amount(self, of: Step | Symbol, rounding: str = "", places: int = 3) -> str:
        step = of if isinstance(of, Step) else self.trace.get(of)
        if rounding == "up":
            digits = localised(f"{rounded_up(step.value):.1f}", self.decimal)
        else:
            digits = self.number(rounded_down(step.value) if rounding else step.value, places)
        return f"{digits} {unit_of(step.symbol, self.case.currency)}".strip()

    def set_by(self, step: Step) -> str:
        """Another cable than the limiting one may set a result."""
        if step.winner is None or step.winner is self.trace.focus.get(CABLE):
            return ""
        return f"; set by {self.case.cable_name(step.winner)}"

    def _joined(self, sentences: Iterable[str]) -> str:
        text = " ".join(dict.fromkeys(filter(None, sentences)))
        return with_decimal_sign(text, self.decimal, self.case.own_names())

    def _sentence(self, verdict: Verdict) -> str:
        sentence = self._declared(verdict)
        for study in self.case.studies if sentence else ():
            sentence = study.reworded(self, verdict, sentence)
        return sentence

    def _declared(self, verdict: Verdict) -> str:
        question, check = verdict.question, verdict.question.check
        fields = {name: self._quoted(CATALOGUE.symbols[name], question) for name in check.quoted}
        words = check.passes if verdict.passed else check.fails
        return capitalised(words.format(**fields, whose=whose(verdict)))

    def _quoted(self, symbol: Symbol, question: Question) -> str:
        """What was calculated is rounded so that a failure never reads as a pass."""
        step, check = self.trace.get(symbol, question.context), question.check
        if not symbol.unit:
            return f"{self.number(rounded_up(100 * step.value))} %"
        if symbol is check.capacity and symbol.unit == "A":
            return self.amount(step, "down")
        return self.amount(
            step, "up" if symbol is check.demand and symbol.unit == TEMPERATURE else ""
        )
