"""The right of the screen: the results of a case, and any step of its working."""

import itertools
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Any
from urllib.parse import quote

from tracecalc.case.fields import Amount
from tracecalc.collector import collection_paused
from tracecalc.engine.indices import context_of
from tracecalc.engine.trace import Step
from tracecalc.engine.units import quantity
from tracecalc.engine.writers.digits import Digits, Page, significant, without_trailing_zeros
from tracecalc.errors import CaseError, InputWarning, diverted
from tracecalc.note.basis import basis_of
from tracecalc.note.contents import cable_contents, drawn
from tracecalc.note.printed_symbols import named_members
from tracecalc.note.printer import Printer
from tracecalc.studies.exhibits import Exhibit, Grid
from tracecalc.studies.inquiry import assemble
from tracecalc.studies.outcome import Outcome, run_studies
from tracecalc.studies.wording import Wording
from tracecalc.workbench.folder import OpenCase
from tracecalc.workbench.pages import render


def prepare() -> None:
    """A worker that is asked for this has loaded the engine."""


def results(case: OpenCase) -> dict[str, Any]:
    _worked.cache_clear()  # a file that the case names may have changed
    doubts: list[str] = []
    try:
        with diverted(InputWarning, doubts.append):
            outcome = _worked(case)
    except CaseError as refusal:
        return {"faults": refusal.faults}
    decimal = outcome.case.title_block.decimal_sign
    printer = _printer(outcome, Digits(outcome.trace, Page([])))  # no line is redone from these
    answers = Wording(outcome, decimal)
    exhibits = {each.name: each for each in answers.exhibits()}
    grids = (b for each in exhibits.values() for b in each.blocks if isinstance(b, Grid))
    page = render(
        "results.html",
        outcome=outcome,
        trace=outcome.trace,
        printer=printer,
        answers=answers,
        basis=basis_of(outcome),
        doubts=doubts,
        bars=list(_bars(exhibits.get("influence"))),
        exhibits=exhibits,
        tables={grid: number for number, grid in enumerate(grids, 1)},
        drawn=partial(drawn, decimal),
        next_figure=itertools.count(1).__next__,
        **(cable_contents(outcome.site, decimal) if outcome.site else {}),
    )
    return {"faults": [], "html": page, "defaults": dict(_defaults(outcome))}


def working(case: OpenCase, name: str) -> dict[str, str]:
    outcome = _worked(case)
    trace, printer = outcome.trace, _printer(outcome, outcome.digits)
    step = next((each for each in trace if trace.name(each) == name), None)
    page = render(
        "step.html",
        name=name,
        step=step,
        trace=trace,
        printer=printer,
        whose=named_members(trace, step) if step else (),
        is_iterated=step and any(step.number in loop.found for loop in trace.loops),
    )
    return {"html": page}


@lru_cache(maxsize=1)
def _worked(case: OpenCase) -> Outcome:
    with collection_paused():
        return run_studies(assemble(case.file()))


def _printer(outcome: Outcome, digits: Digits) -> Printer:
    trace, inquiry = outcome.trace, outcome.case
    decimal = inquiry.title_block.decimal_sign
    printer = Printer(trace, digits, decimal, inquiry.currency, inquiry.own_names())
    printer.anchors = {step.number: f"step/{quote(trace.name(step))}" for step in trace}
    return printer


def _bars(influence: Exhibit | None) -> Iterator[tuple[Any, float]]:
    """Its rows, each with its effect on the first result as a share of the greatest."""
    grid = influence.blocks[0] if influence else None
    if isinstance(grid, Grid):
        sizes = [float(str(each).lstrip("+−").replace(",", ".")) for each in grid.column(3)]
        ranked = sorted(zip(grid.rows, sizes, strict=True), key=lambda each: -each[1])
        yield from ((row.cells, size / max(sizes)) for row, size in ranked if size)


def _defaults(outcome: Outcome) -> Iterator[tuple[str, tuple[str, str]]]:
    """For each amount that is left out, its value in the unit that is offered, and its source."""
    trace = outcome.trace
    found: dict[tuple[str, str], set[Step]] = {}
    for section, name, members in outcome.case.bound:
        field = section.table.fields[name]
        if isinstance(field, Amount) and (step := trace.find(field.symbol, context_of(members))):
            found.setdefault((section.key(name), field.typed_in), set()).add(step)
    for (key, unit), (step, *others) in found.items():
        if not others and not (step.supplied and step.supplied.key == key):
            source = step.citation or (step.supplied and step.supplied.key)
            value = quantity(step.value, step.symbol.unit).m_as(unit) if unit else step.value
            yield key, (without_trailing_zeros(significant(value, 4)), str(source or ""))
