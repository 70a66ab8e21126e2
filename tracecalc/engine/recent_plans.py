"""Keeps recent plans in memory, for problems that differ only in their input values."""

from collections.abc import Hashable, Sequence
from functools import lru_cache

from tracecalc.engine.catalogue import Catalogue
from tracecalc.engine.plan import Plan, Target
from tracecalc.engine.problem import Input, Problem

_MOST_MEMBERS = 200  # a larger problem's plan would hold too much memory


def plan_for(catalogue: Catalogue, problem: Problem, targets: Sequence[Target]) -> Plan:
    if sum(map(len, problem.members.values())) > _MOST_MEMBERS:
        return Plan(catalogue, problem, targets)
    inputs = [each for scoped in problem.inputs.values() for each in scoped.entries.values()]
    wanted = tuple((symbol.name, *context.values()) for symbol, context in targets)
    shelf = _shelf((catalogue, catalogue.revision, wanted, _shape(problem, inputs)))
    if not shelf:
        shelf.append((Plan(catalogue, problem, targets), inputs))
    plan, earlier = shelf[0]
    return plan.with_inputs(problem, dict(zip(earlier, inputs, strict=True)))


@lru_cache(maxsize=16)
def _shelf(_key: Hashable) -> list[tuple[Plan, list[Input]]]:
    """Holds the plan and the inputs that it was made with, once there is one."""
    return []


def _shape(problem: Problem, inputs: list[Input]) -> Hashable:
    """All that planning reads: members, facts, which inputs there are, and which are shared."""
    first_place: dict[Input, int] = {}
    return (
        tuple(map(tuple, problem.members.values())),
        tuple(problem.editions),
        tuple((name, *scoped.entries.items()) for name, scoped in problem.facts.items()),
        tuple((name, *scoped.entries) for name, scoped in problem.inputs.items()),
        tuple(first_place.setdefault(each, len(first_place)) for each in inputs),
    )
