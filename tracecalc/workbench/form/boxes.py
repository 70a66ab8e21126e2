"""A key's value as the text in its boxes, and back again."""

import re
from dataclasses import dataclass
from typing import Any

from tracecalc.case.overrides import parse_setting
from tracecalc.note.carried.toml_writer import toml_value
from tracecalc.reading.words import folded

_POWER = r"(?:[eE][-+]?\d+)?"
_NUMBER_AND_UNIT = re.compile(
    rf"([-+−]?[\d.,]+(?: \d{{3}})*{_POWER}+) *((?:[^\W\d_]|[°%€£$]|1/).*)"
)
_WITHOUT_UNIT = re.compile(rf"[-+−\d.,\s/()×⁻⁰¹²³⁴-⁹]+{_POWER}")
_PLAIN_NUMBER = re.compile(rf"-?(?:0|[1-9]\d{{0,14}})(?P<fraction>(?:\.\d+)?{_POWER})")


@dataclass(frozen=True)
class Boxes:
    kind: str  # amount, pick, text, list; or toml, for what fits none of those
    value: str = ""
    unit: str = ""
    source: str = ""

    @classmethod
    def of(cls, kind: str, stated: Any, unit: str = "") -> "Boxes":
        """`unit` is offered for an amount that is not stated."""
        if stated is None:
            return cls(kind, unit=unit)
        value, source = stated, ""
        if kind == "amount" and isinstance(stated, dict):
            parts = {folded(name): part for name, part in stated.items()}
            if parts.keys() <= {"value", "source"}:
                value, source = parts.get("value", stated), str(parts.get("source", ""))
        items = value if kind == "list" and isinstance(value, list) else [value]
        if any(isinstance(each, dict | list) for each in items):
            return cls("toml", toml_value(stated))
        text = "; ".join(str(v).lower() if isinstance(v, bool) else str(v) for v in items)
        if unit and (split := _NUMBER_AND_UNIT.fullmatch(text.strip())):
            return cls(kind, split[1], split[2], source)
        return cls(kind, text, "" if re.search(r"\d", text) else unit, source)

    def stated(self) -> Any:
        """None if the key is left out."""
        text, unit, source = self.value.strip(), self.unit.strip(), self.source.strip()
        if not text:
            return None
        match self.kind:
            case "amount":
                value = f"{text} {unit}" if unit and _WITHOUT_UNIT.fullmatch(text) else _plain(text)
                return {"value": value, "source": source} if source else value
            case "pick":
                return {"true": True, "false": False}.get(text, _plain(text))
            case "list":
                items = [_plain(it.strip()) for it in re.split(r"[;\n\t]", text) if it.strip()]
                return items[0] if len(items) == 1 and isinstance(items[0], str) else items
            case "toml":
                return parse_setting(text)
        return text


def _plain(text: str) -> str | int | float:
    number = _PLAIN_NUMBER.fullmatch(text)
    return text if not number else float(text) if number["fraction"] else int(text)
