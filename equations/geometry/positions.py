"""The axis of each cable, and a circuit whose cables are each placed by coordinates."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION, GEOMETRY
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, least, sqrt, total
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE
from tracecalc.equations.catalogue import equation, same, table
from tracecalc.equations.choices.installation import place_in_duct, placed, shared_duct
from tracecalc.equations.choices.method import by_field
from tracecalc.equations.indices import next_cable, own_cables
from tracecalc.equations.symbols.cable import D_e
from tracecalc.equations.symbols.installation import D_b, L, L_c, N_c, s, s_r, x_0, x_c, z
from tracecalc.equations.topics import LAYOUT

s_next = LAYOUT.symbol(
    "s_next", "s_n", "mm", "distance to the next cable of the circuit", NOT_NEGATIVE
)
s_clear = LAYOUT.symbol("s_clear", "s_g", "mm", "least gap between the cables of the circuit", ANY)
x_axis = LAYOUT.symbol("x_axis", "x_d", "mm", "horizontal position of the cable in its duct", ANY)
L_axis = LAYOUT.symbol("L_axis", "L_d", "mm", "depth of the cable in its duct", ANY)
n_across = LAYOUT.symbol("n_across", "n_x", "", "place across the duct", ANY, whole=True)
n_down = LAYOUT.symbol("n_down", "n_y", "", "place down the duct", ANY, whole=True)

# For their heat, cables in one duct all lie at its centre. For their fields they cannot.
same(x_axis, x_c, when=~shared_duct)
same(L_axis, L_c, when=~shared_duct)
table(
    "places_in_duct",
    (n_across, n_down),
    GEOMETRY,
    "The cables touch, in their formation.",
    [
        Row("top", place_in_duct.is_("apex"), (0, -2)),
        Row("lower left", place_in_duct.is_("left"), (-1, 1)),
        Row("lower right", place_in_duct.is_("right"), (1, 1)),
        Row("first", place_in_duct.is_("first"), (-2, 0)),
        Row("middle", place_in_duct.is_("middle"), (0, 0)),
        Row("last", place_in_duct.is_("last"), (2, 0)),
    ],
)


@equation(x_axis, ASSUMPTION, when=shared_duct)
def position_in_duct() -> Expr:
    """For their magnetic fields, the cables in one duct lie round its centre in the order of their
    phases, and do not twist.
    """
    return x_c + n_across * D_e / 2


@equation(L_axis, GEOMETRY, when=shared_duct)
def depth_in_duct() -> Expr:
    """The apex of a trefoil points upwards."""
    return L_c + n_down * D_e / (2 * sqrt(3))


@equation(s_next, GEOMETRY)
def distance_to_next_cable() -> Expr:
    """Between the axes. The first cable follows the last."""
    return sqrt((x_axis - x_axis.at(next_cable)) ** 2 + (L_axis - L_axis.at(next_cable)) ** 2)


@equation(
    s,
    GEOMETRY,
    when=placed,
    limits=[refuse(compare(s, "≤", 0), "two cables lie in the same place", s)],
)
def least_spacing() -> Expr:
    """Where a formula takes one spacing, cables that are placed by coordinates give it their least,
    which is on the safe side.
    """
    return least(s_next, over=own_cables)


@equation(
    s_clear,
    GEOMETRY,
    limits=[
        refuse(
            ~by_field & compare(s_r, "<", 1.1),
            "at {s} between axes the cables touch or nearly do, and the method of images does not "
            'hold. Give a formation in place of the positions, or set method.ground = "field"',
            s,
        )
    ],
)
def gap_between_placed_cables() -> Expr:
    """The method of images needs a gap of a tenth of their diameter."""
    return s - D_b


@equation(x_0, GEOMETRY, when=placed)
def centre_of_placed_cables() -> Expr:
    """The mean of their positions."""
    return total(x_c, over=own_cables) / N_c


@equation(L, GEOMETRY, when=placed)
def depth_of_placed_cables() -> Expr:
    """The mean of their depths."""
    return total(L_c, over=own_cables) / N_c


@equation(
    z,
    GEOMETRY,
    when=placed,
    limits=[
        refuse(
            compare(z, "≤", 0),
            "a cable stands above ground. Increase its depth, and check the unit",
            L,
        )
    ],
)
def cover_over_placed_cables() -> Expr:
    """The ground above the top of the highest cable."""
    return least(L_c, over=own_cables) - D_b / 2
