"""A series of loads, from a list in the case or from a table file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tracecalc.case.binding import Binder, no_effect
from tracecalc.case.fields import Amount, Field, Pick, Text, Unchecked
from tracecalc.case.sections import Entry, Section
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.choices.dynamics import metered_supply
from tracecalc.equations.choices.installation import ac, current
from tracecalc.equations.loads.power import OF_CYCLE, Metering
from tracecalc.equations.symbols.dynamics import reading, reading_A
from tracecalc.reading.named_files import Files
from tracecalc.reading.numbers import split_amount
from tracecalc.reading.tables import LARGEST_TABLE
from tracecalc.reading.tables.load_profiles import POWERS, SOME_POWER, read_loads
from tracecalc.reading.unit_spellings import convert, measures
from tracecalc.reading.unreadable import UnreadableError, printable
from tracecalc.reading.words import folded
from tracecalc.studies.study import Draft

# For each unit of a series, that in which it is worked.
_WORKED_IN = {"A": "A", "pu": "pu", "%": "pu", "kW": "kW", "MW": "kW", "kVA": "kVA", "MVA": "kVA"}
_UNITS = {"percent" if unit == "%" else unit: unit for unit in _WORKED_IN}


def load_keys(metering: Metering) -> Mapping[str, Field]:
    return {
        "load": Unchecked(),
        "column": Text(),
        "sheet": Text(),
        "unit": Pick("unit of the loads", _UNITS, also={"%": "%"}),
        "power_factor": Amount(metering.power_factor, applies=ac),
    }


@dataclass(frozen=True)
class Loads:
    entries: Sequence[Entry]
    unit: str  # "A", "kW", "kVA", "pu", or "" if nothing says
    interval: float | None = None  # in seconds
    start: float | None = None
    from_file: bool = False
    moments: Sequence[str] = ()  # as the file has them

    @property
    def gives_current(self) -> bool:
        return self.unit not in ("pu", "")

    def symbol(self, metering: Metering, per_unit: Symbol) -> Symbol:
        symbols = (metering.current, metering.active, metering.apparent)
        return next((each for each in symbols if each.unit == self.unit), per_unit)


def read_load_series(draft: Draft, section: Section, most_listed: int, most: int) -> Loads | None:
    binder = draft.binder
    key, raw = section.key("load"), section.value("load")
    source = ""
    if isinstance(raw, Mapping) and set(raw) == {"value", "source"}:
        raw, source = raw["value"], f" (source: {printable(str(raw['source']))})"
    try:
        if isinstance(raw, str):
            loads = _from_file(raw, section, draft.files)
        elif isinstance(raw, list) and raw:
            _check_count(len(raw), most)
            loads = _from_list(binder, raw, section)
        else:
            raise UnreadableError("expected a list of loads, or the name of a CSV or xlsx file")
        _check_count(len(loads.entries), most)
        if loads.unit in ("kW", "kVA"):
            _choose_supply(draft, loads.unit)
        if all(entry.value == 0 for entry in loads.entries):
            raise UnreadableError("every load is zero, so there is nothing to rate")
    except UnreadableError as error:
        binder.refuse(key, str(error))
        return None
    described = f"{len(loads.entries)} values" + (f" from {raw}" if isinstance(raw, str) else "")
    if "power_factor" in section and loads.unit != "kW":
        binder.notices.append(no_effect(section.key("power_factor")))
    is_listed = len(loads.entries) <= most_listed
    binder.mention(key, "loads" + ", which the calculation lists" * is_listed, described + source)
    return loads


def _check_count(count: int, most: int) -> None:
    if count > most:
        raise UnreadableError(f"there are {count} loads, and the limit is {most}")


def _choose_supply(draft: Draft, unit: str) -> None:
    """The kind of current that a power is turned into."""
    problem, rated = draft.binder.problem, [each for each in draft.circuits if each.is_rated]
    kinds = {problem.fact(current, each.member.binding()) for each in rated}
    has_three = all(len(each.cables) * each.design.cores >= 3 for each in rated)
    if kinds == {"ac"} and has_three:
        problem.choose(metered_supply, "ac")
    elif kinds == {"dc"} and unit == "kW":
        problem.choose(metered_supply, "dc")
    else:
        covered = "three-phase or for d.c. circuits" if unit == "kW" else "three-phase circuits"
        raise UnreadableError(
            f"a load in {unit} is converted for {covered} only; give the loads in amperes"
        )


def notice_idle_load_keys(binder: Binder, section: Section) -> None:
    """Those that describe a file of loads, or a series, that the section does not have."""
    loads = section.value("load")
    is_file = isinstance(loads.get("value") if isinstance(loads, Mapping) else loads, str)
    for name in ("column", "sheet", "unit", "power_factor"):
        if name in section and not (is_file if name in ("column", "sheet") else "load" in section):
            binder.notices.append(no_effect(section.key(name)))


def _from_list(binder: Binder, raw: list[Any], section: Section) -> Loads:
    stated = section.value("unit")
    raw = [_with_unit(each, stated) if stated else each for each in raw]
    units = {unit for unit in map(_typed_unit, raw) if unit is not None}
    symbols = set(map(_symbol_for, units)) or {reading}
    if len(symbols) > 1:
        which = "amperes" if reading_A in symbols else max(each.unit for each in symbols)
        raise UnreadableError(f"some loads are in {which} and some are not; give them all alike")
    if "" in units and any(unit and unit.casefold() in ("%", "percent") for unit in units):
        raise UnreadableError(
            "some loads are in per cent and some have no unit; give them all alike"
        )
    (symbol,) = symbols
    entries = binder.amounts(raw, [symbol] * len(raw), section.key("load"))
    return Loads(entries, symbol.unit or ("pu" if any(units) else ""))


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


def _symbol_for(unit: str) -> Symbol:
    if power := POWERS.get(unit.casefold()):
        return OF_CYCLE.active if _WORKED_IN[power] == "kW" else OF_CYCLE.apparent
    return reading_A if unit and measures(unit, reading_A.unit) else reading


def _from_file(name: str, section: Section, files: Files) -> Loads:
    content = files.read(name, LARGEST_TABLE)
    record = read_loads(
        content, printable(name), column=section.value("column"), sheet=section.value("sheet")
    )
    stated = section.value("unit")
    if record.unit == SOME_POWER:
        if stated not in POWERS.values():
            raise UnreadableError(
                f"{printable(name)} has a power with no unit; put kW, MW, kVA or MVA in its "
                f"heading, or in {section.key('unit')}"
            )
    elif stated and record.unit and stated != record.unit:
        raise UnreadableError(
            f"the file's loads are in {record.unit}, but {section.key('unit')} says {stated}"
        )
    unit, key = stated or record.unit, section.key("load")
    worked_in = _WORKED_IN.get(unit, "")
    entries = [
        Entry(
            f"{key}.{n}",
            f"{size:g} {unit}".strip(),
            size if unit == worked_in else convert(size, unit, worked_in.removeprefix("pu")),
        )
        for n, size in enumerate(record.values)
    ]
    return Loads(entries, worked_in, record.interval, record.start, True, record.moments)
