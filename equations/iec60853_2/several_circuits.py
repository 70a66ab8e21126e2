"""Results over several rated circuits, where the hottest in the steady state may not be the first
to reach its limit.
"""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, greatest, least
from tracecalc.equations.catalogue import adopt, equation
from tracecalc.equations.indices import peers, rated_cables, this_soil
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    I_2,
    I_2_own,
    I_cyclic,
    I_cyclic_own,
    M_used,
    theta_peak,
    theta_peak_own,
    time_allowed,
    time_allowed_own,
)
from tracecalc.equations.symbols.thermal import I_R, I

compared = present(peers) & ~present(I) & ~present(I_R)

adopt(I_2, I_2_own, when=~compared)
adopt(time_allowed, time_allowed_own, when=~compared)
adopt(theta_peak, theta_peak_own, when=~compared)


@equation(I_2, DEFINITION, when=compared)
def least_emergency_current() -> Expr:
    """With several circuits, any of the rated cables may be the first to reach its limit."""
    return least(I_2_own, over=rated_cables)


@equation(time_allowed, DEFINITION, when=compared)
def least_time_allowed() -> Expr:
    """With several circuits, any of the rated cables may be the first to reach its limit."""
    return least(time_allowed_own, over=rated_cables)


@equation(theta_peak, DEFINITION, when=compared)
def highest_of_all_cables() -> Expr:
    """With several circuits, any of the rated cables may become the hottest."""
    return greatest(theta_peak_own, over=rated_cables)


@equation(I_cyclic_own, IEC_60853_2.clause("5.1"))
def cyclic_rating_of_cable() -> Expr:
    """With this peak in all the rated cables, this one just reaches its limit once a day."""
    return M_used.at(this_soil) * I


@equation(I_cyclic, DEFINITION, when=compared)
def least_cyclic_rating() -> Expr:
    """With several circuits, any of the rated cables may be the first to reach its limit."""
    return least(I_cyclic_own, over=rated_cables)
