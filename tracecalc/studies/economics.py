"""The choice of conductor size."""

import itertools
from collections.abc import Iterator, Sequence

from tracecalc.case.assembling import Case
from tracecalc.case.economics import Economics
from tracecalc.engine.conditions import present
from tracecalc.engine.indices import Member
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations.choices.economics import refined
from tracecalc.equations.iec60287_3_2.choice import STAND_INS
from tracecalc.equations.symbols import economics as symbols
from tracecalc.equations.symbols.cable import S
from tracecalc.errors import CaseError
from tracecalc.studies.solving import solve_case


def economic_answer(economics: Economics) -> Symbol:
    return symbols.CT if economics.is_priced else symbols.S_smallest


def economic_targets(case: Case, economics: Economics) -> Iterator[Target]:
    yield economic_answer(economics), {}
    yield from ((each, {}) for each in (symbols.S_smallest, symbols.use_least))
    for size in economics.sizes:
        yield S, size.binding()
        if economics.is_priced:
            yield symbols.CT_route, size.binding()
    for section in economics.sections:
        yield symbols.S_thermal, section.binding()
    if not economics.is_priced:
        return
    yield from ((each, {}) for each in (symbols.saving_share, symbols.CT_single, symbols.energy))
    has_slope = len(economics.sizes) > 1 or case.problem.allows(present(symbols.A_s), {})
    if has_slope:
        yield from (
            (each, {}) for each in (symbols.S_ec, symbols.A_L, symbols.CT_below, symbols.CT_above)
        )
    is_refined = case.problem.allows(refined, {})
    for section in economics.sections:
        yield symbols.CT_best, section.binding()
        if has_slope and (len(economics.sections) > 1 or is_refined):
            yield symbols.S_ec_section, section.binding()
    for smaller, larger in itertools.pairwise(economics.sizes):
        yield symbols.I_upper, smaller.binding()
        yield symbols.I_lower, larger.binding()
        if is_refined:
            yield symbols.I_upper_refined, smaller.binding()


def economic_result(economics: Economics, trace: Trace) -> Step:
    """If no size will do, what is left to say is by how much the best falls short."""
    least = trace.get(symbols.use_least)
    return least if least.value > 1 else trace.get(economic_answer(economics))


def void_steps(trace: Trace) -> set[int]:
    """Those that rest on the size that stands in where none is adequate."""
    void: set[int] = set()
    for step in trace:
        if step.branch and (
            step.branch.rule in STAND_INS or not void.isdisjoint(step.branch.needs())
        ):
            void.add(step.number)
    return void


def size_of_area(economics: Economics, trace: Trace, area: Step) -> Member:
    return next(
        size for size in economics.sizes if trace.get(S, size.binding()).value == area.value
    )


def find_chosen_size(case: Case, economics: Economics) -> Member:
    """The best size for the whole route. If the sizes are variants, the note details its rating."""
    chosen = symbols.S_single if economics.is_priced else symbols.S_smallest
    areas = [(S, size.binding()) for size in economics.sizes]
    try:
        trial = solve_case(case, [(chosen, {}), (symbols.use_least, {}), *areas], is_final=False)
    except CaseError as error:
        raise CaseError(error.origin, [*error.faults, *_sizes_to_blame(case, economics)]) from None
    return size_of_area(economics, trial, trial.get(chosen))


def _sizes_to_blame(case: Case, economics: Economics) -> Iterator[str]:
    """A refusal names a key of the cable, which may be at fault with only some conductors in it."""
    if not economics.described or case.faults:
        return
    refused = []
    for size in economics.sizes:
        try:
            solve_case(case, [(symbols.I_z, size.binding())], is_final=False)
        except CaseError:
            refused.append(size.label)
    if 0 < len(refused) < len(economics.sizes):
        yield f"economics.sizes: only {', '.join(refused)} cannot be rated; the other sizes can"


def sizes_plotted(economics: Economics, chosen: Member) -> Sequence[Member]:
    """The chosen size and its neighbours."""
    first = max(min(economics.sizes.index(chosen) - 1, len(economics.sizes) - 3), 0)
    return economics.sizes[first : first + 3]


def cost_chart_targets(economics: Economics, chosen: Member) -> Iterator[Target]:
    for size in sizes_plotted(economics, chosen) if economics.is_priced else ():
        for point in economics.points:
            yield symbols.cost_plotted, {**size.binding(), **point.binding()}
