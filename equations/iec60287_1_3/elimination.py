"""Solves the circuit equations, by Gauss's elimination.

Each unknown current goes out along its filament and back along the last of those with the same
voltage drop. Round that loop the drops cancel. The matrix of the loops is symmetrical, and its
resistances and reactances are both positive definite, so no pivot is small and none is sought.
"""

from tracecalc.engine.citations import DERIVED
from tracecalc.engine.functions import Expr
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.parallel import (
    filament_current,
    is_conductor,
    is_sheath,
    kinship,
    same_drop,
)
from tracecalc.equations.iec60287_1_3.filaments import METHOD, G_ik, I_f, R_f, X_log, of_phase
from tracecalc.equations.iec60287_1_3.phasors import Phasor, named_at, phasor, phasor_equation
from tracecalc.equations.indices import (
    as_source,
    earlier_pivots,
    its_cable,
    later_unknowns,
    phase_sources,
    pivot_filament,
    source_cable,
    source_filament,
    source_way_back,
    way_back,
)
from tracecalc.equations.sources import IEC_60287_1_3, UNCONFIRMED

Z_loop = phasor("Z_loop", "Z", "ohm/m", "impedance between two loops", scale=1e-9)
E_loop = phasor("E_loop", "E", "V/m", "voltage that drives the loop", scale=1e-6)
Z_left = phasor("Z_left", "Z′", "ohm/m", "impedance after elimination", scale=1e-9)
E_left = phasor("E_left", "E′", "V/m", "driving voltage after elimination", scale=1e-6)
Z_ratio = phasor("Z_ratio", "m", "", "multiplier of the elimination", scale=1e-4)

_G_back = named_at(G_ik, way_back)
_pivot_ratio = Z_ratio.named_at(pivot_filament).at(as_source)
_itself = kinship.is_("itself")


@equation(Z_loop.re, DERIVED, when=_itself)
def resistance_of_loop() -> Expr:
    """Out along one filament, and back along another."""
    return R_f + R_f.at(way_back)


@equation(Z_loop.re, DERIVED, when=same_drop.is_(True) & ~_itself)
def resistance_in_common() -> Expr:
    """The two loops return along the same filament."""
    return R_f.at(way_back)


@equation(Z_loop.re, DERIVED, when=~same_drop.is_(True))
def no_resistance_in_common() -> Expr:
    """The two loops share no filament."""
    return 0


@equation(Z_loop.im, DERIVED)
def reactance_between_loops() -> Expr:
    """Each filament of one loop links each of the other."""
    return X_log * (G_ik - G_ik.at(source_way_back) - _G_back + _G_back.at(source_way_back))


def _induced() -> Phasor:
    linked = of_phase(source_cable).times(G_ik - _G_back).total(phase_sources)
    return Phasor(X_log * linked.im, -(X_log * linked.re))


@phasor_equation(E_loop, DERIVED, when=is_sheath)
def drive_of_sheath_loop() -> Phasor:
    """What is induced if the last conductor of each phase carries all its current."""
    return _induced()


@phasor_equation(E_loop, DERIVED, when=is_conductor)
def drive_of_conductor_loop() -> Phasor:
    """As for a sheath, with the drop in the resistance of that last conductor."""
    drop, induced = of_phase(its_cable).times(R_f.at(way_back)), _induced()
    return Phasor(drop.re + induced.re, drop.im + induced.im)


@phasor_equation(Z_left, DERIVED)
def impedance_after_elimination() -> Phasor:
    """A multiple of each earlier equation is taken from this one."""
    return Z_loop - (_pivot_ratio * Z_left.at(pivot_filament)).total(earlier_pivots)


@phasor_equation(E_left, DERIVED)
def drive_after_elimination() -> Phasor:
    """A multiple of each earlier equation is taken from this one."""
    return E_loop - (_pivot_ratio * E_left.at(pivot_filament)).total(earlier_pivots)


@phasor_equation(Z_ratio, DERIVED)
def multiplier_of_elimination() -> Phasor:
    """The equation is divided by its pivot."""
    return Z_left / Z_left.at(as_source)


def _substituted_back() -> Phasor:
    later = (Z_ratio * I_f.at(source_filament)).total(later_unknowns)
    return E_left / Z_left.at(as_source) - later


_unknown = filament_current.is_("unknown")


@phasor_equation(
    I_f, IEC_60287_1_3.clause("4.2?", UNCONFIRMED), when=_unknown & is_conductor, is_solution=True
)
def current_found_in_conductor() -> Phasor:
    """The conductors of a phase have one voltage drop. The equations are solved by elimination,
    which the JSON has; the drops below test the answer.
    """
    return _substituted_back()


@phasor_equation(I_f, METHOD, when=_unknown & is_sheath, is_solution=True)
def current_found_in_sheath() -> Phasor:
    """The sheaths have one voltage drop. The equations are solved by elimination, which the JSON
    has; the drops below test the answer.
    """
    return _substituted_back()
