"""From a problem to its trace, or to a refusal that lists every fault found."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from types import MappingProxyType

from tracecalc.collector import collection_paused
from tracecalc.engine.catalogue import Catalogue
from tracecalc.engine.evaluation import Evaluation
from tracecalc.engine.faults import Cause, Fault, RefusalError
from tracecalc.engine.messages import idle, implausible
from tracecalc.engine.ordering import members_of, reached
from tracecalc.engine.plan import Target
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.recent_plans import plan_for
from tracecalc.engine.trace import Caution, Loop, Step, Trace

_UNUSED = "nothing in this calculation uses it; remove it, or give the quantity that is used"


def work_out(
    catalogue: Catalogue,
    problem: Problem,
    targets: Sequence[Target],
    *,
    must_use_given: bool = True,
) -> Trace:
    """The first target is the answer; a given value must be that, or be used by some step."""
    with collection_paused():
        plan = plan_for(catalogue, problem, targets)
        evaluation = Evaluation(plan)
    used = _used_nodes(evaluation)
    faults = [evaluation.faults[number] for number in used if number in evaluation.faults]
    failed = bool(faults) or any(math.isnan(evaluation.values[number]) for number in used)
    if any(fault.key for fault in faults):  # the others are then most likely its consequences
        faults = [fault for fault in faults if fault.key or fault.cause is Cause.NOT_COVERED]
    unused = _unused_given_values(evaluation, used, failed=failed) if must_use_given else []
    faults += (Fault(v.key, _UNUSED, Cause.NOT_COVERED) for v in unused if not v.may_be_idle)
    if failed or faults:
        raise RefusalError(faults)

    steps = {}
    for number in used:
        node, branch = plan.nodes[number], evaluation.chosen.get(number)
        citation = branch.rule.citation if branch else None
        value, winner = evaluation.values[number], evaluation.winner(number)
        steps[number] = Step(
            number, node.symbol, node.members, value, node.supplied, branch, citation, winner
        )
    return Trace(
        steps=MappingProxyType(steps),
        loops=tuple(_loops(evaluation, steps)),
        cautions=(*_cautions(evaluation, steps), *(Caution(idle(v.key)) for v in unused)),
        quantities=MappingProxyType({k: n for k, n in plan.numbers.items() if n in steps}),
        indices=MappingProxyType(plan.indices),
        focus=MappingProxyType(problem.only_members()),
    )


def _needs(evaluation: Evaluation, number: int) -> Iterator[int]:
    if number in evaluation.chosen:
        return evaluation.chosen[number].needs()
    return iter(evaluation.undecided.get(number, ()))


def _used_nodes(evaluation: Evaluation) -> list[int]:
    """The nodes that the targets rest on, along the branches taken, in the order of evaluation."""
    used = reached(evaluation.plan.targets, partial(_needs, evaluation))
    return [number for stage in evaluation.stages for number in members_of(stage) if number in used]


def _unused_given_values(evaluation: Evaluation, used: list[int], *, failed: bool) -> list[Input]:
    plan = evaluation.plan
    # After a failure it is not known which branches would have been taken, so all count.
    needed = (
        set(range(len(plan.nodes)))
        if failed
        else {plan.targets[0], *(need for number in used for need in _needs(evaluation, number))}
    )
    taken = {plan.nodes[number].supplied for number in needed}
    return [
        value
        for scoped in plan.problem.inputs.values()
        for value in scoped.entries.values()
        if value.given and value not in taken
    ]


def _loops(evaluation: Evaluation, steps: dict[int, Step]) -> Iterator[Loop]:
    for cycle, passes in evaluation.passes.items():
        assumed = {
            number: tuple(each.assumed[place] for each in passes)
            for place, number in enumerate(cycle.guessed)
            if number in steps
        }
        # The loop was found among all branches; along those taken, some steps may stand still.
        found: dict[int, tuple[float, ...]] = {}
        for number in cycle.order:
            needs = _needs(evaluation, number) if number in steps else ()
            if number in assumed or any(need in assumed or need in found for need in needs):
                found[number] = tuple(each.values[number] for each in passes)
        if assumed:
            yield Loop(len(passes), MappingProxyType(assumed), MappingProxyType(found))


def _cautions(evaluation: Evaluation, steps: dict[int, Step]) -> Iterator[Caution]:
    for step in steps.values():
        if step.supplied and step.value not in step.symbol.usual:
            message = implausible(step.supplied.key, step.symbol, step.value)
            yield Caution(message, step=step.number)
        if step.branch and step.branch.breaches:
            passed = {breach.limit: breach for breach in evaluation.passed(step.branch.breaches)}
            for limit, breach in passed.items():
                citation = limit.citation or step.branch.rule.citation
                yield Caution(evaluation.messages.limit(breach), citation, step.number, limit)
