"""A history that is superposed beforehand, against the listed one and the heat equation."""

from math import pi

import numpy as np
import pytest

import tracecalc
from tests.cases import case_of
from tests.reference.radial import march, step_response
from tests.studies.transient.readings import A_YEAR, as_file, metered
from tests.support import EXAMPLES, example, refusal, run, shipped, value
from tests.tools.sweep.agreement import assert_agreement
from tests.tools.workbook.recalculation import edited, recalculated
from tracecalc.equations import indices
from tracecalc.equations.symbols.dynamics import theta_interval_own
from tracecalc.equations.topics import TRANSIENT
from tracecalc.studies.transient import histories
from tracecalc.tools.explain.dependencies import influences
from tracecalc.tools.sweep import sweep
from tracecalc.tools.workbook import render_workbook

exhaustive = pytest.mark.exhaustive
LONG = {"load": metered(401).tolist(), "interval": "15 min", "unit": "pu", "preload": "100 A"}


def charted(result):
    """The temperature at the end of each interval, or the highest of each span of the chart."""
    outcome = result._outcome
    study = next(each for each in outcome.case.studies if each.section == "transient")
    *_, chart = study.charts(outcome.trace, "")
    return np.array(chart.series[0].points)[:, 1]


def both_ways(monkeypatch, name, transient):
    path, settings = case_of(name)
    steady = {key: each for key, each in settings.items() if not key.startswith("transient")}
    listed = tracecalc.run(path, set=steady | {"transient": transient})
    monkeypatch.setattr(histories, "MOST_LISTED", 1)
    return listed, tracecalc.run(path, set=steady | {"transient": transient})


OTHERS = ["air", "tray", "trough", "ducts", "duct-bank", "pipe-type", "submarine", "oil-filled"]
OTHERS += ["trench-set-by-neighbour", "changing-unlike-circuits", "changing-from-a-given-rating"]


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("three-core-11kv", 40),
        ("flat", 12),
        ("dc-pair", 12),
        *(pytest.param(name, 60, marks=exhaustive) for name in OTHERS),
        pytest.param("trefoil", 400, marks=exhaustive),
    ],
)
def test_it_agrees_with_the_listed_history(monkeypatch, name, count):
    loads = (1.4 * metered(2 * count + 96)[96::2]).tolist()
    transient = {"load": loads, "unit": "pu", "interval": "30 min", "preload": "100 A"}
    listed, long = both_ways(monkeypatch, name, transient)
    # Of cables within 1e-5 K of each other, either may be taken.
    for each in (name for name in listed if name.startswith("theta_peak")):
        assert value(long, each) == pytest.approx(value(listed, each), abs=2e-5), each
    assert sorted(long.warnings) == sorted(listed.warnings)
    cable = listed._outcome.worked_cables[TRANSIENT][0].binding()
    trace = listed._outcome.trace.focused_on(cable)
    intervals = listed._outcome.case.related(indices.intervals)
    ends = [trace.get(theta_interval_own, each.binding()).value for each in intervals]
    assert charted(long) == pytest.approx(ends, abs=1e-8)
    assert f"(reading {np.argmax(ends) + 1})" in str(long)


@pytest.mark.parametrize("loads", [[1.2, 0.1, 0.1], [0.1, 1.2, 0], [0.1, 0.1]], ids=str)
@pytest.mark.parametrize("preload", [{"preload": "300 A"}, {"max_temperature": "90 °C"}], ids=str)
@exhaustive
def test_the_hottest_moment_may_be_at_the_start(monkeypatch, loads, preload):
    listed, long = both_ways(monkeypatch, "flat", {"load": loads, "interval": "1 h", **preload})
    assert value(long, "theta_peak") == pytest.approx(value(listed, "theta_peak"), abs=2e-5)
    assert "Highest temperature" in long._html(None)


@pytest.mark.parametrize("count", [672, pytest.param(A_YEAR, marks=exhaustive)])
def test_its_peaks_are_never_colder_than_the_heat_equation_s(count):
    """One d.c. core, for which the radial solution leaves nothing out."""
    case = example("dc-pair")
    del case["system"]["load"], case["installation"]["spacing"]
    case["installation"] |= {"formation": "single", "soil_diffusivity": "0.4e-6 m2/s"}
    currents = 640 * metered(count)
    case["transient"] = {"load": currents.tolist(), "unit": "A", "interval": "15 min"}
    result = tracecalc.run(case)

    rings = [(0.0123, 3.5, 2.4e6), (0.0142, 3.5, 2.4e6)]
    times = 300 * np.arange(1, 3 * count + 1)
    response = step_response(0.0103, 2.5e6 * 300e-6, rings, (1.5, 1 / 0.6e-6), 0.8, times)
    true = march(response, currents.repeat(3), lambda t: 1e-4 * (1 + 4.03e-3 * (t - 20)), 25)[2::3]
    ours = charted(result)
    by_day = [each.reshape(count // 96, -1).max(axis=1) for each in (ours, true)]
    excess = np.subtract(*by_day)
    print(f"\npeak {true.max():.1f} °C; days {excess.min():+.2f} K to {excess.max():+.2f} K")
    assert excess.min() > 0
    # The standard's response overstates the rise by up to 9 % in the first hours.
    assert 0 < value(result, "theta_peak") - true.max() < 0.09 * (true.max() - 25)


def test_the_radial_solution_ends_at_the_steady_state():
    (final,) = step_response(0.01, 700, [(0.02, 3.5, 2.4e6)], (1, 2e6), 1, [3e9])
    assert final == pytest.approx((3.5 * np.log(2) + np.log(2 / 0.02)) / (2 * pi), rel=1e-3)


def test_a_file_names_the_time_of_its_hottest_reading(tmp_path):
    loads = np.full(500, 3000.0)
    loads[200:210] = 9000
    (tmp_path / "meter.csv").write_text(as_file(loads, "Power (kW)"))
    (tmp_path / "case.toml").write_bytes(EXAMPLES["three-core-11kv"].read_bytes())
    transient = {"load": "meter.csv", "power_factor": 0.9, "preload": "0 A"}
    result = tracecalc.run(tmp_path / "case.toml", set={"transient": transient})
    assert "hottest interval (reading 210, 2025-01-03 04:15)" in str(result)
    assert value(result, "I_interval") == pytest.approx(9000 / (3**0.5 * 11 * 0.9))
    assert not result.warnings


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        ("trefoil", {"load": [4] * 401, "interval": "1 h"}, "several hundred degrees"),
        ("trefoil", {"load": [2.4] * 5000, "interval": "2 h"}, "several hundred degrees"),
        pytest.param("economic-size", {}, "not for a choice of size", marks=exhaustive),
    ],
)
def test_refusals_name_the_loads(name, changes, message):
    (line,) = str(refusal(name, {"transient": LONG | changes})).splitlines()
    assert "transient.load" in line
    assert message in line


def test_the_other_faults_of_a_case_are_still_found():
    settings = {"transient": {**LONG, "interval": "soon"}, "installation.depth": "1 mm"}
    faults = str(refusal("trefoil", settings))
    assert "transient.interval" in faults
    assert "installation.depth" in faults


def test_a_load_beyond_the_method_is_warned_of_though_it_is_not_the_hottest():
    loads = [2.6, *[0.1] * 100, *[1.5] * 300]
    result = run("trefoil", {"transient": LONG | {"load": loads}})
    assert any("heaviest load, 2.6" in each for each in result.warnings)


def test_a_sweep_solves_it_for_each_value():
    vary = {"transient.power_factor": [0.95, 0.8], "transient.max_temperature": ["90 °C", "95 °C"]}
    first, second = assert_agreement(EXAMPLES["meter-readings"], vary)
    assert first.passed
    assert not second.passed


@exhaustive
def test_a_sweep_that_starts_with_a_short_history_is_refused(tmp_path):
    for name, count in (("short", 3), ("long", 401)):
        (tmp_path / f"{name}.csv").write_text(as_file(500 * metered(count), "Load (A)"))
    (tmp_path / "case.toml").write_bytes(EXAMPLES["trefoil"].read_bytes())
    vary = {"transient.load": ["short.csv", "long.csv"], "installation.depth": ["1 m", "2 m"]}
    with pytest.raises(tracecalc.CaseError, match=r"installation\.depth: only some variants"):
        sweep(tmp_path / "case.toml", vary, set={"transient.load": "short.csv"})


def test_explain_gives_no_slope_that_leaves_the_history_out():
    result = shipped("meter-readings")
    text = " ".join(influences(result._outcome, result._step("theta_peak")))
    assert "rests on the superposition of the whole history, so it has no slopes" in text


@exhaustive
def test_a_workbook_asks_for_a_new_run_when_an_input_of_the_history_is_edited(tmp_path):
    """In a bank, whose check by field solution alone would draw only a warning."""
    content = render_workbook(run("duct-bank", {"transient": LONG})._outcome)
    books = {"same": edited(content), "soil": edited(content, {"installation.soil_resistivity": 2})}
    found = recalculated(books, tmp_path)
    assert found["same"][4][0].startswith("As issued")
    assert found["soil"][4][0].startswith("NEW RUN NEEDED")


@exhaustive
def test_it_stands_beside_the_other_checks_in_another_edition():
    others = {name: example("feeder")[name] for name in ("route", "short_circuit")}
    result = run("meter-readings", others | {"method.edition": "2023"})
    peak = value(run("meter-readings", {"method.edition": "2023"}), "theta_peak")
    assert value(result, "theta_peak") == pytest.approx(peak)
    assert "Hottest interval" in result._html(None)
