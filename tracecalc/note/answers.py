"""What a case's studies found, in words: the headline figures and the verdict."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from tracecalc.case.economics import Economics
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.engine.units import display_unit
from tracecalc.equations.indices import CIRCUIT, SIZE, TIME
from tracecalc.equations.symbols import dynamics, economics
from tracecalc.equations.symbols.thermal import (
    I_R,
    I_load,
    theta_11,
    theta_c,
    theta_margin,
    utilisation,
)
from tracecalc.note.descriptions import plain, rounded_down
from tracecalc.note.maths.atoms import localised
from tracecalc.note.printer import capitalised
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.rating import cable_contexts
from tracecalc.studies.verdicts import Finding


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
        return " ".join(map(self._sentence, self._outcome.findings))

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
            yield Headline(
                "Continuous rating", self._amperes(step), f"{size and f'of {size}: '}{detail}", step
            )

    def _by_another(self, step: Step, own: Symbol) -> str:
        """The note works one cable, and another may set this result."""
        worked = self._trace.find(own)
        differs = worked and not math.isclose(worked.value, step.value, rel_tol=1e-4)
        return "; set by another cable" if differs else ""

    def _cyclic(self) -> Iterator[Headline]:
        if step := self._trace.find(dynamics.I_cyclic):
            factor, mean = (
                self._number(self._trace.get(each).value)
                for each in (dynamics.M_used, dynamics.mu_load)
            )
            basis = self._by_another(step, dynamics.I_cyclic_own) or f", with M = {factor}"
            detail = f"peak of the daily cycle at a loss-load factor of {mean}{basis}"
            yield Headline("Cyclic rating", self._amperes(step), detail, step)

    def _emergency(self) -> Iterator[Headline]:
        if not self._trace.find(dynamics.I_1):
            return

        def limits(step: Step, own: Symbol) -> str:
            """Another cable may have another limit."""
            up_to = f", up to {self._amount(dynamics.theta_emergency)}"
            return f"from {self._amount(dynamics.I_1)}{self._by_another(step, own) or up_to}"

        if step := self._trace.find(dynamics.I_2):
            detail = f"for {self._trace.focus[TIME].label}, {limits(step, dynamics.I_2_own)}"
            yield Headline("Emergency rating", self._amperes(step), detail, step)
        if step := self._trace.find(dynamics.time_allowed):
            if step.value >= 8760:
                figure = "over a year"
            elif step.value < 2:
                figure = f"{self._number(rounded_down(step.value * 60))} min"
            else:
                figure = f"{self._number(rounded_down(step.value))} h"
            overload = self._amount(dynamics.I_overload)
            detail = f"at {overload}, {limits(step, dynamics.time_allowed_own)}"
            yield Headline("Time allowed", figure, detail, step)

    def _transient(self) -> Iterator[Headline]:
        if step := self._trace.find(dynamics.theta_peak):
            start = f", from {self._amount(dynamics.theta_start, 1)}"
            detail = f"of the conductor{self._by_another(step, dynamics.theta_peak_own) or start}"
            yield Headline("Highest temperature", self._degrees(step.value), detail, step)

    def _sentence(self, finding: Finding) -> str:
        step = finding.step
        within = "is within" if finding.passed else "exceeds"
        if step.symbol in (utilisation, dynamics.peak_utilisation):
            return self._utilisation(step, within)
        if step.symbol is economics.use_least:
            if finding.passed:
                return "Each size that is chosen carries the highest load of its life."
            needed = self._per_cent(step)
            return (
                f"No size on offer can carry the highest load of the life: it is {needed} % of "
                "the best rating."
            )
        if step.symbol is theta_11:
            return (
                f"The outer cable on the lagging phase reaches about {self._degrees(step.value)}, "
                "above its limit."
            )
        if step.symbol is dynamics.outer_utilisation:
            allowed = self._number(math.floor(step.value * 1000) / 10)
            return f"The outer cable on the lagging phase allows only {allowed} %."
        if step.symbol is theta_margin:
            circuit = next(member for member in step.members if member.index is CIRCUIT)
            return (
                f"{capitalised(circuit.label)}, at its stated load, passes its temperature limit."
            )
        if step.symbol is dynamics.I_2:
            time = next(member for member in step.members if member.index is TIME)
            overload = self._amount(dynamics.I_overload)
            return (
                f"The overload of {overload} {within} the {self._amperes(step)} allowed for "
                f"{time.label}{self._in_size()}."
            )
        limit = self._amount(dynamics.theta_allowed)
        peak = self._degrees(step.value) + self._in_size()
        return f"The highest temperature, {peak}, {within} the limit of {limit}."

    def _in_size(self) -> str:
        """Of the sizes on a route, only one is rated for changing loads."""
        is_choice = self._outcome.case.economics is not None
        return f" (checked for {self._trace.focus[SIZE].label} only)" if is_choice else ""

    def _utilisation(self, step: Step, within: str) -> str:
        case, trace = self._outcome.case, self._trace
        used = f"utilisation {self._per_cent(step)} %."
        if step.symbol is not utilisation:
            return (
                f"The highest reading, {self._amount(dynamics.I_peak)}, {within} the cyclic "
                f"rating: {used}"
            )
        current = f"The design current of {self._amount(I_load)}"
        if trace.find(dynamics.I_cyclic):
            return f"{current}, as the daily peak, {within} the cyclic rating: {used}"
        temperatures = [
            found.value
            for circuit in case.circuits
            for context in cable_contexts(case, circuit, case.states["load"])
            if circuit.is_rated and (found := trace.find(theta_c, context))
        ]
        reached = (
            f" The conductor reaches {self._degrees(max(temperatures))}." if temperatures else ""
        )
        return f"{current} {within} the rating: {used}{reached}"
