"""Arranges the steps of the calculation under their headings, and numbers them."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tracecalc.engine.formulae import Formula
from tracecalc.engine.indices import Member
from tracecalc.engine.trace import Loop, Step
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations.indices import STATE
from tracecalc.equations.symbols.thermal import I
from tracecalc.note.tabulation import Tabulation, Tabulator
from tracecalc.studies.outcome import Outcome
from tracecalc.studies.worked_steps import detailed_steps

_MOST_WORKED = 7  # a step that is repeated more often than this is worked once and tabulated
_PASSES_SHOWN = 4
_MOST_GUESSES = 3


@dataclass(frozen=True)
class Entry:
    step: Step
    number: int
    first: "Entry | None"  # where the same formula was first worked
    repeats: Sequence["Entry"] = ()

    @property
    def is_rerun(self) -> bool:
        """Whether it only repeats an earlier step for another operating state."""
        return self.first is not None and _apart_from_state(self.first.step) == _apart_from_state(
            self.step
        )


def _apart_from_state(step: Step) -> list[Member]:
    return [member for member in step.members if member.index is not STATE]


@dataclass(frozen=True)
class Iteration:
    loop: Loop
    guessed: Sequence[Step]
    current: Step | None
    passes: Sequence[int]


@dataclass(frozen=True)
class Chapter:
    title: str
    entries: Sequence[Entry]
    iterations: Sequence[Iteration]
    tables: Sequence[Tabulation]


class Calculation:
    """The steps of the cables that govern: first in the governing state, then in each other one."""

    def __init__(self, outcome: Outcome) -> None:
        self._trace = trace = outcome.trace
        problem = outcome.case.problem
        self._order = {m: n for members in problem.members.values() for n, m in enumerate(members)}
        self._tabulator = Tabulator(trace, self._order, outcome.case.alternatives)
        self._first: dict[tuple[Formula, str], Entry] = {}
        self.numbers: dict[int, int] = {}  # the number that the note gives to each step it works
        self.tabulated: set[int] = set()

        stated = {each.supplied for each in outcome.case.statements}
        self._stated = {step.number for step in trace if step.supplied and step.supplied in stated}
        listed = [
            step for step in detailed_steps(outcome) if step.branch or self._tabulator.row_of(step)
        ]
        headed = list(self._headed(listed))
        split = [self._split(steps) for _, steps in headed]
        entries = [list(self._entries(list(self._in_order(worked)))) for worked, _ in split]
        iterations: list[list[Iteration]] = [[] for _ in headed]
        for loop in trace.loops:
            if iteration := self._iteration(loop):
                iterations[_home(iteration, [steps for _, steps in headed])].append(iteration)
        self.chapters = [
            Chapter(title, shown, loops, tables)
            for (title, _), shown, loops, (_, tables) in zip(
                headed, entries, iterations, split, strict=True
            )
            if shown or tables
        ]

    def _headed(self, steps: Sequence[Step]) -> Iterator[tuple[str, list[Step]]]:
        governing = self._trace.focus.get(STATE)
        by_state: dict[Member | None, list[Step]] = {None: []}
        for step in steps:
            states = (m for m in step.members if m.index is STATE and m is not governing)
            by_state.setdefault(next(states, None), []).append(step)
        by_topic = sorted(by_state[None], key=lambda step: step.symbol.topic)
        for topic, under_it in itertools.groupby(by_topic, lambda step: step.symbol.topic):
            yield topic.title, list(under_it)
        yield from ((capitalised(state.label), its) for state, its in by_state.items() if state)

    def _split(self, steps: Sequence[Step]) -> tuple[list[Step], list[Tabulation]]:
        """Each formula that is repeated down a table is worked once, and for the focus if
        it can be.
        """

        def preference(step: Step) -> tuple[int, int]:
            row = self._tabulator.row_of(step)
            return len(self._trace.tags(step.members)), self._order[row] if row else 0

        repeated = [step for step in steps if self._tabulator.row_of(step)]
        exemplars: dict[object, Step] = {}
        for step in sorted(repeated, key=preference):
            if step.branch:
                exemplars.setdefault((step.branch.rule.formula, step.symbol.name), step)
        worked = {step.number for step in exemplars.values()} | self._stated
        tables = [
            table
            for table in self._tabulator.tables(repeated)
            if any(cell and cell.number not in worked for _, cells in table.rows for cell in cells)
        ]
        self.tabulated |= {step.number for step in repeated} - worked
        return [step for step in steps if step.branch and step.number not in self.tabulated], tables

    def _in_order(self, steps: Sequence[Step]) -> Iterator[Step]:
        """As they were solved, except that the steps of one rule follow their members in turn."""
        waiting = {step.number: step for step in steps}
        solved = {number: place for place, number in enumerate(waiting)}

        def after_its_operands(step: Step) -> Iterator[Step]:
            if waiting.pop(step.number, None) and step.branch:
                for number in step.branch.formula.operands:
                    if number in waiting and solved[number] < solved[step.number]:
                        yield from after_its_operands(waiting[number])
                yield step

        by_rule: dict[object, list[Step]] = {}
        for step in steps:
            by_rule.setdefault(step.branch and step.branch.rule, []).append(step)
        for alike in by_rule.values():
            for step in sorted(alike, key=lambda step: [self._order[m] for m in step.members]):
                yield from after_its_operands(step)

    def _entries(self, steps: Sequence[Step]) -> Iterator[Entry]:
        alike: dict[object, list[Step]] = {}
        for step in steps:
            alike.setdefault(_shape(step), []).append(step)
        for step in steps:
            if step.number not in self.numbers:
                entry = self._entry(step)
                others = alike[_shape(step)][1:]
                if len(others) >= _MOST_WORKED and step.branch and step.branch.formula.operands:
                    entry = replace(entry, repeats=[self._entry(other) for other in others])
                yield entry

    def _entry(self, step: Step) -> Entry:
        assert step.branch
        self.numbers[step.number] = len(self.numbers) + 1
        key = step.branch.rule.formula, step.symbol.name
        entry = Entry(step, len(self.numbers), self._first.get(key))
        self._first.setdefault(key, entry)
        return entry

    def _iteration(self, loop: Loop) -> Iteration | None:
        shown = [self._trace.steps[number] for number in loop.found if number in self.numbers]
        guessed = [step for step in shown if step.number in loop.assumed][:_MOST_GUESSES]
        if not guessed:
            return None
        current = next((step for step in shown if step.symbol is I), None)
        passes = sorted({*range(min(loop.passes, _PASSES_SHOWN)), loop.passes - 1})
        return Iteration(loop, guessed, current, passes)


def _shape(step: Step) -> object:
    assert step.branch
    return step.symbol.name, step.branch.formula.expansion


def _home(iteration: Iteration, chapters: Sequence[Sequence[Step]]) -> int:
    """An iteration table follows the current that it settles, or else its first guess."""
    subject = iteration.current or iteration.guessed[0]
    return next(place for place, steps in enumerate(chapters) if subject in steps)
