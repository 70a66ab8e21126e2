"""C2 and C8: the geometric factor of two and three round cores."""

from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, ln, smaller, sqrt
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import ANY
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.cable import construction, cores, sector, three_core
from tracecalc.equations.geometry.assembly import t_even
from tracecalc.equations.iec287a.fits import SIGN_REPAIRED, fitted_curve, quadratic_through
from tracecalc.equations.sources import IEC_287A, IEC_60287_2_1, ONE_SOURCE, UNCONFIRMED
from tracecalc.equations.symbols.cable import d_c, t_between
from tracecalc.equations.symbols.thermal import G
from tracecalc.equations.topics import INTERNAL

X_G = INTERNAL.symbol("X_G", "X_G", "", "ratio of insulation thickness to conductor diameter")
Y_G = INTERNAL.symbol("Y_G", "Y_G", "", "ratio of the belt's thickness to a core's insulation", ANY)
X_G_fit = INTERNAL.symbol("X_G_fit", "X′_G", "", "insulation ratio at which the fit is read")
Y_G_fit = INTERNAL.symbol("Y_G_fit", "Y′_G", "", "belt ratio at which the fit is read", ANY)
p_G = INTERNAL.symbol("p_G", "p_G", "", "spread of the conductors")
alpha_G = INTERNAL.symbol("alpha_G", "α_G", "", "first parameter of Mie's formula")
beta_G = INTERNAL.symbol("beta_G", "β_G", "", "second parameter of Mie's formula", ANY)
M_G = INTERNAL.symbol("M_G", "M_G", "", "geometric factor by Mie's formula")
G_0 = INTERNAL.symbol("G_0", "G_s0", "", "correction to Mie's formula with no belt")
G_half = INTERNAL.symbol(
    "G_half", "G_s½", "", "correction to Mie's formula with a belt of half the insulation"
)
G_1 = INTERNAL.symbol(
    "G_1", "G_s1", "", "correction to Mie's formula with a belt as thick as the insulation"
)
G_s = INTERNAL.symbol("G_s", "G_s", "", "correction to Mie's formula")

_THREE = IEC_287A.clause("C2")
# The available copy of IEC 287A stops before its formulae for two cores.
_TWO = IEC_60287_2_1.clause("5.2?", ONE_SOURCE)
_TWO_UNCONFIRMED = IEC_60287_2_1.clause("5.2?", UNCONFIRMED)
_two = cores.is_(2)


@equation(X_G, _THREE)
def insulation_ratio() -> Expr:
    """The abscissa of the graph that the fit replaces."""
    return t_even / d_c


@equation(Y_G, _THREE)
def belt_ratio() -> Expr:
    """This picks a curve of the graph: 0 for no belt, 1 for a belt as thick as a core's
    insulation.
    """
    return 2 * t_even / t_between - 1


@equation(p_G, _THREE, when=three_core)
def spread_of_three() -> Expr:
    """The distance of the conductors from the cable's axis, in conductor radii."""
    return 2 / sqrt(3) * (1 + 2 * X_G / (1 + Y_G))


@equation(alpha_G, _THREE, when=three_core)
def mie_alpha_of_three() -> Expr:
    """The exponent is the number of cores."""
    return 1 / (1 + 2 * X_G / (1 + p_G)) ** 3


@equation(
    beta_G,
    IEC_287A.clause("C2", ONE_SOURCE),
    when=three_core,
    departure="IEC 287A prints β without the factor α, which misses a field solution by up to "
    "19 %. The factor is restored.",
)
def mie_beta_of_three() -> Expr:
    """It follows from the first parameter and the spread of the conductors."""
    return alpha_G * ((p_G - 3) / (p_G + 3))


@equation(p_G, _TWO, when=_two)
def spread_of_two() -> Expr:
    """Half the gap between the conductors, in conductor diameters."""
    return X_G / (1 + Y_G)


@equation(alpha_G, _TWO, when=_two)
def mie_alpha_of_two() -> Expr:
    """The exponent is the number of cores."""
    return 1 / (1 + X_G / (1 + p_G)) ** 2


@equation(beta_G, _TWO_UNCONFIRMED, when=_two)
def mie_beta_of_two() -> Expr:
    """It follows from the first parameter and the spread of the conductors."""
    return alpha_G * ((p_G - 0.5) / (p_G + 1.5))


@equation(
    M_G,
    _THREE,
    departure="IEC 287A writes the natural logarithm as 2.3 log10; it is taken exactly.",
)
def mie_formula() -> Expr:
    """An approximate solution for round conductors in a round sheath."""
    root = sqrt((1 - alpha_G**2) * (1 - beta_G**2))
    return ln((1 - alpha_G * beta_G + root) / (alpha_G - beta_G))


@equation(
    X_G_fit,
    ASSUMPTION,
    limits=[
        warn(
            compare(X_G, "<", 0.02),
            "The fit for G has been checked against a field solution down to X_G = 0.02 only, but "
            "X_G = {X_G}.",
        )
    ],
)
def insulation_ratio_within_fit() -> Expr:
    """The correction falls as the belt thickens. Beyond the graph it is held at its value on the
    last curve, which is on the safe side, while Mie's formula takes the whole thickness.
    """
    return smaller(X_G, t_between / d_c, 2.5)


@equation(Y_G_fit, ASSUMPTION)
def belt_ratio_within_fit() -> Expr:
    """The last curve is for a belt as thick as a core's insulation."""
    return smaller(Y_G, 1)


for _curve, _citation, _when, _coefficients in (
    (G_0, _THREE, three_core, "1.09414 -0.0944045 0.0234464"),
    (G_half, _THREE, three_core, "1.09605 -0.0801857 0.0176917"),
    (G_1, _THREE, three_core, "1.09831 -0.0720631 0.0145909"),
    (G_0, _TWO_UNCONFIRMED, _two, "1.06019 -0.0671778 0.0179521"),
    (G_half, _TWO, _two, "1.06798 -0.0651648 0.0158125"),
    (G_1, _TWO, _two, "1.06700 -0.0557156 0.0123212"),
):
    fitted_curve(_curve, X_G_fit, _coefficients, _citation, _when)


@equation(G_s, _THREE, departure=SIGN_REPAIRED)
def correction_between_curves() -> Expr:
    """Quadratic interpolation between the three curves."""
    return quadratic_through((G_0, G_half, G_1), Y_G_fit)


def _round_cores() -> Expr:
    return M_G * G_s


@equation(G, _TWO, when=_two & ~sector & ~construction.is_("oval"))
def geometric_factor_of_two_round_cores() -> Expr:
    """The method for three cores, with the parameters and curves for two."""
    return _round_cores()


@equation(G, _THREE, when=~_two & ~sector & ~construction.is_("oval"))
def geometric_factor_of_round_cores() -> Expr:
    """Mie's formula, corrected to match the graph."""
    return _round_cores()


@equation(G, IEC_60287_2_1.clause("4.1.2.2.5?", UNCONFIRMED), when=construction.is_("oval"))
def geometric_factor_of_oval_cores() -> Expr:
    """Oval conductors count as round ones of their geometric mean diameter."""
    return _round_cores()
