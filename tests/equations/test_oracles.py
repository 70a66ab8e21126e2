"""The oracles that know only physics, against what can be solved exactly."""

import math

import numpy as np
import pytest
from scipy.special import exp1

from tests.reference import flat_circuit as flat
from tests.reference.ground_in_time import Bank, Soil, Source, rises

SOIL = Soil(1.2, 0.5e-6)
TIMES = [600, 3600, 6 * 3600, 86400, 7 * 86400, 3e6, 3e8, math.inf]
RADII = [20, 80]
ALONE = [Source(0, 1000)]
UNEQUAL = [Source(-200, 1000, 30), Source(0, 1000, 20), Source(200, 850, 40)]


def exact(sources, soil, times=TIMES):
    """Line sources and their images in uniform soil."""
    centres = np.array([complex(each.x, each.depth) for each in sources])
    circles = centres[:, None, None] + np.outer(RADII, np.exp(2j * np.pi * np.arange(64) / 64))
    near, far = (np.abs(circles[..., None] - at) / 1000 for at in (centres, centres.conj()))

    def shape(time):
        if time == math.inf:
            return 2 * np.log(far / near)
        reach = 4 * soil.diffusivity * time
        return exp1(near**2 / reach) - exp1(far**2 / reach)

    per_watt = np.array([shape(time).mean(axis=2) for time in times])
    return soil.resistivity / (4 * math.pi) * per_watt @ [each.loss for each in sources]


def close_to(expected):
    """Cells grow by 12 % each, and the error is of second order in that: about 0.2 %.

    Ahead of the heat the rise is all but nothing, and is judged against the greatest.
    """
    return pytest.approx(expected, rel=3e-3, abs=5e-4 * expected.max())


@pytest.mark.exhaustive
@pytest.mark.parametrize("sources", [ALONE, UNEQUAL])
def test_uniform_ground_follows_the_exponential_integral(sources):
    assert rises(sources, RADII, TIMES, SOIL) == close_to(exact(sources, SOIL))


def test_a_bank_is_all_that_counts_until_the_heat_leaves_it():
    bank, early = Bank(900, 600, 1000, 0.6, 0.9e-6), [300, 1200, 3600]
    expected = exact(ALONE, Soil(bank.resistivity, bank.diffusivity), early)
    assert rises(ALONE, RADII, early, SOIL, bank) == close_to(expected)


@pytest.mark.parametrize("resistivity", [0.5, 2.5])
def test_a_layer_at_the_surface_settles_to_its_series_of_images(resistivity):
    """A bank far wider than it is deep: each reflection in its floor is `k` times the last."""
    floor, depth = 1300, 1000
    k = (SOIL.resistivity - resistivity) / (SOIL.resistivity + resistivity)
    images = sum((-k) ** n * math.log(1 - (depth / (n * floor)) ** 2) for n in range(1, 60))
    expected = resistivity / (2 * math.pi) * (np.log(2 * depth / np.array(RADII)) + images)
    layer = Bank(40_000, floor, floor / 2, resistivity, 1e-6)
    assert rises(ALONE, RADII, [math.inf], SOIL, layer)[0, 0] == close_to(expected)


def test_sheaths_at_one_temperature_have_the_losses_of_the_standard():
    """IEC 60287-1-1, 2.3.3, which is exact for equal resistances."""
    layer = flat.Layer(5, 3.5)
    cable = flat.Cable(flat.Conductor(29, 3e-5), layer, layer, layer, flat.Sheath("lead", 1), layer)
    R_s = 21.4e-8 / (math.pi * 60e-6)
    X, X_m = (2e-7 * 100 * math.pi * math.log(ratio) for ratio in (2 * 200 / 60, 2))
    P, Q = X + X_m, X - X_m / 3
    middle = Q**2 / (R_s**2 + Q**2)
    outer = 0.75 * P**2 / (R_s**2 + P**2) + 0.25 * middle
    skew = 2 * R_s * P * Q * X_m / (math.sqrt(3) * (R_s**2 + P**2) * (R_s**2 + Q**2))

    losses = flat.sheath_losses(flat.Circuit(cable, 132e3, 200, 1000, 1), 1, np.full(3, 20))
    assert losses / R_s == pytest.approx([outer - skew, middle, outer + skew], rel=1e-9)
