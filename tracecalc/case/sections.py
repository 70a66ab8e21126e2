"""Checks a case's keys against the schema, and collects every fault on the way."""

import datetime
import math
import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any

from tracecalc.case.fields import (
    Amount,
    Amounts,
    Field,
    NamedTables,
    Pick,
    Several,
    Table,
    Tables,
    Text,
)
from tracecalc.engine.faults import Fault
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import MONEY
from tracecalc.equations.choices.cable import UNLISTED
from tracecalc.reading.amounts import read_amount
from tracecalc.reading.money import Currency
from tracecalc.reading.unreadable import UnreadableError, printable, quoted
from tracecalc.reading.words import folded, nearest, shortened


@dataclass(frozen=True)
class Entry:
    """One stated value. If it could not be read, an amount is nan and anything else None."""

    key: str
    typed: str
    value: Any
    source: str = ""
    is_implied: bool = False  # by its key, and not typed as it stands


@dataclass
class Section:
    """A table of the case. It is there, and empty, even if the file leaves it out."""

    path: str
    table: Table
    stated: bool = False
    entries: dict[str, Any] = field(default_factory=dict)

    def key(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path else name

    def __contains__(self, name: str) -> bool:
        return name in self.entries

    def value(self, name: str) -> Any:
        if name in self.entries:
            return self.entries[name].value
        return getattr(self.table.fields[name], "default", None)

    def section(self, name: str) -> "Section":
        table = self.table.fields[name]
        assert isinstance(table, Table)
        found: Section = self.entries.get(name) or Section(self.key(name), table)
        return found

    def sections(self, name: str) -> list["Section"]:
        found: list[Section] = self.entries.get(name, [])
        return found


class Reader:
    def __init__(self) -> None:
        self.faults: list[Fault] = []
        # While this is false, whatever else seems missing may be a consequence.
        self.structure_is_sound = True
        self.notices: list[str] = []
        self.currency = Currency()

    def refuse(self, key: str, message: str, *, structural: bool = True) -> None:
        self.faults.append(Fault(key, message))
        self.structure_is_sound &= not structural

    def section(self, raw: Any, table: Table, path: str = "") -> Section:
        section = Section(path, table, stated=True)
        if not isinstance(raw, dict):
            self.refuse(path, f"expected one table of keys, as under [{path}], not {quoted(raw)}")
            return section
        if table.shorthand and table.shorthand[0] in map(folded, raw):
            return self.section(raw, table.shorthand[1], path)
        misspelt = set()
        for typed, value in raw.items():
            name = table.by_folded_name.get(folded(typed))
            if name is None:
                misspelt.add(self._unknown_key(section, str(typed), raw))
            elif name in section:
                self.refuse(section.key(name), "is there twice, spelt in two ways; keep one")
            else:
                section.entries[name] = self._read(value, table.fields[name], section.key(name))
        for name, expected in table.fields.items():
            if expected.required and name not in section and name not in misspelt:
                message = f"missing; {_expectation(expected)}"
                self.refuse(section.key(name), message, structural=not isinstance(expected, Amount))
        return section

    def amount(self, raw: Any, symbol: Symbol, key: str) -> Entry:
        """A value, alone or as `{ value = ..., source = "..." }`."""
        source = ""
        try:
            if isinstance(raw, dict):
                parts = {folded(name): part for name, part in raw.items()}
                if "value" not in parts or not set(parts) <= {"value", "source"}:
                    raise UnreadableError('expected a value, or { value = ..., source = "..." }')
                raw, source = parts["value"], _text(parts.get("source", ""), Text())
            value = (self.currency.read if symbol.unit.startswith(MONEY) else read_amount)(
                raw, symbol
            )
        except UnreadableError as error:
            self.refuse(key, str(error), structural=False)
            return Entry(key, "", math.nan)
        return Entry(key, " ".join(str(raw).split()), value, source)

    def amounts(self, raw: Sequence[Any], symbols: Iterable[Symbol], key: str) -> list[Entry]:
        places = enumerate(zip(raw, symbols, strict=False))
        return [self.amount(each, symbol, f"{key}.{n}") for n, (each, symbol) in places]

    def _unknown_key(self, section: Section, typed: str, raw: dict[Any, Any]) -> str | None:
        key = section.key(printable(typed[:60]))
        taken = {folded(name) for name in raw}
        free = [name for name in section.table.fields if folded(name) not in taken]
        near = nearest(typed, free) or nearest(typed, section.table.fields)
        near = near or shortened(typed, free)
        cure = (
            f'did you mean "{near}"?'
            if near
            else f"the keys here are {', '.join(section.table.fields)}"
        )
        self.refuse(key, f"unknown key; {cure}")
        return near

    def _read(self, raw: Any, expected: Field, key: str) -> Any:
        match expected:
            case Amount(_, word) if word and folded(raw) == word:
                return Entry(key, word, None)
            case Amount(symbol):
                return self.amount(raw, symbol, key)
            case Amounts(symbols) if isinstance(raw, list) and len(raw) == len(symbols):
                return self.amounts(raw, symbols, key)
            case Amounts(symbols):
                self.refuse(key, f"expected a list of {len(symbols)} values", structural=False)
                return [Entry(key, "", math.nan) for _ in symbols]
            case Several(each) if not isinstance(raw, list):
                return [self.amount(raw, each.symbol, key)]
            case Several(each, most) if 0 < len(raw) <= most:
                return self.amounts(raw, repeat(each.symbol), key)
            case Several(_, most):
                self.refuse(key, f"expected from 1 to {most} values")
                return []
            case Table():
                return self.section(raw, expected, key)
            case Tables() | NamedTables():
                return list(self._sections(raw, expected, key))
        try:
            if isinstance(expected, Pick):
                return Entry(key, *_option(raw, expected))
            value = _text(raw, expected) if isinstance(expected, Text) else raw
        except UnreadableError as error:
            self.refuse(key, str(error), structural=isinstance(expected, Pick))
            return Entry(key, "", None)
        return Entry(key, value if isinstance(value, str) else "", value)

    def _sections(self, raw: Any, expected: Tables | NamedTables, key: str) -> Iterator[Section]:
        listed = isinstance(expected, Tables)
        if not isinstance(raw, list if listed else dict):
            heading = f"[[{key}]]" if listed else f"[{key}.NAME]"
            self.refuse(key, f"expected tables, each under its own {heading}, not {quoted(raw)}")
        elif len(raw) > expected.most:
            self.refuse(key, f"there are {len(raw)}, and the limit is {expected.most}")
        else:
            for name, each in enumerate(raw) if isinstance(raw, list) else raw.items():
                yield self.section(each, expected.table, f"{key}.{printable(str(name)[:60])}")


def _expectation(expected: Field) -> str:
    match expected:
        case Amount(symbol):
            return f"give the {symbol.meaning}"
        case Pick():
            return f"give one of {', '.join(expected.options)}"
    return "the case needs this section"


def _option(raw: Any, pick: Pick) -> tuple[str, Hashable]:
    if isinstance(raw, float) and raw.is_integer():
        raw = int(raw)
    if isinstance(raw, str | int) and not (isinstance(raw, int) and raw.bit_length() > 64):
        typed = str(raw).lower() if isinstance(raw, bool) else _text(raw, Text())
        # Folding drops signs and points, which must not turn -1 or 0.1 into an option.
        wanted = typed if re.fullmatch(r"[-+.,%\d\s]*", typed) else folded(typed)
        if wanted in pick.by_folded_word:
            return typed, pick.by_folded_word[wanted]
        if pick.open_ended and isinstance(raw, str):
            return typed, UNLISTED
    near = nearest(raw, pick.options) if isinstance(raw, str) else None
    guess = f'did you mean "{near}"? ' if near else ""
    raise UnreadableError(
        f"{quoted(raw)} is not an option; {guess}{'E' if near else 'e'}xpected one of "
        + ", ".join(pick.options)
    )


def _text(raw: Any, expected: Text) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float | datetime.date):
        raise UnreadableError(f"expected text in quotes, not {quoted(raw)}")
    if isinstance(raw, int) and raw.bit_length() > 64:
        raise UnreadableError("expected text in quotes")
    text = str(raw).strip()
    if len(text) > expected.longest:
        raise UnreadableError(f"is longer than the limit of {expected.longest} characters")
    if control := re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e]", text):
        raise UnreadableError(f"holds the control character {printable(control[0])}; remove it")
    return text
