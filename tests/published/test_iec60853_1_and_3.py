"""IEC 60853-1:1985, clause 7, and IEC 60853-3:2002, Annex A.

The examples state losses and resistances, which are given here to a cable of their diameter. A
figure is held to half a unit of its last digit, unless the standard carried rounded values forward.
"""

from functools import cache
from math import log, pi

import tracecalc
from tests.published.test_iec60853_2 import assert_printed
from tests.support import example, value

CURRENTS = [151, 124, 114, 116, 118, 123, 145, 300, 500, 475, 470, 455]
CURRENTS += [446, 385, 386, 400, 427, 498, 427, 395, 370, 370, 361, 300]


def buried(cores, diameter, rho, ambient, limit):
    """One metre deep, with no loss but that of its conductors."""
    case = example("three-core-11kv" if cores == 3 else "dc-pair")
    case["system"] = {"voltage": "11 kV", "frequency": "50 Hz"}
    cable = case["cable"]
    cable["max_temperature"] = f"{limit} °C"
    if cores == 3:
        cable["conductor"] |= {"area": "70 mm2", "diameter": "10 mm"}
        cable["outer_layers"][1]["wires"] = 50
    covering = cable["outer_layers" if cores == 3 else "layers"][-1]
    del covering["thickness"]
    covering["outer_diameter"] = f"{diameter} mm"
    case["installation"] |= {
        "depth": "1 m",
        "ambient_temperature": f"{ambient} °C",
        "soil_resistivity": f"{rho} K.m/W",
        "soil_diffusivity": "0.5e-6 m2/s",
    }
    case["given"] = {"W_d": "0 W/m", "lambda_1": 0, "T_3": "0 K.m/W"}
    if cores == 3:
        case["given"] |= {"lambda_2": 0, "T_2": "0 K.m/W"}
    return case


def with_loss(case, cores, loss, current, external):
    """So that this loss, at this current, uses up the rise of 55 K."""
    case["given"] |= {
        "R": f"{loss / cores / current**2} ohm/m",
        "T_1": f"{cores * (55 / loss - external)} K.m/W",
    }
    case["cyclic"]["cable_capacitance"] = "ignored"
    return tracecalc.run(case)


@cache
def single_cable():
    case = buried(3, 60, 1.2, 15, 70) | {"cyclic": {"load": CURRENTS, "unit": "A"}}
    return with_loss(case, 3, 48.13, 450, 1.2 / (2 * pi) * log(4000 / 60))


@cache
def group():
    """Its cables are multicore, but only their losses and diameters count."""
    case = buried(1, 50, 1.2, 15, 70) | {"cyclic": {"loss_load_factor": 0.6}}
    case["installation"] |= {"formation": "flat", "spacing": "200 mm"}
    return with_loss(case, 1, 27.5, 300, 1.2 / (2 * pi) * log(4000 / 50 * 101))


@cache
def annex_a():
    case = buried(3, 109, 1.0, 20, 85) | {"cyclic": {"load": CURRENTS, "unit": "A"}}
    case["installation"]["drying"] = {
        "kind": "partial",
        "critical_temperature": "50 °C",
        "dry_resistivity": "2.5 K.m/W",
    }
    case["given"] |= {
        "R": "61.5e-6 ohm/m",
        "W_d": "2.01 W/m",
        "lambda_1": 0.135,
        "T_1": "0.835 K.m/W",
        "T_3": "0.09 K.m/W",
        "Q_A[long]": "11352 J/(K.m)",
        "Q_B[long]": "6700 J/(K.m)",
    }
    return tracecalc.run(case)


def values(result, names):
    return [value(result, name) for name in names.split()]


def test_one_cable_by_part_1():
    result = single_cable()
    found = values(result, "mu_load B_cycle k_cycle M")
    # It adds squares that are rounded to three places.
    assert_printed(found, "0.504 0.328 0.7 1.16", {"0.504": 0.001})
    assert_printed([1 - value(result, "beta_t[i6]")], "0.605")
    assert value(result, "hottest_hour") == 17
    # It multiplies 450 A by the rounded factor.
    assert_printed(values(result, "I I_cyclic"), "450 522", {"522": 450 * 0.005})
    assert "IEC 60853-1:1985, 3.1.1 (2)" in str(result.step("M_formula"))


def test_a_group_by_part_1():
    result = group()
    names = "F_group d_group beta_t[i6] k_cycle u_cycle[i6] M"
    # u is worked from k = 0.86, which is 0.0008 high.
    printed = "101 398 0.232 0.86 0.3395 1.17"
    assert_printed(values(result, names), printed, {"0.3395": 0.001})
    assert "IEC 60853-1:1985, 3.2.2 (15)" in str(result.step("M_used"))


def test_drying_by_part_3():
    result = annex_a()
    names = "I M_1 k_cycle[normal] A_cycle[normal] k_peak[normal] theta_steady[normal]"
    assert_printed(values(result, names), "520 1.27 0.631 0.849 0.534 60.2")
    assert_printed(values(result, "theta_surface_peak[normal]"), "35.6")
    assert_printed(values(result, "M"), "1.218", {"1.218": 0.001})  # it prints 1.220 too
    # Its last line gives 1.27 x 520 A as 640 A, which is a misprint for 660 A.
    assert_printed(values(result, "I_cyclic"), "660", {"660": 520 * 0.005 + 0.5 * 1.27})
