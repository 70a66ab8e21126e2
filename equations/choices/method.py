"""Choices of method, and of the operating state that is being calculated."""

from tracecalc.engine.conditions import Choice

edition = Choice("edition", {"2014": "", "2006": "2006 edition"})
guidance = Choice("guidance", {"none": "", "tb880": "TB 880 guidance"})
eddy_losses = Choice("eddy_losses", {"standard": "", "always": "eddy losses always counted"})
dielectric_losses = Choice(
    "dielectric_losses", {"always": "", "table_3": "thresholds of Table 3 applied"}
)
heat_dissipation = Choice("heat_dissipation", {"formula": "", "287a": "tables of IEC 287A chosen"})

# "typical": the standard's formulae for a group speak for its hottest cable.
model = Choice("model", {"typical": "", "each": ""})
losses_at = Choice("losses_at", {"limit": "", "own_temperature": ""})
several_circuits = Choice("several_circuits", {True: "", False: ""})
circuits_alike = Choice("circuits_alike", {True: "", False: "cables with unlike losses"})
resistance_given = Choice("resistance_given", {True: ""})
state = Choice(
    "state",
    {
        "normal": "",
        "dry_zone": "soil dries out near the cables",
        "drying_avoided": "drying is to be avoided",
        "load": "",
        "preload": "",
        "mean": "",
        "emergency_limit": "",
    },
)

tb880 = guidance.is_("tb880")
edition_2006 = edition.is_("2006")
typical = model.is_("typical")
each_cable = model.is_("each")
