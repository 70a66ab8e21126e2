"""Sets a term as a row of boxes."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tracecalc.engine.terms import Number, Operation, Slot, Term
from tracecalc.note.maths.atoms import number_box
from tracecalc.note.maths.boxes import (
    ASCENT,
    AXIS,
    DESCENT,
    INDENT,
    SCRIPT,
    Box,
    Row,
    deeper,
    joined,
    stacked,
    text_width,
)

_LONGEST_LIST = 8  # in a formula, longer sums show their first terms and their last
_ELLIPSIS = Number("…")
_RULE = 0.06  # the thickness of a fraction bar, and the space on each side of it
_GAP = 0.08
_PARENTHESIS = 0.88  # the height of the character, which is stretched to fit
# Of a plain fraction and the brackets round it. An element with its own style slows a PDF.
_IN_STYLESHEET = {
    "vertical-align:-0.81em",
    "padding:0.66em 0 0.81em;transform:scale(1.2,2.86) translateY(0.00em)",
}


@dataclass(frozen=True)
class Operand:
    box: Box
    is_compound: bool = False  # needs brackets under an exponent, as 2×10⁻³ and cos β do
    is_negative: bool = False


def operator(sign: str, cost: int | None) -> Box:
    # Spaces, not padding: the time that a PDF takes goes with the number of elements.
    return Box(f"\u00a0{sign}\u00a0", 1.07, break_cost=cost)


@dataclass(frozen=True)
class Typesetter:
    operands: Sequence[Operand]
    decimal: str
    is_substitution: bool
    in_exponent: bool = False

    def row(self, term: Term, limit: float) -> Row:
        match term:
            case Number("…"):
                return [Box("…", 1.0)]
            case Number("v"):
                return [Box("<i>v</i>", 0.45)]
            case Number(digits):
                return [number_box(digits, self.decimal, is_constant=True)]
            case Slot(position):
                return [self.operands[position].box]
            case Operation("add", terms):
                return self._sum(self._shortened(terms), limit)
            case Operation("neg", (part,)):
                return [Box("−", 0.57), *self._factor(part, limit - 0.6)]
            case Operation("mul", factors):
                return self._product(self._shortened(factors), limit)
            case Operation("div", (top, bottom)):
                return self._fraction(top, bottom, limit)
            case Operation("pow", (base, exponent)):
                return self._power(base, exponent, limit)
            case Operation("sqrt" | "cbrt" as name, (part,)):
                return [_root(stacked(self.row(part, limit - 1.2), limit - 1.2), name == "cbrt")]
            case Operation("number", (part, _)):
                return self.row(part, limit)
            case Operation("abs", (part,)):
                return _fenced(self.row(part, limit - 1), "bar")
            case Operation("series", (body, Number(count))):
                return [_sigma(count), *self._bracketed(body, limit - 2)]
            case Operation(name, arguments):
                return self._call(name, self._shortened(arguments), limit)
        raise TypeError(f"{term} has not been bound to operands")

    def _shortened(self, terms: Sequence[Term]) -> Sequence[Term]:
        if self.is_substitution or len(terms) <= _LONGEST_LIST:
            return terms
        return (*terms[:2], _ELLIPSIS, terms[-1])

    def _bracketed(self, term: Term, limit: float) -> Row:
        return _fenced(self.row(term, limit - 1))

    def _factor(self, term: Term, limit: float) -> Row:
        """The term as something that is added, subtracted or multiplied."""
        term = _without_unit(term)
        is_signed = isinstance(term, Slot) and self.operands[term.position].is_negative
        if is_signed or _is(term, "add", "neg"):
            return self._bracketed(term, limit)
        return self.row(term, limit)

    def _sum(self, terms: Sequence[Term], limit: float) -> Row:
        row = self.row(terms[0], limit)
        for term in terms[1:]:
            if isinstance(term, Operation) and term.name == "neg":
                row += [operator("−", 0), *self._factor(term.arguments[0], limit)]
            else:
                row += [operator("+", 0), *self._factor(term, limit)]
        return row

    def _product(self, factors: Sequence[Term], limit: float) -> Row:
        row = self._factor(factors[0], limit)
        for before, factor in itertools.pairwise(factors):
            needs_sign = (
                self.is_substitution
                or _starts_with_digit(factor)
                or (_is(factor, "div") and (_is(before, "div") or isinstance(before, Number)))
            )
            row.append(operator("×", 1) if needs_sign else Box("\u00a0", 0.25))
            row += self._factor(factor, limit)
        return row

    def _fraction(self, top: Term, bottom: Term, limit: float) -> Row:
        if self.in_exponent:
            return [*self._factor(top, limit), Box("/", 0.3), *self._tight(bottom, limit)]
        room = limit - INDENT - 1.7  # a fraction may start a continuation line, after its operator
        over, under = (stacked(self.row(part, room), room) for part in (top, bottom))
        drop = under.above + _GAP + _RULE / 2 - AXIS
        html = (
            f'<span class="frac"{_style(f"vertical-align:{-drop:.2f}em")}>'
            f'<span class="num">{over.html}</span><span class="den">{under.html}</span></span>'
        )
        above = AXIS + _RULE / 2 + _GAP + over.above + over.below
        return [Box(html, max(over.width, under.width) + 0.5, above, drop + under.below)]

    def _tight(self, term: Term, limit: float) -> Row:
        """The term as one unit, to be raised to a power or divided by."""
        if isinstance(term, Slot):
            operand = self.operands[term.position]
            is_atom = not (operand.is_compound or operand.is_negative)
        else:
            is_atom = isinstance(term, Number) and "e" not in term.digits
        return self.row(term, limit) if is_atom else self._bracketed(term, limit)

    def _power(self, base: Term, exponent: Term, limit: float) -> Row:
        raised = joined(replace(self, in_exponent=True).row(exponent, math.inf))
        width = SCRIPT * raised.width
        row = self._tight(_without_unit(base), limit - width)
        top = row[-1].above
        lift = f' style="vertical-align:{(top - 0.65) / SCRIPT:.2f}em"' if top > ASCENT else ""
        return [*row, Box(f"<sup{lift}>{raised.html}</sup>", width)]

    def _call(self, name: str, arguments: Sequence[Term], limit: float) -> Row:
        room = limit - text_width(name) - 1.2
        inside = self.row(arguments[0], room)
        for argument in arguments[1:]:
            separator = "," if self.decimal == "." else ";"
            inside += [Box(separator, 0.28), Box(" ", 0.3, break_cost=0), *self.row(argument, room)]
        printed = "E<sub>1</sub>" if name == "E1" else name
        return [Box(f'<span class="fn">{printed}</span>', text_width(name) + 0.1), *_fenced(inside)]


def _style(rules: str) -> str:
    return "" if rules in _IN_STYLESHEET else f' style="{rules}"'


def _is(term: Term, *names: str) -> bool:
    return isinstance(term, Operation) and term.name in names


def _without_unit(term: Term) -> Term:
    return term.arguments[0] if isinstance(term, Operation) and term.name == "number" else term


def _starts_with_digit(term: Term) -> bool:
    if isinstance(term, Operation) and term.name == "pow":
        return _starts_with_digit(term.arguments[0])
    return isinstance(term, Number) and term.digits not in ("pi", "v")


def _fenced(row: Row, shape: str = "") -> Row:
    """Brackets as tall as what they hold. Round and square ones alternate outwards."""
    level = max(box.brackets for box in row)
    shape = shape or ("square" if level % 2 else "round")
    above, below = max(box.above for box in row), max(box.below for box in row)
    if above <= ASCENT and shape != "bar":
        left, right = (Box(sign, 0.35) for sign in ("[]" if shape == "square" else "()"))
    elif shape == "round":
        stretch = (above + below - 0.2) / _PARENTHESIS
        shift = AXIS - (above - below) / 2  # to the middle of its box, about which it stretches
        size = (
            f"padding:{above - ASCENT:.2f}em 0 {below - DESCENT:.2f}em;"
            f"transform:scale(1.2,{stretch:.2f}) translateY({shift:.2f}em)"
        )
        left, right = (
            Box(f'<span class="round"{_style(size)}>{sign}</span>', 0.45, above, below)
            for sign in "()"
        )
    else:
        size = f"height:{above + below - 0.2:.2f}em;vertical-align:{0.1 - below:.2f}em"
        left, right = (
            Box(f'<span class="{shape} {side}" style="{size}"></span>', 0.5, above, below)
            for side in ("open", "close")
        )
    return [left, *deeper(row), replace(right, brackets=level + 1)]


def _sigma(count: str) -> Box:
    parts = f"<small>{count}</small><big>∑</big><small><i>v</i>=1</small>"
    return Box(f'<span class="series">{parts}</span>', 1.9, 1.45, 1.05)


def _root(body: Box, is_cube_root: bool) -> Box:
    height = round(100 * (body.above + body.below + _GAP))
    hook = height - min(0.45 * height, 70)
    sign = (
        f'<svg viewBox="0 0 70 {height}" preserveAspectRatio="none" aria-hidden="true">'
        f'<path d="M2 {hook + 8:.0f}L18 {hook:.0f}L38 {height - 16}L66 0H70V5L37 {height}'
        f'L12 {hook + 9:.0f}L4 {hook + 12:.0f}Z"/></svg>'
    )
    index = '<sup class="index">3</sup>' if is_cube_root else ""
    html = f'{index}<span class="root">{sign}{body.html}</span>'
    return Box(html, body.width + 1, body.above + _GAP + _RULE, body.below)
