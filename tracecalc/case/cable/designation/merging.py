"""Fills a cable's section with what its designation implies. Whatever is stated wins."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from tracecalc.case.binding import Binder
from tracecalc.case.cable.designation.construction import Built, completed, conductor_of, layers_of
from tracecalc.case.cable.designation.reading import read_designation
from tracecalc.case.cable.designation.specification import Specification
from tracecalc.case.cable.keys import LAYER_KEYS
from tracecalc.case.cable.layers import Layer
from tracecalc.case.fields import Table
from tracecalc.case.sections import Reader, Section
from tracecalc.engine.faults import RefusalError
from tracecalc.engine.indices import Member
from tracecalc.equations.choices.cable import METAL_ROLES
from tracecalc.equations.indices import LAYER
from tracecalc.reading.unreadable import UnreadableError

_INSIDE_OUT = ("conductor_screen", "insulation", "insulation_screen", "core_jacket", "belt")
_ANY_MEMBER = Member(LAYER, "", "")


class _Implied(Section):
    """A layer that has no keys of its own in the case."""

    def key(self, name: str) -> str:
        # A lay length has no typical value, so it is the one thing that may be found missing.
        if name == "lay_length" and "role" in self:
            return f"{self.path.removesuffix('designation')}layers ({self.value('role')}).{name}"
        return self.path


@dataclass(frozen=True)
class Designated:
    specification: Specification
    built_as: Sequence[str | None]  # of each layer, from the inside out


def fill_from_designation(binder: Binder, cable: Section) -> Designated:
    key = cable.key("designation")
    try:
        if not cable.value("designation"):
            raise UnreadableError("is empty; give one such as 3x240 Cu XLPE SWA 6/10 kV")
        said = read_designation(cable.value("designation"))
        # The layers depend on the number of cores, so a stated one wins before they are chosen.
        cores = cable.value("cores") if "cores" in cable else None
        has_own_area = "area" not in cable.section("conductor") and not binder.described_size
        specification = completed(
            replace(said, cores=cores or said.cores), has_own_area=has_own_area
        )
        core, outer = layers_of(specification)
    except UnreadableError as error:
        binder.refuse(key, str(error))
        raise RefusalError(binder.faults) from None

    merger = _Merger(binder, key)
    merger.fill(cable, {"cores": said.cores if cores else specification.cores})
    cable.entries["conductor"] = conductor = cable.section("conductor")
    merger.fill(conductor, conductor_of(specification))
    built_as = []
    for name, layers in (("layers", core), ("outer_layers", outer)):
        if layers:
            merged = merger.layers(layers, cable.sections(name))
            cable.entries[name] = [section for _, section in merged]
            built_as += [kind for kind, _ in merged]
    return Designated(specification, built_as)


@dataclass(frozen=True)
class _Merger:
    binder: Binder
    key: str

    def fill(self, section: Section, implied: dict[str, Any]) -> None:
        reader = Reader()
        fields = {name: section.table.fields[name] for name in implied}
        self._amend(section, reader.section(implied, Table(fields)))
        for fault in reader.faults:
            self.binder.refuse(self.key, fault.message)

    def _amend(self, section: Section, implied: Section) -> None:
        if {_kind(section), _kind(implied)} == {"wires", "tape"}:
            problem = f"is of {_kind(section)}, where {self.key} has {_kind(implied)}; change that"
            self.binder.refuse(section.path, problem)
        for name, entry in implied.entries.items():
            if name == "area" and fixes_own_area(section):
                continue
            if name not in section:
                section.entries[name] = replace(entry, key=self.key, is_implied=True)
            elif name == "role":  # whose words say whether armour is of wires
                section.entries[name] = replace(section.entries[name], typed=entry.typed)
            elif name in ("cores", "material") and section.value(name) not in (None, entry.value):
                self.binder.notices.append(
                    f"{section.key(name)} is {section.entries[name].typed}, where {self.key} has "
                    f"{entry.typed}. The stated value is used."
                )

    def layers(
        self, built: Sequence[Built], stated: Sequence[Section]
    ) -> list[tuple[str | None, Section]]:
        """A stated layer amends the next built one of its role, or else is added."""
        merged = [(each.built_as, self._implied(each)) for each in built]
        unmatched = {id(section): section for _, section in merged}
        after, added_metal = -1, None
        for section in stated:
            role = section.value("role")
            places = range(after + 1, len(merged))
            place = next((at for at in places if merged[at][1].value("role") == role), None)
            if place is None and any(each.value("role") == role for each in unmatched.values()):
                self.binder.refuse(section.key("role"), "is out of order; list from the inside out")
            elif place is None:
                after = max(after + 1, _usual_place(role, [each for _, each in merged]))
                merged.insert(after, (None, section))
                added_metal = section if role in METAL_ROLES else added_metal
            else:
                self._amend(section, unmatched.pop(id(merged[place][1])))
                merged[after := place] = merged[place][0], section
        left = [each.value("role") for each in unmatched.values()]
        if added_metal and (metal := next((each for each in left if each in METAL_ROLES), None)):
            self.binder.refuse(
                added_metal.key("role"),
                f"the designation has a {metal} that is not listed. To have both, list that too; "
                "otherwise change the designation",
            )
        return merged

    def _implied(self, layer: Built) -> Section:
        section = _Implied(self.key, LAYER_KEYS)
        self.fill(section, layer.keys)
        return section


def fixes_own_area(layer: Section) -> bool:
    """Whether what is stated of a screen says how much metal it has."""
    is_tape = "role" in layer and layer.value("role") == "foil"
    is_sized = any(name in layer for name in ("thickness", "outer_diameter", "wire_diameter"))
    is_screen = is_tape or ("role" in layer and layer.value("role") == "wire_screen")
    return is_screen and ("resistance" in layer or (is_sized and (is_tape or "wires" in layer)))


def _kind(section: Section) -> str:
    """Of armour, as far as its keys say."""
    if "role" not in section or section.value("role") != "armour":
        return ""
    layer = Layer(_ANY_MEMBER, section, on_core=False)
    return "wires" if layer.is_wired else "tape" * layer.is_taped


def _usual_place(role: str, layers: Sequence[Section]) -> int:
    """For an added layer: over the insulation and its screens, and metal under the oversheath."""
    roles: list[str] = [each.value("role") for each in layers]
    if role == "oversheath":
        return len(roles)
    if role in METAL_ROLES:
        return len(roles) - (roles[-1] == "oversheath")
    inner = _INSIDE_OUT[: _INSIDE_OUT.index(role)] if role in _INSIDE_OUT else _INSIDE_OUT
    return sum(each in inner for each in roles)
