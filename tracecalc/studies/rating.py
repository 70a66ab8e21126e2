"""The continuous rating, and the temperatures at a design current."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from types import MappingProxyType

from tracecalc.case.assembling import Case
from tracecalc.case.circuits import Circuit
from tracecalc.engine.conditions import ALWAYS, present
from tracecalc.engine.faults import Cause, RefusalError
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.plan import Target
from tracecalc.engine.solve import solve
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Caution, Step, Trace
from tracecalc.equations import CATALOGUE
from tracecalc.equations.choices.cable import armour, multicore
from tracecalc.equations.choices.installation import (
    duty,
    in_bank,
    in_soil,
    layout,
    pipe_type,
    spacing_stated,
)
from tracecalc.equations.choices.method import each_cable
from tracecalc.equations.iec60287_1_1.positions import weighted_by_sheath_loss
from tracecalc.equations.iec60287_2_1.outer_cable import Delta_theta_11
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
    theta_max,
    theta_sc,
    utilisation,
)
from tracecalc.errors import CaseError

_NO_STEADY_STATE = Caution(
    "No steady temperature was found at the design current, so none is given: at such a current "
    "the losses grow with temperature faster than the heat can leave."
)


@dataclass(frozen=True)
class Verdict:
    passed: bool
    overheated: Sequence[Circuit]  # with a stated load, and above their own limit
    hot_outer_cable: Step | None  # its temperature, if above the limit at the design current


@dataclass(frozen=True)
class Rating:
    case: Case
    trace: Trace  # focused on the limiting cable in the governing state
    circuit: Circuit  # of the limiting cable
    cautions: Sequence[Caution]
    verdict: Verdict | None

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


def rate(case: Case) -> Rating:
    cautions = list(case.cautions)
    try:
        trace = _solve(case, list(case.states))
    except CaseError:
        if "load" not in case.states:
            raise
        trace = _solve(case, [name for name in case.states if name != "load"])
        if trace.get(utilisation).value <= 1:
            raise
        cautions.append(_NO_STEADY_STATE)

    ratings = (
        (trace.get(I, context).value, circuit, context)
        for name, state in case.states.items()
        if name != "load"
        for circuit in case.circuits
        if circuit.is_rated
        for context in cable_contexts(case, circuit, state)
    )
    _, circuit, context = min(ratings, key=lambda rating: float(f"{rating[0]:.11g}"))
    trace = trace.focused_on(context)
    return Rating(case, trace, circuit, (*_distinct(trace), *cautions), _verdict(case, trace))


def cable_contexts(case: Case, circuit: Circuit, state: Member) -> list[Context]:
    """One for each cable that is modelled: all of a circuit's, or one that stands for them."""
    members = circuit.cables if case.problem.allows(each_cable, {}) else [circuit.member]
    return [{**member.binding(), STATE: state} for member in members]


def _solve(case: Case, states: Sequence[str]) -> Trace:
    try:
        trace = solve(CATALOGUE, case.problem, list(steady_targets(case, states)))
    except RefusalError as refusal:
        found = [f for f in refusal.faults if case.structure_is_sound or f.cause is Cause.LIMIT]
        named = {fault.key for fault in case.faults}
        raise CaseError(
            case.origin, [*case.faults, *(f for f in found if f.key not in named)]
        ) from None
    if case.faults:
        raise CaseError(case.origin, case.faults)
    return trace


def steady_targets(case: Case, states: Sequence[str]) -> Iterator[Target]:
    yield I_R, {}
    if "load" in case.states:
        yield utilisation, {}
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
        (
            theta_11,
            weighted_by_sheath_loss & ~present(lambda_1),
        ),
    ):
        if case.problem.allows(needed, context):
            yield symbol, context
    for layer in circuit.design.layers if at_load else ():
        yield theta_layer, {**context, **layer.member.binding()}


def _distinct(trace: Trace) -> list[Caution]:
    """One warning for each limit that is passed: the limiting cable's if it has one."""

    def distance(caution: Caution) -> int:
        return 0 if caution.step is None else len(trace.tags(trace.steps[caution.step].members))

    def is_moot(caution: Caution) -> bool:
        """The outer cable's temperature matters only at the current that is the rating."""
        step = None if caution.step is None else trace.steps[caution.step]
        return bool(step and step.symbol in (theta_11, Delta_theta_11) and distance(caution))

    kept: dict[object, Caution] = {}
    for caution in sorted(trace.cautions, key=distance):
        if not is_moot(caution):
            kept.setdefault(caution.limit or caution.message, caution)
    return [caution for caution in trace.cautions if caution in kept.values()]


def _verdict(case: Case, trace: Trace) -> Verdict | None:
    used = trace.find(utilisation)
    state = case.states.get("load", case.states["normal"])
    overheated = [
        circuit
        for circuit in case.circuits
        if any(
            (margin := trace.find(theta_margin, context)) and margin.value < 0
            for context in cable_contexts(case, circuit, state)
        )
    ]
    if used is None and not overheated:
        return None
    outer = trace.find(theta_11, {STATE: state})
    hot = outer if outer and used and outer.value > trace.get(theta_max).value else None
    passed = used is not None and used.value <= 1 and not overheated and not hot
    return Verdict(passed, overheated, hot)
