"""Finds the heading row among titles and comments, and the units in and under it."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tracecalc.reading.tables.grid import Row
from tracecalc.reading.tables.kinds import CURRENCY, ERROR_VALUE, digits_of, is_unit, is_value
from tracecalc.reading.unreadable import quoted
from tracecalc.reading.words import folded

HeadingTest = Callable[[Sequence[str]], bool]

_SEARCHED = 200
_BRACKETED = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_QUALIFIER = re.compile(r"(?i)avg|average|mean|max|min\.|rms|[ad]c|L[123]|phase \w|optional")
_NO_UNIT = ("", "-", "–", "—", "1")
_TIME_PATTERN = re.compile(r"(?i)(?:(?:yy|mm|dd|hh?|ss)+[-/.: ]?){2,}")


@dataclass(frozen=True)
class Column:
    index: int  # into the cells of a row
    letter: str  # as a spreadsheet shows it
    heading: str
    name: str
    unit: str
    group: str = ""  # what stands over it, where the headings take two rows

    @property
    def label(self) -> str:
        return f"column {quoted(self.heading) if self.heading else self.letter}"


def split_heading(heading: str) -> tuple[str, str]:
    """The name and the unit. Closing brackets hold the unit even if unknown, so none is lost."""
    heading = re.sub(r"^(?:#|//) (?!of\b)", "", heading)
    brackets = list(_BRACKETED.finditer(heading))
    known = [found for found in brackets if is_unit(_inside(found))]
    closing = [found for found in brackets if found.end() == len(heading) and found.start()]
    # In `R, Ω/(km)` the brackets are a part of the unit.
    for found in reversed(known or closing):
        before, after = heading[: found.start()], heading[found.end() :]
        if not before.endswith("/") and not _QUALIFIER.fullmatch(_inside(found)):
            name = f"{before.rstrip(' ,_')} {after.strip()}".strip()
            return name, bare_unit(found[0])
    for found in re.finditer(r" ?[,/] ?| in |[ _]", heading[:200]):
        name, unit = heading[: found.start()], heading[found.end() :]
        if name and is_unit(unit) and _introduces_unit(name, found[0].strip(), unit):
            return name, unit
    return heading, ""


def _inside(brackets: re.Match[str]) -> str:
    return brackets[0][1:-1].strip()


def _introduces_unit(name: str, separator: str, unit: str) -> bool:
    if re.search("(?i)price|cost|per$", name):  # `Price / m` is not in metres
        return bool(re.match(CURRENCY, unit))
    if separator in ("", "_"):  # nor are `Phase A`, `R_ca` and `Load min` names with a unit
        return len(name) > 2 and len(unit) > 1 and not re.match(r"(?i)(?:in|min|hours?)\b", unit)
    return True


def bare_unit(cell: str) -> str:
    unit = cell[1:-1].strip() if _BRACKETED.fullmatch(cell) else cell
    return "" if unit in _NO_UNIT else unit


def is_comment(row: Row) -> bool:
    """`#2 AWG` and `#N/A` start rows of data."""
    first, *others = row.filled
    if not first.startswith(("#", "//")) or ERROR_VALUE.fullmatch(first):
        return False
    return not others or bool(re.match(r"//|#+ \D", first))


def is_units_row(row: Row, heading: Row, below: Sequence[Row]) -> bool:
    # One dash may be a missing reading, but then it would have its time.
    lacks_time = not row.at(0) and all(is_value(each.at(0)) for each in below)
    has_unit = (len(row.filled) > 1 or lacks_time) and set(row.filled) <= {*_NO_UNIT} - {"1"}
    for place, cell in enumerate(row.cells):
        unit = bare_unit(cell)
        if cell != "1" and (not unit or cell == heading.at(place)):
            continue
        over_numbers = any(digits_of(each.at(place)) for each in below)
        # In the first column, `A` and `F1` are names unless they stand over values.
        is_name = (
            unit == cell
            and not any(heading.cells[:place])
            and not any(is_value(each.at(place)) for each in below)
        )
        if (is_unit(unit) and not is_name) or _TIME_PATTERN.fullmatch(unit):
            has_unit = has_unit or over_numbers or unit != cell
        elif is_value(cell) or not (
            over_numbers or unit != cell or folded(cell) in ("unit", "units")
        ):
            return False
    return has_unit


def find_heading(rows: Sequence[Row], is_heading: HeadingTest | None) -> int | None:
    """Its place in `rows`. If the caller knows none, the widest row of words above the data."""
    rows = rows[:_SEARCHED]
    if is_heading:
        known = [place for place, row in enumerate(rows) if is_heading(row.cells)]
        if known:
            return next((place for place in known if not is_comment(rows[place])), known[0])
    start = _start_of_data(rows)
    data = [row for row in rows[start:] if not is_comment(row)] or rows
    used = {place for row in data for place, cell in enumerate(row.cells) if cell}
    # Under a column of numbers a row of words cannot be data, so the last is the heading.
    order = 1 if is_value(data[0].filled[0]) else -1
    ranked: list[tuple[int, bool, int, int]] = []
    for place, row in enumerate(rows[:start]):
        blanks_above = row.number - place
        width = sum(bool(row.at(each)) for each in used)
        is_title = len(used) > 1 and len(row.filled) == 1 and bool(row.at(min(used)))
        is_remark = is_comment(row) and (width < len(used) or len(used) == 1)
        is_units = (
            ranked
            and len(row.filled) <= len(rows[place - 1].filled)
            and is_units_row(row, rows[place - 1], data[:5])
        )
        if width and not (is_title or is_remark or is_units or _has_values(row)):
            ranked.append((width, not is_comment(row), blanks_above, order * place))
    return abs(max(ranked)[-1]) if ranked else None


def _has_values(row: Row) -> bool:
    return any(map(is_value, row.cells)) and not is_comment(row)


def _start_of_data(rows: Sequence[Row]) -> int:
    """Lines such as `Meter, 1234` and a lone date stand above headings, and are not data."""
    valued = [place for place, row in enumerate(rows) if _has_values(row)]
    if not valued:
        return len(rows)
    widths = Counter(len(rows[place].filled) for place in valued)
    usual = max(widths, key=lambda width: (widths[width], width))
    for place in valued:
        filled = rows[place].filled
        if len(filled) >= min(usual, 2) if is_value(filled[0]) else len(filled) >= max(usual, 3):
            return place
    return next(place for place in valued if len(rows[place].filled) >= usual)


def first_without_heading(rows: Sequence[Row]) -> int:
    """Only a lone cell of words above wider rows is surely a title."""
    if all(len(row.filled) == 1 for row in rows[:_SEARCHED]):
        return 0
    return next(p for p, row in enumerate(rows) if len(row.filled) > 1 or is_value(row.filled[0]))
