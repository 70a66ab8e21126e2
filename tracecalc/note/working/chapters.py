"""Gives each step that is shown its form, under its heading: worked in full, or in a table."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from tracecalc.engine.citations import Citation
from tracecalc.engine.indices import Member
from tracecalc.engine.plan import Bound, Test
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Loop, Step
from tracecalc.engine.writers.digits import Digits, Page
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations.indices import RIVAL, SPAN, STATE
from tracecalc.note.printed_symbols import is_amount
from tracecalc.note.working.conditions import telling_tests
from tracecalc.note.working.selection import Selection, is_copy, method_of
from tracecalc.note.working.tables import (
    CitedValues,
    LikeSteps,
    Reworked,
    Series,
    Solved,
    Table,
    Tabulator,
)
from tracecalc.studies.outcome import Outcome

_MOST_OPERANDS = 8  # of like steps that are set out in columns
_RERUN_OVER = (STATE, SPAN)


@dataclass(frozen=True)
class Entry:
    """A numbered step."""

    step: Step
    number: int
    first: "Entry | None"  # where the same method is worked in full


@dataclass(frozen=True)
class Chapter:
    title: str
    blocks: list[Entry | Table] = field(default_factory=list)


@lru_cache(maxsize=1)
def calculation_of(outcome: Outcome) -> "Calculation":
    """Every output of one run asks for it."""
    return Calculation(outcome)


class Calculation:
    """Each method is worked once, for the governing cable and state if it can be."""

    def __init__(self, outcome: Outcome) -> None:
        self._trace = trace = outcome.trace
        members = outcome.case.problem.members.values()
        self._order = {member: place for each in members for place, member in enumerate(each)}
        self._tabulator = Tabulator(trace, self._order, outcome.case.alternatives)
        self._selection = Selection(outcome, self._tabulator)
        self._is_teaching = outcome.case.title_block.style == "teaching"
        self._of_studies, self._normal = outcome.worked_cables, outcome.case.states.get("normal")
        stated = {each.supplied for each in outcome.case.statements}
        self.inputs = [step for step in trace if step.supplied and step.supplied in stated]
        self.source = self._selection.source

        listed = set(self.inputs)
        shown = [s for s in self._selection.steps if s not in listed or self._tabulator.row_of(s)]
        solved: dict[str, list[Step]] = {}
        for step in shown:
            if step.supplied and step.supplied.solved_by:
                solved.setdefault(step.supplied.solved_by, []).append(step)
        cited = [step for step in shown if self._is_cited(step)]
        rest = [step for step in shown if not self._is_cited(step)]
        self._worked: dict[object, Step] = {}
        for step in sorted(rest, key=self._distance):
            if step.branch and not self._is_own_label(step):
                self._worked.setdefault(method_of(step), step)
        borrowed = [s for s in rest if s in self._selection.borrowed and not self._is_worked(s)]
        own = [s for s in rest if s not in self._selection.borrowed or self._is_worked(s)]

        self.entries: dict[int, Entry] = {}
        chapters = [
            Chapter(
                "Values from tables, and defaults", [CitedValues(_by_topic(cited))] * any(cited)
            ),
            *(Chapter(f"Values from {by}", [Solved(self._sorted(s))]) for by, s in solved.items()),
            *(Chapter(title, list(self._blocks(steps))) for title, steps in self._headed(own)),
        ]
        if borrowed:
            kind = "sizes" if outcome.case.alternatives else "cables"
            table = Reworked(
                f"for other {kind}", sorted(borrowed, key=_by_symbol), is_borrowed=True
            )
            chapters.append(Chapter(f"Values taken from other {kind}", [table]))
        self.chapters = [each for each in chapters if each.blocks]

    @cached_property
    def numbers(self) -> dict[int, int]:
        """The number that the note gives to each step that it works."""
        return {number: entry.number for number, entry in self.entries.items()}

    @cached_property
    def tables(self) -> list[Table]:
        blocks = (block for chapter in self.chapters for block in chapter.blocks)
        return [block for block in blocks if not isinstance(block, Entry)]

    @cached_property
    def digits(self) -> Digits:
        same = {n: self.source(step).number for n, step in self._selection.stand_ins.items()}

        def bound(formula: Bound) -> Bound:
            return replace(formula, operands=tuple(same.get(n, n) for n in formula.operands))

        def as_printed(step: Step) -> Step:
            step = self._trace.as_line(step)
            assert step.branch
            tests = (Test(t.comparison, bound(t.left), bound(t.right)) for t in telling_tests(step))
            branch = replace(step.branch, formula=bound(step.branch.formula), tests=tuple(tests))
            return replace(step, number=same.get(step.number, step.number), branch=branch)

        lines = [as_printed(entry.step) for entry in self.entries.values()]
        tabled = (step for table in self.tables for step in table.steps if step.branch)
        rows = [as_printed(step) for step in tabled if step not in self._selection.borrowed]
        in_columns = (t.steps for t in self.tables if isinstance(t, LikeSteps | Series))
        return Digits(self._trace, Page(lines, rows, list(itertools.chain(*in_columns)), same))

    def shown(self) -> Iterator[Step]:
        yield from (entry.step for entry in self.entries.values())
        yield from (step for table in self.tables for step in table.steps)

    def explained(self) -> set[Symbol]:
        """Those whose meaning stands beside their value."""
        cited = (s for table in self.tables if isinstance(table, CitedValues) for s in table.steps)
        worked = (entry.step for entry in self.entries.values())
        return {step.symbol for step in (*self.inputs, *cited, *worked)}

    def worked_as(self, step: Step) -> Entry | None:
        """The step that shows how this one is found."""
        example = self._worked.get(method_of(step)) if step.branch else None
        return self.entries.get(example.number) if example else None

    def examples(self, steps: Sequence[Step]) -> list[Entry]:
        found = {entry.number: entry for entry in map(self.worked_as, steps) if entry}
        return [found[number] for number in sorted(found)]

    def swaps(self, table: Reworked) -> list[tuple[Step, Step]]:
        """Each quantity that its steps use in place of another in the worked ones."""
        found: dict[object, tuple[Step, Step]] = {}
        for step in table.steps if table.is_rerun else ():
            entry = self.worked_as(step)
            if entry and _but_for_rerun(step) == _but_for_rerun(entry.step):
                for numbers in zip(step.operands, entry.step.operands, strict=False):
                    new, old = (self._trace.steps[number] for number in numbers)
                    if new.symbol is not old.symbol:
                        found.setdefault((new.symbol, old.symbol), (new, old))
        return list(found.values())

    def further_citations(self, table: Table) -> list[Citation]:
        """Where the standard prints the same formula again."""
        pairs = ((step.citation, self.worked_as(step)) for step in table.steps)
        others = (own for own, entry in pairs if own and entry and own != entry.step.citation)
        return list(dict.fromkeys(each for each in others if each.clause))

    def loops_in(self, chapter: Chapter) -> Iterator[tuple[Loop, list[Step]]]:
        """Those whose first guess it works, with all the guesses that the note works."""
        for loop in self._trace.loops:
            guessed = [self.entries[number] for number in loop.assumed if number in self.entries]
            if guessed and guessed[0] in chapter.blocks:
                yield loop, [entry.step for entry in guessed]

    def _sorted(self, steps: Sequence[Step]) -> list[Step]:
        return sorted(steps, key=lambda step: (_by_symbol(step), self._distance(step)))

    def _is_cited(self, step: Step) -> bool:
        """Taken, or copied from what is taken, where no table of its own has it."""
        if not step.branch or self._is_teaching or self._tabulator.row_of(step):
            return False
        if is_copy(step) and not step.branch.entrants:
            return self._is_cited(self.source(self._trace.steps[step.operands[0]]))
        return not step.operands

    def _is_own_label(self, step: Step) -> bool:
        """Whether its row names it, as "6 h" does, so that it needs no working and no column."""
        row = self._tabulator.row_of(step)
        if row and step.supplied and not step.supplied.key and row.mark == f"{step.value:g}":
            return True
        return bool(row and is_amount(row) and step.symbol.name == row.index.measure)

    def _is_worked(self, step: Step) -> bool:
        return step.branch is not None and self._worked.get(method_of(step)) is step

    def _distance(self, step: Step) -> tuple[object, ...]:
        """From the step that a reader would expect to see worked."""
        reruns = [m for m in step.members if m.index in _RERUN_OVER and self._trace.tags((m,))]
        return (
            step in self._selection.borrowed,
            [self._order[member] for member in reruns],
            len(self._trace.tags(step.members)),
            [self._order[member] for member in step.members],
        )

    def _state_of(self, step: Step) -> Member | None:
        """Unless it is the one that governs, or the one from which a study is worked."""
        if step.symbol.topic in self._of_studies and self._normal in step.members:
            return None
        return next((m for m in step.members if m.index is STATE and self._trace.tags((m,))), None)

    def _headed(self, steps: Sequence[Step]) -> Iterator[tuple[str, list[Step]]]:
        by_state: dict[Member | None, list[Step]] = {None: []}
        for step in steps:
            by_state.setdefault(self._state_of(step), []).append(step)
        by_topic = _by_topic(by_state[None])
        for topic, under_it in itertools.groupby(by_topic, lambda step: step.symbol.topic):
            yield topic.title, list(under_it)
        yield from ((capitalised(state.label), its) for state, its in by_state.items() if state)

    def _blocks(self, steps: Sequence[Step]) -> Iterator[Entry | Table]:
        worked = [step for step in steps if self._is_worked(step)]
        like: dict[Step, list[Step]] = {step: [] for step in worked}
        reruns: dict[Member | None, list[Step]] = {}
        for step in steps:
            if step.branch and step not in like and not self._tabulator.row_of(step):
                first = self._worked[method_of(step)]
                others = (m for m in step.members if m not in first.members)
                over = next((m for m in others if m.index in _RERUN_OVER), None)
                if over is None and first in like:
                    like[first].append(step)
                else:
                    reruns.setdefault(over, []).append(step)
        for step in self._in_order(worked):
            yield (entry := self._entry(step, None))
            repeats = sorted(like[step], key=self._distance)
            if len(repeats) < 2:
                yield from (self._entry(each, entry) for each in repeats)
            elif _fit_in_columns([step, *repeats]):
                yield LikeSteps([step, *repeats])
            else:
                yield Reworked(step.symbol.meaning, repeats)
        for over, again in reruns.items():
            if len(again) == 1 and (example := self.worked_as(again[0])):
                yield self._entry(again[0], example)
            else:
                yield Reworked(over.label if over else "further values", again, is_rerun=bool(over))
        in_rows = [s for s in steps if self._tabulator.row_of(s) and not self._is_own_label(s)]
        # Of every alternative against every other, those that a line uses are enough.
        used = {number for step in worked for number in step.operands}
        in_rows = [
            s for s in in_rows if s.number in used or all(m.index is not RIVAL for m in s.members)
        ]
        # A column whose values all stand elsewhere would add nothing.
        wanted = {s.symbol for s in in_rows if s not in like and s not in self.inputs}
        yield from self._tabulator.tables([step for step in in_rows if step.symbol in wanted])

    def _in_order(self, steps: Sequence[Step]) -> Iterator[Step]:
        """As they were solved, but each after the steps that show how its operands are found."""
        solved = {number: place for place, number in enumerate(self._trace.steps)}
        waiting = set(steps)

        def after_its_operands(step: Step) -> Iterator[Step]:
            if step in waiting:
                waiting.remove(step)
                for operand in self._trace.operands(self._trace.as_line(step)):
                    if solved[operand.number] < solved[step.number]:
                        yield from after_its_operands(self._example(operand))
                yield step

        for step in steps:
            yield from after_its_operands(step)

    def _example(self, step: Step) -> Step:
        step = self.source(step)
        return self._worked.get(method_of(step), step) if step.branch else step

    def _entry(self, step: Step, first: Entry | None) -> Entry:
        self.entries[step.number] = Entry(step, len(self.entries) + 1, first)
        return self.entries[step.number]


def _but_for_rerun(step: Step) -> tuple[object, ...]:
    return len(step.operands), *(m for m in step.members if m.index not in _RERUN_OVER)


def _fit_in_columns(steps: Sequence[Step]) -> bool:
    shapes = {step.branch.formula.expansion.term for step in steps if step.branch}
    return len(shapes) == 1 and 0 < len(steps[0].operands) <= _MOST_OPERANDS


def _by_topic(steps: Sequence[Step]) -> list[Step]:
    return sorted(steps, key=lambda step: step.symbol.topic)


def _by_symbol(step: Step) -> tuple[object, ...]:
    return step.symbol.topic, step.symbol.name
