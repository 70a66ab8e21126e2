"""1.4: the current that one cable allows."""

from collections.abc import Callable

from tracecalc.engine.conditions import compare, present
from tracecalc.engine.formulae import Buildable
from tracecalc.engine.functions import Expr, sqrt
from tracecalc.engine.rules import Limit, refuse, warn
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.group import shares_trough
from tracecalc.equations.choices.installation import ac, dc, drying, in_bank, in_duct, in_sun, rated
from tracecalc.equations.choices.method import by_field, edition_2006, several_circuits, state
from tracecalc.equations.iec60287_1_1.temperatures import all_dry, dries, some_dry
from tracecalc.equations.indices import heat_sources
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.electrical import R, U, W_d, lambda_1, lambda_1_inner, lambda_2
from tracecalc.equations.symbols.installation import (
    D_star,
    H,
    rho_d,
    rho_e,
    sigma,
    theta_a,
    theta_x,
)
from tracecalc.equations.symbols.thermal import (
    T_1,
    T_2,
    T_3,
    T_4,
    Delta_theta,
    Delta_theta_x,
    I,
    T_4_d,
    theta_0,
    theta_max,
    v,
)
from tracecalc.equations.typical.temperatures import TOO_HOT

_normal = rated & (state.is_("normal", "lone") | some_dry & ~dries)
_dry_zone = all_dry | some_dry & dries
_drying_avoided = state.is_("drying_avoided")

_DC_RANGE = warn(
    compare(U, ">", 5),
    "The standard covers d.c. cables up to 5 kV, and this system is at {U}. The rating is thermal "
    "only: it ignores leakage loss and the limit on the temperature drop across the insulation.",
    IEC_60287_1_1.clause("1.1"),
)
_ONE_CIRCUIT = refuse(
    several_circuits.is_(True) | present(heat_sources) | in_bank | by_field,
    "IEC 60287-1-1, 1.4.2 and 1.4.3, treat drying for one circuit in uniform soil only. Remove "
    "it and rate with the dry soil's resistivity, or remove the other circuits, heat sources, bank "
    "and field solution",
    drying,
)


@equation(
    Delta_theta,
    IEC_60287_1_1.clause("1.4.1.1"),
    limits=[
        refuse(
            compare(theta_a, "≥", theta_max),
            "{theta_a} is at or above the conductor's limit of {theta_max}, so the cable can carry "
            "nothing. Lower it, or raise the cable's max_temperature",
            theta_a,
        ),
        refuse(
            compare(theta_0, "≥", theta_max),
            "other heat alone brings the surroundings to {theta_0}, at or above the conductor's "
            "limit of {theta_max}. Move the sources away, or lessen them",
            theta_0,
        ),
        *TOO_HOT,
    ],
)
def permitted_rise() -> Expr:
    """How far the conductor may warm above its surroundings."""
    return theta_max - theta_0


def _dielectric_rise(external: Expr) -> Expr:
    return W_d * (0.5 * T_1 + n * (T_2 + T_3 + external))


def _rise_per_square_ampere() -> Expr:
    return (
        R * T_1
        + n * R * (1 + lambda_1_inner) * T_2
        + n * R * (1 + lambda_1 + lambda_2) * (T_3 + T_4)
    )


def _dc_rise_per_square_ampere() -> Expr:
    return R * T_1 + n * R * T_2 + n * R * (T_3 + T_4)


def _solar_rise() -> Expr:
    return sigma * D_star * H * T_4


def _leaves_nothing(rise: Callable[[], Expr], allowed: Buildable) -> Limit:
    return refuse(
        compare(rise, "≥", allowed, unit="K"),
        "the dielectric loss of {W_d} alone uses up the permitted temperature rise, which leaves "
        "no rating. Check the voltage, and the insulation's permittivity and tan_delta",
        W_d,
    )


_TROUGH_TOO_WARM = refuse(
    shares_trough & compare(lambda: _dielectric_rise(T_4_d), "≥", Delta_theta, unit="K"),
    "stated loads and dielectric losses warm the air of the trough so far that no rating is left",
    theta_0,
)
_OTHER_HEAT_LEAVES_NOTHING = refuse(
    ~shares_trough
    & compare(lambda: _dielectric_rise(T_4_d), "≥", Delta_theta, unit="K")
    & compare(lambda: theta_0 - theta_a, ">", lambda: _dielectric_rise(T_4_d), unit="K"),
    "other heat brings the surroundings to {theta_0}, which with the dielectric loss leaves no "
    "rating. Move the sources or crossings away, or lessen them",
    theta_0,
)
_SUN_LEAVES_NOTHING = refuse(
    compare(lambda: _dielectric_rise(T_4) + _solar_rise(), "≥", Delta_theta, unit="K"),
    "sunlight of {H}, with a dielectric loss of {W_d}, alone uses up the permitted rise of "
    "{Delta_theta}, which leaves no rating. Shade the cable",
    H,
)


@equation(
    I,
    IEC_60287_1_1.clause("1.4.1.1"),
    when=ac & _normal & ~in_sun,
    limits=[
        _TROUGH_TOO_WARM,
        _OTHER_HEAT_LEAVES_NOTHING,
        _leaves_nothing(lambda: _dielectric_rise(T_4_d), Delta_theta),
    ],
)
def ac_rating() -> Expr:
    """The current whose losses, with the dielectric loss, use up exactly the permitted rise."""
    return sqrt((Delta_theta - _dielectric_rise(T_4_d)) / _rise_per_square_ampere())


@equation(I, IEC_60287_1_1.clause("1.4.1.2"), when=dc & _normal & ~in_sun, limits=[_DC_RANGE])
def dc_rating() -> Expr:
    """The current whose conductor loss uses up exactly the permitted rise."""
    return sqrt(Delta_theta / _dc_rise_per_square_ampere())


@equation(
    I, IEC_60287_1_1.clause("1.4.4.1"), when=ac & _normal & in_sun, limits=[_SUN_LEAVES_NOTHING]
)
def ac_rating_in_sunlight() -> Expr:
    """The sunlight that the surface absorbs takes its part of the permitted rise."""
    return sqrt((Delta_theta - _dielectric_rise(T_4) - _solar_rise()) / _rise_per_square_ampere())


@equation(
    I,
    IEC_60287_1_1.clause("1.4.4.2"),
    when=dc & _normal & in_sun,
    limits=[_DC_RANGE, _SUN_LEAVES_NOTHING],
)
def dc_rating_in_sunlight() -> Expr:
    """The sunlight that the surface absorbs takes its part of the permitted rise."""
    return sqrt((Delta_theta - _solar_rise()) / _dc_rise_per_square_ampere())


@equation(
    Delta_theta_x,
    IEC_60287_1_1.clause("1.4.2.1"),
    limits=[
        _ONE_CIRCUIT,
        refuse(
            compare(theta_x, "≤", theta_a),
            "must be above the ambient temperature of {theta_a}. If the soil is dry already, "
            "rate with its dry resistivity",
            theta_x,
        ),
        warn(
            in_duct,
            "The drying formulae are written for cables laid directly in soil. They are applied "
            "at the cable's surface, with the duct counted as soil, which lowers the rating.",
        ),
    ],
)
def critical_rise() -> Expr:
    """Moisture leaves the soil wherever it is warmed by more than this."""
    return theta_x - theta_a


@equation(
    v,
    IEC_60287_1_1.clause("1.4.2.1"),
    limits=[refuse(compare(v, "<", 1), "must be at least the moist soil's {rho_e}", rho_d)],
)
def dry_to_moist_ratio() -> Expr:
    """How much worse the dry soil conducts heat."""
    return rho_d / rho_e


def _dry_headroom() -> Expr:
    return Delta_theta + (v - 1) * Delta_theta_x


@equation(
    I,
    IEC_60287_1_1.clause("1.4.2.1"),
    when=ac & _dry_zone,
    limits=[_leaves_nothing(lambda: _dielectric_rise(v * T_4_d), _dry_headroom)],
)
def ac_rating_with_dry_zone() -> Expr:
    """The soil is dry inside the critical isotherm and moist outside it."""
    available = Delta_theta - _dielectric_rise(v * T_4_d) + (v - 1) * Delta_theta_x
    path = T_1 + n * (1 + lambda_1_inner) * T_2 + n * (1 + lambda_1 + lambda_2) * (T_3 + v * T_4)
    return sqrt(available / (R * path))


@equation(I, IEC_60287_1_1.clause("1.4.2.2"), when=dc & _dry_zone, limits=[_DC_RANGE])
def dc_rating_with_dry_zone() -> Expr:
    """The soil is dry inside the critical isotherm and moist outside it."""
    return sqrt(_dry_headroom() / (R * (T_1 + n * T_2 + n * (T_3 + v * T_4))))


def _ac_rating_without_drying() -> Expr:
    return sqrt((Delta_theta_x - n * W_d * T_4_d) / (n * R * T_4 * (1 + lambda_1 + lambda_2)))


_SURFACE_TOO_WARM = _leaves_nothing(lambda: n * W_d * T_4_d, Delta_theta_x)


@equation(
    I,
    IEC_60287_1_1.clause("1.4.3.1"),
    when=ac & _drying_avoided & ~edition_2006,
    limits=[_SURFACE_TOO_WARM],
)
def ac_rating_without_drying() -> Expr:
    """The current that brings the cable's surface just to the soil's critical temperature."""
    return _ac_rating_without_drying()


@equation(
    I,
    IEC_60287_1_1.clause("1.4.3.1"),
    when=ac & _drying_avoided & edition_2006,
    limits=[_SURFACE_TOO_WARM],
    departure="The 2006 edition adds the dielectric term in 1.4.3.1, which overrates the cable. "
    "That wrong sign is not used: the term is subtracted, as the 2014 edition corrects it.",
)
def ac_rating_without_drying_with_sign_corrected() -> Expr:
    """The current that brings the cable's surface just to the soil's critical temperature."""
    return _ac_rating_without_drying()


@equation(
    I,
    IEC_60287_1_1.clause("1.4.3.2"),
    when=dc & _drying_avoided,
    limits=[_DC_RANGE],
    departure="1.4.3.2 refers to 1.4.2.2 for adjusting the resistance, but that clause has no "
    "adjustment. As in 1.4.3.1, the resistance is taken at the temperature reached.",
)
def dc_rating_without_drying() -> Expr:
    """The current that brings the cable's surface just to the soil's critical temperature."""
    return sqrt(Delta_theta_x / (n * R * T_4))
