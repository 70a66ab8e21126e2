"""A history too long to list: it is superposed beforehand, and its hottest interval is worked."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from tracecalc.case.binding import Binder
from tracecalc.engine.faults import RefusalError
from tracecalc.engine.indices import Context, Member, context_of
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Trace
from tracecalc.equations import indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.iec60853_2.long_history import (
    N_elapsed,
    theta_highest_end,
    theta_superposed,
    w_gathered,
)
from tracecalc.equations.iec60853_2.transient import theta_last
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.equations.symbols.thermal import theta_max
from tracecalc.reading.tables.stamps import DAY, HOUR
from tracecalc.reading.tables.times import span_text
from tracecalc.studies.exhibits import Chart, Series
from tracecalc.studies.response.loads import Loads

if TYPE_CHECKING:
    from tracecalc.studies.transient.superposition import Heating

_SOLVED_BY = "the superposition of the whole history"
_SOURCE = "Superposition of every reading"
_TIE = 1e-6  # K: far more than machines differ, so that all choose the same interval and cable
_MOST_SPANS = 366  # of a chart, which then shows a year day by day

Extremes = list[tuple[float, float]]


class LongHistory:
    def __init__(self, problem: Problem, loads: Loads, symbol: Symbol, key: str) -> None:
        self._problem, self._loads, self._symbol, self._key = problem, loads, symbol, key
        self._values = values = [entry.value for entry in loads.entries]
        self._times: dict[int, Member] = {}
        self.hottest: Member | None = None
        self._cable: Member | None = None
        # A chart of a few hundred readings shows each.
        self._span = math.ceil(len(values) / _MOST_SPANS) if len(values) > 2 * _MOST_SPANS else 1
        self._temperatures: Extremes = []

        self._heaviest = values.index(max(values))
        lightest = self._add_reading(values.index(min(values)), "lightest", "min")
        problem.relate(
            indices.intervals, [lightest, self._add_reading(self._heaviest, "heaviest", "max")]
        )
        problem.choose(choices.history_length, "long")
        problem.relate(indices.own_length, [self._time(1)])
        problem.relate(indices.stated_times, [self._time(len(values))])

    def solve(self, binder: Binder) -> None:
        from tracecalc.studies.transient.superposition import RunawayError, Superposition

        problem = self._problem
        cables = problem.fact(indices.rated_cables, {})
        if indices.SIZE in problem.members:
            message = "a history of this length is for one cable, and not for a choice of size"
            binder.refuse(self._key, f"{message}; choose the size first", structural=False)
        try:
            if not binder.faults:
                survey = Superposition(problem, self._symbol, self._input(self._heaviest), cables)
                solved = Input(0, source=_SOURCE, rests_on=survey.rests_on, solved_by=_SOLVED_BY)
                self._add_results(
                    dict(zip(cables, survey.heating(self._values), strict=True)), solved
                )
                return
        except RefusalError as refusal:
            binder.faults += refusal.faults
        except RunawayError:
            message = "under these loads the conductor would pass several hundred degrees"
            binder.refuse(self._key, f"{message}; check their unit", structural=False)
        # The rest of the case is still worked, for its other faults.
        problem.supply(theta_highest_end, Input(math.nan))

    def _add_results(self, cables: "dict[Member, Heating]", solved: Input) -> None:
        def supply(symbol: Symbol, value: float, *members: Member) -> None:
            self._problem.supply(symbol, replace(solved, value=value), *members)

        ends = {cable: float(each.temperatures.max()) for cable, each in cables.items()}
        peaks = [max(each.start, ends[cable]) for cable, each in cables.items()]
        self._cable = cable = list(cables)[_first_highest(peaks)]
        for other in (each for each in cables if each is not cable):
            # Of cables that tie, the one that is worked must win.
            supply(theta_highest_end, ends[other] - 10 * _TIE, other)

        heating = cables[cable]
        temperatures = heating.temperatures.tolist()
        self._temperatures = _extremes(temperatures, self._span)
        place = _first_highest(temperatures)
        supply(theta_superposed, temperatures[place], cable)
        groups = self._add_hottest(place)
        for (first, end), group in groups.items():
            supply(w_gathered, heating.mean_loss(first, end, place), cable, group)
        if self.hottest and place:
            supply(theta_last, temperatures[place - 1], cable, self.hottest)

    def _add_hottest(self, place: int) -> dict[tuple[int, int], Member]:
        """With the readings before it, in groups that double in length as they go back."""
        problem = self._problem
        edges = sorted({0, *(place + 1 - 2**n for n in range((place + 1).bit_length()))})
        groups = {}
        for number, (first, end) in enumerate(pairwise(edges), 1):
            label = f"readings {first + 1} to {end}" if end - first > 1 else f"reading {end}"
            groups[first, end] = problem.add_member(
                indices.INTERVAL, f"g{number}", label, mark=str(number)
            )
        self.hottest = hottest = self._add_reading(place, "hottest", "h")
        problem.relate(indices.hottest_interval, [hottest])
        problem.relate(indices.since_start, [self._time(place + 1)], hottest)
        for before, interval in pairwise([*groups.values(), hottest]):
            problem.relate(indices.interval_before, [before], interval)
        causes = []
        for (first, _), group in groups.items():
            causes.append(
                problem.add_member(indices.CAUSE, group.tag, group.label, mark=group.mark)
            )
            problem.relate(indices.that_interval, [group], causes[-1])
            problem.relate(indices.elapsed, [self._time(place + 1 - first)], hottest, causes[-1])
        problem.relate(indices.causes, causes, hottest)
        return groups

    def _input(self, place: int) -> Input:
        entry = self._loads.entries[place]
        return Input(entry.value, entry.key, entry.typed)

    def _add_reading(self, place: int, tag: str, mark: str) -> Member:
        when = f", {self._loads.moments[place]}" if self._loads.moments else ""
        label = f"{tag} interval (reading {place + 1}{when})"
        member = self._problem.add_member(indices.INTERVAL, tag, label, mark=mark)
        self._problem.supply(self._symbol, self._input(place), member)
        return member

    def _time(self, count: int) -> Member:
        if count not in self._times:
            label = f"{count} interval{'s' * (count > 1)}"
            time = self._problem.add_member(indices.TIME, f"k{count}", label, mark=f"{count}Δt")
            self._problem.choose(choices.moment, "multiple", time)
            self._problem.supply(N_elapsed, Input(count), time)
            self._times[count] = time
        return self._times[count]

    def hottest_at(self) -> Context:
        """The context of the interval that is worked."""
        return context_of(filter(None, (self._cable, self.hottest)))

    def charts(self, trace: Trace, whose: str) -> Iterator[Chart]:
        interval, count = trace.get(symbols.duration).value, len(self._values)
        scale, unit = (DAY, "days") if interval * count > 4 * DAY else (HOUR, "h")
        ends = [min(n + self._span, count) * interval / scale for n in range(0, count, self._span)]
        each = f" in each {span_text(interval * self._span)}"

        def band(extremes: Extremes, name: str) -> list[Series]:
            lowest, highest = (
                list(zip(ends, side, strict=True)) for side in zip(*extremes, strict=True)
            )
            if self._span == 1:
                return [Series(name, highest)]
            return [Series(f"Highest{each}", highest), Series(f"Lowest{each}", lowest)]

        origin = Series("", [(0, 0), (0, 0)])  # so that the axis starts at no load
        loads = [*band(_extremes(self._values, self._span), ""), origin]
        label = f"Load, {self._symbol.unit or 'per unit of the rating'}"
        yield Chart("The load history.", loads, f"Time, {unit}", label, is_wide=True)

        at = self.hottest_at()
        hours = trace.get(symbols.time_at_end, at).value
        limit = (trace.find(symbols.theta_allowed) or trace.get(theta_max)).value
        series = [
            *band(self._temperatures, "Conductor"),
            Series("Limit", [(0, limit), (ends[-1], limit)], "dashed"),
            Series(
                "Hottest interval",
                [(hours * HOUR / scale, trace.get(theta_highest_end, at).value)],
                "points",
            ),
        ]
        caption = f"Conductor temperature through the history.{whose}"
        yield Chart(caption, series, f"Time, {unit}", "Temperature, °C", is_wide=True)


def _first_highest(values: Sequence[float]) -> int:
    enough = max(values) - _TIE
    return next(place for place, value in enumerate(values) if value >= enough)


def _extremes(values: Sequence[float], span: int) -> Extremes:
    pieces = (values[start : start + span] for start in range(0, len(values), span))
    return [(min(piece), max(piece)) for piece in pieces]
