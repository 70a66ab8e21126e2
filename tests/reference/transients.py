"""Step responses, cyclic factors and emergency currents of IEC 60853-2."""

from copy import copy
from math import dist, log, prod, sqrt

import numpy as np
from scipy.optimize import brentq
from scipy.special import exp1

from tests.reference.balance import Balance
from tests.reference.networks import Network

HOUR = 3600
BETA = {"copper": 234.5, "aluminium": 228}
# Table D1: the diffusivity, in mm²/s, from each resistivity up to the next.
DIFFUSIVITIES = {
    0: 0.8, 0.6: 0.7, 0.7: 0.6, 0.8: 0.6, 0.9: 0.5, 1.0: 0.5, 1.2: 0.4, 1.5: 0.4, 2.0: 0.3,
    2.5: 0.2, 3.0: 0.2,
}  # fmt: skip


def mirrored(point):
    return point[0], -point[1]


def diffusivity(site, rho):
    if "soil_density" in site:
        return 1e3 / (rho * site["soil_density"] * (0.82 + 4.2 * site["soil_moisture"]))
    tabulated = DIFFUSIVITIES[max(row for row in DIFFUSIVITIES if row <= rho)]
    return site.get("soil_diffusivity", tabulated)


class Response:
    """The rise of the conductor after its rated joule loss, or its dielectric loss, starts."""

    def __init__(self, balance, dielectric=False, phase=None):
        self.balance, self.phase = balance, phase or balance.hottest()
        self.network = network = Network(self.phase, dielectric)
        self.forms = {"long": network.long(), "short": network.short(), "core": network.one_core()}
        self.circuits = {name: ladder.reduced() for name, ladder in self.forms.items()}
        self.inside = network.W * self.forms["long"].resistance
        self.outside = network.W_I * (network.T_outside + self.trough())
        self.steady = self.inside + self.outside
        if balance.in_air:
            for name in ("long", "short"):
                self.circuits[name] = self.circuits[name].with_air(self.outside / network.W)
        self.delta = diffusivity(balance.site, balance.rho_soil)
        self.rated = [phase for phase in balance.phases if phase.circuit.load is None]

    def trough(self):
        """The rise of a trough's air, per watt from this cable."""
        balance, phase = self.balance, self.phase
        if not balance.in_air or balance.site["kind"] != "trough":
            return 0
        heat = sum((other if balance.every_cable else phase).W_t for other in balance.phases)
        return heat / phase.W_t / (3 * balance.site["perimeter"] / 1000)

    def line_source(self, near, far, t):
        return exp1(near**2 / (4 * self.delta * t)) - exp1(far**2 / (4 * self.delta * t))

    def soil(self, t):
        """(4-36), as a share of its final value."""
        circuit = self.phase.circuit
        here, radius = self.phase.position, circuit.diameter / 2
        if circuit.touching and not self.balance.every_cable:
            here = circuit.positions()[1]  # the middle cable, or a lower one of a trefoil
        pairs = [
            (dist(here, other.position) or radius, dist(here, mirrored(other.position)))
            for other in self.rated
        ]
        final = sum(2 * log(far / near) for near, far in pairs)
        return sum(self.line_source(near, far, t) for near, far in pairs) / final

    def by_form(self, form, t):
        cable = self.network.W * self.circuits[form].rise(t)
        if self.balance.in_air or form == "core":
            return cable
        return cable + cable / self.inside * self.outside * self.soil(t)

    def rise(self, t):
        """With the form that 4.1.4 asks for."""
        network = self.network
        if network.cable.kind in ("single", "pipe"):
            change = network.time_constant / 3
            if t <= change:
                return self.by_form("short", t)
            return max(self.by_form("long", t), self.by_form("short", change))  # it cannot cool
        t_1, t_2 = network.core_time_constant, network.time_constant / 2
        if t >= t_2:
            return self.by_form("long", t)
        if t <= t_1:
            return self.by_form("core", t)
        ends = self.by_form("core", t_1), self.by_form("long", t_2)
        return np.interp(log(t), (log(t_1), log(t_2)), ends)

    def mean_rise(self, t):
        """Appendix B: of the oil in a pipe, or else of the insulation."""
        conductor, second = np.r_[self.circuits["long"].nodes(t), 0][:2]
        p = 0 if self.network.cable.in_pipe else self.network.share(self.network.ratio)
        return self.network.W * (p * conductor + (1 - p) * second)

    def surface_attained(self, t):
        """β of 7.1 and 7.2, or γ of 7.3 and 7.4."""
        circuit = self.phase.circuit
        circuits = list(dict.fromkeys(phase.circuit for phase in self.rated))
        here, places = self.phase.position, [phase.position for phase in self.rated]
        if all(each.touching and each.count == 3 for each in circuits):
            here, places = (circuit.x, circuit.depth), [(c.x, c.depth) for c in circuits]
        elif len(circuits) > 1:
            return self.soil(t)
        others = [place for place in places if place != here]
        L, D_e = here[1], circuit.diameter
        F = prod(dist(here, mirrored(place)) / dist(here, place) for place in others)
        rise = self.line_source(D_e / 2, 2 * L, t)
        if others:
            rise += len(others) * self.line_source(2 * L / F ** (1 / len(others)), 2 * L, t)
        return rise / (2 * log(4 * L * F / D_e))

    def attained(self, hours, *, capacitance=True, soil_scale=1):
        """(5-4), after each of these numbers of hours."""
        t, ladder = HOUR * np.asarray(hours, float), self.circuits["long"]
        k = soil_scale * self.outside / (self.inside + soil_scale * self.outside)
        alpha = ladder.rise(t) / ladder.resistance if capacitance else 1
        return (1 - k + k * self.surface_attained(t)) * alpha


class Heating:
    """A rated case, and what it does under changing loads."""

    def __init__(self, case):
        self.case, self.balance = case, Balance(case)
        self.I = self.balance.rate()
        self.follow(self.balance.hottest())

    def follow(self, phase):
        self.response = Response(self.balance, phase=phase)
        self.phase, self.cable = phase, phase.circuit.cable
        self.steady = self.response.steady
        self.idle = phase.theta_c - self.steady
        return self

    def of_each_cable(self):
        """The same for every cable that might be the first to reach its limit."""
        if self.balance.in_air or self.balance.own_temperatures:
            return [self]
        return [copy(self).follow(phase) for phase in self.balance.rated]

    @property
    def own_rating(self):
        return self.I * sqrt((self.cable.limit - self.idle) / self.steady)

    def resistance(self, theta):
        """The a.c. resistance, per unit of that at the limit."""
        at = self.phase.circuit.losses.conductor_resistance
        return at(theta) / at(self.cable.limit)

    def scaled(self, theta):
        """The same for a d.c. resistance."""
        beta = BETA[self.cable.conductor["material"]]
        return (beta + theta) / (beta + self.cable.limit)

    def settled(self, I, resistance):
        """The steady temperature at this current."""
        rise = self.steady * (I / self.I) ** 2
        return brentq(lambda theta: self.idle + rise * resistance(theta) - theta, -50, 1e4)

    def emergency_current(self, preload, t, limit):
        """The current whose loss at the limit, added to the preload's, just reaches the limit."""
        start = self.settled(preload, self.resistance)
        loss = (start - self.idle) / self.steady + (limit - start) / self.response.rise(t)
        return self.I * sqrt(loss / self.resistance(limit))

    def after_step(self, preload, I, t):
        """With the loss taken at the temperature reached, which is what (4-73) solves."""
        start = self.settled(preload, self.scaled)
        before, rise = (start - self.idle) / self.steady, self.response.rise(t)

        def reached(theta):
            return start + ((I / self.I) ** 2 * self.scaled(theta) - before) * rise

        return brentq(lambda theta: reached(theta) - theta, -50, 1e4)

    def after_energising(self, I, t):
        """The same from cold, with the dielectric loss starting at the same moment (4.4.3)."""
        if not self.phase.W_d:
            return self.after_step(0, I, t)
        dielectric = Response(self.balance, dielectric=True)
        unloaded = self.case["installation"]["ambient_temperature"] + dielectric.rise(t)
        rise = (I / self.I) ** 2 * self.response.rise(t)
        return brentq(lambda theta: unloaded + rise * self.scaled(theta) - theta, -50, 1e4)

    def through(self, preload, steps, resistance=None, *, warmer_end=True):
        """The temperature after each (current, seconds), by superposing the changes of loss.

        A step takes the loss at its warmer end, or else at the mean of its two ends.
        """
        resistance = resistance or self.scaled
        start = theta = self.settled(preload, resistance)
        ends = np.cumsum([0, *(seconds for _, seconds in steps)])
        losses, temperatures, rises = [(start - self.idle) / self.steady], [], {}
        for n, (I, _) in enumerate(steps, 1):
            for t in ends[n] - ends[:n]:
                if t not in rises:
                    rises[t] = self.response.rise(t)
            effects, before = [rises[t] for t in ends[n] - ends[:n]], theta
            for _ in range(25):
                at = max(before, theta) if warmer_end else (before + theta) / 2
                loss = (I / self.I) ** 2 * resistance(at)
                theta = start + np.dot(np.diff([*losses, loss]), effects)
            losses.append(loss)
            temperatures.append(theta)
        return temperatures

    def integrated(self, preload, I, t, resistance=None):
        """With a loss that follows the temperature, in 60 steps."""
        return self.through(preload, [(I, round(t / 60))] * 60, resistance, warmer_end=False)[-1]

    def cyclic_factor(self, Y, mu, **options):
        """(5-3). Y runs backwards from the hottest hour."""
        u = [0, *self.response.attained(range(1, 7), **options)]
        return 1 / sqrt(np.dot(Y[:6], np.diff(u)) + mu * (1 - u[6]))

    def daily_rises(self, Y, days=200, **options):
        """The rise at the end of each hour, per unit, after many days of the same cycle."""
        u = np.r_[0, self.response.attained(range(1, 24 * days + 1), **options)]
        pulses = np.diff(u).reshape(days, 24).sum(axis=0)
        earlier = np.mean(Y) * (1 - u[-1])
        return [np.dot(np.roll(Y[::-1], hour + 1), pulses) + earlier for hour in range(24)]
