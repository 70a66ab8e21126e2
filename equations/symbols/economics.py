"""Quantities of the choice of size. Money is in `cu`, which stands for the case's currency."""

from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range, Symbol, Topic
from tracecalc.equations.topics import CHOICE, COSTS, FINANCE, OPTIMUM, SIZES

_RATES = Range(-50, 100)
_USUAL_RATES = Range(-5, 20)
_RESISTANCES = Range(3e-6, 0.07)


def money(name: str, printed: str, meaning: str, topic: Topic = CHOICE) -> Symbol:
    return topic.symbol(name, printed, "cu", meaning, ANY)


life = FINANCE.symbol("life", "N", "year", "operating life", Range(1, 200), whole=True)
loss_time = FINANCE.symbol(
    "loss_time",
    "T",
    "h/year",
    "time at the highest loss that gives the year's loss",
    Range(0, 8784),
)
mu_year = FINANCE.symbol(
    "mu_year", "μ_y", "", "loss-load factor of the year", Range(0, 1, includes_low=False)
)
energised_time = FINANCE.symbol(
    "energised_time", "T_t", "h/year", "time for which the cable is energised", Range(0, 8784)
)
energy_price = FINANCE.symbol("energy_price", "P_e", "cu/(W*h)", "price of energy", NOT_NEGATIVE)
demand_charge = FINANCE.symbol("demand_charge", "D", "cu/(W*year)", "demand charge", NOT_NEGATIVE)
load_growth = FINANCE.symbol(
    "load_growth", "a_L", "%", "yearly growth of the load", _RATES, usual=_USUAL_RATES
)
price_growth = FINANCE.symbol(
    "price_growth",
    "b_P",
    "%",
    "yearly growth of the energy price, beyond inflation",
    _RATES,
    usual=_USUAL_RATES,
)
factor_growth = FINANCE.symbol(
    "factor_growth", "c_T", "%", "yearly growth of the loss-load factor", _RATES, usual=_USUAL_RATES
)
discount_rate = FINANCE.symbol(
    "discount_rate", "i", "%", "discount rate, beyond inflation", _RATES, usual=_USUAL_RATES
)
N_p = FINANCE.symbol(
    "N_p", "N_p", "", "number of loaded conductors in a circuit", Range(1, 6), whole=True
)
N_circuits = FINANCE.symbol(
    "N_circuits", "N_cct", "", "number of circuits", Range(1, 200), whole=True
)
F_value = FINANCE.symbol(
    "F_value", "F_1", "cu/W", "present value of a watt of first-year loss in each conductor"
)
growth = FINANCE.symbol(
    "growth", "g_L", "", "highest load of the life, per unit of the first year's"
)

price = SIZES.symbol("price", "A_I", "cu/m", "installed cost per length")
R_L = SIZES.symbol(
    "R_L",
    "R_L",
    "ohm/m",
    "resistance at the mean temperature, with sheath and armour losses",
    usual=_RESISTANCES,
)
R_hot = SIZES.symbol(
    "R_hot",
    "R_Lh",
    "ohm/m",
    "resistance at the temperature limit, with sheath and armour losses",
    usual=_RESISTANCES,
)
R_cold = SIZES.symbol(
    "R_cold",
    "R_L20",
    "ohm/m",
    "a.c. resistance at 20 °C, with sheath and armour losses",
    usual=_RESISTANCES,
)
R_screen = SIZES.symbol(
    "R_screen", "R_sc", "ohm/m", "resistance of the screen that the charging current returns by"
)
I_z = SIZES.symbol("I_z", "I_z", "A", "continuous rating of the size", usual=Range(1, 10000))
M_size = SIZES.symbol(
    "M_size", "M_z", "", "cyclic rating factor of the size", Range(1, 5), usual=Range(1, 2)
)
I_z_peak = SIZES.symbol("I_z_peak", "I_zM", "A", "peak current that the size can carry")
theta_life = SIZES.symbol("theta_life", "θ_mn", "degC", "mean conductor temperature over the life")
N_s = SIZES.symbol("N_s", "N_s", "", "number of earthed sections", Range(1, 1000), whole=True)

L_section = COSTS.symbol("L_section", "L_s", "m", "length of the section", usual=Range(1, 500_000))
I_section = COSTS.symbol(
    "I_section", "I_m", "A", "highest load of the first year", usual=Range(0.1, 10000)
)
use = COSTS.symbol("use", "u_z", "", "utilisation of the size at the highest load of the life")
R_section = COSTS.symbol("R_section", "R_m", "ohm/m", "mean resistance at the section's load")
CI_each = money("CI_each", "CI_z", "installed cost", COSTS)
CJ_each = money("CJ_each", "CJ_z", "present value of the joule losses", COSTS)
CV_each = money("CV_each", "CV_z", "present value of the voltage-dependent losses", COSTS)
CT_each = money("CT_each", "CT_z", "lifetime cost", COSTS)
energy_each = COSTS.symbol("energy_each", "TJ_z", "MWh", "joule loss over the life")
CT_route = money("CT_route", "CT_r", "lifetime cost of the route in this one size", COSTS)
use_route = COSTS.symbol("use_route", "u_r", "", "highest utilisation of this size along the route")
share = COSTS.symbol("share", "u_c", "", "share of what the size allows, in one check")
need = COSTS.symbol("need", "u_g", "", "utilisation of the size in the check that governs it")
need_route = COSTS.symbol(
    "need_route", "u_gr", "", "highest utilisation of this size, in any check and section"
)

S_best = CHOICE.symbol("S_best", "S_b", "mm^2", "most economic size for the section")
S_thermal = CHOICE.symbol("S_thermal", "S_th", "mm^2", "smallest adequate size for the section")
S_single = CHOICE.symbol("S_single", "S_1", "mm^2", "most economic single size for the route")
S_smallest = CHOICE.symbol("S_smallest", "S_min", "mm^2", "smallest adequate single size")
use_least = CHOICE.symbol(
    "use_least", "u_min", "", "utilisation of the size that has most to spare"
)
CI_best = money("CI_best", "CI_b", "installed cost of the section's size")
CJ_best = money("CJ_best", "CJ_b", "value of the joule losses of the section's size")
CT_best = money("CT_best", "CT_b", "lifetime cost of the section's size")
CT_small = money("CT_small", "CT_th", "lifetime cost of the section's smallest adequate size")
CI = money("CI", "CI", "installed cost of the route")
CJ = money("CJ", "CJ", "present value of the route's joule losses")
CV = money("CV", "CV", "present value of the route's voltage-dependent losses")
CT = money("CT", "CT", "lifetime cost of the route")
CT_single = money("CT_single", "CT_1", "lifetime cost of the route in its best single size")
CT_thermal = money(
    "CT_thermal", "CT_T", "lifetime cost of the route in the smallest adequate sizes"
)
saving = money("saving", "ΔCT", "saving against the smallest adequate sizes")
saving_share = CHOICE.symbol("saving_share", "s_CT", "%", "saving, as a share of their cost", ANY)
energy = CHOICE.symbol("energy", "TJ", "MWh", "joule loss of the route over its life")

I_lower = OPTIMUM.symbol(
    "I_lower", "I_lo", "A", "lower limit of the size's economic range", NOT_NEGATIVE
)
I_upper = OPTIMUM.symbol(
    "I_upper", "I_up", "A", "upper limit of the size's economic range", NOT_NEGATIVE
)
I_upper_refined = OPTIMUM.symbol(
    "I_upper_refined",
    "I′_up",
    "A",
    "upper limit against the next size, with the refined temperature",
    NOT_NEGATIVE,
)
A_s = OPTIMUM.symbol("A_s", "A_S", "cu/(m*mm^2)", "part of the cost that grows with the size", ANY)
A_L = OPTIMUM.symbol("A_L", "A_L", "cu/m", "part of the cost that is fixed", ANY)
B_losses = OPTIMUM.symbol(
    "B_losses", "B", "", "ratio of all joule losses to the d.c. loss", Range(1), usual=Range(1, 5)
)
S_ec = OPTIMUM.symbol("S_ec", "S_ec", "mm^2", "economic size for the route", NOT_NEGATIVE)
S_ec_section = OPTIMUM.symbol(
    "S_ec_section", "S′_ec", "mm^2", "economic size for the section", NOT_NEGATIVE
)
CT_below = money(
    "CT_below", "CT_lo", "lifetime cost of the route in the size next below it", OPTIMUM
)
CT_above = money(
    "CT_above", "CT_up", "lifetime cost of the route in the size next above it", OPTIMUM
)
load_share = OPTIMUM.symbol(
    "load_share", "s_I", "", "plotted load, per unit of the heaviest section's", NOT_NEGATIVE
)
I_plotted = OPTIMUM.symbol("I_plotted", "I_pl", "A", "plotted load", NOT_NEGATIVE)
cost_plotted = OPTIMUM.symbol(
    "cost_plotted",
    "CT′_pl",
    "cu/m",
    "installed cost and joule losses per length, at the plotted load",
)
