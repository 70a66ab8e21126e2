"""What the note's templates are given."""

import itertools
import re
import unicodedata
from functools import partial
from typing import Any

from markupsafe import Markup

from tracecalc.case.binding import Statement
from tracecalc.case.cable.designs import Design
from tracecalc.case.cable.layers import Layer
from tracecalc.case.site.description import Description
from tracecalc.case.site.view import Site
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.equations.indices import STATE
from tracecalc.equations.symbols.cable import D, t
from tracecalc.note.basis import basis_of
from tracecalc.note.chapters import Calculation
from tracecalc.note.drawings.cable import cross_section, layer_colour
from tracecalc.note.drawings.chart import chart_svg
from tracecalc.note.drawings.ladder import ladder_svg
from tracecalc.note.drawings.site import SiteDrawing
from tracecalc.note.printer import Printer
from tracecalc.studies.alternatives import Alternatives
from tracecalc.studies.exhibits import Chart, Ladder
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.wording import Wording
from tracecalc.version import VERSION


def note_contents(outcome: Outcome, printing: type[Printer] = Printer) -> dict[str, Any]:
    trace, case = outcome.trace, outcome.case
    decimal = case.title_block.decimal_sign
    calculation = Calculation(outcome)
    printer = printing(trace, outcome.digits, decimal, case.currency)
    _place_steps(printer, calculation, case.alternatives)
    shown = (
        s
        for s in trace
        if s.supplied or s.number in calculation.numbers or s.number in calculation.tabulated
    )
    symbols = {step.symbol.name: step.symbol for step in shown}
    words = Wording(outcome, decimal)
    exhibits = {each.name: each for each in words.exhibits()}
    # Each is drawn by the template of its name.
    sections = [
        ("basis", "Basis"),
        *((each.name, each.title) for each in exhibits.values() if each.comes_first),
        *([("drawings", "Cable and installation")] if outcome.site else []),
        ("inputs", "Inputs"),
        ("calculation", "Calculation"),
        *((each.name, each.title) for each in exhibits.values() if not each.comes_first),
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
        "basis": basis_of(outcome),
        "inputs": _input_groups(outcome),
        "calculation": calculation,
        "iterated": {number for loop in trace.loops for number in loop.found},
        "exhibits": exhibits,
        "drawn": partial(_drawn, decimal),
        "next_figure": itertools.count(1).__next__,
        "symbols": sorted(symbols.values(), key=alphabetical),
        "state_index": STATE,
        **(_cable_contents(outcome.site, decimal) if outcome.site else {}),
    }


def _place_steps(printer: Printer, calculation: Calculation, among: Alternatives | None) -> None:
    for step in printer.trace:
        number = step.number
        if number in calculation.numbers:
            anchor, place = (
                f"step-{calculation.numbers[number]}",
                f"step\u00a0{calculation.numbers[number]}",
            )
        elif number in calculation.tabulated:
            anchor, place = f"cell-{number}", "table"
        elif step.supplied:
            anchor, place = f"input-{number}", "given" if step.supplied.given else "input"
        elif among and any(
            m.index is among.index and printer.trace.tags((m,)) for m in step.members
        ):
            anchor, place = among.exhibit, f"other {among.index.name}s"
        else:
            anchor, place = "cables", "other cables"
        printer.anchors[number], printer.places[number] = anchor, place


def _drawn(decimal: str, figure: Chart | Ladder) -> Markup:
    return chart_svg(figure, decimal) if isinstance(figure, Chart) else ladder_svg(figure, decimal)


def _input_groups(outcome: Outcome) -> dict[str, list[tuple[Statement, Step | None]]]:
    used = {step.supplied: step for step in outcome.trace if step.supplied}
    groups: dict[str, list[tuple[Statement, Step | None]]] = {}
    for statement in outcome.case.statements:
        if not statement.is_default:
            found = used.get(statement.supplied) if statement.supplied else None
            groups.setdefault(statement.group, []).append((statement, found))
    return groups


def _cable_contents(site: Site, decimal: str) -> dict[str, Any]:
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
