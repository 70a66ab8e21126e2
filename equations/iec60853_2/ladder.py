"""4.2.2.3, 4.3.2.4 and Appendix A: any other cable as a ladder, reduced to two sections."""

from tracecalc.engine.citations import Citation
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, total
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import is_long, is_short, rung
from tracecalc.equations.iec60853_2.circuits import by_ladder
from tracecalc.equations.iec60853_2.shares import (
    Q_i1,
    Q_i2,
    T_bedding,
    T_covering,
    T_duct,
    T_i,
    p_bedding,
    p_covering,
    p_i,
    q_a,
    q_s,
)
from tracecalc.equations.indices import rungs, rungs_outward
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import (
    Q_A,
    Q_B,
    T_A,
    T_B,
    Q_a,
    Q_cores,
    Q_f,
    Q_i,
    Q_j,
    Q_s,
    capacitance,
)
from tracecalc.equations.topics import NETWORK

T_rung = NETWORK.symbol("T_rung", "T_m", "K*m/W", "resistance of the section", NOT_NEGATIVE)
Q_rung = capacitance("Q_rung", "Q_m", "capacitance at the inner end of the section", NETWORK)
T_outward = NETWORK.symbol(
    "T_outward", "T_out", "K*m/W", "resistance from the section outwards", NOT_NEGATIVE
)
Q_left = capacitance(
    "Q_left", "Q_io", "capacitance of the insulation that lies at the sheath", NETWORK
)

_LADDER = IEC_60853_2.clause("4.2.2.3")
_SHORT_LADDER = IEC_60853_2.clause("4.3.2.4")


def _formula(number: str) -> Citation:
    return IEC_60853_2.clause("Appendix A", formula=number)


same(Q_left, Q_i, when=is_long)
same(Q_left, Q_i2, when=is_short)


@equation(T_rung, _SHORT_LADDER, when=rung.is_("insulation"))
def outer_half_of_insulation() -> Expr:
    """For short times the insulation makes two sections."""
    return T_i / 2


@equation(Q_rung, _SHORT_LADDER, when=rung.is_("insulation"))
def capacitance_at_cut() -> Expr:
    """A share of each part of the insulation lies at the cut between them."""
    return (1 - p_i) * Q_i1 + p_i * Q_i2


@equation(T_rung, _LADDER, when=rung.is_("bedding"))
def bedding_section() -> Expr:
    """The sheath's loss crosses it too."""
    return q_s * T_bedding


@equation(Q_rung, _LADDER, when=rung.is_("bedding"))
def capacitance_at_sheath() -> Expr:
    """The sheath, and the shares of insulation and bedding next to it."""
    return (1 - p_i) * Q_left + (Q_s + p_bedding * Q_f) / q_s


@equation(T_rung, _LADDER, when=rung.is_("covering"))
def covering_section() -> Expr:
    """All the losses cross it."""
    return q_a * T_covering


@equation(Q_rung, _LADDER, when=rung.is_("covering"))
def capacitance_at_armour() -> Expr:
    """The outer metal, and the shares of bedding and covering next to it."""
    return (1 - p_bedding) * Q_f / q_s + (Q_a + p_covering * Q_j) / q_a


@equation(T_rung, _LADDER, when=rung.is_("duct"))
def duct_section() -> Expr:
    """All the losses cross the space and the wall."""
    return q_a * T_duct


@equation(
    Q_rung,
    _LADDER,
    when=rung.is_("duct"),
    assumes="The duct's own capacitance is left out of the ladder, which makes the cable warm "
    "sooner.",
)
def capacitance_at_surface() -> Expr:
    """The outer share of the covering."""
    return (1 - p_covering) * Q_j / q_a


@equation(T_outward, _formula("A-4"))
def resistance_outwards() -> Expr:
    """The steady rise of this section's capacitance is in proportion to this."""
    return total(T_rung, over=rungs_outward)


@equation(T_A, _formula("A-1"), when=by_ladder & is_long)
def first_section_kept() -> Expr:
    """The first section of the ladder is kept as it is."""
    return T_i


@equation(T_A, _formula("A-1"), when=by_ladder & is_short)
def first_short_section_kept() -> Expr:
    """The first section of the ladder is kept as it is."""
    return T_i / 2


@equation(Q_A, _formula("A-2"), when=by_ladder & is_long)
def first_capacitance_kept() -> Expr:
    """The conductor, and the share of the insulation that warms with it."""
    return Q_cores + p_i * Q_i


@equation(Q_A, _formula("A-2"), when=by_ladder & is_short)
def first_short_capacitance_kept() -> Expr:
    """The conductor, and the share of the inner insulation that warms with it."""
    return Q_cores + p_i * Q_i1


@equation(T_B, _formula("A-3"), when=by_ladder)
def other_sections_in_series() -> Expr:
    """All the other sections merge into one."""
    return total(T_rung, over=rungs)


_covered = compare(T_B, ">", 0)


@equation(Q_B, IEC_60853_2.clause("Appendix A"), when=by_ladder & ~_covered)
def other_capacitances_together() -> Expr:
    """With no resistance between them, they all warm as one."""
    return total(Q_rung, over=rungs)


@equation(Q_B, _formula("A-4"), when=by_ladder & _covered)
def other_capacitances_weighted() -> Expr:
    """Each capacitance counts by the square of its share of the steady rise."""
    return total(Q_rung * (T_outward / T_B) ** 2, over=rungs)
