"""T4 and the warmer ambient, from the self and mutual resistances of a field solution."""

from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, greatest, total
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import ANY
from tracecalc.equations.catalogue import default, equation
from tracecalc.equations.choices.method import by_field, identical
from tracecalc.equations.iec60287_2_1.groups import Delta_theta_h
from tracecalc.equations.iec60287_2_1.soil import SHALLOW
from tracecalc.equations.indices import alongside, heat_sources, own_cables, that_cable
from tracecalc.equations.sources import FIELD_SOLUTION
from tracecalc.equations.symbols.field import L_r, T_ph, T_pp, h_r, x_r
from tracecalc.equations.symbols.installation import L_G, W_h, h_b
from tracecalc.equations.symbols.thermal import T_4_outside, T_pk, W_t
from tracecalc.equations.topics import EXTERNAL, LAYOUT

T_4_equal = EXTERNAL.symbol(
    "T_4_equal", "T_4e", "K*m/W", "rise outside this cable for each watt of every cable"
)
z_r = LAYOUT.symbol("z_r", "z_r", "mm", "depth to the top of the region", ANY)
z_G = LAYOUT.symbol("z_G", "z_G", "mm", "depth to the top of the bank", ANY)

# What stands for the air in a duct, or for cores with no metal round them all: the ratio of the
# diameters and the resistivity of a ring. It only sets how well heat passes round the inside, and
# Table 4 of IEC 60287-2-1 gives the air round a cable about this resistivity.
INSIDE = (2.0, 3.5)
_ROUNDING = -1  # mm; a top that is typed to reach the surface may pass it by this

_MODEL = (
    "In the field solution the ground surface is at the ambient temperature, and no soil dries "
    "out. A cable's outermost metal is isothermal. Its covering and a duct's wall are not, and "
    "nor is the bore, which gives the lower rating."
)

default(x_r, 0, DEFINITION, "A region is centred on x = 0 unless it says otherwise.")

for _top, _depth, _height in ((z_r, L_r, h_r), (z_G, L_G, h_b)):
    _above = refuse(
        compare(_top, "<", _ROUNDING),
        f"at {{{_depth.name}}} to its centre and {{{_height.name}}} high, it stands above ground. "
        "Give the depth of its centre, not of its top",
        _depth,
    )

    @equation(_top, DEFINITION, limits=[_above])
    def top_of_rectangle(depth: Expr = _depth, height: Expr = _height) -> Expr:
        """It must lie in the ground."""
        return depth - height / 2


_one_for_all = identical & present(alongside)


@equation(
    T_4_outside,
    FIELD_SOLUTION,
    when=by_field & ~identical & present(alongside),
    limits=[SHALLOW],
    assumes=_MODEL,
)
def ground_by_field() -> Expr:
    """The cable's own heating, and that by each other at the same current, weighted by its loss."""
    return T_pp + total(W_t.at(that_cable) / W_t * T_pk, over=alongside)


@equation(
    T_4_outside,
    FIELD_SOLUTION,
    when=by_field & ~present(alongside),
    limits=[SHALLOW],
    assumes=_MODEL,
)
def ground_round_one_cable() -> Expr:
    """No other cable carries the same current."""
    return T_pp


@equation(T_4_equal, FIELD_SOLUTION)
def ground_with_equal_losses() -> Expr:
    """The cable's own heating, and that by the others of its circuit."""
    return T_pp + total(T_pk, over=alongside)


@equation(
    T_4_outside, FIELD_SOLUTION, when=by_field & _one_for_all, limits=[SHALLOW], assumes=_MODEL
)
def ground_of_hottest_cable() -> Expr:
    """The cables have equal losses, and the one that the ground cools least stands for them all."""
    return greatest(T_4_equal, over=own_cables)


@equation(Delta_theta_h, FIELD_SOLUTION, when=by_field)
def rise_by_heat_sources_in_field() -> Expr:
    """Each source warms the ground at this cable, as another cable would."""
    return total(W_h * T_ph, over=heat_sources)
