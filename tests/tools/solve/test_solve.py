"""Each answer must carry its load by the separate calculation, and one step further must not."""

import json
import re

import pytest
from click.testing import CliRunner

from tests.reference.balance import Balance
from tests.reference.inputs import read
from tests.support import EXAMPLES, run
from tracecalc.cli.main import main


def solve(name, key, load, *options):
    arguments = ["solve", str(EXAMPLES[name]), "--for", key, *options]
    arguments += ["--load", f"{load} A"] if load else []
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def solved(*arguments):
    done = solve(*arguments, "--json")
    assert done.exit_code == 0, done.stderr
    record = json.loads(done.stdout)
    assert record["verdict"]["passed"]
    return record["solved"]


def reference(name, settings):
    return Balance(read(EXAMPLES[name], settings)).rate()


@pytest.mark.parametrize(
    ("short", "key", "unit", "step", "load", "settings"),
    [
        ("depth", "installation.depth", "mm", 10, 780, {}),
        ("Soil resistivity", "installation.soil_resistivity", "K.m/W", 0.01, 700, {}),
        ("ambient", "installation.ambient_temperature", "°C", 0.1, 950, {}),
        ("spacing", "installation.spacing", "mm", -1, 1000, {"bonding.kind": "single_point"}),
        ("cable.max_temperature", "cable.max_temperature", "°C", -0.1, 700, {}),
    ],
)
def test_against_the_reference(short, key, unit, step, load, settings):
    limit = solved("trefoil", short, load, *(f"--set={k}={v}" for k, v in settings.items()))
    at, past = (
        reference("trefoil", {**settings, key: f"{size} {unit}"})
        for size in (limit["value"], limit["value"] + step)
    )
    assert at >= load > past
    assert (limit["key"], limit["bounded"]) == (key, True)
    assert limit["kind"] == ("greatest" if step > 0 else "least")


def test_wider_spacings_that_fail_are_named_in_the_note(tmp_path):
    note = tmp_path / "note.html"
    done = solve("trefoil", "spacing", 700, "-o", str(note))
    assert done.stdout.startswith("installation.spacing = touching\n")
    warning = re.search(r"the case fails from (\d+) mm to (\d+) mm", done.stderr)
    low, high = map(int, warning.groups())
    spacings = (low - 1, low, high)
    ratings = [reference("trefoil", {"installation.spacing": f"{s} mm"}) for s in spacings]
    assert [rating >= 700 for rating in ratings] == [True, False, False]
    assert f"cannot be rated from {high + 1} mm" in done.stderr  # the top cable leaves the ground
    page = note.read_text(encoding="utf-8")
    assert warning[0] in page
    assert "was solved for" in page
    assert "<b>PASS</b>" in page


def test_the_case_s_own_load_and_remarks_and_the_source(tmp_path):
    path = tmp_path / "answer.json"
    options = ["--set=system.load=780 A", "--set=note.remarks=Mine", "--between", "1 m", "2 m"]
    solve("trefoil", "depth", None, *options, "-o", str(path), "-o", str(tmp_path / "n.html"))
    record = json.loads(path.read_text())
    depth = next(each for each in record["inputs"] if each["key"] == "installation.depth")
    assert depth["source"].startswith("solved for")
    assert depth["value"] == record["solved"]["value"]
    assert "Mine\nThe depth" in (tmp_path / "n.html").read_text(encoding="utf-8")


def test_a_neighbour_can_set_the_limit():
    key = "installation.soil_resistivity"
    limit = solved("shared-trench", "soil", 100, "--between", "2 K.m/W", "5 K.m/W")
    past = run("shared-trench", {"system.load": "100 A", key: f"{limit['value'] + 0.01} K.m/W"})
    assert not past.passed
    assert "set by circuit C2 (distribution)" in str(past)


def test_a_transient_s_own_verdict_needs_no_design_current():
    limit = solved("load-history", "ambient", None, "--between", "10 °C", "50 °C")
    peaks = [
        run("load-history", {limit["key"]: f"{ambient} °C"})["theta_peak"].magnitude
        for ambient in (limit["value"], limit["value"] + 0.1)
    ]
    assert peaks[0] <= 105 < peaks[1]


def test_no_limit_in_the_range():
    limit = solved("trefoil", "ambient", 300)
    assert (limit["value"], limit["bounded"]) == (60, False)
    assert "no limit was found" in limit["statement"]


def test_nothing_carries_the_load(tmp_path):
    done = solve("trefoil", "depth", 1200, "-o", str(tmp_path / "note.html"))
    assert (done.exit_code, done.stdout) == (1, "")
    assert "No value of installation.depth from 200 mm to 50000 mm carries" in done.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (("trefoil", "depth", None), "system.load: missing"),
        (("trefoil", "dept", 700), "did you mean installation.depth?"),
        (("trefoil", "bonding", 700), "is not a number"),
        (("trefoil", "depth", -700), "system.load: "),
        (("trefoil", "depth", 700, "--between", "1", "2 m"), "has no unit"),
        (("trefoil", "depth", 700, "--between", "1 mm", "9 mm"), "refused at every value"),
        (("trefoil", "spacing_to_last", 700), "has no usual range"),
        (("air", "depth", 700), "has no effect"),
        (("shared-trench", "depth", 400), "could mean circuits.0.depth"),
    ],
)
def test_refusals(arguments, reason):
    done = solve(*arguments)
    assert done.exit_code == 2
    assert reason in done.stderr


@pytest.mark.exhaustive
def test_the_longest_emergency():
    limit = solved("cyclic", "emergency.duration", None, "--set", "emergency.current=2200 A")
    allowed = run("cyclic", {"emergency.current": "2200 A"})["time_allowed"].m_as("s")
    assert (limit["kind"], limit["unit"]) == ("greatest", "s")
    assert 0.99 * allowed < limit["value"] <= allowed


def test_the_air_temperature_of_a_buried_cable_is_refused():
    assert "only of cables in air" in solve("trefoil", "air temperature", 700).stderr
