"""Heating in a short circuit: by IEC 60949, and by the heat equation. Sizes are in mm."""

from dataclasses import dataclass
from math import log, pi, sqrt

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

# K, β, heat capacity per volume, and resistivity at 20 °C.
METALS = {
    "copper": (226, 234.5, 3.45e6, 1.7241e-8),
    "aluminium": (148, 228, 2.5e6, 2.8264e-8),
    "lead": (41, 230, 1.45e6, 21.4e-8),
    "steel": (78, 202, 3.8e6, 13.8e-8),
}


@dataclass
class Part:
    metal: str
    area: float
    start: float
    limit: float
    epsilon: float = 1
    resistance: float = 1  # as the fault starts
    count: int = 1  # of like parts in parallel
    K: float = 0  # if not the table's

    def current(self, time, end=None):
        K, beta, *_ = METALS[self.metal]
        heating = log(((end or self.limit) + beta) / (self.start + beta))
        return self.epsilon * (self.K or K) * self.area * sqrt(heating / time)

    def temperature(self, current, time):
        return brentq(lambda end: self.current(time, end) - current, self.start, 5000, xtol=1e-11)


def of_round_wire(metal, area, time, contact, rho, sigma):
    """ε by 5.1."""
    sigma_c = METALS[metal][2]
    A, B = 2464 / sigma_c * sqrt(sigma / rho), 1.22 / sigma_c * sigma / rho
    return sqrt(1 + contact * A * sqrt(time / area) + contact**2 * B * time / area)


def of_sheet(metal, thickness, time, sides):
    """ε by 6.1, where each side is (ρ, σ)."""
    taken = sum(sqrt(sigma / rho) for rho, sigma in sides)
    z = 0.7 * taken / (2e-3 * METALS[metal][2] * thickness) * sqrt(time)
    return float(np.polyval([0.0043, -0.069, 0.61, 1], z))


def shares(parts):
    conductance = sum(part.count / part.resistance for part in parts)
    return [1 / part.resistance / conductance for part in parts]


def earth_fault(parts, time):
    return min(p.current(time) / share for p, share in zip(parts, shares(parts), strict=True))


def adiabatic_temperatures(parts, current, time):
    """With the current shared at each instant by the resistances that the parts then have."""
    _, beta, sigma, rho = np.array([METALS[part.metal] for part in parts]).T
    area, start, cold, count = np.array([(p.area, p.start, p.resistance, p.count) for p in parts]).T

    def warming(_, theta):
        conductance = (start + beta) / (theta + beta) / cold
        density = current * conductance / (count @ conductance) / (area * 1e-6)
        return density**2 * rho * (theta + beta) / (20 + beta) / sigma

    return solve_ivp(warming, (0, time), start, rtol=1e-9).y[:, -1].tolist()


def wire_in_insulation(metal, area, start, current, time, rho, sigma):
    """Its final temperature in perfect contact, by finite volumes."""
    _, beta, sigma_c, rho_20 = METALS[metal]
    faces = sqrt(area * 1e-6 / pi) + np.append(0, np.geomspace(2e-6, 5e-3, 60))
    centres = np.append(faces[0], (faces[1:] + faces[:-1]) / 2)
    capacity = np.append(sigma_c * area * 1e-6, sigma * pi * np.diff(faces**2))
    conductance = 2 * pi / rho / np.diff(np.log(centres))

    def warming(_, theta):
        loss = current**2 * rho_20 * (theta[0] + beta) / (20 + beta) / (area * 1e-6)
        return -np.diff([loss, *(-conductance * np.diff(theta)), 0]) / capacity

    theta = np.full(len(centres), float(start))
    return solve_ivp(warming, (0, time), theta, "LSODA", rtol=1e-7, lband=1, uband=1).y[0, -1]
