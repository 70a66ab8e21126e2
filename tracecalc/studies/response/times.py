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


def add_time(
    problem: Problem, tag: str, label: str, moment: str, seconds: float | None = None
) -> Member:
    member = problem.add_member(indices.TIME, tag, label)
    problem.choose(choices.moment, moment, member)
    if seconds:
        problem.supply(symbols.time, Input(seconds), member)
    return member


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
        stated.append(add_time(binder.problem, f"{prefix}{number}", entry.typed, "stated"))
        binder.supply(symbols.time, entry, stated[-1], title=field.title)
    last = math.inf if whole_curve else max(seconds, default=0)
    extra = [each for each in curve if seconds and each not in seconds and each < last]
    plotted = []
    for number, each in enumerate(extra, len(stated) + 1):
        label = f"{each / 60:g} min" if each < HOUR else f"{each / HOUR:g} h"
        plotted.append(add_time(binder.problem, f"{prefix}{number}", label, "plotted", each))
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
