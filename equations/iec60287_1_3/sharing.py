"""Cables in parallel: the share that each carries, and the rating of them all.

The rating, I, stays a current for one cable. It is the mean of those in a phase.
"""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, greatest, one, total
from tracecalc.engine.rules import refuse
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.installation import loaded, rated
from tracecalc.equations.choices.method import by_middle_cable, state
from tracecalc.equations.choices.parallel import as_filaments, in_parallel, rated_in_parallel
from tracecalc.equations.indices import parallel_cables, rated_group
from tracecalc.equations.symbols.cable import n
from tracecalc.equations.symbols.electrical import R, U, lambda_1, lambda_2
from tracecalc.equations.symbols.parallel import (
    I_conductor,
    I_phase,
    I_total,
    N_parallel,
    k_share,
    phase_share,
)
from tracecalc.equations.symbols.thermal import (
    I_R,
    I,
    I_carried,
    I_common,
    I_load,
    I_stated,
    R_loss,
    utilisation,
)
from tracecalc.equations.topics import CURRENTS, RATING

I_even = CURRENTS.symbol("I_even", "I_m", "A", "mean current of the cables of a phase")
I_own = RATING.symbol("I_own", "I_p", "A", "permissible current in this cable")
I_cable = RATING.symbol("I_cable", "I_cab", "A", "current that this cable carries")
I_allowed = RATING.symbol("I_allowed", "I", "A", "mean current that this cable allows")

_at_load = state.is_("load")


@equation(
    N_parallel,
    DEFINITION,
    limits=[
        refuse(
            compare(U, "<", lambda: greatest(U, over=parallel_cables)),
            "{U} is less than that of another circuit on the same supply; they need one voltage",
            U,
        )
    ],
)
def cables_in_each_phase() -> Expr:
    """Those of the circuits that have the same name for `parallel`."""
    return total(one, over=parallel_cables)


same(I_even, I_common, when=rated & ~_at_load)


@equation(I_even, DEFINITION, when=rated & _at_load)
def mean_design_current() -> Expr:
    """The design current is that of a whole phase."""
    return I_load / N_parallel


@equation(I_even, DEFINITION, when=loaded)
def mean_stated_current() -> Expr:
    """The loads of circuits in parallel are pooled, and then divide as the impedances dictate."""
    return total(I_stated, over=parallel_cables) / N_parallel


@equation(I_phase, DEFINITION, when=in_parallel)
def current_of_parallel_cables() -> Expr:
    """The supply gives this, however it then divides."""
    return N_parallel * I_even


@equation(
    phase_share,
    DEFINITION,
    when=as_filaments,
    assumes="Cables in parallel have the same length, and keep their places all along the route. "
    "Their joints and terminations have no impedance.",
)
def share_by_impedance() -> Expr:
    """The currents differ in angle too, so the shares of a phase may add up to more than 1."""
    return I_conductor / I_phase


@equation(phase_share, ASSUMPTION, when=~as_filaments)
def equal_share() -> Expr:
    """Like cables in parallel share the current equally, if it is direct or if all the phases lie
    together in one cable or steel duct. They must have the same length. That the hottest has more
    resistance, and so takes a little less, is left out on the safe side.
    """
    return 1 / N_parallel


@equation(k_share, DEFINITION)
def current_over_mean() -> Expr:
    """It is 1 where the cables share equally."""
    return N_parallel * phase_share


same(I_carried, I_cable, when=in_parallel & ~by_middle_cable)


@equation(I_cable, DEFINITION)
def current_of_cable_in_parallel() -> Expr:
    """The heat of each cable is worked from its own current."""
    return k_share * I_even


adopt(I_own, I, when=in_parallel, equations_only=True)
same(I, I_allowed, when=in_parallel & rated)


@equation(I_allowed, DEFINITION)
def mean_current_allowed() -> Expr:
    """A cable that takes more than the mean reaches its limit that much sooner."""
    return I_own / k_share


@equation(R_loss, DEFINITION, when=in_parallel)
def loss_per_square_ampere_of_mean() -> Expr:
    """For each square ampere of the mean current."""
    return k_share**2 * n * R * (1 + lambda_1 + lambda_2)


@equation(I_total, DEFINITION)
def rating_of_all_in_parallel() -> Expr:
    """The rating is the mean current of a phase's cables when the hottest is at its limit."""
    return N_parallel.at(rated_group) * I_R


@equation(utilisation, DEFINITION, when=rated_in_parallel)
def share_of_total_rating_used() -> Expr:
    """The design current is that of a whole phase. This must not exceed 1."""
    return I_load / I_total
