"""Sheath currents from Kirchhoff's laws, in place of the formulae of 2.3.1 to 2.3.4 and 2.3.6.2."""

from cmath import exp, pi
from math import dist, log

import numpy as np


def reactances(routes, d, omega, transposed):
    """The matrix of a section whose `routes` are (length, positions of the cables)."""
    total = sum(length for length, _ in routes)
    matrix = 0
    for length, points in routes:
        turns = [points[i:] + points[:i] for i in range(len(points) if transposed else 1)]
        for turn in turns:
            logs = np.array([[-log(dist(p, q) or d / 2) for q in turn] for p in turn])
            matrix = matrix + 2e-7 * omega * logs * length / total / len(turns)
    return matrix


def sheath_currents_squared(X, R_s):
    """Per ampere in the conductors, each lagging the one before, with both ends bonded.

    The sheaths share one voltage drop, and their currents add up to nothing.
    """
    n = len(X)
    conductors = np.exp(-2j * pi * np.arange(n) / n)
    system = np.ones((n + 1, n + 1), complex)
    system[:n, :n] = R_s * np.eye(n) + 1j * X
    system[n, n] = 0
    currents = np.linalg.solve(system, np.append(-1j * X @ conductors, 0))
    return (abs(currents[:n]) ** 2).tolist()


def cross_bonding_residue(lengths):
    """The square of the voltage left round a major section, over that without cross-bonding."""
    voltage = sum(length * exp(2j * pi * k / 3) for k, length in enumerate(lengths))
    return (abs(voltage) / sum(lengths)) ** 2
