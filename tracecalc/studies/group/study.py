"""What a case with a group in air shows, besides its rating or temperatures."""

from collections.abc import Iterator

from tracecalc.case.case import Case
from tracecalc.engine.plan import Target
from tracecalc.equations.choices.group import in_group, on_trays
from tracecalc.equations.indices import alone_state
from tracecalc.equations.symbols.group import F_air, I_free, N_air
from tracecalc.studies.study import Draft, Headline, Result, Study
from tracecalc.studies.wording import Wording


class Group(Study):
    results = (Result(F_air, "group factor", is_final=False),)

    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        return draft.binder.problem.allows(in_group, {})

    def __init__(self, draft: Draft) -> None:
        """The site has all its keys."""

    def targets(self, case: Case) -> Iterator[Target]:
        yield N_air, {}
        if case.related(alone_state):
            yield F_air, {}
            yield I_free, {}

    def headlines(self, words: Wording) -> Iterator[Headline]:
        if not (step := words.trace.find(F_air)):
            return
        alone = f"the {words.amount(I_free, places=1)} of one circuit alone"
        alone += " in the trough's air" * (words.case.kind == "trough")
        if words.case.problem.allows(on_trays, {}):
            alone += ", as given" if step.supplied else f", by {step.citation}"
        yield Headline("Group factor", words.amount(step), f"already applied, to {alone}", step)
