"""2.1: the a.c. resistance of the conductor."""

from dataclasses import replace

from tracecalc.engine.citations import ASSUMPTION, GEOMETRY, PHYSICS
from tracecalc.engine.conditions import ALWAYS, compare, present, within
from tracecalc.engine.functions import Expr, larger, pi, sqrt
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import NOT_NEGATIVE, Range, Symbol, constant
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.cable import (
    construction,
    cores,
    magnetic,
    multicore,
    resistance_per,
    sector,
    single_core,
    three_core,
)
from tracecalc.equations.choices.installation import ac, dc, formation, in_steel_conduit, pipe_type
from tracecalc.equations.choices.method import edition_2006, resistance_given, tb880
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2, mu_0_by_4pi, theta_20
from tracecalc.equations.iec60502.insulation import BEYOND_CLASS
from tracecalc.equations.sources import IEC_60287_1_1, TB_880
from tracecalc.equations.symbols.cable import S, d_c, f_lay
from tracecalc.equations.symbols.electrical import R_0, R, R_dc, alpha_20, f, k_p, k_s, rho_20
from tracecalc.equations.symbols.installation import s_e
from tracecalc.equations.symbols.thermal import theta
from tracecalc.equations.topics import CONDUCTOR
from tracecalc.equations.typical.insulation import TOO_THIN_FOR_DC
from tracecalc.equations.typical.temperatures import TOO_HOT

x_s = CONDUCTOR.symbol("x_s", "x_s", "", "argument of the skin effect")
x_p = CONDUCTOR.symbol("x_p", "x_p", "", "argument of the proximity effect")
y_s = CONDUCTOR.symbol("y_s", "y_s", "", "skin effect factor", NOT_NEGATIVE, usual=Range(0, 2))
y_p = CONDUCTOR.symbol("y_p", "y_p", "", "proximity effect factor", NOT_NEGATIVE, usual=Range(0, 2))
R_core = CONDUCTOR.symbol("R_core", "R_c", "ohm/m", "resistance in service per length of core")

_per_core = multicore & resistance_per.is_("core")
_two_conductors = single_core & formation.is_("pair") | cores.is_(2) & ~sector
_three_conductors = single_core & formation.is_("trefoil", "flat") | three_core & ~sector
_PROXIMITY_RANGE = warn(
    compare(x_p, ">", 2.8),
    "The proximity effect formula is stated to be accurate up to x_p = 2.8, but x_p = {x_p}.",
)


_flexible = construction.is_("flexible")
_NOT_LISTED = warn(
    ALWAYS,
    "IEC 60228 has no {S} conductor of this kind, so its resistance is estimated from the area, "
    "with an allowance for stranding. State the maker's resistance.",
    IEC_60287_1_1.clause("2.1.1"),
)


@equation(R_0, ASSUMPTION, when=~_flexible, last_resort=True, limits=[_NOT_LISTED])
def resistance_from_area() -> Expr:
    """For a size that IEC 60228 does not list, the resistance follows from the resistivity. The
    7 % for stranding is that of the resistivities which IEC 60287-3-2 gives for nominal areas.
    """
    return 1.07 * rho_20 / (S * m2_per_mm2)


@equation(R_0, ASSUMPTION, when=_flexible, last_resort=True, limits=[_NOT_LISTED])
def flexible_resistance_from_area() -> Expr:
    """The flexible conductors that IEC 60228 lists are up to 16 % above the pure metal."""
    return 1.16 * rho_20 / (S * m2_per_mm2)


@equation(
    R_dc,
    IEC_60287_1_1.clause("2.1.1"),
    limits=[
        refuse(
            # A nominal area is not the real one, so the metal that the resistance needs decides.
            present(S)
            & compare(S, ">", lambda: 1.03 * pi * d_c**2 / 4)
            & (
                compare(S, ">", lambda: 1.25 * pi * d_c**2 / 4)
                | compare(R_0, "<", lambda: rho_20 / (1.1 * pi * d_c**2 / 4 * m2_per_mm2))
            ),
            "{S} of metal does not fit in a diameter of {d_c}; check the area and the diameter",
            S,
        ),
        warn(
            present(S)
            & ~construction.is_("hollow")
            & compare(S, "<", lambda: 0.6 * pi * d_c**2 / 4),
            "A conductor of {S} fills less than 60 % of a diameter of {d_c}; check both.",
            GEOMETRY,
        ),
        warn(
            present(S) & present(R_0) & compare(R_0, "<", lambda: 0.85 * rho_20 / (S * m2_per_mm2))
            | present(S)
            & present(R_0)
            & compare(R_0, ">", lambda: 1.5 * rho_20 / (S * m2_per_mm2)),
            "A resistance of {R_0} is implausible for {S} of this metal; check both.",
            IEC_60287_1_1.clause("Table 1"),
        ),
        *TOO_HOT,
        *BEYOND_CLASS,
        TOO_THIN_FOR_DC,
    ],
)
def dc_resistance() -> Expr:
    """A metal's resistance rises linearly with temperature from its 20 °C value."""
    return R_0 * (1 + alpha_20 * (theta - theta_20))


@equation(x_s, IEC_60287_1_1.clause("2.1.2"))
def skin_argument() -> Expr:
    """A measure of the conductor's size against the depth to which the current penetrates."""
    return sqrt(8 * pi * f / R_dc * mu_0_by_4pi * k_s)


def _bessel_fit(x: Symbol) -> Expr:
    return x**4 / (192 + 0.8 * x**4)


@equation(
    y_s,
    IEC_60287_1_1.clause("2.1.2"),
    when=~edition_2006 & compare(x_s, "≤", 2.8) | edition_2006,
    limits=[
        warn(
            edition_2006 & compare(x_s, ">", 2.8),
            "The skin effect formula of the 2006 edition is accurate up to x_s = 2.8, but "
            "x_s = {x_s}. The 2014 edition has a formula for this range.",
        )
    ],
)
def skin_effect() -> Expr:
    """Alternating current crowds towards the surface of its conductor, and so meets more
    resistance.
    """
    return _bessel_fit(x_s)


@equation(y_s, IEC_60287_1_1.clause("2.1.2"), when=~edition_2006 & within(x_s, 2.8, 3.8))
def strong_skin_effect() -> Expr:
    """In a large conductor the crowding of current towards the surface follows a quadratic fit."""
    return -0.136 - 0.0177 * x_s + 0.0563 * x_s**2


@equation(y_s, IEC_60287_1_1.clause("2.1.2"), when=~edition_2006 & compare(x_s, ">", 3.8))
def very_strong_skin_effect() -> Expr:
    """When the current flows in a thin skin, the extra resistance grows in a straight line."""
    return 0.354 * x_s - 0.733


@equation(x_p, IEC_60287_1_1.clause("2.1.3"), when=_two_conductors)
def proximity_argument_of_two() -> Expr:
    """The counterpart of the skin effect's argument, for the field of the other conductor."""
    return sqrt(8 * pi * f / R_dc * mu_0_by_4pi * k_p)


@equation(x_p, IEC_60287_1_1.clause("2.1.4.1"), when=_three_conductors | sector)
def proximity_argument_of_three() -> Expr:
    """The counterpart of the skin effect's argument, for the field of the other conductors."""
    return sqrt(8 * pi * f / R_dc * mu_0_by_4pi * k_p)


@equation(y_p, IEC_60287_1_1.clause("2.1.3"), when=_two_conductors, limits=[_PROXIMITY_RANGE])
def proximity_effect_of_two() -> Expr:
    """The field of the return conductor pushes the current to one side."""
    return _bessel_fit(x_p) * (d_c / s_e) ** 2 * 2.9


def _proximity_of_three() -> Expr:
    ratio = (d_c / s_e) ** 2
    return _bessel_fit(x_p) * ratio * (0.312 * ratio + 1.18 / (_bessel_fit(x_p) + 0.27))


@equation(y_p, IEC_60287_1_1.clause("2.1.4.1"), when=_three_conductors, last_resort=True)
def proximity_effect_of_three() -> Expr:
    """The fields of the other two phases push the current to one side of the conductor."""
    return _proximity_of_three()


@equation(
    y_p,
    PHYSICS,
    when=_three_conductors & compare(x_p, ">", 2.8),
    limits=[replace(_PROXIMITY_RANGE, citation=IEC_60287_1_1.clause("2.1.4.1"))],
)
def strong_proximity_effect_of_three() -> Expr:
    """The formula of 2.1.4.1 levels off, but the real loss goes on rising. So we keep it above the
    asymptote of the exact loss of a round conductor in the field of the other two.
    """
    ratio = (d_c / s_e) ** 2
    asymptote = ratio * (0.312 * ratio * _bessel_fit(x_p) + 1.5 * (sqrt(2) * x_p - 1) / 8)
    return larger(_proximity_of_three(), asymptote)


@equation(y_p, IEC_60287_1_1.clause("2.1.4.2"), when=sector, limits=[_PROXIMITY_RANGE])
def proximity_effect_of_sectors() -> Expr:
    """Shaped conductors have two thirds of the proximity effect of their round equivalents."""
    return constant("2") / 3 * _proximity_of_three()


@equation(
    y_p,
    ASSUMPTION,
    when=single_core & formation.is_("single"),
    limits=[
        warn(
            ALWAYS,
            "One single-core a.c. cable is rated on its own, as if its return conductors were "
            "far away. For a circuit, choose the formation pair, trefoil or flat.",
            IEC_60287_1_1.clause("2.1"),
        )
    ],
)
def no_proximity_effect() -> Expr:
    """No other conductor is near enough to disturb the current."""
    return 0


_in_steel = pipe_type | in_steel_conduit
_near_steel = tb880 & magnetic & ~_in_steel


@equation(R_core, IEC_60287_1_1.clause("2.1"), when=ac & ~_in_steel & ~(tb880 & magnetic))
def ac_resistance() -> Expr:
    """Skin and proximity effects each add their share to the d.c. resistance."""
    return R_dc * (1 + y_s + y_p)


@equation(R_core, IEC_60287_1_1.clause("2.1.5"), when=ac & _in_steel)
def ac_resistance_in_pipe() -> Expr:
    """A steel pipe strengthens the field, and with it the skin and proximity effects."""
    return R_dc * (1 + 1.5 * (y_s + y_p))


@equation(R_core, TB_880.clause("point 25"), when=ac & _near_steel)
def ac_resistance_under_steel() -> Expr:
    """Steel armour strengthens the field just as a steel pipe does."""
    return R_dc * (1 + 1.5 * (y_s + y_p))


same(R_core, R_dc, when=dc)
adopt(R, R_core, when=~_per_core & ~resistance_given.is_(True))


@equation(R, TB_880.clause("point 23"), when=_per_core & ~resistance_given.is_(True))
def resistance_per_length_of_cable() -> Expr:
    """The resistance is stated per length of core, and the cores are longer than the cable."""
    return f_lay * R_core
