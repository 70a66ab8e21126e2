"""Table III of IEC 60949, and the k factors of IEC 60364-5-54, each to its printed digits.

Neither standard was seen. Table III is from a transcription, and the k factors are those of Tables
A.54.4 and A.54.5 as GOST R 50571.5.54-2011 prints them.
"""

from functools import cache

import pytest

from tests.support import run, value

# Insulation and voltage; then X and Y for copper, and for aluminium.
_ROWS = {
    ("PVC", 1): (0.29, 0.06, 0.40, 0.08),
    ("PVC", 6): (0.27, 0.05, 0.37, 0.07),
    ("XLPE", 6): (0.41, 0.12, 0.57, 0.16),
    ("EPR", 1): (0.38, 0.10, 0.52, 0.14),
    ("EPR", 6): (0.32, 0.07, 0.44, 0.10),
    ("oil-filled paper", 6): (0.45, 0.14, 0.62, 0.20),
    ("solid-type paper", 6): (0.29, 0.06, 0.40, 0.08),
}
TABLE_III = [
    ((metal, *cable), printed[start : start + 2])
    for cable, printed in _ROWS.items()
    for metal, start in (("copper", 0), ("aluminium", 2))
]
METALS = ("copper", "aluminium", "steel")
K_FACTORS = {
    (70, 160): (115, 76, 42), (70, 140): (103, 68, 37), (90, 160): (100, 66, 36),
    (90, 140): (86, 57, 31), (90, 250): (143, 94, 52), (60, 200): (141, 93, 51),
    (85, 220): (134, 89, 48), (180, 350): (132, 87, 47), (80, 200): (128, 85, 46),
    (55, 200): (144, 95, 52), (75, 220): (140, 93, 51),
}  # fmt: skip


@cache
def conductor(metal, insulation, voltage):
    settings = {
        "cable.conductor.material": metal,
        "cable.layers.1.material": insulation,
        "system.voltage": f"{voltage} kV",
        "short_circuit": {"duration": "1 s", "max_temperature": "160 °C"},
    }
    return run("trefoil", settings)


@cache
def k_factor(start, end, metal):
    """A cable with 100 mm² of armour, and a conductor of that metal too unless it is steel."""
    start, end = f"{start} °C", f"{end} °C"
    fault = {"duration": "1 s", "initial_temperature": start, "max_temperature": end}
    settings = {
        "cable.conductor.material": "copper" if metal == "steel" else metal,
        "cable.outer_layers.1.material": metal,
        "cable.outer_layers.1.area": "100 mm2",
        "short_circuit": {**fault, "screen_max_temperature": end},
    }
    return run("lv-armoured", settings)


@pytest.mark.parametrize(("cable", "printed"), TABLE_III)
def test_table_iii(cable, printed):
    found = conductor(*cable)
    assert tuple(round(value(found, name), 2) for name in ("X_fault", "Y_fault")) == printed


@pytest.mark.parametrize("temperatures", K_FACTORS)
def test_k_factors(temperatures):
    for metal, printed in zip(METALS, K_FACTORS[temperatures], strict=True):
        found = k_factor(*temperatures, metal)
        (layer,) = (name for name in found if name.startswith("I_AD_layer"))
        assert round(value(found, layer) / 100) == printed
        assert metal == "steel" or round(value(found, "I_AD") / value(found, "S")) == printed
