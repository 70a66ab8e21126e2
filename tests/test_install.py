"""An installed copy works on its own. Dependencies come from the running environment."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PIP = [sys.executable, "-m", "pip", "-q"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def call(*command, **details):
    return subprocess.run(
        command, check=True, capture_output=True, encoding="utf-8", **details
    ).stdout


@pytest.fixture
def source(tmp_path):
    copy = tmp_path / "source"
    copy.mkdir()
    for name in ("tracecalc", "equations", "report_templates"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, copy)
    return copy


def from_wheel(source):
    call(*PIP, "wheel", *OFFLINE, "-w", source.parent, source)
    (wheel,) = source.parent.glob("*.whl")
    names = zipfile.ZipFile(wheel).namelist()
    assert sum(name.endswith(".py") for name in names) == sum(
        "build" not in path.relative_to(source).parts for path in source.rglob("*.py")
    )
    tops = {name.split("/")[0] for name in names}
    assert {top for top in tops if not top.endswith(".dist-info")} == {"tracecalc"}
    return wheel


def from_git(source):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "copy"]):
        call("git", *arguments, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize(
    "requirement", [from_wheel, pytest.param(from_git, marks=pytest.mark.exhaustive)]
)
def test_an_installed_copy_writes_the_pdf_in_an_empty_folder(tmp_path, source, requirement):
    site, empty = tmp_path / "site", tmp_path / "empty"
    call(*PIP, "install", *OFFLINE, "--target", site, requirement(source))
    empty.mkdir()
    there = {"cwd": empty, "env": os.environ | {"PYTHONPATH": str(site)}}
    where = "import importlib.util as u; print(u.find_spec('tracecalc.equations').origin)"
    assert call(sys.executable, "-c", where, **there).startswith(str(site))

    program = [sys.executable, site / "bin" / "tracecalc"]
    call(*program, "new", "trefoil", "-o", "case.toml", **there)
    assert "821.776 A" in call(*program, "run", "case.toml", "-o", "note.pdf", **there)
    assert (empty / "note.pdf").read_bytes().startswith(b"%PDF")

    # From the checkout's root, Python finds the checkout's package before the installed one.
    assert call(sys.executable, "-c", where, **there | {"cwd": source}).startswith(str(source))
