"""C3 and C4: the screening factor of three cores with metal tape screens."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import compare, outside
from tracecalc.engine.functions import Expr, larger, smaller, sqrt
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import ANY
from tracecalc.equations.catalogue import adopt, equation, table
from tracecalc.equations.choices.cable import screen_metal, sector
from tracecalc.equations.iec287a.fits import SIGN_REPAIRED, fitted_curve, quadratic_through
from tracecalc.equations.indices import screen_tape
from tracecalc.equations.sources import IEC_287A, IEC_60287_2_1, UNCONFIRMED
from tracecalc.equations.symbols.cable import d_c, t, t_core
from tracecalc.equations.symbols.thermal import K, rho_i
from tracecalc.equations.topics import INTERNAL

rho_screen = INTERNAL.symbol(
    "rho_screen", "ρ_sc", "K*m/W", "thermal resistivity of the screen's metal"
)
X_K = INTERNAL.symbol("X_K", "X_K", "", "conductance of the screen against that of the insulation")
Y_K = INTERNAL.symbol("Y_K", "Y_K", "", "ratio of core insulation to conductor diameter")
X_K_fit = INTERNAL.symbol("X_K_fit", "X′_K", "", "conductance ratio at which the fit is read")
Y_K_fit = INTERNAL.symbol("Y_K_fit", "Y′_K", "", "insulation ratio at which the fit is read")
K_fit = INTERNAL.symbol("K_fit", "K′", "", "screening factor at the edge of the graph")
Z_K = INTERNAL.symbol("Z_K", "Z_K", "", "position between the curves", ANY)
K_thin = INTERNAL.symbol("K_thin", "K_0.2", "", "screening factor at a ratio of 0.2")
K_middle = INTERNAL.symbol("K_middle", "K_0.6", "", "screening factor at a ratio of 0.6")
K_thick = INTERNAL.symbol("K_thick", "K_1.0", "", "screening factor at a ratio of 1")

_ROUND = IEC_287A.clause("C3")
_SECTOR = IEC_287A.clause("C4")
_low, _high = compare(X_K, "≤", 6), compare(X_K, ">", 6)
_lowest = compare(X_K, "≤", 3)

table(
    "screen_metals",
    (rho_screen,),
    IEC_60287_2_1.clause("4.1.2.3?", UNCONFIRMED),
    "The thermal resistivity of the tape.",
    [
        Row("copper", screen_metal.is_("copper"), (0.0027,)),
        Row("aluminium", screen_metal.is_("aluminium"), (0.0048,)),
    ],
)


@equation(
    X_K,
    _ROUND,
    limits=[
        warn(
            compare(X_K, ">", 25),
            "The fit for K spans X_K up to 25, but X_K = {X_K}. "
            "It is read at 25, which is on the safe side.",
        )
    ],
)
def screen_conductance() -> Expr:
    """The abscissa of the graph that the fit replaces."""
    return t.at(screen_tape) * rho_i / (d_c * rho_screen)


@equation(
    Y_K,
    _ROUND,
    limits=[
        warn(
            outside(Y_K, 0.2, 1),
            "The fit for K spans Y_K from 0.2 to 1, but Y_K = {Y_K}. "
            "K is bounded on the safe side from the nearest curve.",
        )
    ],
)
def core_insulation_ratio() -> Expr:
    """This picks a curve of the graph."""
    return t_core / d_c


@equation(X_K_fit, ASSUMPTION)
def screen_conductance_within_fit() -> Expr:
    """A screen that conducts better than the graph allows for gets no further credit."""
    return smaller(X_K, 25)


@equation(Y_K_fit, ASSUMPTION)
def core_insulation_ratio_within_fit() -> Expr:
    """Outside the three curves the nearest is read. Below them, that overstates K."""
    return smaller(larger(Y_K, 0.2), 1)


def _position() -> Expr:
    return 1.25 * Y_K_fit - 0.25


@equation(Z_K, _ROUND, when=~sector)
def position_between_round_curves() -> Expr:
    """It is 0, 0.5 and 1 on the three curves."""
    return _position()


@equation(
    Z_K,
    _SECTOR,
    when=sector,
    departure="The English text of C4 has Z = 1.25 (Y − 0.25). The French form, which is 0, 0.5 "
    "and 1 on the three curves, is used.",
)
def position_between_sector_curves() -> Expr:
    """It is 0, 0.5 and 1 on the three curves."""
    return _position()


for _curve, _citation, _when, _coefficients in (
    (K_thin, _ROUND, ~sector & _low, "0.998095 -0.123369 0.0202620 -0.00141667"),
    (K_middle, _ROUND, ~sector & _low, "0.999452 -0.0896589 0.0120239 -0.000722228"),
    (K_thick, _ROUND, ~sector & _low, "0.997976 -0.0528571 0.00345238"),
    (K_thin, _ROUND, ~sector & _high, "0.824160 -0.0288721 0.000928511 -0.0000137121"),
    (K_middle, _ROUND, ~sector & _high, "0.853348 -0.0246874 0.000966967 -0.0000159967"),
    (K_thick, _ROUND, ~sector & _high, "0.883287 -0.0153782 0.000260292"),
    (K_thin, _SECTOR, sector & _low, "1.00169 -0.0945 0.00752381"),
    (K_middle, _SECTOR, sector & _low, "1.00171 -0.0769286 0.00535714"),
    (K_thick, _SECTOR, sector & _low, "1.00117 -0.0752143 0.00533334"),
    (K_thin, _SECTOR, sector & _high, "0.811646 -0.0238413 0.000994933 -0.0000155152"),
    (K_middle, _SECTOR, sector & _high, "0.833598 -0.0223155 0.000978956 -0.0000158311"),
    (K_thick, _SECTOR, sector & _high, "0.842875 -0.0227255 0.00105825 -0.0000177427"),
):
    fitted_curve(_curve, X_K_fit, _coefficients, _citation, _when)


@equation(K_fit, _ROUND, when=~sector, departure=SIGN_REPAIRED)
def screening_of_round_cores() -> Expr:
    """Quadratic interpolation between the three curves."""
    return quadratic_through((K_thin, K_middle, K_thick), Z_K)


@equation(K_fit, _SECTOR, when=sector & ~_lowest, departure=SIGN_REPAIRED)
def screening_of_sectors() -> Expr:
    """Quadratic interpolation between the three curves."""
    return quadratic_through((K_thin, K_middle, K_thick), Z_K)


@equation(K_fit, _SECTOR, when=sector & _lowest & compare(Y_K, "≤", 0.6))
def screening_of_thinly_insulated_sectors() -> Expr:
    """Linear interpolation between the first two curves."""
    return K_thin + 2.5 * (Y_K_fit - 0.2) * (K_middle - K_thin)


@equation(
    K_fit,
    _SECTOR,
    when=sector & _lowest & compare(Y_K, ">", 0.6),
    assumes="C4 has no rule for X_K up to 3 with Y_K above 0.6. Its last two curves coincide "
    "there, so their value is taken.",
)
def screening_of_thickly_insulated_sectors() -> Expr:
    """Here the last two curves coincide, so there is nothing to interpolate."""
    return K_middle


adopt(K, K_fit, when=compare(Y_K, "≤", 1))


@equation(K, ASSUMPTION, when=compare(Y_K, ">", 1))
def screening_beyond_last_curve() -> Expr:
    """Screens help less as the insulation thickens. This bound is ours, and lies above field
    solutions for round cores.
    """
    return 1 - (1 - K_fit) / sqrt(Y_K)
