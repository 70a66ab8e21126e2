"""The results that a reader acts on, as a note issued them and as they come out now."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tracecalc.engine.trace import tagged_name
from tracecalc.engine.units import display_unit
from tracecalc.note.carried.results import Results, StoredStep
from tracecalc.studies.inquiry import Inquiry
from tracecalc.studies.listed import STUDIES
from tracecalc.studies.names import results_by_name
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.study import Result, Study
from tracecalc.tools.verify.changes import agree

_RATINGS = ("I_R", "I_common", "I")  # a note has the first that its case needed
_VERDICTS = ("FAIL", "PASS")


@dataclass(frozen=True)
class Headline:
    name: str
    label: str
    issued: StoredStep | None
    now: StoredStep | None

    @property
    def has_changed(self) -> bool:
        return not (self.issued and self.now and agree(self.issued, self.now))


def has_an_answer(stored: Results) -> bool:
    names = {result.symbol.name for study in STUDIES for result in _results_of(study)}
    return any(
        step.name == stored.answer and (step.unit == "A" or step.name in names)
        for step in stored.steps
    )


def issued_rating(stored: Results, present_name: str | None = None) -> StoredStep | None:
    steps = {step.name: step for step in stored.steps if step.unit == "A"}
    names = (stored.answer, *_RATINGS, present_name or "")
    return next((steps[name] for name in names if name in steps), None)


def corrections(stored: Results, outcome: Outcome, fresh: Results) -> list[str]:
    """Each headline result that has changed, with both figures, and the verdict."""
    steps = {step.name: step for step in fresh.steps}
    named = results_by_name(outcome.trace).items()
    present = {name: steps[outcome.trace.name(step)] for name, step in named}
    for study in STUDIES:
        if study.shortfall and fresh.answer != study.shortfall.symbol.name:
            present.pop(study.shortfall.symbol.name, None)

    lines = [
        f"{each.label} ({each.name}): {_both_figures(each, outcome.case.currency)}"
        for each in _headlines(stored, outcome.case, present)
        if each.has_changed
    ]
    if stored.passed != fresh.passed:
        lines.append(f"verdict: issued {_VERDICTS[stored.passed]}, now {_VERDICTS[fresh.passed]}")
    return lines


def withdrawals(stored: Results, case: Inquiry | None) -> list[str]:
    """The headline results of a case that is now refused, and perhaps not even read."""
    currency = case.currency if case else ""
    return [
        f"{each.label} ({each.name}): {_both_figures(each, currency)}"
        for each in _headlines(stored, case, {})
    ]


def _headlines(
    stored: Results, case: Inquiry | None, present: Mapping[str, StoredStep]
) -> Iterator[Headline]:
    steps = {step.name: step for step in stored.steps}
    for study in STUDIES:
        shortfall = study.shortfall.symbol.name if study.shortfall else None
        for name, label in _labels(study, stored, case).items():
            now = present.get(name)
            # A result that is only another name for a step is stored under that step's name.
            issued = steps.get(name) or steps.get(now.name if now else "")
            if name == "I_R":
                issued = issued_rating(stored, now.name if now else None)
            if shortfall and (name == shortfall) != (stored.answer == shortfall):
                issued = (
                    None  # beside a shortfall the stored results are void; else it is no result
                )
            # A result that is merely new corrects nothing.
            if issued or (now and shortfall):
                yield Headline(name, label, issued, now)


def _results_of(study: type[Study]) -> list[Result]:
    """Notes store their names, which programs may rely on, so those outlive any symbol."""
    return [*filter(None, [study.shortfall]), *study.results]


def _labels(study: type[Study], stored: Results, case: Inquiry | None) -> dict[str, str]:
    """With a name for each member that a result is repeated over."""
    labels: dict[str, str] = {}
    for result in _results_of(study):
        name = result.symbol.name
        labels[name] = result.label
        if name == "I_R" and case and case.alternatives:
            labels[name] += f" of the chosen {case.alternatives.index.name}"  # maybe now another
        if case and result.each and (meant := case.focus().get(result.each.index)):
            for member in case.related(result.each):
                tags = () if member is meant else (member.tag,)
                labels[tagged_name(name, tags)] = f"{result.label} for {member.label}"
        elif result.each:
            labels |= {s.name: result.label for s in stored.steps if s.name.startswith(f"{name}[")}
    return labels


def _both_figures(headline: Headline, currency: str) -> str:
    issued, now = headline.issued, headline.now

    def amount(step: StoredStep | None, places: int) -> str:
        if not step:
            return "none"
        unit = currency if currency and step.unit == "cu" else display_unit(step.unit)
        if step.unit == "mm^2":
            return f"{step.value:g} {unit}"
        return f"{step.value:.{places + 2 * (abs(step.value) < 10)}f} {unit}".strip()

    # With as many places as it takes to tell them apart.
    places = next((n for n in range(1, 9) if amount(issued, n) != amount(now, n)), 1)
    figures = f"issued {amount(issued, places)}, now {amount(now, places)}"
    if not (issued and now and issued.unit == now.unit == "A" and issued.value > 0):
        return figures
    change = 100 * (now.value / issued.value - 1)
    size = f"{abs(change):.1f}" if abs(change) >= 0.1 else "under 0.1"
    return f"{figures} ({size} % {'higher' if change > 0 else 'lower'})"
