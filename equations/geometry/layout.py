"""Where the cables lie, and whether they fit there."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, absolute, least, smaller, sqrt
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import ANY
from tracecalc.equations.catalogue import default, equation, same, table
from tracecalc.equations.choices.cable import multicore, single_core
from tracecalc.equations.choices.installation import (
    TOUCHING_TOLERANCE,
    formation,
    in_duct,
    layout,
    pipe_type,
    place,
    placed,
    shared_duct,
    spacing_stated,
    vertical,
)
from tracecalc.equations.choices.parallel import as_filaments
from tracecalc.equations.indices import own_cables
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.cable import D_e, D_real, s_c
from tracecalc.equations.symbols.installation import (
    L_G,
    D_b,
    D_fit,
    D_o,
    D_p,
    L,
    L_c,
    N_c,
    h_b,
    s,
    s_e,
    s_last,
    s_r,
    t_p,
    w_b,
    x_0,
    x_c,
    z,
    z_b,
)
from tracecalc.equations.topics import LAYOUT

z_c = LAYOUT.symbol("z_c", "z_c", "mm", "cover of the cable inside the bank", ANY)
s_out = LAYOUT.symbol("s_out", "s_o", "mm", "distance of the cable from the circuit's centre", ANY)

_CLEAR = 1 - TOUCHING_TOLERANCE

table(
    "cables_in_formation",
    (N_c,),
    DEFINITION,
    "The cables that make up the formation.",
    [
        Row("one cable", formation.is_("single"), (1,)),
        Row("a pair", formation.is_("pair"), (2,)),
        Row("three cables", formation.is_("trefoil", "flat"), (3,)),
    ],
)

same(D_b, D_e, when=~in_duct & ~pipe_type)
same(D_b, D_o, when=in_duct)
same(D_b, D_p, when=pipe_type)
same(D_fit, D_real, when=~in_duct & ~pipe_type)
same(D_fit, D_b, when=in_duct | pipe_type)

same(s_e, s_c, when=multicore)
same(s_e, D_e, when=single_core & shared_duct & ~as_filaments)
_by_spacing = single_core & ~shared_duct & ~as_filaments
same(s_e, s, when=_by_spacing & ~present(s_last))


@equation(s_e, IEC_60287_1_1.clause("2.1.4.1"), when=_by_spacing & present(s_last))
def mean_of_unequal_spacings() -> Expr:
    """Unequal spacings count by their geometric mean."""
    return sqrt(s * s_last)


@equation(s, GEOMETRY, when=spacing_stated.is_(False))
def touching_spacing() -> Expr:
    """No spacing is stated, so the axes are one outer diameter apart."""
    return D_fit


@equation(
    s_r,
    GEOMETRY,
    limits=[
        refuse(
            compare(s_r, "<", _CLEAR),
            "{s} between axes is less than the outer diameter of {D_fit}, so they overlap. Give "
            "the distance between axes, not the gap, or leave it out for touching",
            s,
        ),
        refuse(
            present(s_last) & compare(s_last, "<", lambda: _CLEAR * D_fit),
            "{s_last} between axes is less than the outer diameter of {D_fit}, so they overlap",
            s_last,
        ),
    ],
)
def relative_spacing() -> Expr:
    """A ratio of 1 means touching."""
    return s / D_fit


@equation(D_p, GEOMETRY)
def diameter_over_coating() -> Expr:
    """The pipe and its coating."""
    return D_o + 2 * t_p


_ABOVE_GROUND = refuse(
    compare(z, "≤", 0),
    "at {L} to the centre, the circuit stands above ground. Increase the depth, and check its unit",
    L,
)


@equation(
    z,
    GEOMETRY,
    when=layout.is_("single") | layout.is_("pair", "flat") & ~vertical,
    limits=[_ABOVE_GROUND],
)
def cover_over_level_cables() -> Expr:
    """The ground above the top of the circuit."""
    return L - D_b / 2


@equation(z, GEOMETRY, when=layout.is_("trefoil"), limits=[_ABOVE_GROUND])
def cover_over_trefoil() -> Expr:
    """The ground above the top of the circuit, with the apex upwards."""
    return L - s / sqrt(3) - D_b / 2


@equation(z, GEOMETRY, when=layout.is_("pair", "flat") & vertical, limits=[_ABOVE_GROUND])
def cover_over_stack() -> Expr:
    """The ground above the top of the highest cable."""
    return least(L_c, over=own_cables) - D_b / 2


default(
    x_0,
    0,
    DEFINITION,
    "Horizontal positions are measured from the centre of the circuit.",
    when=~placed,
)

_in_line = place.is_("first", "last")
same(x_c, x_0, when=place.is_("centre", "middle", "apex") | _in_line & vertical)
same(L_c, L, when=place.is_("centre", "middle") | _in_line & ~vertical)


@equation(s_out, GEOMETRY, when=place.is_("first", "left") & ~layout.is_("flat"))
def half_spacing_before() -> Expr:
    """Half a spacing before the centre."""
    return -(s / 2)


@equation(s_out, GEOMETRY, when=place.is_("last", "right") & ~layout.is_("flat"))
def half_spacing_after() -> Expr:
    """Half a spacing after the centre."""
    return s / 2


@equation(s_out, GEOMETRY, when=place.is_("first") & layout.is_("flat"))
def one_spacing_before() -> Expr:
    """One spacing before the middle cable."""
    return -s


same(s_out, s, when=place.is_("last") & layout.is_("flat") & ~present(s_last))
same(s_out, s_last, when=place.is_("last") & layout.is_("flat") & present(s_last))


@equation(x_c, GEOMETRY, when=place.is_("left", "right") | _in_line & ~vertical)
def position_beside_centre() -> Expr:
    """Positions increase to the right."""
    return x_0 + s_out


@equation(L_c, GEOMETRY, when=_in_line & vertical)
def depth_in_stack() -> Expr:
    """The first cable of a stack is the highest."""
    return L + s_out


@equation(L_c, GEOMETRY, when=place.is_("apex"))
def depth_of_apex() -> Expr:
    """The apex of a trefoil is taken to point upwards."""
    return L - s / sqrt(3)


@equation(L_c, GEOMETRY, when=place.is_("left", "right"))
def depth_of_base() -> Expr:
    """The two lower cables of a trefoil."""
    return L + s / (2 * sqrt(3))


@equation(z_c, GEOMETRY)
def cover_of_cable_in_bank() -> Expr:
    """The distance from the outside of the cable or duct to the nearest face of the bank."""
    return smaller(w_b / 2 - absolute(x_c), h_b / 2 - absolute(L_c - L_G)) - D_b / 2


@equation(
    z_b,
    GEOMETRY,
    limits=[
        refuse(
            compare(z_b, "<", lambda: -TOUCHING_TOLERANCE * D_b),
            "a circuit centred at a depth of {L} sticks out of the bank ({w_b} wide, {h_b} high, "
            "centred at x = 0 and a depth of {L_G}); the bank formula needs every cable "
            'inside it. Move them, or set method.ground = "field"',
            z_b,
        ),
        refuse(
            compare(lambda: 2 * L_G, "<", h_b, unit="mm"),
            "a bank {h_b} high, centred at {L_G}, stands above ground",
            L_G,
        ),
    ],
)
def cover_in_bank() -> Expr:
    """The formula for a bank holds only if it encloses every cable."""
    return least(z_c, over=own_cables)
