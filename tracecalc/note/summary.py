"""The tables of temperatures and losses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tracecalc.case.layers import Layer
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step
from tracecalc.equations.choices.installation import in_soil
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import STATE, loaded_cables
from tracecalc.equations.symbols import dynamics
from tracecalc.equations.symbols.electrical import R, W_d, lambda_1
from tracecalc.equations.symbols.installation import L_c, theta_a, x_c
from tracecalc.equations.symbols.thermal import (
    T_4,
    W_A,
    I,
    I_carried,
    I_common,
    R_loss,
    W_c,
    W_s,
    W_t,
    theta_0,
    theta_ar,
    theta_c,
    theta_e,
    theta_layer,
    theta_m,
    theta_sc,
)
from tracecalc.studies.rating import Rating, conductors_of

Cells = Sequence[Step | None]
# What each cable allows, and the result that is chosen from that.
_ALLOWED = {
    I: I_common,
    dynamics.I_cyclic_own: dynamics.M,
    dynamics.I_2_own: dynamics.I_2,
    dynamics.time_allowed_own: dynamics.time_allowed,
    dynamics.theta_peak_own: dynamics.theta_peak,
}


@dataclass(frozen=True)
class Summary:
    states: Sequence[Member]
    quantities: Sequence[tuple[Symbol, Cells]]  # a cell for each state
    layers: Sequence[tuple[Layer, Step]]  # at the design current
    cable_columns: Sequence[Symbol]
    cables: Sequence[tuple[Member, Sequence[tuple[Context, Cells]]]]  # for each state
    allowed_columns: Sequence[Symbol]
    allowed: Sequence[tuple[Context, Cells]]
    winners: Sequence[Member | None]  # of each of those columns


def summarise(rating: Rating) -> Summary:
    trace, case = rating.trace, rating.case
    solved = [state for state in case.states.values() if trace.find(theta_c, {STATE: state})]
    states = sorted(solved, key=lambda state: state is not trace.focus[STATE])
    quantities = [
        (symbol, [trace.find(symbol, {STATE: state}) for state in states])
        for symbol in _quantities(rating)
    ]
    layers = []
    for layer in rating.circuit.design.layers if "load" in case.states else ():
        if step := trace.find(theta_layer, {STATE: case.states["load"], **layer.member.binding()}):
            layers.append((layer, step))

    columns = [x_c, L_c] if case.problem.allows(in_soil, {}) else []
    columns += [I_carried, R, lambda_1, T_4, W_t, theta_c]
    if case.problem.fact(loaded_cables, {}):  # the heat that they receive is worked from it
        columns.insert(columns.index(T_4), R_loss)
    cables, allowed = [], []
    if case.problem.allows(compared, {}):
        others = [each for each in case.problem.members[STATE] if each not in states]
        for state in (*states, *others):
            rows = _rows(rating, columns, {STATE: state})
            if sum(bool(cells[columns.index(R)]) for _, cells in rows) > 1:
                cables.append((state, rows))
        allowed = [each for each in _ALLOWED if any(c[0] for _, c in _rows(rating, [each], {}))]
    results = (trace.find(_ALLOWED[each]) for each in allowed)
    winners = [step.winner if step else None for step in results]
    return Summary(
        states, quantities, layers, columns, cables, allowed, _rows(rating, allowed, {}), winners
    )


def _rows(rating: Rating, columns: Sequence[Symbol], where: Context) -> list[tuple[Context, Cells]]:
    contexts = ({**cable.binding(), **where} for cable in conductors_of(rating.case))
    return [(each, [rating.trace.find(symbol, each) for symbol in columns]) for each in contexts]


def _quantities(rating: Rating) -> Iterator[Symbol]:
    yield from (I_carried, theta_c)
    if any(layer.is_metal for layer in rating.circuit.design.layers):
        yield theta_sc
    yield from (symbol for symbol in (theta_ar, theta_m) if rating.trace.find(symbol))
    yield theta_e
    if rating.trace.find(theta_0) is not rating.trace.find(theta_a):
        yield theta_0
    yield from (theta_a, W_c, W_d, W_s, W_A, W_t)
