"""The few comparisons of amounts that are made before a case is planned.

Variants that differ in one of them cannot share a plan.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from tracecalc.engine.arrays.masks import Value
from tracecalc.equations.symbols import dynamics
from tracecalc.sweeping.axes import Axis

Mark = Callable[[Mapping[str, Value]], Value]  # from the values of the varied keys

_THRESHOLDS = {
    dynamics.I_before: 0.0,  # a cable with a preload cannot be energised from cold
    dynamics.time: 3600.0,  # after an hour, the pressure of oil is checked too
}


def marks_of(axes: Sequence[Axis]) -> Iterator[Mark]:
    for axis in axes:
        symbol = axis.scale.symbol if axis.scale else None
        if symbol in _THRESHOLDS and axis.key.startswith("transient."):
            yield partial(_exceeds, axis.key, _THRESHOLDS[symbol])


def _exceeds(key: str, threshold: float, values: Mapping[str, Value]) -> Value:
    return values[key] > threshold
