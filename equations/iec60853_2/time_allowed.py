"""Clause 8 turned round: the time for which a stated overload is allowed."""

from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, ln
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import ANY, constant
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import moment
from tracecalc.equations.choices.installation import in_air, in_soil, loaded, rated
from tracecalc.equations.iec60853_2.emergency import (
    BEYOND_METHOD,
    HIGHEST_RATIO,
    headroom,
    k_hot,
    w_1,
)
from tracecalc.equations.iec60853_2.soil_response import theta_lines
from tracecalc.equations.iec60853_2.step_response import one_change_of_form, theta_brief
from tracecalc.equations.iec60853_2.wider_ground import (
    has_outer_heat,
    theta_inside,
    theta_outer_end,
    theta_rest,
)
from tracecalc.equations.indices import a_year, cable_limit, joule, long_span, time_sought
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    T_A,
    I_base,
    I_overload,
    T_B_total,
    W_source,
    attained,
    share_allowed,
    theta_R,
    theta_steady,
    time,
    time_allowed_own,
    time_far,
)
from tracecalc.equations.symbols.thermal import I_R
from tracecalc.equations.topics import EMERGENCY

overload_excess = EMERGENCY.symbol(
    "overload_excess",
    "w_o",
    "",
    "loss that the overload adds, per unit of the rated loss",
    ANY,
    scale=0.1,
)
theta_top = EMERGENCY.symbol("theta_top", "θ_top", "K", "rise at which the response ends")


@equation(
    overload_excess,
    DERIVED,
    limits=[
        warn(
            compare(I_overload, ">", lambda: HIGHEST_RATIO * I_R),
            BEYOND_METHOD % "I_overload",
            IEC_60853_2.clause("8.1"),
        )
    ],
)
def loss_added_by_overload() -> Expr:
    """The overload is charged with its final resistance throughout, as in (8-1)."""
    return (I_overload / I_base) ** 2 * k_hot - w_1


@equation(share_allowed, DERIVED)
def share_allowed_to_overload() -> Expr:
    """(8-1), turned round."""
    return headroom() / overload_excess


same(theta_top, theta_outer_end, when=loaded)


@equation(theta_top, DERIVED, when=in_air)
def end_of_response_in_air() -> Expr:
    """The circuit's whole resistance."""
    return W_source * (T_A.at(long_span) + T_B_total.at(long_span))


@equation(theta_top, DERIVED, when=rated & in_soil & ~has_outer_heat)
def end_of_response() -> Expr:
    """The cable's part and the ground's."""
    return theta_inside + theta_lines + theta_rest


@equation(theta_top, DERIVED, when=rated & in_soil & has_outer_heat)
def end_of_response_among_others() -> Expr:
    """The cable's part and all those of the ground."""
    return theta_inside + theta_lines + theta_rest + theta_outer_end


def _shares_of_top() -> tuple[Expr, Expr]:
    """Allowed, and attained."""
    top = theta_top.at(joule)
    return share_allowed * theta_steady / top, theta_R.at(joule) / top


_ALLOWED = theta_R, lambda: share_allowed * theta_steady


@equation(time, DEFINITION, when=rated & moment.is_("sought"), satisfies=_ALLOWED)
def search_for_time() -> Expr:
    """The time at which the rise attained equals the rise allowed."""
    # Each pass corrects the time as if the rise were one exponential.
    allowed, reached = _shares_of_top()
    return time * (ln(1 - allowed) / ln(1 - reached))


same(time, time_far, when=loaded & moment.is_("sought"))


@equation(time_far, DEFINITION, satisfies=_ALLOWED)
def search_for_time_of_distant_heat() -> Expr:
    """The time at which the rise attained by heat from afar equals the rise allowed."""
    # Each pass corrects the time as for heat that spreads slowly.
    allowed, reached = _shares_of_top()
    return time_far * (ln(reached) / ln(allowed))


_reached = compare(lambda: overload_excess * attained.at(a_year), ">", headroom)
_limited = _reached & (~loaded | loaded & compare(I_overload, ">", I_base))
_in_the_step = (
    one_change_of_form
    & compare(share_allowed, ">", lambda: theta_brief.at(cable_limit) / theta_steady)
    & compare(
        time.at(time_sought), "<", time.at(cable_limit), says="within the step between the forms"
    )
)


@equation(time_allowed_own, DERIVED, when=_limited & _in_the_step)
def time_at_change_of_form() -> Expr:
    """The short form ends below the limit, and the long form starts above it."""
    return time.at(cable_limit) / constant("3600", "s/h")


@equation(time_allowed_own, DERIVED, when=_limited & ~_in_the_step)
def time_at_overload() -> Expr:
    """After this time the conductor reaches the emergency limit."""
    return time.at(time_sought) / constant("3600", "s/h")


@equation(time_allowed_own, DERIVED, when=~_limited)
def no_limit_within_a_year() -> Expr:
    """The conductor does not reach the emergency limit in a year, the longest time considered."""
    return time.at(a_year) / constant("3600", "s/h")
