"""The sizes on offer as variants of one described cable, and what IEC 60287-1-1 gives for each."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, one, smaller, sqrt, total
from tracecalc.engine.rules import warn
from tracecalc.equations.catalogue import default, equation, same
from tracecalc.equations.choices.cable import conductor_measured, role, wires_counted
from tracecalc.equations.choices.dynamics import cyclic
from tracecalc.equations.choices.economics import by_diameter, calculated, lay_up_scaled, variant
from tracecalc.equations.choices.installation import in_air, rated
from tracecalc.equations.choices.method import compared, state
from tracecalc.equations.indices import (
    described_size,
    mean_state,
    normal_state,
    rated_cables,
    this_soil,
)
from tracecalc.equations.sources import IEC_60287_3_2, IEC_60853_2
from tracecalc.equations.symbols.cable import A, D, D_lay, S, d_c, n_w, s_c, t
from tracecalc.equations.symbols.dynamics import M
from tracecalc.equations.symbols.economics import (
    R_L,
    I_z,
    I_z_peak,
    M_size,
    factor_growth,
    theta_life,
)
from tracecalc.equations.symbols.electrical import R, lambda_1, lambda_2
from tracecalc.equations.symbols.installation import theta_a
from tracecalc.equations.symbols.thermal import I_R, I_carried, theta, theta_max
from tracecalc.equations.topics import SIZES

I_mean = SIZES.symbol("I_mean", "I_mn", "A", "current that gives the mean temperature")
R_apparent = SIZES.symbol(
    "R_apparent", "R_app", "ohm/m", "resistance with sheath and armour losses"
)
R_of_cable = SIZES.symbol(
    "R_of_cable", "R_app", "ohm/m", "resistance of one cable at the mean temperature"
)
M_here = SIZES.symbol("M_here", "M", "", "cyclic rating factor in this soil")
M_rated = SIZES.symbol("M_rated", "M", "", "cyclic rating factor at the continuous rating")
M_possible = SIZES.symbol("M_possible", "M_p", "", "cyclic rating factor that the cable can have")

_CLAUSE_4 = IEC_60287_3_2.clause("4")

same(t, t.at(described_size), when=variant & by_diameter)
same(theta, theta_life, when=state.is_("mean"))
same(I_carried, I_mean, when=state.is_("mean") & rated)
same(R_of_cable, R_apparent.at(mean_state))
same(M_here, M.at(this_soil))
same(M_rated, M_here.at(normal_state))


@equation(d_c, ASSUMPTION, when=variant & conductor_measured.is_(True))
def diameter_of_variant() -> Expr:
    """A size with no stated diameter is as compact as the described conductor."""
    return d_c.at(described_size) * sqrt(S / S.at(described_size))


@equation(D_lay, ASSUMPTION, when=variant & lay_up_scaled)
def lay_up_of_variant() -> Expr:
    """The diameter over the laid-up cores grows in proportion to that of one core."""
    return D_lay.at(described_size) * (s_c / s_c.at(described_size))


@equation(
    n_w, ASSUMPTION, when=variant & role.is_("armour") & wires_counted.is_(True) & ~present(A)
)
def armour_wires_of_variant() -> Expr:
    """The armour keeps its size of wire and its cover, so the number of wires grows with it."""
    return n_w.at(described_size) * ((D - t) / (D.at(described_size) - t.at(described_size)))


@equation(theta_life, _CLAUSE_4)
def mean_temperature_of_life() -> Expr:
    """An economic conductor runs at about a third of its permitted rise."""
    return theta_a + (theta_max - theta_a) / 3


@equation(I_mean, ASSUMPTION)
def current_at_mean_temperature() -> Expr:
    """At the mean temperature, the sheath is as warm as a third of the rated loss leaves it."""
    return I_R / sqrt(3)


@equation(R_apparent, _CLAUSE_4)
def resistance_with_other_losses() -> Expr:
    """The sheath and armour losses are charged to the conductor's current."""
    return R * (1 + lambda_1 + lambda_2)


@equation(R_L, DEFINITION, when=calculated & ~compared)
def resistance_of_size() -> Expr:
    """By IEC 60287-1-1, for the cable with this conductor at the mean temperature."""
    return R_of_cable.at(rated_cables)


@equation(R_L, DEFINITION, when=calculated & compared)
def mean_resistance_of_size() -> Expr:
    """By IEC 60287-1-1 at the mean temperature, as the mean of all the rated cables."""
    return total(R_of_cable, over=rated_cables) / total(one, over=rated_cables)


@equation(I_z, DEFINITION, when=calculated)
def rating_of_size() -> Expr:
    """By IEC 60287-1-1, for the cable with this conductor."""
    return I_R


@equation(M_size, DEFINITION, when=calculated & cyclic)
def cyclic_factor_of_size() -> Expr:
    """By IEC 60853-2, for the cable with this conductor."""
    return M_rated.at(rated_cables)


default(
    M_size,
    1,
    ASSUMPTION,
    "No load cycle or cyclic factor is stated, so the load counts as continuous.",
    when=~cyclic,
)


_FLATTER_CYCLE = warn(
    present(factor_growth) & compare(factor_growth, ">", 0) & compare(M_size, ">", 1),
    "A growing loss-load factor lowers the cyclic factor, which is held constant here. Check the "
    "chosen size with the last year's cycle.",
)


_PEAK = IEC_60287_3_2.clause("A.2.2.3")
# A stated factor stands, unless the case itself shows that it is too high.
_open_to_doubt = present(M_size) & calculated & (in_air | cyclic)

same(M_possible, M_rated.at(rated_cables), when=cyclic)


@equation(M_possible, IEC_60853_2.clause("1.2"), when=~cyclic)
def no_cyclic_gain_for_size_in_air() -> Expr:
    """A cable in air follows its load too quickly to gain from the quiet hours."""
    return 1


@equation(I_z_peak, _PEAK, when=~_open_to_doubt, limits=[_FLATTER_CYCLE])
def peak_rating_of_size() -> Expr:
    """The load keeps the same daily cycle throughout the life."""
    return I_z * M_size


@equation(
    I_z_peak,
    DERIVED,
    when=_open_to_doubt,
    limits=[
        _FLATTER_CYCLE,
        warn(
            compare(M_size, ">", M_possible),
            "The stated cyclic factor of {M_size} would overheat the cable, so {M_possible} is "
            "taken. In air there is no cyclic gain, and elsewhere only that of the daily cycle.",
            IEC_60853_2.clause("1.2"),
        ),
    ],
)
def peak_rating_with_stated_factor() -> Expr:
    """The stated cyclic factor is held to what this cable and its load allow."""
    return I_z * smaller(M_size, M_possible)
