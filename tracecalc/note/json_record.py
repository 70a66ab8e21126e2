"""The result as JSON data."""

from collections.abc import Iterator, Mapping
from typing import Any

from tracecalc.engine.rules import Kind
from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.writers.digits import Digits
from tracecalc.engine.writers.python_text import python_text
from tracecalc.note.working.chapters import calculation_of
from tracecalc.studies.check_table import tightest
from tracecalc.studies.names import results_by_name
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.wording import Wording

FORMAT = 1


def as_record(outcome: Outcome) -> dict[str, Any]:
    trace = outcome.trace
    names = {step.number: trace.name(step) for step in trace}
    verdict = {"passed": outcome.passed, "message": Wording(outcome).verdict()}
    return {
        "format": FORMAT,
        **({"currency": outcome.case.currency} if outcome.case.currency else {}),
        "quantities": {name: _amount(step) for name, step in results_by_name(trace).items()},
        "inputs": list(_inputs(trace)),
        "steps": list(_steps(outcome, names)),
        "warnings": [
            {"message": caution.message, "clause": str(caution.citation or "")}
            for caution in outcome.cautions
        ],
        "verdict": verdict if outcome.has_verdict else None,
        "checks": [
            {
                "title": title,
                "demand": each.demand,
                "capacity": each.capacity,
                "unit": each.question.check.demand.unit,
                "passed": each.passed,
            }
            for title, each in tightest(outcome.verdicts).items()
        ],
    }


def _amount(step: Step) -> dict[str, Any]:
    return {"value": step.value, "unit": step.symbol.unit}


def _inputs(trace: Trace) -> Iterator[dict[str, Any]]:
    for step in trace:
        if typed := step.supplied:
            origin = {
                "key": typed.key,
                "typed": typed.typed,
                "source": typed.source,
                "given": typed.given,
            }
            yield {"name": trace.name(step), **origin, **_amount(step)}


def working(step: Step, names: Mapping[int, str], digits: Digits) -> tuple[str, str | None]:
    """A step's formula or table row and, if it has one, its substitution."""
    assert step.branch
    rule, bound = step.branch.rule, step.branch.formula
    formula = rule.row or python_text(bound.expansion.term, [names[n] for n in bound.operands])
    if rule.kind is not Kind.EQUATION:
        return formula, None
    return formula, python_text(bound.expansion.term, [digits[n] for n in bound.operands])


def _steps(outcome: Outcome, names: dict[int, str]) -> Iterator[dict[str, Any]]:
    """With the note's digits if it prints the step, and they make its line true."""
    calculation = calculation_of(outcome)
    printed, shown = calculation.digits, set(calculation.shown())
    for step in outcome.trace:
        if step.branch and step.citation:
            digits = printed if step in shown and printed.is_true(step) else outcome.digits
            formula, substitution = working(step, names, digits)
            yield {
                "name": names[step.number],
                "standard": str(step.citation.source),
                "clause": step.citation.place,
                "doubts": list(step.citation.doubts),
                "formula": formula,
                "substitution": substitution,
                "printed": digits[step.number],
                **_amount(step),
            }
