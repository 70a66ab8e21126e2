"""The rise of a conductor where heat sources cross it, which then counts as a warmer ambient.

The standard derates a finished rating. Here its rise enters the heat balance, which comes to the
same and holds at any current, so that every temperature and verdict is that at the crossing.
"""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION, DERIVED, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import (
    Expr,
    absolute,
    counter,
    exp,
    larger,
    ln,
    pi,
    series,
    sin,
    smaller,
    sqrt,
    total,
)
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import choice, default, equation, same, table
from tracecalc.equations.choices.cable import conductor_metal
from tracecalc.equations.choices.installation import layout
from tracecalc.equations.choices.method import compared, rating_given
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2, m_per_mm, theta_20
from tracecalc.equations.indices import crossing_after, crossing_before, crossings, spots
from tracecalc.equations.sources import IEC_60287_3_3, ONE_SOURCE
from tracecalc.equations.symbols.cable import S, n
from tracecalc.equations.symbols.crossings import (
    DF,
    L_X,
    W_X,
    Delta_theta_spot,
    Delta_theta_X,
    T_mh,
    beta_X,
    share_of_gap,
    z_spot,
    z_X,
)
from tracecalc.equations.symbols.electrical import (
    R,
    W_d,
    alpha_20,
    lambda_1,
    lambda_1_inner,
    lambda_2,
)
from tracecalc.equations.symbols.installation import D_fit, L, L_c, rho_e, s, x_c
from tracecalc.equations.symbols.thermal import (
    T_1,
    T_2,
    T_3,
    T_4,
    Delta_theta,
    I_carried,
    T_4_d,
    theta,
    theta_0,
    theta_route,
)
from tracecalc.equations.topics import CROSSINGS

STEPS = 1000

_symbol = CROSSINGS.symbol
y_X = _symbol("y_X", "y", "m", "height between the axes of cable and source", NOT_NEGATIVE)
L_near = _symbol("L_near", "L_n", "mm", "depth of the cable nearest the source")
y_image = _symbol("y_image", "y′", "m", "height between the cable and the source's image")
sin_X = _symbol("sin_X", "sin β", "", "sine of the crossing angle")
z_met = _symbol("z_met", "z_h", "m", "place where the source crosses this cable", ANY)
rho_cr = _symbol("rho_cr", "ρ_cr", "K*m/W", "thermal resistivity of the conductor")
T_along = _symbol("T_along", "T_Lc", "K/(W*m)", "thermal resistance along the conductor")
T_radial = _symbol("T_radial", "T_r", "K*m/W", "thermal resistance from conductor to ambient")
T_joule = _symbol("T_joule", "T", "K*m/W", "rise of the conductor for each watt of its own loss")
Delta_W = _symbol("Delta_W", "ΔW", "W/(K*m)", "growth of the conductor loss for each kelvin")
gamma_X = _symbol("gamma_X", "γ", "1/m", "rate at which a hot spot fades along the conductor")
Delta_z = _symbol("Delta_z", "Δz", "m", "step of the sum along the conductor")

_ONE = IEC_60287_3_3.clause("4.2", ONE_SOURCE)
_SEVERAL = IEC_60287_3_3.clause("4.3")
_several = present(spots)
_one_for_all = ~compared & layout.is_("trefoil")

default(z_X, 0, DEFINITION, "A crossing is at the origin of the route unless it says otherwise.")
default(beta_X, 90, DEFINITION, "A crossing is square unless it says otherwise.")
table(
    "conductor_thermal_resistivity",
    [rho_cr],
    _ONE,
    "It sets how well heat flows along the conductor.",
    [
        Row("copper", conductor_metal.is_("copper"), [0.0026]),
        Row("aluminium", conductor_metal.is_("aluminium"), [0.0049]),
    ],
)


same(L_near, L_c, when=~_one_for_all)


@equation(L_near, GEOMETRY, when=_one_for_all)
def depth_nearest_source() -> Expr:
    """The top of the trefoil, or its base."""
    return larger(L - s / sqrt(3), smaller(L_X, L + s / (2 * sqrt(3))))


@equation(
    y_X,
    GEOMETRY,
    limits=[
        refuse(
            compare(y_X, "≤", lambda: D_fit / 2 * m_per_mm),
            "at {L_X} the source passes through a cable or duct whose axis is at {L_near}; give "
            "the depth of its axis, above or below them",
            L_X,
        ),
        warn(
            compare(y_X, "<", lambda: (D_fit / 2 + constant("100", "mm")) * m_per_mm),
            "A crossing source has its axis only {y_X} from that of a cable. Check that there is "
            "soil between them: the method overrates a cable that touches the source.",
            IEC_60287_3_3.clause("4.1", ONE_SOURCE),
        ),
    ],
)
def height_to_source() -> Expr:
    """The source may lie above or below."""
    return absolute(L_near - L_X) * m_per_mm


@equation(y_image, GEOMETRY)
def height_to_image() -> Expr:
    """The ground surface is a mirror."""
    return (L_near + L_X) * m_per_mm


def _sine(angle: Expr) -> Expr:
    return sin(pi * angle / constant("180", "deg"))


@equation(sin_X, GEOMETRY)
def sine_of_crossing_angle() -> Expr:
    """It is 1 for a square crossing."""
    return _sine(beta_X)


@equation(T_along, IEC_60287_3_3.clause("4.2", ONE_SOURCE, formula="4"))
def resistance_along_conductor() -> Expr:
    """Of one metre of one conductor."""
    return rho_cr / (S * m2_per_mm2)


@equation(T_radial, _ONE)
def resistance_to_ambient() -> Expr:
    """For heat that has flowed along it."""
    return T_1 + n * (T_2 + T_3 + T_4)


@equation(T_joule, IEC_60287_3_3.clause("4.2"))
def resistance_with_other_losses() -> Expr:
    """With the sheath and armour losses."""
    return T_1 + n * ((1 + lambda_1_inner) * T_2 + (1 + lambda_1 + lambda_2) * (T_3 + T_4))


@equation(Delta_W, IEC_60287_3_3.clause("4.2", ONE_SOURCE, formula="8, 9"))
def growth_of_conductor_loss() -> Expr:
    """At the current that flows."""
    return R * alpha_20 * I_carried**2 / (1 + alpha_20 * (theta - theta_20))


@equation(
    gamma_X,
    IEC_60287_3_3.clause("4.2", formula="3"),
    limits=[
        refuse(
            compare(lambda: Delta_W * T_joule, "≥", 1),
            "at {I_carried} the losses grow with temperature faster than the heat can leave, so "
            "there is no steady temperature. Lower the load",
            I_carried,
        )
    ],
)
def attenuation_along_conductor() -> Expr:
    """The less, the further the heat spreads."""
    return sqrt((1 - Delta_W * T_joule) * T_along / T_radial)


@equation(Delta_z, IEC_60287_3_3.clause("4.2", ONE_SOURCE, formula="10"))
def step_along_conductor() -> Expr:
    """The longest allowed. In place of (11), the sum ends at a weight below 0.0001."""
    return constant("0.01") / gamma_X


_STEP_OUT_OF_RANGE = refuse(
    present(Delta_z)
    & (
        compare(lambda: gamma_X * Delta_z, "<", 0.008)
        | compare(lambda: gamma_X * Delta_z, ">", 0.025)
    ),
    "times {gamma_X} this must be from 0.008 to 0.025, or the sum comes out too low; remove it",
    Delta_z,
)


def _image_term(along: Expr) -> Expr:
    aside = (along * sin_X) ** 2
    return ln((y_image**2 + aside) / (y_X**2 + aside))


def _weighted(images: Expr) -> Expr:
    return series(exp(-(counter * gamma_X * Delta_z)) * images, STEPS)


@equation(
    T_mh, IEC_60287_3_3.clause("4.2", formula="2"), when=~_several, limits=[_STEP_OUT_OF_RANGE]
)
def mutual_resistance_of_crossing() -> Expr:
    """The source's heating at each step along the cable, weighted by what the conductor brings
    back. Both sides are alike.
    """
    images = _image_term(counter * Delta_z)
    return rho_e / (4 * pi) * (exp(gamma_X * Delta_z) - 1) * _weighted(images)


@equation(
    T_mh,
    _SEVERAL,
    when=_several,
    limits=[_STEP_OUT_OF_RANGE],
    departure="The sum of IEC 60287-3-3 for several sources runs one way along the cable, which "
    "is right only if the heating is the same on both sides. The mean of both ways is taken.",
)
def mutual_resistance_off_centre() -> Expr:
    """The source's heating at each step from the place, both ways, weighted by how much of it
    the conductor brings back there.
    """
    onward = _image_term(z_spot - z_met + counter * Delta_z)
    back = _image_term(z_spot - z_met - counter * Delta_z)
    return rho_e / (8 * pi) * (exp(gamma_X * Delta_z) - 1) * _weighted(onward + back)


@equation(z_met, GEOMETRY)
def place_of_crossing_on_cable() -> Expr:
    """A source that is not square meets each cable at a different place."""
    return z_X + x_c * m_per_mm * _sine(constant("90", "deg") - beta_X) / sin_X


@equation(z_spot, DERIVED)
def place_searched() -> Expr:
    """The hottest place is at a crossing or between two, so each gap is searched in steps."""
    before, after = z_met.at(crossing_before), z_met.at(crossing_after)
    return before + share_of_gap * (after - before)


@equation(Delta_theta_spot, _SEVERAL)
def rise_at_place() -> Expr:
    """The rises by the sources add."""
    return total(W_X * T_mh, over=crossings)


_BYPASSED = refuse(
    rating_given | present(theta_0) | present(Delta_theta),
    "a given rating, theta_0 or Delta_theta would leave their heat out; remove one or the other",
    Delta_theta_X,
)


@equation(
    Delta_theta_X, IEC_60287_3_3.clause("4.2", formula="2"), when=~_several, limits=[_BYPASSED]
)
def rise_at_crossing() -> Expr:
    """It is at the crossing itself."""
    return total(W_X * T_mh, over=crossings)


choice(
    Delta_theta_X,
    _SEVERAL,
    "rise_at_hottest_place",
    "The cable is rated for the place that the crossings heat most.",
    among=spots,
    greatest=Delta_theta_spot,
    when=_several,
    limits=[_BYPASSED],
)


@equation(
    theta_0,
    DERIVED,
    when=present(crossings),
    assumes="A crossing source is a straight line with a fixed loss. Only the conductors carry its "
    "heat along the cable.",
    departure="IEC 60287-3-3 multiplies a finished rating by its factor (1). Its rise is added to "
    "the ambient instead, which is the same but that the loss factors and a duct's air are taken "
    "at the temperatures of the crossing.",
)
def ambient_at_crossing() -> Expr:
    """The heat of a crossing counts as a warmer ambient."""
    return theta_route + Delta_theta_X


@equation(DF, IEC_60287_3_3.clause("4.2", formula="1"))
def derating_factor() -> Expr:
    """The rating includes it already."""
    dielectric = W_d * (0.5 * T_1 + n * (T_2 + T_3 + T_4_d))
    return sqrt(1 - Delta_theta_X / (Delta_theta + Delta_theta_X - dielectric))
