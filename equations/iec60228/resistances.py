"""The greatest d.c. resistance at 20 °C of each standard conductor."""

from collections.abc import Iterator
from decimal import Decimal

from tracecalc.engine.catalogue import Row
from tracecalc.engine.conditions import compare
from tracecalc.equations.catalogue import table
from tracecalc.equations.choices.cable import conductor_metal, construction
from tracecalc.equations.sources import IEC_60228, ONE_SOURCE
from tracecalc.equations.symbols.cable import S
from tracecalc.equations.symbols.electrical import R_0

# Class and metal, then nominal area in mm² against resistance in Ω/km.
# fmt: off
_RESISTANCES: dict[tuple[int, str], dict[float, float]] = {
    (1, "copper"): {
        0.5: 36.0, 0.75: 24.5, 1: 18.1, 1.5: 12.1, 2.5: 7.41, 4: 4.61, 6: 3.08, 10: 1.83,
        16: 1.15, 25: 0.727, 35: 0.524, 50: 0.387, 70: 0.268, 95: 0.193, 120: 0.153, 150: 0.124,
        185: 0.101, 240: 0.0775, 300: 0.0620, 400: 0.0465,
    },
    (1, "aluminium"): {
        10: 3.08, 16: 1.91, 25: 1.20, 35: 0.868, 50: 0.641, 70: 0.443, 95: 0.320, 120: 0.253,
        150: 0.206, 185: 0.164, 240: 0.125, 300: 0.100, 400: 0.0778, 500: 0.0605, 630: 0.0469,
        800: 0.0367, 1000: 0.0291, 1200: 0.0247,
    },
    (2, "copper"): {
        0.5: 36.0, 0.75: 24.5, 1: 18.1, 1.5: 12.1, 2.5: 7.41, 4: 4.61, 6: 3.08, 10: 1.83,
        16: 1.15, 25: 0.727, 35: 0.524, 50: 0.387, 70: 0.268, 95: 0.193, 120: 0.153, 150: 0.124,
        185: 0.0991, 240: 0.0754, 300: 0.0601, 400: 0.0470, 500: 0.0366, 630: 0.0283, 800: 0.0221,
        1000: 0.0176, 1200: 0.0151, 1400: 0.0129, 1600: 0.0113, 1800: 0.0101, 2000: 0.0090,
        2500: 0.0072,
    },
    (2, "aluminium"): {
        10: 3.08, 16: 1.91, 25: 1.20, 35: 0.868, 50: 0.641, 70: 0.443, 95: 0.320, 120: 0.253,
        150: 0.206, 185: 0.164, 240: 0.125, 300: 0.100, 400: 0.0778, 500: 0.0605, 630: 0.0469,
        800: 0.0367, 1000: 0.0291, 1200: 0.0247, 1400: 0.0212, 1600: 0.0186, 1800: 0.0165,
        2000: 0.0149, 2500: 0.0119,
    },
    (5, "copper"): {
        0.5: 39.0, 0.75: 26.0, 1: 19.5, 1.5: 13.3, 2.5: 7.98, 4: 4.95, 6: 3.30, 10: 1.91,
        16: 1.21, 25: 0.780, 35: 0.554, 50: 0.386, 70: 0.272, 95: 0.206, 120: 0.161, 150: 0.129,
        185: 0.106, 240: 0.0801, 300: 0.0641, 400: 0.0486, 500: 0.0384, 630: 0.0287,
    },
}
# fmt: on
_IN_ONE_SOURCE = (1400, 1800)
_CHANGED = "The conductor is made to the 2023 edition; the 2004 edition allowed 0.0127 Ω/km."
_CLASSES = {
    1: construction.is_("solid"),
    2: ~construction.is_("solid", "flexible"),
    5: construction.is_("flexible"),
}


def _rows() -> Iterator[Row]:
    for (number, metal), sizes in _RESISTANCES.items():
        chosen = _CLASSES[number] & conductor_metal.is_(metal)
        for area, per_km in sizes.items():
            yield Row(
                f"{metal}, {area:g} mm²",
                chosen & compare(S, "=", area),
                (float(Decimal(str(per_km)).scaleb(-3)),),
                IEC_60228.clause(f"class {number}", ONE_SOURCE if area in _IN_ONE_SOURCE else None),
                assumes=_CHANGED if (metal, area) == ("aluminium", 2500) else "",
            )


table(
    "standard_resistance",
    (R_0,),
    IEC_60228.clause("class 2"),
    "The highest resistance that the conductor standard allows, per length of finished cable.",
    _rows(),
)
