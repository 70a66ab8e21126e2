"""4.3.2: the cyclic factor of moist soil, corrected for a dry zone round the cables."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, smaller, sqrt, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import adopt, choice, equation, same
from tracecalc.equations.choices.dynamics import capacitance_ignored, finer_than_hourly
from tracecalc.equations.choices.method import compared
from tracecalc.equations.iec60853_2.cable_response import T_surroundings
from tracecalc.equations.iec60853_2.cyclic import M_formula, held_to, may_dry
from tracecalc.equations.iec60853_2.hourly_response import alpha_cycle, k_cycle
from tracecalc.equations.iec60853_2.load_cycle import Y_back, Y_top, rise_of_hour, u_before
from tracecalc.equations.indices import (
    conductors,
    drying_state,
    first_hour,
    hour_then,
    hours,
    normal_state,
    one_day,
    six_hours,
    sixth_hour,
    time_before,
)
from tracecalc.equations.sources import IEC_60853_3
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.dynamics import (
    M_1,
    I_base,
    I_cyclic,
    M,
    M_1_own,
    M_moist,
    M_used,
    Y,
    mu_load,
    rho_other,
    theta_steady,
)
from tracecalc.equations.symbols.electrical import W_d
from tracecalc.equations.symbols.thermal import I_common, v
from tracecalc.equations.topics import CYCLE

alpha_before = CYCLE.symbol(
    "alpha_before", "α′", "", "attainment factor of the cable an hour earlier", NOT_NEGATIVE
)
M_start = CYCLE.symbol("M_start", "M", "", "cyclic factor in moist soil, which is to be corrected")
A_cycle = CYCLE.symbol(
    "A_cycle", "A′", "", "share of the cable's steady rise due to the last six hours", NOT_NEGATIVE
)
k_peak = CYCLE.symbol("k_peak", "r", "", "share of the peak joule rise that lies in the ground")
theta_surface_peak = CYCLE.symbol(
    "theta_surface_peak", "θ_SPK", "K", "peak rise of the outer surface in moist soil"
)
M_1_formula = CYCLE.symbol("M_1_formula", "M_1f", "", "cyclic factor with drying by the formula")
cable_of_hour = CYCLE.symbol(
    "cable_of_hour",
    "a_h",
    "",
    "rise across the cable at the end of the hour, per unit of its own at the peak",
    NOT_NEGATIVE,
)
dry_rise_of_hour = CYCLE.symbol(
    "dry_rise_of_hour", "θ_h,d", "", "rise at the end of the hour with the ground dry, per unit"
)
M_1_superposed = CYCLE.symbol(
    "M_1_superposed", "M_1s", "", "cyclic factor with drying by superposing every hour"
)
M_1_used = CYCLE.symbol("M_1_used", "M_1", "", "cyclic factor with drying")
I_cyclic_moist = CYCLE.symbol(
    "I_cyclic_moist", "I_Mm", "A", "permissible peak if the soil stays moist"
)
I_cyclic_dry = CYCLE.symbol("I_cyclic_dry", "I_Md", "A", "permissible peak with a dry zone")

_CORRECTION = IEC_60853_3.clause("4.3.2")
_counted, _finer = ~capacitance_ignored, finer_than_hourly.is_(True)

same(alpha_before, alpha_cycle.at(time_before), when=present(time_before))
same(alpha_before, u_before, when=~present(time_before))
same(M_start, M, when=present(M))
_unheld = present(hours) & ~present(M_used)
same(M_start, M_used, when=~present(M) & ~_unheld)
same(M_start, M_formula, when=~present(M) & _unheld)


@equation(A_cycle, IEC_60853_3.clause("4.3.2", formula="9"))
def cable_rise_by_last_six_hours() -> Expr:
    """Each hour's squared load is weighted by what the cable attains in that hour."""
    return total(Y_back * (alpha_cycle - alpha_before), over=six_hours)


_ONE_SOIL = refuse(
    present(rho_other),
    "IEC 60853-2, Appendix C, converts between soils that stay moist; rate the other as a case of "
    "its own",
    rho_other,
)


@equation(k_peak, DERIVED, when=capacitance_ignored, limits=[_ONE_SOIL])
def simple_share_in_ground_at_peak() -> Expr:
    """(8) of IEC 60853-3, for a cable that follows the last hour's load at once."""
    return 1 - M_start**2 * (1 - k_cycle) * Y_back.at(first_hour)


@equation(k_peak, IEC_60853_3.clause("4.3.2", formula="8"), when=_counted, limits=[_ONE_SOIL])
def share_in_ground_at_peak() -> Expr:
    """At the hottest moment in moist soil, all of the joule rise that is not in the cable."""
    in_cable = A_cycle + mu_load * (1 - alpha_cycle.at(sixth_hour))
    return 1 - M_start**2 * (1 - k_cycle) * in_cable


@equation(theta_surface_peak, _CORRECTION)
def peak_rise_of_surface() -> Expr:
    """The soil dries where this passes the critical rise."""
    return k_peak * theta_steady + n * W_d * T_surroundings


@equation(M_1_formula, IEC_60853_3.clause("4.3.2", formula="11"))
def cyclic_factor_with_drying() -> Expr:
    """Drying multiplies the ground's share of the rise by v, at the peak as in the steady state."""
    return M_start * sqrt((1 + k_cycle * (v - 1)) / (1 + k_peak * (v - 1)))


def _cable_through_day() -> Expr:
    return total(Y.at(hour_then) * (alpha_cycle - alpha_before), over=one_day)


same(cable_of_hour, Y, when=capacitance_ignored & ~_finer)
same(cable_of_hour, Y_top, when=capacitance_ignored & _finer)


@equation(cable_of_hour, DERIVED, when=_counted & ~_finer)
def cable_superposed() -> Expr:
    """Each hour of the last day adds its own response across the cable."""
    return _cable_through_day()


@equation(cable_of_hour, DERIVED, when=_counted & _finer)
def cable_superposed_with_short_peaks() -> Expr:
    """Each hour of the last day adds its own response, and the last is at its highest."""
    return _cable_through_day() + (Y_top - Y) * alpha_cycle.at(first_hour)


@equation(dry_rise_of_hour, DERIVED)
def rise_of_hour_with_dry_ground() -> Expr:
    """All of the rise that is not in the cable grows by the ratio v."""
    return v * rise_of_hour - (v - 1) * (1 - k_cycle) * cable_of_hour


@equation(M_1_superposed, DERIVED)
def factor_with_drying_by_superposition() -> Expr:
    """A check on (11): with a dry zone another hour may be the hottest."""
    return sqrt((1 + k_cycle * (v - 1)) / greatest(dry_rise_of_hour, over=hours))


adopt(M_1_used, M_1_formula, when=~present(hours))


@equation(
    M_1_used,
    ASSUMPTION,
    when=present(hours),
    limits=[
        warn(
            compare(M_1_formula, ">", lambda: 1.014 * M_1_superposed),
            "The standard's formula gives M1 = {M_1_formula}, but superposing the whole cycle "
            "allows only {M_1_superposed}. The formula follows just the hours before the moment "
            "that is hottest in moist soil, so the lower value is taken.",
            _CORRECTION,
        )
    ],
)
def factor_with_drying_held_to_superposition() -> Expr:
    """The factor with drying is held to its superposed value, as that of moist soil is."""
    return held_to(M_1_superposed, M_1_formula)


# Both factors are worked from the state in moist soil, whichever sets the continuous rating.
same(M, M_moist.at(normal_state), when=may_dry)
same(M_1_own, M_1_used.at(normal_state))
same(M_1, M_1_own, when=~compared)
choice(
    M_1,
    DEFINITION,
    "least_cyclic_factor_with_drying",
    "With the least factor, no cable is hotter at the peak than at the continuous rating.",
    among=conductors,
    least=M_1_own,
    when=compared,
)


@equation(I_cyclic_moist, DERIVED)
def cyclic_rating_in_moist_soil() -> Expr:
    """The factor of moist soil multiplies the continuous rating in moist soil."""
    return M * I_base.at(normal_state)


@equation(I_cyclic_dry, _CORRECTION)
def cyclic_rating_with_dry_zone() -> Expr:
    """The corrected factor multiplies the continuous rating with drying."""
    return M_1 * I_common.at(drying_state)


@equation(
    I_cyclic,
    DERIVED,
    when=may_dry,
    departure="IEC 60853-3 chooses between M and M1 by the peak rise of the surface, and does not "
    "say which rating M multiplies. Here it multiplies that in moist soil, and the lower of the "
    "two peaks holds. They meet where the surface just reaches the critical temperature.",
)
def lower_of_moist_and_dry_peaks() -> Expr:
    """The soil may or may not dry out under the cycle, so the lower peak holds."""
    return smaller(I_cyclic_moist, I_cyclic_dry)
