"""Choices that describe a circuit and its surroundings."""

from collections.abc import Hashable

from tracecalc.engine.conditions import Choice, compare, present
from tracecalc.equations.choices.cable import multicore, single_core
from tracecalc.equations.indices import duct_mates
from tracecalc.equations.symbols.installation import H, rho_c, s, s_last, s_r

current = Choice("current", {"ac": "", "dc": "direct current"})
kind = Choice(
    "kind",
    {
        "buried": "",
        "ducts": "",
        "air": "in free air",
        "trough": "in an unfilled trough",
        "sand_trough": "in a sand-filled trough",
        "pipe": "pipe-type cable",
    },
)
_FORMATIONS: dict[Hashable, str] = {
    "single": "on its own",
    "pair": "two cables",
    "trefoil": "trefoil",
    "flat": "flat formation",
}
formation = Choice("formation", _FORMATIONS)
# What the surroundings see: cables that share a duct are a single body.
layout = Choice("layout", {**_FORMATIONS, "placed": "placed by coordinates"})
orientation = Choice("orientation", {"horizontal": "", "vertical": "one above another"})
spacing_stated = Choice("spacing_stated", {False: "touching", True: ""})
mounting = Choice("mounting", {"free": "", "wall": "clipped to a wall"})
ducting = Choice("ducting", {"none": "", "separate": "in ducts", "shared": "all in one duct"})
# Of a circuit and a neighbour.
same_duct = Choice("same_duct", {True: "in the same duct"})
duct_material = Choice.of(
    "duct_material",
    "PE",
    "PVC",
    "fibre",
    "asbestos",
    "earthenware",
    "concrete",
    "steel",
    "non-magnetic metal",
)
duct_filling = Choice.of("duct_filling", "air", "water", "oil", "gas")
drying = Choice.of("drying", "partial", "avoided")
bonding = Choice(
    "bonding",
    {
        "both_ends": "bonded at both ends",
        "single_point": "bonded at a single point",
        "cross_bonded": "cross-bonded",
    },
)
transposed = Choice("transposed", {True: "transposed", False: "not transposed"})
duty = Choice.of("duty", "rated", "stated_load")
place = Choice.of("place", "centre", "first", "middle", "last", "apex", "left", "right")
place_in_duct = Choice.of("place_in_duct", *place.options)  # if the circuit shares one
phase = Choice(
    "phase",
    {
        "leading": "outer cable on the leading phase",
        "middle": "middle cable",
        "lagging": "outer cable on the lagging phase",
    },
)

ac = current.is_("ac")
dc = current.is_("dc")
in_soil = kind.is_("buried", "ducts", "sand_trough", "pipe")
in_air = kind.is_("air", "trough")
pipe_type = kind.is_("pipe")
in_duct = ducting.is_("separate", "shared")
metal_duct = duct_material.is_("steel", "non-magnetic metal")
shared_duct = ducting.is_("shared")
duct_mate = same_duct.is_(True)
with_duct_mates = present(duct_mates)
# Its steel acts on the three phases as the pipe of a pipe-type cable does.
in_steel_conduit = single_core & shared_duct & duct_material.is_("steel") & formation.is_("trefoil")
placed = layout.is_("placed")
vertical = orientation.is_("vertical")
flat = formation.is_("flat")
# The screens of laid-up cores touch, or meet through semiconducting jackets, all along the cable.
single_point = bonding.is_("single_point") & single_core
both_ends = bonding.is_("both_ends") | bonding.is_("single_point") & multicore
rated, loaded = duty.is_("rated"), duty.is_("stated_load")
in_bank = in_soil & present(rho_c)
in_sun = kind.is_("air") & present(H)

# A spacing typed to a datasheet's precision may differ this much from the summed layers.
TOUCHING_TOLERANCE = 0.001
_touches = compare(s_r, "≤", 1 + TOUCHING_TOLERANCE, says="touching", otherwise_says="spaced")
touching = spacing_stated.is_(False) | spacing_stated.is_(True) & _touches
spaced = spacing_stated.is_(True) & ~_touches
_same_spacings = compare(s_last, "=", s, says="equal spacings", otherwise_says="unequal spacings")
evenly_spaced = ~present(s_last) | present(s_last) & _same_spacings
unevenly_spaced = present(s_last) & ~_same_spacings
