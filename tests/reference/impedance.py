"""Long parallel conductors and sheaths over the earth, as one matrix. Lengths are in metres."""

from math import dist, log, pi, sqrt

import numpy as np

PHASES = np.exp(-2j * pi * np.arange(3) / 3)


def primitive(f, wires, rho_earth=100):
    """Each wire is (place, geometric mean radius, resistance). A sheath has its cable's place."""
    depth = 658.5 * sqrt(rho_earth / f)
    Z = np.diag([complex(wire[2]) for wire in wires]) + pi**2 * f * 1e-7
    for i, (here, own, _) in enumerate(wires):
        for j, (there, other, _) in enumerate(wires):
            Z[i, j] += 4e-7j * pi * f * log(depth / (dist(here, there) or max(own, other)))
    return Z


def without_sheaths(Z):
    """The phase matrix, with the last three wires earthed at both ends."""
    return Z[:3, :3] - Z[:3, 3:] @ np.linalg.solve(Z[3:, 3:], Z[3:, :3])


def sequences(Z):
    """Positive and zero."""
    return PHASES.conj() @ Z @ PHASES / 3, Z.sum() / 3


def induced(f, place, radius, currents):
    """Along an open sheath, by currents that are each (place, phasor) and add up to nothing."""
    return sum(-4e-7j * pi * f * I * log(dist(place, at) or radius) for at, I in currents)


def at_cross_bonds(voltages, lengths):
    """The greatest to earth at a joint, where each sheath takes the three places in turn."""
    found = []
    for turn in range(3):
        steps = np.cumsum(np.roll(voltages, -turn) * lengths)
        found += list(abs(steps - steps[-1] * np.cumsum(lengths) / sum(lengths)))
    return max(found)


def drop(U, I, length, Z, power_factor, paths=sqrt(3)):  # noqa: B008
    load = I * complex(power_factor, -sqrt(1 - power_factor**2))
    return abs(U + paths * Z * length * load) - U
