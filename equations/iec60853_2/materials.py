"""Appendices D and E: heat capacities, temperature constants and the soil's diffusivity."""

import itertools
from collections.abc import Iterator

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION, DERIVED, PHYSICS
from tracecalc.engine.conditions import ALWAYS, compare, present
from tracecalc.engine.functions import Expr, number
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import default, equation, table
from tracecalc.equations.choices.cable import (
    COVERINGS,
    METAL_ROLES,
    METALS,
    PAPERS,
    POLYMERS,
    conductor_metal,
    material,
    role,
)
from tracecalc.equations.choices.installation import duct_material
from tracecalc.equations.choices.method import resistance_given
from tracecalc.equations.iec60287_1_1.common_current import theta_given
from tracecalc.equations.indices import insulation, limit_state
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import beta_R, heat_capacity, sigma_f, sigma_L
from tracecalc.equations.symbols.electrical import R
from tracecalc.equations.symbols.installation import delta_soil, rho_e, soil_density, soil_moisture
from tracecalc.equations.symbols.thermal import theta_max

sigma_c = heat_capacity("sigma_c", "σ_c", "heat capacity of the conductor")
sigma_duct = heat_capacity("sigma_duct", "σ_d", "heat capacity of the duct or pipe")

OIL = constant("1.7e6", "J/(K*m^3)")
_E1, _E2 = IEC_60853_2.clause("Table E1"), IEC_60853_2.clause("Table E2")
_MEANING = "The standard value for this material."


def resistance_scale(temperature: Expr) -> Expr:
    """What a conductor's resistance is proportional to."""
    return beta_R + number(temperature, "degC", "K")


table(
    "conductor_heat_capacities",
    (sigma_c, beta_R),
    _E2,
    _MEANING,
    [
        Row("copper", conductor_metal.is_("copper"), (3.45e6, 234.5)),
        Row("aluminium", conductor_metal.is_("aluminium"), (2.5e6, 228)),
    ],
)
table(
    "layer_heat_capacities",
    (sigma_L,),
    _E1,
    _MEANING,
    [
        Row("impregnated paper", material.is_(*PAPERS[:-1]), (2.0e6,)),
        Row("PE and XLPE", material.is_("PE", "XLPE", "filled XLPE"), (2.4e6,)),
        Row("PVC", material.is_("PVC", "PVC/bitumen"), (1.7e6,)),
        Row(
            "rubbers",
            material.is_("EPR", "butyl rubber", "rubber", "rubber sandwich", "polychloroprene"),
            (2.0e6,),
        ),
        Row("compounded jute and fibrous materials", material.is_("jute"), (2.0e6,)),
        Row("copper", material.is_("copper"), (3.45e6,), _E2),
        Row("aluminium", material.is_("aluminium"), (2.5e6,), _E2),
        Row("lead or lead alloy", material.is_("lead"), (1.45e6,), _E2),
        Row("steel", material.is_("steel", "stainless steel"), (3.8e6,), _E2),
        Row("bronze", material.is_("bronze"), (3.4e6,), _E2),
    ],
)
table(
    "duct_heat_capacities",
    (sigma_duct,),
    _E1,
    _MEANING,
    [
        Row("concrete", duct_material.is_("concrete"), (1.9e6,)),
        Row("fibre and asbestos", duct_material.is_("fibre", "asbestos"), (2.0e6,)),
        Row("earthenware and PVC", duct_material.is_("earthenware", "PVC"), (1.7e6,)),
        Row("PE", duct_material.is_("PE"), (2.4e6,)),
        Row("steel", duct_material.is_("steel"), (3.8e6,), _E2),
        Row(
            "aluminium",
            duct_material.is_("non-magnetic metal"),
            (2.5e6,),
            _E2,
            assumes="A duct of non-magnetic metal stores heat as aluminium does.",
        ),
    ],
)

_listed = material.is_(*PAPERS[:-1], *POLYMERS, *COVERINGS, *METALS)
_like_insulation = role.is_("conductor_screen", "insulation_screen", "belt")


@equation(sigma_L, _E1, when=~_listed & _like_insulation)
def heat_capacity_of_screen() -> Expr:
    """A screen or belt takes the value of the insulation next to it."""
    return sigma_L.at(insulation)


default(
    sigma_L,
    1.7e6,
    ASSUMPTION,
    "Table E1 does not list this material, so it takes the lowest value of any solid there.",
    when=~_listed & ~_like_insulation & ~role.is_(*METAL_ROLES),
)
default(
    sigma_f,
    2.0e6,
    ASSUMPTION,
    "The filler is taken as fibrous material, from Table E1, that fills the whole space.",
)


@equation(
    R,
    DERIVED,
    when=resistance_given.is_(True),
)
def given_resistance_at_other_temperature() -> Expr:
    """The given resistance is that at the temperature limit; it is scaled as a d.c.
    resistance is.
    """
    return R.at(limit_state) * (resistance_scale(theta_given) / resistance_scale(theta_max))


@equation(delta_soil, IEC_60853_2.clause("Appendix D", formula="D-1"), when=present(soil_density))
def diffusivity_from_density() -> Expr:
    """Conductivity over the heat capacity of the dry soil and its water."""
    specific_heat = constant("0.82", "kJ/(kg*K)") + constant("4.2", "kJ/(kg*K)") * soil_moisture
    return constant("1e-3", "kJ/J") / (rho_e * soil_density * specific_heat)


_RESISTIVITIES = (0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.5, 2.0, 2.5, 3.0)
_D1 = dict(
    zip(_RESISTIVITIES, (0.8, 0.7, 0.6, 0.6, 0.5, 0.5, 0.4, 0.4, 0.3, 0.2, 0.2), strict=True)
)


@equation(
    delta_soil,
    PHYSICS,
    when=~present(soil_density) & compare(rho_e, "<", _RESISTIVITIES[0]),
    limits=[
        warn(
            ALWAYS,
            "Table D1 starts at 0.5 K·m/W, so the diffusivity of a soil of {rho_e} is estimated. "
            "State it if it is known.",
            IEC_60853_2.clause("Table D1"),
        )
    ],
)
def diffusivity_below_table() -> Expr:
    """Conductivity over heat capacity. The soil stores as much heat as that of the first row of
    Table D1, and warms sooner as it conducts better.
    """
    return 1 / (rho_e * constant("2.5e6", "J/(K*m^3)"))


def _rows() -> Iterator[Row]:
    for low, high in itertools.pairwise([*_D1, None]):
        assert low
        when = compare(rho_e, "≥", low)
        yield Row(
            f"{low} K·m/W",
            when & compare(rho_e, "<", high) if high else when,
            (float(f"{_D1[low]}e-6"),),
            assumes="The soil's diffusivity is not stated, so it is that of Table D1. Between rows "
            "the higher value is taken, as the soil then warms sooner.",
        )


table(
    "soil_diffusivities",
    (delta_soil,),
    IEC_60853_2.clause("Table D1"),
    "The usual value for a moist soil of this resistivity.",
    _rows(),
    when=~present(soil_density),
)
