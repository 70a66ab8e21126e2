"""The differences between stored results and recomputed ones, step by step."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from tracecalc.engine.trace import Trace
from tracecalc.engine.units import display_unit
from tracecalc.engine.writers.digits import last_digit
from tracecalc.equations import CATALOGUE
from tracecalc.note.carried.results import Results, StoredStep

# Loops are solved to 1e-9, and a difference of near values may magnify that a hundredfold.
_RELATIVE, _ABSOLUTE = 1e-7, 1e-15
_LONGEST_FORMULA = 200


@dataclass(frozen=True)
class Change:
    text: str
    alters_a_value: bool


def changes(stored: Results, fresh: Results) -> Iterator[Change]:
    now = {step.name: step for step in fresh.steps}
    if stored.passed != fresh.passed:
        words = ("FAIL", "PASS")
        yield Change(
            f"verdict: stored {words[stored.passed]}, recomputed {words[fresh.passed]}", True
        )
    for before in sorted(stored.steps, key=lambda step: step.name != stored.answer):
        is_answer = before.name == stored.answer
        after = now.pop(before.name, None)
        if after := now.get(fresh.answer, after) if is_answer else after:
            yield from _step_changes(before, after)
        else:
            yield Change(f"{label(before)}: is no longer part of the calculation", is_answer)
    for step in now.values():
        yield Change(f"{step.name}: is new, at {_amount(step)}", False)
    for warning in fresh.warnings:
        if warning not in stored.warnings:
            yield Change(f"a warning is new or reworded: {warning}", False)


def agree(before: StoredStep, after: StoredStep) -> bool:
    symbol = CATALOGUE.symbols.get(after.name.partition("[")[0])
    noise = max(_ABSOLUTE, _RELATIVE * symbol.scale) if symbol else _ABSOLUTE
    is_close = math.isclose(before.value, after.value, rel_tol=_RELATIVE, abs_tol=noise)
    return is_close and before.unit == after.unit


def same_values(stored: Results, fresh: Results) -> bool:
    """Of the steps that both have."""
    now = {step.name: step for step in fresh.steps}
    return all(agree(step, now.get(step.name, step)) for step in stored.steps)


def other_inputs(stored: Results, fresh: Results, trace: Trace) -> Iterator[str]:
    """Values typed in the case that are not those which the note was worked from.

    A name may have passed to another cable, so a value found under other tags is no difference.
    """
    typed = {trace.name(step) for step in trace if step.supplied and step.supplied.typed}
    issued, present = _inputs(stored), _inputs(fresh)
    for symbol, inputs in present.items():
        for name, after in inputs.items():
            before = issued[symbol].get(name)
            if name not in typed or not before or before.unit != after.unit or agree(before, after):
                continue
            is_known = any(agree(each, after) for each in issued[symbol].values())
            if not is_known and not any(agree(before, each) for each in inputs.values()):
                yield f"{label(before)}: stored {_amount(before)}, in the case {_amount(after)}"


def misrounded(stored: Results) -> Iterator[str]:
    """Stored digits that are not those of the stored value."""
    for step in stored.steps:
        try:
            allowed = max(last_digit(step.printed), _RELATIVE * abs(step.value))
            is_true = abs(float(step.printed) - step.value) <= allowed
        except (ArithmeticError, ValueError):
            is_true = False
        if not is_true:
            yield f"{label(step)}: stored as {_amount(step)}, but its digits as {step.printed}"


def label(step: StoredStep) -> str:
    if step.number:
        return f"step {step.number} ({step.name})"
    return step.name if step.formula else f"input {step.name}"


def _inputs(results: Results) -> dict[str, dict[str, StoredStep]]:
    """By symbol, and then by name."""
    inputs: dict[str, dict[str, StoredStep]] = defaultdict(dict)
    for step in results.steps:
        if not step.formula:
            inputs[step.name.partition("[")[0]][step.name] = step
    return inputs


def _step_changes(before: StoredStep, after: StoredStep) -> Iterator[Change]:
    if not agree(before, after):
        yield Change(
            f"{label(before)}: stored {_amount(before)}, recomputed {_amount(after)}", True
        )
    for what, old, new in (
        ("formula", before.formula, after.formula),
        ("citation", before.citation, after.citation),
    ):
        if old != new:
            yield Change(f"{label(before)}: the {what} was {_cut(old)}, and is {_cut(new)}", False)


def _amount(step: StoredStep) -> str:
    return f"{step.value:.8g} {display_unit(step.unit)}".strip()


def _cut(text: str) -> str:
    return f'"{text[:_LONGEST_FORMULA]}{"…" if len(text) > _LONGEST_FORMULA else ""}"'
