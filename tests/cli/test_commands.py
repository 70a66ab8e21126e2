"""The command line. The ratings are TB 880's, case 0-1."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import tracecalc
from tests.support import EXAMPLES, html_of
from tracecalc.cli.main import main

TREFOIL = str(EXAMPLES["trefoil"])
ROOT = Path(__file__).parents[2]


def command(*arguments):
    return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)


def test_run_prints_a_short_summary():
    ran = command("run", TREFOIL)
    assert (ran.exit_code, ran.stderr) == (0, "")
    assert "821 A  (I = 821.776 A" in ran.stdout
    assert len(ran.stdout.splitlines()) < 25


def test_json_goes_to_standard_output_and_messages_do_not(tmp_path):
    settings = [
        "--set",
        "bonding.kind=single_point",
        "--set",
        'installation.solar_radiation="5 W/m2"',
    ]
    ran = command("run", TREFOIL, "--json", "-o", tmp_path / "out.JSON", *settings)
    record = json.loads(ran.stdout)
    assert record == json.loads((tmp_path / "out.JSON").read_text())
    assert record["format"] == 1
    assert record["quantities"]["I"] == {"value": pytest.approx(886.175, abs=0.001), "unit": "A"}
    steps = {step["name"]: step for step in record["steps"]}
    assert (steps["I"]["standard"], steps["I"]["clause"]) == ("IEC 60287-1-1:2014", "1.4.1.1")
    assert steps["R_dc"]["formula"] == "R_0*(1 + alpha_20*(theta_max - 20))"
    assert steps["R_0"]["substitution"] is None
    assert set(record["warnings"][0]) == {"message", "clause"}
    assert "Warning: installation.solar_radiation" in ran.stderr


def test_set_takes_toml_or_plain_text():
    settings = [
        "bonding.kind=cross_bonded",
        'bonding.minor_sections=["1 m", "1 m", "1 m"]',
        "bonding.transposed=false",
        "cable.layers.1.tan_delta=1e-3",
        "cable.cores=1",
    ]
    ran = command("run", TREFOIL, *(part for each in settings for part in ("--set", each)))
    assert "886.175 A" in ran.stdout  # equal sections leave only the eddy loss


def test_a_failed_verdict_exits_1_and_still_writes_the_note(tmp_path):
    ran = command("run", TREFOIL, "--set", "system.load=900 A", "-o", tmp_path / "note.html")
    assert ran.exit_code == 1
    assert "FAIL" in ran.stdout and "FAIL" in (tmp_path / "note.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--set", "installation.depth=1"], "installation.depth"),
        (["--set", "depth"], "KEY=VALUE"),
        (["-o", "note.odt"], "must end in"),
        (["--templates", "no such folder"], "not a folder"),
    ],
)
def test_a_refusal_exits_2_and_leaves_the_old_note(tmp_path, arguments, message):
    (note := tmp_path / "note.html").write_text("old")
    ran = command("run", TREFOIL, "-o", note, *arguments)
    assert ran.exit_code == 2
    assert message in ran.stderr
    assert note.read_text() == "old"


def test_a_failed_write_leaves_nothing_behind(tmp_path):
    (tmp_path / "note.html").mkdir()
    for path in (tmp_path / "note.html", tmp_path / "absent" / "note.html"):
        ran = command("run", TREFOIL, "-o", path)
        assert ran.exit_code == 2 and "cannot be written" in ran.stderr
    assert [path.name for path in tmp_path.rglob("*")] == ["note.html"]


def test_new_lists_and_prints_examples():
    assert [line.split()[0] for line in command("new").stdout.splitlines()] == list(EXAMPLES)
    assert command("new", "trefoil").stdout_bytes == EXAMPLES["trefoil"].read_bytes()
    assert "did you mean trefoil" in command("new", "trefoyl").stderr


def test_new_writes_a_case_but_never_over_another(tmp_path):
    case = tmp_path / "case.toml"
    assert command("new", "-o", case).exit_code == 0
    again = command("new", "ducts", "-o", case)
    assert again.exit_code == 2 and "exists already" in again.stderr
    assert case.read_bytes() == EXAMPLES["trefoil"].read_bytes()

    assert command("new", "ducts", "-o", tmp_path / "ducts.toml").stdout == ""
    assert (tmp_path / "ducts.toml").read_bytes() == EXAMPLES["ducts"].read_bytes()
    assert "must end in .toml\n" in command("new", "-o", tmp_path / "note.pdf").stderr


def test_version():
    assert command("--version").stdout == f"tracecalc {tracecalc.__version__}\n"


def test_help_loads_neither_sympy_nor_pint():
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "tracecalc", "run", "--help"],
        capture_output=True,
        text=True,
        cwd=ROOT,
        check=True,
    )
    assert "click" in ran.stderr
    assert "sympy" not in ran.stderr and "pint" not in ran.stderr


def test_another_process_writes_the_same_bytes_even_on_a_legacy_console(tmp_path):
    environment = os.environ | {"PYTHONHASHSEED": "7", "PYTHONIOENCODING": "ascii"}
    arguments = ["run", EXAMPLES["shared-trench"], "-o", tmp_path / "note.html"]
    subprocess.run(
        [sys.executable, "-m", "tracecalc", *arguments],
        env=environment,
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    assert (tmp_path / "note.html").read_bytes() == html_of("shared-trench").encode()
