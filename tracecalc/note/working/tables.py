"""The tables of the working, each of which stands for steps that repeat a worked one."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from tracecalc.engine.indices import Index, Member
from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.writers.digits import Digits
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations import CATALOGUE
from tracecalc.equations.indices import ACROSS, DOWN, LINKED, RIVAL
from tracecalc.note.printed_symbols import named_members, printed_symbol
from tracecalc.studies.alternatives import Alternatives

_MOST_COLUMNS = 11
_PAGE_WIDTH = 122  # in digits
_NARROW_ROWS = 4  # a narrow table is folded down to about this many rows

Item = TypeVar("Item")


def folded(items: Sequence[Item], blocks: int) -> list[Sequence[Item]]:
    """In up to so many blocks, which stand side by side."""
    size = -(-len(items) // max(blocks, 1))
    return [items[start : start + size] for start in range(0, len(items), size)]


@dataclass(frozen=True, eq=False)
class CitedValues:
    """What is read from a table, or taken without calculation."""

    steps: Sequence[Step]


@dataclass(frozen=True, eq=False)
class Solved:
    """What a numerical solution gives."""

    steps: Sequence[Step]


@dataclass(frozen=True, eq=False)
class LikeSteps:
    """One formula with other operands: a row for each step, the worked one first."""

    steps: Sequence[Step]


@dataclass(frozen=True, eq=False)
class Reworked:
    """Values that earlier steps give for another state, cable or size."""

    subject: str
    steps: Sequence[Step]
    is_rerun: bool = False  # of the very same members, but for the state
    is_borrowed: bool = False


@dataclass(frozen=True)
class Column:
    printed: str  # its symbol
    cells: Sequence[Step | None]

    @property
    def steps(self) -> list[Step]:
        return [cell for cell in self.cells if cell]


@dataclass(frozen=True, eq=False)
class Series:
    """A calculation that is repeated for many times, hours or sizes."""

    row_index: Index
    aside: str  # what else the whole table is for
    rows: Sequence[Member]
    columns: Sequence[Column]

    @property
    def steps(self) -> list[Step]:
        return [step for column in self.columns for step in column.steps]

    @property
    def caption(self) -> str:
        """It names the last column, to which the others lead."""
        subject = capitalised(self.columns[-1].steps[0].symbol.meaning)
        is_one = len({column.steps[0].symbol for column in self.columns}) == 1
        more = "" if is_one else ", and the values that go with it"
        return (
            f"{subject}{more}, for each {self.row_index.name}{f'; {self.aside}' * bool(self.aside)}"
        )

    @property
    def label_width(self) -> int:
        return 1 + min(max(len(self.row_index.name), *(len(row.label) for row in self.rows)), 40)

    def folds(self, digits: Digits) -> list[Sequence[int]]:
        """The places of its rows, in as many blocks as fit across the page."""
        widest = (
            max(len(digits[s.number]) + 3 * ("e" in digits[s.number]) for s in c.steps)
            for c in self.columns
        )
        width = self.label_width + 3 + sum(max(each, len("step 100")) + 2 for each in widest)
        blocks = min(-(-len(self.rows) // _NARROW_ROWS), _PAGE_WIDTH // width)
        return folded(range(len(self.rows)), blocks)


Table = CitedValues | Solved | LikeSteps | Reworked | Series
_Cells = dict[str, Step]  # by the mark of their row


def _full_and_sparse(columns: Sequence[_Cells]) -> list[Sequence[_Cells]]:
    """Many rows that lack half the columns make a table of their own, which can be folded."""
    rows = {mark for column in columns for mark in column}
    rare = [column for column in columns if 2 * len(column) < len(rows)]
    sparse = rows.difference(*rare)
    if len(sparse) < 3 * _NARROW_ROWS or 3 * len(rare) < len(columns):
        return [columns]
    parts = (
        [
            {m: step for m, step in column.items() if (m in sparse) is is_sparse}
            for column in columns
        ]
        for is_sparse in (False, True)
    )
    return [[column for column in part if column] for part in parts]


class Tabulator:
    def __init__(
        self, trace: Trace, order: Mapping[Member, int], among: Alternatives | None
    ) -> None:
        self._trace, self._order, self._among = trace, order, among
        self._compared = among.index if among else None

    def row_of(self, step: Step) -> Member | None:
        members, among = {member.index: member for member in step.members}, self._among
        indices = (*DOWN, among.index) if among and among.compares(step) else DOWN
        row = next((members[index] for index in indices if index in members), None)
        return None if among and row is among.pattern else row

    def tables(self, steps: Sequence[Step]) -> Iterator[Series]:
        tables: dict[object, dict[object, _Cells]] = {}
        for step in steps:
            row, across = self._row(step), self._across(step)
            is_matrix = row.index is not RIVAL and any(
                m.index in (self._compared, LINKED) for m in across
            )
            alone = step.symbol if is_matrix else None
            columns = tables.setdefault((row.index, self._asides(step), alone), {})
            columns.setdefault((step.symbol.name, across), {})[row.mark] = step

        depths = self._depths(steps)

        def rank(column: _Cells) -> tuple[int, ...]:
            step = next(iter(column.values()))
            return depths[step.symbol.name], *(self._order[m] for m in self._across(step))

        for columns in tables.values():
            ranked = sorted(columns.values(), key=rank)
            for part in folded(ranked, -(-len(ranked) // _MOST_COLUMNS)):
                yield from map(self._table, _full_and_sparse(part))

    def _row(self, step: Step) -> Member:
        row = self.row_of(step)
        assert row
        return row

    def _across(self, step: Step) -> tuple[Member, ...]:
        return tuple(m for m in step.members if m.index in ACROSS and m is not self.row_of(step))

    def _asides(self, step: Step) -> tuple[Member, ...]:
        named = named_members(self._trace, step)
        return tuple(m for m in named if m.index not in ACROSS and m is not self.row_of(step))

    def _depths(self, steps: Sequence[Step]) -> dict[str, int]:
        """How many steps of its own row lead up to each quantity."""
        of_step: dict[int, int] = {}
        rows = {step.number: self.row_of(step) for step in steps}
        depths: dict[str, int] = {}
        for step in steps:
            row, name = rows[step.number], step.symbol.name
            operands = () if row and name == row.index.measure else step.operands
            own = [of_step.get(n, 0) + 1 for n in operands if rows.get(n) is row]
            of_step[step.number] = max(own, default=0)
            depths[name] = max(depths.get(name, 0), of_step[step.number])
        return depths

    def _table(self, columns: Sequence[_Cells]) -> Series:
        steps = list(itertools.chain(*(column.values() for column in columns)))
        rows = sorted({row.mark: row for row in map(self._row, steps)}.values(), key=self._place)
        aside = ", ".join(member.label for member in self._asides(steps[0]))
        headed = [
            Column(self._head(next(iter(column.values()))), [column.get(row.mark) for row in rows])
            for column in columns
        ]
        return Series(rows[0].index, aside, rows, headed)

    def _place(self, row: Member) -> tuple[float, int]:
        measure = CATALOGUE.symbols.get(row.index.measure)
        found = self._trace.find(measure, row.binding()) if measure else None
        return found.value if found else 0, self._order[row]

    def _head(self, step: Step) -> str:
        """Where the columns are alternatives, each names its own."""
        named, row = named_members(self._trace, step), self._row(step)
        others = (m for m in step.members if m in named or m.index is self._compared)
        return printed_symbol(step.symbol, (member for member in others if member is not row))
