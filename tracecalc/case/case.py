"""A case that has been read and checked, and stated as a problem."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Statement
from tracecalc.case.cable.designs import Design
from tracecalc.case.file import CaseFile
from tracecalc.case.site.circuits import Circuit
from tracecalc.case.site.field_values import Trenches
from tracecalc.case.title_block import TitleBlock
from tracecalc.engine.faults import Cause, Fault, RefusalError
from tracecalc.engine.indices import Member
from tracecalc.engine.plan import Target
from tracecalc.engine.problem import Problem
from tracecalc.engine.symbols import Relation
from tracecalc.engine.trace import Caution, Trace
from tracecalc.engine.tracing import work_out
from tracecalc.equations import CATALOGUE
from tracecalc.equations.choices.installation import kind
from tracecalc.equations.choices.method import unrated
from tracecalc.equations.indices import conductors
from tracecalc.errors import CaseError

_RUNAWAY = Fault(
    "circuits",
    "no steady temperature was found at the stated loads. They may be far more than the cables can "
    "carry: leave a load out to find its rating",
)


@dataclass(frozen=True)
class Case:
    source: CaseFile
    files: Mapping[str, bytes]  # the logo and data that it names
    title_block: TitleBlock
    problem: Problem
    circuits: Sequence[Circuit]
    states: Mapping[str, Member]
    currency: str  # empty if it has nothing to do with money
    statements: Sequence[Statement]
    cautions: Sequence[Caution]
    # Faults found while reading. The engine still runs, to find the rest.
    faults: Sequence[Fault]
    structure_is_sound: bool
    trenches: Trenches  # that a field solution was made for

    @property
    def origin(self) -> str:
        return self.source.origin

    @property
    def kind(self) -> str:
        return self.problem.fact(kind, {}) or ""

    @property
    def designs(self) -> list[Design]:
        return list({circuit.design.member: circuit.design for circuit in self.circuits}.values())

    def related(self, relation: Relation) -> Sequence[Member]:
        return self.problem.fact(relation, {}) or ()

    def cables(self, circuit: Circuit | None = None) -> list[Member]:
        """Every cable that is worked, or those of one circuit, in the order in which they lie."""
        worked = set(self.related(conductors))
        circuits = [circuit] if circuit else self.circuits
        return [cable for each in circuits for cable in each.cables if cable in worked]

    def circuit_of(self, cable: Member) -> Circuit:
        return next(circuit for circuit in self.circuits if circuit.member is cable.parent)

    def cable_name(self, cable: Member) -> str:
        if len(self.circuits) > 1 and cable.parent:
            return f"{cable.parent.label}, {cable.label}"
        return cable.label

    def nominal_dimensions(self) -> str:
        """A sentence for page 1, if a cable is named by its designation."""
        said = " and ".join(
            f"“{each.section.value('designation')}”"
            + f" (assuming {'; '.join(named.assumed)})" * bool(named.assumed)
            for each in self.designs
            if (named := each.specification)
        )
        return said and f"nominal, for {said}, unless stated. Check them against the datasheet"

    def own_names(self) -> list[str]:
        """What the user has called circuits and the like, as their labels have it."""
        labels = (member.label for members in self.problem.members.values() for member in members)
        return list({label[label.find("(") :] for label in labels if "(" in label and "." in label})

    def trace(self, targets: Iterable[Target], *, is_final: bool = True) -> Trace:
        """A trial, which only settles what to ask next, leaves the faults that it can get past."""
        try:
            trace = work_out(CATALOGUE, self.problem, list(targets), must_use_given=is_final)
        except RefusalError as refusal:
            found = [f for f in refusal.faults if self.structure_is_sound or f.cause is Cause.LIMIT]
            named = {fault.key for fault in self.faults}
            faults = [*self.faults, *(f for f in found if f.key not in named)]
            # A loop cannot settle on a value that is missing, which is no news.
            causes = [fault for fault in faults if fault.cause is not Cause.NO_CONVERGENCE]
            if self.problem.allows(unrated, {}) and _is_runaway(faults):
                causes = [_RUNAWAY, *causes]
            raise CaseError(self.origin, causes or faults) from None
        if self.faults and is_final:
            raise CaseError(self.origin, self.faults)
        return trace


def _is_runaway(faults: Sequence[Fault]) -> bool:
    """No key is to blame, and no equation is lacking."""
    return all(not fault.key and fault.cause is not Cause.NOT_COVERED for fault in faults)
