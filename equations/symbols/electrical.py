"""Electrical quantities: the supply, resistances and loss factors."""

from tracecalc.engine.symbols import NOT_NEGATIVE, Range, Symbol
from tracecalc.equations.topics import ARMOUR, CONDUCTOR, DIELECTRIC, SHEATH

_PER_METRE = "ohm/m"

U = DIELECTRIC.symbol("U", "U_n", "kV", "system voltage between phases", usual=Range(0.01, 1200))
f = CONDUCTOR.symbol("f", "f", "Hz", "system frequency", usual=Range(16, 60))
omega = DIELECTRIC.symbol("omega", "ω", "1/s", "angular frequency")

R_0 = CONDUCTOR.symbol(
    "R_0", "R_0", _PER_METRE, "d.c. resistance of the conductor at 20 °C", usual=Range(3e-6, 0.05)
)
rho_20 = CONDUCTOR.symbol(
    "rho_20", "ρ_20", "ohm*m", "electrical resistivity of the conductor at 20 °C"
)
alpha_20 = CONDUCTOR.symbol(
    "alpha_20", "α_20", "1/K", "temperature coefficient of the conductor", usual=Range(0.003, 0.005)
)
R_dc = CONDUCTOR.symbol(
    "R_dc", "R′", _PER_METRE, "d.c. resistance of the conductor in service", usual=Range(3e-6, 0.07)
)
k_s = CONDUCTOR.symbol("k_s", "k_s", "", "skin effect coefficient", usual=Range(0.05, 1))
k_p = CONDUCTOR.symbol("k_p", "k_p", "", "proximity effect coefficient", usual=Range(0.05, 1))
b_strands = CONDUCTOR.symbol(
    "b_strands",
    "b_p",
    "",
    "share of the area in peripheral strands",
    Range(0, 1, includes_low=False),
)
R = CONDUCTOR.symbol(
    "R", "R", _PER_METRE, "a.c. resistance of the conductor in service", usual=Range(3e-6, 0.07)
)

epsilon = DIELECTRIC.symbol(
    "epsilon", "ε", "", "relative permittivity of the insulation", Range(1), usual=Range(1.5, 10)
)
tan_delta = DIELECTRIC.symbol(
    "tan_delta", "tan δ", "", "loss factor of the insulation", NOT_NEGATIVE, usual=Range(0, 0.1)
)
U_0 = DIELECTRIC.symbol("U_0", "U_0", "V", "voltage to earth")
W_d = DIELECTRIC.symbol(
    "W_d", "W_d", "W/m", "dielectric loss per phase", NOT_NEGATIVE, usual=Range(0, 50)
)

rho_m = SHEATH.symbol(
    "rho_m",
    "ρ_m",
    "ohm*m",
    "electrical resistivity of the metal layer at 20 °C",
    usual=Range(1.5e-8, 1e-6),
)
alpha_m = SHEATH.symbol(
    "alpha_m",
    "α_m",
    "1/K",
    "temperature coefficient of the metal layer",
    NOT_NEGATIVE,
    usual=Range(0, 0.007),
)
R_m0 = SHEATH.symbol(
    "R_m0", "R_s0", _PER_METRE, "resistance of the metal layer at 20 °C", usual=Range(5e-6, 0.1)
)
R_m = SHEATH.symbol("R_m", "R_s", _PER_METRE, "resistance of the metal layer in service")
R_s = SHEATH.symbol(
    "R_s",
    "R_s",
    _PER_METRE,
    "resistance of the sheath or screen in service",
    usual=Range(5e-6, 0.1),
)
d = SHEATH.symbol("d", "d", "mm", "mean diameter of the sheath or screen")
X = SHEATH.symbol("X", "X", _PER_METRE, "reactance of the sheath", usual=Range(1e-6, 1e-3))
X_m = SHEATH.symbol(
    "X_m", "X_m", _PER_METRE, "mutual reactance of an outer sheath and the other conductors"
)
l_stretch = SHEATH.symbol("l_stretch", "l", "m", "length of the stretch")
s_stretch = SHEATH.symbol("s_stretch", "s", "mm", "spacing along the stretch")
a_spacing = SHEATH.symbol(
    "a_spacing", "a_s", "", "allowance for unknown spacing", NOT_NEGATIVE, usual=Range(0, 1)
)
l_a = SHEATH.symbol("l_a", "l_a", "m", "length of the first minor section")
l_b = SHEATH.symbol("l_b", "l_b", "m", "length of the second minor section")
l_c = SHEATH.symbol("l_c", "l_c", "m", "length of the third minor section")


def _loss_factor(name: str, printed: str, meaning: str) -> Symbol:
    # Equal minor sections cancel to a rounding error, of either sign.
    return SHEATH.symbol(name, printed, "", meaning, Range(-1e-12), usual=Range(0, 20))


lambda_11 = _loss_factor(
    "lambda_11", "λ′_11", "circulating loss factor of the outer cable on the lagging phase"
)
lambda_12 = _loss_factor(
    "lambda_12", "λ′_12", "circulating loss factor of the outer cable on the leading phase"
)
lambda_1m = _loss_factor("lambda_1m", "λ′_1m", "circulating loss factor of the middle cable")
lambda_1_bonded = _loss_factor(
    "lambda_1_bonded", "λ′_1b", "circulating loss factor of plain bonding at both ends"
)
lambda_1_circ = _loss_factor("lambda_1_circ", "λ′_1", "circulating current loss factor")
lambda_1_eddy_full = _loss_factor(
    "lambda_1_eddy_full", "λ″_1e", "eddy current loss factor before correction"
)
lambda_1_eddy = _loss_factor("lambda_1_eddy", "λ″_1", "eddy current loss factor")
lambda_1 = _loss_factor("lambda_1", "λ_1", "sheath loss factor")
lambda_1_inner = _loss_factor("lambda_1_inner", "λ_1i", "loss factor of the inner screen alone")

mu = ARMOUR.symbol("mu", "μ_r", "", "relative permeability of the steel tape", Range(1))
d_A = ARMOUR.symbol("d_A", "d_A", "mm", "mean diameter of the armour")
delta_A = ARMOUR.symbol("delta_A", "δ", "mm", "equivalent thickness of the armour")
R_A = ARMOUR.symbol("R_A", "R_A", _PER_METRE, "a.c. resistance of the armour in service")
lambda_2 = ARMOUR.symbol(
    "lambda_2", "λ_2", "", "armour loss factor", NOT_NEGATIVE, usual=Range(0, 20)
)
