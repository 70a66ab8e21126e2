"""Prints the steps of one trace, with the digits and names that hold throughout its note."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from html import escape as escape_html

from markupsafe import Markup

from tracecalc.engine.plan import Bound, Test
from tracecalc.engine.rules import Kind
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.terms import Number, Slot
from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.units import MONEY
from tracecalc.engine.writers.digits import Digits, significant, without_trailing_zeros
from tracecalc.note.maths.atoms import number_box, symbol_box, unit_box
from tracecalc.note.maths.boxes import Box, Row, joined
from tracecalc.note.maths.display import display
from tracecalc.note.maths.typesetting import Operand, Typesetter
from tracecalc.note.tabulation import Tabulation

_MOST_ORIGINS = 14
_ONE_LETTER = re.compile(r"<i>(\w)</i>(<sub>[^<]*</sub>)?")


def _wrapped(symbol: str, classes: str, anchor: str | None = None, tag: str = "span") -> str:
    """Round a single letter, the element is itself italic: fewer elements make a quicker PDF."""
    if letter := _ONE_LETTER.fullmatch(symbol):
        symbol, classes = letter[1] + (letter[2] or ""), f"{classes} letter".strip()
    named = f' class="{classes}"' if classes else ""
    return (
        f'<a{named} href="#{anchor}">{symbol}</a>' if anchor else f"<{tag}{named}>{symbol}</{tag}>"
    )


class Printer:
    def __init__(self, trace: Trace, digits: Digits, decimal: str, currency: str = MONEY) -> None:
        self.trace = trace
        self._digits = digits
        self._decimal = decimal
        self._currency = currency
        # Where the note shows each step: as the target of a link, and in words.
        self.anchors: dict[int, str] = {}
        self.places: dict[int, str] = {}

    def tags(self, step: Step) -> tuple[str, ...]:
        return self.trace.tags(step.members)

    def symbol(self, step: Step) -> Markup:
        return Markup(_wrapped(self._own_symbol(step).html, "maths", self.anchors.get(step.number)))

    def origins(self, step: Step) -> Markup:
        """Links that read as each operand and where it comes from. A column is named once."""
        assert step.branch
        links: dict[object, Markup] = {}
        for number in step.branch.formula.operands:
            operand, place = self.trace.steps[number], self.places[number]
            key = operand.symbol.name if place == "table" else number
            box = self._own_symbol(operand) if key == number else symbol_box(operand.symbol.printed)
            link = Markup('<a href="#{}">{}\u00a0{} </a>')
            links.setdefault(key, link.format(self.anchors[number], Markup(box.html), place))
        shown = list(links.values())[:_MOST_ORIGINS]
        return Markup("").join(shown) + ("and so on" if len(links) > len(shown) else "")

    def plain_symbol(self, symbol: Symbol) -> Markup:
        return Markup(_wrapped(symbol_box(symbol.printed).html, "maths"))

    def symbol_cell(self, symbol: Symbol) -> Markup:
        return Markup(_wrapped(symbol_box(symbol.printed).html, "maths", tag="td"))

    def heading(self, step: Step, table: Tabulation) -> Markup:
        """The symbol over a column of steps that differ in the member of their row."""
        others = (m for m in step.members if m.index is not table.row_index)
        tags = [m.tag for m in others if m.index is table.compared or self.trace.tags((m,))]
        return Markup(f'<span class="maths">{symbol_box(step.symbol.printed, tags).html}</span>')

    def digits(self, step: Step) -> Markup:
        return Markup(number_box(self._digits[step.number], self._decimal).html)

    def rounded(self, step: Step) -> Markup:
        """For a table that compares values, and from which no line is redone."""
        is_sum_of_money = step.symbol.unit == MONEY and abs(step.value) >= 1000
        digits = f"{step.value:.0f}" if is_sum_of_money else significant(step.value, 4)
        return Markup(number_box(re.sub(r"\.0+$", "", digits), self._decimal).html)

    def number(self, value: float, figures: int) -> Markup:
        return Markup(number_box(significant(value, figures), self._decimal).html)

    def unit(self, symbol: Symbol) -> Markup:
        return Markup(unit_box(symbol.unit, self._decimal, self._currency).html)

    def amount(self, step: Step) -> Markup:
        return Markup(self._amount(self._digits[step.number], step.symbol.unit).html)

    def equation(self, step: Step, *, with_formula: bool = True) -> Markup:
        assert step.branch
        formula = step.branch.formula
        term = formula.expansion.term
        sides: list[Callable[[float], Row]] = []
        if not isinstance(term, Number) and step.branch.rule.kind is Kind.EQUATION:
            if with_formula or isinstance(term, Slot) or not formula.operands:
                sides.append(partial(self._symbols(formula).row, term))
            if formula.operands and not isinstance(term, Slot):
                sides.append(partial(self._values(formula).row, term))
        result = self._amount(self._digits[step.number], step.symbol.unit)
        marked = replace(result, html=f'<b class="result">{result.html}</b>')
        return display(self._own_symbol(step), sides, marked)

    def reasons(self, step: Step) -> list[Markup]:
        """Why this rule and no other applies."""
        assert step.branch
        return [*map(Markup.escape, step.branch.reasons), *map(self._comparison, step.branch.tests)]

    def prose(self, text: str) -> Markup:
        """Our own sentences, with symbols and powers of ten set as they are in formulae."""
        html = escape_html(text, quote=False)
        html = re.sub(
            r"(?<![\w.])([A-Za-z])_(\w{1,2})\b",
            r'<span class="maths"><i>\1</i><sub>\2</sub></span>',
            html,
        )
        html = re.sub(
            r"(?<![\w.])T([1-4])\b", r'<span class="maths"><i>T</i><sub>\1</sub></span>', html
        )
        return Markup(
            re.sub(r"\b\d(?:\.\d+)?e[-+]\d+\b", lambda n: number_box(n[0], ".").html, html)
        )

    def _own_symbol(self, step: Step) -> Box:
        return symbol_box(step.symbol.printed, self.trace.tags(step.members))

    def _linked(self, step: Step) -> Box:
        box = self._own_symbol(step)
        anchor = self.anchors.get(step.number)
        return replace(box, html=_wrapped(box.html, "", anchor)) if anchor else box

    def _amount(self, digits: str, unit: str) -> Box:
        number = number_box(digits, self._decimal)
        return (
            joined([number, Box("\u00a0", 0.3), unit_box(unit, self._decimal, self._currency)])
            if unit
            else number
        )

    def _symbols(self, bound: Bound) -> Typesetter:
        steps = (self.trace.steps[number] for number in bound.operands)
        operands = [Operand(self._linked(s), is_compound=" " in s.symbol.printed) for s in steps]
        return Typesetter(operands, self._decimal, is_substitution=False)

    def _values(self, bound: Bound) -> Typesetter:
        texts = (self._digits[number] for number in bound.operands)
        operands = [
            Operand(number_box(t, self._decimal), "e" in t, t.startswith("-")) for t in texts
        ]
        return Typesetter(operands, self._decimal, is_substitution=True)

    def _comparison(self, test: Test) -> Markup:
        sides = []
        for bound, digits in zip((test.left, test.right), self._digits.sides(test), strict=True):
            term = bound.expansion.term
            if isinstance(term, Slot):
                digits = self._digits[bound.operands[0]]
            elif not bound.operands:
                digits = without_trailing_zeros(digits)
            value = self._amount(digits, test.comparison.unit).html
            inline = replace(self._symbols(bound), in_exponent=True)
            named = joined(inline.row(term, math.inf)).html
            sides.append(f"{named} = {value}" if bound.operands else value)
        if test.comparison.sign == "=" and sides[0].endswith(f" {sides[1]}"):
            maths = sides[0]
        else:
            sign = {"=": "≈", "<": "&lt;", ">": "&gt;"}.get(
                test.comparison.sign, test.comparison.sign
            )
            maths = f" {sign} ".join(sides)
        html = f'<span class="maths">{maths}</span>'
        return Markup(f"{test.comparison.says} ({html})" if test.comparison.says else html)
