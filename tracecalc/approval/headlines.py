"""The results that a reader acts on, as a note issued them and as they come out now."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tracecalc.approval.changes import agree
from tracecalc.case.assembling import Case
from tracecalc.engine.trace import tagged_name
from tracecalc.engine.units import display_unit
from tracecalc.note.carried.results import Results, StoredStep
from tracecalc.note.record import results_by_name
from tracecalc.studies.outcome import Outcome

# By the names that programs may rely on. Notes store these names, so they outlive any symbol.
_LABELS = {
    "use_least": "load as a share of the best size's rating",
    "S_best": "recommended size",
    "S_single": "best single size",
    "S_smallest": "smallest size that carries the load",
    "CT": "lifetime cost",
    "saving": "saving",
    "I_R": "continuous rating",
    "I_cyclic": "cyclic rating",
    "M": "cyclic factor",
    "I_2": "emergency rating",
    "time_allowed": "time allowed",
    "theta_peak": "highest temperature",
}
_NO_SIZE = "use_least"  # the answer where no size will do
_OF_A_CHOICE = ("S_best", "S_single", "S_smallest", "CT", "saving")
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
    return any(
        step.name == stored.answer and (step.unit == "A" or step.name in _LABELS)
        for step in stored.steps
    )


def corrections(stored: Results, outcome: Outcome, fresh: Results) -> list[str]:
    """Each headline result that has changed, with both figures, and the verdict."""
    steps = {step.name: step for step in fresh.steps}
    named = results_by_name(outcome.trace).items()
    present = {name: steps[outcome.trace.name(step)] for name, step in named}
    if fresh.answer != _NO_SIZE:
        present.pop(_NO_SIZE, None)

    lines = [
        f"{each.label} ({each.name}): {_both_figures(each, outcome.case.currency)}"
        for each in _headlines(stored, outcome.case, present)
        if each.has_changed
    ]
    if stored.passed != fresh.passed:
        lines.append(f"verdict: issued {_VERDICTS[stored.passed]}, now {_VERDICTS[fresh.passed]}")
    return lines


def withdrawals(stored: Results, case: Case | None) -> list[str]:
    """The headline results of a case that is now refused, and perhaps not even read."""
    currency = case.currency if case else ""
    return [
        f"{each.label} ({each.name}): {_both_figures(each, currency)}"
        for each in _headlines(stored, case, {})
    ]


def _headlines(
    stored: Results, case: Case | None, present: Mapping[str, StoredStep]
) -> Iterator[Headline]:
    steps = {step.name: step for step in stored.steps}
    answer = steps.get(stored.answer)
    rating = answer if answer and answer.unit == "A" else None
    for name, label in _labels(stored, case).items():
        now, bare = present.get(name), name.partition("[")[0]
        # A result that is only another name for a step is stored under that step's name.
        names = [*(_RATINGS if name == "I_R" else [name]), *([now.name] if now else [])]
        issued = next((steps[each] for each in names if each in steps), None)
        if name == "I_R":
            issued = rating or issued
        is_of_choice = bare in (_NO_SIZE, *_OF_A_CHOICE)
        if is_of_choice and (name == _NO_SIZE) != (stored.answer == _NO_SIZE):
            issued = None  # with no size, the stored choice is a stand-in; with one, no shortfall
        # A result that is merely new corrects nothing.
        if issued or (now and is_of_choice):
            yield Headline(name, label, issued, now)


def _labels(stored: Results, case: Case | None) -> dict[str, str]:
    """With a name for each section of a route and each duration that the case states."""
    labels: dict[str, str] = {}
    emergency = case.dynamics.emergency if case and case.dynamics else None
    for name, label in _LABELS.items():
        labels[name] = label
        if name == "I_R" and case and case.economics:
            labels[name] += " of the chosen size"  # which may now be another
        if name == "S_best":
            labels |= {s.name: label for s in stored.steps if s.name.startswith("S_best[")}
        for place, time in enumerate(emergency.stated if emergency and name == "I_2" else ()):
            labels[tagged_name(name, (time.tag,) if place else ())] = f"{label} for {time.label}"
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
