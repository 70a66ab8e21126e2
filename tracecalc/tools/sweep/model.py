"""One case, compiled for the amounts that vary. It reads a chunk as `studies` reads a trace."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from operator import itemgetter

import numpy as np

from tracecalc.collector import collection_paused
from tracecalc.engine.arrays.bounds import Ends
from tracecalc.engine.arrays.findings import Finding, Findings, evaluate, fixed_finding
from tracecalc.engine.arrays.frame import Frame
from tracecalc.engine.arrays.masks import Mask, Value, both, mask_of, select, union, without
from tracecalc.engine.arrays.program import Program
from tracecalc.engine.indices import Member
from tracecalc.engine.plan import Plan, Target
from tracecalc.engine.rules import Rule
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations import CATALOGUE
from tracecalc.equations.choices.parallel import rated_in_parallel
from tracecalc.equations.symbols.parallel import I_total
from tracecalc.equations.symbols.thermal import I_R, I_load
from tracecalc.studies.inquiry import Inquiry
from tracecalc.studies.names import named_quantities
from tracecalc.studies.outcome import NO_STEADY_STATE
from tracecalc.studies.study import Result

CHUNK = 65_536  # short enough for the processor's cache, and long enough to hide Python's overhead
_MOST_VALUES = 4_000_000  # held at one time, however large the plan

Won = tuple[tuple[int, int], ...]  # the node of each contest, and the place of an entrant in it
Inputs = Mapping[str, tuple[Value, Ends]]  # by key, with bounds on the values


@dataclass(frozen=True)
class Answers:
    """For the variants of one chunk that share a case."""

    size: int
    refusals: Sequence[Finding]
    warnings: Sequence[Finding] = ()
    has_verdict: bool = False
    failed: Mask = False
    names: Collection[str] = ()
    results: Collection[str] = ()  # the names that are always wanted
    value: Callable[[str], Value] = lambda _: math.nan
    rules: Callable[[], Iterable[tuple[Rule, Mask]]] = tuple

    @cached_property
    def refused(self) -> Mask:
        return union(each.where for each in self.refusals)


class _Compiled:
    def __init__(self, case: Inquiry, keys: Collection[str], targets: Sequence[Target]) -> None:
        self.case = case
        with collection_paused():
            plan = Plan(CATALOGUE, case.problem, targets)
            supplied = ((n, node.supplied) for n, node in enumerate(plan.nodes))
            self._inputs = {n: each.key for n, each in supplied if each and each.key in keys}
            self._program = Program(plan, self._inputs)
        varying = self._program.slots - len(self._program.constants)
        self.chunk = max(min(CHUNK, _MOST_VALUES // max(varying, 1)), 256)

    def _evaluate(self, inputs: Inputs, size: int) -> Frame:
        return evaluate(self._program, {n: inputs[key] for n, key in self._inputs.items()}, size)


class Chooser(_Compiled):
    """Finds the best of a case's alternatives, as a run does before all else."""

    def __init__(self, case: Inquiry, keys: Collection[str]) -> None:
        assert case.alternatives
        super().__init__(case, keys, case.alternatives.targets())

    def places(self, inputs: Inputs, size: int) -> Value:
        """Of the best among them all. Where none is found it is the first, whose model says why."""
        frame = self._evaluate(inputs, size)
        chosen, *measures = (frame.values[number] for number in self._program.plan.targets)
        return np.argmax([np.broadcast_to(chosen == each, size) for each in measures], axis=0)


class Model(_Compiled):
    def __init__(self, case: Inquiry, keys: Collection[str], best: Member | None) -> None:
        focus = case.focus(best)
        essential = case.targets(focus, at_load=False)
        groups = [essential, _besides(case.targets(focus), essential)]
        super().__init__(case, keys, [each for group in groups for each in group])
        numbers = iter(self._program.plan.targets)
        self._essential, self._at_load = ([next(numbers) for _ in group] for group in groups)
        self._outline = _outline(self._program).focused_on(focus)
        # One for each state and cable that might govern, with the contests that it must win.
        self._views, self._contests = zip(
            *self._candidates(self._outline, case.contests), strict=True
        )
        self._questions = case.questions(focus)
        self.has_verdict = bool(self._questions)

    def _candidates(
        self, view: Trace, contests: Sequence[Symbol], won: Won = ()
    ) -> Iterator[tuple[Trace, Won]]:
        if not contests:
            yield view, won
            return
        number = view.get(contests[0]).number
        entrants = self._program.entrants(number)
        for place, entrant in enumerate(entrants):
            narrowed = view.focused_on(entrant.member.binding())
            yield from self._candidates(narrowed, contests[1:], (*won, (number, place)))
        if not entrants:
            yield from self._candidates(view, contests[1:], won)

    @cached_property
    def _named(self) -> list[dict[str, Step]]:
        return [named_quantities(view) for view in self._views]

    @cached_property
    def symbols(self) -> dict[str, Symbol]:
        return {name: step.symbol for named in self._named for name, step in named.items()}

    @cached_property
    def results(self) -> dict[str, Result]:
        """By name. Where a bare name means the first of several, only that one."""
        found: dict[str, Result] = {}
        for result in filter(None, (*self.case.results, self.case.studies[0].shortfall)):
            each = result.each
            members = (
                self.case.related(each) if each and each.index not in self._outline.focus else ()
            )
            name = result.alias or result.symbol.name
            found |= dict.fromkeys([f"{name}[{each.tag}]" for each in members] or [name], result)
        return {name: result for name, result in found.items() if name in self.symbols}

    def answer(self, inputs: Inputs, size: int) -> Answers:
        frame = self._evaluate(inputs, size)
        limiting = self._limiting(frame)
        wanted = [(self._essential, True)]
        findings = Findings(frame, [*wanted, (self._at_load, True)])
        refusals = findings.refusals()
        warnings = [fixed_finding(each) for each in self.case.cautions]
        if refusals and "load" in self.case.states:
            # An overload with no steady temperature still has a rating, and fails its verdict.
            essential = Findings(frame, wanted).refusals()
            sides = I_load, I_total if self.case.problem.allows(rated_in_parallel, {}) else I_R
            load, rating = (frame.values[self._views[0].get(each).number] for each in sides)
            runaway = both(union(each.where for each in refusals), mask_of(load > rating))
            runaway = without(runaway, union(each.where for each in essential))
            refusals = essential + [replace(f, where=without(f.where, runaway)) for f in refusals]
            findings = Findings(frame, [*wanted, (self._at_load, without(True, runaway))])
            warnings.append(fixed_finding(NO_STEADY_STATE, runaway))
        return Answers(
            size,
            refusals,
            [*self._nearest_first(findings.cautions(), limiting), *warnings],
            self.has_verdict,
            union(findings.failed(each, self._outline) for each in self._questions),
            self.symbols,
            self.results,
            partial(self._value, frame, findings, limiting),
            findings.rules,
        )

    def _limiting(self, frame: Frame) -> list[Mask]:
        """For each state and cable, the elements in which it governs."""
        numbers = {number for contests in self._contests for number, _ in contests}
        winners = {number: frame.winners_of(number) for number in numbers}
        everywhere: Mask = True
        return [
            reduce(both, (winners[number][place] for number, place in contests), everywhere)
            for contests in self._contests
        ]

    def _value(
        self, frame: Frame, findings: Findings, limiting: Sequence[Mask], name: str
    ) -> Value:
        value = math.nan
        for named, where in zip(self._named, limiting, strict=True):
            if where is not False and (step := named.get(name)):
                value = select(where, _where_used(frame, findings, step), value)
        return value

    def _nearest_first(
        self, warnings: Sequence[Finding], limiting: Sequence[Mask]
    ) -> list[Finding]:
        """Only the first of each kind is said, and as in a run it is the limiting cable's."""
        by_kind: dict[Hashable, list[tuple[int, Finding]]] = defaultdict(list)
        for warning in warnings:
            by_kind[warning.kind] += self._by_distance(warning, limiting)
        return [each for alike in by_kind.values() for _, each in sorted(alike, key=itemgetter(0))]

    def _by_distance(
        self, warning: Finding, limiting: Sequence[Mask]
    ) -> Iterator[tuple[int, Finding]]:
        """The warning, split by how many tags part its step from each variant's limiting cable."""
        step = self._outline.steps.get(warning.number) if warning.number is not None else None
        if step is None:
            yield 0, warning
            return
        masks: dict[int, list[Mask]] = defaultdict(list)
        for view, where in zip(self._views, limiting, strict=True):
            masks[len(view.tags(step.members))].append(where)
        for distance, among in masks.items():
            its_own = union(among) if len(masks) > 1 else True
            yield distance, replace(warning, where=both(warning.where, its_own))


def _besides(wanted: Sequence[Target], others: Sequence[Target]) -> list[Target]:
    known = {(symbol.name, frozenset(context.values())) for symbol, context in others}
    return [each for each in wanted if (each[0].name, frozenset(each[1].values())) not in known]


def _where_used(frame: Frame, findings: Findings, step: Step) -> Value:
    return select(findings.holds(step.number), frame.values[step.number], math.nan)


def _outline(program: Program) -> Trace:
    """A trace without values, of every step that any variant may have: it finds them by name."""
    plan, live = program.plan, set(program.order)
    quantities = {key: number for key, number in plan.numbers.items() if number in live}
    nodes = {number: plan.nodes[number] for number in quantities.values()}
    steps = {
        number: Step(number, node.symbol, node.members, math.nan, node.supplied, None, None)
        for number, node in nodes.items()
    }
    return Trace(steps, (), (), quantities, plan.indices, plan.problem.only_members())
