"""Adds the sizes on offer to the problem, with their own data or as variants of the cable."""

import math
from collections.abc import Container, Iterator, Sequence

from tracecalc.case.binding import Binder
from tracecalc.case.cable.designs import Design
from tracecalc.case.fields import Amount
from tracecalc.case.sections import Section
from tracecalc.engine.conditions import MATCH_TOLERANCE
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.equations import indices
from tracecalc.equations.choices.economics import size_role

_OWN_KEYS = (
    "resistance",
    "hot_resistance",
    "cold_resistance",
    "rating",
    "capacitance",
    "screen_resistance",
)
_VARIANT_KEYS = ("diameter", "dc_resistance", "insulation_thickness")


def add_sizes(binder: Binder, listed: Sequence[Section], design: Design | None) -> list[Member]:
    is_priced = any("cost" in size for size in listed)
    members = []
    for size in listed:
        _check_size(binder, size, is_variant=design is not None, is_priced=is_priced)
        area = f"{size.value('area'):.4g}"
        members.append(binder.problem.add_member(indices.SIZE, area, f"{area} mm²"))
        binder.problem.choose(size_role, "offered", members[-1])
        if len(listed) == 1 and not design:  # the note has no table of sizes to show it in
            binder.bind(size, members[-1])
        else:
            _supply_size(binder.problem, size, members[-1], design)
    if design:
        _pass_on_stated_values(binder, dict(zip(members, listed, strict=True)), design)
    _relate_sizes(binder.problem, members)
    return members


def own_data_lacking(stated: Container[str], *, is_priced: bool) -> list[str]:
    """The keys that a size needs where there is no cable to calculate them from."""
    lacking = [] if "rating" in stated else ["rating"]
    if is_priced and "resistance" not in stated and "cold_resistance" not in stated:
        lacking.append("resistance")
    return lacking


def _check_size(binder: Binder, size: Section, *, is_variant: bool, is_priced: bool) -> None:
    for name in _OWN_KEYS if is_variant else _VARIANT_KEYS:
        if name in size:
            cure = (
                "is calculated from the case's [cable]; remove one or the other"
                if is_variant
                else "needs a [cable] to be a variant of"
            )
            binder.refuse(size.key(name), cure)
    if is_priced and "cost" not in size:
        binder.refuse(
            size.key("cost"), "missing; give a cost for every size or for none", structural=False
        )
    for name in () if is_variant else own_data_lacking(size.entries, is_priced=is_priced):
        binder.refuse(size.key(name), "missing; give it, or a [cable] to calculate it from")
    if "resistance" in size and "cold_resistance" in size:
        binder.refuse(size.key("resistance"), "give either this or cold_resistance")


def _supply_size(problem: Problem, size: Section, member: Member, design: Design | None) -> None:
    layers = design.layers if design else ()
    insulation = [layer.member for layer in layers if layer.role == "insulation"]
    for name, field in size.table.fields.items():
        assert isinstance(field, Amount)
        if name in size:
            _supply(problem, size, name, *insulation * (name == "insulation_thickness"), member)
        if name not in _VARIANT_KEYS:
            problem.name_key(field.symbol, size.key(name), member)


def _supply(problem: Problem, section: Section, name: str, *members: Member) -> None:
    field, entry = section.table.fields[name], section.entries[name]
    assert isinstance(field, Amount)
    problem.supply(field.symbol, Input(entry.value, entry.key, entry.typed, entry.source), *members)


def _pass_on_stated_values(binder: Binder, sizes: dict[Member, Section], design: Design) -> None:
    """A stated resistance or metal area holds for the cable's own size, and for no other."""
    area = design.conductor.value("area") or math.nan
    for section, name, owner in _stated_values(design):
        without = []
        for member, size in sizes.items():
            if section is design.conductor and "dc_resistance" in size:
                continue
            is_same = math.isclose(size.value("area"), area, rel_tol=MATCH_TOLERANCE)
            is_rebuilt = section is not design.conductor and "insulation_thickness" in size
            if is_same and not is_rebuilt:
                _supply(binder.problem, section, name, owner, member)
            else:
                without.append(member.label)
        if without:
            binder.notices.append(
                f"{section.key(name)} holds only for the cable as described. For "
                f"{', '.join(without)} it is found as if it were not stated."
            )


def _stated_values(design: Design) -> Iterator[tuple[Section, str, Member]]:
    if "resistance" in design.conductor:
        yield design.conductor, "resistance", design.member
    for layer in design.layers:
        for name in ("area", "resistance"):
            if name in layer.section and layer.role != "wire_screen":
                yield layer.section, name, layer.member


def _relate_sizes(problem: Problem, sizes: Sequence[Member]) -> None:
    problem.relate(indices.sizes, sizes)
    problem.relate(indices.sizes_downward, sizes[::-1])
    rivals = [
        problem.add_member(indices.RIVAL, f"v{size.tag}", size.label, mark=size.mark)
        for size in sizes
    ]
    for place, size in enumerate(sizes):
        problem.relate(indices.that_size, [size], rivals[place])
        problem.relate(indices.smaller_sizes, rivals[:place], size)
        problem.relate(indices.larger_sizes, rivals[place + 1 :], size)
        problem.relate(indices.next_size, sizes[place + 1 :][:1], size)
