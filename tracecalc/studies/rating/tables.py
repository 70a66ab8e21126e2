"""The tables of temperatures and losses."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from tracecalc.case.case import Case
from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations.choices.cable import armour
from tracecalc.equations.choices.dynamics import cyclic
from tracecalc.equations.choices.installation import in_soil
from tracecalc.equations.choices.method import compared
from tracecalc.equations.indices import CABLE, STATE, loaded_cables
from tracecalc.studies.exhibits import Cell, Exhibit, Grid, Heading, Profile, Row, Unit, Winner

if TYPE_CHECKING:
    from tracecalc.studies.inquiry import Inquiry
from tracecalc.case.site.view import Site
from tracecalc.equations.symbols.electrical import R, W_d, lambda_1
from tracecalc.equations.symbols.installation import L_c, theta_a, x_c
from tracecalc.equations.symbols.thermal import (
    T_4,
    W_A,
    I,
    I_carried,
    I_common,
    R_loss,
    W_c,
    W_s,
    W_t,
    theta_0,
    theta_ar,
    theta_c,
    theta_e,
    theta_layer,
    theta_m,
    theta_margin,
    theta_sc,
)

_PLACES = {
    theta_c: "Conductor",
    theta_sc: "Sheath or screen",
    theta_ar: "Armour",
    theta_e: "Cable surface",
    theta_m: "Inside the duct",
    theta_0: "With other heat",
    theta_a: "Ambient",
}


def temperatures_and_losses(case: "Inquiry", trace: Trace) -> Exhibit:
    site = Site(case, trace)
    solved = [state for state in case.states.values() if trace.find(theta_c, {STATE: state})]
    states = sorted(solved, key=lambda state: state is not trace.focus[STATE])
    is_compared = case.problem.allows(compared, {})
    whose = f" of the {_role(site)} cable" * is_compared
    first = brief = _by_state(site, states, f"Temperatures and losses{whose}")
    if "load" in case.states and case.problem.allows(cyclic, {}):
        remark = (
            "The values at the design current are for that current flowing all day. In the daily "
            "cycle the cable is cooler."
        )
        first = replace(first, remark=remark)
    grids = [first, _layers(site)]
    if is_compared:
        others = [each for each in case.problem.members[STATE] if each not in states]
        grids += [_allowed(case, trace), *_every_cable(site, [*states, *others])]
    return Exhibit(
        "summary",
        "Temperatures and losses",
        [_profile(site, whose), *(grid for grid in grids if grid.rows)],
        brief,
    )


def _role(site: Site) -> str:
    return "limiting" if site.has_rating else "hottest"


def _when(site: Site) -> str:
    return "at the rating" if site.has_rating else "at the stated loads"


def _profile(site: Site, whose: str) -> Profile:
    levels: dict[Step, str] = {}
    for symbol in _quantities(site):
        if symbol in _PLACES and (step := site.trace.find(symbol)):
            levels.setdefault(step, _PLACES[symbol])
    hottest_first = sorted(levels, key=lambda step: -step.value)
    caption = f"The fall in temperature from the conductor{whose} to the ambient, {_when(site)}."
    return Profile(caption, [(levels[step], step) for step in hottest_first])


def _by_state(site: Site, states: Sequence[Member], title: str) -> Grid:
    labels = [capitalised(_when(site)), *(capitalised(state.label) for state in states[1:])]
    rows = []
    for symbol in _quantities(site):
        steps = [site.trace.find(symbol, {STATE: state}) for state in states]
        rows.append(Row([capitalised(symbol.meaning), symbol, Unit(symbol), *steps]))
    return Grid(title, ["Quantity", "Symbol", "Unit", *map(Heading, labels)], rows)


def _layers(site: Site) -> Grid:
    rows, at_load = [], site.case.states.get("load" if site.has_rating else "normal")
    for layer in site.circuit.design.layers:
        if at_load and (
            step := site.trace.find(theta_layer, {STATE: at_load, **layer.member.binding()})
        ):
            role = capitalised(layer.role.replace("_", " "))
            rows.append(Row([layer.member.tag, role, layer.material_name or "–", step]))
    heads = ["Layer", "Role", "Material"]
    heading = Heading("Temperature at the inner face, °C")
    when = "at the design current" if site.has_rating else _when(site)
    return Grid(f"Each layer {when}", [*heads, heading], rows)


def _allowed(case: "Inquiry", trace: Trace) -> Grid:
    winners = {
        own: step.winner if (step := trace.find(I_common if own is I else each.symbol)) else None
        for each in case.results
        if (own := each.of_each_cable) and any(trace.find(own, c.binding()) for c in case.cables())
    }
    rows = []
    for cable in case.cables() if winners else ():
        cells: list[Cell] = [
            Winner(step) if (step := trace.find(own, cable.binding())) and winner is cable else step
            for own, winner in winners.items()
        ]
        rows.append(Row([_name(case, cable), *cells]))
    remark = (
        "The value that governs is in bold. Each current is one in the rated circuits. The other "
        "values of the continuous current take each cable’s losses as they are at the rating, so "
        "they rank the cables but are not ratings."
    )
    return Grid("What each cable allows", ["Cable", *winners], rows, remark, has_links=False)


def _every_cable(site: Site, states: Sequence[Member]) -> Iterator[Grid]:
    case, trace = site.case, site.trace
    columns = [x_c, L_c] if case.problem.allows(in_soil, {}) else []
    # The heat that the loaded cables receive is worked from R_loss.
    columns += [
        I_carried,
        R,
        lambda_1,
        *[R_loss] * (site.has_rating and bool(case.related(loaded_cables))),
    ]
    columns += [T_4, W_t, theta_c, *[theta_margin] * (not site.has_rating)]
    for state in states:
        is_first, rows, worked = state is states[0], [], 0
        for cable in case.cables():
            context = {**cable.binding(), STATE: state}
            worked += bool(trace.find(R, context) and trace.find(W_t, context))
            cells = [_name(case, cable), *(trace.find(each, context) for each in columns)]
            rows.append(Row(cells, "limiting" if is_first and cable is trace.focus[CABLE] else ""))
        if worked > 1:
            remark = f"The {_role(site)} cable is in bold. "
            remark += "The JSON output has every step of every cable."
            title = f"Every cable, {_when(site) if is_first else state.label}"
            yield Grid(title, ["Cable", *columns], rows, remark * is_first, has_links=False)


def _name(case: Case, cable: Member) -> str:
    circuit = f"{cable.parent.tag}, " if cable.parent and len(case.circuits) > 1 else ""
    return circuit + cable.label.replace("cable ", "", 1)


def _quantities(site: Site) -> Iterator[Symbol]:
    yield from (I_carried, theta_c)
    if any(layer.is_metal for layer in site.circuit.design.layers):
        yield theta_sc
    # The layers' temperatures need that of the armour's place, even where there is none.
    is_armoured = site.case.problem.allows(~armour.is_("none"), site.circuit.member.binding())
    further = (theta_ar, theta_m) if is_armoured or site.has_rating else (theta_m,)
    yield from (symbol for symbol in further if site.trace.find(symbol))
    yield theta_e
    if site.trace.find(theta_0) is not site.trace.find(theta_a):
        yield theta_0
    yield from (theta_a, W_c, W_d, W_s, W_A, W_t)
