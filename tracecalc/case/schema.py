"""Every key of a case file."""

from collections.abc import Mapping

from tracecalc.case.fields import Amount, Amounts, Field, Table, Tables, Text, flag, one_of, pick_of
from tracecalc.case.spellings import (
    BONDING_SPELLINGS,
    CONDUCTOR_SPELLINGS,
    CONSTRUCTION_SPELLINGS,
    DUCT_SPELLINGS,
    MATERIAL_SPELLINGS,
    ROLE_SPELLINGS,
    YES_OR_NO,
)
from tracecalc.equations.choices import cable as cable_choices
from tracecalc.equations.choices import installation as site_choices
from tracecalc.equations.choices import method as method_choices
from tracecalc.equations.choices.cable import (
    METAL_ROLES,
    corrugated,
    impregnated,
    magnetic,
    multicore,
    of_wires,
    own_sheaths,
    sector,
    single_core,
)
from tracecalc.equations.choices.installation import (
    ac,
    both_ends,
    flat,
    in_air,
    in_duct,
    in_soil,
    in_sun,
    pipe_type,
)
from tracecalc.equations.choices.method import edition_2006, tb880
from tracecalc.equations.symbols import cable, dynamics, electrical, thermal
from tracecalc.equations.symbols import installation as site

FORMAT = 1
MOST_LAYERS = 64
MOST_CABLES = 200


_metal = cable_choices.role.is_(*METAL_ROLES)
_taped_cores = cable_choices.form.is_("screened", "oil_filled") & cable_choices.part.is_("core")
_steel_tape = cable_choices.role.is_("armour") & cable_choices.armour.is_("steel_tape")
_conducts = _metal & ~_taped_cores & ~_steel_tape
_is_laid_up = ~(pipe_type & cable_choices.armour.is_("none"))
_has_filler = (cable_choices.form.is_("separate") & _is_laid_up) | (
    cable_choices.form.is_("belted") & ~sector
)
_milliken = cable_choices.construction.is_("milliken")
_bonded = ac & own_sheaths
_has_duct = in_duct | pipe_type
_several = site_choices.layout.is_("pair", "trefoil", "flat")
_in_line = site_choices.layout.is_("pair", "flat")
_bonded_singles = _bonded & single_core

SYSTEM = Table(
    {
        "voltage": Amount(electrical.U),
        "frequency": Amount(electrical.f),
        "kind": pick_of("kind of current", site_choices.current, default="ac"),
        "load": Amount(thermal.I_load),
    },
)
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
        "diameter": Amount(cable.d_c, required=True),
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
        "permeability": Amount(electrical.mu, applies=cable_choices.armour.is_("steel_tape")),
    }
)
ASSEMBLY = Table(
    {
        "diameter": Amount(cable.D_lay, applies=_is_laid_up),
        "lay_length": Amount(
            cable.l_core, applies=tb880 | cable_choices.resistance_per.is_("core")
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
CABLE_KEYS = Table(
    {
        "cores": pick_of("number of cores", cable_choices.cores, default=1),
        "max_temperature": Amount(thermal.theta_max, required=True),
        "conductor": CONDUCTOR,
        "layers": Tables(LAYER_KEYS, MOST_LAYERS, required=True),
        "assembly": ASSEMBLY,
        "outer_layers": Tables(LAYER_KEYS, MOST_LAYERS),
    }
)
DUCT = Table(
    {
        "material": pick_of("duct material", site_choices.duct_material, also=DUCT_SPELLINGS),
        "inner_diameter": Amount(site.D_d),
        "outer_diameter": Amount(site.D_o),
        "thermal_resistivity": Amount(site.rho_duct, applies=in_duct & ~site_choices.metal_duct),
        "filling": pick_of("filling of the duct or pipe", site_choices.duct_filling),
        "shared": flag("all cables of the circuit in one duct", applies=in_duct),
        "coating_thickness": Amount(site.t_p, applies=pipe_type),
        "coating_resistivity": Amount(site.rho_p, applies=pipe_type),
    },
    applies=_has_duct,
)
# The keys that a circuit may set for itself.
PLACING: Mapping[str, Field] = {
    "formation": pick_of("formation", site_choices.formation),
    "orientation": pick_of(
        "orientation", site_choices.orientation, default="horizontal", applies=_in_line
    ),
    "spacing": Amount(site.s, "touching", applies=_several),
    "spacing_to_last": Amount(site.s_last, applies=site_choices.layout.is_("flat")),
    "lagging_phase": one_of(
        "outer cable on the lagging phase",
        "first last",
        "last",
        applies=flat & _bonded_singles,
    ),
    "depth": Amount(site.L, applies=in_soil),
}
INSTALLATION = Table(
    {
        "kind": one_of(
            "kind of installation",
            "buried ducts air trough pipe",
            required=True,
            also={"duct": "ducts", "free air": "air", "direct buried": "buried"},
        ),
        **PLACING,
        "ambient_temperature": Amount(site.theta_a, required=True),
        "soil_resistivity": Amount(site.rho_e, applies=in_soil),
        "soil_diffusivity": Amount(site.delta_soil, applies=in_soil),
        "soil_density": Amount(site.soil_density, applies=in_soil),
        "soil_moisture": Amount(site.soil_moisture, applies=in_soil),
        "solar_radiation": Amount(site.H, applies=site_choices.kind.is_("air")),
        "solar_absorption": Amount(site.sigma, applies=in_sun),
        "mounting": pick_of("mounting", site_choices.mounting, default="free", applies=in_air),
        "perimeter": Amount(site.p_tr, applies=site_choices.kind.is_("trough")),
        "filling": one_of(
            "filling of the trough",
            "air sand",
            "air",
            applies=site_choices.kind.is_("trough", "sand_trough"),
        ),
        "duct": DUCT,
        "bank": Table(
            {
                "width": Amount(site.w_b, required=True),
                "height": Amount(site.h_b, required=True),
                "depth": Amount(site.L_G, required=True),
                "thermal_resistivity": Amount(site.rho_c, required=True),
            },
            applies=in_soil,
        ),
        "drying": Table(
            {
                "kind": pick_of("treatment of drying", site_choices.drying, required=True),
                "critical_temperature": Amount(site.theta_x, required=True),
                "dry_resistivity": Amount(site.rho_d, applies=site_choices.drying.is_("partial")),
            },
            applies=in_soil,
        ),
    },
)
BONDING = Table(
    {
        "kind": pick_of(
            "bonding",
            site_choices.bonding,
            default="both_ends",
            also=BONDING_SPELLINGS,
            applies=_bonded,
        ),
        "transposed": pick_of(
            "transposed",
            site_choices.transposed,
            default=False,
            also=YES_OR_NO,
            applies=_bonded_singles & flat,
        ),
        "minor_sections": Amounts(
            (electrical.l_a, electrical.l_b, electrical.l_c),
            applies=_bonded_singles & site_choices.bonding.is_("cross_bonded"),
        ),
        "spacing_allowance": Amount(
            electrical.a_spacing, applies=_bonded_singles & both_ends & ~magnetic
        ),
        "stretches": Tables(
            Table(
                {
                    "length": Amount(electrical.l_stretch, required=True),
                    "spacing": Amount(electrical.s_stretch, required=True),
                },
                applies=_bonded_singles & ~site_choices.bonding.is_("single_point"),
            ),
            64,
        ),
    }
)
CIRCUIT_KEYS = Table(
    {
        "name": Text(60),
        "cable": Text(60),
        "x": Amount(site.x_0, applies=in_soil),
        "load": Amount(thermal.I_stated),
        "voltage": SYSTEM.fields["voltage"],
        "kind": SYSTEM.fields["kind"],
        **PLACING,
        "duct": DUCT,
        "bonding": BONDING,
    }
)
HEAT_SOURCE_KEYS = Table(
    {
        "name": Text(60),
        "x": Amount(site.x_h, required=True),
        "depth": Amount(site.L_h, required=True),
        "loss": Amount(site.W_h, required=True),
    }
)
METHOD = Table(
    {
        "edition": pick_of("edition of IEC 60287-1-1", method_choices.edition, default="2014"),
        "guidance": pick_of("guidance", method_choices.guidance, default="none"),
        "eddy_losses": pick_of("eddy losses", method_choices.eddy_losses),
        "dielectric_losses": pick_of(
            "dielectric losses", method_choices.dielectric_losses, default="always"
        ),
        "heat_dissipation": pick_of(
            "heat dissipation in air",
            method_choices.heat_dissipation,
            default="formula",
            applies=in_air,
        ),
    }
)
