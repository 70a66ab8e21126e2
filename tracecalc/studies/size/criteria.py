"""The checks that a size must pass besides carrying the load, and which of them governs."""

from collections.abc import Sequence

from tracecalc.case.binding import Binder
from tracecalc.case.sections import Section
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Problem
from tracecalc.engine.trace import Trace
from tracecalc.equations import indices
from tracecalc.equations.choices.economics import at_peak_of_life, criterion, life_load
from tracecalc.equations.choices.method import state
from tracecalc.equations.iec60287_3_2.adequacy import SHARES
from tracecalc.equations.symbols.economics import need

_ASKED_BY = {
    "short circuit": ("short_circuit", "current"),
    "earth fault": ("short_circuit", "earth_current"),
    "voltage drop": ("route", "max_voltage_drop"),
}


def add_criteria(binder: Binder, case: Section, sections: int) -> list[str]:
    """Their names, the load first; or none if the load is all there is."""
    problem = binder.problem
    further = [name for name, (part, key) in _ASKED_BY.items() if key in case.section(part)]
    if not further or indices.CIRCUIT not in problem.members:
        return []
    members = []
    for name in ("load", *further):
        members.append(problem.add_member(indices.CRITERION, name.replace(" ", "_"), name))
        problem.choose(criterion, name, members[-1])
    problem.relate(indices.criteria, members)
    if "voltage drop" in further:
        if sections > 1:
            binder.refuse(
                "route.max_voltage_drop",
                "cannot choose the sizes of several sections, whose drops add. Remove it, or "
                "give economics.length in place of economics.sections",
            )
        _add_peak_of_life(problem, is_cyclic="cyclic" in case)
    return ["load", *further]


def _add_peak_of_life(problem: Problem, *, is_cyclic: bool) -> None:
    label = "at the highest load of the life"
    demand = problem.add_member(indices.DEMAND, "life", label)
    problem.choose(life_load, True, demand)
    problem.relate(indices.life_demand, [demand])
    if not is_cyclic:
        steady = problem.add_member(indices.STATE, "peak", label)
        problem.choose(state, "load", steady)
        problem.choose(at_peak_of_life, True, steady)
        problem.relate(indices.demand_state, [steady], demand)


def governing_check(
    trace: Trace, names: Sequence[str], size: Member, sections: Sequence[Member]
) -> str:
    """The one in which this size has least to spare, in its worst section."""
    contexts = ({**size.binding(), **section.binding()} for section in sections)
    worst = max(contexts, key=lambda context: trace.get(need, context).value)
    return max(names, key=lambda name: trace.get(SHARES[name], worst).value)
