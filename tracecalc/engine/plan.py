"""The plan: a graph with a node for each quantity that the targets need."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from tracecalc.engine.catalogue import Catalogue
from tracecalc.engine.conditions import Choice, Comparison
from tracecalc.engine.formulae import Expansion, Formula
from tracecalc.engine.indices import Context, Index, Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.rules import Kind, Limit, Rule
from tracecalc.engine.symbols import Relation, Symbol
from tracecalc.engine.terms import Reference
from tracecalc.engine.variation import Candidate, OpenCase, Variation

Target = tuple[Symbol, Context]


@dataclass(frozen=True, slots=True)
class Bound:
    """A formula with the number of a node for each of its slots."""

    expansion: Expansion
    operands: tuple[int, ...]

    def value(self, values: Sequence[float] | Mapping[int, float]) -> float:
        return self.expansion.value([values[number] for number in self.operands])


@dataclass(frozen=True, slots=True)
class Test:
    comparison: Comparison
    left: Bound
    right: Bound

    @property
    def operands(self) -> tuple[int, ...]:
        return self.left.operands + self.right.operands


@dataclass(frozen=True, slots=True)
class Breach:
    """One way of passing a limit: it is passed if all the tests hold."""

    limit: Limit
    tests: tuple[Test, ...]
    quoted: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Entrant:
    """A member in a contest. It competes if all the tests hold."""

    member: Member
    key: int
    tests: tuple[Test, ...]


@dataclass(frozen=True, slots=True)
class Branch:
    """A rule that the choices allow. It applies if all the tests hold.

    Of several branches of one rule, the first that applies is taken, or the contest's winner.
    """

    rule: Rule
    reasons: tuple[str, ...]
    tests: tuple[Test, ...]
    formula: Bound
    breaches: tuple[Breach, ...]
    entrants: tuple[Entrant, ...] = ()
    entrant: Entrant | None = None  # if the rule is worked for the winner, the one that this is for

    def needs(self) -> Iterator[int]:
        for entrant in self.entrants:
            yield entrant.key
            for test in entrant.tests:
                yield from test.operands
        for test in self.tests:
            yield from test.operands
        yield from self.formula.operands
        for breach in self.breaches:
            yield from breach.quoted
            for test in breach.tests:
                yield from test.operands


@dataclass(slots=True)
class Node:
    symbol: Symbol
    members: tuple[Member, ...]
    context: Context
    supplied: Input | None = None
    branches: list[Branch] = field(default_factory=list)
    first_guess: Bound | None = None
    first_asked_in: Context = field(default_factory=dict)  # whose key to name, if it is missing


class Plan:
    def __init__(self, catalogue: Catalogue, problem: Problem, targets: Sequence[Target]) -> None:
        self.catalogue = catalogue
        self.problem = problem
        self.nodes: list[Node] = []
        self.stages: list[Any] = []  # kept by order_plan, for all the copies of this plan
        # A quantity that is the same as another has that one's number.
        self.numbers: dict[tuple[str, tuple[Member, ...]], int] = {}
        self._variation = Variation(catalogue, problem, (symbol for symbol, _ in targets))
        self.indices: dict[str, tuple[Index, ...]] = self._variation.indices
        self._everywhere = problem.only_members()
        self._inputs: dict[Input, int] = {}
        self._unplanned: list[tuple[Node, list[tuple[Candidate, OpenCase]]]] = []

        self.targets = [self._resolve(s, {**self._everywhere, **where}) for s, where in targets]
        while self._unplanned:
            self._add_branches(*self._unplanned.pop())

    def with_inputs(self, problem: Problem, replaced: Mapping[Input, Input]) -> "Plan":
        """This plan, for a problem of the same shape whose inputs take the place of its own."""
        plan = copy.copy(self)
        plan.problem, plan.nodes = problem, list(self.nodes)
        for supplied, number in self._inputs.items():
            node = self.nodes[number]
            plan.nodes[number] = Node(node.symbol, node.members, node.context, replaced[supplied])
        return plan

    def _resolve(self, symbol: Symbol, context: Context) -> int:
        indices = self.indices[symbol.name]
        members = tuple([context[index] for index in indices if index in context])
        key = symbol.name, members
        if key not in self.numbers:
            own = {**self._everywhere, **{member.index: member for member in members}}
            self.numbers[key] = self._create(Node(symbol, members, own, first_asked_in=context))
        return self.numbers[key]

    def _create(self, node: Node) -> int:
        inputs = self.problem.inputs.get(node.symbol.name)
        scope = inputs.find(node.context) if inputs else None
        if inputs and scope is not None:
            node.supplied = inputs.entries[scope]
            implied = {index for member in scope for index in member.index.lineage()}
            node.members = tuple(member for member in node.members if member.index in implied)
            if node.supplied not in self._inputs:
                self._inputs[node.supplied] = self._append(node)
            return self._inputs[node.supplied]

        allowed = [
            (candidate, case)
            for candidate in self._variation.candidates[node.symbol.name]
            for case in candidate.cases
            if self._allows(case, node.context)
        ]
        aliases = {candidate.rule for candidate, _ in allowed if candidate.rule.kind is Kind.SAME}
        if len(aliases) == 1:
            (reference,) = aliases.pop().formula.references
            return self._follow(reference, node.context)
        self._unplanned.append((node, allowed))
        return self._append(node)

    def _append(self, node: Node) -> int:
        self.nodes.append(node)
        return len(self.nodes) - 1

    def _allows(self, case: OpenCase, context: Context) -> bool:
        return all(a.holds(self.problem.fact(a.choice, context)) for a in case.undecided)

    def _add_branches(self, node: Node, allowed: list[tuple[Candidate, OpenCase]]) -> None:
        context = node.context
        for candidate, case in allowed:
            rule = candidate.rule
            phrases = (self._phrase(a.choice, context) for a in case.choices if not a.negated)
            reasons = tuple(dict.fromkeys(filter(None, phrases)))
            breaches = tuple(
                Breach(limit, self._tests(way, context), self._quoted(limit, context))
                for limit, way in candidate.limits
                if self._allows(way, context)
            )
            inners = self._contexts(rule.among, context) if rule.among else [context]
            entrants = self._entrants(rule, case, context)
            for place, inner in enumerate(inners):
                tests, formula = self._tests(case, inner), self._bind(rule.formula, inner)
                own = entrants[place] if entrants and rule.among else None
                node.branches.append(Branch(rule, reasons, tests, formula, breaches, entrants, own))
        if allowed and (guess := self.catalogue.first_guesses.get(node.symbol.name)):
            node.first_guess = self._bind(guess, context)

    def _contexts(self, relation: Relation, context: Context) -> list[Context]:
        return [{**context, **m.binding()} for m in self.problem.fact(relation, context) or ()]

    def _entrants(self, rule: Rule, case: OpenCase, context: Context) -> tuple[Entrant, ...]:
        if not (contest := rule.contest):
            return ()
        return tuple(
            Entrant(
                inner[contest.among.index],
                self._resolve(contest.key, inner),
                self._tests(case, inner) if rule.among else (),
            )
            for inner in self._contexts(contest.among, context)
        )

    def _phrase(self, choice: Choice, context: Context) -> str:
        """A node that serves members with different options has no one phrase for them."""
        taken = self._variation.taken(choice.name)
        option = next(iter(taken)) if len(taken) == 1 else self.problem.fact(choice, context)
        return choice.options.get(option, "")

    def _tests(self, case: OpenCase, context: Context) -> tuple[Test, ...]:
        return tuple(
            Test(each, self._bind(each.left, context), self._bind(each.right, context))
            for each in case.comparisons
        )

    def _quoted(self, limit: Limit, context: Context) -> tuple[int, ...]:
        return tuple(self._resolve(self.catalogue.symbols[name], context) for name in limit.quoted)

    def _bind(self, formula: Formula, context: Context) -> Bound:
        operands = [self._follow(reference, context) for reference in formula.references]
        sizes = []
        for over, references in formula.repetitions.items():
            members = self.problem.fact(over.relation, context) or ()
            if not members and over.operation in ("min", "max"):
                absent = references[0].symbol
                return Bound(Formula(absent).expand(()), (self._unknown(absent),))
            sizes.append(len(members))
            for member in members:
                inner = {**context, **member.binding()}
                operands += [self._follow(reference, inner) for reference in references]
        return Bound(formula.expand(tuple(sizes)), tuple(operands))

    def _follow(self, reference: Reference, context: Context) -> int:
        if reference.relation is None:
            return self._resolve(reference.symbol, context)
        related = self.problem.fact(reference.relation, context)
        if related:
            return self._resolve(reference.symbol, {**context, **related[0].binding()})
        if set(self.indices[reference.symbol.name]) & set(reference.relation.index.lineage()):
            return self._unknown(reference.symbol)
        return self._resolve(reference.symbol, context)  # it is the same for every member

    def _unknown(self, symbol: Symbol) -> int:
        """A node that nothing gives, for a quantity of a member that the problem lacks."""
        return self._append(Node(symbol, (), self._everywhere))
