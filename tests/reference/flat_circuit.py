"""One flat circuit of single-core cables, bonded at both ends and not transposed.

Each cable has its own losses and temperatures, and no loss factor or common T_4 is formed. It is
written from the physics and the standards' constants alone, not from docs/method.md.
Results are in the order leading, middle, lagging.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

# Table 1 of IEC 60287-1-1: resistivity at 20 °C, and its coefficient.
METALS = {"copper": (1.7241e-8, 3.93e-3), "aluminium": (2.84e-8, 4.03e-3), "lead": (21.4e-8, 4e-3)}
_U, _V, _Y = 1.87, 0.312, 0.0037  # the air space of a plastic duct
_PHASES = np.exp(-2j * np.pi / 3 * np.arange(3))


@dataclass(frozen=True)
class Conductor:
    diameter: float
    resistance: float  # d.c., at 20 °C
    metal: str = "copper"
    k_s: float = 1.0
    k_p: float = 1.0


@dataclass(frozen=True)
class Layer:
    thickness: float
    resistivity: float


@dataclass(frozen=True)
class Sheath:
    """A tube, or that many wires of this thickness."""

    metal: str
    thickness: float
    wires: int = 0
    lay_length: float = math.inf

    def resistance(self, mean_diameter: float) -> float:
        """At 20 °C, per metre of cable."""
        girth = math.pi * mean_diameter
        area = girth * self.thickness
        if self.wires:
            helix = math.hypot(1, girth / self.lay_length)
            area = self.wires * math.pi / 4 * self.thickness**2 / helix
        return METALS[self.metal][0] / (area * 1e-6)


@dataclass(frozen=True)
class Cable:
    conductor: Conductor
    conductor_screen: Layer
    insulation: Layer
    insulation_screen: Layer
    sheath: Sheath
    oversheath: Layer
    permittivity: float = 2.5
    tan_delta: float = 0.001
    max_temperature: float = 90.0

    @property
    def diameters(self) -> list[float]:
        """Over the conductor, and over each of the five layers."""
        found = [self.conductor.diameter]
        core = self.conductor_screen, self.insulation, self.insulation_screen
        for layer in (*core, self.sheath, self.oversheath):
            found.append(found[-1] + 2 * layer.thickness)
        return found


@dataclass(frozen=True)
class Duct:
    inner_diameter: float
    outer_diameter: float
    resistivity: float = 3.5


@dataclass(frozen=True)
class Bank:
    width: float
    height: float
    depth: float  # to its centre
    resistivity: float

    @property
    def radius(self) -> float:
        """Of the cylinder that stands for it, while its sides are within 3 to 1."""
        x, y = sorted((self.width, self.height))
        return x / 2 * math.exp(x / y / 2 * (4 / math.pi - x / y) * math.log(1 + (y / x) ** 2))


@dataclass(frozen=True)
class Circuit:
    cable: Cable
    voltage: float  # between phases
    spacing: float
    depth: float
    soil_resistivity: float
    ambient: float = 20.0
    frequency: float = 50.0
    duct: Duct | None = None
    bank: Bank | None = None


def rating(circuit: Circuit) -> float:
    """The current at which the hottest conductor reaches its limit."""

    def excess(current: float) -> float:
        return max(temperatures(circuit, current)) - circuit.cable.max_temperature

    enough = 50.0
    while excess(enough) < 0:
        enough *= 1.2  # small steps, since far above the rating there is no steady state
    return brentq(excess, 0, enough, xtol=1e-6)


def temperatures(circuit: Circuit, current: float) -> tuple[float, ...]:
    """Of the three conductors."""
    cable, duct = circuit.cable, circuit.duct
    d = cable.diameters
    core = cable.conductor_screen, cable.insulation, cable.insulation_screen
    inside = sum(_ring(layer.resistivity, d[n], d[n + 1]) for n, layer in enumerate(core))
    oversheath = _ring(cable.oversheath.resistivity, d[4], d[5])
    ground, dielectric = ground_resistances(circuit), _dielectric_loss(circuit)

    conductors = sheaths = air = np.full(3, float(circuit.ambient))
    for _ in range(1000):
        joule = current**2 * np.array([_ac_resistance(circuit, each) for each in conductors])
        heat = joule + dielectric + sheath_losses(circuit, current, sheaths)
        surfaces = circuit.ambient + ground @ heat
        if duct:
            wall = _ring(duct.resistivity, duct.inner_diameter, duct.outer_diameter)
            space = _U / (1 + 0.1 * (_V + _Y * air) * d[5])
            air = surfaces + heat * (wall + space / 2)
            surfaces = surfaces + heat * (wall + space)
        sheaths = surfaces + heat * oversheath
        before, conductors = conductors, sheaths + (joule + dielectric / 2) * inside
        if np.abs(conductors - before).max() < 1e-8:
            return tuple(conductors.tolist())
    raise ArithmeticError(f"there is no steady state at {current} A")


def sheath_losses(circuit: Circuit, current: float, at: np.ndarray) -> np.ndarray:
    """The sheaths, `at` their temperatures, share one voltage drop and return no net current."""
    sheath, d = circuit.cable.sheath, circuit.cable.diameters
    mean_diameter = (d[3] + d[4]) / 2
    resistances = sheath.resistance(mean_diameter) * _warmed(sheath.metal, at)
    reactances = -4e-7 * math.pi * circuit.frequency * np.log(_apart(circuit, mean_diameter / 2))

    system = np.ones((4, 4), complex)
    system[:3, :3] = np.diag(resistances) + 1j * reactances
    system[3, 3] = 0
    induced = 1j * reactances @ (current * _PHASES)
    currents = np.linalg.solve(system, [*-induced, 0])[:3]
    return np.abs(currents) ** 2 * resistances


def ground_resistances(circuit: Circuit) -> np.ndarray:
    """The rise at the surface of each cable or duct, for 1 W/m in each."""
    bank, duct = circuit.bank, circuit.duct
    diameter = duct.outer_diameter if duct else circuit.cable.diameters[-1]
    apart = _apart(circuit, diameter / 2)
    shape = np.log(np.hypot(apart, 2 * circuit.depth) / apart)
    np.fill_diagonal(shape, math.acosh(2 * circuit.depth / diameter))
    if not bank:
        return circuit.soil_resistivity * shape / (2 * math.pi)
    beyond = (circuit.soil_resistivity - bank.resistivity) * math.acosh(bank.depth / bank.radius)
    return (bank.resistivity * shape + beyond) / (2 * math.pi)


def _apart(circuit: Circuit, from_itself: float) -> np.ndarray:
    x = circuit.spacing * np.arange(3)
    return np.abs(x[:, None] - x) + from_itself * np.eye(3)


def _ring(resistivity: float, inner: float, outer: float) -> float:
    return resistivity / (2 * math.pi) * math.log(outer / inner)


def _warmed(metal: str, temperature: float | np.ndarray) -> float | np.ndarray:
    return 1 + METALS[metal][1] * (temperature - 20)


def _ac_resistance(circuit: Circuit, temperature: float) -> float:
    conductor = circuit.cable.conductor
    direct = conductor.resistance * _warmed(conductor.metal, temperature)
    x_s, x_p = (
        math.sqrt(8e-7 * math.pi * circuit.frequency * k / direct)
        for k in (conductor.k_s, conductor.k_p)
    )
    if x_s <= 2.8:
        skin = x_s**4 / (192 + 0.8 * x_s**4)
    elif x_s <= 3.8:
        skin = -0.136 - 0.0177 * x_s + 0.0563 * x_s**2
    else:
        skin = 0.354 * x_s - 0.733
    f, closeness = x_p**4 / (192 + 0.8 * x_p**4), (conductor.diameter / circuit.spacing) ** 2
    proximity = f * closeness * (0.312 * closeness + 1.18 / (f + 0.27))
    return direct * (1 + skin + proximity)


def _dielectric_loss(circuit: Circuit) -> float:
    cable, d = circuit.cable, circuit.cable.diameters
    capacitance = cable.permittivity * 1e-9 / (18 * math.log(d[2] / d[1]))
    return 2 * math.pi * circuit.frequency * capacitance * circuit.voltage**2 / 3 * cable.tan_delta
