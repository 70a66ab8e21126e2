"""What a step depends on, and what moves it most, as plain text."""

import math
from collections.abc import Iterator, Mapping, Sequence

from tracecalc.engine.analyses.sensitivity import Sensitivity, sensitivities, upstream, usual_change
from tracecalc.engine.rules import Kind
from tracecalc.engine.trace import Step, Trace, frozen_inputs, solutions
from tracecalc.engine.units import TEMPERATURE
from tracecalc.equations.sources import BY_FIELD_SOLUTION
from tracecalc.reading.unreadable import printable
from tracecalc.studies.outcome import Outcome
from tracecalc.tools.explain.plain import WIDTH, amount, columns, some, wrapped

_MOST_BRANCHES = 40  # lines of the tree
_MOST_OPERANDS, _MOST_DEEPER = 16, 6  # under the root, and under any other step
_MOST_CAUSES = 10
_MOST_NAMED = 4
_SLIGHT = 5e-5  # a slope that rounds to nothing
_CORNER = 0.02  # curvature alone cannot make the two slopes differ by this share


def stated(outcome: Outcome, step: Step) -> str:
    return f"{outcome.trace.name(step)} = {value_of(outcome, step)}"


def value_of(outcome: Outcome, step: Step) -> str:
    return amount(outcome.digits[step.number], step.symbol, outcome.case.currency)


def origin(step: Step) -> str:
    """Where a value that is not calculated comes from."""
    if step.supplied:
        return printable(step.supplied.key) or step.supplied.solved_by or "the case"
    is_default = step.branch and step.branch.rule.kind is Kind.DEFAULT
    return "default" if is_default else str(step.citation)


def tree(outcome: Outcome, root: Step) -> Iterator[str]:
    opened = _opened(outcome.trace, root)

    def lines(step: Step, path: tuple[Step, ...], lead: str, rail: str) -> Iterator[str]:
        operands = outcome.trace.operands(step)
        is_open = opened.get(step) == path
        if step in path:
            remark = "loops back"
        elif not operands:
            remark = step.symbol.meaning if step.is_worked else origin(step)
        elif is_open:
            remark = step.symbol.meaning
        else:
            remark = "opened elsewhere" if step in opened else f"{step.symbol.meaning} ..."
        line = f"{lead}{stated(outcome, step)}  ({remark})"
        yield line if len(line) <= WIDTH else f"{line[: WIDTH - 4]}...)"
        shown = _shown(operands, path) if is_open else []
        for operand in shown:
            corner, onward = ("`- ", "   ") if operand is operands[-1] else ("|- ", "|  ")
            yield from lines(operand, (*path, step), rail + corner, rail + onward)
        if shown and len(operands) > len(shown):
            yield f"{rail}`- and {len(operands) - len(shown)} more"

    yield "What it depends on"
    yield from lines(root, (), "  ", "  ")


def _shown(operands: list[Step], path: Sequence[Step]) -> list[Step]:
    return operands[: _MOST_DEEPER if path else _MOST_OPERANDS]


def _opened(trace: Trace, root: Step) -> Mapping[Step, tuple[Step, ...]]:
    """The steps whose operands are shown, nearest first, each with the path to where they are."""
    opened: dict[Step, tuple[Step, ...]] = {}
    queue: list[tuple[Step, tuple[Step, ...]]] = [(root, ())]
    room = _MOST_BRANCHES
    for step, path in queue:
        operands = _shown(trace.operands(step), path)
        if step not in opened and operands:
            if len(operands) > room:
                break
            room -= len(operands)
            opened[step] = path
            queue += [(operand, (*path, step)) for operand in operands]
    return opened


def influences(outcome: Outcome, result: Step, only: Step | None = None) -> Iterator[str]:
    trace, name = outcome.trace, outcome.trace.name(result)
    if not usual_change(result):
        yield f"{name} is zero, so a change in it has no percentage."
        return
    for by in solutions(upstream(trace, result)).keys() - {BY_FIELD_SOLUTION}:
        yield from wrapped(f"{name} rests on {by}, so it has no slopes. Try others with --set.", "")
        return
    found = [each for each in sensitivities(trace, result) if only in (None, each.cause)]
    if frozen := frozen_inputs(upstream(trace, result)):
        yield from wrapped(
            f"{name} rests on a field solution, so it has no slope against the ground or the "
            "sizes and places of the cables. Try those with --set.",
            "",
        )
        if only and only.supplied in frozen:
            return
    moving = [each for each in found if each.size >= _SLIGHT or _failed(each)]
    if moving:
        yield f"How it moves {name}" if only else "What moves it most"
        yield from columns([_row(outcome, each, result) for each in moving[:_MOST_CAUSES]])
        if len(moving) > _MOST_CAUSES:
            yield f"  and {len(moving) - _MOST_CAUSES} that move it less"
        yield from wrapped(
            "Each is a slope, solved through the loops with the same formulae and table rows.", "  "
        )
    elif not found:
        yield f"{name} has no slope against {'it' if only else 'any input'}."
    elif not any(each.switched for each in found):
        yield f"A small change in {'it' if only else 'any input'} leaves {name} as it is."
    if choosing := [
        trace.name(each.cause) for each in found if each.switched and each not in moving
    ]:
        yield from wrapped(
            f"No slope for {some(choosing, _MOST_CAUSES)}: a small change there selects another "
            "formula or table row. Try it with --set.",
            "  ",
        )


def _failed(found: Sensitivity) -> bool:
    return math.isnan(found.rising) or math.isnan(found.falling)


def _row(outcome: Outcome, found: Sensitivity, result: Step) -> Sequence[str]:
    def slope(value: float) -> str:
        if math.isnan(value):
            return "no solution"
        return f"{round(value, 4) + 0:+.4f} {_measure(result)} per {_measure(found.cause)}"

    remarks = [origin(found.cause)]
    if _failed(found) or abs(found.rising - found.falling) > _CORNER * found.size + _SLIGHT:
        remarks.append(f"that is for a rise, and for a fall: {slope(found.falling)}")
        middle = found.rising
    else:
        middle = (found.rising + found.falling) / 2
    if found.switched:
        names = list(dict.fromkeys(step.symbol.name for step in found.switched))
        remarks.append(
            f"within 1 {_measure(found.cause)} the formula or row for {some(names, _MOST_NAMED)} "
            "changes"
        )
    return slope(middle), stated(outcome, found.cause), "; ".join(remarks)


def _measure(step: Step) -> str:
    return "K" if step.symbol.unit == TEMPERATURE else "%"
