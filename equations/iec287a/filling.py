"""C5: the geometric factor of the filling round three separately sheathed cores."""

from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import ALWAYS, compare, within
from tracecalc.engine.functions import Expr, larger, pi
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.cable import armour, core_contact
from tracecalc.equations.geometry.assembly import D_packed
from tracecalc.equations.iec287a.fits import polynomial
from tracecalc.equations.indices import enclosure
from tracecalc.equations.sources import IEC_287A, TWO_SOURCES
from tracecalc.equations.symbols.cable import D_inner, s_c
from tracecalc.equations.symbols.thermal import G_bar
from tracecalc.equations.topics import INTERNAL

X_bedding = INTERNAL.symbol(
    "X_bedding", "X_b", "", "thickness of the bedding, in core diameters", NOT_NEGATIVE
)
X_f = INTERNAL.symbol("X_f", "X_f", "", "thickness at which the graph is read", NOT_NEGATIVE)

_CLAUSE = IEC_287A.clause("C5")
_CURVES = IEC_287A.clause("C5", TWO_SOURCES)  # the text does not say which curve is for which
_thin, _thick, _beyond = compare(X_f, "≤", 0.03), within(X_f, 0.03, 0.15), compare(X_f, ">", 0.15)
_touching, _separated = core_contact.is_("touching"), core_contact.is_("separated")


@equation(X_bedding, _CLAUSE)
def bedding_ratio() -> Expr:
    """The material between the cores and the layer that encloses them."""
    return (D_inner.at(enclosure) - D_packed) / (2 * s_c)


@equation(X_f, ASSUMPTION, when=~armour.is_("none"))
def bedding_ratio_under_armour() -> Expr:
    """The graph falls to nothing where the cores touch the armour, but heat must still pass round
    their screens to that point. The least ratio is ours, from field solutions.
    """
    return larger(X_bedding, 0.015)


@equation(X_f, ASSUMPTION, when=armour.is_("none"))
def bedding_ratio_under_covering() -> Expr:
    """The graph is for metal round the bedding. Without it, heat must spread through the filler
    however thin the binder is. The least ratio is ours, from field solutions.
    """
    return larger(X_bedding, 0.0375 + X_bedding / 4)


@equation(G_bar, _CURVES, when=_touching & _thin)
def thin_bedding_on_touching_cores() -> Expr:
    """The first part of the graph's upper curve."""
    return 2 * pi * polynomial(X_f, "0.00022619 2.11429 -20.4762")


@equation(G_bar, _CURVES, when=_touching & _thick)
def thick_bedding_on_touching_cores() -> Expr:
    """The second part of the graph's upper curve."""
    return 2 * pi * polynomial(X_f, "0.0142108 1.17533 -4.49737 10.6352")


@equation(G_bar, _CURVES, when=_separated & _thin)
def thin_bedding_on_separated_cores() -> Expr:
    """The first part of the lower curve, for as much material between the cores as round them."""
    return 2 * pi * polynomial(X_f, "0.000202380 2.03214 -21.6667")


@equation(G_bar, _CURVES, when=_separated & _thick)
def thick_bedding_on_separated_cores() -> Expr:
    """The second part of the lower curve, for as much material between the cores as round them."""
    return 2 * pi * polynomial(X_f, "0.0126529 1.101 -4.56104 11.5093")


_BEYOND = warn(
    ALWAYS,
    "The fit for the filling spans X_f up to 0.15, but X_f = {X_f}. It is continued along its "
    "tangent, which is on the safe side.",
    _CLAUSE,
)


@equation(G_bar, ASSUMPTION, when=_touching & _beyond, limits=[_BEYOND])
def deep_bedding_on_touching_cores() -> Expr:
    """The tangent at the end of the upper curve. The true curve bends away below it."""
    return 2 * pi * (0.125213 + 0.544 * (X_f - 0.15))


@equation(G_bar, ASSUMPTION, when=_separated & _beyond, limits=[_BEYOND])
def deep_bedding_on_separated_cores() -> Expr:
    """The tangent at the end of the lower curve. The true curve bends away below it."""
    return 2 * pi * (0.114023 + 0.51 * (X_f - 0.15))
