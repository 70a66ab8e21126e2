"""Results over all the rated cables: the hottest may not be the first to reach its limit."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, greatest, least
from tracecalc.engine.rules import warn
from tracecalc.equations.catalogue import adopt, equation
from tracecalc.equations.choices.installation import in_soil, layout
from tracecalc.equations.choices.method import each_cable
from tracecalc.equations.indices import peers, rated_cables, strangers, this_soil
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

_several = in_soil & each_cable & (present(peers) | ~layout.is_("single"))
_rating_given = present(I) | present(I_R)
compared = _several & ~_rating_given

NOT_ALL_CHECKED = (
    warn(
        _several & _rating_given,
        "With the rating given, the changing load is worked for one cable only. Another may reach "
        "its limit first.",
    ),
    warn(
        present(strangers),
        "The circuits with a stated load are judged in the steady state only, at the design "
        "current or else at the rating. Their temperatures as the load changes are not checked.",
    ),
)

adopt(I_2, I_2_own, when=~compared)
adopt(time_allowed, time_allowed_own, when=~compared)
adopt(theta_peak, theta_peak_own, when=~compared)


@equation(I_2, DEFINITION, when=compared)
def least_emergency_current() -> Expr:
    """Under a changing load, any of the rated cables may be the first to reach its limit."""
    return least(I_2_own, over=rated_cables)


@equation(time_allowed, DEFINITION, when=compared)
def least_time_allowed() -> Expr:
    """Under a changing load, any of the rated cables may be the first to reach its limit."""
    return least(time_allowed_own, over=rated_cables)


@equation(theta_peak, DEFINITION, when=compared)
def highest_of_all_cables() -> Expr:
    """Under a changing load, any of the rated cables may become the hottest."""
    return greatest(theta_peak_own, over=rated_cables)


@equation(I_cyclic_own, IEC_60853_2.clause("5.1"))
def cyclic_rating_of_cable() -> Expr:
    """With this peak in all the rated cables, this one just reaches its limit once a day."""
    return M_used.at(this_soil) * I


@equation(I_cyclic, DEFINITION, when=compared)
def least_cyclic_rating() -> Expr:
    """Under a changing load, any of the rated cables may be the first to reach its limit."""
    return least(I_cyclic_own, over=rated_cables)
