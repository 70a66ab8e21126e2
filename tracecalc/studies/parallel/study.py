"""The total rating of cables in parallel, and the current in each conductor and sheath."""

from collections.abc import Iterator

from tracecalc.case.case import Case
from tracecalc.engine.conditions import Condition, present
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.choices.installation import loaded
from tracecalc.equations.choices.method import unrated
from tracecalc.equations.choices.parallel import (
    as_filaments,
    filament_current,
    in_parallel,
    phase_letter,
    rated_in_parallel,
)
from tracecalc.equations.iec60287_1_3.filaments import V_f
from tracecalc.equations.indices import (
    CABLE,
    FILAMENT,
    STATE,
    its_cable,
    own_sheath,
    parallel_cables,
    rated_group,
)
from tracecalc.equations.symbols.electrical import lambda_1
from tracecalc.equations.symbols.parallel import I_sheath, I_total, phase_share
from tracecalc.equations.symbols.short_circuit import t_fault
from tracecalc.equations.symbols.thermal import I_carried, theta_c
from tracecalc.studies.exhibits import Exhibit, Grid, Heading, Paragraph, Row
from tracecalc.studies.study import Draft, Headline, Result, Study
from tracecalc.studies.wording import Wording

_SHOWN = in_parallel | as_filaments
# A loss factor that is given leaves the sheath's current without a use.
_HAS_CURRENT = present(own_sheath) & (in_parallel | ~present(lambda_1))
_HEADINGS: dict[Symbol, Heading] = {
    I_carried: Heading("Conductor", "A"),
    phase_share: Heading("Share of phase", "–"),
    I_sheath: Heading("Sheath", "A"),
    lambda_1: Heading("Sheath loss factor", "–"),
    theta_c: Heading("Temperature", "°C"),
}
_MEANINGS = (
    (
        rated_in_parallel,
        "The total rating is the current of a whole phase at which the first conductor reaches its "
        "limit. A design current is that of a whole phase too. The continuous rating is the total "
        "over the number of cables in a phase.",
    ),
    (
        in_parallel & loaded,
        "The stated loads of circuits in parallel are added, and the sum divides among them.",
    ),
    (
        in_parallel & present(t_fault),
        "Each cable is checked for the whole of a fault current, with no help from the others.",
    ),
    (
        as_filaments & (in_parallel | _HAS_CURRENT),
        "The currents solve the circuit equations of IEC 60287-1-3, in which each conductor, and "
        "each sheath that is bonded at both ends, is a filament. The calculation tests them by "
        "substitution: filaments that are joined at both ends must have one voltage drop.",
    ),
)


class Parallel(Study):
    @classmethod
    def is_asked(cls, draft: Draft) -> bool:
        allows = draft.binder.problem.allows
        return any(allows(_SHOWN, circuit.member.binding()) for circuit in draft.circuits)

    def __init__(self, draft: Draft) -> None:
        if draft.binder.problem.allows(rated_in_parallel, {}):
            self.results = (Result(I_total, "total rating per phase", "down"),)

    def targets(self, case: Case) -> Iterator[Target]:
        yield from super().targets(case)
        for name, state in case.states.items():
            for cable in case.cables():
                context = {**cable.binding(), STATE: state}
                for symbol, needed in ((phase_share, in_parallel), (I_sheath, _HAS_CURRENT)):
                    if case.problem.allows(needed, context):
                        yield symbol, context
            for filament in _tested(case) if name != "load" else ():
                yield from ((part, {FILAMENT: filament, STATE: state}) for part in (V_f.re, V_f.im))

    def headlines(self, words: Wording) -> Iterator[Headline]:
        for step in (words.trace.get(result.symbol) for result in self.results):
            groups = words.case.related(rated_group)
            count = len(words.case.problem.fact(parallel_cables, groups[0].binding()))
            detail = f"in {count} cables in parallel" + ", for each group" * (len(groups) > 1)
            yield Headline("Total rating per phase", words.amount(step, "down"), detail, step)

    def exhibits(self, words: Wording) -> Iterator[Exhibit]:
        case = words.case
        when = "at the stated loads" if case.problem.allows(unrated, {}) else "at the rating"
        grids = [_currents(words, when, {})]
        if "load" in case.states and words.trace.find(theta_c, {STATE: case.states["load"]}):
            grids.append(_currents(words, "at the design current", {STATE: case.states["load"]}))
        said = (Paragraph(text) for when, text in _MEANINGS if _holds_anywhere(case, when))
        yield Exhibit("sharing", "Currents in the cables and sheaths", [*said, *grids])


def _holds_anywhere(case: Case, condition: Condition) -> bool:
    return any(case.problem.allows(condition, cable.binding()) for cable in case.cables())


def _tested(case: Case) -> Iterator[Member]:
    """The filaments whose voltage drop must equal another's."""
    problem = case.problem
    for filament in problem.members.get(FILAMENT, ()):
        (cable,) = problem.fact(its_cable, filament.binding())
        is_used = problem.allows(in_parallel | _HAS_CURRENT, cable.binding())
        if is_used and not problem.allows(filament_current.is_("whole"), filament.binding()):
            yield filament


def _currents(words: Wording, when: str, state: Context) -> Grid:
    case, trace = words.case, words.trace
    found = {
        cable: {each: trace.find(each, {**cable.binding(), **state}) for each in _HEADINGS}
        for cable in case.cables()
        if case.problem.allows(_SHOWN, cable.binding())
    }
    filled = {each for row in found.values() for each, step in row.items() if step and step.value}
    columns = [each for each in _HEADINGS if each in filled]
    rows = [
        Row(
            [
                case.cable_name(cable).removeprefix("circuit ").replace("cable ", "", 1),
                case.problem.fact(phase_letter, cable.binding()) or "–",
                *(steps[each] for each in columns),
            ],
            "limiting" if not state and cable is trace.focus[CABLE] else "",
        )
        for cable, steps in found.items()
    ]
    heads: list[str | Heading] = ["Cable", "Phase", *(_HEADINGS[each] for each in columns)]
    return Grid(f"The current in each cable, {when}", heads, rows, has_links=False)
