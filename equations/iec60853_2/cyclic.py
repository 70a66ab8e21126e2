"""Clauses 1.3 and 5: the cyclic rating factor."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED
from tracecalc.engine.conditions import ALWAYS, compare, present
from tracecalc.engine.functions import Expr, larger, least, smaller, sqrt, total
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import adopt, equation
from tracecalc.equations.choices.cable import PAPERS, insulant
from tracecalc.equations.choices.dynamics import capacitance_ignored, cycle, cyclic
from tracecalc.equations.choices.installation import in_air, in_soil, loaded, pipe_type, rated
from tracecalc.equations.iec60853_2.load_cycle import Y_back, rise_peak, u_before, u_cycle
from tracecalc.equations.iec60853_2.materials import resistance_scale
from tracecalc.equations.indices import (
    drying_state,
    hours,
    last_three_hours,
    rated_cables,
    six_hours,
    sixth_hour,
    this_soil,
    three_hours_before,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    I_base,
    I_cyclic,
    I_cyclic_own,
    I_peak,
    M,
    M_own,
    M_used,
    mu_load,
    peak_utilisation,
    simple_method,
    theta_idle,
    theta_steady,
)
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.symbols.thermal import I_load, theta, theta_max, utilisation
from tracecalc.equations.topics import CYCLE

M_formula = CYCLE.symbol("M_formula", "M_f", "", "cyclic factor by the standard's formula")
M_superposed = CYCLE.symbol("M_superposed", "M_s", "", "cyclic factor by superposing every hour")
Y_recent = CYCLE.symbol(
    "Y_recent", "Y_0–2", "", "mean squared load of the last three hours", NOT_NEGATIVE
)
Y_earlier = CYCLE.symbol(
    "Y_earlier", "Y_3–5", "", "mean squared load of the three hours before those", NOT_NEGATIVE
)

may_dry = present(drying_state)
_counted = rated & ~capacitance_ignored


@equation(M_superposed, IEC_60853_2.clause("5.1", formula="5-2"))
def cyclic_factor_by_superposition() -> Expr:
    """A check on (5-3), with the highest rise taken from all the hours of the cycle."""
    return 1 / sqrt(rise_peak)


def known_shape() -> Expr:
    recent = total(Y_back * (u_cycle - u_before), over=six_hours)
    return 1 / sqrt(recent + mu_load * (1 - u_cycle.at(sixth_hour)))


def flat_top() -> Expr:
    after_six = u_cycle.at(sixth_hour)
    return 1 / sqrt(after_six + mu_load * (1 - after_six))


hourly, level = in_soil & cycle.is_("known_shape"), in_soil & cycle.is_("flat_top", "factor_only")


@equation(M_formula, IEC_60853_2.clause("5.2.1", formula="5-3"), when=_counted & hourly)
def cyclic_factor_of_known_shape() -> Expr:
    """The last six hours count one by one, and all earlier time at the mean loss."""
    return known_shape()


@equation(M_formula, IEC_60853_2.clause("5.2.2", formula="5-6"), when=_counted & level)
def cyclic_factor_of_flat_top() -> Expr:
    """Six hours at the peak, and all earlier time at the mean loss."""
    return flat_top()


@equation(M_formula, DERIVED, when=loaded & hourly)
def factor_of_known_shape_beside_cycle() -> Expr:
    """As (5-3), for the heat that reaches this cable from the rated circuits."""
    return known_shape()


@equation(M_formula, DERIVED, when=loaded & level)
def factor_of_flat_top_beside_cycle() -> Expr:
    """As (5-6), for the heat that reaches this cable from the rated circuits."""
    return flat_top()


@equation(
    M_formula,
    IEC_60853_2.clause("1.2"),
    when=in_air,
    limits=[
        warn(
            ALWAYS,
            "Cables in air get no cyclic rating: M is 1, so the peak is held to the continuous "
            "rating.",
        )
    ],
)
def no_cyclic_gain_in_air() -> Expr:
    """A cable in air follows its load too quickly to gain from the quiet hours."""
    return 1


_checked = in_soil & present(hours)

adopt(M_used, M_formula, when=~_checked)


def held_to(superposed: Expr, by_formula: Expr) -> Expr:
    return smaller(by_formula, larger(superposed, 2.014 * superposed - by_formula))


@equation(
    M_used,
    ASSUMPTION,
    when=_checked,
    limits=[
        warn(
            compare(M_formula, ">", lambda: 1.014 * M_superposed),
            "The standard's formula gives M = {M_formula}, but superposing the whole cycle allows "
            "only {M_superposed}. The formula follows just the hourly means of the six hours "
            "before the hottest moment, so the cyclic rating takes the lower value.",
            IEC_60853_2.clause("5.2"),
        )
    ],
)
def factor_held_to_superposition() -> Expr:
    """The standard's factor stands up to 0.7 % above the superposed one, as in its own example.
    Beyond that it is brought down, with no step, to the superposed factor.
    """
    return held_to(M_superposed, M_formula)


def _room() -> Expr:
    return (theta_max - theta_idle) / theta_steady


@equation(M_own, DERIVED, when=rated)
def peak_allowed_by_rated_cable() -> Expr:
    """A cable that is cooler at the rating has more to spare, but then a higher resistance."""
    return M_used * sqrt(_room() * (resistance_scale(theta) / resistance_scale(theta_max)))


@equation(M_own, DERIVED, when=loaded)
def peak_allowed_by_loaded_cable() -> Expr:
    """The peak in the rated circuits that takes this cable, at its own load, to its limit. Their
    resistance is taken at their own limit, but their continuous rating is always safe.
    """
    cooler = least(resistance_scale(theta) / resistance_scale(theta_max), over=rated_cables)
    return larger(M_used * sqrt(_room() * cooler), 1)


@equation(I_cyclic_own, DEFINITION)
def cyclic_rating_of_cable() -> Expr:
    """With this peak in all the rated cables, this one just reaches its limit once a day."""
    return M_own.at(this_soil) * I_base


@equation(I_cyclic, IEC_60853_2.clause("5.1"), when=~may_dry)
def cyclic_rating() -> Expr:
    """With this peak, the conductor just reaches its limit once a day."""
    return M.at(this_soil) * I_base


@equation(utilisation, DEFINITION, when=cyclic)
def share_of_cyclic_rating_used() -> Expr:
    """The design current is the peak of the daily cycle. It must not exceed the cyclic rating."""
    return I_load / I_cyclic


@equation(peak_utilisation, DEFINITION)
def share_used_by_readings() -> Expr:
    """The highest reading must not exceed the cyclic rating."""
    return I_peak / I_cyclic


@equation(Y_recent, IEC_60853_2.clause("1.3"))
def mean_of_last_three_hours() -> Expr:
    """One of the tests for a cycle that changes slowly near its peak."""
    return total(Y_back, over=last_three_hours) / 3


@equation(Y_earlier, IEC_60853_2.clause("1.3"))
def mean_of_three_hours_before() -> Expr:
    """One of the tests for a cycle that changes slowly near its peak."""
    return total(Y_back, over=three_hours_before) / 3


_level_peak = compare(Y_recent, "≥", 0.9) & compare(Y_earlier, "≥", 0.7)
_high_mean = pipe_type & compare(mu_load, "≥", 0.65) | ~pipe_type & (
    insulant.is_(*PAPERS[1:]) & compare(mu_load, "≥", 0.4)
    | ~insulant.is_(*PAPERS[1:]) & compare(mu_load, "≥", 0.65)
)


@equation(
    simple_method, IEC_60853_2.clause("1.3"), when=compare(U, "≤", 36) | _level_peak & _high_mean
)
def capacitance_may_be_ignored() -> Expr:
    """The simpler method of Part 1 would be accurate enough for this cable and cycle."""
    return 1


@equation(
    simple_method,
    IEC_60853_2.clause("1.3"),
    last_resort=True,
    limits=[
        warn(
            capacitance_ignored,
            "This cable and cycle do not meet the conditions for ignoring the cable's "
            "capacitance, so the cyclic rating is lower than it need be.",
        )
    ],
)
def capacitance_should_be_counted() -> Expr:
    """Above 36 kV it may be ignored only with a high mean loss and six hours near the peak."""
    return 0
