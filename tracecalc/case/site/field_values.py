"""Solves the ground, and hands its self and mutual resistances to the problem."""

import math
from collections.abc import Sequence

from tracecalc.case.binding import Binder
from tracecalc.case.site.circuits import Circuit
from tracecalc.case.site.trench import Survey, Trench
from tracecalc.engine.faults import RefusalError
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.symbols import Symbol
from tracecalc.equations import indices
from tracecalc.equations.choices.method import by_field
from tracecalc.equations.sources import BY_FIELD_SOLUTION, FIELD_SOLUTION
from tracecalc.equations.symbols.field import T_ph, T_pp, field_elements, field_error
from tracecalc.equations.symbols.thermal import T_pk
from tracecalc.field.ground import Resistances, UnsolvableError

_PLACES = 5  # of a resistance: finer than its error, and far coarser than machines differ
_ERROR_STEP = 0.001

Trenches = dict[Member | None, Trench]  # by size, if they differ


def add_field_values(binder: Binder, circuits: Sequence[Circuit]) -> Trenches:
    problem = binder.problem
    checked = problem.fact(indices.field_state, {}) or ()
    if not checked and not problem.allows(by_field, {}):
        return {}
    _relate_alongside(problem, circuits)
    try:
        if not binder.faults:
            trenches = _trenches(problem, circuits)
            for size, trench in trenches.items():
                _supply(problem, trench, _solved(trench), (*checked, *filter(None, [size])))
            return trenches
    except RefusalError as refusal:
        binder.faults += refusal.faults
    except UnsolvableError as error:
        key, cure = ("field_check", "Set this to false") if checked else ("ground", "Simplify it")
        message = f"no field solution of this ground can be made: {error}. {cure}"
        binder.refuse(f"method.{key}", message, structural=False)
    # The rest of the case is still worked, for its other faults.
    for symbol in (T_pp, T_pk, T_ph, field_elements, field_error):
        problem.supply(symbol, Input(math.nan), *checked)
    return {}


def _relate_alongside(problem: Problem, circuits: Sequence[Circuit]) -> None:
    for cable in (cable for circuit in circuits for cable in circuit.cables):
        siblings, peers = (
            problem.fact(r, cable.binding()) for r in (indices.siblings, indices.peers)
        )
        problem.relate(indices.alongside, [*siblings, *peers], cable)


def _trenches(problem: Problem, circuits: Sequence[Circuit]) -> Trenches:
    sizes: Sequence[Member | None] = problem.fact(indices.sizes, {}) or [None]
    found = {
        size: Survey(problem, circuits, size.binding() if size else {}).trench() for size in sizes
    }
    first = found[sizes[0]]
    if any(each.ground != first.ground for each in found.values()):
        return found
    rests_on = frozenset().union(*(each.rests_on for each in found.values()))
    return {None: Trench(first.ground, first.cables, rests_on)}


def _solved(trench: Trench) -> Resistances:
    from tracecalc.field.solver import resistances

    return resistances(trench.ground)


def _supply(problem: Problem, trench: Trench, found: Resistances, scope: Sequence[Member]) -> None:
    def supply(symbol: Symbol, value: float, *members: Member) -> None:
        value = max(round(value, _PLACES), 0.0)
        solved = Input(
            value, source=str(FIELD_SOLUTION), rests_on=trench.rests_on, solved_by=BY_FIELD_SOLUTION
        )
        problem.supply(symbol, solved, *members, *scope)

    supply(field_elements, found.elements)
    supply(field_error, math.ceil(found.error / _ERROR_STEP) * _ERROR_STEP)
    body_of = {cable: body for body, cables in enumerate(trench.cables) for cable in cables}
    seen = {
        neighbour: problem.fact(indices.that_cable, neighbour.binding())[0]
        for neighbour in problem.members[indices.NEIGHBOUR]
    }
    for cable, body in body_of.items():
        row = found.rows[body]
        supply(T_pp, row[body], cable)
        for neighbour, other in seen.items():
            if other is not cable:
                supply(T_pk, row[body_of[other]], cable, neighbour)
        sources = problem.fact(indices.heat_sources, {})
        for source, value in zip(sources, row[len(trench.cables) :], strict=True):
            supply(T_ph, value, cable, source)
