"""4.2.2 and 4.3.2: the two-section circuit of each type of cable."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from tracecalc.engine.conditions import Condition, present
from tracecalc.engine.functions import Expr
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.cable import armour, magnetic, multicore, single_core
from tracecalc.equations.choices.dynamics import is_long, is_short
from tracecalc.equations.choices.installation import (
    duct_filling,
    in_air,
    in_duct,
    metal_duct,
    pipe_type,
)
from tracecalc.equations.iec60853_2.capacitances import separate
from tracecalc.equations.iec60853_2.shares import (
    Q_i1,
    Q_i2,
    T_bedding,
    T_covering,
    T_duct,
    T_i,
    p_covering,
    p_i,
    q_a,
    q_s,
)
from tracecalc.equations.indices import within_T2
from tracecalc.equations.sources import IEC_60853_2, UNCONFIRMED
from tracecalc.equations.symbols.dynamics import (
    Q_A,
    Q_B,
    T_A,
    T_B,
    Q_a,
    Q_cores,
    Q_d,
    Q_f,
    Q_i,
    Q_j,
    Q_o,
    Q_p,
    Q_s,
)
from tracecalc.equations.symbols.electrical import lambda_2

# The standard's simplest circuits have no place for a loss outside the sheath.
_outer_loss = present(lambda_2) | in_duct & metal_duct
_layered = present(within_T2) | _outer_loss
_plain = ~separate & ~_layered & (armour.is_("none") | single_core & ~magnetic)
_bare_cores = pipe_type & armour.is_("none")
_oil = duct_filling.is_("oil")

self_contained = _plain & ~in_duct
plain_in_duct = _plain & in_duct
oil_pipe = _bare_cores & _oil
armoured_gas_pipe = pipe_type & ~armour.is_("none") & ~_oil
gas_pipe = _bare_cores & ~_oil
sheathed_cores = separate & ~pipe_type & ~armour.is_("none") & ~in_duct
# For short times the cores of a multicore cable outside a pipe are worked on their own.
lone_core = is_short & multicore & ~pipe_type
_short_single = is_short & single_core

_other_single = single_core & (_layered | magnetic)
_other_multicore = (
    multicore
    & ~pipe_type
    & (~separate & (_layered | ~armour.is_("none")) | separate & (in_duct | armour.is_("none")))
)
by_ladder = _other_single | is_long & _other_multicore | pipe_type & _oil & ~armour.is_("none")

_LONG, _SHORT, _CORE = "4.2.2.2", "4.3.2.2", "4.3.2.3"
_EXPLANATIONS = {
    T_A.name: "From the conductor to the point where the second capacitance is placed.",
    T_B.name: "From there outwards, each part raised by the ratio of the loss that crosses it.",
    Q_A.name: "The conductor, and the share of the insulation that warms with it.",
    Q_B.name: "What lies beyond, lumped at one point and lowered by the ratio of the loss there.",
}


def _circuit(
    name: str,
    clause: str,
    first: int,
    when: Condition,
    *parts: Callable[[], Expr],
    departure: str = "",
    is_weighted: bool = False,
) -> None:
    """Declare T_A, T_B, Q_A and Q_B, which the standard numbers in that order from `first`.

    If Q_B is weighted by a share of T_B, it is unconfirmed whether the air of (4-72) counts in it.
    """
    for place, (target, build) in enumerate(zip((T_A, T_B, Q_A, Q_B), parts, strict=True)):
        citation = IEC_60853_2.clause(clause, formula=f"4-{first + place}")
        declare = partial(equation, target, departure=departure if target is Q_B else "")
        if target is Q_B and is_weighted:
            declare(citation, when=when & ~in_air)(_part(target, name, build))
            doubted = replace(citation, confidence=UNCONFIRMED)
            part = _part(target, f"{name}_in_air", build, " The air is left out of its weight.")
            declare(doubted, when=when & in_air)(part)
        else:
            declare(citation, when=when)(_part(target, name, build))


def _part(
    target: Symbol, name: str, build: Callable[[], Expr], remark: str = ""
) -> Callable[[], Expr]:
    def part() -> Expr:
        return build()

    part.__name__ = f"{target.name}_of_{name}".replace("-", "_")
    form = name.replace("_", " ")
    part.__doc__ = f"{_EXPLANATIONS[target.name]} This is the form for {form}.{remark}"
    return part


def _whole_insulation() -> Expr:
    return T_i


def _half_insulation() -> Expr:
    return T_i / 2


def _with_conductor() -> Expr:
    return Q_cores + p_i * Q_i


def _briefly_with_conductor() -> Expr:
    return Q_cores + p_i * Q_i1


_circuit(
    "self-contained_cables",
    _LONG,
    3,
    is_long & self_contained,
    _whole_insulation,
    lambda: q_s * T_covering,
    _with_conductor,
    lambda: (1 - p_i) * Q_i + (Q_s + p_covering * Q_j) / q_s,
)
_circuit(
    "oil-pressure_pipes",
    _LONG,
    8,
    is_long & oil_pipe,
    lambda: T_i + q_s * T_bedding / 2,
    lambda: q_s * T_bedding / 2 + q_a * T_covering,
    _with_conductor,
    lambda: (1 - p_i) * Q_i + Q_o / q_s,
)
_circuit(
    "armoured_cores_in_a_gas-filled_pipe",
    _LONG,
    12,
    is_long & armoured_gas_pipe,
    _whole_insulation,
    lambda: q_s * T_bedding + q_a * T_covering,  # T3 holds the gas as well as the coverings
    _with_conductor,
    lambda: (1 - p_i) * Q_i + (Q_s + Q_f) / q_s + Q_a / q_a + 0.5 * Q_p / q_a,
)
_circuit(
    "gas-filled_pipes",
    _LONG,
    16,
    is_long & gas_pipe,
    _whole_insulation,
    lambda: q_s * T_bedding + q_a * T_covering,
    _with_conductor,
    lambda: (1 - p_i) * Q_i + Q_s / q_s + 0.5 * Q_p / q_a,
)
_circuit(
    "cables_in_ducts",
    _LONG,
    20,
    is_long & plain_in_duct,
    _whole_insulation,
    lambda: q_s * (T_covering + T_duct),
    _with_conductor,
    lambda: (1 - p_i) * Q_i + (Q_s + Q_j + 0.5 * Q_d) / q_s,
)
_circuit(
    "armoured_cables_with_sheathed_cores",
    _LONG,
    24,
    is_long & sheathed_cores,
    _whole_insulation,
    lambda: q_s * T_bedding + q_a * T_covering,
    _with_conductor,
    lambda: (
        (1 - p_i) * Q_i
        + (Q_s + 0.5 * Q_f) / q_s
        + (q_a * T_covering / (q_s * T_bedding + q_a * T_covering)) ** 2
        * (0.5 * Q_f / q_s + (Q_a + Q_j) / q_a)
    ),
    departure="As printed, (4-27) has the resistance of the gas in a pipe in its denominator. By "
    "(4-25) and (A-4) it is that of the filling, which is used.",
    is_weighted=True,
)
_circuit(
    "short_times_in_self-contained_cables",
    _SHORT,
    38,
    _short_single & self_contained,
    _half_insulation,
    lambda: T_i / 2 + q_s * T_covering,
    _briefly_with_conductor,
    lambda: (
        (1 - p_i) * Q_i1
        + p_i * Q_i2
        + ((1 - p_i) * Q_i2 + (Q_s + p_covering * Q_j) / q_s)
        * (q_s * T_covering / (T_i / 2 + q_s * T_covering)) ** 2
    ),
    is_weighted=True,
)
_circuit(
    "short_times_in_oil-pressure_pipes",
    _SHORT,
    42,
    is_short & oil_pipe,
    _half_insulation,
    lambda: T_i / 2 + q_s * T_bedding + q_a * T_covering,
    _briefly_with_conductor,
    lambda: (1 - p_i) * Q_i1 + Q_i2,
)
_circuit(
    "short_times_in_armoured_cores_in_a_gas-filled_pipe",
    _SHORT,
    46,
    is_short & armoured_gas_pipe,
    _half_insulation,
    lambda: T_i / 2 + q_s * T_bedding + q_a * T_covering,
    _briefly_with_conductor,
    lambda: (1 - p_i) * Q_i1 + Q_i2,
)
_circuit(
    "short_times_in_gas-filled_pipes",
    _SHORT,
    50,
    is_short & gas_pipe,
    _half_insulation,
    lambda: T_i / 2 + q_s * T_bedding + q_a * T_covering,
    _briefly_with_conductor,
    lambda: (1 - p_i) * Q_i1 + 0.3 * Q_i2,
)
_circuit(
    "short_times_in_ducts",
    _SHORT,
    54,
    _short_single & plain_in_duct,
    _half_insulation,
    lambda: T_i / 2 + q_s * (T_covering + T_duct),
    _briefly_with_conductor,
    lambda: (1 - p_i) * Q_i1 + 0.3 * Q_i2,
)
_circuit(
    "short_times_in_the_cores_of_a_multicore_cable",
    _CORE,
    58,
    lone_core,
    _half_insulation,
    _half_insulation,
    _briefly_with_conductor,
    lambda: (1 - p_i) * Q_i1 + Q_i2,
)
