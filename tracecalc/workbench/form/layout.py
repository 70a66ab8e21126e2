"""Walks the tables of keys beside what a case states, and gives the parts of its form."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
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
    Unchecked,
)
from tracecalc.case.file import CaseFile
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.writers.prose import capitalised, unit_of
from tracecalc.equations import CATALOGUE
from tracecalc.reading.words import folded
from tracecalc.studies.inquiry import schema
from tracecalc.studies.listed import STUDIES
from tracecalc.workbench.editing.blocks import Place
from tracecalc.workbench.form.boxes import Boxes
from tracecalc.workbench.form.survey import Survey

_FEW = 4  # keys in a table, of which none is worth folding away
_MOST_OPEN_ROWS = 2
_LONG_TEXT = 1000
_SUMMARY_VALUES = 4


@dataclass(frozen=True)
class Spot:
    key: str  # as a refusal names it
    place: Place
    stated: Any

    def inner(self, name: str | int, spelt: str | int | None = None) -> "Spot":
        spelt = name if spelt is None else spelt
        stated = self.stated[spelt] if isinstance(spelt, int) else (self.stated or {}).get(spelt)
        return Spot(f"{self.key}.{name}" if self.key else str(name), (*self.place, spelt), stated)


@dataclass(frozen=True)
class Entry:
    spot: Spot
    label: str
    boxes: Boxes
    hint: str
    is_required: bool = False
    symbol: Symbol | None = None
    options: Sequence[str] = ()
    default: str = ""
    is_free: bool = True  # and not held to its options
    is_long: bool = False


@dataclass(frozen=True)
class Group:
    spot: Spot
    label: str
    is_open: bool
    summary: str = ""
    parts: Sequence["Entry | Group"] = ()
    spare: Sequence[str] = ()  # the labels of keys that apply, but are not in use
    is_required: bool = False
    adds: str = ""  # a "row", or a table or value by "name"
    among: int = 0  # how many rows its list has, if it is one
    hint: str = ""


class Form:
    def __init__(self, file: CaseFile, view: Mapping[str, bool]) -> None:
        """`view` has the keys that were opened or closed; `KEY.*` asks for all of a table's."""
        self._file, self._view = file, view

    def chapters(self) -> dict[str, list[Entry | Group]]:
        studies = {study.section: study for study in STUDIES}
        chapters: dict[str, list[Entry | Group]] = {"": [], "Studies": [], "For the note": []}
        whole = Spot("", (), self._file.document)
        for part in self._parts(whole, schema(), Survey(self._file)):
            key = part.spot.key
            if key in studies and part.spot.stated is None and not part.hint:
                labels = dict.fromkeys(each.label for each in studies[key].results if each.is_final)
                part = replace(part, hint=", ".join(labels))
            if key != "format" or key in self._view:
                title = "Studies" if key in studies else "For the note" * (key in ("note", "given"))
                chapters[title].append(part)
        return chapters

    def _parts(self, spot: Spot, table: Table, survey: Survey) -> Iterator[Entry | Group]:
        stated = spot.stated or {}
        if table.shorthand and table.shorthand[0] in map(folded, stated):
            table = table.shorthand[1]
        spellings = {table.by_folded_name.get(folded(each)): each for each in reversed(stated)}
        for name, field in table.fields.items():
            inner, seen = spot.inner(name, spellings.get(name)), survey
            is_offered = inner.stated is not None or survey.applies(inner.key, field, table.applies)
            is_wanted = not is_offered or self._view.get(inner.key)
            if isinstance(field, Table) and inner.stated is None and is_wanted:
                seen = survey.with_table(inner.key)
                is_offered = is_offered or seen.applies(inner.key, field, table.applies)
            if is_offered:
                part = self._part(inner, _label(name), field, seen)
                is_unused = isinstance(part, Group) and inner.stated is None
                yield replace(part, hint=field.hint) if is_unused else part
        known = {spelt for name, spelt in spellings.items() if name}
        yield from (_raw(spot.inner(name), name) for name in stated if name not in known)

    def _part(self, spot: Spot, label: str, field: Field, survey: Survey) -> Entry | Group:
        is_table, is_list = (isinstance(spot.stated, kind | None) for kind in (dict, list))
        match field:
            case Table() if is_table:
                return self._table(spot, label, field, survey)
            case Tables(table) if is_list:
                return replace(self._rows(spot, label, table, survey), is_required=field.required)
            case NamedTables(table) if is_table:
                named = (self._part(spot.inner(n), n, table, survey) for n in spot.stated or ())
                return self._named(spot, label, named)
            case Unchecked() if spot.key == "given" and is_table:
                given = (_given(spot.inner(name), name, survey) for name in spot.stated or ())
                return self._named(spot, label, given)
            case Unchecked(Table() as table) if is_list:
                rows = self._rows(spot, label, table, survey)
                file = _entry(replace(spot, key=f"{spot.key}.file"), "File", field, survey)
                return replace(rows, parts=[file]) if spot.stated is None else rows
            case Table() | Tables() | NamedTables():
                return _raw(spot, label)
        return _entry(spot, label, field, survey)

    def _is_open(self, spot: Spot) -> bool:
        return self._view.get(spot.key, spot.stated is not None)

    def _table(
        self, spot: Spot, label: str, table: Table, survey: Survey, *, is_open: bool = True
    ) -> Group:
        if not self._view.get(spot.key, is_open and spot.stated is not None):
            return Group(spot, label, False, _summary(spot.stated), is_required=table.required)
        parts = list(self._parts(spot, table, survey))
        spare = [part for part in parts if self._is_spare(part)]
        if len(parts) <= _FEW or not spot.stated:
            spare = []
        if not self._view.get(f"{spot.key}.*"):
            hidden = {part.spot.key for part in spare}
            parts = [part for part in parts if part.spot.key not in hidden]
        return Group(spot, label, True, "", parts, [each.label for each in spare], table.required)

    def _is_spare(self, part: Entry | Group) -> bool:
        return part.spot.stated is None and not part.is_required and part.spot.key not in self._view

    def _rows(self, spot: Spot, label: str, table: Table, survey: Survey) -> Group:
        count, rows = len(spot.stated or ()), list[Entry | Group]()
        for row in map(spot.inner, range(count) if self._is_open(spot) else ()):
            number = str(len(rows) + 1)
            if isinstance(row.stated, dict):
                group = self._table(row, number, table, survey, is_open=count <= _MOST_OPEN_ROWS)
                rows.append(replace(group, among=count, summary=_summary(row.stated)))
            else:
                rows.append(_raw(row, number))
        return Group(spot, label, self._is_open(spot), str(count or ""), rows, adds="row")

    def _named(self, spot: Spot, label: str, parts: Iterator[Entry | Group]) -> Group:
        if self._is_open(spot):
            return Group(spot, label, True, "", list(parts), adds="name")
        return Group(spot, label, False, ", ".join(spot.stated or ()))


def _entry(spot: Spot, label: str, field: Field, survey: Survey) -> Entry:
    hint = field.hint or "a value, a list of them, or the name of a file"
    entry = Entry(spot, label, Boxes.of("list", spot.stated), hint, field.required)
    match field:
        case Amount(symbol):
            boxes = Boxes.of(
                "amount", spot.stated, field.typed_in or unit_of(symbol, survey.currency)
            )
            hint = field.hint or symbol.meaning
            return replace(entry, boxes=boxes, hint=hint, symbol=symbol, default=field.or_word)
        case Pick():
            return replace(
                entry,
                boxes=Boxes.of("pick", spot.stated),
                hint=field.hint or _pick_hint(field, label),
                options=list(field.options),
                default=survey.default(spot.key, field) if spot.stated is None else "",
                is_free=field.open_ended,
            )
        case Text(longest):
            hint = field.hint or f"any text, of up to {longest} characters"
            boxes = Boxes.of("text", spot.stated)
            is_long = longest > _LONG_TEXT or "\n" in boxes.value
            return replace(entry, boxes=boxes, hint=hint, is_long=is_long)
        case Several(each):
            meaning = field.title or each.symbol.meaning
            return replace(entry, hint=field.hint or f"{meaning}; one or more, with units")
        case Amounts(symbols):
            return replace(entry, hint=field.hint or f"{len(symbols)} values, with units")
    return replace(entry, is_long=isinstance(field, Unchecked) and not field.rows)


def _given(spot: Spot, name: str, survey: Survey) -> Entry:
    symbol = CATALOGUE.symbols.get(name.partition("[")[0].strip())
    return _entry(spot, name, Amount(symbol), survey) if symbol else _raw(spot, name)


def _raw(spot: Spot, label: str) -> Entry:
    return Entry(spot, label, Boxes.of("toml", spot.stated), "clear it to remove it")


def _label(name: str) -> str:
    is_symbol = len(name.partition("_")[0]) == 1  # as x and k_s are
    return name if is_symbol else capitalised(name.replace("_", " "))


def _pick_hint(pick: Pick, label: str) -> str:
    if "true" in pick.options:
        return f"whether {pick.meaning}" if " " not in pick.meaning else pick.meaning
    if " " in pick.meaning and folded(pick.meaning) != folded(label):
        return pick.meaning
    return f"{'such as' if pick.open_ended else 'one of'} {', '.join(pick.options)}".replace(
        "_", " "
    )


def _summary(stated: Mapping[str, Any] | None) -> str:
    values = (Boxes.of("amount", each) for each in (stated or {}).values())
    said = [each.value.replace("_", " ") for each in values if each.kind != "toml"]
    return " · ".join(said[:_SUMMARY_VALUES])
