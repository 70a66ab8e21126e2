"""The note as one HTML file that needs no script and no other file."""

import re
import unicodedata
from functools import cache
from pathlib import Path

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from tracecalc import report_templates
from tracecalc.case.binding import Statement
from tracecalc.case.designs import Design
from tracecalc.case.layers import Layer
from tracecalc.engine.digits import Digits
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.equations.indices import CABLE, CIRCUIT, STATE
from tracecalc.equations.symbols.cable import D, t
from tracecalc.errors import OutputError
from tracecalc.note.basis import basis_of
from tracecalc.note.chapters import Calculation
from tracecalc.note.descriptions import Description
from tracecalc.note.drawings.cable import cross_section, layer_colour
from tracecalc.note.drawings.site import SiteDrawing
from tracecalc.note.printer import Printer, capitalised
from tracecalc.note.summary import summarise
from tracecalc.studies.rating import Rating
from tracecalc.version import VERSION


@cache
def _built_in() -> jinja2.Environment:
    return _environment(None)


def _environment(own_folder: Path | None) -> jinja2.Environment:
    built_in = jinja2.FileSystemLoader(report_templates.__path__[0])
    loaders: list[jinja2.BaseLoader] = [built_in, jinja2.PrefixLoader({"tracecalc": built_in})]
    if own_folder:
        loaders.insert(0, jinja2.FileSystemLoader(own_folder))
    environment = SandboxedEnvironment(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["capitalised"] = capitalised
    return environment


def render_html(rating: Rating, digits: Digits, templates: Path | None = None) -> str:
    context = _context(rating, digits)
    if templates is None:
        return _built_in().get_template("note.html").render(context)
    if not templates.is_dir():
        raise OutputError(f"{templates}: is not a folder of templates")
    try:
        return _environment(templates).get_template("note.html").render(context)
    except jinja2.TemplateSyntaxError as error:
        raise OutputError(f"{error.filename}, line {error.lineno}: {error.message}") from None
    except Exception as error:  # a company's template can fail in any way
        raise OutputError(
            f"{templates}: a template failed: {type(error).__name__}: {error}"
        ) from None


def _context(rating: Rating, digits: Digits) -> dict[str, object]:
    trace, case = rating.trace, rating.case
    decimal = "," if case.title_block.decimal == "comma" else "."
    words = Description(rating, decimal)
    calculation = Calculation(trace)
    printer = Printer(trace, digits, decimal)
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
        "rating": rating,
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
    return [
        (
            layer,
            layer_colour(layer),
            *(rating.trace.get(each, layer.member.binding()) for each in (t, D)),
        )
        for layer in design.layers
    ]


def _alphabetical(symbol: Symbol) -> tuple[str, str]:
    """Latin before Greek, as the standards list them."""
    letters = unicodedata.normalize("NFD", symbol.printed.rpartition(" ")[2])
    return re.sub(r"[^\w]", "", letters).casefold(), symbol.printed
