"""Chooses the digits with which each value is printed, so that every printed line is true.

A value has the same digits wherever it appears. It starts with four significant figures and
gains more until each line that uses it, redone from print, gives its printed result.
"""

import math
from collections.abc import Sequence
from decimal import Decimal

from tracecalc.engine.conditions import SIGNS
from tracecalc.engine.plan import Bound, Test
from tracecalc.engine.trace import Step, Trace

USUAL_FIGURES = 4
MOST_FIGURES = 15
_MOST_COMPARED = 30  # in a longer sum, all the operands gain a digit together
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


def _is_stated(step: Step) -> bool:
    """Whether the value is typed or tabulated, and so has no digits beyond those it shows."""
    return step.symbol.whole or not (step.is_worked and step.operands)


class Digits:
    def __init__(self, trace: Trace) -> None:
        self._steps = trace.steps
        self._figures = {
            step.number: _TYPED_FIGURES if _is_stated(step) else USUAL_FIGURES for step in trace
        }
        self._text = {step.number: self._format(step) for step in trace}
        # Results first: a result that gains a digit asks more of its operands.
        worked = [step for step in reversed(list(trace)) if step.branch]
        while sum(self._make_true(step) for step in worked):
            pass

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

    def _format(self, step: Step) -> str:
        figures, scale = self._figures[step.number], step.symbol.scale
        if _is_stated(step):
            return without_trailing_zeros(significant(step.value, figures))
        if abs(step.value) < scale:
            return f"{step.value:z.{figures - 1 - math.floor(math.log10(scale))}f}"
        return significant(step.value, figures)

    def _redo(self, bound: Bound, exact: int | None = None) -> float:
        operands = [
            self._steps[number].value if number == exact else float(self._text[number])
            for number in bound.operands
        ]
        return math.inf if math.isnan(value := bound.expansion.value(operands)) else value

    def _make_true(self, step: Step) -> bool:
        """Add digits to the step's operands as needed, and say whether any were added."""
        assert step.branch
        added = False
        formula = step.branch.formula
        while not self._is_true(step, formula) and self._sharpen_worst(formula):
            added = True
        for test in step.branch.tests:
            holds = SIGNS[test.comparison.sign]
            while not holds(self._redo(test.left), self._redo(test.right)):
                if not self._sharpen(self._rounded(test.operands)):
                    break
                added = True
        return added

    def _is_true(self, step: Step, formula: Bound) -> bool:
        text = self._text[step.number]
        allowed = 0.99 * last_digit(text) if step.value or step.symbol.scale else 0.0
        return abs(self._redo(formula) - float(text)) <= allowed

    def _sharpen_worst(self, formula: Bound) -> bool:
        rounded = self._rounded(formula.operands)
        redone = self._redo(formula)
        if 0 < len(rounded) <= _MOST_COMPARED and math.isfinite(redone):
            effects = {n: abs(self._redo(formula, exact=n) - redone) for n in rounded}
            # Where two tie for a minimum, neither moves it alone, so all gain a digit.
            if any(effects.values()):
                rounded = [max(effects, key=effects.__getitem__)]
        return self._sharpen(rounded)

    def _rounded(self, numbers: Sequence[int]) -> list[int]:
        return [
            number
            for number in dict.fromkeys(numbers)
            if self._figures[number] < MOST_FIGURES
            and float(self._text[number]) != self._steps[number].value
        ]

    def _sharpen(self, numbers: Sequence[int]) -> bool:
        for number in numbers:
            self._figures[number] += 1
            self._text[number] = self._format(self._steps[number])
        return bool(numbers)
