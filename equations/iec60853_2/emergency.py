"""Clause 8: the emergency current for a duration."""

from collections.abc import Callable

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED
from tracecalc.engine.conditions import Condition, compare, present
from tracecalc.engine.functions import Expr, greatest, larger, sqrt
from tracecalc.engine.rules import Limit, refuse, warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Symbol, constant
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import moment
from tracecalc.equations.choices.installation import in_duct, in_soil, loaded, pipe_type, rated
from tracecalc.equations.choices.method import rating_given, state
from tracecalc.equations.iec60287_1_1.common_current import scaled_preload
from tracecalc.equations.iec60287_1_1.stated_loads import Delta_theta_r, theta_fixed
from tracecalc.equations.iec60853_2.materials import resistance_scale
from tracecalc.equations.indices import (
    emergency_state,
    normal_state,
    preload_state,
    rated_cables,
    strangers,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    I_1,
    I_2,
    I_2_own,
    I_2_ratio,
    I_base,
    attained,
    theta_1,
    theta_emergency,
    theta_idle,
    theta_steady,
)
from tracecalc.equations.symbols.electrical import R
from tracecalc.equations.symbols.thermal import I_R, I_carried, theta, theta_c, theta_max
from tracecalc.equations.topics import EMERGENCY

h_1 = EMERGENCY.symbol("h_1", "h_1", "", "preload, per unit of the rating", NOT_NEGATIVE)
w_1 = EMERGENCY.symbol(
    "w_1", "w_1", "", "joule rise at the preload, per unit of that at the rating", ANY, scale=0.1
)
theta_limit = EMERGENCY.symbol("theta_limit", "θ_em", "degC", "this cable's limit in the emergency")
r_emergency = EMERGENCY.symbol(
    "r_emergency",
    "r",
    "",
    "joule rise allowed in the emergency, per unit of that at the rating",
    ANY,
)
k_hot = EMERGENCY.symbol(
    "k_hot", "k_R", "", "resistance at the emergency limit, per unit of that at the rating"
)

_FORMULA = IEC_60853_2.clause("8.1", formula="8-1")
_CLAUSE = IEC_60853_2.clause("8.1")
HIGHEST_RATIO = 2.5  # of an emergency current to the rating
LEAST_CURRENT = constant("0.001", "A")

same(theta, theta_1.at(normal_state), when=scaled_preload)
same(theta, theta_emergency, when=state.is_("emergency_limit"))
same(theta_limit, theta_emergency, when=rated)
same(theta_limit, theta_max, when=loaded)


@equation(I_carried, DEFINITION, when=rated & state.is_("preload"))
def current_before_emergency() -> Expr:
    """No load is taken as a milliampere, at which the ratios of the losses still have values."""
    return larger(I_1, LEAST_CURRENT)


@equation(theta_emergency, ASSUMPTION)
def no_higher_limit() -> Expr:
    """No emergency temperature is stated, so the conductor keeps its normal limit."""
    return theta_max


_ABOVE_NO_LOAD = refuse(
    compare(r_emergency, "≤", 0),
    "must be above the {theta_idle} that the conductor has with no load",
    theta_emergency,
)


@equation(r_emergency, _CLAUSE, when=rated, limits=[_ABOVE_NO_LOAD])
def emergency_rise_ratio() -> Expr:
    """Both rises are counted from the temperature with no load."""
    return (theta_limit - theta_idle) / theta_steady


@equation(r_emergency, DERIVED, when=loaded)
def rise_ratio_of_loaded_cable() -> Expr:
    """This cable keeps its own limit. Both rises are those by the rated circuits."""
    return (theta_max - theta_idle) / theta_steady


@equation(k_hot, DEFINITION, when=rated)
def resistance_ratio_in_emergency() -> Expr:
    """The overload is charged with its final resistance throughout."""
    return R.at(emergency_state) / R


@equation(k_hot, DERIVED, when=loaded)
def resistance_ratio_of_rated_circuits() -> Expr:
    """The overloaded cables are taken to be at their emergency limit throughout."""
    ratio = resistance_scale(theta_emergency) / resistance_scale(theta)
    return larger(greatest(ratio, over=rated_cables), 1)


def _too_hot_already(rise: Callable[[], Expr]) -> Limit:
    return refuse(
        rated & compare(rise, "≥", r_emergency),
        "at {I_1} the conductor is already at or over the emergency limit of {theta_limit}, so "
        "IEC 60853-2, 8.1, leaves no emergency rating. The continuous rating is {I_R}",
        I_1,
    )


_OVERHEATS_NEIGHBOUR = refuse(
    loaded & compare(w_1, "≥", r_emergency),
    "at {I_1} a circuit with a stated load is already at or over its limit of {theta_max}, which "
    "leaves no emergency rating. The continuous rating is {I_R}",
    I_1,
)


@equation(h_1, _CLAUSE, limits=[_too_hot_already(lambda: h_1**2 * k_hot)])
def preload_ratio() -> Expr:
    """The preload has flowed for long enough to be steady."""
    return I_1 / I_base


_ABOVE_RATING = [
    warn(
        rated & compare(h_1, ">", 1),
        "The preload of {I_1} is above the continuous rating of {I_R}.",
    )
]


# Here no thermal resistance, and no neighbour's own loss, varies with the load.
fixed_surroundings = in_soil & ~in_duct & ~pipe_type & ~present(strangers)


def without_load(preload: Symbol) -> Condition:
    return fixed_surroundings & compare(preload, "≤", 0)


@equation(theta_1, DEFINITION, when=rated & ~rating_given & without_load(I_1))
def temperature_with_no_preload() -> Expr:
    """Only the dielectric loss warms the cable."""
    return theta_idle


@equation(
    theta_1, DEFINITION, when=rated & ~rating_given & ~without_load(I_1), limits=_ABOVE_RATING
)
def temperature_at_preload() -> Expr:
    """That of the steady state, with each loss and resistance at its own temperature."""
    return theta_c.at(preload_state)


@equation(theta_1, DERIVED, when=rated & rating_given, limits=_ABOVE_RATING)
def temperature_scaled_to_preload() -> Expr:
    """From the given rating, the joule rise is in proportion to the conductor's loss."""
    return theta_idle + h_1**2 * (R.at(preload_state) / R) * theta_steady


@equation(theta_1, DERIVED, when=loaded)
def temperature_beside_preload() -> Expr:
    """That of the steady state, but with this cable's own loss as it would be at its limit."""
    return theta_fixed.at(preload_state) + Delta_theta_r.at(preload_state)


@equation(w_1, DERIVED, limits=[_too_hot_already(lambda: w_1), _OVERHEATS_NEIGHBOUR])
def share_of_rise_at_preload() -> Expr:
    """(8-1) estimates this as h_1² R_1 over the resistance at the rating. That is too low where
    the sheath loss or the air's resistance is greater in a cooler cable.
    """
    return (theta_1 - theta_idle) / theta_steady


def headroom() -> Expr:
    return r_emergency - w_1


def _emergency_current() -> Expr:
    return I_base * sqrt((w_1 + headroom() / attained) / k_hot)


@equation(
    I_2_own,
    _FORMULA,
    when=rated,
    departure="The standard's worked example puts the rise corrected for temperature into (8-1), "
    "which overheats the cable. The uncorrected rise is used, as clause 8.1 defines it. The "
    "preload's share of the rise is read from its steady temperature.",
)
def emergency_current() -> Expr:
    """The step of loss whose response, on top of the preload, just reaches the limit in
    the time.
    """
    return _emergency_current()


@equation(I_2_own, DERIVED, when=loaded)
def emergency_current_allowed_by_loaded_cable() -> Expr:
    """As (8-1): the overload of the rated circuits that takes this cable to its own limit. It can
    bear their continuous rating for ever.
    """
    return larger(_emergency_current(), I_base)


BEYOND_METHOD = (
    "An emergency current of {%s} is more than 2.5 times the rating of {I_R}, which is beyond the "
    "method. Do not rely on it."
)


@equation(
    I_2_ratio,
    DEFINITION,
    limits=[
        warn(
            moment.is_("stated") & compare(I_2_ratio, ">", HIGHEST_RATIO),
            BEYOND_METHOD % "I_2",
            _FORMULA,
        )
    ],
)
def emergency_ratio() -> Expr:
    """The method holds up to 2.5."""
    return I_2 / I_R
