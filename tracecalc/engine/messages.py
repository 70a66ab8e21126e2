"""The wording of the engine's refusals and warnings."""

import math
from collections.abc import Sequence

from tracecalc.engine.faults import Cause, Fault
from tracecalc.engine.ordering import Cycle
from tracecalc.engine.plan import Branch, Breach, Node, Plan
from tracecalc.engine.rules import Kind
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import display_unit


def with_unit(value: float, symbol: Symbol) -> str:
    return f"{value:.5g} {display_unit(symbol.unit)}".strip()


def idle(key: str) -> str:
    return f"{key} is no longer part of this calculation, and is not used. Remove it from the case."


def implausible(key: str, symbol: Symbol, value: float | None = None) -> str:
    return (
        f"{key}: {'the value' if value is None else with_unit(value, symbol)} is implausible. The "
        f"{symbol.meaning} is usually {symbol.usual.describe(symbol.unit)}; check the number and "
        "its unit."
    )


def _named(symbol: Symbol) -> str:
    return f"{symbol.name} ({symbol.meaning})"


def _whose(node: Node) -> str:
    return f" ({', '.join(member.label for member in node.members)})" if node.members else ""


class Messages:
    def __init__(self, plan: Plan, values: Sequence[float]) -> None:
        self._plan = plan
        self._values = values

    def limit(self, breach: Breach) -> str:
        quoted = zip(breach.limit.quoted, breach.quoted, strict=True)
        return breach.limit.message.format_map(
            {name: with_unit(self._values[n], self._plan.nodes[n].symbol) for name, n in quoted}
        )

    def refusal(self, node: Node, branch: Branch, breach: Breach) -> Fault:
        blame = breach.limit.blame
        key = self._plan.problem.key(blame, node.context) if blame else ""
        cause = Cause.NOT_COVERED if branch.rule.kind is Kind.UNCOVERED else Cause.LIMIT
        return Fault(key, self.limit(breach) + ("" if key else _whose(node)), cause)

    def impossible(self, node: Node, branch: Branch, value: float) -> Fault:
        symbol = node.symbol
        outcome = (
            "has no real value"
            if math.isnan(value)
            else f"comes to {with_unit(value, symbol)}, but must be "
            + symbol.allowed.describe(symbol.unit)
        )
        message = (
            f"{_named(symbol)}{_whose(node)} {outcome}. Check what it is worked from "
            f"({branch.rule.citation}): {self._operands(branch.formula.operands)}"
        )
        return Fault("", message, Cause.LIMIT)

    def not_covered(self, node: Node) -> Fault:
        symbol = node.symbol
        if key := self._plan.problem.key(symbol, {**node.first_asked_in, **node.context}):
            unit = f", in {display_unit(symbol.unit)} or a like unit" if symbol.unit else ""
            return Fault(key, f"missing; give the {symbol.meaning}{unit}", Cause.NOT_COVERED)
        tested = (n for branch in node.branches for test in branch.tests for n in test.operands)
        where = self._operands(list(tested))
        message = (
            f"no equation gives {_named(symbol)}{_whose(node)} "
            f"{f'where {where}' if where else 'for this combination of choices'}; "
            "state it as a given value"
        )
        return Fault("", message, Cause.NOT_COVERED)

    def ambiguous(self, node: Node, branches: Sequence[Branch]) -> Fault:
        rules = dict.fromkeys(f"{each.rule.name} ({each.rule.citation})" for each in branches)
        message = f"more than one equation gives {_named(node.symbol)}: {' and '.join(rules)}"
        return Fault("", message, Cause.NOT_COVERED)

    def no_convergence(self, cycle: Cycle) -> Fault:
        guessed = dict.fromkeys(_named(self._plan.nodes[n].symbol) for n in cycle.guessed)
        message = (
            f"the iteration on {' and '.join(guessed)} does not settle, so there is no result. "
            "Either no steady state exists, or the case lies on the step between two formulae"
        )
        return Fault("", message, Cause.NO_CONVERGENCE)

    def _operands(self, numbers: Sequence[int]) -> str:
        described = []
        for number in dict.fromkeys(numbers):
            node = self._plan.nodes[number]
            name = node.supplied.key if node.supplied and node.supplied.key else node.symbol.name
            described.append(f"{name} = {with_unit(self._values[number], node.symbol)}")
        return ", ".join(described[:12])
