"""Tells the problem which layers carry an earth fault, and what lies next to each."""

from collections.abc import Sequence

from tracecalc.case.cable.designs import Design
from tracecalc.case.cable.layers import Layer
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Problem
from tracecalc.equations import indices
from tracecalc.equations.choices import short_circuit as choices
from tracecalc.equations.iec60949.heating import LISTED_METALS


def metals_of(design: Design) -> list[Layer]:
    return [layer for layer in design.layers if layer.is_metal]


def add_earth_path(problem: Problem, design: Design) -> None:
    metals = metals_of(design)
    problem.relate(indices.earth_path, _members(metals), design.member)
    problem.relate(indices.coverings, _members(_coverings(design)), design.member)
    problem.choose(choices.several_paths, len(metals) > 1, design.member)
    for metal in metals:
        stack = [layer for layer in design.layers if layer.on_core == metal.on_core]
        place = stack.index(metal)
        sides = [each for each in stack[max(place - 1, 0) : place + 2] if not each.is_metal]
        problem.relate(indices.sides, _members(sides), metal.member)
        problem.choose(choices.both_sides_cooled, len(sides) == 2, metal.member)
        problem.choose(choices.metal_form, _form(metal), metal.member)


def lacks_width(metal: Layer) -> bool:
    return _form(metal) == "helix" and "tape_width" not in metal.section


def what_is_lacking(design: Design) -> str:
    """Why the cable has no permissible earth fault as it is described, if that is so."""
    metals = metals_of(design)
    for metal in metals:
        if metal.material not in LISTED_METALS:
            return f"IEC 60949 has no constants for the metal of {metal.member.label}"
        if lacks_width(metal):
            return f"{metal.member.label}, is a helical tape whose tape_width is not stated"
    return "" if metals else f"the {design.member.label} has no screen, sheath or armour"


def _members(layers: Sequence[Layer]) -> list[Member]:
    return [layer.member for layer in layers]


def _form(metal: Layer) -> str:
    """With no word on its lay, only an aluminium foil is taken to be folded along the cable."""
    if metal.is_wired:
        return "wires"
    is_folded = metal.role == "foil" and metal.material == "aluminium"
    if "lay" in metal.section or "tape_width" in metal.section:
        is_folded = metal.section.value("lay") == "longitudinal"
    return "tube" if metal.role == "sheath" or is_folded else "helix"


def _coverings(design: Design) -> list[Layer]:
    """A conducting skin or an unnamed bedding sets no limit, if another covering does."""
    roles = ("core_jacket", "bedding", "oversheath")
    found = [layer for layer in design.layers if layer.role in roles]
    named = [layer for layer in found if layer.material not in ("", "semiconducting")]
    return named or found
