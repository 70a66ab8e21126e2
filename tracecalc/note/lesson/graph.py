"""Reduces a trace to the few quantities that show how its result is reached."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from tracecalc.engine.ordering import reached
from tracecalc.engine.trace import Step, Trace

Edge = tuple[Step, Step]  # from what is used to what uses it

_SMALLEST_STUDY = 25  # steps of its own
_MOST_CONCLUSIONS = 4


@dataclass(frozen=True)
class Graph:
    steps: Sequence[Step]  # in the order of evaluation
    edges: Sequence[Edge]
    returns: Sequence[Edge]  # from a value that was first assumed, back to where it is used
    circling: Sequence[Step]  # worked from themselves, by steps that are not kept


def ranked_steps(trace: Trace, answer: Step, shown: Collection[int]) -> list[Step]:
    """One step for each calculated symbol among those `shown`, the most telling first."""
    beneath = _beneath(trace)
    worked = [step for step in trace if step.number in shown and step.operands]
    results = [answer, *_conclusions(trace, worked, answer, beneath)]
    distances = reached((each.number for each in results), lambda n: trace.steps[n].operands)
    exported = {
        number
        for step in trace
        for number in step.operands
        if trace.steps[number].symbol.topic != step.symbol.topic
    }

    def weight(step: Step) -> float:
        """High for what sums up much work, is near a result, and is handed to another topic."""
        nearness = 4 / distances[step.number] if distances.get(step.number) else -3
        work = math.log(1 + beneath[step.number].bit_count())
        standing = _is_cited(step) - bool(trace.tags(step.members))
        return 0.5 * work + nearness + (step.number in exported) + 2 * standing

    worked.sort(key=lambda s: (s.number not in distances, len(trace.tags(s.members)), -s.number))
    by_symbol: dict[str, Step] = {}
    for step in (*results, *worked):
        by_symbol.setdefault(step.symbol.name, step)
    steps = sorted(by_symbol.values(), key=weight, reverse=True)
    assumed = {number for loop in trace.loops for number in loop.assumed}
    loops = [step for step in steps if step.number in assumed and step.number in distances]
    return list(dict.fromkeys((*results, *loops, *steps)))


def _conclusions(
    trace: Trace, worked: Sequence[Step], answer: Step, beneath: Mapping[int, int]
) -> list[Step]:
    """The results of further studies: they do not feed the answer, but belong in the picture."""
    cited = [step for step in worked if _is_cited(step)]
    used = 0
    for step in cited:
        used |= beneath[step.number]
    last = [
        step
        for step in cited
        if step.symbol.topic > answer.symbol.topic
        and not used >> step.number & 1
        and (beneath[step.number] & ~beneath[answer.number]).bit_count() >= _SMALLEST_STUDY
    ]
    last.sort(key=lambda step: (len(trace.tags(step.members)), -beneath[step.number].bit_count()))
    by_symbol: dict[str, Step] = {}
    for step in last:
        by_symbol.setdefault(step.symbol.name, step)
    return list(by_symbol.values())[:_MOST_CONCLUSIONS]


def _is_cited(step: Step) -> bool:
    return bool(step.citation and step.citation.clause)


def reduced(trace: Trace, kept: Collection[Step]) -> Graph:
    """Steps that are not kept are bridged. An edge is left out if a longer path implies it."""
    places = {step: place for place, step in enumerate(trace)}
    sources: dict[Step, set[Step]] = {}
    for step in trace:
        operands = (trace.steps[number] for number in step.operands)
        sources[step] = set().union(*({o} if o in kept else sources.get(o, ()) for o in operands))

    steps = sorted(kept, key=places.__getitem__)
    above: dict[Step, set[Step]] = {}
    edges, returns = [], []
    for step in steps:
        earlier = [each for each in steps if each in sources[step] and each in above]
        implied = set().union(*(above[each] for each in earlier))
        edges += [(each, step) for each in earlier if each not in implied]
        above[step] = implied.union(earlier)
        returns += [
            (each, step)
            for each in steps
            if each in sources[step]
            and each not in above
            and not any(each in sources[before] for before in above[step])
        ]
    return Graph(steps, edges, returns, [step for step in steps if step in sources[step]])


def _beneath(trace: Trace) -> Mapping[int, int]:
    """For each step, a bit for every earlier step that it rests on."""
    found: dict[int, int] = {}
    for step in trace:
        bits = 0
        for number in step.operands:
            bits |= found.get(number, 0) | 1 << number
        found[step.number] = bits
    return found
