"""The keys of the system, the installation, the circuits and the method."""

from collections.abc import Mapping

from tracecalc.case.cable.keys import CABLE_KEYS
from tracecalc.case.fields import (
    Amount,
    Amounts,
    Field,
    NamedTables,
    Search,
    Table,
    Tables,
    Text,
    flag,
    one_of,
    pick_of,
)
from tracecalc.case.spellings import (
    BONDING_SPELLINGS,
    DUCT_SPELLINGS,
    FORMATION_SPELLINGS,
    YES_OR_NO,
)
from tracecalc.engine.conditions import present
from tracecalc.engine.symbols import Range
from tracecalc.equations.choices import installation as site_choices
from tracecalc.equations.choices import method as method_choices
from tracecalc.equations.choices.cable import magnetic, own_sheaths, single_core
from tracecalc.equations.choices.group import shares_trough, support
from tracecalc.equations.choices.installation import (
    ac,
    both_ends,
    flat,
    in_air,
    in_bank,
    in_duct,
    in_soil,
    in_sun,
    pipe_type,
)
from tracecalc.equations.choices.parallel import as_filaments, phases_stated
from tracecalc.equations.indices import spots
from tracecalc.equations.symbols import crossings, electrical, field, group, thermal
from tracecalc.equations.symbols import installation as site

MOST_CABLES = 200
MOST_REGIONS = 50
MOST_CROSSINGS = 12

_bonded = ac & own_sheaths
_has_duct = in_duct | pipe_type
_several = site_choices.layout.is_("pair", "trefoil", "flat")
_in_line = site_choices.layout.is_("pair", "flat")
_bonded_singles = _bonded & single_core
_unlike = flat | site_choices.placed & site_choices.formation.is_("trefoil")
_ordered = (_unlike & _bonded_singles | as_filaments) & ~phases_stated.is_(True)

SYSTEM = Table(
    {
        "voltage": Amount(electrical.U),
        "frequency": Amount(electrical.f),
        "kind": pick_of("kind of current", site_choices.current, default="ac"),
        "load": Amount(thermal.I_load),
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
    "formation": pick_of("formation", site_choices.formation, also=FORMATION_SPELLINGS),
    "orientation": pick_of(
        "orientation", site_choices.orientation, default="horizontal", applies=_in_line
    ),
    "spacing": Amount(site.s, "touching", Search(False, 0, Range(5, 5000)), applies=_several),
    "spacing_to_last": Amount(site.s_last, applies=site_choices.layout.is_("flat")),
    "lagging_phase": one_of(
        "outer cable on the lagging phase", "first last", "last", applies=_ordered
    ),
    "depth": Amount(site.L, typed_in="m", search=Search(True, -1), applies=in_soil),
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
        "ambient_temperature": Amount(site.theta_a, search=Search(True), required=True),
        "soil_resistivity": Amount(site.rho_e, search=Search(True, 2), applies=in_soil),
        "soil_diffusivity": Amount(site.delta_soil, applies=in_soil),
        "soil_density": Amount(site.soil_density, applies=in_soil),
        "soil_moisture": Amount(site.soil_moisture, applies=in_soil),
        "solar_radiation": Amount(site.H, applies=site_choices.kind.is_("air")),
        "solar_absorption": Amount(site.sigma, applies=in_sun),
        "mounting": pick_of("mounting", site_choices.mounting, default="free", applies=in_air),
        "perimeter": Amount(site.p_tr, typed_in="m", applies=site_choices.kind.is_("trough")),
        "filling": one_of(
            "filling of the trough",
            "air sand",
            "air",
            applies=site_choices.kind.is_("trough", "sand_trough"),
        ),
        "duct": DUCT,
        "group": Table(
            {
                "across": Amount(group.N_across),
                "high": Amount(group.N_high),
                "gap": Amount(group.e_h, "touching", applies=present(group.N_across)),
                "vertical_gap": Amount(group.e_v, applies=present(group.N_high)),
                "support": pick_of(
                    "support", support, also={"cleats": "ladder", "ladder_or_cleats": "ladder"}
                ),
            },
            applies=in_air,
        ),
        "bank": Table(
            {
                "width": Amount(site.w_b, typed_in="m", required=True),
                "height": Amount(site.h_b, typed_in="m", required=True),
                "depth": Amount(site.L_G, typed_in="m", required=True),
                "thermal_resistivity": Amount(site.rho_c, required=True),
            },
            applies=in_soil,
        ),
        "regions": Tables(
            Table(
                {
                    "name": Text(60),
                    "x": Amount(field.x_r, typed_in="m", applies=present(field.w_r)),
                    "depth": Amount(field.L_r, typed_in="m", required=True),
                    "width": Amount(field.w_r, typed_in="m"),
                    "height": Amount(field.h_r, typed_in="m", required=True),
                    "thermal_resistivity": Amount(field.rho_r, required=True),
                },
                applies=in_soil,
            ),
            MOST_REGIONS,
        ),
        "drying": Table(
            {
                "kind": pick_of("treatment of drying", site_choices.drying, required=True),
                "critical_temperature": Amount(site.theta_x, required=True),
                "dry_resistivity": Amount(site.rho_d, applies=site_choices.drying.is_("partial")),
            },
            applies=in_soil,
        ),
    }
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
            applies=_bonded_singles & _unlike,
        ),
        "minor_sections": Amounts(
            (electrical.l_a, electrical.l_b, electrical.l_c),
            applies=_bonded_singles & site_choices.bonding.is_("cross_bonded"),
        ),
        "spacing_allowance": Amount(
            electrical.a_spacing,
            applies=_bonded_singles & both_ends & ~magnetic & ~site_choices.in_steel_conduit,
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
        "cable": Text(60, hint="the name of one of the further cables"),
        "x": Amount(site.x_0, typed_in="m", applies=in_soil | shares_trough),
        "positions": Tables(
            Table(
                {
                    "x": Amount(site.x_c, typed_in="m", required=True),
                    "depth": Amount(site.L_c, typed_in="m", required=True),
                }
            ),
            3,
        ),
        "same_duct_as": Text(60, hint="the name of an earlier circuit"),
        "parallel": Text(60, hint="one name for the circuits that share a supply"),
        "phases": Text(60, hint="a letter for each cable, such as RST or TSR"),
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
        "x": Amount(site.x_h, typed_in="m", required=True),
        "depth": Amount(site.L_h, typed_in="m", required=True),
        "loss": Amount(site.W_h, required=True),
    }
)
CROSSING_KEYS = Table(
    {
        "name": Text(60),
        "depth": Amount(crossings.L_X, typed_in="m", required=True),
        "loss": Amount(crossings.W_X, required=True),
        "angle": Amount(crossings.beta_X),
        "offset": Amount(crossings.z_X, typed_in="m", applies=present(spots)),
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
        "ground": pick_of("ground", method_choices.ground, applies=in_soil),
        "field_check": pick_of(
            "check by field solution",
            method_choices.field_check,
            default=True,
            also=YES_OR_NO,
            applies=in_bank & ~method_choices.by_field,
        ),
        "heat_dissipation": pick_of(
            "heat dissipation in air",
            method_choices.heat_dissipation,
            default="formula",
            applies=in_air,
        ),
    }
)
SITE_KEYS: Mapping[str, Field] = {
    "system": SYSTEM,
    "cable": CABLE_KEYS,
    "cables": NamedTables(CABLE_KEYS, MOST_CABLES, hint="further cables, for circuits that differ"),
    "installation": INSTALLATION,
    "bonding": BONDING,
    "circuits": Tables(CIRCUIT_KEYS, MOST_CABLES, hint="if there is more than one"),
    "heat_sources": Tables(HEAT_SOURCE_KEYS, MOST_CABLES, applies=in_soil, hint="such as pipes"),
    "crossings": Tables(CROSSING_KEYS, MOST_CROSSINGS, applies=in_soil),
    "method": METHOD,
}
