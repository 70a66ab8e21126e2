"""Crossings against a finite-difference fin, and with every other feature of a case."""

import random

import pytest

from tests.reference.fin import Fin, Source
from tests.support import EXAMPLES, html_of, refusal, run, shipped, value
from tests.tools.sweep.agreement import assert_agreement

# The standard's sum takes each step at its far end, and so is up to 1 % low in the rise by the
# crossing. The search of several adds a little to that.
SHARE_OF_RISE = 0.01
METALS = {"Cu": (0.0026, 0.00393, 1.7241e-8), "Al": (0.0049, 0.00403, 2.8264e-8)}
T_1, T_3, T_4, LAMBDA = 0.4, 0.1, 1.6, 0.1
MAIN = {"depth": "1.6 m", "loss": "60 W/m"}


def both(sources, metal="Al", area=240, x=0.0):
    """One cable with stated resistances: its settings, and its fin."""
    along, alpha, resistivity = METALS[metal]
    R_20 = resistivity / (area * 1e-6)
    settings = {
        "system.load": None,
        "cable.designation": f"1x{area}/25 {metal} XLPE CWS PE 6/10 kV",
        "installation.formation": "single",
        "circuits": [{"x": f"{x} m"}],
        "crossings": [
            {
                "depth": f"{each.depth} m",
                "loss": f"{each.loss} W/m",
                "angle": f"{each.angle} deg",
                "offset": f"{each.offset} m",
            }
            for each in sources
        ],
        "given": {
            "R": f"{R_20 * (1 + 70 * alpha)} ohm/m",
            "W_d": "0 W/m",
            "lambda_1": LAMBDA,
            **{f"T_{n}": f"{each} K.m/W" for n, each in ((1, T_1), (3, T_3), (4, T_4))},
        },
    }
    joule = T_1 + (1 + LAMBDA) * (T_3 + T_4)
    fin = Fin(0.8, x, 1.0, 20, along / (area * 1e-6), T_1 + T_3 + T_4, joule, R_20, alpha)
    return settings, fin


def excess_at_rating(sources, *cable):
    """By how much the fin passes the limit, as a share of the rise by the crossings."""
    settings, fin = both(sources, *cable)
    result = run("crossing", settings)
    rise = 90 - fin.hottest([Source(1, 0)], value(result, "I"))
    return (fin.hottest(sources, value(result, "I")) - 90) / rise


LAYOUTS = {
    "square": ([Source(1.3, 80)], "Al", 240),
    "shallow": ([Source(0.5, 60, 5)], "Al", 240),
    "small conductor": ([Source(0.6, 60, 45)], "Al", 35),
    "large conductor close by": ([Source(1.0, 100)], "Cu", 1000),
    "hottest between two": ([Source(1.3, 60), Source(1.3, 60, 90, 0.6)], "Cu", 630),
    "unequal, out of order": (
        [Source(0.5, 50, 90, 1.5), Source(1.5, 90, 20), Source(1.1, 20, 60, 0.7)],
        "Cu",
        300,
    ),
    "converging beside the origin": ([Source(1.2, 60, 30), Source(0.4, 60, 150, 4)], "Al", 240, 1),
}


def rated(layout):
    return run("crossing", both(*LAYOUTS[layout])[0])


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_fin_reaches_the_limit_at_the_rating(layout):
    assert abs(excess_at_rating(*LAYOUTS[layout])) < SHARE_OF_RISE


@pytest.mark.exhaustive
def test_random_layouts():
    chance, found = random.Random(1), []
    for _ in range(150):
        sources = [
            Source(
                chance.choice([chance.uniform(0.3, 0.65), chance.uniform(0.95, 2.5)]),
                chance.uniform(5, 45),
                chance.choice([90, chance.uniform(2, 178)]),
                chance.uniform(0, chance.choice([1, 3, 12])),
            )
            for _ in range(chance.randint(1, 4))
        ]
        cable = chance.choice(list(METALS)), chance.choice([35, 95, 240, 630, 1000])
        found.append(excess_at_rating(sources, *cable))
    print(f"from {min(found):.2%} to {max(found):.2%} of the rise")
    assert max(map(abs, found)) < SHARE_OF_RISE


@pytest.mark.parametrize("load", [150, 480])
def test_temperature_at_a_design_current(load):
    sources = [Source(1.3, 80, 40)]
    settings, fin = both(sources)
    found = value(run("crossing", settings | {"system.load": f"{load} A"}), "theta_c[load]")
    rise = fin.hottest(sources, load) - fin.hottest([Source(1, 0)], load)
    assert found == pytest.approx(fin.hottest(sources, load), abs=SHARE_OF_RISE * rise)


def test_a_load_between_the_two_ratings_fails():
    assert run("crossing", {"system.load": "410 A", "crossings": None}).passed
    crossed = run("crossing", {"system.load": "410 A"})
    assert not crossed.passed
    assert value(crossed, "theta_c[load]") > 90


def test_a_crossing_with_no_heat_changes_nothing():
    cold = run("trefoil", {"crossings": [MAIN | {"loss": "0 W/m"}]})
    assert value(cold, "I") == pytest.approx(value(shipped("trefoil"), "I"), rel=1e-9)


def test_a_source_nearly_along_the_route_is_a_parallel_one():
    along = run("lv-armoured", {"heat_sources": [MAIN | {"x": "0 m"}]})
    crossed = run("lv-armoured", {"crossings": [MAIN | {"angle": "1 deg"}]})
    assert value(crossed, "I") == pytest.approx(value(along, "I"), rel=1e-4)


def test_a_circuit_with_a_stated_load_is_kept_within_its_limit_at_the_crossing():
    circuits = [{"x": "0 m"}, {"x": "0.4 m", "depth": "1.1 m", "load": "340 A"}]
    settings = {"system.load": None, "circuits": circuits}
    rating = value(run("crossing", settings), "I")
    assert rating < 0.8 * value(run("crossing", settings | {"crossings": None}), "I")
    loaded = run("crossing", settings | {"circuits.0.load": f"{rating} A"})
    assert value(loaded, "theta_c") == pytest.approx(90, abs=1e-5)


def test_the_size_carries_the_load_at_the_crossing():
    sizes = [{"area": f"{each} mm2"} for each in (185, 240, 300)]
    settings = {"system.load": "370 A", "economics": {"sizes": sizes}}
    assert value(run("crossing", settings | {"crossings": None}), "S_smallest") == 185
    assert value(run("crossing", settings), "S_smallest") == 240


@pytest.mark.parametrize(
    ("name", "settings", "words"),
    [
        ("air", {}, "crossings: are covered in the ground only"),
        ("trough", {}, "crossings: are covered in the ground only"),
        ("duct-bank", {}, "crossings: IEC 60287-3-3 is for uniform soil, with no bank"),
        ("trefoil", {"method.ground": "field"}, "crossings: IEC 60287-3-3 is for uniform soil"),
        ("dry-soil", {}, "crossings: IEC 60287-3-3 is for uniform soil, which does not dry"),
        ("cyclic", {}, "cyclic: a changing load is not covered with crossings"),
        ("load-history", {}, "transient: a changing load is not covered with crossings"),
        ("trefoil", {"given.I": "800 A"}, "crossings: a given rating"),
        ("trefoil", {"given.theta_0": "25 °C"}, "crossings: a given rating, theta_0"),
        ("trefoil", {"given.Delta_z": "0.1 mm"}, "given.Delta_z: times"),
        ("trefoil", {"crossings.0.depth": "0.93 m"}, "crossings.0.depth: at 930 mm the source"),
        ("trefoil", {"crossings.0.loss": "990 W/m"}, "crossings: other heat alone"),
        ("trefoil", {"crossings.0.angle": "0 deg"}, "crossings.0.angle: "),
    ],
)
def test_refusals(name, settings, words):
    assert words in str(refusal(name, {"crossings": [dict(MAIN)]} | settings))


def test_the_note_says_where_it_rates():
    page = html_of("crossing")
    for words in (
        "at a crossing",
        "What crosses the route",
        "X1 (heating main)",
        "derating factor",
    ):
        assert words in page


def test_a_sweep_agrees_with_single_runs():
    vary = {"crossings.0.angle": ["10 deg", "90 deg"], "crossings.0.depth": ["0.5 m", "0.8 m"]}
    assert_agreement(EXAMPLES["crossing"], vary)


@pytest.mark.exhaustive
def test_a_sweep_may_change_the_order_of_crossings():
    case = EXAMPLES["crossing"]
    crossings = [MAIN | {"offset": f"{at} m"} for at in (0, 1, 2)]
    assert_agreement(case, {"crossings.1.offset": ["-3 m", "1 m", "5 m"]}, {"crossings": crossings})


def test_a_crossing_that_leaves_no_rating_is_blamed_and_not_the_voltage():
    said = str(refusal("feeder", {"crossings": [{"depth": "1 m", "loss": "400 W/m"}]}))
    assert "other heat" in said and "Check the voltage" not in said
