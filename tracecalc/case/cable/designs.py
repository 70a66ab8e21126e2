"""Adds a cable design to the problem."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Binder
from tracecalc.case.cable.anatomy import Anatomy, UncoveredConstructionError, dissect
from tracecalc.case.cable.designation.merging import fill_from_designation
from tracecalc.case.cable.designation.specification import Specification
from tracecalc.case.cable.keys import ASSEMBLY, MOST_LAYERS
from tracecalc.case.cable.layers import Layer, check_layer, check_order
from tracecalc.case.cable.nominal import bind_designation, choose_fitted
from tracecalc.case.sections import Section
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Problem
from tracecalc.equations import indices
from tracecalc.equations.choices import cable as choices
from tracecalc.equations.choices.cable import UNLISTED
from tracecalc.equations.symbols.cable import d_major

# A cable has one of each, though the case file states them with the layer that they describe.
_OF_THE_DESIGN = {"insulation": ("permittivity", "tan_delta"), "armour": ("permeability",)}
_MOVED = ("permittivity", "tan_delta", "permeability")


@dataclass(frozen=True)
class Design:
    member: Member
    section: Section
    layers: Sequence[Layer]
    specification: Specification | None = None  # if it is named by a designation

    @property
    def cores(self) -> int:
        return self.section.value("cores") or 1

    @property
    def conductor(self) -> Section:
        return self.section.section("conductor")


def add_design(
    binder: Binder, section: Section, tag: str, label: str, *, in_pipe: bool, tb880: bool
) -> Design:
    member = binder.problem.add_member(indices.DESIGN, tag, label)
    named = fill_from_designation(binder, section) if "designation" in section else None
    listed = [(each, True) for each in section.sections("layers")]
    listed += [(each, False) for each in section.sections("outer_layers")]
    if len(listed) > MOST_LAYERS:
        binder.refuse(
            section.key("layers"),
            f"there are {len(listed)} layers in all, and the limit is {MOST_LAYERS}",
        )
        listed = []
    layers = []
    for number, (each, on_core) in enumerate(listed, 1):
        name = f"layer {number}, {(each.value('role') or '').replace('_', ' ')}"
        layers.append(
            Layer(
                binder.problem.add_member(indices.LAYER, str(number), name, member), each, on_core
            )
        )
    design = Design(member, section, layers, named.specification if named else None)

    heading = label[0].upper() + label[1:]
    binder.group = heading
    if named:
        bind_designation(binder, section, member, layers, named)
    choose_fitted(binder, section, member, layers)
    _bind_conductor(binder, design)
    for layer in layers:
        binder.group = f"{heading}: {layer.member.label}"
        _bind_layer(binder, design, layer)
    binder.group = f"{heading}: laid-up cores"
    binder.bind_sized(section.section("assembly"), member, ASSEMBLY.fields, ("diameter",))

    faults_before = len(binder.faults)
    _check_design(binder, design, in_pipe=in_pipe)
    _relate_neighbours(binder.problem, design)
    if len(binder.faults) == faults_before and layers and all(layer.role for layer in layers):
        sector = design.conductor.value("construction") == "sector"
        try:
            anatomy = dissect(layers, design.cores, sector=sector, in_pipe=in_pipe)
        except UncoveredConstructionError as error:
            binder.refuse(section.key("layers"), str(error))
        else:
            _describe_thermal_path(binder.problem, design, anatomy)
            _describe_zones(binder.problem, design, anatomy)
            _describe_metal(binder.problem, design, anatomy, tb880=tb880)
    return design


def _bind_conductor(binder: Binder, design: Design) -> None:
    conductor = design.conductor
    binder.bind_sized(
        design.section, design.member, design.section.table.fields, ("overall_diameter",)
    )
    binder.problem.choose(choices.conductor_measured, "diameter" in conductor, design.member)
    if "minor_diameter" in conductor and "diameter" in conductor:
        binder.supply(d_major, conductor.entries["diameter"], design.member)
        binder.bind(
            conductor,
            design.member,
            names=[name for name in conductor.table.fields if name != "diameter"],
        )
    else:
        binder.bind_sized(
            conductor, design.member, conductor.table.fields, ("area", "diameter", "resistance")
        )


def _bind_layer(binder: Binder, design: Design, layer: Layer) -> None:
    own = [name for name in layer.section.table.fields if name not in _MOVED]
    # A wire screen is sized for its fault current, not by the conductor under it.
    sized = (
        ("outer_diameter",)
        if layer.role == "wire_screen"
        else ("outer_diameter", "area", "resistance", "wires")
    )
    binder.bind_sized(layer.section, layer.member, own, sized)
    for name in _MOVED:
        if name in _OF_THE_DESIGN.get(layer.role, ()):
            binder.bind(layer.section, design.member, names=[name])
        elif name in layer.section:
            owner = "armour" if name == "permeability" else "insulation"
            binder.refuse(
                layer.section.key(name), f"belongs to the {owner}; remove it here", structural=False
            )
        else:
            binder.ruled_out.append((layer.section, name))
    binder.problem.choose(choices.part, "core" if layer.on_core else "outer", layer.member)
    binder.problem.choose(choices.wired, layer.is_wired, layer.member)
    is_counted = "wires" in layer.section or "area" in layer.section
    binder.problem.choose(choices.wires_counted, is_counted, layer.member)
    binder.problem.choose(choices.layer_measured, layer.is_measured, layer.member)
    if layer.role == "armour":
        binder.problem.choose(choices.armour_told, layer.is_wired or layer.is_taped, layer.member)


def _check_design(binder: Binder, design: Design, *, in_pipe: bool) -> None:
    section, conductor = design.section, design.conductor
    for layer in design.layers:
        check_layer(layer, binder)
        if "minor_diameter" in conductor and layer.on_core and "outer_diameter" in layer.section:
            binder.refuse(
                layer.section.key("outer_diameter"),
                "an oval core has two diameters; give the thickness",
            )
    if "minor_diameter" in conductor and conductor.value("construction") != "oval":
        binder.refuse(conductor.key("minor_diameter"), 'is for construction = "oval" only')
    elif "minor_diameter" in conductor and "diameter" not in conductor:
        binder.refuse(conductor.key("diameter"), "missing; give the oval's major diameter")
    if all(layer.role for layer in design.layers) and (design.layers or binder.structure_is_sound):
        check_order(section, design.layers, binder)
    if section.value("cores") is None:
        return
    if in_pipe and design.cores != 3:
        binder.refuse(
            section.key("cores"),
            "a pipe-type cable has 3; for other cables in a pipe use the kind ducts",
        )
    elif design.cores == 1:
        for name in ("assembly", "outer_layers"):
            binder.ruled_out.append((section, name))
            if name in section:
                binder.refuse(section.key(name), "is for multicore cables; set cores, or remove it")
        if conductor.value("construction") == "sector":
            binder.refuse(conductor.key("construction"), "sectors need a multicore cable")
    elif not in_pipe and all(layer.on_core for layer in design.layers):
        binder.refuse(
            section.key("outer_layers"), "missing; list the layers that go round all the cores"
        )


def _members(layers: Iterable[Layer | None]) -> list[Member]:
    return [layer.member for layer in layers if layer]


def _relate_neighbours(problem: Problem, design: Design) -> None:
    for on_core in (True, False):
        stack = [layer for layer in design.layers if layer.on_core == on_core]
        for place, layer in enumerate(stack):
            near = {"own": [layer], "above": stack[place + 1 :][:1], "beneath": stack[:place][-1:]}
            problem.relate(indices.beneath, _members(near["beneath"]), layer.member)
            problem.relate(indices.above, _members(near["above"]), layer.member)
            ridges = next((at for at in near if any(each.is_corrugated for each in near[at])), None)
            problem.choose(choices.corrugation, ridges, layer.member)
    core = [layer for layer in design.layers if layer.on_core]
    problem.relate(indices.core_surface, _members(core[-1:]), design.member)
    problem.relate(indices.outermost, _members(design.layers[-1:]), design.member)


def _describe_thermal_path(problem: Problem, design: Design, anatomy: Anatomy) -> None:
    member, layers = design.member, design.layers
    insulation = next(layer for layer in layers if layer.role == "insulation")
    screened = any(
        layer.on_core and (layer.is_metal or layer.role == "insulation_screen") for layer in layers
    )
    problem.choose(choices.form, anatomy.form, member)
    problem.choose(choices.insulant, insulation.material or UNLISTED, member)
    problem.choose(choices.finish, layers[-1].material or UNLISTED, member)
    problem.choose(
        choices.cores_screened,
        design.cores == 1 or screened or anatomy.form in ("separate", "oil_filled"),
        member,
    )
    problem.relate(indices.insulation, [insulation.member], member)
    problem.relate(indices.enclosure, _members([anatomy.enclosure]), member)
    for relation, group in anatomy.groups.items():
        problem.relate(relation, _members(group), member)
    for tape in anatomy.groups.get(indices.screen_tape, ()):
        problem.choose(choices.screen_metal, tape.material or UNLISTED, member)


def _describe_zones(problem: Problem, design: Design, anatomy: Anatomy) -> None:
    member, layers = design.member, design.layers
    zones: dict[str, list[Layer]] = {}
    zone = "T1"
    for layer in layers:
        zone = "T3" if layer is anatomy.starts_T3 else "T2" if layer is anatomy.starts_T2 else zone
        zones.setdefault(zone, []).append(layer)
    metals = [layer for layer in layers if layer.is_metal]
    resisting = [layer for layer in zones["T1"] if not layer.is_metal]
    for relation, group in {
        indices.inner_metals: [layer for layer in metals if layer not in zones.get("T3", ())],
        indices.outer_metals: [layer for layer in metals if layer in zones.get("T3", ())],
        indices.insulation_surface: [layer for layer in resisting if layer.on_core][-1:],
        indices.belt_surface: [layer for layer in resisting if not layer.on_core][-1:],
        indices.bedding_surface: anatomy.groups.get(indices.within_T2, ())[-1:],
    }.items():
        problem.relate(relation, _members(group), member)
    for zone, inside in zones.items():
        for place, layer in enumerate(inside):
            problem.choose(choices.zone, zone, layer.member)
            problem.choose(
                choices.in_filling, layer in anatomy.groups.get(indices.fillings, ()), layer.member
            )
            for relation, among in (
                (indices.zone_layers, inside),
                (indices.zone_beneath, inside[:place]),
            ):
                problem.relate(
                    relation, _members(each for each in among if not each.is_metal), layer.member
                )


def _describe_metal(problem: Problem, design: Design, anatomy: Anatomy, *, tb880: bool) -> None:
    member, armour = design.member, anatomy.armour
    if armour is None:
        kind = "none"
    elif armour.material == "steel":
        kind = "steel_wire" if armour.is_wired else "steel_tape"
    else:
        kind = "non_magnetic"
    lossless_armour = kind == "non_magnetic" and tb880 and design.cores == 3
    sheaths = [
        layer
        for layer in anatomy.sheaths
        if not (layer is armour and (layer.material == "steel" or lossless_armour))
        and (layer.is_wired or layer.section.value("lay") != "short")
    ]
    tubes = [layer for layer in sheaths if not layer.is_wired]
    eddy_path = (
        "none"
        if not tubes
        else "whole"
        if tubes == sheaths
        else "one"
        if len(tubes) == 1
        else "several"
    )
    main_tube = sorted(tubes, key=lambda layer: layer.role != "sheath")[:1]
    split = (
        design.cores == 1 and not armour and len(sheaths) > 1 and sheaths[-1] is anatomy.starts_T3
    )
    metals = [layer for layer in design.layers if layer.is_metal]
    wires = [layer for layer in metals if layer.is_wired]

    problem.choose(choices.armour, kind, member)
    problem.choose(choices.sheathing, anatomy.sheathing if sheaths else "none", member)
    problem.choose(choices.several_sheaths, len(sheaths) > 1, member)
    problem.choose(choices.eddy_path, eddy_path, member)
    problem.choose(
        choices.eddy_site, "outside" if tubes in ([], sheaths[-1:]) else "inside", member
    )
    problem.choose(
        choices.surface, "metal" if wires != metals else "wires" if wires else "none", member
    )
    problem.relate(indices.armour_layer, _members([armour]), member)
    problem.relate(indices.sheaths, _members(sheaths), member)
    problem.relate(indices.tubes, _members(tubes), member)
    problem.relate(indices.main_tube, _members(main_tube), member)
    problem.relate(indices.outer_sheath, _members(sheaths[-1:] if split else ()), member)
    problem.relate(indices.surface_wires, _members(wires[-1:]), member)
    if armour:
        problem.name_key(choices.armour, armour.section.key("material"), member)
