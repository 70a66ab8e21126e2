"""The result as JSON data."""

from collections.abc import Iterator
from typing import Any

from tracecalc.engine.digits import Digits
from tracecalc.engine.indices import Member
from tracecalc.engine.python_text import python_text
from tracecalc.engine.rules import Kind
from tracecalc.engine.trace import Step, Trace, tagged_name
from tracecalc.equations.catalogue import CATALOGUE
from tracecalc.equations.indices import CABLE
from tracecalc.note.answers import Answers
from tracecalc.studies.economics import void_steps
from tracecalc.studies.outcome import Outcome

FORMAT = 1
_OF_A_CABLE = frozenset(CABLE.lineage())
# With a cable's tag, the name of the result over all the cables means that cable's own.
_OF_EACH_CABLE = {"M_own", "theta_t_own", "theta_interval_own", "theta_peak_own"}


def named_quantities(trace: Trace) -> dict[str, Step]:
    """Every quantity under its full name and, for the limiting cable, under its bare one too."""
    named = {trace.name(step): step for step in trace}
    for (name, members), number in trace.quantities.items():
        step = trace.steps[number]
        if step.symbol.name == name:
            members = step.members
        elif all(rule.kind is Kind.SAME for rule in CATALOGUE.rules_for(CATALOGUE.symbols[name])):
            continue  # only ever another name for something else
        for tags in _ways_to_tag(trace, members):
            named.setdefault(tagged_name(name, tags), step)
            if name in _OF_EACH_CABLE and any(m.index is CABLE and m.tag in tags for m in members):
                named.setdefault(tagged_name(name.removesuffix("_own"), tags), step)
    return named


def _ways_to_tag(trace: Trace, members: tuple[Member, ...]) -> Iterator[tuple[str, ...]]:
    """The limiting cable's tags may be left out, and so may the others that are meant anyway."""
    unsaid = {member for member in members if not trace.tags((member,))}
    of_cable = {member for member in unsaid if member.index in _OF_A_CABLE}
    for left_out in (unsaid, set(), of_cable, unsaid - of_cable) if unsaid else (unsaid,):
        yield tuple(member.tag for member in members if member not in left_out)


def results_by_name(trace: Trace) -> dict[str, Step]:
    """The named quantities that a program may rely on."""
    void = void_steps(trace)
    return {n: step for n, step in named_quantities(trace).items() if step.number not in void}


def as_record(outcome: Outcome) -> dict[str, Any]:
    trace, digits = outcome.trace, outcome.digits
    names = {step.number: trace.name(step) for step in trace}
    verdict = {"passed": outcome.passed, "message": Answers(outcome).verdict()}
    return {
        "format": FORMAT,
        **({"currency": outcome.case.currency} if outcome.case.economics else {}),
        "quantities": {name: _amount(step) for name, step in results_by_name(trace).items()},
        "inputs": list(_inputs(trace)),
        "steps": list(_steps(trace, names, digits)),
        "warnings": [
            {"message": caution.message, "clause": str(caution.citation or "")}
            for caution in outcome.cautions
        ],
        "verdict": verdict if outcome.has_verdict else None,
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


def _steps(trace: Trace, names: dict[int, str], digits: Digits) -> Iterator[dict[str, Any]]:
    for step in trace:
        if step.branch and step.citation:
            rule, bound = step.branch.rule, step.branch.formula
            formula = python_text(bound.expansion.term, [names[n] for n in bound.operands])
            substitution = python_text(bound.expansion.term, [digits[n] for n in bound.operands])
            yield {
                "name": names[step.number],
                "standard": str(step.citation.source),
                "clause": step.citation.place,
                "doubts": list(step.citation.doubts),
                "formula": rule.row or formula,
                "substitution": substitution if rule.kind is Kind.EQUATION else None,
                "printed": digits[step.number],
                **_amount(step),
            }
