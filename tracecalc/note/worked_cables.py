"""Which steps the note works: those of the size that is chosen, and of each cable that governs."""

from collections.abc import Sequence

from tracecalc.case.economics import DESCRIBED
from tracecalc.engine.indices import Member
from tracecalc.engine.trace import Step
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import CABLE, SIZE, STATE, middle_cable, middle_states
from tracecalc.equations.topics import CAPACITANCE, FINANCE
from tracecalc.note.tabulation import is_about_sizes
from tracecalc.studies.dynamics import governing_cables
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.rating import Rating

_OF_A_CABLE = frozenset(CABLE.lineage())


def detailed_steps(outcome: Outcome) -> list[Step]:
    size = outcome.trace.focus.get(SIZE)
    steps = [
        step
        for step in outcome.trace
        if is_about_sizes(step)
        or all(m.index is not SIZE or m is size or m.tag == DESCRIBED for m in step.members)
    ]
    if outcome.rating and outcome.case.problem.allows(compared, {}):
        worked = _of_governing_cables(outcome.rating, steps)
        return [step for step in steps if step.number in worked or not _owners(step)]
    return steps


def _owners(step: Step) -> set[Member]:
    """The cable, circuit and design that the step is for, where it is not for all of them."""
    return {member for member in step.members if member.index in _OF_A_CABLE}


def _of_governing_cables(rating: Rating, steps: Sequence[Step]) -> set[int]:
    """Each cable's own steps in the study that it governs, and all of its own that those need."""
    case, trace = rating.case, rating.trace
    steady = list(dict.fromkeys((trace.focus[CABLE], rating.rated_cable)))
    by_study = governing_cables(case, trace) if case.dynamics else {}
    of_middle = case.problem.fact(middle_states, {}) or ()

    def cables_of(step: Step) -> Sequence[Member]:
        state = next((each for each in step.members if each.index is STATE), None)
        if state in of_middle:
            return list(case.problem.fact(middle_cable, {}))
        if step.symbol.topic >= FINANCE:
            return steady
        if step.symbol.topic >= CAPACITANCE:
            return by_study.get(step.symbol.topic, ())
        return steady if state is None or state in case.states.values() else ()

    reached: set[tuple[int, Member]] = set()
    waiting = [(step, cable) for step in steps if _owners(step) for cable in cables_of(step)]
    while waiting:
        step, cable = waiting.pop()
        if (step.number, cable) not in reached and _owners(step) <= {*cable.binding().values()}:
            reached.add((step.number, cable))
            needs = step.branch.needs() if step.branch and _owners(step) else ()
            waiting += [(trace.steps[number], cable) for number in needs]
    return {number for number, _ in reached}
