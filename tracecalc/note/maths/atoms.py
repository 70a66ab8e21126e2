"""Symbols, numbers and units as they are printed."""

import re
from collections.abc import Sequence
from html import escape

from tracecalc.engine.units import MONEY, display_unit
from tracecalc.engine.writers.prose import localised
from tracecalc.note.maths.boxes import SCRIPT, Box, text_width

_UPRIGHT = re.compile(r"(tan |sin |cos |Δ|[′″‴*])")
_BEFORE_PRIME = re.compile(r"<i>(?=[^<]*</i>[′″‴*])")
_PRIMES = ("′", "″", "‴")


def symbol_box(printed: str, tags: Sequence[str] = ()) -> Box:
    name, bracket, argument = printed.partition("(")
    base, _, subscript = name.partition("_")
    subscript = ",".join(filter(None, (subscript, *tags)))
    html = "".join(
        part if _UPRIGHT.fullmatch(part) else f"<i>{part}</i>"
        for part in _UPRIGHT.split(base)
        if part
    )
    html = _BEFORE_PRIME.sub('<i class="primed">', html)
    if subscript:
        tucked = ' class="tucked"' if base.endswith(_PRIMES) else ""
        html += f"<sub{tucked}>{escape(subscript)}</sub>"
    html += re.sub(r"\(t(?:_(.*))?\)", _time_html, escape(bracket + argument))
    return Box(html, text_width(base + bracket + argument) + SCRIPT * text_width(subscript) + 0.1)


def _time_html(time: re.Match[str]) -> str:
    return f"(<i>t</i><sub>{time[1]}</sub>)" if time[1] else "(<i>t</i>)"


def number_box(digits: str, decimal: str, *, is_constant: bool = False) -> Box:
    """`digits` is text that `float` reads. A constant such as 1e-7 is printed as a bare power."""
    if digits == "pi":
        return Box("π", 0.55)
    mantissa, _, exponent = digits.partition("e")
    text = localised(mantissa, decimal)
    if not exponent:
        return Box(text, text_width(text))
    text = "10" if is_constant and mantissa == "1" else f"{text}×10"
    power = localised(str(int(exponent)), decimal)
    return Box(f"{text}<sup>{power}</sup>", text_width(text) + SCRIPT * text_width(power))


def unit_box(unit: str, decimal: str, currency: str = MONEY) -> Box:
    text = display_unit(unit)
    html = re.sub(r"\^([\d.]+)", lambda power: f"<sup>{localised(power[1], decimal)}</sup>", text)
    if unit.startswith(MONEY):
        html, text = (
            escape(currency) + html.removeprefix(MONEY),
            currency + text.removeprefix(MONEY),
        )
    return Box(html, text_width(text))
