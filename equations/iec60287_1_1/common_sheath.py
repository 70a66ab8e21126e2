"""2.3.7 to 2.3.9: eddy current losses in a sheath round two or three cores."""

from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, one
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import adopt, equation
from tracecalc.equations.choices.cable import armour, cores, sector, sheathing, three_core
from tracecalc.equations.choices.installation import ac
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.cable import c, r_1, t_between
from tracecalc.equations.symbols.electrical import (
    R,
    R_s,
    d,
    d_A,
    delta_A,
    lambda_1_circ,
    lambda_1_eddy,
    lambda_1_eddy_full,
    mu,
    omega,
)
from tracecalc.equations.topics import SHEATH

k_tape = SHEATH.symbol("k_tape", "k_t", "", "increase of the sheath loss by steel tapes")

_TWO_CORES = IEC_60287_1_1.clause("2.3.7")
_THREE_CORES = IEC_60287_1_1.clause("2.3.8")

_common = ac & sheathing.is_("common")
_two, _three = _common & cores.is_(2), _common & three_core
_tapes = armour.is_("steel_tape")
_mu_0_by_4pi_squared = constant("1e-14", "H^2/m^2")
LOW_RESISTANCE = 100e-6


def _resistance_ratio(resistance: Symbol) -> Expr:
    return resistance / omega * constant("1e7", "m/H")


def loss_in_good_conductor(resistance: Symbol, diameter: Symbol) -> Expr:
    offset, ratio = 2 * c / diameter, _resistance_ratio(resistance)
    harmonics = offset**2 * (one / (1 + ratio**2)) + offset**4 * (one / (1 + 4 * ratio**2))
    return 3 * resistance / R * harmonics


def loss_in_poor_conductor(resistance: Symbol, diameter: Symbol) -> Expr:
    return 3.2 * omega**2 / (R * resistance) * (2 * c / diameter) ** 2 * _mu_0_by_4pi_squared


@equation(lambda_1_circ, _TWO_CORES, when=_two)
def no_circulating_loss_round_two_cores() -> Expr:
    """The currents inside the sheath add up to nothing, so no voltage is induced along it."""
    return 0


@equation(lambda_1_circ, _THREE_CORES, when=_three)
def no_circulating_loss_round_three_cores() -> Expr:
    """The currents inside the sheath add up to nothing, so no voltage is induced along it."""
    return 0


@equation(lambda_1_eddy_full, _TWO_CORES, when=_two & ~sector)
def eddy_loss_round_two_round_cores() -> Expr:
    """Each part of the sheath is nearer to one conductor than to the other."""
    return 16 * omega**2 * _mu_0_by_4pi_squared / (R * R_s) * (c / d) ** 2 * (1 + (c / d) ** 2)


@equation(lambda_1_eddy_full, _TWO_CORES, when=_two & sector)
def eddy_loss_round_two_sectors() -> Expr:
    """Each part of the sheath is nearer to one sector than to the other."""
    spread = ((1.48 * r_1 + t_between) / d) ** 2
    return 10.8 * omega**2 * constant("1e-16", "H^2/m^2") / (R * R_s) * spread * (12.2 + spread)


@equation(
    lambda_1_eddy_full, _THREE_CORES, when=_three & ~sector & compare(R_s, "≤", LOW_RESISTANCE)
)
def eddy_loss_in_low_resistance_sheath() -> Expr:
    """The rotating field of the three cores drives currents that reactance helps to limit."""
    return loss_in_good_conductor(R_s, d)


@equation(
    lambda_1_eddy_full, _THREE_CORES, when=_three & ~sector & compare(R_s, ">", LOW_RESISTANCE)
)
def eddy_loss_in_high_resistance_sheath() -> Expr:
    """The rotating field of the three cores drives currents that resistance alone limits."""
    return loss_in_poor_conductor(R_s, d)


@equation(lambda_1_eddy_full, _THREE_CORES, when=_three & sector)
def eddy_loss_round_three_sectors() -> Expr:
    """The rotating field of the three sectors drives currents in the sheath."""
    spread = ((2 * r_1 + t_between) / d) ** 2
    return 0.94 * (R_s / R) * spread * (one / (1 + _resistance_ratio(R_s) ** 2))


adopt(lambda_1_eddy, lambda_1_eddy_full, when=_common & ~_tapes)


@equation(k_tape, IEC_60287_1_1.clause("2.3.9"))
def steel_tape_factor() -> Expr:
    """Steel tapes gather the flux, so more of it crosses the sheath."""
    return (1 + (d / d_A) ** 2 * (one / (1 + d_A / (mu * delta_A)))) ** 2


@equation(lambda_1_eddy, IEC_60287_1_1.clause("2.3.9"), when=_common & _tapes)
def eddy_loss_under_steel_tapes() -> Expr:
    """The loss of the unarmoured cable, raised by the effect of the tapes."""
    return k_tape * lambda_1_eddy_full
