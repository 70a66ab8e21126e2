"""The headings of the calculation, in the order in which a note presents them."""

from tracecalc.engine.symbols import Topic

NOMINAL = Topic(5, "Fictitious diameters, which only size the coverings")
DIMENSIONS = Topic(10, "Cable dimensions")
LAYOUT = Topic(20, "Layout")
CONDUCTOR = Topic(30, "Conductor resistance")
DIELECTRIC = Topic(40, "Dielectric loss")
INTERNAL = Topic(50, "Thermal resistances of the cable")
GROUP = Topic(55, "Group factor")
EXTERNAL = Topic(60, "External thermal resistance")
CURRENTS = Topic(65, "Currents in the conductors and sheaths")
SHEATH = Topic(70, "Sheath and screen losses")
ARMOUR = Topic(80, "Armour and pipe losses")
CROSSINGS = Topic(85, "Heat from crossings")
RATING = Topic(90, "Current rating")
HEAT = Topic(100, "Heat balance")
FIELD_CHECK = Topic(105, "Check by field solution")

CAPACITANCE = Topic(110, "Thermal capacitances")
NETWORK = Topic(120, "Thermal circuit")
RESPONSE = Topic(130, "Response to a step of the rated current")
CYCLE = Topic(140, "Cyclic rating")
EMERGENCY = Topic(150, "Emergency rating")
TRANSIENT = Topic(160, "Conductor temperature against time")
CONDUCTOR_FAULT = Topic(180, "Short circuit in the conductor")
EARTH_FAULT = Topic(182, "Earth fault in the screens, sheaths and armour")
IMPEDANCE = Topic(185, "Sequence impedances")
VOLTAGES = Topic(187, "Voltages along the route")
FINANCE = Topic(200, "Value of the losses")
SIZES = Topic(210, "The sizes on offer")
COSTS = Topic(220, "Cost of each size")
CHOICE = Topic(230, "Choice of size")
OPTIMUM = Topic(240, "Economic current ranges and economic size")

TOPICS = [each for each in list(globals().values()) if isinstance(each, Topic)]
