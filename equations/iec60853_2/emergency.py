"""Clause 8: the emergency current for a duration, and the duration for a current."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, ln, sqrt
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import moment
from tracecalc.equations.choices.method import state
from tracecalc.equations.iec60853_2.step_response import one_change_of_form, theta_brief
from tracecalc.equations.indices import (
    a_year,
    cable_limit,
    emergency_state,
    normal_state,
    preload_state,
    time_sought,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    I_1,
    I_2,
    I_2_own,
    I_2_ratio,
    I_overload,
    attained,
    share_allowed,
    theta_1,
    theta_emergency,
    theta_idle,
    theta_steady,
    time,
    time_allowed_own,
)
from tracecalc.equations.symbols.electrical import R
from tracecalc.equations.symbols.thermal import I_R, theta, theta_max
from tracecalc.equations.topics import EMERGENCY

h_1 = EMERGENCY.symbol("h_1", "h_1", "", "preload, per unit of the rating", NOT_NEGATIVE)
r_emergency = EMERGENCY.symbol(
    "r_emergency",
    "r",
    "",
    "joule rise allowed in the emergency, per unit of that at the rating",
    ANY,
)
overload_excess = EMERGENCY.symbol(
    "overload_excess", "w_o", "", "loss that the overload adds, per unit of the rated loss", ANY
)

_FORMULA = IEC_60853_2.clause("8.1", formula="8-1")
_CLAUSE = IEC_60853_2.clause("8.1")
_R_1, _R_max = R.at(preload_state), R.at(emergency_state)

same(theta, theta_1.at(normal_state), when=state.is_("preload"))
same(theta, theta_emergency, when=state.is_("emergency_limit"))


@equation(theta_emergency, ASSUMPTION)
def no_higher_limit() -> Expr:
    """No emergency temperature is stated, so the conductor keeps its normal limit."""
    return theta_max


@equation(
    r_emergency,
    _CLAUSE,
    limits=[
        refuse(
            compare(r_emergency, "≤", 0),
            "must be above the {theta_idle} that the conductor has with no load",
            theta_emergency,
        )
    ],
)
def emergency_rise_ratio() -> Expr:
    """Both rises are counted from the temperature with no load."""
    return (theta_emergency - theta_idle) / theta_steady


@equation(
    h_1,
    _CLAUSE,
    limits=[
        refuse(
            compare(lambda: h_1**2 * _R_max / R, "≥", r_emergency),
            "at {I_1} the conductor is already at or over the emergency limit of "
            "{theta_emergency}, so IEC 60853-2, 8.1, leaves no emergency rating. The continuous "
            "rating is {I_R}",
            I_1,
        ),
        warn(compare(h_1, ">", 1), "The preload of {I_1} is above the continuous rating of {I_R}."),
    ],
)
def preload_ratio() -> Expr:
    """The preload has flowed for long enough to be steady."""
    return I_1 / I_R


@equation(theta_1, _CLAUSE)
def temperature_at_preload() -> Expr:
    """The joule rise is in proportion to the conductor's loss."""
    return theta_idle + h_1**2 * (_R_1 / R) * theta_steady


def _headroom() -> Expr:
    return r_emergency - h_1**2 * _R_1 / R


HIGHEST_RATIO = 2.5  # of an emergency current to the rating
_BEYOND_METHOD = (
    "An emergency current of {%s} is more than 2.5 times the rating of {I_R}, which is beyond the "
    "method. Do not rely on it."
)


@equation(
    I_2_own,
    _FORMULA,
    departure="The standard's worked example puts the rise corrected for temperature into (8-1), "
    "which overheats the cable. The uncorrected rise is used, as 8.1 defines it.",
)
def emergency_current() -> Expr:
    """The step of loss whose response, on top of the preload, just reaches the limit in
    the time.
    """
    return I_R * sqrt(h_1**2 * _R_1 / _R_max + R / _R_max * _headroom() / attained)


@equation(
    I_2_ratio,
    DEFINITION,
    limits=[
        warn(
            moment.is_("stated") & compare(I_2_ratio, ">", HIGHEST_RATIO),
            _BEYOND_METHOD % "I_2",
            _FORMULA,
        )
    ],
)
def emergency_ratio() -> Expr:
    """The method holds up to 2.5."""
    return I_2 / I_R


@equation(
    overload_excess,
    _CLAUSE,
    limits=[
        warn(compare(I_overload, ">", lambda: HIGHEST_RATIO * I_R), _BEYOND_METHOD % "I_overload")
    ],
)
def loss_added_by_overload() -> Expr:
    """The overload is charged with its final resistance throughout, as in (8-1)."""
    return (I_overload / I_R) ** 2 * (_R_max / R) - h_1**2 * (_R_1 / R)


@equation(share_allowed, _FORMULA)
def share_allowed_to_overload() -> Expr:
    """The emergency formula, turned round."""
    return _headroom() / overload_excess


@equation(time, DEFINITION, when=moment.is_("sought"))
def search_for_time() -> Expr:
    """The time is corrected, as if the rise were one exponential, until the share attained equals
    the share allowed.
    """
    return time * (ln(1 - share_allowed) / ln(1 - attained))


_limited = compare(lambda: overload_excess * attained.at(a_year), ">", _headroom)


_in_the_step = (
    one_change_of_form
    & compare(share_allowed, ">", lambda: theta_brief.at(cable_limit) / theta_steady)
    & compare(
        time.at(time_sought), "<", time.at(cable_limit), says="within the step between the forms"
    )
)


@equation(time_allowed_own, _CLAUSE, when=_limited & _in_the_step)
def time_at_change_of_form() -> Expr:
    """The short form ends below the limit, and the long form starts above it."""
    return time.at(cable_limit) / constant("3600", "s/h")


@equation(time_allowed_own, _CLAUSE, when=_limited & ~_in_the_step)
def time_at_overload() -> Expr:
    """After this time the conductor reaches the emergency limit."""
    return time.at(time_sought) / constant("3600", "s/h")


@equation(time_allowed_own, _CLAUSE, when=~_limited)
def no_limit_within_a_year() -> Expr:
    """The conductor does not reach the emergency limit in a year, the longest time considered."""
    return time.at(a_year) / constant("3600", "s/h")
