"""Reads one date, one time of day, or both."""

import re
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

from tracecalc.reading.tables.kinds import MONTHS

HOUR, DAY = 3600, 86400

_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")
_MONTH = rf"(?P<month>{'|'.join(MONTHS)})[a-z]*\.?"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_DATES = [
    re.compile(rf"{pattern}(?:$|t|,? )")
    for pattern in (
        r"(?P<year>\d{4})([-/.])(?P<month>\d\d?)\2(?P<day>\d\d?)",
        r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)",
        rf"(?P<first>\d\d?)([-/.])(?P<second>\d\d?)\2{_YEAR}",
        rf"(?P<day>\d\d?)[- ]{_MONTH}[- ]{_YEAR}",
        rf"{_MONTH} (?P<day>\d\d?),? {_YEAR}",
    )
]
_CLOCK = re.compile(
    r"(\d{1,5})(?:[:h]([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)? ?(?:([ap])\.?m\.?|h|hrs|uhr)?"
)
_ZONE = re.compile(r" ?(?:z|utc|gmt|(?:utc|gmt)?([-+])([01]\d):?([0-5]\d)?)$")


@dataclass(frozen=True)
class Stamp:
    # Days since an epoch if the day is written first, and if the month is; None if not a date.
    days: tuple[int | None, int | None] | None
    clock: float  # seconds after midnight
    until: float | None = None  # the end of a range
    zone: int = 0  # seconds ahead of UTC


def read_stamp(cell: str) -> Stamp | None:
    text = _WEEKDAY.sub("", cell.casefold())
    dated = next(filter(None, (pattern.match(text) for pattern in _DATES)), None)
    days, zone = None, 0
    if dated:
        days, text = _days(dated), text[dated.end() :]
        if days == (None, None):
            return None
        if not text:
            return Stamp(days, 0)
    if found := _ZONE.search(text):
        # 00:00-01:00 is a range, unless it is written as only a zone would be.
        is_full = dated and (dated[0].endswith("t") or text[: found.start()].count(":") == 2)
        if found[1] != "-" or is_full:
            ahead = int(found[2] or 0) * HOUR + int(found[3] or 0) * 60
            text, zone = text[: found.start()], -ahead if found[1] == "-" else ahead
    start, *ends = [_clock(each) for each in re.split(r" ?(?:[-–—]|to) ?", text)]
    if start is None or None in ends or len(ends) > 1 or (dated and start > DAY):
        return None
    return Stamp(days, start, ends[0] if ends else None, zone)


def _days(found: re.Match[str]) -> tuple[int | None, int | None]:
    year = int(found["year"]) + (2000 if len(found["year"]) == 2 else 0)
    if "first" in found.re.groupindex:
        first, second = int(found["first"]), int(found["second"])
        return _ordinal(year, second, first), _ordinal(year, first, second)
    month = int(found["month"]) if found["month"].isdigit() else MONTHS.index(found["month"]) + 1
    day = _ordinal(year, month, int(found["day"]))
    return day, day


def _ordinal(year: int, month: int, day: int) -> int | None:
    try:
        return date(year, month, day).toordinal()
    except ValueError:
        return None


@lru_cache(maxsize=2048)
def _clock(text: str) -> float | None:
    found = _CLOCK.fullmatch(text)
    if not found or (found[4] and int(found[1]) > 12):
        return None
    hours = int(found[1]) % 12 + 12 * (found[4] == "p") if found[4] else int(found[1])
    return hours * HOUR + int(found[2] or 0) * 60 + float((found[3] or "0").replace(",", "."))
