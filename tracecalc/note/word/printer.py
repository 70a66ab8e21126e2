"""Prints equations as lines of LaTeX. Symbols and amounts in prose and tables stay as text."""

from collections.abc import Sequence
from dataclasses import replace

from markupsafe import Markup

from tracecalc.engine.terms import Number, Operation, Term
from tracecalc.engine.trace import Step
from tracecalc.engine.units import MONEY
from tracecalc.note.maths.boxes import INDENT
from tracecalc.note.maths.latex import number_latex, sides, symbol_latex, unit_latex
from tracecalc.note.printer import Printer
from tracecalc.note.word.lines import broken, width

CURRENCY = "¤"  # stands for the currency's name, which is the user's text and must not meet TeX
# In em. LibreOffice sets every equation in 12 pt, whatever its style, and never breaks one.
_COLUMN = 37.5
_LONGEST_LIST = 8


class LatexPrinter(Printer):
    def equation(self, step: Step, *, with_formula: bool = True) -> Markup:
        written = self._sides(step)
        return self._lines(step, [*(written if with_formula else written[-1:]), self._result(step)])

    def _latex(self, number: int) -> str:
        return symbol_latex(self.written(self.trace.steps[number]))

    def _sides(self, step: Step) -> list[str]:
        return [
            writer.write(term if writer.is_substitution else _shortened(term))
            for writer, term in sides(step, self._latex, self._digits, self._decimal)
        ]

    def _result(self, step: Step) -> str:
        number, unit = number_latex(self._digits[step.number], self._decimal), step.symbol.unit
        if unit.startswith(MONEY):
            unit = CURRENCY + unit.removeprefix(MONEY)
        # As an exponent, the power would part the letters of mm².
        written = unit_latex(unit).replace("^{2}", r"\text{²}").replace("^{3}", r"\text{³}")
        return rf"{number} \; {written}" if unit else number

    def _lines(self, step: Step, written: Sequence[str]) -> Markup:
        """All on one line if they fit; otherwise each side starts a line, but for the result."""
        symbol = self._latex(step.number)
        lead = width(symbol)
        lines = [(0.0, " = ".join((symbol, *written)))]
        if width(lines[0][1]) > _COLUMN:
            lines = []
            for place, side in enumerate(written):
                if place == 2 and lines[-1][0] + width(f"{lines[-1][1]} = {side}") <= _COLUMN:
                    lines[-1] = lines[-1][0], f"{lines[-1][1]} = {side}"
                    continue
                first, *others = broken(side, _COLUMN - lead - width("="))
                lines.append((lead, f"= {first}") if place else (0, f"{symbol} = {first}"))
                lines += [(lead + INDENT, line) for line in others]
        line = Markup('<div class="latex" data-indent="{:.2f}">{}</div>')
        return Markup("").join(line.format(*each) for each in lines)


def _shortened(term: Term) -> Term:
    """A long sum shows its first terms and its last, as in the HTML."""
    if not isinstance(term, Operation):
        return term
    parts = term.arguments
    if len(parts) > _LONGEST_LIST:
        parts = (*parts[:2], Number("…"), parts[-1])
    return replace(term, arguments=tuple(map(_shortened, parts)))
