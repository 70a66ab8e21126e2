"""A circuit whose cables are each placed by coordinates."""

from tracecalc.engine.citations import GEOMETRY
from tracecalc.engine.conditions import compare
from tracecalc.engine.functions import Expr, least, sqrt, total
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import ANY, NOT_NEGATIVE
from tracecalc.equations.catalogue import equation
from tracecalc.equations.choices.installation import placed
from tracecalc.equations.choices.method import by_field
from tracecalc.equations.indices import next_cable, own_cables
from tracecalc.equations.symbols.installation import D_b, L, L_c, N_c, s, s_r, x_0, x_c, z
from tracecalc.equations.topics import LAYOUT

s_next = LAYOUT.symbol(
    "s_next", "s_n", "mm", "distance to the next cable of the circuit", NOT_NEGATIVE
)
s_clear = LAYOUT.symbol("s_clear", "s_g", "mm", "least gap between the cables of the circuit", ANY)


@equation(s_next, GEOMETRY)
def distance_to_next_cable() -> Expr:
    """Between the axes. The first cable follows the last."""
    return sqrt((x_c - x_c.at(next_cable)) ** 2 + (L_c - L_c.at(next_cable)) ** 2)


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
