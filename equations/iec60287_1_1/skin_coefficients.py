"""Table 2: the skin and proximity coefficients, in the 2014 and 2006 editions."""

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import DEFINITION, GEOMETRY
from tracecalc.engine.conditions import compare, present
from tracecalc.engine.functions import Expr, pi, sin, sqrt
from tracecalc.engine.rules import refuse, warn
from tracecalc.engine.symbols import NOT_NEGATIVE, constant
from tracecalc.equations.catalogue import equation, table
from tracecalc.equations.choices.cable import (
    conductor_metal,
    construction,
    impregnated,
    sector,
    segments,
    strands,
)
from tracecalc.equations.choices.method import edition_2006
from tracecalc.equations.sources import IEC_60287_1_1
from tracecalc.equations.symbols.cable import S, d_c, d_i
from tracecalc.equations.symbols.electrical import b_strands, k_p, k_s
from tracecalc.equations.topics import CONDUCTOR

d_solid = CONDUCTOR.symbol("d_solid", "d′_c", "mm", "outer diameter of the equivalent solid tube")
n_segments = CONDUCTOR.symbol("n_segments", "n_s", "", "number of segments", whole=True)
c_segments = CONDUCTOR.symbol(
    "c_segments", "c_s", "", "share of the area in the segments", NOT_NEGATIVE
)
a_segments = CONDUCTOR.symbol("a_segments", "a_n", "", "first shape factor of the segments")
psi = CONDUCTOR.symbol("psi", "ψ", "", "second shape factor of the segments")

_TABLE_2 = IEC_60287_1_1.clause("Table 2")
_MEANING = "An experimental value for this kind of conductor."

_copper, _aluminium = conductor_metal.is_("copper"), conductor_metal.is_("aluminium")
_solid, _hollow = construction.is_("solid"), construction.is_("hollow")
_round = construction.is_("stranded", "flexible", "oval")
_milliken = construction.is_("milliken")
_extruded_milliken = _copper & _milliken & ~impregnated
_AS_COPPER = "Table 2 has no row for aluminium sectors, so they take the values for copper."

table(
    "coefficients_of_both_editions",
    (k_s, k_p),
    _TABLE_2,
    _MEANING,
    [
        Row("copper, round stranded, impregnated", _copper & _round & impregnated, (1, 0.8)),
        Row("copper, round stranded, extruded insulation", _copper & _round & ~impregnated, (1, 1)),
        Row("copper, sector, impregnated", _copper & sector & impregnated, (1, 0.8)),
        Row("copper, sector, extruded insulation", _copper & sector & ~impregnated, (1, 1)),
        Row("sector, impregnated", _aluminium & sector & impregnated, (1, 0.8), assumes=_AS_COPPER),
        Row(
            "sector, extruded insulation",
            _aluminium & sector & ~impregnated,
            (1, 1),
            assumes=_AS_COPPER,
        ),
    ],
)
table(
    "coefficients_of_2014",
    (k_s, k_p),
    _TABLE_2,
    _MEANING,
    [
        Row("round solid", _solid, (1, 1)),
        Row("hollow, helically stranded", _hollow, (None, 0.8)),
        Row("copper, Milliken, impregnated", _copper & _milliken & impregnated, (0.435, 0.37)),
        Row(
            "copper, Milliken, insulated wires",
            _extruded_milliken & strands.is_("insulated"),
            (0.35, 0.20),
        ),
        Row(
            "copper, Milliken, bare wires laid in one direction",
            _extruded_milliken & strands.is_("bare_unidirectional"),
            (0.62, 0.37),
        ),
        Row(
            "copper, Milliken, bare wires laid in both directions",
            _extruded_milliken & strands.is_("bare_bidirectional"),
            (0.80, 0.37),
        ),
        Row("aluminium, round stranded", _aluminium & _round, (1, 0.8)),
        Row("aluminium, Milliken", _aluminium & _milliken, (0.25, 0.15)),
    ],
    when=~edition_2006,
)

_segmental = _aluminium & _milliken & ~present(b_strands)
_with_strands = _aluminium & _milliken & present(b_strands)
table(
    "coefficients_of_2006",
    (k_s, k_p),
    _TABLE_2,
    _MEANING,
    [
        Row(
            "round stranded, not impregnated",
            _solid,
            (1, 1),
            assumes="The 2006 Table 2 has no row for solid conductors; its highest values are "
            "taken.",
        ),
        Row("copper, hollow, impregnated", _copper & _hollow & impregnated, (None, 0.8)),
        Row(
            "copper, segmental",
            _copper & _milliken,
            (0.435, 0.37),
            limits=(
                warn(
                    compare(S, "≥", 1600)
                    | segments.is_(5, 6)
                    | ~impregnated & strands.is_("bare_bidirectional"),
                    "The 2006 coefficients for copper segmental conductors are for four segments, "
                    "less than 1600 mm² and wires laid in one direction. Use the 2014 edition, or "
                    "state k_s and k_p.",
                ),
            ),
        ),
        Row("aluminium, round stranded, impregnated", _aluminium & _round & impregnated, (1, 0.8)),
        Row(
            "aluminium, round stranded, not impregnated", _aluminium & _round & ~impregnated, (1, 1)
        ),
        Row("aluminium, segmental", _aluminium & _milliken, (None, 0.37)),
        Row("aluminium, 4 segments", _segmental & segments.is_(4), (0.28, None)),
        Row("aluminium, 5 segments", _segmental & segments.is_(5), (0.19, None)),
        Row("aluminium, 6 segments", _segmental & segments.is_(6), (0.12, None)),
        Row(
            "aluminium, segmental, many peripheral strands",
            _with_strands & compare(b_strands, ">", 0.3),
            (1, None),
        ),
    ],
    when=edition_2006,
)


@equation(
    d_solid,
    GEOMETRY,
    limits=[
        refuse(
            compare(d_solid, ">", lambda: 1.02 * d_c),
            "{S} of metal round a duct of {d_i} does not fit in a diameter of {d_c}",
            d_i,
        )
    ],
)
def equivalent_solid_tube() -> Expr:
    """A solid tube with the conductor's area and the same central duct."""
    return sqrt(d_i**2 + 4 * S / pi)


@equation(k_s, _TABLE_2, when=_hollow & (~edition_2006 | _copper & impregnated))
def hollow_skin_coefficient() -> Expr:
    """A central duct removes the metal that would carry the least current."""
    return (d_solid - d_i) / (d_solid + d_i) * ((d_solid + 2 * d_i) / (d_solid + d_i)) ** 2


table(
    "number_of_segments",
    (n_segments,),
    DEFINITION,
    "The segments at the centre of the conductor.",
    [Row(f"{count} segments", segments.is_(count), (count,)) for count in (4, 5, 6)],
)


@equation(c_segments, _TABLE_2)
def share_in_segments() -> Expr:
    """What the peripheral strands leave of the conductor's area."""
    return 1 - b_strands


@equation(a_segments, _TABLE_2)
def first_segment_shape() -> Expr:
    """A factor that depends on the number of segments alone."""
    return 1 / (1 + sin(pi / n_segments)) ** 2


@equation(psi, _TABLE_2)
def second_segment_shape() -> Expr:
    """A factor that depends on the number of segments alone."""
    return (2 * pi / n_segments + constant("2") / 3) / (2 * (1 + pi / n_segments))


@equation(
    k_s,
    _TABLE_2,
    when=edition_2006 & _with_strands & compare(b_strands, "≤", 0.3),
    limits=[
        warn(
            compare(S, ">", 1600),
            "The formula for peripheral strands is for conductors up to 1600 mm², not {S}.",
        )
    ],
)
def skin_coefficient_with_peripheral_strands() -> Expr:
    """Ordinary strands round the segments take away some of their benefit."""
    a, b, share = a_segments, b_strands, c_segments
    segmental = (
        (a * share - 0.5) ** 2
        + (a * share - 0.5) * (psi - a) * share
        + 0.33 * (psi - a) ** 2 * share**2
    )
    return sqrt(12 * share * segmental + b * (3 - 6 * b + 4 * b**2))
