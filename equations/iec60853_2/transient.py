"""4.4.2 and 4.4.3: the conductor's temperature after a step of current, or through a history."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, PHYSICS
from tracecalc.engine.conditions import Condition, compare, present
from tracecalc.engine.functions import Expr, greatest, larger, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Symbol, constant
from tracecalc.equations.catalogue import default, equation, same
from tracecalc.equations.choices.dynamics import energised, history_unit, moment
from tracecalc.equations.iec60853_2.all_cables import compared
from tracecalc.equations.iec60853_2.materials import resistance_scale
from tracecalc.equations.indices import (
    causes,
    dielectric,
    elapsed,
    interval_before,
    intervals,
    joule,
    own_length,
    since_start,
    spanned,
    stated_times,
    that_interval,
    time_before,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    I_before,
    I_interval,
    I_step,
    duration,
    h_interval,
    theta_allowed,
    theta_d,
    theta_idle,
    theta_interval,
    theta_peak,
    theta_peak_own,
    theta_R,
    theta_start,
    theta_steady,
    theta_t,
    time,
    time_at_end,
)
from tracecalc.equations.symbols.electrical import W_d
from tracecalc.equations.symbols.thermal import I_R, theta, theta_max
from tracecalc.equations.topics import TRANSIENT

c_before = TRANSIENT.symbol(
    "c_before", "w_0", "", "loss before the transient, per unit of the rated loss", NOT_NEGATIVE
)
c_step = TRANSIENT.symbol(
    "c_step", "w_t", "", "loss just after the step, per unit of the rated loss", NOT_NEGATIVE
)
alpha_R = TRANSIENT.symbol(
    "alpha_R", "α_R", "1/K", "temperature coefficient at the starting temperature"
)
theta_rise = TRANSIENT.symbol(
    "theta_rise", "θ_a(t)", "K", "rise after the step, with the resistance following it", ANY
)
theta_joule = TRANSIENT.symbol(
    "theta_joule", "θ_R(t)", "K", "rise after a step of the rated current"
)
heating = TRANSIENT.symbol(
    "heating",
    "g_b",
    "",
    "gain of the loop between the preload's loss and its temperature",
    NOT_NEGATIVE,
)
w_interval = TRANSIENT.symbol(
    "w_interval", "w_j", "", "loss in the interval, per unit of the rated loss", NOT_NEGATIVE
)
w_last = TRANSIENT.symbol("w_last", "w_j−1", "", "loss in the interval before")
w_change = TRANSIENT.symbol("w_change", "Δw", "", "step of loss at the start of the interval", ANY)
w_cause = TRANSIENT.symbol(
    "w_cause", "Δw", "", "step of loss at the start of an earlier interval", ANY
)
theta_last = TRANSIENT.symbol(
    "theta_last", "θ_j−1", "degC", "temperature at the start of the interval"
)
theta_carried = TRANSIENT.symbol(
    "theta_carried",
    "θ′_j",
    "degC",
    "temperature at the end of the interval, had the loss not changed",
)
theta_estimate = TRANSIENT.symbol(
    "theta_estimate", "θ″_j", "degC", "estimate of the temperature at the end of the interval"
)

_CORRECTION = IEC_60853_2.clause("4.4.2")
_FORMULA = IEC_60853_2.clause("4.4.2", formula="4-73")
_switched = energised.is_(True)
_lossy = compare(W_d, ">", 0)

default(I_before, 0, ASSUMPTION, "No preload is stated, so the cable starts with no load.")
same(theta_joule, theta_R.at(joule))


def _at_rating() -> Expr:
    return resistance_scale(theta)


@equation(
    heating,
    _CORRECTION,
    limits=[
        refuse(
            compare(heating, "≥", 0.6),
            "at {I_before} the conductor has no sensible steady temperature; the rating is {I_R}",
            I_before,
        ),
        warn(
            compare(I_before, ">", I_R),
            "The preload of {I_before} is above the continuous rating of {I_R}.",
            IEC_60853_2.clause("8.1"),
        ),
    ],
)
def gain_of_preload() -> Expr:
    """Each kelvin of rise raises the resistance, and so adds this many kelvins more."""
    return (I_before / I_R) ** 2 * (theta_steady / _at_rating())


@equation(theta_start, _CORRECTION, when=~_switched)
def starting_temperature() -> Expr:
    """The steady state at the preload, with the resistance that it then has."""
    return theta_idle + resistance_scale(theta_idle) * (heating / (1 - heating))


@equation(theta_start, IEC_60853_2.clause("4.4.3"), when=_switched)
def cold_start() -> Expr:
    """Before the voltage is applied there is no dielectric rise."""
    return theta_idle - theta_d


def _loss_at(current_ratio: Expr, temperature: Expr) -> Expr:
    return current_ratio**2 * (resistance_scale(temperature) / _at_rating())


@equation(c_before, _CORRECTION)
def loss_before() -> Expr:
    """The resistance is scaled from its temperature at the rating to the starting temperature."""
    return _loss_at(I_before / I_R, theta_start)


_TOO_HIGH = (
    "A current of {%s} is more than 2.5 times the rating of {I_R}, which is beyond the method."
)


@equation(
    c_step,
    _CORRECTION,
    limits=[
        warn(
            compare(I_step, ">", lambda: 2.5 * I_R), _TOO_HIGH % "I_step", IEC_60853_2.clause("8.1")
        )
    ],
)
def loss_after_step() -> Expr:
    """The resistance is scaled from its temperature at the rating to the starting temperature."""
    return _loss_at(I_step / I_R, theta_start)


@equation(alpha_R, _FORMULA)
def coefficient_at_start() -> Expr:
    """The share by which each kelvin of rise raises the resistance."""
    return 1 / resistance_scale(theta_start)


_REARRANGED = (
    "(4-73) is written here from the loss at the start, not from that in the final steady state. "
    "From no load the two are equal. This form also holds with a preload, or with no steady state."
)
_RUNAWAY = refuse(
    compare(lambda: alpha_R * c_step * theta_joule, ">", 0.6),
    "at {I_step} the conductor would pass several hundred degrees by the last of the times; "
    "shorten them or lower the current",
    I_step,
)


@equation(
    theta_rise,
    _FORMULA,
    when=~_switched | _switched & ~_lossy,
    departure=_REARRANGED,
    limits=[_RUNAWAY],
)
def corrected_rise() -> Expr:
    """The response to the step, with the loss taken at the temperature reached."""
    return (c_step - c_before) * theta_joule / (1 - alpha_R * c_step * theta_joule)


@equation(
    theta_rise,
    IEC_60853_2.clause("4.4.3"),
    when=_switched & _lossy,
    departure=_REARRANGED,
    limits=[_RUNAWAY],
)
def corrected_rise_with_voltage() -> Expr:
    """The dielectric loss adds its own response, and the resistance follows them both."""
    return (c_step * theta_joule + theta_R.at(dielectric)) / (1 - alpha_R * c_step * theta_joule)


@equation(theta_t, DEFINITION)
def temperature_after_step() -> Expr:
    """The starting temperature plus the rise."""
    return theta_start + theta_rise


def _too_hot(peak: Symbol) -> Condition:
    hotter = compare(peak, ">", lambda: theta_max + constant("0.05", "K"))
    return ~present(theta_allowed) & hotter


_ABOVE_LIMIT = [
    warn(
        ~compared & _too_hot(theta_peak),
        "The conductor reaches {theta_peak}, above its continuous limit of {theta_max}.",
        IEC_60853_2.clause("4.4"),
    ),
    warn(
        compared & _too_hot(theta_peak_own),
        "At least one cable passes its continuous limit of {theta_max}.",
        IEC_60853_2.clause("4.4"),
    ),
]


@equation(theta_peak_own, DEFINITION, when=~present(intervals), limits=_ABOVE_LIMIT)
def highest_at_stated_times() -> Expr:
    """The highest of the start and the stated times."""
    return larger(theta_start, greatest(theta_t, over=stated_times))


@equation(theta_peak_own, DEFINITION, when=present(intervals), limits=_ABOVE_LIMIT)
def highest_in_history() -> Expr:
    """The highest of the start and the ends of the intervals."""
    return larger(theta_start, greatest(theta_interval, over=intervals))


_first = ~present(interval_before)
same(w_last, c_before, when=_first)
same(w_last, w_interval.at(interval_before), when=~_first)
same(theta_last, theta_start, when=_first)
same(theta_last, theta_interval.at(interval_before), when=~_first)
same(theta_carried, theta_start, when=_first)
same(w_cause, w_change.at(that_interval))


@equation(time, DEFINITION, when=moment.is_("spanning"))
def time_spanned() -> Expr:
    """From the start of one interval to the end of the same one, or of a later one."""
    return total(duration, over=spanned)


@equation(time, DEFINITION, when=moment.is_("counted"))
def one_interval_longer() -> Expr:
    """The intervals are equal, so the response is needed at each multiple of their length."""
    return time.at(time_before) + duration


@equation(time_at_end, DEFINITION)
def end_of_interval() -> Expr:
    """Counted from the start of the history."""
    return time.at(since_start) / constant("3600", "s/h")


@equation(h_interval, DEFINITION, when=history_unit.is_("amperes"))
def current_per_unit() -> Expr:
    """The current as a multiple of the continuous rating."""
    return I_interval / I_R


@equation(theta_carried, PHYSICS, when=~_first)
def earlier_steps_superposed() -> Expr:
    """Each earlier step of loss adds its response, for the time that has passed since."""
    return theta_start + total(w_cause * theta_joule.at(elapsed), over=causes)


@equation(
    theta_estimate,
    _CORRECTION,
    limits=[
        warn(
            compare(h_interval, ">", 2.5),
            "A current of {h_interval} times the rating is beyond the method's limit of 2.5.",
            IEC_60853_2.clause("8.1"),
        ),
        warn(
            compare(duration, "<", 599.99),
            "The method is for durations of 10 minutes or more, but an interval is {duration}. "
            "The circuit understates the rise in the first minutes.",
            IEC_60853_2.clause("1.2"),
        ),
        refuse(
            compare(lambda: h_interval**2 * theta_joule.at(own_length) / _at_rating(), ">", 0.6),
            "at {h_interval} times the rating the conductor would pass several hundred degrees",
            h_interval,
        ),
    ],
)
def end_temperature_estimate() -> Expr:
    """As for a single step, with the loss taken at the temperature reached."""
    response = theta_joule.at(own_length)
    rise = (_loss_at(h_interval, theta_carried) - w_last) * response
    return theta_carried + rise / (1 - h_interval**2 * response / _at_rating())


@equation(
    w_interval,
    ASSUMPTION,
)
def loss_in_interval() -> Expr:
    """Through each interval the resistance is that at the warmer of its two ends."""
    return _loss_at(h_interval, larger(theta_last, theta_estimate))


@equation(w_change, DEFINITION)
def step_of_loss() -> Expr:
    """The history is a series of such steps."""
    return w_interval - w_last


@equation(theta_interval, PHYSICS)
def temperature_at_end_of_interval() -> Expr:
    """The earlier steps, and the response to this interval's own."""
    return theta_carried + w_change * theta_joule.at(own_length)
