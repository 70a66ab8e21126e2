"""The voltage drop along a route, and its charging current."""

from tracecalc.engine.citations import DEFINITION, PHYSICS
from tracecalc.engine.conditions import Condition, present
from tracecalc.engine.functions import Expr, larger, sqrt
from tracecalc.engine.symbols import ANY, Range, constant
from tracecalc.equations.catalogue import equation, same
from tracecalc.equations.checked_cables import of_worst_cable
from tracecalc.equations.choices.dynamics import cycle_unit, cyclic
from tracecalc.equations.choices.economics import for_life
from tracecalc.equations.choices.installation import ac, dc, loaded, rated
from tracecalc.equations.choices.route import design_load, three_phase
from tracecalc.equations.iec60287_1_1.dielectric import C
from tracecalc.equations.indices import inducers
from tracecalc.equations.symbols.dynamics import I_cyclic, I_peak
from tracecalc.equations.symbols.electrical import U_0, U, omega
from tracecalc.equations.symbols.route import (
    I_charge,
    I_charge_own,
    I_route,
    I_send,
    Q_charge,
    R_pos,
    X_pos,
    cos_phi,
    drop_own,
    drop_share_own,
    l_route,
    voltage_drop,
    voltage_drop_share,
)
from tracecalc.equations.symbols.thermal import I_R, I_load, I_stated
from tracecalc.equations.topics import VOLTAGES
from tracecalc.equations.voltages.neighbours import E_others

_symbol = VOLTAGES.symbol
sin_phi = _symbol("sin_phi", "sin φ", "", "reactive share of the load", Range(0, 1))
drop_along = _symbol("drop_along", "ΔU_p", "V", "part of the drop in phase with the voltage")
drop_across = _symbol("drop_across", "ΔU_q", "V", "part of the drop in quadrature with it", ANY)
I_send_own = _symbol("I_send_own", "I_se", "A", "current at the sending end of the circuit")

_VOLTS = constant("1e3", "V/kV")
_single_phase = ac & ~three_phase

same(I_route, I_stated, when=loaded)
_now = rated & ~for_life
_metered = cycle_unit.is_("amperes")
same(I_route, I_load, when=_now & design_load & ~_metered)
same(I_route, I_peak, when=_now & ~design_load & _metered)
same(I_route, I_cyclic, when=_now & ~design_load & cyclic & ~_metered)
same(I_route, I_R, when=_now & ~design_load & ~cyclic)


@equation(I_route, DEFINITION, when=_now & design_load & _metered)
def highest_stated_load() -> Expr:
    """Of the design current and the readings of the daily cycle."""
    return larger(I_load, I_peak)


@equation(sin_phi, DEFINITION)
def reactive_share() -> Expr:
    """The current lags the voltage."""
    return sqrt(1 - cos_phi**2)


def _drop(when: Condition, paths: Expr, how: str, assumes: str) -> None:
    def own() -> Expr:
        return R_pos * cos_phi + X_pos * sin_phi

    def drop_in_phase() -> Expr:
        return paths * I_route * l_route * own()

    def drop_in_phase_beside_others() -> Expr:
        return paths * l_route * (I_route * own() + E_others)

    def drop_in_quadrature() -> Expr:
        return paths * I_route * l_route * (X_pos * cos_phi - R_pos * sin_phi)

    for target, build, where in (
        (drop_along, drop_in_phase, ~present(inducers)),
        (drop_along, drop_in_phase_beside_others, present(inducers)),
        (drop_across, drop_in_quadrature, when),
    ):
        build.__doc__ = how
        equation(target, PHYSICS, when=when & where, assumes=assumes)(build)


_drop(
    three_phase,
    sqrt(constant("3")),
    "Between phases, for a balanced load.",
    "The load is balanced, and all at the far end. The voltage drop is that of the positive "
    "sequence, which is the mean of the phases, and takes no credit for the charging current.",
)
_drop(
    _single_phase,
    constant("2"),
    "Out along one conductor and back along the other.",
    "The load is single-phase, at the system voltage, and all at the far end.",
)


@equation(drop_own, PHYSICS, when=ac)
def alternating_voltage_drop() -> Expr:
    """What the sending end must have above the system voltage, for the far end to have that."""
    return sqrt((U * _VOLTS + drop_along) ** 2 + drop_across**2) - U * _VOLTS


@equation(
    drop_own,
    PHYSICS,
    when=dc,
    assumes="The load is all at the far end, and returns by a conductor like the first.",
)
def direct_voltage_drop() -> Expr:
    """Out along one conductor and back along the other."""
    return 2 * I_route * l_route * R_pos


@equation(drop_share_own, DEFINITION)
def relative_voltage_drop() -> Expr:
    """In per cent of the system voltage."""
    return drop_own / (U * _VOLTS) * constant("100", "%")


of_worst_cable(voltage_drop_share, greatest=drop_share_own)
of_worst_cable(voltage_drop, greatest=drop_share_own, gives=drop_own)


@equation(I_charge_own, PHYSICS)
def charging_current_of_route() -> Expr:
    """In each phase, at the end that supplies it, with no reactor."""
    return omega * C * U_0 * l_route


@equation(Q_charge, PHYSICS)
def charging_power() -> Expr:
    """The reactive power of the three phases."""
    return 3 * U_0 * I_charge_own * constant("1e-3", "kV/V")


@equation(I_send_own, PHYSICS)
def current_at_sending_end() -> Expr:
    """The charging current leads, so it first cancels the lagging part of the load."""
    return sqrt((I_route * cos_phi) ** 2 + (I_route * sin_phi - I_charge_own) ** 2)


of_worst_cable(I_charge, greatest=I_charge_own)
of_worst_cable(I_send, greatest=I_send_own)
