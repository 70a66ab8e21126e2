"""Choices of method, and of the operating state that is being calculated."""

from tracecalc.engine.conditions import Choice, present
from tracecalc.equations.choices.cable import armour
from tracecalc.equations.symbols.electrical import lambda_1, lambda_2
from tracecalc.equations.symbols.thermal import I_R, I

edition = Choice("edition", {"2014": "", "2006": "2006 edition", "2023": "2023 edition"})
guidance = Choice("guidance", {"none": "", "tb880": "TB 880 guidance"})
eddy_losses = Choice("eddy_losses", {"standard": "", "always": "eddy losses always counted"})
dielectric_losses = Choice(
    "dielectric_losses", {"always": "", "table_3": "thresholds of Table 3 applied"}
)
heat_dissipation = Choice("heat_dissipation", {"formula": "", "287a": "tables of IEC 287A chosen"})
ground = Choice("ground", {"formula": "", "field": "ground by field solution"})
field_check = Choice.of("field_check", True, False)

several_circuits = Choice.of("several_circuits", True, False)
every_load_stated = Choice.of("every_load_stated", True, False)
# What the cables of a circuit are known to share before anything is calculated.
likeness = Choice("likeness", {"temperatures": "", "losses": "equal losses", "nothing": ""})
cables_compared = Choice.of("cables_compared", True, False)
middle_rule = Choice.of("middle_rule", True, False)
resistance_given = Choice.of("resistance_given", True)
state = Choice(
    "state",
    {
        "normal": "",
        "dry_zone": "soil dries out near the cables",
        "drying_avoided": "drying is to be avoided",
        "load": "",
        "lone": "",
        "preload": "",
        "start": "",
        "sample": "",
        "mean": "",
        "emergency_limit": "",
    },
)

tb880 = guidance.is_("tb880")
edition_2006 = edition.is_("2006")
edition_2023 = edition.is_("2023")
by_field = ground.is_("field")
identical = likeness.is_("temperatures")
equal_losses = likeness.is_("temperatures", "losses")
compared = cables_compared.is_(True)
unrated = every_load_stated.is_(True)
by_middle_cable = middle_rule.is_(True)
rating_given = present(I) | present(I_R)
losses_given = (
    resistance_given.is_(True) & present(lambda_1) & (armour.is_("none") | present(lambda_2))
)
