"""The times at which a response is needed."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tracecalc.case.binding import Binder
from tracecalc.case.fields import Amount, Search, Several
from tracecalc.case.sections import Section
from tracecalc.engine.indices import Member
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.symbols import Range, Symbol
from tracecalc.engine.trace import Trace
from tracecalc.equations import indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.symbols import dynamics as symbols

HOUR = 3600
# In seconds: the points that a chart needs.
CURVE = (600, 1200, 1800, 3600, 7200, 10800, 21600, 43200, 86400, 172800, 360000)


def times_key(title: str = "") -> Several:
    return Several(
        Amount(symbols.time, search=Search(True, between=Range(600, 360_000))), 100, title
    )


@dataclass(frozen=True)
class Times:
    stated: Sequence[Member] = ()
    plotted: Sequence[Member] = ()


def add_time(problem: Problem, tag: str, label: str, moment: str, mark: str = "") -> Member:
    """A time that is known beforehand is marked by its length, and any other by a letter."""
    member = problem.add_member(indices.TIME, tag, label, mark=mark or label)
    problem.choose(choices.moment, moment, member)
    return member


def add_fixed_time(problem: Problem, tag: str, seconds: float, label: str = "") -> Member:
    member = add_time(problem, tag, label or _in_words(seconds), "plotted")
    problem.supply(symbols.time, Input(seconds), member)
    return member


def _in_words(seconds: float) -> str:
    return f"{seconds / 60:g} min" if seconds < HOUR else f"{seconds / HOUR:g} h"


def add_times(
    binder: Binder,
    section: Section,
    name: str,
    prefix: str,
    curve: Sequence[float],
    *,
    whole_curve: bool,
) -> Times:
    field, entries = section.table.fields[name], section.entries[name]
    assert isinstance(field, Several)
    stated, seconds = [], [entry.value for entry in entries]
    for number, entry in enumerate(entries, 1):
        tag, mark = f"{prefix}{number}", _in_words(entry.value)
        stated.append(add_time(binder.problem, tag, entry.typed, "stated", mark))
        binder.supply(symbols.time, entry, stated[-1], title=field.title)
    last = math.inf if whole_curve else max(seconds, default=0)
    extra = [each for each in curve if seconds and each not in seconds and each < last]
    plotted = [
        add_fixed_time(binder.problem, f"{prefix}{number}", each)
        for number, each in enumerate(extra, len(stated) + 1)
    ]
    return Times(stated, plotted)


def against_hours(
    trace: Trace, symbol: Symbol, times: Iterable[Member]
) -> list[tuple[float, float]]:
    """At those of the times at which it was found."""
    return sorted(
        (trace.get(symbols.time, each.binding()).value / HOUR, step.value)
        for each in times
        if (step := trace.find(symbol, each.binding()))
    )
