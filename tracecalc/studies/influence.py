"""The table of the inputs that move the results most."""

from typing import TYPE_CHECKING

from tracecalc.engine.analyses.sensitivity import usual_change
from tracecalc.engine.analyses.slopes import slopes
from tracecalc.engine.trace import Step
from tracecalc.engine.units import TEMPERATURE
from tracecalc.engine.writers.prose import capitalised, localised
from tracecalc.equations.choices.method import by_field
from tracecalc.studies.exhibits import Cell, Exhibit, Grid, Heading, Named, Row

if TYPE_CHECKING:
    from tracecalc.studies.wording import Wording

_MOST_INPUTS, _MOST_RESULTS = 6, 4
_LEAST_SHOWN = 0.005
_REMARK = (
    "Each is the slope of the calculation at these inputs, with all others held and the same "
    "formulae applying. It holds for small changes only."
)
_FIELD = (
    " The ground, and the sizes and places of the cables, are left out, though they may matter "
    "more: a change in them needs a new field solution."
)


def influences(words: "Wording") -> Exhibit:
    columns: dict[str, tuple[Step, dict[Step, float]]] = {}
    for result, _, step in words.outcome.results():
        if result.is_final and result.label not in columns and len(columns) < _MOST_RESULTS:
            effects = _effects(words, step)
            if len(effects) > 1:  # and is not just one of the inputs, as a size is
                columns[result.label] = step, effects
    # Each result's own strongest cause comes before any second strongest.
    ranks: dict[Step, float] = {}
    for _, effects in columns.values():
        for rank, cause in enumerate(sorted(effects, key=lambda each: -abs(effects[each]))):
            ranks[cause] = min(rank, ranks.get(cause, rank))
    rows = []
    circuits = [each.member for each in words.case.circuits] * (len(words.case.circuits) > 1)
    for cause in sorted(ranks, key=ranks.__getitem__)[:_MOST_INPUTS]:
        named = (m for m in cause.members[-1:] if words.trace.tags((m,)) or m in circuits)
        whose = "".join(f": {member.label}" for member in named)
        changes = (
            f"{effects.get(cause, 0):+z.2f}".replace("+0.00", "0.00")
            for _, effects in columns.values()
        )
        cells: list[Cell] = [
            capitalised(cause.symbol.meaning) + whose,
            Named(cause),
            f"1 {_step_unit(cause)}",
        ]
        rows.append(Row([*cells, *(localised(each, words.decimal) for each in changes)]))
    heads = [Heading(capitalised(label), _step_unit(step)) for label, (step, _) in columns.items()]
    title = "The change in each result when one input rises"
    remark = _REMARK + _FIELD * words.case.problem.allows(by_field, {})
    grid = Grid(title, ["Input", "Symbol", "Rises by", *heads], rows, remark)
    return Exhibit("influence", "What moves the result most", [grid] if rows else [])


def _effects(words: "Wording", result: Step) -> dict[Step, float]:
    if not usual_change(result):
        return {}
    stated = {statement.supplied for statement in words.case.statements}
    effects = {
        cause: round(slope * usual_change(cause) / usual_change(result), 4)
        for cause, slope in slopes(words.trace, result).items()
        if cause.supplied in stated and not cause.symbol.whole
    }
    return {cause: each for cause, each in effects.items() if abs(each) >= _LEAST_SHOWN}


def _step_unit(step: Step) -> str:
    return "K" if step.symbol.unit == TEMPERATURE else "%"
