"""2.4: the armour's resistance, and its loss on multicore cables."""

from tracecalc.engine.citations import ASSUMPTION, GEOMETRY, PHYSICS
from tracecalc.engine.conditions import ALWAYS, compare, outside, present
from tracecalc.engine.functions import Expr, larger, one, pi, smaller
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import adopt, default, equation, same
from tracecalc.equations.choices.cable import (
    armour,
    cores,
    magnetic,
    multicore,
    own_sheaths,
    sector,
    single_core,
    three_core,
)
from tracecalc.equations.choices.installation import ac, both_ends, dc, pipe_type
from tracecalc.equations.choices.method import edition_2006, edition_2023, tb880
from tracecalc.equations.iec60287_1_1.common_sheath import (
    LOW_RESISTANCE,
    loss_in_good_conductor,
    loss_in_poor_conductor,
)
from tracecalc.equations.iec60287_1_1.constants import theta_20
from tracecalc.equations.iec60287_1_1.duct_loss import lambda_2_own
from tracecalc.equations.indices import armour_layer
from tracecalc.equations.sources import (
    IEC_60287_1_1,
    IEC_60287_1_1_2023,
    ONE_SOURCE,
    TB_880,
    UNCONFIRMED,
)
from tracecalc.equations.symbols.cable import A, S, c, d_f, d_m, n, n_t, r_1, s_c, t, t_between
from tracecalc.equations.symbols.electrical import (
    R_A,
    R,
    R_m0,
    R_s,
    W_d,
    alpha_m,
    d_A,
    delta_A,
    f,
    lambda_1_bonded,
    lambda_1_circ,
    lambda_1_inner,
    lambda_2,
    mu,
    omega,
)
from tracecalc.equations.symbols.thermal import T_1, T_2, I_carried, theta, theta_ar
from tracecalc.equations.topics import ARMOUR

k_ac = ARMOUR.symbol(
    "k_ac", "k_ac", "", "ratio of the wires' a.c. resistance to their d.c. resistance"
)
R_A0 = ARMOUR.symbol("R_A0", "R_A0", "ohm/m", "a.c. resistance of the armour at 20 °C")
t_tape = ARMOUR.symbol("t_tape", "t_t", "mm", "thickness of one armour tape")
k = ARMOUR.symbol("k", "k", "", "share of the flux that the tapes carry")
lambda_2_hysteresis = ARMOUR.symbol(
    "lambda_2_hysteresis", "λ′_2", "", "hysteresis loss factor of the tapes"
)
lambda_2_eddy = ARMOUR.symbol("lambda_2_eddy", "λ″_2", "", "eddy loss factor of the tapes")
lambda_2_bare = ARMOUR.symbol(
    "lambda_2_bare", "λ_2u", "", "armour loss factor without screening by the sheaths"
)

_CLAUSE = IEC_60287_1_1.clause("2.4")
_TAPES = IEC_60287_1_1.clause("2.4.2.4")

_wires = ac & multicore & armour.is_("steel_wire")
_tapes = ac & multicore & armour.is_("steel_tape")
_screened = own_sheaths & both_ends
_old_pipe_rule = pipe_type & edition_2006
_fifty_hertz = constant("50", "Hz")

same(d_A, d_m.at(armour_layer))


@equation(theta_ar, _CLAUSE)
def armour_temperature() -> Expr:
    """The drops across the insulation and the layers beyond the sheath come off the conductor's
    temperature.
    """
    joule = I_carried**2 * R
    return theta - ((joule + 0.5 * W_d) * T_1 + (joule * (1 + lambda_1_inner) + W_d) * n * T_2)


def _ac_ratio() -> Expr:
    return 1.2 + 0.2 * ((d_f.at(armour_layer) - constant("2", "mm")) / constant("3", "mm"))


_odd_wires = outside(d_f.at(armour_layer), 2, 5)
_ODD_WIRES = warn(
    ALWAYS,
    "The a.c. resistance of steel armour is described for wires of 2 mm to 5 mm only. For this "
    "size the ratio is held or extended, whichever gives more loss.",
    IEC_60287_1_1.clause("2.4.2.1"),
)


@equation(k_ac, TB_880.clause("point 34?"), when=tb880 | ~_odd_wires)
def armour_ac_ratio() -> Expr:
    """A straight line through the two ratios of 2.4.2.1: 1.2 for 2 mm wires and 1.4 for 5 mm."""
    return _ac_ratio()


@equation(k_ac, ASSUMPTION, when=~tb880 & _odd_wires & multicore, limits=[_ODD_WIRES])
def low_armour_ac_ratio() -> Expr:
    """Round several cores, more resistance means less loss, so the line stops rising at 5 mm."""
    return smaller(_ac_ratio(), 1.4)


@equation(k_ac, ASSUMPTION, when=~tb880 & _odd_wires & single_core, limits=[_ODD_WIRES])
def high_armour_ac_ratio() -> Expr:
    """On a single core, more resistance means more loss, so the line stops falling at 2 mm."""
    return larger(_ac_ratio(), 1.2)


@equation(R_A0, IEC_60287_1_1.clause("2.4.2.1"), when=magnetic)
def armour_ac_resistance() -> Expr:
    """Skin effect in the steel raises the wires' resistance above its d.c. value."""
    return k_ac * R_m0.at(armour_layer)


same(R_A0, R_m0.at(armour_layer), when=~magnetic)


@equation(R_A, _CLAUSE)
def armour_resistance() -> Expr:
    """The armour's resistance rises with its temperature."""
    return R_A0 * (1 + alpha_m.at(armour_layer) * (theta_ar - theta_20))


@equation(lambda_2_own, _CLAUSE, when=dc | ac & armour.is_("none") & ~pipe_type)
def no_armour_loss() -> Expr:
    """A loss needs both an alternating field and armour for it to act on."""
    return 0


_non_magnetic = ac & armour.is_("non_magnetic") & ~pipe_type


@equation(
    lambda_2_own,
    IEC_60287_1_1.clause("2.4.1"),
    when=_non_magnetic & (single_core | multicore & ~own_sheaths & ~(tb880 & cores.is_(3))),
)
def armour_loss_counted_with_sheath() -> Expr:
    """Non-magnetic armour is in parallel with the sheath, so the sheath loss factor includes it."""
    return 0


@equation(
    lambda_2_own, TB_880.clause("point 36", ONE_SOURCE), when=_non_magnetic & tb880 & cores.is_(3)
)
def no_loss_in_non_magnetic_armour() -> Expr:
    """Non-magnetic armour round three cores is taken to have no loss."""
    return 0


_round_sheathed_cores = _non_magnetic & multicore & own_sheaths & ~tb880
_AS_SHEATH = (
    "Non-magnetic armour round separately screened cores is treated as a common sheath, with no "
    "credit for the screening by the cores' own screens."
)


@equation(
    lambda_2_own,
    IEC_60287_1_1.clause("2.3.8"),
    when=_round_sheathed_cores & compare(R_A, "≤", LOW_RESISTANCE),
    assumes=_AS_SHEATH,
)
def loss_in_low_resistance_armour() -> Expr:
    """The rotating field of the cores drives currents in the armour, as it would in a sheath."""
    return loss_in_good_conductor(R_A, d_A)


@equation(
    lambda_2_own,
    IEC_60287_1_1.clause("2.3.8"),
    when=_round_sheathed_cores & compare(R_A, ">", LOW_RESISTANCE),
    assumes=_AS_SHEATH,
)
def loss_in_high_resistance_armour() -> Expr:
    """The rotating field of the cores drives currents in the armour, as it would in a sheath."""
    return loss_in_poor_conductor(R_A, d_A)


_LARGE_CONDUCTORS = warn(
    present(S) & compare(S, ">", 400),
    "The wire armour formula leaves out the uneven current in conductors above 400 mm², and "
    "these are {S}.",
)


@equation(
    lambda_2_bare,
    IEC_60287_1_1.clause("2.4.2.2"),
    when=_wires & cores.is_(2),
    limits=[_LARGE_CONDUCTORS],
)
def wire_armour_loss_on_two_cores() -> Expr:
    """The first term is the eddy loss in the wires and the second their hysteresis loss."""
    area = A.at(armour_layer)
    eddy = 0.62 * omega**2 * constant("1e-14", "H^2/m^2") / (R * R_A)
    hysteresis = 3.82 * area * omega * constant("1e-5", "H/m") / R
    return eddy + hysteresis * ((1.48 * r_1 + t_between) / (d_A**2 + 95.7 * area)) ** 2


def _wire_armour_loss(coefficient: float, reach: Symbol) -> Expr:
    resistive = (2.77 * R_A * constant("1e6", "m/H") / omega) ** 2
    return coefficient * (R_A / R) * (2 * reach / d_A) ** 2 * (one / (resistive + 1))


@equation(
    lambda_2_bare,
    IEC_60287_1_1.clause("2.4.2.3.1"),
    when=_wires & three_core & ~sector & ~_old_pipe_rule,
    limits=[_LARGE_CONDUCTORS],
)
def wire_armour_loss_on_round_cores() -> Expr:
    """The rotating field of the cores heats the steel wires. The formula may overstate the loss."""
    return _wire_armour_loss(1.23, c)


@equation(
    lambda_2_bare,
    IEC_60287_1_1.clause("2.4.2.3.2"),
    when=_wires & three_core & (sector | _old_pipe_rule),
)
def wire_armour_loss_on_sectors() -> Expr:
    """The rotating field of the cores heats the steel wires."""
    return _wire_armour_loss(0.358, r_1)


adopt(lambda_2, lambda_2_bare, when=~_screened | _old_pipe_rule)


@equation(
    lambda_2,
    IEC_60287_1_1.clause("2.4.2.5"),
    when=_wires & _screened & ~tb880 & ~_old_pipe_rule,
)
def armour_loss_over_sheathed_cores() -> Expr:
    """Currents in the sheaths cancel part of the field before it reaches the armour."""
    return lambda_2_bare * (1 - R / R_s * lambda_1_bonded)


_raised_screening = _wires & _screened & tb880 & ~_old_pipe_rule
_overscreened = compare(lambda: R / R_s * lambda_1_circ, ">", 1)


@equation(lambda_2, TB_880.clause("point 37?"), when=_raised_screening & ~_overscreened)
def armour_loss_with_raised_sheath_current() -> Expr:
    """The screening of 2.4.2.5, by sheath currents that include the effect of the armour."""
    return lambda_2_bare * (1 - R / R_s * lambda_1_circ)


@equation(
    lambda_2,
    ASSUMPTION,
    when=_raised_screening & _overscreened,
    assumes="The guidance would make the armour loss negative for sheaths of so low a "
    "resistance. It is taken as nil.",
)
def no_loss_in_wholly_screened_armour() -> Expr:
    """The sheaths are already charged with the loss of more than the conductor's current."""
    return 0


default(mu, 300, _TAPES, "The usual relative permeability of steel tape.")
default(n_t, 2, ASSUMPTION, "Tape armour is taken to be two tapes, as is usual.")


@equation(t_tape, GEOMETRY)
def thickness_of_one_tape() -> Expr:
    """The tapes lie one on another."""
    return t.at(armour_layer) / n_t.at(armour_layer)


@equation(
    delta_A,
    _TAPES,
    limits=[
        warn(
            compare(t_tape, "<", 0.2999) | compare(t_tape, ">", 1.0001),
            "The steel tape formulae are for tapes 0.3 mm to 1 mm thick, but these are {t_tape}.",
        )
    ],
)
def equivalent_tape_thickness() -> Expr:
    """The thickness of a tube with the same area of steel."""
    return A.at(armour_layer) / (pi * d_A)


@equation(k, _TAPES)
def flux_share_of_tapes() -> Expr:
    """Thick, permeable tapes carry nearly all of the flux that leaves the cores."""
    return 1 / (1 + d_A / (mu * delta_A))


_mains = compare(f, "=", 50)
_above_mains = ~_mains & compare(f, ">", 50)


def _tape_hysteresis_loss(share: Expr) -> Expr:
    return s_c**2 * share**2 * constant("1e-7", "ohm/m") / (R * d_A * delta_A)


@equation(lambda_2_hysteresis, _TAPES, when=_mains)
def tape_hysteresis_loss() -> Expr:
    """The steel is magnetised one way and then the other in every cycle."""
    return _tape_hysteresis_loss(k)


@equation(
    lambda_2_hysteresis,
    IEC_60287_1_1.clause("2.4.2.4", UNCONFIRMED),
    when=_above_mains & ~edition_2023,
    departure="Away from 50 Hz the English text of 2.4.2.4 scales k by (f/50)² and the French by "
    "f/50. The French is followed, for the hysteresis loss only.",
)
def tape_hysteresis_loss_at_other_frequencies() -> Expr:
    """The loss at 50 Hz, with k scaled in proportion to the frequency."""
    return _tape_hysteresis_loss(k * (f / _fifty_hertz))


@equation(
    lambda_2_hysteresis,
    IEC_60287_1_1_2023.clause("5.4.3.4", formula="18"),
    when=_above_mains & edition_2023,
)
def tape_hysteresis_loss_with_scaled_flux() -> Expr:
    """The loss at 50 Hz, with k scaled in proportion to the frequency."""
    return _tape_hysteresis_loss(k * (f / _fifty_hertz))


@equation(
    lambda_2_hysteresis,
    PHYSICS,
    when=~_mains & compare(f, "<", 50),
    departure="Below 50 Hz the scaling of k in 2.4.2.4 understates the hysteresis loss of steel "
    "tapes. The loss in each cycle is kept at its 50 Hz value.",
)
def tape_hysteresis_loss_at_low_frequencies() -> Expr:
    """The same energy is lost in every cycle, so the loss is in proportion to the frequency."""
    return _tape_hysteresis_loss(k) * (f / _fifty_hertz)


def _tape_eddy_loss() -> Expr:
    return 2.25 * s_c**2 * k**2 * delta_A * constant("1e-8", "ohm/(m*mm^2)") / (R * d_A)


@equation(lambda_2_eddy, _TAPES, when=_mains)
def tape_eddy_loss() -> Expr:
    """The flux in the tapes drives currents within their thickness."""
    return _tape_eddy_loss()


for _citation, _edition in (
    (IEC_60287_1_1.clause("2.4.2.4", UNCONFIRMED), ~edition_2023),
    (IEC_60287_1_1_2023.clause("5.4.3.4"), edition_2023),
):

    @equation(lambda_2_eddy, _citation, when=~_mains & _edition)
    def tape_eddy_loss_at_other_frequencies() -> Expr:
        """The loss at 50 Hz, scaled once by the square of the frequency."""
        return _tape_eddy_loss() * (f / _fifty_hertz) ** 2


@equation(
    lambda_2,
    _TAPES,
    when=_tapes,
    limits=[
        warn(
            cores.is_(2),
            "The standard has no steel tape loss for two cores; that for three cores is used.",
        )
    ],
)
def tape_armour_loss() -> Expr:
    """Hysteresis and eddy losses add."""
    return lambda_2_hysteresis + lambda_2_eddy
