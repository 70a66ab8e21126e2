"""4.2.4 and 4.3.4: how the ground answers a step of loss in the cables of one circuit."""

from tracecalc.engine.citations import DERIVED, GEOMETRY
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import E1, Expr, larger, ln, pi, product, sqrt, total
from tracecalc.engine.symbols import NOT_NEGATIVE, Relation
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.choices.dynamics import source
from tracecalc.equations.choices.installation import (
    in_bank,
    layout,
    loaded,
    rated,
    shared_duct,
    touching,
)
from tracecalc.equations.choices.method import equal_losses
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2
from tracecalc.equations.iec60853_2.shares import q_a
from tracecalc.equations.indices import (
    heat_sources,
    lone_state,
    peers,
    siblings,
    strangers,
    that_cable,
)
from tracecalc.equations.sources import IEC_60853_2
from tracecalc.equations.symbols.dynamics import W_source, time
from tracecalc.equations.symbols.installation import (
    D_b,
    L,
    L_c,
    delta_soil,
    rho_c,
    rho_e,
    rho_near,
    x_c,
)
from tracecalc.equations.symbols.thermal import I_common, R_loss
from tracecalc.equations.topics import RESPONSE

W_I = RESPONSE.symbol(
    "W_I", "W_I", "W/m", "loss that enters the ground from one cable", NOT_NEGATIVE
)
W_k = RESPONSE.symbol(
    "W_k", "W_k", "W/m", "loss that enters the ground from the neighbour", NOT_NEGATIVE
)
R_lone = RESPONSE.symbol(
    "R_lone", "R_w", "ohm/m", "joule loss for each square ampere, with the circuit on its own"
)
delta_near = RESPONSE.symbol("delta_near", "δ_c", "m^2/s", "thermal diffusivity round the cables")
L_lower = RESPONSE.symbol("L_lower", "L_l", "mm", "depth of the lower cables of the trefoil")
d_pk = RESPONSE.symbol("d_pk", "d_pk", "mm", "distance to the neighbour")
d_image = RESPONSE.symbol("d_image", "d′_pk", "mm", "distance to the neighbour's image")
F_group = RESPONSE.symbol("F_group", "F_g", "", "mutual heating coefficient")
T_4_lone = RESPONSE.symbol(
    "T_4_lone", "T_4l", "K*m/W", "external resistance of one cable or duct on its own"
)
T_4_added = RESPONSE.symbol(
    "T_4_added", "ΔT_4l", "K*m/W", "external resistance that its neighbours add", NOT_NEGATIVE
)
theta_soil = RESPONSE.symbol(
    "theta_soil", "θ_e(t)", "K", "rise of the outer surface by the circuit's cables", NOT_NEGATIVE
)
theta_lines = RESPONSE.symbol(
    "theta_lines", "θ_e(∞)", "K", "final rise of the outer surface by those line sources"
)
beta_lone = RESPONSE.symbol(
    "beta_lone", "β", "", "attainment factor of the ground round one cable", NOT_NEGATIVE
)

GROUND = IEC_60853_2.clause("4.2.4.1", formula="4-36")

on_its_own = ~present(peers) & ~present(strangers) & ~present(heat_sources)
_joule = source.is_("joule")


def reach(distance: Expr, divisor: int) -> Expr:
    """The exponential integral for a line source at a distance in millimetres."""
    spread = time * delta_near if divisor == 1 else divisor * time * delta_near
    return E1(distance**2 * m2_per_mm2 / spread)


def line_sources(neighbours: Relation) -> Expr:
    return total(W_k * (reach(d_pk, 4) - reach(d_image, 4)), over=neighbours)


def final_line_sources(neighbours: Relation) -> Expr:
    return total(W_k * ln(d_image / d_pk), over=neighbours)


same(delta_near, delta_soil, when=~in_bank)


@equation(delta_near, DERIVED, when=in_bank)
def diffusivity_of_bank() -> Expr:
    """A bank that conducts better than the soil warms sooner, for the same heat capacity."""
    return delta_soil * larger(rho_e / rho_c, 1)


@equation(W_I, IEC_60853_2.clause("4.2.4.1"))
def loss_into_ground() -> Expr:
    """The loss of the conductors, sheath and armour."""
    return q_a * W_source


same(R_lone, R_loss.at(lone_state))
same(W_k, W_I.at(that_cable), when=rated & (on_its_own | ~_joule))


@equation(W_k, DERIVED, when=rated & ~on_its_own & _joule)
def loss_of_neighbour() -> Expr:
    """It keeps the ratio to this cable's loss that it has with each circuit on its own."""
    return W_I * (R_lone.at(that_cable) / R_lone)


@equation(W_k, DERIVED, when=loaded)
def loss_of_rated_neighbour() -> Expr:
    """Its joule loss at the rating."""
    return I_common**2 * R_loss.at(that_cable)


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
    """It covers the other cables of the circuit."""
    return product(d_image / d_pk, over=siblings)


@equation(T_4_lone, IEC_60853_2.clause("7.1", formula="7-3a"))
def resistance_of_line_source() -> Expr:
    """What the cable's own terms of the transient come to in the end."""
    return rho_near / (2 * pi) * ln(4 * L_c / D_b)


@equation(T_4_added, IEC_60853_2.clause("7.3", formula="7-11"))
def resistance_added_by_neighbours() -> Expr:
    """What the neighbours' terms of the transient come to in the end."""
    return rho_near * ln(F_group) / (2 * pi)


def _own_source() -> Expr:
    return reach(D_b, 16) - reach(L_c, 1)


_bundled = layout.is_("trefoil") & touching


@equation(L_lower, GEOMETRY)
def depth_of_lower_cables() -> Expr:
    """The two lower cables lie below the centre of the trefoil."""
    return L + D_b / sqrt(12)


@equation(
    theta_soil,
    GROUND,
    when=_bundled,
    departure="Cables that touch in trefoil share their heat, so all three are given one response, "
    "with their images at the depth of the lower two.",
)
def rise_of_ground_round_trefoil() -> Expr:
    """The cable itself and its two neighbours are line sources, each with a sink at its image."""
    sources = reach(D_b, 16) + 2 * reach(D_b, 4) - 3 * reach(L_lower, 1)
    return rho_near * W_I / (4 * pi) * sources


@equation(theta_lines, DERIVED, when=_bundled)
def final_rise_of_ground_round_trefoil() -> Expr:
    """What (4-36) comes to in the end."""
    return rho_near * W_I / (2 * pi) * (ln(4 * L_lower / D_b) + 2 * ln(2 * L_lower / D_b))


@equation(theta_soil, GROUND, when=equal_losses & ~_bundled)
def rise_of_ground() -> Expr:
    """Each cable is a line source of heat, with a sink at its image. The images and the soil's
    response are kept at all times, though the standard would let them go for short ones.
    """
    others = total(reach(d_pk, 4) - reach(d_image, 4), over=siblings)
    return rho_near * W_I / (4 * pi) * (_own_source() + others)


OWN_LOSSES = "(4-36) is printed for cables of equal loss. Here each line source has its own."


@equation(theta_soil, GROUND, when=~equal_losses & ~_bundled, departure=OWN_LOSSES)
def rise_of_ground_by_own_losses() -> Expr:
    """Each cable is a line source of its own loss, with a sink at its image."""
    return rho_near / (4 * pi) * (W_I * _own_source() + line_sources(siblings))


@equation(theta_lines, DERIVED, when=equal_losses & ~_bundled)
def final_rise_of_ground() -> Expr:
    """What (4-36) comes to in the end."""
    return W_I * (T_4_lone + T_4_added)


@equation(theta_lines, DERIVED, when=~equal_losses & ~_bundled)
def final_rise_of_ground_by_own_losses() -> Expr:
    """What (4-36) comes to in the end."""
    return W_I * T_4_lone + rho_near / (2 * pi) * final_line_sources(siblings)


@equation(beta_lone, IEC_60853_2.clause("7.1", formula="7-2"))
def attainment_of_ground() -> Expr:
    """The share of its steady rise that the outer surface would reach with no cable to
    warm first.
    """
    return (reach(D_b, 16) - reach(L, 1)) / (2 * ln(4 * L / D_b))
