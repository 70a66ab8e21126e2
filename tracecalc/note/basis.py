"""What a calculation rests on: its standards, assumptions, defaults and departures."""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Statement
from tracecalc.engine.citations import ASSUMPTION, Confidence, Source
from tracecalc.engine.rules import Kind, Rule
from tracecalc.engine.trace import Step
from tracecalc.engine.writers.prose import capitalised
from tracecalc.studies.outcome import Outcome


@dataclass(frozen=True)
class Remark:
    text: str
    steps: Sequence[Step]


@dataclass(frozen=True)
class Basis:
    standards: Sequence[Source]
    assumptions: Sequence[Remark]
    defaults: Sequence[Remark]
    default_choices: Sequence[Statement]
    departures: Sequence[Remark]
    unconfirmed: Sequence[Remark]
    given: Sequence[Step]


def basis_of(outcome: Outcome, shown: Container[int] = ()) -> Basis:
    """A remark points to one of the steps that are `shown`, if it can."""
    trace = outcome.trace
    sources = {step.citation.source for step in trace if step.citation}
    worked = sorted(
        (step for step in trace if step.branch),
        key=lambda step: (step.number not in shown, len(trace.tags(step.members))),
    )

    def remarks(text_of: Callable[[Step, Rule], str]) -> list[Remark]:
        found: dict[str, list[Step]] = {}
        for step in worked:
            if step.branch and (text := text_of(step, step.branch.rule)):
                found.setdefault(text, []).append(step)
        return [Remark(text, steps) for text, steps in found.items()]

    return Basis(
        standards=sorted(
            (s for s in sources if s.edition),
            key=lambda s: (
                s.confidence is not Confidence.TEXT,
                s.name.startswith("CIGRE"),
                s.name,
                s.edition,
            ),
        ),
        assumptions=remarks(_assumption),
        defaults=remarks(lambda _, rule: rule.explanation if rule.kind is Kind.DEFAULT else ""),
        default_choices=[each for each in outcome.case.statements if each.is_default],
        departures=remarks(lambda _, rule: rule.departure),
        unconfirmed=remarks(_unconfirmed),
        given=[step for step in trace if step.supplied and step.supplied.given],
    )


def _assumption(_: Step, rule: Rule) -> str:
    is_assumption = rule.citation is ASSUMPTION and rule.kind is Kind.EQUATION
    return rule.explanation if is_assumption else rule.assumes


def _unconfirmed(step: Step, rule: Rule) -> str:
    doubted = rule.citation.confidence is Confidence.UNCONFIRMED
    return f"{capitalised(step.symbol.meaning)} ({step.citation})" if doubted else ""
