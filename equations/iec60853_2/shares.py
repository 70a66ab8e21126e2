"""4.2.1, 4.3.1 and 4.4.3: how capacitances and losses are shared along the circuit."""

from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, ln
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.cable import multicore, single_core
from tracecalc.equations.choices.dynamics import is_long, is_short, source
from tracecalc.equations.choices.installation import shared_duct
from tracecalc.equations.iec60853_2.capacitances import D_i, d_inner
from tracecalc.equations.indices import bedding_surface, lone_state, within_T2, within_T3
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.cable import D_e, D_inner, D_outer, n
from tracecalc.equations.symbols.dynamics import Q_i, W_source, capacitance
from tracecalc.equations.symbols.electrical import U, W_d, lambda_1, lambda_1_inner, lambda_2
from tracecalc.equations.symbols.installation import N_e
from tracecalc.equations.symbols.thermal import T_1, T_2, T_3, T_4_gap, T_4_wall, W_c
from tracecalc.equations.topics import NETWORK

T_i = NETWORK.symbol(
    "T_i", "T_1e", "K*m/W", "resistance of the insulation to the heat of all conductors"
)
T_duct = NETWORK.symbol("T_duct", "T_d", "K*m/W", "resistance of the duct and the space in it")
q_s = NETWORK.symbol(
    "q_s", "q_s", "", "ratio of the loss outside the sheath to that in the conductor"
)
q_a = NETWORK.symbol("q_a", "q_a", "", "ratio of the whole loss to that in the conductor")
p_i = NETWORK.symbol("p_i", "p_i", "", "share of the insulation's capacitance at its inner side")
p_bedding = NETWORK.symbol(
    "p_bedding", "p_f", "", "share of the bedding's capacitance at its inner side"
)
p_covering = NETWORK.symbol(
    "p_covering", "p′", "", "share of the covering's capacitance at its inner side"
)
D_covered = NETWORK.symbol("D_covered", "D_s", "mm", "diameter under the outer covering")
D_bedded = NETWORK.symbol("D_bedded", "D_f", "mm", "diameter under the bedding")
Q_i1 = capacitance("Q_i1", "Q_i1", "capacitance of the inner part of the insulation", NETWORK)
Q_i2 = capacitance("Q_i2", "Q_i2", "capacitance of the outer part of the insulation", NETWORK)

# What depends on temperature is taken with no neighbour near, so that none can make it better.
T_bedding, T_covering, _T_gap = (each.at(lone_state) for each in (T_2, T_3, T_4_gap))

_SWITCHING = IEC_60853_2.clause("4.4.3")
_joule, _dielectric = source.is_("joule"), source.is_("dielectric")
_ordinary = _joule | _dielectric & compare(U, "≤", 275)

same(T_i, T_1, when=single_core)
same(W_source, W_c, when=_joule & single_core)
same(D_covered, D_inner.at(within_T3))
same(D_bedded, D_inner.at(within_T2))


@equation(T_i, IEC_60853_2.clause("4.2.1.2"), when=multicore)
def insulation_of_all_conductors() -> Expr:
    """The conductors' paths through the insulation are in parallel."""
    return T_1 / n


@equation(T_duct, DEFINITION, when=~shared_duct)
def duct_and_space() -> Expr:
    """The duct is part of the cable's circuit, not of its surroundings."""
    return _T_gap + T_4_wall


@equation(T_duct, DEFINITION, when=shared_duct)
def shared_duct_and_space() -> Expr:
    """The duct is part of the cable's circuit, and the heat of all its cables crosses it."""
    return N_e.at(lone_state) * (_T_gap + T_4_wall)


@equation(W_source, IEC_60853_2.clause("4.2.1.2"), when=_joule & multicore)
def loss_of_all_conductors() -> Expr:
    """The equivalent conductor has the loss of all the real ones."""
    return n * W_c


@equation(W_source, _SWITCHING, when=_dielectric)
def half_of_dielectric_loss() -> Expr:
    """Half the dielectric loss is taken to enter at the conductor, and half at the sheath."""
    return n * W_d / 2


_FROZEN = (
    "In a transient the loss factors and thermal resistances keep their values at the continuous "
    "rating of the circuit on its own, as in the standard."
)


@equation(q_s, DERIVED, when=_joule, assumes=_FROZEN)
def loss_ratio_outside_sheath() -> Expr:
    """The sheath's loss adds to the heat that flows outwards."""
    return 1 + lambda_1_inner.at(lone_state)


@equation(q_a, DERIVED, when=_joule)
def loss_ratio_outside_armour() -> Expr:
    """All the joule losses. It stands for each of the standard's ratios outside armour or pipe."""
    return 1 + lambda_1.at(lone_state) + lambda_2.at(lone_state)


@equation(q_s, _SWITCHING, when=_dielectric)
def loss_ratio_of_dielectric() -> Expr:
    """Outside the sheath both halves of the dielectric loss flow."""
    return 2


same(q_a, q_s, when=_dielectric)


def _van_wormer(outer: Expr, inner: Expr) -> Expr:
    return 1 / (2 * ln(outer / inner)) - 1 / ((outer / inner) ** 2 - 1)


@equation(p_i, IEC_60853_2.clause("4.2.1.1", formula="4-1"), when=is_long & _ordinary)
def van_wormer_factor() -> Expr:
    """With this share at the conductor, the insulation stores the right heat in the
    steady state.
    """
    return _van_wormer(D_i, d_inner)


@equation(p_i, IEC_60853_2.clause("4.3.1", formula="4-37"), when=is_short & _ordinary)
def van_wormer_factor_of_each_half() -> Expr:
    """The insulation is cut into two parts of equal resistance, which have the same factor."""
    return 1 / ln(D_i / d_inner) - 1 / (D_i / d_inner - 1)


@equation(p_i, IEC_60853_2.clause("4.4.3", formula="4-74"), when=_dielectric & compare(U, ">", 275))
def van_wormer_factor_of_dielectric_loss() -> Expr:
    """The share for a loss that arises throughout the insulation, most of it near the conductor."""
    x = D_i / d_inner
    return (x**2 * ln(x) - ln(x) ** 2 - (x**2 - 1) / 2) / ((x**2 - 1) * ln(x) ** 2)


@equation(Q_i1, IEC_60853_2.clause("4.3.1"))
def inner_part_of_insulation() -> Expr:
    """The cut is at the geometric mean diameter, which divides the area as the two diameters."""
    return Q_i * (d_inner / (d_inner + D_i))


@equation(Q_i2, IEC_60853_2.clause("4.3.1"))
def outer_part_of_insulation() -> Expr:
    """The rest of the insulation."""
    return Q_i * (D_i / (d_inner + D_i))


@equation(p_covering, IEC_60853_2.clause("4.2.2.2", formula="4-7"), when=present(within_T3))
def van_wormer_factor_of_covering() -> Expr:
    """The outer share lies at the surface, and is left out of the circuit."""
    return _van_wormer(D_e, D_covered)


@equation(p_bedding, IEC_60853_2.clause("4.2.2.3"), when=present(within_T2))
def van_wormer_factor_of_bedding() -> Expr:
    """The bedding is shared between the metal layers on either side of it."""
    return _van_wormer(D_outer.at(bedding_surface), D_bedded)


for _share, _layers in ((p_covering, within_T3), (p_bedding, within_T2)):

    @equation(_share, DERIVED, when=~present(_layers))
    def equal_shares() -> Expr:
        """What is not a ring is shared equally, as the standard shares a filling."""
        return 0.5
