"""The units of a list of loads, and the durations in a file of them."""

import pytest

from tests.support import refusal, run, value


def factor(load, **keys):
    settings = {"cyclic": {"load": load, **keys}, "emergency": None, "transient": None}
    return value(run("cyclic", settings), "M")


@pytest.mark.parametrize("bare", [80, "80", {"value": 80, "source": "meter"}])
def test_bare_numbers_among_per_cents_are_refused(bare):
    error = refusal("cyclic", {"cyclic.load": ["100 %"] * 2 + [bare] * 22})
    assert "some loads are in per cent and some have no unit" in str(error)


def test_forms_of_one_cycle():
    expected = pytest.approx(factor([1] * 2 + [0.8] * 22), rel=1e-9)
    assert factor(["900 amperes"] * 2 + ["0.72 kA"] * 22) == expected
    assert factor(["100 %"] * 2 + [80, "80"] * 11, unit="percent") == expected


def test_equal_durations_in_a_file_are_the_interval(tmp_path):
    path = tmp_path / "loads.csv"
    path.write_text("Duration (h),Current (A)\n2,500\n2,300\n")
    steps = [{"current": f"{each} A", "duration": "2 h"} for each in (500, 300)]
    expected = value(run("load-history", {"transient.history": steps}), "theta_peak")
    from_file = {"transient.history": None, "transient.load": str(path)}
    assert value(run("load-history", from_file), "theta_peak") == pytest.approx(expected)
    assert "remove this" in str(refusal("load-history", {**from_file, "transient.interval": "1 h"}))
