"""The thickness of screens, tapes and bedding, where the datasheet has none."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, larger, pi
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import adopt, equation, table, uncovered
from tracecalc.equations.choices.cable import impregnated, material, part, role, unmeasured
from tracecalc.equations.choices.designation import fitted
from tracecalc.equations.symbols.cable import A, D_under, d_m, t, t_typical
from tracecalc.equations.symbols.designation import A_screens

# On paper cores a thicker foil would lower T1, so there it must be stated.
_foil = role.is_("foil") & ~impregnated
lapped_copper = unmeasured & _foil & material.is_("copper")

table(
    "typical_thicknesses",
    (t_typical,),
    ASSUMPTION,
    "No thickness is stated, so a typical one is taken.",
    [
        Row(
            f"typical {name}",
            when,
            (thickness,),
            assumes=f"The {name} has no stated thickness, and takes a typical {thickness} mm.",
        )
        for name, when, thickness in (
            ("conductor screen", role.is_("conductor_screen") & ~impregnated, 0.8),
            ("insulation screen", role.is_("insulation_screen") & ~impregnated, 0.7),
            ("copper tape screen", _foil & material.is_("copper"), 0.2),
            ("aluminium foil", _foil & material.is_("aluminium"), 0.2),
            ("tape on a core", role.is_("tape") & part.is_("core"), 0.3),
            ("binder", role.is_("tape") & part.is_("outer"), 0.2),
        )
    ],
    when=unmeasured,
)
adopt(t, t_typical, when=~fitted)
_bedding = unmeasured & role.is_("bedding")
uncovered(t, "missing; give thickness or outer_diameter", when=~_bedding, last_resort=True)


@equation(t, ASSUMPTION, when=_bedding, last_resort=True)
def typical_bedding() -> Expr:
    """The bedding has no stated thickness. We take that of a separation sheath of IEC 60502-2, but
    from the real diameter under it.
    """
    return larger(0.02 * D_under + constant("0.6", "mm"), constant("1.2", "mm"))


@equation(A, ASSUMPTION, when=lapped_copper & ~present(A_screens))
def area_of_lapped_copper_tape() -> Expr:
    """The copper tape screen is taken as one tape of 0.1 mm with 15 % overlap, so it has less metal
    than its layer would hold. With both ends bonded, more copper lowers the rating.
    """
    return pi * d_m * constant("0.1", "mm") / 0.85
