"""A tabulated factor, turned into a heat dissipation so that every temperature follows from it."""

from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, greatest, pi
from tracecalc.engine.rules import refuse
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.group import on_trays, rated_together, support, taken_alone
from tracecalc.equations.choices.installation import in_duct, in_sun
from tracecalc.equations.choices.method import compared
from tracecalc.equations.iec60287_2_2.dissipation import NOT_ON_A_WALL
from tracecalc.equations.indices import conductors, group_state
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.electrical import R, W_d, lambda_1, lambda_1_inner, lambda_2
from tracecalc.equations.symbols.group import F_air, I_free, h_g
from tracecalc.equations.symbols.installation import D_star, H
from tracecalc.equations.symbols.thermal import T_1, T_2, T_3, Delta_theta
from tracecalc.equations.topics import EXTERNAL, GROUP

I_group = GROUP.symbol("I_group", "I_g", "A", "rating of one circuit in the group")
Delta_theta_g = EXTERNAL.symbol(
    "Delta_theta_g", "Δθ_g", "K", "rise that is left to the surface at the group's rating"
)
h_needed = EXTERNAL.symbol(
    "h_needed", "h′_g", "W/(m^2*K^1.25)", "coefficient that holds this cable at its limit"
)


@equation(
    I_group,
    DEFINITION,
    limits=[
        NOT_ON_A_WALL,
        refuse(in_sun, "the factors for trays are for shade; shade them and remove this", H),
        refuse(in_duct, "the factors for trays are for cables, not ducts", support),
        refuse(compare(F_air, ">", 1), "a group factor is at most 1", F_air),
    ],
)
def rating_by_tabulated_factor() -> Expr:
    """The factor has all the effect of the group and its support; IEC 60287-2-2 is not applied."""
    return F_air * I_free


def _loss_ratio() -> Expr:
    return 1 + lambda_1 + lambda_2


@equation(Delta_theta_g, DERIVED)
def surface_rise_at_group_rating() -> Expr:
    """The permitted rise, less the drop inside the cable at that current."""
    joule = I_group**2 * R * (T_1 + n * (1 + lambda_1_inner) * T_2 + n * _loss_ratio() * T_3)
    return Delta_theta - joule - W_d * (0.5 * T_1 + n * (T_2 + T_3))


@equation(
    h_needed,
    DERIVED,
    assumes="The tabulated factor gives only a rating. For temperatures, the group is taken to "
    "lower the heat dissipation coefficient by just as much as gives that rating.",
)
def heat_dissipation_that_gives_rating() -> Expr:
    """With this coefficient the rating equation returns the rating by the tabulated factor."""
    return n * (I_group**2 * R * _loss_ratio() + W_d) / (pi * D_star * Delta_theta_g**1.25)


_rated = on_trays & rated_together
adopt(h_g, h_needed, when=_rated & ~compared)
same(h_g, h_g.at(group_state), when=on_trays & ~rated_together & ~taken_alone)


@equation(h_g, DERIVED, when=_rated & compared)
def heat_dissipation_of_hottest_cable() -> Expr:
    """The cables share one coefficient, which must hold the hottest at its limit."""
    return greatest(h_needed, over=conductors)
