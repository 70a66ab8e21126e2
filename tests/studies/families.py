"""Cases of every family of cable and installation, drawn at random, and their three ratings."""

from copy import deepcopy
from functools import cache

from hypothesis import strategies as st

import tracecalc
from tests.support import example, shipped, value

SINGLE_CORES = ["trefoil", "wire-screen", "wires-and-foil", "oil-filled"]
AS_LAID = ["armoured-singles", "dc-pair", "lv-armoured", "paper-belted", "three-core-11kv"]
AS_LAID += ["submarine", "pipe-type"]
DAY = example("cyclic")["cyclic"]["load"]
RATINGS = ("I", "I_cyclic", "I_2")


def mm(length):
    return f"{length:.6f} mm"


@cache
def cable_diameter(name):
    return value(shipped(name), "D_e")


def _steady(name):
    case = example(name)
    case["system"].pop("load", None)
    return case


def _single_cores(draw, name, site):
    """Returns the case, and the diameter of what is laid in formation."""
    case, diameter = _steady(name), cable_diameter(name)
    case["installation"] = site | {"formation": draw(st.sampled_from(["trefoil", "flat", "flat"]))}
    case["bonding"] = {"kind": draw(st.sampled_from(["both_ends", "single_point", "cross_bonded"]))}
    case["method"] = {"guidance": draw(st.sampled_from(["none", "none", "tb880"]))}
    if site["kind"] == "ducts":
        bore, diameter = 1.5 * diameter, 1.7 * diameter
        sizes = {"inner_diameter": mm(bore), "outer_diameter": mm(diameter)}
        case["installation"]["duct"] = {"material": "PE", **sizes}
    return case, diameter


@st.composite
def touching_in_soil(draw):
    site = {
        "kind": draw(st.sampled_from(["buried", "ducts"])),
        "depth": mm(draw(st.integers(900, 2500))),
        "ambient_temperature": "15 °C",
        "soil_resistivity": f"{draw(st.integers(7, 25)) / 10} K.m/W",
    }
    return _single_cores(draw, draw(st.sampled_from(SINGLE_CORES)), site)


@st.composite
def in_soil(draw):
    if draw(st.integers(0, 2)) == 2:
        return _steady(draw(st.sampled_from(AS_LAID)))
    case, diameter = draw(touching_in_soil())
    site = case["installation"]
    if spread := draw(st.sampled_from([0, 1.2, 2, 2.5])):
        site["spacing"] = mm(spread * diameter)
    if rho := draw(st.sampled_from([0, 0, 0.6, 1.3])):
        sizes = {"width": "2.4 m", "height": "1 m", "depth": site["depth"]}
        site["bank"] = {**sizes, "thermal_resistivity": f"{rho} K.m/W"}
        case["method"]["field_check"] = False  # which changes no rating, and takes time
    return case


@st.composite
def in_air(draw):
    site = draw(
        st.sampled_from(
            [
                {"kind": "air"},
                {"kind": "air", "solar_radiation": "600 W/m2", "solar_absorption": 0.5},
                {"kind": "trough", "perimeter": "1.5 m"},
            ]
        )
    )
    name = draw(st.sampled_from(SINGLE_CORES))
    return _single_cores(draw, name, site | {"ambient_temperature": "25 °C"})[0]


@st.composite
def with_changing_loads(draw, cases):
    case = deepcopy(draw(cases))
    preload = draw(st.sampled_from([0, 0.3, 0.5])) * value(tracecalc.run(case), "I")
    duration = draw(st.sampled_from(["30 min", "6 h", "100 h"]))
    case["emergency"] = {"preload": f"{preload:.3f} A", "duration": duration}
    case["cyclic"] = draw(st.sampled_from([{"load": DAY}, {"loss_load_factor": 0.4}]))
    return case


def ratings(case, changes=None):
    result = tracecalc.run(case, set=changes)
    return {name: value(result, name) for name in RATINGS}
