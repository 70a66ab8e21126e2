"""The layers of a designated cable, as the keys that a user would have typed, without sizes."""

from dataclasses import replace
from typing import Any, NamedTuple

from tracecalc.case.cable.designation.specification import SOLID_SECTOR, Specification
from tracecalc.equations.choices.designation import CLASSES, LOW_CLASSES
from tracecalc.reading.unreadable import UnreadableError

_SHAPED_FROM = 50  # mm², in a cable whose cores have no screens
_AREAS = (
    1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120, 150, 185, 240, 300, 400, 500, 630, 800, 1000,
)  # fmt: skip


class Built(NamedTuple):
    built_as: str | None  # to IEC 60502
    keys: dict[str, Any]


def completed(said: Specification, *, has_own_area: bool) -> Specification:
    """With the usual choice, and a record of it, wherever the designation is silent.

    Sectors rate higher than round cores, so they are assumed only for the area that it names.
    """
    found = replace(said, assumed=list(said.assumed))
    is_medium = found.voltage_class not in LOW_CLASSES
    if found.insulation == "PVC" and is_medium and found.voltage_class != "3.6/6":
        raise UnreadableError("IEC 60502 has PVC insulation only up to 3.6/6 kV")
    if is_medium and found.cores not in (1, 3):
        raise UnreadableError(
            "from 3.6/6 kV, IEC 60502 has cables of one or three cores only. A screen's area "
            "follows a stroke, as in 3x240/25"
        )
    if found.screen_area and not found.screen and found.cores == 3 and not is_medium:
        found.cores, found.has_small_core, found.screen_area = 4, True, ""  # as in 3x150/70
    if found.has_small_core:
        found.assumed.append("the smaller core at full size")
    if (
        not found.screen
        and (found.screen_area or _has_semiconductors(found))
        and not found.has_lead
    ):
        found.screen = "wires" if found.cores == 1 or found.screen_area else "tape"
        found.assumed.append(f"a screen of copper {found.screen}")
    if found.screen_area and not found.screen:
        raise UnreadableError(f"it gives a screen of {found.screen_area} mm², but names no screen")
    if not found.construction:
        is_large = has_own_area and float(found.area or 0) >= _SHAPED_FROM
        is_shaped = 1 < found.cores < 5 and is_large and not is_medium
        found.construction = "sector" if is_shaped else "stranded"
        found.assumed.append(f"{'sector' if is_shaped else 'round stranded'} conductors")
    if not found.oversheath:
        found.oversheath = "PVC"
        found.assumed.append("a PVC oversheath")
    return found


def conductor_of(cable: Specification) -> dict[str, Any]:
    area = {"area": f"{cable.area} mm2"} if cable.area else {}
    shape = "sector" if cable.construction == SOLID_SECTOR else cable.construction
    return {"material": cable.metal, "construction": shape, **area}


def layers_of(cable: Specification) -> tuple[list[Built], list[Built]]:
    """Those of each core, and those round all the cores."""
    material = cable.insulation.removeprefix("H")
    core = [Built("insulation", {"role": "insulation", "material": material})]
    if _has_semiconductors(cable):
        core.insert(0, Built(None, {"role": "conductor_screen"}))
        core.append(Built("semiconducting", {"role": "insulation_screen"}))
    is_on_core = cable.cores == 1 or (cable.screen != "common" and _has_semiconductors(cable))
    screen = _screen(cable, is_shared=is_on_core and cable.cores > 1)
    core += screen if is_on_core else []
    outer = _coverings(cable, [] if is_on_core else screen)
    return (core + outer, []) if cable.cores == 1 else (core, outer)


def _has_semiconductors(cable: Specification) -> bool:
    return cable.voltage_class not in LOW_CLASSES and cable.insulation != "PVC"


def _screen(cable: Specification, *, is_shared: bool) -> list[Built]:
    if not cable.screen:
        return []
    area = {"area": f"{cable.screen_area} mm2"} if cable.screen_area and not is_shared else {}
    if cable.screen == "tape":
        return [
            Built(
                "shared_tape_screen" if is_shared else "tape_screen",
                {"role": "foil", "material": "copper", **area},
            )
        ]
    kind = "shared_wire_screen" if is_shared else "wire_screen"
    return [Built(kind, {"role": "wire_screen", "material": "copper", **area})]


def _coverings(cable: Specification, common_screen: list[Built]) -> list[Built]:
    bedding = {"role": "bedding", "material": cable.bedding or "PVC"}
    has_metal = bool(cable.screen or cable.has_lead)
    layers = []
    # A separation sheath that lies on the cores serves as their covering too.
    if cable.cores > 1 and (common_screen or cable.has_lead or not (cable.armour and has_metal)):
        layers.append(Built("inner_covering", bedding))
    elif cable.cores > 1:
        layers.append(Built(None, {"role": "tape"}))
    elif cable.armour and not has_metal:
        layers.append(Built("inner_covering", bedding))
    layers += common_screen
    if cable.sealing:
        layers.append(Built(None, {"role": "tape", "material": "water-blocking tape"}))
    if cable.sealing == "across":
        layers.append(Built(None, {"role": "foil", "material": "aluminium"}))
    if cable.has_lead:
        layers.append(Built("lead_sheath", {"role": "sheath", "material": "lead"}))
    if cable.armour and has_metal:
        layers.append(Built("separation_sheath", bedding))
    if cable.armour:
        is_tape = cable.armour == "double_tape"
        kind = {"role": "tape armour", "tapes": 2} if is_tape else {"role": "wire armour"}
        layers.append(Built(cable.armour, {**kind, "material": cable.armour_metal}))
    if cable.bedding and not any(each.keys is bedding for each in layers):
        raise UnreadableError(f"there is no place for a bedding of {cable.bedding} in this cable")
    return [*layers, Built("oversheath", {"role": "oversheath", "material": cable.oversheath})]


def standard_areas(cable: Specification) -> list[float]:
    """The sizes in which such a cable is usually made."""
    least = max(
        CLASSES[cable.voltage_class][1],
        10 * (cable.metal == "aluminium"),
        25 * ("sector" in cable.construction),
    )
    most = 1000 if cable.cores == 1 and cable.construction != "solid" else 400
    return [area for area in _AREAS if least <= area <= most]
