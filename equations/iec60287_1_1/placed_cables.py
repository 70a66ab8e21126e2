"""Sheath losses of three single cores that lie anywhere.

The circulating currents follow from the circuit equations of the three sheaths, as IEC 60287-1-3
sets them up. Since the currents add up to zero, the mutual reactances reduce to one reactance for
each sheath, and the equations are those of a star.
"""

from tracecalc.engine.citations import ASSUMPTION, DERIVED
from tracecalc.engine.functions import Expr, larger, ln, sqrt, total
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.installation import transposed
from tracecalc.equations.geometry.positions import s_next
from tracecalc.equations.iec60287_1_1.constants import mu_0_by_4pi
from tracecalc.equations.iec60287_1_1.eddy import (
    M_F,
    N_F,
    Delta_1,
    Delta_2,
    d_t,
    first_of_leading,
    first_of_middle,
    first_of_trefoil,
    lambda_0,
    m,
    second_of_leading,
)
from tracecalc.equations.iec60287_1_1.positions import placed_singles
from tracecalc.equations.indices import last_phase, next_phase, own_cables
from tracecalc.equations.symbols.electrical import R, R_s, X, X_m, d, lambda_1_bonded, omega
from tracecalc.equations.topics import SHEATH

_SQUARED = "ohm^2/m^2"
X_star = SHEATH.symbol("X_star", "X_k", "ohm/m", "reactance of this sheath in the star", ANY)
X_mean = SHEATH.symbol("X_mean", "X_1", "ohm/m", "mean reactance of the three sheaths")
XX_star = SHEATH.symbol("XX_star", "S_X", _SQUARED, "sum of the reactances' products in pairs", ANY)
RR_star = SHEATH.symbol("RR_star", "S_R", _SQUARED, "sum of the resistances' products in pairs")
RX_star = SHEATH.symbol("RX_star", "S_RX", _SQUARED, "sum of the mixed products", ANY)
E_real = SHEATH.symbol("E_real", "E_1", _SQUARED, "first part of what drives the sheath", ANY)
E_imag = SHEATH.symbol("E_imag", "E_2", _SQUARED, "second part of what drives the sheath", ANY)
i_sheath = SHEATH.symbol(
    "i_sheath", "i_s", "", "sheath current over conductor current", NOT_NEGATIVE
)

_R_next, _R_last = R_s.at(next_phase), R_s.at(last_phase)
_X_next, _X_last = X_star.at(next_phase), X_star.at(last_phase)
_to_last, _opposite = s_next.at(last_phase), s_next.at(next_phase)


@equation(X_star, DERIVED)
def reactance_in_star() -> Expr:
    """From its distances to the other two cables, and theirs from each other."""
    return 2 * omega * mu_0_by_4pi * ln(2 * s_next * _to_last / (_opposite * d))


@equation(XX_star, DERIVED)
def products_of_reactances() -> Expr:
    """Part of the determinant of the circuit equations."""
    return X_star * _X_next + _X_next * _X_last + _X_last * X_star


@equation(RR_star, DERIVED)
def products_of_resistances() -> Expr:
    """Part of the determinant, with each sheath at its own temperature."""
    return R_s * _R_next + _R_next * _R_last + _R_last * R_s


@equation(RX_star, DERIVED)
def mixed_products() -> Expr:
    """The imaginary part of the determinant."""
    return X_star * (_R_next + _R_last) + _X_next * (_R_last + R_s) + _X_last * (R_s + _R_next)


@equation(E_real, DERIVED)
def drive_of_sheath() -> Expr:
    """From the voltages that the three conductor currents induce."""
    return X_star * (_R_next + _R_last) + (_X_next * _R_last + _X_last * _R_next) / 2


@equation(E_imag, DERIVED)
def drive_of_sheath_in_quadrature() -> Expr:
    """Its last term changes sign with the order of the phases."""
    return XX_star + sqrt(3) / 2 * (_X_next * _R_last - _X_last * _R_next)


@equation(
    i_sheath,
    DERIVED,
    assumes="The sheaths of cables that are placed by coordinates are solved as a circuit, in the "
    "manner of IEC 60287-1-3. The phases lag in the order of the cables, unless the first is "
    "stated to lag, and no current returns through the earth.",
)
def current_in_sheath() -> Expr:
    """The three sheaths have one voltage drop, and their currents add up to zero."""
    return sqrt((E_real**2 + E_imag**2) / ((RR_star - XX_star) ** 2 + RX_star**2))


@equation(lambda_1_bonded, DERIVED, when=placed_singles & transposed.is_(False))
def circulating_loss_of_placed_cable() -> Expr:
    """Joule's law, in the sheath and in the conductor."""
    return R_s / R * i_sheath**2


@equation(X_mean, DERIVED)
def mean_reactance_of_placed_cables() -> Expr:
    """Transposition gives every sheath each place in turn."""
    return total(X_star, over=own_cables) / 3


@equation(lambda_1_bonded, DERIVED, when=placed_singles & transposed.is_(True))
def circulating_loss_of_placed_cables_when_transposed() -> Expr:
    """As in 2.3.2, the three sheaths then carry the same current."""
    return R_s / R / (1 + (R_s / X_mean) ** 2)


@equation(lambda_0, DERIVED, when=placed_singles)
def basic_eddy_loss_of_placed_cable() -> Expr:
    """By the square of the other two phases' field here. It gives the coefficients 3, 6 and 1.5 of
    2.3.6.1 in trefoil and laid flat.
    """
    field = (s_next**2 + _to_last**2 + _opposite**2) / (s_next * _to_last) ** 2
    return m**2 / (1 + m**2) * (d_t / 2) ** 2 * field


@equation(Delta_1, ASSUMPTION, when=placed_singles)
def correction_of_placed_cable() -> Expr:
    """The eddy loss of a cable that is placed by coordinates takes the greatest correction that
    2.3.6.1 has for any cable, at the least spacing.
    """
    return larger(first_of_trefoil(), first_of_middle(), first_of_leading() + second_of_leading())


@equation(Delta_2, DERIVED, when=placed_singles)
def no_further_correction() -> Expr:
    """The first correction has both in it."""
    return 0


@equation(M_F, ASSUMPTION, when=placed_singles)
def resistance_ratio_of_placed_cables() -> Expr:
    """Circulating currents are taken to lessen the eddy loss as little as they could at the least
    spacing.
    """
    return R_s / (X - X_m / 3)


same(N_F, M_F, when=placed_singles)
