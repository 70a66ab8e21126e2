"""What the ground adds in time to a circuit's own line sources, to end at the steady state."""

from collections.abc import Callable

from tracecalc.engine.citations import DERIVED, GEOMETRY
from tracecalc.engine.conditions import Condition, present
from tracecalc.engine.functions import E1, Expr, larger, ln, pi, smaller, total
from tracecalc.engine.symbols import NOT_NEGATIVE, Symbol, constant
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import moment, source
from tracecalc.equations.choices.installation import in_bank, loaded, rated
from tracecalc.equations.geometry.layout import z_c
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2
from tracecalc.equations.iec60287_2_1.soil import in_contact, out_of_contact
from tracecalc.equations.iec60853_2.soil_response import (
    GROUND,
    OWN_LOSSES,
    W_I,
    W_k,
    d_image,
    d_pk,
    delta_near,
    final_line_sources,
    line_sources,
    reach,
    theta_lines,
)
from tracecalc.equations.indices import lone_state, long_span, rated_others, siblings
from tracecalc.equations.symbols.dynamics import T_A, T_B, W_source, theta_d, theta_steady, time
from tracecalc.equations.symbols.installation import D_b, L_c, rho_c, rho_e, rho_near
from tracecalc.equations.symbols.thermal import G_b, T_4_own
from tracecalc.equations.topics import RESPONSE


def _rise(name: str, printed: str, meaning: str) -> Symbol:
    return RESPONSE.symbol(name, printed, "K", meaning, NOT_NEGATIVE, scale=0.1)


W_bank = RESPONSE.symbol("W_bank", "W_b", "W/m", "loss of all the rated cables in the bank")
r_face = RESPONSE.symbol("r_face", "r_f", "mm", "distance to the nearest face of the bank")
theta_circuits = _rise("theta_circuits", "θ_k(t)", "rise of the surface by other circuits")
theta_circuits_end = _rise("theta_circuits_end", "θ_k(∞)", "final rise by other circuits")
theta_bank = _rise("theta_bank", "θ_b(t)", "rise of the surface by the soil round the bank")
theta_bank_end = _rise("theta_bank_end", "θ_b(∞)", "final rise by the soil round the bank")
theta_outer = _rise("theta_outer", "θ_o(t)", "rise of the surface by other circuits and the bank")
theta_outer_end = _rise("theta_outer_end", "θ_o(∞)", "final rise by other circuits and the bank")
theta_inside = _rise("theta_inside", "θ_c(∞)", "final rise of the conductor over the outer surface")
theta_final = _rise("theta_final", "θ(∞)", "steady rise by this kind of loss")
theta_circuit = _rise("theta_circuit", "θ_s(∞)", "steady rise of the surface by its own circuit")
theta_rest = _rise("theta_rest", "Δθ_e", "steady rise that the line sources leave out")

_others = present(rated_others)
has_outer_heat = _others | in_bank


# An overload ends, but its heat goes on arriving at a circuit with a stated load.
_heat_lingers = loaded & moment.is_("stated", "plotted", "sought")
_RETURNS = "After an emergency the load returns to the preload."
lag = RESPONSE.symbol("lag", "t_k", "s", "time at which the neighbour's heat arrives fastest")
lag_face = RESPONSE.symbol("lag_face", "t_f", "s", "time at which the bank's face warms fastest")

for _lag, _distance in ((lag, d_pk), (lag_face, r_face)):

    @equation(_lag, DERIVED)
    def time_of_fastest_arrival(distance: Symbol = _distance) -> Expr:
        """The response to a line source is steepest then."""
        return distance**2 * m2_per_mm2 / (4 * delta_near)


def _highest_after(steepest: Symbol, image: Expr) -> Expr:
    """The most that a line source's response gains in any span of this time."""
    later = time + steepest
    by_then = E1(steepest / later) - E1(image**2 * m2_per_mm2 / (4 * delta_near * later))
    return smaller(by_then, time / (constant("2.718") * steepest))


@equation(theta_circuits, DERIVED, when=_heat_lingers, assumes=_RETURNS)
def highest_rise_by_other_circuits() -> Expr:
    """The rise goes on after the overload ends. Each source adds no more than it would by
    staying on for longer by its lag, nor more than at its steepest throughout.
    """
    return rho_near / (4 * pi) * total(W_k * _highest_after(lag, d_image), over=rated_others)


@equation(theta_circuits, GROUND, when=~_heat_lingers, departure=OWN_LOSSES)
def rise_by_other_circuits() -> Expr:
    """Each cable of the other rated circuits is a line source of its own loss."""
    return rho_near / (4 * pi) * line_sources(rated_others)


@equation(theta_circuits_end, DERIVED)
def final_rise_by_other_circuits() -> Expr:
    """What their line sources come to in the end."""
    return rho_near / (2 * pi) * final_line_sources(rated_others)


@equation(W_bank, DERIVED, when=rated)
def loss_in_bank() -> Expr:
    """All of it must cross the soil round the bank."""
    return W_I + total(W_k, over=siblings) + total(W_k, over=rated_others)


@equation(W_bank, DERIVED, when=loaded)
def loss_of_others_in_bank() -> Expr:
    """This cable's own loss does not change."""
    return total(W_k, over=rated_others)


@equation(
    theta_bank_end,
    DERIVED,
    assumes="IEC 60853-2 is for uniform soil. In a transient all the ground is first taken as bank "
    "material. Soil that conducts worse adds its rise as heat reaches it; soil that conducts "
    "better counts only in the steady state.",
)
def final_rise_by_soil_round_bank() -> Expr:
    """The bank correction of the steady state, where it warms the cables."""
    return W_bank / (2 * pi) * larger(rho_e - rho_c, constant("0", "K*m/W")) * G_b


@equation(r_face, GEOMETRY)
def distance_to_face_of_bank() -> Expr:
    """From the cable's axis."""
    return z_c + D_b / 2


@equation(theta_bank, DERIVED, when=_heat_lingers)
def highest_rise_by_soil_round_bank() -> Expr:
    """It arrives as a line source warms the nearest face, and goes on after the overload ends."""
    return theta_bank_end * (_highest_after(lag_face, 2 * L_c) / (2 * ln(2 * L_c / r_face)))


@equation(theta_bank, DERIVED, when=~_heat_lingers)
def rise_by_soil_round_bank() -> Expr:
    """It arrives as fast as a line source warms the nearest face of the bank."""
    return theta_bank_end * ((reach(r_face, 4) - reach(L_c, 1)) / (2 * ln(2 * L_c / r_face)))


def _sum_of(whole: Symbol, circuits: Symbol, bank: Symbol) -> None:
    same(whole, circuits, when=~in_bank)
    same(whole, bank, when=in_bank & ~_others)

    @equation(whole, DERIVED, when=in_bank & _others)
    def other_circuits_and_bank() -> Expr:
        """Temperature rises in the ground add."""
        return circuits + bank


_sum_of(theta_outer, theta_circuits, theta_bank)
_sum_of(theta_outer_end, theta_circuits_end, theta_bank_end)
same(theta_final, theta_steady, when=source.is_("joule"))
same(theta_final, theta_d, when=source.is_("dielectric"))


@equation(theta_inside, DERIVED)
def final_rise_over_surface() -> Expr:
    """What the cable's own circuit comes to in the end."""
    return W_source * (T_A.at(long_span) + T_B.at(long_span))


def _steady_rise_of_circuit(least: Callable[[], Expr], when: Condition) -> None:
    @equation(theta_circuit, DERIVED, when=when & ~has_outer_heat)
    def rise_by_own_circuit() -> Expr:
        """By the circuit's own formula, or what the steady state leaves if that is more."""
        return larger(least(), theta_final - theta_inside)

    @equation(theta_circuit, DERIVED, when=when & has_outer_heat)
    def rise_by_own_circuit_among_others() -> Expr:
        """By the circuit's own formula, or what the steady state leaves if that is more."""
        return larger(least(), theta_final - theta_inside - theta_outer_end)


_steady_rise_of_circuit(lambda: W_I * T_4_own.at(lone_state), in_contact)
_steady_rise_of_circuit(lambda: theta_lines, out_of_contact)


@equation(theta_rest, DERIVED)
def rise_beyond_line_sources() -> Expr:
    """Touching cables, or a given T4, can make the steady rise more than that of (4-36)."""
    return larger(theta_circuit - theta_lines, constant("0", "K"))
