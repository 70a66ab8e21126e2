"""Temperatures and a verdict when every circuit has a load."""

import csv

import pytest
from click.testing import CliRunner

import tracecalc
from tests.cases import case_of, result_of
from tests.note.test_editing import check_it_leads_back
from tests.support import EXAMPLES, refusal, run, shipped, value
from tracecalc.cli.main import main

LOOPS = 1e-7  # two calculations, each iterated to 1e-9


def loaded(*loads):
    circuits = [{"x": f"{0.5 * n} m", "load": f"{load} A"} for n, load in enumerate(loads)]
    return {"system.load": None, "circuits": circuits}


@pytest.mark.parametrize(
    "name", ["trefoil", "flat", "ducts", "air", "trough", "dry-soil", "pipe-type", "dc-pair"]
)
def test_a_circuit_loaded_to_its_rating_is_at_its_limit(name):
    """By the definition of a rating."""
    rating, limit = (value(shipped(name), each) for each in ("I_R", "theta_max"))
    under, over = (run(name, loaded(rating * share)) for share in (1 - 1e-8, 1.001))
    assert value(under, "theta_c") == pytest.approx(limit, rel=LOOPS)
    assert under.passed
    assert not over.passed
    assert "I_R" not in under


def test_the_temperatures_are_those_of_a_design_current_beside_the_same_neighbour():
    mixed = run(
        "trefoil",
        {"system.load": "700 A", "circuits": [{"x": "0 m", "load": "600 A"}, {"x": "0.5 m"}]},
    )
    stated = result_of("loads-all-stated")
    temperatures = []
    for cable in ("C1,a", "C1,b", "C1,c", "C2,a", "C2,b", "C2,c"):
        temperatures.append(value(stated, f"theta_c[{cable}]"))
        expected = value(mixed, f"theta_c[{cable},load]")
        assert temperatures[-1] == pytest.approx(expected, rel=LOOPS)
    assert value(stated, "theta_c") == max(temperatures)


def test_a_cooler_cable_with_a_lower_limit_fails_the_case():
    loads = {"system.load": None, "circuits.0.load": "700 A", "circuits.1.load": "200 A"}
    result = run("shared-trench", loads)
    cool = value(result, "theta_c[D2,C2,b]")
    assert result.passed
    assert cool < value(result, "theta_c") - 2
    failed = run("shared-trench", loads | {"cables.feeder.max_temperature": f"{cool - 1} °C"})
    assert not failed.passed
    assert "It is that of circuit C2" in failed.to_dict()["verdict"]["message"]


def test_soil_that_must_not_dry_is_part_of_the_verdict():
    base, settings = case_of("loads-all-stated-drying-avoided")
    rating = value(tracecalc.run(base, set=settings | {"circuits": None}), "I_R")
    for share, passes in ((0.999, True), (1.001, False)):
        result = tracecalc.run(base, set=settings | loaded(share * rating))
        assert result.passed is passes
        assert value(result, "theta_c") < value(result, "theta_max")


def test_what_needs_a_rated_circuit_is_refused():
    assert "system.load: is the design" in str(
        refusal("trefoil", loaded(500) | {"system.load": "1 A"})
    )
    assert "cyclic: needs a circuit to rate" in str(refusal("cyclic", loaded(500)))
    assert "one circuit in uniform soil" in str(refusal("dry-soil", loaded(200, 200)))


def test_a_load_with_no_steady_temperature_is_refused():
    assert "no steady temperature" in str(refusal("trefoil", loaded(5000)))


def test_a_sweep_agrees_with_single_runs():
    loads = [600, 900]
    swept = tracecalc.sweep(
        EXAMPLES["trefoil"], {"circuits.0.load": [f"{n} A" for n in loads]}, set=loaded(1, 700)
    )
    runs = [run("trefoil", loaded(load, 700)) for load in loads]
    expected = [value(each, "theta_c") for each in runs]
    assert swept["theta_c"].magnitude == pytest.approx(expected, rel=LOOPS)
    assert list(swept.passed) == [each.passed for each in runs] == [True, False]


def test_the_note_verifies_and_a_schedule_has_the_temperature(tmp_path):
    case, note, rows, out = (tmp_path / n for n in ("c.toml", "n.html", "rows.csv", "out.csv"))
    result = result_of("loads-all-stated")
    check_it_leads_back(result)
    result.write(note)
    result.write(tmp_path / "n.xlsx")
    assert "rating" not in str(result).casefold()
    assert CliRunner().invoke(main, ["verify", str(note)]).exit_code == 0

    text = EXAMPLES["trefoil"].read_text(encoding="utf-8").replace("\nload =", "\n# load =")
    case.write_text(text + '\n[[circuits]]\nload = "500 A"\n', encoding="utf-8")
    rows.write_text("circuits.0.load\n500 A\n900 A\n")
    CliRunner().invoke(main, ["batch", str(case), str(rows), "-o", str(out)])
    found = list(csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines()))
    assert [row["Verdict"] for row in found] == ["PASS", "FAIL"]
    assert any(heading.startswith("theta_c") for heading in found[0])
