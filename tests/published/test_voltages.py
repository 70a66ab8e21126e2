"""Configuration 606 of the IEEE 13-node test feeder, and the voltage drops of BS 7671."""

from math import pi

import numpy as np
import pytest

from tests.reference.impedance import primitive, sequences, without_sheaths
from tests.support import run, value

INCH, FOOT, MILE = 0.0254, 0.3048, 1609.344
# Ω/mile: three concentric-neutral cables, laid flat 6 in apart and earthed at both ends.
_AA, _AB, _AC, _BB = 0.7982 + 0.4463j, 0.3192 + 0.0328j, 0.2849 - 0.0143j, 0.7891 + 0.4041j
PUBLISHED = np.array([[_AA, _AB, _AC], [_AB, _BB, _AB], [_AC, _AB, _AA]])
NEUTRAL_RADIUS, STRANDS = (1.29 - 0.0641) / 2 * INCH, 13


def test_the_separate_calculation_gives_the_published_matrix():
    radius, places = NEUTRAL_RADIUS, [(6 * INCH * n, 0) for n in range(3)]
    own = (STRANDS * 0.00208 * FOOT * radius ** (STRANDS - 1)) ** (1 / STRANDS)
    wires = [(at, 0.0171 * FOOT, 0.41 / MILE) for at in places]
    Z = primitive(60, wires + [(at, radius, 14.8722 / STRANDS / MILE) for at in places])
    Z[3:, 3:] += np.eye(3) * 4e-7j * pi * 60 * np.log(radius / own)  # strands, and not a tube
    difference = without_sheaths(Z) * MILE - PUBLISHED
    assert abs(difference.view(float)).max() <= 0.00005  # half a unit in the last printed place


def test_sequence_impedances_of_that_matrix():
    """Within 1 %: we take the 13 strands as a tube, and the three spacings at their mean."""
    settings = {
        "system.frequency": "60 Hz",
        "system.load": None,
        "installation.formation": "flat",
        "installation.spacing": "6 in",
        "bonding.kind": "both_ends",
        "short_circuit": None,
        "given": {
            "R": "0.41 ohm/mile",
            "R_s": f"{14.8722 / STRANDS} ohm/mile",
            "d": f"{2 * NEUTRAL_RADIUS} m",
            "gmr": "0.0171 ft",
        },
    }
    result = run("feeder", settings)
    found = [value(result, name) * MILE for name in ("R_pos", "X_pos", "R_zero", "X_zero")]
    assert found == pytest.approx(np.array(sequences(PUBLISHED)).view(float), rel=0.01)


# Table 4E4B, in mV/A/m, from a secondary source: armoured copper cables at 90 °C.
@pytest.mark.parametrize(
    ("cores", "printed"), [(2, (31, 19, 12, 7.9, 4.7, 2.9)), (3, (27, 16, 10, 6.8, 4.0, 2.5))]
)
def test_voltage_drops_of_bs_7671(cores, printed):
    found = []
    for area in (1.5, 2.5, 4, 6, 10, 16):
        settings = {
            "cable.designation": f"{cores}x{area} Cu XLPE SWA PVC 0.6/1 kV",
            "installation.formation": None,
            "bonding": None,
            "route": {"length": "1 m", "power_factor": 1},
        }
        result = run("datasheet", settings)
        found.append(float(f"{1000 * value(result, 'voltage_drop') / value(result, 'I'):.2g}"))
    assert tuple(found) == printed
