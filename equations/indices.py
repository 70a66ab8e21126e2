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

# Of a neighbour.
that_cable = Relation("that_cable", CABLE)

# Of the case.
all_circuits = Relation("all_circuits", CIRCUIT)
rated_cables = Relation("rated_cables", CABLE)
heat_sources = Relation("heat_sources", HEAT_SOURCE)
normal_state = Relation("normal_state", STATE)
drying_state = Relation("drying_state", STATE)
