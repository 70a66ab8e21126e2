"""A run, a sweep, a schedule and a workbook turn from PASS to FAIL at the same constant load."""

import json
from functools import cache

import numpy as np
import pytest
from click.testing import CliRunner

import tracecalc
from tests.cases import case_of, result_of
from tests.support import value
from tests.tools.workbook.recalculation import edited, recalculated
from tracecalc.cli.main import main
from tracecalc.tools.workbook import render_workbook

# An outer cable, a neighbour's stated load, a second circuit, dry soil, a trough and three cores.
CASES = [
    "flat-ducts",
    "trench-set-by-neighbour",
    "bank-both-ends",
    "dry-soil",
    "trough",
    "submarine",
]
SHARES = {0.999: "PASS", 1.001: "FAIL"}
ANSWER, VERDICT = 3, 4  # a row and a column of the workbook


def as_toml(setting):
    if isinstance(setting, dict):
        return "{" + ", ".join(f'{key} = "{each}"' for key, each in setting.items()) + "}"
    return setting or ""


def loads(name):
    return [share * value(result_of(name), "I_R") for share in SHARES]


@pytest.mark.parametrize("name", CASES)
def test_in_a_sweep(name):
    base, settings = case_of(name)
    axis = {"system.load": np.array(loads(name)) * result_of(name)["I"].units}
    kept = {key: each for key, each in settings.items() if key not in axis}
    assert list(tracecalc.sweep(base, axis, set=kept).passed) == [True, False]


@pytest.mark.parametrize("name", CASES)
def test_in_a_schedule(name, tmp_path):
    base, settings = case_of(name)
    rows = [f"row {place},{load}" for place, load in enumerate(loads(name))]
    (tmp_path / "s.csv").write_text("\n".join(["Name,Load (A)", *rows]))
    options = [f"--set={key}={as_toml(each)}" for key, each in settings.items()]
    arguments = [base, tmp_path / "s.csv", "-o", tmp_path / "out.json", "--jobs", 1, *options]
    CliRunner().invoke(main, ["batch", *map(str, arguments)], catch_exceptions=False)
    rows = json.loads((tmp_path / "out.json").read_text())["rows"]
    assert [row["Verdict"] for row in rows] == list(SHARES.values())


@cache
def workbook(name):
    base, settings = case_of(name)
    issued = tracecalc.run(base, set=settings | {"system.load": f"{0.99 * loads(name)[0]} A"})
    return render_workbook(issued._outcome)


@pytest.mark.exhaustive
def test_in_a_workbook_whose_load_is_retyped(tmp_path):
    books = {
        (name, verdict): edited(workbook(name), {"system.load": load})
        for name in CASES
        for load, verdict in zip(loads(name), SHARES.values(), strict=True)
    }
    sheets = recalculated(books, tmp_path)
    assert {key: rows[ANSWER][VERDICT] for key, rows in sheets.items()} == {k: k[1] for k in books}
