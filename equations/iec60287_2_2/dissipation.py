"""Table 1, 4.2 and 6: how much less readily the hottest cable of a group sheds its heat."""

from collections.abc import Iterator

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION
from tracecalc.engine.conditions import Condition, compare
from tracecalc.engine.functions import Expr, larger
from tracecalc.engine.rules import refuse
from tracecalc.engine.symbols import Range
from tracecalc.equations.catalogue import equation, same, table, uncovered
from tracecalc.equations.choices.group import (
    by_group_formula,
    circuits_alike,
    in_group,
    shares_trough,
    taken_alone,
)
from tracecalc.equations.choices.installation import (
    formation,
    in_duct,
    in_sun,
    layout,
    mounting,
    touching,
)
from tracecalc.equations.geometry.gaps import reaches, short_of
from tracecalc.equations.sources import IEC_60287_2_2, IEC_60364_5_52, ONE_SOURCE, UNCONFIRMED
from tracecalc.equations.symbols.group import N_across, N_high, e_h, e_hr, e_vr, h_g, q_air
from tracecalc.equations.symbols.installation import H, h, x_0
from tracecalc.equations.topics import EXTERNAL

q_stack = EXTERNAL.symbol("q_stack", "q_v", "", "ratio of heat dissipation in one column", Range(1))
a_stack = EXTERNAL.symbol("a_stack", "a_v", "", "coefficient of the fit for a column")
b_stack = EXTERNAL.symbol("b_stack", "b_v", "", "exponent of the fit for a column")

_TABLE_1 = IEC_60287_2_2.clause("Table 1")
_RATIO = "The heat dissipation of one cable or trefoil alone, over that of the group's hottest."

_plain = ~in_sun & ~in_duct & ~circuits_alike.is_(False)
_cables = ~layout.is_("pair", "trefoil", "flat")
_trefoils = layout.is_("trefoil") & touching
_listed = _plain & (_cables | _trefoils)
_one_row = compare(N_high, "=", 1)
_one_column, _columns = compare(N_across, "=", 1), compare(N_across, "≠", 1)
_too_wide = compare(N_across, ">", 3)

# What lies in a row, how many, the gap in diameters that counts as apart, and q if closer.
_SIDE_BY_SIDE = (
    ("two cables", _cables, 2, 0.5, 1.41),
    ("three cables", _cables, 3, 0.75, 1.65),
    ("two trefoils", _trefoils, 2, 1.0, 1.2),
    ("three trefoils", _trefoils, 3, 1.5, 1.25),
)
# What lies in a column, how many, q if close, and the fit for wider gaps.
_STACKED = (
    ("two cables, one above the other", _cables, 2, 1.35, 1.085, 0.128),
    ("three cables, one above another", _cables, 3, 1.57, 1.19, 0.135),
    ("two trefoils, one above the other", _trefoils, 2, 1.39, 1.106, 0.078),
)
_CLOSE = 0.5
_FAR = 2

_columns_apart = _columns_close = Condition(())
for _label, _what, _count, _limit, _ratio in _SIDE_BY_SIDE:
    _columns_apart |= _plain & _what & compare(N_across, "=", _count) & reaches(e_hr, _limit)
    _columns_close |= _plain & _what & compare(N_across, "=", _count) & short_of(e_hr, _limit)


def _single_rows() -> Iterator[Row]:
    yield Row("one circuit", _one_column, (1,), DEFINITION)
    for label, what, count, limit, ratio in _SIDE_BY_SIDE:
        row = _plain & what & compare(N_across, "=", count)
        gap = f"{limit:g} diameter{'s' * (limit != 1)}"
        yield Row(f"{label} side by side, gap under {gap}", row & short_of(e_hr, limit), (ratio,))
        yield Row(f"{label} side by side, gap of {gap} or more", row & reaches(e_hr, limit), (1,))
    yield Row(
        "side by side, gaps over 2 diameters",
        (~_listed | _too_wide) & _columns & compare(e_hr, ">", _FAR),
        (1,),
        IEC_60364_5_52.clause("Table B.52.17"),
        assumes="IEC 60287-2-2 does not list this row of circuits. By the wiring rules for low "
        "voltage, circuits that are more than two diameters apart do not hinder each other.",
    )


table("ratios_in_a_row", (q_air,), _TABLE_1, _RATIO, _single_rows(), when=_one_row)

table(
    "ratios_in_a_close_column",
    (q_stack,),
    _TABLE_1,
    _RATIO,
    [
        Row(f"{label}, gap under 0.5 diameters", what & compare(N_high, "=", count), (ratio,))
        for label, what, count, ratio, _, _ in _STACKED
    ],
    when=short_of(e_vr, _CLOSE),
)
table(
    "fits_for_a_column",
    (a_stack, b_stack),
    _TABLE_1,
    "A constant of the fit for gaps of half a diameter or more.",
    [
        Row(label, what & compare(N_high, "=", count), fit)
        for label, what, count, _, *fit in _STACKED
    ],
)
_in_a_column = _plain & (
    (_cables | _trefoils) & compare(N_high, "=", 2) | _cables & compare(N_high, "=", 3)
)


@equation(q_stack, _TABLE_1, when=reaches(e_vr, _CLOSE))
def ratio_in_open_column() -> Expr:
    """The top cable lies in the warm air from those below. The fit is not taken below 1."""
    return larger(1, a_stack / e_vr**b_stack)


@equation(q_air, _TABLE_1, when=_in_a_column & _one_column)
def ratio_of_one_column() -> Expr:
    """The group is one column."""
    return q_stack


@equation(q_air, IEC_60287_2_2.clause("6", UNCONFIRMED), when=_in_a_column & _columns_apart)
def ratio_of_columns_apart() -> Expr:
    """The columns are too far apart to hinder each other, so each is rated as one alone."""
    return q_stack


_FAR_ENOUGH = "or lay the circuits in one row with gaps of over two diameters"
for _when, _blame, _message in (
    (
        by_group_formula & in_sun,
        H,
        f"IEC 60287-2-2 is for groups in shade. Shade the group and remove this, {_FAR_ENOUGH}",
    ),
    (
        by_group_formula & ~in_sun & in_duct,
        N_across,
        f"IEC 60287-2-2 is for cables, not ducts. Remove the ducts, {_FAR_ENOUGH}",
    ),
    (
        by_group_formula & _plain & ~(_cables | _trefoils),
        formation,
        "IEC 60287-2-2 is for groups of single cables or of touching trefoils. For flat circuits "
        f"on trays give installation.group.support, {_FAR_ENOUGH}",
    ),
    (
        by_group_formula & _listed & _too_wide,
        N_across,
        "IEC 60287-2-2 is for up to three circuits in a row, not {N_across}. For trays or ladders "
        f"give installation.group.support, {_FAR_ENOUGH}",
    ),
    (
        by_group_formula
        & _plain
        & ~_too_wide
        & (_cables & compare(N_high, ">", 3) | _trefoils & compare(N_high, ">", 2)),
        N_high,
        "IEC 60287-2-2 is for up to three rows of cables or two of trefoils, not {N_high}. For "
        "trays or ladders give installation.group.support",
    ),
    (
        _in_a_column & _columns_close,
        e_h,
        "with several rows, IEC 60287-2-2 needs a clear gap of 0.5 diameters between two cables in "
        "a row, 0.75 between three, 1 between two trefoils and 1.5 between three. This one is "
        "{e_hr} diameters of {D_fit}. Widen it, or for trays give installation.group.support",
    ),
    (
        shares_trough,
        x_0,
        "the clear gap to the nearest circuit is {e_hr} diameters. Circuits in a trough need more "
        "than 2, unless they are two or three cables or touching trefoils that state only a name "
        "and x. Move them apart, or describe one circuit with [installation.group]",
    ),
):
    uncovered(q_air, _message, when=_when, blame=_blame, last_resort=True)

NOT_ON_A_WALL = refuse(
    mounting.is_("wall"),
    "no source covers a group of circuits that is clipped to a wall. For an upright tray, remove "
    'this and set installation.group.support = "vertical_perforated_tray"',
    mounting,
)

same(h_g, h, when=~in_group & ~shares_trough | taken_alone)


@equation(
    h_g,
    IEC_60287_2_2.clause("4.2", ONE_SOURCE),
    when=by_group_formula | shares_trough,
    limits=[NOT_ON_A_WALL],
    assumes="The group runs level, at least half a diameter clear of any wall or floor, and "
    "nothing hinders the flow of air. IEC 60287-2-2 does not provide for dielectric loss; any is "
    "counted here as for a cable on its own.",
)
def heat_dissipation_in_group() -> Expr:
    """It takes the place of h, and the hottest cable is then rated as one on its own."""
    return h / q_air
