"""A cable's dimensions, and the thermal resistances T1, T2 and T3 inside it."""

from math import exp, hypot, log, pi, sin, sqrt

from tests.reference import fits, tables, typical

METAL_ROLES = ("wire_screen", "foil", "sheath", "armour")
LAID_UP = {1: 1, 2: 2, 3: 1 + 2 / sqrt(3), 4: 1 + sqrt(2), 5: 1 + 1 / sin(pi / 5)}


def ring(rho, inner, outer):
    return rho / (2 * pi) * log(outer / inner)


def rings(layers):
    return sum(layer.T for layer in layers)


class Layer:
    """One layer. `ovality` is the major less the minor diameter, which every layer keeps."""

    def __init__(self, spec, beneath, ovality=0):
        self.spec, self.role, self.material = spec, spec["role"], spec.get("material")
        self.metal = self.role in METAL_ROLES
        self.wires = spec.get("wires")
        self.magnetic = self.role == "armour" and self.material == "steel"
        self.rho = 0
        self.t = spec.get("thickness", spec.get("wire_diameter"))
        if self.t is None:
            self.t = (spec["outer_diameter"] - beneath) / 2
        self.wire_diameter = spec.get("wire_diameter", self.t)
        if self.role == "wire_screen" and not self.wires:
            self.wires = spec["area"] / (pi / 4 * self.wire_diameter**2)
        self.major = spec.get("outer_diameter", beneath + 2 * self.t)
        self.inner, self.d, self.outer = (
            sqrt(major * (major - ovality)) for major in (beneath, beneath + self.t, self.major)
        )
        if spec.get("corrugated"):
            self.d = (self.major + spec.get("trough_diameter", beneath)) / 2
            self.inner, self.outer = self.d - self.t, self.d + self.t

    @property
    def T(self):
        return ring(self.rho, self.inner, self.outer)

    @property
    def helix(self):
        """Length of wire per length of cable."""
        lay = self.spec.get("lay_length")
        return hypot(lay, pi * self.d) / lay if lay else 1

    @property
    def cover(self):
        return self.wires * self.wire_diameter * self.helix / (pi * self.d)

    @property
    def area(self):
        if "area" in self.spec:
            return self.spec["area"]
        if self.wires:
            return self.wires * pi / 4 * self.spec["wire_diameter"] ** 2
        return pi * self.d * self.t

    def warming(self, theta):
        alpha = self.spec.get("temperature_coefficient", tables.METALS[self.material][1])
        return 1 + alpha * (theta - 20)

    def resistivity(self, theta):
        return self.spec.get("resistivity", tables.METALS[self.material][0]) * self.warming(theta)

    def resistance(self, theta):
        if "resistance" in self.spec:
            return self.spec["resistance"] * self.warming(theta)
        tapes = 2 if self.spec.get("lay") in ("54_degrees", "short_in_contact") else 1
        return self.resistivity(theta) / (self.area * 1e-6) * self.helix * tapes


def stack(specs, diameter, ovality=0):
    layers = []
    for spec in specs:
        layer = Layer(typical.completed(spec, diameter), diameter, ovality)
        if spec.get("corrugated"):
            layers[-1].outer = layer.inner
        if layers and layers[-1].spec.get("corrugated"):
            layer.inner = layers[-1].outer
        layers.append(layer)
        diameter = layer.major
    return layers


class Cable:
    def __init__(self, spec, voltage, tb880, in_pipe, of_2023=False):
        self.of_2023 = of_2023
        self.spec, self.voltage, self.tb880, self.in_pipe = spec, voltage, tb880, in_pipe
        self.conductor, self.assembly = spec["conductor"], spec.get("assembly", {})
        self.n = min(spec.get("cores", 1), 3)
        self.sector = self.conductor.get("construction") == "sector"
        self.lay_out()
        self.limit = spec.get("max_temperature") or typical.LIMITS[self.insulation.material]
        self.assign_resistivities()
        self.kind = self.construction()
        self.T_1, self.T_2, self.T_3 = self.thermal_resistances()

    def lay_out(self):
        cores = self.spec.get("cores", 1)
        major = self.conductor.get("diameter") or typical.conductor_diameter(self.conductor)
        ovality = major - self.conductor.get("minor_diameter", major)
        self.d_c = sqrt(major * (major - ovality))
        self.core = stack(self.spec["layers"], major, ovality)
        self.D_core = self.core[-1].outer if ovality else self.core[-1].major
        shaped = typical.SECTORS[cores] if self.sector else 1
        self.D_lay = self.assembly.get("diameter", shaped * LAID_UP[cores] * self.D_core)
        self.common = stack(self.spec.get("outer_layers", []), self.D_lay)
        needed = LAID_UP[cores] * self.D_core
        spare = self.D_lay - needed
        filled = 1 - max(0, min(spare, 2 * (spare - 0.01 * needed))) / self.D_lay
        if cores > 3:
            self.D_lay *= sqrt(3 / cores) if self.sector else LAID_UP[3] / LAID_UP[cores]
            specs = [{**layer.spec, "thickness": layer.t} for layer in self.common]
            for spec in specs:
                spec.pop("outer_diameter", None)
            self.common = stack(specs, self.D_lay)
        self.D_packed = filled * self.D_lay
        self.layers = self.core + self.common
        self.D_e = self.common[-1].major if self.common else self.D_core
        self.metals = [layer for layer in self.layers if layer.metal]
        self.armour = next((m for m in self.metals if m.role == "armour"), None)
        self.insulation = next(layer for layer in self.core if layer.role == "insulation")
        self.lapped = "paper" in self.insulation.material or self.insulation.material == "PPL"

        self.t = 2 * sum(layer.t for layer in self.core if not layer.metal)
        self.c = self.D_core / (2 if self.n == 2 else sqrt(3))
        self.r_1 = (self.D_packed - self.D_core + self.d_c) / 2
        lay = self.assembly.get("lay_length")
        self.core_helix = hypot(lay, 1.29 * pi * self.D_core) / lay if lay else 1
        self.f_lay = self.core_helix if (self.tb880 or self.of_2023) and self.n == 3 else 1

    def assign_resistivities(self):
        for layer in [self.insulation, *self.layers]:
            material = layer.material
            screen = layer.role.endswith("_screen") and material is None
            if layer.metal:
                continue
            if "thermal_resistivity" in layer.spec:
                layer.rho = layer.spec["thermal_resistivity"]
            elif screen or material == "semiconducting":
                polyethylene = self.insulation.material.endswith("PE")
                layer.rho = 2.5 if self.tb880 and polyethylene else self.insulation.rho
                if self.of_2023:
                    listed = {"XLPE": 2.5, "PE": 2.5, "EPR": 3.5}
                    layer.rho = listed.get(self.insulation.material, layer.rho)
            elif material is None:
                layer.rho = self.insulation.rho if layer.role == "belt" else 6.0
            else:
                insulating = layer.role in ("insulation", "belt")
                layer.rho = tables.thermal_resistivity(material, insulating, self.voltage)
        default = self.insulation.rho if self.lapped else 10.0
        self.rho_filler = self.assembly.get("filler_resistivity", default)

    def construction(self):
        on_core = {layer.role for layer in self.core if layer.metal}
        sheathed = any(layer.role == "sheath" for layer in self.common)
        if self.n == 1:
            return "single"
        if self.in_pipe:
            return "pipe"
        if self.n == 3 and self.insulation.material == "oil-filled paper" and not self.sector:
            return "oil-filled"
        if not on_core:
            return "belted"
        return "screened" if sheathed else "SL"

    def thermal_resistances(self):
        """Also keeps the layers that each of the three spans, as `zones`."""
        layers = self.layers
        separate = self.kind in ("single", "SL", "pipe")
        places = [i for i, m in enumerate(layers) if m.metal and (separate or m in self.common)]
        covering = next(
            (i for i, layer in enumerate(layers) if layer.role in ("bedding", "oversheath")),
            len(layers),
        )
        first, last = (places[0], places[-1]) if places else (covering, covering)
        if self.n > 1 and layers[first : first + 1] == [self.armour]:
            first = min(first, covering)
        if self.kind == "pipe" and not self.armour:
            last = len(layers)
        self.zones = inside, between, outside = layers[:first], layers[first:last], layers[last:]
        if self.kind == "single":
            return rings(inside), rings(between), rings(outside)
        if not separate:
            return self.shared_insulation(inside), rings(between), rings(outside)

        T_1 = rings(inside) / self.f_lay
        jackets = rings(self.core[first:]) / (3 * self.f_lay)
        if self.kind == "pipe" and not self.armour:
            return T_1, jackets, 0
        roles = [layer.role for layer in self.common]
        end = roles.index("armour" if self.armour else "oversheath")
        bedding, covering = self.common[:end], self.common[end:]
        X = (covering[0].inner - self.D_packed) / (2 * self.D_core)
        X = max(X, 0.015) if self.armour else X + 0.75 * max(0, 0.05 - X)
        G = fits.filling_factor(self.assembly.get("core_contact", "touching") == "touching", X)
        filling = max([self.rho_filler] + [layer.rho for layer in bedding]) / (6 * pi) * G
        if self.armour:
            return T_1, jackets + filling, rings(covering)
        return T_1, jackets, filling + rings(covering)

    def shared_insulation(self, inside):
        """T1 where the cores lie in one sheath. The heat of all of them crosses any packing."""
        belts = [layer for layer in self.common if layer.role == "belt"]
        packing = self.n * rings(x for x in inside if x in self.common and x not in belts)
        rho = max(layer.rho for layer in [self.insulation, *belts])
        rho = max(rho, sum(layer.rho * layer.t for layer in self.core) / (self.t / 2))
        packing += self.n * ring(self.rho_filler, self.D_packed, self.D_lay)
        belt = sum(layer.t for layer in belts)
        foil = next((layer for layer in self.core if layer.role == "foil"), None)
        d_c = self.d_c
        if self.kind == "oil-filled":
            ratio = d_c / (d_c + self.t + belt)
            return packing + rho * (0.35 * (0.923 - ratio) if foil else 0.385 * (1 - ratio))
        belt = sum(layer.outer - layer.inner for layer in belts) / 2  # into any corrugations
        t_1 = self.t / 2 + belt
        d_a = self.D_lay + 2 * belt
        if self.sector:
            G = fits.sector_factor(self.n, d_c, self.t, d_a, self.r_1)
        else:
            even = next((m.inner for m in self.common if m.metal), 1.5 * self.D_e)
            G = fits.belted_factor(self.n, d_c, self.t, (self.t + even - self.D_packed) / 2)
            G -= self.n * log(even / d_a)
        T_1 = rho / (2 * pi) * G
        if self.kind == "screened":
            rho_m = {"copper": 0.0027, "aluminium": 0.0048}[foil.material]
            T_1 *= fits.screening_factor(self.sector, foil.t * rho / (d_c * rho_m), t_1 / d_c)
        elif not self.sector and not self.lapped:
            excess = self.rho_filler - rho
            scale = 0.05 if self.n == 2 and not self.metals else 0.031
            T_1 += excess * (scale * exp(0.67 * t_1 / d_c) if excess > 0 else 0.031)
        return T_1 + packing

    @property
    def surface(self):
        """Whether a metal layer evens out the temperature round a single core."""
        cover = max((m.cover if m.wires else 1 for m in self.metals), default=0)
        if self.n > 1 or cover < 0.2:
            return "non-metallic"
        return "part-metallic" if cover <= (0.5 if self.tb880 else 0.7) else "metallic"
