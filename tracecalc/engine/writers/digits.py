"""Chooses the digits with which each value is printed, so that every printed line is true.

A value has the same digits wherever it appears. It starts with four significant figures and
gains more until each line that uses it, redone from print, gives its printed result.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from tracecalc.engine.conditions import SIGNS
from tracecalc.engine.plan import Bound, Test
from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.units import MONEY

USUAL_FIGURES = 4
MOST_FIGURES = 15
_MOST_COMPARED = 30  # in a longer sum, all the operands gain a digit together
_TABLED_FIGURES = 6  # a row asks no more of its operands, or a long table would ask for all
_MILLION = 1e6  # money is printed in full beyond it
_TYPED_FIGURES = 6  # a supplied value keeps at least this many, without trailing zeros


def significant(value: float, figures: int) -> str:
    """Text that `float` reads, with a power of ten only for very small or large values."""
    if value == 0:
        return "0"
    mantissa, exponent_text = f"{value:.{figures - 1}e}".split("e")
    exponent = int(exponent_text)
    if -3 <= exponent < 6:
        return f"{value:.{max(figures - 1 - exponent, 0)}f}"
    return f"{mantissa}e{exponent}"


def without_trailing_zeros(text: str) -> str:
    mantissa, e, exponent = text.partition("e")
    return (mantissa.rstrip("0").removesuffix(".") if "." in mantissa else mantissa) + e + exponent


def last_digit(text: str) -> float:
    """The value of one unit in the last printed place."""
    return 10.0 ** int(Decimal(text).as_tuple().exponent)


def _decimals(text: str) -> int:
    return len(text.partition("e")[0].partition(".")[2])


def _with_decimals(value: float, like: str, places: int) -> str:
    """With the power of ten, if any, of the text that it is `like`."""
    _, e, exponent = like.partition("e")
    return f"{value / 10.0 ** int(exponent or 0):z.{places}f}{e}{exponent}"


def _is_stated(step: Step) -> bool:
    """Whether the value is typed or tabulated, and so has no digits beyond those it shows."""
    return step.symbol.whole or not (step.is_worked and step.operands)


@dataclass(frozen=True)
class Page:
    """What is printed of a trace."""

    lines: Sequence[Step]  # with their substitutions
    rows: Sequence[Step] = ()  # as values in tables
    in_columns: Sequence[Step] = ()  # where those of one symbol share their decimals
    originals: Mapping[int, int] = field(default_factory=dict)  # whose digits their copies have


class Digits:
    def __init__(self, trace: Trace, page: Page | None = None) -> None:
        """With no page, every line of the trace is made true."""
        page = page or Page([step for step in trace if step.branch])
        self._steps = trace.steps
        self._figures = {
            step.number: _TYPED_FIGURES if _is_stated(step) else USUAL_FIGURES for step in trace
        }
        self._text = {step.number: self._format(step) for step in trace}
        self._columns: dict[int, list[int]] = {}
        self._gather_columns(page.in_columns)
        wanted = [(step, MOST_FIGURES) for step in page.lines]
        wanted += [(step, _TABLED_FIGURES) for step in page.rows]
        # Results first: a result that gains a digit asks more of its operands.
        places = {number: place for place, number in enumerate(trace.steps)}
        wanted.sort(key=lambda each: -places[each[0].number])
        while sum(self._make_true(step, most) for step, most in wanted):
            pass
        self._text |= {copy: self._text[number] for copy, number in page.originals.items()}

    def __getitem__(self, number: int) -> str:
        return self._text[number]

    def sides(self, test: Test) -> tuple[str, str]:
        """Both sides of a comparison, with enough digits for it to read as true."""
        holds = SIGNS[test.comparison.sign]
        left, right = self._redo(test.left), self._redo(test.right)
        for figures in range(USUAL_FIGURES, MOST_FIGURES):
            texts = significant(left, figures), significant(right, figures)
            if holds(float(texts[0]), float(texts[1])):
                break
        return texts

    def is_true(self, step: Step) -> bool:
        assert step.branch
        text = self._text[step.number]
        allowed = 0.99 * last_digit(text) if step.value or step.symbol.scale else 0.0
        return abs(self._redo(step.branch.formula) - float(text)) <= allowed

    def column(self, steps: Sequence[Step]) -> list[str]:
        """Their digits, with zeros or further true digits added until they are even."""
        texts = [self._text[step.number] for step in steps]
        places = {
            is_power: max((_decimals(t) for t in texts if ("e" in t) is is_power), default=0)
            for is_power in (False, True)
        }
        return [
            _with_decimals(step.value, text, places["e" in text])
            for step, text in zip(steps, texts, strict=True)
        ]

    def _gather_columns(self, steps: Sequence[Step]) -> None:
        columns: dict[object, list[int]] = {}
        for step in dict.fromkeys(steps):
            if step.value and not _is_stated(step):
                column = columns.setdefault((step.symbol, "e" in self._text[step.number]), [])
                column.append(step.number)
                self._columns[step.number] = column
        for column in columns.values():
            self._even_out(column, max(_decimals(self._text[number]) for number in column))

    def _even_out(self, column: Sequence[int], places: int) -> None:
        for number in column:
            text = self._text[number]
            self._figures[number] += places - _decimals(text)
            self._text[number] = _with_decimals(self._steps[number].value, text, places)

    def _format(self, step: Step) -> str:
        figures, scale = self._figures[step.number], step.symbol.scale
        if _is_stated(step):
            return without_trailing_zeros(significant(step.value, figures))
        if step.symbol.unit == MONEY and _MILLION <= abs(step.value) < _MILLION**2:
            return f"{step.value:.{max(figures - len(str(abs(int(step.value)))), 0)}f}"
        if abs(step.value) < scale:
            return f"{step.value:z.{figures - 1 - math.floor(math.log10(scale))}f}"
        return significant(step.value, figures)

    def _redo(self, bound: Bound, exact: int | None = None) -> float:
        operands = [
            self._steps[number].value if number == exact else float(self._text[number])
            for number in bound.operands
        ]
        return math.inf if math.isnan(value := bound.expansion.value(operands)) else value

    def _make_true(self, step: Step, most: int) -> bool:
        """Add digits to the step's operands as needed, and say whether any were added."""
        assert step.branch
        added = False
        while not self.is_true(step) and self._sharpen_worst(step.branch.formula, most):
            added = True
        for test in step.branch.tests:
            holds = SIGNS[test.comparison.sign]
            while not holds(self._redo(test.left), self._redo(test.right)):
                if not self._sharpen(self._rounded(test.operands, most)):
                    break
                added = True
        return added

    def _sharpen_worst(self, formula: Bound, most: int) -> bool:
        rounded = self._rounded(formula.operands, most)
        redone = self._redo(formula)
        if 0 < len(rounded) <= _MOST_COMPARED and math.isfinite(redone):
            effects = {n: abs(self._redo(formula, exact=n) - redone) for n in rounded}
            # Where two tie for a minimum, neither moves it alone, so all gain a digit.
            if any(effects.values()):
                rounded = [max(effects, key=effects.__getitem__)]
        return self._sharpen(rounded)

    def _rounded(self, numbers: Sequence[int], most: int) -> list[int]:
        return [
            number
            for number in dict.fromkeys(numbers)
            if self._figures[number] < most
            and float(self._text[number]) != self._steps[number].value
        ]

    def _sharpen(self, numbers: Sequence[int]) -> bool:
        # A whole column gains a digit with any one of its values.
        for number in {self._columns.get(n, [n])[0]: n for n in numbers}.values():
            if number in self._columns:
                self._even_out(self._columns[number], _decimals(self._text[number]) + 1)
            else:
                self._figures[number] += 1
                self._text[number] = self._format(self._steps[number])
        return bool(numbers)
