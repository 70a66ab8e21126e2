"""Which steps a note shows: what its results rest on, without copies and duplicates."""

import math
from collections.abc import Iterable, Iterator
from functools import cache

from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.ordering import reached
from tracecalc.engine.rules import Kind, Rule
from tracecalc.engine.terms import Slot
from tracecalc.engine.trace import Step
from tracecalc.note.printed_symbols import symbol_of
from tracecalc.note.working.conditions import telling_tests
from tracecalc.note.working.governing import detailed_steps
from tracecalc.note.working.tables import Tabulator
from tracecalc.studies.outcome import Outcome


def method_of(step: Step) -> object:
    """Steps that have the same one can be redone from one worked example."""
    assert step.branch
    return step.symbol.name, _method(step.branch.rule)


@cache
def _method(rule: Rule) -> str:
    return repr((rule.formula.term, rule.citation.doubts, rule.assumes, rule.departure, rule.row))


def _is_remarked(rule: Rule) -> bool:
    """Whether the basis of the note speaks of it."""
    is_doubted = any("unconfirmed" in doubt for doubt in rule.citation.doubts)
    is_assumed = rule.kind is Kind.DEFAULT or rule.citation is ASSUMPTION
    return bool(is_doubted or is_assumed or rule.assumes or rule.departure)


def is_copy(step: Step) -> bool:
    return step.branch is not None and isinstance(step.branch.formula.expansion.term, Slot)


class Selection:
    def __init__(self, outcome: Outcome, tabulator: Tabulator) -> None:
        self._outcome, self._trace, self._tabulator = outcome, outcome.trace, tabulator
        self._cautioned = {caution.step for caution in outcome.cautions}
        detailed = set(detailed_steps(outcome))
        needed = self._needed(detailed)  # which it adds to
        # Each step that is left out, with the one that is printed in its place.
        self.stand_ins: dict[int, Step] = self._duplicates(needed)
        for step in self._copies([step for step in needed if step.number not in self.stand_ins]):
            self.stand_ins[step.number] = self._trace.steps[step.operands[0]]
        self.steps = [step for step in needed if step.number not in self.stand_ins]
        # Of other cables and sizes: a line uses them, but their own working is not shown.
        self.borrowed = {step for step in self.steps if step.branch and step not in detailed}

    def source(self, step: Step) -> Step:
        while step.number in self.stand_ins:
            step = self.stand_ins[step.number]
        return step

    def _needed(self, detailed: set[Step]) -> list[Step]:
        """Another cable's step is detailed too if it is the only one of its method."""
        steps = self._trace.steps
        asked = [step for step in self._asked() if step in detailed]
        asked += [steps[number] for number in self._cautioned if number is not None]
        own = reached(asked, lambda step: self._rests_on(step) if step in detailed else ())
        methods = {method_of(step) for step in own if step in detailed and self._is_step(step)}

        def onward(step: Step) -> Iterable[Step]:
            if self._is_step(step) and method_of(step) not in methods:
                methods.add(method_of(step))
                detailed.add(step)
            return self._rests_on(step) if step in detailed or is_copy(step) else ()

        needed = reached(asked, onward)
        return [step for step in self._trace if step in needed]

    def _asked(self) -> Iterator[Step]:
        yield self._outcome.answer
        yield from filter(None, (self._trace.find(*target) for target in self._outcome.targets))
        yield from (step for _, _, step in self._outcome.results())
        remarked: dict[Rule, Step] = {}
        for step in sorted(self._trace, key=lambda step: len(self._trace.tags(step.members))):
            is_choice = step.branch and step.branch.entrant
            if is_choice or (step.supplied and step.supplied.key):
                yield step
            elif step.branch and _is_remarked(step.branch.rule):
                remarked.setdefault(step.branch.rule, step)
        yield from remarked.values()

    def _rests_on(self, step: Step) -> Iterator[Step]:
        if step.branch:
            tested = (number for test in telling_tests(step) for number in test.operands)
            keys = (entrant.key for entrant in step.branch.entrants)
            line = self._trace.as_line(step)
            operands = (
                (line.number, *line.operands) if step.branch.rule.satisfies else line.operands
            )
            yield from (self._trace.steps[number] for number in (*operands, *tested, *keys))

    def _duplicates(self, steps: list[Step]) -> dict[int, Step]:
        """Studies that need the same time find the same values, and layers share a table's row."""
        firsts: dict[object, Step] = {}
        duplicates = {}
        for step in sorted(steps, key=lambda s: (not s.supplied, len(self._trace.tags(s.members)))):
            is_fixed = step.branch and not step.operands and not self._tabulator.row_of(step)
            key = method_of(step) if is_fixed else (step.symbol.name, symbol_of(self._trace, step))
            first = firsts.setdefault(key, step)
            if first is not step and math.isclose(first.value, step.value, rel_tol=1e-9):
                duplicates[step.number] = first
        return duplicates

    def _is_step(self, step: Step) -> bool:
        """Whether a checker would find something in it to check, as there is not in most copies."""
        if not (step.branch and is_copy(step)):
            return step.branch is not None
        row, original = self._tabulator.row_of(step), self._trace.steps[step.operands[0]]
        is_gathered = row and row not in original.members  # into a column, from other rows
        is_remarked = _is_remarked(step.branch.rule) or step.number in self._cautioned
        return bool(_rivals(step) or is_gathered or is_remarked or telling_tests(step))

    def _copies(self, steps: list[Step]) -> Iterator[Step]:
        """With the choices that have been made already, whatever is now taken from them."""
        contests = set()
        for step in filter(is_copy, steps):
            contest = tuple(self._trace.steps[number].value for number in _rivals(step))
            if contest in contests or not self._is_step(step):
                yield step
            elif contest:
                contests.add(contest)


def _rivals(step: Step) -> list[int]:
    keys = [entrant.key for entrant in step.branch.entrants] if step.branch else []
    return keys if len(keys) > 1 else []
