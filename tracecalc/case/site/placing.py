"""Circuits that are placed otherwise than by a formation: by coordinates, or in another's duct."""

from collections.abc import Sequence
from dataclasses import replace

from tracecalc.case.binding import Binder
from tracecalc.case.sections import Section
from tracecalc.case.site.keys import PLACING
from tracecalc.engine.faults import Fault, RefusalError
from tracecalc.engine.indices import Member
from tracecalc.equations.choices.cable import magnetic, single_core
from tracecalc.equations.choices.installation import ac, in_soil, metal_duct, shared_duct
from tracecalc.equations.symbols.installation import L, s, x_0
from tracecalc.reading.words import folded

BY_FORMATION = [name for name in PLACING if name != "lagging_phase"]
_OF_THE_DUCT = ("x", "depth", "duct")


def stop(binder: Binder, key: str, message: str) -> RefusalError:
    """For a fault after which the case cannot be put together."""
    return RefusalError([*binder.faults, Fault(key, message)])


def bind_placing(
    binder: Binder, installation: Section, own: Sequence[tuple[Member, Section]]
) -> None:
    """A circuit with positions takes no formation, spacing or depth from the installation."""
    formed = [(member, section) for member, section in own if "positions" not in section]
    if len(formed) == len(own):
        binder.bind_inherited(installation, own, PLACING)
        return
    binder.bind_inherited(installation, own, ["lagging_phase"])
    for name in BY_FORMATION:
        if name in installation and all(name in section for _, section in formed):
            binder.notices.append(
                f"{installation.key(name)} has no effect, as each circuit has positions or states "
                "its own."
            )
        for member, section in formed:
            inherits = name in installation and name not in section
            binder.bind(installation if inherits else section, member, names=[name])


def formation_of_positions(binder: Binder, section: Section) -> str:
    """That with as many cables, whose losses stand wherever the places do not matter."""
    key, count = section.key("positions"), len(section.sections("positions"))
    if not binder.problem.allows(in_soil, {}):
        raise stop(binder, key, "are for cables in the ground; give a formation")
    if count not in (2, 3):
        raise stop(
            binder, key, "give two or three, one for each cable; one cable takes x and depth"
        )
    for name in ("x", *BY_FORMATION):
        if name in section:
            raise stop(binder, section.key(name), "the positions say this; keep one")
    return "pair" if count == 2 else "trefoil"


def add_positions(
    binder: Binder, section: Section, bonding: Section, cables: Sequence[Member]
) -> None:
    problem, key, circuit = binder.problem, section.key("positions"), cables[0].parent
    assert circuit
    for symbol in (x_0, L, s):
        problem.name_key(symbol, key, circuit)
    for cable, position in zip(cables, section.sections("positions"), strict=True):
        binder.group = f"Position of {circuit.tag}, {cable.label}"
        binder.bind(position, cable)
    for condition, what in (
        (shared_duct, "cables in one duct"),
        (ac & metal_duct & single_core, "single-core a.c. cables in metal ducts"),
        (ac & magnetic & single_core, "single-core a.c. cables with steel armour"),
    ):
        if problem.allows(condition, circuit.binding()):
            raise stop(binder, key, f"are not covered for {what}; give a formation")
    if any("stretches" in each for each in (section.section("bonding"), bonding)):
        raise stop(binder, key, "are not covered with bonding.stretches; give a formation")


def hosts_of(binder: Binder, sections: Sequence[Section]) -> list[int]:
    """For each circuit, the place of the first that lies in its duct: mostly its own."""
    hosts: list[int] = []
    for place, section in enumerate(sections):
        if (name := section.value("same_duct_as")) is None:
            hosts.append(place)
            continue
        names = [folded(each.value("name") or "") for each in sections[:place]]
        if not folded(name) or names.count(folded(name)) != 1:
            raise stop(binder, section.key("same_duct_as"), "give the name of one earlier circuit")
        for each in (*_OF_THE_DUCT, "positions"):
            if each in section:
                raise stop(
                    binder, section.key(each), "is that of the duct that it shares; remove it"
                )
        hosts.append(hosts[names.index(folded(name))])
    return hosts


def in_duct_of(section: Section, host: Section) -> Section:
    """The circuit, with the place and the duct of its host."""
    taken = {name: host.entries[name] for name in _OF_THE_DUCT if name in host}
    return replace(section, entries=section.entries | taken)
