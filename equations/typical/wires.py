"""The size and number of wires, from whichever of their figures a datasheet gives."""

from tracecalc.engine.citations import ASSUMPTION, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, larger, pi, sqrt
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import equation, same, uncovered
from tracecalc.equations.choices.cable import armour_told, measured, of_wires, role, unmeasured
from tracecalc.equations.choices.economics import by_diameter
from tracecalc.equations.iec60287_1_1.constants import m2_per_mm2
from tracecalc.equations.symbols.cable import A, D, D_under, d_f, l_w, n_w, t
from tracecalc.equations.symbols.electrical import R_m0, rho_m

_screen = role.is_("wire_screen")
_armour = of_wires & role.is_("armour")
_size_unknown = unmeasured & ~present(d_f)
_typical_screen = _screen & _size_unknown & ~present(n_w)
_by_resistance = _screen & present(R_m0) & (~present(n_w) | _size_unknown)

# Where the area follows from the wires, and not the wires from the area.
counted = _armour | _screen & present(n_w) & ~_by_resistance

# Datasheets give wires by thickness too. Tapes are at most 0.8 mm each, and thinner on a small
# cable; the wires are of 0.8, 0.9, 1.25, 1.6 mm and more.
_untold = armour_told.is_(False)
_no_tapes = (
    compare(t, ">", 1.61) | compare(t, "=", 1.25) | compare(t, "=", 1.6) & compare(D_under, "≤", 25)
)
_either = compare(t, "=", 1.6) & compare(D_under, "≤", 35) | (
    compare(t, "=", 0.8) | compare(t, "=", 0.9)
) & compare(D_under, "≤", 20)
WIRES_OR_TAPES = (
    refuse(
        _untold & _no_tapes,
        "armour {t} thick is more likely of wires than of tapes, and their losses differ. For "
        "wires give wire_diameter in its place; for tapes add their number, as in tapes = 2",
        t,
    ),
    warn(
        _untold & _either,
        "The armour is rated as tapes, {t} thick in all, but that is also a size of wire. Give "
        "wire_diameter if it is of wires, or else the number of tapes.",
        ASSUMPTION,
    ),
)

same(t, d_f, when=~present(D) & of_wires & ~by_diameter & ~_typical_screen)


@equation(d_f, ASSUMPTION, when=of_wires & measured)
def diameter_of_unstated_wires() -> Expr:
    """The wires are taken to be round, and as thick as their layer."""
    return t


@equation(d_f, GEOMETRY, when=_screen & _size_unknown & present(n_w) & (present(A) | present(R_m0)))
def diameter_of_counted_wires() -> Expr:
    """The round wires share the screen's area."""
    return sqrt(4 * A / (pi * n_w))


@equation(d_f, ASSUMPTION, when=_typical_screen)
def diameter_of_typical_screen_wires() -> Expr:
    """The size of the screen's wires is not stated. They take a typical 0.95 mm, or more if they
    would then cover over 90 % of what lies under them.
    """
    return larger(constant("0.95", "mm"), 4 * A / (0.9 * pi**2 * D_under))


@equation(t, ASSUMPTION, when=_typical_screen)
def thickness_of_typical_wire_screen() -> Expr:
    """The wire screen has no stated thickness. Its tapes typically add 0.25 mm to the wires."""
    return d_f + constant("0.25", "mm")


@equation(A, ASSUMPTION, when=_by_resistance)
def area_from_resistance() -> Expr:
    """The screen's area is not stated, so it is that of straight wires with its resistance."""
    return rho_m / (R_m0 * m2_per_mm2)


@equation(n_w, GEOMETRY, when=_screen & ~present(n_w) | _armour & present(A))
def number_of_unstated_wires() -> Expr:
    """As many round wires as make up the area."""
    return 4 * A / (pi * d_f**2)


_uncounted = _armour & ~present(A)


@equation(n_w, ASSUMPTION, when=_uncounted & present(l_w), last_resort=True)
def number_of_close_helical_wires() -> Expr:
    """The number of armour wires is not stated, so they are taken to lie close together, as many
    as will go round the cable at their lay.
    """
    return pi * (D - t) / (d_f * sqrt(1 + (pi * (D - t) / l_w) ** 2))


@equation(n_w, ASSUMPTION, when=_uncounted & ~present(l_w), last_resort=True)
def number_of_close_wires() -> Expr:
    """The number of armour wires is not stated, so they are taken to lie close together, as many
    as will go round the cable.
    """
    return pi * (D - t) / d_f


uncovered(d_f, "missing; give the diameter of a wire", when=of_wires, last_resort=True)
uncovered(
    A,
    "missing; give the screen's area, or its resistance, or wires and wire_diameter",
    when=_screen & ~present(n_w),
    last_resort=True,
)
