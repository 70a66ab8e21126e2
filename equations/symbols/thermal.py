"""Thermal resistances, currents, losses and temperatures."""

from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range, Symbol, Topic
from tracecalc.equations.topics import ARMOUR, EXTERNAL, HEAT, INTERNAL, RATING, SHEATH

_KMW = "K*m/W"
_CURRENTS = Range(0.1, 10000)


def _resistance(topic: Topic, name: str, printed: str, meaning: str) -> Symbol:
    return topic.symbol(name, printed, _KMW, meaning, NOT_NEGATIVE, usual=Range(0, 20))


rho_T = INTERNAL.symbol(
    "rho_T", "ρ_T", _KMW, "thermal resistivity of the layer", usual=Range(1, 20)
)
rho_f = INTERNAL.symbol(
    "rho_f", "ρ_f", _KMW, "thermal resistivity of the filler", usual=Range(1, 20)
)
rho_i = INTERNAL.symbol("rho_i", "ρ_i", _KMW, "thermal resistivity of the insulation and belt")
T_L = _resistance(INTERNAL, "T_L", "T_L", "thermal resistance of the layer")
G = INTERNAL.symbol("G", "G", "", "geometric factor")
K = INTERNAL.symbol("K", "K", "", "screening factor")
G_bar = INTERNAL.symbol("G_bar", "Ḡ", "", "geometric factor of the filling")
cover = INTERNAL.symbol("cover", "k_w", "", "share of the circumference that the wires cover")
T_1 = _resistance(INTERNAL, "T_1", "T_1", "thermal resistance from conductor to sheath")
T_2 = _resistance(INTERNAL, "T_2", "T_2", "thermal resistance from sheath to armour")
T_3 = _resistance(INTERNAL, "T_3", "T_3", "thermal resistance of the outer covering")

u = EXTERNAL.symbol("u", "u", "", "ratio of depth to outer radius")
T_4_gap = _resistance(
    EXTERNAL, "T_4_gap", "T′_4", "thermal resistance of the space in the duct or pipe"
)
T_4_wall = _resistance(EXTERNAL, "T_4_wall", "T″_4", "thermal resistance of the duct wall")
T_4_own = _resistance(
    EXTERNAL, "T_4_own", "T_4c", "thermal resistance of the surroundings, for this circuit alone"
)
T_pk = _resistance(EXTERNAL, "T_pk", "T_pk", "rise at this cable for each watt of a neighbour")
T_pk_whole = _resistance(
    EXTERNAL, "T_pk_whole", "T′_pk", "rise at this cable for each watt of another in its duct"
)
T_4_group = _resistance(EXTERNAL, "T_4_group", "T_4g", "thermal resistance of uniform surroundings")
T_4_outside = _resistance(EXTERNAL, "T_4_outside", "T‴_4", "thermal resistance outside the duct")
T_4 = _resistance(EXTERNAL, "T_4", "T_4", "external thermal resistance")
T_4_d = _resistance(
    EXTERNAL, "T_4_d", "T_4d", "external thermal resistance for the dielectric loss"
)
G_b = EXTERNAL.symbol("G_b", "G_b", "", "geometric factor of the bank")
theta_m = EXTERNAL.symbol(
    "theta_m", "θ_m", "degC", "mean temperature of the medium in the duct or pipe"
)
Delta_theta_tr = EXTERNAL.symbol(
    "Delta_theta_tr", "Δθ_tr", "K", "temperature rise of the air in the trough", NOT_NEGATIVE
)
theta_0 = EXTERNAL.symbol("theta_0", "θ′_a", "degC", "effective ambient temperature")
theta_route = EXTERNAL.symbol(
    "theta_route", "θ″_a", "degC", "effective ambient temperature away from crossings"
)

theta_max = RATING.symbol(
    "theta_max", "θ_max", "degC", "highest permitted conductor temperature", usual=Range(40, 130)
)
theta = RATING.symbol("theta", "θ", "degC", "conductor temperature at which losses are taken")
Delta_theta = RATING.symbol("Delta_theta", "Δθ", "K", "permitted temperature rise of the conductor")
Delta_theta_x = RATING.symbol(
    "Delta_theta_x", "Δθ_x", "K", "temperature rise at which the soil dries out"
)
v = RATING.symbol("v", "v", "", "ratio of the dry and moist soil resistivities")
I = RATING.symbol("I", "I", "A", "permissible current", usual=_CURRENTS)
I_common = RATING.symbol("I_common", "I_all", "A", "current that every cable allows")
I_middle = RATING.symbol("I_middle", "I_mid", "A", "rating by the middle cable, as in the standard")
I_R = RATING.symbol("I_R", "I_R", "A", "continuous rating")
I_load = RATING.symbol("I_load", "I_L", "A", "design current", usual=_CURRENTS)
I_stated = RATING.symbol("I_stated", "I_s", "A", "stated current of the circuit", usual=_CURRENTS)
I_carried = RATING.symbol("I_carried", "I", "A", "current in the conductor")
utilisation = RATING.symbol("utilisation", "u_L", "", "utilisation")

theta_sc = SHEATH.symbol("theta_sc", "θ_sc", "degC", "temperature of the sheath or screen")
theta_ar = ARMOUR.symbol(
    "theta_ar", "θ_ar", "degC", "temperature of the armour, or under the outer covering"
)
W_c = HEAT.symbol("W_c", "W_c", "W/m", "loss in one conductor")
W_s = HEAT.symbol("W_s", "W_s", "W/m", "sheath loss per conductor", ANY)
W_A = HEAT.symbol("W_A", "W_A", "W/m", "armour or pipe loss per conductor", NOT_NEGATIVE)
W_t = HEAT.symbol("W_t", "W_t", "W/m", "total loss of the cable")
theta_e = HEAT.symbol("theta_e", "θ_e", "degC", "temperature of the outer surface")
theta_c = HEAT.symbol("theta_c", "θ_c", "degC", "conductor temperature by the heat balance")
theta_layer = HEAT.symbol(
    "theta_layer", "θ_L", "degC", "temperature at the inner face of the layer"
)
R_loss = HEAT.symbol("R_loss", "R_w", "ohm/m", "joule loss of the cable for each square ampere")
theta_margin = HEAT.symbol(
    "theta_margin", "Δθ_m", "K", "margin to the temperature limit", ANY, scale=1
)
theta_hottest = HEAT.symbol(
    "theta_hottest", "θ_hot", "degC", "temperature of the hottest conductor"
)
theta_nearest = HEAT.symbol(
    "theta_nearest", "θ_n", "degC", "temperature of the conductor nearest its limit"
)
theta_nearest_max = HEAT.symbol(
    "theta_nearest_max", "θ_n,max", "degC", "limit of the conductor nearest to it"
)
theta_e_max = HEAT.symbol(
    "theta_e_max", "θ_e,max", "degC", "temperature of the hottest outer surface"
)
