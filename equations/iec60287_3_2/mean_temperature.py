"""Annex B: the mean temperature and resistance over the life, from the load that a size carries."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, number, one
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.economics import own_data, refined
from tracecalc.equations.iec60287_3_2.finance import formula, yearly, years
from tracecalc.equations.iec60853_2.materials import resistance_scale
from tracecalc.equations.sources import IEC_60287_3_2
from tracecalc.equations.symbols.dynamics import beta_R
from tracecalc.equations.symbols.economics import (
    R_L,
    I_section,
    I_z_peak,
    R_cold,
    R_section,
    load_growth,
    theta_life,
    use,
)
from tracecalc.equations.symbols.installation import theta_a
from tracecalc.equations.symbols.thermal import theta_max
from tracecalc.equations.topics import COSTS

g_load = COSTS.symbol("g_load", "g", "", "last year's loss, per unit of the first year's")
gamma_load = COSTS.symbol("gamma_load", "γ", "", "share of the resistance due to the load's heat")
theta_refined = COSTS.symbol("theta_refined", "θ′_mn", "degC", "refined mean conductor temperature")
resistance_factor = COSTS.symbol(
    "resistance_factor", "k_R", "", "mean resistance, per unit of that at 20 °C"
)

_TWENTY = constant("20", "K")
_carries = compare(use, "≤", 1)


def heating_by(load: Expr, peak_rating: Expr) -> Expr:
    return (load / peak_rating) ** 2 * ((theta_max - theta_a) / resistance_scale(theta_max))


def _first_and_last_years(gamma: Expr) -> Expr:
    return 1 / (1 - gamma) + 1 / (1 - g_load * gamma)


def mean_factor(gamma: Expr) -> Expr:
    return one / 2 * (resistance_scale(theta_a) / (beta_R + _TWENTY)) * _first_and_last_years(gamma)


@equation(R_cold, DEFINITION)
def resistance_at_20() -> Expr:
    """Scaled from the mean temperature, as a d.c. resistance is."""
    return R_L * ((beta_R + _TWENTY) / resistance_scale(theta_life))


@equation(R_L, DEFINITION, when=own_data & present(R_cold))
def resistance_from_20() -> Expr:
    """Scaled to the mean temperature, as a d.c. resistance is."""
    return R_cold * (resistance_scale(theta_life) / (beta_R + _TWENTY))


@equation(g_load, IEC_60287_3_2.clause("B.2"))
def growth_of_loss() -> Expr:
    """The loss goes as the square of the load."""
    return yearly(load_growth) ** (2 * (years() - 1))


@equation(
    gamma_load,
    formula("B.2", 31),
    departure="(31) is defined with the continuous rating, but its example uses the cyclic one, "
    "which is the peak that gives the full rise. The example is followed.",
)
def heating_in_first_year() -> Expr:
    """The part of the first year's resistance that the load's own heat adds."""
    return heating_by(I_section, I_z_peak)


@equation(theta_refined, formula("B.2", 30), when=_carries)
def refined_mean_temperature() -> Expr:
    """The mean of the temperatures in the first and last years."""
    return number(
        resistance_scale(theta_a) / 2 * _first_and_last_years(gamma_load) - beta_R, "K", "degC"
    )


@equation(theta_refined, ASSUMPTION, when=~_carries)
def temperature_of_overloaded_size() -> Expr:
    """A size that cannot carry the load is costed at its temperature limit."""
    return theta_max


@equation(resistance_factor, formula("B.2", 33))
def mean_resistance_factor() -> Expr:
    """With (30) for the temperature, this is the factor of (32) and (33)."""
    return resistance_scale(theta_refined) / (beta_R + _TWENTY)


@equation(R_section, formula("B.2", 32), when=refined)
def refined_resistance() -> Expr:
    """The mean of the resistances in the first and last years."""
    return R_cold * resistance_factor


same(R_section, R_L, when=~refined)
