"""A history too long to list. It is superposed beforehand, and its hottest interval is worked."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, absolute, larger
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import long_history, moment
from tracecalc.equations.choices.installation import rated
from tracecalc.equations.iec60853_2.transient import OF_THE_PEAK, h_peak, w_interval
from tracecalc.equations.indices import hottest_interval
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    duration,
    theta_interval_own,
    theta_peak_own,
    theta_start_own,
    time,
)
from tracecalc.equations.topics import RESPONSE, TRANSIENT

N_elapsed = RESPONSE.symbol("N_elapsed", "N_t", "", "number of intervals", whole=True)
w_gathered = TRANSIENT.symbol(
    "w_gathered", "w_m", "", "weighted mean loss of those readings, per unit of the rated loss", ANY
)
theta_highest_end = TRANSIENT.symbol(
    "theta_highest_end", "θ_j,max", "degC", "highest temperature at the end of any interval"
)
theta_superposed = TRANSIENT.symbol(
    "theta_superposed", "θ_j,s", "degC", "temperature of the hottest interval by the superposition"
)

same(w_interval, w_gathered, when=present(w_gathered))
same(theta_highest_end, theta_interval_own.at(hottest_interval))


@equation(time, DEFINITION, when=moment.is_("multiple"))
def time_of_intervals() -> Expr:
    """The intervals are equal, and are counted back from the end of the hottest."""
    return N_elapsed * duration


@equation(
    theta_peak_own,
    DEFINITION,
    when=rated & long_history,
    assumes="Every reading of the history is worked by the steps shown for the hottest, in the "
    "same ambient temperature and soil throughout. The readings before the hottest are printed in "
    "groups, each with the one loss that has the same effect on it.",
    limits=[
        *OF_THE_PEAK,
        refuse(
            present(theta_superposed)
            & compare(lambda: absolute(theta_highest_end - theta_superposed), ">", 0.001, unit="K"),
            "the hottest interval comes to {theta_highest_end} when it is worked, but to "
            "{theta_superposed} in the whole history. Remove any given value of that interval",
        ),
        warn(
            compare(h_peak, ">", 2.5),
            "The heaviest load, {h_peak} times the rating, is beyond the method's limit of 2.5.",
            IEC_60853_2.clause("8.1"),
        ),
    ],
)
def highest_in_long_history() -> Expr:
    """The higher of the start and the end of the hottest interval."""
    return larger(theta_start_own, theta_highest_end)
