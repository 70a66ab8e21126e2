"""Ratings with the ground by field solution."""

import re

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import tracecalc
from tests.cases import result_of
from tests.note.test_editing import check_it_leads_back
from tests.studies.ground.trenches import (
    FIELD,
    ONE_POINT,
    TO_SURFACE,
    bank,
    circuits,
    ducts,
    flat,
    rated,
    region,
    regions,
    soil,
)
from tests.support import EXAMPLES, refusal, run, shipped, value
from tests.tools.sweep.agreement import assert_agreement
from tests.tools.verify.notes import repacked, verified
from tracecalc.field import solver

MESH = 2e-3  # two meshes of one ground are each within 0.2 % in T4, and so 0.1 % in current
_SPACED = flat(200) | ONE_POINT
_BANKED = flat(250) | ONE_POINT | ducts("PVC", 150, 160) | soil(1.2)
_SOURCE = {"heat_sources": [{"x": "0.6 m", "depth": "1 m", "loss": "80 W/m"}]}
# In amperes, by a separate finite-element program, written by a model, which meshes every layer.
SEPARATE = {
    "backfill": (795.2, _SPACED | soil(2.5) | bank(0.9, 0.6, 1, 0.8)),
    "resistive": (809.4, _SPACED | bank(0.9, 0.6, 1, 2.5)),
    "wide": (830.1, _SPACED | bank(2, 0.4, 1, 2.5)),
    "two near": (653.2, ONE_POINT | bank(1.4, 0.5, 1, 2.5) | circuits((-0.35, 1), (0.35, 1))),
    "two far": (709.2, ONE_POINT | bank(3, 0.4, 1, 2.5) | circuits((-1.2, 1), (1.2, 1))),
    "to the surface": (879.9, TO_SURFACE),
    "trefoil in backfill": (658.1, soil(2.5) | bank(0.6, 0.6, 1, 0.8)),
    "trefoil": (818.2, {}),
    "touching flat": (772.4, flat()),
    "heat source": (714.5, _SOURCE),
    "ducts in trefoil": (666.9, ducts("PE", 119.4, 140)),
    "ducts flat": (610.2, flat(250) | ducts("PVC", 150, 160)),
    "six ducts": (703.3, _BANKED | bank(0.9, 0.65, 1.35, 0.9) | circuits((0, 1.2), (0, 1.5))),
    "nine ducts": (
        605.5,
        _BANKED | bank(0.9, 0.9, 1.35, 0.9) | circuits((0, 1.1), (0, 1.35), (0, 1.6)),
    ),
}


@pytest.mark.parametrize("name", SEPARATE)
def test_against_a_program_that_meshes_the_cables_too(name):
    """Its sheaths are not quite isothermal, and the air in its ducts is a solid."""
    amperes, changes = SEPARATE[name]
    low, high = (0.965, 1.035) if "installation.duct" in changes else (0.98, 1.015)
    assert low < value(rated(changes | FIELD), "I") / amperes < high


def road():
    """From a CYMCAP 8.2 report, at github.com/chedy028/amapcity."""

    def strip(depth, height, rho, width=7):
        sizes = {"depth": f"{depth} ft", "height": f"{height} ft", "width": f"{width} ft"}
        return {**sizes, "thermal_resistivity": f"{rho} K.m/W"}

    conductor = {"material": "copper", "area": "3.93024 in2", "construction": "milliken"}
    conductor |= {"k_s": 0.62, "k_p": 0.37, "diameter": "2.48 in"}
    layers = [
        {"role": "conductor_screen", "thickness": "0.094 in"},
        {"role": "insulation", "material": "XLPE", "thickness": "0.906 in"},
        {"role": "insulation_screen", "thickness": "0.094 in"},
        {"role": "sheath", "material": "copper", "thickness": "0.005 in"},
        {"role": "wire_screen", "material": "copper", "wires": 40, "wire_diameter": "0.05076 in"},
        {"role": "oversheath", "material": "PE", "thickness": "0.34 in"},
    ]
    strips = [(0.2525, 0.505, 3.5), (1, 0.99, 2.5), (2.2475, 1.505, 1), (3.75, 1.5, 0.6, 7.01)]
    return run(
        "trefoil",
        {
            "system": {"voltage": "230 kV", "frequency": "60 Hz"},
            "cable.conductor": {**conductor, "resistance": "0.0111616 ohm/mile"},
            "cable.layers": layers,
            "installation.depth": "3.914 ft",
            "installation.ambient_temperature": "29 °C",
            "circuits": [{"x": f"{x} ft", "load": "1288 A"} for x in (-1.755, 1.755)],
        }
        | regions(*(strip(*each) for each in (*strips, (4.75, 0.5, 2.5))))
        | flat(304.8)
        | ducts("PVC", 7.981 * 25.4, 8.625 * 25.4)
        | ONE_POINT
        | soil(0.9),
    )


def test_two_circuits_under_a_road():
    """The report's losses and its model of the ducts are not known, for which 4 K is allowed."""
    result = road()
    found = [value(result, f"theta_c[{c},{letter}]") for c in ("C1", "C2") for letter in "abc"]
    assert found == pytest.approx([80.6, 86.7, 88.4, 88.4, 86.7, 80.6], abs=4)
    assert value(result, "theta_c") == max(found)
    assert value(result, "T_pk[C1,a,C2b]") == value(result, "T_pk[C2,b,C1a]")
    check_it_leads_back(result)


@pytest.mark.parametrize(
    "name", ["three-core-11kv", "lv-armoured", "submarine", "pipe-type", "paper-belted"]
)
def test_one_cable_in_uniform_soil_has_the_rating_of_the_exact_formula(name):
    assert value(run(name, FIELD), "I") == pytest.approx(value(shipped(name), "I"), rel=MESH)


def test_cables_in_one_duct_have_the_rating_of_the_exact_formula():
    shared = ducts("PE", 200, 225) | {"installation.duct.shared": True}
    assert value(rated(shared | FIELD), "I") == pytest.approx(value(rated(shared), "I"), rel=MESH)


def test_one_ground_has_one_rating_however_it_is_typed():
    as_bank = rated(bank(0.8, 0.6, 1, 0.5) | FIELD)
    halves = regions(region(1, 0.6, 0.5, 0.4, -0.2), region(1, 0.6, 0.5, 0.4, 0.2))
    covered = regions(region(1, 0.2, 3, 0.3), region(1, 0.6, 0.5, 0.8))
    for changes in (halves, covered):
        assert value(rated(changes), "I") == value(as_bank, "I")
    deep = rated(regions(region(500, 1000, 2)))
    assert value(deep, "I") == pytest.approx(value(rated(soil(2) | FIELD), "I"), rel=MESH)


grounds = st.lists(
    st.builds(
        region,
        st.floats(0.5, 1.6),
        st.floats(0.01, 1),
        st.floats(0.4, 3),
        st.none() | st.floats(0.01, 3),
    ),
    min_size=1,
    max_size=3,
)
layouts = st.sampled_from([{}, flat(), flat(200), flat(250) | ducts("PE", 140, 160)])


def check_laws(listed, layout):
    case = layout | regions(*listed)
    rating = value(rated(case), "I")
    at_rating = rated(case | {"system.load": f"{rating * (1 - 1e-12)} A"})
    hottest = max(at_rating[n].magnitude for n in at_rating if re.match(r"theta_c\[.*load", n))
    assert hottest == pytest.approx(90, rel=1e-8)  # the loop's promise
    assert value(rated(case | {"installation.ambient_temperature": "21 °C"}), "I") < rating
    worse = [*listed[:-1], listed[-1] | {"thermal_resistivity": "3.5 K.m/W"}]
    neighbour = {"circuits": [{"x": "0 m"}, {"x": "1 m", "load": "300 A"}]}
    source = {"heat_sources": [{"x": "-0.7 m", "depth": "0.7 m", "loss": "20 W/m"}]}
    for changes in (soil(1.3), regions(*worse), neighbour, source):
        assert value(rated(case | changes), "I") < rating * (1 + MESH)
    assert value(rated(case | {"installation.depth": f"{1 / 0.3048!r} ft"}), "I") == pytest.approx(
        rating, rel=1e-10
    )


@settings(max_examples=2, phases=[Phase.generate])
@given(grounds, layouts)
def test_the_laws_hold(listed, layout):
    check_laws(listed, layout)


@pytest.mark.exhaustive
@settings(max_examples=40, phases=[Phase.generate])
@given(grounds, layouts)
def test_the_laws_hold_in_more_grounds(listed, layout):
    check_laws(listed, layout)


def test_a_neighbour_stated_at_the_common_rating_leaves_that_rating():
    ground = regions(region(0.2, 0.4, 2.5))
    together = value(rated(ground | {"circuits": [{"x": "0 m"}, {"x": "0.4 m"}]}), "I")
    stated = {"circuits": [{"x": "0 m"}, {"x": "0.4 m", "load": f"{together} A"}]}
    assert value(rated(ground | stated), "I") == pytest.approx(together, rel=1e-7)


def test_a_distant_circuit_has_no_effect():
    far = rated(FIELD | {"circuits": [{"x": "0 m"}, {"x": "300 m"}]})
    assert value(far, "I") == pytest.approx(value(rated(FIELD), "I"), rel=MESH)


_ONE = regions(region(0.2, 0.4, 2))


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("trefoil", regions(*[region(2, 1, 1)] * 51), "installation.regions: .*50"),
        ("trefoil", regions(region(0.1, 0.5, 2)), "regions.0.depth: .*above ground"),
        ("trefoil", regions({"depth": "1 m", "height": "1 m"}), "thermal_resistivity: missing"),
        ("trefoil", _ONE | {"method.ground": "formula"}, "method.ground: .*no regions"),
        ("trefoil", _ONE | circuits((0, 1), (0.1, 1)), "circuits.1.x: .*overlaps"),
        ("trefoil", _ONE | {"installation.depth": "50 mm"}, "installation.depth: .*above ground"),
        ("trefoil", _ONE | flat(50), "installation.spacing: .*overlap"),
        ("trefoil", _ONE | circuits((0, 1), (1e7, 1)), "method.ground: .*too small beside"),
        ("trefoil", bank(1, 3, 1, 1) | FIELD, "bank.depth: .*above ground"),
        (
            "shared-trench",
            _ONE | {"heat_sources.0.x": "0.6 m", "heat_sources.0.depth": "0.88 m"},
            "inside",
        ),
        ("dry-soil", _ONE, "drying.kind: .*uniform soil"),
        ("cyclic", _ONE, "cyclic: .*steady loads only"),
        ("load-history", FIELD, "steady loads only"),
    ],
)
def test_refusals(name, changes, words):
    assert re.search(words, str(refusal(name, changes)))


def test_regions_in_air_have_no_effect_and_say_so():
    result = run("air", _ONE)
    assert result["I"] == shipped("air")["I"]
    assert any("regions.0.depth has no effect" in each for each in result.warnings)


def test_an_implausible_resistivity_draws_a_warning():
    found = " ".join(rated(regions(region(0.2, 0.4, 90)) | soil(9)).warnings)
    assert "regions.0.thermal_resistivity: 90" in found
    assert "soil_resistivity: 9" in found


@pytest.fixture
def solutions():
    """How many grounds have been solved since the test began."""
    solver.resistances.cache_clear()
    return lambda: solver.resistances.cache_info().misses


def test_a_sweep_solves_each_ground_once_and_agrees_with_runs(solutions):
    vary = {
        "installation.regions.0.thermal_resistivity": [f"{n} K.m/W" for n in (1, 3, 1, 3)],
        "installation.ambient_temperature": [f"{n} °C" for n in (10, 10, 25, 25)],
        "cable.conductor.resistance": [f"{n} ohm/km" for n in (0.03, 0.03, 0.03, 0.04)],
    }
    assert all(assert_agreement(EXAMPLES["trefoil"], vary, _ONE))
    assert solutions() == 2


def test_a_sweep_between_the_methods_follows_the_depth_in_both():
    vary = {"method.ground": ["formula", "field", "field"]}
    vary["installation.depth"] = ["1 m", "1 m", "2 m"]
    assert all(assert_agreement(EXAMPLES["trefoil"], vary))


def test_a_sweep_of_spacings_with_a_word_and_an_overlap_among_them():
    vary = {"installation.spacing": ["20 mm", "touching", "200 mm", "touching"]}
    refused, *others = assert_agreement(EXAMPLES["trefoil"], vary, FIELD)
    assert refused is None
    assert all(others)


def test_too_many_grounds_are_refused_at_once(solutions):
    depths = {"installation.depth": [f"{1000 + n} mm" for n in range(2001)]}
    with pytest.raises(tracecalc.CaseError, match="limit is 2000"):
        tracecalc.sweep(EXAMPLES["trefoil"], depths, set=FIELD)
    assert solutions() == 1


@pytest.mark.parametrize("in_ducts", [pytest.param(False, marks=pytest.mark.exhaustive), True])
def test_sizes_share_a_solution_only_in_ducts(in_ducts, solutions):
    laid = {"cyclic": None, "economics.loss_time": "3000 h/year"}
    laid |= ducts("PE", 140, 160) if in_ducts else {}
    result = run("economic-size", FIELD | laid)
    assert (solutions() == 1) is in_ducts
    formula = run("economic-size", laid)
    for name in (each for each in formula if each.startswith("I_z[")):
        # The standard's formulae for touching trefoil are up to 2.4 % above a separate program.
        assert value(result, name) == pytest.approx(value(formula, name), rel=0.035)


def test_no_slope_is_claimed_for_what_the_solution_rests_on():
    html = result_of("field-trefoil")._html(None)
    table = re.search(r'<section id="influence".*?</section>', html, re.DOTALL)[0]
    assert "Ambient temperature" in table
    assert "Depth" not in table
    assert "Thickness" not in table


def test_the_note_shows_the_ground_and_verifies_when_solved_afresh(tmp_path):
    result = result_of("field-under-paving")
    check_it_leads_back(result)
    html = result._html(None)
    assert "R1, 2.5 K·m/W" in html
    assert html.count('<path d="M') >= 3
    assert re.search(r"Numerical solution, in the manner of IEC TR 62095(?!,)", html)
    for cache in (solver.resistances, solver._solved):
        cache.cache_clear()
    assert verified(html, tmp_path).exit_code == 0
    assert (
        verified(repacked(html, {}, manifest={"build": "another"}, reseal=True), tmp_path).exit_code
        == 0
    )


@pytest.mark.exhaustive
def test_a_workbook_follows_the_ambient_but_not_the_ground(tmp_path):
    from tests.tools.workbook.recalculation import edited, recalculated
    from tests.tools.workbook.test_workbook import ANSWER, VALUE
    from tracecalc.tools.workbook import render_workbook

    book = render_workbook(rated(_ONE)._outcome)
    edits = {"installation.ambient_temperature": 30, "installation.depth": 1200}
    edits |= {"installation.regions.0.thermal_resistivity": 1, "installation.soil_resistivity": 2}
    found = recalculated({key: edited(book, {key: to}) for key, to in edits.items()}, tmp_path)
    warmer = value(rated(_ONE | {"installation.ambient_temperature": "30 °C"}), "I")
    answers = [rows[ANSWER][VALUE] for rows in found.values()]
    assert answers == [pytest.approx(warmer, rel=1e-6), *["NEW RUN"] * 3]
