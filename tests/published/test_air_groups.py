"""The published factors for groups in air, each from a whole rating."""

from functools import cache
from itertools import product
from math import pi

import pytest

import tracecalc
from tests.support import example, sampled, value

# ABNT NBR 14039:2021, Tables 34 and 35, which say that they were worked out by IEC 60287-2-2.
# For each formation, across and high: the factor from each gap, in diameters.
NBR_14039 = {
    ("single", 2, 1): {0: 0.89, 0.5: 1},
    ("single", 3, 1): {0: 0.84, 0.75: 1},
    ("single", 1, 2): {0: 0.90, 0.5: 0.94, 1: 0.97, 1.5: 0.99, 2: 1},
    ("single", 1, 3): {0: 0.85, 0.5: 0.91, 1: 0.94, 1.5: 0.96, 2: 0.97, 2.5: 0.98, 3: 0.99, 3.5: 1},
    ("trefoil", 2, 1): {0: 0.93, 1: 1},
    ("trefoil", 3, 1): {0: 0.92, 1.5: 1},
    ("trefoil", 1, 2): {0: 0.88, 0.5: 0.94, 1: 0.96, 1.5: 0.97, 2: 0.98, 2.5: 0.99, 3.5: 1},
}  # fmt: skip
# Their cable is not stated. The share of the rise that lies outside it, k1, is fitted to them.
OUTSIDE = {"single": 0.70, "trefoil": 0.78}

# IEC 60502-2:2014, Tables B.22 and B.23: for 1, 2, 3, 4, 6 and 9 circuits on each of so many trays.
IEC_60502_2 = {
    ("touching", "perforated_tray", 1): [1.0, 0.88, 0.82, 0.79, 0.76, 0.73],
    ("touching", "perforated_tray", 2): [1.0, 0.87, 0.8, 0.77, 0.73, 0.68],
    ("touching", "perforated_tray", 3): [1.0, 0.86, 0.79, 0.76, 0.71, 0.66],
    ("spaced", "perforated_tray", 1): [1.0, 1.0, 0.98, 0.95, 0.91],
    ("spaced", "perforated_tray", 2): [1.0, 0.99, 0.96, 0.92, 0.87],
    ("spaced", "perforated_tray", 3): [1.0, 0.98, 0.95, 0.91, 0.85],
    ("touching", "vertical_perforated_tray", 1): [1.0, 0.88, 0.82, 0.78, 0.73, 0.72],
    ("touching", "vertical_perforated_tray", 2): [1.0, 0.88, 0.81, 0.76, 0.71, 0.7],
    ("spaced", "vertical_perforated_tray", 1): [1.0, 0.91, 0.89, 0.88, 0.87],
    ("spaced", "vertical_perforated_tray", 2): [1.0, 0.91, 0.88, 0.87, 0.85],
    ("touching", "ladder", 1): [1.0, 0.87, 0.82, 0.8, 0.79, 0.78],
    ("touching", "ladder", 2): [1.0, 0.86, 0.8, 0.78, 0.76, 0.73],
    ("touching", "ladder", 3): [1.0, 0.85, 0.79, 0.76, 0.73, 0.7],
    ("spaced", "ladder", 1): [1.0, 1.0, 1.0, 1.0, 1.0],
    ("spaced", "ladder", 2): [1.0, 0.99, 0.98, 0.97, 0.96],
    ("spaced", "ladder", 3): [1.0, 0.98, 0.97, 0.96, 0.93],
    ("flat_touching", "perforated_tray", 1): [0.98, 0.91, 0.87],
    ("flat_touching", "perforated_tray", 2): [0.96, 0.87, 0.81],
    ("flat_touching", "perforated_tray", 3): [0.95, 0.85, 0.78],
    ("flat_touching", "ladder", 1): [1.0, 0.97, 0.96],
    ("flat_touching", "ladder", 2): [0.98, 0.93, 0.89],
    ("flat_touching", "ladder", 3): [0.97, 0.9, 0.86],
    ("trefoil_spaced", "perforated_tray", 1): [1.0, 0.98, 0.96],
    ("trefoil_spaced", "perforated_tray", 2): [0.97, 0.93, 0.89],
    ("trefoil_spaced", "perforated_tray", 3): [0.96, 0.92, 0.86],
    ("trefoil_spaced", "vertical_perforated_tray", 1): [1.0, 0.91, 0.89],
    ("trefoil_spaced", "vertical_perforated_tray", 2): [1.0, 0.9, 0.86],
    ("trefoil_spaced", "ladder", 1): [1.0, 1.0, 1.0],
    ("trefoil_spaced", "ladder", 2): [0.97, 0.95, 0.93],
    ("trefoil_spaced", "ladder", 3): [0.96, 0.94, 0.9],
}
DIAMETER = 50  # mm


def in_air(formation, cores):
    case = example("tray")
    del case["system"]["load"], case["installation"]["group"]
    case["installation"] |= {"formation": formation, "ambient_temperature": "30 °C"}
    case["cable"] = {
        "cores": cores,
        "conductor": {"material": "copper", "area": "95 mm2"},
        "layers": [{"role": "insulation", "material": "XLPE", "thickness": "3.4 mm"}],
    }
    sheath = {"role": "oversheath", "material": "PVC", "outer_diameter": f"{DIAMETER} mm"}
    case["cable"].setdefault("layers" if cores == 1 else "outer_layers", []).append(sheath)
    return case


def with_share_outside(formation):
    """A cable whose inner resistance leaves its surface the fitted share of the 60 K."""
    cores, k1 = 3 if formation == "single" else 1, OUTSIDE[formation]
    Z, E, g = (0.21, 3.94, 0.6) if formation == "single" else (0.96, 1.25, 0.2)
    D = DIAMETER / 1000
    T_4 = 1 / (pi * D * (Z / D**g + E) * (60 * k1) ** 0.25)
    given = {"T_1": f"{cores * T_4 * (1 - k1) / k1} K.m/W", "T_2": "0 K.m/W", "T_3": "0 K.m/W"}
    return in_air(formation, cores) | {"given": given}


@cache
def grouped(formation, across, high):
    """At each of the gaps for which a factor is published."""
    key, case = "gap" if high == 1 else "vertical_gap", with_share_outside(formation)
    groups = (
        {"across": across, "high": high, key: f"{DIAMETER * gap} mm"}
        for gap in NBR_14039[formation, across, high]
    )
    return [tracecalc.run(case, set={"installation.group": each}) for each in groups]


@pytest.mark.parametrize("layout", NBR_14039, ids=str)
def test_the_28_factors_of_iec_60287_2_2(layout):
    """To the two decimals that are printed."""
    alone = value(tracecalc.run(with_share_outside(layout[0])), "I")
    factors = [value(each, "I") / alone for each in grouped(*layout)]
    assert factors == pytest.approx(list(NBR_14039[layout].values()), abs=0.005)


_TABLES = list(dict.fromkeys(key[:2] for key in IEC_60502_2))


@pytest.mark.parametrize("table", sampled(_TABLES, *(t for t in _TABLES if "ladder" in t)), ids=str)
def test_the_130_factors_of_iec_60502_2(table):
    """The rating is the factor times that of one circuit, as closely as the loops settle."""
    laid, support = table
    formation, cores, gap = {
        "touching": ("single", 3, 0),
        "spaced": ("single", 3, 1),
        "flat_touching": ("flat", 1, 0),
        "trefoil_spaced": ("trefoil", 1, 2),
    }[laid]
    case = in_air(formation, cores)
    case["system"]["voltage"] = "6 kV"
    published = {key[2]: row for key, row in IEC_60502_2.items() if key[:2] == (laid, support)}
    trays, counts = zip(*product(published, [1, 2, 3, 4, 6, 9][: len(published[1])]), strict=True)
    swept = tracecalc.sweep(
        case,
        {"installation.group.high": list(trays), "installation.group.across": list(counts)},
        set={"installation.group": {"support": support, "gap": f"{gap * DIAMETER} mm"}},
    )
    factors = swept["I"].magnitude / value(tracecalc.run(case), "I")
    assert list(factors) == pytest.approx([f for row in published.values() for f in row], rel=1e-8)
