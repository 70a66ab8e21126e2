"""4.2.3.2 and 4.2.7.4: other circuits, other heat sources, and a bank or backfill round them."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, exp, larger, least, ln, pi, smaller, sqrt, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.installation import in_air, in_bank, kind
from tracecalc.equations.choices.method import by_field, edition_2023, equal_losses
from tracecalc.equations.iec60287_2_1.images import F_image, F_source, weighted_images
from tracecalc.equations.indices import (
    companions,
    crossings,
    heat_sources,
    peers,
    strangers,
    that_cable,
)
from tracecalc.equations.sources import IEC_60287_2_1, ONE_SOURCE
from tracecalc.equations.symbols.installation import (
    L_G,
    N_e,
    W_h,
    h_b,
    rho_c,
    rho_e,
    rho_near,
    theta_a,
    w_b,
)
from tracecalc.equations.symbols.thermal import (
    G_b,
    T_4_group,
    T_4_outside,
    T_4_own,
    T_pk,
    T_pk_whole,
    W_t,
    theta_0,
    theta_route,
)
from tracecalc.equations.topics import EXTERNAL

Delta_theta_p = EXTERNAL.symbol(
    "Delta_theta_p", "Δθ_p", "K", "temperature rise caused by other cables", ANY
)
T_4_mutual = EXTERNAL.symbol(
    "T_4_mutual", "T_4m", "K*m/W", "thermal resistance that stands for the other rated circuits"
)
Delta_T_4 = EXTERNAL.symbol(
    "Delta_T_4", "ΔT_4", "K*m/W", "correction for the soil round the bank", ANY
)
x_b = EXTERNAL.symbol("x_b", "x_b", "mm", "shorter side of the bank")
y_b = EXTERNAL.symbol("y_b", "y_b", "mm", "longer side of the bank")
r_b = EXTERNAL.symbol("r_b", "r_b", "mm", "equivalent radius of the bank")
u_b = EXTERNAL.symbol("u_b", "u_b", "", "ratio of the bank's depth to its equivalent radius")
N_b = EXTERNAL.symbol("N_b", "N", "", "number of loaded cables in the bank, by their losses")
rho_h = EXTERNAL.symbol(
    "rho_h", "ρ_h", "K*m/W", "thermal resistivity between the heat sources and the cable"
)
Delta_theta_h = EXTERNAL.symbol(
    "Delta_theta_h", "Δθ_h", "K", "temperature rise caused by the heat sources", NOT_NEGATIVE
)

_IMAGES = IEC_60287_2_1.clause("4.2.3.2")
_BANK = IEC_60287_2_1.clause("4.2.7.4")
NO_RESISTANCE = constant("0", "K*m/W")
_EXTENDED = (
    "The bank correction is extended to unequal losses by weighting each cable with its loss. "
    "That rests on one secondary source and is not in the standard."
)


@equation(T_4_mutual, _IMAGES)
def heating_by_rated_circuits() -> Expr:
    """Each cable of the other circuits adds its image term, weighted by its loss against this
    one's.
    """
    return rho_near / (2 * pi) * weighted_images(peers)


adopt(T_4_group, T_4_own, when=~present(peers) | in_air)


@equation(T_4_group, _IMAGES, when=present(peers) & ~in_air)
def own_and_other_circuits() -> Expr:
    """Temperature rises in the ground add."""
    return T_4_own + T_4_mutual


@equation(x_b, _BANK)
def shorter_side_of_bank() -> Expr:
    """The formula does not mind which way up the bank lies."""
    return smaller(w_b, h_b)


@equation(y_b, _BANK)
def longer_side_of_bank() -> Expr:
    """The formula does not mind which way up the bank lies."""
    return larger(w_b, h_b)


@equation(
    r_b,
    _BANK,
    limits=[
        warn(
            compare(y_b, "≥", lambda: 3 * x_b),
            "The equivalent radius of a bank holds for sides in a ratio below 3, but these are "
            "{y_b} and {x_b}.",
        )
    ],
)
def equivalent_radius_of_bank() -> Expr:
    """The round bank that would pass heat to the soil as the rectangular one does."""
    return x_b / 2 * exp(0.5 * (x_b / y_b) * (4 / pi - x_b / y_b) * ln(1 + y_b**2 / x_b**2))


@equation(
    u_b,
    _BANK,
    limits=[
        refuse(
            compare(u_b, "≤", 1),
            "the bank formula needs a depth greater than the bank's equivalent radius of {r_b}; "
            'set method.ground = "field"',
            L_G,
        )
    ],
)
def depth_ratio_of_bank() -> Expr:
    """The bank's depth in units of its equivalent radius."""
    return L_G / r_b


_TABLE_NOT_USED = (
    "The bank keeps the formula of 2015. The 2023 edition, 4.2.7, takes its geometric factor from "
    "a table, which secondary sources read in two ways. Neither agrees with a field solution."
)

for _edition, _departure in ((~edition_2023, ""), (edition_2023, _TABLE_NOT_USED)):

    @equation(G_b, _BANK, when=_edition, departure=_departure)
    def geometric_factor_of_bank() -> Expr:
        """The bank is treated as one large buried cable."""
        return ln(u_b + sqrt(u_b**2 - 1))


same(N_b, N_e, when=~present(peers))


@equation(N_b, DEFINITION, when=present(peers))
def cables_in_bank() -> Expr:
    """Each cable of the rated circuits counts by its loss against this one's."""
    return N_e + total(W_t.at(that_cable), over=peers) / W_t


def _correction() -> Expr:
    return N_b / (2 * pi) * (rho_e - rho_c) * G_b


def _cooling(image_ratio: Expr) -> Expr:
    return (rho_c - rho_e) * G_b - rho_c * ln(image_ratio)


_resistive = compare(rho_c, ">", rho_e)
_would_cool = compare(
    lambda: _cooling(least(F_image, over=companions)),
    ">",
    0,
    unit="K*m/W",
    says="one cable would cool another",
)
_as_printed = ~present(companions) | present(companions) & (~_resistive | _resistive & ~_would_cool)
_all_equal = equal_losses & ~present(peers)


@equation(Delta_T_4, _BANK, when=_as_printed & _all_equal)
def bank_correction() -> Expr:
    """All the ground was taken as bank material; beyond the bank this puts the soil back."""
    return _correction()


@equation(
    Delta_T_4,
    IEC_60287_2_1.clause("4.2.7.4", ONE_SOURCE),
    when=_as_printed & ~_all_equal,
    assumes=_EXTENDED,
)
def weighted_bank_correction() -> Expr:
    """Beyond the bank this puts the soil back, for the heat of all the rated cables."""
    return _correction()


_cools = present(companions) & _resistive & _would_cool


@equation(Delta_T_4, DERIVED, when=_cools & _all_equal)
def bank_correction_without_cooling() -> Expr:
    """The correction for the soil, less any part of it by which one cable would cool another."""
    cooling = larger(_cooling(F_image), NO_RESISTANCE)
    return _correction() + total(cooling, over=companions) / (2 * pi)


@equation(Delta_T_4, DERIVED, when=_cools & ~_all_equal, assumes=_EXTENDED)
def weighted_bank_correction_without_cooling() -> Expr:
    """The correction for the soil, less any part of it by which one cable would cool another."""
    cooling = W_t.at(that_cable) / W_t * larger(_cooling(F_image), NO_RESISTANCE)
    return _correction() + total(cooling, over=companions) / (2 * pi)


adopt(T_4_outside, T_4_group, when=~in_bank & ~by_field)


@equation(T_4_outside, _BANK, when=in_bank & ~by_field)
def ground_with_bank() -> Expr:
    """The resistance in bank material throughout, and the correction for the soil."""
    return T_4_group + Delta_T_4


@equation(T_pk, _IMAGES, when=~in_bank & ~by_field & ~in_air)
def mutual_resistance() -> Expr:
    """The neighbour and its image, in uniform soil."""
    return rho_near / (2 * pi) * ln(F_image)


@equation(
    T_pk, IEC_60287_2_1.clause("4.2.7.4", ONE_SOURCE), when=in_bank & ~by_field, assumes=_EXTENDED
)
def mutual_resistance_in_bank() -> Expr:
    """The neighbour's heat also crosses the soil round the bank. It can never cool this cable."""
    return larger((rho_c * ln(F_image) + (rho_e - rho_c) * G_b) / (2 * pi), NO_RESISTANCE)


@equation(Delta_theta_p, _IMAGES)
def rise_by_other_loads() -> Expr:
    """Cables at another current warm the ground at this one, each by its own loss."""
    return total(W_t.at(that_cable) * T_pk_whole, over=strangers)


same(rho_h, rho_e, when=~in_bank)


@equation(rho_h, ASSUMPTION, when=in_bank)
def resistivity_for_heat_sources() -> Expr:
    """Heat from other sources is taken to pass through the more resistive of bank and soil."""
    return larger(rho_e, rho_c)


@equation(Delta_theta_h, _IMAGES, when=~by_field)
def rise_by_heat_sources() -> Expr:
    """Each source warms the ground at this cable, as another cable would."""
    return rho_h / (2 * pi) * total(W_h * ln(F_source), over=heat_sources)


_loads, _sources = present(strangers) & ~in_air, present(heat_sources)
same(theta_0, theta_a, when=~_loads & ~_sources & ~kind.is_("trough") & ~present(crossings))
same(theta_route, theta_a, when=~_loads & ~_sources & present(crossings))
adopt(theta_0, theta_route, when=~present(crossings))


@equation(theta_route, _IMAGES, when=_loads & ~_sources)
def ambient_with_other_loads() -> Expr:
    """The other cables' heat counts as a warmer ambient."""
    return theta_a + Delta_theta_p


@equation(theta_route, _IMAGES, when=~_loads & _sources)
def ambient_with_heat_sources() -> Expr:
    """The sources' heat counts as a warmer ambient."""
    return theta_a + Delta_theta_h


@equation(theta_route, _IMAGES, when=_loads & _sources)
def ambient_with_loads_and_sources() -> Expr:
    """The heat of the other cables and of the sources counts as a warmer ambient."""
    return theta_a + Delta_theta_p + Delta_theta_h
