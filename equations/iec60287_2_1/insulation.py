"""4.1.2: T1, the thermal resistance from conductor to sheath."""

from tracecalc.engine.citations import ASSUMPTION, PHYSICS
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, exp, greatest, larger, ln, pi, total
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.cable import (
    cores,
    eddy_path,
    form,
    impregnated,
    multicore,
    sector,
    single_core,
    three_core,
    zone,
)
from tracecalc.equations.choices.installation import pipe_type
from tracecalc.equations.geometry.assembly import D_even, D_packed, laid_up, loose, tight, wrapped
from tracecalc.equations.iec60287_2_1.surfaces import K_1, buried_trefoil, part_metallic
from tracecalc.equations.indices import (
    belts,
    enclosure,
    insulation,
    packing,
    screen_tape,
    within_T1,
)
from tracecalc.equations.sources import IEC_60287_2_1, ONE_SOURCE, TB_880, UNCONFIRMED
from tracecalc.equations.symbols.cable import (
    D_inner,
    D_outer,
    D_rated,
    d_a,
    d_c,
    f_lay,
    n,
    r_1,
    t,
    t_between,
    t_core,
    t_sheath,
)
from tracecalc.equations.symbols.thermal import T_1, T_L, G, K, rho_f, rho_i, rho_T
from tracecalc.equations.topics import INTERNAL

T_1_cores = INTERNAL.symbol(
    "T_1_cores", "T_1c", "K*m/W", "thermal resistance from conductor to the outside of the belt"
)
G_net = INTERNAL.symbol("G_net", "G′", "", "geometric factor without the rings beyond the belt")
T_slack = INTERNAL.symbol(
    "T_slack", "T_v", "K*m/W", "thermal resistance of the space round the cores"
)
F_sector = INTERNAL.symbol("F_sector", "F_s", "", "shape factor of the sectors")
t_oil = INTERNAL.symbol("t_oil", "t′_i", "mm", "core insulation thickness with half the binder")

_belted = form.is_("belted")
_oil_filled = form.is_("oil_filled")
_separate = form.is_("separate")
_straight_cores = _separate & ~laid_up & ~pipe_type


@equation(T_L, IEC_60287_2_1.clause("4.1.2.1"), when=zone.is_("T1"))
def resistance_of_insulating_layer() -> Expr:
    """Heat flows outwards through a ring of one material."""
    return ring_resistance()


def ring_resistance() -> Expr:
    return rho_T / (2 * pi) * ln(D_outer / D_inner)


@equation(T_1, IEC_60287_2_1.clause("4.1.2.1"), when=single_core, last_resort=True)
def single_core_insulation() -> Expr:
    """The layers between conductor and sheath lie in series."""
    return total(T_L, over=within_T1)


@equation(T_1, IEC_60287_2_1.clause("4.2.4.3.3"), when=buried_trefoil & part_metallic)
def insulation_under_spaced_wires() -> Expr:
    """In touching trefoil, heat leaves one side of each cable, and spaced wires do little to spread
    it.
    """
    return K_1 * total(T_L, over=within_T1)


@equation(T_1, IEC_60287_2_1.clause("4.1.2.5"), when=_straight_cores & ~eddy_path.is_("none"))
def insulation_of_sheathed_core() -> Expr:
    """A core with its own metal covering behaves as a single-core cable."""
    return total(T_L, over=within_T1)


@equation(
    T_1,
    ASSUMPTION,
    when=_straight_cores & eddy_path.is_("none"),
    assumes="The screen on each core carries heat round it as a sheath would, so the cable is "
    "rated as an SL cable. Few and thin wires do that less well.",
)
def insulation_of_wire_screened_core() -> Expr:
    """A core with its own screen of wires is taken to behave as a single-core cable."""
    return total(T_L, over=within_T1)


@equation(T_1, IEC_60287_2_1.clause("4.1.5", UNCONFIRMED), when=_separate & ~laid_up & pipe_type)
def insulation_of_core_in_pipe() -> Expr:
    """From its conductor to its screen, each core behaves as a single-core cable."""
    return total(T_L, over=within_T1)


@equation(T_1, TB_880.clause("point 44?"), when=_separate & laid_up)
def insulation_of_laid_up_core() -> Expr:
    """As for a single-core cable, but each metre of cable holds more than a metre of core."""
    return total(T_L, over=within_T1) / f_lay


def _mean_of_core() -> Expr:
    return total(rho_T * t, over=within_T1) / t_core


@equation(rho_i, ASSUMPTION, when=~present(belts))
def resistivity_of_core() -> Expr:
    """The formula for multicore cables takes one resistivity: the insulation's or, if it is higher,
    the mean of a core's layers.
    """
    return larger(rho_T.at(insulation), _mean_of_core())


@equation(rho_i, ASSUMPTION, when=present(belts))
def resistivity_of_insulation_and_belt() -> Expr:
    """The formula for multicore cables takes one resistivity, so the highest is used."""
    return larger(rho_T.at(insulation), _mean_of_core(), greatest(rho_T, over=belts))


_with_filler = ~sector & (~impregnated | present(rho_f))
_poor_filler = compare(rho_f, "≥", rho_i)

same(G_net, G, when=~wrapped)


@equation(G_net, PHYSICS, when=wrapped)
def geometric_factor_without_outer_rings() -> Expr:
    """G reaches beyond the belt, to layers that are counted elsewhere as rings of their own
    material. We take those rings out again, which leaves the crowding of heat within them.
    """
    return G - n * ln(D_even / d_a)


@equation(T_1_cores, IEC_60287_2_1.clause("4.1.2.2"), when=_belted & ~_with_filler)
def belted_insulation() -> Expr:
    """The geometric factor stands for the flow of heat from the conductors to a common surface."""
    return rho_i / (2 * pi) * G_net


def _belted_with_filler(coefficient: float = 0.031) -> Expr:
    return rho_i / (2 * pi) * G_net + coefficient * (rho_f - rho_i) * exp(0.67 * t_sheath / d_c)


@equation(
    T_1_cores,
    IEC_60287_2_1.clause("4.1.2.2.4?", UNCONFIRMED),
    when=_belted & _with_filler & _poor_filler & three_core,
)
def belted_insulation_with_filler() -> Expr:
    """The second term allows for a filler that differs from the insulation."""
    return _belted_with_filler()


_two_with_filler = _belted & _with_filler & _poor_filler & cores.is_(2)


@equation(T_1_cores, ASSUMPTION, when=_two_with_filler & present(enclosure))
def two_cores_with_filler() -> Expr:
    """The standard allows for the filler of three cores only. Field solutions show that it adds as
    much to two, so we use the same term.
    """
    return _belted_with_filler()


@equation(T_1_cores, ASSUMPTION, when=_two_with_filler & ~present(enclosure))
def two_cores_with_filler_and_no_metal() -> Expr:
    """With no metal to spread the heat, the filler of two cores counts for more. The coefficient
    is ours, from field solutions.
    """
    return _belted_with_filler(0.05)


@equation(T_1_cores, ASSUMPTION, when=_belted & _with_filler & ~_poor_filler)
def belted_insulation_with_good_filler() -> Expr:
    """A filler that conducts better than the insulation gets the least credit that the term for
    fillers gives. In full, that term overstates it under thick insulation.
    """
    return rho_i / (2 * pi) * G_net - 0.031 * (rho_i - rho_f)


# Only one source says that G is then that of a cable with no belt.
@equation(T_1_cores, IEC_60287_2_1.clause("4.1.2.3", ONE_SOURCE), when=form.is_("screened"))
def screened_insulation() -> Expr:
    """Metal tapes carry heat round each core, which lowers the belted cable's resistance."""
    return K * (rho_i / (2 * pi)) * G_net


def _sector_shape(coefficient: float) -> Expr:
    return 1 + coefficient * t_between / (2 * pi * (d_c + t_between) - t_between)


@equation(F_sector, IEC_60287_2_1.clause("4.1.2.2.3?", UNCONFIRMED), when=cores.is_(2))
def shape_of_two_sectors() -> Expr:
    """An allowance for the insulation between the sectors, which carries little heat."""
    return _sector_shape(2.2)


@equation(F_sector, IEC_60287_2_1.clause("4.1.2.2.6"), when=three_core)
def shape_of_three_sectors() -> Expr:
    """An allowance for the insulation between the sectors, which carries little heat."""
    return _sector_shape(3)


@equation(G, IEC_60287_2_1.clause("4.1.2.2.3?", UNCONFIRMED), when=sector & cores.is_(2))
def geometric_factor_of_two_sectors() -> Expr:
    """The backs of the sectors form nearly a whole circle inside the sheath."""
    return 2 * F_sector * ln(d_a / (2 * r_1))


def _three_sectors() -> Expr:
    return 3 * F_sector * ln(d_a / (2 * r_1))


@equation(G, IEC_60287_2_1.clause("4.1.2.2.6"), when=sector & three_core & _belted)
def geometric_factor_of_three_sectors() -> Expr:
    """The backs of the sectors form nearly a whole circle inside the sheath."""
    return _three_sectors()


@equation(G, IEC_60287_2_1.clause("4.1.2.3.3?", UNCONFIRMED), when=sector & form.is_("screened"))
def geometric_factor_of_screened_sectors() -> Expr:
    """The factor of the same cable without its screens."""
    return _three_sectors()


same(t_oil, t_core, when=~present(belts))


@equation(t_oil, IEC_60287_2_1.clause("4.1.2.4", UNCONFIRMED), when=present(belts))
def oil_filled_insulation_thickness() -> Expr:
    """A binder round the three cores counts for half its thickness."""
    return t_core + total(t, over=belts) / 2


@equation(
    T_1_cores,
    IEC_60287_2_1.clause("4.1.2.4.1?", ONE_SOURCE),
    when=_oil_filled & ~present(screen_tape),
    assumes="The constant for three-core oil-filled cables is in doubt: one source has 0.385, and "
    "0.358 is recalled from the standard. The first is used, as it gives the lower rating.",
)
def oil_filled_insulation_with_paper_screens() -> Expr:
    """For round cores with metallised paper screens and round oil ducts between them."""
    return 0.385 * rho_i * (2 * t_oil / (d_c + 2 * t_oil))


@equation(
    T_1_cores,
    IEC_60287_2_1.clause("4.1.2.4.2", ONE_SOURCE),
    when=_oil_filled & present(screen_tape),
    assumes="The cable has round oil ducts between its cores.",
)
def oil_filled_insulation_with_tape_screens() -> Expr:
    """For round cores with metal tape screens and round oil ducts between them."""
    return 0.35 * rho_i * (0.923 - d_c / (d_c + 2 * t_oil))


adopt(T_1, T_1_cores, when=~present(packing) & tight)


@equation(T_1, PHYSICS, when=multicore & ~_separate & present(packing) & tight)
def multicore_insulation_with_packing() -> Expr:
    """The heat of every conductor crosses the other layers under the sheath."""
    return T_1_cores + n * total(T_L, over=packing)


@equation(T_slack, ASSUMPTION)
def filler_round_cores() -> Expr:
    """The space round the cores is a ring of filler. Where G includes that space too, it stands for
    the crowding of heat within the ring.
    """
    return rho_f / (2 * pi) * ln(D_rated / D_packed)


@equation(T_1, PHYSICS, when=~_separate & loose)
def multicore_insulation_with_slack() -> Expr:
    """The heat of every conductor crosses the space round the cores, and any other layers under
    the sheath.
    """
    return T_1_cores + n * (T_slack + total(T_L, over=packing))
