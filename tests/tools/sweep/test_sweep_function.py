"""`sweep` as a script calls it."""

import tracemalloc

import numpy as np
import pint
import pytest

import tracecalc
from tests.support import EXAMPLES, example, run, value
from tracecalc.tools.sweep import sweep
from tracecalc.tools.sweep.model import CHUNK

Quantity = pint.get_application_registry().Quantity
TREFOIL = EXAMPLES["trefoil"]
DEPTH, SOIL = "installation.depth", "installation.soil_resistivity"
AMBIENT = "installation.ambient_temperature"
TB_880 = 821.776  # case 0-1, to the three decimals that it prints


def ratings(vary, settings=None):
    return sweep(TREFOIL, vary, set=settings)["I"].to("A").magnitude


def traced(**settings):
    keys = {"depth": DEPTH, "soil": SOIL, "ambient": AMBIENT, "bonding": "bonding.kind"}
    return value(run("trefoil", {keys[name]: each for name, each in settings.items()}), "I")


@pytest.mark.parametrize(
    "vary",
    [
        {DEPTH: Quantity(np.array([1.0, 1.0]), "m")},
        {DEPTH: Quantity([100], "cm")},
        {DEPTH: Quantity(np.array([1 / 0.3048], dtype=np.float64), "ft")},
        {DEPTH: pint.UnitRegistry().Quantity(np.float32([1]), "m")},
        {DEPTH: Quantity(1, "m")},
        {DEPTH: Quantity([1 / 0.9144], "yard")},
        {DEPTH: [Quantity(10, "dm"), Quantity(1e-6, "Mm")]},
        {AMBIENT: Quantity([527.67], "degR")},
        {SOIL: Quantity([1000.0], "mK*m/W")},
        {DEPTH: [Quantity(1, "m"), Quantity(1000, "mm")]},
        {DEPTH: ["1 m", "1000 mm", "100,0 cm"]},
        {DEPTH: np.array(["1 m"])},
        {DEPTH: [{"value": "1 m", "source": "survey"}, "1 m"]},
        {DEPTH: (f"{n} m" for n in (1, 1))},
        {"Installation.Ambient temperature": Quantity([68.0], "degF")},
        {AMBIENT: Quantity([293.15], "K")},
        {AMBIENT: ["20 C", "68 °F", "293.15 K"]},
        {SOIL: Quantity([100.0], "delta_degC*cm/W")},
        {"cable.layers.1.permittivity": np.array([2.5])},
        {"cable.layers.1.tan_delta": [0.001, "0.1 %"]},
        {"cable.layers.1.tan_delta": Quantity([0.1], "percent")},
        {"cable.cores": range(1, 2)},
        {"bonding.transposed": np.array([False])},
    ],
    ids=lambda vary: next(iter(vary)),
)
def test_every_form_of_value_gives_the_published_rating(vary):
    np.testing.assert_allclose(ratings(vary), TB_880, atol=5e-4, rtol=0)


def test_values_are_broadcast_together():
    depths, soils, kinds = [0.8, 1.5], [0.7, 1, 2.5], ["both_ends", "single_point"]
    found = ratings(
        {
            DEPTH: Quantity(depths, "m")[:, None, None],
            SOIL: Quantity(soils, "K*m/W")[:, None],
            "bonding.kind": kinds,
        }
    )
    assert found.shape == (2, 3, 2)
    for (d, s, k), rating in np.ndenumerate(found):
        expected = traced(depth=f"{depths[d]} m", soil=f"{soils[s]} K.m/W", bonding=kinds[k])
        assert rating == pytest.approx(expected, rel=1e-8)


def test_variants_keep_their_places_across_chunks():
    depths = np.random.default_rng(3).uniform(0.5, 3, 5 * CHUNK // 2)
    depths[[5, CHUNK, -1]] = 0.01, np.nan, -1
    kinds = [["both_ends"], ["single_point"]]
    result = sweep(TREFOIL, {DEPTH: Quantity(depths, "m"), "bonding.kind": kinds})
    assert np.flatnonzero(result.refused[1]).tolist() == [5, CHUNK, len(depths) - 1]
    for row, place in ((0, 0), (0, CHUNK + 1), (1, CHUNK - 1), (1, len(depths) - 2)):
        one = run("trefoil", {DEPTH: f"{depths[place]} m", "bonding.kind": kinds[row][0]})
        for name in ("I", "theta_e"):
            assert result[name].magnitude[row, place] == pytest.approx(value(one, name), rel=1e-8)


def test_an_impossible_variant_is_nan_with_the_reason_of_its_own_run():
    depths = ["1 m", "0.02 m", "-1 m", "1 m", "1 m"]
    ambients = ["20 °C", "20 °C", "20 °C", "95 °C", "89.9 °C"]
    result = sweep(TREFOIL, {DEPTH: depths, AMBIENT: ambients})
    assert result.refused.tolist() == [False, True, True, True, True]
    assert np.isnan(result["I"].magnitude[1:]).all()
    assert np.isnan(result["R_0"].magnitude[1:]).all()
    assert result.reasons[0] == ""
    for place in range(1, 5):
        with pytest.raises(tracecalc.CaseError) as caught:
            traced(depth=depths[place], ambient=ambients[place])
        assert result.reasons[place] in caught.value.faults


def test_values_that_are_not_numbers_are_refused_one_by_one():
    depths = np.ma.array([1, np.nan, np.inf, 1e30, 1e-30, 0, 1], mask=[0] * 6 + [1])
    result = sweep(TREFOIL, {DEPTH: Quantity(depths, "m")})
    assert result.refused.tolist() == [False, *[True] * 6]
    assert all(reason.startswith(DEPTH) for reason in result.reasons[1:])
    assert np.isnan(sweep(TREFOIL, {DEPTH: Quantity([np.nan], "m")})["I"].magnitude).all()


def test_a_warning_is_flagged_and_worded_as_in_the_note():
    result = sweep(TREFOIL, {DEPTH: ["1 m", "0.11 m"]})
    assert result.warned.tolist() == [False, True]
    (cover,) = (each for each in run("trefoil", {DEPTH: "0.11 m"}).warnings if "cover" in each)
    assert cover in result.warnings[1].splitlines()


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ({}, "nothing varies"),
        ({DEPTH: []}, "has no values"),
        ({DEPTH: [1, 2]}, "no unit"),
        ({DEPTH: np.ones(2)}, "no unit"),
        ({DEPTH: ["1 m", 2]}, "no unit"),
        ({DEPTH: Quantity([1, 2], "kV")}, "wrong dimension"),
        ({DEPTH: Quantity([1j], "m")}, DEPTH),
        ({DEPTH: ["1 m", "1,000 m"]}, "ambiguous"),
        ({DEPTH: ["1 m", "deep"]}, "does not start with a finite number"),
        ({AMBIENT: Quantity([5], "m")}, "wrong dimension"),
        ({"installation.dept": ["1 m"]}, 'did you mean "depth"'),
        ({"instalation.depth": Quantity(np.arange(5000), "m")}, 'did you mean "installation"'),
        ({"bonding.kind": ["both_ends", "singel_point"]}, 'did you mean "single_point"'),
        ({DEPTH: ["1 m"], "installation.Depth": ["2 m"]}, "varied twice"),
        ({DEPTH: ["1 m"] * 2, SOIL: ["1 K.m/W"] * 3}, "do not broadcast"),
        ({"cable.layers.9.thickness": ["1 mm"]}, "not a place in a list"),
        ({"cable.layers.1.outer_diameter": ["60 mm"]}, "not both"),
        ({"given.T_x": [1]}, "no quantity has this name"),
        ({"note.revision": list(range(2001))}, "limit is 2000"),
    ],
)
def test_a_fault_in_the_question_is_refused(vary, words):
    with pytest.raises(tracecalc.CaseError, match=words):
        sweep(TREFOIL, vary)


def test_a_fault_that_no_variant_mends_is_refused():
    with pytest.raises(tracecalc.CaseError, match="soil_resistivity: missing"):
        sweep(TREFOIL, {DEPTH: ["1 m", "2 m"]}, set={SOIL: None})


def test_prices_in_another_currency_are_refused():
    with pytest.raises(tracecalc.CaseError, match="use one currency"):
        sweep(EXAMPLES["economic-size"], {"energy_price": ["60 EUR/MWh", "70 USD/MWh"]})


@pytest.mark.parametrize("name", ["economic-size", "price-list"])
def test_a_rating_table_of_sizes_has_the_sizes_and_no_derating_factor(name, tmp_path):
    sweep(EXAMPLES[name], {"economics.life": ["5 years", "40 years"]}).write(tmp_path / "t.html")
    page = (tmp_path / "t.html").read_text(encoding="utf-8")
    assert "Recommended size" in page
    assert "erating factor" not in page


def test_too_many_variants_are_refused_before_any_allocation():
    sweep(TREFOIL, {DEPTH: ["1 m"]})
    line = np.linspace(1, 2, 10_001)
    vary = {DEPTH: Quantity(line[:, None], "m"), SOIL: Quantity(line, "K*m/W")}
    tracemalloc.start()
    try:
        with pytest.raises(tracecalc.CaseError, match="100 020 001 variants"):
            sweep(TREFOIL, vary)
        assert tracemalloc.get_traced_memory()[1] < 1e7  # a tenth of a byte for each variant
    finally:
        tracemalloc.stop()


def test_an_unknown_name_suggests_a_known_one():
    result = sweep(TREFOIL, {DEPTH: ["1 m"]})
    assert "T_4" in result
    assert "M" not in result
    with pytest.raises(KeyError, match="did you mean lambda_1"):
        result["lamda_1"]


def test_an_edited_case_never_meets_an_old_plan(tmp_path):
    path, vary = tmp_path / "case.toml", {DEPTH: ["1 m"]}
    path.write_bytes(TREFOIL.read_bytes())
    before = sweep(path, vary)
    path.write_bytes(TREFOIL.read_bytes().replace(b'"1.0 K.m/W"', b'"2.0 K.m/W"'))
    doubled = sweep(path, vary)["T_4"].magnitude
    assert doubled == pytest.approx(2 * before["T_4"].magnitude)

    document = example()
    before = sweep(document, vary)
    document["installation"]["soil_resistivity"] = "2 K.m/W"
    assert sweep(document, vary)["T_4"].magnitude == pytest.approx(2 * before["T_4"].magnitude)


def test_an_edited_load_profile_never_meets_an_old_plan(tmp_path):
    profile = tmp_path / "day.csv"
    settings = {"cyclic": {"load": profile}, "emergency": None, "transient": None}
    factors = []
    for night in (0.3, 1):
        profile.write_text("load (pu)\n" + f"{night}\n" * 12 + "1\n" * 12)
        factors += sweep(EXAMPLES["cyclic"], {DEPTH: ["1 m"]}, settings)["M"].magnitude.tolist()
    assert factors[0] > 1.05
    assert factors[1] == pytest.approx(1)  # a constant load gains nothing


def test_changing_an_array_afterwards_cannot_change_the_results():
    few, many = np.ones(3), np.ones(200_000)
    small, large = (sweep(TREFOIL, {DEPTH: Quantity(each, "m")}) for each in (few, many))
    few[0] = many[0] = 2
    assert small["L"].to("m").magnitude.tolist() == [1, 1, 1]
    with pytest.raises(tracecalc.CaseError, match="has been changed"):
        large["L"]


@pytest.mark.exhaustive
def test_a_warning_quotes_the_limiting_cable():
    hours = example("cyclic")["cyclic"]["load"]
    settings = {"cyclic.load": [load * share for load in hours for share in (0.9, 1, 0.9, 0.9)]}
    ambient = "installation.ambient_temperature"
    swept = tracecalc.sweep(EXAMPLES["duct-bank"], {ambient: ["15 °C"]}, set=settings)
    expected = run(
        "duct-bank", {**settings, ambient: "15 °C", "method.field_check": False}
    ).warnings
    assert any("superposing" in each for each in expected)
    assert set(swept.warnings[0].splitlines()) == set(expected)
