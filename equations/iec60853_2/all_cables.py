"""Results over all the cables: the hottest at the rating may not be the first to its limit."""

from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, smaller
from tracecalc.engine.rules import warn
from tracecalc.equations.catalogue import adopt, choice, equation, same
from tracecalc.equations.choices.installation import rated
from tracecalc.equations.choices.method import compared
from tracecalc.equations.iec60853_2.cyclic import may_dry
from tracecalc.equations.indices import conductors, normal_state, rated_cables
from tracecalc.equations.symbols.dynamics import (
    I_2,
    I_2_own,
    I_base,
    M,
    M_moist,
    M_own,
    M_used,
    theta_interval,
    theta_interval_own,
    theta_peak,
    theta_peak_own,
    theta_start,
    theta_start_own,
    theta_t,
    theta_t_own,
    time_allowed,
    time_allowed_own,
)
from tracecalc.equations.symbols.thermal import I_R, I_common

same(I_base, I_R, when=~present(I_R) & ~may_dry)
same(I_base, I_common.at(normal_state), when=~present(I_R) & may_dry)


@equation(
    I_base,
    DERIVED,
    when=present(I_R),
    limits=[
        warn(
            compare(I_R, ">", lambda: 1.001 * I_base),
            "The given rating of {I_R} is more than this installation carries, so changing loads "
            "are worked from the calculated {I_base}.",
        )
    ],
)
def rating_for_changing_loads() -> Expr:
    """A given rating is taken only as far as the losses and resistances bear it out."""
    return smaller(I_R, I_common.at(normal_state))


adopt(M, M_moist, when=~may_dry)
same(M_moist, M_used, when=~compared & (present(M_used) | may_dry))
for _result, _own, _alone in (
    (M_moist, M_own, M_used),
    (I_2, I_2_own, I_2_own),
    (time_allowed, time_allowed_own, time_allowed_own),
):
    adopt(_result, _alone, when=~compared)
    choice(
        _result,
        DEFINITION,
        f"least_{_result.meaning.replace(' ', '_')}",
        "Under a changing load, any of the cables may be the first to reach its limit.",
        among=conductors,
        least=_own,
        when=compared,
    )

for _result, _own in (
    (theta_start, theta_start_own),
    (theta_t, theta_t_own),
    (theta_interval, theta_interval_own),
    (theta_peak, theta_peak_own),
):
    adopt(_result, _own, when=~compared)
    same(_own, _result, when=~compared | rated & present(_result))
    choice(
        _result,
        DEFINITION,
        "hottest_of_the_rated_cables",
        "Under a changing load, any of the rated cables may be the hottest.",
        among=rated_cables,
        greatest=_own,
        when=compared,
    )
