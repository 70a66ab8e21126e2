"""The heat balance of 1.4.1.1, worked inwards from the surroundings."""

from tracecalc.engine.citations import DEFINITION, PHYSICS
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import ANY
from tracecalc.equations.catalogue import adopt, equation
from tracecalc.equations.choices.installation import drying, in_sun, loaded
from tracecalc.equations.choices.method import compared, middle_rule, state
from tracecalc.equations.choices.parallel import in_parallel
from tracecalc.equations.iec60287_1_1.positions import weighted_by_sheath_loss
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.electrical import R, W_d, lambda_1, lambda_1_inner, lambda_2
from tracecalc.equations.symbols.installation import D_star, H, sigma
from tracecalc.equations.symbols.thermal import (
    T_1,
    T_2,
    T_3,
    T_4,
    W_A,
    Delta_theta_x,
    I,
    I_carried,
    I_stated,
    R_loss,
    T_4_d,
    W_c,
    W_s,
    W_t,
    theta_0,
    theta_c,
    theta_e,
    theta_margin,
    theta_max,
    v,
)
from tracecalc.equations.topics import HEAT

Delta_theta_moist = HEAT.symbol(
    "Delta_theta_moist", "Δθ_sm", "K", "temperature rise of the surface if the soil stayed moist"
)
Delta_theta_s = HEAT.symbol(
    "Delta_theta_s", "Δθ_s", "K", "temperature rise of the outer surface", ANY
)

_BALANCE = IEC_60287_1_1.clause("1.4.1.1")


@equation(W_c, PHYSICS)
def conductor_loss() -> Expr:
    """Joule's law, with the resistance in service."""
    return I_carried**2 * R


@equation(W_s, DEFINITION)
def sheath_loss() -> Expr:
    """The loss factor is the ratio of this loss to the conductor's."""
    return lambda_1 * W_c


@equation(W_A, DEFINITION)
def armour_loss() -> Expr:
    """The loss factor is the ratio of this loss to the conductor's."""
    return lambda_2 * W_c


@equation(W_t, _BALANCE)
def total_loss() -> Expr:
    """All the heat that leaves the cable."""
    return n * (W_c * (1 + lambda_1 + lambda_2) + W_d)


@equation(Delta_theta_moist, _BALANCE, when=~in_sun & ~weighted_by_sheath_loss)
def surface_rise() -> Expr:
    """All the cable's heat crosses the external thermal resistance."""
    return W_t * T_4


@equation(Delta_theta_moist, _BALANCE, when=weighted_by_sheath_loss)
def surface_rise_with_unequal_losses() -> Expr:
    """The joule and dielectric losses each cross their own external thermal resistance."""
    return n * (W_c * (1 + lambda_1 + lambda_2) * T_4 + W_d * T_4_d)


@equation(Delta_theta_moist, IEC_60287_1_1.clause("1.4.4.1"), when=in_sun)
def surface_rise_in_sunlight() -> Expr:
    """The surface sheds the sunlight it absorbs as well as the cable's own heat."""
    return (W_t + sigma * D_star * H) * T_4


# Of cables that differ, some may stay moist while the hottest is rated in dry soil.
_each_its_own = compared & ~middle_rule.is_(True)
all_dry = state.is_("dry_zone") & ~_each_its_own
some_dry = state.is_("dry_zone") & _each_its_own
_may_dry = drying.is_("partial") & state.is_("load") | some_dry
dries = compare(
    Delta_theta_moist,
    ">",
    Delta_theta_x,
    says="the soil dries out",
    otherwise_says="the soil stays moist",
)
adopt(Delta_theta_s, Delta_theta_moist, when=~state.is_("dry_zone") & ~_may_dry)


@equation(Delta_theta_s, IEC_60287_1_1.clause("1.4.2.1"), when=all_dry | _may_dry & dries)
def surface_rise_with_dry_zone() -> Expr:
    """The part of the rise that lies inside the critical isotherm grows by the ratio v."""
    return v * Delta_theta_moist - (v - 1) * Delta_theta_x


@equation(Delta_theta_s, IEC_60287_1_1.clause("1.4"), when=_may_dry & ~dries)
def surface_rise_without_dry_zone() -> Expr:
    """The surface stays below the critical temperature."""
    return Delta_theta_moist


@equation(theta_e, DEFINITION)
def surface_temperature() -> Expr:
    """The temperature of the surroundings plus the rise."""
    return theta_0 + Delta_theta_s


@equation(theta_c, _BALANCE)
def conductor_temperature() -> Expr:
    """The drops across the cable's layers, added to its surface temperature."""
    return (
        theta_e + (W_c + 0.5 * W_d) * T_1 + (W_c * (1 + lambda_1_inner) + W_d) * n * T_2 + W_t * T_3
    )


@equation(
    theta_margin,
    DEFINITION,
    limits=[
        refuse(
            loaded & state.is_("normal") & ~present(I) & compare(theta_margin, "<", -1e-6),
            "at {I_stated} this circuit passes its limit of {theta_max} with no current in the "
            "others, which leaves them no rating. Lower its load, or give it a larger cable",
            I_stated,
        )
    ],
)
def temperature_margin() -> Expr:
    """What is left of the conductor's permitted temperature."""
    return theta_max - theta_c


@equation(R_loss, DEFINITION, when=~in_parallel)
def loss_per_square_ampere() -> Expr:
    """The losses in the conductors, sheath and armour all go as the square of the current."""
    return n * R * (1 + lambda_1 + lambda_2)


def joule_rise(external: Expr) -> Expr:
    """The conductor's rise by the joule losses, with this resistance outside the cable."""
    beyond = n * (1 + lambda_1 + lambda_2) * (T_3 + external)
    return W_c * (T_1 + n * (1 + lambda_1_inner) * T_2 + beyond)


def dielectric_rise(external: Expr) -> Expr:
    return W_d * (T_1 / 2 + n * (T_2 + T_3 + external))
