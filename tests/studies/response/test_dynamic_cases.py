"""[cyclic], [emergency] and [transient] as users write them."""

import re
from functools import cache

import pytest
from openpyxl import Workbook

import tracecalc
from tests.support import EXAMPLES, example, refusal, run, value

DAY = example("cyclic")["cyclic"]["load"]
AMPERES = [round(1000 * share) for share in DAY]


def rows(heading, loads, minutes=60, separator=","):
    times = (f"{n * minutes // 60:02}:{n * minutes % 60:02}" for n in range(len(loads)))
    lines = (f"{time}{separator}{load}" for time, load in zip(times, loads, strict=True))
    return "\n".join((f"Time{separator}{heading}", *lines))


HOURLY = rows("Current (A)", AMPERES)


@cache
def from_list():
    return run("trefoil", {"cyclic.load": DAY})


@pytest.fixture
def with_file(tmp_path):
    def rate(content, section="cyclic", name="day.csv", **keys):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        case = tmp_path / "case.toml"
        case.write_bytes(EXAMPLES["trefoil"].read_bytes())
        return tracecalc.run(case, set={section: {"load": name, **keys}})

    return rate


def assert_same_day(result):
    for name in ("M", "mu_load", "hottest_hour"):
        assert value(result, name) == pytest.approx(value(from_list(), name), rel=1e-12)


@pytest.mark.parametrize(
    "cyclic",
    [
        {"load": [f"{each} A" for each in AMPERES]},
        {"load": [f"{each} kA" for each in DAY]},
        {"load": AMPERES, "unit": "A"},
        {"load": [each / 10 for each in AMPERES], "unit": "percent"},
        {"load": [f"{each / 10} %" for each in AMPERES]},
        {"load": [each / 2 for each in DAY]},
        {"load": [each for each in DAY for _ in range(2)]},
        {"load": [*DAY, DAY[0]]},
        {"load": {"value": DAY, "source": "substation meter"}},
    ],
    ids=["A", "kA", "unit", "percent", "%", "halved", "half-hourly", "25 values", "sourced"],
)
def test_lists(cyclic):
    assert_same_day(run("trefoil", {"cyclic": cyclic}))


FILES = {
    "amperes": HOURLY,
    "per unit": rows("Load (pu)", DAY),
    "per cent": rows("Load (%)", [each / 10 for each in AMPERES]),
    "no headings": "\n".join(map(str, DAY)),
    "quarter-hourly": rows("Current (A)", [each for each in AMPERES for _ in range(4)], 15),
    "both midnights": rows("Current (A)", [*AMPERES, AMPERES[0]]),
    "semicolons": rows("Load (pu)", [str(each).replace(".", ",") for each in DAY], separator=";"),
    "title rows": f"Départ 4, relevé\n\n{HOURLY}".encode("cp1252"),
    "UTF-16": rows("Current (A)", AMPERES, separator="\t").encode("utf-16"),
    "from six o'clock": "\n".join(
        ["Time,Current (A)"]
        + [f"2024-01-{15 + h // 24} {h % 24:02}:00,{AMPERES[h % 24]}" for h in range(6, 30)]
    ),
}


@pytest.mark.parametrize("form", FILES)
def test_csv_files(with_file, form):
    assert_same_day(with_file(FILES[form]))


def test_workbook_with_a_named_sheet_and_column(with_file, tmp_path):
    book = Workbook()
    sheet = book.create_sheet("Winter")
    sheet.append(["Time", "Feeder 1 (A)", "Feeder 2 (A)"])
    for hour, load in enumerate(AMPERES):
        sheet.append([f"{hour:02}:00", 5 + hour, load])
    book.save(tmp_path / "day.xlsx")
    assert_same_day(with_file(None, name="day.xlsx", sheet="Winter", column="Feeder 2"))


def test_the_note_holds_the_readings_and_names_their_file(with_file):
    result = with_file(HOURLY)
    assert [value(result, f"reading_A[r{n}]") for n in range(24)] == AMPERES
    html = result._html(None)
    assert "day.csv" in html
    assert all(re.search(rf">\s*{each}\b", html) for each in AMPERES)


def test_a_history_takes_its_interval_from_the_file(with_file):
    loads = [900, 1100, 0, 400]
    from_file = with_file(rows("Current (A)", loads, 30), "transient")
    history = [{"current": f"{each} A", "duration": "30 min"} for each in loads]
    stepped = run("trefoil", {"transient.history": history})
    for name in ("theta_interval[j2]", "theta_interval[j4]", "theta_peak"):
        assert value(from_file, name) == pytest.approx(value(stepped, name), rel=1e-12)


@pytest.mark.parametrize(
    ("content", "keys", "message"),
    [
        (HOURLY.replace("05:00,246\n", ""), {}, "gap|missing"),
        (HOURLY.replace("05:00", "04:00"), {}, "repeat|twice|same"),
        (HOURLY.replace("246", ""), {}, "row 7"),
        (rows("Current (A)", [0] * 24), {}, "is zero"),
        (rows("Current (A)", AMPERES, 30), {}, "cover 12 h"),
        (HOURLY, {"unit": "pu"}, "are in A"),
        (None, {}, "day.csv"),
    ],
    ids=["gap", "repeated time", "blank", "all zero", "half a day", "two units", "no file"],
)
def test_a_bad_file_gets_one_clear_message(with_file, content, keys, message):
    with pytest.raises(tracecalc.CaseError, match=f"cyclic.load: .*({message})") as caught:
        with_file(content, **keys)
    assert len(str(caught.value).splitlines()) == 1


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"cyclic.load": [0] * 24}, "cyclic.load: every load is zero"),
        ({"cyclic.load": [*DAY, 0.5]}, "cyclic.load: there are 25 loads"),
        ({"cyclic.load": ["500 A", *DAY[1:]]}, "some loads are in amperes and some are not"),
        ({"cyclic.load": [-1, *DAY[1:]]}, "cyclic.load.0: -1 is out of range"),
        ({"cyclic": {"load": DAY, "loss_load_factor": 0.5}}, "give either"),
        ({"emergency.preload": "400 A"}, "emergency.duration: missing"),
        ({"emergency": {"preload": "850 A", "duration": "1 h"}}, "over the .* IEC 60853-2, 8.1"),
        (
            {"emergency": {"preload": "0 A", "duration": "1 h", "max_temperature": "15 °C"}},
            "emergency.max_temperature: must be above",
        ),
        ({"transient": {"current": "2000 A", "times": "100 h"}}, "several hundred degrees"),
        ({"transient.current": "500 A"}, "give a current with its times"),
        ({"transient": {"load": [500, 600], "interval": "1 h"}}, "transient.unit: missing"),
        ({"transient": {"load": [1] * 100_001, "interval": "1 h"}}, "the limit is 100000"),
        (
            {"transient": {"preload": "9 A", "current": "9 A", "times": "1 h", "energise": True}},
            "transient.energise: is for one step of current from cold",
        ),
    ],
)
def test_refusals(settings, message):
    (line,) = str(refusal("trefoil", settings)).splitlines()
    assert re.search(message, line)


@pytest.mark.parametrize(
    ("name", "settings", "warning"),
    [
        ("trefoil", {"emergency": {"preload": "810 A", "duration": "5 min"}}, "10 minutes.*, 1.2"),
        ("trefoil", {"emergency": {"preload": "0 A", "duration": "10 min"}}, "2.5 times.*, 8.1"),
        ("trefoil", {"emergency": {"preload": "0 A", "current": "2100 A"}}, "2.5 times.*, 8.1"),
        ("trefoil", {"transient": {"current": "2100 A", "times": "10 min"}}, "2.5 times.*, 8.1"),
        (
            "trefoil",
            {"transient": {"preload": "0 A", "load": [1, 1], "interval": "5 min"}},
            "10 minutes.*, 1.2",
        ),
        ("trefoil", {"transient": {"current": "1200 A", "times": "24 h"}}, "continuous limit"),
        ("trefoil", {"cyclic": {"load": DAY, "hottest_hour": 3}}, "superposing.*, 5.2"),
        ("air", {"cyclic.load": DAY}, "no cyclic rating.*, 1.2"),
    ],
)
def test_warnings_cite_their_clause(name, settings, warning):
    (found,) = run(name, settings).warnings
    assert re.search(warning, found)
    assert "IEC 60853-2:1989" in found


@pytest.mark.parametrize(("margin", "passed"), [(0.999, True), (1.001, False)])
def test_verdicts(margin, passed):
    peak = margin * value(from_list(), "I_cyclic")
    assert run("trefoil", {"cyclic.load": DAY, "system.load": f"{peak} A"}).passed is passed
    assert run("trefoil", {"cyclic.load": [f"{peak * x} A" for x in DAY]}).passed is passed

    emergency = {"preload": "400 A", "duration": "6 h"}
    overload = margin * value(run("trefoil", {"emergency": emergency}), "I_2")
    result = run("trefoil", {"emergency": emergency | {"current": f"{overload} A"}})
    assert result.passed is passed
    assert (value(result, "time_allowed") > 6) is passed

    step = {"current": f"{overload} A", "times": "6 h"}
    limit = value(run("trefoil", {"transient": step}), "theta_peak") / margin
    assert run("trefoil", {"transient": step | {"max_temperature": f"{limit} °C"}}).passed is passed


def test_a_given_resistance_is_scaled_in_a_traced_step():
    result = run("cyclic", {"emergency.max_temperature": "105 °C", "cyclic": None})
    steps = {step["name"]: step for step in result.to_dict()["steps"]}
    for name, theta in (("R[max]", 105), ("R[pre]", value(result, "theta_1"))):
        assert result[name].m_as("uohm/m") == pytest.approx(12.612 * (234.5 + theta) / 319.5)
        assert "234.5" in steps[name]["substitution"]


@pytest.mark.parametrize(
    "name",
    [
        name
        for name in EXAMPLES
        if "cable" in example(name)
        and name not in ("dry-soil", "cyclic-drying", "crossing", "parallel")
    ],
)
def test_every_example_takes_all_three_sections(name):
    case = example(name)
    case["cyclic"] = {"load": DAY}
    case["emergency"] = {"preload": "0 A", "duration": "2 h", "current": "400 A"}
    case["transient"] = {"load": [1.2, 0, 0.5], "interval": "1 h"}
    result = tracecalc.run(case)
    assert value(result, "I") <= value(result, "I_cyclic")
    assert value(result, "I") < value(result, "I_2")
    assert value(result, "theta_interval[j1]") > value(result, "theta_interval[j2]")

    trace = result._outcome.trace
    printed = [(step.symbol.printed, trace.tags(step.members)) for step in trace]
    assert len(printed) == len(set(printed))
    if name in ("dc-pair", "duct-bank", "pipe-type", "submarine", "trough"):  # a page is slow
        html = result._html(None)
        assert set(re.findall(r'href="#([^"]*)"', html)) <= set(re.findall(r' id="([^"]+)"', html))


def test_a_peak_that_superposition_rules_out_fails():
    result = run("ducts", {"cyclic.load": DAY})
    by_formula = value(result, "M_formula") * value(result, "I")
    assert value(result, "I_cyclic") < by_formula / 1.01
    assert value(result, "I_cyclic") == pytest.approx(value(result, "M") * value(result, "I"))
    assert not run("ducts", {"cyclic.load": DAY, "system.load": f"{by_formula - 1} A"}).passed


def test_no_current_beyond_the_method_is_printed_unless_it_is_asked_for():
    result = run("cyclic")
    currents = [value(result, name) for name in result if name.startswith("I_2[")]
    assert len(currents) > 5
    assert max(currents) <= 2.5 * value(result, "I")


def test_soil_below_table_d1_draws_a_warning():
    result = run("trefoil", {"cyclic.load": DAY, "installation.soil_resistivity": "0.4 K.m/W"})
    assert any("Table D1" in each for each in result.warnings)


def test_temperature_is_charted_against_time_without_a_transient():
    page = run("cyclic", {"transient": None})._html(None)
    assert "Temperature rise through the day" in page
    assert "Temperature rise after a step" in page
