"""The dimensions of a sweep, with a label for each place along them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tracecalc.engine.writers.prose import capitalised, headed, localised
from tracecalc.tools.sweep.axes import AMOUNT, Axis
from tracecalc.tools.sweep.variants import Variants


class NotAGridError(Exception):
    """The values of the key that it names change along more than one dimension."""


@dataclass(frozen=True)
class Dimension:
    """Several keys share one if they change together."""

    title: str  # with the unit
    name: str
    labels: Sequence[str]
    phrases: Sequence[str]  # the labels with their units
    positions: Sequence[float] | None  # along the axis of a chart; nan for a word


def dimensions_of(variants: Variants, decimal: str) -> list[Dimension]:
    """Those of more than one place, in order; or else one that has all the keys."""
    shape = variants.shape
    along: dict[int, list[Axis]] = {n: [] for n, length in enumerate(shape) if length > 1}
    if not along:
        return [_dimension(variants, variants.axes, [0], decimal)]
    for axis in variants.axes:
        changing = [n for n in along if _changes(axis, shape, n)]
        if len(changing) > 1:
            raise NotAGridError(axis.key)
        for n in changing:
            along[n].append(axis)
    strides = [int(np.prod(shape[n + 1 :])) for n in range(len(shape))]
    return [
        _dimension(
            variants, axes or variants.axes, range(0, shape[n] * strides[n], strides[n]), decimal
        )
        for n, axes in along.items()
    ]


def title_of(axis: Axis, axes: Sequence[Axis]) -> str:
    """A meaning such as "thickness" says too little without its key."""
    is_vague = sum(each.meaning == axis.meaning for each in axes) > 1 or any(
        part.isdigit() for part in axis.key.split(".")
    )
    if axis.meaning == axis.key:
        return axis.key
    return capitalised(axis.meaning) + (f", {axis.key}" if is_vague else "")


def label_of(axis: Axis, code: int, size: float, decimal: str) -> tuple[str, str]:
    """Without and with its unit."""
    if axis.settings[code] is not AMOUNT:
        word = axis.word(code).replace("_", " ")
        return word, word
    number = localised(f"{size:.8g}", decimal)
    return number, f"{number} {axis.unit}".strip()


def _changes(axis: Axis, shape: tuple[int, ...], dimension: int) -> bool:
    arrays = (np.broadcast_to(each, shape) for each in (axis.codes, axis.sizes) if each is not None)
    return not all(
        np.array_equal(each, np.roll(each, 1, dimension), equal_nan=True) for each in arrays
    )


def _dimension(
    variants: Variants, axes: Sequence[Axis], places: Sequence[int], decimal: str
) -> Dimension:
    read: list[list[tuple[int, float]]] = [
        [variants.at(axis, place) for axis in axes] for place in places
    ]
    texts = [
        [label_of(a, *each, decimal) for a, each in zip(axes, row, strict=True)] for row in read
    ]
    names = [title_of(axis, variants.axes) for axis in axes]
    return Dimension(
        "; ".join(headed(name, axis.unit) for name, axis in zip(names, axes, strict=True)),
        "; ".join(names),
        ["; ".join(label for label, _ in row) for row in texts],
        ["; ".join(phrase for _, phrase in row) for row in texts],
        [float(row[0][1]) for row in read] if len(axes) == 1 and axes[0].scale else None,
    )
