"""Where the standards' formulae for the inside of a cable run out, the rating stays safe.

"Field" values are from a separate, model-written finite-element calculation: quadratic triangles,
isothermal conductors, and either an isothermal sheath, soil of 1 K·m/W, or air at 12 W/(m²·K).
It meets the charge-simulation values of tests/published/test_check_values.py.
"""

from itertools import pairwise
from math import log, pi, sqrt

import numpy as np
import pytest
from scipy.special import jv

import tracecalc
from tests.cases import case_of, result_of
from tests.published.test_check_values import worked
from tests.reference import phasors
from tests.support import example, refusal, run, value
from tracecalc.equations.choices import cable

BURIED = {
    "kind": "buried",
    "depth": "0.8 m",
    "ambient_temperature": "20 °C",
    "soil_resistivity": "1.5 K.m/W",
}
IN_AIR = {"kind": "air", "ambient_temperature": "30 °C"}
LEAD = {"role": "sheath", "material": "lead", "thickness": "1 mm"}
OMEGA = 100 * pi


def layer(role, thickness, resistivity):
    return {
        "role": role,
        "thickness": f"{thickness} mm",
        "thermal_resistivity": f"{resistivity} K.m/W",
    }


def rated(cores, conductor, layers, outer, filler, site=BURIED, voltage="400 V"):
    design = {
        "cores": cores,
        "max_temperature": "90 °C",
        "conductor": {"material": "copper", **conductor},
        "layers": [{"material": "XLPE", **layers[0]}, *layers[1:]],
        "outer_layers": outer,
        "assembly": {"filler_resistivity": f"{filler} K.m/W"},
    }
    system = {"voltage": voltage, "frequency": "50 Hz"}
    return tracecalc.run({"system": system, "cable": design, "installation": site})


def variant(name, changes):
    base, settings = case_of(name)
    return tracecalc.run(base, set={**settings, **changes})


@pytest.mark.parametrize(
    ("x", "y", "field"),
    [(25, 0.05, 0.425), (60, 0.1, 0.397), (60, 0.6, 0.564), (25, 1.5, 0.715), (60, 2.5, 0.726)],
)
def test_the_screening_factor_is_bounded_outside_its_graph(x, y, field):
    """Holding X at 25 and Y at 0.2 may cost a fifth, but no more."""
    (found,) = worked("K", {cable.construction: "stranded"}, X_K=x, Y_K=y)
    assert field <= found <= 1.2 * field


@pytest.mark.parametrize(
    ("cores", "insulation", "belt", "field"),
    [(2, 0.5, 5, 1.3213), (2, 1, 10, 1.9200), (3, 1, 10, 2.4265), (3, 5, 40, 4.5904)],
)
def test_the_geometric_factor_is_bounded_under_thick_belts(cores, insulation, belt, field):
    """The held correction is at most 1.1, where the true one falls to 1."""
    sizes = {"t_between": 2 * insulation, "t_sheath": insulation + belt, "d_c": 10}
    assert field <= worked("G", {cable.cores: cores}, **sizes)[0] <= 1.1 * field


@pytest.mark.parametrize(("x", "field"), [(0.25, 0.994), (0.5, 1.543)])
def test_the_filling_factor_is_bounded_under_deep_bedding(x, field):
    """The graph ends 9 % above the field, and its tangent draws further away."""
    assert field <= worked("G_bar", {cable.core_contact: "touching"}, X_f=x)[0] <= 1.3 * field


def taped_cores(area, diameter, binder, oversheath, site):
    foil = {"role": "foil", "material": "copper", "thickness": "0.1 mm"}
    core = [layer("insulation", 4.9, 3.5), foil]
    outer = [layer("bedding", binder, 5)] if binder else []
    conductor = {"area": f"{area} mm2", "diameter": f"{diameter} mm"}
    return rated(
        3, conductor, core, [*outer, layer("oversheath", oversheath, 5)], 10, site, "10 kV"
    )


@pytest.mark.parametrize(
    ("area", "diameter", "oversheath", "site", "published"),
    [(35, 7, 2.3, IN_AIR, 170), (240, 18.4, 3.2, IN_AIR, 531), (240, 18.4, 3.2, BURIED, 434)],
)
def test_three_cores_with_a_thin_binder(area, diameter, oversheath, site, published):
    """IEC 60502-2:2014, Table B.6. It omits the filler and some sizes, which are worth 3 %."""
    ratings = [value(taped_cores(area, diameter, t, oversheath, site), "I") for t in (0, 0.1, 0.5)]
    assert ratings == pytest.approx([published] * 3, rel=0.03)
    assert ratings == sorted(ratings, reverse=True)


def test_cores_that_touch_their_armour_keep_some_resistance():
    """The field value is 0.053 K·m/W, for copper tapes of 0.1 mm and a filler of 10 K·m/W."""
    outer = example("three-core-11kv")["cable"]["outer_layers"][1:]
    assert value(run("three-core-11kv", {"cable.outer_layers": outer}), "T_2") >= 0.053


def test_wire_screened_cores_are_separate():
    """T1 is then that of a ring, exactly."""
    ring = 3.5 / (2 * pi) * log(25.6 / 16)
    assert value(result_of("wire-screened-cores"), "T_1") == pytest.approx(ring)


@pytest.mark.parametrize(
    ("cores", "diameter", "core", "filler", "outer", "field"),
    [
        (2, 11.4, [(1.1, 3.5)], 5, [layer("oversheath", 2.2, 5)], 0.701),
        (2, 18.4, [(1.7, 3.5)], 10, [layer("bedding", 1.4, 5), layer("oversheath", 2.6, 5)], 0.956),
        (3, 11.4, [(1.1, 3.5)], 10, [layer("oversheath", 2.2, 5)], 1.008),
        (2, 18.4, [(1.7, 3.5)], 10, [layer("bedding", 1.4, 5), LEAD], 0.632),
        (3, 18.4, [(1.7, 3.5)], 5, [layer("bedding", 1.4, 5), LEAD], 0.540),
        (3, 16, [(3.4, 3.5), (0.8, 12)], 10, [LEAD], 0.971),
        (2, 5, [(10, 6)], 2, [LEAD], 1.805),
    ],
)
def test_belted_cores_against_the_field(cores, diameter, core, filler, outer, field):
    """From conductor to surface, in soil. The 4 % is under 1 % of the rating."""
    layers = [layer(role, *each) for role, each in zip(("insulation", "tape"), core, strict=False)]
    conductor = {"diameter": f"{diameter} mm", "resistance": "0.2 ohm/km"}
    result = rated(cores, conductor, layers, outer, filler)
    found = value(result, "T_1") + cores * (value(result, "T_2") + value(result, "T_3"))
    assert 0.96 * field <= found <= 1.1 * field


@pytest.mark.parametrize(
    ("name", "tight"),
    [
        ("three-round-cores", 41.37),
        ("two-round-cores", 38.4),
        ("three-core-11kv", 55.6),
        ("screened-round", 58.4),
        ("oil-filled-three-core", 62.49),
        ("lv-armoured", 32.84),
    ],
)
def test_space_round_the_cores_never_raises_the_rating(name, tight):
    """A filler is more resistive than the soil that it displaces."""
    diameters = [f"{tight * factor} mm" for factor in (1, 1.03, 1.1, 1.3)]
    ratings = [value(variant(name, {"cable.assembly.diameter": each}), "I") for each in diameters]
    assert all(before > after for before, after in pairwise(ratings))


def test_wire_armour_has_no_eddy_loss():
    """IEC 60287-1-1, 2.3.6.1, Note 3."""
    result = variant("aluminium-armour-alone", {"bonding.kind": "single_point"})
    assert value(result, "lambda_1") == 0


def test_too_few_armour_wires_draw_a_warning():
    (warning,) = run("lv-armoured", {"cable.outer_layers.1.wires": 25}).warnings
    assert "cover less than 70 %" in warning


def test_one_stretch_under_steel_armour_loses_as_that_spacing_does():
    stretch = [{"length": "1 km", "spacing": "40 m"}]
    stretched = run("armoured-singles", {"bonding.stretches": stretch})
    spaced = run("armoured-singles", {"installation.spacing": "40 m"})
    assert value(stretched, "H_s") == pytest.approx(value(spaced, "H_s"))


def test_steel_tapes_lose_as_much_in_each_cycle_below_50_hertz():
    def per_cycle(frequency):
        result = run("paper-belted", {"system.frequency": f"{frequency} Hz"})
        return value(result, "lambda_2_hysteresis") * value(result, "R") / frequency

    assert per_cycle(16.7) == pytest.approx(per_cycle(50))


def test_screening_cannot_make_the_armour_loss_negative():
    assert value(result_of("export-wholly-screened"), "lambda_2") == 0


def test_an_unlisted_size_is_no_better_than_the_listed_one_above_it():
    """IEC 60228 has 0.0283 Ω/km for 630 mm²."""
    assert value(run("trefoil", {"cable.conductor.area": "620 mm2"}), "R_0") > 0.0283e-3


@pytest.mark.parametrize("x", [4, 5, 7])
def test_strong_proximity_effect(x):
    """The exact loss of a cylinder in a uniform field, which its asymptote meets to 1 %."""
    result = run("trefoil", {"given.x_p": x, "installation.spacing": "303 mm"})
    z = x * np.exp(0.75j * pi)
    exact = 1.5 * 0.1**2 * abs((x**2 / 8 * jv(2, z) / jv(0, z)).imag)
    assert value(result, "y_p") == pytest.approx(exact, rel=0.01)


@pytest.mark.parametrize("flat", [False, True])
def test_no_bonded_duct_loses_more_than_the_bound(flat):
    """The circuit equations of three bonded tubes, at any resistance."""
    changes = {
        "installation.duct.material": "aluminium",
        "installation.formation": "flat" if flat else "trefoil",
        "installation.spacing": "300 mm",
    }
    result = run("ducts", changes)
    places = [(0, 0), (300, 0), (600, 0) if flat else (150, 150 * sqrt(3))]
    X = phasors.reactances([(1, places)], 129.7, OMEGA, False)
    worst = max(R * max(phasors.sheath_currents_squared(X, R)) for R in np.geomspace(1e-6, 1e-2))
    bound = value(result, "lambda_2") * value(result, "R")
    assert worst <= bound <= 1.25 * worst  # the bound has the eddy loss too


def test_a_given_loss_replaces_that_of_a_metal_duct():
    changes = {"installation.duct.material": "aluminium", "given.lambda_2": 0.1}
    assert value(run("ducts", changes), "lambda_2") == 0.1


def test_a_steel_duct_has_the_loss_of_a_pipe():
    """IEC 60287-1-1, 2.4.3, for cradled cores of 19.2 mm in a bore of 154 mm."""
    result = result_of("unarmoured-in-steel-duct")
    loss = 0.76 * (0.00438 * 19.2 + 0.00226 * 154) * 1e-5
    assert value(result, "lambda_2") * value(result, "R") == pytest.approx(loss)


def test_one_cable_alone_in_a_metal_duct_is_refused():
    changes = {
        "installation.duct.material": "aluminium",
        "installation.formation": "single",
        "bonding.kind": "single_point",
    }
    assert "give lambda_2" in str(refusal("ducts", changes))


def test_soil_below_table_d1_warms_sooner():
    """At one heat capacity, diffusivity goes as conductivity. The first row is 0.8 at 0.5."""
    found = value(result_of("changing-conductive-soil"), "delta_soil")
    assert found == pytest.approx(0.8e-6 * 0.5 / 0.4)
