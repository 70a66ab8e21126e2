"""The steady rise at the rating, as the part that follows the load and the part that stays."""

from tracecalc.engine.citations import DERIVED
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, least, pi, total
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import ANY, constant
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.installation import drying, in_soil, in_sun, kind, loaded, rated
from tracecalc.equations.choices.method import equal_losses
from tracecalc.equations.iec60287_1_1.stated_loads import coupling, theta_fixed
from tracecalc.equations.iec60287_1_1.temperatures import dielectric_rise, joule_rise
from tracecalc.equations.indices import (
    companions,
    drying_state,
    peers,
    preload_state,
    rated_cables,
    start_state,
    that_cable,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.dynamics import theta_d, theta_idle, theta_steady
from tracecalc.equations.symbols.electrical import W_d
from tracecalc.equations.symbols.group import h_g
from tracecalc.equations.symbols.installation import D_star, H, sigma, theta_a
from tracecalc.equations.symbols.thermal import (
    T_4,
    Delta_theta_tr,
    I,
    I_common,
    T_pk,
    W_t,
    theta_0,
    theta_c,
    theta_margin,
)
from tracecalc.equations.topics import RESPONSE

theta_shift = RESPONSE.symbol(
    "theta_shift", "Δθ_n", "K", "rise with no load beyond what T4 at the rating gives", ANY, scale=1
)

_UNIFORM_SOIL = [
    refuse(
        present(drying_state) & (present(preload_state) | present(start_state)),
        "IEC 60853-2, 1.1, is for soil that does not dry out, and IEC 60853-3 for daily cycles "
        "only. For an emergency or a transient remove this, and use the dry soil's resistivity if "
        "it may dry",
        drying,
    ),
    refuse(
        drying.is_("avoided") & present(drying_state),
        'IEC 60853-3 rates a cycle in soil that may dry, which is kind = "partial". To keep the '
        "soil moist, remove the changing load and hold its peak to the continuous rating",
        drying,
    ),
]
_trough = kind.is_("trough")
_weighted = in_soil & present(companions) & (~equal_losses | present(peers)) & ~present(T_4)
_sunlit = in_sun & ~present(T_4)


@equation(theta_shift, DERIVED, when=_weighted)
def dielectric_heat_of_neighbours() -> Expr:
    """T4 weights each neighbour by its whole loss. With no load only the dielectric one stays."""
    theirs = n.at(that_cable) * W_d.at(that_cable)
    return total(T_pk * (theirs - n * W_d * (W_t.at(that_cable) / W_t)), over=companions)


@equation(theta_shift, DERIVED, when=_sunlit)
def sunlight_on_cool_surface() -> Expr:
    """With no load the surface is cooler, and so sheds the sunlight less readily."""
    heat = n * W_d + sigma * D_star * H
    return (heat / (pi * D_star * h_g)) ** 0.8 - heat * T_4


def _through_trough() -> Expr:
    return T_4 + Delta_theta_tr / W_t


@equation(
    theta_steady, DERIVED, when=rated & ~_trough & ~_weighted & ~_sunlit, limits=_UNIFORM_SOIL
)
def steady_joule_rise() -> Expr:
    """Where the response ends. It leaves out the dielectric rise, which does not follow
    the load.
    """
    return joule_rise(T_4)


@equation(theta_steady, DERIVED, when=rated & (_weighted | _sunlit), limits=_UNIFORM_SOIL)
def steady_joule_rise_less_what_stays() -> Expr:
    """Where the response ends. It leaves out all that is there with no load."""
    return joule_rise(T_4) - theta_shift


@equation(theta_steady, DERIVED, when=_trough)
def steady_joule_rise_in_trough() -> Expr:
    """Where the response ends, with the share of the trough's rise that follows the load."""
    return joule_rise(_through_trough())


@equation(theta_steady, DERIVED, when=loaded)
def steady_rise_by_rated_circuits() -> Expr:
    """This cable keeps its own load, so only the heat of the rated circuits changes."""
    return I_common**2 * coupling


@equation(theta_d, IEC_60853_2.clause("8.1", formula="8-2"), when=~_trough & ~_weighted)
def steady_dielectric_rise() -> Expr:
    """The voltage has been applied for long enough for this to be steady."""
    return dielectric_rise(T_4)


@equation(theta_d, DERIVED, when=_weighted)
def steady_dielectric_rise_among_unequals() -> Expr:
    """As (8-2), with each neighbour heating this cable by its own dielectric loss."""
    return dielectric_rise(T_4) + theta_shift


@equation(theta_d, DERIVED, when=_trough)
def steady_dielectric_rise_in_trough() -> Expr:
    """As (8-2), with the dielectric loss's share in warming the trough's air."""
    return dielectric_rise(_through_trough())


same(theta_idle, theta_fixed, when=loaded)


@equation(theta_idle, DERIVED, when=rated & ~present(I) & ~_trough & ~in_sun)
def temperature_with_no_load() -> Expr:
    """The surroundings, and the dielectric rise."""
    return theta_0 + theta_d


@equation(theta_idle, DERIVED, when=~present(I) & (_trough | in_sun))
def temperature_less_joule_rise() -> Expr:
    """All but the joule rise is there with no load."""
    return theta_c - theta_steady


@equation(
    theta_idle,
    DERIVED,
    when=rated & present(I),
    limits=[
        refuse(
            compare(theta_idle, "<", lambda: theta_a - constant("1", "K")),
            "{I} is more than this cable carries here, so with no load it would have to be colder "
            "than the ambient. For a changing load, give the losses or thermal resistances that "
            "differ, not the rating",
            I,
        )
    ],
)
def temperature_below_given_rating() -> Expr:
    """The given rating is taken to bring the hottest conductor just to its limit."""
    return theta_c + least(theta_margin, over=rated_cables) - theta_steady
