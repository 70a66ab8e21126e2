"""The continuous rating, and the temperatures at a design current."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from types import MappingProxyType

from tracecalc.case.assembling import Case
from tracecalc.case.circuits import Circuit
from tracecalc.engine.conditions import ALWAYS, present
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Caution, Step, Trace
from tracecalc.equations.choices.cable import armour, multicore
from tracecalc.equations.choices.installation import (
    duty,
    in_bank,
    in_soil,
    layout,
    pipe_type,
    spacing_stated,
)
from tracecalc.equations.iec60287_1_1.positions import weighted_by_sheath_loss
from tracecalc.equations.indices import STATE, within_T2
from tracecalc.equations.symbols.cable import D, D_e, D_lay, d_c, t
from tracecalc.equations.symbols.electrical import R, lambda_1
from tracecalc.equations.symbols.installation import D_b, s, s_r, z, z_b
from tracecalc.equations.symbols.thermal import (
    I_R,
    W_A,
    I,
    I_carried,
    W_s,
    W_t,
    theta_11,
    theta_ar,
    theta_c,
    theta_e,
    theta_layer,
    theta_margin,
    theta_sc,
)
from tracecalc.studies.solving import solve_case

OUTER_CABLE_CHECKED = weighted_by_sheath_loss & ~present(lambda_1)
NO_STEADY_STATE = Caution(
    "No steady temperature was found at the design current, so none is given: at such a current "
    "the losses grow with temperature faster than the heat can leave."
)


@dataclass(frozen=True)
class Rating:
    case: Case
    trace: Trace  # focused on the limiting cable in the governing state
    circuit: Circuit  # of the limiting cable

    @property
    def current(self) -> Step:
        return self.trace.get(I_R)

    def value(self, symbol: Symbol, context: Context = MappingProxyType({})) -> float | None:
        """A traced value or, failing that, an input that the calculation did not need."""
        if step := self.trace.find(symbol, context):
            return step.value
        inputs = self.case.problem.inputs.get(symbol.name)
        supplied = inputs.get({**self.trace.focus, **context}) if inputs else None
        return supplied.value if supplied else None


def cable_contexts(case: Case, circuit: Circuit, state: Member) -> list[Context]:
    return [{**cable.binding(), STATE: state} for cable in circuit.modelled(case.problem)]


def _rated_cables(case: Case) -> Iterator[tuple[Circuit, Context]]:
    for name, state in case.states.items():
        for circuit in case.circuits if name != "load" else ():
            if circuit.is_rated:
                yield from ((circuit, context) for context in cable_contexts(case, circuit, state))


def limiting_cable(case: Case, trace: Trace) -> tuple[Circuit, Context]:
    """The first of those with the lowest rating, so that rounding errors do not break a tie."""
    return min(_rated_cables(case), key=lambda each: float(f"{trace.get(I, each[1]).value:.11g}"))


def find_limiting_cable(case: Case, size: Context = MappingProxyType({})) -> Context:
    contexts = [{**context, **size} for _, context in _rated_cables(case)]
    if len(contexts) < 2:
        return contexts[0] if contexts else {}
    trial = solve_case(case, [(I, context) for context in contexts], is_final=False)
    return {**limiting_cable(case, trial.focused_on(size))[1], **size}


def steady_targets(case: Case, states: Sequence[str]) -> Iterator[Target]:
    yield I_R, {}
    for circuit in case.circuits:
        yield from _geometry(case, circuit)
        for name in states:
            for context in cable_contexts(case, circuit, case.states[name]):
                yield from _heat(case, circuit, context, name)


def _geometry(case: Case, circuit: Circuit) -> Iterator[Target]:
    """What the drawings show, and the steps that check that everything fits."""
    context = circuit.member.binding()
    for layer in circuit.design.layers:
        yield D, layer.member.binding()
        yield t, layer.member.binding()
    for symbol, needed in (
        (d_c, ALWAYS),
        (D_e, ~pipe_type | ~armour.is_("none")),
        (D_b, ALWAYS),
        (D_lay, multicore & ~pipe_type),
        (s, ~layout.is_("single")),
        (s_r, spacing_stated.is_(True)),
        (z, in_soil),
        (z_b, in_bank),
    ):
        if case.problem.allows(needed, context):
            yield symbol, context


def _heat(case: Case, circuit: Circuit, context: Context, state: str) -> Iterator[Target]:
    at_load = state == "load"
    if circuit.is_rated and not at_load:
        yield I, context
    for symbol in (I_carried, R, W_s, W_A, W_t, theta_c, theta_sc, theta_e):
        yield symbol, context
    for symbol, needed in (
        (theta_ar, ~armour.is_("none") | present(within_T2)),
        (theta_margin, duty.is_("stated_load")),
        (theta_11, OUTER_CABLE_CHECKED),
    ):
        if case.problem.allows(needed, context):
            yield symbol, context
    for layer in circuit.design.layers if at_load else ():
        yield theta_layer, {**context, **layer.member.binding()}
