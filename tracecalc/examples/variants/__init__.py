"""Variants of the shipped examples which, with them, reach every declared equation.

Each table of a TOML file here names its `base` example, the keys to `set` and those to `remove`.
`like` takes another variant's base and changes first.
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
def variants(folder: Path | None = None) -> dict[str, Variant]:
    """Those that are shipped, and then those of another folder."""
    shipped, found = examples(), dict(variants()) if folder else {}
    for path in sorted((folder or Path(__file__).parent).glob("*.toml")):
        for name, table in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if name in found or name in shipped:
                raise ValueError(f"{path.name}: the name {name} is taken")
            start = found[table["like"]] if "like" in table else Variant(shipped[table["base"]], {})
            removed = dict.fromkeys(table.get("remove", []))
            found[name] = Variant(start.base, start.settings | removed | table.get("set", {}))
    return found
