"""A calculation that is repeated for many times, hours or sizes, as tables."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tracecalc.engine.indices import Index, Member
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations.indices import HOUR, INTERVAL, READING, SPAN, TIME
from tracecalc.equations.symbols.dynamics import time

# A step is tabulated down the first of these that it varies over.
ROW_INDICES = (READING, HOUR, INTERVAL, TIME)
_MOST_COLUMNS = 8
_NARROW_ROWS = 12  # a table of one or two columns is folded to about this many rows


@dataclass(frozen=True)
class Tabulation:
    row_index: Index
    aside: str  # what else the whole table is for
    columns: Sequence[Step]  # one from each, to head it
    rows: Sequence[tuple[Member, Sequence[Step | None]]]

    @property
    def folds(self) -> list[Sequence[tuple[Member, Sequence[Step | None]]]]:
        """The rows in blocks that stand side by side."""
        blocks = min(-(-len(self.rows) // _NARROW_ROWS), 10 // (len(self.columns) + 1))
        size = -(-len(self.rows) // max(blocks, 1))
        return [self.rows[start : start + size] for start in range(0, len(self.rows), size)]


def row_of(step: Step) -> Member | None:
    members = {member.index: member for member in step.members}
    return next((members[index] for index in ROW_INDICES if index in members), None)


def tabulate(
    trace: Trace, steps: Iterable[Step], order: Mapping[Member, int]
) -> Iterator[Tabulation]:
    tables: dict[object, dict[object, dict[Member, Step]]] = {}
    for step in steps:
        row = row_of(step)
        assert row
        others = [m for m in step.members if m is not row and trace.focus.get(m.index) is not m]
        aside = tuple(member for member in others if member.index is not SPAN)
        # The first letter of a tag tells one series of times from another.
        columns = tables.setdefault((row.index, row.tag[0], aside), {})
        columns.setdefault((step.symbol.name, *others), {})[row] = step

    for columns in tables.values():
        cells = list(columns.values())
        parts = -(-len(cells) // _MOST_COLUMNS)
        size = -(-len(cells) // parts)
        for start in range(0, len(cells), size):
            yield _table(trace, cells[start : start + size], order)


def _table(
    trace: Trace, columns: Sequence[dict[Member, Step]], order: Mapping[Member, int]
) -> Tabulation:
    def position(member: Member) -> tuple[float, int]:
        moment = trace.find(time, member.binding()) if member.tag[0] in "et" else None
        return moment.value if moment and member.index is TIME else 0, order[member]

    members = sorted(set(itertools.chain(*columns)), key=position)
    heads = [next(iter(column.values())) for column in columns]
    aside = (
        m.label
        for m in heads[0].members
        if m.index not in (members[0].index, SPAN) and trace.tags((m,))
    )
    rows = [(member, [column.get(member) for column in columns]) for member in members]
    return Tabulation(members[0].index, ", ".join(aside), heads, rows)
