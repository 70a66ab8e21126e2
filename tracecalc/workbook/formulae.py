"""Writes the formulae of a workbook, with a sheet for the parts that need cells of their own."""

from collections.abc import Callable, Sequence

from tracecalc.engine.plan import Bound
from tracecalc.engine.python_text import compile_term, python_text
from tracecalc.engine.reworking import Graph
from tracecalc.engine.spreadsheet_text import FormulaWriter
from tracecalc.engine.terms import Term
from tracecalc.workbook.sheets import Book, Cell, Sheet, address, figures_format

_PARTS = "Parts"
_LONGEST_SHOWN = 400

Places = Callable[[int], str]  # the full address of a node's cell


class Formulae:
    def __init__(self, book: Book, graph: Graph) -> None:
        self._book, self._graph = book, graph
        self._parts: Sheet | None = None
        self._functions: dict[tuple[Term, int], Callable[..., float]] = {}

    def live(self, bound: Bound, places: Places, sheet: str) -> str:
        """The formula for a cell of `sheet`."""

        def set_aside(part: Term, formula: str) -> str:
            key = part, len(bound.operands)
            if key not in self._functions:
                self._functions[key] = compile_term(*key)
            value = self._functions[key](*(self._graph.solved.values[n] for n in bound.operands))
            cell = Cell(value, formula, number_format=figures_format(value))
            parts = self._parts_sheet()
            return address(parts.append([_shown(part, self._names(bound)), cell]), 1, _PARTS)

        writer = FormulaWriter([places(number) for number in bound.operands], set_aside)
        return writer.text(bound.expansion.term).replace(f"{sheet}!", "")

    def in_words(self, bound: Bound) -> str:
        return _shown(bound.expansion.term, self._names(bound))

    def _names(self, bound: Bound) -> list[str]:
        return [self._graph.name(number) for number in bound.operands]

    def _parts_sheet(self) -> Sheet:
        if self._parts is None:
            self._parts = self._book.sheet(_PARTS, (100, 16))
            self._parts.headings(("Part of a formula", "Value"))
        return self._parts


def _shown(term: Term, names: Sequence[str]) -> str:
    text = python_text(term, names).replace("**", "^")
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]} …"
