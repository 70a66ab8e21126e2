"""Choices that a cable's designation makes."""

from tracecalc.engine.conditions import Choice

# U0/U, with the highest system voltage in kV and the least conductor in mm².
CLASSES = {
    "0.6/1": (1.2, 1.5),
    "1.8/3": (3.6, 10),
    "3.6/6": (7.2, 10),
    "6/10": (12, 16),
    "8.7/15": (17.5, 25),
    "12/20": (24, 35),
    "18/30": (36, 50),
}
LOW_CLASSES = ("0.6/1", "1.8/3")

voltage_class = Choice.of("voltage_class", *CLASSES)
compound = Choice.of("compound", "PVC", "XLPE", "EPR", "HEPR")
# What a layer is to IEC 60502. Any other layer takes no nominal size.
built_as = Choice.of(
    "built_as",
    "insulation",
    "semiconducting",
    "tape_screen",
    "wire_screen",
    "shared_tape_screen",  # one of three, whose total area may be designated
    "shared_wire_screen",
    "inner_covering",
    "lead_sheath",
    "separation_sheath",
    "round_wires",
    "flat_wires",
    "double_tape",
    "oversheath",
)
# Annex A allows for an inner covering on laid-up cores, or else a separation sheath.
has_separation_sheath = Choice.of("has_separation_sheath", True, False)
is_solid_sector = Choice.of("is_solid_sector", True, False)
is_fitted = Choice.of("is_fitted", True)  # to the overall diameter

fitted = is_fitted.is_(True)
designated = voltage_class.is_(*CLASSES)
low_voltage = voltage_class.is_(*LOW_CLASSES)
medium_voltage = voltage_class.is_(*(each for each in CLASSES if each not in LOW_CLASSES))
