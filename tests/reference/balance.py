"""The heat balance of a whole case, and the search for the current that takes it to its limit."""

from itertools import pairwise
from math import acosh, dist, exp, log, pi, sqrt
from statistics import fmean

from tests.reference import air_groups
from tests.reference.circuit import Circuit

SETTLED = 1e-11  # K


def image_term(p, q):
    return log(dist(p, (q[0], -q[1])) / dist(p, q)) / (2 * pi)


def bank_term(bank):
    x, y = sorted((bank["width"], bank["height"]))
    radius = exp(0.5 * x / y * (4 / pi - x / y) * log(1 + (y / x) ** 2)) * x / 2
    return acosh(bank["depth"] / radius) / (2 * pi)


class Phase:
    """One cable, with its losses and temperatures under the names that tracecalc gives them."""

    def __init__(self, circuit, index, position):
        self.circuit, self.index, self.position = circuit, index, position
        self.place = circuit.count - 1 - index if circuit.lagging_first else index
        self.T_1, self.T_2, self.T_3 = circuit.T_1, circuit.T_2, circuit.T_3
        self.theta_c = self.theta_sc = self.theta_ar = self.theta_m = 50.0
        self.W_d = circuit.losses.dielectric

    def heat(self, I):
        cable, losses = self.circuit.cable, self.circuit.losses
        self.R = losses.conductor_resistance(self.theta_c)
        sheath, inner, armour = losses.metal_losses(self.place, self.theta_sc, self.theta_ar)
        self.lambda_1, self.lambda_2 = sheath / self.R, armour / self.R
        self.W_c = I**2 * self.R
        self.through_T_2 = cable.n * (self.W_c + I**2 * inner + self.W_d)
        self.W_t = cable.n * (self.W_c + I**2 * (sheath + armour) + self.W_d)

    def layer_temperatures(self):
        """At the inside of each layer, with each zone's drop shared in proportion to resistance."""
        cable = self.circuit.cable
        bounds = pairwise((self.theta_c, self.theta_sc, self.theta_ar, self.theta_e))
        for zone, (hot, cool) in zip(cable.zones, bounds, strict=True):
            shares = [layer.T / (cable.n if layer in cable.core else 1) for layer in zone]
            for i in range(len(zone)):
                yield hot - (hot - cool) * sum(shares[:i]) / (sum(shares) or 1)

    @property
    def excess(self):
        return self.theta_c - self.circuit.cable.limit

    def warm(self, theta_e, through_duct):
        """Climb from the surface to the conductor, and return how far the temperatures moved."""
        circuit, cable = self.circuit, self.circuit.cable
        before = self.theta_c, self.theta_sc, self.theta_m
        self.theta_e = theta_e
        if cable.in_pipe and cable.armour:
            gap = circuit.gap(self.theta_m)
            self.T_3 = circuit.T_3 + gap
            self.theta_m = theta_e + self.W_t * (self.T_3 - cable.T_3 - gap / 2)
        elif cable.in_pipe:
            gap = circuit.gap(self.theta_m)
            self.T_2 = circuit.T_2 + gap
            self.theta_m = theta_e + self.W_t * self.T_3 + self.through_T_2 * gap / 2
        elif circuit.duct:
            self.theta_m = theta_e - through_duct * circuit.gap(self.theta_m) / 2
        self.theta_ar = theta_e + self.W_t * self.T_3
        self.theta_sc = self.theta_ar + self.through_T_2 * self.T_2
        self.theta_c = self.theta_sc + (self.W_c + self.W_d / 2) * self.T_1
        after = self.theta_c, self.theta_sc, self.theta_m
        return max(abs(new - old) for new, old in zip(after, before, strict=True))


class Balance:
    def __init__(self, case):
        self.case, self.site = case, case["installation"]
        site = self.site
        self.circuits = [Circuit(case, own) for own in case.get("circuits", [{}])]
        self.sources = case.get("heat_sources", [])
        self.in_air = self.circuits[0].in_air
        self.rho_soil = site.get("soil_resistivity", 2.5)
        self.bank, self.drying = site.get("bank"), site.get("drying", {})
        self.rho = self.bank["thermal_resistivity"] if self.bank else self.rho_soil
        self.beyond_bank = (self.rho_soil - self.rho) * bank_term(self.bank) if self.bank else 0
        self.phases = [
            Phase(circuit, index, position)
            for circuit in self.circuits
            for index, position in enumerate(
                [None] * circuit.count if self.in_air else circuit.positions()
            )
        ]
        self.rated = [phase for phase in self.phases if phase.circuit.load is None]
        self.copies, self.hindrance = 1, 1
        if self.in_air:
            self.copies, self.hindrance = air_groups.copies(site), air_groups.hindrance(self)

    def beside(self, p):
        return [q for q in self.phases if q.circuit is p.circuit]

    def through_duct(self, p):
        return sum(q.W_t for q in self.beside(p)) if p.circuit.shared else p.W_t

    def own_circuit(self, p):
        """The rise outside p by the cables of its circuit, over the resistivity."""
        circuit, own = p.circuit, self.beside(p)
        if circuit.shared:
            return circuit.own_term(p.position[1]) * self.through_duct(p)

        def images(at, loss):
            others = (image_term(at.position, q.position) * loss(q) for q in own if q is not at)
            return circuit.own_term(at.position[1]) * loss(at) + sum(others)

        apart, touching = images(p, lambda q: q.W_t), circuit.touching_term()
        if touching is None:
            return apart
        if circuit.formation == "flat" and (circuit.duct or circuit.cable.surface != "metallic"):
            return apart * touching / images(own[1], lambda q: 1)
        return touching * fmean(q.W_t for q in own)

    def trough_rise(self):
        return self.copies * sum(q.W_t for q in self.phases) / (3 * self.site["perimeter"] / 1000)

    def surface_temperature(self, p):
        """Also sets T_4: the rise by the cables that share its current, per watt from this one."""
        circuit, ambient = p.circuit, self.site["ambient_temperature"]
        heat, rise = self.through_duct(p), 0
        if circuit.duct and not circuit.cable.in_pipe:
            rise = heat * (circuit.gap(p.theta_m) + circuit.wall())
        if self.in_air:
            if self.site["kind"] == "trough":
                ambient += self.trough_rise()
            rise += ((heat + circuit.sunlight()) * self.hindrance / circuit.dissipation()) ** 0.8
            p.T_4 = rise / (p.W_t + circuit.sunlight())
            return ambient + rise

        rise += self.rho * self.own_circuit(p)
        for q in self.phases:
            direct = (
                0 if q.position == p.position else self.rho * image_term(p.position, q.position)
            )
            # No cable cools another.
            beyond = max(self.beyond_bank, -direct) if direct else self.beyond_bank
            if q.circuit is circuit:
                rise += beyond * q.W_t
            elif q.circuit.load is None and circuit.load is None:
                rise += (direct + beyond) * q.W_t
            else:
                ambient += (direct + beyond) * q.W_t
        for source in self.sources:
            rho = max(self.rho, self.rho_soil)
            ambient += rho * source["loss"] * image_term(p.position, (source["x"], source["depth"]))
        p.T_4 = rise / p.W_t
        if self.drying.get("kind") == "partial":
            # The heat flow is unchanged, so the rise beyond the critical isotherm is magnified.
            excess = max(0, ambient + rise - self.drying["critical_temperature"])
            rise += excess * (self.drying["dry_resistivity"] / self.rho_soil - 1)
        return ambient + rise

    def settle(self, I):
        """Bring every temperature to rest with the current I in the rated circuits."""
        for _ in range(2000):
            for p in self.phases:
                p.heat(p.circuit.load or I)
            outside = [(self.surface_temperature(p), self.through_duct(p)) for p in self.phases]
            if max(p.warm(*each) for p, each in zip(self.phases, outside, strict=True)) < SETTLED:
                return
        raise ArithmeticError("the temperatures did not settle")

    def hottest(self):
        return max(self.phases, key=lambda p: p.excess)

    def rate(self):
        """The rating. The phases are left as they are at that current."""

        def over_limit(I, phases):
            self.settle(I)
            return max(p.excess for p in phases)

        def over_critical(I):
            self.settle(I)
            return max(p.theta_e for p in self.rated) - self.drying["critical_temperature"]

        I = crossing(lambda I: over_limit(I, self.rated))
        if over_limit(I, self.phases) > 1000 * SETTLED:  # a circuit with a load of its own
            I = crossing(lambda I: over_limit(I, set(self.phases) - set(self.rated)))
        if self.drying.get("kind") == "avoided" and over_critical(I) > 0:
            return crossing(over_critical)
        self.settle(I)
        return I


def crossing(excess):
    """The current at which `excess` is nil, by secants in I², in which it is nearly linear."""
    a, b = 50.0**2, 100.0**2
    at_a, at_b = excess(sqrt(a)), excess(sqrt(b))
    for _ in range(60):
        if abs(at_b) < 100 * SETTLED:
            return sqrt(b)
        # A long step could reach a current with no steady state.
        a, b = b, min(b - at_b * (b - a) / (at_b - at_a), 2 * b)
        at_a, at_b = at_b, excess(sqrt(b))
    raise ArithmeticError("no rating was found")
