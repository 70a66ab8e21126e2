"""Reads the rows of a CSV file, finding out what separates its cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import pairwise

from tracecalc.reading.tables.grid import MOST_COLUMNS, Row, filled_rows, trimmed
from tracecalc.reading.tables.kinds import is_unit
from tracecalc.reading.toml_text import decode
from tracecalc.reading.unreadable import UnreadableError, quoted

ONE_COLUMN = "\0"  # a delimiter that decoded text never has
_SAMPLE = 50_000
_STATED = re.compile(r'\s*"?sep=([^\n"])"?[,;\t ]*\n', re.IGNORECASE)
_END = "\0end"


def read_delimited(content: bytes, name: str) -> tuple[list[Row], str]:
    """The rows that are not blank, and the delimiter."""
    text = decode(content, name).lstrip("\ufeff")
    if re.match(r"\s*<(?:\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise UnreadableError("is a web page or XML, not a table; save it as xlsx or CSV")
    if stated := _STATED.match(text):
        text, delimiter = text[stated.end() :], stated[1]
    else:
        delimiter = _delimiter(text)
    return filled_rows(_rows(text, delimiter)), delimiter


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    # The added line ends up inside a cell if a quotation mark is never closed.
    lines = io.StringIO(f"{text}\n{_END}")
    number = 0
    try:
        records = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        for number, cells in enumerate(records, 1):
            if cells == _END.split(delimiter):
                return
            joined = "".join(cells)
            if "\n" in joined and any(_swallows_rows(cell, cells, delimiter) for cell in cells):
                raise _unclosed(number)
            if joined:
                kept = cells if any(cells[MOST_COLUMNS:]) else cells[:MOST_COLUMNS]
                yield Row(number, tuple(map(trimmed, kept)))
    except csv.Error:
        raise _unclosed(number + 1) from None


def _swallows_rows(cell: str, cells: list[str], delimiter: str) -> bool:
    """Two stray quotation marks enclose exactly as many delimiters as the rows between them."""
    enclosed = cell.count("\n") * (len(cells) - 1)
    return cell.endswith(_END) or 0 < cell.count(delimiter) == enclosed


def _unclosed(number: int) -> UnreadableError:
    return UnreadableError(
        f'row {number} has a quotation mark (") that is not closed, or a cell that is far too '
        "long; close or remove it"
    )


def _delimiter(text: str) -> str:
    """The one on most lines. The comma loses a tie, because it has other uses."""
    bare = re.sub(r'"(?:[^"]|"")*+"', '""', text[:_SAMPLE])
    bare = re.sub(r"(?<=[,;|])\t+", "", bare)
    lines = [line.strip(" ") for line in bare.split("\n") if line.strip()]
    if len(text) > _SAMPLE:
        lines = lines[:-1] or lines  # the last is cut short
    lines = [line for line in lines if not line.startswith(("# ", "//"))] or lines
    counts = {mark: sum(mark in line for line in lines) for mark in ";\t|"}
    counts[","] = sum(map(_is_split_by_commas, lines))
    best = max(counts, key=lambda mark: counts[mark])
    if counts[best] and best != ",":
        return best
    _refuse_spaces(lines)
    return ONE_COLUMN if not counts[","] or _is_column_of_decimals(lines) else ","


def _is_split_by_commas(line: str) -> bool:
    pieces = re.split(r"[;\t|]", line)
    if len(pieces) == 1:
        return "," in line
    return any(re.search(r"(?<!\d),(?! )|,(?![ \d])|\d,\d+,(?!\d{3})", each) for each in pieces)


def _is_column_of_decimals(lines: list[str]) -> bool:
    """`0,85` may be one number, or an hour and its load."""
    numbers = [line for line in lines if re.match(r"-?\d", line)]
    pairs = [line for line in numbers if "," in line]
    if not pairs or not all(re.fullmatch(r"-?\d[\d. ]*,\d+(?:\.\d+)? ?[^,\d]*", p) for p in pairs):
        return False
    above = lines[: lines.index(numbers[0])]
    name, comma, rest = above[-1].partition(",") if above else ("", "", "")
    if comma and not (rest.startswith(" ") and is_unit(rest.strip())):
        return False
    counts_up = len(pairs) == len(numbers) and runs_one_way(pairs)
    if counts_up and (not name or any(re.search(r",\d+\.", pair) for pair in pairs)):
        return False
    if name and not counts_up:
        return True
    raise UnreadableError(
        f"has lines such as {quoted(pairs[0])}, which could be one number or two; put a heading "
        "over each column, or write decimals with a point"
    )


def _refuse_spaces(lines: list[str]) -> None:
    """`1 450` would pass for one number."""
    numbers = [line for line in lines if re.match(r"\d", line)]
    if all(re.fullmatch(r"\d+ +\d[\d.,]*", line) for line in numbers) and runs_one_way(numbers):
        raise UnreadableError(
            f"has lines such as {quoted(numbers[0])}; separate columns with commas, semicolons "
            "or tabs, not spaces"
        )


def runs_one_way(lines: list[str]) -> bool:
    """Whether the numbers that start the lines run one way, as times do but for midnight."""
    firsts = [float(found[0]) for line in lines if (found := re.match(r"\d+(?:\.\d+)?", line))]
    rises = sum(after > before for before, after in pairwise(firsts))
    falls = sum(after < before for before, after in pairwise(firsts))
    return max(rises, falls) > max(0.8 * (len(firsts) - 1), 0)
