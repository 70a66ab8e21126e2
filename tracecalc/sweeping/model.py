"""One case, compiled for the amounts that vary. It reads a chunk as `studies` reads a trace."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from operator import itemgetter

from tracecalc.case.assembling import Case
from tracecalc.engine.arrays.bounds import Ends
from tracecalc.engine.arrays.frame import Frame
from tracecalc.engine.arrays.masks import Mask, Value, both, mask_of, select, union, without
from tracecalc.engine.arrays.program import Program
from tracecalc.engine.arrays.solution import Finding, Solution, evaluate, fixed_finding
from tracecalc.engine.collector import collection_paused
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Plan, Target
from tracecalc.engine.rules import Rule
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations import CATALOGUE
from tracecalc.equations.iec60287_2_1.outer_cable import Delta_theta_11
from tracecalc.equations.symbols.thermal import I_R, I, I_load, theta_11
from tracecalc.note.record import named_quantities
from tracecalc.studies.dynamics import dynamic_focus
from tracecalc.studies.outcome import targets
from tracecalc.studies.rating import NO_STEADY_STATE, cable_contexts
from tracecalc.sweeping.verdicts import JUDGED, failures

CHUNK = 65_536  # short enough for the processor's cache, and long enough to hide Python's overhead
_MOST_VALUES = 4_000_000  # held at one time, however large the plan
_NOWHERE: Context = {}
_TIE = 1e-11  # of cables whose ratings are this close, the first is the limiting one


@dataclass(frozen=True)
class Answers:
    """For the variants of one chunk that share a case."""

    size: int
    refusals: Sequence[Finding]
    warnings: Sequence[Finding] = ()
    has_verdict: bool = False
    failed: Mask = False
    names: Collection[str] = ()
    value: Callable[[str], Value] = lambda _: math.nan
    rules: Callable[[], Iterable[tuple[Rule, Mask]]] = tuple

    @cached_property
    def refused(self) -> Mask:
        return union(each.where for each in self.refusals)


class Model:
    def __init__(self, case: Case, keys: Collection[str]) -> None:
        self.case = case
        cables = [
            context
            for name, state in case.states.items()
            if name != "load"
            for circuit in case.circuits
            if circuit.is_rated
            for context in cable_contexts(case, circuit, state)
        ]
        essential = targets(case, at_load=False)
        groups = [essential, _besides(targets(case), essential)]
        groups += [_besides(targets(case, [each], at_load=False), essential) for each in cables]
        with collection_paused():
            plan = Plan(CATALOGUE, case.problem, [each for group in groups for each in group])
            supplied = ((n, node.supplied) for n, node in enumerate(plan.nodes))
            self._inputs = {n: each.key for n, each in supplied if each and each.key in keys}
            self._program = Program(plan, self._inputs)
        numbers = iter(plan.targets)
        self._essential, self._at_load, *self._of_limiting = (
            [next(numbers) for _ in group] for group in groups
        )
        varying = self._program.slots - len(self._program.constants)
        self.chunk = max(min(CHUNK, _MOST_VALUES // max(varying, 1)), 256)
        self._outline = _outline(self._program)
        focus = dynamic_focus(case.dynamics) if case.dynamics else {}
        # One for each cable and state that might be the limiting one.
        self._views = [self._outline.focused_on({**focus, **each}) for each in cables]
        self.has_verdict = any(step.symbol in JUDGED for step in self._outline)

    @cached_property
    def _named(self) -> list[dict[str, Step]]:
        return [named_quantities(view) for view in self._views]

    @cached_property
    def symbols(self) -> dict[str, Symbol]:
        return {name: step.symbol for named in self._named for name, step in named.items()}

    def answer(self, inputs: Mapping[str, tuple[Value, Ends]], size: int) -> Answers:
        frame = evaluate(self._program, {n: inputs[key] for n, key in self._inputs.items()}, size)
        limiting = self._limiting(frame)
        wanted = [(self._essential, True), *zip(self._of_limiting, limiting, strict=True)]
        solution = Solution(frame, [*wanted, (self._at_load, True)])
        refusals = solution.refusals()
        warnings = [fixed_finding(each) for each in self.case.cautions]
        if refusals and "load" in self.case.states:
            # An overload with no steady temperature still has a rating, and fails its verdict.
            essential = Solution(frame, wanted).refusals()
            load, rating = (frame.values[self._views[0].get(each).number] for each in (I_load, I_R))
            runaway = both(union(each.where for each in refusals), mask_of(load > rating))
            runaway = without(runaway, union(each.where for each in essential))
            refusals = essential + [replace(f, where=without(f.where, runaway)) for f in refusals]
            solution = Solution(frame, [*wanted, (self._at_load, without(True, runaway))])
            warnings.append(fixed_finding(NO_STEADY_STATE, runaway))
        return Answers(
            size,
            refusals,
            [*self._nearest_first(solution.cautions(), limiting), *warnings],
            self.has_verdict,
            self._failed(frame, solution, limiting) if self.has_verdict else False,
            self.symbols,
            partial(self._value, frame, solution, limiting),
            solution.rules,
        )

    def _limiting(self, frame: Frame) -> list[Mask]:
        """For each cable and state, the elements in which it has the lowest rating."""
        first, *others = (frame.values[view.get(I).number] for view in self._views)
        masks: list[Mask] = [True]
        for rating in others:
            lower = mask_of(rating < first * (1 - _TIE))
            masks = [*(without(each, lower) for each in masks), lower]
            first = select(lower, rating, first)
        return masks

    def _value(
        self, frame: Frame, solution: Solution, limiting: Sequence[Mask], name: str
    ) -> Value:
        value = math.nan
        for named, where in zip(self._named, limiting, strict=True):
            if where is not False and (step := named.get(name)):
                value = select(where, _where_used(frame, solution, step), value)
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
            # The outer cable's temperature matters only at the current that is the rating.
            if not (distance and step.symbol in (theta_11, Delta_theta_11)):
                its_own = union(among) if len(masks) > 1 else True
                yield distance, replace(warning, where=both(warning.where, its_own))

    def _failed(self, frame: Frame, solution: Solution, limiting: Sequence[Mask]) -> Mask:
        def value(view: Trace, symbol: Symbol, context: Context = _NOWHERE) -> Value:
            step = view.find(symbol, context)
            return _where_used(frame, solution, step) if step else math.nan

        return union(
            both(where, mask_of(failure))
            for view, where in zip(self._views, limiting, strict=True)
            if where is not False
            for failure in failures(self.case, partial(value, view))
        )


def _besides(wanted: Sequence[Target], others: Sequence[Target]) -> list[Target]:
    known = {(symbol.name, frozenset(context.values())) for symbol, context in others}
    return [each for each in wanted if (each[0].name, frozenset(each[1].values())) not in known]


def _where_used(frame: Frame, solution: Solution, step: Step) -> Value:
    return select(solution.used(step.number), frame.values[step.number], math.nan)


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
