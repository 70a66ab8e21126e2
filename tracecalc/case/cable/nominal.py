"""Tells the problem which of a cable's sizes are nominal, and which are fitted to its diameter."""

from collections.abc import Sequence

from tracecalc.case.binding import Binder
from tracecalc.case.cable.designation.merging import Designated, fixes_own_area
from tracecalc.case.cable.designation.specification import SOLID_SECTOR, Specification
from tracecalc.case.cable.layers import Layer
from tracecalc.case.sections import Entry, Section
from tracecalc.engine.indices import Member
from tracecalc.equations import indices
from tracecalc.equations.choices import designation as choices
from tracecalc.equations.symbols.designation import A_screens, U_rated

_FITTED_ROLES = ("conductor_screen", "insulation_screen", "tape")


def bind_designation(
    binder: Binder, cable: Section, design: Member, layers: Sequence[Layer], named: Designated
) -> None:
    problem, said, key = binder.problem, named.specification, cable.key("designation")
    binder.mention(key, "designation", cable.value("designation"))
    binder.supply(U_rated, Entry(key, f"{said.voltage} kV", float(said.voltage)), design)
    insulation = next((each for each in layers if each.role == "insulation"), None)
    is_as_named = insulation and insulation.material == said.insulation.removeprefix("H")
    compound = said.insulation if is_as_named or not insulation else insulation.material
    problem.choose(
        choices.compound, compound if compound in choices.compound.options else None, design
    )
    problem.choose(choices.is_solid_sector, said.construction == SOLID_SECTOR, design)
    problem.choose(choices.voltage_class, said.voltage_class, design)
    problem.choose(choices.has_separation_sheath, "separation_sheath" in named.built_as, design)
    for layer, kind in zip(layers, named.built_as, strict=False):
        problem.choose(choices.built_as, kind, layer.member)
        is_shared = kind in ("shared_tape_screen", "shared_wire_screen")
        if is_shared and said.screen_area and not fixes_own_area(layer.section):
            area = Entry(key, f"{said.screen_area} mm2", float(said.screen_area))
            binder.supply(A_screens, area, layer.member)


def choose_fitted(binder: Binder, cable: Section, design: Member, layers: Sequence[Layer]) -> None:
    """Those of assumed thickness that lie outside every diameter that is stated."""
    fitted: list[Layer] = []
    for layer in layers if "overall_diameter" in cable else ():
        kind = binder.problem.fact(choices.built_as, layer.member.binding())
        is_assumed = layer.role in _FITTED_ROLES or kind == "inner_covering"
        is_under_stated = layer.on_core and "diameter" in cable.section("assembly")
        if "outer_diameter" in layer.section:
            fitted = []
        elif is_assumed and not (layer.is_measured or is_under_stated):
            fitted.append(layer)
    for layer in fitted:
        binder.problem.choose(choices.is_fitted, True, layer.member)
    for relation, on_core in ((indices.fitted_on_core, True), (indices.fitted_outside, False)):
        members = [layer.member for layer in fitted if layer.on_core == on_core]
        binder.problem.relate(relation, members, design)


def check_laying(
    binder: Binder, case: Section, design: Specification, cables: int, place: int
) -> None:
    """By default a cable lies alone, which is seldom meant of a single core in a schedule."""
    own = case.sections("circuits")[place:][:1]
    is_stated = any(
        name in each
        for each in (case.section("installation"), *own)
        for name in ("formation", "positions")
    )
    if design.is_set_of_three and cables != 3:
        problem = "the designation is of three cables; give trefoil or flat"
    elif design.cores == 1 and cables == 1 and not is_stated:
        problem = "missing; say how the single cores lie: trefoil, flat, pair or single"
    else:
        return
    binder.refuse(
        (own or [case.section("installation")])[0].key("formation"), problem, structural=False
    )
