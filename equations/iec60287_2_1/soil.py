"""4.2.2 to 4.2.4: T4 of one circuit in the ground."""

from tracecalc.engine.citations import DEFINITION, DERIVED
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, ln, pi, sqrt, total
from tracecalc.engine.rules import warn
from tracecalc.engine.symbols import Symbol, constant
from tracecalc.equations.catalogue import adopt, equation, same
from tracecalc.equations.choices.installation import (
    evenly_spaced,
    in_bank,
    in_duct,
    in_soil,
    layout,
    pipe_type,
    place,
    placed,
    shared_duct,
    spaced,
    touching,
    unevenly_spaced,
    vertical,
)
from tracecalc.equations.choices.method import edition_2023, equal_losses
from tracecalc.equations.iec60287_1_1.circulating import (
    lambda_1m_raised,
    lambda_11_raised,
    lambda_12_raised,
)
from tracecalc.equations.iec60287_1_1.positions import weighted_by_sheath_loss
from tracecalc.equations.iec60287_2_1.images import weighted_images
from tracecalc.equations.iec60287_2_1.surfaces import (
    buried_trefoil,
    metallic,
    non_metallic,
    part_metallic,
)
from tracecalc.equations.indices import own_cables, siblings
from tracecalc.equations.sources import IEC_60287_2_1, IEC_60287_2_1_2023, ONE_SOURCE, UNCONFIRMED
from tracecalc.equations.symbols.installation import (
    D_b,
    L,
    L_c,
    N_c,
    N_e,
    rho_c,
    rho_e,
    rho_near,
    s,
    s_r,
    z,
)
from tracecalc.equations.symbols.thermal import T_4, T_4_d, T_4_own, W_t, u
from tracecalc.equations.topics import EXTERNAL

f_losses = EXTERNAL.symbol(
    "f_losses", "f_λ", "", "ratio of the outer cables' losses to the middle one's"
)
u_c = EXTERNAL.symbol("u_c", "u_c", "", "ratio of this cable's depth to its outer radius")
T_4_touching = EXTERNAL.symbol(
    "T_4_touching", "T_4t", "K*m/W", "external thermal resistance of touching cables of equal loss"
)

_regular = ~placed & ~vertical & evenly_spaced
_pair = in_soil & layout.is_("pair") & ~vertical
_flat = in_soil & layout.is_("flat") & _regular
_lone = in_soil & layout.is_("single")
in_contact = in_soil & ~layout.is_("single") & _regular & touching
# The standard's formulae for spaced cables are for those of a pair, and the middle one of three.
by_closed_form = equal_losses & (layout.is_("pair") | layout.is_("flat") & place.is_("middle"))
_irregular = placed | ~placed & ~layout.is_("single") & (vertical | ~vertical & unevenly_spaced)
_apart = ~layout.is_("single") & _regular & spaced
out_of_contact = layout.is_("single") | _irregular | _apart
_by_images = in_soil & (_irregular | _apart & ~by_closed_form)

_DEEP_ENOUGH = warn(
    compare(u, "<", 5), "The formulae for touching cables laid flat need u ≥ 5, but u = {u}."
)

same(rho_near, rho_e, when=~in_bank)
same(rho_near, rho_c, when=in_bank)
same(N_e, N_c, when=equal_losses)


@equation(N_e, DEFINITION, when=~equal_losses)
def equivalent_number_of_cables() -> Expr:
    """This many cables like this one would give off the heat of the whole circuit."""
    return total(W_t, over=own_cables) / W_t


SHALLOW = warn(
    compare(z, "<", lambda: 0.5 * D_b),
    "With only {z} of cover, the ground surface cannot be relied on to stay at the ambient "
    "temperature, as the formulae assume.",
)
_NEARLY_TOUCHING = warn(
    ~placed & spaced & compare(s_r, "<", 1.1),
    "At {s} between axes the cables nearly touch, and the formulae for touching and for spaced "
    "cables can differ by several per cent. Rate them as touching too, and take the lower rating.",
)


@equation(u, IEC_60287_2_1.clause("4.2.2"), limits=[SHALLOW, _NEARLY_TOUCHING])
def depth_ratio() -> Expr:
    """The depth in units of the outer radius."""
    return 2 * L / D_b


@equation(u_c, IEC_60287_2_1.clause("4.2.2"), limits=[SHALLOW, _NEARLY_TOUCHING])
def depth_ratio_of_cable() -> Expr:
    """The depth in units of the outer radius."""
    return 2 * L_c / D_b


def _own_image(ratio: Symbol) -> Expr:
    return ratio + sqrt(ratio**2 - 1)


def _neighbour_image() -> Expr:
    return ln(1 + (2 * L / s) ** 2)


def _lone_cylinder() -> Expr:
    return rho_near / (2 * pi) * ln(_own_image(u))


@equation(T_4_own, IEC_60287_2_1.clause("4.2.2"), when=_lone & ~shared_duct & ~pipe_type)
def one_buried_cable() -> Expr:
    """Heat flows through uniform ground to a surface that stays at the ambient temperature."""
    return _lone_cylinder()


@equation(T_4_own, IEC_60287_2_1.clause("4.2.5?", UNCONFIRMED), when=_lone & pipe_type)
def one_buried_pipe() -> Expr:
    """The coated pipe is treated as one buried cable."""
    return _lone_cylinder()


# In 2015 this shares a clause with banks, which keep that edition.
for _citation, _edition in (
    (IEC_60287_2_1.clause("4.2.7.4"), ~edition_2023),
    (IEC_60287_2_1_2023.clause("4.2.6.5", ONE_SOURCE), edition_2023),
):

    @equation(T_4_own, _citation, when=_lone & shared_duct & _edition)
    def one_shared_duct() -> Expr:
        """The heat of all the cables in the duct flows through the same ground."""
        return N_e * (rho_near / (2 * pi)) * ln(_own_image(u))


@equation(
    T_4_own, IEC_60287_2_1.clause("4.2.3.3.2", ONE_SOURCE), when=_pair & by_closed_form & spaced
)
def spaced_pair() -> Expr:
    """The first term is the cable's own heating and the second its neighbour's."""
    return rho_near / (2 * pi) * (ln(_own_image(u)) + 0.5 * _neighbour_image())


def _equal_losses() -> Expr:
    return rho_near / (2 * pi) * (ln(_own_image(u)) + _neighbour_image())


@equation(
    T_4_own,
    IEC_60287_2_1.clause("4.2.3.3.3"),
    when=_flat & by_closed_form & spaced & ~weighted_by_sheath_loss,
)
def spaced_flat_with_equal_losses() -> Expr:
    """The middle cable is hottest: the first term is its own heating and the second its
    neighbours'.
    """
    return _equal_losses()


@equation(f_losses, IEC_60287_2_1.clause("4.2.3.3.4?", ONE_SOURCE))
def ratio_of_outer_to_middle_losses() -> Expr:
    """The outer cables have larger sheath losses, so they heat the middle one more."""
    return (1 + 0.5 * (lambda_11_raised + lambda_12_raised)) / (1 + lambda_1m_raised)


@equation(
    T_4_own,
    IEC_60287_2_1.clause("4.2.3.3.4?", ONE_SOURCE),
    when=_flat & by_closed_form & spaced & weighted_by_sheath_loss,
)
def spaced_flat_with_unequal_losses() -> Expr:
    """For the middle cable, with its neighbours' heating weighted by their greater losses."""
    return rho_near / (2 * pi) * (ln(_own_image(u)) + f_losses * _neighbour_image())


_DIELECTRIC_PATH = IEC_60287_2_1.clause("4.2.3.3.4?", UNCONFIRMED)
_in_uniform_soil = ~in_duct & ~in_bank
same(T_4_d, T_4, when=~weighted_by_sheath_loss)


@equation(T_4_d, _DIELECTRIC_PATH, when=weighted_by_sheath_loss & _in_uniform_soil)
def dielectric_path_in_soil() -> Expr:
    """The dielectric loss is the same in all three cables, so it takes the equal-loss
    resistance.
    """
    return _equal_losses()


@equation(T_4_d, _DIELECTRIC_PATH, when=weighted_by_sheath_loss & ~_in_uniform_soil)
def dielectric_path_in_ducts_or_bank() -> Expr:
    """The dielectric loss is the same in all three cables, so the weighting is taken out again."""
    return T_4 - rho_near / (2 * pi) * (f_losses - 1) * _neighbour_image()


def _among_unequals() -> Expr:
    return rho_near / (2 * pi) * (ln(_own_image(u_c)) + weighted_images(siblings))


@equation(T_4_own, IEC_60287_2_1.clause("4.2.3.2"), when=_by_images)
def cable_among_unequals() -> Expr:
    """The heating by each other cable of the circuit is weighted by its loss against this one's."""
    return _among_unequals()


def _non_metallic_pair() -> Expr:
    return rho_near / pi * (ln(2 * u) - 0.295)


def _non_metallic_flat() -> Expr:
    return rho_near * (0.475 * ln(2 * u) - 0.142)


adopt(T_4_own, T_4_touching, when=equal_losses)


_unequal = in_contact & ~equal_losses


@equation(T_4_own, DERIVED, when=_unequal & (~layout.is_("flat") | layout.is_("flat") & metallic))
def touching_cables_with_unequal_losses() -> Expr:
    """Cables that touch share their heat, so the ground sees the mean of their losses."""
    return T_4_touching * (N_e / N_c)


@equation(T_4_own, DERIVED, when=_unequal & layout.is_("flat") & (non_metallic | part_metallic))
def touching_non_metallic_flat_with_unequal_losses() -> Expr:
    """With no metal to share their heat, each heats the others by its own loss. That is raised in
    the ratio of the standard's formulae for touching and for spaced cables.
    """
    return _among_unequals() * (T_4_touching / _equal_losses())


@equation(
    T_4_touching,
    IEC_60287_2_1.clause("4.2.4.1.1?", UNCONFIRMED),
    when=_pair & touching & metallic,
    limits=[_DEEP_ENOUGH],
)
def touching_metallic_pair() -> Expr:
    """For each of two cables whose metal keeps their surfaces at one temperature."""
    return rho_near / pi * (ln(2 * u) - 0.451)


@equation(
    T_4_touching,
    IEC_60287_2_1.clause("4.2.4.1.2?", ONE_SOURCE),
    when=_pair & touching & ~in_duct & (non_metallic | part_metallic),
    limits=[_DEEP_ENOUGH],
)
def touching_non_metallic_pair() -> Expr:
    """For each of two cables with too little metal to even out their temperature."""
    return _non_metallic_pair()


@equation(
    T_4_touching,
    IEC_60287_2_1.clause("4.2.4.1.2?", UNCONFIRMED),
    when=_pair & touching & in_duct,
    limits=[_DEEP_ENOUGH],
)
def touching_pair_of_ducts() -> Expr:
    """Ducts are taken as non-metallic cables, as they are in trefoil."""
    return _non_metallic_pair()


@equation(
    T_4_touching,
    IEC_60287_2_1.clause("4.2.4.2.1?"),
    when=_flat & touching & metallic,
    limits=[_DEEP_ENOUGH],
)
def touching_metallic_flat() -> Expr:
    """For three cables whose metal keeps their surfaces at one temperature."""
    return rho_near * (0.475 * ln(2 * u) - 0.346)


@equation(
    T_4_touching,
    IEC_60287_2_1.clause("4.2.4.2.2?"),
    when=_flat & touching & ~in_duct & (non_metallic | part_metallic),
    limits=[_DEEP_ENOUGH],
)
def touching_non_metallic_flat() -> Expr:
    """For three cables with too little metal to even out their temperature."""
    return _non_metallic_flat()


@equation(
    T_4_touching,
    IEC_60287_2_1.clause("4.2.4.2.2?", UNCONFIRMED),
    when=_flat & touching & in_duct,
    limits=[_DEEP_ENOUGH],
)
def touching_flat_ducts() -> Expr:
    """Ducts are taken as non-metallic cables, as they are in trefoil."""
    return _non_metallic_flat()


_trefoil_2015, _trefoil_2023 = buried_trefoil & ~edition_2023, buried_trefoil & edition_2023


def _metallic_trefoil(image: Expr) -> Expr:
    return 1.5 / pi * rho_near * (ln(image) - constant("0.630"))


@equation(T_4_touching, IEC_60287_2_1.clause("4.2.4.3.2"), when=_trefoil_2015 & metallic)
def touching_metallic_trefoil() -> Expr:
    """For each cable of the group. It includes the heating by the other two."""
    return _metallic_trefoil(2 * u)


@equation(T_4_touching, IEC_60287_2_1.clause("4.2.4.3.3"), when=_trefoil_2015 & part_metallic)
def touching_part_metallic_trefoil() -> Expr:
    """For each cable of the group, as if it were metallic. It includes the heating by the other
    two.
    """
    return _metallic_trefoil(2 * u)


@equation(T_4_touching, IEC_60287_2_1.clause("4.2.4.3.4"), when=_trefoil_2015 & non_metallic)
def touching_non_metallic_trefoil() -> Expr:
    """For each cable or duct of the group, with too little metal to even out its temperature."""
    return rho_near / (2 * pi) * (ln(2 * u) + 2 * ln(u))


for _clause, _surface in (("4.2.4.3.2", metallic), ("4.2.4.3.3", part_metallic)):

    @equation(T_4_touching, IEC_60287_2_1_2023.clause(_clause), when=_trefoil_2023 & _surface)
    def touching_metallic_trefoil_with_exact_logarithm() -> Expr:
        """For each cable of the group, taken as metallic, with the heating by the other two."""
        return _metallic_trefoil(_own_image(u))


@equation(
    T_4_touching,
    IEC_60287_2_1_2023.clause("4.2.4.3.4", ONE_SOURCE),
    when=_trefoil_2023 & non_metallic,
)
def touching_non_metallic_trefoil_with_exact_logarithm() -> Expr:
    """For each cable or duct of the group, with too little metal to even out its temperature."""
    return rho_near / (2 * pi) * (ln(_own_image(u)) + 2 * ln(u))
