"""The few comparisons of amounts that are made before a case is planned.

Variants that differ in one of them cannot share a plan.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from tracecalc.case.assembling import Case
from tracecalc.engine.arrays.masks import Value
from tracecalc.equations.symbols import dynamics
from tracecalc.equations.symbols.electrical import U
from tracecalc.equations.symbols.installation import s
from tracecalc.sweeping.axes import Axis

Mark = Callable[[Mapping[str, Value]], Value]  # from the values of the varied keys

_EQUAL_IN_LIKE_CIRCUITS = (U, s)
_THRESHOLDS = {
    dynamics.I_before: 0.0,  # a cable with a preload cannot be energised from cold
    dynamics.time: 3600.0,  # after an hour, the pressure of oil is checked too
}


def marks_of(case: Case, axes: Sequence[Axis]) -> Iterator[Mark]:
    for axis in axes:
        symbol = axis.scale.symbol if axis.scale else None
        if symbol in _THRESHOLDS and axis.key.startswith("transient."):
            yield partial(_exceeds, axis.key, _THRESHOLDS[symbol])
        for other in case.statements if symbol in _EQUAL_IN_LIKE_CIRCUITS else ():
            if other.symbol is symbol and other.key != axis.key:
                stated = other.supplied.value if other.supplied else math.nan
                yield partial(_equals, axis.key, other.key, stated)


def _exceeds(key: str, threshold: float, values: Mapping[str, Value]) -> Value:
    return values[key] > threshold


def _equals(key: str, other: str, stated: float, values: Mapping[str, Value]) -> Value:
    return values[key] == values.get(other, stated)
