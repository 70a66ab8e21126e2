"""Reads a load profile: evenly spaced readings, oldest first, as the file gives them."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables.durations import duration_column, read_duration
from tracecalc.reading.tables.grid import Row
from tracecalc.reading.tables.headings import Column
from tracecalc.reading.tables.kinds import digits_of, is_value
from tracecalc.reading.tables.sheet import Sheet, listed, read_sheet
from tracecalc.reading.tables.times import read_timing, time_columns, words
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.reading.words import folded

POWERS = {"kw": "kW", "mw": "MW", "kva": "kVA", "mva": "MVA"}
SOME_POWER = "power"  # a heading that names no unit
_UNITS = {
    **POWERS,
    SOME_POWER: SOME_POWER,
    **dict.fromkeys(("a", "amp", "amps", "ampere", "amperes", "arms"), "A"),
    **dict.fromkeys(("pu", "perunit"), "pu"),
    **dict.fromkeys(("%", "percent", "pct"), "%"),
    "ka": "kA",
    "": "",
}
_LOAD_WORDS = {"load", "loading", "current", "i", "amps", "amperes", "irms", "strom", "courant"}
_WORDS_BESIDE = {"rms", "avg", "average", "mean", "measured", "cable", "phase", "line", "in"}
_NOT_THE_LOAD = {"rated", "rating", "limit", "neutral", "earth", "sheath", "screen", "fault"}
_NOT_A_CURRENT = re.compile(r"[kmg]?(?:wh?|vah?|varh?)|kv|power|energy|voltage|temp(?:erature)?")
_NOT_THE_POWER = {"reactive", "loss", "losses", "capacity", "factor"}
_ONE_PHASE = re.compile(r"[a-z]?l[123]|ph(?:ase)?[123abc]?|[ps][123abc]")
_ALL_PHASES = re.compile(r"(?i)\b(?:3|three)[ _-]?ph|total|sum")
_SUMMARY = re.compile(
    r"(?:(?:grand|daily|day) )?(?:totals?|sum|summe|average|avg|mean|mittelwert|max(?:imum)?"
    r"|min(?:imum)?|peak|count|rms|(?:loss )?load factor)\b",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class LoadRecord:
    values: tuple[float, ...]
    unit: str  # "A", "pu", "%", one of POWERS, SOME_POWER, or "" if the file does not say
    interval: float | None  # seconds; None without a column of times or durations
    start: float | None  # of the oldest reading, in seconds after midnight or elapsed
    column: str
    moments: tuple[str, ...] = field(default=(), compare=False)  # each reading's time, as written


def read_loads(
    content: bytes, name: str, *, column: str | None = None, sheet: str | None = None
) -> LoadRecord:
    table = _without_summary(read_sheet(content, name, sheet=sheet))
    if len(table.rows) < 2:
        raise UnreadableError(
            f"{table.name}: has fewer than two readings; give one on each row, down a column"
        )
    times = time_columns(table)
    durations = duration_column(table, times)
    not_loads = [*times, durations] if durations else times
    chosen = _load_column(table, not_loads) if column is None else table.column(column)
    if chosen in not_loads:
        raise UnreadableError(f"{table.name}: {chosen.label} holds times; name the load's column")
    values, unit = _readings(table, chosen)
    if not any(values):
        raise UnreadableError(
            f"{table.name}: every reading in {chosen.label}, rows {table.rows[0].number} to "
            f"{table.rows[-1].number}, is zero; give a profile with some load"
        )
    if unit in (*POWERS.values(), SOME_POWER):
        _check_whole_power(table, chosen)
    heading = chosen.heading or chosen.letter
    if not times:
        duration = read_duration(table, durations) if durations else None
        _check_untimed(table, chosen, values)
        return LoadRecord(values, unit, duration, None, heading)
    timing = read_timing(table, times)
    if durations:
        read_duration(table, durations, timing.interval)
    moments = tuple(" ".join(row.cells[each.index] for each in times) for row in table.rows)
    way = -1 if timing.newest_first else 1
    return LoadRecord(values[::way], unit, timing.interval, timing.start, heading, moments[::way])


def _without_summary(table: Sheet) -> Sheet:
    """Without the totals and the notes under the readings."""
    rows = list(table.rows)
    while rows and _is_summary(rows[-1], rows):
        rows.pop()
    return replace(table, rows=tuple(rows))


def _is_summary(last: Row, rows: Sequence[Row]) -> bool:
    label = last.filled[0]
    place = last.cells.index(label)
    if _SUMMARY.match(label):
        # A tariff column says "Peak" on many rows.
        return is_value(rows[0].cells[place]) or sum(row.cells[place] == label for row in rows) == 1
    is_note = len(last.filled) == 1 and label[0].isalpha() and not is_value(label)
    return is_note and place == 0 and len(rows[0].filled) > 1 and is_value(rows[0].cells[0])


def _load_column(table: Sheet, times: Sequence[Column]) -> Column:
    candidates = [
        each
        for each in table.columns
        if each not in times
        and (_says_load(each) or any(digits_of(row.cells[each.index]) for row in table.rows[:200]))
    ]
    if not candidates:
        raise UnreadableError(
            f"{table.name}: no column of readings is among {listed(table.columns)}; add one headed "
            '"Current (A)", and separate columns with commas, semicolons or tabs'
        )
    if len(candidates) == 1:
        return candidates[0]
    rivals = [each for each in candidates if _may_be_load(each)]
    if len(rivals) == 1 and _says_load(rivals[0]):
        return rivals[0]
    powers = [each for each in candidates if _is_power(each)]
    if len(powers) == 1 and not rivals:
        return powers[0]
    raise UnreadableError(
        f"{table.name}: there are several columns of numbers: {listed(candidates)}; name the "
        "column that holds the load"
    )


def _says_load(column: Column) -> bool:
    named = set(words(column.name))
    if not named & _LOAD_WORDS or named & _NOT_THE_LOAD or _is_power(column):
        return False
    if column.unit:
        return _unit(column.unit) is not None
    return named <= {*_LOAD_WORDS, *_WORDS_BESIDE, *_UNITS}


def _may_be_load(column: Column) -> bool:
    named = set(words(column.name))
    unit = _unit(column.unit)
    could_be = unit in ("A", "kA") or (unit is not None and bool(named & _LOAD_WORDS))
    return could_be and not named & _NOT_THE_LOAD and not _is_power(column)


def _is_power(column: Column) -> bool:
    is_other = set(words(column.name)) & (_NOT_THE_LOAD | _NOT_THE_POWER)
    return _unit(column.unit or _unit_in_name(column)) in POWERS.values() and not is_other


def _check_whole_power(table: Sheet, column: Column) -> None:
    """The power of one phase, taken for that of all three, would give a third of the current."""
    named = words(column.name)
    if any(map(_ONE_PHASE.fullmatch, named)) and not _ALL_PHASES.search(column.name):
        cure = "give the total of the three phases, or the current of the heaviest"
        raise UnreadableError(f"{table.name}: {column.label} is the power of one phase; {cure}")
    if {"reactive", "factor"} & set(named):
        raise UnreadableError(
            f"{table.name}: {column.label} is not the load; give a current, or active or apparent "
            "power"
        )


def _unit(typed: str) -> str | None:
    bare = re.sub(r" (?:rms|ac|of .*)$", "", typed.casefold())
    return _UNITS.get(re.sub(r"[ .-]", "", bare))


def _unit_in_name(column: Column) -> str:
    """As in `load_a`, `Amps` and `Power`. The A of `Phase A` is not a unit."""
    named = words(column.name)
    if others := list(filter(_NOT_A_CURRENT.fullmatch, named)):
        return next((word for word in others if word != SOME_POWER), SOME_POWER)
    if named[-1:] == ["a"] and set(named[:-1]) <= _LOAD_WORDS:
        return "A"
    return next((word for word in named if word in _UNITS and word != "a"), "")


def _readings(table: Sheet, column: Column) -> tuple[tuple[float, ...], str]:
    units = [each for each in table.columns if folded(each.name) in ("unit", "units", "uom")]
    in_name = _unit_in_name(column)
    values: list[float] = []
    common = ""
    for row in table.rows:
        size, typed = split_amount(table.amount(row, column))
        typed = typed or (row.cells[units[0].index] if units else "") or in_name
        unit = _unit(typed)
        if unit == "kA":
            size, unit = float(f"{size * 1000:.14g}"), "A"
        if fault := _fault(size, typed, unit, common if values else unit):
            raise table.refusal(row, column, f"{quoted(row.cells[column.index])} {fault}")
        values.append(size + 0.0)  # no negative zero
        common = unit or ""
    return tuple(values), common


def _fault(size: float, typed: str, unit: str | None, common: str | None) -> str:
    if unit is None:
        return (
            f"is given as {quoted(typed)}, not as a current or a power; convert the readings to A, "
            'kW, MW, kVA, MVA or per unit, and head the column so, as "Current (A)"'
        )
    if unit != common:
        return "is not in the unit of the rows above; give one unit, in the heading"
    if size < 0:
        return "is negative; give the size of the load, whichever way it flows"
    return "" if math.isfinite(size) else "is not a finite number; correct it"


def _check_untimed(table: Sheet, column: Column, values: Sequence[float]) -> None:
    """Without times, nothing else would show that a reading is missing, or is a total."""
    is_double_spaced = len(table.blank_rows) == len(values) - 1 and all(
        row.number + 1 == blank for row, blank in zip(table.rows, table.blank_rows, strict=False)
    )
    if table.blank_rows and not (is_double_spaced and len(values) > 2):
        raise UnreadableError(
            f"{table.name}, row {table.blank_rows[0]}: the reading is blank; enter it, or delete "
            "the row"
        )
    *others, last = values
    if len(others) >= 4 and len(set(others)) > 1:
        total = sum(others)
        is_total = last > max(others) and math.isclose(last, total, rel_tol=1e-3)
        if is_total or math.isclose(last, total / len(others), rel_tol=1e-5):
            raise table.refusal(
                table.rows[-1],
                column,
                f"{last:g} is the total or average of the rows above; delete it or, if it is a "
                "reading, add a time column",
            )
