"""Finds the time columns of a load profile, and checks that its readings are evenly spaced."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables.delimited import runs_one_way
from tracecalc.reading.tables.grid import Row
from tracecalc.reading.tables.headings import Column
from tracecalc.reading.tables.kinds import digits_of, is_date_or_time
from tracecalc.reading.tables.sheet import Sheet
from tracecalc.reading.tables.stamps import DAY, HOUR, Stamp, read_stamp
from tracecalc.reading.unreadable import UnreadableError, quoted

SECONDS_IN = {
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours", "stunde", "heure", "hora"), HOUR),
    **dict.fromkeys(("min", "mins", "minute", "minutes"), 60),
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1),
    **dict.fromkeys(("d", "days"), DAY),
}
_TIME_WORDS = {"time", "timestamp", "datetime", "date", "elapsed", "zeit", "uhrzeit", "datum"}
_WORDS_BESIDE = {"t", "of", "the", "day", "in", "no", "number", "local", "utc", "stamp", "and"} | {
    *("start", "starting", "beginning", "end", "ending")
}
DURATION_WORDS = {"duration", "durations", "dur", "dauer", "durée", "duree", "duración"}
MINUTES_AND_SECONDS = re.compile(r"(?i)(?<![:a-z])m(?:m|ins?)?:s")
_FEWEST_COUNTED = 6
_SERIALS = 32874, 73051  # the years 1990 to 2099, as a spreadsheet counts its days
_RANGE_OF_HOURS = re.compile(r"\d\d? ?[-–] ?\d\d?")


@dataclass(frozen=True)
class Timing:
    interval: float
    start: float
    newest_first: bool


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+|%", text.casefold())


def time_columns(sheet: Sheet) -> list[Column]:
    found = [
        each
        for each in sheet.columns
        if (_is_named_time(each) or _holds_stamps(sheet, each)) and not is_named_duration(each)
    ]
    found = found or [each for each in sheet.columns if _counts_time(sheet, each)]
    first = sheet.columns[0]
    if sheet.heading_row is None and not found and len(sheet.columns) > 1:
        cells = [row.cells[first.index] for row in sheet.rows]
        if cells[0] in ("0", "1", "0.0", "0,0", "00", "01", "23", "24") and all(
            map(digits_of, cells)
        ):
            return [first]
    return found


def _counts_time(sheet: Sheet, column: Column) -> bool:
    """Whatever its name. Durations are never zero, and only a few could run one way by chance."""
    if not is_in_time_unit(sheet, column) or is_named_duration(column):
        return False
    cells = [row.cells[column.index] for row in sheet.rows]
    starts_at_zero = bool(re.fullmatch("[0.,]+", digits_of(cells[0])))
    numbers = [cell.replace(",", ".") for cell in cells]
    return (starts_at_zero or len(cells) >= _FEWEST_COUNTED) and runs_one_way(numbers)


def is_in_time_unit(sheet: Sheet, column: Column) -> bool:
    first = sheet.rows[0].cells[column.index]
    unit = column.unit or (first.rpartition(digits_of(first))[2] if digits_of(first) else "")
    return unit.strip().casefold() in SECONDS_IN


def time_unit_in_name(column: Column) -> str:
    return next((word for word in words(column.name) if word in SECONDS_IN), "")


def is_named_duration(column: Column) -> bool:
    return not DURATION_WORDS.isdisjoint(words(column.name))


def _is_named_time(column: Column) -> bool:
    named = set(words(column.name))
    if column.unit.casefold() in SECONDS_IN and (named & _TIME_WORDS or named == {"t"}):
        return True
    telling = named - _WORDS_BESIDE
    if telling in ({"min"}, {"s"}, {"d"}):  # as likely a minimum, or a symbol
        return False
    return column.heading == "t" or (bool(telling) and telling <= {*_TIME_WORDS, *SECONDS_IN})


def _holds_stamps(sheet: Sheet, column: Column) -> bool:
    cells = [row.cells[column.index] for row in sheet.rows[:50]]
    stamps = [cell for cell in cells if is_date_or_time(cell) or _RANGE_OF_HOURS.fullmatch(cell)]
    return 2 * len(stamps) > len(cells)


def read_timing(sheet: Sheet, columns: Sequence[Column]) -> Timing:
    column, stamps, is_clock = _stamps(sheet, columns)
    if stamps[0].days is None:
        wraps = is_clock and all(0 <= stamp.clock <= DAY for stamp in stamps)
        times = [stamp.clock - stamp.zone for stamp in stamps]
        return _evenly_spaced(sheet, column, stamps, times, wraps=wraps)

    # The order of day and month matters only if the two give different steps.
    readings = {tuple(times) for order in (0, 1) if (times := _dated_times(stamps, order))}
    if not readings:
        raise UnreadableError(
            f"{sheet.name}: some dates have the day first and some the month; write them all as "
            "2025-03-31"
        )
    shortest = min(readings, key=lambda times: max(times) - min(times))
    timing = _evenly_spaced(sheet, column, stamps, shortest, wraps=False)
    if len(readings) > 1 and timing.interval >= DAY:
        row = sheet.rows[1]
        reason = "could have the day or the month first; write dates as 2025-03-31"
        raise sheet.refusal(row, columns[0], f"{quoted(row.cells[columns[0].index])} {reason}")
    return timing


def _dated_times(stamps: Sequence[Stamp], order: int) -> list[float]:
    """Seconds after the first, or nothing if a date is impossible in this order."""
    times = []
    for stamp in stamps:
        day = stamp.days[order] if stamp.days else None
        if day is None:
            return []
        times.append(day * DAY + stamp.clock - stamp.zone)
    return [time - times[0] for time in times]


def _stamps(sheet: Sheet, columns: Sequence[Column]) -> tuple[Column, list[Stamp], bool]:
    """The column to blame for bad steps, the times, and whether they start again at midnight."""
    dates = next((each for each in columns if _is_dated(sheet.rows[0].cells[each.index])), None)
    clocks = [each for each in columns if not _is_dated(sheet.rows[0].cells[each.index])]
    clocks.sort(key=lambda each: not _holds_stamps(sheet, each))
    days = [_stamp(sheet, row, dates, dated=True) for row in sheet.rows] if dates else []
    if dates and (not clocks or any(day.clock for day in days)):
        return dates, days, False
    column, is_clock = clocks[0], True
    if _holds_stamps(sheet, column):
        stamps = [_stamp(sheet, row, column, dated=False) for row in sheet.rows]
    else:
        stamps, is_clock = _counted(sheet, column)
    if days:
        stamps = [replace(stamp, days=day.days) for stamp, day in zip(stamps, days, strict=True)]
    return column, stamps, is_clock


def _is_dated(cell: str) -> bool:
    stamp = read_stamp(cell)
    return bool(stamp and stamp.days)


def _stamp(sheet: Sheet, row: Row, column: Column, *, dated: bool) -> Stamp:
    cell = row.cells[column.index]
    stamp = read_stamp(cell)
    if cell.count(":") == 1 and MINUTES_AND_SECONDS.search(f"{column.heading} {column.unit}"):
        reason = "would be read as hours and minutes; write it with its hours, as 00:14:30"
        raise sheet.refusal(row, column, f"{quoted(cell)} {reason}")
    if not stamp or bool(stamp.days) != dated:
        what = f"{quoted(cell)} cannot be read as a time" if cell else "the time is blank"
        example = "2025-03-31 14:30" if dated else "14:30 or 2025-03-31 14:30"
        raise sheet.refusal(row, column, f"{what}; write all alike, as {example}")
    return stamp


def _counted(sheet: Sheet, column: Column) -> tuple[list[Stamp], bool]:
    """Times given as numbers, and whether they are hours."""
    named = time_unit_in_name(column)
    amounts = [split_amount(sheet.amount(row, column)) for row in sheet.rows]
    sizes = [size for size, _ in amounts]
    step = abs(sizes[1] - sizes[0])
    is_bare = not named and not any(unit for _, unit in amounts)
    if is_bare and 0 < step < 1 and all(_SERIALS[0] <= size < _SERIALS[1] for size in sizes):
        moments = (divmod(in_seconds(size, DAY), DAY) for size in sizes)
        return [Stamp((int(day), int(day)), clock) for day, clock in moments], False
    # Without a unit, 0, 15, 30 could be minutes, 1 to 48 half hours, and 0.25, 0.5 parts of a day.
    is_plainly_hours = max(sizes) <= 24 and (
        step == 1 or (max(sizes) > 1 and abs(step * len(sizes) - 24) <= step + 0.5 and step <= 4)
    )
    stamps, scale = [], None
    for row, (size, unit) in zip(sheet.rows, amounts, strict=True):
        scale = SECONDS_IN.get(unit.casefold() or named or ("h" if is_plainly_hours else ""))
        if scale is None or not abs(size) < 1e9 or (scale == HOUR and step > 24):
            raise sheet.refusal(
                row,
                column,
                f"the unit of the time {quoted(row.cells[column.index])} is not clear; write times "
                'as 14:30, or head the column "Time (h)", "Time (min)" or "Time (s)"',
            )
        stamps.append(Stamp(None, in_seconds(size, scale)))
    return stamps, scale == HOUR


def in_seconds(size: float, scale: int) -> float:
    """0.17 h and 0.1667 h both stand for ten minutes, rounded."""
    seconds, decimals = size * scale, len(f"{size:.9f}".rstrip("0").partition(".")[2])
    minute = round(seconds / 60) * 60
    if scale >= HOUR and decimals >= 2 and abs(minute - seconds) <= 0.5 * scale / 10**decimals:
        return float(minute)
    return round(seconds, 3)


def _evenly_spaced(
    sheet: Sheet, column: Column, stamps: Sequence[Stamp], times: Sequence[float], *, wraps: bool
) -> Timing:
    steps = [round(after - before, 3) for before, after in pairwise(times)]
    if wraps:
        steps = [round(DAY / 2 - (DAY / 2 - step) % DAY, 3) for step in steps]
    counts = Counter(step for step in steps if step)
    usual = max(counts, key=lambda step: (counts[step], -abs(step)), default=0.0)
    steps = _without_clock_changes(steps, usual, stamps[1:])
    for (before, row), step in zip(pairwise(sheet.rows), steps, strict=True):
        # Two times of day alone cannot show that they run backwards.
        if not step or step != usual or (wraps and step < 0 and len(steps) == 1):
            fault = _fault(step, usual if len(steps) > 1 else abs(usual), before.number)
            if stamps[0].days and abs(step - usual) == HOUR:
                fault += ". If the clocks changed, give the times in UTC or with their offsets"
            raise sheet.refusal(row, column, f"{quoted(row.cells[column.index])} {fault}")
    for row, stamp in zip(sheet.rows, stamps, strict=True):
        # A range may stop just short of the next, as 00:00-00:59 does.
        if stamp.until is not None and (stamp.clock + abs(usual) - stamp.until) % DAY not in (
            0,
            1,
            60,
        ):
            reason = (
                f"does not last {span_text(usual)}, the step between rows; make the ranges equal"
            )
            raise sheet.refusal(row, column, f"{quoted(row.cells[column.index])} {reason}")
    first = stamps[-1 if usual < 0 else 0]
    start = first.clock % DAY if wraps or first.days else first.clock
    return Timing(float(abs(usual)), float(start), newest_first=usual < 0)


def _without_clock_changes(
    steps: list[float], usual: float, stamps: Sequence[Stamp]
) -> list[float]:
    """Local time jumps an hour early on a Sunday, one way and then the other, by turns."""
    jumps = {
        place: step - usual
        for place, (step, stamp) in enumerate(zip(steps, stamps, strict=True))
        if abs(step - usual) == HOUR >= abs(usual)
        and stamp.clock <= 4 * HOUR
        and any(day and day % 7 == 0 for day in stamp.days or ())
    }
    by_turns = len(jumps) > 1 and all(
        jumps[one] == -jumps[other] and (other - one) * abs(usual) > 90 * DAY
        for one, other in pairwise(jumps)
    )
    return [usual if by_turns and place in jumps else step for place, step in enumerate(steps)]


def _fault(step: float, usual: float, before: int) -> str:
    if not step:
        return f"repeats the time of row {before}; keep one reading for each time"
    if step * usual < 0:
        return f"is out of order after row {before}; sort the rows by time"
    spacing = f"is {span_text(step)} from row {before}, but the usual step is {span_text(usual)}"
    if step % usual == 0:
        return f"{spacing}; fill the gap with the missing readings"
    return f"{spacing}; give readings at even steps"


def span_text(seconds: float) -> str:
    size, unit = next(
        (pair for pair in ((HOUR, "h"), (60, "min")) if seconds % pair[0] == 0), (1, "s")
    )
    return f"{abs(seconds) / size:g} {unit}"
