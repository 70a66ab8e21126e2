"""Losses in metal ducts, for which the standard has no formula of its own.

A duct's metal and bonding are not known. But a tube of resistance R and reactance X loses at most
X/2 per ampere squared, which it does at R = X, so its reactances alone bound its loss.
"""

from tracecalc.engine.citations import ASSUMPTION, GEOMETRY, PHYSICS
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, larger, ln
from tracecalc.engine.symbols import NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import adopt, equation, first_guess, same, uncovered
from tracecalc.equations.choices.cable import magnetic, multicore, single_core
from tracecalc.equations.choices.installation import (
    ac,
    dc,
    duct_material,
    flat,
    formation,
    in_duct,
    metal_duct,
    shared_duct,
)
from tracecalc.equations.iec60287_1_1.constants import mu_0_by_4pi
from tracecalc.equations.iec60287_1_1.pipe_loss import lambda_2_close, lambda_2_cradled
from tracecalc.equations.indices import stretches
from tracecalc.equations.symbols.cable import D_e, c
from tracecalc.equations.symbols.electrical import R, f, lambda_2, omega, s_stretch
from tracecalc.equations.symbols.installation import D_d, D_o, s, s_e, s_last
from tracecalc.equations.topics import ARMOUR

lambda_2_own = ARMOUR.symbol(
    "lambda_2_own", "λ_2a", "", "loss factor of the cable's own armour", NOT_NEGATIVE
)
lambda_duct = ARMOUR.symbol("lambda_duct", "λ_2d", "", "loss factor of the metal duct")
s_ducts = ARMOUR.symbol("s_ducts", "s_d", "mm", "greater spacing of adjacent ducts")
s_widest = ARMOUR.symbol("s_widest", "s_w", "mm", "widest spacing of the ducts along the route")
e_duct = ARMOUR.symbol("e_duct", "e_d", "", "greatest offset of a conductor, in radii of the bore")
k_duct = ARMOUR.symbol("k_duct", "k_d", "", "greatest loss in the duct, in units of ω·10⁻⁷ H/m")

# Steel armour round all the phases keeps their field from the duct, as 2.4.3 says of a pipe.
lossy_duct = ac & in_duct & metal_duct & (single_core | multicore & ~magnetic)
no_duct_loss = ~metal_duct | metal_duct & (dc | ~in_duct | multicore & magnetic)
_steel = duct_material.is_("steel")
_one_phase = single_core & ~shared_duct

adopt(lambda_2, lambda_2_own, when=no_duct_loss)
first_guess(lambda_2_own, 1)


@equation(lambda_2, PHYSICS, when=lossy_duct)
def armour_and_duct_loss() -> Expr:
    """The duct's loss is taken to arise in the armour, which is on the safe side."""
    return lambda_2_own + lambda_duct


_AS_PIPE = (
    "The steel duct has the loss of the pipe of a pipe-type cable (2.4.3), in the worse of the two "
    "arrangements of the cores."
)


@equation(lambda_duct, ASSUMPTION, when=_steel & compare(f, "≤", 50), assumes=_AS_PIPE)
def steel_duct_loss_up_to_50_hertz() -> Expr:
    """The loss at 50 Hz, which is more than that at any lower frequency."""
    return 0.76 * larger(lambda_2_close, lambda_2_cradled)


@equation(lambda_duct, ASSUMPTION, when=_steel & compare(f, ">", 50), assumes=_AS_PIPE)
def steel_duct_loss_above_50_hertz() -> Expr:
    """The power of 1.5 passes through the standard's figures for 50 Hz and 60 Hz."""
    return (f / constant("60", "Hz")) ** 1.5 * larger(lambda_2_close, lambda_2_cradled)


@equation(
    lambda_duct,
    PHYSICS,
    when=~_steel,
    assumes="The metal duct has the most loss that any resistance or bonding could give it. A "
    "known loss may be given as lambda_2, and will usually raise the rating.",
)
def non_magnetic_duct_loss() -> Expr:
    """This bound is ours. A tube loses most when its resistance equals its reactance."""
    return k_duct * omega * mu_0_by_4pi / R


same(s_ducts, s, when=~present(s_last))
same(s_widest, s_ducts, when=~present(stretches))


@equation(s_ducts, GEOMETRY, when=present(s_last))
def greater_spacing_of_ducts() -> Expr:
    """The wider gap gives the more circulating current."""
    return larger(s, s_last)


@equation(s_widest, GEOMETRY, when=present(stretches))
def widest_spacing_of_ducts() -> Expr:
    """The widest stretch gives the most circulating current."""
    return larger(s_ducts, greatest(s_stretch, over=stretches))


@equation(k_duct, PHYSICS, when=_one_phase & formation.is_("pair", "trefoil"))
def bound_for_ducts_in_trefoil() -> Expr:
    """The peaks of the circulating loss of 2.3.1 and of the basic eddy loss of 2.3.6.1."""
    return ln(2 * s_widest / D_d) + 1.5 * (D_o / (2 * s_e)) ** 2


@equation(k_duct, PHYSICS, when=_one_phase & flat)
def bound_for_ducts_laid_flat() -> Expr:
    """The peaks of each term of the lagging duct's circulating loss in 2.3.3, and of the middle
    duct's basic eddy loss in 2.3.6.1.
    """
    return ln(2 * s_widest / D_d) + 1.25 * ln(2) + 3 * (D_o / (2 * s_e)) ** 2


uncovered(
    k_duct,
    "the loss in a metal duct round one single-core a.c. cable depends on where its return "
    "conductors lie; use pair, trefoil or flat, or give lambda_2",
    when=_one_phase & formation.is_("single"),
    blame=formation,
)


@equation(e_duct, GEOMETRY, when=single_core)
def offset_of_cable_in_duct() -> Expr:
    """A cable lies against the wall."""
    return (D_d - D_e) / D_d


@equation(e_duct, GEOMETRY, when=multicore)
def offset_of_core_in_duct() -> Expr:
    """The cable lies against the wall, with one core outermost."""
    return (D_d - D_e + 2 * c) / D_d


def _dipole() -> Expr:
    return (s_e / (D_d * (1 - e_duct**2))) ** 2


@equation(k_duct, PHYSICS, when=multicore | single_core & shared_duct & ~flat)
def bound_for_duct_round_all_phases() -> Expr:
    """Half the reactance that the images in a perfectly conducting duct would take away."""
    return 2 * _dipole()


@equation(k_duct, PHYSICS, when=single_core & shared_duct & flat)
def bound_for_duct_round_flat_cables() -> Expr:
    """The same by images, for cables whose mean square distance is twice that of a trefoil."""
    return 4 * _dipole()
