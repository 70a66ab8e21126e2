"""Which steps the note works: those of the best alternative, and of each cable that governs."""

from collections.abc import Sequence

from tracecalc.case.site.view import Site
from tracecalc.engine.indices import Member
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import CABLE, STATE, field_state, middle_cable, middle_states
from tracecalc.equations.symbols.thermal import I_common, theta_hottest
from tracecalc.studies.outcome import Outcome

_OF_A_CABLE = frozenset(CABLE.lineage())


def detailed_steps(outcome: Outcome) -> list[Step]:
    among, trace = outcome.case.alternatives, outcome.trace
    steps = [step for step in trace if not (among and among.leaves_out(step, trace))]
    if (site := outcome.site) and outcome.case.problem.allows(compared, {}):
        worked = _of_governing_cables(outcome, site, steps)
        return [step for step in steps if step.number in worked or not _owners(step)]
    return steps


def _owners(step: Step) -> set[Member]:
    """The cable, circuit and design that the step is for, where it is not for all of them."""
    return {member for member in step.members if member.index in _OF_A_CABLE}


def _governing_in(state: Member, trace: Trace) -> list[Member]:
    steps = (trace.find(each, state.binding()) for each in (I_common, theta_hottest))
    return [step.winner for step in steps if step and step.winner]


def _of_governing_cables(outcome: Outcome, site: Site, steps: Sequence[Step]) -> set[int]:
    """Each cable's own steps in the study that it governs, and all of its own that those need."""
    case, trace = outcome.case, outcome.trace
    steady = list(dict.fromkeys((trace.focus[CABLE], site.rated_cable)))
    among, by_topic = case.alternatives, outcome.worked_cables
    of_middle = case.related(middle_states)

    def cables_of(step: Step) -> Sequence[Member]:
        state = next((each for each in step.members if each.index is STATE), None)
        if state in of_middle:
            return list(case.related(middle_cable))
        if state and state in case.related(field_state):
            return _governing_in(state, trace) or steady
        if among and step.symbol.topic in among.topics:
            return steady
        if step.symbol.topic in by_topic:
            return by_topic[step.symbol.topic]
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
