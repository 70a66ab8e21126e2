"""Reads a typed unit, knowing what it should measure.

That settles `Km/W`, `20 C` and `132 KV`. Only the pint names in the tables below reach pint;
the user's text never does.
"""

import itertools
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from tracecalc.engine.units import TEMPERATURE, display_unit, quantity
from tracecalc.reading.unreadable import UnreadableError, quoted

_SPELLINGS = {
    "meter": "m metre metres meter meters",
    "millimeter": "mm millimetre millimetres millimeter millimeters",
    "micrometer": "μm um micron microns",
    "centimeter": "cm centimetre centimetres centimeter centimeters",
    "kilometer": "km kilometre kilometres kilometer kilometers",
    "inch": 'in inch inches " ” ′′',
    "foot": "ft foot feet ' ′",
    "kilofoot": "kft",
    "thou": "mil mils thou",
    "mile": "mi mile miles",
    "kilocircular_mil": "kcmil mcm",
    "circular_mil": "cmil",
    "kelvin": "k °k kelvin c °c celsius °celsius",
    "degree_Rankine": "°f fahrenheit °fahrenheit",
    "ohm": "ω ohm ohms",
    "milliohm": "mω mohm mohms milliohm milliohms",
    "microohm": "μω uω μohm uohm microohm microhm microohms",
    "volt": "v volt volts",
    "kilovolt": "kv kilovolt kilovolts",
    "ampere": "a amp amps ampere amperes",
    "kiloampere": "ka",
    "watt": "w watt watts",
    "kilowatt": "kw",
    "megawatt": "mw",
    "megavolt_ampere": "mva",
    "megawatt_hour": "mwh",
    "kilowatt_hour": "kwh",
    "watt_hour": "wh",
    "joule": "j",
    "kilojoule": "kj",
    "megajoule": "mj",
    "hertz": "hz hertz",
    "second": "s sec secs second seconds",
    "millisecond": "ms msec millisecond milliseconds",
    "minute": "min mins minute minutes",
    "hour": "h hr hrs hour hours",
    "day": "d day days",
    "week": "week weeks",
    "common_year": "y yr yrs year years annum",
    "gram": "g gram grams",
    "kilogram": "kg kilogram kilograms",
    "metric_ton": "t tonne tonnes",
    "pound": "lb lbs",
    "farad": "f",
    "microfarad": "μf uf",
    "nanofarad": "nf",
    "picofarad": "pf",
    "henry": "h",
    "millihenry": "mh",
    "microhenry": "μh uh",
    "radian": "rad",
    "degree": "° degree degrees",
}
_NAMES = {  # h is both hour and henry, until the dimension decides
    word: [name for name, words in _SPELLINGS.items() if word in words.split()]
    for word in " ".join(_SPELLINGS.values()).split()
}
_TEMPERATURES = {
    **dict.fromkeys(("c", "°c", "celsius", "°celsius"), "degC"),
    **dict.fromkeys(("f", "°f", "fahrenheit", "°fahrenheit"), "degF"),
    **dict.fromkeys(("k", "°k", "kelvin"), "kelvin"),
}
_PINT_NAMES = {  # whose symbols are read as pint means them
    *(_SPELLINGS.keys() - {"degree_Rankine"}),
    *(f"{delta}degree_{name}" for delta in ("", "delta_") for name in ("Celsius", "Fahrenheit")),
    *("percent", "year", "currency_unit"),
}
# Loading pint takes as long as the rest of a run, so the commonest spellings do without it.
USUAL: dict[str, dict[str, float]] = {
    "": {"": 1},
    "mm": {"mm": 1, "m": 1000},
    "m": {"m": 1, "km": 1000},
    "mm^2": {"mm2": 1, "mm²": 1},
    "degC": {"°C": 1, "degC": 1},
    "K*m/W": {"K.m/W": 1, "K·m/W": 1},
    "ohm/m": {"ohm/m": 1, "ohm/km": 1e-3, "Ω/km": 1e-3},
    "kV": {"kV": 1},
    "Hz": {"Hz": 1},
    "kW": {"kW": 1, "MW": 1000},
    "kVA": {"kVA": 1, "MVA": 1000},
    "V": {"V": 1},
    "A": {"A": 1, "kA": 1000},
    "s": {"s": 1, "min": 60, "h": 3600},
    "year": {"year": 1, "years": 1},
    "%": {"%": 1},
    "deg": {"deg": 1, "°": 1},
    "1/m": {"/m": 1, "/km": 1e-3},
    "1/(W*h)": {"/MWh": 1e-6, "/kWh": 1e-3},
}
_RATIOS = {"": "", "%": "percent", "percent": "percent", "pu": "", "p.u.": ""}
_YEARLY = re.compile(r"(?:/ *(?:y|yr|year|annum)|p\.?a\.?)$")
_FACTOR = re.compile(r"([^\d^-]+)(?:\^?(-?\d(?:\.\d+)?))?")
_LONGEST = 40
FIGURES, TEMPERATURE_PLACES = 14, 11  # to which a converted value is rounded

Powers = tuple[tuple[str, float], ...]


def convert(size: float, typed: str, unit: str) -> float:
    """`size` in the typed unit, as a number in the declared one."""
    usual = USUAL.get(unit, {}).get(typed)
    scale, offset = (usual, 0.0) if usual else scale_and_offset(typed, unit)
    converted = size * scale + offset
    # Conversion noise must not move 36000 V across a limit at 36 kV.
    if unit == TEMPERATURE:
        return round(converted, TEMPERATURE_PLACES)
    return float(f"{converted:.{FIGURES}g}")


def measures(typed: str, unit: str) -> bool:
    """Whether the typed unit can be converted to the declared one."""
    try:
        convert(1, typed, unit)
    except UnreadableError:
        return False
    return True


def in_known_units(amount: Any) -> Any:
    """A pint quantity in units that can be typed: as it is, or else in those of SI."""
    _, powers = amount.to_tuple()
    return amount if all(name in _PINT_NAMES for name, _ in powers) else amount.to_base_units()


@lru_cache(maxsize=512)
def scale_and_offset(typed: str, unit: str) -> tuple[float, float]:
    source = _pint_unit(typed, unit)
    if source is None:
        expected = f"{display_unit(unit)} or a like unit" if unit else "a plain number"
        raise UnreadableError(
            f"{quoted(typed)} is unknown or of the wrong dimension; expected {expected}"
        )
    target = re.sub(r"\byear\b", "common_year", unit)  # pint's own year has 365.25 days
    span = 2.0**20  # wide, so that taking off the offset costs no digits
    offset, end = (float(quantity(size, source).to(target).magnitude) for size in (0.0, span))
    return (end - offset) / span, offset


def _pint_unit(typed: str, unit: str) -> str | None:
    if re.search(r"M(?:[ΩΩ]|[oO]hm)", typed) and not typed.isupper():
        raise UnreadableError(f"{quoted(typed)} reads as megohms; for milliohms write mΩ")
    text = _normalised(typed)
    if unit == TEMPERATURE:
        return _TEMPERATURES.get(text.replace(" ", ""))
    if not unit:
        return _RATIOS.get(text)
    if unit in ("%", "percent"):  # a rate of growth or interest may say that it is yearly
        return _RATIOS.get(_YEARLY.sub("", text).strip() or text)
    if unit == "h/year" and "/" not in text:  # a bare time can only be that in each year
        text = f"{_YEARLY.sub('', text)}/year"
    wanted = _dimension(unit)
    for powers in sorted(_readings(text), key=len) if len(text) <= _LONGEST else ():
        source = "*".join(f"{name}**{power:g}" for name, power in powers)
        if _dimension(source) == wanted:
            if "mega" in source and not re.search("M[WwJjVv]", typed):
                raise UnreadableError(f"{quoted(typed)} has a small m; for mega write MW or MJ")
            return source
    return None


def _normalised(typed: str) -> str:
    text = re.sub(r"/ ?a$", "/year", typed.strip())  # a capital A stays an ampere
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", text)).casefold().strip()
    text = text.replace("−", "-").replace("**", "^")
    text = re.sub(r"deg(?:rees?|\.)?[ _]?(?=[cfk])|deg\b", "°", text).replace("° ", "°")
    text = re.sub(r"\bsq(?:uare|\.)? ?([a-z]+)", r"\g<1>2", text)
    return re.sub(r"\bper\b", "/", text)


def _readings(text: str) -> Iterator[Powers]:
    """Every way to read the text as known units. All that follows a slash is a divisor."""
    factors = []
    for place, side in enumerate(text.split("/")):
        words = re.split(r"[\s*·⋅∙•×()\[\]]+|\.(?!\d)|-(?!\d)", side)
        for word in filter(None, words):
            if word == "1" and not place:
                continue
            if "".join(found[0] for found in _FACTOR.finditer(word)) != word:
                return
            for letters, power in _FACTOR.findall(word):
                factors.append(list(_runs(letters, float(power or 1), -1 if place else 1)))
    if 0 < len(factors) <= 5:
        for reading in itertools.product(*factors):
            yield tuple(itertools.chain(*reading))


def _runs(letters: str, power: float, sign: int) -> Iterator[Powers]:
    """Letters as one unit, or as two of different kinds written together, as in `Km` or `ohmm`."""
    for name in _NAMES.get(letters, ()):
        yield ((name, sign * power),)
    for cut in range(1, len(letters)):
        halves = _NAMES.get(letters[:cut], ()), _NAMES.get(letters[cut:], ())
        for first, second in itertools.product(*halves):
            if _dimension(first) != _dimension(second):
                yield (first, sign), (second, sign * power)


@lru_cache(maxsize=512)
def _dimension(unit: str) -> Any:
    """Root units, not dimensions, so that a stray degree sign is not taken for a pure number."""
    return quantity(1.0, unit).to_root_units().units
