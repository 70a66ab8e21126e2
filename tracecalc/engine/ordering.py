"""Puts a plan's nodes in an order in which they can be evaluated, and finds its loops."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from tracecalc.engine.plan import Plan

Graph = Mapping[int, Sequence[int]]
Item = TypeVar("Item")


@dataclass(frozen=True)
class Cycle:
    """Nodes that depend on each other, in the order of one pass."""

    order: tuple[int, ...]
    guessed: tuple[int, ...]  # used before the pass has calculated them


def members_of(stage: int | Cycle) -> tuple[int, ...]:
    return stage.order if isinstance(stage, Cycle) else (stage,)


def reached(starts: Iterable[Item], onward: Callable[[Item], Iterable[Item]]) -> dict[Item, int]:
    """All that can be reached, nearest first, each with its distance."""
    distances = dict.fromkeys(starts, 0)
    queue = list(distances)
    for item in queue:
        for further in onward(item):
            if further not in distances:
                distances[further] = distances[item] + 1
                queue.append(further)
    return distances


def order_plan(plan: Plan) -> list[int | Cycle]:
    if not plan.stages:
        plan.stages[:] = _stages(plan)
    return plan.stages


def _stages(plan: Plan) -> list[int | Cycle]:
    graph = {}
    for number, node in enumerate(plan.nodes):
        needs = dict.fromkeys(need for branch in node.branches for need in branch.needs())
        # A limit may look at its own node's value; only a formula can make that a loop.
        if not any(number in branch.formula.operands for branch in node.branches):
            needs.pop(number, None)
        graph[number] = [*needs, *(node.first_guess.operands if node.first_guess else ())]

    stages: list[int | Cycle] = []
    for group in _strong_components(graph):
        if _is_cycle(group, graph):
            order, guessed = _open(group, graph, plan)
            stages.append(Cycle(tuple(order), tuple(guessed)))
        else:
            stages.append(group[0])
    return stages


def _is_cycle(group: list[int], graph: Graph) -> bool:
    return len(group) > 1 or group[0] in graph[group[0]]


def _open(group: list[int], graph: Graph, plan: Plan) -> tuple[list[int], list[int]]:
    """Cut a loop at its most preferred guess, and again wherever a loop remains."""
    names = {plan.nodes[number].symbol.name for number in group}
    name = next((name for name in plan.catalogue.first_guesses if name in names), None)
    if name is None:
        raise RuntimeError(f"the loop through {sorted(names)} has no declared first guess")
    guessed = [number for number in group if plan.nodes[number].symbol.name == name]
    kept = set(group) - set(guessed)
    cut = {number: [need for need in graph[number] if need in kept] for number in group}

    order = []
    for inner in _strong_components(cut):
        if _is_cycle(inner, cut):
            inner_order, inner_guessed = _open(inner, cut, plan)
            order += inner_order
            guessed += inner_guessed
        else:
            order += inner
    return order, guessed


def _strong_components(graph: Graph) -> Iterator[list[int]]:
    """Tarjan's algorithm without recursion. A component comes after all that it depends on."""
    entered: dict[int, int] = {}
    lowest: dict[int, int] = {}
    finished: set[int] = set()
    pending: list[int] = []

    def enter(node: int) -> tuple[int, Iterator[int], int]:
        entered[node] = lowest[node] = len(entered)
        pending.append(node)
        return node, iter(graph[node]), len(pending) - 1

    for root in graph:
        path = [] if root in entered else [enter(root)]
        while path:
            node, needs, start = path[-1]
            for need in needs:
                if need not in entered:
                    path.append(enter(need))
                    break
                if need not in finished:
                    lowest[node] = min(lowest[node], entered[need])
            else:
                path.pop()
                if path:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[node])
                if lowest[node] == entered[node]:
                    component = pending[start:]
                    del pending[start:]
                    finished.update(component)
                    yield component
