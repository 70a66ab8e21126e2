"""A buried single core through a history of currents, by finite volumes in the radius.

It is written from the heat equation alone, with none of the standard's circuits or attainment
factors. The ground's surface is an image sink. Lengths are in metres.
"""

from math import pi

import numpy as np
from scipy.linalg import eigh
from scipy.special import exp1

_FAR = 200  # where the rise is held at nothing: heat travels about 8 m in a year


def step_response(radius, capacity, rings, soil, depth, times):
    """The conductor's rise for 1 W/m.

    A ring is (outer radius, thermal resistivity, heat capacity by volume); the soil has no radius.
    """
    edges, resistivities, capacities = [radius], [], []
    for (outer, rho, sigma), shells in (*((ring, 12) for ring in rings), ((_FAR, *soil), 200)):
        edges += list(np.geomspace(edges[-1], outer, shells + 1)[1:])
        resistivities += [rho] * shells
        capacities += [sigma] * shells
    inner, outer = np.array(edges[:-1]), np.array(edges[1:])
    links = 2 * pi / (np.array(resistivities) * np.log(outer / inner))
    stored = np.array(capacities) * pi * (inner * outer - inner**2)
    stored[1:] += (np.array(capacities) * pi * (outer**2 - inner * outer))[:-1]
    stored[0] += capacity
    drops = np.eye(len(links)) - np.eye(len(links), k=1)
    constants, modes = eigh(np.diag(stored), drops.T @ (links[:, None] * drops))
    reached = modes[0] ** 2 @ -np.expm1(-np.outer(1 / np.abs(constants), times))
    rho, sigma = soil
    return reached - rho / (4 * pi) * exp1(depth**2 * rho * sigma / np.asarray(times))


def march(response, currents, resistance, ambient):
    """From cold, one step after another, each with the resistance at its mean temperature."""
    backwards = np.diff(response, prepend=0)[::-1].copy()
    losses, ends, theta = np.zeros(len(currents)), [], ambient
    for n, current in enumerate(currents):
        carried, before = ambient + losses[:n] @ backwards[-n - 1 : -1], theta
        for _ in range(4):
            losses[n] = current**2 * resistance((before + theta) / 2)
            theta = carried + losses[n] * response[0]
        ends.append(theta)
    return np.array(ends)
