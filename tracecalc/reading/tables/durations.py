"""Reads the column of a load profile that says how long each load lasts."""

from collections.abc import Sequence

from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables.grid import Row
from tracecalc.reading.tables.headings import Column
from tracecalc.reading.tables.kinds import is_unit
from tracecalc.reading.tables.sheet import Sheet
from tracecalc.reading.tables.stamps import HOUR, read_stamp
from tracecalc.reading.tables.times import (
    DURATION_WORDS,
    MINUTES_AND_SECONDS,
    SECONDS_IN,
    in_seconds,
    is_in_time_unit,
    is_named_duration,
    span_text,
    time_unit_in_name,
    words,
)
from tracecalc.reading.unreadable import quoted

_OF_THE_STEP = {*DURATION_WORDS, *SECONDS_IN, "load", "step", "interval", "time", "of", "in"}
_CLOCK_UNITS = {**SECONDS_IN, "hh": HOUR, "mm": 60, "m": 60, "ss": 1}


def duration_column(sheet: Sheet, times: Sequence[Column]) -> Column | None:
    """Beside times, it must be plainly the step's. Without them, a unit of time is enough."""
    named = [each for each in sheet.columns if is_named_duration(each)]
    found = [each for each in named if set(words(each.name)) <= _OF_THE_STEP]
    if not times:
        found += [each for each in named if not is_unit(each.unit)]
        found += [each for each in sheet.columns if is_in_time_unit(sheet, each)]
    return found[0] if found else None


def read_duration(sheet: Sheet, column: Column, step: float | None = None) -> float:
    """In seconds. It must be the same in every row, and be the `step` of any times."""
    first = _duration(sheet, sheet.rows[0], column, step)
    for row in sheet.rows:
        if (seconds := _duration(sheet, row, column, step)) != first:
            raise sheet.refusal(
                row,
                column,
                f"this load lasts {span_text(seconds)} and the first {span_text(first)}, but a "
                "file holds equal steps only; repeat the rows at one step or, for a transient, "
                "list each current and duration in transient.history",
            )
    if step and first != step:
        raise sheet.refusal(
            sheet.rows[0], column, "is not the step between the times; correct one, or remove it"
        )
    return first


def _duration(sheet: Sheet, row: Row, column: Column, step: float | None) -> float:
    cell = row.cells[column.index]
    if ":" in cell:
        seconds = _clocked(sheet, row, column)
    else:
        size, unit = split_amount(sheet.amount(row, column))
        size, unit = size if abs(size) < 1e9 else 0, unit.casefold() or time_unit_in_name(column)
        if step and not unit:  # the times show which is meant
            unit = next(
                (u for u, each in SECONDS_IN.items() if in_seconds(size, each) == step), "h"
            )
        seconds = in_seconds(size, SECONDS_IN.get(unit, 0))
    if seconds <= 0:
        reason = 'is not a length of time; give one above zero, under a heading like "Duration (h)"'
        raise sheet.refusal(row, column, f"{quoted(cell)} {reason}")
    return float(seconds)


def _clocked(sheet: Sheet, row: Row, column: Column) -> float:
    """Hours come first, unless the heading says otherwise."""
    cell, heading = row.cells[column.index], f"{column.name} {column.unit}"
    stamp = read_stamp(cell)
    if not stamp or stamp.days or stamp.until is not None:
        return 0
    has_seconds = cell.count(":") == 2
    if not has_seconds and MINUTES_AND_SECONDS.search(heading):
        return stamp.clock / 60
    leading = next((_CLOCK_UNITS[word] for word in words(heading) if word in _CLOCK_UNITS), HOUR)
    # A spreadsheet stores a typed 15:00 as 15:00:00, whatever the heading.
    if leading == HOUR or (has_seconds and stamp.clock < HOUR):
        return stamp.clock
    raise sheet.refusal(
        row,
        column,
        f"{quoted(cell)} could start with hours or with minutes; give a plain number, or head "
        'the column "Duration (hh:mm)" or "Duration (mm:ss)"',
    )
