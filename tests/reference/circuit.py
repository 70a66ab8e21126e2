"""Where a circuit's cables lie, and what lies between each and the soil or air."""

from math import acosh, log, pi, sqrt

from tests.reference import fits, tables
from tests.reference.cable import Cable, ring
from tests.reference.losses import Losses

COUNTS = {"single": 1, "pair": 2, "trefoil": 3, "flat": 3}


class Circuit:
    def __init__(self, case, own):
        system, site = case["system"], case["installation"]
        keys = {**site, **own}
        self.site, self.method = site, case.get("method", {})
        self.load = own.get("load")
        alternating = own.get("kind", system.get("kind", "ac")) == "ac"
        self.frequency = system["frequency"] if alternating else 0
        self.bonding = {**case.get("bonding", {}), **own.get("bonding", {})}
        self.duct = {**site.get("duct", {}), **own.get("duct", {})}
        self.in_air = site["kind"] in ("air", "trough") and site.get("filling") != "sand"
        self.cable = cable = Cable(
            case["cables"][own["cable"]] if "cable" in own else case["cable"],
            own.get("voltage", system["voltage"]),
            self.method.get("guidance") == "tb880",
            site["kind"] == "pipe",
            str(self.method.get("edition")) == "2023",
        )
        self.formation = keys.get("formation", "single")
        self.count = COUNTS[self.formation]
        self.vertical = keys.get("orientation") == "vertical"
        self.lagging_first = keys.get("lagging_phase") == "first"
        self.x, self.depth = own.get("x", 0), keys.get("depth")

        self.shared = self.duct.get("shared", False)
        self.per_duct = self.count if self.shared else 1
        coating = self.duct.get("coating_thickness", 0)
        self.diameter = self.duct["outer_diameter"] + 2 * coating if self.duct else cable.D_e
        closest = cable.D_e if self.shared else self.diameter
        self.spacing = keys.get("spacing", closest)
        self.spacing_to_last = keys.get("spacing_to_last", self.spacing)
        self.even = self.spacing == self.spacing_to_last
        self.touching = self.count > 1 and self.even and abs(self.spacing / closest - 1) <= 1e-3

        self.T_1, self.T_2, self.T_3 = cable.T_1, cable.T_2, cable.T_3
        bare_trefoil = self.touching and self.formation == "trefoil" and not self.duct
        if bare_trefoil and not self.in_air and cable.surface != "non-metallic":
            self.T_3 *= 1.6
            if cable.surface == "part-metallic":
                self.T_1 *= 1.07 if cable.voltage <= 35e3 else 1.16
        if coating:
            rho = self.duct.get("coating_resistivity", 6.0)
            self.T_3 += ring(rho, self.duct["outer_diameter"], self.diameter)
        self.losses = Losses(self)

    def positions(self):
        s = self.spacing
        if self.shared or self.count == 1:
            offsets = [(0, 0)] * self.count
        elif self.formation == "trefoil":
            offsets = [(0, -s / sqrt(3)), (-s / 2, s / sqrt(12)), (s / 2, s / sqrt(12))]
        else:
            along = [-s / 2, s / 2] if self.count == 2 else [-s, 0, self.spacing_to_last]
            offsets = [(0, step) if self.vertical else (step, 0) for step in along]
        return [(self.x + across, self.depth + down) for across, down in offsets]

    def touching_term(self):
        """T4 of a touching group over the soil's resistivity, or None where images are used."""
        if not self.touching or self.shared or self.vertical:
            return None
        u = 2 * self.depth / self.diameter
        surface = "non-metallic" if self.duct else self.cable.surface
        if self.formation == "pair":
            return (log(2 * u) - (0.451 if surface == "metallic" else 0.295)) / pi
        if self.formation == "flat":
            return 0.475 * log(2 * u) - (0.346 if surface == "metallic" else 0.142)
        own = acosh(u) if self.cable.of_2023 else log(2 * u)
        if surface == "non-metallic":
            return (own + 2 * log(u)) / (2 * pi)
        return 1.5 / pi * (own - 0.630)

    def own_term(self, depth):
        return acosh(2 * depth / self.diameter) / (2 * pi)

    def gap(self, theta_m):
        """T4' of a duct, or of the oil or gas in a pipe."""
        cable, material = self.cable, self.duct["material"]
        usual = "air"
        if cable.in_pipe:
            usual = "gas" if "gas" in cable.insulation.material else "oil"
        row = self.duct.get("filling", usual)
        if row == "air" and material in ("fibre", "asbestos"):
            row = f"{material} in {'concrete' if 'bank' in self.site else 'air'}"
        elif row == "air":
            rows = {
                "PE": "plastic",
                "PVC": "plastic",
                "earthenware": "earthenware",
                "concrete": "earthenware",
            }
            row = rows.get(material, "metal")
        U, V, Y = tables.IN_DUCT[row]
        bundle = 3 if cable.in_pipe and not cable.armour else self.per_duct
        return U / (1 + 0.1 * (V + Y * theta_m) * cable.D_e * {1: 1, 2: 1.65, 3: 2.15}[bundle])

    def wall(self):
        rho = self.duct.get("thermal_resistivity", tables.DUCT_WALLS[self.duct["material"]])
        return ring(rho, self.duct["inner_diameter"], self.duct["outer_diameter"])

    def arrangement(self):
        """The row of IEC 60287-2-1 Table 2."""
        gap = self.spacing / self.diameter - 1
        alone = self.count == 1 or self.shared
        if self.site.get("mounting") == "wall":
            return 9 if alone else 10
        if alone:
            return 1
        if self.formation == "trefoil":
            return 3
        if self.vertical:
            return {2: 5, 3: 7}[self.count] + (gap >= 1)
        return 1 if gap >= 0.75 else {2: 2, 3: 4}[self.count]

    def dissipation(self):
        """The heat that the surface sheds at a rise of 1 K."""
        if self.duct:
            bright = tables.DUCT_WALLS[self.duct["material"]] == 0
        else:
            bright = self.cable.layers[-1].metal
        D = self.diameter / 1000
        if self.method.get("heat_dissipation") == "287a":
            if self.spacing == 90 and self.count > 1:
                letters = {2: "cd", 3: "g"}[self.count]
            else:
                letters = {1: "ab", 2: "ef", 3: "fj", 4: "hi"}[self.arrangement()]
            return pi * D * fits.tabulated_dissipation(letters[bright], self.diameter)
        Z, E, g = tables.IN_AIR[self.arrangement()]
        return pi * D * (Z / D**g + E) * (0.88 if bright else 1)

    def sunlight(self):
        if "solar_radiation" not in self.site:
            return 0
        sigma = (
            self.site.get("solar_absorption") or tables.ABSORPTION[self.cable.layers[-1].material]
        )
        return sigma * self.diameter / 1000 * self.site["solar_radiation"]
