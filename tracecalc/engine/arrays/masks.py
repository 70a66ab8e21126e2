"""Sets of elements. One that holds all of them or none is a plain bool, and so costs nothing."""

from collections.abc import Iterable
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

Mask = bool | NDArray[np.bool_]
Value = Any  # an array of floats, or one float that stands for every element


def mask_of(truths: Any) -> Mask:
    if not isinstance(truths, np.ndarray):
        return bool(truths)
    count = np.count_nonzero(truths)
    if count == 0:
        return False
    return True if count == truths.size else truths


def both(first: Mask, second: Mask) -> Mask:
    if isinstance(first, bool):
        return first and second
    if isinstance(second, bool):
        return second and first
    return mask_of(first & second)


def either(first: Mask, second: Mask) -> Mask:
    if isinstance(first, bool):
        return first or second
    if isinstance(second, bool):
        return second or first
    return mask_of(first | second)


def without(first: Mask, second: Mask) -> Mask:
    return both(first, not second if isinstance(second, bool) else ~second)


def union(masks: Iterable[Mask]) -> Mask:
    nothing: Mask = False
    return reduce(either, masks, nothing)


def select(mask: Mask, inside: Value, outside: Value) -> Value:
    if isinstance(mask, bool):
        return inside if mask else outside
    return np.where(mask, inside, outside)


def element(value: Value, place: int) -> float:
    return float(value[place] if isinstance(value, np.ndarray) else value)
