"""Finds a step of a shipped example, or of a variant of one, that works each equation."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from tracecalc.engine.formulae import Formula
from tracecalc.engine.trace import Step
from tracecalc.examples import examples
from tracecalc.examples.variants import Variant, variants
from tracecalc.studies.inquiry import load_case
from tracecalc.studies.outcome import Outcome, run_studies

_PLAINEST = "trefoil"
_MOST_OPERANDS = 60


@dataclass(frozen=True)
class Worked:
    name: str
    variant: Variant
    outcome: Outcome
    step: Step


def work(formulae: Collection[Formula]) -> dict[Formula, Worked]:
    """Runs cases only until all are found. A formula that no case reaches is left out."""
    found: dict[Formula, Worked] = {}
    wanted = set(formulae)
    for name, variant in _cases():
        if not wanted:
            break
        outcome = run_studies(load_case(variant.base, variant.settings))
        for step in sorted(outcome.trace, key=lambda step: len(outcome.trace.tags(step.members))):
            if step.branch and (formula := step.branch.rule.formula) in formulae:
                wanted.discard(formula)
                if formula not in found or _faults(step) < _faults(found[formula].step):
                    found[formula] = Worked(name, variant, outcome, step)
    return found


def _cases() -> Iterator[tuple[str, Variant]]:
    """The examples, the plainest first, and then the variants."""
    paths = examples()
    for name in sorted(paths, key=lambda name: (name != _PLAINEST, name)):
        yield name, Variant(paths[name], {})
    yield from variants().items()


def _faults(step: Step) -> int:
    """A zero makes a poor example, and so does a sum of too few terms or too many."""
    assert step.branch
    declared, count = step.branch.rule.formula, len(step.branch.formula.operands)
    once = len(declared.references) + sum(map(len, declared.repetitions.values()))
    is_thin = bool(declared.repetitions) and count <= once
    return 2 * (step.value == 0) + is_thin + (count > _MOST_OPERANDS)
