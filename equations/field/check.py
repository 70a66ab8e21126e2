"""The check of the bank formula: the same cables, worked again with a field solution."""

from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, greatest, sqrt
from tracecalc.engine.rules import warn
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.method import unrated
from tracecalc.equations.indices import conductors, field_state, normal_state
from tracecalc.equations.sources import FIELD_SOLUTION
from tracecalc.equations.symbols.field import I_field, k_field, theta_field, use_allowed, use_field
from tracecalc.equations.symbols.installation import theta_a
from tracecalc.equations.symbols.thermal import I_R, I_common, theta_c, theta_hottest, theta_max
from tracecalc.equations.topics import FIELD_CHECK

ALLOWANCE = 1.02  # the two methods differ by about this much where the formula is sound
_BEYOND_ALL_RATIO = 100  # what is left by the field solution is then only the floor of its formula

rise_used = FIELD_CHECK.symbol(
    "rise_used", "u_θ", "", "greatest share of its permitted rise that a conductor reaches"
)


@equation(I_field, FIELD_SOLUTION)
def rating_by_field() -> Expr:
    """The same equations, with the ground's resistances from the field solution."""
    return I_common.at(field_state)


@equation(theta_field, FIELD_SOLUTION)
def temperature_by_field() -> Expr:
    """The same equations, with the ground's resistances from the field solution."""
    return theta_hottest.at(field_state)


@equation(
    k_field,
    DEFINITION,
    when=~unrated,
    limits=[
        warn(
            compare(k_field, ">", _BEYOND_ALL_RATIO),
            "By a field solution, a circuit with a stated load reaches its limit with no current "
            "in the others, which leaves them no rating. Lower its load, and set "
            'method.ground = "field".',
            FIELD_SOLUTION,
        ),
        warn(
            compare(k_field, ">", ALLOWANCE) & compare(k_field, "≤", _BEYOND_ALL_RATIO),
            "The standard's bank formula overrates this ground by more than 2 %: it gives {I_R}, "
            'and a field solution {I_field}. Set method.ground = "field" to rate by the field '
            "solution. Whatever is worked from the formula's rating is too favourable as well.",
            FIELD_SOLUTION,
        ),
    ],
)
def formula_over_field() -> Expr:
    """Above 1.02, the formula is too favourable for this ground."""
    return I_R / I_field


@equation(use_allowed, DEFINITION)
def utilisation_allowed_by_field() -> Expr:
    """A load may be no more than 2 % above what the field solution allows."""
    return ALLOWANCE / k_field


@equation(rise_used, DEFINITION)
def share_of_rise_used() -> Expr:
    """Each conductor's rise over the ambient, against the most that it may have."""
    return greatest((theta_c - theta_a) / (theta_max - theta_a), over=conductors)


@equation(use_field, DERIVED)
def loads_against_field() -> Expr:
    """A rise goes about as the square of the currents. This must not pass 1.02."""
    return sqrt(rise_used.at(field_state))


@equation(
    k_field,
    DERIVED,
    when=unrated,
    limits=[
        warn(
            compare(k_field, ">", ALLOWANCE),
            "The standard's bank formula is too favourable for this ground, by more than 2 % in "
            'current: a field solution gives {theta_field}. Set method.ground = "field" to work '
            "by the field solution.",
            FIELD_SOLUTION,
        )
    ],
)
def formula_over_field_at_stated_loads() -> Expr:
    """A rise goes about as the square of the currents. Above 1.02, the formula is too
    favourable.
    """
    return use_field / sqrt(rise_used.at(normal_state))
