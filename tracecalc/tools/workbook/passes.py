"""A loop unrolled on a sheet of its own: a column for each pass, so that nothing is circular."""

from functools import partial

from tracecalc.engine.evaluation import SMALLEST_STRIDE, least_progress
from tracecalc.engine.units import display_unit
from tracecalc.errors import OutputError
from tracecalc.tools.workbook.formulae import Formulae, Places
from tracecalc.tools.workbook.selection import Selection, Unrolled
from tracecalc.tools.workbook.sheets import Book, Cell, address, figures_format

_MOST_PASSES, _FEWEST_PASSES = 200, 15
_MOST_CELLS = 400_000
_FIRST = 2  # the column of the first pass


def relative_change(found: str, assumed: str) -> str:
    return f"({found}-{assumed})/MAX(ABS({found}),ABS({assumed}),1)"


class Passes:
    """The passes start from the values of the run, and shorten their stride as the run does."""

    def __init__(self, book: Book, name: str, loop: Unrolled, selection: Selection) -> None:
        affordable = _MOST_CELLS // (len(loop.moving) + 2 * len(loop.guessed))
        if affordable < _FEWEST_PASSES:
            raise OutputError(
                f"a loop of {len(loop.moving)} steps is too large to unroll in a workbook; write "
                "the note or the JSON instead"
            )
        # An edit may well make the loop slower to settle than it was in the run.
        self.count = min(3 * loop.passes // 2 + _FEWEST_PASSES, _MOST_PASSES, affordable)
        self.name, self._loop, self._selection = name, loop, selection
        self._sheet = book.sheet(name, (34, 12, *[13] * self.count))
        self._sheet.xlsx.fit_to_pages(0, 0)
        self._sheet.xlsx.repeat_columns(0, 1)
        passes = (f"Pass {number + 1}" for number in range(self.count))
        self._sheet.headings(("Name", "Unit", *passes), range(_FIRST, _FIRST + self.count), _FIRST)
        self._assumed = self._label("Assumed", loop.guessed)
        self._found = self._label("Found", loop.moving)
        self._change = self._label("Relative change", loop.guessed, has_unit=False)
        self._stride = self._sheet.append(["Share of the change taken", ""])

    def settled(self, number: int) -> str:
        """Where the last pass has the value that it assumes."""
        return address(self._assumed[number], _FIRST + self.count - 1, self.name)

    def write(self, formulae: Formulae, outside: Places) -> None:
        selection = self._selection
        formats = {n: figures_format(selection.values[n]) for n in self._loop.moving}
        for column in range(_FIRST, _FIRST + self.count):
            places = partial(self._place, outside, column)
            for number, row in self._found.items():
                formula = formulae.live(selection.chosen[number].formula, places, self.name)
                cell = Cell(selection.values[number], formula, number_format=formats[number])
                self._sheet.put(row, column, cell)
            for number, row in self._assumed.items():
                formula = self._next_guess(number, column - 1) if column > _FIRST else ""
                cell = Cell(selection.values[number], formula, number_format=formats[number])
                self._sheet.put(row, column, cell)
                change = relative_change(address(self._found[number], column), address(row, column))
                self._sheet.put(self._change[number], column, Cell(0, change, "number", "0.0E+00"))
            self._sheet.put(self._stride, column, Cell(1, self._next_stride(column)))

    def _label(self, title: str, numbers: tuple[int, ...], has_unit: bool = True) -> dict[int, int]:
        graph = self._selection.graph
        self._sheet.group(title)
        units = (display_unit(graph.nodes[n].symbol.unit) if has_unit else "" for n in numbers)
        return {
            number: self._sheet.append([graph.name(number), unit])
            for number, unit in zip(numbers, units, strict=True)
        }

    def _place(self, outside: Places, column: int, number: int) -> str:
        row = self._assumed.get(number, self._found.get(number))
        return outside(number) if row is None else address(row, column, self.name)

    def _next_guess(self, number: int, column: int) -> str:
        rows = self._assumed[number], self._found[number], self._stride
        assumed, found, stride = (address(row, column) for row in rows)
        return f"{assumed}+{stride}*({found}-{assumed})"

    def _next_stride(self, column: int) -> str:
        if column == _FIRST:
            return ""
        top, bottom = min(self._change.values()), max(self._change.values())
        before, now = (f"{address(top, c)}:{address(bottom, c)}" for c in (column - 1, column))
        stride = address(self._stride, column - 1)
        least = least_progress(column - _FIRST + 1)
        overshoots = f"SUMPRODUCT({before},{now})<{least}*SUMSQ({before})"
        return f"IF({overshoots},MAX({stride}/2,{SMALLEST_STRIDE}),{stride})"
