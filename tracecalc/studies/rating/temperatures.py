"""What a case asks when every circuit has a load: temperatures and a verdict, with no rating."""

from collections.abc import Iterable, Iterator

from tracecalc.case.case import Case
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.engine.verdicts import Verdict
from tracecalc.equations.choices.installation import drying
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import CABLE, STATE, conductors
from tracecalc.equations.symbols.thermal import Delta_theta_x, theta_hottest, theta_nearest
from tracecalc.studies.exhibits import Exhibit
from tracecalc.studies.rating.study import geometry_targets, heat_targets
from tracecalc.studies.rating.tables import temperatures_and_losses
from tracecalc.studies.study import Draft, Headline, Result, Study
from tracecalc.studies.wording import Wording


class Temperatures(Study):
    title = "Conductor temperatures at stated loads"
    results = (Result(theta_hottest, "hottest conductor", "up", alias="theta_c"),)
    contests = (theta_hottest,)

    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        return bool(draft.circuits) and not any(each.is_rated for each in draft.circuits)

    def __init__(self, draft: Draft) -> None:
        """The cables and their site are all that it needs."""

    def focus(self, case: Case) -> Context:
        return {**case.related(conductors)[0].binding(), STATE: case.states["normal"]}

    def targets(self, case: Case) -> Iterable[Target]:
        yield theta_hottest, {}
        if case.problem.allows(drying.is_("partial", "avoided"), {}):
            yield Delta_theta_x, {}  # for the limits of the clauses on drying
        for circuit in case.circuits:
            yield from geometry_targets(case, circuit)
            for cable in case.cables(circuit):
                yield from heat_targets(case, circuit, cable.binding(), at_load=True)

    def headlines(self, words: Wording) -> Iterator[Headline]:
        step, detail = words.trace.get(theta_hottest), "at the stated loads, rounded up"
        if words.case.problem.allows(compared, {}):
            detail += f"; in {words.case.cable_name(words.trace.focus[CABLE])}"
        yield Headline("Hottest conductor", words.amount(step, "up"), detail, step)

    def reworded(self, words: Wording, verdict: Verdict, sentence: str) -> str:
        """With the cable that decides, which need not be the hottest if their limits differ."""
        is_ours = verdict.question.check.demand is theta_nearest
        cable = words.trace.get(theta_nearest).winner if is_ours else None
        return f"{sentence} It is that of {words.case.cable_name(cable)}." if cable else sentence

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        yield temperatures_and_losses(words.case, words.trace)
