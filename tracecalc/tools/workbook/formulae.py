"""Writes the formulae of a workbook, with a sheet for the parts that need cells of their own."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tracecalc.engine.analyses.reworking import Graph
from tracecalc.engine.formulae import Expansion
from tracecalc.engine.plan import Bound
from tracecalc.engine.terms import Term
from tracecalc.engine.writers.python_text import compile_term, python_text
from tracecalc.engine.writers.spreadsheet_text import FormulaWriter
from tracecalc.tools.workbook.sheets import Book, Cell, Sheet, address, figures_format

_PARTS = "Parts"
_LONGEST_SHOWN = 400

Places = Callable[[int], str]  # the full address of a node's cell


@dataclass(frozen=True)
class _Part:
    pattern: str
    term: Term
    function: Callable[..., float]


class _Pattern:
    """A formula for `str.format`, to be given the addresses of its operands and then its parts."""

    def __init__(self, bound: Bound) -> None:
        self.parts: list[_Part] = []
        self._count = len(bound.operands)
        fields = [_field(place) for place in range(self._count)]
        self.text = FormulaWriter(fields, self._set_aside).text(bound.expansion.term)

    def _set_aside(self, term: Term, pattern: str) -> str:
        self.parts.append(_Part(pattern, term, compile_term(term, self._count)))
        return _field(self._count + len(self.parts) - 1)


def _field(place: int) -> str:
    """As long as any address, so that the writer knows when a formula grows too long."""
    return f"{{{place:018}}}"


class Formulae:
    def __init__(self, book: Book, graph: Graph) -> None:
        self._book, self._graph = book, graph
        self._parts: Sheet | None = None
        self._patterns: dict[Expansion, _Pattern] = {}

    def live(self, bound: Bound, places: Places, sheet: str) -> str:
        """The formula for a cell of `sheet`."""
        if bound.expansion not in self._patterns:
            self._patterns[bound.expansion] = _Pattern(bound)
        pattern = self._patterns[bound.expansion]
        addresses = [places(number) for number in bound.operands]
        for part in pattern.parts:
            addresses.append(self._write_part(bound, part, part.pattern.format(*addresses)))
        return pattern.text.format(*addresses).replace(f"{sheet}!", "")

    def in_words(self, bound: Bound) -> str:
        return _shown(bound.expansion.term, self._names(bound))

    def _names(self, bound: Bound) -> list[str]:
        return [self._graph.name(number) for number in bound.operands]

    def _write_part(self, bound: Bound, part: _Part, formula: str) -> str:
        if self._parts is None:
            self._parts = self._book.sheet(_PARTS, (100, 16))
            self._parts.headings(("Part of a formula", "Value"), numbers=[1])
        value = part.function(*(self._graph.solved.values[number] for number in bound.operands))
        cell = Cell(value, formula.replace(f"{_PARTS}!", ""), number_format=figures_format(value))
        return address(self._parts.append([_shown(part.term, self._names(bound)), cell]), 1, _PARTS)


def _shown(term: Term, names: Sequence[str]) -> str:
    text = python_text(term, names).replace("**", "^")
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]} …"
