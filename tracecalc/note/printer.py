"""Prints the steps of one trace, with the digits and names that hold throughout its note."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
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
from tracecalc.engine.writers.digits import (
    USUAL_FIGURES,
    Digits,
    significant,
    without_trailing_zeros,
)
from tracecalc.engine.writers.prose import with_decimal_sign
from tracecalc.note.maths.atoms import number_box, symbol_box, unit_box
from tracecalc.note.maths.boxes import Box, Row, joined
from tracecalc.note.maths.display import display
from tracecalc.note.maths.typesetting import Operand, Typesetter
from tracecalc.note.printed_symbols import any_of, symbol_of
from tracecalc.note.working.conditions import telling_tests

_SMALLEST_PLAIN = 1e-3
_ITALIC = re.compile(r"</?i\b[^>]*>")
_ONE_LETTER = re.compile(r"<i>(\w)</i>(<sub>[^<]*</sub>)?")


def _wrapped(symbol: str, classes: str, anchor: str | None = None, tag: str = "span") -> str:
    """Round a single letter, the element is itself italic: fewer elements make a quicker PDF."""
    if letter := _ONE_LETTER.fullmatch(symbol):
        symbol, classes = letter[1] + (letter[2] or ""), f"{classes} letter".strip()
    named = f' class="{classes}"' if classes else ""
    return (
        f'<a{named} href="#{anchor}">{symbol}</a>' if anchor else f"<{tag}{named}>{symbol}</{tag}>"
    )


def _rounded(steps: Sequence[Step]) -> list[str]:
    """For a column that compares values, and from which no line is redone."""
    largest = max(abs(step.value) for step in steps)
    if 0 < largest < _SMALLEST_PLAIN:
        return [significant(step.value, USUAL_FIGURES) for step in steps]
    places = USUAL_FIGURES - 1 - math.floor(math.log10(largest or 1))
    places = max(places, int(largest < 1e4))  # or 1579.9 A would read as more than the rating
    while places and all(math.isclose(round(s.value, places - 1), s.value) for s in steps):
        places -= 1
    return [f"{step.value:z.{places}f}" for step in steps]


class Printer:
    def __init__(
        self,
        trace: Trace,
        digits: Digits,
        decimal: str,
        currency: str = MONEY,
        names: Sequence[str] = (),
    ) -> None:
        """`names` are the user's own, which stay as they are typed."""
        self._names = names
        self.trace = trace
        self._digits = digits
        self._decimal = decimal
        self._currency = currency
        # Where the note shows each step: as the target of a link, and in words.
        self.anchors: dict[int, str] = {}
        self.places: dict[int, str] = {}
        self.originals: dict[int, Step] = {}  # of the copies that it leaves out

    def written(self, step: Step) -> str:
        """Its symbol, as `Symbol.printed` is written."""
        return self.words(symbol_of(self.trace, step))

    def words(self, text: str) -> str:
        """A sentence or label, with the note's decimal sign."""
        return with_decimal_sign(text, self._decimal, self._names)

    def symbol(self, step: Step) -> Markup:
        return Markup(_wrapped(self._own_symbol(step).html, "maths", self.anchors.get(step.number)))

    def origins(self, step: Step) -> Markup:
        """Each operand and where it is found, but for inputs. A column is named once."""
        operands = [
            each
            for each in self.trace.operands(step)
            if self.places.get(each.number, "input") != "input" or each.number in self.originals
        ]
        columns = Counter((each.symbol, self.places[each.number]) for each in operands)
        said: dict[object, str] = {}
        for operand in operands:
            column = operand.symbol, self.places[operand.number]
            names = (operand, self.originals.get(operand.number, operand))
            printed = [any_of(operand.symbol)] if columns[column] > 1 else map(self.written, names)
            boxes = (symbol_box(each).html for each in dict.fromkeys(printed))
            said[column] = "\u00a0=\u00a0".join(boxes) + f"\u00a0{column[1]}"
        return Markup(_ITALIC.sub("", ";\u00a0\u00a0 ".join(said.values())))  # it is all in italics

    def plain_symbol(self, symbol: Symbol | str) -> Markup:
        printed = self.words(symbol) if isinstance(symbol, str) else symbol.printed
        return Markup(_wrapped(symbol_box(printed).html, "maths"))

    def symbol_cell(self, of: Symbol | Step, classes: str = "maths") -> Markup:
        printed = self.written(of) if isinstance(of, Step) else of.printed
        return Markup(_wrapped(symbol_box(printed).html, classes, tag="td"))

    def digits(self, step: Step) -> Markup:
        return Markup(number_box(self._digits[step.number], self._decimal).html)

    def column(self, cells: Iterable[object], *, is_rounded: bool = False) -> dict[int, Markup]:
        """The digits of the steps among them. Those of one unit have one number of decimals."""
        by_unit: dict[str, list[Step]] = {}
        for step in cells:
            if isinstance(step, Step):
                by_unit.setdefault(step.symbol.unit, []).append(step)
        return {
            step.number: Markup(number_box(text, self._decimal).html)
            for steps in by_unit.values()
            for step, text in zip(
                steps, _rounded(steps) if is_rounded else self._digits.column(steps), strict=True
            )
        }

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
        rule = step.branch.rule
        if rule.kind is Kind.EQUATION and not (isinstance(term, Number) or rule.is_solution):
            if with_formula or isinstance(term, Slot) or not formula.operands:
                sides.append(partial(self._symbols(formula).row, term))
            if formula.operands and not isinstance(term, Slot):
                sides.append(partial(self._values(formula).row, term))
        result = self._amount(self._digits[step.number], step.symbol.unit)
        marked = replace(result, html=f'<b class="result">{result.html}</b>')
        return display(self._own_symbol(step), sides, marked)

    def reasons(self, step: Step) -> list[Markup]:
        """Why this formula of the standard applies, and no other."""
        assert step.branch
        return [*map(self.prose, step.branch.reasons), *map(self._comparison, telling_tests(step))]

    def prose(self, text: str) -> Markup:
        """Our own sentences, with symbols and powers of ten set as they are in formulae."""
        html = escape_html(self.words(text), quote=False)
        html = re.sub(
            r"(?<![\w.])([A-Za-z])_(\w{1,2})\b",
            r'<span class="maths"><i>\1</i><sub>\2</sub></span>',
            html,
        )
        html = re.sub(
            r"(?<![\w.])T([1-4])\b", r'<span class="maths"><i>T</i><sub>\1</sub></span>', html
        )
        return Markup(
            re.sub(r"\b\d(?:[.,]\d+)?e[-+]\d+\b", lambda n: number_box(n[0], ".").html, html)
        )

    def _own_symbol(self, step: Step) -> Box:
        return symbol_box(self.written(step))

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
        maths = f" {escape_html(test.comparison.sign)} ".join(sides)
        html = f'<span class="maths">{maths}</span>'
        says = self.prose(test.comparison.says)
        return Markup(f"{says} ({html})" if says else html)
