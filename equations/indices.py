"""What a case may have several of, and the relations between those things."""

from tracecalc.engine.indices import Index
from tracecalc.engine.symbols import Relation

DESIGN = Index("cable design")
LAYER = Index("layer", DESIGN)
CIRCUIT = Index("circuit", DESIGN)
CABLE = Index("cable", CIRCUIT)
STRETCH = Index("stretch of route", CIRCUIT)
NEIGHBOUR = Index("neighbour")  # a cable, as seen from another
HEAT_SOURCE = Index("heat source")
STATE = Index("operating state")
SOURCE = Index("kind of loss")  # joule or dielectric
SPAN = Index("form of the thermal circuit")  # for long or short durations
RUNG = Index("section of the ladder", SPAN)
SOIL = Index("soil")
TIME = Index("time", measure="time")
HOUR = Index("hour")
READING = Index("reading")
INTERVAL = Index("interval")
CAUSE = Index("earlier interval")
SIZE = Index("size")
RIVAL = Index("other size")
SECTION = Index("section")
POINT = Index("plotted load")

# A given value may be for one member of these.
CAN_BE_NAMED = (DESIGN, CIRCUIT, CABLE, LAYER, STATE, SPAN, SIZE, SECTION)
# One given value for all members of these would be a slip.
MUST_BE_NAMED = (
    DESIGN, LAYER, STRETCH, HEAT_SOURCE, NEIGHBOUR, TIME, HOUR, INTERVAL, SIZE, SECTION, SPAN,
)  # fmt: skip
# A note tabulates a step down the first of these that it varies over,
DOWN = (READING, HOUR, INTERVAL, TIME, POINT, RIVAL, SECTION)
ACROSS = (SPAN, SIZE)  # with a column for each member of these

# Of a layer.
beneath = Relation("beneath", LAYER)
above = Relation("above", LAYER)
zone_layers = Relation("zone_layers", LAYER)  # those of its zone that resist heat
zone_beneath = Relation("zone_beneath", LAYER)  # and of those, the ones under it

# Of a design: single layers.
insulation = Relation("insulation", LAYER)
core_surface = Relation("core_surface", LAYER)
outermost = Relation("outermost", LAYER)
main_tube = Relation("main_tube", LAYER)  # the thickest kind of continuous metal layer
outer_sheath = Relation("outer_sheath", LAYER)  # a screen whose loss arises outside T2
surface_wires = Relation("surface_wires", LAYER)
screen_tape = Relation("screen_tape", LAYER)
armour_layer = Relation("armour_layer", LAYER)
enclosure = Relation("enclosure", LAYER)  # bounds the filling round separately sheathed cores

# Of a design: groups of layers.
within_T1 = Relation("within_T1", LAYER)  # on each core
belts = Relation("belts", LAYER)
packing = Relation("packing", LAYER)  # round all cores, under the sheath, but not a belt
jackets = Relation("jackets", LAYER)
fillings = Relation("fillings", LAYER)
within_T2 = Relation("within_T2", LAYER)
within_T3 = Relation("within_T3", LAYER)
sheaths = Relation("sheaths", LAYER)  # carry circulating current in parallel
tubes = Relation("tubes", LAYER)  # carry eddy currents

# Of a circuit.
own_cables = Relation("own_cables", CABLE)
stretches = Relation("stretches", STRETCH)

# Of a cable.
siblings = Relation("siblings", NEIGHBOUR)  # in its own circuit
peers = Relation("peers", NEIGHBOUR)  # in other circuits, at the same current
strangers = Relation("strangers", NEIGHBOUR)  # at a current of their own
rated_others = Relation("rated_others", NEIGHBOUR)  # in other circuits that are being rated
companions = Relation("companions", NEIGHBOUR)  # peers, and siblings that do not share its duct

# Of a neighbour.
that_cable = Relation("that_cable", CABLE)

# Of the case.
conductors = Relation("conductors", CABLE)  # every cable, or the one that stands for them all
rated_cables = Relation("rated_cables", CABLE)  # those of them that have no load of their own
loaded_cables = Relation("loaded_cables", CABLE)  # and those that have
middle_cable = Relation("middle_cable", CABLE)
heat_sources = Relation("heat_sources", HEAT_SOURCE)
normal_state = Relation("normal_state", STATE)
drying_state = Relation("drying_state", STATE)
rating_states = Relation("rating_states", STATE)  # both of those
middle_states = Relation("middle_states", STATE)  # the same, by the rule of the middle cable
working_state = Relation("working_state", STATE)  # at the design current, or else at the rating

# For transients: of a design, a cable or a circuit.
inner_metals = Relation("inner_metals", LAYER)
outer_metals = Relation("outer_metals", LAYER)
insulation_surface = Relation("insulation_surface", LAYER)  # the last layer of T1 on a core
belt_surface = Relation("belt_surface", LAYER)  # the last layer of T1 round all cores
bedding_surface = Relation("bedding_surface", LAYER)
lone_state = Relation("lone_state", STATE)  # at its rating with no other heat near it
preload_state = Relation("preload_state", STATE)
start_state = Relation("start_state", STATE)
sample_state = Relation("sample_state", STATE)
emergency_state = Relation("emergency_state", STATE)
joule = Relation("joule", SOURCE)
dielectric = Relation("dielectric", SOURCE)
long_span = Relation("long_span", SPAN)
short_span = Relation("short_span", SPAN)
rungs = Relation("rungs", RUNG)  # all but the first section
rungs_outward = Relation("rungs_outward", RUNG)
this_soil = Relation("this_soil", SOIL)

core_limit = Relation("core_limit", TIME)
cable_limit = Relation("cable_limit", TIME)
a_year = Relation("a_year", TIME)
time_sought = Relation("time_sought", TIME)
stated_times = Relation("stated_times", TIME)  # of a step, or the whole length of a history
durations = Relation("durations", TIME)  # of an emergency
time_before = Relation("time_before", TIME)
half_day_later = Relation("half_day_later", TIME)
first_hour = Relation("first_hour", TIME)
sixth_hour = Relation("sixth_hour", TIME)
last_three_hours = Relation("last_three_hours", TIME)
three_hours_before = Relation("three_hours_before", TIME)
six_hours = Relation("six_hours", TIME)
one_day = Relation("one_day", TIME)
elapsed = Relation("elapsed", TIME)  # from the start of a cause to the end of an interval
own_length = Relation("own_length", TIME)
since_start = Relation("since_start", TIME)

hours = Relation("hours", HOUR)
hour_then = Relation("hour_then", HOUR)  # that began a time before the end of an hour
readings = Relation("readings", READING)
readings_of_hour = Relation("readings_of_hour", READING)
intervals = Relation("intervals", INTERVAL)
interval_before = Relation("interval_before", INTERVAL)
spanned = Relation("spanned", INTERVAL)
that_interval = Relation("that_interval", INTERVAL)
causes = Relation("causes", CAUSE)

# For the choice of size.
sizes = Relation("sizes", SIZE)  # on offer, from the smallest
sizes_downward = Relation("sizes_downward", SIZE)
described_size = Relation("described_size", SIZE)  # of the cable that the others are variants of
next_size = Relation("next_size", SIZE)
that_size = Relation("that_size", SIZE)
smaller_sizes = Relation("smaller_sizes", RIVAL)
larger_sizes = Relation("larger_sizes", RIVAL)
route = Relation("route", SECTION)
mean_state = Relation("mean_state", STATE)
