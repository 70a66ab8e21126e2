"""A series of loads, from a list in the case or from a table file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tracecalc.case.binding import Binder, no_effect
from tracecalc.case.fields import Field, Pick, Text, Unchecked
from tracecalc.case.sections import Entry, Section
from tracecalc.equations.symbols.dynamics import reading, reading_A
from tracecalc.reading.named_files import Files
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables import LARGEST_TABLE
from tracecalc.reading.tables.load_profiles import read_loads
from tracecalc.reading.unit_spellings import convert, measures
from tracecalc.reading.unreadable import UnreadableError, printable
from tracecalc.reading.words import folded

LOAD_KEYS: Mapping[str, Field] = {
    "load": Unchecked(hint="a list of loads, or the name of a CSV or xlsx file"),
    "column": Text(hint="heading of the loads in the file"),
    "sheet": Text(hint="of the workbook of loads"),
    "unit": Pick("unit of the loads", {"A": "A", "pu": "pu", "percent": "%"}, also={"%": "%"}),
}
MOST_READINGS = 1440


@dataclass(frozen=True)
class Loads:
    entries: Sequence[Entry]  # in amperes, or per unit
    unit: str  # "A", "pu", or "" if nothing says
    interval: float | None = None  # in seconds
    start: float | None = None
    from_file: bool = False


def read_load_series(binder: Binder, section: Section, files: Files) -> Loads | None:
    key, raw = section.key("load"), section.value("load")
    source = ""
    if isinstance(raw, Mapping) and set(raw) == {"value", "source"}:
        raw, source = raw["value"], f" (source: {printable(str(raw['source']))})"
    try:
        if isinstance(raw, str):
            loads = _from_file(raw, section, files)
        elif isinstance(raw, list) and raw:
            loads = _from_list(binder, raw, section)
        else:
            raise UnreadableError("expected a list of loads, or the name of a CSV or xlsx file")
        if len(loads.entries) > MOST_READINGS:
            raise UnreadableError(
                f"there are {len(loads.entries)} loads, and the limit is {MOST_READINGS}"
            )
        if all(entry.value == 0 for entry in loads.entries):
            raise UnreadableError("every load is zero, so there is nothing to rate")
    except UnreadableError as error:
        binder.refuse(key, str(error))
        return None
    described = f"{len(loads.entries)} values" + (f" from {raw}" if isinstance(raw, str) else "")
    binder.mention(key, "loads, which the calculation lists", described + source)
    return loads


def notice_idle_load_keys(binder: Binder, section: Section) -> None:
    """Those that describe a file of loads, or a series, that the section does not have."""
    loads = section.value("load")
    is_file = isinstance(loads.get("value") if isinstance(loads, Mapping) else loads, str)
    for name, applies in (("column", is_file), ("sheet", is_file), ("unit", "load" in section)):
        if name in section and not applies:
            binder.notices.append(no_effect(section.key(name)))


def _from_list(binder: Binder, raw: list[Any], section: Section) -> Loads:
    stated = section.value("unit")
    raw = [_with_unit(each, stated) if stated else each for each in raw[: MOST_READINGS + 1]]
    units = set(map(_typed_unit, raw)) - {None}
    in_amperes = {_is_current(unit) for unit in units if unit is not None}
    if len(in_amperes) > 1:
        raise UnreadableError("some loads are in amperes and some are not; give them all alike")
    if "" in units and any(unit and unit.casefold() in ("%", "percent") for unit in units):
        raise UnreadableError(
            "some loads are in per cent and some have no unit; give them all alike"
        )
    symbol = reading_A if any(in_amperes) else reading
    entries = binder.amounts(raw, [symbol] * len(raw), section.key("load"))
    return Loads(entries, "A" if any(in_amperes) else "pu" if any(units) else "")


def _typed_unit(load: Any) -> str | None:
    """None for what is no amount, which is refused under its own key."""
    if isinstance(load, dict):
        return next((_typed_unit(v) for name, v in load.items() if folded(name) == "value"), None)
    try:
        return split_amount(str(load))[1]
    except UnreadableError:
        return None


def _with_unit(load: Any, unit: str) -> Any:
    if _typed_unit(load) != "":
        return load
    if isinstance(load, dict):
        return {name: f"{v} {unit}" if folded(name) == "value" else v for name, v in load.items()}
    return f"{load} {unit}"


def _is_current(unit: str) -> bool:
    return bool(unit) and measures(unit, reading_A.unit)


def _from_file(name: str, section: Section, files: Files) -> Loads:
    content = files.read(name, LARGEST_TABLE)
    record = read_loads(
        content, printable(name), column=section.value("column"), sheet=section.value("sheet")
    )
    stated = section.value("unit")
    if stated and record.unit and stated != record.unit:
        raise UnreadableError(
            f"the file's loads are in {record.unit}, but {section.key('unit')} says {stated}"
        )
    unit = record.unit or stated or ""
    entries = [
        Entry(
            f"{section.key('load')}.{n}",
            f"{size:g} {unit}".strip(),
            convert(size, "%", "") if unit == "%" else size,
        )
        for n, size in enumerate(record.values)
    ]
    unit = "pu" if unit == "%" else unit
    return Loads(entries, unit, record.interval, record.start, from_file=True)
