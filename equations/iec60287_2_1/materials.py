"""Table 1: thermal resistivities."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr
from tracecalc.equations.catalogue import default, equation, table
from tracecalc.equations.choices.cable import (
    METALS,
    NON_METALS,
    UNLISTED,
    impregnated,
    in_filling,
    insulant,
    material,
    role,
)
from tracecalc.equations.choices.installation import duct_material, kind
from tracecalc.equations.choices.method import edition_2023, tb880
from tracecalc.equations.indices import insulation
from tracecalc.equations.sources import IEC_60287_2_1, IEC_60287_2_1_2023, TB_880, UNCONFIRMED
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.symbols.installation import rho_duct, rho_e, rho_p
from tracecalc.equations.symbols.thermal import rho_f, rho_T

_TABLE_1 = IEC_60287_2_1.clause("Table 1")

_insulating = role.is_("insulation", "belt")
_screen = role.is_("conductor_screen", "insulation_screen")
_unnamed = ~material.is_(*METALS, *NON_METALS, UNLISTED)
_semiconducting = material.is_("semiconducting")
_polyethylene = insulant.is_("XLPE", "filled XLPE", "PE")
_pvc, _epr = material.is_("PVC"), material.is_("EPR")
_plain_screen = _screen & (_semiconducting | _unnamed)
_semiconducting_pe = _semiconducting & ~_screen | _plain_screen & _polyethylene
_screen_is_listed = (tb880 | edition_2023) & _polyethylene | edition_2023 & insulant.is_("EPR")

table(
    "thermal_resistivities",
    (rho_T,),
    _TABLE_1,
    "The standard value for this material.",
    [
        Row("paper, solid-type cable", material.is_("solid-type paper"), (6.0,)),
        Row(
            "paper, oil-filled cable",
            material.is_("oil-filled paper", "oil-pressure paper"),
            (5.0,),
        ),
        Row("paper, external gas pressure", material.is_("external gas-pressure paper"), (5.5,)),
        Row(
            "paper, internal gas pressure, pre-impregnated",
            material.is_("internal gas-pressure paper"),
            (5.5,),
        ),
        Row(
            "paper, internal gas pressure, mass-impregnated",
            material.is_("mass-impregnated gas-pressure paper"),
            (6.0,),
        ),
        Row("PPL", material.is_("PPL"), (5.5,)),
        Row("XLPE", material.is_("XLPE", "filled XLPE"), (3.5,)),
        Row("PE", material.is_("PE"), (3.5,)),
        Row("PVC insulation, up to 3 kV", _pvc & _insulating & compare(U, "≤", 3), (5.0,)),
        Row("PVC insulation, above 3 kV", _pvc & _insulating & compare(U, ">", 3), (6.0,)),
        Row("PVC covering, up to 35 kV", _pvc & ~_insulating & compare(U, "≤", 35), (5.0,)),
        Row("PVC covering, above 35 kV", _pvc & ~_insulating & compare(U, ">", 35), (6.0,)),
        Row("EPR, up to 3 kV", _epr & compare(U, "≤", 3), (3.5,)),
        Row("EPR, above 3 kV", _epr & compare(U, ">", 3), (5.0,)),
        Row("butyl rubber and rubber", material.is_("butyl rubber", "rubber"), (5.0,)),
        Row("compounded jute and fibrous materials", material.is_("jute"), (6.0,)),
        Row("rubber sandwich", material.is_("rubber sandwich"), (6.0,)),
        Row("polychloroprene", material.is_("polychloroprene"), (5.5,)),
        Row("PVC and bitumen", material.is_("PVC/bitumen"), (6.0,)),
        Row(
            "PE",
            _semiconducting & ~_screen & ~tb880 & ~edition_2023,
            (3.5,),
            assumes="A semiconducting covering has the thermal resistivity of PE.",
        ),
    ],
)
table(
    "thermal_resistivities_of_guidance",
    (rho_T,),
    TB_880.clause("worked examples"),
    "The value that the worked examples use for a material that IEC 60287-2-1 does not list.",
    [
        Row("semiconducting XLPE or PE", tb880 & ~edition_2023 & _semiconducting_pe, (2.5,)),
        Row("water-blocking tape", material.is_("water-blocking tape"), (12,)),
        Row("other tape", material.is_("tape") | role.is_("tape") & _unnamed, (6,)),
    ],
)
table(
    "semiconducting_resistivities",
    (rho_T,),
    IEC_60287_2_1_2023.clause("Table 1"),
    "The standard value for this material.",
    [
        Row("semiconducting XLPE or PE", _semiconducting_pe, (2.5,)),
        Row("semiconducting EPR", _plain_screen & insulant.is_("EPR"), (3.5,)),
    ],
    when=edition_2023,
)


@equation(rho_T, _TABLE_1, when=_plain_screen & ~_screen_is_listed)
def resistivity_of_screen() -> Expr:
    """A semiconducting screen takes the resistivity of the insulation next to it."""
    return rho_T.at(insulation)


@equation(rho_T, ASSUMPTION, when=role.is_("belt") & _unnamed)
def resistivity_of_belt() -> Expr:
    """The belt is of the same material as the insulation."""
    return rho_T.at(insulation)


@equation(rho_T, ASSUMPTION, when=role.is_("bedding") & in_filling.is_(True) & _unnamed)
def resistivity_of_bedding() -> Expr:
    """The bedding is of the same material as the filler."""
    return rho_f


default(
    rho_f,
    10,
    ASSUMPTION,
    "The fillers of extruded cables range from 6 to 13 K·m/W. This is the value that one "
    "secondary source suggests for fibrous polypropylene.",
    when=~impregnated,
)


@equation(rho_f, IEC_60287_2_1.clause("4.1.2.2.4?"), when=impregnated)
def resistivity_of_paper_filler() -> Expr:
    """In a paper cable the filler is as resistive as the insulation."""
    return rho_T.at(insulation)


table(
    "duct_resistivities",
    (rho_duct,),
    _TABLE_1,
    "The standard value for this duct material.",
    [
        Row(name, duct_material.is_(name), (value,))
        for name, value in {
            "concrete": 1.0,
            "fibre": 4.8,
            "asbestos": 2.0,
            "earthenware": 1.2,
            "PVC": 6.0,
            "PE": 3.5,
        }.items()
    ],
)
default(rho_p, 6, _TABLE_1, "The pipe's coating is taken as compounded fibrous material.")
default(
    rho_e,
    2.5,
    IEC_60287_2_1.clause("4.2.6.1?", UNCONFIRMED),
    "The sand in a trough may dry out, so the value for dry sand is taken.",
    when=kind.is_("sand_trough"),
)
