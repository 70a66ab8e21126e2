"""Finds where a second table starts, whose rows must not be read by the first one's headings."""

from collections.abc import Sequence

from tracecalc.case.fields import Amount
from tracecalc.case.key_names import KeyNames
from tracecalc.case.tables import Column, Row, Sheet
from tracecalc.case.tables.headings import bare_unit, split_heading
from tracecalc.case.tables.kinds import digits_of, is_unit, is_value
from tracecalc.schedules.columns import Columns, has_numbers, is_heading, is_input


def find_second_heading(sheet: Sheet, columns: Columns, names: KeyNames) -> Row | None:
    """The first row that heads the columns anew, if only one of them, or only with its unit."""
    amounts = [each for each, key in columns.keys.items() if isinstance(key.field, Amount)]
    others = [each for each in columns.unused if has_numbers(each, sheet)]

    def heads_anew(row: Row) -> bool:
        if any(digits_of(row.cells[each.index]) for each in amounts):
            return False
        over_amounts = _words(row, amounts)
        repeats_one = any(row.cells[each.index] == each.heading != "" for each in sheet.columns)
        return (
            is_heading(row.cells, names)
            or any(repeats_one or is_unit(bare_unit(word)) for word in over_amounts)
            or any(
                is_input(split_heading(word)[0], names)
                for word in (*over_amounts, *_words(row, others))
            )
        )

    # A heading may be written as a comment, but then it has a cell for each column.
    full = (row for row in sheet.comments if all(row.cells) and is_heading(row.cells, names))
    firsts = next(filter(heads_anew, sheet.rows), None), next(full, None)
    return min(filter(None, firsts), key=lambda row: row.number, default=None)


def _words(row: Row, columns: Sequence[Column]) -> list[str]:
    cells = (row.cells[each.index] for each in columns)
    return [cell for cell in cells if cell and not is_value(cell)]
