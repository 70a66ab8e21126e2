"""The current that a circuit with a load of its own allows in the circuits that are rated."""

from tracecalc.engine.citations import DERIVED
from tracecalc.engine.functions import Expr, larger, sqrt, total
from tracecalc.engine.symbols import ANY, constant
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.installation import loaded
from tracecalc.equations.iec60287_1_1.constants import theta_20
from tracecalc.equations.iec60287_1_1.temperatures import dielectric_rise, joule_rise
from tracecalc.equations.indices import rated_others, that_cable
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.electrical import W_d, alpha_20
from tracecalc.equations.symbols.thermal import (
    T_4,
    I,
    R_loss,
    T_pk_whole,
    W_t,
    theta,
    theta_0,
    theta_max,
)
from tracecalc.equations.topics import RATING

coupling = RATING.symbol(
    "coupling", "k_r", "K/A^2", "rise of this cable for each square ampere in the rated circuits"
)
Delta_theta_r = RATING.symbol(
    "Delta_theta_r", "Δθ_r", "K", "rise of this cable by the rated circuits' joule losses", ANY
)
theta_fixed = RATING.symbol(
    "theta_fixed", "θ_f", "degC", "conductor temperature with no current in the rated circuits"
)


@equation(coupling, DERIVED)
def heating_per_square_ampere() -> Expr:
    """Each rated cable heats this one by its own loss. The floor only keeps the current finite."""
    heating = total(T_pk_whole * R_loss.at(that_cable), over=rated_others)
    return larger(heating, constant("1e-12", "K/A^2"))


@equation(Delta_theta_r, DERIVED)
def rise_by_rated_circuits() -> Expr:
    """The part of the warmer ambient that follows the rated current."""
    joule = W_t.at(that_cable) - n.at(that_cable) * W_d.at(that_cable)
    return total(T_pk_whole * joule, over=rated_others)


@equation(theta_fixed, DERIVED)
def temperature_by_own_load() -> Expr:
    """Its own joule rise is taken with the resistance that it would have at its limit."""
    at_limit = (1 + alpha_20 * (theta_max - theta_20)) / (1 + alpha_20 * (theta - theta_20))
    return theta_0 - Delta_theta_r + dielectric_rise(T_4) + joule_rise(T_4) * at_limit


@equation(I, DERIVED, when=loaded)
def current_allowed_in_rated_circuits() -> Expr:
    """The current in the rated circuits that takes this cable, at its own load, to its limit."""
    return sqrt(larger(theta_max - theta_fixed, constant("1e-9", "K")) / coupling)
