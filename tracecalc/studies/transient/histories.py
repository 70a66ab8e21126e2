"""A load history: intervals of constant current, and the times that pass between their ends."""

from collections.abc import Callable, Sequence

from tracecalc.case.binding import Binder
from tracecalc.case.sections import Section
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.equations import indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.loads.power import OF_HISTORY
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.reading.tables.grid import MOST_ROWS
from tracecalc.studies.response.loads import Loads, read_load_series
from tracecalc.studies.study import Draft
from tracecalc.studies.transient.long_history import LongHistory

MOST_STEPS = 24  # of unequal length, which need a time for every pair
MOST_LISTED = 400  # of equal length; a longer history is superposed beforehand


def add_stepped_history(binder: Binder, steps: Sequence[Section]) -> list[Member]:
    problem = binder.problem
    intervals = _add_intervals(problem, len(steps))
    problem.choose(choices.history_unit, "amperes")
    for interval, section in zip(intervals, steps, strict=True):
        binder.group = f"Load history: {interval.label}"
        binder.bind(section, interval)
        problem.name_key(symbols.h_interval, section.key("current"), interval)

    spans = {}
    for last in range(len(intervals)):
        for first in range(last + 1):
            label = (
                f"intervals {first + 1} to {last + 1}" if first < last else f"interval {last + 1}"
            )
            tag, mark = f"k{first + 1}_{last + 1}", f"{first + 1}–{last + 1}"
            spans[first, last] = problem.add_member(indices.TIME, tag, label, mark=mark)
            problem.choose(choices.moment, "spanning", spans[first, last])
            problem.relate(indices.spanned, intervals[first : last + 1], spans[first, last])
    _relate_causes(problem, intervals, lambda first, last: spans[first, last])
    return intervals


def add_even_history(draft: Draft, section: Section) -> list[Member] | LongHistory:
    binder, problem, key = draft.binder, draft.binder.problem, section.key("load")
    loads = read_load_series(draft, section, MOST_LISTED, MOST_ROWS)
    if loads is None or not _is_usable(binder, section, loads):
        return []
    if loads.interval:
        problem.supply(symbols.duration, Input(loads.interval, key, f"{loads.interval:g} s"))
        binder.mention(
            key,
            symbols.duration.meaning,
            f"{loads.interval:g} s, from the file's times",
            symbols.duration,
        )
    problem.choose(choices.history_unit, "amperes" if loads.gives_current else "relative")
    problem.name_key(symbols.h_interval, key)
    symbol = loads.symbol(OF_HISTORY, symbols.h_interval)
    if len(loads.entries) > MOST_LISTED:
        return LongHistory(problem, loads, symbol, key)
    intervals = _add_intervals(problem, len(loads.entries))
    for interval, entry in zip(intervals, loads.entries, strict=True):
        problem.supply(symbol, Input(entry.value, entry.key, entry.typed), interval)

    counts = [
        problem.add_member(indices.TIME, f"k{n}", f"{n} interval{'s' * (n > 1)}", mark=str(n))
        for n in range(1, len(intervals) + 1)
    ]
    for place, time in enumerate(counts):
        problem.choose(choices.moment, "counted" if place else "spanning", time)
        problem.relate(indices.time_before, counts[:place][-1:], time)
    problem.relate(indices.spanned, intervals[:1], counts[0])
    _relate_causes(problem, intervals, lambda first, last: counts[last - first])
    return intervals


def _is_usable(binder: Binder, section: Section, loads: Loads) -> bool:
    if not loads.unit and (loads.from_file or any(e.value > 3 for e in loads.entries)):
        binder.refuse(
            section.key("unit"),
            "missing; the loads do not say whether they are A, kW, MW, kVA, MVA, or pu or "
            "percent of the rating",
        )
    elif loads.interval and "interval" in section:
        binder.refuse(section.key("interval"), "the file has times of its own; remove this")
    else:
        return True
    return False


def _add_intervals(problem: Problem, count: int) -> list[Member]:
    intervals = [
        problem.add_member(indices.INTERVAL, f"j{n}", f"interval {n}", mark=str(n))
        for n in range(1, count + 1)
    ]
    problem.relate(indices.intervals, intervals)
    return intervals


def _relate_causes(
    problem: Problem, intervals: Sequence[Member], time_of: Callable[[int, int], Member]
) -> None:
    problem.relate(indices.stated_times, [time_of(0, len(intervals) - 1)])
    causes = [
        problem.add_member(indices.CAUSE, each.tag, each.label, mark=each.mark)
        for each in intervals
    ]
    for last, interval in enumerate(intervals):
        problem.relate(indices.that_interval, [interval], causes[last])
        problem.relate(indices.interval_before, intervals[:last][-1:], interval)
        problem.relate(indices.causes, causes[:last], interval)
        problem.relate(indices.own_length, [time_of(last, last)], interval)
        problem.relate(indices.since_start, [time_of(0, last)], interval)
        for first in range(last):
            problem.relate(indices.elapsed, [time_of(first, last)], interval, causes[first])
