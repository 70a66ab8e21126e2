"""The lifetime cost of IEC 60287-3-2, as a ledger of years. Here routes are in metres.

No closed form of the standard is used: each year's bill is discounted by itself, charging losses
are integrated along the cable, and temperatures come from a heat balance.
"""

import copy
from dataclasses import dataclass
from math import log, pi, sqrt
from statistics import fmean

from tests.reference.balance import Balance
from tests.reference.losses import parallel

BETA = {"copper": 234.5, "aluminium": 228}
COPPER_AT_20 = {300: 0.0601e-3, 500: 0.0366e-3, 800: 0.0221e-3}  # IEC 60228, class 2


@dataclass(frozen=True)
class Terms:
    """Money is per Wh and per W a year, and growth is a fraction a year."""

    life: int
    loss_hours: float
    energy_price: float
    discount: float
    demand_charge: float = 0
    load_growth: float = 0
    price_growth: float = 0
    factor_growth: float = 0
    conductors: int = 3
    energised_hours: float = 8760
    fed_ends: int = 1
    earthed_sections: int = 1

    def loads(self, first):
        return [first * (1 + self.load_growth) ** year for year in range(self.life)]

    def present_value(self, watts_by_year, hours):
        """Each bill is paid at the end of its year. The demand charge grows as the rest does."""
        total, price, worth = 0, hours * self.energy_price + self.demand_charge, 1
        for watts in watts_by_year:
            worth /= 1 + self.discount
            total += self.conductors * watts * price * worth
            price *= 1 + self.price_growth
        return total

    def joule_watts(self, first, ohms):
        return [
            I**2 * ohms * (1 + self.factor_growth) ** year
            for year, I in enumerate(self.loads(first))
        ]

    def joule_cost(self, first, ohms):
        return self.present_value(self.joule_watts(first, ohms), self.loss_hours)

    def watt_hours(self, first, ohms):
        return self.conductors * self.loss_hours * sum(self.joule_watts(first, ohms))


@dataclass(frozen=True)
class Size:
    area: float
    price: float
    rating: float
    R: float  # with the sheath and armour losses, at the mean temperature
    M: float = 1
    I_c: float = 0
    W_d: float = 0
    R_s: float = 0

    def carries(self, terms, first):
        return max(terms.loads(first)) <= self.rating * self.M


def charging_watts(I_c, R, length, fed_ends):
    """The current builds up linearly towards an end that feeds it, so Simpson's rule is exact."""
    fed = length / fed_ends
    start, middle, end = ((I_c * x) ** 2 * R for x in (0, fed / 2, fed))
    return fed_ends * fed / 6 * (start + 4 * middle + end)


def voltage_cost(terms, size, route_length):
    """Per metre."""
    pieces = terms.earthed_sections
    watts = charging_watts(size.I_c, size.R, route_length, terms.fed_ends)
    watts += pieces * charging_watts(size.I_c, size.R_s, route_length / pieces, terms.fed_ends)
    return terms.present_value(
        [watts / route_length + size.W_d] * terms.life, terms.energised_hours
    )


def section_cost(terms, size, length, load, route_length):
    fixed = size.price + voltage_cost(terms, size, route_length)
    return fixed * length + terms.joule_cost(load, size.R * length)


def costs(terms, sizes, route):
    """By area, then by section. A route is a list of lengths and loads."""
    whole = sum(length for length, _ in route)
    return {
        size.area: [section_cost(terms, size, *section, whole) for section in route]
        for size in sizes
    }


def best_sizes(terms, sizes, route):
    """The area for each section, and the one for them all, by trying every size."""
    table = costs(terms, sizes, route)
    each = [
        min((table[s.area][place], s.area) for s in sizes if s.carries(terms, load))[1]
        for place, (_, load) in enumerate(route)
    ]
    highest = max(load for _, load in route)
    single = min((sum(table[s.area]), s.area) for s in sizes if s.carries(terms, highest))[1]
    return each, single


def refined_temperature(terms, load, full_load, metal, ambient, limit):
    """Annex B: the rise is in proportion to I² R, and reaches the limit at the full load."""
    beta, ends = BETA[metal], []
    for I in (terms.loads(load)[0], terms.loads(load)[-1]):
        theta = ambient
        for _ in range(200):
            theta = ambient + (limit - ambient) * (I / full_load) ** 2 * (
                (beta + theta) / (beta + limit)
            )
        ends.append(theta)
    return fmean(ends)


def capacitance(permittivity, inner, outer):
    return permittivity / (18e9 * log(outer / inner))


def with_conductor(case, area, diameter):
    """A case of a round conductor with another in its place, under layers as thick as before."""
    case = copy.deepcopy(case)
    before = Balance(case).circuits[0].cable
    spec = case["cable"]
    spec["conductor"].update(area=area, diameter=diameter, resistance=COPPER_AT_20[area])
    for layer, old in zip(spec["layers"], before.core, strict=True):
        if layer.pop("outer_diameter", None):
            layer["thickness"] = old.t
    return case


def rated_size(case, price, M=1):
    """Rate a case of single-core cables, then find their losses with a third of the rise."""
    balance = Balance(case)
    rating = balance.rate()
    circuit, ambient = balance.circuits[0], case["installation"]["ambient_temperature"]
    cable, losses = circuit.cable, circuit.losses
    mean = ambient + (cable.limit - ambient) / 3
    apparent, screens = [], []
    for phase in balance.phases:
        phase.theta_c = phase.theta_sc = phase.theta_ar = mean
        for _ in range(50):
            phase.heat(rating / sqrt(3))
            phase.theta_sc = mean - (phase.W_c + phase.W_d / 2) * phase.T_1
            phase.theta_ar = phase.theta_sc - phase.through_T_2 * phase.T_2
        apparent.append(phase.R * (1 + phase.lambda_1 + phase.lambda_2))
        screens.append(parallel(losses.screen_resistances(phase.theta_sc, phase.theta_ar).values()))
    insulation = cable.insulation
    C = capacitance(insulation.spec["permittivity"], insulation.inner, insulation.outer)
    U_0 = cable.voltage / sqrt(3)
    I_c = 2 * pi * circuit.frequency * C * U_0
    W_d = I_c * U_0 * insulation.spec["tan_delta"]
    return Size(
        cable.conductor["area"], price, rating, fmean(apparent), M, I_c, W_d, fmean(screens)
    )
