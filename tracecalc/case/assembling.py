"""Puts a checked case together as a problem."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tracecalc.case.binding import Binder, Statement, no_effect
from tracecalc.case.circuits import Circuit
from tracecalc.case.conductors import relate_conductors
from tracecalc.case.cycles import CYCLIC_KEYS
from tracecalc.case.designs import Design
from tracecalc.case.dynamics import EMERGENCY_KEYS, TRANSIENT_KEYS, Dynamics, add_dynamics
from tracecalc.case.economics import ECONOMICS_KEYS, Economics, add_described_size, add_economics
from tracecalc.case.fields import NamedTables, Pick, Table, Tables, Unchecked, folded
from tracecalc.case.files import Files
from tracecalc.case.given import add_given_values
from tracecalc.case.schema import (
    BONDING,
    CABLE_KEYS,
    CIRCUIT_KEYS,
    FORMAT,
    HEAT_SOURCE_KEYS,
    INSTALLATION,
    METHOD,
    MOST_CABLES,
    SYSTEM,
)
from tracecalc.case.sections import Section
from tracecalc.case.steady_state import add_steady_state
from tracecalc.case.title_block import NOTE, TitleBlock, read_title_block
from tracecalc.case.unreadable import printable
from tracecalc.engine.faults import Fault
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Problem
from tracecalc.engine.trace import Caution
from tracecalc.engine.units import MONEY
from tracecalc.equations.choices import installation as site_choices

CASE = Table(
    {
        "format": Pick("format", {str(FORMAT): FORMAT}),
        "note": NOTE,
        "system": SYSTEM,
        "cable": CABLE_KEYS,
        "cables": NamedTables(CABLE_KEYS, MOST_CABLES),
        "installation": INSTALLATION,
        "bonding": BONDING,
        "circuits": Tables(CIRCUIT_KEYS, MOST_CABLES),
        "heat_sources": Tables(HEAT_SOURCE_KEYS, MOST_CABLES),
        "method": METHOD,
        "cyclic": CYCLIC_KEYS,
        "emergency": EMERGENCY_KEYS,
        "transient": TRANSIENT_KEYS,
        "economics": ECONOMICS_KEYS,
        "given": Unchecked(),
    }
)


@dataclass(frozen=True)
class CaseAsRead:
    origin: str  # for messages
    content: bytes | None  # the file, byte for byte; None for a dictionary
    settings: Mapping[str, Any]
    document: Mapping[str, Any]  # with the settings made


@dataclass(frozen=True)
class Case:
    source: CaseAsRead
    files: Mapping[str, bytes]  # the logo and data that it names
    title_block: TitleBlock
    problem: Problem
    kind: str | None
    circuits: Sequence[Circuit]
    states: Mapping[str, Member]
    dynamics: Dynamics | None
    economics: Economics | None
    currency: str
    statements: Sequence[Statement]
    cautions: Sequence[Caution]
    # Faults found while reading. The engine still runs, to find the rest.
    faults: Sequence[Fault]
    structure_is_sound: bool

    @property
    def origin(self) -> str:
        return self.source.origin

    @property
    def designs(self) -> list[Design]:
        return list({circuit.design.member: circuit.design for circuit in self.circuits}.values())


def assemble(source: CaseAsRead, files: Files) -> Case:
    binder = Binder()
    binder.currency.name = _stated_currency(source.document)
    case = binder.section(source.document, CASE)
    title_block = read_title_block(case.section("note"), files, binder)
    circuits: Sequence[Circuit] = ()
    states: dict[str, Member] = {}
    if "economics" in case and "cable" not in case and "cables" not in case:
        _add_system_alone(binder, case)
    else:
        if "economics" in case:
            add_described_size(binder)
        circuits, states = add_steady_state(binder, case)
    dynamics = add_dynamics(binder, case, circuits, files) if circuits else None
    economics = add_economics(binder, case, circuits, files) if "economics" in case else None
    if "given" in case:
        add_given_values(binder, case.value("given"))

    if circuits:
        relate_conductors(binder.problem, circuits, states)
    idle = map(no_effect, binder.idle_keys())
    if economics and not case.section("note").value("title"):
        title_block = replace(title_block, title="Choice of conductor size")
    return Case(
        source,
        files.read_so_far,
        title_block,
        binder.problem,
        binder.problem.fact(site_choices.kind, {}),
        circuits,
        states,
        dynamics,
        economics,
        binder.currency.name or MONEY,
        binder.statements(),
        [Caution(message) for message in (*idle, *binder.notices)],
        binder.faults,
        binder.structure_is_sound,
    )


def _stated_currency(document: Mapping[str, Any]) -> str:
    """It is needed before any amount is read."""
    for table in (value for key, value in document.items() if folded(key) == "economics"):
        for key, name in table.items() if isinstance(table, dict) else ():
            if folded(key) == "currency" and isinstance(name, str):
                return printable(name.strip()[:12])
    return ""


def _add_system_alone(binder: Binder, case: Section) -> None:
    """For sizes that bring their own resistances and ratings."""
    for name in sorted(case.entries.keys() - {"format", "note", "system", "economics", "given"}):
        binder.refuse(name, "needs a [cable]; add one, or remove this section")
    binder.group = "System"
    binder.bind(case.section("system"))
