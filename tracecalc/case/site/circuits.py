"""Adds the circuits to the problem: their cables, their places and who heats whom."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tracecalc.case.binding import Binder
from tracecalc.case.cable.designs import Design
from tracecalc.case.sections import Section
from tracecalc.case.site.keys import BONDING, DUCT, MOST_CABLES, PLACING
from tracecalc.case.site.placing import (
    add_positions,
    bind_placing,
    formation_of_positions,
    hosts_of,
    in_duct_of,
    stop,
)
from tracecalc.engine.conditions import ALWAYS
from tracecalc.engine.faults import Fault, RefusalError
from tracecalc.engine.indices import Member
from tracecalc.equations import indices
from tracecalc.equations.choices import cable as cable_choices
from tracecalc.equations.choices import installation as choices
from tracecalc.equations.choices.cable import own_sheaths, single_core
from tracecalc.equations.choices.installation import ac
from tracecalc.equations.symbols.electrical import U, W_d
from tracecalc.equations.symbols.installation import s_last

_PLACES = {
    "single": ("centre",),
    "pair": ("first", "last"),
    "flat": ("first", "middle", "last"),
    "trefoil": ("apex", "left", "right"),
}
_PLACE_NAMES = {"apex": "top", "left": "lower left", "right": "lower right"}
_FILLINGS = {
    "oil-filled paper": "oil",
    "oil-pressure paper": "oil",
    "PPL": "oil",
    "external gas-pressure paper": "gas",
    "internal gas-pressure paper": "gas",
    "mass-impregnated gas-pressure paper": "gas",
}


@dataclass(frozen=True)
class Circuit:
    member: Member
    design: Design
    cables: Sequence[Member]
    formation: str
    layout: str
    ducting: str
    is_vertical: bool
    is_uneven: bool
    is_rated: bool
    host: Member  # the first circuit in its duct, or else itself


def _inherited(own: Section, shared: Section, name: str) -> Any:
    return (own if name in own else shared).value(name)


def add_circuits(
    binder: Binder, case: Section, listed: Sequence[tuple[Section, Design]], kind: str | None
) -> list[Circuit]:
    problem, installation = binder.problem, case.section("installation")
    hosts = hosts_of(binder, [section for section, _ in listed])
    listed = [
        (in_duct_of(section, listed[host][0]), design)
        for (section, design), host in zip(listed, hosts, strict=True)
    ]
    own = []
    for number, (section, design) in enumerate(listed, 1):
        name = section.value("name")
        label = f"circuit C{number}" + (f" ({name})" if name else "")
        own.append(
            (problem.add_member(indices.CIRCUIT, f"C{number}", label, design.member), section)
        )

    binder.group = "System"
    binder.bind_inherited(case.section("system"), own, ("voltage", "kind"))
    binder.bind(case.section("system"), names=("frequency", "load"))
    binder.group = "Installation"
    binder.bind(
        installation, names=[name for name in installation.table.fields if name not in PLACING]
    )
    bind_placing(binder, installation, own)
    binder.group = "Pipe" if kind == "pipe" else "Ducts"
    ducts = [(member, section.section("duct")) for member, section in own]
    binder.bind_inherited(installation.section("duct"), ducts, DUCT.fields)
    binder.group = "Bonding"
    bonds = [(member, section.section("bonding")) for member, section in own]
    binder.bind_inherited(case.section("bonding"), bonds, BONDING.fields)

    circuits = []
    for (member, section), (_, design), host in zip(own, listed, hosts, strict=True):
        binder.group = "Circuits"
        if section.stated:
            binder.bind(section, member, names=("x", "load"))
        problem.name_key(W_d, problem.key(U, member.binding()), member)
        _check_bonding(binder, case, member, section)
        add = _add_placed_circuit if "positions" in section else _add_circuit
        circuits.append(
            replace(add(binder, case, member, section, design, kind), host=own[host][0])
        )
    seen_as = _relate_cables(binder, circuits)
    for (_, section), circuit in zip(own, circuits, strict=True):
        _relate_duct_mates(binder, section, circuit, circuits, seen_as)
    return circuits


def _add_placed_circuit(
    binder: Binder,
    case: Section,
    member: Member,
    section: Section,
    design: Design,
    kind: str | None,
) -> Circuit:
    problem, installation = binder.problem, case.section("installation")
    formation, is_rated = formation_of_positions(binder, section), "load" not in section
    ducting = _add_duct(binder, installation, member, section, design, kind)
    for choice, option in (
        (choices.formation, formation),
        (choices.layout, "placed"),
        (choices.ducting, ducting),
        (choices.orientation, "horizontal"),
        (choices.spacing_stated, True),
        (choices.duty, "rated" if is_rated else "stated_load"),
    ):
        problem.choose(choice, option, member)
    letters = "abc"[: len(_PLACES[formation])]
    cables = [problem.add_member(indices.CABLE, each, f"cable {each}", member) for each in letters]
    problem.relate(indices.own_cables, cables, member)
    add_positions(binder, section, case.section("bonding"), cables)
    return Circuit(
        member, design, cables, formation, "placed", ducting, False, False, is_rated, member
    )


def _add_circuit(
    binder: Binder,
    case: Section,
    member: Member,
    section: Section,
    design: Design,
    kind: str | None,
) -> Circuit:
    problem, installation = binder.problem, case.section("installation")
    formation = _inherited(section, installation, "formation")
    formation_key = problem.key(choices.formation, member.binding())
    if formation is None:
        if design.cores == 1 and "formation" not in section and "formation" not in installation:
            binder.refuse(formation_key, f"missing; give one of {', '.join(_PLACES)}")
        formation = "single"
    ducting = _add_duct(binder, installation, member, section, design, kind)
    if ducting == "shared" and formation == "single":
        ducting = "separate"
    layout = "single" if ducting == "shared" else formation
    is_vertical = _inherited(section, installation, "orientation") == "vertical" and layout in (
        "pair",
        "flat",
    )
    is_spaced = _inherited(section, installation, "spacing") is not None and layout != "single"
    is_uneven = _inherited(section, installation, "spacing_to_last") is not None
    if is_uneven and not (layout == "flat" and is_spaced):
        key = problem.key(s_last, member.binding())
        binder.refuse(key, "is for a flat formation with a stated spacing; remove it")

    problem.choose(choices.formation, formation, member)
    problem.choose(choices.layout, layout, member)
    problem.choose(choices.ducting, ducting, member)
    problem.choose(choices.orientation, "vertical" if is_vertical else "horizontal", member)
    problem.choose(choices.spacing_stated, is_spaced, member)
    problem.choose(choices.duty, "stated_load" if "load" in section else "rated", member)

    phases = ["leading", "middle", "lagging"]
    if _inherited(section, installation, "lagging_phase") == "first":
        phases.reverse()
    cables = []
    for letter, place, phase in zip("abc", _PLACES[formation], phases, strict=False):
        where = _PLACE_NAMES.get(place, place)
        is_lettered = "phases" in section or "parallel" in section
        if formation == "flat" and design.cores == 1 and place != "middle" and not is_lettered:
            where += f", {phase} phase"
        label = "the cable" if formation == "single" else f"cable {letter} ({where})"
        cables.append(problem.add_member(indices.CABLE, letter, label, member))
        problem.choose(choices.place, "centre" if ducting == "shared" else place, cables[-1])
        if ducting == "shared":
            problem.choose(choices.place_in_duct, place, cables[-1])
        problem.choose(choices.phase, phase, cables[-1])
    problem.relate(indices.own_cables, cables, member)
    return Circuit(
        member,
        design,
        cables,
        formation,
        layout,
        ducting,
        is_vertical,
        is_uneven,
        "load" not in section,
        member,
    )


def _add_duct(
    binder: Binder,
    installation: Section,
    member: Member,
    section: Section,
    design: Design,
    kind: str | None,
) -> str:
    own, shared = section.section("duct"), installation.section("duct")
    stated = own if own.stated else shared
    if kind in ("buried", "sand_trough") and shared.stated:
        binder.refuse(
            shared.path,
            'the cables are laid directly; set installation.kind = "ducts", or give the duct to '
            "the circuits that have one",
        )
        return "none"
    if kind not in ("ducts", "pipe") and not stated.stated:
        return "none"

    material, filling = (_inherited(own, shared, name) for name in ("material", "filling"))
    if kind == "pipe" and material not in (None, "steel"):
        binder.refuse(
            stated.key("material"),
            'a pipe-type cable has a steel pipe; for other materials use the kind "ducts"',
        )
    elif kind == "pipe":
        binder.problem.choose(choices.duct_material, "steel", member)
    elif "material" not in own and "material" not in shared:
        options = ", ".join(map(str, choices.duct_material.options))
        binder.refuse(stated.key("material"), f"missing; give one of {options}")
    if kind != "pipe" and filling in ("oil", "gas"):
        binder.refuse(
            stated.key("filling"), "a duct holds air or water; oil and gas are for pipe-type cables"
        )
    if filling is None:
        insulant = binder.problem.fact(cable_choices.insulant, design.member.binding())
        filling = _FILLINGS.get(insulant, "air") if kind == "pipe" else "air"
        binder.problem.choose(choices.duct_filling, filling, member)
        binder.take_default(stated.key("filling"), "filling of the duct or pipe", filling, ALWAYS)
    if kind == "pipe":
        return "none"
    return "shared" if _inherited(own, shared, "shared") else "separate"


def _check_bonding(binder: Binder, case: Section, member: Member, section: Section) -> None:
    problem = binder.problem
    own, shared = section.section("bonding"), case.section("bonding")
    given = case.value("given")
    loss_is_given = isinstance(given, dict) and "lambda_1" in given
    stated = "kind" in own or "kind" in shared
    if (
        not stated
        and not loss_is_given
        and problem.allows(ac & single_core & own_sheaths, member.binding())
    ):
        options = ", ".join(map(str, choices.bonding.options))
        binder.refuse(
            problem.key(choices.bonding, member.binding()), f"missing; give one of {options}"
        )

    stretches = []
    binder.group = "Bonding"
    for number, each in enumerate((own if "stretches" in own else shared).sections("stretches"), 1):
        stretches.append(
            problem.add_member(
                indices.STRETCH, f"s{number}", f"stretch {number}", member, str(number)
            )
        )
        binder.bind(each, stretches[-1])
    problem.relate(indices.stretches, stretches, member)


def _relate_cables(binder: Binder, circuits: Sequence[Circuit]) -> dict[Member, Member]:
    """Returns the neighbour that each cable is to the others."""
    problem = binder.problem
    count = sum(len(circuit.cables) for circuit in circuits)
    if count > MOST_CABLES:
        raise RefusalError(
            [
                *binder.faults,
                Fault("circuits", f"there are {count} cables, and the limit is {MOST_CABLES}"),
            ]
        )

    seen_as = {}
    for circuit in circuits:
        for cable in circuit.cables:
            several = len(circuits) > 1
            tag = circuit.member.tag + cable.tag if several else cable.tag
            seen_as[cable] = problem.add_member(indices.NEIGHBOUR, tag, f"from cable {tag}")
            problem.relate(indices.that_cable, [cable], seen_as[cable])
    for circuit in circuits:
        others = [other for other in circuits if other is not circuit]
        rated = [seen_as[cable] for each in others if each.is_rated for cable in each.cables]
        loaded = [seen_as[cable] for each in others if not each.is_rated for cable in each.cables]
        peers = rated if circuit.is_rated else []
        problem.relate(indices.rated_others, rated, circuit.member)
        problem.relate(indices.peers, peers, circuit.member)
        problem.relate(
            indices.strangers, loaded if circuit.is_rated else rated + loaded, circuit.member
        )
        for cable, following in zip(
            circuit.cables, [*circuit.cables[1:], circuit.cables[0]], strict=True
        ):
            problem.relate(indices.next_cable, [following], cable)
            siblings = [seen_as[each] for each in circuit.cables if each is not cable]
            problem.relate(indices.siblings, siblings, cable)
            apart = [] if circuit.ducting == "shared" else siblings
            problem.relate(indices.companions, apart + peers, cable)
    return seen_as


def _relate_duct_mates(
    binder: Binder,
    section: Section,
    circuit: Circuit,
    circuits: Sequence[Circuit],
    seen_as: Mapping[Member, Member],
) -> None:
    problem, member = binder.problem, circuit.member
    mates = [each for each in circuits if each.host is circuit.host and each is not circuit]
    if not mates:
        return
    key = section.key("duct" if circuit.host is member else "same_duct_as")
    if circuit.ducting == "none" or circuit.layout != "single":
        raise stop(binder, key, "circuits can share only a duct that has duct.shared = true")
    if problem.allows(ac & choices.metal_duct, member.binding()):
        raise stop(binder, key, "the loss in a metal duct round several circuits is not covered")
    others = [seen_as[cable] for each in mates for cable in each.cables]
    peers = problem.fact(indices.peers, member.binding())
    problem.relate(indices.duct_mates, others, member)
    problem.relate(indices.duct_peers, [each for each in others if each in peers], member)
    for neighbour in others:
        problem.choose(choices.same_duct, True, member, neighbour)
