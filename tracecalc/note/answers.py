"""What a case's studies found, in words: the headline figures and the verdict."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from tracecalc.case.economics import Economics
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.engine.units import TEMPERATURE, display_unit
from tracecalc.engine.verdicts import Question, Verdict
from tracecalc.equations import CATALOGUE
from tracecalc.equations.iec60853_2.emergency import theta_limit
from tracecalc.equations.indices import CABLE, SIZE, STATE, TIME, loaded_cables
from tracecalc.equations.symbols import dynamics, economics
from tracecalc.equations.symbols.thermal import I_R, I_middle, theta_c, theta_max
from tracecalc.equations.topics import EMERGENCY, TRANSIENT
from tracecalc.note.descriptions import cable_name, plain, rounded_down
from tracecalc.note.maths.atoms import localised
from tracecalc.note.printer import capitalised
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.rating import conductors_of

_OF_ONE_SIZE = (EMERGENCY, TRANSIENT)  # of the sizes on a route, only one is worked for these


@dataclass(frozen=True)
class Headline:
    label: str
    figure: str
    detail: str
    step: Step


class Answers:
    def __init__(self, outcome: Outcome, decimal: str = ".") -> None:
        self._outcome = outcome
        self._trace = outcome.trace
        self._decimal = decimal

    def headlines(self) -> list[Headline]:
        return [
            *self._choice(),
            *self._continuous(),
            *self._cyclic(),
            *self._emergency(),
            *self._transient(),
        ]

    def verdict(self) -> str:
        sentences = filter(None, map(self._sentence, self._outcome.verdicts))
        return " ".join(dict.fromkeys(sentences))

    def _number(self, value: float, places: int = 3) -> str:
        return plain(value, self._decimal, places)

    def _amount(self, symbol: Symbol, places: int = 3) -> str:
        return f"{self._number(self._trace.get(symbol).value, places)} {display_unit(symbol.unit)}"

    def _amperes(self, step: Step) -> str:
        return f"{self._number(rounded_down(step.value))} A"

    def _degrees(self, value: float) -> str:
        """Rounded up, so that a temperature over its limit never reads as on it."""
        return localised(f"{math.ceil(round(value * 10, 6)) / 10:.1f}", self._decimal) + " °C"

    def _per_cent(self, step: Step) -> str:
        """Rounded up, so that an overload never reads as 100 %."""
        return self._number(math.ceil(round(step.value * 1000, 9)) / 10)

    def _money(self, step: Step) -> str:
        return (
            f"{self._number(step.value, 0 if abs(step.value) >= 100 else 2)} "
            f"{self._outcome.case.currency}"
        )

    def _choice(self) -> Iterator[Headline]:
        study, trace = self._outcome.case.economics, self._trace
        if not study:
            return
        if (least := trace.get(economics.use_least)).value > 1:
            yield Headline("Conductor size", "None", "no size on offer can carry the load", least)
        elif not study.is_priced:
            step = trace.get(economics.S_smallest)
            yield Headline(
                "Conductor size",
                self._amount(economics.S_smallest),
                "the smallest that carries the load",
                step,
            )
        else:
            yield from self._recommendation(study)

    def _recommendation(self, study: Economics) -> Iterator[Headline]:
        trace = self._trace

        def span(symbol: Symbol) -> str:
            areas = [trace.get(symbol, section.binding()).value for section in study.sections]
            ends = dict.fromkeys(map(self._number, (min(areas), max(areas))))
            return f"{' to '.join(ends)} mm²"

        cost = f"at a lifetime cost of {self._money(trace.get(economics.CT))}"
        by_section = "by section, " * (len(study.sections) > 1)
        yield Headline(
            "Recommended size", span(economics.S_best), by_section + cost, trace.get(economics.CT)
        )
        if len(study.sections) > 1:
            cost = f"at a lifetime cost of {self._money(trace.get(economics.CT_single))}"
            yield Headline(
                "Best single size",
                self._amount(economics.S_single),
                cost,
                trace.get(economics.S_single),
            )
        against = (
            f"{self._amount(economics.saving_share, 0)} less than the smallest that would do, "
            f"{span(economics.S_thermal)}"
        )
        yield Headline(
            "Saving", self._money(trace.get(economics.saving)), against, trace.get(economics.saving)
        )

    def _continuous(self) -> Iterator[Headline]:
        if rating := self._outcome.rating:
            step = rating.current
            detail = f"{'given as ' * bool(step.supplied)}I = {self._amount(I_R)}, rounded down"
            size = self._trace.focus[SIZE].label if self._outcome.case.economics else ""
            if not rating.circuit.is_rated:
                rated = " and ".join(c.member.tag for c in rating.case.circuits if c.is_rated)
                detail += f", in {rated}; set by {rating.circuit.member.label} at its stated load"
            if middle := self._trace.find(I_middle):
                detail += self._beside(middle, step)
            yield Headline(
                "Continuous rating", self._amperes(step), f"{size and f'of {size}: '}{detail}", step
            )

    def _beside(self, middle: Step, rating: Step) -> str:
        theirs, ours = (self._number(each.value, 1) for each in (middle, rating))
        if theirs == ours:
            return ""
        why = "which overheats a cable" if middle.value > rating.value else "on the safe side"
        return f"; the standard's rule of the middle cable gives {theirs} A, {why}"

    def _set_by(self, step: Step) -> str:
        """A changing load may take another cable to its limit first."""
        if step.winner in (None, self._trace.focus.get(CABLE)):
            return ""
        return f"; set by {cable_name(self._outcome.case, step.winner)}"

    def _cyclic(self) -> Iterator[Headline]:
        if step := self._trace.find(dynamics.I_cyclic):
            mean = self._number(self._trace.get(dynamics.mu_load).value)
            detail = f"peak of the daily cycle at a loss-load factor of {mean}"
            if factor := self._trace.find(dynamics.M):
                detail += f", with M = {self._number(factor.value)}{self._set_by(factor)}"
            yield Headline("Cyclic rating", self._amperes(step), detail, step)

    def _emergency(self) -> Iterator[Headline]:
        if not self._trace.find(dynamics.I_1):
            return

        def limits(step: Step) -> str:
            limit = self._trace.get(theta_limit, step.winner.binding() if step.winner else {})
            up_to = f"up to {self._number(limit.value)} °C"
            return f"from {self._amount(dynamics.I_1)}, {up_to}{self._set_by(step)}"

        if step := self._trace.find(dynamics.I_2):
            detail = f"for {self._trace.focus[TIME].label}, {limits(step)}"
            yield Headline("Emergency rating", self._amperes(step), detail, step)
        if step := self._trace.find(dynamics.time_allowed):
            if step.value >= 8760:
                figure = "over a year"
            elif step.value < 2:
                figure = f"{self._number(rounded_down(step.value * 60))} min"
            else:
                figure = f"{self._number(rounded_down(step.value))} h"
            overload = self._amount(dynamics.I_overload)
            detail = f"at {overload}, {limits(step)}"
            yield Headline("Time allowed", figure, detail, step)

    def _transient(self) -> Iterator[Headline]:
        if step := self._trace.find(dynamics.theta_peak):
            start = self._amount(dynamics.theta_start, 1)
            has_others = self._outcome.case.problem.fact(loaded_cables, {})
            whose = "a rated circuit's conductor" if has_others else "the conductor"
            detail = f"of {whose}, from {start}{self._set_by(step)}"
            yield Headline("Highest temperature", self._degrees(step.value), detail, step)

    def _sentence(self, verdict: Verdict) -> str:
        question, check = verdict.question, verdict.question.check
        fields = {name: self._quoted(CATALOGUE.symbols[name], question) for name in check.quoted}
        for member in question.members[:1]:
            fields["whose"] = (member.parent or member).label
        sentence = capitalised((check.passes if verdict.passed else check.fails).format_map(fields))
        if sentence and self._outcome.case.economics and check.demand.topic in _OF_ONE_SIZE:
            return f"{sentence[:-1]} (checked for {self._trace.focus[SIZE].label} only)."
        return sentence + (self._temperature_reached() if check.capacity is I_R else "")

    def _quoted(self, symbol: Symbol, question: Question) -> str:
        """What was calculated is rounded so that a failure never reads as a pass."""
        step = self._trace.get(symbol, question.context)
        if not symbol.unit:
            return f"{self._per_cent(step)} %"
        if symbol is question.check.capacity and symbol.unit == "A":
            return self._amperes(step)
        if symbol is question.check.demand and symbol.unit == TEMPERATURE:
            return self._degrees(step.value)
        return f"{self._number(step.value)} {display_unit(symbol.unit)}"

    def _temperature_reached(self) -> str:
        """Of the conductor that is nearest its limit."""
        case, trace = self._outcome.case, self._trace
        reached = {
            cable: found.value
            for cable in conductors_of(case)
            if (found := trace.find(theta_c, {**cable.binding(), STATE: case.states["load"]}))
        }
        if not reached:
            return ""
        cable = max(reached, key=lambda c: reached[c] - trace.get(theta_max, c.binding()).value)
        whose = f" of {cable_name(case, cable)}," if len(case.circuits) > 1 else ""
        return f" The conductor{whose} reaches {self._degrees(reached[cable])}."
