"""The keys of [cable]."""

from collections.abc import Mapping
from dataclasses import replace

from tracecalc.case.fields import Amount, Field, Table, Tables, Text, flag, pick_of
from tracecalc.case.spellings import (
    CONDUCTOR_SPELLINGS,
    CONSTRUCTION_SPELLINGS,
    MATERIAL_SPELLINGS,
    ROLE_SPELLINGS,
)
from tracecalc.equations.choices import cable as cable_choices
from tracecalc.equations.choices.cable import (
    METAL_ROLES,
    corrugated,
    impregnated,
    multicore,
    of_wires,
    sector,
)
from tracecalc.equations.choices.installation import pipe_type
from tracecalc.equations.choices.method import edition_2006, edition_2023, tb880
from tracecalc.equations.symbols import cable, dynamics, electrical, thermal

MOST_LAYERS = 64

_metal = cable_choices.role.is_(*METAL_ROLES)
_taped_cores = cable_choices.form.is_("screened", "oil_filled") & cable_choices.part.is_("core")
_steel_tape = cable_choices.role.is_("armour") & cable_choices.armour.is_("steel_tape")
_conducts = _metal & ~_taped_cores & ~_steel_tape
_is_laid_up = ~(pipe_type & cable_choices.armour.is_("none"))
_has_filler = (cable_choices.form.is_("separate") & _is_laid_up) | (
    cable_choices.form.is_("belted") & ~sector
)
_milliken = cable_choices.construction.is_("milliken")

CONDUCTOR = Table(
    {
        "material": pick_of(
            "conductor metal",
            cable_choices.conductor_metal,
            also=CONDUCTOR_SPELLINGS,
            required=True,
        ),
        "area": Amount(cable.S),
        "construction": pick_of(
            "construction",
            cable_choices.construction,
            default="stranded",
            also=CONSTRUCTION_SPELLINGS,
        ),
        "diameter": Amount(cable.d_c),
        "minor_diameter": Amount(cable.d_minor),
        "inner_diameter": Amount(cable.d_i, applies=cable_choices.construction.is_("hollow")),
        "resistance": Amount(electrical.R_0),
        "resistance_per": pick_of(
            "length that the resistance is per",
            cable_choices.resistance_per,
            default="cable",
            applies=multicore,
        ),
        "k_s": Amount(electrical.k_s),
        "k_p": Amount(electrical.k_p),
        "strands": pick_of(
            "wires of the Milliken conductor",
            cable_choices.strands,
            default="bare_bidirectional",
            applies=_milliken & cable_choices.conductor_metal.is_("copper") & ~impregnated,
        ),
        "segments": pick_of(
            "number of segments",
            cable_choices.segments,
            default=4,
            applies=_milliken & edition_2006,
        ),
        "peripheral_strands": Amount(
            electrical.b_strands,
            applies=_milliken & edition_2006 & cable_choices.conductor_metal.is_("aluminium"),
        ),
    },
    required=True,
)
LAYER_KEYS = Table(
    {
        "role": pick_of("role", cable_choices.role, also=ROLE_SPELLINGS, required=True),
        "material": pick_of(
            "material", cable_choices.material, also=MATERIAL_SPELLINGS, open_ended=True
        ),
        "thickness": Amount(cable.t),
        "outer_diameter": Amount(cable.D),
        "thermal_resistivity": Amount(thermal.rho_T, applies=~_metal),
        "heat_capacity": Amount(dynamics.sigma_L),
        "permittivity": Amount(electrical.epsilon),
        "tan_delta": Amount(electrical.tan_delta),
        "wires": Amount(cable.n_w, applies=of_wires),
        "wire_diameter": Amount(cable.d_f, applies=of_wires),
        "lay_length": Amount(cable.l_w, applies=of_wires),
        "area": Amount(cable.A, applies=_metal),
        "resistance": Amount(electrical.R_m0, applies=_conducts),
        "resistivity": Amount(electrical.rho_m, applies=_conducts),
        "temperature_coefficient": Amount(electrical.alpha_m, applies=_conducts),
        "corrugated": flag("corrugated", applies=cable_choices.role.is_("sheath")),
        "trough_diameter": Amount(cable.D_it, applies=corrugated),
        "lay": pick_of(
            "lay of the tapes",
            cable_choices.tape_lay,
            applies=_metal & ~of_wires & ~cable_choices.material.is_("steel"),
        ),
        "tapes": Amount(cable.n_t, applies=cable_choices.role.is_("armour") & ~of_wires),
        "tape_width": Amount(cable.w_tape, applies=_metal & ~of_wires),
        "permeability": Amount(electrical.mu, applies=cable_choices.armour.is_("steel_tape")),
    }
)
ASSEMBLY = Table(
    {
        "diameter": Amount(cable.D_lay, applies=_is_laid_up),
        "lay_length": Amount(
            cable.l_core, applies=tb880 | edition_2023 | cable_choices.resistance_per.is_("core")
        ),
        "filler_resistivity": Amount(thermal.rho_f, applies=_has_filler),
        "filler_heat_capacity": Amount(dynamics.sigma_f),
        "core_contact": pick_of(
            "contact between the sheathed cores",
            cable_choices.core_contact,
            default="touching",
            applies=cable_choices.form.is_("separate") & _is_laid_up,
        ),
    }
)
_CABLE = {
    "designation": Text(120),
    "cores": pick_of("number of cores", cable_choices.cores, default=1),
    "max_temperature": Amount(thermal.theta_max),
    "overall_diameter": Amount(cable.D_overall),
    "conductor": CONDUCTOR,
    "layers": Tables(LAYER_KEYS, MOST_LAYERS, required=True),
    "assembly": ASSEMBLY,
    "outer_layers": Tables(LAYER_KEYS, MOST_LAYERS),
}


def _optional(fields: Mapping[str, Field]) -> dict[str, Field]:
    return {name: replace(each, required=False) for name, each in fields.items()}


_DESIGNATED = Table(_optional({**_CABLE, "conductor": Table(_optional(CONDUCTOR.fields))}))
CABLE_KEYS = Table(_CABLE, ("designation", _DESIGNATED))
