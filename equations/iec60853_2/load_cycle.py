"""Clause 6: the daily load cycle, and the hour at which it leaves the conductor hottest."""

from tracecalc.engine.citations import DEFINITION, DERIVED, PHYSICS
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, one, total
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Symbol
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import cycle, cycle_unit, early_hour, finer_than_hourly
from tracecalc.equations.choices.installation import rated
from tracecalc.equations.indices import (
    first_hour,
    half_day_later,
    hour_then,
    hours,
    one_day,
    readings,
    readings_of_hour,
    this_soil,
    time_before,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    I_peak,
    Y,
    attained,
    hottest_hour,
    hour,
    load_factor,
    mu_load,
    reading,
    reading_A,
    time_constant,
)
from tracecalc.equations.topics import CYCLE

reading_peak = CYCLE.symbol("reading_peak", "i_max", "", "highest load of the cycle, per unit")
Y_top = CYCLE.symbol("Y_top", "Y_max", "", "highest squared load of the hour", NOT_NEGATIVE)
u_cycle = CYCLE.symbol("u_cycle", "u", "", "share of the steady rise attained after whole hours")
u_before = CYCLE.symbol(
    "u_before", "u′", "", "share of the steady rise attained an hour earlier", NOT_NEGATIVE
)
u_more = CYCLE.symbol(
    "u_more", "Δu", "", "share that a transient attains beyond that", NOT_NEGATIVE, scale=0.1
)
u_more_before = CYCLE.symbol(
    "u_more_before", "Δu′", "", "that excess an hour earlier", NOT_NEGATIVE
)
u_first = CYCLE.symbol("u_first", "u_1", "", "share of the steady rise attained in the first hour")
w_cycle = CYCLE.symbol("w_cycle", "w", "", "share of the rise due to that hour of every day", ANY)
w_rest = CYCLE.symbol("w_rest", "w_r", "", "share of the rise that the hours' shares leave", ANY)
rise_of_hour = CYCLE.symbol(
    "rise_of_hour", "θ_h", "", "rise at the end of the hour, per unit of the peak's steady rise"
)
rise_peak = CYCLE.symbol(
    "rise_peak", "θ_h,max", "", "highest rise of the day, per unit of the peak's steady rise"
)
Y_back = CYCLE.symbol(
    "Y_back",
    "Y′",
    "",
    "squared load of the hour that began this long before the hottest moment",
    NOT_NEGATIVE,
)

_CYCLE = IEC_60853_2.clause("6")
_amperes = cycle_unit.is_("amperes")


@equation(I_peak, _CYCLE)
def highest_current() -> Expr:
    """The cyclic rating applies to this."""
    return greatest(reading_A, over=readings)


@equation(reading_peak, _CYCLE)
def highest_reading() -> Expr:
    """The cyclic rating applies to this."""
    return greatest(reading, over=readings)


def _mean_square(load: Symbol, peak: Symbol) -> Expr:
    return total((load / peak) ** 2, over=readings_of_hour) / total(one, over=readings_of_hour)


_hourly = finer_than_hourly.is_(False)


@equation(Y, _CYCLE, when=_amperes & _hourly)
def squared_current() -> Expr:
    """The loss goes as the square of the current."""
    return (reading_A.at(readings_of_hour) / I_peak) ** 2


@equation(Y, _CYCLE, when=~_amperes & _hourly)
def squared_reading() -> Expr:
    """The loss goes as the square of the current."""
    return (reading.at(readings_of_hour) / reading_peak) ** 2


@equation(Y, _CYCLE, when=_amperes & ~_hourly)
def mean_squared_current() -> Expr:
    """The hour's mean loss, from the squares of its readings."""
    return _mean_square(reading_A, I_peak)


@equation(Y, _CYCLE, when=~_amperes & ~_hourly)
def mean_squared_reading() -> Expr:
    """The hour's mean loss, from the squares of its readings."""
    return _mean_square(reading, reading_peak)


@equation(Y_top, DEFINITION, when=_amperes)
def highest_squared_current() -> Expr:
    """The loss at the hour's highest reading."""
    return (greatest(reading_A, over=readings_of_hour) / I_peak) ** 2


@equation(Y_top, DEFINITION, when=~_amperes)
def highest_squared_reading() -> Expr:
    """The loss at the hour's highest reading."""
    return (greatest(reading, over=readings_of_hour) / reading_peak) ** 2


@equation(mu_load, IEC_60853_2.clause("6", formula="6-1"), when=~present(load_factor))
def loss_load_factor() -> Expr:
    """The day's mean loss, per unit of the loss at the peak."""
    return total(Y, over=hours) / 24


same(u_before, u_cycle.at(time_before), when=present(time_before))


@equation(u_before, DEFINITION, when=~present(time_before))
def nothing_at_start() -> Expr:
    """Nothing has been attained at the moment of the step."""
    return 0


# In a cable this slow, the short form of a transient can still be the higher after an hour.
_slow = rated & compare(time_constant, ">", 8100, says="a slow cable")
_raised = _slow & early_hour.is_(True)
same(u_more_before, u_more.at(time_before), when=present(time_before))
same(u_more_before, u_before, when=~present(time_before))


_higher = compare(
    attained, ">", lambda: u_cycle.at(this_soil) + 0.0005, says="a transient rises faster"
)


@equation(u_more, DERIVED, when=_higher)
def excess_of_short_form() -> Expr:
    """The cycle takes the long form. This keeps its check no cooler than a transient."""
    return attained - u_cycle.at(this_soil)


@equation(u_more, DERIVED, when=~_higher)
def no_excess_of_short_form() -> Expr:
    """A transient rises no faster than the cycle's own response."""
    return 0


def _weight() -> Expr:
    later = (u_cycle.at(half_day_later) + u_before.at(half_day_later)) / 2
    return u_cycle - u_before + (1 - later) / 24


@equation(w_cycle, PHYSICS, last_resort=True)
def weight_of_hour() -> Expr:
    """That hour of the last day, and of all earlier days. Their sum is a 24th of the rise that
    is still to come half a day later.
    """
    return _weight()


@equation(w_cycle, DERIVED, when=_raised)
def weight_of_early_hour() -> Expr:
    """That hour of every day, and what the short form adds to the last."""
    return _weight() + u_more - u_more_before


@equation(w_rest, PHYSICS)
def weight_left_over() -> Expr:
    """The earlier days are summed only roughly, but a constant load must give the steady rise."""
    return 1 - total(w_cycle, over=one_day)


@equation(u_first, DEFINITION, last_resort=True)
def first_hour_of_cycle() -> Expr:
    """As in the cycle."""
    return u_cycle.at(first_hour)


@equation(u_first, DERIVED, when=_slow)
def first_hour_of_slow_cable() -> Expr:
    """With what the short form adds."""
    return u_cycle.at(first_hour) + u_more.at(first_hour)


def _superposed() -> Expr:
    return total(Y.at(hour_then) * w_cycle, over=one_day) + mu_load * w_rest


@equation(rise_of_hour, PHYSICS, when=_hourly)
def superposed_cycle() -> Expr:
    """Every hour of the repeating cycle adds its own response."""
    return _superposed()


@equation(
    rise_of_hour,
    PHYSICS,
    when=~_hourly,
    assumes="A cable can follow a peak that an hour's mean hides. So in finding the highest rise, "
    "the last hour is taken at its highest reading throughout.",
)
def superposed_cycle_with_short_peaks() -> Expr:
    """Every hour of the repeating cycle adds its own response, and the last is at its highest."""
    return _superposed() + (Y_top - Y) * u_first


@equation(rise_peak, DEFINITION)
def highest_rise() -> Expr:
    """The highest of the 24 hours."""
    return greatest(rise_of_hour, over=hours)


@equation(
    hottest_hour,
    _CYCLE,
    among=hours,
    when=compare(rise_of_hour, "≥", rise_peak),
    departure="The standard picks the hottest hour by inspection. Here it is found by superposing "
    "the whole cycle.",
)
def hour_of_highest_rise() -> Expr:
    """It need not be the hour of the highest load."""
    return hour


@equation(
    Y_back, _CYCLE, among=hours, when=cycle.is_("known_shape") & compare(hour, "=", hottest_hour)
)
def load_before_hottest_moment() -> Expr:
    """Counted back from the end of the hottest hour. The first of these is the standard's Y0."""
    return Y.at(hour_then)


@equation(Y_back, IEC_60853_2.clause("5.2.2"), when=cycle.is_("flat_top", "factor_only"))
def load_on_flat_top() -> Expr:
    """The load is taken to be at its peak for the six hours before the hottest moment."""
    return 1
