"""4.2.4: how metallic a cable's surface is, and the factors for buried touching trefoil."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import GEOMETRY
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, pi
from tracecalc.engine.rules import warn
from tracecalc.equations.catalogue import equation, table
from tracecalc.equations.choices.cable import single_core, surface
from tracecalc.equations.choices.installation import in_duct, in_soil, layout, touching
from tracecalc.equations.choices.method import tb880
from tracecalc.equations.indices import surface_wires
from tracecalc.equations.sources import IEC_60287_2_1, TB_880, UNCONFIRMED
from tracecalc.equations.symbols.cable import d_f, d_m, f_w, n_w
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.symbols.thermal import cover
from tracecalc.equations.topics import INTERNAL

cover_limit = INTERNAL.symbol(
    "cover_limit", "k_w,max", "", "greatest cover of a part-metallic cable"
)
K_1 = INTERNAL.symbol("K_1", "K_1", "", "factor on the insulation's resistance")

_PART_METALLIC = IEC_60287_2_1.clause("4.2.4.3.3")
LEAST_COVER = 0.2

_wires = surface.is_("wires")
_direct = single_core & ~in_duct

metallic = _direct & (
    surface.is_("metal") | _wires & compare(cover, ">", cover_limit, says="closely laid wires")
)
part_metallic = (
    _direct
    & _wires
    & compare(cover, "≥", LEAST_COVER)
    & compare(cover, "≤", cover_limit, says="spaced wires")
)
non_metallic = ~_direct | _direct & (
    surface.is_("none") | _wires & compare(cover, "<", LEAST_COVER, says="sparse wires")
)
buried_trefoil = in_soil & layout.is_("trefoil") & touching


@equation(cover, GEOMETRY)
def cover_of_wires() -> Expr:
    """A helical wire takes up more of the circumference than its own diameter."""
    wires = surface_wires
    return n_w.at(wires) * d_f.at(wires) / (pi * d_m.at(wires)) * f_w.at(wires)


table(
    "greatest_part_metallic_cover",
    (cover_limit,),
    IEC_60287_2_1.clause("4.2.4.3.3", UNCONFIRMED),
    "Wires that cover more than this keep the surface at one temperature, as a sheath does. "
    "Below 20 %, a line that is unconfirmed, they count as no metal at all.",
    [
        Row("upper end of the range", ~tb880, (0.7,)),
        Row("upper end of the range", tb880, (0.5,), TB_880.clause("case 4")),
    ],
)
table(
    "part_metallic_factors",
    (K_1,),
    _PART_METALLIC,
    "Spaced wires spread heat round the cable less well than a sheath. The limit of 35 kV is "
    "unconfirmed: one source sets it at 18 kV to earth.",
    [
        Row("up to 35 kV", compare(U, "≤", 35), (1.07,)),
        Row(
            "above 35 kV",
            compare(U, ">", 35),
            (1.16,),
            limits=(
                warn(
                    compare(U, ">", 150),
                    "The factor on T_1 for spaced screen wires is given up to 150 kV only (by one "
                    "secondary source), and is used here at {U}.",
                ),
            ),
        ),
    ],
)
