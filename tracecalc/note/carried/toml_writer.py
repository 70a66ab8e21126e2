"""Writes a case's keys as TOML, for a case that never was a file or that had overrides."""

import json
import re
from collections.abc import Iterator, Mapping
from numbers import Integral, Real
from typing import Any


def toml_document(document: Mapping[str, Any]) -> bytes:
    return ("\n".join(_lines(document, "")).strip() + "\n").encode()


def toml_value(value: Any) -> str:
    match value:
        case bool():
            return str(value).lower()
        case Integral():
            return str(value)
        case Real():
            return repr(float(value))
        case Mapping():
            return "{" + ", ".join(_pair(*each) for each in value.items()) + "}"
        case list():
            return f"[{', '.join(map(toml_value, value))}]"
    # A date is read as its text, so it may be written as text.
    return json.dumps(str(value), ensure_ascii=False).replace("\x7f", "\\u007f")


def _lines(table: Mapping[str, Any], path: str) -> Iterator[str]:
    nested = {name: value for name, value in table.items() if _tables(value)}
    yield from (_pair(name, value) for name, value in table.items() if name not in nested)
    for name, value in nested.items():
        inner = path + toml_key(name)
        for each in _tables(value):
            yield f"\n[[{inner}]]" if isinstance(value, list) else f"\n[{inner}]"
            yield from _lines(each, f"{inner}.")


def _tables(value: Any) -> list[Mapping[str, Any]]:
    """What is written under headings of its own."""
    listed = value if isinstance(value, list) else [value]
    if not all(isinstance(each, Mapping) for each in listed):
        return []
    # A value with its source stays in line, which keeps the order of the keys around it.
    return [] if any("value" in each for each in listed) else listed


def _pair(name: object, value: Any) -> str:
    return f"{toml_key(name)} = {toml_value(value)}"


def toml_key(name: object) -> str:
    return str(name) if re.fullmatch(r"[A-Za-z0-9_-]+", str(name)) else toml_value(str(name))
