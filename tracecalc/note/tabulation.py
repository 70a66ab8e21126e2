"""A calculation that is repeated for many times, hours or sizes, as tables."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from tracecalc.case.economics import DESCRIBED
from tracecalc.engine.indices import Index, Member
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations.indices import (
    HOUR,
    INTERVAL,
    POINT,
    READING,
    RIVAL,
    SECTION,
    SIZE,
    SPAN,
    TIME,
)
from tracecalc.equations.symbols.dynamics import time
from tracecalc.equations.topics import FINANCE

# A step is tabulated down the first of these that it varies over.
ROW_INDICES = (READING, HOUR, INTERVAL, TIME, POINT, RIVAL, SECTION)
_ACROSS = (SPAN, SIZE)
_MOST_COLUMNS = 11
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


def is_about_sizes(step: Step) -> bool:
    """Whether the step is shown for every size, and not only for the one that is detailed."""
    return step.supplied is not None or step.symbol.topic >= FINANCE


def row_of(step: Step) -> Member | None:
    members = {member.index: member for member in step.members}
    indices = (*ROW_INDICES, SIZE) if is_about_sizes(step) else ROW_INDICES
    row = next((members[index] for index in indices if index in members), None)
    return None if row and row.tag == DESCRIBED else row


def tabulate(
    trace: Trace, steps: Sequence[Step], order: Mapping[Member, int]
) -> Iterator[Tabulation]:
    tables: dict[object, dict[object, dict[Member, Step]]] = {}
    for step in steps:
        row = row_of(step)
        assert row
        across = tuple(m for m in step.members if m is not row and m.index in _ACROSS)
        # The first letter of its tags tells one series of times from another.
        series = row.tag[0] if row.index is TIME else ""
        of_sizes = step.symbol.name if any(member.index is SIZE for member in across) else ""
        columns = tables.setdefault((row.index, series, _asides(trace, step), of_sizes), {})
        columns.setdefault((step.symbol.name, across), {})[row] = step

    depths = _depths(steps)
    for columns in tables.values():
        cells = sorted(columns.values(), key=lambda column: _rank(column, depths, order))
        parts = -(-len(cells) // _MOST_COLUMNS)
        size = -(-len(cells) // parts)
        for start in range(0, len(cells), size):
            yield _table(trace, cells[start : start + size], order)


def _asides(trace: Trace, step: Step) -> tuple[Member, ...]:
    others = (m for m in step.members if m is not row_of(step) and m.index not in _ACROSS)
    return tuple(member for member in others if trace.tags((member,)))


def _depths(steps: Sequence[Step]) -> dict[str, int]:
    """How many steps of its own row lead up to each quantity."""
    of_step: dict[int, int] = {}
    rows = {step.number: row_of(step) for step in steps}
    depths: dict[str, int] = {}
    for step in steps:
        operands = step.branch.formula.operands if step.branch else ()
        own = [of_step.get(n, 0) + 1 for n in operands if rows.get(n) is rows[step.number]]
        of_step[step.number] = depth = max(own, default=0) if step.symbol is not time else 0
        depths[step.symbol.name] = max(depths.get(step.symbol.name, 0), depth)
    return depths


def _rank(
    column: dict[Member, Step], depths: dict[str, int], order: Mapping[Member, int]
) -> tuple[int, ...]:
    row, step = next(iter(column.items()))
    across = (order[m] for m in step.members if m is not row and m.index in _ACROSS)
    return depths[step.symbol.name], *across


def _table(
    trace: Trace, columns: Sequence[dict[Member, Step]], order: Mapping[Member, int]
) -> Tabulation:
    def position(member: Member) -> tuple[float, int]:
        moment = trace.find(time, member.binding()) if member.tag[0] in "et" else None
        return moment.value if moment and member.index is TIME else 0, order[member]

    members = sorted(set(itertools.chain(*columns)), key=position)
    heads = [next(iter(column.values())) for column in columns]
    rows = [(member, [column.get(member) for column in columns]) for member in members]
    aside = ", ".join(member.label for member in _asides(trace, heads[0]))
    return Tabulation(members[0].index, aside, heads, rows)
