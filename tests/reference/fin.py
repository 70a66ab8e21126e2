"""A conductor as a fin in ground that line sources warm, by finite differences.

It has no attenuation factor, no weighted sum and no search: the whole length is solved at once,
with the resistance of each element at its own temperature. Lengths are in metres.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_banded

STEP, REACH = 0.004, 30


@dataclass(frozen=True)
class Source:
    depth: float
    loss: float
    angle: float = 90
    offset: float = 0


@dataclass(frozen=True)
class Fin:
    depth: float
    x: float
    soil: float
    ambient: float
    along: float  # K/(W.m)
    radial: float  # K.m/W, for heat that the conductor alone gives off
    joule: float  # K.m/W, with the sheath and armour losses that go with its own
    R_20: float
    alpha: float

    def ground(self, sources, z):
        rise = np.zeros_like(z)
        for each in sources:
            turn = np.radians(each.angle)
            # The distance in plan from the point (x, z) to the line of the source.
            plan = (z - each.offset) * np.sin(turn) - self.x * np.cos(turn)
            image, direct = (np.hypot(plan, self.depth + way * each.depth) for way in (1, -1))
            rise += each.loss * self.soil / (2 * np.pi) * np.log(image / direct)
        return rise

    def hottest(self, sources, current):
        offsets = [each.offset for each in sources]
        z = np.arange(min(offsets) - REACH, max(offsets) + REACH, STEP)
        link = self.radial / (self.along * STEP**2)
        heating = current**2 * self.R_20 * self.joule
        bands = np.full((3, z.size), -link)
        bands[1] = 1 + 2 * link - heating * self.alpha
        bands[1, [0, -1]] -= link  # no heat passes the ends
        known = self.ambient + self.ground(sources, z) + heating * (1 - 20 * self.alpha)
        return solve_banded((1, 1), bands, known).max()
