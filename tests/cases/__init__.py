"""Variants of the shipped examples which, with them, reach every declared equation.

Each table of a TOML file here names its `base` example, the keys to `set` and those to `remove`.
`like` takes another variant's base and changes first.
"""

import tomllib
from functools import cache
from pathlib import Path

import tracecalc

EXAMPLES = Path(tracecalc.__file__).parent / "examples"


@cache
def variants() -> dict[str, tuple[Path, dict]]:
    """By name, the path of the base example and the settings for `tracecalc.run`."""
    found = {}
    for path in sorted(Path(__file__).parent.glob("*.toml")):
        for name, table in tomllib.loads(path.read_text(encoding="utf-8")).items():
            assert name not in found, f"two variants are named {name}"
            if "like" in table:
                base, earlier = found[table["like"]]
            else:
                base, earlier = EXAMPLES / f"{table['base']}.toml", {}
            removed = dict.fromkeys(table.get("remove", []))
            found[name] = base, {**earlier, **removed, **table.get("set", {})}
    return found


def case_of(name: str) -> tuple[Path, dict]:
    """A variant, or else the shipped example of that name."""
    return variants().get(name, (EXAMPLES / f"{name}.toml", {}))


@cache
def result_of(name: str) -> tracecalc.Result:
    base, settings = case_of(name)
    return tracecalc.run(base, set=settings)
