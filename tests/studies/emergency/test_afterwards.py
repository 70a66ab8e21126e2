"""Heat goes on reaching a neighbour after an overload has ended."""

import numpy as np
import pytest
from scipy.special import exp1

import tracecalc
from tests.support import value


def cable(area, diameter, resistance, insulation):
    conductor = {"material": "copper", "area": area, "diameter": diameter, "resistance": resistance}
    layers = [
        {"role": "insulation", "material": "XLPE", "thickness": insulation},
        {"role": "oversheath", "material": "PE", "thickness": "3 mm"},
    ]
    return {"max_temperature": "90 C", "conductor": conductor, "layers": layers}


def trench(gap):
    return {
        "system": {"kind": "dc", "voltage": "1.5 kV"},
        "cable": cable("1000 mm2", "38 mm", "0.0176 ohm/km", "12 mm"),
        "cables": {"small": cable("95 mm2", "11.4 mm", "0.193 ohm/km", "2 mm")},
        "installation": {
            "kind": "buried",
            "formation": "single",
            "depth": "1 m",
            "ambient_temperature": "20 C",
            "soil_resistivity": "1 K.m/W",
            "soil_diffusivity": "0.5e-6 m2/s",
        },
        "circuits": [{"x": "0 m"}, {"x": f"{gap} m", "cable": "small", "load": "466 A"}],
    }


@pytest.mark.parametrize(("gap", "hours"), [(0.25, 4), (0.25, 48), (0.4, 24)])
def test_a_neighbour_at_its_stated_load_stays_within_its_limit(gap, hours):
    """By a line source and its image, switched on and off, in soil of 1 K.m/W."""
    steady = tracecalc.run(trench(gap))
    preload = 0.85 * value(steady, "I")
    before = tracecalc.run(trench(gap), {"system.load": f"{preload} A"})
    emergency = {"preload": f"{preload} A", "duration": f"{hours} h", "max_temperature": "130 C"}
    overload = value(tracecalc.run(trench(gap), {"emergency": emergency}), "I_2")

    added = overload**2 * 0.0176e-3 * (1 + 0.00393 * 110) - value(before, "W_t[D1,C1,load]")
    since = np.geomspace(1, 1e8, 2000)

    def step(time):
        return (exp1(gap**2 / (2e-6 * time)) - exp1((gap**2 + 4) / (2e-6 * time))) / (4 * np.pi)

    rise = added * max(step(since + 3600 * hours) - step(since))
    # At the rating the neighbour is at its limit, with this much more from the rated cable.
    spare = (value(steady, "W_t[D1,C1]") - value(before, "W_t[D1,C1,load]")) * step(1e14)
    assert 0.8 * spare < rise <= spare  # the bound on a line source is within a fifth of its peak
