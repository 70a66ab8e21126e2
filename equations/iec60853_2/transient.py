"""The conductor's temperature after a step of current, or through a history."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED, PHYSICS
from tracecalc.engine.conditions import Condition, compare, present
from tracecalc.engine.functions import Expr, greatest, larger, smaller, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Symbol, constant
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import long_history, moment
from tracecalc.equations.choices.installation import loaded, rated
from tracecalc.equations.choices.method import compared
from tracecalc.equations.iec60853_2.materials import resistance_scale
from tracecalc.equations.iec60853_2.transient_losses import (
    FROM_NO_LOAD,
    already_live,
    at_rating,
    c_before,
    from_cold,
    k_load,
    scaled_loss,
)
from tracecalc.equations.indices import (
    causes,
    dielectric,
    elapsed,
    interval_before,
    intervals,
    own_length,
    rated_cables,
    since_start,
    spanned,
    stated_times,
    that_interval,
    time_before,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    I_base,
    I_before,
    I_step,
    duration,
    h_interval,
    theta_allowed,
    theta_d,
    theta_interval_own,
    theta_joule,
    theta_peak,
    theta_peak_own,
    theta_R,
    theta_start_own,
    theta_t_own,
    time,
    time_at_end,
)
from tracecalc.equations.symbols.thermal import I_R, theta_max
from tracecalc.equations.topics import TRANSIENT

c_step = TRANSIENT.symbol(
    "c_step", "w_t", "", "loss just after the step, per unit of the rated loss", ANY
)
alpha_R = TRANSIENT.symbol(
    "alpha_R", "α_R", "1/K", "temperature coefficient at the starting temperature"
)
theta_rise = TRANSIENT.symbol(
    "theta_rise",
    "θ_a(t)",
    "K",
    "rise after the step, with the resistance following it",
    ANY,
    scale=1,
)
w_interval = TRANSIENT.symbol(
    "w_interval", "w_j", "", "loss in the interval, per unit of the rated loss", ANY
)
w_last = TRANSIENT.symbol("w_last", "w_j−1", "", "loss in the interval before", ANY)
h_peak = TRANSIENT.symbol(
    "h_peak", "h_max", "", "heaviest load, per unit of the rating", NOT_NEGATIVE
)
w_peak = TRANSIENT.symbol(
    "w_peak", "Δw_max", "", "most loss that the transient adds, per unit", ANY, scale=0.1
)
w_change = TRANSIENT.symbol(
    "w_change", "Δw", "", "step of loss at the start of the interval", ANY, scale=0.01
)
w_cause = TRANSIENT.symbol(
    "w_cause", "Δw", "", "step of loss at the start of an earlier interval", ANY
)
theta_last = TRANSIENT.symbol(
    "theta_last", "θ_j−1", "degC", "temperature at the start of the interval"
)
theta_carried = TRANSIENT.symbol(
    "theta_carried",
    "θ_j,c",
    "degC",
    "temperature at the end of the interval, had the loss not changed",
)
theta_estimate = TRANSIENT.symbol(
    "theta_estimate", "θ″_j", "degC", "estimate of the temperature at the end of the interval"
)


def _loss_at(current_ratio: Expr, temperature: Expr) -> Expr:
    return k_load * scaled_loss(current_ratio, temperature)


_TOO_HIGH = (
    "A current of {%s} is more than 2.5 times the rating of {I_R}, which is beyond the method."
)


@equation(
    c_step,
    DERIVED,
    limits=[
        warn(
            compare(I_step, ">", lambda: 2.5 * I_R), _TOO_HIGH % "I_step", IEC_60853_2.clause("8.1")
        )
    ],
)
def loss_after_step() -> Expr:
    """The resistance is scaled from its temperature at the rating to the starting temperature."""
    return _loss_at(I_step / I_base, theta_start_own)


@equation(alpha_R, IEC_60853_2.clause("4.4.2", formula="4-73"))
def coefficient_at_start() -> Expr:
    """The share by which each kelvin of rise raises the resistance."""
    return 1 / resistance_scale(theta_start_own)


_RUNAWAY = refuse(
    compare(lambda: alpha_R * c_step * theta_joule, ">", 0.6),
    "at {I_step} the conductor would pass several hundred degrees by the last of the times; "
    "shorten them or lower the current",
    I_step,
)


@equation(theta_rise, DERIVED, when=already_live, limits=[_RUNAWAY])
def corrected_rise() -> Expr:
    """The response to the step, with the loss taken at the temperature reached. From no load this
    equals (4-73); it also holds with a preload, or with no steady state.
    """
    return (c_step - c_before) * theta_joule / (1 - alpha_R * c_step * theta_joule)


@equation(theta_rise, DERIVED, when=from_cold, limits=[_RUNAWAY])
def corrected_rise_with_voltage() -> Expr:
    """The dielectric loss adds its own response, as in 4.4.3, and the resistance follows both."""
    by_voltage = smaller(theta_R.at(dielectric), theta_d)
    return (c_step * theta_joule + by_voltage) / (1 - alpha_R * c_step * theta_joule)


@equation(theta_t_own, DEFINITION)
def temperature_after_step() -> Expr:
    """The starting temperature plus the rise."""
    return theta_start_own + theta_rise


def _too_hot(peak: Symbol) -> Condition:
    hotter = compare(peak, ">", lambda: theta_max + constant("0.05", "K"))
    return ~present(theta_allowed) & hotter


OF_THE_PEAK = [
    FROM_NO_LOAD,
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


@equation(theta_peak_own, DEFINITION, when=rated & ~present(intervals), limits=OF_THE_PEAK)
def highest_at_stated_times() -> Expr:
    """The highest of the start and the stated times."""
    return larger(theta_start_own, greatest(theta_t_own, over=stated_times))


@equation(
    theta_peak_own, DEFINITION, when=rated & present(intervals) & ~long_history, limits=OF_THE_PEAK
)
def highest_in_history() -> Expr:
    """The highest of the start and the ends of the intervals."""
    return larger(theta_start_own, greatest(theta_interval_own, over=intervals))


@equation(h_peak, DEFINITION, when=~present(intervals))
def heavier_of_step_and_preload() -> Expr:
    """The rated circuits never carry more."""
    return larger(I_step, I_before) / I_base


@equation(h_peak, DEFINITION, when=present(intervals))
def heaviest_of_history() -> Expr:
    """The rated circuits never carry more."""
    return larger(greatest(h_interval, over=intervals), I_before / I_base)


@equation(theta_peak_own, DERIVED, when=loaded & compare(h_peak, "≤", 1))
def highest_beside_load_within_rating() -> Expr:
    """An upper bound: the heaviest load of the rated circuits is taken to last throughout."""
    added = larger(h_peak**2 - c_before, 0)
    return theta_start_own + added * greatest(theta_joule, over=stated_times)


@equation(w_peak, DERIVED)
def loss_added_by_rated_circuits() -> Expr:
    """At their heaviest load, with the resistance at the highest temperature that they reach."""
    warmer = greatest(resistance_scale(theta_peak_own) / at_rating(), over=rated_cables)
    return larger(h_peak**2 * larger(warmer, 1) - c_before, 0)


@equation(
    theta_peak_own,
    DERIVED,
    when=loaded & compare(h_peak, ">", 1),
    limits=[
        warn(
            _too_hot(theta_peak_own),
            "As the load changes, a circuit with a stated load may pass its limit of {theta_max}.",
        )
    ],
)
def highest_beside_rated_circuits() -> Expr:
    """An upper bound: the most loss that they add is taken to last throughout."""
    return theta_start_own + w_peak * greatest(theta_joule, over=stated_times)


_first = ~present(interval_before)
same(w_last, c_before, when=_first)
same(w_last, w_interval.at(interval_before), when=~_first)
same(theta_last, theta_start_own, when=_first)
same(theta_last, theta_interval_own.at(interval_before), when=~_first)
same(theta_carried, theta_start_own, when=_first)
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


@equation(theta_carried, PHYSICS, when=~_first)
def earlier_steps_superposed() -> Expr:
    """Each earlier step of loss adds its response, for the time that has passed since."""
    return theta_start_own + total(w_cause * theta_joule.at(elapsed), over=causes)


@equation(
    theta_estimate,
    DERIVED,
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
            compare(lambda: h_interval**2 * theta_joule.at(own_length) / at_rating(), ">", 0.6),
            "at {h_interval} times the rating the conductor would pass several hundred degrees",
            h_interval,
        ),
    ],
)
def end_temperature_estimate() -> Expr:
    """As for a single step, with the loss taken at the temperature reached."""
    response = theta_joule.at(own_length)
    rise = (_loss_at(h_interval, theta_carried) - w_last) * response
    return theta_carried + rise / (1 - k_load * h_interval**2 * response / at_rating())


@equation(w_interval, ASSUMPTION)
def loss_in_interval() -> Expr:
    """Through each interval the resistance is that at the warmer of its two ends."""
    return _loss_at(h_interval, larger(theta_last, theta_estimate))


@equation(w_change, DEFINITION)
def step_of_loss() -> Expr:
    """The history is a series of such steps."""
    return w_interval - w_last


@equation(theta_interval_own, PHYSICS)
def temperature_at_end_of_interval() -> Expr:
    """The earlier steps, and the response to this interval's own."""
    return theta_carried + w_change * theta_joule.at(own_length)
