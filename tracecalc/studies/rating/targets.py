"""What the continuous rating asks of the engine."""

from collections.abc import Iterator

from tracecalc.case.case import Case
from tracecalc.case.site.circuits import Circuit
from tracecalc.engine.conditions import ALWAYS, present
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.equations.choices.cable import armour, multicore
from tracecalc.equations.choices.installation import (
    duty,
    in_bank,
    in_soil,
    layout,
    pipe_type,
    spacing_stated,
)
from tracecalc.equations.indices import STATE, middle_states, within_T2
from tracecalc.equations.symbols.cable import D, D_e, D_lay, d_c, t
from tracecalc.equations.symbols.electrical import R
from tracecalc.equations.symbols.installation import D_b, s, s_r, z, z_b
from tracecalc.equations.symbols.thermal import (
    I_R,
    W_A,
    I,
    I_carried,
    I_common,
    I_middle,
    W_s,
    W_t,
    theta_ar,
    theta_c,
    theta_e,
    theta_layer,
    theta_margin,
    theta_sc,
)

# Each with the cases that have it.
_DIMENSIONS = {
    d_c: ALWAYS,
    D_e: ~pipe_type | ~armour.is_("none"),
    D_b: ALWAYS,
    D_lay: multicore & ~pipe_type,
    s: ~layout.is_("single"),
    s_r: spacing_stated.is_(True),
    z: in_soil,
    z_b: in_bank,
}
_FURTHER_TEMPERATURES = {
    theta_ar: ~armour.is_("none") | present(within_T2),
    theta_margin: duty.is_("stated_load"),
}


def steady_targets(case: Case) -> Iterator[Target]:
    yield I_R, {}
    yield from ((I_common, {STATE: case.states[name]}) for name in case.states if name != "load")
    if case.problem.allows(present(middle_states), {}):
        yield I_middle, {}
    for circuit in case.circuits:
        yield from _geometry(case, circuit)
        for name in case.states:
            for cable in case.cables(circuit):
                context = {**cable.binding(), STATE: case.states[name]}
                yield from heat_targets(case, circuit, context, at_load=name == "load")


def _geometry(case: Case, circuit: Circuit) -> Iterator[Target]:
    """What the drawings show, and the steps that check that everything fits."""
    context = circuit.member.binding()
    for layer in circuit.design.layers:
        yield D, layer.member.binding()
        yield t, layer.member.binding()
    for symbol, needed in _DIMENSIONS.items():
        if case.problem.allows(needed, context):
            yield symbol, context


def heat_targets(
    case: Case, circuit: Circuit, context: Context, *, at_load: bool
) -> Iterator[Target]:
    if not at_load:
        yield I, context
    for symbol in (I_carried, R, W_s, W_A, W_t, theta_c, theta_sc, theta_e):
        yield symbol, context
    for symbol, needed in _FURTHER_TEMPERATURES.items():
        if case.problem.allows(needed, context):
            yield symbol, context
    for layer in circuit.design.layers if at_load else ():
        yield theta_layer, {**context, **layer.member.binding()}
