"""Diameters, thicknesses and areas of the layers."""

from tracecalc.engine.citations import ASSUMPTION, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, larger, pi, sqrt
from tracecalc.engine.rules import refuse, warn
from tracecalc.equations.catalogue import default, equation, same
from tracecalc.equations.choices.cable import (
    cores,
    corrugated,
    corrugation,
    idle_cores,
    of_wires,
    part,
    role,
)
from tracecalc.equations.geometry.assembly import CORES_FIT
from tracecalc.equations.indices import above, beneath, outermost
from tracecalc.equations.sources import IEC_60287_1_1, IEC_60287_2_1
from tracecalc.equations.symbols.cable import (
    A,
    D,
    D_e,
    D_inner,
    D_it,
    D_lay,
    D_outer,
    D_rated,
    D_real,
    D_under,
    d_c,
    d_f,
    d_m,
    d_major,
    d_minor,
    f_w,
    l_w,
    n_w,
    t,
)
from tracecalc.equations.topics import DIMENSIONS
from tracecalc.equations.typical.fitting import MISFIT
from tracecalc.equations.typical.layers import lapped_copper
from tracecalc.equations.typical.wires import WIRES_OR_TAPES, counted

D_major = DIMENSIONS.symbol("D_major", "D_M", "mm", "major diameter over the layer")
D_minor = DIMENSIONS.symbol("D_minor", "D_min", "mm", "minor diameter over the layer")
D_major_under = DIMENSIONS.symbol("D_major_under", "D_Mu", "mm", "major diameter under the layer")
D_minor_under = DIMENSIONS.symbol("D_minor_under", "D_minu", "mm", "minor diameter under the layer")
Delta_D = DIMENSIONS.symbol("Delta_D", "ΔD", "mm", "diameter that the unloaded cores add")

innermost = ~present(beneath)
oval = present(d_minor) & part.is_("core")
shrunk = idle_cores & part.is_("outer")

same(D_under, D.at(beneath), when=present(beneath))
same(D_under, d_c, when=innermost & part.is_("core"))
same(D_under, D_lay, when=innermost & part.is_("outer"))
same(D_major_under, D_major.at(beneath), when=present(beneath))
same(D_major_under, d_major, when=innermost)
same(D_minor_under, D_minor.at(beneath), when=present(beneath))
same(D_minor_under, d_minor, when=innermost)
same(D_it, D_under)


@equation(D, GEOMETRY, when=~oval & ~corrugated)
def diameter_over_layer() -> Expr:
    """A layer adds its thickness on both sides of what lies under it."""
    return D_under + 2 * t


@equation(
    t,
    GEOMETRY,
    when=present(D) & ~corrugated,
    limits=[
        refuse(
            compare(D, "≤", D_under),
            "{D} is not more than the {D_under} under this layer, so the layers overlap. List "
            "them from the inside out, each with a larger diameter",
            D,
        )
    ],
)
def thickness_of_layer() -> Expr:
    """Half the growth in diameter across the layer."""
    return (D - D_under) / 2


@equation(
    d_c,
    IEC_60287_1_1.clause("2.2"),
    when=present(d_minor),
    limits=[
        refuse(compare(d_minor, ">", d_major), "must not exceed the diameter, {d_major}", d_minor)
    ],
)
def oval_conductor_diameter() -> Expr:
    """An oval stands in the formulae for round shapes by the geometric mean of its diameters."""
    return sqrt(d_major * d_minor)


@equation(D_major, GEOMETRY)
def major_diameter() -> Expr:
    """The layer adds its thickness at both ends of the long axis."""
    return D_major_under + 2 * t


@equation(D_minor, GEOMETRY)
def minor_diameter() -> Expr:
    """The layer adds its thickness at both ends of the short axis."""
    return D_minor_under + 2 * t


@equation(D, IEC_60287_1_1.clause("2.2"), when=oval)
def oval_layer_diameter() -> Expr:
    """An oval layer is represented by the geometric mean of its diameters."""
    return sqrt(D_major * D_minor)


# The diameters that heat sees differ from the real ones at a corrugation and round four cores.
same(D_outer, D, when=~corrugation.is_("own", "above") & ~shrunk)
same(D_inner, D_outer.at(beneath), when=present(beneath))
same(D_inner, d_c, when=innermost & part.is_("core"))
same(D_inner, D_rated, when=innermost & part.is_("outer"))


@equation(D_outer, IEC_60287_2_1.clause("4.1.2.1"), when=corrugation.is_("above"))
def diameter_under_corrugation() -> Expr:
    """The layer under a corrugated sheath is taken out to the sheath's mean inner diameter."""
    return (D_it.at(above) + D.at(above)) / 2 - t.at(above)


@equation(
    D_outer,
    IEC_60287_1_1.clause("2.3.6.1"),
    when=corrugated,
    limits=[
        refuse(
            compare(D, "<", lambda: D_it + 2 * t),
            "{D} over the crests leaves no room for {t} of metal over {D_it} in the troughs",
            D,
        ),
        refuse(
            compare(D_it, "<", lambda: 0.999 * D_under),
            "{D_it} is less than the {D_under} under the sheath, so the layers overlap",
            D_it,
        ),
    ],
)
def diameter_over_corrugation() -> Expr:
    """The mean outer diameter of a corrugated sheath lies between its crests and troughs."""
    return (D + D_it) / 2 + t


@equation(Delta_D, GEOMETRY)
def diameter_of_fourth_core() -> Expr:
    """The difference between the diameters over all the cores and over three."""
    return D_lay - D_rated


@equation(D_outer, GEOMETRY, when=shrunk & cores.is_(5))
def diameter_of_three_of_five_cores() -> Expr:
    """The three-core cable that stands for this one has the same layers."""
    return D - Delta_D


@equation(D_outer, IEC_60287_1_1.clause("1.4.1.1"), when=shrunk & cores.is_(4))
def diameter_of_three_core_equivalent() -> Expr:
    """A four-core cable is rated as the three-core cable with the same layers."""
    return D - Delta_D


@equation(d_m, GEOMETRY, when=~corrugated & ~oval, limits=WIRES_OR_TAPES)
def mean_diameter() -> Expr:
    """Midway between the inside and the outside of the layer."""
    return D_outer - t


@equation(d_m, IEC_60287_1_1.clause("2.3.1"), when=oval & ~corrugated)
def oval_mean_diameter() -> Expr:
    """The geometric mean of the major and minor mean diameters."""
    return sqrt((D_major - t) * (D_minor - t))


@equation(d_m, IEC_60287_1_1.clause("2.3.1"), when=corrugated)
def corrugated_mean_diameter() -> Expr:
    """The average of the diameters over the crests and inside the troughs."""
    return (D + D_it) / 2


@equation(A, GEOMETRY, when=~of_wires & ~corrugated & ~lapped_copper)
def area_of_tube() -> Expr:
    """The layer is taken as a solid ring of metal."""
    return pi * d_m * t


@equation(
    A,
    GEOMETRY,
    when=corrugated,
    assumes="The corrugations do not lengthen the sheath. To allow for that, state its resistance.",
)
def area_of_corrugated_tube() -> Expr:
    """The sheath is taken as a smooth ring of its mean diameter."""
    return pi * d_m * t


@equation(
    A,
    GEOMETRY,
    when=counted,
    limits=[
        refuse(
            compare(
                lambda: n_w * d_f * d_f,
                ">",
                lambda: 1.1 * pi * (D - t) * larger(t, d_f),
                unit="mm^2",
            ),
            "{n_w} wires of {d_f} do not fit in a layer that is {D} across; check their number "
            "and size",
            n_w,
        ),
        warn(
            role.is_("armour")
            & compare(lambda: n_w * d_f, "<", lambda: 0.7 * pi * (D - t), unit="mm"),
            "{n_w} armour wires of {d_f} cover less than 70 % of a layer that is {D} across. "
            "Check their number and size, as the losses depend on them.",
        ),
    ],
)
def area_of_wires() -> Expr:
    """The sum of the round wires' areas."""
    return n_w * (pi * d_f**2 / 4)


@equation(f_w, GEOMETRY, when=present(l_w))
def length_of_helix() -> Expr:
    """In each lay length a wire also goes once round the cable."""
    return sqrt(1 + (pi * d_m / l_w) ** 2)


default(
    f_w,
    1,
    ASSUMPTION,
    "No lay length is stated, so the wires are taken as straight.",
    when=~present(l_w),
)


@equation(D_e, GEOMETRY, when=~idle_cores, limits=(*CORES_FIT, MISFIT))
def outer_diameter() -> Expr:
    """The diameter over the outermost layer."""
    return D.at(outermost)


@equation(D_e, GEOMETRY, when=idle_cores, limits=(*CORES_FIT, MISFIT))
def outer_diameter_of_three_core_equivalent() -> Expr:
    """The diameter over the outermost layer of the equivalent three-core cable."""
    return D_outer.at(outermost)


# Four or five cores are rated as three, but it is the real cable that must fit.
same(D_real, D_e, when=~idle_cores)
same(D_real, D.at(outermost), when=idle_cores)
