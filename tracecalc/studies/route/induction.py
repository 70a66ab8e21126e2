"""Which other circuits induce a voltage along a cable, and whether that can be worked."""

from collections.abc import Sequence

from tracecalc.case.site.circuits import Circuit
from tracecalc.engine.problem import Problem
from tracecalc.equations import indices
from tracecalc.equations.choices.cable import single_core
from tracecalc.equations.choices.installation import (
    ac,
    bonding,
    formation,
    in_soil,
    placed,
    unevenly_spaced,
)
from tracecalc.equations.choices.route import in_steel, open_sheaths
from tracecalc.studies.study import Draft

_UNKNOWN_SHEATH_VOLTAGE = {
    "for one single-core cable on its own": formation.is_("single"),
    "in a steel duct": in_steel,
    "for cross-bonded cables that are placed by coordinates": placed & bonding.is_("cross_bonded"),
    "for unequal spacings": unevenly_spaced,
}


def _is_inducing(problem: Problem, circuit: Circuit) -> bool:
    """The field of a multicore cable stays close to it."""
    return problem.allows(ac & single_core, circuit.member.binding())


def has_unplaced_neighbours(draft: Draft) -> bool:
    """Whether there are other circuits of single cores, whose cables have no known places."""
    problem = draft.binder.problem
    inducing = [each for each in draft.circuits if _is_inducing(problem, each)]
    if "group" in draft.sections.section("installation"):
        return bool(inducing)
    is_loose = any(each.ducting == "shared" or len(each.cables) == 1 for each in inducing)
    return len(inducing) > 1 and (is_loose or not problem.allows(in_soil, {}))


def relate_inducers(problem: Problem, circuits: Sequence[Circuit]) -> None:
    seen_as = {
        problem.fact(indices.that_cable, each.binding())[0]: each
        for each in problem.members[indices.NEIGHBOUR]
    }
    inducing = [each for each in circuits if _is_inducing(problem, each)]
    for circuit in inducing:
        first, *others = (seen_as[cable] for cable in circuit.cables)
        problem.relate(indices.next_in_circuit, others[:1], first)
        problem.relate(indices.last_in_circuit, others[-1:], first)
        firsts = [seen_as[each.cables[0]] for each in inducing if each is not circuit]
        problem.relate(indices.inducers, firsts, circuit.member)


def why_no_sheath_voltage(draft: Draft, circuits: Sequence[Circuit]) -> str:
    allows = draft.binder.problem.allows
    for context in (each.member.binding() for each in circuits):
        if not allows(open_sheaths, context):
            continue
        if has_unplaced_neighbours(draft):
            return "beside other circuits whose cables have no stated places"
        for why, condition in _UNKNOWN_SHEATH_VOLTAGE.items():
            if allows(condition, context):
                return why
    return ""
