"""The sequence impedances of a circuit, with its metal at the temperatures of the route's load."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, GEOMETRY, PHYSICS
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, cbrt, greatest, ln, number, pi, product, sqrt, total
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import default, equation, same, uncovered
from tracecalc.equations.choices.cable import cores, magnetic, multicore, sector, single_core
from tracecalc.equations.choices.installation import (
    ac,
    dc,
    formation,
    placed,
    shared_duct,
    single_point,
)
from tracecalc.equations.choices.method import compared
from tracecalc.equations.choices.parallel import as_filaments
from tracecalc.equations.choices.route import closed_sheaths, in_steel
from tracecalc.equations.geometry.positions import s_next
from tracecalc.equations.iec60287_1_1.constants import mu_0_by_4pi
from tracecalc.equations.indices import demand_state, own_cables, stretches
from tracecalc.equations.symbols.cable import D_e, d_c
from tracecalc.equations.symbols.electrical import (
    R,
    R_s,
    d,
    f,
    lambda_1,
    lambda_2,
    omega,
    s_stretch,
)
from tracecalc.equations.symbols.installation import N_c, s, s_e, s_last
from tracecalc.equations.symbols.route import G_phases, R_pos, R_zero, X_pos, X_zero, gmr, rho_earth
from tracecalc.equations.topics import IMPEDANCE

_symbol = IMPEDANCE.symbol
s_route = _symbol("s_route", "s_max", "mm", "widest spacing along the route")
X_unit = _symbol("X_unit", "X_u", "ohm/m", "reactance for each unit of a logarithm of distances")
R_phase = _symbol("R_phase", "R_ph", "ohm/m", "resistance of the cable with all its losses")
R_s_route = _symbol("R_s_route", "R_sr", "ohm/m", "resistance of the sheath at the route's load")
R_route = _symbol("R_route", "R_r", "ohm/m", "resistance of the conductor at the route's load")
X_loop = _symbol("X_loop", "X_sG", "ohm/m", "reactance of the sheath at the mean distance")
D_earth = _symbol("D_earth", "D_E", "m", "depth of the equivalent return path in the earth")
R_earth = _symbol("R_earth", "R_E0", "ohm/m", "zero-sequence resistance of the earth")
X_earth = _symbol("X_earth", "X_E0", "ohm/m", "zero-sequence reactance of sheaths and earth")

_varying = single_core & present(stretches) & ~single_point
_flat = single_core & formation.is_("flat") & ~placed
_uneven = present(s_last) & ~shared_duct & ~_varying
_three_placed = single_core & placed & formation.is_("trefoil")

same(R_route, R.at(demand_state))
same(R_s_route, R_s.at(demand_state))
same(s_route, s_e, when=~_varying & ~as_filaments)
# For these, s_e may be the distance to another circuit.
same(s_route, s, when=as_filaments & ~shared_duct)
same(s_route, D_e, when=as_filaments & shared_duct)
same(
    G_phases,
    s_route,
    when=cores.is_(2, 3) | single_core & formation.is_("pair", "trefoil") & ~_three_placed,
)


@equation(s_route, ASSUMPTION, when=_varying)
def widest_stretch() -> Expr:
    """Reactances and induced voltages are those of the widest stretch, all along the route."""
    return greatest(s_stretch, over=stretches)


@equation(G_phases, GEOMETRY, when=_flat & ~_uneven)
def mean_distance_when_flat() -> Expr:
    """The outer cables are twice as far apart as the others."""
    return cbrt(2) * s_route


@equation(G_phases, GEOMETRY, when=_flat & _uneven)
def mean_of_unequal_distances() -> Expr:
    """The two spacings, and their sum between the outer cables."""
    return cbrt(s * s_last * (s + s_last))


@equation(G_phases, GEOMETRY, when=_three_placed)
def mean_distance_of_placed_cables() -> Expr:
    """The three distances between the cables."""
    return cbrt(product(s_next, over=own_cables))


@equation(G_phases, GEOMETRY, when=cores.is_(4))
def mean_distance_of_four_cores() -> Expr:
    """The phases lie at three corners of a square."""
    return cbrt(sqrt(2)) * s_route


@equation(G_phases, ASSUMPTION, when=cores.is_(5))
def mean_distance_of_five_cores() -> Expr:
    """The phases lie as far apart as three of five cores can: one side and two diagonals."""
    return cbrt(constant("1.618") ** 2) * s_route


uncovered(
    G_phases,
    "the reactance of a single-core cable depends on where its return conductors lie; use pair, "
    "trefoil or flat, or state route.reactance",
    when=single_core & formation.is_("single"),
    blame=formation,
)


@equation(gmr, PHYSICS, when=~sector)
def radius_of_round_conductor() -> Expr:
    """That of a solid rod with an even current, which allows for the flux inside it."""
    return 0.7788 * (d_c / 2)


@equation(gmr, ASSUMPTION, when=sector)
def radius_of_sector() -> Expr:
    """Sector conductors have the reactance of round ones of their area and insulation."""
    return 0.7788 * (d_c / 2)


@equation(X_unit, PHYSICS)
def reactance_per_logarithm() -> Expr:
    """The flux round a long straight current grows as the logarithm of the distance."""
    return 2 * omega * mu_0_by_4pi


@equation(R_phase, PHYSICS, when=ac)
def resistance_with_all_losses() -> Expr:
    """The power that is lost in sheath and armour is drawn through the conductor."""
    return R_route * (1 + lambda_1.at(demand_state) + lambda_2.at(demand_state))


same(R_phase, R_route, when=dc)
same(R_pos, R_phase, when=~compared)


@equation(R_pos, DEFINITION, when=compared)
def mean_resistance_of_phases() -> Expr:
    """The mean over the cables of the circuit."""
    return total(R_phase, over=own_cables) / N_c


_unknown_steel = in_steel | single_core & magnetic
_steel_armour = multicore & magnetic
_ARMOUR = (
    "Steel armour raises the reactance by a few per cent, which is left out. The maker's value may "
    "be stated as route.reactance."
)


@equation(X_loop, PHYSICS)
def reactance_of_sheath_loop() -> Expr:
    """The flux between the sheaths, which links conductor and sheath alike."""
    return X_unit * ln(2 * G_phases / d)


for _when, _assumes in ((~_steel_armour, ""), (_steel_armour, _ARMOUR)):

    @equation(X_pos, PHYSICS, when=_when & ~_unknown_steel & ~closed_sheaths, assumes=_assumes)
    def reactance_with_no_sheath_current() -> Expr:
        """The flux between the conductors, and inside them."""
        return X_unit * ln(G_phases / gmr)

    @equation(X_pos, PHYSICS, when=_when & ~_unknown_steel & closed_sheaths, assumes=_assumes)
    def reactance_with_sheath_current() -> Expr:
        """The currents that circulate in the sheaths cancel part of the flux."""
        return X_unit * ln(G_phases / gmr) - X_loop**3 / (R_s_route**2 + X_loop**2)


uncovered(
    X_pos,
    "missing; a steel pipe or duct, or steel armour on a single core, raises the reactance by an "
    "amount that is not calculated. Give the maker's value, for one phase",
    when=_unknown_steel,
)

default(
    rho_earth,
    100,
    ASSUMPTION,
    "The earth's electrical resistivity is not stated. The zero sequence depends little on it.",
)


@equation(D_earth, PHYSICS)
def depth_of_earth_return() -> Expr:
    """Carson's return path through uniform earth, to its first term."""
    return constant("658.5", "m") * sqrt(number(rho_earth, "ohm*m") / number(f, "Hz"))


@equation(R_earth, PHYSICS)
def resistance_of_earth_return() -> Expr:
    """The earth carries the three phases' currents together."""
    return 3 * pi**2 * f * mu_0_by_4pi


def _earth_reactance(radius: Expr) -> Expr:
    return 3 * X_unit * ln(constant("1e3", "mm/m") * D_earth / cbrt(radius * G_phases**2))


@equation(X_earth, PHYSICS)
def reactance_of_sheaths_and_earth() -> Expr:
    """Of the loop that the three sheaths make with the earth."""
    return _earth_reactance(d / 2)


def _loop_squared() -> Expr:
    return (R_s_route + R_earth) ** 2 + X_earth**2


@equation(
    R_zero,
    PHYSICS,
    when=~single_point,
    assumes="The zero sequence returns by the sheaths and the earth, which meet at both ends "
    "through no resistance. No other conductor is counted.",
)
def zero_sequence_resistance() -> Expr:
    """The conductor, and then the sheath in parallel with the earth."""
    return R_route + R_s_route - R_s_route**2 * (R_s_route + R_earth) / _loop_squared()


@equation(X_zero, PHYSICS, when=~single_point)
def zero_sequence_reactance() -> Expr:
    """The flux inside the sheath, and that of the current which takes the earth."""
    return X_unit * ln(d / (2 * gmr)) + R_s_route**2 * X_earth / _loop_squared()


@equation(
    R_zero,
    PHYSICS,
    when=single_point,
    assumes="With the sheaths open at one end, the zero sequence returns by the earth alone. An "
    "earth continuity conductor would lower its reactance greatly, and is not counted.",
)
def zero_sequence_resistance_by_earth() -> Expr:
    """The conductor and the earth in series."""
    return R_route + R_earth


@equation(X_zero, PHYSICS, when=single_point)
def zero_sequence_reactance_by_earth() -> Expr:
    """Of the loop that the three conductors make with the earth."""
    return _earth_reactance(gmr)
