"""Adds the heat sources that cross the route, and the places searched for the hottest."""

import itertools
from collections.abc import Sequence

from tracecalc.case.binding import Binder
from tracecalc.case.sections import Section
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.equations import indices
from tracecalc.equations.choices.installation import drying, in_air, in_bank
from tracecalc.equations.choices.method import by_field
from tracecalc.equations.symbols.crossings import Delta_theta_X, share_of_gap
from tracecalc.equations.symbols.thermal import theta_0

_STEPS_IN_A_GAP = 8
_UNIFORM = "IEC 60287-3-3 is for uniform soil"
_NOT_COVERED = (
    (in_air, "are covered in the ground only; in air, raise the ambient temperature instead"),
    (
        in_bank | by_field,
        f"{_UNIFORM}, with no bank, regions or field solution. Rate the crossing in a case of its "
        "own, in uniform soil of the highest resistivity there",
    ),
    (
        drying.is_("partial", "avoided"),
        f"{_UNIFORM}, which does not dry out. Remove installation.drying, and rate the crossing "
        "with the dry soil's resistivity",
    ),
)


def add_crossings(binder: Binder, case: Section) -> None:
    problem, sections = binder.problem, case.sections("crossings")
    if not sections:
        return
    for condition, why in _NOT_COVERED:
        if problem.allows(condition, {}):
            binder.refuse("crossings", why)
    offsets = {}
    for number, section in enumerate(sections, 1):
        name = section.value("name")
        label = f"crossing X{number}" + (f" ({name})" if name else "")
        member = problem.add_member(indices.CROSSING, f"X{number}", label)
        binder.group = label[0].upper() + label[1:]
        binder.bind(section, member)
        offsets[member] = section.value("offset") or 0
    problem.relate(indices.crossings, list(offsets))
    for symbol in (theta_0, Delta_theta_X):
        problem.name_key(symbol, "crossings")
    if len(offsets) > 1:
        _add_spots(problem, sorted(offsets, key=offsets.__getitem__))


def _add_spots(problem: Problem, in_order: Sequence[Member]) -> None:
    gaps = list(itertools.pairwise(in_order))
    places = [(gap, step) for gap in gaps for step in range(_STEPS_IN_A_GAP)]
    spots = []
    for number, ((before, after), step) in enumerate([*places, (gaps[-1], _STEPS_IN_A_GAP)], 1):
        at = {0: before, _STEPS_IN_A_GAP: after}.get(step)
        label = f"P{number}" + (f", at {at.tag}" if at else "")
        spots.append(spot := problem.add_member(indices.SPOT, f"P{number}", label))
        problem.supply(share_of_gap, Input(step / _STEPS_IN_A_GAP), spot)
        problem.relate(indices.crossing_before, [before], spot)
        problem.relate(indices.crossing_after, [after], spot)
    problem.relate(indices.spots, spots)
