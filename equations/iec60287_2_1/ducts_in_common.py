"""Several circuits in one duct. The standard has no formula for them, so these are ours."""

from tracecalc.engine.citations import DERIVED, GEOMETRY, PHYSICS
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, sqrt, total
from tracecalc.engine.rules import refuse
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.installation import duct_mate, with_duct_mates
from tracecalc.equations.iec60287_2_1.images import F_image
from tracecalc.equations.indices import duct_mates, duct_peers, that_cable
from tracecalc.equations.symbols.cable import D_real
from tracecalc.equations.symbols.installation import D_d, N_c, N_e
from tracecalc.equations.symbols.thermal import (
    T_4,
    T_4_gap,
    T_4_outside,
    T_4_wall,
    T_pk,
    T_pk_whole,
    W_t,
    theta_e,
    theta_m,
    u,
)
from tracecalc.equations.topics import EXTERNAL, LAYOUT

N_duct = EXTERNAL.symbol(
    "N_duct", "N_d", "", "loss at this current in the duct, per unit of this cable's"
)
duct_fill = LAYOUT.symbol("duct_fill", "k_f", "", "share of the bore that the cables fill")

_OWN_SPACE = (
    "Where circuits share a duct, the heat of them all crosses the space that each circuit would "
    "have alone. A larger bundle sheds heat better, so this is on the safe side."
)


@equation(
    duct_fill,
    GEOMETRY,
    limits=[
        refuse(
            compare(duct_fill, ">", 0.6),
            "the cables would fill {duct_fill} of a bore of {D_d}, and above 0.6 no space is left "
            "for the air to move in",
            D_d,
        ),
        refuse(
            compare(D_d, "<", lambda: D_real + greatest(D_real.at(that_cable), over=duct_mates)),
            "{D_d} is too small to hold a cable of {D_real} beside the largest of the others",
            D_d,
        ),
    ],
)
def fill_of_duct() -> Expr:
    """By area, with the cables of every circuit in it."""
    return (N_c * D_real**2 + total(D_real.at(that_cable) ** 2, over=duct_mates)) / D_d**2


@equation(F_image, DERIVED, when=duct_mate)
def image_ratio_in_same_duct() -> Expr:
    """The ground sees one duct, whichever of its cables the heat comes from."""
    return u + sqrt(u**2 - 1)


same(T_pk_whole, T_pk, when=~duct_mate)


@equation(T_pk_whole, DERIVED, when=duct_mate)
def mutual_resistance_in_same_duct() -> Expr:
    """Its heat crosses the same space and wall, as well as the ground."""
    return T_4_gap + T_4_wall + T_pk


same(N_duct, N_e, when=~present(duct_peers))


@equation(N_duct, DERIVED, when=present(duct_peers))
def cables_in_common_duct() -> Expr:
    """Each cable of the other rated circuits in the duct counts by its loss against this one's."""
    return N_e + total(W_t.at(that_cable), over=duct_peers) / W_t


@equation(T_4, DERIVED, when=with_duct_mates, assumes=_OWN_SPACE)
def circuits_in_one_duct() -> Expr:
    """The heat of every cable at this current crosses the space and the wall."""
    return N_duct * (T_4_gap + T_4_wall) + T_4_outside


@equation(theta_m, PHYSICS, when=with_duct_mates)
def mean_temperature_in_common_duct() -> Expr:
    """Half-way between the cables' surface and the duct, with the heat of all of them crossing."""
    return theta_e - 0.5 * T_4_gap * (N_e * W_t + total(W_t.at(that_cable), over=duct_mates))
