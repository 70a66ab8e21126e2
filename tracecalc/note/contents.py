"""What the note's templates are given."""

import itertools
import re
import unicodedata
from collections.abc import Iterable
from functools import partial
from typing import Any

from markupsafe import Markup

from tracecalc.case.binding import Statement
from tracecalc.case.cable.designs import Design
from tracecalc.case.cable.layers import Layer
from tracecalc.case.site.description import Description
from tracecalc.case.site.view import Site
from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.equations.indices import NEED_A_KEY, STATE
from tracecalc.equations.symbols.cable import D, t
from tracecalc.note.basis import basis_of
from tracecalc.note.drawings.cable import cross_section, layer_colour
from tracecalc.note.drawings.chart import chart_svg
from tracecalc.note.drawings.ladder import ladder_svg
from tracecalc.note.drawings.profile import profile_svg
from tracecalc.note.drawings.site import SiteDrawing
from tracecalc.note.printed_symbols import named_members
from tracecalc.note.printer import Printer
from tracecalc.note.working.chapters import Calculation, Entry, calculation_of
from tracecalc.note.working.tables import folded
from tracecalc.studies.exhibits import Chart, Exhibit, Grid, Ladder, Profile
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.wording import Wording
from tracecalc.version import VERSION

_MOST_SYMBOLS = 110  # a longer list would repeat the titles of the steps for pages


def note_contents(outcome: Outcome, printing: type[Printer] = Printer) -> dict[str, Any]:
    trace, case = outcome.trace, outcome.case
    decimal = case.title_block.decimal_sign
    calculation = calculation_of(outcome)
    printer = printing(trace, calculation.digits, decimal, case.currency, case.own_names())
    words = Wording(outcome, decimal)
    exhibits = {each.name: each for each in words.exhibits()}
    tables = _numbered_tables(outcome, exhibits.values(), calculation)
    _place_steps(printer, calculation, tables)
    shown = [step for step in trace if step.number in printer.places]
    symbols = {step.symbol for step in shown}
    is_short = len(symbols) <= _MOST_SYMBOLS or case.title_block.style == "teaching"
    if not is_short:
        symbols -= calculation.explained()
    # Each is drawn by the template of its name.
    sections = [
        ("basis", "Basis"),
        *([("drawings", "Cable and installation")] if outcome.site else []),
        *((each.name, each.title) for each in exhibits.values()),
        ("inputs", "Inputs"),
        ("calculation", "Calculation"),
        ("symbols", "Symbols"),
    ]
    return {
        "version": VERSION,
        "note": case.title_block,
        "outcome": outcome,
        "rating": outcome.site,
        "trace": trace,
        "printer": printer,
        "sections": sections,
        "answers": words,
        "basis": basis_of(outcome, printer.places),
        "inputs": _input_groups(outcome),
        "calculation": calculation,
        "iterated": {number for loop in trace.loops for number in loop.found},
        "exhibits": exhibits,
        "tables": tables,
        "drawn": partial(drawn, decimal),
        "folded": folded,
        "next_figure": itertools.count(1).__next__,
        "symbols": sorted(symbols, key=lambda each: (*alphabetical(each), each.name)),
        "lists_every_symbol": is_short,
        "marks": _marks(outcome, shown),
        "whose": partial(_whose, outcome),
        **(cable_contents(outcome.site, decimal) if outcome.site else {}),
    }


def _numbered_tables(
    outcome: Outcome, exhibits: Iterable[Exhibit], calculation: Calculation
) -> dict[object, int]:
    """Beforehand, since page 1 and the working point to tables that come later."""
    case = outcome.case
    tables: list[object] = [design.member for design in case.designs]
    tables += ["circuits"] * (len(case.circuits) > 1)
    tables += [block for each in exhibits for block in each.blocks if isinstance(block, Grid)]
    tables.append("inputs")
    for chapter in calculation.chapters:
        tables += [block for block in chapter.blocks if not isinstance(block, Entry)]
        if case.title_block.style == "teaching":
            tables += [loop for loop, _ in calculation.loops_in(chapter)]
    return {table: number for number, table in enumerate([*tables, "symbols"], 1)}


def _place_steps(printer: Printer, calculation: Calculation, tables: dict[object, int]) -> None:
    def place(step: Step, anchor: str, words: str) -> None:
        printer.anchors[step.number], printer.places[step.number] = anchor, words

    for table in calculation.tables:
        for step in table.steps:
            place(step, f"table-{tables[table]}", f"Table\u00a0{tables[table]}")
    for step in calculation.inputs:
        place(
            step,
            f"input-{step.number}",
            "given" if step.supplied and step.supplied.given else "input",
        )
    for entry in calculation.entries.values():
        place(entry.step, f"step-{entry.number}", f"step\u00a0{entry.number}")
    for step in printer.trace:
        original = calculation.source(step)
        if original is not step and original.number in printer.places:
            printer.originals[step.number] = original
            if step.number not in printer.places:
                place(step, printer.anchors[original.number], printer.places[original.number])


def _marks(outcome: Outcome, steps: Iterable[Step]) -> list[Member]:
    """Those in its symbols that do not explain themselves."""
    named = (member for step in steps for member in named_members(outcome.trace, step))
    return [m for m in dict.fromkeys(named) if m.index in NEED_A_KEY and not m.mark[0].isdigit()]


def _whose(outcome: Outcome, step: Step) -> list[Member]:
    """A state has a heading of its own."""
    return [each for each in named_members(outcome.trace, step) if each.index is not STATE]


def drawn(decimal: str, figure: Chart | Ladder | Profile, *, is_half: bool = False) -> Markup:
    if isinstance(figure, Chart):
        return chart_svg(figure, decimal, is_half=is_half)
    return (
        ladder_svg(figure, decimal) if isinstance(figure, Ladder) else profile_svg(figure, decimal)
    )


def _input_groups(outcome: Outcome) -> dict[str, list[tuple[Statement, Step | None]]]:
    used = {step.supplied: step for step in outcome.trace if step.supplied}
    groups: dict[str, list[tuple[Statement, Step | None]]] = {}
    for statement in outcome.case.statements:
        if not statement.is_default:
            found = used.get(statement.supplied) if statement.supplied else None
            groups.setdefault(statement.group, []).append((statement, found))
    return groups


def cable_contents(site: Site, decimal: str) -> dict[str, Any]:
    words = Description(site, decimal)
    return {
        "words": words,
        "designs": [
            (each, cross_section(site, each, words), _layer_rows(site, each))
            for each in site.case.designs
        ],
        "site": SiteDrawing(site, words).svg(),
    }


def _layer_rows(site: Site, design: Design) -> list[tuple[Layer, str, Step, Step]]:
    rows = []
    for layer in design.layers:
        thickness, diameter = (site.trace.get(each, layer.member.binding()) for each in (t, D))
        rows.append((layer, layer_colour(layer), thickness, diameter))
    return rows


def alphabetical(symbol: Symbol) -> tuple[str, str]:
    """Latin before Greek, as the standards list them."""
    letters = unicodedata.normalize("NFD", symbol.printed.rpartition(" ")[2])
    return re.sub(r"[^\w]", "", letters).casefold(), symbol.printed
