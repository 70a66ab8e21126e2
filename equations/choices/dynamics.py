"""Choices of the transient, cyclic and emergency calculations."""

from tracecalc.engine.conditions import Choice

source = Choice("source", {"joule": "", "dielectric": "dielectric loss"})
span = Choice.of("span", "long", "short")
rung = Choice.of("rung", "insulation", "bedding", "covering", "duct")
soil = Choice.of("soil", "this", "other")
# What a time is for. Only those that the case states are held to the standard's limits.
moment = Choice.of(
    "moment",
    "stated",
    "plotted",
    "hour",
    "core_limit",
    "cable_limit",
    "sought",
    "spanning",
    "counted",
    "multiple",
)
early_hour = Choice.of("early_hour", True, False)
cycle = Choice(
    "cycle",
    {
        "known_shape": "",
        "flat_top": "flat-topped cycle",
        "factor_only": "the shape of the cycle is not known",
    },
)
cable_capacitance = Choice(
    "cable_capacitance", {"counted": "", "ignored": "capacitance ignored by choice"}
)
finer_than_hourly = Choice.of("finer_than_hourly", True, False)
cycle_unit = Choice.of("cycle_unit", "amperes", "relative")
history_unit = Choice.of("history_unit", "amperes", "relative")
metered_supply = Choice.of("metered_supply", "ac", "dc")  # of loads that are stated as powers
history_length = Choice.of("history_length", "long")
energised = Choice("energised", {True: "voltage applied with the load", False: ""})

cyclic = cycle.is_("known_shape", "flat_top", "factor_only")
is_long, is_short = span.is_("long"), span.is_("short")
capacitance_ignored = cable_capacitance.is_("ignored")
long_history = history_length.is_("long")
