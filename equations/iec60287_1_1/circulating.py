"""2.3.1 to 2.3.4, 2.3.6.2, 2.3.10 and 2.3.11: losses by currents that circulate in the sheaths."""

from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, larger, one, smaller, sqrt
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.catalogue import adopt, default, equation, same, uncovered
from tracecalc.equations.choices.cable import armour, magnetic, multicore, own_sheaths, single_core
from tracecalc.equations.choices.installation import (
    ac,
    bonding,
    both_ends,
    formation,
    in_air,
    in_steel_conduit,
    pipe_type,
    single_point,
    transposed,
)
from tracecalc.equations.choices.method import tb880
from tracecalc.equations.choices.parallel import as_filaments
from tracecalc.equations.iec60287_1_1.positions import flat_singles, lagging, leading, middle
from tracecalc.equations.iec60287_1_1.reactances import X_1
from tracecalc.equations.sources import IEC_60287_1_1, ONE_SOURCE, TB_880
from tracecalc.equations.symbols.electrical import (
    R,
    R_s,
    X,
    X_m,
    a_spacing,
    l_a,
    l_b,
    l_c,
    lambda_1_bonded,
    lambda_1_circ,
    lambda_1m,
    lambda_11,
    lambda_12,
)
from tracecalc.equations.topics import SHEATH

P = SHEATH.symbol("P", "P", "ohm/m", "first combined reactance")
Q = SHEATH.symbol("Q", "Q", "ohm/m", "second combined reactance")
a_minor = SHEATH.symbol("a_minor", "l_min", "m", "length of the shortest minor section")
p_minor = SHEATH.symbol("p_minor", "p", "", "ratio of the middle minor section to the shortest")
q_minor = SHEATH.symbol("q_minor", "q", "", "ratio of the longest minor section to the shortest")

_FLAT = IEC_60287_1_1.clause("2.3.3")
_CROSS_BONDED = IEC_60287_1_1.clause("2.3.6.2")

_untransposed = flat_singles & transposed.is_(False)
# Steel round the three cores raises their circulating loss by half.
_armoured_cores = multicore & ~pipe_type & (magnetic | armour.is_("non_magnetic") & ~tb880)
_bare_cores = multicore & ~pipe_type & armour.is_("none")
_plain_singles = single_core & ~magnetic & ~formation.is_("single") & ~in_steel_conduit
_circulates = ac & own_sheaths


@equation(
    lambda_1_bonded,
    IEC_60287_1_1.clause("2.3.1"),
    when=single_core & formation.is_("pair", "trefoil") & ~as_filaments | multicore,
)
def circulating_loss_in_trefoil() -> Expr:
    """The induced voltage drives a current through the sheath's resistance and reactance."""
    return R_s / R * (one / (1 + (R_s / X) ** 2))


@equation(lambda_1_bonded, IEC_60287_1_1.clause("2.3.2"), when=flat_singles & transposed.is_(True))
def circulating_loss_when_transposed() -> Expr:
    """Regular transposition gives the three sheaths the same circulating current."""
    return R_s / R * (one / (1 + (R_s / X_1) ** 2))


@equation(P, _FLAT)
def first_combined_reactance() -> Expr:
    """The reactance met by the current that circulates between the two outer sheaths."""
    return X + X_m


@equation(Q, _FLAT)
def second_combined_reactance() -> Expr:
    """The reactance met by the current that returns through the middle sheath."""
    return X - X_m / 3


def _shared_by_outer_cables() -> Expr:
    return 0.75 * P**2 / (R_s**2 + P**2) + 0.25 * Q**2 / (R_s**2 + Q**2)


def _due_to_phase_order() -> Expr:
    return 2 * R_s * P * Q * X_m / (sqrt(3) * (R_s**2 + P**2) * (R_s**2 + Q**2))


@equation(lambda_11, _FLAT)
def circulating_loss_of_lagging_cable() -> Expr:
    """Without transposition, the outer cable on the lagging phase has the greatest sheath loss."""
    return R_s / R * (_shared_by_outer_cables() + _due_to_phase_order())


@equation(lambda_12, _FLAT)
def circulating_loss_of_leading_cable() -> Expr:
    """In the other outer cable the last term changes sign."""
    return R_s / R * (_shared_by_outer_cables() - _due_to_phase_order())


@equation(lambda_1m, _FLAT)
def circulating_loss_of_middle_cable() -> Expr:
    """The fields of the outer cables partly cancel at the middle one."""
    return R_s / R * (Q**2 / (R_s**2 + Q**2))


def _with_allowance(name: str, printed: str, plain: Symbol) -> Symbol:
    """The factor as its neighbours feel it, with any allowance for unknown spacing."""
    raised = SHEATH.symbol(name, printed, "", f"{plain.meaning}, with the allowance")
    same(raised, plain, when=~present(a_spacing))

    @equation(raised, IEC_60287_1_1.clause("2.3.4"), when=present(a_spacing))
    def allowance_in_flat_formation() -> Expr:
        """The allowance for unknown spacing raises the loss of every sheath."""
        return (1 + a_spacing) * plain

    return raised


lambda_11_raised = _with_allowance("lambda_11_raised", "λ′_11a", lambda_11)
lambda_12_raised = _with_allowance("lambda_12_raised", "λ′_12a", lambda_12)
lambda_1m_raised = _with_allowance("lambda_1m_raised", "λ′_1ma", lambda_1m)


_crossed_in_air = in_air & bonding.is_("cross_bonded")


@equation(lambda_1_bonded, _FLAT, when=_untransposed & _crossed_in_air)
def loss_of_lagging_cable_taken_in_air() -> Expr:
    """In air, the circulating loss is that of the outer cable on the lagging phase."""
    return lambda_11


@equation(lambda_1_bonded, _FLAT, when=_untransposed & lagging & ~_crossed_in_air)
def loss_of_lagging_cable_taken() -> Expr:
    """This cable is the outer one on the lagging phase."""
    return lambda_11


@equation(lambda_1_bonded, _FLAT, when=_untransposed & middle & ~_crossed_in_air)
def loss_of_middle_cable_taken() -> Expr:
    """This cable is the middle one."""
    return lambda_1m


@equation(lambda_1_bonded, _FLAT, when=_untransposed & leading & ~_crossed_in_air)
def loss_of_leading_cable_taken() -> Expr:
    """This cable is the outer one on the leading phase."""
    return lambda_12


adopt(
    lambda_1_circ,
    lambda_1_bonded,
    when=_circulates & both_ends & (_plain_singles & ~present(a_spacing) | _bare_cores),
)


@equation(
    lambda_1_circ,
    IEC_60287_1_1.clause("2.3.4"),
    when=_circulates & both_ends & _plain_singles & present(a_spacing),
)
def allowance_for_unknown_spacing() -> Expr:
    """Where the spacing along the route is not known, the loss is raised by an agreed allowance."""
    return (1 + a_spacing) * lambda_1_bonded


@equation(
    lambda_1_circ,
    IEC_60287_1_1.clause("2.3.10"),
    when=_circulates & both_ends & _armoured_cores,
    departure="The English text of 2.3.10 calls the circulating loss zero and then gives its "
    "formula. As in the French text, it is the eddy loss that is zero.",
)
def circulating_loss_under_armour() -> Expr:
    """Armour round three sheathed cores raises their circulating loss by half."""
    return R_s / R * (1.5 / (1 + (R_s / X) ** 2))


@equation(
    lambda_1_circ,
    TB_880.clause("point 38", ONE_SOURCE),
    when=_circulates & both_ends & multicore & ~pipe_type & armour.is_("non_magnetic") & tb880,
)
def circulating_loss_under_non_magnetic_armour() -> Expr:
    """Only magnetic armour raises the circulating loss, so there is no factor of 1.5."""
    return lambda_1_bonded


@equation(
    lambda_1_circ,
    IEC_60287_1_1.clause("2.3.11"),
    when=_circulates & both_ends & (pipe_type | in_steel_conduit & ~magnetic),
)
def circulating_loss_in_pipe() -> Expr:
    """A steel pipe round three screened cores raises their circulating loss by half."""
    return R_s / R * (1.5 / (1 + (R_s / X) ** 2))


@equation(
    lambda_1_circ,
    _CROSS_BONDED,
    when=_circulates & single_point & ~magnetic,
)
def no_circulating_loss() -> Expr:
    """A sheath that is earthed at one point only offers no path to a circulating current."""
    return 0


@equation(a_minor, _CROSS_BONDED)
def shortest_minor_section() -> Expr:
    """The other two lengths are measured against this one."""
    return smaller(l_a, l_b, l_c)


@equation(p_minor, _CROSS_BONDED, when=present(l_a))
def middle_minor_section() -> Expr:
    """The length that is neither the shortest nor the longest, over the shortest."""
    return larger(smaller(l_a, l_b), smaller(l_a, l_c), smaller(l_b, l_c)) / a_minor


@equation(q_minor, _CROSS_BONDED, when=present(l_a))
def longest_minor_section() -> Expr:
    """The longest length over the shortest."""
    return larger(l_a, l_b, l_c) / a_minor


_UNKNOWN_LENGTHS = (
    "The lengths of the minor sections are not stated, so the standard's ratio is taken."
)
default(p_minor, 1, _CROSS_BONDED, _UNKNOWN_LENGTHS, when=~present(l_a))
default(q_minor, 1.2, _CROSS_BONDED, _UNKNOWN_LENGTHS, when=~present(l_a))

_cross_bonded = _circulates & bonding.is_("cross_bonded")


@equation(
    lambda_1_circ,
    _CROSS_BONDED,
    when=_cross_bonded
    & single_core
    & ~magnetic
    & formation.is_("trefoil", "flat")
    & ~in_steel_conduit,
    assumes="The minor sections differ only in length. Unequal spacings would add to the "
    "circulating loss, and the formula of 2.3.6.2 leaves that out.",
)
def circulating_loss_when_cross_bonded() -> Expr:
    """Unequal minor sections leave a residual voltage, and a fraction of the both-ends loss."""
    p, q = p_minor, q_minor
    return lambda_1_bonded * ((p**2 + q**2 + 1 - p - p * q - q) / (p + q + 1) ** 2)


uncovered(
    lambda_1_circ,
    "cross-bonding needs three single-core cables; use both_ends or single_point",
    when=_cross_bonded & (multicore | ~magnetic & formation.is_("single", "pair")),
    blame=bonding,
)
uncovered(
    lambda_1_circ,
    "the circulating loss of a single-core cable depends on where its return conductors lie; "
    "use pair, trefoil or flat",
    when=_circulates & both_ends & single_core & ~magnetic & formation.is_("single"),
    blame=formation,
)
uncovered(
    lambda_1_circ,
    "cross-bonded sheaths in a steel duct are not covered; use both_ends or single_point",
    when=_cross_bonded & in_steel_conduit & ~magnetic,
    blame=bonding,
)
