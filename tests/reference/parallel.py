"""Cables in parallel: one complex matrix for all the currents and drops, and the heat balance.

tracecalc eliminates loop currents by hand. Here the drops are unknowns too, and numpy solves.
Eddy losses are left out, so it serves for wire screens and for sheaths bonded at both ends.
"""

from cmath import exp, pi
from math import dist, log
from typing import NamedTuple

import numpy as np

from tests.reference.balance import SETTLED, Balance
from tests.reference.losses import parallel, rms_diameter


class Core(NamedTuple):
    position: tuple[float, float]
    supply: object
    letter: str
    R: float
    gmr: float
    R_s: float | None  # None if no current can circulate
    sheath_radius: float


def currents(cores, totals, frequency):
    """Of the conductors and of the sheaths, given the current in each phase of each supply."""
    sheathed = [core for core in cores if core.R_s]
    filaments = [(core, (core.supply, core.letter), core.R) for core in cores]
    filaments += [(core, "sheaths", core.R_s) for core in sheathed]
    groups = list(dict.fromkeys(group for _, group, _ in filaments))
    count = len(filaments)
    matrix = np.zeros((count + len(groups),) * 2, complex)
    for i, (core, group, resistance) in enumerate(filaments):
        for k, (other, _, _) in enumerate(filaments):
            inside = core.gmr if i == k and group != "sheaths" else core.sheath_radius
            distance = inside if other is core else dist(core.position, other.position)
            matrix[i, k] = 4e-7j * pi * frequency * log(1 / distance)
        matrix[i, i] += resistance
        matrix[i, count + groups.index(group)] = -1
        matrix[count + groups.index(group), i] = 1
    fed = [
        0 if each == "sheaths" else totals[each[0]] * exp(-2j * pi / 3 * "RST".index(each[1]))
        for each in groups
    ]
    found = abs(np.linalg.solve(matrix, [0] * count + fed))
    in_sheaths = iter(found[len(cores) : count])
    return list(found[: len(cores)]), [next(in_sheaths) if core.R_s else 0 for core in cores]


def axis(p):
    """Cables that share a duct touch in trefoil round its centre, the first on top."""
    if not p.circuit.shared:
        return p.position
    offset = p.circuit.cable.D_e / 3**0.5 * exp(1j * pi * (1 / 2 + 2 * p.index / 3))
    return p.position[0] + offset.real, p.position[1] - offset.imag


class CoupledBalance(Balance):
    """For single cores that are all solved together. `I` is the mean current of a rated cable."""

    def __init__(self, case):
        super().__init__(case)
        self.stated = dict(zip(self.circuits, case["circuits"], strict=True))
        for circuit in self.circuits:
            own = [p for p in self.phases if p.circuit is circuit]
            gaps = (dist(axis(p), axis(q)) for p in own for q in self.phases if q is not p)
            circuit.losses.s = min(gaps)

    def supply(self, circuit):
        return self.stated[circuit].get("parallel", circuit)

    def core(self, p):
        circuit, losses = p.circuit, p.circuit.losses
        screens = losses.screen_resistances(p.theta_sc, p.theta_ar)
        return Core(
            axis(p),
            self.supply(circuit),
            self.stated[circuit].get("phases", "RST")[p.index],
            losses.conductor_resistance(p.theta_c),
            0.779 * circuit.cable.d_c / 2,
            parallel(screens.values()) if screens and losses.bonding == "both_ends" else None,
            rms_diameter(losses.screens) / 2 if screens else 0,
        )

    def settle(self, I):
        totals = {}
        for circuit in self.circuits:
            supply = self.supply(circuit)
            totals[supply] = totals.get(supply, 0) + (circuit.load or I)
        for _ in range(2000):
            cores = [self.core(p) for p in self.phases]
            found = currents(cores, totals, self.circuits[0].frequency)
            for p, core, own, sheath in zip(self.phases, cores, *found, strict=True):
                p.I_carried, p.I_sheath, p.W_c = own, sheath, own**2 * core.R
                p.W_t = p.through_T_2 = p.W_c + sheath**2 * (core.R_s or 0) + p.W_d
            outside = [(self.surface_temperature(p), self.through_duct(p)) for p in self.phases]
            if max(p.warm(*each) for p, each in zip(self.phases, outside, strict=True)) < SETTLED:
                return
        raise ArithmeticError("the temperatures did not settle")
