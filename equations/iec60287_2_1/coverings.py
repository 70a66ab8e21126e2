"""4.1.3 to 4.1.5: T2 and T3, the thermal resistances outside the sheath."""

from tracecalc.engine.citations import ASSUMPTION, PHYSICS
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, greatest, larger, ln, pi, total
from tracecalc.engine.symbols import NOT_NEGATIVE
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.cable import armour, corrugation, form, zone
from tracecalc.equations.choices.installation import pipe_type
from tracecalc.equations.choices.method import by_field
from tracecalc.equations.geometry.assembly import laid_up
from tracecalc.equations.iec60287_2_1.insulation import ring_resistance
from tracecalc.equations.iec60287_2_1.surfaces import buried_trefoil, metallic, part_metallic
from tracecalc.equations.indices import fillings, jackets, within_T2, within_T3
from tracecalc.equations.sources import IEC_60287_2_1, ONE_SOURCE, TB_880, UNCONFIRMED
from tracecalc.equations.symbols.cable import f_lay, n
from tracecalc.equations.symbols.electrical import W_d, lambda_1
from tracecalc.equations.symbols.installation import D_o, D_p, rho_p
from tracecalc.equations.symbols.thermal import (
    T_2,
    T_3,
    T_L,
    G_bar,
    T_4_gap,
    W_c,
    W_t,
    rho_f,
    rho_T,
    theta_ar,
    theta_e,
    theta_m,
)
from tracecalc.equations.topics import INTERNAL

rho_2 = INTERNAL.symbol("rho_2", "ρ_2", "K*m/W", "thermal resistivity of the filler and bedding")
T_jacket = INTERNAL.symbol("T_jacket", "T_j", "K*m/W", "thermal resistance of the cores' jackets")
T_filling = INTERNAL.symbol(
    "T_filling", "T_f", "K*m/W", "thermal resistance of the filler and bedding"
)
T_coating = INTERNAL.symbol(
    "T_coating", "T_p", "K*m/W", "thermal resistance of the pipe's coating", NOT_NEGATIVE
)

_BEDDING = IEC_60287_2_1.clause("4.1.3.1")
_FILLING = IEC_60287_2_1.clause("4.1.3.2")
_COVERING = IEC_60287_2_1.clause("4.1.4.1")
_PIPE = IEC_60287_2_1.clause("4.1.5", UNCONFIRMED)

_separate = form.is_("separate")
_armoured = ~armour.is_("none")
_jacketed = present(jackets)
_bare_in_pipe = pipe_type & ~_armoured


@equation(T_L, _BEDDING, when=zone.is_("T2"))
def resistance_of_bedding_layer() -> Expr:
    """Heat flows outwards through a ring of one material."""
    return ring_resistance()


@equation(
    T_L,
    IEC_60287_2_1.clause("4.1.4.1", ONE_SOURCE),
    when=zone.is_("T3") & corrugation.is_("beneath"),
)
def resistance_of_covering_on_corrugations() -> Expr:
    """The ring starts at the mean outer diameter of the corrugated sheath."""
    return ring_resistance()


@equation(T_L, _COVERING, when=zone.is_("T3") & ~corrugation.is_("beneath"))
def resistance_of_covering_layer() -> Expr:
    """Heat flows outwards through a ring of one material."""
    return ring_resistance()


@equation(T_2, _BEDDING, when=~_separate & present(within_T2))
def bedding() -> Expr:
    """The layers between the sheath and the outer metal lie in series."""
    return total(T_L, over=within_T2)


@equation(
    T_2,
    _BEDDING,
    when=~_separate & ~present(within_T2) | _separate & ~_armoured & ~_jacketed & ~pipe_type,
)
def no_bedding() -> Expr:
    """The cable has no layer between a sheath and armour."""
    return 0


@equation(T_jacket, TB_880.clause("case 2"), when=~laid_up)
def jackets_in_parallel() -> Expr:
    """The jackets of the three cores are parallel paths for the heat."""
    return total(T_L, over=jackets) / 3


@equation(T_jacket, TB_880.clause("case 2"), when=laid_up)
def laid_up_jackets_in_parallel() -> Expr:
    """The jackets of the three cores are parallel paths, each longer than the cable."""
    return total(T_L, over=jackets) / (3 * f_lay)


same(rho_2, rho_f, when=~present(fillings))


@equation(rho_2, ASSUMPTION, when=present(fillings))
def resistivity_of_filler_and_bedding() -> Expr:
    """The formula for the filler and bedding takes one resistivity, so the highest is used."""
    return larger(rho_f, greatest(rho_T, over=fillings))


@equation(T_filling, _FILLING)
def filling() -> Expr:
    """The geometric factor stands for the flow of heat from three sheaths to the layer
    round them.
    """
    return rho_2 / (6 * pi) * G_bar


adopt(T_2, T_filling, when=_separate & _armoured & ~_jacketed)
adopt(T_2, T_jacket, when=_separate & ~_armoured & _jacketed & ~pipe_type)


@equation(T_2, TB_880.clause("case 2"), when=_separate & _armoured & _jacketed)
def jackets_and_filling() -> Expr:
    """Heat crosses the jackets and then the filling."""
    return T_jacket + T_filling


@equation(T_2, IEC_60287_2_1.clause("4.1.5"), when=_bare_in_pipe & ~_jacketed)
def space_in_pipe() -> Expr:
    """The oil or gas between the cores and the pipe."""
    return T_4_gap


@equation(T_2, _PIPE, when=_bare_in_pipe & _jacketed)
def jackets_and_space_in_pipe() -> Expr:
    """Heat crosses the cores' coverings and then the oil or gas."""
    return T_jacket + T_4_gap


@equation(T_3, _COVERING, when=~pipe_type & (~_separate | _armoured), last_resort=True)
def outer_covering() -> Expr:
    """The layers outside the last metal lie in series."""
    return total(T_L, over=within_T3)


_crowded = buried_trefoil & ~by_field  # a field solution has that effect in it


def _covering_in_trefoil() -> Expr:
    return 1.6 * total(T_L, over=within_T3)


@equation(T_3, IEC_60287_2_1.clause("4.2.4.3.2"), when=_crowded & metallic)
def covering_of_metallic_trefoil() -> Expr:
    """Where buried cables touch in trefoil, heat leaves through only part of the covering."""
    return _covering_in_trefoil()


@equation(T_3, IEC_60287_2_1.clause("4.2.4.3.3"), when=_crowded & part_metallic)
def covering_of_part_metallic_trefoil() -> Expr:
    """Where buried cables touch in trefoil, heat leaves through only part of the covering."""
    return _covering_in_trefoil()


@equation(
    T_3, IEC_60287_2_1.clause("4.1.4.2?", UNCONFIRMED), when=_separate & ~_armoured & ~pipe_type
)
def covering_and_filling() -> Expr:
    """With no armour, the filling round the screened cores counts with the outer covering."""
    return total(T_L, over=within_T3) + T_filling


@equation(T_coating, _PIPE)
def pipe_coating() -> Expr:
    """The steel has no resistance worth counting, so only its coating does."""
    return rho_p / (2 * pi) * ln(D_p / D_o)


adopt(T_3, T_coating, when=_bare_in_pipe)


@equation(T_3, _PIPE, when=pipe_type & _armoured)
def everything_outside_armour_in_pipe() -> Expr:
    """The armour's loss crosses its covering, the oil or gas, and the pipe's coating."""
    return total(T_L, over=within_T3) + T_4_gap + T_coating


@equation(theta_m, PHYSICS, when=_bare_in_pipe)
def mean_temperature_in_pipe() -> Expr:
    """Half-way between the cores' surface and the pipe."""
    return theta_ar + 0.5 * T_4_gap * n * (W_c * (1 + lambda_1) + W_d)


@equation(theta_m, PHYSICS, when=pipe_type & _armoured)
def mean_temperature_round_armour() -> Expr:
    """Half-way between the armoured cable's surface and the pipe."""
    return theta_e + W_t * (T_coating + 0.5 * T_4_gap)
