"""Choices of the short-circuit calculation."""

from tracecalc.engine.conditions import Choice

fault_heating = Choice("fault_heating", {"non_adiabatic": "", "adiabatic": "adiabatic heating"})
several_paths = Choice("several_paths", {True: "metal layers in parallel", False: ""})
# Of a metal layer.
metal_form = Choice("metal_form", {"wires": "", "tube": "", "helix": "helical tape"})
both_sides_cooled = Choice.of("both_sides_cooled", True, False)

adiabatic = fault_heating.is_("adiabatic")
in_parallel = several_paths.is_(True)
helical = metal_form.is_("helix")
