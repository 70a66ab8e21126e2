"""What the tables of IEC 60502 share: bands of a size, and Part 1 following Part 2."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from tracecalc.engine.catalogue import Row
from tracecalc.engine.citations import Citation, Confidence
from tracecalc.engine.conditions import ALWAYS, Condition, compare
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import display_unit
from tracecalc.equations.choices.designation import low_voltage, medium_voltage
from tracecalc.equations.sources import IEC_60502_2, ONE_SOURCE

ABOVE = math.inf
_AS_PART_2 = (
    "The coverings of IEC 60502-1, whose text was not seen, are taken to follow the rules of "
    "IEC 60502-2."
)


class Part(NamedTuple):
    citation: Citation
    when: Condition
    assumes: str


def in_both_parts(clause: str, for_part_1: Confidence = ONE_SOURCE) -> tuple[Part, Part]:
    return (
        Part(IEC_60502_2.clause(clause), medium_voltage, ""),
        Part(IEC_60502_2.clause(clause, for_part_1), low_voltage, _AS_PART_2),
    )


def bands(
    of: Symbol,
    values: Mapping[float, float],
    name: str = "",
    when: Condition = ALWAYS,
    assumes: str = "",
) -> Iterator[Row]:
    """`values` has each band's upper limit, which it includes."""
    low = 0.0
    for high, value in values.items():
        holds, words = when, []
        if low:
            holds &= compare(of, ">", low)
            words.append(f"above {low:g}")
        if high != ABOVE:
            holds &= compare(of, "≤", high)
            words.append(f"up to {high:g}")
        span = f"{', '.join(words)} {display_unit(of.unit)}" if words else ""
        yield Row(", ".join(filter(None, (name, span))), holds, [value], assumes=assumes)
        low = high
