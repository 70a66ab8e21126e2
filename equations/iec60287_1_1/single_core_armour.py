"""2.4.2.1: single-core cables with steel wire armour, bonded to the sheath at both ends."""

from tracecalc.engine.citations import GEOMETRY, PHYSICS
from tracecalc.engine.conditions import compare, outside, present
from tracecalc.engine.functions import Expr, cbrt, cos, ln, pi, sin
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Range, constant
from tracecalc.equations.catalogue import default, equation, same, uncovered
from tracecalc.equations.choices.cable import armour, magnetic, own_sheaths, single_core
from tracecalc.equations.choices.installation import ac, both_ends, flat, formation, in_soil
from tracecalc.equations.iec60287_1_1.constants import mu_0_by_4pi
from tracecalc.equations.iec60287_1_1.duct_loss import lambda_2_own, lossy_duct, no_duct_loss
from tracecalc.equations.iec60287_1_1.reactances import X_1
from tracecalc.equations.indices import armour_layer, stretches
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.cable import d_f, f_w, l_w, n_w
from tracecalc.equations.symbols.electrical import (
    R_A,
    R_s,
    X,
    d,
    d_A,
    lambda_1_circ,
    lambda_1_eddy,
    lambda_2,
    omega,
)
from tracecalc.equations.symbols.installation import s_e
from tracecalc.equations.symbols.thermal import I_carried, W_c, cover
from tracecalc.equations.topics import ARMOUR

R_e = ARMOUR.symbol("R_e", "R_e", "ohm/m", "resistance of sheath and armour in parallel")
s_mean = ARMOUR.symbol("s_mean", "s_2", "mm", "geometric mean spacing of the cables")
sin_beta = ARMOUR.symbol("sin_beta", "sin β", "", "sine of the wires' angle to the cable's axis")
cos_beta = ARMOUR.symbol("cos_beta", "cos β", "", "cosine of the wires' angle to the cable's axis")
mu_e = ARMOUR.symbol("mu_e", "μ_e", "", "longitudinal relative permeability of the wires", Range(1))
mu_t = ARMOUR.symbol("mu_t", "μ_t", "", "transverse relative permeability of the wires", Range(1))
gamma = ARMOUR.symbol("gamma", "γ_w", "rad", "lag of the flux in the wires", Range(0, 1.571))
H_s = ARMOUR.symbol("H_s", "H_s", "H/m", "inductance of the sheath")
H_1 = ARMOUR.symbol("H_1", "H_1", "H/m", "inductance due to flux along the wires", NOT_NEGATIVE)
H_2 = ARMOUR.symbol("H_2", "H_2", "H/m", "lagging part of the flux along the wires", NOT_NEGATIVE)
H_3 = ARMOUR.symbol("H_3", "H_3", "H/m", "inductance due to flux across the wires", ANY)
B_1 = ARMOUR.symbol("B_1", "B_1", "ohm/m", "reactance of sheath and armour")
B_2 = ARMOUR.symbol("B_2", "B_2", "ohm/m", "resistance due to magnetic loss", NOT_NEGATIVE)
W_sA = ARMOUR.symbol("W_sA", "W_s+A", "W/m", "loss in sheath and armour")

_CLAUSE = IEC_60287_1_1.clause("2.4.2.1")

_steel = ac & single_core & magnetic
_covered = _steel & armour.is_("steel_wire") & own_sheaths & both_ends & ~formation.is_("single")
_WIRE_DATA = "The standard's value for wires of 4 mm to 6 mm, for want of a measured one."
# The standard does not say where "in contact" ends. More inductance means more loss, so the
# line is drawn low.
_in_contact = compare(cover, "≥", 0.8, says="wires in contact", otherwise_says="wires spaced")

default(mu_e, 400, _CLAUSE, _WIRE_DATA)
default(mu_t, 10, _CLAUSE, _WIRE_DATA)
same(s_mean, s_e, when=~flat)


@equation(
    gamma, _CLAUSE, assumes="The flux in the armour wires lags by 45°, the standard's average."
)
def lag_of_flux() -> Expr:
    """The standard's average of 45°, in radians."""
    return pi / 4


@equation(R_e, _CLAUSE)
def sheath_and_armour_in_parallel() -> Expr:
    """The two are bonded together at both ends."""
    return R_s * R_A / (R_s + R_A)


@equation(s_mean, _CLAUSE, when=flat)
def mean_spacing_when_flat() -> Expr:
    """The geometric mean of the three distances between the cables."""
    return cbrt(2) * s_e


@equation(cos_beta, GEOMETRY)
def cosine_of_lay_angle() -> Expr:
    """The length of cable per length of wire."""
    return 1 / f_w.at(armour_layer)


@equation(sin_beta, GEOMETRY)
def sine_of_lay_angle() -> Expr:
    """A wire goes once round the cable in each lay length."""
    return pi * d_A / l_w.at(armour_layer) * cos_beta


@equation(H_s, _CLAUSE, when=~present(stretches))
def sheath_inductance() -> Expr:
    """The flux between the sheaths of neighbouring cables."""
    return 2 * mu_0_by_4pi * ln(2 * s_mean / d)


@equation(H_s, PHYSICS, when=present(stretches) & ~flat)
def mean_sheath_inductance() -> Expr:
    """One current passes through all the stretches, so the mean reactance of 2.3.4 applies."""
    return X / omega


@equation(H_s, PHYSICS, when=present(stretches) & flat)
def mean_sheath_inductance_when_flat() -> Expr:
    """The mean reactance of 2.3.4 applies, at the geometric mean of the three spacings."""
    return X_1 / omega


def _flux_along_wires() -> Expr:
    steel = n_w.at(armour_layer) * d_f.at(armour_layer) ** 2 / (l_w.at(armour_layer) * d_A)
    return pi * mu_e * steel * mu_0_by_4pi * sin_beta


@equation(H_1, _CLAUSE)
def inductance_along_wires() -> Expr:
    """The part of the flux along the wires that is in phase with the current."""
    return _flux_along_wires() * cos(gamma)


@equation(H_2, _CLAUSE)
def lagging_inductance_along_wires() -> Expr:
    """The part of the flux along the wires that lags, and so stands for loss in the steel."""
    return _flux_along_wires() * sin(gamma)


@equation(
    H_3,
    _CLAUSE,
    when=_in_contact,
    assumes="Armour wires that cover 80 % of the circumference or more count as in contact.",
)
def inductance_across_wires() -> Expr:
    """Flux passes round the cable from wire to wire."""
    return 0.4 * (mu_t * cos_beta**2 - 1) * (d_f.at(armour_layer) / d_A) * constant("1e-6", "H/m")


@equation(
    H_3,
    _CLAUSE,
    when=~_in_contact,
    assumes="Armour wires that cover less than 80 % of the circumference count as spaced.",
)
def no_inductance_across_spaced_wires() -> Expr:
    """Gaps between the wires stop flux from passing round the cable."""
    return 0


@equation(B_1, _CLAUSE)
def reactance_of_sheath_and_armour() -> Expr:
    """All the inductances that are in phase with the current."""
    return omega * (H_s + H_1 + H_3)


@equation(B_2, _CLAUSE)
def magnetic_loss_resistance() -> Expr:
    """The lagging flux acts as a resistance."""
    return omega * H_2


@equation(
    W_sA,
    _CLAUSE,
    assumes="The method of 2.4.2.1 is written for lead sheaths, and is used for any sheath or "
    "screen. It leaves out currents in the ground or water round the cables.",
    limits=[
        warn(
            in_soil & compare(s_e, "<", 10_000),
            "The method for steel wire armour on single cores is meant for spacings of 10 m or "
            "more, unless the cables are in air; these are {s_e} apart.",
        ),
        warn(
            ~present(mu_e) & outside(d_f.at(armour_layer), 4, 6),
            "The magnetic properties taken for the armour are those of 4 mm to 6 mm wires.",
        ),
    ],
)
def loss_in_sheath_and_armour() -> Expr:
    """The circulating current and the magnetic loss in the steel, together."""
    share = (B_2**2 + B_1**2 + R_e * B_2) / ((R_e + B_2) ** 2 + B_1**2)
    return I_carried**2 * R_e * share


@equation(lambda_2_own, _CLAUSE, when=_covered)
def armour_half_of_loss() -> Expr:
    """The loss is taken to divide equally between sheath and armour."""
    return W_sA / (2 * W_c)


@equation(lambda_1_circ, _CLAUSE, when=_covered & no_duct_loss)
def sheath_half_of_loss() -> Expr:
    """The sheath has the same share as the armour."""
    return lambda_2


@equation(lambda_1_circ, _CLAUSE, when=_covered & lossy_duct)
def sheath_half_of_loss_in_metal_duct() -> Expr:
    """The sheath has the same share as the armour, without the duct's loss."""
    return lambda_2_own


@equation(lambda_1_eddy, _CLAUSE, when=_covered)
def no_separate_eddy_loss() -> Expr:
    """This method gives the whole loss of sheath and armour."""
    return 0


for _factor in (lambda_2_own, lambda_1_circ, lambda_1_eddy):
    uncovered(
        _factor,
        "for steel on a single-core a.c. cable, IEC 60287-1-1 covers only wires over a sheath, "
        "bonded at both ends, in a pair, trefoil or flat formation. Use non-magnetic armour, or "
        "give lambda_1 and lambda_2",
        when=_steel
        & ~(armour.is_("steel_wire") & own_sheaths & both_ends & ~formation.is_("single")),
        blame=armour,
    )
