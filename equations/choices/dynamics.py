"""Choices of the transient, cyclic and emergency calculations."""

from tracecalc.engine.conditions import Choice

source = Choice("source", {"joule": "", "dielectric": "dielectric loss"})
span = Choice("span", {"long": "", "short": ""})
rung = Choice("rung", dict.fromkeys(("insulation", "bedding", "covering", "duct"), ""))
soil = Choice("soil", {"this": "", "other": ""})
# What a time is for. Only those that the case states are held to the standard's limits.
moment = Choice(
    "moment",
    dict.fromkeys(
        ("stated", "plotted", "hour", "core_limit", "cable_limit", "sought", "spanning", "counted"),
        "",
    ),
)
early_hour = Choice("early_hour", {True: "", False: ""})
cycle = Choice(
    "cycle",
    {
        "known_shape": "",
        "flat_top": "flat-topped cycle",
        "factor_only": "only the loss-load factor is known",
    },
)
cable_capacitance = Choice(
    "cable_capacitance", {"counted": "", "ignored": "capacitance ignored by choice"}
)
finer_than_hourly = Choice("finer_than_hourly", {True: "", False: ""})
cycle_unit = Choice("cycle_unit", {"amperes": "", "relative": ""})
history_unit = Choice("history_unit", {"amperes": "", "relative": ""})
energised = Choice("energised", {True: "voltage applied with the load", False: ""})

cyclic = cycle.is_("known_shape", "flat_top", "factor_only")
is_long, is_short = span.is_("long"), span.is_("short")
