"""The oldest dependencies that pyproject.toml allows do work. This installs them with pip."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import pytest

from tests.workbench.driving import fetched, serving

ROOT = Path(__file__).parent.parent


def minimums():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return {*project["dependencies"], *project["optional-dependencies"]["word"]}


def test_every_dependency_declares_a_minimum():
    assert [each for each in minimums() if not re.fullmatch(r"[\w\[\]-]+>=[\d.]+", each)] == []


@pytest.mark.exhaustive
@pytest.mark.skipif(sys.version_info >= (3, 12), reason="the oldest have no wheels for this Python")
def test_the_oldest_dependencies_write_and_verify_every_output(tmp_path):
    source, work = tmp_path / "source", tmp_path / "work"
    for name in ("tracecalc", "equations", "report_templates"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    work.mkdir()
    venv.create(tmp_path / "venv", with_pip=True)
    program = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin") / "python"
    environment = {name: text for name, text in os.environ.items() if name != "PYTHONPATH"}

    def python(*arguments):
        ran = subprocess.run(
            [program, *arguments], cwd=work, env=environment, capture_output=True, encoding="utf-8"
        )
        assert ran.returncode == 0, f"{arguments}\n{ran.stdout}\n{ran.stderr}"
        return ran.stdout

    def tracecalc(line):
        return python("-m", "tracecalc", *line.split())

    pins = (each.replace(">=", "==") for each in minimums())
    python("-m", "pip", "install", "--quiet", "--no-compile", f"{source}[word]", *pins)

    python("-c", "from PIL import Image; Image.new('RGB', (40, 20), 'red').save('logo.png')")
    tracecalc("new trefoil -o case.toml")
    notes = "-o note.html -o note.pdf -o note.docx -o note.xlsx -o note.json"
    tracecalc(f"run case.toml --set note.logo=logo.png {notes}")
    rating = json.loads((work / "note.json").read_text())["quantities"]["I"]["value"]
    assert rating == pytest.approx(821.776, abs=0.001)  # TB 880, case 0-1
    tracecalc("verify note.html")
    tracecalc("verify note.pdf")

    # An uncommon unit is pint's to convert.
    in_kA = "import tracecalc; print(tracecalc.run('case.toml', set=%r)['I'].to('kA').magnitude)"
    deep = {"installation.depth": "3.280839895 ft"}
    assert float(python("-c", in_kA % deep)) == pytest.approx(0.821776, abs=1e-6)

    tracecalc("sweep case.toml --vary installation.depth=1m,2m -o table.xlsx -o table.html")
    rows = "[('Depth (m)',), (1,)]"
    book = f"b = openpyxl.Workbook(); [*map(b.active.append, {rows})]; b.save('schedule.xlsx')"
    python("-c", f"import openpyxl; {book}")
    tracecalc("batch case.toml schedule.xlsx -o summary.csv --notes notes")
    assert "821.776" in (work / "summary.csv").read_text(encoding="utf-8")
    tracecalc("solve case.toml --for depth --load 700A")
    tracecalc("explain T_4 case.toml")
    (work / "hand.csv").write_text("quantity,value,unit\nI,821.8,A\n")
    tracecalc("check case.toml hand.csv")

    with serving(program=(program, "-m", "tracecalc"), cwd=work, env=environment) as address:
        text = (work / "case.toml").read_text(encoding="utf-8")
        edit = {"verb": "remove", "place": ["cable", "conductor", "construction"]}
        text = json.loads(fetched(address + "form", text=text, edit=edit))["text"]
        assert "construction" not in text
        assert "821 A" in fetched(address + "results", text=text)

    # A transient needs scipy, and has charts.
    tracecalc("new cyclic -o cyclic.toml")
    tracecalc("run cyclic.toml -o cyclic.html -o cyclic.docx")
    tracecalc("verify cyclic.html")
