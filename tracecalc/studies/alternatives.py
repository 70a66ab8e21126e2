"""A whole calculation that is made several times over, of which a note details the best."""

from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.engine.indices import Index, Member
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol, Topic
from tracecalc.engine.trace import Step, Trace


@dataclass(frozen=True)
class Alternatives:
    members: Sequence[Member]
    measure: Symbol  # tells them apart
    chosen: Symbol  # has the measure of the best
    topics: Sequence[Topic]  # in which all are shown side by side
    pattern: Member | None  # of which they are variants

    @property
    def index(self) -> Index:
        return self.members[0].index

    def targets(self) -> list[Target]:
        """What settles the choice."""
        return [(self.chosen, {}), *((self.measure, each.binding()) for each in self.members)]

    def best(self, trace: Trace) -> Member:
        chosen = trace.get(self.chosen).value
        return next(m for m in self.members if trace.get(self.measure, m.binding()).value == chosen)

    def compares(self, step: Step) -> bool:
        return step.supplied is not None or step.symbol.topic in self.topics

    def leaves_out(self, step: Step, trace: Trace) -> bool:
        shown = (trace.focus.get(self.index), self.pattern)
        others = (m for m in step.members if m.index is self.index and m not in shown)
        return not self.compares(step) and any(others)
