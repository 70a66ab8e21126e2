"""Groups in air and circuits in a trough: one derated model, and a refusal for the rest."""

import pytest

import tracecalc
from tests.cases import case_of, result_of
from tests.support import EXAMPLES, html_of, shipped, value
from tests.tools.sweep.agreement import assert_agreement

GROUP = "installation.group"
SETTLED = 1e-8  # what the loops leave


def changed(name, settings):
    base, own = case_of(name)
    return tracecalc.run(base, set=own | settings)


def in_trough(*circuits, **more):
    settings = {"installation.formation": "trefoil", "installation.perimeter": "3 m"}
    return settings | ({"circuits": list(circuits)} if circuits else {}) | more


def test_both_routes_of_the_standard_agree():
    """4.1 scales the rating of one cable; tracecalc follows 4.2, and divides h."""
    alone, q = changed("tray", {GROUP: None}), 1.65
    k1, r = value(alone, "W_t") * value(alone, "T_4") / (90 - 35), q
    for _ in range(40):
        r = q * ((1 - k1) / r + k1) ** 0.25
    factor, group = (1 - k1 + k1 * r) ** -0.5, changed("tray", {GROUP: {"across": 3}})
    assert value(group, "F_air") == pytest.approx(factor, rel=SETTLED)
    assert value(group, "I") == pytest.approx(factor * value(alone, "I"), rel=SETTLED)


@pytest.mark.parametrize(
    ("group", "factor"),
    [
        ({"support": "perforated_tray", "across": 5}, 0.76),  # as 6
        ({"support": "ladder", "across": 2, "high": 4}, 0.84),  # as 6 ladders
        ({"support": "ladder", "across": 3, "gap": "34 mm"}, 0.82),  # under a diameter
        ({"support": "ladder", "across": 3, "gap": "34.88 mm"}, 1),  # a diameter, as typed
        ({"support": "ladder", "across": 7, "gap": "50 mm"}, 0.78),  # none for 7 spaced
        ({"support": "ladder", "across": 12}, 0.78),  # Table B.52.17
        ({"support": "unperforated_tray"}, 0.97),
    ],
)
def test_a_layout_between_entries_takes_the_lower_factor(group, factor):
    """IEC 60364-5-52, Table B.52.20."""
    result = changed("tray", {GROUP: group})
    assert value(result, "F_air") == factor
    assert "IEC 60364-5-52" in str(result)
    assert "q_air" not in result


def test_the_table_that_is_cited_suits_the_voltage():
    on_ladder = changed("air-three-core", {GROUP: {"support": "ladder", "across": 2}})
    assert "IEC 60502-2:2014, Table B.22" in str(on_ladder)
    assert not on_ladder.warnings
    on_tray = changed("air-three-core", {GROUP: {"support": "unperforated_tray", "across": 2}})
    assert any("low-voltage cables, and is used here at 11 kV" in w for w in on_tray.warnings)


@pytest.mark.parametrize("name", ["tray", "air-group-of-trefoils", "air-group-flat-on-ladders"])
def test_the_rating_as_a_stated_load_brings_the_conductor_to_its_limit(name):
    load = {"circuits": [{"load": f"{value(result_of(name), 'I')} A"}]}
    no_design_current = {"system.load": None} if "flat" not in name else {}
    result = changed(name, load | no_design_current)
    assert value(result, "theta_hottest") == pytest.approx(90, abs=1e-6)


def test_a_long_emergency_allows_the_derated_current():
    result = changed("tray", {"emergency": {"preload": "100 A", "duration": "200 h"}})
    assert value(result, "I_2") == pytest.approx(value(shipped("tray"), "I"), rel=1e-6)


def test_the_group_rules_out_a_size_that_would_do_alone():
    assert "of 95 mm²" in str(result_of("sizes-on-trays"))
    assert "of 70 mm²" in str(changed("sizes-on-trays", {GROUP: None}))


@pytest.mark.parametrize("gap", [10, 200])
def test_like_circuits_in_a_trough_are_a_group(gap):
    placed = changed("trough", in_trough({"x": "0 mm"}, {"x": f"{2 * 75.5 + gap} mm"}))
    group = changed("trough", in_trough() | {GROUP: {"across": 2, "gap": f"{gap} mm"}})
    assert value(placed, "I") == pytest.approx(value(group, "I"), rel=SETTLED)


def test_two_circuits_far_apart_each_have_half_the_trough():
    two = changed("trough", in_trough({"x": "0 m"}, {"x": "0.5 m"}))
    one = changed("trough", in_trough() | {"installation.perimeter": "1.5 m"})
    assert value(two, "I") == pytest.approx(value(one, "I"), rel=SETTLED)


def test_a_circuit_with_a_stated_load_can_limit_the_other_in_its_trough():
    loaded = {"x": "0.5 m", "load": "950 A"}
    rating = value(changed("trough", in_trough({"x": "0 m"}, loaded)), "I")
    both = changed("trough", in_trough({"x": "0 m", "load": f"{rating} A"}, loaded))
    assert rating < 950
    assert value(both, "theta_hottest") == pytest.approx(90, abs=1e-6)


@pytest.mark.parametrize("support", [{}, {"support": "ladder"}])
def test_a_sweep_agrees_with_single_runs_across_the_edges_of_the_tables(support):
    vary = {
        f"{GROUP}.across": [1, 2, 3, 5, 10, 2],
        f"{GROUP}.high": [2, 2, 1, 1, 2, 7],
        f"{GROUP}.gap": [f"{gap} mm" for gap in (0, 20, 40, 80, 0, 0)],
    }
    results = assert_agreement(EXAMPLES["tray"], vary, {GROUP: support})
    assert [bool(each) for each in results] == [True] * 4 + [False] * 2


def test_page_1_and_the_drawing_show_the_group():
    page = html_of("tray")
    assert "4 circuits, touching, on each of 2 perforated trays" in page
    drawing = page.split('aria-label="Section through the installation"')[1].split("</svg>")[0]
    assert "300 mm" in drawing
    assert drawing.count('stroke-dasharray="2.4 0.8"') == 2


_TWO = [{"x": "0 m"}, {"x": "0.5 m"}]
_LADDER = {"support": "ladder", "across": 2}
REFUSED = [
    ("trefoil", {GROUP: {"across": 2}}, "group: is for air"),
    ("tray", {GROUP: {"across": 4}}, "across: .*up to three circuits"),
    ("tray", {GROUP: {"high": 4}}, "high: .*up to three rows"),
    ("tray", {GROUP: {"across": 2, "high": 2}}, "gap: with several rows"),
    ("tray", {f"{GROUP}.vertical_gap": "200 mm"}, "vertical_gap: .*at least 300 mm"),
    ("tray", {f"{GROUP}.across": 10}, "across: the tables have no factor"),
    ("tray", {"installation.mounting": "wall"}, "mounting: no source"),
    ("tray", {GROUP: {"across": 2}, "installation.mounting": "wall"}, "mounting: no source"),
    ("tray", {"given.T_4": "1 K.m/W"}, "given.T_4: would stand in place"),
    ("tray", {"given.q_air": 1.2}, "given.q_air: nothing"),
    ("tray", {GROUP: {"across": 2}, "given.F_air": 0.8}, "given.F_air: would stand in place"),
    ("air", {GROUP: {"across": 2}}, "solar_radiation: .*in shade"),
    ("air", {GROUP: _LADDER | {"gap": "200 mm"}}, "solar_radiation: .*for shade"),
    ("air-shaded", {GROUP: {"high": 3}}, "high: .*two of trefoils"),
    ("air-shaded", {GROUP: _LADDER}, "gap: .*at least 2 cable diameters"),
    ("air-shaded", {GROUP: {"support": "unperforated_tray"}}, "support: .*single-core"),
    ("air-flat", {GROUP: {"across": 2}}, "formation: .*touching trefoils"),
    ("air-flat", {GROUP: _LADDER, "installation.spacing": "0.2 m"}, "formation: the tables"),
    ("air-three-core-conduit", {GROUP: {"across": 2}}, "across: .*not ducts"),
    ("air-three-core-conduit", {GROUP: _LADDER}, "support: .*not ducts"),
    ("trough", in_trough(*_TWO) | {GROUP: {"across": 2}}, "group: repeats one circuit"),
    ("trough", in_trough({"x": "0 m"}, {"x": "0.1 m"}), "x: this circuit overlaps"),
    ("trough", in_trough({"x": "0 m"}, {"x": "0.2 m", "load": "9 A"}), "x: the clear gap"),
    ("trough", in_trough(*_TWO, cyclic={"loss_load_factor": 0.5}), "cyclic: a changing load"),
    ("trough", {"heat_sources": [{"x": "1 m", "depth": "1 m", "loss": "9 W/m"}]}, "ground only"),
]


@pytest.mark.parametrize(("name", "settings", "message"), REFUSED)
def test_what_no_source_covers_is_refused_by_name(name, settings, message):
    with pytest.raises(tracecalc.CaseError, match=message):
        changed(name, settings)


def test_a_gap_between_trays_with_only_one_tray_is_questioned():
    one = {f"{GROUP}.high": None, f"{GROUP}.vertical_gap": "300 mm"}
    assert any("vertical_gap has no effect" in each for each in changed("tray", one).warnings)


def test_a_trough_settles_where_a_stated_load_sets_the_rating():
    """Plain passes circle this answer for ever. The PVC cable is then at its limit."""
    trefoil = {"x": "0 m", "formation": "trefoil", "bonding": {"kind": "single_point"}}
    case = {
        "system": {"frequency": "50 Hz"},
        "cable": {"designation": "NA2XS2Y 1x240/25 12/20 kV"},
        "cables": {"pvc": {"designation": "4x95 Cu PVC SWA PVC 0.6/1 kV"}},
        "installation": {"kind": "trough", "ambient_temperature": "30 °C", "perimeter": "1.5 m"},
        "circuits": [trefoil, {"x": "0.3 m", "cable": "pvc", "load": "170 A"}],
    }
    rating = tracecalc.run(case)["I"].m_as("A")
    stated = tracecalc.run(case, set={"circuits.0.load": f"{rating} A"})
    assert stated["theta_nearest"].m == pytest.approx(70, abs=1e-6)
    swept = tracecalc.sweep(case, {"circuits.1.load": ["170 A", "190 A"]})
    assert swept["I"].m_as("A")[0] == pytest.approx(rating, rel=1e-8)
