"""4.2.7: ducts and pipes, and the whole of T4."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import PHYSICS
from tracecalc.engine.conditions import compare, outside
from tracecalc.engine.functions import Expr, ln, number, pi
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import adopt, equation, same, table
from tracecalc.equations.choices.cable import armour, cores, magnetic, single_core
from tracecalc.equations.choices.installation import (
    ac,
    duct_filling,
    duct_material,
    ducting,
    flat,
    formation,
    in_bank,
    in_duct,
    in_steel_conduit,
    metal_duct,
    pipe_type,
    shared_duct,
    with_duct_mates,
)
from tracecalc.equations.sources import IEC_60287_2_1, ONE_SOURCE, TB_880
from tracecalc.equations.symbols.cable import D_e, D_real, s_c
from tracecalc.equations.symbols.installation import D_d, D_o, N_e, rho_duct
from tracecalc.equations.symbols.thermal import (
    T_4,
    T_4_gap,
    T_4_outside,
    T_4_wall,
    W_t,
    theta_e,
    theta_m,
)
from tracecalc.equations.topics import EXTERNAL, LAYOUT

D_g = LAYOUT.symbol("D_g", "D_g", "mm", "effective diameter of what the duct or pipe holds")
U_duct = EXTERNAL.symbol("U_duct", "U", "K*m/W", "first constant of the duct or pipe")
V_duct = EXTERNAL.symbol("V_duct", "V", "1/mm", "second constant of the duct or pipe", NOT_NEGATIVE)
Y_duct = EXTERNAL.symbol(
    "Y_duct", "Y", "1/mm", "third constant of the duct or pipe, per °C", NOT_NEGATIVE
)

_SPACE = IEC_60287_2_1.clause("4.2.7.2")
_WALL = IEC_60287_2_1.clause("4.2.7.3")
_ONE_SOURCE_ROW = IEC_60287_2_1.clause("Table 4", ONE_SOURCE)

_own_duct = ducting.is_("separate")
_air = duct_filling.is_("air")
_fibre, _asbestos = _air & duct_material.is_("fibre"), _air & duct_material.is_("asbestos")
_NOT_IN_CONCRETE = (
    "Outside a bank, the duct takes the constants for air, which give the lower rating."
)

table(
    "duct_constants",
    (U_duct, V_duct, Y_duct),
    IEC_60287_2_1.clause("Table 4"),
    "An empirical constant for the transfer of heat across the space.",
    [
        Row("metal conduit", _air & metal_duct, (5.2, 1.4, 0.011)),
        Row("fibre duct in air", _fibre & ~in_bank, (5.2, 0.83, 0.006), assumes=_NOT_IN_CONCRETE),
        Row("fibre duct in concrete", _fibre & in_bank, (5.2, 0.91, 0.010), _ONE_SOURCE_ROW),
        Row(
            "asbestos cement duct in air",
            _asbestos & ~in_bank,
            (5.2, 1.2, 0.006),
            assumes=_NOT_IN_CONCRETE,
        ),
        Row(
            "asbestos cement duct in concrete",
            _asbestos & in_bank,
            (5.2, 1.1, 0.011),
            _ONE_SOURCE_ROW,
        ),
        Row(
            "gas pressure cable in pipe",
            duct_filling.is_("gas"),
            (0.95, 0.46, 0.0021),
            _ONE_SOURCE_ROW,
        ),
        Row(
            "oil pressure pipe-type cable",
            duct_filling.is_("oil"),
            (0.26, 0, 0.0026),
            _ONE_SOURCE_ROW,
        ),
        Row("plastic duct", _air & duct_material.is_("PE", "PVC"), (1.87, 0.312, 0.0037)),
        Row(
            "earthenware duct",
            _air & duct_material.is_("earthenware"),
            (1.87, 0.28, 0.0036),
        ),
        Row(
            "earthenware duct",
            _air & duct_material.is_("concrete"),
            (1.87, 0.28, 0.0036),
            assumes="Table 4 has no row for a concrete duct, so that for earthenware is taken.",
        ),
        Row("water-filled duct", duct_filling.is_("water"), (0.1, 0.03, 0.001)),
    ],
)

same(D_g, D_e, when=_own_duct | pipe_type & ~armour.is_("none"))


@equation(D_g, _SPACE, when=shared_duct & formation.is_("pair"))
def two_cables_in_duct() -> Expr:
    """Two cables shed heat like one of this diameter."""
    return 1.65 * D_e


@equation(D_g, _SPACE, when=shared_duct & formation.is_("trefoil", "flat"))
def three_cables_in_duct() -> Expr:
    """Three cables shed heat like one of this diameter."""
    return 2.15 * D_e


@equation(D_g, _SPACE, when=pipe_type & armour.is_("none"))
def three_cores_in_pipe() -> Expr:
    """Three cores shed heat like one cable of this diameter."""
    return 2.15 * s_c


@equation(
    T_4_gap,
    _SPACE,
    limits=[
        refuse(compare(D_o, "<", D_d), "must be at least the inner diameter, {D_d}", D_o),
        refuse(compare(D_g, "≥", D_d), "{D_d} is too small to hold a diameter of {D_g}", D_d),
        refuse(
            cores.is_(4, 5) & compare(D_real, "≥", D_d),
            "{D_d} is too small to hold a cable of {D_real}",
            D_d,
        ),
        refuse(
            shared_duct & formation.is_("pair") & compare(D_d, "<", lambda: 2 * D_real),
            "{D_d} is too small to hold two cables of {D_real}",
            D_d,
        ),
        refuse(
            shared_duct & flat & compare(D_d, "<", lambda: 3 * D_real),
            "{D_d} is too small to hold three cables of {D_real} side by side",
            D_d,
        ),
        refuse(
            in_duct
            & ac
            & single_core
            & duct_material.is_("steel")
            & (~in_steel_conduit | magnetic),
            "a steel duct round single-core a.c. cables has magnetic losses that are known only "
            "for three phases in one duct, with no steel armour. Use a non-magnetic duct, or "
            'duct.shared = true and formation = "trefoil"',
            duct_material,
        ),
        warn(
            in_duct & outside(D_g, 25, 100),
            "The formula for the space in a duct is for diameters of 25 mm to 100 mm, but the "
            "diameter is {D_g}.",
        ),
        warn(
            pipe_type & outside(D_g, 75, 125),
            "The formula for the space in a pipe is for a group diameter of 75 mm to 125 mm (a "
            "range that is unconfirmed), but the diameter is {D_g}.",
        ),
    ],
)
def space_in_duct() -> Expr:
    """Heat crosses the space by convection and radiation, and more easily as it warms."""
    return U_duct / (1 + 0.1 * (V_duct + Y_duct * number(theta_m, "degC")) * D_g)


@equation(theta_m, TB_880.clause("case 0-2"), when=_own_duct & ~with_duct_mates)
def mean_temperature_in_duct() -> Expr:
    """Half-way between the cable's surface and the duct."""
    return theta_e - 0.5 * T_4_gap * W_t


@equation(theta_m, PHYSICS, when=shared_duct & ~with_duct_mates)
def mean_temperature_in_shared_duct() -> Expr:
    """Half-way between the cables' surface and the duct, with the heat of all of them crossing."""
    return theta_e - 0.5 * T_4_gap * N_e * W_t


@equation(T_4_wall, _WALL, when=~metal_duct)
def duct_wall() -> Expr:
    """Heat flows outwards through a ring of one material."""
    return rho_duct / (2 * pi) * ln(D_o / D_d)


@equation(T_4_wall, _WALL, when=metal_duct)
def metal_duct_wall() -> Expr:
    """A metal wall has no resistance worth counting."""
    return 0


adopt(T_4, T_4_outside, when=~in_duct)


@equation(T_4, IEC_60287_2_1.clause("4.2.7"), when=_own_duct & ~with_duct_mates)
def cable_in_duct() -> Expr:
    """The space, the wall and the surroundings lie in series."""
    return T_4_gap + T_4_wall + T_4_outside


@equation(T_4, IEC_60287_2_1.clause("4.2.7"), when=shared_duct & ~with_duct_mates)
def cables_in_shared_duct() -> Expr:
    """The heat of every cable in the duct crosses the space and the wall."""
    return N_e * (T_4_gap + T_4_wall) + T_4_outside
