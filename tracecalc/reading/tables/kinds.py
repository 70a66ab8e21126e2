"""Tells by its look what a cell holds. What a unit measures is settled by whoever reads it."""

import re
import unicodedata
from functools import lru_cache

CURRENCY = r"[€$£¥₹]|(?:EUR|USD|GBP|CHF|AUD|CAD|NZD|SEK|NOK|DKK|PLN|INR|ZAR|JPY|CNY)(?![A-Za-z])"
ERROR_VALUE = re.compile(r"#(?:N/A|NV|[A-Z/0_]+[!?]|#{2,})|Err:\d+")
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

_UNIT_WORD = re.compile(
    rf"""(?:[kmμunpcg]?(?:m|a|v|wh?|vah?|varh?|ω|ohms?|f|h|j|hz|s|g|ft|cmil)|km?|c|kcmil|mcm|mils?
          |in|inch(?:es)?|feet|mi|miles?|(?:milli|kilo)?met(?:re|er)s?|amp(?:ere)?s?|arms|volts?
          |watts?|°[cfk]?|deg[cf]?|rad|%|‰|percent|pu|sq|sqmm|ωm|hrs?|hours?|min(?:ute)?s?
          |sec(?:ond)?s?|days?|years?|{CURRENCY})(?:\^?-?[123])?""",
    re.VERBOSE | re.IGNORECASE,
)
_NUMBER = re.compile(
    rf"[-+−–]? ?(?:(?:{CURRENCY}) ?-?)?(?P<digits>[.,]?[0-9](?:[0-9.,'’]| (?=[0-9]{{3}}))*)"
    r"(?:[eE][-+]?[0-9]+)? ?(?P<unit>.*)"
)
_DATE_OR_TIME = re.compile(
    rf"""(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\ )?
         (?: \d+(?::\d|h\d\d|\ ?[ap]\.?m\b) | \d{{1,4}}([-/.])\d\d?\1\d | \d{{8}}T\d
           | (?:\d\d?[-\ ])?(?:{"|".join(MONTHS)})[a-z]*\.?[-\ ]\d )""",
    re.VERBOSE | re.IGNORECASE,
)
_NO_READING = frozenset(("n/a", "na", "n.a.", "nan", "null", "none", "inf", "?", "error", "--"))


@lru_cache(maxsize=1024)
def is_unit(text: str) -> bool:
    plain = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", text)).replace("−", "-")
    plain = re.sub(r"(?i)\bp\.u\b\.?|\bper[ -]unit", "pu", plain).removeprefix("1/")
    words = [word for word in re.split(r"[ /*·⋅.()]|\bper\b|-(?!\d)", plain) if word]
    return 0 < len(words) <= 5 and all(_UNIT_WORD.fullmatch(word) for word in words)


def digits_of(cell: str) -> str:
    """The digits and marks of a cell that is one number, with or without a unit; else nothing."""
    found = _NUMBER.fullmatch(cell)
    return found["digits"] if found and (not found["unit"] or is_unit(found["unit"])) else ""


def is_date_or_time(cell: str) -> bool:
    return bool(_DATE_OR_TIME.match(cell))


def is_value(cell: str) -> bool:
    """A number, a time, or what stands for a missing one: not a word of a heading."""
    return (
        bool(digits_of(cell) or ERROR_VALUE.fullmatch(cell) or re.fullmatch(r"\d+ ?- ?\d+", cell))
        or is_date_or_time(cell)
        or cell.casefold() in _NO_READING
    )
