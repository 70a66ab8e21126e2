"""Annex A: the fictitious diameters. They fix the thicknesses, and are not those of the cable."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import ASSUMPTION, Citation
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, pi, sqrt, tenths
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import default, equation, same, table
from tracecalc.equations.choices.cable import cores, part
from tracecalc.equations.choices.designation import built_as, has_separation_sheath
from tracecalc.equations.iec60502.bands import ABOVE, bands
from tracecalc.equations.indices import beneath, core_surface
from tracecalc.equations.sources import IEC_60502_1, IEC_60502_2, TWO_SOURCES
from tracecalc.equations.symbols.cable import A, S, t
from tracecalc.equations.symbols.designation import F_over, F_under
from tracecalc.equations.topics import NOMINAL

d_L = NOMINAL.symbol("d_L", "d_L", "mm", "fictitious diameter of the conductor")
F_added = NOMINAL.symbol("F_added", "ΔD_F", "mm", "increase of the fictitious diameter by a screen")
k_lay = NOMINAL.symbol("k_lay", "k_f", "", "fictitious lay-up factor")
F_lay = NOMINAL.symbol("F_lay", "D_f", "mm", "fictitious diameter over the laid-up cores")
t_B = NOMINAL.symbol("t_B", "t_B", "mm", "fictitious thickness of the inner covering")

_wire_screen = built_as.is_("wire_screen", "shared_wire_screen")
_tape_screen = built_as.is_("tape_screen", "shared_tape_screen")
_screen = _wire_screen | _tape_screen
_ADDING_THEIR_THICKNESS = {
    "insulation": "A.2.2",
    "lead_sheath": "A.2.6",
    "separation_sheath": "A.2.7",
    "round_wires": "A.2.10",
    "flat_wires": "A.2.10",
    "double_tape": "A.2.10",
}

same(F_under, F_over.at(beneath), when=present(beneath))
same(F_under, d_L, when=~present(beneath) & part.is_("core"))
same(F_under, F_lay, when=~present(beneath) & part.is_("outer"))
same(
    F_over,
    F_under,
    when=~_screen
    & ~built_as.is_(*_ADDING_THEIR_THICKNESS, "semiconducting")
    & (~built_as.is_("inner_covering") | has_separation_sheath.is_(True)),
)


@equation(d_L, IEC_60502_2.clause("A.2.1"))
def fictitious_conductor() -> Expr:
    """Table A.1 has that of a solid rod. Here and below, round means to the nearest 0.1 mm."""
    return tenths(sqrt(4 * S / pi))


for _kind, _clause in _ADDING_THEIR_THICKNESS.items():

    @equation(F_over, IEC_60502_2.clause(_clause), when=built_as.is_(_kind))
    def fictitious_layer() -> Expr:
        """The layer adds its thickness on both sides."""
        return tenths(F_under + 2 * t)


@equation(F_over, IEC_60502_2.clause("A.2.2"), when=built_as.is_("semiconducting"))
def fictitious_screened_core() -> Expr:
    """The two semiconducting layers have a fixed allowance."""
    return F_under + constant("3.0", "mm")


@equation(F_over, IEC_60502_2.clause("A.2.5"), when=_screen)
def fictitious_screen() -> Expr:
    """A metal screen adds an allowance that goes by its area."""
    return F_under + F_added


# fmt: off
_INCREASES: dict[float, float] = {
    4: 0.5, 6: 0.6, 10: 0.8, 16: 1.1, 25: 1.2, 35: 1.4, 50: 1.7, 70: 2.0, 95: 2.4, 120: 2.7,
    150: 3.0, 185: 4.0, 240: 5.0, ABOVE: 6.0,
}
# fmt: on
table(
    "screen_allowance",
    [F_added],
    IEC_60502_2.clause("Table A.2"),
    "Between two areas of the table, the larger is taken.",
    bands(A, _INCREASES),
    when=_wire_screen,
)
default(
    F_added,
    0.5,
    ASSUMPTION,
    "A copper tape takes the least allowance of Table A.2 of IEC 60502-2.",
    when=_tape_screen,
)

table(
    "fictitious_lay_up",
    [k_lay],
    Citation(IEC_60502_1, confidence=TWO_SOURCES),
    "The diameter over round cores that touch, in core diameters.",
    [
        Row("two cores", cores.is_(2), [2]),
        Row("three cores", cores.is_(3), [2.16], IEC_60502_2.clause("A.2.3")),
        Row("four cores", cores.is_(4), [2.42]),
        Row("five cores", cores.is_(5), [2.7]),
    ],
)


@equation(F_lay, IEC_60502_2.clause("A.2.3"))
def fictitious_laid_up_cores() -> Expr:
    """The cores count as round, whatever their shape."""
    return tenths(k_lay * F_over.at(core_surface))


table(
    "fictitious_inner_covering",
    [t_B],
    IEC_60502_2.clause("A.2.4"),
    "An allowance that does not depend on the real covering.",
    bands(F_under, {40: 0.4, ABOVE: 0.6}),
)


@equation(
    F_over,
    IEC_60502_2.clause("A.2.4"),
    when=built_as.is_("inner_covering") & has_separation_sheath.is_(False),
)
def fictitious_covered_cores() -> Expr:
    """The inner covering adds its fictitious thickness, not its real one."""
    return F_under + 2 * t_B
