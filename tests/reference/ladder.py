"""A thermal ladder, integrated in time. None of the standard's closed forms is used."""

from functools import cached_property
from math import log

import numpy as np
from scipy.integrate import quad, solve_ivp

SETTLED = 1e8  # s, which is thousands of any cable's time constant


def mean_over_ring(profile, ratio):
    """The mean of a profile, by area, between the radii 1 and `ratio`."""
    return quad(lambda r: profile(r) * 2 * r, 1, ratio)[0] / (ratio**2 - 1)


def inner_share(ratio):
    """Van Wormer's factor: the mean of the steady profile when the heat enters at the inside."""
    return mean_over_ring(lambda r: log(ratio / r) / log(ratio), ratio)


def dielectric_share(ratio):
    """The same when the heat arises in the ring, with a density that falls as 1/r²."""
    return mean_over_ring(lambda r: 1 - (log(r) / log(ratio)) ** 2, ratio)


class Ladder:
    """Sections of (capacitance, resistance), from the conductor to a surface that stays cold."""

    def __init__(self, *sections):
        self.sections = sections
        self.resistance = sum(T for _, T in sections)

    def reduced(self):
        """Two sections, by Appendix A."""
        first, *rest = self.sections
        beyond = np.cumsum([T for _, T in rest][::-1])[::-1]
        weights = (beyond / beyond[0]) ** 2 if beyond[0] else np.eye(len(rest))[0]
        return Ladder(first, (float(np.dot([Q for Q, _ in rest], weights)), float(beyond[0])))

    def with_air(self, T_C):
        *inner, (Q, T) = self.sections
        return Ladder(*inner, (Q, T + T_C))

    def nodes(self, t):
        """The rise of each node, t seconds after one watt per metre starts to enter the first."""
        return self._solution(np.minimum(t, SETTLED))

    def rise(self, t):
        return self.nodes(t)[0]

    @cached_property
    def _solution(self):
        Q, T, carried = [], [], 0
        for capacitance, resistance in self.sections:
            carried += capacitance
            if resistance and carried:
                Q.append(carried)
                T.append(resistance)
                carried = 0
            elif resistance:
                T[-1] += resistance
        drops = np.eye(len(Q)) - np.eye(len(Q), k=1)
        slope = -(drops.T @ (drops / np.c_[T])) / np.c_[Q]
        heat = np.eye(len(Q))[0] / Q[0]
        return solve_ivp(
            lambda _, rise: slope @ rise + heat,
            (0, SETTLED),
            np.zeros(len(Q)),
            method="LSODA",
            jac=lambda *_: slope,
            dense_output=True,
            rtol=1e-10,
            atol=1e-13,
        ).sol
