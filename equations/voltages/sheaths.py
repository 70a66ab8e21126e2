"""The standing voltage of a sheath to earth, at the route's load."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, DERIVED, PHYSICS
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, larger, ln, product, sqrt, total
from tracecalc.engine.rules import refuse
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.checked_cables import of_worst_cable
from tracecalc.equations.choices.installation import bonding, formation, placed, transposed
from tracecalc.equations.choices.route import open_sheaths
from tracecalc.equations.iec60287_1_1.circulating import p_minor, q_minor
from tracecalc.equations.indices import inducers, siblings
from tracecalc.equations.symbols.electrical import d, l_a, l_b, l_c
from tracecalc.equations.symbols.route import (
    E_sheath,
    I_route,
    l_open,
    l_route,
    sheath_voltage,
    sheath_voltage_own,
)
from tracecalc.equations.voltages.impedances import X_unit, s_route
from tracecalc.equations.voltages.neighbours import E_others, s_other

_crossed = bonding.is_("cross_bonded")
_flat = formation.is_("flat") & ~placed
_three_placed = placed & formation.is_("trefoil")
_has_residue = _crossed & transposed.is_(False)
_IN_SERVICE = (
    "The sheath voltage is that in service. Its rise in a fault or a surge is not checked."
)


@equation(E_sheath, PHYSICS, when=formation.is_("pair", "trefoil") & ~_three_placed)
def voltage_along_sheath() -> Expr:
    """The flux between the sheaths induces the same voltage along each."""
    return X_unit * I_route * ln(2 * s_route / d)


def _outer_sheath(in_phase: Expr) -> Expr:
    return X_unit * I_route * sqrt(in_phase**2 + 0.75 * ln(4 * s_route / d) ** 2)


@equation(E_sheath, PHYSICS, when=_flat & ~_has_residue)
def voltage_along_outer_sheath() -> Expr:
    """It is greatest on an outer cable. No credit is taken for transposition."""
    return _outer_sheath(0.5 * ln(s_route / d))


@equation(E_sheath, DERIVED, when=_flat & _has_residue)
def voltage_along_outer_sheath_with_residue() -> Expr:
    """That of an outer cable, less the mean of the three, which earthing at both ends removes."""
    return _outer_sheath(0.5 * ln(s_route / d) + ln(2) / 3)


@equation(E_sheath, PHYSICS, when=_three_placed)
def voltage_along_placed_sheath() -> Expr:
    """From its own conductor, at the sheath's radius, and from the other two."""
    flux = ln(2 * s_other / d)
    return X_unit * I_route * sqrt(total(flux**2, over=siblings) - product(flux, over=siblings))


same(l_open, l_route, when=~_crossed)


@equation(l_open, DEFINITION, when=_crossed & present(l_a))
def longest_stated_minor_section() -> Expr:
    """The voltage at a cross-bonding joint is at most that of the longest minor section."""
    return larger(l_a, l_b, l_c)


@equation(l_open, ASSUMPTION, when=_crossed & ~present(l_a))
def longest_of_three_minor_sections() -> Expr:
    """The minor sections are not stated, so the route is taken as one major section."""
    return l_route * q_minor / (1 + p_minor + q_minor)


_WITHIN_ROUTE = refuse(
    present(l_open) & compare(l_open, ">", l_route), "is longer than the route, {l_route}", l_open
)


@equation(
    sheath_voltage_own,
    PHYSICS,
    when=open_sheaths & ~present(inducers),
    assumes=_IN_SERVICE,
    limits=[_WITHIN_ROUTE],
)
def standing_voltage() -> Expr:
    """It grows evenly from the earth to the open end, or to the cross-bonding joint."""
    return E_sheath * l_open


@equation(
    sheath_voltage_own,
    DERIVED,
    when=open_sheaths & present(inducers),
    assumes=_IN_SERVICE,
    limits=[_WITHIN_ROUTE],
)
def standing_voltage_beside_others() -> Expr:
    """It grows evenly from the earth, with what the other circuits add."""
    return (E_sheath + E_others) * l_open


@equation(sheath_voltage_own, PHYSICS, when=~open_sheaths)
def no_standing_voltage() -> Expr:
    """Along a uniform route, only the open sheath of a single a.c. core stands above earth."""
    return 0


of_worst_cable(sheath_voltage, greatest=sheath_voltage_own)
