"""Clause 3: the cyclic rating factor of a cable that follows its load at once."""

from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, sqrt, total
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import capacitance_ignored, soil
from tracecalc.equations.choices.installation import rated
from tracecalc.equations.iec60853_2.cyclic import M_formula, flat_top, hourly, known_shape, level
from tracecalc.equations.iec60853_2.hourly_response import (
    as_one,
    as_printed,
    beta_t,
    k_cycle,
    share_of_joule_rise,
)
from tracecalc.equations.iec60853_2.load_cycle import Y_back, u_before, u_cycle
from tracecalc.equations.indices import first_hour, six_hours, sixth_hour, time_before
from tracecalc.equations.sources import IEC_60853_1
from tracecalc.equations.symbols.dynamics import mu_load
from tracecalc.equations.topics import CYCLE

beta_before = CYCLE.symbol(
    "beta_before", "β′", "", "attainment factor of the ground an hour earlier", NOT_NEGATIVE
)
B_cycle = CYCLE.symbol(
    "B_cycle", "B", "", "share of the ground's steady rise due to the last six hours", NOT_NEGATIVE
)

_simple = rated & capacitance_ignored
_one_circuit = as_one & as_printed

same(beta_before, beta_t.at(time_before), when=present(time_before))
same(beta_before, u_before, when=~present(time_before))


@equation(
    k_cycle,
    IEC_60853_1.clause("3", formula="4, 13"),
    when=capacitance_ignored & soil.is_("this") & as_printed,
)
def share_in_ground_by_part_1() -> Expr:
    """The steady rise of the outer surface by the joule losses, over that of the conductor."""
    return share_of_joule_rise()


@equation(B_cycle, IEC_60853_1.clause("3.1", formula="3"))
def ground_rise_by_last_six_hours() -> Expr:
    """Each hour's squared load is weighted by what the ground attains in that hour."""
    return total(Y_back * (beta_t - beta_before), over=six_hours)


@equation(M_formula, IEC_60853_1.clause("3.1.1", formula="2"), when=_simple & _one_circuit & hourly)
def simple_factor_of_known_shape() -> Expr:
    """The cable follows the last hour's load at once. The ground follows the last six hours one
    by one, and all earlier time at the mean loss.
    """
    ground = B_cycle + mu_load * (1 - beta_t.at(sixth_hour))
    return 1 / sqrt((1 - k_cycle) * Y_back.at(first_hour) + k_cycle * ground)


@equation(M_formula, IEC_60853_1.clause("3.1.3", formula="7"), when=_simple & _one_circuit & level)
def simple_factor_of_flat_top() -> Expr:
    """Six hours at the peak, and all earlier time at the mean loss. Only the ground lags."""
    return 1 / sqrt(1 - k_cycle * (1 - mu_load) * (1 - beta_t.at(sixth_hour)))


@equation(u_cycle, IEC_60853_1.clause("3.2", formula="9"), when=_simple)
def simple_share_after_whole_hours() -> Expr:
    """The cable's part comes at once, and the ground's as it warms."""
    return 1 - k_cycle + k_cycle * beta_t


@equation(M_formula, IEC_60853_1.clause("3.2", formula="8"), when=_simple & ~_one_circuit & hourly)
def simple_factor_of_known_shape_in_group() -> Expr:
    """The last six hours count one by one, and all earlier time at the mean loss."""
    return known_shape()


@equation(
    M_formula, IEC_60853_1.clause("3.2.2", formula="15"), when=_simple & ~_one_circuit & level
)
def simple_factor_of_flat_top_in_group() -> Expr:
    """Six hours at the peak, and all earlier time at the mean loss."""
    return flat_top()
