"""Variants of the shipped examples which, with them, reach every declared equation.

Each table of a TOML file here names its `base` example, the keys to `set` and those to `remove`.
`like` takes another variant's base and changes first. `handbook = true` marks the few that reach
all that the examples do not: the handbook runs those first, and others only if it still must.
"""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from tracecalc.examples import examples


class Variant(NamedTuple):
    base: Path
    settings: dict[str, Any]  # as for `tracecalc.run`: None removes a key


@cache
def variants() -> dict[str, Variant]:
    shipped = examples()
    found: dict[str, Variant] = {}
    for name, table in _tables().items():
        start = found[table["like"]] if "like" in table else Variant(shipped[table["base"]], {})
        removed = dict.fromkeys(table.get("remove", []))
        found[name] = Variant(start.base, start.settings | removed | table.get("set", {}))
    return found


def marked_for_handbook() -> set[str]:
    return {name for name, table in _tables().items() if table.get("handbook")}


@cache
def _tables() -> dict[str, dict[str, Any]]:
    shipped = examples()
    tables = {}
    for path in sorted(Path(__file__).parent.glob("*.toml")):
        for name, table in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if name in tables or name in shipped:
                raise ValueError(f"{path.name}: the name {name} is taken")
            tables[name] = table
    return tables
