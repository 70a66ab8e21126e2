"""Every case with a cable is rated."""

from collections.abc import Iterable, Iterator

from tracecalc.case.case import Case
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.engine.verdicts import Verdict
from tracecalc.equations.indices import CABLE, STATE, conductors
from tracecalc.equations.symbols.thermal import (
    I_R,
    I,
    I_common,
    I_middle,
    theta_c,
    theta_max,
    utilisation,
)
from tracecalc.studies.exhibits import Exhibit
from tracecalc.studies.rating.tables import temperatures_and_losses
from tracecalc.studies.rating.targets import steady_targets
from tracecalc.studies.study import Draft, Headline, Result, Study
from tracecalc.studies.wording import Wording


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
        return bool(draft.circuits)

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
        reached = {
            cable: found
            for cable in (case.cables() if verdict.question.check.capacity is I_R else ())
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
