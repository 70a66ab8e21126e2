"""Sheath losses of single cores that lie anywhere, from the currents of all the filaments."""

from tracecalc.engine.citations import ASSUMPTION, DERIVED, GEOMETRY
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, cbrt, larger, least, ln, product, sqrt
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import NOT_NEGATIVE, Symbol
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.installation import bonding, transposed
from tracecalc.equations.choices.parallel import as_filaments
from tracecalc.equations.geometry.positions import L_axis, s_next, x_axis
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
from tracecalc.equations.iec60287_1_3.filaments import METHOD, I_f, X_log
from tracecalc.equations.iec60287_1_3.phasors import Phasor, phasor, phasor_equation
from tracecalc.equations.indices import coupled_cables, own_cables, own_conductor, that_cable
from tracecalc.equations.symbols.electrical import R, R_s, X, X_m, d, lambda_1_bonded
from tracecalc.equations.symbols.installation import s_e, x_0
from tracecalc.equations.symbols.parallel import I_conductor, I_sheath
from tracecalc.equations.topics import LAYOUT, SHEATH

s_pk = LAYOUT.symbol("s_pk", "s_pk", "mm", "distance to another cable", NOT_NEGATIVE)
s_near = LAYOUT.symbol("s_near", "s_min", "mm", "distance to the nearest cable", NOT_NEGATIVE)
X_mean = SHEATH.symbol("X_mean", "X_1", "ohm/m", "mean reactance of the three sheaths")
H_up = phasor("H_up", "H_v", "A/mm", "2π times the vertical field at the cable", scale=1)
H_across = phasor("H_across", "H_h", "A/mm", "2π times the horizontal field at the cable", scale=1)

_current = I_f.named_at(own_conductor).at(that_cable)
_in_turn = transposed.is_(True) | bonding.is_("cross_bonded")
_APART = refuse(compare(s_pk, "≤", 0), "this circuit overlaps another; move them apart", x_0)


def _offset(coordinate: Symbol) -> Expr:
    return coordinate - coordinate.at(that_cable)


@equation(s_pk, GEOMETRY, limits=[_APART])
def distance_to_coupled_cable() -> Expr:
    """From axis to axis."""
    return sqrt(_offset(x_axis) ** 2 + _offset(L_axis) ** 2)


@equation(s_near, GEOMETRY)
def distance_to_nearest_cable() -> Expr:
    """Of all those that are solved together."""
    return least(s_pk, over=coupled_cables)


@equation(s_e, ASSUMPTION, when=as_filaments)
def least_spacing_of_coupled_cables() -> Expr:
    """Where a formula for proximity or eddy losses takes one spacing, it is given the least
    between a cable of the circuit and any other that is solved with it.
    """
    return least(s_near, over=own_cables)


@equation(lambda_1_bonded, METHOD, when=as_filaments & ~_in_turn)
def circulating_loss_from_currents() -> Expr:
    """Joule's law, in the sheath and in its own conductor."""
    return R_s / R * (I_sheath / I_conductor) ** 2


@equation(X_mean, DERIVED)
def mean_reactance_of_three_sheaths() -> Expr:
    """At the geometric mean of the three spacings."""
    return X_log * ln(2 * cbrt(product(s_next, over=own_cables)) / d)


@equation(
    lambda_1_bonded,
    DERIVED,
    when=as_filaments & _in_turn,
    assumes="The current in sheaths that are transposed or cross-bonded is taken to be driven by "
    "their own circuit alone, and not to alter the currents of any other.",
)
def circulating_loss_in_each_place_in_turn() -> Expr:
    """Each path through the sheaths takes every place in turn, as in 2.3.2."""
    return R_s / R / (1 + (R_s / X_mean) ** 2)


@phasor_equation(H_up, DERIVED)
def vertical_field() -> Phasor:
    """Ampère's law, for each of the other conductors."""
    return _current.times(_offset(x_axis) / s_pk**2).total(coupled_cables)


@phasor_equation(H_across, DERIVED)
def horizontal_field() -> Phasor:
    """Ampère's law, for each of the other conductors."""
    return _current.times(_offset(L_axis) / s_pk**2).total(coupled_cables)


@equation(lambda_0, DERIVED, when=as_filaments)
def basic_eddy_loss_in_any_field() -> Expr:
    """By the square of the other conductors' field here. It gives the coefficients 3, 6 and 1.5 of
    2.3.6.1 for one circuit in trefoil and laid flat.
    """
    field = (H_up.squared() + H_across.squared()) / I_conductor**2
    return m**2 / (1 + m**2) * (d_t**2 / 2) * field


@equation(Delta_1, ASSUMPTION, when=as_filaments)
def correction_of_placed_cable() -> Expr:
    """The eddy loss of a cable that is solved by IEC 60287-1-3 takes the greatest correction that
    2.3.6.1 has for any cable, at the least spacing.
    """
    return larger(first_of_trefoil(), first_of_middle(), first_of_leading() + second_of_leading())


@equation(Delta_2, DERIVED, when=as_filaments)
def no_further_correction() -> Expr:
    """The first correction has both in it."""
    return 0


@equation(M_F, ASSUMPTION, when=as_filaments)
def resistance_ratio_of_placed_cables() -> Expr:
    """Circulating currents are taken to lessen the eddy loss as little as they could at the least
    spacing.
    """
    return R_s / (X - X_m / 3)


same(N_F, M_F, when=as_filaments)
