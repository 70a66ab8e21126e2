"""Choices of the economic calculation."""

from tracecalc.engine.conditions import Choice

size_data = Choice.of("size_data", "own", "calculated")
size_role = Choice.of("size_role", "described", "offered")
diameter_stated = Choice.of("diameter_stated", True)
lay_up_stated = Choice.of("lay_up_stated", True)
priced = Choice.of("priced", True, False)
mean_temperature = Choice("mean_temperature", {"simple": "", "refined": "refined mean temperature"})
voltage_losses = Choice.of("voltage_losses", True, False)
charging = Choice(
    "charging", {"one_end": "charged from one end", "both_ends": "charged from both ends"}
)
at_peak_of_life = Choice.of("at_peak_of_life", True)  # of a state
life_load = Choice.of("life_load", True)  # of a load on the route
criterion = Choice.of("criterion", "load", "short circuit", "earth fault", "voltage drop")

peak_of_life = at_peak_of_life.is_(True)
for_life = life_load.is_(True)
own_data = size_data.is_("own")
calculated = size_data.is_("calculated")
variant = calculated & size_role.is_("offered")
by_diameter = diameter_stated.is_(True)
lay_up_scaled = lay_up_stated.is_(True)
refined = mean_temperature.is_("refined")
with_voltage_losses = voltage_losses.is_(True)
