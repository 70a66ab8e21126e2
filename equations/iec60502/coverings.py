"""The nominal sizes of the sheaths, the inner covering, the armour and the screen."""

from tracecalc.engine.citations import ASSUMPTION
from tracecalc.engine.conditions import present
from tracecalc.engine.functions import Expr, larger, tenths
from tracecalc.engine.symbols import constant
from tracecalc.equations.catalogue import equation, table
from tracecalc.equations.choices.cable import material, multicore, single_core
from tracecalc.equations.choices.designation import built_as
from tracecalc.equations.iec60502.bands import ABOVE, bands, in_both_parts
from tracecalc.equations.sources import IEC_60502_2, UNCONFIRMED
from tracecalc.equations.symbols.cable import A, D, S, d_f, n_w, t, t_typical
from tracecalc.equations.symbols.designation import A_screens, F_under
from tracecalc.equations.symbols.electrical import R_m0
from tracecalc.equations.topics import NOMINAL

t_armour_tape = NOMINAL.symbol("t_armour_tape", "t_A", "mm", "thickness of one armour tape")

_unsized = ~present(D)


def _mm(digits: str) -> Expr:
    return constant(digits, "mm")


for _part in in_both_parts("12.1"):

    @equation(
        t,
        _part.citation,
        when=_part.when & built_as.is_("lead_sheath") & _unsized,
        assumes=_part.assumes,
    )
    def nominal_lead_sheath() -> Expr:
        """It grows with the fictitious diameter under it."""
        return larger(tenths(0.03 * F_under + _mm("0.7")), _mm("1.2"))


for _part in in_both_parts("13.3.3"):

    @equation(
        t,
        _part.citation,
        when=_part.when & built_as.is_("separation_sheath") & _unsized,
        assumes=_part.assumes,
    )
    def nominal_separation_sheath() -> Expr:
        """It keeps the armour from the other metal under it."""
        return larger(tenths(0.02 * F_under + _mm("0.6")), _mm("1.2"))


for _part in in_both_parts("14.3"):
    _oversheath = _part.when & built_as.is_("oversheath") & _unsized

    @equation(t, _part.citation, when=_oversheath & single_core, assumes=_part.assumes)
    def nominal_oversheath_of_one_core() -> Expr:
        """It grows with the fictitious diameter under it."""
        return larger(tenths(0.035 * F_under + _mm("1.0")), _mm("1.4"))

    @equation(t, _part.citation, when=_oversheath & multicore, assumes=_part.assumes)
    def nominal_oversheath_of_several_cores() -> Expr:
        """It grows with the fictitious diameter under it."""
        return larger(tenths(0.035 * F_under + _mm("1.0")), _mm("1.8"))


_COVERINGS = {25: 1.0, 35: 1.2, 45: 1.4, 60: 1.6, 80: 1.8, ABOVE: 2.0}
for _part in in_both_parts("Table 8"):
    table(
        "nominal_inner_covering",
        [t_typical],
        _part.citation,
        "The thickness of an extruded inner covering.",
        bands(F_under, _COVERINGS, "extruded inner covering", assumes=_part.assumes),
        when=_part.when & built_as.is_("inner_covering") & _unsized,
    )

_WIRES = {10: 0.8, 15: 1.25, 25: 1.6, 35: 2.0, 60: 2.5, ABOVE: 3.15}
for _part in in_both_parts("Table 9", UNCONFIRMED):
    table(
        "nominal_armour_wire",
        [d_f],
        _part.citation,
        "The least diameter of a round armour wire.",
        bands(F_under, _WIRES, "round wires", assumes=_part.assumes),
        when=_part.when & built_as.is_("round_wires") & _unsized & ~present(t),
    )

for _part in in_both_parts("13.5"):

    @equation(
        d_f,
        _part.citation,
        when=_part.when & built_as.is_("flat_wires") & _unsized & ~present(t),
        assumes="Flat armour wires are rated as round ones of the same thickness.",
    )
    def nominal_flat_wire() -> Expr:
        """Flat wires have one thickness, whatever the cable."""
        return _mm("0.8")


for _part in in_both_parts("Table 10", UNCONFIRMED):
    _steel = material.is_("steel")
    table(
        "nominal_armour_tape",
        [t_armour_tape],
        _part.citation,
        "The least thickness of each of the two tapes.",
        [
            *bands(F_under, {30: 0.2, 70: 0.5, ABOVE: 0.8}, "steel", _steel, _part.assumes),
            *bands(F_under, {70: 0.5, ABOVE: 0.8}, "aluminium", ~_steel, _part.assumes),
        ],
        when=_part.when,
    )


@equation(t, IEC_60502_2.clause("13.7"), when=built_as.is_("double_tape") & _unsized)
def two_armour_tapes() -> Expr:
    """One tape lies over the gaps in the other."""
    return 2 * t_armour_tape


_of_unknown_area = ~present(n_w) & ~present(R_m0) & ~present(A_screens)
table(
    "usual_screen",
    [A],
    IEC_60502_2.clause("Table B.1"),
    "The screen that the standard's own rating tables are worked for.",
    bands(
        S,
        {120: 16, 300: 25, ABOVE: 35},
        "conductor",
        assumes="The designation has no area of screen, so it is that of the rating tables of "
        "IEC 60502-2. A larger screen that is bonded at both ends lowers the rating.",
    ),
    when=built_as.is_("wire_screen", "shared_wire_screen") & _of_unknown_area,
)


@equation(A, ASSUMPTION, when=present(A_screens))
def third_of_the_screens() -> Expr:
    """The area in the designation is taken as the total of the three cores' screens."""
    return A_screens / 3
