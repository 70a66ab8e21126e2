"""What the note's templates are given."""

import itertools
import re
import unicodedata
from typing import Any

from tracecalc.case.binding import Statement
from tracecalc.case.designs import Design
from tracecalc.case.layers import Layer
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.equations.indices import CABLE, CIRCUIT, SIZE, STATE
from tracecalc.equations.symbols.cable import D, t
from tracecalc.note.answers import Answers
from tracecalc.note.basis import basis_of
from tracecalc.note.chapters import Calculation
from tracecalc.note.costs import Costs
from tracecalc.note.descriptions import Description
from tracecalc.note.drawings.cable import cross_section, layer_colour
from tracecalc.note.drawings.site import SiteDrawing
from tracecalc.note.figures import DynamicFigures
from tracecalc.note.printer import Printer
from tracecalc.note.summary import summarise
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.rating import Rating
from tracecalc.version import VERSION


def note_contents(outcome: Outcome) -> dict[str, Any]:
    trace, case = outcome.trace, outcome.case
    decimal = "," if case.title_block.decimal == "comma" else "."
    calculation = Calculation(outcome)
    printer = Printer(trace, outcome.digits, decimal, case.currency)
    _place_steps(printer, calculation)
    shown = (
        s
        for s in trace
        if s.supplied or s.number in calculation.numbers or s.number in calculation.tabulated
    )
    symbols = {step.symbol.name: step.symbol for step in shown}
    cable = (
        _cable_contents(outcome.rating, decimal)
        if outcome.rating
        else {"words": None, "summary": None, "designs": []}
    )
    figures = DynamicFigures(outcome, case.dynamics, decimal).all() if case.dynamics else []
    # Each is drawn by the template of its name.
    sections = {
        "basis": "Basis",
        "costs": case.economics and "Comparison of the sizes",
        "drawings": outcome.rating and "Cable and installation",
        "inputs": "Inputs",
        "calculation": "Calculation",
        "summary": outcome.rating and "Temperatures and losses",
        "charts": figures and "Charts and thermal circuit",
        "symbols": "Symbols",
    }
    return {
        "version": VERSION,
        "note": case.title_block,
        "outcome": outcome,
        "rating": outcome.rating,
        "trace": trace,
        "printer": printer,
        "sections": [(name, title) for name, title in sections.items() if title],
        "answers": Answers(outcome, decimal),
        "basis": basis_of(outcome),
        "inputs": _input_groups(outcome),
        "calculation": calculation,
        "iterated": {number for loop in trace.loops for number in loop.found},
        "figures": figures,
        "costs": Costs(outcome, case.economics, decimal) if case.economics else None,
        "next_figure": itertools.count(1).__next__,
        "symbols": sorted(symbols.values(), key=alphabetical),
        "indices": {"cable": CABLE, "circuit": CIRCUIT, "state": STATE, "size": SIZE},
        **cable,
    }


def _place_steps(printer: Printer, calculation: Calculation) -> None:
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
        elif any(m.index is SIZE and printer.trace.tags((m,)) for m in step.members):
            anchor, place = "costs", "other sizes"
        else:
            anchor, place = "cables", "other cables"
        printer.anchors[number], printer.places[number] = anchor, place


def _input_groups(outcome: Outcome) -> dict[str, list[tuple[Statement, Step | None]]]:
    used = {step.supplied: step for step in outcome.trace if step.supplied}
    groups: dict[str, list[tuple[Statement, Step | None]]] = {}
    for statement in outcome.case.statements:
        if not statement.is_default:
            found = used.get(statement.supplied) if statement.supplied else None
            groups.setdefault(statement.group, []).append((statement, found))
    return groups


def _cable_contents(rating: Rating, decimal: str) -> dict[str, Any]:
    words = Description(rating, decimal)
    return {
        "words": words,
        "designs": [
            (each, cross_section(rating, each, words), _layer_rows(rating, each))
            for each in rating.case.designs
        ],
        "site": SiteDrawing(rating, words).svg(),
        "summary": summarise(rating),
    }


def _layer_rows(rating: Rating, design: Design) -> list[tuple[Layer, str, Step, Step]]:
    rows = []
    for layer in design.layers:
        thickness, diameter = (rating.trace.get(each, layer.member.binding()) for each in (t, D))
        rows.append((layer, layer_colour(layer), thickness, diameter))
    return rows


def alphabetical(symbol: Symbol) -> tuple[str, str]:
    """Latin before Greek, as the standards list them."""
    letters = unicodedata.normalize("NFD", symbol.printed.rpartition(" ")[2])
    return re.sub(r"[^\w]", "", letters).casefold(), symbol.printed
