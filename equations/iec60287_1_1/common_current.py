"""The rating: the greatest current at which no conductor passes its limit."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, least
from tracecalc.equations.catalogue import choice, equation, same
from tracecalc.equations.choices.dynamics import cyclic
from tracecalc.equations.choices.economics import peak_of_life
from tracecalc.equations.choices.installation import drying, loaded, rated, spaced, touching
from tracecalc.equations.choices.method import (
    by_middle_cable,
    compared,
    identical,
    rating_given,
    state,
)
from tracecalc.equations.choices.parallel import in_parallel, rated_in_parallel
from tracecalc.equations.indices import (
    conductors,
    drying_state,
    middle_cable,
    middle_states,
    normal_state,
    own_cables,
    rated_cables,
    rating_states,
)
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.thermal import (
    I_R,
    I,
    I_carried,
    I_common,
    I_load,
    I_middle,
    I_stated,
    theta,
    theta_c,
    theta_margin,
    theta_max,
    utilisation,
)
from tracecalc.equations.topics import CONDUCTOR, RATING

I_lone = RATING.symbol("I_lone", "I_l", "A", "rating of the circuit on its own")
I_of_middle = RATING.symbol("I_of_middle", "I", "A", "permissible current of the middle cable")
theta_given = CONDUCTOR.symbol(
    "theta_given", "θ_g", "degC", "temperature to which the given resistance is scaled"
)

same(I_common, I.at(conductors), when=~compared)
choice(
    I_common,
    DEFINITION,
    "current_of_limiting_cable",
    "Each cable has its own losses and temperatures. The one with the least to spare sets the "
    "current of all the rated circuits. The others' figures rest on their cooler state, so they "
    "only rank the cables and are not ratings.",
    among=conductors,
    least=I,
    when=compared,
)

same(I_R, I_common.at(normal_state), when=~present(drying_state))
choice(
    I_R,
    IEC_60287_1_1.clause("1.4"),
    "lower_of_moist_and_dry_ratings",
    "The soil may or may not dry out, so the lower of the two ratings holds.",
    among=rating_states,
    least=I_common,
    when=drying.is_("partial"),
)
choice(
    I_R,
    IEC_60287_1_1.clause("1.4.3.1"),
    "lower_of_conductor_and_surface_ratings",
    "Neither the conductor nor the soil may pass its limit, so the lower rating holds.",
    among=rating_states,
    least=I_common,
    when=drying.is_("avoided"),
)

same(I_of_middle, I.at(middle_cable))
choice(
    I_middle,
    DEFINITION,
    "rating_by_middle_cable",
    "The standard rates a flat circuit by its middle cable, with all three at the limit. This is "
    "for comparison only.",
    among=middle_states,
    least=I_of_middle,
    when=spaced,
)


@equation(I_middle, DEFINITION, when=touching)
def no_separate_middle_cable() -> Expr:
    """Cables that touch share their heat, and the standard has no rule for the middle one."""
    return I_R


@equation(I_lone, DEFINITION)
def rating_on_its_own() -> Expr:
    """With no other heat near it, the circuit's hottest cable sets its current."""
    return least(I, over=own_cables)


_rating = state.is_("normal", "dry_zone", "drying_avoided")
_lone = state.is_("lone")
same(I_carried, I_common, when=rated & _rating & ~by_middle_cable & ~in_parallel)
same(I_carried, I, when=by_middle_cable | rated & _lone & identical)
same(I_carried, I_lone, when=rated & _lone & ~identical)
same(I_carried, I_load, when=rated & state.is_("load") & ~peak_of_life & ~in_parallel)
same(I_carried, I_stated, when=loaded & ~in_parallel)

# Where no cable can be hotter than another, there is no temperature to iterate on.
at_limit = rated & state.is_("normal", "dry_zone", "lone") & (identical | present(I))
scaled_preload = rated & state.is_("preload") & rating_given
same(theta, theta_max, when=at_limit)
same(theta, theta_c, when=~at_limit & ~scaled_preload & ~state.is_("emergency_limit", "mean"))

_own_current = state.is_("dry_zone", "drying_avoided", "load", "preload", "start", "sample")
_as_hottest = rated & compared & _own_current & ~by_middle_cable & ~rating_given
same(theta_given, theta_max, when=_lone)
same(theta_given, theta, when=~_lone & ~_as_hottest)


@equation(theta_given, DEFINITION, when=_as_hottest)
def temperature_of_hottest_cable() -> Expr:
    """At the rating a given resistance holds for every cable, so it follows the hottest."""
    return theta_max - least(theta_margin, over=rated_cables)


@equation(utilisation, DEFINITION, when=~cyclic & ~rated_in_parallel)
def share_of_rating_used() -> Expr:
    """The design current as a fraction of the rating. It must not exceed 1."""
    return I_load / I_R
