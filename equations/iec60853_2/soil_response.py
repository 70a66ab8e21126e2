"""4.2.4 and 4.3.4: how the ground answers a step of loss."""

from tracecalc.engine.citations import ASSUMPTION, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import E1, Expr, larger, ln, pi, product, sqrt, total
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.installation import in_bank, shared_duct
from tracecalc.equations.choices.method import circuits_alike
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2
from tracecalc.equations.iec60853_2.cable_response import T_surroundings
from tracecalc.equations.iec60853_2.shares import q_a
from tracecalc.equations.indices import companions, peers, that_cable
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import W_source, time
from tracecalc.equations.symbols.installation import (
    D_b,
    L_c,
    delta_soil,
    rho_c,
    rho_e,
    rho_near,
    x_c,
)
from tracecalc.equations.topics import RESPONSE

W_I = RESPONSE.symbol(
    "W_I", "W_I", "W/m", "loss that enters the ground from one cable", NOT_NEGATIVE
)
d_pk = RESPONSE.symbol("d_pk", "d_pk", "mm", "distance to the neighbour")
d_image = RESPONSE.symbol("d_image", "d′_pk", "mm", "distance to the neighbour's image")
F_group = RESPONSE.symbol("F_group", "F_g", "", "mutual heating coefficient")
T_4_lone = RESPONSE.symbol(
    "T_4_lone", "T_4l", "K*m/W", "external resistance of one cable or duct on its own"
)
T_4_added = RESPONSE.symbol(
    "T_4_added", "ΔT_4l", "K*m/W", "external resistance that its neighbours add", NOT_NEGATIVE
)
k_e = RESPONSE.symbol(
    "k_e", "k_e", "", "ratio of the steady external resistance to that of line sources"
)
theta_soil = RESPONSE.symbol(
    "theta_soil", "θ_e(t)", "K", "rise of the outer surface over ambient", NOT_NEGATIVE
)

_GROUND = IEC_60853_2.clause("4.2.4.1", formula="4-36")


def reach(distance: Expr, divisor: int) -> Expr:
    """The exponential integral for a line source at a distance in millimetres."""
    spread = time * delta_soil if divisor == 1 else divisor * time * delta_soil
    return E1(distance**2 * m2_per_mm2 / spread)


@equation(W_I, IEC_60853_2.clause("4.2.4.1"))
def loss_into_ground() -> Expr:
    """The loss of the conductors, sheath and armour."""
    return q_a * W_source


def _distance(depth: Expr) -> Expr:
    return sqrt((x_c - x_c.at(that_cable)) ** 2 + depth**2)


@equation(d_pk, GEOMETRY, when=~shared_duct)
def distance_to_neighbour() -> Expr:
    """From axis to axis."""
    return _distance(L_c - L_c.at(that_cable))


@equation(d_pk, GEOMETRY, when=shared_duct)
def distance_from_shared_duct() -> Expr:
    """A cable in the same duct warms its surface as this cable does, from one radius away."""
    return larger(_distance(L_c - L_c.at(that_cable)), D_b / 2)


@equation(d_image, GEOMETRY)
def distance_to_image() -> Expr:
    """The image lies as far above the ground as the neighbour lies below it."""
    return _distance(L_c + L_c.at(that_cable))


@equation(F_group, IEC_60853_2.clause("7.3", formula="7-8"))
def mutual_heating_coefficient() -> Expr:
    """It covers every cable whose load changes with this one's."""
    return product(d_image / d_pk, over=companions)


@equation(T_4_lone, IEC_60853_2.clause("7.1", formula="7-3a"))
def resistance_of_line_source() -> Expr:
    """What the cable's own terms of the transient come to in the end."""
    return rho_near / (2 * pi) * ln(4 * L_c / D_b)


@equation(T_4_added, IEC_60853_2.clause("7.3", formula="7-11"))
def resistance_added_by_neighbours() -> Expr:
    """What the neighbours' terms of the transient come to in the end."""
    return rho_near * ln(F_group) / (2 * pi)


@equation(
    k_e,
    ASSUMPTION,
    limits=[
        warn(
            in_bank & compare(rho_c, ">", rho_e),
            "The transient formulae are for uniform soil. In a bank that is more resistive than "
            "the soil they understate the early rise.",
            IEC_60853_2.clause("1.1"),
        ),
        warn(
            present(peers) & circuits_alike.is_(False),
            "The transient formulae are for equally loaded cables. The rated circuits here are "
            "unlike, and are taken to warm the ground at the same pace.",
            IEC_60853_2.clause("8.2"),
        ),
    ],
)
def scale_to_steady_state() -> Expr:
    """The ground's response is scaled to end at the steady state of IEC 60287, as 7.2 scales it.
    This matters for touching cables, banks and unequal losses.
    """
    return T_surroundings / (T_4_lone + T_4_added)


def line_sources() -> Expr:
    """The cable and each of its neighbours, less their images."""
    own = reach(D_b, 16) - reach(L_c, 1)
    return own + total(reach(d_pk, 4) - reach(d_image, 4), over=companions)


@equation(theta_soil, _GROUND)
def rise_of_ground() -> Expr:
    """Each cable is a line source of heat, with a sink at its image. The images and the soil's
    response are kept at all times, though the standard would let them go for short ones.
    """
    return k_e * (rho_near * W_I / (4 * pi)) * line_sources()
