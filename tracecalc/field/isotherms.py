"""Lines of equal rise, traced through the elements of a solution."""

from collections.abc import Sequence

import numpy as np

from tracecalc.field.ground import Ground
from tracecalc.field.outlines import Array
from tracecalc.field.solver import field_of

_PARTS = 3  # along each side of an element, within which an isotherm is taken as straight


def _small_triangles() -> Array:
    """The corners of each, as shares of the element's three corners."""
    steps = [(i, j) for i in range(_PARTS) for j in range(_PARTS - i)]
    upright = [[(i, j), (i + 1, j), (i, j + 1)] for i, j in steps]
    inverted = [[(i + 1, j), (i + 1, j + 1), (i, j + 1)] for i, j in steps if i + j < _PARTS - 1]
    shares = np.array([*upright, *inverted]) / _PARTS
    return np.concatenate([1 - shares.sum(axis=2, keepdims=True), shares], axis=2)


_SHARES = _small_triangles()
# The six quadratic shapes there: those of the corners, and then of the sides.
_SHAPES = np.concatenate([_SHARES * (2 * _SHARES - 1), 4 * _SHARES * np.roll(_SHARES, -1, 2)], 2)


class Isotherms:
    def __init__(self, ground: Ground, heat: Sequence[float]) -> None:
        field = field_of(ground)
        self._corners = field.places[field.elements[:, :3]]
        self._rises = np.einsum("tcs,es->etc", _SHAPES, field.rises(heat)[field.elements])
        self.highest = float(self._rises.max())

    def pieces(self, rise: float) -> Array:
        """The two ends of each straight piece of one isotherm."""
        is_above = self._rises > rise
        element, part, start = np.nonzero(is_above != np.roll(is_above, -1, axis=2))
        end = (start + 1) % 3
        first, second = self._rises[element, part, start], self._rises[element, part, end]
        along = ((rise - first) / (second - first))[:, None]
        shares = (1 - along) * _SHARES[part, start] + along * _SHARES[part, end]
        crossings: Array = np.einsum("pc,pcx->px", shares, self._corners[element])
        return crossings.reshape(-1, 2, 2)
