"""Amendment 1, clause 4: the metal layers of a cable share an earth fault."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, PHYSICS
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, greatest, larger, least, pi, total
from tracecalc.equations.catalogue import default, equation, same
from tracecalc.equations.checked_cables import of_worst_cable
from tracecalc.equations.choices.cable import multicore, part
from tracecalc.equations.choices.short_circuit import helical, in_parallel
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2, theta_20
from tracecalc.equations.iec60949.heating import final_temperature
from tracecalc.equations.indices import earth_path, jackets
from tracecalc.equations.sources import IEC_60949, ONE_SOURCE
from tracecalc.equations.symbols.cable import d_m, w_tape
from tracecalc.equations.symbols.electrical import R_m0, alpha_m, rho_m
from tracecalc.equations.symbols.short_circuit import (
    I_earth,
    I_sc_layer,
    I_sc_screen,
    I_sc_screen_own,
    K_layer,
    N_screens,
    S_layer,
    beta_layer,
    epsilon_layer,
    share_layer,
    t_earth,
    t_fault,
    theta_fault_layer,
    theta_fault_screen,
    theta_i_layer,
)
from tracecalc.equations.topics import EARTH_FAULT

_symbol = EARTH_FAULT.symbol
R_path = _symbol("R_path", "R_p0", "ohm/m", "resistance of the layer to the fault, at 20 °C")
R_start = _symbol("R_start", "R_p", "ohm/m", "resistance of the layer as the fault starts")
R_group = _symbol("R_group", "R_pn", "ohm/m", "resistance of that layer of all cores that share")
R_earth_path = _symbol("R_earth_path", "R_E", "ohm/m", "resistance of the layers in parallel")
theta_fault_hottest = _symbol(
    "theta_fault_hottest", "θ_kE", "degC", "hottest metal layer of the cable after the earth fault"
)

_SHARING = IEC_60949.clause("Amendment 1, 4", ONE_SOURCE)
_on_each_core = multicore & part.is_("core")
_alone = ~in_parallel & ~_on_each_core

same(t_earth, t_fault)
default(
    N_screens,
    3,
    ASSUMPTION,
    "The bare screens of the three cores touch, so they share an earth fault equally.",
    when=~present(jackets),
)
default(
    N_screens,
    1,
    ASSUMPTION,
    "The cores have jackets or tapes over their metal, so an earth fault stays in that of one.",
    when=present(jackets),
)

same(R_path, R_m0, when=~helical)
same(R_group, R_start, when=~_on_each_core)


@equation(R_path, PHYSICS, when=helical)
def resistance_along_helix() -> Expr:
    """A tape that covers the cable is longer than it by the circumference over its width."""
    return rho_m / (S_layer * m2_per_mm2) * larger(pi * d_m / w_tape, 1)


@equation(R_start, PHYSICS)
def resistance_as_fault_starts() -> Expr:
    """Each layer is at its own temperature."""
    return R_path * (1 + alpha_m * (theta_i_layer - theta_20))


@equation(R_group, PHYSICS, when=_on_each_core)
def resistance_of_like_screens() -> Expr:
    """The same layer of each core that shares the fault, in parallel."""
    return R_start / N_screens


@equation(
    R_earth_path,
    _SHARING,
    assumes="All the metal layers of a cable are bonded together, and share an earth fault by "
    "their d.c. resistances as it starts. None of it returns by the earth, a pipe or another "
    "cable.",
)
def resistance_of_earth_path() -> Expr:
    """The layers have one voltage along them."""
    return 1 / total(1 / R_group, over=earth_path)


@equation(share_layer, _SHARING, when=in_parallel)
def share_by_resistance() -> Expr:
    """The current divides inversely as the resistances."""
    return R_earth_path / R_start


@equation(share_layer, DEFINITION, when=~in_parallel & _on_each_core)
def share_of_like_screens() -> Expr:
    """The screens are alike."""
    return 1 / N_screens


@equation(
    share_layer,
    DEFINITION,
    when=_alone,
    assumes="The whole earth fault flows in the one metal layer of one cable.",
)
def whole_of_the_fault() -> Expr:
    """The cable has no other metal layer."""
    return 1


same(I_sc_screen_own, I_sc_layer.at(earth_path), when=~in_parallel & ~multicore)


@equation(I_sc_screen_own, _SHARING, when=in_parallel | multicore)
def earth_fault_of_cable() -> Expr:
    """The first layer to reach its limit governs, so the layers' own currents do not add."""
    return least(I_sc_layer / share_layer, over=earth_path)


final_temperature(
    theta_fault_layer,
    lambda: share_layer * I_earth / (epsilon_layer * K_layer * S_layer),
    beta_layer,
    theta_i_layer,
    t_earth,
)


@equation(theta_fault_hottest, DEFINITION)
def hottest_layer_after_fault() -> Expr:
    """It need not be the one that is nearest its limit."""
    return greatest(theta_fault_layer, over=earth_path)


of_worst_cable(I_sc_screen, least=I_sc_screen_own)
of_worst_cable(theta_fault_screen, greatest=theta_fault_hottest)
