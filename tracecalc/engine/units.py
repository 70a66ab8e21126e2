"""Declared units: ASCII text that pint reads, such as `ohm/m` or `K*m/W`."""

from functools import cache
from typing import Any

TEMPERATURE = "degC"
TEMPERATURE_DIFFERENCE = "K"
MONEY = "cu"  # a currency unit, whichever the problem uses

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
    if unit.startswith(MONEY) and MONEY not in registry:
        registry.define(f"{MONEY} = [currency]")
    return registry.Quantity(value, "delta_degC" if unit == TEMPERATURE_DIFFERENCE else unit)
