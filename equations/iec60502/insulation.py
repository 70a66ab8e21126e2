"""The nominal thickness of the insulation, and the voltage that it is made for."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, Citation
from tracecalc.engine.conditions import compare, outside, present
from tracecalc.engine.functions import Expr
from tracecalc.engine.rules import warn
from tracecalc.equations.catalogue import equation, table, uncovered
from tracecalc.equations.choices.designation import (
    CLASSES,
    LOW_CLASSES,
    built_as,
    compound,
    designated,
    voltage_class,
)
from tracecalc.equations.choices.installation import ac
from tracecalc.equations.iec60502.bands import bands
from tracecalc.equations.sources import IEC_60502_1, IEC_60502_2, ONE_SOURCE, TWO_SOURCES
from tracecalc.equations.symbols.cable import D, S, t
from tracecalc.equations.symbols.designation import U_rated
from tracecalc.equations.symbols.electrical import U

_nominal = built_as.is_("insulation") & ~present(D)

# The greatest area in mm², against the thickness in mm.
# fmt: off
_XLPE_1_KV: dict[float, float] = {
    16: 0.7, 35: 0.9, 50: 1.0, 95: 1.1, 120: 1.2, 150: 1.4, 185: 1.6, 240: 1.7, 300: 1.8,
    400: 2.0, 500: 2.2, 630: 2.4, 800: 2.6, 1000: 2.8,
}
_XLPE_3_KV: dict[float, float] = {400: 2.0, 500: 2.2, 630: 2.4, 800: 2.6, 1000: 2.8}
_EPR_1_KV: dict[float, float] = {
    16: 1.0, 35: 1.2, 70: 1.4, 120: 1.6, 150: 1.8, 185: 2.0, 240: 2.2, 300: 2.4, 400: 2.6,
    800: 2.8, 1000: 3.0,
}
_LOW: dict[tuple[str, str], dict[float, float]] = {
    ("PVC", "0.6/1"): {2.5: 0.8, **_EPR_1_KV},
    ("PVC", "1.8/3"): {240: 2.2, 300: 2.4, 400: 2.6, 800: 2.8, 1000: 3.0},
    ("XLPE", "0.6/1"): _XLPE_1_KV,
    ("XLPE", "1.8/3"): _XLPE_3_KV,
    ("EPR", "0.6/1"): _EPR_1_KV,
    ("EPR", "1.8/3"): {70: 2.2, 300: 2.4, 400: 2.6, 800: 2.8, 1000: 3.0},
    ("HEPR", "0.6/1"): _XLPE_1_KV,
    ("HEPR", "1.8/3"): _XLPE_3_KV,
}
_MEDIUM: dict[str, dict[float, float]] = {
    "3.6/6": {185: 2.5, 240: 2.6, 300: 2.8, 400: 3.0, 1600: 3.2},
    "6/10": {1600: 3.4},
    "8.7/15": {1600: 4.5},
    "12/20": {1600: 5.5},
    "18/30": {1600: 8.0},
}
# fmt: on


def _declare(material: str, voltage: str, sizes: dict[float, float], citation: Citation) -> None:
    table(
        "nominal_insulation",
        [t],
        citation,
        "The nominal thickness, without the semiconducting layers.",
        bands(S, sizes, f"{material}, {voltage} kV"),
        when=_nominal
        & compound.is_(material)
        & voltage_class.is_(voltage)
        & compare(S, "≥", CLASSES[voltage][1]),
    )


for _voltage, (_, _least) in CLASSES.items():
    _most = 1000 if _voltage in LOW_CLASSES else 1600
    uncovered(
        t,
        f"at {_voltage} kV, IEC 60502 has conductors from {_least:g} to {_most:g} mm², and not "
        "{S}. Choose one of those, or state the thickness of the insulation",
        when=_nominal & voltage_class.is_(_voltage) & outside(S, _least, _most),
        blame=S,
    )

for (_material, _voltage), _sizes in _LOW.items():
    _confidence = ONE_SOURCE if "EPR" in _material else TWO_SOURCES
    _declare(_material, _voltage, _sizes, Citation(IEC_60502_1, confidence=_confidence))
_declare("PVC", "3.6/6", {1600: 3.4}, IEC_60502_2.clause("Table 5"))
for _material, _table in (("XLPE", "Table 6"), ("EPR", "Table 7"), ("HEPR", "Table 7")):
    for _voltage, _sizes in _MEDIUM.items():
        _declare(_material, _voltage, _sizes, IEC_60502_2.clause(_table))


@equation(U, ASSUMPTION, when=designated)
def voltage_of_designation() -> Expr:
    """No voltage is stated, so the cable works at the one in its designation."""
    return U_rated


BEYOND_CLASS = tuple(
    warn(
        voltage_class.is_(name) & ac & compare(U, ">", highest),
        f"A cable of {name} kV is made for systems of up to {highest:g} kV, not {{U}}.",
        DEFINITION,
    )
    for name, (highest, _) in CLASSES.items()
)
