"""What the continuous rating asks, and what it answers. Every case with a cable has it."""

from collections.abc import Iterable, Iterator

from tracecalc.case.case import Case
from tracecalc.case.site.circuits import Circuit
from tracecalc.engine.conditions import ALWAYS, present
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.engine.verdicts import Verdict
from tracecalc.equations.choices.cable import armour, multicore
from tracecalc.equations.choices.installation import (
    duty,
    in_bank,
    in_soil,
    layout,
    pipe_type,
    placed,
    spacing_stated,
    with_duct_mates,
)
from tracecalc.equations.choices.method import by_field
from tracecalc.equations.choices.parallel import rated_in_parallel
from tracecalc.equations.geometry.positions import s_clear
from tracecalc.equations.iec60287_2_1.ducts_in_common import duct_fill
from tracecalc.equations.indices import CABLE, STATE, conductors, middle_states, within_T2
from tracecalc.equations.symbols.cable import D, D_e, D_lay, d_c, t
from tracecalc.equations.symbols.electrical import R
from tracecalc.equations.symbols.installation import D_b, L, s, s_r, x_0, z, z_b
from tracecalc.equations.symbols.parallel import I_total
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
    theta_max,
    theta_sc,
    utilisation,
)
from tracecalc.studies.exhibits import Exhibit
from tracecalc.studies.rating.tables import temperatures_and_losses
from tracecalc.studies.study import Draft, Headline, Result, Study
from tracecalc.studies.wording import Wording

# Each with the cases that have it.
_DIMENSIONS = {
    d_c: ALWAYS,
    D_e: ~pipe_type | ~armour.is_("none"),
    D_b: ALWAYS,
    D_lay: multicore & ~pipe_type,
    s: ~layout.is_("single"),
    s_r: spacing_stated.is_(True),
    s_clear: placed,
    x_0: placed,
    L: placed,
    duct_fill: with_duct_mates,
    z: in_soil,
    z_b: in_bank & ~by_field,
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
        yield from geometry_targets(case, circuit)
        for name in case.states:
            for cable in case.cables(circuit):
                context = {**cable.binding(), STATE: case.states[name]}
                yield from heat_targets(case, circuit, context, at_load=name == "load")


def geometry_targets(case: Case, circuit: Circuit) -> Iterator[Target]:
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


class Rating(Study):
    title = "Continuous current rating"
    results = (
        Result(
            I_R, "continuous rating", "down", alias="I", of_each_cable=I, utilisation=utilisation
        ),
    )
    contests = (I_R, I_common)  # the governing state, and then the limiting cable in it

    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        return any(circuit.is_rated for circuit in draft.circuits)

    def __init__(self, draft: Draft) -> None:
        """The cables and their site are all that it needs."""

    def focus(self, case: Case) -> Context:
        cables = case.related(conductors)
        return {**cables[0].binding(), STATE: case.states["normal"]} if cables else {}

    def targets(self, case: Case) -> Iterable[Target]:
        return steady_targets(case)

    def headlines(self, words: Wording) -> Iterator[Headline]:
        case, trace = words.case, words.trace
        step, circuit = trace.get(I_R), case.circuit_of(trace.focus[CABLE])
        detail = f"{'given as ' * bool(step.supplied)}I = {words.amount(step)}, rounded down"
        if case.alternatives:
            detail = f"of {trace.focus[case.alternatives.index].label}: {detail}"
        if case.problem.allows(rated_in_parallel, {}):
            detail += "; the mean of the cables in parallel"
        if not circuit.is_rated:
            rated = " and ".join(each.member.tag for each in case.circuits if each.is_rated)
            detail += f", in {rated}; set by {circuit.member.label} at its stated load"
        middle = trace.find(I_middle) or step
        if (theirs := words.number(middle.value, 1)) != words.number(step.value, 1):
            why = "which overheats a cable" if middle.value > step.value else "on the safe side"
            detail += f"; the standard's rule of the middle cable gives {theirs} A, {why}"
        yield Headline("Continuous rating", words.amount(step, "down"), detail, step)

    def reworded(self, words: Wording, verdict: Verdict, sentence: str) -> str:
        """With the temperature of the conductor that is nearest its limit."""
        case, trace = words.case, words.trace
        is_ours = verdict.question.check.capacity in (I_R, I_total)
        reached = {
            cable: found
            for cable in (case.cables() if is_ours else ())
            if (found := trace.find(theta_c, {**cable.binding(), STATE: case.states["load"]}))
        }
        if not reached:
            return sentence
        cable = max(
            reached, key=lambda c: reached[c].value - trace.get(theta_max, c.binding()).value
        )
        whose = f" of {case.cable_name(cable)}," if len(case.circuits) > 1 else ""
        return f"{sentence} The conductor{whose} reaches {words.amount(reached[cable], 'up')}."

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        yield temperatures_and_losses(words.case, words.trace)
