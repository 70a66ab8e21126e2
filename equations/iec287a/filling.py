"""C5: the geometric factor of the filling round three separately sheathed cores."""

from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, pi
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.cable import core_contact
from tracecalc.equations.iec287a.fits import polynomial
from tracecalc.equations.indices import enclosure
from tracecalc.equations.sources import IEC_287A, TWO_SOURCES
from tracecalc.equations.symbols.cable import D_inner, D_rated, s_c
from tracecalc.equations.symbols.thermal import G_bar
from tracecalc.equations.topics import INTERNAL

X_f = INTERNAL.symbol("X_f", "X_f", "", "thickness of the bedding, in core diameters", NOT_NEGATIVE)

_CLAUSE = IEC_287A.clause("C5")
_CURVES = IEC_287A.clause("C5", TWO_SOURCES)  # the text does not say which curve is for which
_thin, _thick = compare(X_f, "≤", 0.03), compare(X_f, ">", 0.03)
_touching, _separated = core_contact.is_("touching"), core_contact.is_("separated")


@equation(
    X_f,
    _CLAUSE,
    limits=[
        warn(
            compare(X_f, ">", 0.15),
            "The fit for the filling spans X_f up to 0.15, but X_f = {X_f}.",
        ),
        warn(
            compare(X_f, "≤", 0),
            "With no bedding or binder round the cores, the fit leaves the filling almost no "
            "thermal resistance, which overrates the cable. Describe the layer that is there.",
        ),
    ],
)
def bedding_ratio() -> Expr:
    """The material between the cores and the layer that encloses them."""
    return (D_inner.at(enclosure) - D_rated) / (2 * s_c)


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
