"""Adds the conductors and sheaths of cables that are solved together, and the order of solving."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Problem
from tracecalc.equations import indices
from tracecalc.equations.choices import parallel as choices
from tracecalc.equations.choices.cable import own_sheaths
from tracecalc.equations.choices.installation import both_ends, transposed

Supply = Mapping[Member, str]  # the letter of each cable's phase

_CIRCULATES = own_sheaths & both_ends & ~transposed.is_(True)


class _Filament(NamedTuple):
    member: Member
    linked: Member
    cable: Member


def add_filaments(problem: Problem, supplies: Sequence[Supply]) -> None:
    phases = [
        [
            _add_filament(problem, cable, "conductor", f"phase {letter}")
            for cable in supply
            if supply[cable] == letter
        ]
        for supply in supplies
        for letter in "RST"
    ]
    letters = {cable: letter for supply in supplies for cable, letter in supply.items()}
    sheaths = [
        _add_filament(problem, cable, "sheath", "sheath")
        for cable in letters
        if problem.allows(_CIRCULATES, cable.binding())
    ]
    alike = [*phases, sheaths] if sheaths else phases  # in their voltage drops
    every = [each for group in alike for each in group]
    for each in every:
        problem.relate(indices.sources, [other.linked for other in every], each.member)
        problem.relate(indices.phase_sources, [phase[-1].linked for phase in phases], each.member)
        for other in (other for other in every if other.cable is each.cable):
            kin = "itself" if other is each else "same_cable"
            problem.choose(choices.kinship, kin, each.member, other.linked)
    for group in alike:
        _add_loops(problem, group)
    _order_unknowns(problem, [each for group in alike for each in group[:-1]])
    _couple(problem, letters, [each.member for each in every])


def _add_filament(problem: Problem, cable: Member, kind: str, words: str) -> _Filament:
    assert cable.parent
    number = str(len(problem.members.get(indices.FILAMENT, ())) + 1)
    name = cable.parent.tag * (len(problem.members[indices.CIRCUIT]) > 1) + cable.tag
    label = f"{number} ({name}, {words})"
    member = problem.add_member(indices.FILAMENT, f"f{number}", label, mark=number)
    linked = problem.add_member(indices.LINKED, f"g{number}", f"and {label}", mark=number)
    problem.choose(choices.filament, kind, member)
    problem.relate(
        indices.own_sheath if kind == "sheath" else indices.own_conductor, [member], cable
    )
    problem.relate(indices.its_cable, [cable], member)
    problem.relate(indices.as_source, [linked], member)
    problem.relate(indices.source_cable, [cable], linked)
    problem.relate(indices.source_filament, [member], linked)
    return _Filament(member, linked, cable)


def _add_loops(problem: Problem, group: Sequence[_Filament]) -> None:
    *unknown, last = group
    problem.choose(choices.filament_current, "remainder" if unknown else "whole", last.member)
    problem.relate(indices.alongside_filaments, [each.member for each in unknown], last.member)
    for each in unknown:
        problem.choose(choices.filament_current, "unknown", each.member)
        problem.relate(indices.way_back, [last.member], each.member)
        problem.relate(indices.source_way_back, [last.linked], each.linked)
        for other in unknown:
            problem.choose(choices.same_drop, True, each.member, other.linked)


def _order_unknowns(problem: Problem, unknown: Sequence[_Filament]) -> None:
    pivots: list[Member] = []
    for place, each in enumerate(unknown, 1):
        problem.relate(indices.earlier_pivots, pivots, each.member)
        problem.relate(indices.later_unknowns, [e.linked for e in unknown[place:]], each.member)
        pivots.append(problem.add_member(indices.PIVOT, each.member.tag, each.member.label))
        problem.relate(indices.pivot_filament, [each.member], pivots[-1])


def _couple(problem: Problem, letters: Supply, filaments: Sequence[Member]) -> None:
    neighbours = {
        problem.fact(indices.that_cable, each.binding())[0]: each
        for each in problem.members[indices.NEIGHBOUR]
    }
    for cable, letter in letters.items():
        assert cable.parent
        problem.choose(choices.phase_letter, letter, cable)
        problem.relate(indices.filaments, filaments, cable.parent)
        others = [neighbours[other] for other in letters if other is not cable]
        problem.relate(indices.coupled_cables, others, cable)
