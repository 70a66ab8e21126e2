"""Asks the engine, and turns its refusal into the case's."""

from collections.abc import Iterable

from tracecalc.case.assembling import Case
from tracecalc.engine.faults import Cause, RefusalError
from tracecalc.engine.plan import Target
from tracecalc.engine.solve import solve
from tracecalc.engine.trace import Trace
from tracecalc.equations import CATALOGUE
from tracecalc.errors import CaseError


def solve_case(case: Case, targets: Iterable[Target], *, is_final: bool = True) -> Trace:
    """A trial that only settles what to ask next leaves faults that it can get past to the last."""
    try:
        trace = solve(CATALOGUE, case.problem, list(targets), must_use_given=is_final)
    except RefusalError as refusal:
        found = [f for f in refusal.faults if case.structure_is_sound or f.cause is Cause.LIMIT]
        named = {fault.key for fault in case.faults}
        faults = [*case.faults, *(f for f in found if f.key not in named)]
        # A loop cannot settle on a value that is missing, which is no news.
        causes = [fault for fault in faults if fault.cause is not Cause.NO_CONVERGENCE]
        raise CaseError(case.origin, causes or faults) from None
    if case.faults and is_final:
        raise CaseError(case.origin, case.faults)
    return trace
