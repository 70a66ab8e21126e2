"""4.2.1 and 4.2.6.2: T4 in free air, in sunlight and in an unfilled trough."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION, DERIVED, PHYSICS
from tracecalc.engine.conditions import Condition, compare, present
from tracecalc.engine.functions import Expr, number, pi, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import equation, same, table, uncovered
from tracecalc.equations.choices.cable import METALS, finish
from tracecalc.equations.choices.group import in_group, shares_trough
from tracecalc.equations.choices.installation import (
    in_air,
    in_duct,
    in_sun,
    kind,
    layout,
    metal_duct,
    mounting,
    shared_duct,
    spacing_stated,
    unevenly_spaced,
    vertical,
)
from tracecalc.equations.choices.method import heat_dissipation, state
from tracecalc.equations.iec60287_1_1.common_current import at_limit
from tracecalc.equations.iec60287_1_1.constants import m_per_mm
from tracecalc.equations.indices import conductors, outer_sheath
from tracecalc.equations.sources import (
    IEC_287A,
    IEC_60287_1_1,
    IEC_60287_2_1,
    ONE_SOURCE,
    UNCONFIRMED,
)
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.electrical import W_d, lambda_1, lambda_2
from tracecalc.equations.symbols.group import N_air, h_g
from tracecalc.equations.symbols.installation import (
    D_b,
    D_star,
    H,
    N_e,
    h,
    p_tr,
    s_last,
    s_r,
    sigma,
    theta_a,
)
from tracecalc.equations.symbols.thermal import (
    T_1,
    T_2,
    T_3,
    Delta_theta,
    Delta_theta_tr,
    T_4_own,
    T_pk,
    W_t,
    theta,
    theta_0,
)
from tracecalc.equations.topics import EXTERNAL

Z_air = EXTERNAL.symbol("Z_air", "Z", "W/(m^2*K^1.25)", "first constant of the arrangement")
E_air = EXTERNAL.symbol("E_air", "E", "W/(m^2*K^1.25)", "second constant of the arrangement")
g_air = EXTERNAL.symbol("g_air", "g", "", "third constant of the arrangement")
K_A = EXTERNAL.symbol(
    "K_A", "K_A", "1/K^0.25", "ratio of the cable's own resistance to its surface's"
)
Delta_theta_d = EXTERNAL.symbol(
    "Delta_theta_d", "Δθ_d", "K", "allowance for the dielectric loss", ANY
)
Delta_theta_ds = EXTERNAL.symbol(
    "Delta_theta_ds", "Δθ_ds", "K", "allowance for sunlight", NOT_NEGATIVE
)
Delta_theta_own = EXTERNAL.symbol(
    "Delta_theta_own", "Δθ′", "K", "temperature rise of this cable's conductor"
)
x_air = EXTERNAL.symbol("x_air", "x_a", "K^0.25", "fourth root of the surface's temperature rise")
W_trough = EXTERNAL.symbol("W_trough", "W_TOT", "W/m", "loss of all cables in the trough")

_SHADED = IEC_60287_2_1.clause("4.2.1.1")
_TROUGH = IEC_60287_2_1.clause("4.2.6.2?")

bare_metal = ~in_duct & finish.is_(*METALS) | in_duct & metal_duct
_free = mounting.is_("free")
_in_line = layout.is_("pair", "flat")


def _gap(sign: str, diameters: float, says: str) -> Condition:
    return spacing_stated.is_(True) & compare(s_r, sign, 1 + diameters, says=says)


def _closer_than(diameters: float) -> Condition:
    return spacing_stated.is_(False) | _gap("<", diameters, "too close to count as apart")


_side_by_side, _stacked = _free & ~vertical, _free & vertical
_two, _three = layout.is_("pair"), layout.is_("flat")
_apart = _gap("≥", 0.75, "gap of 0.75 diameters or more")
_stacked_apart = _gap("≥", 1, "gap of one diameter or more")

table(
    "arrangements_in_air",
    (Z_air, E_air, g_air),
    IEC_60287_2_1.clause("Table 2"),
    "An empirical constant for a black surface in still air.",
    [
        Row(
            "one cable",
            _free & layout.is_("single") | _side_by_side & _in_line & _apart,
            (0.21, 3.94, 0.60),
        ),
        Row(
            "two touching, side by side",
            _side_by_side & _two & _closer_than(0.75),
            (0.29, 2.35, 0.50),
        ),
        Row("three in trefoil", _free & layout.is_("trefoil"), (0.96, 1.25, 0.20)),
        Row(
            "three touching, side by side",
            _side_by_side & _three & _closer_than(0.75),
            (0.62, 1.95, 0.25),
        ),
        Row(
            "two touching, one above the other",
            _stacked & _two & _closer_than(1),
            (1.42, 0.86, 0.25),
        ),
        Row(
            "two apart, one above the other",
            _stacked & _two & _stacked_apart,
            (0.75, 2.80, 0.30),
        ),
        Row(
            "three touching, one above another",
            _stacked & _three & _closer_than(1),
            (1.61, 0.42, 0.20),
        ),
        Row(
            "three apart, one above another", _stacked & _three & _stacked_apart, (1.31, 2.00, 0.20)
        ),
        Row("one cable on a wall", ~_free & layout.is_("single"), (1.69, 0.63, 0.25)),
        Row("trefoil on a wall", ~_free & layout.is_("trefoil"), (0.94, 0.79, 0.20)),
    ],
)
for _constant in (Z_air, E_air, g_air):
    uncovered(
        _constant,
        "on a wall the standard covers only one cable or a trefoil; give h",
        when=~_free & _in_line,
        blame=mounting,
    )


@equation(D_star, DEFINITION)
def diameter_in_metres() -> Expr:
    """The formulae for air take the diameter in metres."""
    return D_b * m_per_mm


def _black_surface() -> Expr:
    return Z_air / number(D_star, "m") ** g_air + E_air


_SIZES = (
    warn(
        _free & compare(D_star, ">", 0.15),
        "The constants for air are for diameters up to 0.15 m, but the diameter is {D_star}.",
    ),
    warn(
        ~_free & compare(D_star, ">", 0.08),
        "The constants for cables on a wall are for diameters up to 0.08 m (by one secondary "
        "source), but the diameter is {D_star}.",
    ),
    refuse(unevenly_spaced, "the constants for air are for equal spacings; remove this", s_last),
)
_by_formula = heat_dissipation.is_("formula")
_STILL_AIR = (
    "There is no wind, and air moves freely round the cables. Unless clipped to a wall, they are "
    "clear of it by 0.3 diameters (one cable), 1.0 (three touching, one above another) or 0.5 (any "
    "other group); some of these gaps rest on one secondary source."
)


@equation(h, _SHADED, when=_by_formula & ~bare_metal, limits=_SIZES, assumes=_STILL_AIR)
def heat_dissipation_of_black_surface() -> Expr:
    """Convection and radiation together. Every non-metallic covering counts as black."""
    return _black_surface()


@equation(
    h,
    IEC_60287_2_1.clause("4.2.1.1", ONE_SOURCE),
    when=_by_formula & bare_metal,
    limits=_SIZES,
    assumes=_STILL_AIR,
)
def heat_dissipation_of_bare_metal() -> Expr:
    """Bare metal radiates less than a black surface."""
    return 0.88 * _black_surface()


table(
    "solar_absorption",
    (sigma,),
    IEC_60287_1_1.clause("Table 4"),
    "The share of sunlight that this surface absorbs.",
    [
        Row("bitumen and jute", finish.is_("jute"), (0.8,)),
        Row(
            "bitumen and jute",
            finish.is_("PVC/bitumen"),
            (0.8,),
            assumes="A covering of PVC and bitumen absorbs sunlight as bitumen does.",
        ),
        Row("polychloroprene", finish.is_("polychloroprene"), (0.8,)),
        Row("PVC", finish.is_("PVC"), (0.6,)),
        Row("PE", finish.is_("PE"), (0.4,)),
        Row("lead", finish.is_("lead"), (0.6,)),
    ],
)


def _loss_ratio() -> Expr:
    return 1 + lambda_1 + lambda_2


def _inner_resistance() -> Expr:
    return T_1 / n + T_2 * (1 + lambda_1) + T_3 * _loss_ratio()


@equation(K_A, IEC_287A.clause("C7"))
def inner_to_surface_ratio() -> Expr:
    """The constant of the iteration for the surface temperature."""
    return pi * D_star * h_g / _loss_ratio() * _inner_resistance()


@equation(Delta_theta_d, _SHADED)
def dielectric_allowance() -> Expr:
    """The dielectric loss does not divide along the heat's path as the joule losses do."""
    return W_d * ((1 / _loss_ratio() - 0.5) * T_1 - n * lambda_2 * T_2 / _loss_ratio())


@equation(Delta_theta_ds, IEC_60287_2_1.clause("4.2.1.2", UNCONFIRMED))
def solar_allowance() -> Expr:
    """The form that makes the surface shed exactly the cable's heat and the sunlight it absorbs."""
    return sigma * D_star * H * _inner_resistance() / _loss_ratio()


# The standard's iteration starts from the conductor's temperature, with one path for each loss.
_standard_iteration = state.is_("normal") & ~in_duct & ~present(outer_sheath) & ~shares_trough

same(Delta_theta_own, Delta_theta, when=at_limit)


@equation(Delta_theta_own, DEFINITION, when=~at_limit)
def rise_of_this_conductor() -> Expr:
    """Only the hottest cable of the circuit uses the whole of the permitted rise."""
    return theta - theta_0


@equation(x_air, IEC_287A.clause("C7"), when=_standard_iteration & ~in_sun)
def surface_rise_in_shade() -> Expr:
    """The permitted rise divides between the cable and its surface, whose share depends
    on itself.
    """
    return ((Delta_theta_own + Delta_theta_d) / (1 + K_A * x_air)) ** 0.25


@equation(x_air, IEC_60287_2_1.clause("4.2.1.2", ONE_SOURCE), when=_standard_iteration & in_sun)
def surface_rise_in_sun() -> Expr:
    """As in shade, with the surface warmed further by sunlight."""
    return ((Delta_theta_own + Delta_theta_d + Delta_theta_ds) / (1 + K_A * x_air)) ** 0.25


@equation(x_air, PHYSICS, when=~_standard_iteration & ~in_sun & ~shared_duct)
def surface_rise_from_loss() -> Expr:
    """The surface sheds heat as the 5/4 power of its rise, and must shed the cable's whole loss."""
    return (W_t / (pi * D_star * h_g)) ** 0.2


@equation(x_air, PHYSICS, when=shared_duct & ~in_sun)
def surface_rise_of_shared_duct() -> Expr:
    """The duct sheds heat as the 5/4 power of its rise, and must shed the loss of all its
    cables.
    """
    return (N_e * W_t / (pi * D_star * h_g)) ** 0.2


@equation(x_air, PHYSICS, when=~_standard_iteration & in_sun & ~in_duct)
def surface_rise_from_loss_and_sun() -> Expr:
    """The surface sheds heat as the 5/4 power of its rise: the cable's loss and the sunlight
    absorbed.
    """
    return ((W_t + sigma * D_star * H) / (pi * D_star * h_g)) ** 0.2


uncovered(
    x_air,
    "the standard has no formula for a duct in sunlight; shade it and remove this",
    when=in_sun & in_duct,
    blame=H,
)


@equation(T_4_own, _SHADED, when=in_air & ~shared_duct)
def surface_in_air() -> Expr:
    """The warmer the surface, the more readily it sheds heat."""
    return 1 / (pi * D_star * h_g * x_air)


@equation(T_4_own, _SHADED, when=in_air & shared_duct)
def shared_duct_in_air() -> Expr:
    """The heat of all the cables in the duct leaves by the same surface."""
    return N_e / (pi * D_star * h_g * x_air)


@equation(W_trough, _TROUGH, when=~in_group & ~shares_trough)
def loss_in_trough() -> Expr:
    """The losses of all the cables."""
    return N_e * W_t


@equation(W_trough, _TROUGH, when=in_group)
def loss_of_group_in_trough() -> Expr:
    """Every circuit is taken to have the losses of the hottest."""
    return N_air * N_e * W_t


@equation(W_trough, _TROUGH, when=shares_trough)
def loss_of_circuits_in_trough() -> Expr:
    """Each cable of each circuit warms the air by its own loss."""
    return total(W_t, over=conductors)


@equation(T_pk, DERIVED, when=shares_trough)
def mutual_resistance_in_trough() -> Expr:
    """One circuit heats another only through the air of the trough."""
    return 1 / (constant("3", "W/(m^2*K)") * p_tr)


@equation(
    Delta_theta_tr,
    _TROUGH,
    assumes="The trough's cover is flush with the ground and open to the air above. The "
    "perimeter leaves out any part that is in sunlight.",
)
def rise_in_trough() -> Expr:
    """An empirical rise for the air in a covered trough."""
    return W_trough / (constant("3", "W/(m^2*K)") * p_tr)


@equation(theta_0, _TROUGH, when=kind.is_("trough"))
def ambient_in_trough() -> Expr:
    """The cables are rated as in shaded air at the trough's temperature."""
    return theta_a + Delta_theta_tr
