"""Declared units: ASCII text that pint reads, such as `ohm/m` or `K*m/W`."""

import re
from functools import cache
from typing import Any

TEMPERATURE = "degC"
TEMPERATURE_DIFFERENCE = "K"
MONEY = "cu"  # a currency unit, whichever the problem uses

_MONEY_WORD = re.compile(rf"\b{MONEY}\b")
_DISPLAYED = {"ohm": "Ω", "degC": "°C", "*": "·", "^2": "²", "^3": "³"}


@cache
def display_unit(unit: str) -> str:
    for declared, displayed in _DISPLAYED.items():
        unit = unit.replace(declared, displayed)
    return unit


def quantity(value: float, unit: str) -> Any:
    """A quantity of pint's application registry, in which a difference never takes an offset."""
    import pint

    registry: Any = pint.get_application_registry()  # type: ignore[no-untyped-call]
    if _MONEY_WORD.search(unit):
        # Left to itself, pint reads "cu" as a hundredth of the atomic mass unit.
        if "currency_unit" not in registry:
            registry.define(f"currency_unit = [currency] = {MONEY}")
        unit = _MONEY_WORD.sub("currency_unit", unit)
    return registry.Quantity(value, "delta_degC" if unit == TEMPERATURE_DIFFERENCE else unit)
