"""Clause 7 and Appendix C: the share of the steady rise that is attained after whole hours."""

from tracecalc.engine.citations import DEFINITION, DERIVED, Citation
from tracecalc.engine.functions import Expr, ln, one, smaller, total
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.dynamics import capacitance_ignored, soil
from tracecalc.equations.choices.installation import (
    evenly_spaced,
    in_bank,
    layout,
    loaded,
    place,
    rated,
    spaced,
    touching,
    vertical,
)
from tracecalc.equations.choices.method import equal_losses
from tracecalc.equations.iec60853_2.cable_response import T_surroundings
from tracecalc.equations.iec60853_2.load_cycle import u_cycle
from tracecalc.equations.iec60853_2.soil_response import (
    W_I,
    F_group,
    beta_lone,
    on_its_own,
    reach,
    theta_lines,
    theta_soil,
)
from tracecalc.equations.iec60853_2.wider_ground import (
    has_outer_heat,
    theta_circuit,
    theta_inside,
    theta_outer,
)
from tracecalc.equations.indices import joule, long_span, siblings, this_soil
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import alpha_t, attained, rho_other, theta_steady
from tracecalc.equations.symbols.installation import D_b, L_c, rho_e
from tracecalc.equations.topics import CYCLE

k_cycle = CYCLE.symbol(
    "k_cycle", "k_1", "", "share of the steady joule rise that lies in the ground"
)
beta_t = CYCLE.symbol("beta_t", "β", "", "attainment factor of the ground", NOT_NEGATIVE)
beta_own = CYCLE.symbol(
    "beta_own", "β_s", "", "attainment factor of the ground for the circuit alone", NOT_NEGATIVE
)
alpha_cycle = CYCLE.symbol("alpha_cycle", "α_c", "", "attainment factor of the cable, as used")
alpha_joule = CYCLE.symbol(
    "alpha_joule", "α", "", "attainment factor of the cable by the long form"
)
N_group = CYCLE.symbol("N_group", "N_g", "", "number of equally loaded cables", whole=True)
d_group = CYCLE.symbol("d_group", "d_g", "mm", "diameter that stands for the neighbours")

# 7.1 and 7.2: one cable, duct or pipe, or three that touch.
as_one = layout.is_("single") | layout.is_("flat", "trefoil") & touching & evenly_spaced
# 7.3 puts the neighbours at one mean distance, which holds if they are alike and equally far.
_between_equals = layout.is_("flat") & place.is_("middle") & equal_losses
_as_group = ~vertical & (layout.is_("pair") | _between_equals & spaced & evenly_spaced)
as_printed = on_its_own & equal_losses & ~in_bank


def _formula(clause: str, number: str) -> Citation:
    return IEC_60853_2.clause(clause, formula=number)


same(alpha_joule, alpha_t.at(joule))
same(alpha_cycle, alpha_joule.at(long_span), when=~capacitance_ignored)


@equation(alpha_cycle, IEC_60853_2.clause("1.3"), when=capacitance_ignored)
def cable_follows_at_once() -> Expr:
    """With its capacitance ignored, the cable reaches its own steady rise at once."""
    return 1


def share_of_joule_rise() -> Expr:
    return W_I.at(joule) * T_surroundings / theta_steady


@equation(
    k_cycle,
    _formula("7.3", "7-12"),
    when=~capacitance_ignored & soil.is_("this") & as_printed,
    departure="The standard calls the denominator of (7-12) the whole permitted rise. It is the "
    "joule rise, as in (7-3) and (7-10).",
)
def share_in_ground() -> Expr:
    """The steady rise of the outer surface by the joule losses, over that of the conductor."""
    return share_of_joule_rise()


@equation(k_cycle, DERIVED, when=soil.is_("this") & ~as_printed)
def share_outside_cable() -> Expr:
    """As (7-12), for any mixture of losses: all of the steady rise that is not in the cable."""
    return 1 - theta_inside.at(joule) / theta_steady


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


adopt(beta_own, beta_lone, when=as_one)


@equation(N_group, DEFINITION)
def cables_in_group() -> Expr:
    """This cable and the others of its circuit."""
    return 1 + total(one, over=siblings)


@equation(d_group, _formula("7.3", "7-9"))
def diameter_of_neighbours() -> Expr:
    """Twice the one distance at which all the neighbours would heat the cable as much as
    they do.
    """
    return 4 * L_c / F_group ** (1 / (N_group - 1))


@equation(beta_own, _formula("7.3", "7-7"), when=_as_group)
def attainment_of_ground_in_group() -> Expr:
    """The standard's γ: the cable's own heating of the ground, and its neighbours'."""
    image = reach(L_c, 1)
    heating = reach(D_b, 16) - image + (N_group - 1) * (reach(d_group, 16) - image)
    return heating / (2 * ln(4 * L_c * F_group / D_b))


@equation(beta_own, DERIVED, last_resort=True)
def attainment_of_line_sources() -> Expr:
    """In place of (7-7), each cable of the circuit counts at its own distance and loss."""
    return theta_soil.at(joule) / theta_lines.at(joule)


adopt(beta_t, beta_own, when=as_printed)


def _share_of_ground(rise: Expr) -> Expr:
    return smaller(rise / (theta_steady - theta_inside.at(joule)), 1)


@equation(beta_t, DERIVED, when=~as_printed & ~has_outer_heat)
def attainment_of_whole_ground() -> Expr:
    """The rise of the surface, over its steady value."""
    return _share_of_ground(theta_circuit.at(joule) * beta_own)


@equation(beta_t, DERIVED, when=has_outer_heat)
def attainment_of_ground_among_others() -> Expr:
    """The circuit warms the ground as it does alone. Other circuits and a bank add their rises."""
    return _share_of_ground(theta_circuit.at(joule) * beta_own + theta_outer.at(joule))


same(u_cycle, attained, when=loaded)


@equation(u_cycle, _formula("5.2.1", "5-4"), when=rated & ~capacitance_ignored)
def share_after_whole_hours() -> Expr:
    """The cable's part and the ground's, both held back while the cable itself warms."""
    return (1 - k_cycle + k_cycle * beta_t) * alpha_cycle
