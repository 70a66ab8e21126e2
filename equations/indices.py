"""What a case may have several of, and the relations between those things."""

from tracecalc.engine.indices import Index
from tracecalc.engine.symbols import Relation

DESIGN = Index("cable design")
LAYER = Index("layer", DESIGN)
CIRCUIT = Index("circuit", DESIGN)
CABLE = Index("cable", CIRCUIT)
STRETCH = Index("stretch of route", CIRCUIT)
NEIGHBOUR = Index("neighbour")  # a cable, as seen from another
FILAMENT = Index("filament")  # a conductor or a sheath, as IEC 60287-1-3 takes it
LINKED = Index("linked filament")  # a filament, as seen from another
PIVOT = Index("pivot")  # a filament whose current is eliminated
HEAT_SOURCE = Index("heat source")
CROSSING = Index("crossing")
SPOT = Index("place")  # along the route, among several crossings
REGION = Index("region of the ground")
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
DEMAND = Index("load on the route")  # as it is designed, or at the peak of its life
CRITERION = Index("check of a size")

# A given value may be for one member of these.
CAN_BE_NAMED = (DESIGN, CIRCUIT, CABLE, LAYER, STATE, SPAN, SIZE, SECTION)
# One given value for all members of these would be a slip.
MUST_BE_NAMED = (
    DESIGN, LAYER, STRETCH, HEAT_SOURCE, NEIGHBOUR, TIME, HOUR, INTERVAL, SIZE, SECTION, SPAN,
    REGION, FILAMENT, LINKED, PIVOT, CROSSING, SPOT,
)  # fmt: skip
# A note tabulates a step down the first of these that it varies over,
DOWN = (READING, HOUR, INTERVAL, TIME, POINT, RIVAL, SECTION, SPOT, FILAMENT)
ACROSS = (SPAN, SIZE, CROSSING, LINKED)  # with a column for each member of these
NEED_A_KEY = (STATE, SOURCE, SPAN, SOIL, TIME, SIZE)  # to the marks that they add to a symbol

# Of a layer.
beneath = Relation("beneath", LAYER, "layer beneath")
above = Relation("above", LAYER, "layer above")
zone_layers = Relation("zone_layers", LAYER, "insulating layers of its zone")
zone_beneath = Relation("zone_beneath", LAYER, "insulating layers beneath it in its zone")

# Of a design: single layers.
insulation = Relation("insulation", LAYER)
core_surface = Relation("core_surface", LAYER, "outermost layer of a core")
outermost = Relation("outermost", LAYER, "outermost layer")
main_tube = Relation("main_tube", LAYER, "main continuous metal layer")
outer_sheath = Relation("outer_sheath", LAYER, "screen outside T2")
surface_wires = Relation("surface_wires", LAYER)
screen_tape = Relation("screen_tape", LAYER)
armour_layer = Relation("armour_layer", LAYER)
enclosure = Relation("enclosure", LAYER, "layer that bounds the filling")

# Of a design: groups of layers.
within_T1 = Relation("within_T1", LAYER, "layers within T1")
belts = Relation("belts", LAYER)
packing = Relation("packing", LAYER, "packing layers under the sheath")
jackets = Relation("jackets", LAYER, "core jackets")
fillings = Relation("fillings", LAYER, "layers in the filling")
within_T2 = Relation("within_T2", LAYER, "layers within T2")
within_T3 = Relation("within_T3", LAYER, "layers within T3")
sheaths = Relation("sheaths", LAYER, "metal layers that carry circulating current")
tubes = Relation("tubes", LAYER, "continuous metal layers")
fitted_on_core = Relation("fitted_on_core", LAYER, "layers of a core that are fitted")
fitted_outside = Relation("fitted_outside", LAYER, "layers round all cores that are fitted")

# Of a circuit.
own_cables = Relation("own_cables", CABLE, "cables of the circuit")
stretches = Relation("stretches", STRETCH, "stretches of the route")
beside = Relation("beside", NEIGHBOUR, "other circuits in the trough")  # one cable of each

# Of a cable.
siblings = Relation("siblings", NEIGHBOUR, "other cables of the circuit")
peers = Relation("peers", NEIGHBOUR, "cables of other circuits at the same current")
strangers = Relation("strangers", NEIGHBOUR, "cables with a current of their own")
rated_others = Relation("rated_others", NEIGHBOUR, "cables of the other rated circuits")
companions = Relation("companions", NEIGHBOUR, "cables at the same current, outside its own duct")
alongside = Relation("alongside", NEIGHBOUR, "other cables at the same current")
duct_mates = Relation("duct_mates", NEIGHBOUR, "cables of the other circuits in its duct")
duct_peers = Relation("duct_peers", NEIGHBOUR, "cables of the other rated circuits in its duct")
next_cable = Relation("next_cable", CABLE, "next cable of the circuit")

# Of a neighbour.
that_cable = Relation("that_cable", CABLE, "neighbouring cable")

# Of the case.
conductors = Relation("conductors", CABLE, "cables")
rated_cables = Relation("rated_cables", CABLE)  # those of them that have no load of their own
loaded_cables = Relation("loaded_cables", CABLE)  # and those that have
middle_cable = Relation("middle_cable", CABLE)
heat_sources = Relation("heat_sources", HEAT_SOURCE)
regions = Relation("regions", REGION)
normal_state = Relation("normal_state", STATE)
limit_state = Relation("limit_state", STATE)  # that holds a given resistance
drying_state = Relation("drying_state", STATE, "state in which the soil may dry")
rating_states = Relation("rating_states", STATE)  # both of those
middle_states = Relation("middle_states", STATE, "states by the rule of the middle cable")
field_state = Relation("field_state", STATE, "state with the ground by field solution")
group_state = Relation("group_state", STATE, "state with the group at its rating")
alone_state = Relation("alone_state", STATE, "state with one circuit of the group on its own")
working_state = Relation("working_state", STATE)  # at the design current, or else at the rating

# For cables in parallel: of the case, a circuit or a cable.
rated_group = Relation("rated_group", CIRCUIT, "rated circuits that are in parallel")
parallel_cables = Relation("parallel_cables", CABLE, "cables of one phase")
filaments = Relation("filaments", FILAMENT, "filaments that are solved with the circuit")
coupled_cables = Relation("coupled_cables", NEIGHBOUR, "other cables that are solved with it")
own_conductor = Relation("own_conductor", FILAMENT, "conductor of the cable")
own_sheath = Relation("own_sheath", FILAMENT, "sheath of the cable")
# Of a filament.
its_cable = Relation("its_cable", CABLE, "cable of the filament")
as_source = Relation("as_source", LINKED, "filament itself")
sources = Relation("sources", LINKED, "filaments")
phase_sources = Relation("phase_sources", LINKED, "last conductors of the phases")
alongside_filaments = Relation("alongside_filaments", FILAMENT, "others with the same drop")
way_back = Relation("way_back", FILAMENT, "filament by which its loop returns")
earlier_pivots = Relation("earlier_pivots", PIVOT, "earlier equations")
later_unknowns = Relation("later_unknowns", LINKED, "later unknowns")
# Of a linked filament, or a pivot.
source_cable = Relation("source_cable", CABLE, "cable of the linked filament")
source_filament = Relation("source_filament", FILAMENT, "linked filament")
source_way_back = Relation("source_way_back", LINKED, "filament by which the other loop returns")
pivot_filament = Relation("pivot_filament", FILAMENT, "earlier equation")

# For crossings.
crossings = Relation("crossings", CROSSING)
spots = Relation("spots", SPOT, "places searched")
crossing_before = Relation("crossing_before", CROSSING)
crossing_after = Relation("crossing_after", CROSSING)

# For transients: of a design, a cable or a circuit.
inner_metals = Relation("inner_metals", LAYER)
outer_metals = Relation("outer_metals", LAYER)
insulation_surface = Relation("insulation_surface", LAYER, "last layer of T1 on a core")
belt_surface = Relation("belt_surface", LAYER, "last layer of T1 round all cores")
bedding_surface = Relation("bedding_surface", LAYER)
lone_state = Relation("lone_state", STATE, "state with the circuit on its own")
preload_state = Relation("preload_state", STATE)
start_state = Relation("start_state", STATE, "state before the transient")
sample_state = Relation("sample_state", STATE, "state with the load held steady")
emergency_state = Relation("emergency_state", STATE)
joule = Relation("joule", SOURCE, "response to the joule losses")
dielectric = Relation("dielectric", SOURCE, "response to the dielectric loss")
long_span = Relation("long_span", SPAN, "circuit for long durations")
short_span = Relation("short_span", SPAN, "circuit for short durations")
rungs = Relation("rungs", RUNG, "sections of the ladder after the first")
rungs_outward = Relation("rungs_outward", RUNG, "sections of the ladder from this one outwards")
this_soil = Relation("this_soil", SOIL, "soil of the case")

core_limit = Relation("core_limit", TIME, "end of the short durations")
cable_limit = Relation("cable_limit", TIME, "start of the long durations")
a_year = Relation("a_year", TIME, "time of one year")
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
one_day = Relation("one_day", TIME, "time of one day")
elapsed = Relation(
    "elapsed", TIME, "time from the start of an earlier interval to the end of this one"
)
own_length = Relation("own_length", TIME, "length of the interval")
since_start = Relation("since_start", TIME, "time since the start")

hours = Relation("hours", HOUR)
hour_then = Relation("hour_then", HOUR, "hour that began that long before")
readings = Relation("readings", READING)
readings_of_hour = Relation("readings_of_hour", READING, "readings of the hour")
intervals = Relation("intervals", INTERVAL)
hottest_interval = Relation("hottest_interval", INTERVAL)
interval_before = Relation("interval_before", INTERVAL)
spanned = Relation("spanned", INTERVAL, "intervals spanned")
that_interval = Relation("that_interval", INTERVAL, "earlier interval")
causes = Relation("causes", CAUSE, "intervals so far")

# For short circuits and voltages.
checked_cables = Relation("checked_cables", CABLE, "cables that are checked")
earth_path = Relation("earth_path", LAYER, "metal layers that carry an earth fault")
sides = Relation("sides", LAYER, "non-metallic layers next to it")
coverings = Relation("coverings", LAYER, "coverings of the cable")
steady_states = Relation("steady_states", STATE, "states at the rating or the stated loads")
demand_state = Relation("demand_state", STATE, "state at the route's load")
life_demand = Relation("life_demand", DEMAND, "highest load of the life")
inducers = Relation("inducers", NEIGHBOUR, "first cables of the other single-core circuits")
next_in_circuit = Relation("next_in_circuit", NEIGHBOUR, "next cable of that circuit")
last_in_circuit = Relation("last_in_circuit", NEIGHBOUR, "last cable of that circuit")
criteria = Relation("criteria", CRITERION, "checks that a size must pass")

# For the choice of size.
sizes = Relation("sizes", SIZE, "sizes on offer")
sizes_downward = Relation("sizes_downward", SIZE, "sizes on offer, from the largest")
described_size = Relation("described_size", SIZE, "size of the cable described")
next_size = Relation("next_size", SIZE)
that_size = Relation("that_size", SIZE, "other size")
smaller_sizes = Relation("smaller_sizes", RIVAL)
larger_sizes = Relation("larger_sizes", RIVAL)
route = Relation("route", SECTION, "sections of the route")
mean_state = Relation("mean_state", STATE)
