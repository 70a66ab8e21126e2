"""A daily cycle in soil that may dry, from the moist response and the ratings of this folder."""

import copy
from math import sqrt

import numpy as np
from scipy.optimize import brentq

from tests.reference.balance import Balance
from tests.reference.transients import HOUR, Heating


class DryingCycle:
    def __init__(self, case, *, capacitance=True):
        moist = copy.deepcopy(case)
        site = moist["installation"]
        drying = site.pop("drying")
        self.moist, self.continuous = Heating(moist), Balance(case).rate()
        self.v = drying["dry_resistivity"] / site["soil_resistivity"]
        self.critical = drying["critical_temperature"] - site["ambient_temperature"]
        self.capacitance, response = capacitance, self.moist.response
        self.k = response.outside / (response.inside + response.outside)
        ladder = response.circuits["long"]
        alpha = ladder.rise(HOUR * np.arange(1.0, 25)) / ladder.resistance
        self.alpha = np.r_[0, alpha if capacitance else np.ones(24)]

    def factor(self, recent, mu):
        """M1 by (8), (9) and (11) of IEC 60853-3. The squared loads run back from the hottest."""
        M = self.moist.cyclic_factor(recent, mu, capacitance=self.capacitance)
        cable = np.dot(recent[:6], np.diff(self.alpha[:7])) + mu * (1 - self.alpha[6])
        r = 1 - M**2 * (1 - self.k) * cable
        return M * sqrt((1 + self.k * (self.v - 1)) / (1 + r * (self.v - 1)))

    def peak(self, Y):
        """The current at which the hottest hour reaches the limit, by the two-zone model.

        The losses are those of the moist rating, and the dielectric loss is taken as none.
        """
        whole = np.array(self.moist.daily_rises(Y, capacitance=self.capacitance))
        pulses = (1 - self.k) * np.diff(self.alpha)
        cable = np.array([np.dot(np.roll(Y[::-1], hour + 1), pulses) for hour in range(24)])

        def excess(current):
            rise = self.moist.steady * (current / self.moist.I) ** 2
            surface = rise * (whole - cable)
            dried = np.maximum(surface, self.v * surface - (self.v - 1) * self.critical)
            return max(rise * cable + dried) - self.moist.steady

        return brentq(excess, 1, 1e4)
