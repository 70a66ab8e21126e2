"""Quantities of transients, cyclic loads and emergencies. They are per cable unless they say."""

from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range, Symbol, Topic
from tracecalc.equations.topics import CAPACITANCE, CYCLE, EMERGENCY, NETWORK, RESPONSE, TRANSIENT

_CURRENTS = Range(0, 20000)


def capacitance(name: str, printed: str, meaning: str, topic: Topic = CAPACITANCE) -> Symbol:
    return topic.symbol(name, printed, "J/(K*m)", meaning, NOT_NEGATIVE, usual=Range(0, 1e6))


def heat_capacity(name: str, printed: str, meaning: str) -> Symbol:
    return CAPACITANCE.symbol(name, printed, "J/(K*m^3)", meaning, usual=Range(5e5, 5e6))


sigma_L = heat_capacity("sigma_L", "σ_L", "heat capacity of the layer")
sigma_f = heat_capacity("sigma_f", "σ_f", "heat capacity of the filler")
Q_c = capacitance("Q_c", "Q_c", "thermal capacitance of one conductor, with any oil in it")
Q_cores = capacitance("Q_cores", "Q′_c", "thermal capacitance of the equivalent conductor")
Q_i = capacitance("Q_i", "Q_i", "thermal capacitance of the insulation")
Q_s = capacitance("Q_s", "Q_s", "thermal capacitance of the sheath and screens")
Q_f = capacitance("Q_f", "Q_f", "thermal capacitance of the bedding and any filling")
Q_a = capacitance("Q_a", "Q_a", "thermal capacitance of the armour or other outer metal")
Q_j = capacitance("Q_j", "Q_j", "thermal capacitance of the outer covering")
Q_d = capacitance("Q_d", "Q_d", "thermal capacitance of the duct")
Q_o = capacitance("Q_o", "Q_o", "thermal capacitance of the oil in the pipe")
Q_p = capacitance("Q_p", "Q_p", "thermal capacitance of the pipe")
Q_A = capacitance("Q_A", "Q_A", "first capacitance of the circuit", NETWORK)
Q_B = capacitance("Q_B", "Q_B", "second capacitance of the circuit", NETWORK)
T_A = NETWORK.symbol("T_A", "T_A", "K*m/W", "first resistance of the circuit")
T_B = NETWORK.symbol("T_B", "T_B", "K*m/W", "second resistance of the circuit", NOT_NEGATIVE)
T_B_total = NETWORK.symbol("T_B_total", "T′_B", "K*m/W", "second resistance, with that of the air")
W_source = NETWORK.symbol("W_source", "W", "W/m", "loss that enters at the conductor", NOT_NEGATIVE)
time_constant = NETWORK.symbol("time_constant", "τ", "s", "time constant of the cable")

time = RESPONSE.symbol("time", "t", "s", "time after the step", Range(1e-3, 1e12))
time_far = RESPONSE.symbol("time_far", "t", "s", "time after the step", Range(1e-3, 1e12))
I_base = RESPONSE.symbol("I_base", "I′_R", "A", "current that takes the conductor to its limit")
theta_cable = RESPONSE.symbol(
    "theta_cable", "θ_c(t)", "K", "rise of the conductor over the outer surface", NOT_NEGATIVE
)
alpha_t = RESPONSE.symbol("alpha_t", "α", "", "attainment factor of the cable", NOT_NEGATIVE)
theta_R = RESPONSE.symbol(
    "theta_R", "θ_R(t)", "K", "rise of the conductor after the step", NOT_NEGATIVE
)
theta_joule = RESPONSE.symbol(
    "theta_joule", "θ_J(t)", "K", "rise after a step of the rated current"
)
theta_steady = RESPONSE.symbol(
    "theta_steady", "θ_R(∞)", "K", "steady rise by the joule losses at the rating"
)
theta_d = RESPONSE.symbol("theta_d", "θ_d", "K", "steady rise by the dielectric loss", NOT_NEGATIVE)
theta_idle = RESPONSE.symbol("theta_idle", "θ_n", "degC", "conductor temperature with no load")
attained = RESPONSE.symbol("attained", "ρ(t)", "", "share of the steady rise attained")
beta_R = RESPONSE.symbol(
    "beta_R", "β_R", "K", "reciprocal of the conductor's temperature coefficient at 0 °C"
)

reading = CYCLE.symbol("reading", "i_k", "", "load, per unit", NOT_NEGATIVE)
reading_A = CYCLE.symbol("reading_A", "I_k", "A", "load", NOT_NEGATIVE, usual=_CURRENTS)
I_peak = CYCLE.symbol("I_peak", "I_max", "A", "highest load of the cycle")
hour = CYCLE.symbol("hour", "h_d", "", "hour of the day", Range(0, 23), whole=True)
hottest_hour = CYCLE.symbol(
    "hottest_hour", "h_0", "", "hour of the day that ends hottest", Range(0, 23), whole=True
)
Y = CYCLE.symbol("Y", "Y", "", "square of the load, per unit of its peak", NOT_NEGATIVE)
mu_load = CYCLE.symbol("mu_load", "μ", "", "loss-load factor", Range(0, 1, includes_low=False))
load_factor = CYCLE.symbol(
    "load_factor", "f_L", "", "load factor: mean load over peak", Range(0, 1, includes_low=False)
)
rho_other = CYCLE.symbol(
    "rho_other", "ρ′_e", "K*m/W", "thermal resistivity of the other soil", usual=Range(0.2, 5)
)
M = CYCLE.symbol("M", "M", "", "cyclic rating factor", usual=Range(1, 2))
M_used = CYCLE.symbol("M_used", "M_u", "", "cyclic factor of this cable")
M_own = CYCLE.symbol("M_own", "M′", "", "peak that this cable allows, per unit of the rating")
M_moist = CYCLE.symbol("M_moist", "M", "", "cyclic rating factor")
M_1 = CYCLE.symbol("M_1", "M_1", "", "cyclic factor with drying", usual=Range(1, 2.5))
M_1_own = CYCLE.symbol("M_1_own", "M′_1", "", "cyclic factor of this cable with drying")
I_cyclic = CYCLE.symbol("I_cyclic", "I_M", "A", "permissible peak of the daily cycle")
I_cyclic_own = CYCLE.symbol("I_cyclic_own", "I′_M", "A", "permissible peak for this cable")
peak_utilisation = CYCLE.symbol(
    "peak_utilisation", "u_M", "", "utilisation by the peak of the cycle"
)
simple_method = CYCLE.symbol(
    "simple_method",
    "c_1.3",
    "",
    "whether the cable's capacitance may be ignored (1 is yes)",
    NOT_NEGATIVE,
)

I_1 = EMERGENCY.symbol(
    "I_1", "I_1", "A", "steady current before the emergency", NOT_NEGATIVE, usual=_CURRENTS
)
theta_1 = EMERGENCY.symbol("theta_1", "θ_1", "degC", "conductor temperature before the emergency")
theta_emergency = EMERGENCY.symbol(
    "theta_emergency",
    "θ_em",
    "degC",
    "highest conductor temperature in the emergency",
    usual=Range(40, 160),
)
I_2 = EMERGENCY.symbol("I_2", "I_2", "A", "emergency current")
I_2_own = EMERGENCY.symbol("I_2_own", "I′_2", "A", "emergency current for this cable")
I_2_ratio = EMERGENCY.symbol("I_2_ratio", "h_2", "", "emergency current, per unit of the rating")
I_overload = EMERGENCY.symbol("I_overload", "I_o", "A", "stated overload", usual=_CURRENTS)
share_allowed = EMERGENCY.symbol(
    "share_allowed", "ρ_o", "", "share of the overload's steady rise that is allowed"
)
time_allowed = EMERGENCY.symbol(
    "time_allowed", "t_o", "h", "time for which the overload is allowed"
)
time_allowed_own = EMERGENCY.symbol(
    "time_allowed_own", "t′_o", "h", "time for which this cable allows the overload"
)

I_before = TRANSIENT.symbol(
    "I_before", "I_pre", "A", "steady current before the transient", NOT_NEGATIVE, usual=_CURRENTS
)
I_step = TRANSIENT.symbol(
    "I_step", "I_t", "A", "current after the step", NOT_NEGATIVE, usual=_CURRENTS
)
I_interval = TRANSIENT.symbol(
    "I_interval", "I_j", "A", "current in the interval", NOT_NEGATIVE, usual=_CURRENTS
)
h_interval = TRANSIENT.symbol(
    "h_interval",
    "h_j",
    "",
    "current in the interval, per unit of the rating",
    NOT_NEGATIVE,
    usual=Range(0, 2.5),
)
duration = TRANSIENT.symbol("duration", "Δt", "s", "length of the interval", Range(1, 1e9))
time_at_end = TRANSIENT.symbol("time_at_end", "t_j", "h", "time at the end of the interval")
theta_start = TRANSIENT.symbol("theta_start", "θ_i", "degC", "conductor temperature at the start")
theta_start_own = TRANSIENT.symbol(
    "theta_start_own", "θ′_i", "degC", "temperature of this cable at the start"
)
theta_t_own = TRANSIENT.symbol(
    "theta_t_own", "θ′(t)", "degC", "temperature of this cable after the step"
)
theta_interval_own = TRANSIENT.symbol(
    "theta_interval_own", "θ′_j", "degC", "temperature of this cable at the end of the interval"
)
theta_t = TRANSIENT.symbol("theta_t", "θ(t)", "degC", "conductor temperature after the step")
theta_interval = TRANSIENT.symbol(
    "theta_interval", "θ_j", "degC", "conductor temperature at the end of the interval"
)
theta_peak = TRANSIENT.symbol(
    "theta_peak", "θ_pk", "degC", "highest conductor temperature at these times"
)
theta_peak_own = TRANSIENT.symbol(
    "theta_peak_own", "θ′_pk", "degC", "highest temperature of this cable at these times"
)
theta_allowed = TRANSIENT.symbol(
    "theta_allowed",
    "θ_lim",
    "degC",
    "highest conductor temperature in the transient",
    usual=Range(40, 160),
)
theta_mean = TRANSIENT.symbol(
    "theta_mean",
    "θ_mean",
    "K",
    "mean rise of the insulation or oil over the outer surface, for a step of the rated current",
    ANY,
)
