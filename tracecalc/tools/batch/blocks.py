"""Finds where a second table starts, whose rows must not be read by the first one's headings."""

from collections.abc import Iterable, Sequence

from tracecalc.case.fields import Amount
from tracecalc.case.key_names import KeyNames
from tracecalc.reading.tables import Column, Row, Sheet
from tracecalc.reading.tables.headings import bare_unit
from tracecalc.reading.tables.kinds import is_unit, is_value
from tracecalc.reading.words import folded
from tracecalc.tools.batch.columns import Columns, has_numbers
from tracecalc.tools.batch.heading_rows import is_entry, is_heading, is_input, is_label, is_unit_of


def find_second_heading(sheet: Sheet, columns: Columns, names: KeyNames) -> Row | None:
    """The first row that heads the columns anew, if only one of them, or only with its unit."""
    amounts = [each for each, key in columns.keys.items() if isinstance(key.field, Amount)]
    others = [each for each in columns.unused if has_numbers(each, sheet)]

    def heads_anew(row: Row) -> bool:
        if has_inputs(row, columns, amounts):
            return False
        if any(is_input(word, names) for word in _words(row, [*amounts, *others])):
            return True
        if has_inputs(row, columns, columns.keys):
            return False
        named = (*columns.labels, *columns.keys)
        repeats_one = any(row.cells[each.index] == each.heading for each in named)
        return (
            is_heading(row.cells, names)
            or (repeats_one and bool(_words(row, amounts)))
            or _changes_units(row, columns, amounts)
        )

    # A heading may be written as a comment, but then it has a cell for each column.
    full = (row for row in sheet.comments if all(row.cells) and is_heading(row.cells, names))
    firsts = next(filter(heads_anew, sheet.rows), None), next(full, None)
    return min(filter(None, firsts), key=lambda row: row.number, default=None)


def has_inputs(row: Row, columns: Columns, among: Iterable[Column]) -> bool:
    return any(is_entry(row.cells[each.index], columns.keys[each]) for each in among)


def _changes_units(row: Row, columns: Columns, amounts: Sequence[Column]) -> bool:
    """One stray `m` in a named circuit is a slip, unless the rows below could be in that unit."""
    units = {
        column: unit
        for column in amounts
        for unit in map(bare_unit, _words(row, [column]))
        if column.unit and is_unit(unit) and unit != column.unit
    }
    labels = (row.cells[each.index] for each in columns.labels)
    is_named = not columns.labels or any(
        c and not is_label(c) and folded(c) not in ("unit", "units") for c in labels
    )
    return len(set(units.values())) > is_named or any(
        is_unit_of(unit, columns.keys[column]) for column, unit in units.items()
    )


def _words(row: Row, columns: Sequence[Column]) -> list[str]:
    cells = (row.cells[each.index] for each in columns)
    return [cell for cell in cells if cell and not is_value(cell)]
