"""What a case with a field solution asks and shows, besides its rating or temperatures."""

from collections.abc import Iterator

from tracecalc.case.case import Case
from tracecalc.case.site.trench import ground_targets, top_targets
from tracecalc.engine.plan import Target
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations.choices.installation import in_bank
from tracecalc.equations.choices.method import by_field, unrated
from tracecalc.equations.indices import STATE, field_state
from tracecalc.equations.symbols.field import (
    I_field,
    field_elements,
    field_error,
    k_field,
    theta_field,
)
from tracecalc.equations.symbols.installation import L_c, x_c
from tracecalc.equations.symbols.thermal import W_t
from tracecalc.studies.exhibits import Exhibit
from tracecalc.studies.ground.tables import field_exhibit
from tracecalc.studies.study import Draft, Headline, Result, Study
from tracecalc.studies.wording import Wording


class FieldSolution(Study):
    results = (
        Result(I_field, "rating by field solution", "down", is_final=False),
        Result(theta_field, "hottest by field solution", "up", is_final=False),
    )

    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        return draft.binder.problem.allows(by_field | in_bank, {})

    def __init__(self, draft: Draft) -> None:
        """The site has all its keys."""

    def targets(self, case: Case) -> Iterator[Target]:
        checked = case.related(field_state)
        if checked:
            yield theta_field if case.problem.allows(unrated, {}) else I_field, {}
            yield k_field, {}
            for cable in case.cables():  # for the isotherms
                yield W_t, {**cable.binding(), STATE: checked[0]}
        elif case.problem.allows(by_field, {}):
            yield from ground_targets(case.problem)
            yield from top_targets(case.problem)
            for cable in (cable for circuit in case.circuits for cable in circuit.cables):
                yield from ((each, cable.binding()) for each in (x_c, L_c))
        else:
            return
        state = {STATE: checked[0]} if checked else {}
        yield from ((each, state) for each in (field_elements, field_error))

    def headlines(self, words: Wording) -> Iterator[Headline]:
        for result in self.results:
            if step := words.trace.find(result.symbol):
                figure = words.amount(step, result.rounding)
                detail = "by finite elements, as a check of the standard's bank formula"
                yield Headline(capitalised(result.label), figure, detail, step)

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        if words.case.problem.allows(by_field, {}):
            yield field_exhibit(words)
