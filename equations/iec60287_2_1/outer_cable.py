"""A check on the outer cable of a flat circuit, where the standard rates the middle one."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, larger, ln, pi
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import adopt, equation
from tracecalc.equations.choices.installation import drying, spaced, touching
from tracecalc.equations.choices.method import state
from tracecalc.equations.iec60287_1_1.circulating import (
    lambda_1m_raised,
    lambda_11_raised,
    lambda_12_raised,
)
from tracecalc.equations.sources import IEC_60287_1_1, IEC_60287_2_1
from tracecalc.equations.symbols.electrical import W_d
from tracecalc.equations.symbols.installation import L, rho_near, s
from tracecalc.equations.symbols.thermal import (
    T_1,
    T_2,
    T_3,
    Delta_theta_x,
    T_4_d,
    W_c,
    theta_0,
    theta_11,
    theta_c,
    theta_max,
    v,
)
from tracecalc.equations.topics import HEAT

T_self = HEAT.symbol(
    "T_self", "T_4s", "K*m/W", "external thermal resistance without mutual heating"
)
W_11 = HEAT.symbol("W_11", "W_11", "W/m", "total loss of the outer cable on the lagging phase")
Delta_theta_11_moist = HEAT.symbol(
    "Delta_theta_11_moist", "Δθ_11m", "K", "rise of that cable's surface if the soil stayed moist"
)
Delta_theta_11 = HEAT.symbol(
    "Delta_theta_11", "Δθ_11", "K", "temperature rise of that cable's surface"
)

_IMAGES = IEC_60287_2_1.clause("4.2.3.2")
_HOTTEST = 'Set method.guidance = "tb880" to rate the hottest of the three.'
# The estimate takes the middle cable's resistances, so it is not good to better than this.
_MARGIN = constant("0.1", "K")


@equation(T_self, IEC_60287_2_1.clause("4.2.3.3.3"))
def resistance_without_neighbours() -> Expr:
    """The equal-loss resistance, less the term that stands for the outer cables."""
    return T_4_d - rho_near / (2 * pi) * ln(1 + (2 * L / s) ** 2)


def _loss(factor: Symbol) -> Expr:
    return W_c * (1 + factor) + W_d


@equation(W_11, IEC_60287_1_1.clause("1.4.1.1"))
def loss_of_lagging_cable() -> Expr:
    """As for the middle cable, but with the greater sheath loss."""
    return _loss(lambda_11_raised)


@equation(
    Delta_theta_11_moist,
    _IMAGES,
    limits=[
        warn(
            state.is_("drying_avoided")
            & compare(Delta_theta_11, ">", lambda: Delta_theta_x + _MARGIN),
            "The standard rates the middle cable, but at that current the surface of the outer "
            f"cable on the lagging phase passes the critical temperature of {{theta_x}}. "
            f"{_HOTTEST}",
        )
    ],
)
def surface_rise_of_lagging_cable() -> Expr:
    """Its own heat, and that of the other two by their images."""
    from_middle = _loss(lambda_1m_raised) * ln(1 + (2 * L / s) ** 2)
    from_leading = _loss(lambda_12_raised) * ln(1 + (L / s) ** 2)
    return W_11 * T_self + rho_near / (4 * pi) * (from_middle + from_leading)


adopt(Delta_theta_11, Delta_theta_11_moist, when=~drying.is_("partial"))


@equation(Delta_theta_11, IEC_60287_1_1.clause("1.4.2.1"), when=drying.is_("partial"))
def surface_rise_of_lagging_cable_with_drying() -> Expr:
    """The greater of the rises with and without a dry zone."""
    return larger(Delta_theta_11_moist, v * Delta_theta_11_moist - (v - 1) * Delta_theta_x)


@equation(
    theta_11,
    _IMAGES,
    when=spaced,
    limits=[
        warn(
            ~state.is_("load") & compare(theta_11, ">", lambda: theta_max + _MARGIN),
            "The standard rates the middle cable, but at that current the outer cable on the "
            f"lagging phase reaches about {{theta_11}}, above the limit of {{theta_max}}. "
            f"{_HOTTEST}",
        )
    ],
)
def temperature_of_lagging_cable() -> Expr:
    """The outer cable with the greatest loss can be hotter than the middle one."""
    return theta_0 + Delta_theta_11 + (W_c + 0.5 * W_d) * T_1 + W_11 * (T_2 + T_3)


@equation(theta_11, DEFINITION, when=touching)
def temperature_of_rated_lagging_cable() -> Expr:
    """The outer cable on the lagging phase is the one that was rated."""
    return theta_c
