"""One layer of a cable, and the checks that a list of layers makes sense."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.case.sections import Reader, Section
from tracecalc.engine.indices import Member
from tracecalc.equations.choices.cable import METAL_ROLES, METALS, NON_METALS, UNLISTED
from tracecalc.reading.unreadable import quoted
from tracecalc.reading.words import folded, nearest

_SCREENS = ("conductor_screen", "insulation_screen")
_WIRES, _TAPES = "wire|^(g?swa|gsw|awa|cws)$", "tape|foil|^([dg]?sta|cts)$"
_ONLY_ROUND_ALL_CORES = ("belt", "bedding", "armour", "oversheath")
_ONLY_ON_A_CORE = ("conductor_screen", "insulation", "core_jacket")


@dataclass(frozen=True)
class Layer:
    member: Member
    section: Section
    on_core: bool

    @property
    def role(self) -> str:
        return self.section.value("role") or ""

    @property
    def material(self) -> str:
        return self.section.value("material") or ""

    @property
    def material_name(self) -> str:
        """The user's own word, since yarn that is rated as jute is still not jute."""
        if self.material in ("", *METALS):
            return self.material
        typed = self.section.entries["material"].typed
        return self.material if typed.casefold() == self.material.casefold() else typed

    @property
    def is_metal(self) -> bool:
        return self.role in METAL_ROLES

    @property
    def is_wired(self) -> bool:
        stated = "wires" in self.section or "wire_diameter" in self.section or self.says(_WIRES)
        return self.role == "wire_screen" or (self.role == "armour" and stated)

    @property
    def is_taped(self) -> bool:
        """Whether the case says so, where armour with no wires is only taken to be."""
        keys = ("tapes", "lay", "permeability")
        return any(name in self.section for name in keys) or self.says(_TAPES)

    @property
    def is_measured(self) -> bool:
        return "thickness" in self.section or "outer_diameter" in self.section

    def says(self, pattern: str) -> bool:
        """Whether the words typed for the role or the material have this in them."""
        named = (name for name in ("role", "material") if name in self.section)
        return any(re.search(pattern, folded(self.section.entries[name].typed)) for name in named)

    @property
    def is_corrugated(self) -> bool:
        return self.role == "sheath" and bool(self.section.value("corrugated"))


def check_layer(layer: Layer, reader: Reader) -> None:
    section = layer.section
    sizes = [name for name in ("thickness", "outer_diameter") if name in section]
    if layer.is_corrugated:
        if len(sizes) < 2:
            reader.refuse(
                section.path,
                "a corrugated sheath needs both thickness (of the metal) and outer_diameter (over "
                "the crests)",
            )
    elif len(sizes) == 2:
        reader.refuse(section.key("thickness"), "give thickness or outer_diameter, not both")
    if layer.role == "sheath" and "lay" in section:
        reader.refuse(section.key("lay"), "is for tapes, which have the role foil or armour")
    if layer.role and (problem := _material_problem(layer)):
        reader.refuse(section.key("material"), problem)


def _material_problem(layer: Layer) -> str:
    section, material = layer.section, layer.material
    if layer.is_metal and material in NON_METALS:
        return f"a layer of role {layer.role} is metal; a plastic sheath has the role oversheath"
    if not layer.is_metal and material in METALS:
        return f"{material} needs one of the roles {', '.join(METAL_ROLES)}; a metal tape is a foil"
    is_magnetic = re.fullmatch(
        r"(?i)(?!.*(stainless|non.?magnetic)).*(steel|iron).*", layer.material_name
    )
    if layer.is_metal and is_magnetic and layer.role != "armour":
        return "IEC 60287-1-1 has losses for magnetic steel as armour only; is it stainless steel?"
    if layer.role == "armour" and material not in METALS:
        return (
            f"armour must be one of {', '.join(METALS)}, so that it is known whether it is "
            "magnetic. Armour that is partly of steel is rated safely as steel"
        )
    if material in METALS and layer.is_wired and layer.says(_TAPES):
        return "is of tape, but the layer is of wires; a screen of tape has the role foil"
    if material in METALS and not layer.is_wired and layer.says(_WIRES):
        return "is of wires, so the layer needs the role wire_screen or armour"
    own = ("resistivity", "resistance") if layer.is_metal else ("thermal_resistivity",)
    if any(name in section for name in own):
        return ""
    known = METALS if layer.is_metal else NON_METALS
    if material == UNLISTED:
        near = nearest(layer.material_name, known)
        guess = f'did you mean "{near}"? Give' if near else "give"
        return (
            f"{quoted(layer.material_name)} is not listed; {guess} its {own[0]}, or one of "
            f"{', '.join(known)}"
        )
    if "material" not in section and layer.role not in (*_SCREENS, "tape", "belt", "bedding"):
        return f"missing; give the material, or the layer's {own[0]}"
    return ""


def check_order(cable: Section, layers: Sequence[Layer], reader: Reader) -> None:
    multicore = cable.value("cores") not in (None, 1)
    roles = [layer.role for layer in layers]
    if roles.count("insulation") != 1:
        reader.refuse(
            cable.key("layers"),
            f"exactly one layer must have the role insulation, and {roles.count('insulation')} do",
        )
        return
    for place, layer in enumerate(layers):
        inside = place < roles.index("insulation")
        later = layers[place + 1 :]
        if inside and layer.role not in ("conductor_screen", "tape"):
            problem = "cannot lie under the insulation; list the layers from the conductor outwards"
        elif not inside and layer.role == "conductor_screen":
            problem = "must lie under the insulation; list the layers from the conductor outwards"
        elif multicore and layer.on_core and layer.role in _ONLY_ROUND_ALL_CORES:
            problem = f"goes round all the cores; move it to {cable.key('outer_layers')}"
        elif not layer.on_core and layer.role in _ONLY_ON_A_CORE:
            problem = f"belongs to one core; move it to {cable.key('layers')}"
        elif layer.role == "armour" and any(each.is_metal for each in later):
            problem = "must be the outermost metal layer; IEC 60287-1-1 covers one layer of armour"
        else:
            continue
        reader.refuse(layer.section.key("role"), f"{layer.role} {problem}")
