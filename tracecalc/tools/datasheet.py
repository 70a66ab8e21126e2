"""Writes a designated cable out layer by layer, for editing."""

import json
import re
from collections.abc import Iterator

from tracecalc.case.cable.designation.reading import read_designation
from tracecalc.case.cable.designs import Design
from tracecalc.case.cable.layers import Layer
from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations.symbols.cable import A, S, d_c, d_f, t
from tracecalc.equations.symbols.thermal import theta_max
from tracecalc.errors import CaseError
from tracecalc.note.carried.toml_writer import toml_value
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.studies.inquiry import load_case

_SITE = """\
[installation]                    # change these to suit the site
kind = "buried"
{formation}depth = "0.8 m"
ambient_temperature = "20 °C"
soil_resistivity = "1.5 K.m/W"
"""
_BONDING = '\n[bonding]\nkind = "both_ends"\n'
_CABLE_TABLES = re.compile(r"(?ms)^\[\[?(?:cable[.\]]|given\]).*?(?=^\[|\Z)")


def designated_case(designation: str) -> str:
    """A plain buried circuit of a cable that is only named."""
    return (
        'format = 1\n\n[system]\nfrequency = "50 Hz"\n\n'
        f"[cable]\ndesignation = {toml_value(designation)}\n\n"
        + _site(read_designation(designation).cores)
        + _BONDING
    )


def _site(cores: int | None) -> str:
    return _SITE.format(formation='formation = "trefoil"\n' * (cores == 1))


def case_with(designation: str, example: str | None) -> str:
    """An example with this cable in place of its own, or else a plain buried circuit."""
    try:
        said = read_designation(designation)
    except UnreadableError as error:
        raise CaseError("--cable", [str(error)]) from None
    typed = {
        "system": {"frequency": "50 Hz"},
        "cable": {"designation": designation},
        "installation": {"kind": "air", "ambient_temperature": "20 °C"},
    }
    try:
        case = load_case(typed, {})
        (design,) = case.designs
        trace = case.trace(_wanted(design), is_final=False)
    except CaseError as error:
        raise CaseError("--cable", error.faults) from None
    cable = "\n".join(_cable(design, trace)) + "\n\n"
    voltage = f'voltage = "{said.voltage} kV"'
    if example is None:
        system = f'format = 1\n\n[system]\n{voltage}\nfrequency = "50 Hz"\n\n'
        has_sheath = any(layer.is_metal for layer in design.layers)
        return system + cable + _site(said.cores) + _BONDING * has_sheath
    if not (first := _CABLE_TABLES.search(example)):
        raise CaseError("--cable", ["that example has no single [cable] to replace"])
    before, after = example[: first.start()], _CABLE_TABLES.sub("", example[first.start() :])
    before = re.sub(r"(?m)^(#|title = ).*\n", "", before)  # which speak of the other cable
    return re.sub(r'(?m)^voltage = "[^"]*"', voltage, before, count=1) + cable + after


def _sizes_of(layer: Layer) -> dict[str, Symbol]:
    if layer.role == "wire_screen":
        return {"thickness": t, "wire_diameter": d_f, "area": A}
    if layer.role == "foil":
        return {"thickness": t, "area": A}
    return {"wire_diameter": d_f} if layer.is_wired else {"thickness": t}


def _wanted(design: Design) -> Iterator[Target]:
    yield from ((each, design.member.binding()) for each in (S, d_c, theta_max))
    for layer in design.layers:
        yield from ((each, layer.member.binding()) for each in _sizes_of(layer).values())


def _cable(design: Design, trace: Trace) -> Iterator[str]:
    conductor = design.conductor
    yield f"# {design.section.value('designation')}, with nominal sizes. Put in the datasheet's."
    yield from ("[cable]", f"cores = {design.cores}")
    yield _amount("max_temperature", trace.get(theta_max))
    yield "\n[cable.conductor]"
    yield from (f'{name} = "{conductor.value(name)}"' for name in ("material", "construction"))
    yield from (_amount("area", trace.get(S)), _amount("diameter", trace.get(d_c)))
    for layer in design.layers:
        yield f"\n[[cable.{'layers' if layer.on_core else 'outer_layers'}]]"
        for name in ("role", "material"):
            if name in layer.section:
                yield f'{name} = "{layer.section.entries[name].typed}"'
        if "tapes" in layer.section:
            yield f"tapes = {layer.section.value('tapes'):g}"
        for name, symbol in _sizes_of(layer).items():
            yield _amount(name, trace.get(symbol, layer.member.binding()))


def _amount(name: str, step: Step) -> str:
    """With its source, so that the note still says what is nominal and what is assumed."""
    unit = {"mm^2": "mm2", "degC": "°C"}.get(step.symbol.unit, step.symbol.unit)
    value = f'"{step.value:.4g} {unit}"'
    if step.citation is None:
        return f"{name} = {value}"
    source = "assumed" if step.citation is ASSUMPTION else f"nominal, {step.citation}"
    return f"{name} = {{ value = {value}, source = {json.dumps(source)} }}"
