"""Rates power cables to IEC 60287 and writes the calculation note."""

import importlib
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tracecalc.version import VERSION as __version__  # noqa: N811

# In a checkout, equations/ and report_templates/ lie beside this package instead of inside it.
if not (Path(__file__).parent / "equations").is_dir():
    __path__.append(str(Path(__file__).parent.parent))

if TYPE_CHECKING:
    from tracecalc.api import Result, run
    from tracecalc.errors import CaseError, OutputError
    from tracecalc.tools.sweep import Sweep, sweep

__all__ = ["CaseError", "OutputError", "Result", "Sweep", "__version__", "run", "sweep"]

# Loaded on first use, so that `tracecalc --help` does not wait for sympy.
_MODULES = {
    "CaseError": "errors",
    "OutputError": "errors",
    "Result": "api",
    "run": "api",
    "Sweep": "tools.sweep",
    "sweep": "tools.sweep",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'tracecalc' has no attribute {name!r}")
    return getattr(importlib.import_module(f"tracecalc.{_MODULES[name]}"), name)
