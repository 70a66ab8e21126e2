"""5.1 and 5.2: the economic current ranges, and the economic size on a linear cost."""

from collections.abc import Callable

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION, Citation
from tracecalc.engine.conditions import ALWAYS, compare, present
from tracecalc.engine.functions import Expr, greatest, larger, least, one, smaller, sqrt, total
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import NOT_NEGATIVE, Relation, Symbol, constant
from tracecalc.equations.catalogue import equation, same, table
from tracecalc.equations.choices.cable import conductor_metal
from tracecalc.equations.choices.economics import calculated, refined
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2, theta_20
from tracecalc.equations.iec60287_3_2.choice import of_size
from tracecalc.equations.iec60287_3_2.finance import formula
from tracecalc.equations.iec60287_3_2.mean_temperature import (
    heating_by,
    mean_factor,
    resistance_factor,
)
from tracecalc.equations.indices import (
    larger_sizes,
    mean_state,
    next_size,
    rated_cables,
    route,
    sizes,
    sizes_downward,
    smaller_sizes,
    that_size,
)
from tracecalc.equations.sources import IEC_60287_3_2
from tracecalc.equations.symbols.cable import S
from tracecalc.equations.symbols.economics import (
    A_L,
    R_L,
    A_s,
    B_losses,
    CT_above,
    CT_below,
    CT_route,
    F_value,
    I_lower,
    I_plotted,
    I_section,
    I_upper,
    I_upper_refined,
    I_z_peak,
    L_section,
    R_cold,
    R_section,
    S_best,
    S_ec,
    S_ec_section,
    S_single,
    cost_plotted,
    growth,
    load_share,
    price,
    theta_life,
)
from tracecalc.equations.symbols.electrical import R_dc, alpha_20
from tracecalc.equations.topics import OPTIMUM

I_against_smaller = OPTIMUM.symbol(
    "I_against_smaller", "I_sm", "A", "load above which the size beats a smaller one", NOT_NEGATIVE
)
I_against_larger = OPTIMUM.symbol(
    "I_against_larger", "I_lg", "A", "load above which a larger size beats this one", NOT_NEGATIVE
)
R_at_limit = OPTIMUM.symbol(
    "R_at_limit", "R_m1", "ohm/m", "refined resistance of the size at its upper limit"
)
R_next_at_limit = OPTIMUM.symbol(
    "R_next_at_limit", "R_m2", "ohm/m", "refined resistance of the next size at that limit"
)
I_examined = OPTIMUM.symbol(
    "I_examined", "I_ex", "A", "load at which the refined resistances are taken", NOT_NEGATIVE
)
S_mean = OPTIMUM.symbol("S_mean", "S_av", "mm^2", "mean area of the sizes on offer")
price_mean = OPTIMUM.symbol("price_mean", "A_av", "cu/m", "mean price of the sizes on offer")
I_rms = OPTIMUM.symbol(
    "I_rms", "I_rms", "A", "load that gives the route's loss if it flows throughout"
)
rho_nominal = OPTIMUM.symbol(
    "rho_nominal", "ρ_n", "ohm*m", "resistivity that goes with the nominal area"
)
R_dc_mean = OPTIMUM.symbol("R_dc_mean", "R′", "ohm/m", "d.c. resistance at the mean temperature")
B_size = OPTIMUM.symbol("B_size", "B_z", "", "ratio of the size's joule losses to its d.c. loss")
rho_size = OPTIMUM.symbol("rho_size", "ρ_z", "ohm*m", "resistance times area of the size")
rho_section = OPTIMUM.symbol(
    "rho_section", "ρ′_L", "ohm*m", "resistance times area near the section's size"
)
rho_route = OPTIMUM.symbol(
    "rho_route", "ρ_L", "ohm*m", "resistance times area near the route's size"
)

NEVER = 1e6  # amperes: the limit against a size that is dearer to run, as well as to buy


def _break_even(
    target: Symbol,
    citation: Citation,
    dearer: Callable[[], Expr],
    saves: Callable[[], Expr],
    *,
    warns: bool = False,
) -> None:
    pays = compare(saves, ">", 0, unit="ohm/m")

    @equation(target, citation, when=pays)
    def break_even_load() -> Expr:
        """At this load the larger size's lower losses just pay for its higher price."""
        return sqrt(larger(dearer(), constant("0", "cu/m")) / (F_value * saves()))

    is_reversed = warn(
        compare(dearer, "<", 0, unit="cu/m"),
        "A larger size is cheaper than a smaller one and has no less resistance, so the economic "
        "ranges do not hold. The choice of size does not rest on them.",
        citation,
    )

    @equation(target, DEFINITION, when=~pays, limits=[is_reversed] if warns else [])
    def never_breaks_even() -> Expr:
        """The larger size has no lower losses, so it never pays. This stands for no limit."""
        return NEVER


_break_even(
    I_against_smaller,
    formula("5.1", 12),
    lambda: price - price.at(that_size),
    lambda: R_L.at(that_size) - R_L,
)
_break_even(
    I_against_larger,
    formula("5.1", 13),
    lambda: price.at(that_size) - price,
    lambda: R_L - R_L.at(that_size),
    warns=True,  # every pair of sizes is met here, so once is enough
)

_ALL_SIZES = (
    "(12) and (13) compare a size with its two neighbours. Here it is compared with every other "
    "size, which is the same unless a neighbour is never economic."
)


@equation(I_lower, formula("5.1", 12), departure=_ALL_SIZES)
def lower_limit() -> Expr:
    """Below this load some smaller size is cheaper."""
    return greatest(I_against_smaller, over=smaller_sizes)


@equation(I_upper, formula("5.1", 13), departure=_ALL_SIZES)
def upper_limit() -> Expr:
    """Above this load some larger size is cheaper."""
    return least(I_against_larger, over=larger_sizes)


@equation(I_examined, IEC_60287_3_2.clause("B.3"))
def load_examined() -> Expr:
    """The first estimate of the limit, or the most that the size can carry if that is less."""
    return smaller(I_upper, I_z_peak / growth)


@equation(R_at_limit, formula("B.2", 32))
def refined_resistance_at_limit() -> Expr:
    """The mean of the first and last years, with (31) for the heating."""
    return R_cold * mean_factor(heating_by(I_examined, I_z_peak))


@equation(R_next_at_limit, formula("B.2", 32))
def refined_resistance_of_next_size() -> Expr:
    """The mean of the first and last years, with (31) for the heating."""
    return R_cold.at(next_size) * mean_factor(heating_by(I_examined, I_z_peak.at(next_size)))


_break_even(
    I_upper_refined,
    formula("B.3", 13),
    lambda: price.at(next_size) - price,
    lambda: R_at_limit - R_next_at_limit,
)


@equation(S_mean, DEFINITION)
def mean_area() -> Expr:
    """For the straight line through the prices."""
    return total(S, over=sizes) / total(one, over=sizes)


@equation(price_mean, DEFINITION)
def mean_price() -> Expr:
    """For the straight line through the prices."""
    return total(price, over=sizes) / total(one, over=sizes)


@equation(A_s, formula("5.2.2", 17))
def slope_of_prices() -> Expr:
    """The least-squares straight line through the price list."""
    spread = S - S_mean
    return total(spread * (price - price_mean), over=sizes) / total(spread**2, over=sizes)


@equation(A_L, formula("5.2.2", 17))
def intercept_of_prices() -> Expr:
    """It does not move the economic size."""
    return price_mean - A_s * S_mean


table(
    "nominal_resistivities",
    (rho_nominal,),
    IEC_60287_3_2.clause("5.2.1"),
    "A little above the metal's own, so that it gives a conductor's resistance from its nominal "
    "area.",
    [
        Row("copper", conductor_metal.is_("copper"), (18.35e-9,)),
        Row("aluminium", conductor_metal.is_("aluminium"), (30.3e-9,)),
    ],
)
same(R_dc_mean, R_dc.at(mean_state))


@equation(B_size, formula("5.2.1", 16))
def loss_ratio_of_size() -> Expr:
    """The skin, proximity, sheath and armour factors together."""
    return R_L / R_dc_mean.at(rated_cables)


of_size(B_losses, B_size, S_single)

_by_formula = calculated | present(B_losses)


@equation(rho_route, formula("5.2.1", 15), when=_by_formula)
def resistivity_with_losses() -> Expr:
    """Divided by any area, this gives the resistance of a conductor of that area."""
    return rho_nominal * B_losses * (1 + alpha_20 * (theta_life - theta_20))


@equation(rho_size, formula("5.2.1", 15), when=~refined | ~_by_formula)
def resistivity_of_size() -> Expr:
    """The formula turned round, for a size whose resistance is known."""
    return R_section * S * m2_per_mm2


@equation(rho_size, formula("B.2", 33), when=refined & _by_formula)
def refined_resistivity_of_size() -> Expr:
    """The resistivity at the refined mean temperature."""
    return rho_nominal * resistance_factor * B_losses


@equation(
    rho_route, formula("5.2.1", 15), among=sizes, when=~_by_formula & compare(S, "=", S_single)
)
def resistivity_near_route_size() -> Expr:
    """The formula turned round, for the best single size."""
    return R_L * S * m2_per_mm2


same(rho_section, rho_route, when=_by_formula & ~refined)


@equation(
    rho_section, DEFINITION, among=sizes, when=(~_by_formula | refined) & compare(S, "=", S_best)
)
def resistivity_near_section_size() -> Expr:
    """Read from the row of the section's size."""
    return rho_size


@equation(I_rms, IEC_60287_3_2.clause("A.2.4.2"))
def load_of_whole_route() -> Expr:
    """The root mean square of the sections' loads, by length."""
    return sqrt(total(I_section**2 * L_section, over=route) / total(L_section, over=route))


_rising = compare(A_s, ">", 0)
_NOT_RISING = warn(
    ALWAYS,
    "The prices do not rise with the size, so the lifetime cost has no least value; check them.",
    formula("5.2.2", 17),
)
for _size, _load, _resistivity in (
    (S_ec, I_rms, rho_route),
    (S_ec_section, I_section, rho_section),
):

    @equation(
        _size,
        formula("5.2.2", 18),
        when=_rising,
        departure="As printed, (18) divides by A. It is the cost that grows with the size, as in "
        "the example.",
    )
    def economic_size(load: Symbol = _load, resistivity: Symbol = _resistivity) -> Expr:
        """Where the lifetime cost is least, if conductors were made in every size."""
        return constant("1000", "mm/m") * sqrt(load**2 * F_value * resistivity / A_s)

    @equation(
        _size,
        DEFINITION,
        when=~_rising,
        limits=[_NOT_RISING],
    )
    def no_economic_size() -> Expr:
        """The straight line gives no optimum, so the largest size on offer stands for it."""
        return S.at(sizes_downward)


for _cost, _order, _sign, _end in (
    (CT_below, sizes_downward, "≤", sizes),
    (CT_above, sizes, "≥", sizes_downward),
):

    @equation(_cost, IEC_60287_3_2.clause("5.2.2"), among=_order, when=compare(S, _sign, S_ec))
    def cost_of_neighbouring_size() -> Expr:
        """The economic size is seldom a standard one, so those on either side of it are costed."""
        return CT_route

    @equation(_cost, IEC_60287_3_2.clause("5.2.2"), last_resort=True)
    def cost_of_last_size(end: Relation = _end) -> Expr:
        """The list has no size on this side, so the one at its end is taken."""
        return CT_route.at(end)


@equation(I_plotted, DEFINITION)
def plotted_load() -> Expr:
    """A point of the chart of cost against load."""
    return load_share * greatest(I_section, over=route)


@equation(cost_plotted, formula("4", 11))
def cost_at_plotted_load() -> Expr:
    """For one metre of the route."""
    return price + I_plotted**2 * R_L * F_value
