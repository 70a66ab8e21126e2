"""4.2.1: the thermal capacitances of a cable's parts, and the equivalent single core."""

from tracecalc.engine.citations import DEFINITION, GEOMETRY, PHYSICS
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, exp, larger, pi, sqrt, total
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.cable import (
    METAL_ROLES,
    armour,
    form,
    insulant,
    multicore,
    part,
    role,
    single_core,
)
from tracecalc.equations.choices.dynamics import is_long
from tracecalc.equations.choices.installation import pipe_type, shared_duct
from tracecalc.equations.geometry.layers import shrunk
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2
from tracecalc.equations.iec60853_2.materials import OIL, sigma_c, sigma_duct
from tracecalc.equations.indices import (
    belt_surface,
    fillings,
    inner_metals,
    insulation,
    insulation_surface,
    jackets,
    outer_metals,
    within_T1,
    within_T2,
    within_T3,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.cable import (
    A,
    D,
    D_inner,
    D_lay,
    D_outer,
    D_rated,
    D_under,
    S,
    d_c,
    n,
    s_c,
)
from tracecalc.equations.symbols.dynamics import (
    Q_a,
    Q_c,
    Q_cores,
    Q_d,
    Q_f,
    Q_i,
    Q_j,
    Q_o,
    Q_p,
    Q_s,
    capacitance,
    sigma_f,
    sigma_L,
)
from tracecalc.equations.symbols.installation import D_d, D_o, N_c
from tracecalc.equations.symbols.thermal import T_1, rho_T
from tracecalc.equations.topics import CAPACITANCE

Q_L = capacitance("Q_L", "Q_L", "thermal capacitance of the layer")
Q_layer = capacitance("Q_layer", "Q′_L", "thermal capacitance of the layer on all cores")
Q_filler = capacitance("Q_filler", "Q_v", "thermal capacitance of the filler between the cores")
D_i = CAPACITANCE.symbol("D_i", "D_i", "mm", "diameter over the insulation")
d_inner = CAPACITANCE.symbol("d_inner", "d′", "mm", "diameter of the equivalent conductor")
d_filled = CAPACITANCE.symbol(
    "d_filled", "d″", "mm", "diameter that the equivalent conductor fills"
)

_EQUIVALENT = IEC_60853_2.clause("4.2.1.2")

separate = form.is_("separate")
_metal = role.is_(*METAL_ROLES)
_oil_inside = insulant.is_("oil-filled paper", "oil-pressure paper", "PPL")
# Cores that share their insulation become one; in the short form each is still on its own.
_merged = multicore & ~separate & is_long
_unarmoured_cores = separate & armour.is_("none")


def _ring(outer: Expr, inner: Expr) -> Expr:
    return pi / 4 * (outer**2 - inner**2) * m2_per_mm2


@equation(Q_c, PHYSICS, when=~_oil_inside)
def conductor_capacitance() -> Expr:
    """Heat capacity times the nominal area."""
    return sigma_c * S * m2_per_mm2


@equation(Q_c, PHYSICS, when=_oil_inside)
def oil_filled_conductor_capacitance() -> Expr:
    """The metal, and the oil that fills the rest of the conductor."""
    return (sigma_c * S + OIL * (pi * d_c**2 / 4 - S)) * m2_per_mm2


@equation(Q_L, PHYSICS, when=~_metal & ~shrunk)
def layer_capacitance() -> Expr:
    """Heat capacity times the area of the ring."""
    return sigma_L * _ring(D, D_under)


@equation(Q_L, PHYSICS, when=~_metal & shrunk)
def layer_capacitance_of_three_core_equivalent() -> Expr:
    """Heat capacity times the area of the ring, on the three-core cable that stands for four."""
    return sigma_L * _ring(D_outer, D_inner)


@equation(Q_L, PHYSICS, when=_metal)
def metal_capacitance() -> Expr:
    """Heat capacity times the area of the metal."""
    return sigma_L * A * m2_per_mm2


same(Q_layer, Q_L, when=single_core | multicore & part.is_("outer"))


@equation(Q_layer, DEFINITION, when=multicore & part.is_("core"))
def layer_on_all_cores() -> Expr:
    """Every loaded core has this layer."""
    return n * Q_L


same(D_i, D_outer.at(insulation_surface), when=~_merged)
same(D_i, D_outer.at(belt_surface), when=_merged & present(belt_surface))
same(D_i, D_rated, when=_merged & ~present(belt_surface))
same(d_inner, d_c, when=~_merged)


@equation(d_inner, IEC_60853_2.clause("4.2.1.2", formula="4-2"), when=_merged)
def equivalent_conductor_diameter() -> Expr:
    """One conductor of this size would pass the loss of them all through the same resistance."""
    return D_i * exp(-(2 * pi * (T_1 / n) / rho_T.at(insulation)))


@equation(d_filled, GEOMETRY)
def diameter_filled_by_conductors() -> Expr:
    """The equivalent conductor cannot take up less room than the real ones."""
    return larger(d_inner, sqrt(n) * d_c)


same(Q_cores, Q_c, when=single_core)


@equation(Q_cores, DEFINITION, when=multicore & ~_merged)
def all_conductors() -> Expr:
    """The loaded conductors warm together."""
    return n * Q_c


@equation(Q_cores, _EQUIVALENT, when=_merged)
def equivalent_conductor_capacitance() -> Expr:
    """The conductors, and the insulation that fills the equivalent conductor round them."""
    return n * Q_c + sigma_L.at(insulation) * _ring(d_filled, sqrt(n) * d_c)


@equation(Q_i, PHYSICS, when=~_merged)
def insulation_capacitance() -> Expr:
    """The insulation with its screens."""
    return total(Q_layer, over=within_T1)


@equation(Q_i, _EQUIVALENT, when=_merged)
def equivalent_insulation_capacitance() -> Expr:
    """Everything from the equivalent conductor to the sheath counts as insulation."""
    return sigma_L.at(insulation) * _ring(D_i, d_filled)


@equation(Q_s, PHYSICS)
def sheath_capacitance() -> Expr:
    """Every metal layer that is at the sheath's temperature."""
    return total(Q_layer, over=inner_metals)


@equation(Q_a, PHYSICS)
def armour_capacitance() -> Expr:
    """Any metal that lies outside the bedding."""
    return total(Q_layer, over=outer_metals)


@equation(Q_filler, GEOMETRY)
def filler_capacitance() -> Expr:
    """The space that three cores leave in the circle round them."""
    return sigma_f * _ring(D_lay, sqrt(3) * s_c)


@equation(Q_f, PHYSICS, when=~separate)
def bedding_capacitance() -> Expr:
    """The layers between the sheath and the outer metal."""
    return total(Q_layer, over=within_T2)


@equation(Q_f, PHYSICS, when=separate & ~armour.is_("none"))
def filling_capacitance() -> Expr:
    """The cores' jackets, the filler and the bedding."""
    return total(Q_layer, over=jackets) + Q_filler + total(Q_layer, over=fillings)


@equation(Q_f, PHYSICS, when=_unarmoured_cores)
def jacket_capacitance() -> Expr:
    """With no armour, only the cores' jackets lie in T2."""
    return total(Q_layer, over=jackets)


@equation(Q_j, PHYSICS, when=~_unarmoured_cores | pipe_type)
def covering_capacitance() -> Expr:
    """The layers outside the last metal."""
    return total(Q_layer, over=within_T3)


@equation(Q_j, PHYSICS, when=_unarmoured_cores & ~pipe_type)
def covering_and_filling_capacitance() -> Expr:
    """With no armour, the filling counts with the outer covering, as it does in T3."""
    return Q_filler + total(Q_layer, over=fillings) + total(Q_layer, over=within_T3)


def _wall() -> Expr:
    return sigma_duct * _ring(D_o, D_d)


@equation(Q_d, PHYSICS, when=~shared_duct)
def duct_capacitance() -> Expr:
    """Heat capacity times the area of the wall."""
    return _wall()


@equation(Q_d, PHYSICS, when=shared_duct)
def shared_duct_capacitance() -> Expr:
    """Each cable has its share of the wall."""
    return _wall() / N_c


@equation(Q_p, PHYSICS)
def pipe_capacitance() -> Expr:
    """Heat capacity times the area of the steel."""
    return _wall()


@equation(Q_o, PHYSICS)
def oil_capacitance() -> Expr:
    """The oil fills the pipe round the three cores."""
    return OIL * _ring(D_d, sqrt(3) * s_c)
