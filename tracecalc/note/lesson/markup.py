"""Declarations as HTML, apart from any case, with Σ and Π where a note writes the terms out."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from html import escape

from markupsafe import Markup

from tracecalc.engine.analyses.outline import outline
from tracecalc.engine.formulae import Formula
from tracecalc.engine.rules import Rule
from tracecalc.engine.symbols import Relation, Symbol
from tracecalc.engine.terms import Number, Over, Reference, Term
from tracecalc.note.lesson.words import Words
from tracecalc.note.maths.atoms import number_box, symbol_box, unit_box
from tracecalc.note.maths.boxes import INDENT, SCRIPT, Box, Row, break_lines, joined, text_width
from tracecalc.note.maths.display import COLUMN
from tracecalc.note.maths.typesetting import Operand, Typesetter, operator
from tracecalc.note.printer import Printer

_SIGNS = {"add": '<span class="big">Σ</span>', "mul": '<span class="big">Π</span>'}


def relation_label(relation: Relation) -> str:
    return relation.name.replace("_", " ")


@dataclass(frozen=True)
class DeclaredTypesetter(Typesetter):
    def row(self, term: Term, limit: float) -> Row:
        if not isinstance(term, Over):
            return super().row(term, limit)
        label = relation_label(term.relation)
        sign = Box(
            f"{_SIGNS.get(term.operation, term.operation)}<sub>{escape(label)}</sub>",
            1.8 + SCRIPT * text_width(label),
        )
        return [sign, *self._bracketed(term.body, limit - sign.width)]


_LONGEST_INLINE = 20  # in em; anything longer may break between its terms


class MarkupWords(Words):
    """Everything that it returns is Markup."""

    def __init__(
        self, printer: Printer, decimal: str, anchor: Callable[[Symbol], str] | None = None
    ) -> None:
        self._printer = printer
        self._decimal = decimal
        self._anchor = anchor

    def prose(self, text: str) -> Markup:
        return self._printer.prose(text)

    def symbol(self, symbol: Symbol) -> Markup:
        return _maths(self._box(Reference(symbol)))

    def unit(self, unit: str) -> Markup:
        return Markup(unit_box(unit, self._decimal).html)

    def constant(self, number: Number) -> Markup:
        digits = number_box(number.digits, self._decimal, is_constant=True)
        return Markup(f"{digits.html}\u00a0") + self.unit(number.unit)

    def inline(self, formula: Formula) -> Markup:
        setter = replace(self._typesetter(formula), in_exponent=True)
        pieces = break_lines(setter.row(outline(formula).term, math.inf), _LONGEST_INLINE)
        return Markup("\u200b").join(map(_maths, pieces))

    def equation(self, rule: Rule) -> Markup:
        """The rule's symbol and its formula, on as many lines as they need."""
        lead = joined([self._box(Reference(rule.target)), operator("=", None)])
        room = COLUMN - lead.width
        row = self._typesetter(rule.formula).row(outline(rule.formula).term, room)
        first, *others = break_lines(row, room)
        indented = partial(_row, style=f' style="padding-left:{lead.width + INDENT:.2f}em"')
        return Markup("".join((_row(joined([lead, first])), *map(indented, others))))

    def _typesetter(self, formula: Formula) -> DeclaredTypesetter:
        operands = [
            Operand(self._box(each), is_compound=" " in each.symbol.printed)
            for each in outline(formula).references
        ]
        return DeclaredTypesetter(operands, self._decimal, is_substitution=False)

    def _box(self, reference: Reference) -> Box:
        tags = [relation_label(reference.relation)] if reference.relation else []
        box = symbol_box(reference.symbol.printed, tags)
        if not self._anchor:
            return box
        return replace(box, html=f'<a href="#{self._anchor(reference.symbol)}">{box.html}</a>')


def _maths(box: Box) -> Markup:
    return Markup(f'<span class="maths">{box.html}</span>')


def _row(box: Box, style: str = "") -> str:
    return f'<div class="row"{style}>{box.html}</div>'
