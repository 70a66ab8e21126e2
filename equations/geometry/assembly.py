"""Dimensions of the laid-up cores of a multicore cable."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, larger, pi, sin, smaller, sqrt, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.equations.catalogue import adopt, equation, same, uncovered
from tracecalc.equations.choices.cable import (
    cores,
    corrugation,
    form,
    idle_cores,
    multicore,
    resistance_per,
    sector,
    single_core,
    three_core,
)
from tracecalc.equations.choices.economics import lay_up_scaled
from tracecalc.equations.choices.installation import dc
from tracecalc.equations.choices.method import edition_2023, tb880
from tracecalc.equations.indices import belts, core_surface, enclosure, fillings, within_T1
from tracecalc.equations.sources import IEC_60287_1_1, IEC_60287_2_1, IEC_60287_2_1_LAY_UP, TB_880
from tracecalc.equations.symbols.cable import (
    D,
    D_e,
    D_inner,
    D_lay,
    D_outer,
    D_rated,
    c,
    d_a,
    d_c,
    f_lay,
    l_core,
    n,
    r_1,
    s_c,
    t,
    t_between,
    t_core,
    t_sheath,
)
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.topics import DIMENSIONS

D_tight = DIMENSIONS.symbol("D_tight", "D_lay,min", "mm", "diameter over the cores when they touch")
D_packed = DIMENSIONS.symbol("D_packed", "D_p,lay", "mm", "diameter that the cores fill")
D_even = DIMENSIONS.symbol("D_even", "D_G", "mm", "diameter at which the temperature is even")
t_even = DIMENSIONS.symbol("t_even", "t_G", "mm", "thickness from a conductor to that diameter")
t_belt = DIMENSIONS.symbol("t_belt", "t_b", "mm", "thickness of the belt that heat crosses")

# Datasheets round the lay-up factor, and soft cores flatten a little.
_SQUEEZE, _SLACK = 0.97, 1.02
_SECTOR_SLACK = 1.4  # real sectors take 1.1 to 1.3 times the diameter that their area needs

_round_cores = multicore & ~sector & present(D_lay)
CORES_FIT = (
    refuse(
        _round_cores & compare(D_lay, "<", lambda: _SQUEEZE * D_tight),
        "the cores overlap: round cores of {s_c} need {D_tight}, not {D_lay}",
        D_lay,
    ),
    warn(
        _round_cores & compare(D_lay, ">", lambda: _SLACK * D_tight),
        "The cores need only {D_tight}, but the diameter over them is given as {D_lay}. The space "
        "between is taken as filler. Check the diameter.",
    ),
)

_stated = multicore & (present(D_lay) | lay_up_scaled)
loose = _stated & compare(D_packed, "<", D_rated, says="space round the cores")
tight = ~_stated | _stated & compare(D_packed, "≥", D_rated)
laid_up = (tb880 | edition_2023) & cores.is_(3) & present(l_core)
# Round cores that share their insulation, where metal may not lie directly on their belt.
wrapped = (
    form.is_("belted", "screened") & ~sector & (present(fillings) | ~present(enclosure) | _stated)
)


@equation(n, DEFINITION, when=single_core)
def one_loaded_conductor() -> Expr:
    """A single-core cable has one conductor."""
    return 1


@equation(n, DEFINITION, when=cores.is_(2))
def two_loaded_conductors() -> Expr:
    """Both conductors carry the load."""
    return 2


@equation(n, DEFINITION, when=cores.is_(3))
def three_loaded_conductors() -> Expr:
    """All three conductors carry the load."""
    return 3


@equation(
    n,
    IEC_60287_1_1.clause("1.4.1.1"),
    when=cores.is_(4),
    assumes="The load is three-phase and balanced, so the fourth core carries no current.",
    limits=[
        warn(
            compare(U, ">", 1),
            "Rating four cores as three is provided for low-voltage cables only; this system is "
            "at {U}.",
        ),
        refuse(
            dc, "four cores are rated only in a three-phase a.c. system; use 1 or 2 for d.c.", cores
        ),
    ],
)
def three_of_four_conductors_loaded() -> Expr:
    """A four-core cable is rated as a three-core cable of the same construction."""
    return 3


@equation(
    n,
    ASSUMPTION,
    when=cores.is_(5),
    limits=[
        warn(
            compare(U, ">", 1),
            "Rating five cores as three is meant for low-voltage cables only; this system is at "
            "{U}.",
        ),
        refuse(
            dc, "five cores are rated only in a three-phase a.c. system; use 1 or 2 for d.c.", cores
        ),
    ],
)
def three_of_five_conductors_loaded() -> Expr:
    """The load is three-phase and balanced, so the neutral and protective cores carry no current.
    We rate five cores as IEC 60287-1-1 rates four: as the smaller cable with three such cores.
    """
    return 3


@equation(s_c, GEOMETRY)
def core_diameter() -> Expr:
    """The cores touch, so their axes are one core diameter apart."""
    return D.at(core_surface)


@equation(D_tight, GEOMETRY, when=cores.is_(2))
def two_cores_laid_up() -> Expr:
    """Two round cores side by side."""
    return 2 * s_c


@equation(D_tight, GEOMETRY, when=cores.is_(3))
def three_cores_laid_up() -> Expr:
    """The circle round three touching round cores."""
    return (1 + 2 / sqrt(3)) * s_c


@equation(D_tight, GEOMETRY, when=cores.is_(4))
def four_cores_laid_up() -> Expr:
    """The circle round four touching round cores."""
    return (1 + sqrt(2)) * s_c


@equation(D_tight, GEOMETRY, when=cores.is_(5))
def five_cores_laid_up() -> Expr:
    """The circle round five touching round cores."""
    return (1 + 1 / sin(pi / 5)) * s_c


adopt(D_lay, D_tight, when=~sector & ~lay_up_scaled)
same(D_rated, D_lay, when=~idle_cores)


@equation(D_rated, GEOMETRY, when=cores.is_(4) & ~sector)
def three_of_four_round_cores() -> Expr:
    """The diameter over four cores, scaled by the ratio of the circles round three and four."""
    return D_lay * ((1 + 2 / sqrt(3)) / (1 + sqrt(2)))


@equation(D_rated, GEOMETRY, when=cores.is_(4) & sector)
def three_of_four_sectors() -> Expr:
    """Sectors fill their circle, so three need three quarters of the area of four."""
    return D_lay * (sqrt(3) / 2)


@equation(D_rated, GEOMETRY, when=cores.is_(5) & ~sector)
def three_of_five_round_cores() -> Expr:
    """The diameter over five cores, scaled by the ratio of the circles round three and five."""
    return D_lay * ((1 + 2 / sqrt(3)) / (1 + 1 / sin(pi / 5)))


@equation(D_rated, GEOMETRY, when=cores.is_(5) & sector)
def three_of_five_sectors() -> Expr:
    """Sectors fill their circle, so three need three fifths of the area of five."""
    return D_lay * sqrt(0.6)


same(D_packed, D_rated, when=~_stated)


@equation(D_packed, ASSUMPTION, when=_stated)
def diameter_filled_by_cores() -> Expr:
    """No cores, round or shaped, need more room than round ones that touch, so the rest is filler.
    We take up to 1 % more as the datasheet's rounding, and count all of it from 2 %.
    """
    return D_rated * smaller(1, larger(D_tight / D_lay, 2.02 * D_tight / D_lay - 1))


@equation(t_core, GEOMETRY)
def core_insulation_thickness() -> Expr:
    """The insulation of one core, with its semiconducting screens."""
    return total(t, over=within_T1)


@equation(t_between, GEOMETRY)
def thickness_between_conductors() -> Expr:
    """The insulation of two touching cores."""
    return 2 * t_core


same(t_belt, t, when=~corrugation.is_("above"))


@equation(t_belt, IEC_60287_2_1.clause("4.1.2.1"), when=corrugation.is_("above"))
def belt_under_corrugation() -> Expr:
    """As on a single core, it runs out to the sheath's mean inner diameter."""
    return (D_outer - D_inner) / 2


@equation(t_sheath, GEOMETRY, when=present(belts))
def thickness_to_sheath_with_belt() -> Expr:
    """The insulation of one core and the belt round them all."""
    return t_core + total(t_belt, over=belts)


@equation(d_a, GEOMETRY, when=present(belts))
def diameter_over_belt() -> Expr:
    """The laid-up cores and their belt."""
    return D_rated + 2 * total(t_belt, over=belts)


same(t_sheath, t_core, when=~present(belts))
same(d_a, D_rated, when=~present(belts))
same(D_even, D_inner.at(enclosure), when=present(enclosure))
same(t_even, t_sheath, when=~wrapped)


@equation(D_even, ASSUMPTION, when=~present(enclosure))
def even_diameter_without_metal() -> Expr:
    """With no metal round the cores, even the cable's surface is hotter over each of them. This
    diameter is ours, from field solutions.
    """
    return 1.5 * D_e


@equation(t_even, GEOMETRY, when=wrapped)
def thickness_to_even_temperature() -> Expr:
    """The geometric factor needs a surface at one temperature, which only metal provides."""
    return t_core + (D_even - D_packed) / 2


@equation(
    r_1,
    GEOMETRY,
    limits=[
        refuse(
            sector & compare(lambda: 2 * r_1, "<", lambda: sqrt(n) * d_c, unit="mm"),
            "the cores overlap: {D_lay} cannot hold sectors with the area of a {d_c} round "
            "conductor and their insulation",
            D_lay,
        ),
        warn(
            sector & compare(D_rated, ">", lambda: _SECTOR_SLACK * sqrt(n) * s_c),
            "A diameter of {D_lay} over the cores is far more than these sectors fill, so the "
            "rest is taken as filler. Is it the cable's outer diameter?",
        ),
    ],
)
def radius_over_conductors() -> Expr:
    """The radius over the laid-up cores, less the covering of one."""
    return (D_packed - (s_c - d_c)) / 2


@equation(c, GEOMETRY, when=~sector & cores.is_(2))
def offset_of_two_cores() -> Expr:
    """The two conductors lie on either side of the cable's axis."""
    return s_c / 2


@equation(c, GEOMETRY, when=~sector & three_core & ~tb880)
def offset_of_three_cores() -> Expr:
    """The three conductors lie at the corners of an equilateral triangle."""
    return s_c / sqrt(3)


@equation(c, TB_880.clause("point 33?"), when=~sector & three_core & tb880)
def offset_from_laid_up_diameter() -> Expr:
    """The cores are taken to lie against the circle that is drawn round them."""
    return (D_rated - s_c) / 2


@equation(c, IEC_60287_1_1.clause("1.3"), when=sector)
def offset_of_sectors() -> Expr:
    """The standard's estimate of where the centre of a sector lies."""
    return 0.55 * r_1 + 0.29 * t_between


@equation(f_lay, IEC_60287_2_1_LAY_UP.clause("Annex A"), when=cores.is_(3))
def lay_up_factor() -> Expr:
    """The cores follow a helix, so each is a little longer than the cable."""
    return sqrt(1 + (1.29 * pi * s_c / l_core) ** 2)


uncovered(
    f_lay,
    "the lay-up factor is known for three cores only; give the resistance per length of cable",
    when=~cores.is_(3),
    blame=resistance_per,
)
