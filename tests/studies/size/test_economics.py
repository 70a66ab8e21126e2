"""The choice of size: its three methods agree, and a variant is the cable that it says it is."""

import random
import re
from math import inf, pi, sqrt

import pytest
from click.testing import CliRunner

import tracecalc
from tests.reference import economics as reference
from tests.reference.economics import Size, Terms
from tests.support import EXAMPLES, example, refusal, run, value
from tracecalc.cli.main import main

AREAS = [50, 70, 95, 120, 150, 185, 240, 300]
TERMS = Terms(life=30, loss_hours=2500, energy_price=80e-6, discount=0.05)
THREE = [Size(95, 36, 220, 3.5e-4), Size(150, 42, 280, 2.3e-4), Size(240, 52, 380, 1.4e-4)]


def case_of(terms, sizes, loads):
    economics = {
        "life": f"{terms.life} years",
        "loss_time": f"{terms.loss_hours} h/year",
        "energy_price": f"{terms.energy_price} cu/Wh",
        "discount_rate": f"{100 * terms.discount} %",
        "load_growth": f"{100 * terms.load_growth} %",
        "energy_price_growth": f"{100 * terms.price_growth} %",
        "sections": [{"length": "400 m", "load": f"{load} A"} for load in loads],
        "sizes": [
            {
                "area": f"{size.area} mm2",
                "cost": f"{size.price} cu/m",
                "rating": f"{size.rating} A",
                "resistance": f"{size.R} ohm/m",
            }
            for size in sizes
        ],
    }
    return {"format": 1, "economics": economics}


def choose(terms=TERMS, sizes=THREE, loads=(100,), settings=None):
    return tracecalc.run(case_of(terms, sizes, loads), set=settings)


def best_by_section(result, count):
    return [value(result, f"S_best[s{number + 1}]") for number in range(count)]


def drawn(seed, scatter, rating=lambda _: 5000):
    """Terms, sizes whose prices scatter about a straight line, and loads."""
    draw = random.Random(seed).uniform
    terms = Terms(
        life=round(draw(5, 50)),
        loss_hours=draw(800, 6000),
        energy_price=draw(30e-6, 200e-6),
        discount=draw(0, 0.1),
        load_growth=draw(-0.01, 0.015),
        price_growth=draw(-0.01, 0.04),
    )
    slope = draw(0.05, 0.4)
    sizes = [
        Size(S, 25 + slope * S * (1 + draw(-scatter, scatter)), rating(S), 0.033 / S) for S in AREAS
    ]
    return terms, sizes, [draw(15, 170) for _ in range(3)]


def size_by_ranges(result, sizes, load):
    def limit(name, otherwise):
        return value(result, name) if name in result else otherwise

    (area,) = (
        size.area
        for size in sizes
        if limit(f"I_lower[{size.area}]", 0) <= load < limit(f"I_upper[{size.area}]", inf)
    )
    return area


def dead_links(result):
    html = result._html(None)
    return set(re.findall(r'href="#([^"]*)"', html)) - set(re.findall(r' id="([^"]+)"', html))


@pytest.mark.parametrize("seed", range(8))
def test_ranges_economic_size_and_exhaustive_search_agree(seed):
    terms, sizes, loads = drawn(seed, scatter=0)
    route = [(400, load) for load in loads]
    result = choose(terms, sizes, loads)
    each, single = reference.best_sizes(terms, sizes, route)
    assert (best_by_section(result, 3), value(result, "S_single")) == (each, single)
    assert [size_by_ranges(result, sizes, load) for load in loads] == each

    # With a linear price and R in proportion to 1/S, neighbours tie at their geometric mean.
    def nearest(name):
        return min(AREAS, key=lambda S: max(S / value(result, name), value(result, name) / S))

    assert [nearest(f"S_ec_section[s{number}]") for number in (1, 2, 3)] == each
    assert nearest("S_ec") == single
    assert min(value(result, "CT_below"), value(result, "CT_above")) == value(result, "CT_single")


@pytest.mark.parametrize("seed", range(8, 14))
def test_ranges_hold_when_prices_are_irregular(seed):
    terms, sizes, loads = drawn(seed, scatter=0.25)
    result = choose(terms, sizes, loads)
    assert best_by_section(result, 3) == [size_by_ranges(result, sizes, load) for load in loads]
    for load in range(5, 400, 5):
        _, best = reference.best_sizes(terms, sizes, [(400, load)])
        assert size_by_ranges(result, sizes, load) == best


@pytest.mark.parametrize("seed", range(14, 19))
def test_dearer_energy_never_chooses_a_smaller_conductor(seed):
    terms, sizes, loads = drawn(seed, scatter=0.25, rating=lambda S: 22 * sqrt(S))
    chosen = []
    for factor in (0.02, 1, 4):
        dearer = Terms(**vars(terms) | {"energy_price": terms.energy_price * factor})
        chosen.append(best_by_section(choose(dearer, sizes, loads), 3))
        assert chosen[-1] == reference.best_sizes(dearer, sizes, [(400, I) for I in loads])[0]
    assert all(list(section) == sorted(section) for section in zip(*chosen, strict=True))
    assert chosen[0] != chosen[-1]


@pytest.mark.parametrize(
    ("load", "growth", "M", "expected"),
    [
        (220, 0, 1, 95),
        (220.01, 0, 1, 150),
        (164.8, 0.01, 1, 95),  # 219.93 A in the 30th year
        (164.9, 0.01, 1, 150),  # 220.06 A
        (221, -0.02, 1, 150),  # the first year is the heaviest
        (241, 0, 1.1, 95),
        (243, 0, 1.1, 150),
    ],
)
def test_a_size_that_cannot_carry_the_load_is_never_chosen(load, growth, M, expected):
    nearly_free = Terms(30, 2500, 1e-7, 0.05, load_growth=growth)
    result = choose(nearly_free, loads=[load], settings={"economics.cyclic_factor": M})
    assert value(result, "CT_route[95]") < value(result, "CT_route[150]")
    assert {value(result, name) for name in ("S_best", "S_single", "S_thermal")} == {expected}


def test_if_no_size_will_do_the_command_says_so_and_fails(tmp_path):
    note = tmp_path / "note.html"
    overload = ["--set", "economics.sections.0.load=500 A", "-o", str(note)]
    ran = CliRunner().invoke(main, ["run", str(EXAMPLES["price-list"]), *overload])
    assert ran.exit_code == 1
    assert "no size on offer can carry the load" in ran.stdout
    assert "Recommended" not in ran.stdout
    assert "No size on offer can carry the load of section 1." in note.read_text(encoding="utf-8")


def test_if_no_size_will_do_a_program_is_given_none():
    result = tracecalc.run(EXAMPLES["price-list"], {"economics.sections.0.load": "500 A"})
    for names in (set(result), set(result.to_dict()["quantities"])):
        assert not {"S_best[s1]", "S_thermal[s1]", "S_single", "CT", "saving"} & names
        assert {"S_best[s2]", "CT_each[400,s1]", "use_least"} <= names


@pytest.mark.parametrize("offset", [0, 1e-11, 1e-8])
def test_costs_that_grow_as_fast_as_they_are_discounted(offset):
    terms = Terms(30, 2500, 80e-6, 0.05, price_growth=0.05 + offset)
    expected = reference.costs(terms, THREE, [(400, 100)])
    # Just outside its switch, the closed form divides 1e-16 of rounding by 1e-8.
    assert value(choose(terms), "CT_route[150]") == pytest.approx(expected[150][0], rel=1e-7)


def test_direct_current_has_two_poles_and_no_other_losses():
    terms = Terms(**vars(TERMS) | {"conductors": 2})
    own = choose(settings={"system.kind": "dc", "economics.sizes.0.capacitance": "0.3 uF/km"})
    expected = reference.costs(terms, THREE, [(400, 100)])[150]
    assert [value(own, "CT_route[150]")] == pytest.approx(expected)

    economics = case_of(TERMS, [], [100])["economics"]
    economics["sizes"] = [{"area": "300 mm2", "cost": "50 cu/m"}]
    # IEC 60228 gives 0.1 ohm/km, and the conductor runs a third of the way from 25 to 90 °C.
    size = Size(300, 50, inf, 1e-4 * (1 + 0.00403 * (25 + 65 / 3 - 20)))
    expected = reference.costs(terms, [size], [(400, 100)])[300]
    assert [value(run("dc-pair", {"economics": economics}), "CT")] == pytest.approx(expected)


@pytest.mark.parametrize(("load", "expected"), [(220, 95), (221, 150), (380, 240)])
def test_without_prices_the_smallest_size_that_carries_the_load(load, expected):
    sizes = [{"area": f"{size.area} mm2", "rating": f"{size.rating} A"} for size in THREE[::-1]]
    case = {"format": 1, "system": {"load": f"{load} A"}, "economics": {"sizes": sizes}}
    result = tracecalc.run(case)
    assert (value(result, "S_smallest"), result.passed, "CT" in result) == (expected, True, False)


@pytest.mark.parametrize(("load", "expected"), [(821.7, 630), (821.8, 800)])
def test_without_prices_the_smallest_variant_that_carries_the_load(load, expected):
    # TB 880 rates the 630 mm² cable at 821.776 A.
    sizes = [{"area": f"{S} mm2"} for S in (500, 630, 800)]
    result = run("trefoil", {"system.load": f"{load} A", "economics.sizes": sizes})
    assert (value(result, "S_smallest"), result.passed) == (expected, True)


def millimetres(text):
    return float(text.removesuffix(" mm"))


def grown(layers, by):
    for layer in layers:
        if "outer_diameter" in layer:
            layer["outer_diameter"] = f"{millimetres(layer['outer_diameter']) + by} mm"


def typed_out(name, area, diameter, core=None, armour=None):
    """The example with another conductor. `core` and `armour` are its old mean diameters."""
    case = example(name)
    case.pop("economics", None)
    cable = case["cable"]
    wider = diameter - millimetres(cable["conductor"]["diameter"])
    cable["conductor"].update(area=f"{area} mm2", diameter=f"{diameter} mm")
    grown(cable["layers"], wider)
    if core:
        laid_up = millimetres(cable["assembly"]["diameter"])
        cable["assembly"]["diameter"] = f"{laid_up * (1 + wider / core)} mm"
        grown(cable["outer_layers"], laid_up * wider / core)
        # A variant may have a fraction of a wire, so the same metal is stated by its area.
        layer = next(each for each in cable["outer_layers"] if each["role"] == "armour")
        wires = layer["wires"] * (1 + laid_up * wider / core / armour)
        layer["area"] = f"{wires * pi / 4 * millimetres(layer['wire_diameter']) ** 2} mm2"
    return case


@pytest.mark.parametrize(
    ("name", "area", "diameter", "laid_up"),
    [
        ("economic-size", 500, 26.6, ()),  # layers by their outer diameter
        ("submarine", 800, 34.0, (62.1, 143.3)),
        ("lv-armoured", 185, 16.0, (13.6, 34.9)),
        ("flat", 400, 23.5, ()),
        ("duct-bank", 400, 23.5, ()),
    ],
)
def test_a_variant_equals_the_same_cable_typed_out(name, area, diameter, laid_up):
    cycle = {"cyclic.loss_load_factor": 0.45, "system.load": None}
    typed = typed_out(name, area, diameter, *laid_up)
    alone = tracecalc.run(typed, set=cycle)
    economics = case_of(TERMS, [], [100])["economics"]
    economics["sizes"] = [
        {"area": example(name)["cable"]["conductor"]["area"], "cost": "1 cu/m"},
        {"area": f"{area} mm2", "diameter": f"{diameter} mm", "cost": "9999 cu/m"},
    ]
    result = run(name, cycle | {"economics": economics})
    # Each run settles its loops to 1e-9.
    assert value(result, f"I_z[{area}]") == pytest.approx(value(alone, "I"), rel=2e-8)
    assert value(result, f"M_size[{area}]") == pytest.approx(value(alone, "M"), rel=2e-8)

    # The typed cable's own size needs no scaling, so it shows what the resistance should be.
    economics["sizes"] = [{"area": f"{area} mm2", "cost": "1 cu/m"}]
    unscaled = tracecalc.run(typed, set=cycle | {"economics": economics})
    assert value(result, f"R_L[{area}]") == pytest.approx(value(unscaled, "R_L"), rel=2e-8)


@pytest.mark.parametrize(
    ("name", "other", "key"),
    [
        ("pipe-type", 630, "cable.conductor.resistance"),
        ("paper-belted", 120, "cable.outer_layers.3.area"),
    ],
)
def test_a_stated_value_holds_for_the_cable_s_own_size_only(name, other, key):
    sizes = [{"area": example(name)["cable"]["conductor"]["area"]}, {"area": f"{other} mm2"}]
    result = run(name, {"system.load": "100 A", "economics.sizes": sizes})
    assert value(result, "I_z") == pytest.approx(value(run(name), "I"), rel=2e-8)
    assert any(key in each and f"For {other} mm²" in each for each in result.warnings)


def test_a_size_too_large_for_its_duct_is_named():
    sizes = [{"area": "630 mm2"}, {"area": "2500 mm2", "diameter": "90 mm"}]
    refused = str(refusal("ducts", {"system.load": "100 A", "economics.sizes": sizes}))
    assert "inner_diameter" in refused
    assert "only 2500 mm² cannot be rated" in refused


def test_the_year_s_loss_load_factor_leaves_the_daily_cycle_alone():
    one = {"economics.sizes": [{"area": "240 mm2", "cost": "243 EUR/m"}]}
    daily = run("economic-size", one)
    yearly = run("economic-size", one | {"economics.loss_load_factor": 0.2})
    assert value(yearly, "M_size") == value(daily, "M_size")
    hours = [value(each, "loss_time") for each in (daily, yearly)]
    assert hours == pytest.approx([0.45 * 8760, 0.2 * 8760])


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"economics.sizes.2.cost": "20 cu/m"}, "prices do not rise"),
        (
            {"economics.sizes.2.cost": "41 cu/m", "economics.sizes.2.resistance": "0.24 ohm/km"},
            "ranges do not hold",
        ),
        ({"economics.loss_factor_growth": "1 %", "economics.cyclic_factor": 1.1}, "held constant"),
        ({"system.load": "900 A"}, "system.load is not used"),
    ],
)
def test_doubtful_data_draw_one_warning(settings, expected):
    (warning,) = choose(loads=(100, 50), settings=settings).warnings
    assert expected in warning


def test_a_size_that_is_never_economic_is_shown_as_such():
    html = choose(settings={"economics.sizes.1.cost": "51 cu/m"})._html(None)
    assert html.count(">never</td>") == 1


@pytest.mark.parametrize(
    ("sizes", "load"), [(THREE[:1], 100), (THREE, 900)], ids=["one size", "none adequate"]
)
def test_the_note_of_an_odd_case_has_no_dead_link(sizes, load):
    assert not dead_links(choose(sizes=sizes, loads=[load]))


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"economics.sizes": None}, "economics.sizes: missing; list the sizes"),
        ({"economics.energy_price": None}, 'energy_price: missing; give one such as "90 cu/MWh"'),
        ({"economics.energy_price": "0 cu/MWh", "economics.demand_charge": None}, "cost nothing"),
        ({"economics.loss_load_factor": 0.3}, "loss_time: give either this or loss_load_factor"),
        ({"economics.loss_factor_growth": "5 %"}, "loss-load factor would pass 1"),
        ({"economics.mean_temperature": "refined"}, "economics.conductor_material: missing"),
        ({"economics.sizes.0.capacitance": "0.2 uF/km"}, "economics.sizes.1.capacitance: missing"),
        ({"economics.sizes.0.cold_resistance": "1.2 ohm/km"}, "either this or cold_resistance"),
        ({"economics.sizes.0.hot_resistance": "1.2 ohm/km"}, "0.hot_resistance: is less than"),
        ({"economics.sizes.1.cost": None}, "1.cost: missing; give a cost for every size"),
        ({"economics.sizes.1.area": "25 mm2"}, "has the same area"),
        ({"economics.sizes.1.diameter": "7 mm"}, "needs a [cable]"),
    ],
)
def test_refusals_name_the_key(settings, expected):
    assert expected in str(refusal("price-list", settings))
