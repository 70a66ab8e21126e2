"""Rows of text, whichever kind of file they came from, and the limits on their number."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from tracecalc.reading.unreadable import UnreadableError

LARGEST_TABLE = 20_000_000
MOST_ROWS = 100_000
MOST_COLUMNS = 500
MOST_ROWS_WITH_TITLES = MOST_ROWS + 5_000
TOO_MANY_ROWS = "has more than 100 000 rows of data; split it into smaller files"

_INVISIBLE = re.compile(r"[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\x1a]")
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # as a spreadsheet shows it
    cells: tuple[str, ...]
    # The cells that a workbook stores as numbers, with the decimals that their format shows.
    stored: Mapping[int, int | None] = field(default_factory=dict)
    faults: Mapping[int, str] = field(default_factory=dict)  # why these cells cannot be read

    @property
    def filled(self) -> list[str]:
        return list(filter(None, self.cells))

    def at(self, place: int) -> str:
        return self.cells[place] if place < len(self.cells) else ""

    def with_cell(self, place: int, text: str) -> "Row":
        return replace(self, cells=(*map(self.at, range(place)), text, *self.cells[place + 1 :]))


def trimmed(text: str) -> str:
    if not (text.isascii() and text.isprintable()):
        text = _INVISIBLE.sub("", text).translate(_FULL_WIDTH)
    text = " ".join(text.split())
    # Both of these are ways of telling a spreadsheet to keep a number as text.
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1].strip()
    if len(text) > 1 and text.startswith("'"):
        return text[1:].removesuffix("'").strip()
    return text


def filled_rows(rows: Iterable[Row]) -> list[Row]:
    """Stops at a limit, so that the rest of an oversized file is never read."""
    kept = []
    for row in rows:
        if any(row.cells[MOST_COLUMNS:]):
            raise UnreadableError(
                f"row {row.number} has more than {MOST_COLUMNS} columns; delete those not needed"
            )
        if any(row.cells):
            kept.append(row)
        if len(kept) > MOST_ROWS_WITH_TITLES:
            raise UnreadableError(TOO_MANY_ROWS)
    return kept


def column_letter(place: int) -> str:
    before, last = divmod(place, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
