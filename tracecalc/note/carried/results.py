"""The results that a note carries, and the fingerprint of their inputs and equations."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, get_type_hints

from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.writers.python_text import python_text
from tracecalc.note.working.chapters import calculation_of
from tracecalc.studies.outcome import Outcome

_FIGURES = 12  # the rest differ from one machine to another


class StoredStep(NamedTuple):
    name: str
    number: int  # as the note numbers it; 0 for an input, or a step that is not shown
    value: float
    unit: str
    printed: str
    formula: str  # empty for an input
    citation: str


@dataclass(frozen=True)
class Results:
    answer: str  # the name of the headline quantity
    passed: bool
    warnings: Sequence[str]
    steps: Sequence[StoredStep]

    @cached_property
    def fingerprint(self) -> str:
        """Of what the results follow from. Titles, layout and the order of steps play no part."""
        lines = sorted(
            f"{step.name}|{step.formula or step.value}|{step.unit}|{step.citation}"
            for step in self.steps
        )
        digest = hashlib.sha256("\n".join(lines).encode()).hexdigest()
        return "-".join(digest[start : start + 4] for start in range(0, 20, 4))

    def as_json(self) -> bytes:
        """With a line for each step, so that a person can read it too."""
        head = {"answer": self.answer, "passed": self.passed, "warnings": self.warnings}
        opening = json.dumps({**head, "columns": StoredStep._fields}).removesuffix("}")
        rows = ",\n".join(map(json.dumps, self.steps))
        return f'{opening}, "steps": [\n{rows}\n]}}\n'.encode()


def read_results(content: bytes) -> Results:
    read = json.loads(content)
    columns = [(read["columns"].index(n), kind) for n, kind in get_type_hints(StoredStep).items()]
    steps = [StoredStep._make(kind(row[at]) for at, kind in columns) for row in read["steps"]]
    warnings = [str(each) for each in read["warnings"]]
    return Results(str(read["answer"]), bool(read["passed"]), warnings, steps)


def results_of(outcome: Outcome, numbers: Mapping[int, int]) -> Results:
    trace, digits = outcome.trace, calculation_of(outcome).digits
    formulae: dict[object, str] = {}
    steps = [
        StoredStep(
            trace.name(step),
            numbers.get(step.number, 0),
            float(f"{step.value:.{_FIGURES}g}"),
            step.symbol.unit,
            digits[step.number],
            _formula(trace, step, formulae),
            str(step.citation or "") if step.branch else "",
        )
        for step in trace
    ]
    warnings = [str(caution) for caution in outcome.cautions]
    return Results(trace.name(outcome.answer), outcome.passed, warnings, steps)


def _formula(trace: Trace, step: Step, known: dict[object, str]) -> str:
    """In bare symbols, so that the repeats of a step share one text."""
    if not step.branch:
        return ""
    bound, row = step.branch.formula, step.branch.rule.row
    names = tuple(trace.steps[number].symbol.name for number in bound.operands)
    if (key := (bound.expansion, names)) not in known:
        known[key] = python_text(bound.expansion.term, names)
    return f"{known[key]} ({row})" if row else known[key]
