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
from tracecalc.equations.indices import (
    CABLE,
    STATE,
    conductors,
    middle_states,
    rated_cables,
    within_T2,
)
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

# The contests that pick the governing state, and then the limiting cable in it.
GOVERNING = (I_R, I_common)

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

NO_STEADY_STATE = Caution(
    "No steady temperature was found at the design current, so none is given: at such a current "
    "the losses grow with temperature faster than the heat can leave."
)


@dataclass(frozen=True)
class Rating:
    case: Case
    trace: Trace  # focused on the limiting cable in the governing state

    @property
    def circuit(self) -> Circuit:
        """That of the limiting cable."""
        return circuit_of(self.case, self.trace.focus[CABLE])

    @property
    def rated_cable(self) -> Member:
        """The limiting cable or, if that has a load of its own, the hottest of those rated."""
        rated: Sequence[Member] = self.case.problem.fact(rated_cables, {})
        if self.trace.focus[CABLE] in rated:
            return self.trace.focus[CABLE]
        return min(rated, key=lambda cable: self.trace.get(I, cable.binding()).value)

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


def conductors_of(case: Case, circuit: Circuit | None = None) -> list[Member]:
    """Every cable that is worked, or those of one circuit, in the order in which they lie."""
    worked = set(case.problem.fact(conductors, {}) or ())
    circuits = [circuit] if circuit else case.circuits
    return [cable for each in circuits for cable in each.cables if cable in worked]


def circuit_of(case: Case, cable: Member) -> Circuit:
    return next(circuit for circuit in case.circuits if circuit.member is cable.parent)


def steady_focus(case: Case) -> Context:
    """What bare names mean unless a contest picks another state or cable."""
    cables = case.problem.fact(conductors, {})
    return {**cables[0].binding(), STATE: case.states["normal"]} if cables else {}


def focused_on_limiting_cable(trace: Trace) -> Trace:
    for symbol in GOVERNING:
        if winner := trace.get(symbol).winner:
            trace = trace.focused_on(winner.binding())
    return trace


def steady_targets(case: Case, states: Sequence[str]) -> Iterator[Target]:
    yield I_R, {}
    yield from ((I_common, {STATE: case.states[name]}) for name in states if name != "load")
    if case.problem.allows(present(middle_states), {}):
        yield I_middle, {}
    for circuit in case.circuits:
        yield from _geometry(case, circuit)
        for name in states:
            for cable in conductors_of(case, circuit):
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
