"""4.2.3, 4.3.3, 4.4.1.2 and Appendix B: how the two-section circuit answers a step of loss."""

from collections.abc import Callable

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED, Citation
from tracecalc.engine.conditions import ALWAYS, Condition, compare
from tracecalc.engine.functions import Expr, exp, sqrt
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, Symbol
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import is_long, is_short, source
from tracecalc.equations.choices.installation import in_air, in_duct, kind, pipe_type
from tracecalc.equations.iec60853_2.circuits import lone_core
from tracecalc.equations.iec60853_2.shares import T_duct, p_i, q_a
from tracecalc.equations.sources import IEC_60853_2, UNCONFIRMED
from tracecalc.equations.symbols.dynamics import (
    Q_A,
    Q_B,
    T_A,
    T_B,
    T_B_total,
    W_source,
    alpha_t,
    theta_cable,
    theta_mean,
    time,
)
from tracecalc.equations.symbols.thermal import T_4, Delta_theta_tr, W_t
from tracecalc.equations.topics import NETWORK, RESPONSE, TRANSIENT

T_air = NETWORK.symbol(
    "T_air", "T_4a", "K*m/W", "resistance from the outer surface to the open air"
)
T_surroundings = RESPONSE.symbol(
    "T_surroundings", "T_4x", "K*m/W", "steady resistance outside the cable or duct"
)
M_0 = NETWORK.symbol("M_0", "M_0", "s", "half the sum of the circuit's time constants")
N_0 = NETWORK.symbol("N_0", "N_0", "s^2", "product of the circuit's time constants", NOT_NEGATIVE)
a_rate = NETWORK.symbol("a_rate", "a", "1/s", "fast rate of the circuit")
b_rate = NETWORK.symbol("b_rate", "b", "1/s", "slow rate of the circuit")
T_a = NETWORK.symbol("T_a", "T_a", "K*m/W", "weight of the fast exponential", ANY)
T_b = NETWORK.symbol("T_b", "T_b", "K*m/W", "weight of the slow exponential")
T_a_mean = TRANSIENT.symbol(
    "T_a_mean", "T′_a", "K*m/W", "weight of the fast exponential in the mean rise", ANY
)
T_b_mean = TRANSIENT.symbol(
    "T_b_mean", "T′_b", "K*m/W", "weight of the slow exponential in the mean rise"
)

_with_air = in_air & ~lone_core
_two_sections = compare(N_0, ">", 0)

same(T_surroundings, T_4, when=~in_duct)
same(T_air, T_surroundings, when=~kind.is_("trough"))
same(T_B_total, T_B, when=~_with_air)


@equation(T_surroundings, DEFINITION, when=in_duct)
def resistance_outside_duct() -> Expr:
    """What is left of T4 once the duct has joined the cable's circuit."""
    return T_4 - T_duct


@equation(T_air, ASSUMPTION, when=kind.is_("trough"))
def resistance_through_trough() -> Expr:
    """The air in the trough is taken to follow the load at once, with no credit for its walls."""
    return T_surroundings + Delta_theta_tr / W_t


@equation(T_B_total, IEC_60853_2.clause("4.4.1.2", formula="4-72"), when=_with_air)
def second_resistance_in_air() -> Expr:
    """Air stores no heat, so its resistance simply joins the circuit."""
    return T_B + q_a * T_air


def _in_both_forms(
    target: Symbol, long_number: int, when: Condition = ALWAYS
) -> Callable[[Callable[[], Expr]], None]:
    """The standard repeats this algebra for short durations, 34 numbers further on."""

    def declare(build: Callable[[], Expr]) -> None:
        for clause, number, form_ in (
            ("4.2.3", long_number, is_long),
            ("4.3.3", long_number + 34, is_short),
        ):
            equation(target, IEC_60853_2.clause(clause, formula=f"4-{number}"), when=form_ & when)(
                build
            )

    return declare


@_in_both_forms(M_0, 28)
def half_sum_of_time_constants() -> Expr:
    """A coefficient of the quadratic whose roots are the circuit's two rates."""
    return (Q_A * (T_A + T_B_total) + Q_B * T_B_total) / 2


@_in_both_forms(N_0, 29)
def product_of_time_constants() -> Expr:
    """A coefficient of the quadratic whose roots are the circuit's two rates."""
    return Q_A * T_A * Q_B * T_B_total


@_in_both_forms(a_rate, 30)
def fast_rate() -> Expr:
    """The larger root."""
    return (M_0 + sqrt(M_0**2 - N_0)) / N_0


@_in_both_forms(b_rate, 31)
def slow_rate() -> Expr:
    """The smaller root."""
    return (M_0 - sqrt(M_0**2 - N_0)) / N_0


@_in_both_forms(T_a, 32)
def fast_weight() -> Expr:
    """At first all the heat goes into the conductor's own capacitance, which fixes this weight."""
    return (1 / Q_A - b_rate * (T_A + T_B_total)) / (a_rate - b_rate)


@_in_both_forms(T_b, 33)
def slow_weight() -> Expr:
    """The two weights add up to the steady resistance."""
    return T_A + T_B_total - T_a


def _growth(rate: Expr) -> Expr:
    return 1 - exp(-(rate * time))


@_in_both_forms(theta_cable, 34, _two_sections)
def rise_over_surface() -> Expr:
    """Two exponentials, for a loss that stays constant after the step."""
    return W_source * (T_a * _growth(a_rate) + T_b * _growth(b_rate))


@equation(theta_cable, DERIVED, when=~_two_sections)
def rise_over_bare_sheath() -> Expr:
    """With nothing outside the sheath, the circuit has one section and one exponential."""
    return W_source * T_A * (1 - exp(-(time / (Q_A * T_A))))


@_in_both_forms(alpha_t, 35)
def attainment_of_cable() -> Expr:
    """The share of the cable's own steady rise that has been reached."""
    return theta_cable / (W_source * (T_A + T_B_total))


def _appendix_b(number: str) -> Citation:
    return IEC_60853_2.clause("Appendix B", formula=number)


@equation(T_a_mean, _appendix_b("B-2"))
def fast_weight_of_mean() -> Expr:
    """The mean lies between the circuit's two points, by the Van Wormer factor."""
    return (p_i / Q_A - b_rate * (p_i * T_A + T_B_total)) / (a_rate - b_rate)


@equation(T_b_mean, _appendix_b("B-3"))
def slow_weight_of_mean() -> Expr:
    """The two weights add up to the steady resistance of the mean."""
    return p_i * T_A + T_B_total - T_a_mean


@equation(theta_mean, IEC_60853_2.clause("Appendix B"), when=~pipe_type & ~_two_sections)
def mean_rise_under_bare_sheath() -> Expr:
    """With the sheath at the surface, the mean is the Van Wormer share of the conductor's rise."""
    return p_i * theta_cable


@equation(theta_mean, _appendix_b("B-1"), when=~pipe_type & _two_sections)
def mean_rise_of_insulation() -> Expr:
    """For working out the oil pressure. It does not hold for an hour or less."""
    return W_source * (T_a_mean * _growth(a_rate) + T_b_mean * _growth(b_rate))


def _mean_rise_of_oil() -> Expr:
    return (
        W_source
        * T_B_total
        / (a_rate - b_rate)
        * (a_rate * _growth(b_rate) - b_rate * _growth(a_rate))
    )


@equation(theta_mean, _appendix_b("B-4"), when=pipe_type & source.is_("joule"))
def mean_rise_of_oil() -> Expr:
    """A rough value for the oil in a pipe. It does not hold for an hour or less."""
    return _mean_rise_of_oil()


@equation(
    theta_mean,
    IEC_60853_2.clause("Appendix B", UNCONFIRMED, formula="B-4"),
    when=pipe_type & source.is_("dielectric"),
    departure="For the dielectric loss in a pipe, B2 points to the formula for insulation. That "
    "for oil is used.",
)
def mean_dielectric_rise_of_oil() -> Expr:
    """A rough value for the oil in a pipe. It does not hold for an hour or less."""
    return _mean_rise_of_oil()
