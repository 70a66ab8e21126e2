"""The whole catalogue as one page, cross-linked, with every equation worked."""

import itertools
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

from markupsafe import Markup

from tracecalc.engine.analyses.outline import outline
from tracecalc.engine.citations import Source
from tracecalc.engine.rules import Kind
from tracecalc.engine.symbols import Symbol
from tracecalc.equations import CATALOGUE
from tracecalc.note.carried.toml_writer import toml_value
from tracecalc.note.contents import alphabetical
from tracecalc.note.lesson.markup import MarkupWords, relation_label
from tracecalc.note.lesson.words import relation_meaning
from tracecalc.note.maths.atoms import number_box
from tracecalc.note.outputs import PAGE_ENDINGS, check_place, ending_of
from tracecalc.note.pages import render_page
from tracecalc.note.pdf import write_page
from tracecalc.note.printer import Printer
from tracecalc.studies.outcome import Outcome
from tracecalc.tools.explain.entries import Entry, clause_order, entries, own_rules, stands_for
from tracecalc.tools.explain.general import range_of
from tracecalc.tools.explain.tables import stated_digits, table_of
from tracecalc.tools.explain.worked import Worked, work
from tracecalc.tools.input_files import InputFiles
from tracecalc.version import VERSION


def write_handbook(path: Path, templates: Path | None = None) -> None:
    ending_of(path, PAGE_ENDINGS)
    check_place(path)
    InputFiles(templates=templates).protect(path)
    write_page(path, render_handbook(templates))


def render_handbook(templates: Path | None = None) -> str:
    listed = list(entries())
    worked = work({entry.rule.formula for entry in listed if entry.rule.kind is Kind.EQUATION})
    printers: dict[int, Printer] = {}
    for each in worked.values():
        if id(each.outcome) not in printers:
            printers[id(each.outcome)] = _printer(each.outcome)
    words = MarkupWords(next(iter(printers.values())), ".", _symbol_anchor)
    context = {
        "version": VERSION,
        "words": words,
        "entries": entries(),
        "numbers": {entry: number for number, entry in enumerate(listed, 1)},
        "topics": [
            (topic, list(group))
            for topic, group in itertools.groupby(listed, lambda entry: entry.rule.target.topic)
        ],
        "sources": _by_clause(listed),
        "symbols": sorted(CATALOGUE.symbols.values(), key=alphabetical),
        "variants": _variants(worked.values()),
        "worked": worked,
        "printer_of": lambda each: printers[id(each.outcome)],
        "symbol_anchor": _symbol_anchor,
        "outline": outline,
        "table_of": partial(table_of, words=words),
        "stated_digits": stated_digits,
        "digits": lambda text: Markup(number_box(text, ".").html),
        "relation_label": relation_label,
        "relation_meaning": relation_meaning,
        "range_of": range_of,
        "same_as": partial(own_rules, kind=Kind.SAME),
        "uncovered": partial(own_rules, kind=Kind.UNCOVERED),
        "stands_for": stands_for,
    }
    return render_page("handbook.html", context, templates)


def _symbol_anchor(symbol: Symbol) -> str:
    return f"symbol-{symbol.name}"


def _printer(outcome: Outcome) -> Printer:
    printer = Printer(outcome.trace, outcome.digits, ".")
    printer.anchors = {step.number: _symbol_anchor(step.symbol) for step in outcome.trace}
    return printer


def _by_clause(listed: Iterable[Entry]) -> list[tuple[Source, list[tuple[str, list[Entry]]]]]:
    found: dict[Source, dict[str, dict[Entry, None]]] = {}
    for entry in listed:
        for citation in entry.citations:
            found.setdefault(citation.source, {}).setdefault(citation.clause, {})[entry] = None
    return [
        (
            source,
            [(each, list(found[source][each])) for each in sorted(found[source], key=clause_order)],
        )
        for source in sorted(found, key=lambda s: (not s.edition, clause_order(str(s))))
    ]


def _variants(worked: Iterable[Worked]) -> list[tuple[str, str, list[str]]]:
    """Each that is used, with its example and its changes as `--set` takes them."""
    used = {each.name: each.variant for each in worked if each.variant.settings}
    return [
        (name, base.stem, [f"{key}={_setting(value)}" for key, value in settings.items()])
        for name, (base, settings) in sorted(used.items())
    ]


def _setting(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else toml_value(value)
