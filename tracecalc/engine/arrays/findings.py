"""Runs a program on one chunk, and says which elements are refused or warned of, and why."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from tracecalc.engine.arrays.bounds import Ends
from tracecalc.engine.arrays.chains import Calculator
from tracecalc.engine.arrays.frame import Frame, outside
from tracecalc.engine.arrays.loops import solve_loop
from tracecalc.engine.arrays.masks import (
    Mask,
    Value,
    both,
    either,
    element,
    mask_of,
    union,
    without,
)
from tracecalc.engine.arrays.program import Program, Task, Way
from tracecalc.engine.arrays.values import Values
from tracecalc.engine.faults import Fault
from tracecalc.engine.messages import implausible
from tracecalc.engine.plan import Breach
from tracecalc.engine.rules import Rule
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Caution, Step, Trace
from tracecalc.engine.verdicts import Question


@dataclass(frozen=True)
class Finding:
    """A reason for refusal, or a warning, and the elements that it concerns."""

    kind: Hashable  # shared by findings that differ only in their figures
    where: Mask
    text: Callable[[int], str]  # for the element at a place
    number: int | None = None  # of the node that it comes from
    is_fixed: bool = False  # the inputs that vary have no part in it


def fixed_finding(message: object, where: Mask = True, number: int | None = None) -> Finding:
    return Finding(str(message), where, _always(str(message)), number, is_fixed=True)


def evaluate(program: Program, inputs: Mapping[int, tuple[Value, Ends]], size: int) -> Frame:
    """For each node that varies, `inputs` has `size` allowed values, and bounds on them."""
    calculator = Calculator()
    frame = Frame(program, Values(program.fixed.values, calculator), size, calculator)
    for number, (value, ends) in inputs.items():
        frame.values[number], frame.bounds.known[number] = value, ends
    with calculator.watching():
        for stage in program.stages:
            if isinstance(stage, Task):
                frame.evaluate(stage)
            else:
                solve_loop(frame, stage)
    return frame


class Findings:
    """What some targets rest on. Each group of them is wanted for the elements of its mask."""

    def __init__(self, frame: Frame, targets: Sequence[tuple[Sequence[int], Mask]]) -> None:
        self._frame = frame
        self._program = frame.program
        self._nodes = frame.program.plan.nodes
        self._targets = targets

    def used(self, number: int) -> Mask:
        if any(where is True and number in group for group, where in self._targets):
            return True
        return self._used.get(number, False)

    def holds(self, number: int) -> Mask:
        """Where the node is a result: it is used, and rests on no rule that only stands in."""
        return without(self.used(number), self._void.get(number, False))

    def refusals(self) -> list[Finding]:
        """The most telling first: those that name a key, then in the order of evaluation."""
        frame, program = self._frame, self._program
        unknown = {**dict.fromkeys(program.fixed_unknown, True), **frame.unknown}
        found: list[tuple[int, Finding]] = []
        for number in (each for each in program.order if each in unknown) if unknown else ():
            if (lost := both(unknown[number], self.used(number))) is False:
                continue
            if number in program.constants and (fault := program.fixed.faults.get(number)):
                found.append((not fault.key, fixed_finding(fault, lost, number)))
            for failure in frame.failures.get(number, ()):
                if (where := both(failure.where, lost)) is not False:
                    finding = Finding(failure.kind, where, _worded(failure.fault), number)
                    found.append((not failure.fault(0).key, finding))
            symbol = self._nodes[number].symbol
            text = f"{symbol.name} ({symbol.meaning}) cannot be found"
            found.append((2, Finding(text, lost, _always(text), number)))
        ranked = [finding for _, finding in sorted(found, key=lambda each: each[0])]
        return [*ranked, *self._unused_given_values()]

    def cautions(self) -> list[Finding]:
        with self._frame.calculator.watching():
            return [*self._implausible_inputs(), *self._passed_limits()]

    def failed(self, question: Question, outline: Trace) -> Mask:
        """The elements that fail a check. `outline` finds the steps of the plan by name."""
        sides = question.sides(outline)
        values = (self._frame.values[s.number] if isinstance(s, Step) else s for s in sides)
        return mask_of(question.check.is_failed(*values))

    def rules(self) -> Iterator[tuple[Rule, Mask]]:
        """Each rule that is used, and for which elements."""
        for number, among in self._used.items():
            for way, where in self._ways(number):
                yield way.branch.rule, both(among, where)

    def _implausible_inputs(self) -> Iterator[Finding]:
        for number, key in self._program.doubtful_inputs.items():
            symbol, value = self._nodes[number].symbol, self._frame.values[number]
            if not all(end in symbol.usual for end in self._frame.bounds.of_slot(number)):
                unusual = outside(value, symbol.usual)
                text = partial(_implausible, key, symbol, value)
                yield Finding((key, symbol.usual), both(unusual, self.used(number)), text, number)

    def _passed_limits(self) -> Iterator[Finding]:
        fixed = ((number, [(way, True)]) for number, way in self._program.fixed_warnings.items())
        for number, chosen in (*fixed, *self._frame.chosen.items()):
            for way, taken in chosen:
                for breach, tests in way.warnings:
                    passed = self._frame.may_hold(tests) and self._frame.holds(tests, taken)
                    if passed is not False:
                        where = both(passed, self.used(number))
                        yield Finding(breach.limit, where, self._warning(way, breach), number)

    def _warning(self, way: Way, breach: Breach) -> Callable[[int], str]:
        words = self._frame.messages(breach.quoted)
        citation = breach.limit.citation or way.branch.rule.citation
        return lambda place: str(Caution(words(place).limit(breach), citation))

    def _unused_given_values(self) -> Iterator[Finding]:
        plan = self._program.plan
        for given, number in self._program.given.items():
            if number == plan.targets[0]:
                continue
            needed = union(
                where
                for user in self._used
                for needs, where in self._needs(user, self._used[user])
                if number in needs
            )
            if needed is not True:
                reason = f"{given.key}: nothing in this calculation uses it"
                yield Finding(reason, without(True, needed), _always(reason), None, number is None)

    def _needs(self, number: int, among: Mask) -> Iterator[tuple[Sequence[int], Mask]]:
        program = self._program
        if number in program.constants and number not in program.fixed_ways:
            yield program.fixed.undecided.get(number, ()), among
        for way, where in self._ways(number):
            yield way.needs, both(among, where)
        for way, where in self._frame.undecided.get(number, ()):
            yield [n for test in way.branch.tests for n in test.operands], both(among, where)

    @cached_property
    def _void(self) -> dict[int, Mask]:
        void: dict[int, Mask] = {}
        for number in self._program.order if self._program.has_stand_ins else ():
            void[number] = union(
                both(
                    where, way.branch.rule.stands_in or union(void.get(n, False) for n in way.needs)
                )
                for way, where in self._ways(number)
            )
        return void

    def _ways(self, number: int) -> Sequence[tuple[Way, Mask]]:
        """Those that the node takes, each with its elements."""
        fixed = self._program.fixed_ways.get(number)
        return [(fixed, True)] if fixed else self._frame.chosen.get(number, ())

    @cached_property
    def _used(self) -> dict[int, Mask]:
        """For each node, the elements whose targets rest on it along the branches taken."""
        used: dict[int, Mask] = {}
        waiting: list[tuple[Sequence[int], Mask]] = list(self._targets)
        while waiting:
            numbers, where = waiting.pop()
            for number in numbers:
                known = used.get(number, False)
                if known is not True and (fresh := without(where, known)) is not False:
                    used[number] = either(known, fresh)
                    waiting += self._needs(number, fresh)
        return used


def _worded(fault: Callable[[int], Fault]) -> Callable[[int], str]:
    return lambda place: str(fault(place))


def _always(text: str) -> Callable[[int], str]:
    return lambda _: text


def _implausible(key: str, symbol: Symbol, value: Value, place: int) -> str:
    return implausible(key, symbol, element(value, place))
