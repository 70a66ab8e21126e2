"""A hand calculation set against ours: the findings as words, as data and as a note."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from markupsafe import Markup

from tracecalc.engine.analyses.reworking import Graph
from tracecalc.engine.rules import Kind
from tracecalc.engine.trace import Step
from tracecalc.engine.units import TEMPERATURE
from tracecalc.engine.writers.digits import significant
from tracecalc.engine.writers.prose import unit_of
from tracecalc.equations import CATALOGUE
from tracecalc.equations.indices import CABLE
from tracecalc.equations.symbols.thermal import I_R, I, I_common, I_middle
from tracecalc.errors import CaseError
from tracecalc.note.json_record import working
from tracecalc.note.maths.atoms import number_box
from tracecalc.note.pages import render_page
from tracecalc.note.printer import Printer
from tracecalc.reading.unreadable import printable
from tracecalc.studies.outcome import Outcome
from tracecalc.tools.check.judging import Effect, Finding, Judge, Verdict
from tracecalc.tools.check.lines import Line, read_lines
from tracecalc.tools.check.middle_rule import by_middle_cable
from tracecalc.tools.check.names import Names
from tracecalc.version import VERSION

FORMAT = 1
_LOOSE = 0.01  # a line that agrees, yet is further than this from ours, is remarked on


class Checker:
    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome
        self._ways = [_Way(each) for each in (outcome, by_middle_cable(outcome)) if each]

    def compare(self, hand: Path) -> "Comparison":
        """Against our own working, unless the standard's middle cable explains more lines."""
        comparisons, refusals = [], []
        for way in self._ways:
            try:
                findings = way.findings(hand)
            except CaseError as refusal:
                refusals.append(refusal)
            else:
                comparisons.append(Comparison(way.outcome, hand.name, findings, self._outcome))
        if not comparisons:
            raise min(refusals, key=lambda each: len(each.faults))
        return min(comparisons, key=lambda each: (len(each.differing), each.count(Verdict.CARRIED)))


class _Way:
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self._names = Names(outcome.trace)
        self._graph = Graph(CATALOGUE, outcome.case.problem, outcome.trace)

    def findings(self, hand: Path) -> list[Finding]:
        lines = read_lines(hand, self._names, self.outcome.case.currency)
        final = (step for result, _, step in self.outcome.results() if result.is_final)
        results = list(dict.fromkeys((self.outcome.answer, *final)))
        return Judge(self._graph, results, lines).findings()


@dataclass(frozen=True)
class Comparison:
    outcome: Outcome  # that the lines are set against
    source: str
    findings: Sequence[Finding]
    own: Outcome  # as a run gives it

    @property
    def differing(self) -> list[Finding]:
        return [each for each in self.findings if each.verdict is Verdict.DIFFERS]

    def count(self, verdict: Verdict) -> int:
        return sum(each.verdict is verdict for each in self.findings)

    def method(self) -> str:
        """Empty unless the lines follow the standard's rule of the middle cable."""
        if self.outcome is self.own:
            return ""
        theirs, ours = (self.own.trace.get(each).value for each in (I_middle, I_R))
        cable = self.own.trace.focus[CABLE].label
        advice = f"which overheats {cable}" if theirs > ours else "which is on the safe side"
        return (
            "The calculation follows the standard's rule of the middle cable, and its lines are "
            f"checked against that rule. It gives {theirs:.1f} A, {advice}. With each "
            f"cable at its own loss and temperature, the rating is {ours:.1f} A."
        )

    def summary(self) -> str:
        agree, carried, differ = map(self.count, Verdict)
        total = len(self.findings)
        return (
            f"Of {total} line{'s' * (total != 1)}, {agree} agree{'s' * (agree == 1)}, {carried} "
            f"{'is' if carried == 1 else 'are'} carried and {differ} differ{'s' * (differ == 1)}."
        )

    def in_typed_unit(self, line: Line, value: float, extra_figures: int = 1) -> str:
        # The way back from the line's own value leaves noise where ours is nothing.
        size = line.as_typed(value)
        is_noise = abs(size) < 1e-14 * abs(line.size)
        figures = (line.figures if line.size else 0) + extra_figures
        return significant(0 if is_noise else size, max(figures, 4) if extra_figures else figures)

    def yours(self, line: Line) -> str:
        return self.in_typed_unit(line, line.value, 0)

    def ours(self, line: Line) -> str:
        return self.in_typed_unit(line, line.quantity.step.value)

    def difference(self, line: Line) -> str:
        return _percent(line.value, line.quantity.step.value)

    def remark(self, finding: Finding) -> str:
        ours = finding.line.quantity.step.value
        if finding.causes:
            return f"from {', '.join(finding.causes)}"
        if finding.verdict is Verdict.AGREES and abs(finding.line.value - ours) > _LOOSE * abs(
            ours
        ):
            return "within coarse rounding only"
        return ""

    def from_own_lines(self, finding: Finding) -> str:
        """Empty unless the other lines lead somewhere else than to our value."""
        line = finding.line
        if not abs(finding.expected - line.quantity.step.value) > finding.allowed:
            return ""
        return self.in_typed_unit(line, finding.expected)

    def effects(self, finding: Finding) -> list[str]:
        felt = [self._effect(each) for each in finding.effects if each.is_felt]
        names = (self._result_name(each.result) for each in finding.effects)
        return felt or [f"none on {' or '.join(names)}"]

    def text(self) -> str:
        rows = [("Quantity", "Yours", "Ours", "Unit", "Difference", "Verdict")]
        for each in self.findings:
            line, verdict = each.line, f"{each.verdict} {self.remark(each)}"
            numbers = self.yours(line), self.ours(line)
            unit = printable(line.unit)
            rows.append((line.quantity.name, *numbers, unit, self.difference(line), verdict))
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        table = [
            "  ".join(f"{c:{way}{w}}" for c, way, w in zip(row, "<>><><", widths, strict=True))
            for row in rows
        ]
        details = [text for each in self.differing for text in ("", *self._details(each))]
        closing = filter(None, (self.summary(), self.method()))
        return "\n".join([*map(str.rstrip, table), *details, "", *closing])

    def record(self) -> dict[str, Any]:
        record = {"format": FORMAT, "lines": [self._record(each) for each in self.findings]}
        if message := self.method():
            ratings = {each.name: self.own.trace.get(each).value for each in (I_middle, I_R)}
            record["middle_cable"] = {"message": message, **ratings}
        return record

    def html(self, templates: Path | None = None) -> str:
        outcome, note = self.outcome, self.outcome.case.title_block
        decimal = note.decimal_sign
        context = {
            "version": VERSION,
            "note": note,
            "case_name": Path(outcome.case.origin).name,
            "comparison": self,
            "printer": Printer(outcome.trace, outcome.digits, decimal, outcome.case.currency),
            "number": lambda digits: Markup(number_box(digits, decimal).html),
            "localised": lambda text: re.sub(r"(?<=\d)\.(?=\d)", decimal, text),
        }
        return render_page("check.html", context, templates)

    def _result_name(self, result: Step) -> str:
        """The rating goes by one name, whether or not cables were compared to find it."""
        return I.name if result.symbol is I_common else self.outcome.trace.name(result)

    def _unit(self, step: Step) -> str:
        return printable(unit_of(step.symbol, self.outcome.case.currency))

    def _effect(self, effect: Effect) -> str:
        result = effect.result
        name, unit = self._result_name(result), self._unit(result)
        if math.isnan(effect.hand):
            return f"with this value there is no result for {name}"
        theirs, ours = (
            f"{significant(each, 5)} {unit}".strip() for each in (effect.hand, result.value)
        )
        # A per cent of a Celsius temperature means nothing.
        change = "" if result.symbol.unit == TEMPERATURE else _percent(effect.hand, result.value)
        return f"{name} becomes {theirs} in place of {ours}" + (f" ({change})" if change else "")

    def _working(self, step: Step) -> tuple[str | None, str | None]:
        """Our formula and its substitution, as in the JSON of a run."""
        if not step.branch or step.branch.rule.kind is not Kind.EQUATION:
            return None, None
        trace = self.outcome.trace
        names = {n: trace.name(trace.steps[n]) for n in step.branch.formula.operands}
        return working(step, names, self.outcome.digits)

    def _details(self, finding: Finding) -> Iterator[str]:
        name, step = finding.line.quantity.name, finding.line.quantity.step
        origin = step.supplied.key if step.supplied else step.citation
        yield f"{name}: {step.symbol.meaning} ({origin})"
        result = f"{self.outcome.digits[step.number]} {self._unit(step)}".strip()
        row = f" (row: {step.branch.rule.row})" if step.branch and step.branch.rule.row else ""
        for place, side in enumerate(dict.fromkeys(filter(None, (*self._working(step), result)))):
            yield f"  {' ' * len(name) if place else name} = {side}{row}"
        if own := self.from_own_lines(finding):
            yield f"  Your other lines give: {own} {printable(finding.line.unit)}".rstrip()
        for place, effect in enumerate(self.effects(finding)):
            yield f"  {'' if place else 'Effect:':7} {effect}"
        if finding.slip:
            yield f"  Likely slip: {finding.slip}"

    def _record(self, finding: Finding) -> dict[str, Any]:
        line, step = finding.line, finding.line.quantity.step
        record: dict[str, Any] = {
            "name": line.quantity.name,
            "verdict": str(finding.verdict),
            "typed": line.typed_name,
            "hand": line.value,
            "value": step.value,
            "unit": step.symbol.unit,
        }
        if finding.verdict is Verdict.CARRIED:
            record["causes"] = list(finding.causes)
        if finding.verdict is Verdict.DIFFERS:
            record["formula"], record["substitution"] = self._working(step)
            record["slip"] = finding.slip or None
            felt = [each for each in finding.effects if each.is_felt] or finding.effects[:1]
            record["effect"], *record["further_effects"] = map(self._effect_record, felt)
        return record

    def _effect_record(self, effect: Effect) -> dict[str, Any]:
        return {
            "name": self._result_name(effect.result),
            "hand": None if math.isnan(effect.hand) else effect.hand,
            "value": effect.result.value,
            "unit": effect.result.symbol.unit,
        }


def _percent(value: float, of: float) -> str:
    if not of:
        return ""
    change = round(100 * (value - of) / abs(of), 2)
    return f"{change:+.{2 if abs(change) < 10 else 0}f} %" if change else "0.00 %"
