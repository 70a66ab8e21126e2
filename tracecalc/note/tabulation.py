"""A calculation that is repeated for many times, hours or sizes, as tables."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from tracecalc.engine.indices import Index, Member
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations import CATALOGUE
from tracecalc.equations.indices import ACROSS, DOWN
from tracecalc.studies.alternatives import Alternatives

_MOST_COLUMNS = 11
_NARROW_ROWS = 12  # a table of one or two columns is folded to about this many rows


@dataclass(frozen=True)
class Tabulation:
    row_index: Index
    compared: Index | None  # of the alternatives, whose columns all name their member
    aside: str  # what else the whole table is for
    columns: Sequence[Step]  # one from each, to head it
    rows: Sequence[tuple[Member, Sequence[Step | None]]]

    @property
    def folds(self) -> list[Sequence[tuple[Member, Sequence[Step | None]]]]:
        """The rows in blocks that stand side by side."""
        blocks = min(-(-len(self.rows) // _NARROW_ROWS), 10 // (len(self.columns) + 1))
        size = -(-len(self.rows) // max(blocks, 1))
        return [self.rows[start : start + size] for start in range(0, len(self.rows), size)]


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

    def tables(self, steps: Sequence[Step]) -> Iterator[Tabulation]:
        tables: dict[object, dict[object, dict[Member, Step]]] = {}
        for step in steps:
            row = self.row_of(step)
            assert row
            across = self._across(step)
            # The first letter of its tags tells one series of times from another.
            series = row.tag[0] if row.index.measure else ""
            alone = step.symbol.name if any(m.index is self._compared for m in across) else ""
            columns = tables.setdefault((row.index, series, self._asides(step), alone), {})
            columns.setdefault((step.symbol.name, across), {})[row] = step

        depths = self._depths(steps)

        def rank(column: dict[Member, Step]) -> tuple[int, ...]:
            step = next(iter(column.values()))
            return depths[step.symbol.name], *(self._order[m] for m in self._across(step))

        for columns in tables.values():
            cells = sorted(columns.values(), key=rank)
            parts = -(-len(cells) // _MOST_COLUMNS)
            size = -(-len(cells) // parts)
            for start in range(0, len(cells), size):
                yield self._table(cells[start : start + size])

    def _across(self, step: Step) -> tuple[Member, ...]:
        return tuple(m for m in step.members if m.index in ACROSS and m is not self.row_of(step))

    def _asides(self, step: Step) -> tuple[Member, ...]:
        others = (m for m in step.members if m.index not in ACROSS and m is not self.row_of(step))
        return tuple(member for member in others if self._trace.tags((member,)))

    def _depths(self, steps: Sequence[Step]) -> dict[str, int]:
        """How many steps of its own row lead up to each quantity."""
        of_step: dict[int, int] = {}
        rows = {step.number: self.row_of(step) for step in steps}
        depths: dict[str, int] = {}
        for step in steps:
            row, name = rows[step.number], step.symbol.name
            is_measure = row and name == row.index.measure
            operands = step.branch.formula.operands if step.branch and not is_measure else ()
            own = [of_step.get(n, 0) + 1 for n in operands if rows.get(n) is row]
            of_step[step.number] = max(own, default=0)
            depths[name] = max(depths.get(name, 0), of_step[step.number])
        return depths

    def _table(self, columns: Sequence[dict[Member, Step]]) -> Tabulation:
        members = sorted(set(itertools.chain(*columns)), key=self._order.__getitem__)
        if measure := CATALOGUE.symbols.get(members[0].index.measure):
            found = {m: step for m in members if (step := self._trace.find(measure, m.binding()))}
            if any(step.supplied and step.symbol is measure for step in found.values()):
                members.sort(key=lambda m: found[m].value if m in found else 0)
        heads = [next(iter(column.values())) for column in columns]
        rows = [(member, [column.get(member) for column in columns]) for member in members]
        aside = ", ".join(member.label for member in self._asides(heads[0]))
        return Tabulation(members[0].index, self._compared, aside, heads, rows)
