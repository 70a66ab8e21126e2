"""Sizes in the American Wire Gauge, which is a numbering and not a unit."""

import re

from tracecalc.reading.unreadable import UnreadableError, quoted

_GAUGE = re.compile(r"(?i)\s*(?:(?:#|no\.?)?\s*([0-9/]{1,5})\s*AWG|AWG\s*#?([0-9/]{1,5}))\s*")
_FINEST = 40


def is_gauge(text: str) -> bool:
    return len(text) < 30 and bool(_GAUGE.fullmatch(text))


def gauge_size(text: str, unit: str) -> tuple[float, str]:
    """The area of the wire or, where a length is wanted, its diameter."""
    found = _GAUGE.fullmatch(text)
    assert found
    size = found[1] or found[2]
    if re.fullmatch("[1-4]/0", size):
        number = 1 - int(size[0])
    elif re.fullmatch("0{1,4}", size):
        number = 1 - len(size)
    elif re.fullmatch("[1-9][0-9]?", size) and int(size) <= _FINEST:
        number = int(size)
    else:
        raise UnreadableError(
            f"{quoted(text)} is not a gauge; they run from {_FINEST} AWG to 4/0 AWG, and larger "
            "sizes are in kcmil"
        )
    mils = 5 * 92 ** ((36 - number) / 39)
    return (mils, "mil") if unit == "mm" else (mils**2 / 1000, "kcmil")
