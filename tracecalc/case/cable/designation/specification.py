"""What a designation says of a cable."""

from dataclasses import dataclass, field

SOLID_SECTOR = "solid sector"


@dataclass
class Specification:
    """An empty value is one that the designation leaves unsaid."""

    cores: int = 0
    area: str = ""  # in mm², as typed
    screen_area: str = ""
    has_small_core: bool = False
    is_set_of_three: bool = False  # as 3x1x240 is
    metal: str = ""
    construction: str = ""
    insulation: str = ""
    screen: str = ""  # "tape" or "wires" on each core, or "common" wires round them all
    sealing: str = ""  # "along", or "across" as well
    has_lead: bool = False
    bedding: str = ""
    armour: str = ""  # "round_wires", "flat_wires" or "double_tape"
    armour_metal: str = ""
    oversheath: str = ""
    voltage_class: str = ""  # of IEC 60502
    voltage: str = ""  # between phases, in kV
    assumed: list[str] = field(default_factory=list)  # in words, for the note
