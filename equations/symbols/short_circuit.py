"""Quantities of a short circuit. Those of a metal layer are repeated for each in the earth path."""

from tracecalc.engine.symbols import NOT_NEGATIVE, Range
from tracecalc.equations.topics import CONDUCTOR_FAULT, EARTH_FAULT

_FAULTS = Range(50, 300_000)
_LIMITS = Range(100, 400)
_STARTS = Range(0, 140)
_K = "A*s^0.5/mm^2"

_phase = CONDUCTOR_FAULT.symbol
I_fault = _phase("I_fault", "I_F", "A", "short-circuit current", usual=_FAULTS)
t_fault = _phase("t_fault", "t_sc", "s", "duration of the fault", usual=Range(0.005, 10))
theta_i = _phase("theta_i", "θ_ic", "degC", "conductor temperature before the fault", usual=_STARTS)
theta_f = _phase("theta_f", "θ_fc", "degC", "limit of the conductor in a fault", usual=_LIMITS)
K_fault = _phase("K_fault", "K_c", _K, "short-circuit constant of the conductor")
beta_fault = _phase("beta_fault", "β_c", "K", "temperature constant of the conductor")
X_fault = _phase("X_fault", "X_c", "mm/s^0.5", "first constant of the conductor's heat loss")
Y_fault = _phase("Y_fault", "Y_c", "mm^2/s", "second constant of the conductor's heat loss")
I_AD = _phase("I_AD", "I_AD", "A", "adiabatic short-circuit current of the conductor")
epsilon_fault = _phase(
    "epsilon_fault", "ε_c", "", "non-adiabatic factor of the conductor", Range(1)
)
I_sc_own = _phase("I_sc_own", "I_sc", "A", "short-circuit current that the conductor allows")
I_sc = _phase("I_sc", "I_sc,min", "A", "permissible short-circuit current")
theta_fault_own = _phase("theta_fault_own", "θ_k", "degC", "conductor temperature after the fault")
theta_fault = _phase("theta_fault", "θ_k,max", "degC", "hottest conductor after the fault")

_earth = EARTH_FAULT.symbol
I_earth = _earth("I_earth", "I_E", "A", "earth-fault current", usual=_FAULTS)
t_earth = _earth("t_earth", "t_E", "s", "duration of the earth fault", usual=Range(0.005, 10))
N_screens = _earth(
    "N_screens", "N_E", "", "number of cores whose screens share the fault", Range(1, 3), whole=True
)
theta_i_layer = _earth(
    "theta_i_layer",
    "θ_is",
    "degC",
    "temperature of the metal layer before the fault",
    usual=_STARTS,
)
theta_f_layer = _earth(
    "theta_f_layer", "θ_fs", "degC", "limit of the metal layer in a fault", usual=_LIMITS
)
K_layer = _earth("K_layer", "K_s", _K, "short-circuit constant of the metal layer")
beta_layer = _earth("beta_layer", "β_m", "K", "temperature constant of the metal layer")
S_layer = _earth("S_layer", "S_s", "mm^2", "area of the metal layer that carries the fault")
I_AD_layer = _earth("I_AD_layer", "I_ADs", "A", "adiabatic short-circuit current of the layer")
epsilon_layer = _earth("epsilon_layer", "ε_s", "", "non-adiabatic factor of the layer", Range(1))
I_sc_layer = _earth("I_sc_layer", "I_scs", "A", "short-circuit current that the layer allows")
share_layer = _earth(
    "share_layer", "p_s", "", "share of the earth fault in the layer", NOT_NEGATIVE
)
I_sc_screen_own = _earth("I_sc_screen_own", "I_scE", "A", "earth fault that the cable allows")
I_sc_screen = _earth("I_sc_screen", "I_scE,min", "A", "permissible earth-fault current")
theta_fault_layer = _earth(
    "theta_fault_layer", "θ_ks", "degC", "temperature of the metal layer after the fault"
)
theta_fault_screen = _earth(
    "theta_fault_screen", "θ_kE,max", "degC", "hottest metal layer after the earth fault"
)
