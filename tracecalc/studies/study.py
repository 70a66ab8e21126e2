"""What a study is to the rest of the program. docs/architecture.md says how to add one."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from tracecalc.case.binding import Binder
from tracecalc.case.case import Case
from tracecalc.case.fields import Table
from tracecalc.case.file import CaseFile
from tracecalc.case.sections import Section
from tracecalc.case.site.circuits import Circuit
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Relation, Symbol, Topic
from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.verdicts import Verdict
from tracecalc.engine.writers.prose import capitalised
from tracecalc.reading.named_files import Files
from tracecalc.studies.alternatives import Alternatives
from tracecalc.studies.exhibits import Exhibit

if TYPE_CHECKING:
    from tracecalc.studies.wording import Wording


@dataclass(frozen=True)
class Result:
    """A figure that a reader acts on. Each tool reports it, if the case has it."""

    symbol: Symbol
    label: str
    rounding: Literal["down", "up", ""] = ""  # to the safe side
    each: Relation | None = None  # there is one for each of these members
    alias: str = ""  # its name in tables
    of_each_cable: Symbol | None = None  # what one cable allows, from which it is chosen
    utilisation: Symbol | None = None
    is_final: bool = True  # and not a factor or a part, on which `check` shows no effect

    def contexts(self, case: Case) -> list[Context]:
        return [member.binding() for member in case.related(self.each)] if self.each else [{}]


@dataclass(frozen=True)
class Headline:
    label: str
    figure: str
    detail: str
    step: Step


@dataclass(frozen=True)
class Draft:
    """A case that is being put together, with its cables and site already in the problem."""

    binder: Binder
    sections: Section
    circuits: Sequence[Circuit]
    files: Files


def own_case(values: Any) -> Any:
    """The mark of an amount whose every value must be worked afresh."""
    return values


class Study:
    """A question that a case can ask. An instance is that question as one case puts it.

    A study states `section`, `keys` and `results`. The rest is for those that need more.
    """

    section: ClassVar[str] = ""  # of the case file, which asks for it
    keys: ClassVar[Table]
    results: Sequence[Result] = ()

    title: ClassVar[str] = ""  # of a note whose answer it gives
    leads: ClassVar[bool] = False  # it gives the answer, and may be asked with no cable
    covers_parallel: ClassVar[bool] = False  # or else a case with such circuits is refused
    needs_rating: ClassVar[bool] = True  # and is refused if every circuit has a load
    shortfall: Result | None = None  # the answer, if its results are void
    contests: ClassVar[Sequence[Symbol]] = ()  # whose winners the bare names then mean
    alternatives: Alternatives | None = None

    @classmethod
    def prepare(cls, binder: Binder, file: CaseFile) -> None:
        """What must be settled before the keys are read and the cable is added."""

    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        return cls.section in draft.sections and (cls.leads or bool(draft.circuits))

    def __init__(self, draft: Draft) -> None:
        """Adds its keys to the problem."""
        draft.binder.group = capitalised(self.section.replace("_", " "))
        draft.binder.bind(draft.sections.section(self.section))

    def solve(self, binder: Binder) -> None:
        """Supplies what must be solved beforehand, now that the problem is complete."""

    def mark(self, case: Case, symbol: Symbol, key: str) -> Callable[[Any], Any] | None:
        """For an amount that shapes the problem: values of one mark give problems of one shape."""
        return None

    def best(self, case: Case) -> Member | None:
        """Of its alternatives."""
        among = self.alternatives
        return among.best(case.trace(among.targets(), is_final=False)) if among else None

    def focus(self, case: Case) -> Context:
        """The members that bare names mean."""
        return {}

    def targets(self, case: Case) -> Iterable[Target]:
        return [(each.symbol, where) for each in self.results for where in each.contexts(case)]

    def chart_targets(self, case: Case, focus: Context) -> Iterable[Target]:
        return ()

    def answer(self, trace: Trace) -> Step:
        return trace.get(self.results[0].symbol)

    def worked_cables(self, case: Case, trace: Trace) -> Mapping[Topic, Sequence[Member]]:
        """The topics for which the note works other cables than the limiting one."""
        return {}

    def headlines(self, words: "Wording") -> Iterable[Headline]:
        for result in self.results:
            if step := words.trace.find(result.symbol):
                figure = words.amount(step, result.rounding)
                yield Headline(capitalised(result.label), figure, step.symbol.meaning, step)

    def reworded(self, words: "Wording", verdict: Verdict, sentence: str) -> str:
        """The sentence of any check, with what this study has to add."""
        return sentence

    def exhibits(self, words: "Wording") -> Iterable[Exhibit]:
        return ()
