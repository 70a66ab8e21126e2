"""Lines of equal rise, traced through the elements of a solution."""

from collections.abc import Sequence

import numpy as np

from tracecalc.field.ground import Ground
from tracecalc.field.outlines import Array
from tracecalc.field.solver import field_of

_QUARTERS = [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]  # of a quadratic triangle


class Isotherms:
    def __init__(self, ground: Ground, heat: Sequence[float]) -> None:
        field = field_of(ground)
        triangles = field.elements[:, _QUARTERS].reshape(-1, 3)
        self._corners, self._rises = field.places[triangles], field.rises(heat)[triangles]
        self.highest = float(self._rises.max())

    def pieces(self, rise: float) -> Array:
        """The two ends of each straight piece of one isotherm."""
        is_above = self._rises > rise
        triangle, start = np.nonzero(is_above != np.roll(is_above, -1, axis=1))
        first, second = (triangle, start), (triangle, (start + 1) % 3)
        share = (rise - self._rises[first]) / (self._rises[second] - self._rises[first])
        span = self._corners[second] - self._corners[first]
        crossings: Array = self._corners[first] + share[:, None] * span
        return crossings.reshape(-1, 2, 2)
