"""The losses of IEC 60287-1-1 clause 2. A sheath or armour loss is in W/m per A², per conductor."""

from functools import cached_property
from math import atan2, cos, exp, log, pi, sin, sqrt
from statistics import fmean

from tests.reference import phasors, tables


def parallel(resistances):
    return 1 / sum(1 / r for r in resistances)


def rms_diameter(layers):
    return sqrt(fmean(layer.d**2 for layer in layers))


def tube_eddy_loss(place, R_s, rho_s, omega, d, s, t_s, D_s):
    """2.3.6.1."""
    m, x = omega / R_s * 1e-7, d / (2 * s)
    if place == "alone":
        scale, deltas = 0, 0
    elif place == "trefoil":
        scale, deltas = 3, (1.14 * m**2.45 + 0.33) * x ** (0.92 * m + 1.66)
    elif place == "middle":
        scale, deltas = 6, 0.86 * m**3.08 * x ** (1.4 * m + 0.7)
    elif place == "leading":
        scale = 1.5
        deltas = 4.7 * m**0.7 * x ** (0.16 * m + 2) + 21 * m**3.3 * x ** (1.47 * m + 5.06)
    else:
        scale = 1.5
        deltas = 0.92 * m**3.7 * x ** (m + 2)
        deltas -= 0.74 * (m + 2) * sqrt(m) / (2 + (m - 0.3) ** 2) * x ** (m + 1)
    beta = sqrt(4 * pi * omega / (1e7 * rho_s))
    g_s = 1 + (t_s / D_s) ** 1.74 * (beta * D_s * 1e-3 - 1.6)
    lambda_0 = scale * m**2 / (1 + m**2) * x**2
    return R_s * (g_s * lambda_0 * (1 + deltas) + (beta * t_s) ** 4 / 12e12)


class Losses:
    """Those of the cables of one circuit."""

    def __init__(self, circuit):
        self.circuit, self.cable, self.method = circuit, circuit.cable, circuit.method
        cable = self.cable
        self.f = circuit.frequency
        self.omega = 2 * pi * self.f
        self.edition = int(self.method.get("edition", 2014))
        self.bonding = circuit.bonding.get("kind", "both_ends")
        if cable.n > 1 and self.bonding == "single_point":  # the sheaths of its cores touch
            self.bonding = "both_ends"
        self.phases = cable.n if cable.n > 1 else circuit.count
        self.s = cable.D_core if cable.n > 1 else sqrt(circuit.spacing * circuit.spacing_to_last)
        self.steel = cable.armour is not None and cable.armour.magnetic
        self.separate = cable.kind in ("single", "SL", "pipe")
        own = cable.core if self.separate else cable.common
        self.screens = [
            m for m in own if m.metal and not m.magnetic and m.spec.get("lay") != "short"
        ]
        if cable.tb880 and cable.n == 3:
            self.screens = [m for m in self.screens if m is not cable.armour]
        default = "always" if cable.tb880 else "standard"
        self.always_eddy = self.method.get("eddy_losses", default) == "always"

    def conductor_resistance(self, theta):
        cable, conductor = self.cable, self.cable.conductor
        metal, area = conductor["material"], conductor["area"]
        rho, alpha = tables.CONDUCTORS[metal]
        flexible = conductor.get("construction") == "flexible"
        rho *= 1.16 if flexible else 1.07
        listed = tables.STRANDED[metal].get(area) or tables.AMERICAN[metal].get(round(area, 2))
        R_0 = conductor.get("resistance", listed * 1e-3 if listed else rho / area * 1e6)
        R_dc = R_0 * (1 + alpha * (theta - 20))
        helix = cable.core_helix if conductor.get("resistance_per") == "core" else 1
        if not self.f:
            return R_dc * helix
        k_s, k_p = tables.skin_coefficients(conductor, cable.lapped, self.edition)
        x_s, x_p = (
            sqrt(8e-7 * pi * self.f * k / R_dc)
            for k in (conductor.get("k_s", k_s), conductor.get("k_p", k_p))
        )
        if x_s <= 2.8 or self.edition == 2006:
            y_s = x_s**4 / (192 + 0.8 * x_s**4)
        elif x_s <= 3.8:
            y_s = -0.136 - 0.0177 * x_s + 0.0563 * x_s**2
        else:
            y_s = 0.354 * x_s - 0.733
        F, closeness = x_p**4 / (192 + 0.8 * x_p**4), (cable.d_c / self.s) ** 2
        of_three = 0.312 * closeness + 1.18 / (F + 0.27)
        if x_p > 2.8 and not cable.sector:
            of_three = max(of_three, 0.312 * closeness + 3 / 16 * (sqrt(2) * x_p - 1) / F)
        shape = 2 / 3 * of_three if cable.sector else {1: 0, 2: 2.9, 3: of_three}[self.phases]
        y_p = F * closeness * shape
        in_steel = cable.in_pipe or (cable.tb880 and self.steel)
        return R_dc * (1 + (1.5 if in_steel else 1) * (y_s + y_p)) * helix

    @cached_property
    def dielectric(self):
        cable, insulation = self.cable, self.cable.insulation
        screened = cable.n == 1 or any(x.metal or x.role == "insulation_screen" for x in cable.core)
        if not self.f or (not screened and cable.spec["cores"] != 3):
            return 0
        epsilon, tan_delta, threshold = tables.dielectric(insulation.material, cable.voltage)
        epsilon = insulation.spec.get("permittivity", epsilon)
        tan_delta = insulation.spec.get("tan_delta", tan_delta)
        U_0 = cable.voltage / sqrt(3)
        if self.method.get("dielectric_losses") == "table_3" and (threshold > U_0 or not screened):
            return 0
        if screened:
            C = epsilon / (18 * log(insulation.outer / insulation.inner))
        else:
            a = max([cable.D_lay, *(x.outer for x in cable.common if x.role == "belt")]) / 2
            c = 0.55 * cable.r_1 + 0.29 * cable.t if cable.sector else cable.c
            r = cable.d_c / 2
            C = epsilon / (9 * log(3 * c**2 * (a**2 - c**2) ** 3 / (r**2 * (a**6 - c**6))))
        return self.omega * C * 1e-9 * cable.f_lay * U_0**2 * tan_delta

    def metal_losses(self, place, theta_sc, theta_ar):
        """The loss in the sheaths, the part of it that crosses T2, and the loss in the armour."""
        cable = self.cable
        if not self.f:
            return 0, 0, 0
        resistances = self.screen_resistances(theta_sc, theta_ar)
        if cable.n == 1 and self.steel:
            half = self.sheath_and_steel_wires(resistances, theta_ar) / 2
            return half, half, half + self.duct
        sheath = inner = shielding = 0
        if resistances and not self.separate:
            bare = self.common_sheath(parallel(resistances.values()), self.screens)
            sheath = inner = bare * self.steel_tape_factor()
        elif resistances:
            R_s = parallel(resistances.values())
            bare = self.circulating(R_s)[place]
            raised = cable.in_pipe or (self.steel if cable.tb880 else cable.armour)
            circulating = bare * (1.5 if cable.n > 1 and raised else 1)
            shielding = (circulating if cable.tb880 else bare) / R_s
            eddy = self.eddy(place, R_s, resistances, theta_sc, theta_ar)
            sheath = inner = circulating + eddy
            if cable.n == 1 and not cable.armour and len(resistances) > 1:
                outermost = self.screens[-1]
                inner -= circulating * R_s / resistances[outermost]
                if all(m.wires for m in self.screens[:-1]):
                    inner -= eddy
        return sheath, inner, self.duct + (self.armour(theta_ar, shielding) if cable.n > 1 else 0)

    @cached_property
    def duct(self):
        """The loss in a metal duct: by 2.4.3 for steel, or else the most that a tube can have."""
        circuit, cable, duct = self.circuit, self.cable, self.circuit.duct
        if cable.in_pipe or (self.steel and cable.n > 1):
            return 0
        if duct.get("material") not in ("steel", "non-magnetic metal"):
            return 0
        bore, s = duct["inner_diameter"], self.s
        if duct["material"] == "steel":
            worse = max(0.0115 * s - 0.001485 * bore, 0.00438 * s + 0.00226 * bore)
            return worse * 1e-5 * (0.76 if self.f <= 50 else (self.f / 60) ** 1.5)
        unit = 1e-7 * self.omega
        if cable.n > 1 or circuit.shared:
            a = bore / 2
            r = a - cable.D_e / 2 + (cable.c if cable.n > 1 else 0)
            mean_square = fmean([1, 1, 4 if self.flat else 1]) * s**2
            return unit / 2 * mean_square * (a / (a**2 - r**2)) ** 2
        widest = max(circuit.spacing, circuit.spacing_to_last, *(x for _, x in self.stretches))
        X, X_m = 2 * unit * log(2 * widest / bore), 2 * unit * log(2) * self.flat
        eddy = (6 if self.flat else 3) / 2 * unit * (duct["outer_diameter"] / (2 * s)) ** 2
        return X / 2 + 0.625 * X_m + eddy

    def temperature_of(self, metal, theta_sc, theta_ar):
        outermost = metal is self.cable.metals[-1] and len(self.cable.metals) > 1
        return (
            theta_ar
            if metal is self.cable.armour or (outermost and self.cable.n == 1)
            else theta_sc
        )

    def screen_resistances(self, theta_sc, theta_ar):
        lay = self.cable.f_lay if self.separate else 1
        return {
            m: m.resistance(self.temperature_of(m, theta_sc, theta_ar))
            * (1 if "resistance" in m.spec else lay)
            for m in self.screens
        }

    @cached_property
    def stretches(self):
        listed = self.circuit.bonding.get("stretches", [{"length": 1, "spacing": self.s}])
        return [(stretch["length"], stretch["spacing"]) for stretch in listed]

    @cached_property
    def flat(self):
        return self.cable.n == 1 and self.circuit.formation == "flat"

    @cached_property
    def reactances(self):
        shape = [(0, 0), (1, 0), (2, 0) if self.flat else (0.5, sqrt(3) / 2)][: self.phases]
        routes = [(length, [(s * x, s * y) for x, y in shape]) for length, s in self.stretches]
        transposed = self.circuit.bonding.get("transposed", False)
        X = phasors.reactances(routes, rms_diameter(self.screens), self.omega, transposed)
        return X * self.cable.f_lay

    def circulating(self, R_s):
        """For the leading, the middle and the lagging cable."""
        bonding = self.circuit.bonding
        if self.bonding == "single_point" or self.phases == 1:
            return [0, 0, 0]
        factor = 1 + bonding.get("spacing_allowance", 0)
        if self.bonding == "cross_bonded":
            factor = phasors.cross_bonding_residue(bonding.get("minor_sections", (1, 1, 1.2)))
        squares = phasors.sheath_currents_squared(self.reactances, R_s)
        if self.bonding == "cross_bonded" and self.circuit.in_air:
            squares = [max(squares)] * 3  # the last sentence of 2.3.3
        return [factor * R_s * i2 for i2 in squares]

    def eddy(self, place, R_s, resistances, theta_sc, theta_ar):
        cable = self.cable
        tubes = [m for m in self.screens if not m.wires]
        milliken = cable.conductor.get("construction") == "milliken"
        solid = self.bonding == "both_ends"
        if not tubes or (solid and not (milliken or self.always_eddy)):
            return 0
        tube = tubes[0]
        unless_flat = "alone" if self.phases == 1 else "trefoil"
        loss = tube_eddy_loss(
            ("leading", "middle", "lagging")[place] if self.flat else unless_flat,
            parallel(resistances[m] for m in tubes),
            tube.resistivity(self.temperature_of(tube, theta_sc, theta_ar)),
            self.omega,
            rms_diameter(tubes),
            self.s,
            tube.t,
            tube.outer,
        )
        if not solid:
            return loss
        lengths, spacings = zip(*self.stretches, strict=True)
        logs = [log(2 * s / rms_diameter(self.screens)) for s in spacings]
        X = 2e-7 * self.omega * fmean(logs, lengths) * cable.f_lay
        X_m = 2e-7 * self.omega * log(2) if self.flat else 0
        M, N = R_s / (X + X_m), R_s / (X - X_m / 3)
        return loss * (4 * M**2 * N**2 + (M + N) ** 2) / (4 * (M**2 + 1) * (N**2 + 1))

    def armour_resistance(self, theta):
        armour = self.cable.armour
        size = armour.spec["wire_diameter"]
        if not self.cable.tb880:
            size = max(size, 2) if self.cable.n == 1 else min(size, 5)
        return armour.resistance(theta) * (1.2 + 0.2 * (size - 2) / 3)

    def sheath_and_steel_wires(self, resistances, theta_ar):
        """2.4.2.1, as the real part of R_e in parallel with the magnetising impedance."""
        armour = self.cable.armour
        d_f, lay = armour.spec["wire_diameter"], armour.spec["lay_length"]
        R_e = parallel([*resistances.values(), self.armour_resistance(theta_ar)])
        lengths, spacings = zip(*self.stretches, strict=True)
        s_2 = exp(fmean(map(log, spacings), lengths)) * (2 ** (1 / 3) if self.flat else 1)
        beta, gamma = atan2(pi * armour.d, lay), pi / 4
        H_s = 2e-7 * log(2 * s_2 / rms_diameter(self.screens))
        along = 1e-7 * pi * 400 * armour.wires * d_f**2 / (lay * armour.d) * sin(beta)
        across = 0.4e-6 * (10 * cos(beta) ** 2 - 1) * d_f / armour.d if armour.cover >= 0.8 else 0
        Z = 1j * self.omega * (H_s + across + along * complex(cos(gamma), -sin(gamma)))
        return parallel([R_e, Z]).real

    def common_sheath(self, R_s, layers):
        """2.3.7 and 2.3.8."""
        cable, omega, d = self.cable, self.omega, rms_diameter(layers)
        if cable.n == 2 and cable.sector:
            x = (1.48 * cable.r_1 + cable.t) / d
            return 10.8e-16 * omega**2 / R_s * x**2 * (12.2 + x**2)
        if cable.n == 2:
            x = cable.c / d
            return 16e-14 * omega**2 / R_s * x**2 * (1 + x**2)
        q = (R_s / omega * 1e7) ** 2
        if cable.sector:
            return 0.94 * R_s * ((2 * cable.r_1 + cable.t) / d) ** 2 / (1 + q)
        x = 2 * cable.c / d
        if R_s <= 100e-6:
            return 3 * R_s * (x**2 / (1 + q) + x**4 / (1 + 4 * q))
        return 3.2e-14 * omega**2 / R_s * x**2

    def steel_tapes(self):
        """The equivalent thickness, and k."""
        armour = self.cable.armour
        delta = armour.area / (pi * armour.d)
        return delta, 1 / (1 + armour.d / (armour.spec.get("permeability", 300) * delta))

    def steel_tape_factor(self):
        """2.3.9."""
        if not self.steel or self.cable.armour.wires:
            return 1
        ratio = rms_diameter(self.screens) / self.cable.armour.d
        return (1 + ratio**2 * self.steel_tapes()[1]) ** 2

    def armour(self, theta, shielding):
        """2.4.2.2 to 2.4.3."""
        cable, armour, omega, s = self.cable, self.cable.armour, self.omega, self.s
        if cable.in_pipe and not armour:
            bore = self.circuit.duct["inner_diameter"]
            both = (0.0115 * s - 0.001485 * bore, 0.00438 * s + 0.00226 * bore)
            return fmean(both) * 1e-5 * {50: 0.76, 60: 1}[self.f]
        if not self.steel:
            if armour and self.separate and not cable.tb880:
                return self.common_sheath(armour.resistance(theta), [armour])
            return 0
        if not armour.wires:
            delta, k = self.steel_tapes()
            ratio = self.f / 50
            hysteresis, eddy = 1e-7 / delta * max(ratio, ratio**2), 2.25e-8 * delta * ratio**2
            return s**2 * k**2 / armour.d * (hysteresis + eddy)
        R_A = self.armour_resistance(theta)
        if cable.n == 2:
            x = (1.48 * cable.r_1 + cable.t) / (armour.d**2 + 95.7 * armour.area)
            return 0.62e-14 * omega**2 / R_A + 3.82e-5 * armour.area * omega * x**2
        old_pipe = cable.in_pipe and self.edition == 2006
        if cable.sector or old_pipe:
            shape = 0.358 * (2 * cable.r_1 / armour.d) ** 2
        else:
            c = (cable.D_lay - cable.D_core) / 2 if cable.tb880 else cable.c
            shape = 1.23 * (2 * c / armour.d) ** 2
        unscreened = 1 if old_pipe else max(0, 1 - shielding)
        return shape * R_A / ((2.77e6 * R_A / omega) ** 2 + 1) * unscreened
