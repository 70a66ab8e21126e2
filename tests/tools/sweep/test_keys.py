"""The ways to name a key that varies."""

import pytest

import tracecalc
from tests.support import EXAMPLES, example, run, value
from tests.tools.sweep.test_sweep_command import command, rows_of


@pytest.mark.parametrize("values", ["1 m, 2 m, 5 m", "1, 2 m"])
def test_a_key_that_every_circuit_overrides_is_refused(tmp_path, values):
    varied = f"installation.depth={values}"
    done = command("--vary", varied, "-o", tmp_path / "a.csv", case="duct-bank")
    assert done.exit_code == 2
    assert "would have no effect, as each circuit states its own; name circuits.0." in done.stderr


def test_a_script_may_vary_it_only_if_some_circuit_takes_it():
    vary = {"installation.depth": ["1.45 m"]}
    with pytest.raises(tracecalc.CaseError, match="no effect"):
        tracecalc.sweep(example("duct-bank"), vary)
    result = tracecalc.sweep(example("duct-bank"), vary, set={"circuits.1.depth": None})
    expected = value(run("duct-bank", {"circuits.1.depth": "1.45 m"}), "I")
    assert value(result, "I")[0] == pytest.approx(expected, rel=1e-8)


def test_short_names(tmp_path):
    path = tmp_path / "a.csv"
    command("--vary", "depth=1, 2 m", "bonding=single_point", "-o", path)
    expected = run("trefoil", {"installation.depth": "2 m", "bonding.kind": "single_point"})
    assert float(rows_of(path)[1]["I (A)"]) == pytest.approx(value(expected, "I"), rel=1e-8)
    assert "did you mean installation.depth?" in command("--vary", "dept=1 m", "-o", path).stderr
    twice = command("--vary", "depth=1 m", "installation.depth=2 m", "-o", path)
    assert "varied twice" in twice.stderr
    tables = tracecalc.sweep(
        EXAMPLES["trefoil"], {"depth": ["2 m"], "bonding": [{"kind": "single_point"}]}
    )
    assert value(tables, "I")[0] == pytest.approx(value(expected, "I"), rel=1e-8)


def test_the_value_beside_a_source_is_an_amount(tmp_path):
    path = tmp_path / "a.csv"
    command("--vary", "given.R.value=-1, 12, 13 µΩ/m", "-o", path, case="cyclic")
    refused, rated, _ = rows_of(path)
    assert "out of range" in refused["Refusal"]
    expected = value(run("cyclic", {"given.R.value": "12 µΩ/m"}), "I")
    assert float(rated["I (A)"]) == pytest.approx(expected, rel=1e-8)


def test_a_case_that_cannot_be_read_is_not_blamed_on_the_name(tmp_path):
    path = tmp_path / "case.toml"
    path.write_text("[installation")
    with pytest.raises(tracecalc.CaseError) as caught:
        tracecalc.sweep(path, {"depth": ["1 m"]})
    assert "depth" not in caught.value.faults[0]


@pytest.mark.parametrize(
    "vary",
    [{"air temperature": ["5 °C"]}, {"ground temperature": ["5 °C"], "installation.kind": ["air"]}],
)
def test_the_temperature_of_another_medium_is_not_the_ambient(vary):
    with pytest.raises(tracecalc.CaseError, match="ambient temperature only of cables in"):
        tracecalc.sweep(EXAMPLES["trefoil"], vary)
