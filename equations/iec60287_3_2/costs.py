"""Clause 4 and 5.2.3: what each size would cost in each section."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, one, pi, smaller, total
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import NOT_NEGATIVE, Symbol, constant
from tracecalc.equations.catalogue import default, equation, same
from tracecalc.equations.choices.cable import own_sheaths, single_core
from tracecalc.equations.choices.economics import (
    calculated,
    charging,
    own_data,
    refined,
    with_voltage_losses,
)
from tracecalc.equations.iec60287_1_1.dielectric import C
from tracecalc.equations.iec60287_3_2.finance import F_voltage, Q_energy, formula
from tracecalc.equations.indices import field_state, mean_state, rated_cables, route
from tracecalc.equations.sources import IEC_60287_3_2, UNCONFIRMED
from tracecalc.equations.symbols.economics import (
    R_L,
    CI_each,
    CJ_each,
    CT_each,
    CT_route,
    CV_each,
    F_value,
    I_section,
    I_z_peak,
    L_section,
    N_circuits,
    N_p,
    N_s,
    R_hot,
    R_screen,
    R_section,
    energy_each,
    growth,
    life,
    load_growth,
    loss_time,
    money,
    price,
    use,
    use_route,
)
from tracecalc.equations.symbols.electrical import U_0, R_s, W_d, f
from tracecalc.equations.symbols.field import use_allowed
from tracecalc.equations.symbols.thermal import I_load
from tracecalc.equations.topics import COSTS, SIZES

I_last = COSTS.symbol("I_last", "I_end", "A", "highest load of the life")
I_charging = SIZES.symbol("I_charging", "I_C", "A/m", "charging current")
g_charging = SIZES.symbol(
    "g_charging", "g_C", "", "factor for the growth of the charging current along the cable"
)
U_0_size = SIZES.symbol("U_0_size", "U_0", "V", "voltage to earth of the rated circuits")
W_d_size = SIZES.symbol("W_d_size", "W_d", "W/m", "dielectric loss of the size")
R_s_mean = SIZES.symbol(
    "R_s_mean", "R_s", "ohm/m", "resistance of the sheath at the mean temperature"
)
L_route = SIZES.symbol("L_route", "L_r", "m", "length of the route")
W_chc = SIZES.symbol(
    "W_chc", "W_chc", "W", "loss by the charging current in one conductor of the route"
)
W_chs = SIZES.symbol(
    "W_chs", "W_chs", "W", "loss by the charging current in one screen of the route", NOT_NEGATIVE
)
CT_hot = money("CT_hot", "CT_h", "lifetime cost of a conductor that runs at its limit", COSTS)

_has_screen = present(R_screen) | calculated & single_core & own_sheaths
_grows = present(life) | present(load_growth)

same(U_0_size, U_0, when=own_data)
same(U_0_size, U_0.at(rated_cables), when=calculated)
same(W_d_size, W_d, when=own_data)
same(W_d_size, W_d.at(rated_cables), when=calculated)
same(R_s_mean, R_s.at(mean_state))
same(R_screen, R_s_mean.at(rated_cables), when=calculated)
same(I_section, I_load, when=present(I_load))
same(I_last, I_section, when=~_grows)


@equation(I_last, IEC_60287_3_2.clause("A.2.2.3"), when=_grows)
def highest_load_of_life() -> Expr:
    """The size must carry this."""
    return I_section * growth


@equation(use, IEC_60287_3_2.clause("A.2.2.3"), when=~present(field_state))
def utilisation_of_size() -> Expr:
    """A size for which this passes 1 is never chosen."""
    return I_last / I_z_peak


@equation(use, DEFINITION, when=present(field_state))
def utilisation_of_size_in_checked_bank() -> Expr:
    """Nor may a size be chosen whose load is over 2 % more than the field solution allows."""
    return I_last / (I_z_peak * smaller(1, use_allowed))


@equation(use_route, DEFINITION)
def utilisation_along_route() -> Expr:
    """One size for the whole route must carry its heaviest section."""
    return greatest(use, over=route)


@equation(CI_each, DEFINITION)
def installed_cost() -> Expr:
    """The price is that of the whole installation, for all its conductors and circuits."""
    return price * L_section


def _joule_cost(resistance: Symbol) -> Expr:
    return I_section**2 * resistance * L_section * F_value


@equation(CJ_each, formula("4", 7))
def value_of_joule_losses() -> Expr:
    """The first year's highest loss, times the value of a watt of it."""
    return _joule_cost(R_section)


@equation(I_charging, formula("5.2.3", 20))
def charging_current() -> Expr:
    """It flows whenever the cable is energised."""
    return 2 * pi * f * C * U_0_size


@equation(g_charging, formula("5.2.3", 21), when=charging.is_("one_end"))
def charged_from_one_end() -> Expr:
    """The current grows steadily towards the end that supplies it."""
    return one / 3


@equation(g_charging, formula("5.2.3", 22), when=charging.is_("both_ends"))
def charged_from_both_ends() -> Expr:
    """Each end supplies half of the cable."""
    return one / 12


@equation(L_route, DEFINITION)
def length_of_route() -> Expr:
    """The sections lie end to end."""
    return total(L_section, over=route)


@equation(
    W_chc,
    formula("5.2.3", 23),
    assumes="The charging losses are those of the whole route in one size, shared among the "
    "sections by length. The losses and cost of any shunt reactors are not included.",
)
def charging_loss_in_conductor() -> Expr:
    """Both the current and the length that carries it grow with the route."""
    return g_charging * I_charging**2 * L_route**3 * R_L


default(N_s, 1, ASSUMPTION, "The screens are earthed as one section.")


@equation(W_chs, formula("5.2.3", 24), when=_has_screen)
def charging_loss_in_screen() -> Expr:
    """In each earthed section the charging current returns along the screen."""
    return N_s * g_charging * I_charging**2 * (L_route / N_s) ** 3 * R_screen


@equation(CV_each, formula("5.2.3", 26), when=~_has_screen)
def value_of_voltage_losses() -> Expr:
    """The section's share of the charging loss, and its dielectric loss."""
    return (W_chc / L_route + W_d_size) * L_section * F_voltage


def _voltage_losses_with_screen() -> Expr:
    return ((W_chc + W_chs) / L_route + W_d_size) * L_section * F_voltage


@equation(CV_each, formula("5.2.3", 26), when=_has_screen & compare(N_s, "≤", 1))
def value_of_voltage_losses_with_screen() -> Expr:
    """For single cores in one earthed section, the screen's resistance adds to the conductor's."""
    return _voltage_losses_with_screen()


@equation(
    CV_each,
    formula("5.2.3", 26, UNCONFIRMED),
    when=_has_screen & compare(N_s, ">", 1),
    departure="The total (26) leaves out the screen's charging loss of (24). It is added here.",
)
def value_of_voltage_losses_with_divided_screen() -> Expr:
    """The section's share of the charging losses, and its dielectric loss."""
    return _voltage_losses_with_screen()


@equation(CT_each, formula("4", 1), when=~with_voltage_losses)
def lifetime_cost() -> Expr:
    """What is paid at the purchase, and the present value of what is paid later."""
    return CI_each + CJ_each


@equation(CT_each, formula("5.2.3", 26), when=with_voltage_losses)
def lifetime_cost_with_voltage_losses() -> Expr:
    """What is paid at the purchase, and the present value of what is paid later."""
    return CI_each + CJ_each + CV_each


@equation(CT_route, DEFINITION)
def cost_of_route_in_one_size() -> Expr:
    """The sections' costs add."""
    return total(CT_each, over=route)


_AT_LIMIT = (
    "The smallest adequate size is costed at its temperature limit throughout its life, as in the "
    "standard's first example. Part of the saving rests on that."
)
same(CT_hot, CT_each, when=~present(R_hot) | refined)


@equation(
    CT_hot,
    formula("4", 11),
    when=present(R_hot) & ~refined,
    assumes=_AT_LIMIT,
    limits=[
        refuse(
            compare(R_hot, "<", R_L),
            "is less than the resistance at the mean temperature; check that the two are not "
            "swapped",
            R_hot,
        )
    ],
)
def lifetime_cost_at_limit() -> Expr:
    """The lifetime cost, with the extra loss of a conductor that runs at its limit."""
    return CT_each + I_section**2 * (R_hot - R_L) * L_section * F_value


@equation(energy_each, formula("4", 7))
def energy_lost_over_life() -> Expr:
    """The formula for the losses' cost, with no price, demand charge or discount."""
    first_year = I_section**2 * R_section * L_section * N_p * N_circuits * loss_time
    return first_year * Q_energy * constant("1e-6", "MWh/(W*h)")
