"""Step responses, cyclic factors and emergency currents of IEC 60853-2.

The ladders are those of any cable. The ground is that of one circuit of like cables in uniform
soil, which is all that the standard covers; ground_in_time is the oracle for the rest.
"""

from math import dist, log, pi, prod, sqrt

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
    return site.get("soil_diffusivity", tabulated * max(1, 0.5 / rho))


def steady_temperature(case, I):
    balance = Balance(case)
    balance.settle(max(I, 1e-3))
    return balance.hottest().theta_c


def are_alike(balance):
    """One circuit on its own, whose cables all have one temperature."""
    first, *_ = circuits = balance.circuits
    spread = np.ptp([phase.theta_c for phase in balance.phases])
    in_line = first.formation == "flat" and not (balance.in_air or first.shared)
    return len(circuits) == 1 and spread < 1e-6 and not (balance.sources or balance.bank or in_line)


class Response:
    """The rise of the conductor after its rated joule loss, or its dielectric loss, starts."""

    def __init__(self, balance, dielectric=False, phase=None):
        self.balance, self.phase = balance, phase or balance.hottest()
        if phase is None and are_alike(balance):
            self.phase = balance.phases[len(balance.phases) == 3]  # a lower one of a trefoil
        self.network = network = Network(self.phase, dielectric)
        self.forms = {"long": network.long(), "short": network.short(), "core": network.one_core()}
        self.circuits = {name: ladder.reduced() for name, ladder in self.forms.items()}
        self.inside = network.W * self.forms["long"].resistance
        self.outside = network.W_I * (network.T_outside + self.trough())
        self.steady = self.inside + self.outside
        if self.phase.circuit.sunlight() and not dielectric:  # a cool surface sheds it less well
            self.steady = self.phase.theta_c - steady_temperature(balance.case, 0)
        if balance.in_air:
            for name in ("long", "short"):
                self.circuits[name] = self.circuits[name].with_air(self.outside / network.W)
        self.delta = diffusivity(balance.site, balance.rho_soil)

    def trough(self):
        """The rise of a trough's air, per watt from this cable."""
        balance, phase = self.balance, self.phase
        if not balance.in_air or balance.site["kind"] != "trough":
            return 0
        heat = sum(other.W_t for other in balance.phases)
        return heat / phase.W_t / (3 * balance.site["perimeter"] / 1000)

    def line_source(self, near, far, t):
        return exp1(near**2 / (4 * self.delta * t)) - exp1(far**2 / (4 * self.delta * t))

    def lone_source(self, t):
        """β of 7.1 and 7.2."""
        radius, image = self.phase.circuit.diameter / 2, 2 * self.phase.circuit.depth
        return self.line_source(radius, image, t) / (2 * log(image / radius))

    def line_sources(self, t):
        """(4-36) for each watt, and what it comes to in the end."""
        here, radius = self.phase.position, self.phase.circuit.diameter / 2
        pairs = [
            (dist(here, other.position) or radius, dist(here, mirrored(other.position)))
            for other in self.balance.phases
        ]
        circuit = self.phase.circuit
        if circuit.touching and circuit.formation == "trefoil" and not circuit.shared:
            pairs = [(near, 2 * here[1]) for near, _ in pairs]
        final = sum(2 * log(far / near) for near, far in pairs)
        now = sum(self.line_source(near, far, t) for near, far in pairs)
        return np.array([now, final + 0 * now]) * self.balance.rho / (4 * pi)

    def ground(self, t):
        """What the line sources leave of the steady rise arrives at the pace of one cable."""
        now, final = self.network.W_I * self.line_sources(t)
        rest = self.outside - final
        return now + (rest * self.lone_source(t) if rest > 0.0005 else 0)

    def by_form(self, form, t):
        cable = self.network.W * self.circuits[form].rise(t)
        if self.balance.in_air or form == "core":
            return cable
        return cable + cable / self.inside * self.ground(t)

    def rise(self, t):
        return min(self.by_duration(t), self.steady)

    def by_duration(self, t):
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
        """β of 7.1 and 7.2, or γ of 7.3."""
        circuit = self.phase.circuit
        if circuit.count == 1 or circuit.shared or (circuit.touching and circuit.count == 3):
            return self.lone_source(t)
        here, places = self.phase.position, [phase.position for phase in self.balance.phases]
        others = [place for place in places if place != here]
        L, D_e = here[1], circuit.diameter
        F = prod(dist(here, mirrored(place)) / dist(here, place) for place in others)
        rise = self.line_source(D_e / 2, 2 * L, t)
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
        self.response = Response(self.balance)
        self.phase = self.response.phase
        self.cable, self.steady = self.phase.circuit.cable, self.response.steady
        self.idle = self.phase.theta_c - self.steady

    def resistance(self, theta):
        """The a.c. resistance, per unit of that at the limit."""
        at = self.phase.circuit.losses.conductor_resistance
        return at(theta) / at(self.cable.limit)

    def scaled(self, theta):
        """The same for a d.c. resistance."""
        beta = BETA[self.cable.conductor["material"]]
        return (beta + theta) / (beta + self.cable.limit)

    def settled(self, I):
        return steady_temperature(self.case, I)

    def correction(self, share):
        """On the loss at this share of the rating, so that it ends at its steady temperature."""
        if not 0 < share < 1:
            return 1
        theta = self.settled(share * self.I)
        return (theta - self.idle) / (self.steady * share**2 * self.scaled(theta))

    def emergency_current(self, preload, t, limit):
        """The current whose loss at the limit, added to the preload's, just reaches the limit."""
        start = self.settled(preload)
        loss = (start - self.idle) / self.steady + (limit - start) / self.response.rise(t)
        return self.I * sqrt(loss / self.resistance(limit))

    def after_step(self, preload, I, t):
        """With the loss taken at the temperature reached, which is what (4-73) solves."""
        start = self.settled(preload)
        before, rise = (start - self.idle) / self.steady, self.response.rise(t)
        loss = self.correction(I / self.I) * (I / self.I) ** 2

        def reached(theta):
            return start + (loss * self.scaled(theta) - before) * rise

        return brentq(lambda theta: reached(theta) - theta, -50, 1e4)

    def after_energising(self, I, t):
        """The same from cold, with the dielectric loss starting at the same moment (4.4.3)."""
        if not self.phase.W_d:
            return self.after_step(0, I, t)
        dielectric = Response(self.balance, dielectric=True)
        unloaded = self.case["installation"]["ambient_temperature"] + dielectric.rise(t)
        rise = self.correction(I / self.I) * (I / self.I) ** 2 * self.response.rise(t)
        return brentq(lambda theta: unloaded + rise * self.scaled(theta) - theta, -50, 1e4)

    def through(self, preload, steps, resistance=None, *, warmer_end=True):
        """The temperature after each (current, seconds), by superposing the changes of loss.

        A step takes the loss at its warmer end, or else at the mean of its two ends.
        """
        resistance = resistance or self.scaled
        start = theta = self.settled(preload)
        shares = [I / self.I for I, _ in steps]
        light = min(max(min(shares), 0.5), max(shares), 1)
        slope = (self.correction(light) - 1) / (1 - light**2) if light < 1 else 0
        ends = np.cumsum([0, *(seconds for _, seconds in steps)])
        losses, temperatures, rises = [(start - self.idle) / self.steady], [], {}
        for n, share in enumerate(shares, 1):
            for t in ends[n] - ends[:n]:
                if t not in rises:
                    rises[t] = self.response.rise(t)
            effects, before = [rises[t] for t in ends[n] - ends[:n]], theta
            for _ in range(25):
                at = max(before, theta) if warmer_end else (before + theta) / 2
                loss = (1 + slope * max(1 - share**2, 0)) * share**2 * resistance(at)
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

    def checked_shares(self, hours, **options):
        """From no time to this many hours. A slow cable's first six are at least a transient's."""
        u = np.r_[0, self.response.attained(range(1, hours + 1), **options)]
        if self.response.network.time_constant > 2.25 * HOUR:
            for hour in range(1, min(hours, 6) + 1):
                u[hour] = max(u[hour], self.response.rise(hour * HOUR) / self.steady)
        return u

    def daily_rises(self, Y, days=200, **options):
        """The rise at the end of each hour, per unit, after many days of the same cycle."""
        u = self.checked_shares(24 * days, **options)
        pulses = np.diff(u).reshape(days, 24).sum(axis=0)
        earlier = np.mean(Y) * (1 - u[-1])
        return [np.dot(np.roll(Y[::-1], hour + 1), pulses) + earlier for hour in range(24)]
