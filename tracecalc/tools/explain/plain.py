"""Declarations as plain text, with the names that can be typed back into `explain`."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from tracecalc.engine.analyses.outline import outline
from tracecalc.engine.citations import Citation
from tracecalc.engine.formulae import Formula
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.terms import Operation, Over, Term
from tracecalc.engine.units import MONEY, display_unit
from tracecalc.engine.writers.python_text import python_text
from tracecalc.note.lesson.words import Words

WIDTH = 100
_LABEL = 12
_REPETITIONS = {"add": "sum", "mul": "product"}


class PlainWords(Words):
    def prose(self, text: str) -> str:
        return text

    def symbol(self, symbol: Symbol) -> str:
        return symbol.name

    def unit(self, unit: str) -> str:
        return display_unit(unit)

    def inline(self, formula: Formula) -> str:
        declared = outline(formula)
        names = [
            f"{each.symbol.name}[{each.relation.name}]" if each.relation else each.symbol.name
            for each in declared.references
        ]
        return formula_text(declared.term, names)


WORDS = PlainWords()


def formula_text(term: Term, operands: Sequence[str]) -> str:
    text = python_text(_as_calls(term), operands).replace("**", "^")
    return re.sub(r"[*/]", r" \g<0> ", text)


def _as_calls(term: Term) -> Term:
    if isinstance(term, Over):
        name = _REPETITIONS.get(term.operation, term.operation)
        return Operation(f"{name}[{term.relation.name}]", (_as_calls(term.body),))
    if isinstance(term, Operation):
        return Operation(term.name, tuple(map(_as_calls, term.arguments)))
    return term


def amount(digits: str, symbol: Symbol, currency: str = MONEY) -> str:
    return f"{digits} {display_unit(in_currency(symbol.unit, currency))}".strip()


def in_currency(unit: str, currency: str) -> str:
    """The currency's name is the user's text, so only its letters and signs are kept."""
    name = "".join(c for c in currency if c.isalnum() or unicodedata.category(c) == "Sc")
    return name + unit.removeprefix(MONEY) if unit.startswith(MONEY) else unit


def described(symbol: Symbol) -> str:
    return symbol.meaning + (f", in {display_unit(symbol.unit)}" if symbol.unit else "")


def cited(citation: Citation) -> str:
    return "; ".join((str(citation), *citation.doubts))


def wrapped(text: str, first: str = "", later: str | None = None) -> list[str]:
    return textwrap.wrap(
        text,
        WIDTH,
        initial_indent=first,
        subsequent_indent=first if later is None else later,
        break_long_words=False,
        break_on_hyphens=False,
    )


def labelled(label: str, texts: Iterable[str]) -> Iterator[str]:
    """Paragraphs, with the label beside the first."""
    for place, text in enumerate(filter(None, texts)):
        yield from wrapped(text, f"  {'' if place else label}".ljust(_LABEL), " " * (_LABEL + 2))


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> Iterator[str]:
    """Aligned cells. The last of each row is wrapped."""
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    for *cells, last in rows:
        lead = indent + "".join(c.ljust(w + 2) for c, w in zip(cells, widths, strict=False))
        yield from wrapped(last, lead, " " * len(lead)) or [lead.rstrip()]


def some(texts: Sequence[str], most: int) -> str:
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more
