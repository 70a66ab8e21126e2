"""Fits the layers of assumed thickness to the overall diameter that a datasheet gives."""

from tracecalc.engine.citations import ASSUMPTION, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, absolute, larger, smaller, total
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import equation, first_guess, same
from tracecalc.equations.choices.cable import multicore, single_core
from tracecalc.equations.choices.designation import fitted
from tracecalc.equations.choices.economics import variant
from tracecalc.equations.indices import described_size, fitted_on_core, fitted_outside, outermost
from tracecalc.equations.symbols.cable import D, D_lay, D_overall, s_c, t, t_typical
from tracecalc.equations.topics import DIMENSIONS

k_fit = DIMENSIONS.symbol("k_fit", "k_t", "", "factor on the assumed thicknesses")
D_assumed = DIMENSIONS.symbol("D_assumed", "ΔD_0", "mm", "diameter that the assumed layers add")
D_unfitted = DIMENSIONS.symbol("D_unfitted", "D_0", "mm", "overall diameter before fitting")
D_made = DIMENSIONS.symbol("D_made", "D_made", "mm", "diameter over the outermost layer")

same(D_made, D.at(outermost))
same(k_fit, k_fit.at(described_size), when=variant)
first_guess(k_fit, 1)

# Datasheets round to the millimetre.
MISFIT = warn(
    present(D_overall)
    & compare(
        lambda: absolute(D_made - D_overall),
        ">",
        lambda: larger(0.01 * D_overall, constant("0.5", "mm")),
        unit="mm",
    ),
    "The layers come to {D_made}, and cannot be fitted to the overall diameter of {D_overall}. "
    "The rating is that of the layers; check them against the datasheet.",
)


@equation(t, ASSUMPTION, when=fitted)
def fitted_thickness() -> Expr:
    """The layers whose thickness is assumed are scaled alike to meet the overall diameter."""
    return k_fit * t_typical


@equation(D_assumed, GEOMETRY, when=single_core)
def diameter_of_assumed_layers() -> Expr:
    """Each lies on both sides."""
    return 2 * total(t_typical, over=fitted_on_core)


@equation(D_assumed, GEOMETRY, when=multicore)
def diameter_of_assumed_layers_laid_up() -> Expr:
    """Those on a core count as many times as the laid-up cores are wider than one."""
    on_core, outside = (total(t_typical, over=each) for each in (fitted_on_core, fitted_outside))
    return 2 * (D_lay / s_c * on_core + outside)


@equation(D_unfitted, GEOMETRY)
def diameter_before_fitting() -> Expr:
    """What the cable would measure with its typical thicknesses."""
    return D_made - (k_fit - 1) * D_assumed


@equation(k_fit, ASSUMPTION)
def fitting_factor() -> Expr:
    """The assumed layers take up the difference from the overall diameter, but are kept between
    0.4 and 2.5 times their typical thickness.
    """
    return smaller(2.5, larger(0.4, 1 + (D_overall - D_unfitted) / D_assumed))
