"""The speed and memory of a sweep, as ratios within one run. `-s` prints them."""

import math
import tracemalloc

import numpy as np
import pint
import pytest

from tests.benchmarks.timing import best_times
from tests.support import EXAMPLES, shipped, value
from tracecalc import sweep

pytestmark = pytest.mark.benchmark

MILLION = 1_000_000


def inputs(count):
    """Depth in m, soil resistivity in K.m/W and ambient in °C, all different for each variant."""
    random = np.random.default_rng(7)
    return [random.uniform(*span, count) for span in ((0.5, 3), (0.5, 3), (0, 40))]


def swept(depth, soil, ambient):
    Quantity = pint.get_application_registry().Quantity
    vary = {
        "installation.depth": Quantity(depth, "m"),
        "installation.soil_resistivity": Quantity(soil, "K*m/W"),
        "installation.ambient_temperature": Quantity(ambient, "degC"),
    }
    return sweep(EXAMPLES["trefoil"], vary)["I"].magnitude


def by_hand():
    """Whole-array numpy for this one case, to 1e-9. It checks nothing, and repeats nothing that
    can be worked out beforehand or outside the loop."""
    names = "R", "X", "W_d", "T_1", "T_3", "D_e", "R_m0[4]", "alpha_m[4]"
    R, X, W_d, T_1, T_3, D_e, R_s20, alpha = (value(shipped("trefoil"), name) for name in names)
    R_s0, R_s_per_K = R_s20 * (1 - 20 * alpha), R_s20 * alpha

    def rate(depth, soil, ambient):
        T_34 = T_3 + 1.5 / math.pi * soil * (np.log(depth * (4000 / D_e)) - 0.630)
        rise = (90 - 0.5 * W_d * T_1) - ambient - W_d * T_34
        without_sheath = R * (T_1 + T_34)
        theta = 80.0
        while True:
            R_s = R_s0 + R_s_per_K * theta
            I_squared = rise / (without_sheath + R_s / (1 + (R_s / X) ** 2) * T_34)
            found = (90 - 0.5 * W_d * T_1) - I_squared * (R * T_1)
            if np.abs(found - theta).max() < 1e-9 * 80:
                return np.sqrt(I_squared)
            theta = found

    return rate


def test_a_million_variants_keep_up_with_hand_written_numpy():
    arrays, rate = inputs(MILLION), by_hand()
    np.testing.assert_allclose(swept(*arrays), rate(*arrays), rtol=1e-8)
    ours, theirs = best_times(lambda: swept(*arrays), lambda: rate(*arrays))
    print(f"\nsweep {ours:.3f} s, by hand {theirs:.3f} s, ratio {ours / theirs:.2f}")
    assert ours <= 1.5 * theirs


def test_ten_times_the_variants_take_at_most_twelve_times_as_long():
    many = inputs(10 * MILLION)
    tenths = list(zip(*(np.split(each, 10) for each in many), strict=True))
    # Ten in a row, since the best of short runs would catch quiet spells that a long run cannot.
    ten_short, long = best_times(
        lambda: [len(swept(*each)) for each in tenths], lambda: swept(*many), repeats=3
    )
    short = ten_short / 10
    print(f"\n1 million {short:.3f} s, 10 million {long:.3f} s, ratio {long / short:.1f}")
    assert long <= 12 * short


def test_memory_is_little_more_than_inputs_and_outputs():
    arrays = inputs(10 * MILLION)
    swept(*inputs(10))
    tracemalloc.start()
    try:
        ratings = swept(*arrays)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    flags = 3 * len(ratings)  # refused, warned and failed, a byte each
    extra = peak - ratings.nbytes - flags
    share = extra / (sum(each.nbytes for each in arrays) + ratings.nbytes)
    print(f"\n{extra / 1e6:.1f} MB beyond inputs and outputs, {share:.1%} of them")
    assert share <= 0.05
