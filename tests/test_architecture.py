"""The rules of docs/architecture.md that a test can keep."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parent.parent
# Each package may import those before it.
ORDER = [
    *("errors", "collector", "version", "examples", "report_templates"),
    *("engine", "reading", "field", "equations", "case", "studies", "note"),
    "tools.input_files",
    *("tools.verify", "tools.workbook", "tools.check", "tools.explain", "tools.sweep"),
    *("api", "tools.batch", "tools.solve", "workbench", "cli"),
]


def sources(package):
    top = "" if package in ("equations", "report_templates") else "tracecalc/"
    folder = ROOT / (top + package.replace(".", "/"))
    return list(folder.rglob("*.py")) if folder.is_dir() else [folder.with_suffix(".py")]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("tracecalc"):
            yield from (f"{node.module}.{name.name}." for name in node.names)


def test_imports_run_one_way():
    for place, package in enumerate(ORDER):
        later = tuple(f"tracecalc.{each}." for each in ORDER[place + 1 :])
        for path in sources(package):
            assert not [name for name in imports(path) if name.startswith(later)], path


def test_what_serves_every_study_names_none():
    """Every case with a cable has the continuous rating, so its quantities may be named."""
    own = r"studies\.(cyclic|emergency|transient|response|size)|dynamics|economics|iec60853|_3_2"
    for package in ("note", "tools", "workbench", "cli", "api"):
        for path in sources(package):
            assert not [name for name in imports(path) if re.search(own, name)], path


def test_the_engine_knows_nothing_of_cables():
    for path in (*sources("engine"), *sources("field")):
        if path.name != "__init__.py":
            text = path.read_text(encoding="utf-8")
            assert not re.search(r"cable|sheath|conductor|soil|IEC", text), path


def test_every_package_has_its_place_in_the_order():
    top = ROOT / "tracecalc"
    folders = (*top.glob("*/__init__.py"), *top.glob("tools/*/__init__.py"))
    found = {".".join(path.parent.relative_to(top).parts) for path in folders}
    assert found - set(ORDER) == {"tools"}
