"""4.1.4, 4.3.2.3 and 4.4.1: the whole response to a step, in the form that suits the time."""

from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, larger, ln, smaller
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.cable import multicore
from tracecalc.equations.choices.dynamics import moment
from tracecalc.equations.choices.installation import in_duct, in_soil, loaded, pipe_type, rated
from tracecalc.equations.iec60853_2.circuits import lone_core, oil_pipe
from tracecalc.equations.iec60853_2.shares import T_bedding, T_covering, T_duct, T_i
from tracecalc.equations.iec60853_2.soil_response import beta_lone, theta_soil
from tracecalc.equations.iec60853_2.wider_ground import has_outer_heat, theta_outer, theta_rest
from tracecalc.equations.indices import (
    cable_limit,
    core_limit,
    joule,
    long_span,
    short_span,
    time_before,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    Q_a,
    Q_cores,
    Q_d,
    Q_f,
    Q_i,
    Q_j,
    Q_o,
    Q_p,
    Q_s,
    alpha_t,
    attained,
    capacitance,
    share_allowed,
    theta_cable,
    theta_joule,
    theta_R,
    theta_steady,
    time,
    time_constant,
)
from tracecalc.equations.topics import NETWORK, RESPONSE

T_total = NETWORK.symbol("T_total", "T_tot", "K*m/W", "thermal resistance of the cable")
Q_total = capacitance("Q_total", "Q_tot", "thermal capacitance of the cable", NETWORK)
Q_cable = capacitance("Q_cable", "Q_cab", "thermal capacitance of the cable itself", NETWORK)
T_cable = NETWORK.symbol("T_cable", "T_cab", "K*m/W", "thermal resistance of the cable itself")
core_constant = NETWORK.symbol("core_constant", "τ_c", "s", "time constant of one core")
theta_ground = RESPONSE.symbol(
    "theta_ground", "θ_g(t)", "K", "whole rise of the outer surface", NOT_NEGATIVE
)
theta_form = RESPONSE.symbol(
    "theta_form", "θ_f(t)", "K", "rise of the conductor by this form of the circuit", NOT_NEGATIVE
)
theta_brief = RESPONSE.symbol("theta_brief", "θ_1(t)", "K", "rise by the short form", NOT_NEGATIVE)
theta_lasting = RESPONSE.symbol(
    "theta_lasting", "θ_2(t)", "K", "rise by the long form", NOT_NEGATIVE
)

_EXTENT = IEC_60853_2.clause("4.1.3")
_CHOICE = IEC_60853_2.clause("4.1.4")
_BURIED = IEC_60853_2.clause("4.4.1.1", formula="4-71")
_THREE_CORES = IEC_60853_2.clause("4.3.2.3")
_cores_apart = multicore & ~pipe_type
one_change_of_form = rated & ~_cores_apart


@equation(T_cable, _EXTENT)
def resistance_of_cable() -> Expr:
    """From the conductors to the outer surface."""
    return T_i + T_bedding + T_covering


@equation(Q_cable, _EXTENT)
def capacitance_of_cable() -> Expr:
    """Every part, from the conductors to the outer surface."""
    return Q_cores.at(long_span) + Q_i.at(long_span) + Q_s + Q_f + Q_a + Q_j


adopt(T_total, T_cable, when=~in_duct)
adopt(Q_total, Q_cable, when=~in_duct & ~pipe_type)


@equation(T_total, _EXTENT, when=in_duct)
def resistance_with_duct() -> Expr:
    """A duct counts as part of the cable."""
    return T_cable + T_duct


@equation(Q_total, _EXTENT, when=in_duct)
def capacitance_with_duct() -> Expr:
    """A duct counts as part of the cable."""
    return Q_cable + Q_d


@equation(Q_total, _EXTENT, when=pipe_type & ~oil_pipe)
def capacitance_with_pipe() -> Expr:
    """A pipe counts as part of the cable."""
    return Q_cable + Q_p


@equation(Q_total, _EXTENT, when=oil_pipe)
def capacitance_with_pipe_and_oil() -> Expr:
    """A pipe and its oil count as part of the cable."""
    return Q_cable + Q_o + Q_p


@equation(time_constant, _CHOICE)
def time_constant_of_cable() -> Expr:
    """It decides whether a duration is short or long."""
    return T_total * Q_total


@equation(core_constant, _CHOICE)
def time_constant_of_core() -> Expr:
    """Up to this time the cores have not begun to warm each other."""
    return T_i * (Q_cores.at(short_span) + Q_i.at(short_span))


same(time, core_constant, when=moment.is_("core_limit"))


@equation(time, _THREE_CORES, when=moment.is_("cable_limit") & _cores_apart)
def start_of_long_times() -> Expr:
    """From this time the whole cable is represented by the long form."""
    return time_constant / 2


@equation(time, _CHOICE, when=moment.is_("cable_limit") & ~_cores_apart)
def change_of_form() -> Expr:
    """The short form serves up to this time, and the long form after it."""
    return time_constant / 3


@equation(time, DEFINITION, when=moment.is_("hour") & present(time_before))
def an_hour_later() -> Expr:
    """The response is needed hour by hour."""
    return time.at(time_before) + constant("3600", "s")


@equation(time, DEFINITION, when=moment.is_("hour") & ~present(time_before))
def first_hour() -> Expr:
    """The response is needed hour by hour."""
    return 3600


_in_ground = in_soil & ~lone_core
same(theta_form, theta_cable, when=~_in_ground)
same(theta_brief, theta_form.at(short_span))
same(theta_lasting, theta_form.at(long_span))


_falls_short = compare(theta_rest, ">", 0.0005, says="the line sources end below the steady state")


@equation(theta_ground, DERIVED, when=~has_outer_heat & _falls_short)
def ground_with_rest() -> Expr:
    """What the line sources leave out arrives at the pace of one cable, as in clause 7.2."""
    return theta_soil + theta_rest * beta_lone


@equation(theta_ground, DERIVED, when=has_outer_heat & _falls_short)
def ground_with_rest_and_outer_heat() -> Expr:
    """What the line sources leave out arrives at the pace of one cable, as in clause 7.2."""
    return theta_soil + theta_rest * beta_lone + theta_outer


@equation(theta_ground, DERIVED, when=has_outer_heat & ~_falls_short)
def ground_with_outer_heat() -> Expr:
    """Temperature rises in the ground add."""
    return theta_soil + theta_outer


@equation(theta_form, _BURIED, when=_in_ground & ~has_outer_heat & ~_falls_short)
def rise_in_uniform_ground() -> Expr:
    """The ground is warmed only by the share of the loss that has got through the cable."""
    return theta_cable + alpha_t * theta_soil


@equation(theta_form, _BURIED, when=_in_ground & (has_outer_heat | ~has_outer_heat & _falls_short))
def rise_in_ground() -> Expr:
    """The ground is warmed only by the share of the loss that has got through the cable."""
    return theta_cable + alpha_t * theta_ground


_TOO_SHORT = warn(
    moment.is_("stated", "sought") & compare(time, "<", 599.99),
    "The method is for durations of 10 minutes or more, but this one is {time}. The circuit "
    "understates the rise in the first minutes.",
    IEC_60853_2.clause("1.2"),
)
_brief = compare(
    time, "≤", lambda: time_constant / 3, says="a short duration", otherwise_says="a long duration"
)
_lasting = compare(time, "≥", lambda: time_constant / 2, says="a long duration")
_one_core = compare(time, "≤", core_constant, says="a short duration")


# Where the forms do not meet, a sought time is classed by its rise: the first crossing counts, and
# a search that went by the time could hop from form to form for ever.
_sought, _known = rated & moment.is_("sought"), rated & ~moment.is_("sought")
_bridged = compare(core_constant, "<", lambda: time_constant / 2)
_by_rise = _sought & (~_cores_apart | _cores_apart & ~_bridged)
_by_time = _known & _cores_apart | _sought & _cores_apart & _bridged
_reached_early = compare(
    share_allowed,
    "≤",
    lambda: theta_brief.at(cable_limit) / theta_steady,
    says="a short duration",
    otherwise_says="a long duration",
)
_short = _known & ~_cores_apart & _brief | _by_time & ~_lasting & _one_core
_past_change = _known & ~_cores_apart & ~_brief
_dips = compare(theta_lasting, "<", theta_brief.at(cable_limit), says="the long form starts lower")
_long = _past_change & ~_dips | _by_time & _lasting


@equation(theta_R, _CHOICE, when=_short | _by_rise & _reached_early, limits=[_TOO_SHORT])
def rise_for_short_duration() -> Expr:
    """The short form, with the insulation in two parts, follows the first heating more closely."""
    return theta_brief


@equation(theta_R, _CHOICE, when=_long | _by_rise & ~_reached_early, limits=[_TOO_SHORT])
def rise_for_long_duration() -> Expr:
    """The long form serves once the heat has spread through the cable."""
    return theta_lasting


@equation(
    theta_R,
    _CHOICE,
    when=_past_change & _dips,
    departure="Just after the change of form, the long form gives a lower rise than the short one "
    "had reached. The conductor cannot cool under a steady loss, so the higher rise is kept.",
    limits=[_TOO_SHORT],
)
def rise_held_after_change() -> Expr:
    """The rise that the short form ended on, until the long form overtakes it."""
    return theta_brief.at(cable_limit)


@equation(theta_R, _THREE_CORES, when=_by_time & ~_lasting & ~_one_core, limits=[_TOO_SHORT])
def rise_between_forms() -> Expr:
    """Between the two forms, the rise is a straight line against the logarithm of time."""
    early, late = theta_brief.at(core_limit), theta_lasting.at(cable_limit)
    return early + (late - early) * (
        ln(time / core_constant) / ln(time.at(cable_limit) / core_constant)
    )


@equation(theta_R, DERIVED, when=loaded)
def rise_beside_rated_circuits() -> Expr:
    """Their heat is given no delay inside any cable. The floor only keeps the results finite."""
    return larger(theta_outer, constant("0.001", "K"))


@equation(theta_joule, DERIVED)
def rise_up_to_steady_state() -> Expr:
    """The response never passes the steady state, though line sources can end above it."""
    return smaller(theta_R.at(joule), theta_steady)


@equation(attained, DEFINITION)
def share_attained() -> Expr:
    """It depends on the thermal circuit alone, not on the size of the step."""
    return theta_joule / theta_steady
