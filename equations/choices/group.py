"""Choices that describe a group of circuits in air."""

from tracecalc.engine.conditions import Choice, present
from tracecalc.equations.indices import beside

# That of [installation.group], by the method that rates it.
grouping = Choice.of("grouping", "formula", "tabulated")
support = Choice(
    "support",
    {
        "perforated_tray": "perforated tray",
        "unperforated_tray": "unperforated tray",
        "vertical_perforated_tray": "upright perforated tray",
        "ladder": "ladder",
    },
)
# Of [[circuits]] in a trough: they differ in nothing but their places.
circuits_alike = Choice.of("circuits_alike", True, False)
# Of the two states whose ratings the group factor compares.
rated_as = Choice.of("rated_as", "group", "alone")

by_group_formula = grouping.is_("formula")
on_trays = grouping.is_("tabulated")
in_group = grouping.is_("formula", "tabulated")
rated_together, taken_alone = rated_as.is_("group"), rated_as.is_("alone")
shares_trough = present(beside)
upright = support.is_("vertical_perforated_tray")
