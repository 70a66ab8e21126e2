"""The rules of docs/architecture.md that a test can keep."""

import ast
import re
import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent
# Each package may import those before it.
ORDER = [
    *("engine", "equations", "case", "studies", "note"),
    *("approval", "workbook", "checking", "teaching", "sweeping"),
    *("api", "schedules", "solving", "cli"),
]


def sources(package):
    folder = ROOT / ("equations" if package == "equations" else f"tracecalc/{package}")
    return list(folder.rglob("*.py")) if folder.is_dir() else [folder.with_suffix(".py")]


def imported_packages(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("tracecalc"):
            yield from node.module.split(".")[1:2] or (name.name for name in node.names)


def test_imports_run_one_way():
    for place, package in enumerate(ORDER):
        for path in sources(package):
            assert not set(imported_packages(path)) & set(ORDER[place + 1 :]), path


def test_the_engine_knows_nothing_of_cables():
    for path in sources("engine"):
        if path.name != "__init__.py":
            text = path.read_text(encoding="utf-8")
            assert not re.search(r"cable|sheath|conductor|soil|IEC", text), path


def test_every_package_is_listed_for_the_wheel():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    found = {
        ".".join(("tracecalc", *path.parent.relative_to(ROOT).parts)).replace(
            "tracecalc.tracecalc", "tracecalc"
        )
        for top in ("tracecalc", "equations", "report_templates")
        for path in (ROOT / top).rglob("__init__.py")
    }
    assert found == set(listed)


def test_every_package_has_its_place_in_the_order():
    found = {path.parent.name for path in (ROOT / "tracecalc").glob("*/__init__.py")}
    assert found - set(ORDER) == {"examples"}
