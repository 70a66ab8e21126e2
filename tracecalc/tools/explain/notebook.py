"""One step of a calculation, for display in Jupyter or a console."""

import re
from collections.abc import Iterator

from tracecalc.engine.terms import Operation, Term
from tracecalc.engine.trace import Step
from tracecalc.note.maths.latex import LatexWriter, number_latex, sides, symbol_latex, unit_latex
from tracecalc.note.printed_symbols import symbol_of
from tracecalc.studies.outcome import Outcome
from tracecalc.tools.explain.dependencies import stated
from tracecalc.tools.explain.particular import worked
from tracecalc.tools.explain.plain import cited, in_currency

_TERMS_IN_A_LINE = 4


class StepView:
    """A step as symbol = formula = substitution = result, with the digits of the note."""

    def __init__(self, outcome: Outcome, step: Step) -> None:
        self._outcome = outcome
        self._step = step
        self._decimal = outcome.case.title_block.decimal_sign

    def __str__(self) -> str:
        return "\n".join(worked(self._outcome, self._step))

    def __repr__(self) -> str:
        return f"<tracecalc step: {stated(self._outcome, self._step)}>"

    def _repr_latex_(self) -> str:
        step = self._step
        # An input's source is the user's text, and is left out so that it cannot be read as LaTeX.
        source = cited(step.citation) if step.citation else "stated in the case"
        caption = re.sub(r"[\\{}$%#&_^~]", " ", f"{step.symbol.meaning}: {source}")
        equation = self._symbol(step.number) + r" \\ ".join(self._rows())
        rows = [equation, rf"& \quad \text{{{caption}}}"]
        return r"$$\begin{aligned} " + r" \\ ".join(rows) + r" \end{aligned}$$"

    def _rows(self) -> Iterator[str]:
        digits = self._outcome.digits
        for writer, term in sides(self._step, self._symbol, digits, self._decimal):
            yield from _broken(writer, term)
        result = number_latex(digits[self._step.number], self._decimal)
        unit = unit_latex(in_currency(self._step.symbol.unit, self._outcome.case.currency))
        yield rf"&= {result} \; {unit}" if unit else f"&= {result}"

    def _symbol(self, number: int) -> str:
        step = self._outcome.trace.steps[number]
        return symbol_latex(symbol_of(self._outcome.trace, step))


def _broken(writer: LatexWriter, term: Term) -> Iterator[str]:
    """A long sum goes on several rows."""
    terms = term.arguments if isinstance(term, Operation) and term.name == "add" else (term,)
    written = [writer.write(terms[0]), *map(writer.signed, terms[1:])]
    for start in range(0, len(written), _TERMS_IN_A_LINE):
        lead = r"& \quad " if start else "&= "
        yield lead + " ".join(written[start : start + _TERMS_IN_A_LINE])
