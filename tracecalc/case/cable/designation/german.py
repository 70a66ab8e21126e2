"""The codes of VDE 0276, HD 603 and HD 620, whose letters run from the conductor outwards."""

import re

from tracecalc.case.cable.designation.specification import Specification
from tracecalc.reading.unreadable import UnreadableError, quoted

CODE = re.compile(r"\(?N\)?A?(?:Y|2X|2Y|HX|F)[A-Z0-9()]*(?:-[A-Z]+)?", re.IGNORECASE)

_PLASTICS = {"Y": "PVC", "2Y": "PE", "H": "LSZH", "HX": "LSZH"}
_ARMOUR = {"B": "double_tape", "F": "flat_wires", "R": "round_wires"}
_PLACES = re.compile(
    r"""\(?N\)? (?P<aluminium>A)? (?P<insulation>Y|2X)
    (?:H(?=[CS]))? (?P<screen>CW|CE|C|SE|S)? (?P<sealing>\(FL?\)|(?<=[SE])FL?)? (?P<lead>K)?
    (?:(?P<bedding>Y|2Y|H)? (?P<armour>B|F|R) (?:GB?)?)? (?P<oversheath>Y|2Y|HX|H)?""",
    re.VERBOSE,
)


def read_code(typed: str, found: Specification) -> None:
    code, _, ending = typed.upper().partition("-")
    if re.match(r"\(?N\)?A?F", code):
        raise UnreadableError(f"{quoted(typed)} is an overhead cable, which is not rated")
    parts = _PLACES.match(code)
    rest = code[parts.end() :] if parts else re.sub(r"^\(?N\)?A?", "", code)
    if not parts or rest or ending not in ("", "J", "O"):
        raise UnreadableError(
            f"{quoted(rest or f'-{ending}')} in {quoted(typed)} is not a code that is known in "
            "that place; type the cable layer by layer instead"
        )
    if not parts["oversheath"]:
        raise UnreadableError(f"{quoted(typed)} names no oversheath; it should end in Y, 2Y or H")
    found.metal = "aluminium" if parts["aluminium"] else "copper"
    found.insulation = "PVC" if parts["insulation"] == "Y" else "XLPE"
    found.screen = {"S": "common", "C": "common", "CW": "common", "SE": "wires", "CE": "wires"}.get(
        parts["screen"], ""
    )
    found.sealing = {"F": "along", "FL": "across"}.get((parts["sealing"] or "").strip("()"), "")
    found.has_lead = bool(parts["lead"])
    found.bedding = _PLASTICS.get(parts["bedding"], "")
    found.armour = _ARMOUR.get(parts["armour"], "")
    found.armour_metal = "steel" * bool(found.armour)
    found.oversheath = _PLASTICS[parts["oversheath"]]
    if parts["screen"] not in (
        "S",
        "SE",
    ):  # these are for low voltage, and often omit it
        found.voltage_class, found.voltage = "0.6/1", "1"
