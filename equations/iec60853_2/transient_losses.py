"""The losses of a transient, tied to the steady state at its start and at one other load."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED
from tracecalc.engine.conditions import ALWAYS, compare, present
from tracecalc.engine.functions import Expr, greatest, larger, least, smaller
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE
from tracecalc.equations.catalogue import adopt, default, equation
from tracecalc.equations.choices.dynamics import energised, history_unit
from tracecalc.equations.choices.installation import loaded, rated
from tracecalc.equations.choices.method import losses_given, rating_given, state
from tracecalc.equations.iec60287_1_1.stated_loads import Delta_theta_r, theta_fixed
from tracecalc.equations.iec60853_2.emergency import LEAST_CURRENT, fixed_surroundings, without_load
from tracecalc.equations.iec60853_2.materials import resistance_scale
from tracecalc.equations.indices import intervals, peers, sample_state, start_state
from tracecalc.equations.symbols.dynamics import (
    I_base,
    I_before,
    I_interval,
    I_step,
    h_interval,
    theta_allowed,
    theta_d,
    theta_idle,
    theta_start_own,
    theta_steady,
)
from tracecalc.equations.symbols.electrical import W_d
from tracecalc.equations.symbols.thermal import I_R, I_carried, theta, theta_c
from tracecalc.equations.topics import TRANSIENT

c_before = TRANSIENT.symbol(
    "c_before", "w_0", "", "loss before the transient, per unit of the rated loss", ANY, scale=0.1
)
h_sample = TRANSIENT.symbol(
    "h_sample", "h_s", "", "other load, per unit of the rating", NOT_NEGATIVE
)
k_sample = TRANSIENT.symbol(
    "k_sample", "κ_s", "", "steady rise at the other load, over that scaled from the rating", ANY
)
k_load = TRANSIENT.symbol("k_load", "κ", "", "factor on the loss at this load", ANY)

from_cold = energised.is_(True) & compare(W_d, ">", 0)
already_live = ~energised.is_(True) | energised.is_(True) & compare(W_d, "≤", 0)

_judged_history = present(intervals) & present(theta_allowed)

default(
    I_before,
    0,
    ASSUMPTION,
    "No preload is stated, so the cable starts with no load.",
    when=~_judged_history,
)
FROM_NO_LOAD = warn(
    ~present(I_before)
    & ~energised.is_(True)
    & (present(intervals) | present(theta_allowed))
    & ~_judged_history,
    "No preload is stated, so these temperatures hold only for a cable that starts with no load. "
    'One in service runs hotter. State transient.preload, as "0 A" if there is none.',
    ASSUMPTION,
)


@equation(
    I_before,
    ASSUMPTION,
    when=_judged_history,
    limits=[
        warn(
            ALWAYS,
            "No preload is stated, so the verdict is for a cable that has long carried "
            '{I_before}. State transient.preload, as "0 A" if the history starts from no load.',
        )
    ],
)
def preload_of_judged_history() -> Expr:
    """No preload is stated, and a verdict must not rest on a cold start. So the cable has long
    carried the heaviest load of the history, up to its rating.
    """
    return I_base * smaller(greatest(h_interval, over=intervals), 1)


def at_rating() -> Expr:
    return resistance_scale(theta)


def scaled_loss(current_ratio: Expr, temperature: Expr) -> Expr:
    return current_ratio**2 * (resistance_scale(temperature) / at_rating())


@equation(I_carried, DEFINITION, when=rated & state.is_("start"))
def current_before_transient() -> Expr:
    """No load is taken as a milliampere, at which the ratios of the losses still have values."""
    return larger(I_before, LEAST_CURRENT)


def _gain() -> Expr:
    """Each kelvin of rise raises the resistance, and so adds this many kelvins more."""
    return (I_before / I_base) ** 2 * (theta_steady / at_rating())


_PRELOAD = [
    refuse(
        compare(_gain, "≥", 0.6),
        "at {I_before} the conductor has no sensible steady temperature; the rating is {I_R}",
        I_before,
    ),
    warn(
        compare(I_before, ">", I_R),
        "The preload of {I_before} is above the continuous rating of {I_R}.",
    ),
]


_settled = rated & already_live & ~rating_given


@equation(theta_start_own, DEFINITION, when=_settled & without_load(I_before))
def start_with_no_load() -> Expr:
    """Only the dielectric loss warms the cable."""
    return theta_idle


@equation(theta_start_own, DEFINITION, when=_settled & ~without_load(I_before), limits=_PRELOAD)
def starting_temperature() -> Expr:
    """That of the steady state, with each loss and resistance at its own temperature."""
    return theta_c.at(start_state)


@equation(theta_start_own, DERIVED, when=rated & already_live & rating_given, limits=_PRELOAD)
def starting_temperature_scaled_from_rating() -> Expr:
    """From the given rating, the joule rise is in proportion to the conductor's loss."""
    return theta_idle + resistance_scale(theta_idle) * (_gain() / (1 - _gain()))


@equation(theta_start_own, DERIVED, when=rated & from_cold)
def cold_start() -> Expr:
    """Before the voltage is applied there is no dielectric rise."""
    return theta_idle - theta_d


@equation(theta_start_own, DERIVED, when=loaded)
def starting_temperature_beside_preload() -> Expr:
    """That of the steady state, but with this cable's own loss no less than at its limit."""
    at_limit = theta_fixed.at(start_state) + Delta_theta_r.at(start_state)
    return larger(at_limit, theta_c.at(start_state))


@equation(c_before, DERIVED)
def loss_before() -> Expr:
    """The loss that accounts for the starting temperature."""
    return (theta_start_own - theta_idle) / theta_steady


@equation(h_interval, DEFINITION, when=history_unit.is_("amperes"))
def current_per_unit() -> Expr:
    """The current as a multiple of the continuous rating."""
    return I_interval / I_base


def _known_to_settle() -> Expr:
    return larger(I_before / I_base, 1)


@equation(h_sample, DEFINITION, when=~present(intervals))
def load_of_step() -> Expr:
    """A step that is within the rating, or the preload, ends at its own steady temperature."""
    return smaller(I_step / I_base, _known_to_settle())


@equation(h_sample, DEFINITION, when=present(intervals))
def light_load_of_history() -> Expr:
    """Half the rating, or the nearest to that within the range of the history."""
    lightest, heaviest = least(h_interval, over=intervals), greatest(h_interval, over=intervals)
    return smaller(larger(lightest, 0.5), heaviest, _known_to_settle())


@equation(I_carried, DEFINITION, when=rated & state.is_("sample"))
def other_current() -> Expr:
    """The steady state is worked again at this current."""
    return h_sample * I_base


_proportional = losses_given & fixed_surroundings & ~present(peers)
_varies = ~rating_given & ~_proportional
_lighter = _varies & compare(h_sample, "<", 1) & compare(h_sample, ">", 0)
_heavier = _varies & compare(h_sample, ">", 1)


@equation(k_sample, DERIVED)
def excess_of_steady_rise() -> Expr:
    """At another load the sheath loss and the air's resistance are not those at the rating. With
    this factor on the loss, the response ends at the steady temperature.
    """
    reached = theta_c.at(sample_state)
    return (reached - theta_idle) / (theta_steady * scaled_loss(h_sample, reached))


adopt(k_load, k_sample, when=_lighter & ~present(intervals) | _heavier)


@equation(k_load, DERIVED, when=_lighter & present(intervals))
def factor_of_interval() -> Expr:
    """A straight line against the loss, from the lighter load to 1 at the rating."""
    return 1 + (k_sample - 1) * (larger(1 - h_interval**2, 0) / (1 - h_sample**2))


@equation(k_load, DEFINITION, last_resort=True)
def no_factor() -> Expr:
    """The loss factors and resistances at the rating serve as they are."""
    return 1
