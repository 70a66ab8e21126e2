"""The [cyclic] section: a daily cycle, and the hours at which its response is needed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Binder
from tracecalc.case.fields import Amount, Table, flag, pick_of
from tracecalc.case.sections import Entry
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.equations import indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.choices.installation import in_soil
from tracecalc.equations.loads.power import OF_CYCLE
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.studies.response.loads import (
    Loads,
    load_keys,
    notice_idle_load_keys,
    read_load_series,
)
from tracecalc.studies.response.times import add_time
from tracecalc.studies.study import Draft

_known_shape = choices.cycle.is_("known_shape")
CYCLIC_KEYS = Table(
    {
        **load_keys(OF_CYCLE),
        "loss_load_factor": Amount(symbols.mu_load),
        "load_factor": Amount(symbols.load_factor),
        "flat_top": flag("flat top of six hours or more"),
        "hottest_hour": Amount(symbols.hottest_hour, applies=_known_shape & in_soil),
        "cable_capacitance": pick_of(
            "thermal capacitance of the cable",
            choices.cable_capacitance,
            default="counted",
            applies=in_soil,
        ),
        "other_soil_resistivity": Amount(symbols.rho_other, applies=in_soil),
    }
)
_DAY, _HOUR = 24, 3600
_MOST_READINGS = 1440


@dataclass(frozen=True)
class Cycle:
    soils: Sequence[Member]
    hours: Sequence[Member]
    readings: Sequence[Member]
    in_amperes: bool = False
    first_hour: int = 0


def add_cycle(draft: Draft) -> Cycle:
    binder, problem, section = draft.binder, draft.binder.problem, draft.sections.section("cyclic")
    binder.group = "Daily cycle"
    binder.bind(section)
    notice_idle_load_keys(binder, section)
    if sum(name in section for name in ("load", "load_factor", "loss_load_factor")) != 1:
        binder.refuse(
            section.key("load"),
            "give either the day's loads, or a load_factor, or a loss_load_factor",
        )
    shape = (
        "flat_top"
        if section.value("flat_top")
        else "known_shape"
        if "load" in section
        else "factor_only"
    )
    problem.choose(choices.cycle, shape)

    soils = [problem.add_member(indices.SOIL, "site", "in this soil")]
    if "other_soil_resistivity" in section:
        soils.append(problem.add_member(indices.SOIL, "other", "in the other soil"))
    for member, option in zip(soils, choices.soil.options, strict=False):
        problem.choose(choices.soil, option, member)
    problem.relate(indices.this_soil, soils[:1])

    times = _add_whole_hours(problem, _DAY + _DAY // 2 if "load" in section else 6)
    loads = (
        read_load_series(draft, section, _MOST_READINGS, _MOST_READINGS)
        if "load" in section
        else None
    )
    entries = _one_day(binder, loads, section.key("load")) if loads else []
    if not loads or not entries:
        if "load" in section:  # refused already, so the empty day needs no message of its own
            problem.supply(symbols.mu_load, Input(math.nan))
        return Cycle(soils, (), ())
    hours, readings = _add_day(problem, loads, entries)
    for place, hour in enumerate(hours):
        for back, time in enumerate(times[:_DAY]):
            problem.relate(indices.hour_then, [hours[place - back]], hour, time)
    return Cycle(soils, hours, readings, loads.gives_current, _first_hour(loads))


def _first_hour(loads: Loads) -> int:
    return int((loads.start or 0) // _HOUR) % _DAY


def _add_whole_hours(problem: Problem, count: int) -> list[Member]:
    times = [add_time(problem, f"i{n}", f"{n} h", "hour") for n in range(1, count + 1)]
    for place, time in enumerate(times):
        problem.choose(choices.early_hour, place < 6, time)
        problem.relate(indices.time_before, times[:place][-1:], time)
        problem.relate(indices.half_day_later, times[place + _DAY // 2 :][:1], time)
    problem.relate(indices.last_three_hours, times[:3])
    problem.relate(indices.three_hours_before, times[3:6])
    problem.relate(indices.six_hours, times[:6])
    problem.relate(indices.first_hour, times[:1])
    problem.relate(indices.sixth_hour, times[5:6])
    problem.relate(indices.one_day, times[:_DAY])
    return times


def _one_day(binder: Binder, loads: Loads, key: str) -> Sequence[Entry]:
    entries = loads.entries
    if len(entries) % _DAY == 1 and entries[0].value == entries[-1].value:
        entries = entries[:-1]  # midnight is there at both ends
    if not entries or len(entries) % _DAY:
        binder.refuse(
            key,
            f"there are {len(loads.entries)} loads; give one day, as 24 hourly values or a "
            "multiple of 24",
        )
    elif loads.interval and abs(loads.interval * len(entries) - _DAY * _HOUR) > 1:
        covered = loads.interval * len(entries) / _HOUR
        binder.refuse(key, f"the readings cover {covered:g} h; give one day, such as the heaviest")
    else:
        return entries
    return ()


def _add_day(
    problem: Problem, loads: Loads, entries: Sequence[Entry]
) -> tuple[list[Member], list[Member]]:
    per_hour = len(entries) // _DAY
    problem.choose(choices.cycle_unit, "amperes" if loads.gives_current else "relative")
    problem.choose(choices.finer_than_hourly, per_hour > 1)
    symbol = loads.symbol(OF_CYCLE, symbols.reading)
    hours: list[Member] = []
    readings: list[Member] = []
    for place in range(_DAY):
        clock = (_first_hour(loads) + place) % _DAY
        hours.append(problem.add_member(indices.HOUR, f"h{clock}", f"{clock} h", mark=str(clock)))
        problem.supply(symbols.hour, Input(clock), hours[-1])
        for part, entry in enumerate(entries[place * per_hour :][:per_hour]):
            label = f"{clock}:{60 * part // per_hour:02}"
            readings.append(
                problem.add_member(indices.READING, f"r{len(readings)}", label, mark=label)
            )
            problem.supply(symbol, Input(entry.value, entry.key, entry.typed), readings[-1])
        problem.relate(indices.readings_of_hour, readings[-per_hour:], hours[-1])
    problem.relate(indices.hours, hours)
    problem.relate(indices.readings, readings)
    return hours, readings
