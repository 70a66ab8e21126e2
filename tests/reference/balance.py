"""The heat balance of a whole case, and the search for the current that takes it to its limit."""

from itertools import pairwise
from math import acosh, dist, exp, log, pi, sqrt

from tests.reference.circuit import Circuit
from tests.reference.losses import parallel

SETTLED = 1e-11  # K
LEADING, MIDDLE, LAGGING = range(3)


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

    def heat(self, I, at_limit):
        """Work out the losses. `at_limit` takes them with the conductor at its limit."""
        cable, losses = self.circuit.cable, self.circuit.losses
        shift = cable.limit - self.theta_c if at_limit else 0
        self.R = losses.conductor_resistance(self.theta_c + shift)
        self.metal_temperatures = self.theta_sc + shift, self.theta_ar + shift
        sheath, inner, armour = losses.metal_losses(self.place, *self.metal_temperatures)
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

    def warm(self, theta_e):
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
            self.theta_m = theta_e - circuit.per_duct * self.W_t * circuit.gap(self.theta_m) / 2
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
        first = self.circuits[0]
        self.in_air, self.tb880 = first.in_air, first.cable.tb880
        self.rho_soil = site.get("soil_resistivity", 2.5)
        self.bank, self.drying = site.get("bank"), site.get("drying", {})
        self.rho = self.bank["thermal_resistivity"] if self.bank else self.rho_soil
        self.beyond_bank = (self.rho_soil - self.rho) * bank_term(self.bank) if self.bank else 0

        flat = first.formation == "flat" and first.cable.n == 1 and not first.shared
        irregular = len(self.circuits) > 1 or self.sources or first.vertical or not first.even
        open_trough = self.in_air and site["kind"] == "trough"
        self.own_temperatures = (flat and open_trough) or (
            self.tb880 and not self.in_air and bool(flat or irregular)
        )
        self.every_cable = self.own_temperatures or (bool(irregular) and not self.in_air)
        self.unequal = (
            flat
            and first.frequency > 0
            and first.losses.bonding == "both_ends"
            and not first.bonding.get("transposed")
            and bool(first.losses.screens)
            and not first.losses.steel
        )
        self.phases = [
            Phase(circuit, index, position)
            for circuit in self.circuits
            for index, position in enumerate(
                [None] * circuit.count if self.in_air else circuit.positions()
            )
        ]
        self.modelled = self.phases if self.every_cable else [self.representative()]
        self.rated = [phase for phase in self.modelled if phase.circuit.load is None]
        # The count of cables in a bank asks only for equal cables, equally loaded.
        placing = ("name", "x", "depth", "duct")
        designs = [
            {key: value for key, value in own.items() if key not in placing}
            for own in case.get("circuits", [{}])
        ]
        self.alike = all(design == designs[0] for design in designs)

    def representative(self):
        """The cable that stands for a circuit on its own."""
        circuit = self.circuits[0]
        if circuit.formation == "flat":
            lagging = self.unequal and (self.in_air or circuit.touching)
            return next(p for p in self.phases if p.place == (LAGGING if lagging else MIDDLE))
        if self.in_air:
            return self.phases[0]
        return max(self.phases, key=lambda p: sum(self.coupling(p, q) for q in self.phases))

    def coupling(self, p, q):
        """The rise outside p per watt from q, over the resistivity."""
        circuit = p.circuit
        if circuit is not q.circuit:
            return image_term(p.position, q.position)
        if (touching := circuit.touching_term()) is not None:
            return touching if p is q else 0
        if p is q or circuit.shared:
            return circuit.own_term(p.position[1])
        return image_term(p.position, q.position)

    def neighbour_loss(self, p, q):
        """The loss of q, as p feels it."""
        if self.every_cable or p is q:
            return q.W_t
        if not self.unequal or p.circuit.touching:
            return p.W_t
        # The unequal-loss formula scales the Joule loss by the circulating losses alone.
        losses = p.circuit.losses
        R_s = parallel(losses.screen_resistances(*p.metal_temperatures).values())
        circulating = losses.circulating(R_s)
        ratio = (p.R + circulating[q.place]) / (p.R + circulating[p.place])
        return (p.W_t - p.W_d) * ratio + p.W_d

    def surface_temperature(self, p):
        """Also sets T_4: the rise by the cables rated together, per watt from this one."""
        circuit, ambient = p.circuit, self.site["ambient_temperature"]
        heat = circuit.per_duct * p.W_t
        rise = 0
        if circuit.duct and not circuit.cable.in_pipe:
            rise = heat * (circuit.gap(p.theta_m) + circuit.wall())
        if self.in_air:
            if self.site["kind"] == "trough":
                total = sum((q if self.every_cable else p).W_t for q in self.phases)
                ambient += total / (3 * self.site["perimeter"] / 1000)
            rise += ((heat + circuit.sunlight()) / circuit.dissipation()) ** 0.8
            p.T_4 = rise / (p.W_t + circuit.sunlight())
            return ambient + rise

        for q in self.phases:
            loss = self.neighbour_loss(p, q)
            term = self.rho * self.coupling(p, q) * loss
            if q.circuit is circuit or self.alike:
                rise += term + self.beyond_bank * p.W_t
            elif q.circuit.load is None and circuit.load is None:
                own = [each.W_t for each in self.phases if each.circuit is circuit]
                rise += term + self.beyond_bank * p.W_t * loss / (sum(own) / len(own))
            else:
                ambient += term + self.beyond_bank * loss
        for source in self.sources:
            rho = max(self.rho, self.rho_soil)
            ambient += rho * source["loss"] * image_term(p.position, (source["x"], source["depth"]))
        p.T_4 = rise / p.W_t
        if self.unequal and not self.every_cable:
            equal = self.rho * sum(self.coupling(p, q) for q in self.phases)
            equal += self.beyond_bank * len(self.phases)
            if circuit.duct:
                equal += circuit.gap(p.theta_m) + circuit.wall()
            p.T_4 = (rise - p.W_d * equal) / (p.W_t - p.W_d)
        if self.drying.get("kind") == "partial":
            # The heat flow is unchanged, so the rise beyond the critical isotherm is magnified.
            excess = max(0, ambient + rise - self.drying["critical_temperature"])
            rise += excess * (self.drying["dry_resistivity"] / self.rho_soil - 1)
        return ambient + rise

    def settle(self, I, at_limit=False):
        """Bring every temperature to rest with the current I in the rated circuits."""
        for _ in range(500):
            for p in self.modelled:
                p.heat(p.circuit.load or I, at_limit and p.circuit.load is None)
            surfaces = [self.surface_temperature(p) for p in self.modelled]
            if max(map(Phase.warm, self.modelled, surfaces)) < SETTLED:
                return
        raise ArithmeticError("the temperatures did not settle")

    def lagging_temperature(self, I):
        """That of the lagging cable of a flat circuit, with the middle one's resistances."""
        (middle,) = self.modelled
        for p in self.phases:
            p.theta_c, p.theta_sc, p.theta_ar = middle.theta_c, middle.theta_sc, middle.theta_ar
            p.heat(I, at_limit=False)
        lagging = next(p for p in self.phases if p.place == LAGGING)
        rise = self.rho * sum(self.coupling(lagging, q) * q.W_t for q in self.phases)
        lagging.warm(self.site["ambient_temperature"] + rise)
        return lagging.theta_c

    def hottest(self):
        return max(self.rated, key=lambda p: p.theta_c - p.circuit.cable.limit)

    def rate(self):
        """The rating. The phases are left as they are at that current."""

        def over_limit(I):
            self.settle(I, at_limit=not self.own_temperatures)
            return self.hottest().theta_c - self.hottest().circuit.cable.limit

        def over_critical(I):
            self.settle(I)
            return max(p.theta_e for p in self.rated) - self.drying["critical_temperature"]

        I = crossing(over_limit)
        if self.drying.get("kind") == "avoided" and over_critical(I) > 0:
            return crossing(over_critical)
        over_limit(I)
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
