"""The capacitances of a cable, and its ladders by IEC 60853-2, 4.2.2 and 4.3.2. All per cable."""

from math import exp, pi, sqrt

from tests.reference.ladder import Ladder, dielectric_share, inner_share

# Tables E1 and E2, in MJ/(K.m³): times an area in mm², they give J/(K.m).
HEAT_CAPACITIES = {
    "copper": 3.45, "aluminium": 2.5, "lead": 1.45, "steel": 3.8, "bronze": 3.4,
    "stainless steel": 3.8, "PE": 2.4, "XLPE": 2.4, "filled XLPE": 2.4, "PVC": 1.7,
    "PVC/bitumen": 1.7, "EPR": 2.0, "butyl rubber": 2.0, "rubber": 2.0, "jute": 2.0,
    "rubber sandwich": 2.0, "polychloroprene": 2.0, "concrete": 1.9, "fibre": 2.0,
    "asbestos": 2.0, "polypropylene yarn": 2.0,
    "earthenware": 1.7, "non-magnetic metal": 2.5,
}  # fmt: skip
PAPER, OIL, FILLER, UNLISTED = 2.0, 1.7, 2.0, 1.7


def disc(diameter):
    return pi / 4 * diameter**2


class Network:
    """`phase` is a cable of a Balance that has been rated."""

    def __init__(self, phase, dielectric=False):
        self.phase, self.circuit, self.dielectric = phase, phase.circuit, dielectric
        self.cable = cable = phase.circuit.cable
        n = cable.n
        self.W = n * (phase.W_d / 2 if dielectric else phase.W_c)
        self.W_I = n * phase.W_d if dielectric else phase.W_t - n * phase.W_d
        self.q_s = 2 if dielectric else (phase.through_T_2 - n * phase.W_d) / self.W
        self.q_a = self.W_I / self.W
        self.T_1, self.T_2, self.T_3 = phase.T_1 / n, phase.T_2, phase.T_3
        self.T_duct = 0
        if self.circuit.duct and not cable.in_pipe:
            self.T_duct = self.circuit.per_duct * (
                self.circuit.gap(phase.theta_m) + self.circuit.wall()
            )
        self.T_outside = phase.T_4 - self.T_duct
        self.kind = self.classify()
        self.lump_insulation()
        self.lump_coverings()

    def classify(self):
        cable = self.cable
        if cable.in_pipe:
            usual = "gas" if "gas" in cable.insulation.material else "oil"
            if self.circuit.duct.get("filling", usual) == "oil":
                return "general" if cable.armour else "oil pipe"
            return "armoured gas pipe" if cable.armour else "gas pipe"
        if cable.kind == "SL" and cable.armour and not self.circuit.duct:
            return "SL"
        if self.T_2 or cable.armour or cable.kind == "SL":
            return "general"
        return "duct" if self.circuit.duct else "self-contained"

    def sigma(self, layer):
        if "heat_capacity" in layer.spec:
            return layer.spec["heat_capacity"]
        material = layer.material
        is_screen = layer.role in ("conductor_screen", "insulation_screen", "belt")
        if is_screen and material in (None, "semiconducting"):
            return self.sigma(self.cable.insulation)
        if material and material.endswith("paper"):
            return PAPER
        return HEAT_CAPACITIES.get(material, UNLISTED)

    def held_by(self, layers):
        total = 0
        for layer in layers:
            area = layer.area if layer.metal else disc(layer.outer) - disc(layer.inner)
            total += self.sigma(layer) * area * (self.cable.n if layer in self.cable.core else 1)
        return total

    def lump_insulation(self):
        cable = self.cable
        metal = cable.conductor["area"]
        self.Q_conductor = HEAT_CAPACITIES[cable.conductor["material"]] * metal
        if cable.insulation.material in ("oil-filled paper", "oil-pressure paper", "PPL"):
            self.Q_conductor += OIL * (disc(cable.d_c) - metal)
        inside = [layer for layer in cable.zones[0] if not layer.metal]
        on_core = [layer for layer in inside if layer in cable.core]
        self.Q_core = self.held_by(on_core) / cable.n
        self.core_ratio = on_core[-1].outer / cable.d_c
        self.Q_c, self.Q_i = cable.n * self.Q_conductor, cable.n * self.Q_core
        self.ratio = self.core_ratio
        if cable.kind not in ("single", "SL", "pipe"):
            D_i = inside[-1].outer if inside[-1] in cable.common else cable.D_lay
            d_c = D_i * exp(-2 * pi * self.T_1 / cable.insulation.rho)
            sigma = self.sigma(cable.insulation)
            added = max(0, disc(d_c) - cable.n * disc(cable.d_c))
            self.Q_c += sigma * added
            self.Q_i = sigma * (disc(D_i) - cable.n * disc(cable.d_c) - added)
            self.ratio = D_i / d_c

    def lump_coverings(self):
        cable, duct = self.cable, self.circuit.duct
        outer = [m for m in cable.metals if m in cable.zones[2] and self.T_2]
        if cable.kind in ("SL", "pipe"):
            outer = [m for m in cable.metals if m is cable.armour]
        self.Q_s = self.held_by(m for m in cable.metals if m not in outer)
        self.Q_a = self.held_by(outer)
        bedding, covering = ([x for x in zone if not x.metal] for zone in cable.zones[1:])
        self.Q_f, self.Q_j = self.held_by(bedding), self.held_by(covering)
        if cable.kind in ("SL", "pipe") and cable.common:
            sigma = cable.assembly.get("filler_heat_capacity", FILLER)
            filler = sigma * (disc(cable.D_lay) - 3 * disc(cable.D_core))
            if cable.armour:
                self.Q_f += filler
            else:
                jackets = [x for x in bedding + covering if x in cable.core]
                self.Q_j += self.Q_f - self.held_by(jackets) + filler
                self.Q_f = self.held_by(jackets)
                covering = cable.common[-1:]
        self.p_f, self.p_j = (
            inner_share(zone[-1].outer / zone[0].inner) if zone else 0
            for zone in (bedding, covering)
        )
        if duct:
            wall = disc(duct["outer_diameter"]) - disc(duct["inner_diameter"])
            sigma = HEAT_CAPACITIES.get(duct["material"], UNLISTED)
            self.Q_d = sigma * wall / self.circuit.per_duct
            cables = disc(cable.D_e) * (1 if cable.armour else 3)
            self.Q_o = OIL * (disc(duct["inner_diameter"]) - cables)

    def share(self, ratio):
        above_275 = self.dielectric and self.cable.voltage > 275e3
        return dielectric_share(self.ratio) if above_275 else inner_share(ratio)

    @property
    def time_constant(self):
        Q = self.Q_c + self.Q_i + self.Q_s + self.Q_f + self.Q_a + self.Q_j
        if self.circuit.duct:
            Q += self.Q_d + self.Q_o * (self.kind == "oil pipe")
        return (self.T_1 + self.T_2 + self.T_3 + self.T_duct) * Q

    @property
    def core_time_constant(self):
        return self.phase.T_1 * (self.Q_conductor + self.Q_core)

    def outer_sections(self, Q_first):
        """The general ladder of 4.2.2.3, from the sheath outwards."""
        q_s, q_a = self.q_s, self.q_a
        p_f = 0.5 if self.cable.kind in ("SL", "pipe") else self.p_f
        return [
            (Q_first + (self.Q_s + p_f * self.Q_f) / q_s, q_s * self.T_2),
            ((1 - p_f) * self.Q_f / q_s + (self.Q_a + self.p_j * self.Q_j) / q_a, q_a * self.T_3),
            ((1 - self.p_j) * self.Q_j / q_a, q_a * self.T_duct),
        ]

    def long(self):
        q_s, q_a, p = self.q_s, self.q_a, self.share(self.ratio)
        Q_A, Q_B = self.Q_c + p * self.Q_i, (1 - p) * self.Q_i
        T_A, T_B = self.T_1, q_s * self.T_2 + q_a * (self.T_3 + self.T_duct)
        match self.kind:
            case "oil pipe":
                half = q_s * self.T_2 / 2
                T_A, T_B, Q_B = T_A + half, T_B - half, Q_B + self.Q_o / q_s
            case "armoured gas pipe":
                Q_B += (self.Q_s + self.Q_f) / q_s + (self.Q_a + self.Q_d / 2) / q_a
            case "gas pipe":
                Q_B += self.Q_s / q_s + self.Q_d / 2 / q_a
            case "duct":
                Q_B += (self.Q_s + self.Q_j + self.Q_d / 2) / q_s
            case "SL":
                return Ladder(
                    (Q_A, T_A),
                    (Q_B + (self.Q_s + self.Q_f / 2) / q_s, q_s * self.T_2),
                    (self.Q_f / 2 / q_s + (self.Q_a + self.Q_j) / q_a, q_a * self.T_3),
                )
            case _:
                return Ladder((Q_A, T_A), *self.outer_sections(Q_B))
        return Ladder((Q_A, T_A), (Q_B, T_B))

    def short(self):
        """The insulation is cut where its resistance is halved."""
        p, half = self.share(sqrt(self.ratio)), self.T_1 / 2
        inner = self.Q_i / (1 + self.ratio)
        outer = self.Q_i - inner
        first = (self.Q_c + p * inner, half)
        if self.kind in ("self-contained", "SL", "general"):
            second = ((1 - p) * inner + p * outer, half)
            return Ladder(first, second, *self.outer_sections((1 - p) * outer))
        weight = 0.3 if self.kind in ("gas pipe", "duct") else 1
        return Ladder(first, ((1 - p) * inner + weight * outer, self.long().resistance - half))

    def one_core(self):
        """4.3.2.3 a), with the cores in parallel."""
        p, n, half = self.share(sqrt(self.core_ratio)), self.cable.n, self.T_1 / 2
        inner = self.Q_core / (1 + self.core_ratio)
        return Ladder(
            (n * (self.Q_conductor + p * inner), half), (n * (self.Q_core - p * inner), half)
        )
