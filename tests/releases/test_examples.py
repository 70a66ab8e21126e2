"""The examples of each release still open, and offer every name that its manual listed.

`names.json` has, for each example, the names that it offered then and that the manual gave.
"""

import json
from pathlib import Path

import pytest

import tracecalc

CASES = sorted(Path(__file__).parent.glob("*/*.toml"))
# Parts of the working that were corrected away; docs/upgrading.md names them.
WITHDRAWN = {"k_e", "N_c"}


@pytest.mark.parametrize("path", CASES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_an_example_of_a_release(path):
    names = json.loads((path.parent / "names.json").read_text(encoding="utf-8"))[path.stem].split()
    result = tracecalc.run(path)
    assert {name.partition("[")[0] for name in names if name not in result} <= WITHDRAWN
