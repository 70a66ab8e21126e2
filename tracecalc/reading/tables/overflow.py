"""Finds rows that an unquoted delimiter, as in 1,250, has moved under the wrong headings."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from tracecalc.reading.tables.delimited import runs_one_way
from tracecalc.reading.tables.grid import Row
from tracecalc.reading.unreadable import quoted

# Two long numbers, as in 900,650, are not taken for one.
_DECIMAL_COMMA = re.compile(r"(?:^|,)[-+−]?(?:\d\d?,\d+|\d+,\d\d?)(?![\d.:/-])")
_THOUSANDS_COMMA = re.compile(r"(?:^|,)[-+−]?\d\d?,\d{3}(?!\d)")


def with_overflow_faults(data: Sequence[Row], heading: Row, delimiter: str) -> list[Row]:
    width = max(place for place, cell in enumerate(heading.cells) if cell) + 1
    longest = max(len(heading.cells), _length_with_spares(data, heading, delimiter))
    return [
        _faulted(row, heading)
        if len(row.cells) > (len(heading.cells) if any(row.cells[width:]) else longest)
        else row
        for row in data
    ]


def _length_with_spares(data: Sequence[Row], heading: Row, delimiter: str) -> int:
    """That of most rows, unless a comma in a number could account for it in every one."""
    lengths = Counter(len(row.cells) for row in data)
    usual = max(lengths, key=lambda length: (lengths[length], -length), default=0)
    if usual <= len(heading.cells) or delimiter != ",":
        return usual
    is_counted = len(data) > 2 and runs_one_way([row.cells[0] for row in data])
    typical = (row.cells[is_counted:] for row in data if len(row.cells) == usual)
    return 0 if all(map(_may_split_a_number, typical)) else usual


def _may_split_a_number(cells: Sequence[str]) -> bool:
    has_point = any(re.match(r"[-+−]?\d+\.\d", cell) for cell in cells)
    return bool((_THOUSANDS_COMMA if has_point else _DECIMAL_COMMA).search(",".join(cells)))


def _faulted(row: Row, heading: Row) -> Row:
    ending = quoted(row.cells[-1]) if row.cells[-1] else "a blank one"
    fault = (
        f"it has more cells than the heading in row {heading.number}, ending in {ending}; give "
        "each row one cell for each heading, and put quotation marks round a cell that has a "
        "comma or other delimiter in it"
    )
    return replace(row, faults=dict.fromkeys(range(len(row.cells)), fault))
