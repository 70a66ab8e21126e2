"""Changes to a case by dotted key, as `--set` makes them."""

import os
from collections.abc import Mapping
from typing import Any

from tracecalc.reading import toml_text
from tracecalc.reading.unit_spellings import in_known_units
from tracecalc.reading.unreadable import UnreadableError
from tracecalc.reading.words import folded


def plain_copy(value: Any, depth: int = 0) -> Any:
    """A copy made of what TOML gives, so that the caller's own objects are never changed."""
    if depth > toml_text.DEEPEST:
        raise UnreadableError(f"is {toml_text.TOO_DEEP}")
    if isinstance(value, Mapping):
        return {key: plain_copy(v, depth + 1) for key, v in value.items() if v is not None}
    if isinstance(value, list | tuple):
        return [plain_copy(each, depth + 1) for each in value]
    if hasattr(value, "magnitude") and hasattr(value, "units"):  # a pint quantity
        value = in_known_units(value)
        return f"{value.magnitude} {value.units:~C}".replace("Δ", "")
    return os.fspath(value) if isinstance(value, os.PathLike) else value


def parse_setting(text: str) -> Any:
    """A value from the command line: TOML if it is that, or else plain text."""
    try:
        parsed = toml_text.parse(f"value = {text}")
    except UnreadableError:
        return text
    # In "1.10" as a revision or "12 # b" as a number, TOML would lose what was typed.
    is_bare = not text.lstrip().startswith(tuple("\"'[{“‘„"))
    return text if is_bare or len(parsed) > 1 else parsed["value"]


def override(document: dict[str, Any], key: str, value: Any) -> None:
    """Set the key, making tables on the way. None removes it."""
    *parents, last = parts = key.strip().split(".")
    if not all(parts) or len(parts) > toml_text.DEEPEST:
        raise UnreadableError("expected a dotted key, such as installation.depth")
    holder: Any = document
    exact = folded(parts[0]) == "given"  # R and r are different quantities
    for depth, name in enumerate(parents):
        place = _place(holder, name, exact=exact and depth == 1)
        if isinstance(holder, dict):
            holder.setdefault(place, {})
        holder = holder[place]
    place = _place(holder, last, exact=exact and len(parents) == 1)
    if value is not None:
        holder[place] = plain_copy(value, len(parts))
    elif isinstance(holder, list) or place in holder:
        del holder[place]


def _place(holder: Any, name: str, *, exact: bool) -> Any:
    if isinstance(holder, dict):
        return name if exact else next((key for key in holder if folded(key) == folded(name)), name)
    if not isinstance(holder, list):
        raise UnreadableError(f'what comes before "{name}" is a value, and has no keys')
    if not (name.isascii() and name.isdigit() and len(name) < 9 and int(name) < len(holder)):
        raise UnreadableError(f'"{name}" is not a place in a list of {len(holder)}, counted from 0')
    return int(name)
