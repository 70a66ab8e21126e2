"""How many circuits lie together in air, and the clear gaps between them."""

from tracecalc.engine.citations import ASSUMPTION, DEFINITION, GEOMETRY
from tracecalc.engine.conditions import Condition, compare, present
from tracecalc.engine.functions import Expr, absolute, larger, least, one, total
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.catalogue import default, equation, same
from tracecalc.equations.choices.cable import single_core
from tracecalc.equations.choices.group import on_trays, shares_trough
from tracecalc.equations.choices.installation import TOUCHING_TOLERANCE, ac, layout, vertical
from tracecalc.equations.indices import beside, that_cable
from tracecalc.equations.symbols.group import N_across, N_air, N_high, e_h, e_hr, e_v, e_vr
from tracecalc.equations.symbols.installation import D_fit, s, s_last, x_0
from tracecalc.equations.topics import LAYOUT

w_circuit = LAYOUT.symbol("w_circuit", "w_c", "mm", "overall width of the circuit")


def reaches(gap: Symbol, limit: float) -> Condition:
    """A gap that is typed to a datasheet's precision may fall just short of the summed layers."""
    return compare(gap, "≥", limit) | compare(gap, "=", limit)


def short_of(gap: Symbol, limit: float) -> Condition:
    return compare(gap, "<", limit) & compare(gap, "≠", limit)


default(N_across, 1, DEFINITION, "There is one circuit in each row.", when=~shares_trough)
default(N_high, 1, DEFINITION, "The circuits lie in one row.")
default(e_h, 0, ASSUMPTION, "The circuits of a row touch, unless a gap is stated.")
default(e_v, 0, ASSUMPTION, "The rows touch, unless a gap is stated.", when=~on_trays)


@equation(
    N_air,
    DEFINITION,
    limits=[
        warn(
            ac & single_core & compare(N_air, ">", 1),
            "The proximity effect and any sheath losses are those of one circuit on its own. The "
            "standard's formulae leave out the magnetic field of the rest of the group.",
        )
    ],
    assumes="Every circuit of the group has the same cable and, at all times, the same current. "
    "Currents are those of one circuit, and temperatures those of the hottest.",
)
def circuits_in_group() -> Expr:
    """Every row is full."""
    return N_across * N_high


@equation(e_hr, GEOMETRY, when=~shares_trough)
def relative_gap() -> Expr:
    """The gap is between surfaces, and the diameter is that of one cable, also in a trefoil."""
    return e_h / D_fit


@equation(e_vr, GEOMETRY)
def relative_vertical_gap() -> Expr:
    """The gap is between surfaces, and the diameter is that of one cable, also in a trefoil."""
    return e_v / D_fit


@equation(N_across, DEFINITION, when=shares_trough)
def circuits_in_trough() -> Expr:
    """This circuit and the others, which are taken to lie in one row."""
    return 1 + total(one, over=beside)


same(w_circuit, D_fit, when=layout.is_("single") | vertical)


@equation(w_circuit, GEOMETRY, when=layout.is_("pair", "trefoil") & ~vertical)
def width_of_two_cables() -> Expr:
    """Two cables lie side by side."""
    return s + D_fit


@equation(
    w_circuit,
    GEOMETRY,
    when=layout.is_("flat") & ~vertical,
    limits=[refuse(present(s_last), "is not covered beside other circuits in a trough", s_last)],
)
def width_of_three_cables() -> Expr:
    """Three cables lie side by side."""
    return 2 * s + D_fit


@equation(
    e_hr,
    GEOMETRY,
    when=shares_trough,
    limits=[
        refuse(
            compare(e_hr, "<", -2 * TOUCHING_TOLERANCE),
            "this circuit overlaps another; move them apart",
            x_0,
        )
    ],
)
def gap_to_nearest_circuit() -> Expr:
    """The clear gap to the nearest circuit, in diameters of the larger of the two cables."""
    clear = absolute(x_0 - x_0.at(that_cable)) - (w_circuit + w_circuit.at(that_cable)) / 2
    return least(clear / larger(D_fit, D_fit.at(that_cable)), over=beside)
