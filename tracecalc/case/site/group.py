"""Circuits together in air: one that [installation.group] repeats, or several in a trough."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Binder
from tracecalc.case.sections import Section
from tracecalc.case.site.circuits import Circuit
from tracecalc.case.site.placing import stop
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Problem
from tracecalc.engine.symbols import Symbol
from tracecalc.equations import indices
from tracecalc.equations.choices import group as choices
from tracecalc.equations.choices.installation import duty, in_air, kind
from tracecalc.equations.choices.method import state
from tracecalc.equations.iec60287_2_1.air import K_A, x_air
from tracecalc.equations.iec60364_5_52.derated import Delta_theta_g, I_group, h_needed
from tracecalc.equations.iec60364_5_52.factors import TRAYS_APART, UPRIGHT_TRAYS_APART
from tracecalc.equations.symbols.group import F_air, I_free, N_across, N_high, e_h, e_v, h_g
from tracecalc.equations.symbols.thermal import T_4, I, I_common


@dataclass(frozen=True)
class Rows:
    """A group as it is described and drawn, with its gaps in millimetres."""

    across: int
    high: int
    gap: float
    vertical_gap: float
    support: str  # empty in free air
    is_upright: bool
    is_least_gap: bool  # between trays: none is stated, so it is the least that the tables allow


def rows_of(problem: Problem) -> Rows | None:
    def stated(symbol: Symbol, default: float) -> float:
        supplied = problem.inputs[symbol.name].get({}) if symbol.name in problem.inputs else None
        return supplied.value if supplied else default

    if not problem.allows(choices.in_group, {}):
        return None
    support, is_upright = problem.fact(choices.support, {}), problem.allows(choices.upright, {})
    least = 0 if not support else UPRIGHT_TRAYS_APART if is_upright else TRAYS_APART
    return Rows(
        int(stated(N_across, 1)),
        int(stated(N_high, 1)),
        stated(e_h, 0),
        stated(e_v, least),
        support or "",
        is_upright,
        bool(support) and e_v.name not in problem.inputs,
    )


def add_group(
    binder: Binder, case: Section, circuits: Sequence[Circuit], states: Mapping[str, Member]
) -> None:
    problem, group = binder.problem, case.section("installation").section("group")
    if problem.fact(kind, {}) is None:
        return
    if not problem.allows(in_air, {}):
        if group.stated:
            why = "is for air or an unfilled trough; in the ground, give [[circuits]], each with x"
            raise stop(binder, group.path, why)
        return
    if case.sections("heat_sources"):
        why = "are covered in the ground only; in air, raise the ambient temperature"
        raise stop(binder, "heat_sources", why)
    if len(circuits) > 1:
        _add_circuits_in_trough(binder, case, group, circuits)
    elif group.stated:
        binder.group = "Group"
        binder.bind(group)
        problem.choose(choices.grouping, "tabulated" if "support" in group else "formula")
        if circuits[0].is_rated or "support" in group:
            _add_ratings(problem, circuits[0], states)


def refuse_given_past_group(binder: Binder) -> None:
    """With these the note would name a group that the result does not allow for."""
    problem = binder.problem
    if not problem.allows(choices.in_group, {}):
        return
    is_tabulated = problem.allows(choices.on_trays, {})
    results = [h_g, I_group, Delta_theta_g, h_needed] if is_tabulated else [F_air, I_free]
    for symbol in (I, I_common, T_4, x_air, K_A, *results):
        scoped = problem.inputs.get(symbol.name)
        for supplied in scoped.entries.values() if scoped else ():
            binder.refuse(
                supplied.key,
                "would stand in place of what installation.group gives; keep one of the two. A "
                "factor of your own is given.F_air, with a support",
                structural=False,
            )


def _add_ratings(problem: Problem, circuit: Circuit, states: Mapping[str, Member]) -> None:
    """In the group and on its own. A tabulated factor needs both, even at a stated load."""

    def rated_state(tag: str, label: str) -> Member:
        member = problem.add_member(indices.STATE, tag, label)
        problem.choose(state, "normal", member)
        if not circuit.is_rated:
            problem.choose(duty, "rated", circuit.member, member)
        return member

    together = (
        states["normal"] if circuit.is_rated else rated_state("group", "at the group's rating")
    )
    problem.choose(choices.rated_as, "group", together)
    problem.relate(indices.group_state, [together])
    alone = rated_state("alone", "at the rating of one circuit on its own")
    problem.choose(choices.rated_as, "alone", alone)
    problem.relate(indices.alone_state, [alone])


def _add_circuits_in_trough(
    binder: Binder, case: Section, group: Section, circuits: Sequence[Circuit]
) -> None:
    problem, sections = binder.problem, case.sections("circuits")
    if group.stated:
        why = "repeats one circuit, but there are several [[circuits]]; keep one or the other"
        raise stop(binder, group.path, why)
    if problem.allows(kind.is_("air"), {}):
        why = (
            "circuits are placed one by one in the ground only, or in a trough. In free air, "
            "describe one, and repeat it with [installation.group]"
        )
        raise stop(binder, "circuits", why)
    for section in sections:
        if "same_duct_as" in section:
            raise stop(binder, section.key("same_duct_as"), "is covered in the ground only")
    is_alike = all(each.entries.keys() <= {"name", "x", "parallel"} for each in sections)
    problem.choose(choices.circuits_alike, is_alike)
    seen_as = {
        problem.fact(indices.that_cable, each.binding())[0]: each
        for each in problem.members[indices.NEIGHBOUR]
    }
    for circuit in circuits:
        others = [seen_as[each.cables[0]] for each in circuits if each is not circuit]
        problem.relate(indices.beside, others, circuit.member)
