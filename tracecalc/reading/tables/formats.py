"""Writes a workbook's stored value as text, with what its format adds to its meaning."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache

from tracecalc.reading.tables.grid import trimmed
from tracecalc.reading.tables.kinds import CURRENCY, is_unit

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')


def cell_text(value: object, number_format: str) -> tuple[str, int | None]:
    """The text and, for a number whose format fixes them, the decimals shown."""
    match value:
        case bool():
            return str(value).upper(), None
        case int() | float():
            return _number(value, number_format)
        case datetime() if (value.year, value.month) == (1900, 1):  # a time of 24:00 or later
            return _clock(value - datetime(1899, 12, 31)), None
        case datetime():
            moment = (value + timedelta(seconds=0.5)).replace(microsecond=0)
            has_time = moment.time() != time() or "h" in number_format.lower()
            return str(moment if has_time else moment.date()), None
        case time():
            return _clock(datetime.combine(date.min, value) - datetime.min), None
        case timedelta():
            return _clock(value), None
    return trimmed(str(value)), None


def _clock(span: timedelta) -> str:
    minutes, seconds = divmod(round(abs(span.total_seconds())), 60)
    return f"{'-' if span.days < 0 else ''}{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def _number(value: float, number_format: str) -> tuple[str, int | None]:
    pattern, unit, decimals = _read_format(number_format)
    if "%" in pattern:
        value, unit = value * 100, "%"
    digits = f"{value:.15g}"  # all that a spreadsheet keeps; the rest is binary noise
    if decimals is not None and "E" in pattern.upper():
        decimals = None if pattern.startswith("#") else decimals - Decimal(digits).adjusted()
    return f"{digits} {unit}".strip(), decimals


@lru_cache(maxsize=256)
def _read_format(number_format: str) -> tuple[str, str, int | None]:
    """The pattern of digits, the unit typed into the format, and the decimals that it fixes."""
    positive = number_format.split(";")[0]
    pattern = _LITERAL.sub("", positive).strip()
    if re.search(r"[0#],+(?![0#,])", pattern):  # shown in thousands, unlike the stored value
        return pattern, "", None
    unit = trimmed("".join(map("".join, _LITERAL.findall(positive))))
    fixed = re.search(r"\.(0*)([#?]*)", pattern) or re.search(r"0()([#?/ ]*/)?", pattern)
    return (
        pattern,
        unit if is_unit(unit) and not re.fullmatch(CURRENCY, unit) else "",
        len(fixed[1]) if fixed and not fixed[2] else None,
    )
