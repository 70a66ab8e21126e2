"""Sorts a cable's layers into the parts that the standards' formulae speak of."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from tracecalc.case.cable.layers import Layer
from tracecalc.engine.symbols import Relation
from tracecalc.equations.choices.cable import PAPERS
from tracecalc.equations.indices import (
    belts,
    fillings,
    jackets,
    packing,
    screen_tape,
    within_T1,
    within_T2,
    within_T3,
)

Layers = Sequence[Layer]


class UncoveredConstructionError(Exception):
    pass


@dataclass
class Anatomy:
    form: str = "single_core"
    sheathing: str = "each_core"
    # Metal that can carry a sheath current, from the inside out.
    sheaths: Layers = ()
    armour: Layer | None = None
    enclosure: Layer | None = None
    groups: dict[Relation, Layers] = field(default_factory=dict)
    # The first layer of T2 and of T3, if the cable has one.
    starts_T2: Layer | None = None
    starts_T3: Layer | None = None


def dissect(layers: Layers, cores: int, *, sector: bool, in_pipe: bool) -> Anatomy:
    if cores == 1:
        return _single_core(layers)
    core = [layer for layer in layers if layer.on_core]
    outer = [layer for layer in layers if not layer.on_core]
    core_metals = _metals(core)
    common = [layer for layer in _metals(outer) if layer.role != "armour"]
    insulant = next(layer.material for layer in core if layer.role == "insulation")
    if core_metals and cores != 3:
        raise UncoveredConstructionError(
            "the standards cover metal on each core for three cores only"
        )
    if in_pipe or (core_metals and not common):
        if sector or common:
            raise UncoveredConstructionError(
                "separately screened or sheathed cores must be round or oval, with no common "
                "sheath unless they are paper cores with one foil each"
            )
        return _separate(core, outer, in_pipe=in_pipe)

    oil_filled = insulant == "oil-filled paper" and cores == 3 and not sector
    if core_metals:
        if insulant not in PAPERS or [metal.role for metal in core_metals] != ["foil"]:
            raise UncoveredConstructionError(
                "metal on each core and a sheath round them all is covered only for paper cores "
                "with one foil each"
            )
        return _common(core, outer, "oil_filled" if oil_filled else "screened")
    return _common(core, outer, "oil_filled" if oil_filled else "belted")


def _metals(layers: Layers) -> Layers:
    return [layer for layer in layers if layer.is_metal]


def _resisting(layers: Layers) -> Layers:
    return [layer for layer in layers if not layer.is_metal]


def _split(layers: Layers, starts_rest: Callable[[Layer], bool]) -> tuple[Layers, Layers]:
    inner = list(itertools.takewhile(lambda layer: not starts_rest(layer), layers))
    return inner, layers[len(inner) :]


def _armour(layers: Layers) -> Layer | None:
    return next((layer for layer in layers if layer.role == "armour"), None)


def _outside_T1(anatomy: Anatomy, layers: Layers) -> Anatomy:
    """T2 runs to the last metal layer, and T3 from there."""
    metals = _metals(layers)
    between, beyond = _split(layers, lambda layer: not metals or layer is metals[-1])
    anatomy.groups |= {within_T2: _resisting(between), within_T3: _resisting(beyond)}
    anatomy.armour = _armour(layers)
    anatomy.starts_T2 = layers[0] if layers else None
    if not _resisting(between):  # the metal is all at the sheath's temperature
        beyond = _resisting(beyond)
    anatomy.starts_T3 = beyond[0] if beyond else None
    return anatomy


def _single_core(layers: Layers) -> Anatomy:
    if _metals(layers):
        inner, rest = _split(layers, lambda layer: layer.is_metal)
    else:
        inner, rest = _split(
            layers, lambda layer: layer.role in ("core_jacket", "bedding", "oversheath")
        )
    return _outside_T1(Anatomy(sheaths=_metals(layers), groups={within_T1: inner}), rest)


def _common(core: Layers, outer: Layers, form: str) -> Anatomy:
    """Cores whose heat flows to one surface round them all."""
    if any(layer.is_metal and layer.role != "armour" for layer in outer):
        inner, rest = _split(outer, lambda layer: layer.is_metal)
    else:
        inner, rest = _split(outer, lambda layer: layer.role != "belt")
    if outer[0].is_corrugated and form != "oil_filled":
        raise UncoveredConstructionError(
            "heat must cross the space under the corrugated sheath; list the belt or tape that "
            "lies there as the first of the outer layers"
        )
    belt_roles = {"screened": (), "oil_filled": ("belt", "tape")}.get(
        form, ("belt", "insulation_screen")
    )
    belt, others = _split(inner, lambda layer: layer.role not in belt_roles)
    wrapping, metal = _split(outer[len(belt) :], lambda layer: layer.is_metal)
    anatomy = Anatomy(
        form,
        "common",
        _metals(outer),
        enclosure=metal[0] if metal else None,
        groups={
            within_T1: _resisting(core),
            belts: belt,
            packing: others,
            fillings: wrapping,
            screen_tape: _metals(core),
        },
    )
    return _outside_T1(anatomy, rest)


def _separate(core: Layers, outer: Layers, *, in_pipe: bool) -> Anatomy:
    """Three cores that each have a metal covering, and a filling round them."""
    inner, rest = _split(core, lambda layer: layer.is_metal)
    armour = _armour(outer)
    filling, beyond = _split(
        outer, lambda layer: layer is armour if armour else layer.role == "oversheath"
    )
    if in_pipe and outer and not (armour and armour.material == "steel" and armour.is_wired):
        raise UncoveredConstructionError(
            "in a pipe, outer layers are covered only as steel wire armour and its bedding. "
            "Give the pipe's own coating as installation.duct.coating_thickness"
        )
    if not beyond:  # the last layer serves as the oversheath
        filling, beyond = outer[:-1], outer[-1:]
    return Anatomy(
        "separate",
        "each_core",
        _metals(core),
        armour,
        beyond[0] if beyond else None,
        {
            within_T1: inner,
            jackets: _resisting(rest),
            fillings: filling,
            within_T3: _resisting(beyond),
        },
        starts_T2=next(iter([*rest, *outer]), None),
        starts_T3=armour or next(iter(outer), None),
    )
