"""Adds the cables, their surroundings, the operating states and the method to the problem."""

from collections.abc import Sequence

from tracecalc.case.binding import Binder
from tracecalc.case.cable.designs import Design, add_design
from tracecalc.case.sections import Section
from tracecalc.case.site.circuits import Circuit, add_circuits
from tracecalc.case.site.crossings import add_crossings
from tracecalc.case.site.ground import Bank, add_ground
from tracecalc.case.site.group import add_group
from tracecalc.case.site.keys import CIRCUIT_KEYS
from tracecalc.case.site.supplies import add_supplies
from tracecalc.engine.faults import RefusalError
from tracecalc.engine.indices import Member
from tracecalc.equations import indices
from tracecalc.equations.choices import installation as site_choices
from tracecalc.equations.choices import method as method_choices
from tracecalc.equations.choices.cable import own_sheaths
from tracecalc.equations.choices.installation import ac, both_ends, in_soil
from tracecalc.equations.editions import EDITIONS
from tracecalc.equations.symbols.installation import x_0, z_b
from tracecalc.equations.symbols.thermal import theta_0
from tracecalc.reading.words import folded

_STATES = {
    "normal": ("normal", "conductor at its limit"),
    "dry_zone": ("dry", "soil partly dried out"),
    "drying_avoided": ("moist", "cable surface at the soil's critical temperature"),
    "load": ("load", "at the design current"),
}


def add_site(binder: Binder, case: Section, bank: Bank) -> tuple[list[Circuit], dict[str, Member]]:
    for name in ("system", "installation"):
        if name not in case:
            binder.refuse(name, "missing; the case needs this section")
    installation = case.section("installation")
    kind = installation.value("kind")
    if kind == "trough" and installation.value("filling") == "sand":
        kind = "sand_trough"
    binder.problem.choose(site_choices.kind, kind)
    tb880 = case.section("method").value("guidance") == "tb880"

    listed = _add_designs(binder, case, in_pipe=kind == "pipe", tb880=tb880)
    circuits = add_circuits(binder, case, listed, kind)
    _add_surroundings(binder, case, kind)
    add_supplies(binder, case, circuits, [section for section, _ in listed])
    states = _add_states(binder, case, is_rated=any(each.is_rated for each in circuits))
    add_group(binder, case, circuits, states)
    _add_method(binder, case, circuits)
    add_ground(binder, case, bank)
    add_crossings(binder, case)
    return circuits, states


def add_system_alone(
    binder: Binder, case: Section, studies: Sequence[str]
) -> tuple[list[Circuit], dict[str, Member]]:
    """For studies that bring their own data, and need no cable."""
    for name in sorted(case.entries.keys() - {"format", "note", "system", "given", *studies}):
        binder.refuse(name, "needs a [cable]; add one, or remove this section")
    binder.group = "System"
    binder.bind(case.section("system"))
    return [], {}


def _add_designs(
    binder: Binder, case: Section, *, in_pipe: bool, tb880: bool
) -> list[tuple[Section, Design]]:
    """Each circuit's section, with its cable design."""
    offered = {folded(each.path.removeprefix("cables.")): each for each in case.sections("cables")}
    names = [each.path.removeprefix("cables.") for each in offered.values()]
    if "cable" in case:
        offered[""] = case.section("cable")
    designs: dict[str, Design] = {}
    listed = []
    for section in case.sections("circuits") or [Section("circuits.0", CIRCUIT_KEYS)]:
        name = folded(section.value("cable") or "")
        if name not in offered:
            if name or (section.stated and names):
                binder.refuse(
                    section.key("cable"),
                    "give the name of a [cables.NAME] section: "
                    f"{', '.join(names) or 'there is none'}",
                )
            else:
                binder.refuse("cable", "missing; the case needs this section")
            continue
        if name not in designs:
            label = f"cable “{offered[name].path.removeprefix('cables.')}”" if name else "cable"
            designs[name] = add_design(
                binder, offered[name], f"D{len(designs) + 1}", label, in_pipe=in_pipe, tb880=tb880
            )
        listed.append((section, designs[name]))
    if not listed:
        raise RefusalError(binder.faults)
    for name in sorted(offered.keys() - designs.keys()):
        binder.refuse(
            offered[name].path,
            "no circuit uses this cable; name it in one, or remove it",
            structural=False,
        )
    return listed


def _add_surroundings(binder: Binder, case: Section, kind: str | None) -> None:
    problem, installation = binder.problem, case.section("installation")
    for name, group in (("bank", "Bank or backfill"), ("drying", "Drying of the soil")):
        binder.group = group
        binder.bind(installation.section(name))
    problem.name_key(z_b, "installation.bank")

    sources = []
    for number, section in enumerate(case.sections("heat_sources"), 1):
        name = section.value("name")
        label = f"heat source h{number}" + (f" ({name})" if name else "")
        sources.append(problem.add_member(indices.HEAT_SOURCE, f"h{number}", label))
        binder.group = label[0].upper() + label[1:]
        binder.bind(section, sources[-1])
    problem.relate(indices.heat_sources, sources)

    several = len(case.sections("circuits")) > 1
    for section in case.sections("circuits") if several and kind != "air" else ():
        if not any(name in section for name in ("x", "positions", "same_duct_as")):
            binder.refuse(section.key("x"), f"missing; give the {x_0.meaning}")
    neighbours = "heat_sources" if sources else "circuits"
    problem.name_key(theta_0, "installation.perimeter" if kind == "trough" else neighbours)


def _add_states(binder: Binder, case: Section, *, is_rated: bool) -> dict[str, Member]:
    problem = binder.problem
    drying = problem.fact(site_choices.drying, {}) if problem.allows(in_soil, {}) else None
    problem.choose(site_choices.drying, drying)
    problem.choose(method_choices.every_load_stated, not is_rated)
    if not is_rated:
        return {"normal": _add_stated_loads(binder, case)}
    dry_state = {"partial": "dry_zone", "avoided": "drying_avoided"}.get(drying or "")
    names = ["normal", dry_state, "load" if "load" in case.section("system") else None]
    # Beside a dry zone the conductor is at its limit in both states, and the soil tells them apart.
    labels = _STATES | ({"normal": ("normal", "soil left moist")} if drying == "partial" else {})
    states = {name: problem.add_member(indices.STATE, *labels[name]) for name in names if name}
    for name, member in states.items():
        problem.choose(method_choices.state, name, member)
    problem.relate(indices.normal_state, [states["normal"]])
    problem.relate(indices.drying_state, [states[dry_state]] if dry_state else [])
    problem.relate(indices.rating_states, [s for name, s in states.items() if name != "load"])
    problem.relate(indices.working_state, [states.get("load", states["normal"])])
    return states


def _add_stated_loads(binder: Binder, case: Section) -> Member:
    """The one state of a case with nothing to rate. It is worked as a design current is."""
    if "load" in case.section("system"):
        binder.refuse(
            "system.load",
            "is the design current of the circuits that are rated, but every circuit has a load "
            "of its own; remove this, or the load of a circuit",
        )
    state = binder.problem.add_member(indices.STATE, "normal", "at the stated loads")
    binder.problem.choose(method_choices.state, "load", state)
    for relation in (indices.normal_state, indices.working_state):
        binder.problem.relate(relation, [state])
    return state


def _add_method(binder: Binder, case: Section, circuits: Sequence[Circuit]) -> None:
    problem, method = binder.problem, case.section("method")
    tb880 = method.value("guidance") == "tb880"
    binder.group = "Method"
    binder.bind(method)
    if "eddy_losses" not in method:
        eddy = "always" if tb880 else "standard"
        problem.choose(method_choices.eddy_losses, eddy)
        binder.take_default(
            method.key("eddy_losses"), "eddy losses", eddy, ac & own_sheaths & both_ends
        )
    problem.editions = EDITIONS.get(method.value("edition"), ())
    problem.choose(method_choices.several_circuits, len(circuits) > 1)
