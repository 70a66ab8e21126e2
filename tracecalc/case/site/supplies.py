"""Which circuits are in parallel, and which are solved together for their magnetic fields."""

from collections.abc import Sequence
from typing import NamedTuple

from tracecalc.case.binding import Binder, no_effect
from tracecalc.case.sections import Section
from tracecalc.case.site.circuits import Circuit
from tracecalc.case.site.filaments import Supply, add_filaments
from tracecalc.case.site.placing import stop
from tracecalc.engine.conditions import ALWAYS, Condition, present
from tracecalc.engine.indices import Member
from tracecalc.equations import indices
from tracecalc.equations.choices import installation as choices
from tracecalc.equations.choices.cable import magnetic, own_sheaths, single_core
from tracecalc.equations.choices.installation import (
    ac,
    formation,
    in_soil,
    in_steel_conduit,
    placed,
)
from tracecalc.equations.choices.parallel import other_fields, phases_stated
from tracecalc.reading.unreadable import quoted
from tracecalc.reading.words import folded

MOST_COUPLED = 12  # circuits; the work goes as the cube of their number

_SINGLES = ac & single_core
_SPREAD = _SINGLES & ~in_steel_conduit  # whose fields reach other circuits
_THREE = formation.is_("trefoil", "flat")
_NOT_COVERED = (
    (~in_soil, "cables in air, which have no coordinates"),
    (~_THREE, "circuits of fewer than three cables"),
    (magnetic, "cables with steel armour"),
    (choices.metal_duct, "cables in metal ducts"),
    (choices.with_duct_mates, "circuits that share a duct with another"),
    (present(indices.stretches), "cables with bonding.stretches"),
)
# Like cables have one impedance if they agree in all of these.
_MAKE_IMPEDANCE = (
    ac,
    ac & choices.metal_duct,
    _SPREAD,
    _SINGLES & own_sheaths & choices.both_ends,
    *(single_core & formation.is_(each) for each in formation.options),
)


class _Stated(NamedTuple):
    circuit: Circuit
    section: Section

    def key(self) -> str:
        return self.section.key("parallel" if "parallel" in self.section else "phases")


def add_supplies(
    binder: Binder, case: Section, circuits: Sequence[Circuit], sections: Sequence[Section]
) -> None:
    groups: dict[object, list[_Stated]] = {}
    for each in map(_Stated, circuits, sections):
        name = (each.section.value("parallel") or "").strip().casefold()
        if "parallel" in each.section and not name:
            raise stop(binder, each.key(), "give a name, which the circuits in parallel share")
        groups.setdefault(name or each.circuit.member, []).append(each)
    for group in groups.values():
        if "parallel" in group[0].section:
            _add_parallel(binder, group)
    _add_rated_group(binder, case, list(groups.values()))

    together: list[list[_Stated]] = []
    for group in groups.values():
        first = group[0]
        if not _holds(binder, _SPREAD, first):
            for each in group:
                _pass_over_phases(binder, each)
        elif "parallel" in first.section or "phases" in first.section:
            together.append(group)
        elif _holds(binder, placed & _THREE & own_sheaths, first):
            add_filaments(binder.problem, [_supply(binder, case, group)])
    if together:
        _add_coupled(binder, case, together, circuits)


def _holds(binder: Binder, condition: Condition, stated: _Stated) -> bool:
    return binder.problem.allows(condition, stated.circuit.member.binding())


def _add_parallel(binder: Binder, group: Sequence[_Stated]) -> None:
    problem, first = binder.problem, group[0]
    binder.group = "Circuits"
    for each in group:
        binder.mention(each.key(), "in parallel, in the group", each.section.value("parallel"))
        if each.circuit.is_rated != first.circuit.is_rated:
            key = (each if each.circuit.is_rated else first).section.key("load")
            why = "the loads of circuits in parallel are added, so give one to each or to none"
            raise stop(binder, key, f"missing; {why}")
        if not _can_share(binder, first, each):
            raise stop(
                binder,
                each.key(),
                f"this circuit is unlike {first.circuit.member.tag}, and the current that each "
                "would take is found only for single-core a.c. cables outside steel ducts. "
                "Give both the same cable, formation, duct and bonding, or else remove this "
                "and state the load of each",
            )
    # Each multicore cable has all the phases, and so has each circuit of single cores.
    ends = ((each.circuit.cables, each.circuit.design.cores) for each in group)
    paths = [cable for cables, cores in ends for cable in (cables if cores > 1 else cables[:1])]
    if len(paths) < 2:
        name = quoted(first.section.value("parallel"))
        why = f"no other of the [[circuits]] has the name {name}; give it to one, or remove this"
        raise stop(binder, first.key(), why)
    for each in group:
        problem.relate(indices.parallel_cables, paths, each.circuit.member)


def _can_share(binder: Binder, first: _Stated, other: _Stated) -> bool:
    if _holds(binder, _SPREAD, first) and _holds(binder, _SPREAD, other):
        return True
    is_alike = all(_holds(binder, c, first) == _holds(binder, c, other) for c in _MAKE_IMPEDANCE)
    return is_alike and first.circuit.design is other.circuit.design


def _add_rated_group(binder: Binder, case: Section, groups: Sequence[Sequence[_Stated]]) -> None:
    """All the rated cables have one mean current, so one total needs groups of one size."""
    rated = [group[0] for group in groups if group[0].circuit.is_rated]
    parallel = [each for each in rated if "parallel" in each.section]
    fact = binder.problem.fact
    sizes = [len(fact(indices.parallel_cables, e.circuit.member.binding())) for e in parallel]
    for each, size in zip(parallel, sizes, strict=True):
        if size != sizes[0]:
            why = "groups that are rated together need the same number of cables in each phase"
            raise stop(binder, each.key(), f"{why}; give a load to the circuits of one")
    if parallel and len(parallel) < len(rated) and "load" in case.section("system"):
        raise stop(
            binder,
            "system.load",
            "is the total of the circuits in parallel, but another circuit is rated beside them; "
            "give that one a load of its own",
        )
    binder.problem.relate(indices.rated_group, [each.circuit.member for each in parallel])


def _letters(binder: Binder, section: Section) -> str:
    typed = section.value("phases") or ""
    letters = folded(typed).upper()
    if len(letters) != 3 or set(letters) - set("RST"):
        expected = 'expected three of the letters R, S and T, such as "RST" or "RRS"'
        raise stop(binder, section.key("phases"), f"{expected}, not {quoted(typed)}")
    return letters


def _pass_over_phases(binder: Binder, stated: _Stated) -> None:
    if "phases" in stated.section:
        key = stated.section.key("phases")
        if len(set(_letters(binder, stated.section))) < 3:
            why = "can repeat a letter only for single-core a.c. cables outside steel ducts"
            raise stop(binder, key, why)
        binder.notices.append(no_effect(key))


def _supply(binder: Binder, case: Section, group: Sequence[_Stated]) -> Supply:
    supply: dict[Member, str] = {}
    binder.group = "Circuits"
    for each in group:
        section, meaning = each.section, "phases of the cables, in their order"
        if "phases" in section:
            if "lagging_phase" in section:
                raise stop(binder, section.key("lagging_phase"), "the phases say this; keep one")
            letters = _letters(binder, section)
            binder.problem.choose(phases_stated, True, each.circuit.member)
            binder.mention(section.key("phases"), meaning, section.value("phases"))
        else:
            order = section if "lagging_phase" in section else case.section("installation")
            letters = "TSR" if order.value("lagging_phase") == "first" else "RST"
            if "parallel" in section:
                binder.take_default(section.key("phases"), meaning, letters, ALWAYS)
        if len(set(letters)) < 3 and _holds(binder, choices.bonding.is_("cross_bonded"), each):
            why = "cross-bonding needs all three phases in each circuit; list the cables that way"
            raise stop(binder, section.key("phases"), why)
        supply |= dict(zip(each.circuit.cables, letters, strict=True))
    counts = [list(supply.values()).count(letter) for letter in "RST"]
    if len(set(counts)) > 1:
        whose = "the circuits in parallel have" if len(group) > 1 else "this circuit has"
        has = "{} R, {} S and {} T".format(*counts)
        key = next(each.section for each in group[::-1] if "phases" in each.section).key("phases")
        raise stop(binder, key, f"{whose} {has}; each phase needs the same number of cables")
    return supply


def _add_coupled(
    binder: Binder, case: Section, groups: Sequence[Sequence[_Stated]], circuits: Sequence[Circuit]
) -> None:
    problem, coupled = binder.problem, [each for group in groups for each in group]
    if len(coupled) > MOST_COUPLED:
        why = f"{len(coupled)} circuits are in parallel or state their phases"
        raise stop(binder, "circuits", f"{why}, and the limit is {MOST_COUPLED}")
    for each in coupled:
        for condition, where in _NOT_COVERED:
            if _holds(binder, condition, each):
                raise stop(binder, each.key(), f"is not covered for single-core a.c. {where}")
        if len(coupled) > 1 and _holds(binder, choices.transposed.is_(True), each):
            raise stop(
                binder,
                problem.key(choices.transposed, each.circuit.member.binding()),
                "is not covered for circuits that are in parallel or state their phases, whose "
                "cables must keep their places; remove it",
            )
    if case.sections("crossings") and any(len(group) > 1 for group in groups):
        why = "the current divides by the temperatures of the whole route, not of its hottest place"
        raise stop(binder, "crossings", f"are not covered for single cores in parallel, as {why}")
    add_filaments(problem, [_supply(binder, case, group) for group in groups])
    singles = [each for each in circuits if problem.allows(_SPREAD, each.member.binding())]
    for each in coupled if len(coupled) == len(singles) else ():
        problem.choose(other_fields, "counted", each.circuit.member)
