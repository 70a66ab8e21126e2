"""What the note's templates are given."""

import re
import unicodedata
from typing import Any

from tracecalc.case.binding import Statement
from tracecalc.case.designs import Design
from tracecalc.case.layers import Layer
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.equations.indices import CABLE, CIRCUIT, STATE
from tracecalc.equations.symbols.cable import D, t
from tracecalc.note.basis import basis_of
from tracecalc.note.chapters import Calculation
from tracecalc.note.descriptions import Description
from tracecalc.note.drawings.cable import cross_section, layer_colour
from tracecalc.note.drawings.site import SiteDrawing
from tracecalc.note.printer import Printer
from tracecalc.note.summary import summarise
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.rating import Rating
from tracecalc.version import VERSION

# Each is drawn by the template of its name.
_SECTIONS = {
    "basis": "Basis",
    "drawings": "Cable and installation",
    "inputs": "Inputs",
    "calculation": "Calculation",
    "summary": "Temperatures and losses",
    "symbols": "Symbols",
}


def note_contents(outcome: Outcome) -> dict[str, Any]:
    trace, case, rating = outcome.trace, outcome.case, outcome.rating
    assert rating
    decimal = "," if case.title_block.decimal == "comma" else "."
    words = Description(rating, decimal)
    calculation = Calculation(trace)
    printer = Printer(trace, outcome.digits, decimal)
    used = {step.supplied: step for step in trace if step.supplied}
    for step in trace:
        if step.supplied:
            printer.anchors[step.number] = f"input-{step.number}"
        elif step.number in calculation.numbers:
            printer.anchors[step.number] = f"step-{calculation.numbers[step.number]}"
        else:
            printer.anchors[step.number] = "cables"

    typed = [statement for statement in case.statements if not statement.is_default]
    groups: dict[str, list[tuple[Statement, Step | None]]] = {}
    for statement in typed:
        found = used.get(statement.supplied) if statement.supplied else None
        groups.setdefault(statement.group, []).append((statement, found))
    shown = (step for step in trace if step.supplied or step.number in calculation.numbers)
    symbols = {step.symbol.name: step.symbol for step in shown}

    return {
        "version": VERSION,
        "note": case.title_block,
        "outcome": outcome,
        "rating": rating,
        "sections": list(_SECTIONS.items()),
        "trace": trace,
        "words": words,
        "printer": printer,
        "basis": basis_of(rating),
        "designs": [
            (design, cross_section(rating, design, words), _layer_rows(rating, design))
            for design in case.designs
        ],
        "site": SiteDrawing(rating, words).svg(),
        "inputs": groups,
        "calculation": calculation,
        "iterated": {number for loop in trace.loops for number in loop.found},
        "summary": summarise(rating),
        "symbols": sorted(symbols.values(), key=_alphabetical),
        "indices": {"cable": CABLE, "circuit": CIRCUIT, "state": STATE},
    }


def _layer_rows(rating: Rating, design: Design) -> list[tuple[Layer, str, Step, Step]]:
    rows = []
    for layer in design.layers:
        thickness, diameter = (rating.trace.get(each, layer.member.binding()) for each in (t, D))
        rows.append((layer, layer_colour(layer), thickness, diameter))
    return rows


def _alphabetical(symbol: Symbol) -> tuple[str, str]:
    """Latin before Greek, as the standards list them."""
    letters = unicodedata.normalize("NFD", symbol.printed.rpartition(" ")[2])
    return re.sub(r"[^\w]", "", letters).casefold(), symbol.printed
