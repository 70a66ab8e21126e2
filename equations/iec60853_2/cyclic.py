"""Clauses 1.3, 5 and 7, and Appendix C: the cyclic rating factor."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, PHYSICS, Citation
from tracecalc.engine.conditions import ALWAYS, compare, present
from tracecalc.engine.functions import Expr, ln, one, product, sqrt, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.cable import PAPERS, insulant
from tracecalc.equations.choices.dynamics import cable_capacitance, cycle, cyclic, grouping, soil
from tracecalc.equations.choices.installation import (
    in_air,
    in_bank,
    in_soil,
    pipe_type,
    spaced,
    touching,
)
from tracecalc.equations.iec60853_2.all_cables import compared
from tracecalc.equations.iec60853_2.cable_response import T_surroundings
from tracecalc.equations.iec60853_2.load_cycle import Y_back, rise_peak, u_before, u_cycle
from tracecalc.equations.iec60853_2.soil_response import W_I, F_group, line_sources, reach
from tracecalc.equations.indices import (
    companion_circuits,
    companions,
    joule,
    last_three_hours,
    long_span,
    peers,
    six_hours,
    sixth_hour,
    that_cable,
    this_soil,
    three_hours_before,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    I_cyclic,
    I_peak,
    M,
    M_used,
    alpha_t,
    mu_load,
    outer_utilisation,
    peak_utilisation,
    rho_other,
    simple_method,
    theta_idle,
    theta_steady,
)
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.symbols.installation import D_b, L, L_c, rho_e, x_0
from tracecalc.equations.symbols.thermal import I_R, I_load, theta_11, theta_max, utilisation
from tracecalc.equations.topics import CYCLE

k_cycle = CYCLE.symbol(
    "k_cycle", "k_1", "", "share of the steady joule rise that lies in the ground"
)
beta_t = CYCLE.symbol("beta_t", "β", "", "attainment factor of the ground", NOT_NEGATIVE)
alpha_cycle = CYCLE.symbol("alpha_cycle", "α_c", "", "attainment factor of the cable, as used")
alpha_joule = CYCLE.symbol(
    "alpha_joule", "α", "", "attainment factor of the cable by the long form"
)
N_group = CYCLE.symbol(
    "N_group", "N_g", "", "number of equally loaded cables or circuits", whole=True
)
F_cycle = CYCLE.symbol("F_cycle", "F_c", "", "mutual heating coefficient of the circuits")
L_cycle = CYCLE.symbol("L_cycle", "L", "mm", "depth of the hottest cable or circuit")
d_group = CYCLE.symbol("d_group", "d_g", "mm", "diameter that stands for the neighbours")
M_superposed = CYCLE.symbol("M_superposed", "M_s", "", "cyclic factor by superposing every hour")
Y_recent = CYCLE.symbol(
    "Y_recent", "Y_0–2", "", "mean squared load of the last three hours", NOT_NEGATIVE
)
Y_earlier = CYCLE.symbol(
    "Y_earlier", "Y_3–5", "", "mean squared load of the three hours before those", NOT_NEGATIVE
)

_circuits = grouping.is_("circuits")
# 7.1 and 7.2: one cable, duct or pipe, or three that touch.
_as_one = grouping.is_("alone") | grouping.is_("one_circuit") & touching
_cables = grouping.is_("cables")
_as_group = _circuits | _cables & ~present(peers) | grouping.is_("one_circuit") & spaced
_ignored = cable_capacitance.is_("ignored")


def _formula(clause: str, number: str) -> Citation:
    return IEC_60853_2.clause(clause, formula=number)


same(alpha_joule, alpha_t.at(joule))
same(alpha_cycle, alpha_joule.at(long_span), when=~_ignored)
same(F_cycle, F_group, when=~_circuits)
same(L_cycle, L_c, when=~_circuits)
same(L_cycle, L, when=_circuits)


@equation(alpha_cycle, IEC_60853_2.clause("1.3"), when=_ignored)
def cable_follows_at_once() -> Expr:
    """With its capacitance ignored, the cable reaches its own steady rise at once."""
    return 1


@equation(
    k_cycle,
    _formula("7.3", "7-12"),
    when=soil.is_("this"),
    departure="The standard calls the denominator of (7-12) the whole permitted rise. It is the "
    "joule rise, as in (7-3) and (7-10).",
)
def share_in_ground() -> Expr:
    """The steady rise of the outer surface by the joule losses, over that of the conductor."""
    return W_I.at(joule) * T_surroundings / theta_steady


@equation(
    k_cycle,
    _formula("Appendix C", "C-2"),
    when=soil.is_("other"),
    limits=[
        refuse(
            in_bank,
            "Appendix C converts between uniform soils; rate the other as a case of its own",
            rho_other,
        )
    ],
)
def share_in_other_ground() -> Expr:
    """At the same depth, the ground's resistance is in proportion to its resistivity."""
    known = k_cycle.at(this_soil)
    return 1 / (1 + rho_e / rho_other * ((1 - known) / known))


@equation(beta_t, _formula("7.1", "7-2"), when=_as_one)
def attainment_of_ground() -> Expr:
    """The share of its steady rise that the outer surface would reach with no cable to
    warm first.
    """
    return (reach(D_b, 16) - reach(L, 1)) / (2 * ln(4 * L / D_b))


@equation(N_group, DEFINITION, when=~_circuits)
def cables_in_group() -> Expr:
    """This cable and those whose load follows the same cycle."""
    return 1 + total(one, over=companions)


@equation(N_group, IEC_60853_2.clause("7.4"), when=_circuits)
def circuits_in_group() -> Expr:
    """Each circuit of three touching cables counts once."""
    return 1 + total(one, over=companion_circuits)


@equation(F_cycle, IEC_60853_2.clause("7.4"), when=_circuits)
def mutual_heating_of_circuits() -> Expr:
    """As for cables, with the distances taken between the centres of the circuits."""

    def distance(depth: Expr) -> Expr:
        return sqrt((x_0 - x_0.at(that_cable)) ** 2 + depth**2)

    ratio = distance(L + L.at(that_cable)) / distance(L - L.at(that_cable))
    return product(ratio, over=companion_circuits)


@equation(d_group, _formula("7.3", "7-9"))
def diameter_of_neighbours() -> Expr:
    """Twice the one distance at which all the neighbours would heat the cable as much as
    they do.
    """
    return 4 * L_cycle / F_cycle ** (1 / (N_group - 1))


@equation(beta_t, _formula("7.3", "7-7"), when=_as_group)
def attainment_of_ground_in_group() -> Expr:
    """The standard's γ: the cable's own heating of the ground, and its neighbours'."""
    image = reach(L_cycle, 1)
    heating = reach(D_b, 16) - image + (N_group - 1) * (reach(d_group, 16) - image)
    return heating / (2 * ln(4 * L_cycle * F_cycle / D_b))


@equation(
    beta_t,
    _formula("4.2.4.1", "4-36"),
    when=_cables & present(peers),
    departure="(7-7) puts all the neighbours at one mean distance, so that a distant circuit would "
    "hide the nearest cables and raise the cyclic rating. Each is taken at its own distance.",
)
def attainment_of_ground_among_circuits() -> Expr:
    """The standard's γ, as the response of the ground over its final value."""
    return line_sources() / (2 * ln(4 * L_c * F_group / D_b))


@equation(u_cycle, _formula("5.2.1", "5-4"))
def share_after_whole_hours() -> Expr:
    """The cable's part and the ground's, both held back while the cable itself warms."""
    return (1 - k_cycle + k_cycle * beta_t) * alpha_cycle


@equation(M_superposed, _formula("5.1", "5-2"))
def cyclic_factor_by_superposition() -> Expr:
    """A check on (5-3), with the highest rise taken from all the hours of the cycle."""
    return 1 / sqrt(rise_peak)


_known_shape = in_soil & cycle.is_("known_shape")
_too_hopeful = compare(M, ">", lambda: 1.01 * M_superposed)
_checked = _known_shape & ~present(M)


@equation(
    M,
    _formula("5.2.1", "5-3"),
    when=_known_shape,
    limits=[
        warn(
            _too_hopeful,
            "By (5-3), M = {M}, but superposing the whole cycle allows only {M_superposed}. The "
            "formula follows just the hourly means of the six hours before the hottest moment, so "
            "the cyclic rating takes the lower value.",
        )
    ],
)
def cyclic_factor_of_known_shape() -> Expr:
    """The last six hours count one by one, and all earlier time at the mean loss."""
    recent = total(Y_back * (u_cycle - u_before), over=six_hours)
    return 1 / sqrt(recent + mu_load * (1 - u_cycle.at(sixth_hour)))


@equation(M, _formula("5.2.2", "5-6"), when=in_soil & cycle.is_("flat_top", "factor_only"))
def cyclic_factor_of_flat_top() -> Expr:
    """Six hours at the peak, and all earlier time at the mean loss."""
    after_six = u_cycle.at(sixth_hour)
    return 1 / sqrt(after_six + mu_load * (1 - after_six))


@equation(
    M,
    IEC_60853_2.clause("1.2"),
    when=in_air,
    limits=[
        warn(
            ALWAYS,
            "Cables in air get no cyclic rating: M is 1, so the peak is held to the continuous "
            "rating.",
        )
    ],
)
def no_cyclic_gain_in_air() -> Expr:
    """A cable in air follows its load too quickly to gain from the quiet hours."""
    return 1


same(M_used, M, when=~_checked)


@equation(M_used, DEFINITION, when=_checked & ~_too_hopeful)
def factor_of_the_standard() -> Expr:
    """The standard's factor stands, since superposing the whole cycle bears it out."""
    return M


@equation(M_used, ASSUMPTION, when=_checked & _too_hopeful)
def factor_held_to_superposition() -> Expr:
    """The standard's factor would overheat the conductor in this cycle."""
    return M_superposed


@equation(I_cyclic, IEC_60853_2.clause("5.1"), when=~compared)
def cyclic_rating() -> Expr:
    """With this peak, the conductor just reaches its limit once a day."""
    return M_used.at(this_soil) * I_R


@equation(utilisation, DEFINITION, when=cyclic)
def share_of_cyclic_rating_used() -> Expr:
    """The design current is the peak of the daily cycle. It must not exceed the cyclic rating."""
    return I_load / I_cyclic


@equation(peak_utilisation, DEFINITION)
def share_used_by_readings() -> Expr:
    """The highest reading must not exceed the cyclic rating."""
    return I_peak / I_cyclic


@equation(outer_utilisation, PHYSICS)
def share_allowed_by_outer_cable() -> Expr:
    """Its joule rise goes as the square of the current, and follows the cycle as the middle
    cable's does.
    """
    return sqrt((theta_max - theta_idle) / (theta_11 - theta_idle))


@equation(Y_recent, IEC_60853_2.clause("1.3"))
def mean_of_last_three_hours() -> Expr:
    """One of the tests for a cycle that changes slowly near its peak."""
    return total(Y_back, over=last_three_hours) / 3


@equation(Y_earlier, IEC_60853_2.clause("1.3"))
def mean_of_three_hours_before() -> Expr:
    """One of the tests for a cycle that changes slowly near its peak."""
    return total(Y_back, over=three_hours_before) / 3


_level_peak = compare(Y_recent, "≥", 0.9) & compare(Y_earlier, "≥", 0.7)
_high_mean = pipe_type & compare(mu_load, "≥", 0.65) | ~pipe_type & (
    insulant.is_(*PAPERS[1:]) & compare(mu_load, "≥", 0.4)
    | ~insulant.is_(*PAPERS[1:]) & compare(mu_load, "≥", 0.65)
)


@equation(
    simple_method, IEC_60853_2.clause("1.3"), when=compare(U, "≤", 36) | _level_peak & _high_mean
)
def capacitance_may_be_ignored() -> Expr:
    """The simpler method of Part 1 would be accurate enough for this cable and cycle."""
    return 1


@equation(
    simple_method,
    IEC_60853_2.clause("1.3"),
    last_resort=True,
    limits=[
        warn(
            _ignored,
            "This cable and cycle do not meet the conditions for ignoring the cable's "
            "capacitance, so the cyclic rating is lower than it need be.",
        )
    ],
)
def capacitance_should_be_counted() -> Expr:
    """Above 36 kV it may be ignored only with a high mean loss and six hours near the peak."""
    return 0
