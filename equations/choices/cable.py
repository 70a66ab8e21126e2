"""Choices that describe a cable design and its layers."""

from tracecalc.engine.conditions import Choice

METALS = ("copper", "aluminium", "lead", "steel", "stainless steel", "bronze")
PAPERS = (
    "solid-type paper",
    "oil-filled paper",
    "oil-pressure paper",
    "external gas-pressure paper",
    "internal gas-pressure paper",
    "mass-impregnated gas-pressure paper",
    "PPL",
)
POLYMERS = ("XLPE", "filled XLPE", "PE", "PVC", "EPR", "butyl rubber", "rubber")
COVERINGS = ("jute", "rubber sandwich", "polychloroprene", "PVC/bitumen")
AUXILIARIES = ("semiconducting", "tape", "water-blocking tape")
UNTABULATED = ("LSZH", "nylon")  # the standards have no values for these
NON_METALS = PAPERS + POLYMERS + COVERINGS + UNTABULATED + AUXILIARIES
UNLISTED = "unlisted"  # a material that brings its own properties

METAL_ROLES = ("wire_screen", "foil", "sheath", "armour")
ROLES = (
    "conductor_screen",
    "insulation",
    "insulation_screen",
    "tape",
    "core_jacket",
    "belt",
    "bedding",
    "oversheath",
    *METAL_ROLES,
)

cores = Choice("cores", {1: "", 2: "two cores", 3: "three cores", 4: "four cores", 5: "five cores"})
conductor_measured = Choice.of("conductor_measured", True, False)
conductor_metal = Choice.of("conductor_metal", "copper", "aluminium")
construction = Choice(
    "construction",
    {
        "solid": "",
        "stranded": "",
        "flexible": "",
        "milliken": "Milliken conductor",
        "hollow": "hollow conductor",
        "sector": "sector conductors",
        "oval": "",
    },
)
strands = Choice.of("strands", "insulated", "bare_unidirectional", "bare_bidirectional")
segments = Choice.of("segments", 4, 5, 6)
resistance_per = Choice("resistance_per", {"cable": "", "core": "resistance per length of core"})
insulant = Choice.of("insulant", *NON_METALS, UNLISTED)
finish = Choice.of("finish", *METALS, *NON_METALS, UNLISTED)
form = Choice(
    "form",
    {
        "single_core": "",
        "belted": "no metal on the cores",
        "screened": "paper cores with metal tape screens",
        "oil_filled": "three-core oil-filled cable",
        "separate": "each core has its own metal covering",
    },
)
cores_screened = Choice("cores_screened", {True: "", False: "unscreened cores"})
sheathing = Choice(
    "sheathing",
    {"none": "no metal sheath or screen", "each_core": "", "common": "one sheath round all cores"},
)
several_sheaths = Choice("several_sheaths", {True: "metal layers in parallel", False: ""})
eddy_path = Choice(
    "eddy_path",
    {
        "none": "the screen is of wires",
        "whole": "",  # everything that carries circulating current
        "one": "",
        "several": "continuous metal layers in parallel",
    },
)
eddy_site = Choice("eddy_site", {"inside": "", "outside": "eddy loss arises in the outer screen"})
armour = Choice(
    "armour",
    {
        "none": "no armour",
        "steel_wire": "steel wire armour",
        "steel_tape": "steel tape armour",
        "non_magnetic": "non-magnetic armour",
    },
)
surface = Choice(
    "surface",
    {"metal": "continuous metal covering", "wires": "covering of wires", "none": ""},
)
screen_metal = Choice.of("screen_metal", *METALS, UNLISTED)
core_contact = Choice("core_contact", {"touching": "cores touching", "separated": "cores apart"})

role = Choice("role", dict.fromkeys(ROLES, ""))
material = Choice.of("material", *METALS, *NON_METALS, UNLISTED)
wired = Choice.of("wired", True, False)
# Whether a thickness or an outer diameter is stated.
layer_measured = Choice.of("layer_measured", True, False)
# Whether the case says that armour is of wires, or that it is of tapes.
armour_told = Choice.of("armour_told", True, False)
wires_counted = Choice.of("wires_counted", True, False)
part = Choice.of("part", "core", "outer")
# The thermal resistance that a layer lies in. A metal layer at a boundary opens the next zone.
zone = Choice.of("zone", "T1", "T2", "T3")
in_filling = Choice.of("in_filling", True, False)
corrugation = Choice(
    "corrugation",
    {
        "own": "corrugated sheath",
        "above": "under a corrugated sheath",
        "beneath": "over a corrugated sheath",
    },
)
tape_lay = Choice(
    "tape_lay",
    {
        "longitudinal": "",
        "54_degrees": "tapes wound at about 54°",
        "short": "",
        "short_in_contact": "layers of short-lay tape in contact",
    },
)

single_core = cores.is_(1)
multicore = ~single_core
three_core = cores.is_(3, 4, 5)  # a cable with more is rated as three
idle_cores = cores.is_(4, 5)
sector = construction.is_("sector")
impregnated = insulant.is_(*PAPERS)
own_sheaths = sheathing.is_("each_core")
magnetic = armour.is_("steel_wire", "steel_tape")
corrugated = corrugation.is_("own")
of_wires = wired.is_(True)
measured = layer_measured.is_(True)
unmeasured = layer_measured.is_(False)
