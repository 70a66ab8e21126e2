"""The trace: an immutable record of every step that a result rests on."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType

from tracecalc.engine.citations import Citation
from tracecalc.engine.formulae import Formula
from tracecalc.engine.indices import Context, Index, Member
from tracecalc.engine.plan import Bound, Branch
from tracecalc.engine.problem import Input
from tracecalc.engine.rules import Kind, Limit
from tracecalc.engine.symbols import Symbol


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    """One value: either supplied, or found by a branch whose operands are other steps' numbers."""

    number: int
    symbol: Symbol
    members: tuple[Member, ...]
    value: float
    supplied: Input | None
    branch: Branch | None
    citation: Citation | None
    winner: Member | None = None  # of its contest

    @property
    def operands(self) -> tuple[int, ...]:
        return self.branch.formula.operands if self.branch else ()

    @property
    def is_worked(self) -> bool:
        """By an equation, and not stated or read from a table."""
        return self.branch is not None and self.branch.rule.kind is Kind.EQUATION


@dataclass(frozen=True, eq=False)
class Loop:
    """Steps that depend on each other, with their values pass by pass."""

    passes: int
    assumed: Mapping[int, tuple[float, ...]]  # for the steps at which the loop was opened
    found: Mapping[int, tuple[float, ...]]


@dataclass(frozen=True)
class Caution:
    """A warning that goes with the result."""

    message: str
    citation: Citation | None = None
    step: int | None = None
    limit: Limit | None = None

    def __str__(self) -> str:
        return f"{self.message} ({self.citation})" if self.citation else self.message


@dataclass(frozen=True, eq=False)
class Trace:
    steps: Mapping[int, Step]  # by number, in the order of evaluation
    loops: tuple[Loop, ...]
    cautions: tuple[Caution, ...]
    quantities: Mapping[tuple[str, tuple[Member, ...]], int]
    indices: Mapping[str, tuple[Index, ...]]
    focus: Context  # the members that names and printed symbols leave unsaid

    def __iter__(self) -> Iterator[Step]:
        return iter(self.steps.values())

    def find(self, symbol: Symbol, context: Context = MappingProxyType({})) -> Step | None:
        """The step that gives `symbol`, with the focus standing in for members not named."""
        where = {**self.focus, **context}
        members = tuple(where[i] for i in self.indices.get(symbol.name, ()) if i in where)
        number = self.quantities.get((symbol.name, members))
        return None if number is None else self.steps[number]

    def get(self, symbol: Symbol, context: Context = MappingProxyType({})) -> Step:
        step = self.find(symbol, context)
        if step is None:
            raise KeyError(symbol.name)
        return step

    def operands(self, step: Step) -> list[Step]:
        """Each once."""
        return [self.steps[number] for number in dict.fromkeys(step.operands)]

    def satisfied(self, step: Step) -> Step | None:
        """For a root, the equation that it satisfies: another quantity's step, written that way."""
        if not (step.branch and step.branch.rule.satisfies):
            return None
        quantity, formula = step.branch.rule.satisfies
        operands = {each.symbol: each for each in self.operands(step)}
        numbers = tuple(operands[each.symbol].number for each in formula.references)
        branch = replace(step.branch, formula=Bound(formula.expand(()), numbers), tests=())
        return replace(operands[quantity], branch=branch)

    def as_line(self, step: Step) -> Step:
        """As a note prints it: a root as its equation, and a solution as its bare value."""
        if step.branch and step.branch.rule.is_solution:
            value = Bound(Formula(step.value, step.symbol.unit).expand(()), ())
            return replace(step, branch=replace(step.branch, formula=value))
        return self.satisfied(step) or step

    def void(self) -> set[int]:
        """The steps that rest on a rule which only stands in."""
        void: set[int] = set()
        for step in self:
            if step.branch and (
                step.branch.rule.stands_in or not void.isdisjoint(step.branch.needs())
            ):
                void.add(step.number)
        return void

    def focused_on(self, context: Context) -> "Trace":
        return replace(self, focus=MappingProxyType({**self.focus, **context}))

    def tags(self, members: tuple[Member, ...]) -> tuple[str, ...]:
        return tuple(each.tag for each in members if self.focus.get(each.index) is not each)

    def name(self, step: Step) -> str:
        return tagged_name(step.symbol.name, self.tags(step.members))


def frozen_inputs(steps: Iterable[Step]) -> set[Input]:
    """Those from which any of these were solved beforehand, so that they have no slope."""
    return set().union(*{step.supplied.rests_on for step in steps if step.supplied})


def solutions(steps: Iterable[Step]) -> dict[str, set[Input]]:
    """What any of these were solved by beforehand, each with the inputs that it rests on."""
    found: dict[str, set[Input]] = {}
    for by, inputs in dict.fromkeys((s.solved_by, s.rests_on) for e in steps if (s := e.supplied)):
        if by:
            found.setdefault(by, set()).update(inputs)
    return found


def tagged_name(name: str, tags: tuple[str, ...]) -> str:
    return f"{name}[{','.join(tags)}]" if tags else name
