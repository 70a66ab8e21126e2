"""What [transient] asks, and what it answers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from tracecalc.case.binding import Binder
from tracecalc.case.case import Case
from tracecalc.case.fields import Amount, Table, Tables, pick_of
from tracecalc.case.spellings import YES_OR_NO
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.plan import Target
from tracecalc.engine.problem import Problem
from tracecalc.engine.symbols import Symbol, Topic
from tracecalc.engine.trace import Trace
from tracecalc.equations import indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.choices.cable import insulant
from tracecalc.equations.choices.installation import in_air, pipe_type
from tracecalc.equations.iec60853_2.circuits import oil_pipe
from tracecalc.equations.indices import loaded_cables, rated_cables
from tracecalc.equations.loads.power import OF_HISTORY
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.equations.symbols.thermal import I_load, theta_max
from tracecalc.equations.topics import TRANSIENT
from tracecalc.studies.exhibits import Chart, Series
from tracecalc.studies.response.loads import load_keys, notice_idle_load_keys
from tracecalc.studies.response.members import add_state
from tracecalc.studies.response.study import ChangingLoad
from tracecalc.studies.response.times import CURVE, HOUR, Times, add_times, against_hours, times_key
from tracecalc.studies.study import Draft, Headline, Result, own_case
from tracecalc.studies.transient.histories import MOST_STEPS, add_even_history, add_stepped_history
from tracecalc.studies.transient.long_history import LongHistory
from tracecalc.studies.wording import Wording

_STEP = Table(
    {
        "current": Amount(symbols.I_interval, required=True),
        "duration": Amount(symbols.duration, required=True),
    }
)
TRANSIENT_KEYS = Table(
    {
        "preload": Amount(symbols.I_before),
        "current": Amount(symbols.I_step),
        "times": times_key(),
        "energise": pick_of(
            "voltage applied together with the load", choices.energised, also=YES_OR_NO
        ),
        "history": Tables(_STEP, MOST_STEPS),
        **load_keys(OF_HISTORY),
        "interval": Amount(symbols.duration),
        "max_temperature": Amount(symbols.theta_allowed),
    }
)
_HEATING_CURVE = (*CURVE, 2700, 5400, 14400, 28800, 64800, 1080000, 3600000)


def add_transient(draft: Draft) -> tuple[Times, list[Member] | LongHistory]:
    binder, section = draft.binder, draft.sections.section("transient")
    binder.group = "Transient"
    binder.bind(section)
    notice_idle_load_keys(binder, section)
    add_state(binder.problem, indices.start_state, "start", "start", "before the transient")
    add_state(binder.problem, indices.sample_state, "sample", "held", "with the load held steady")
    forms = [name for name in ("current", "history", "load") if name in section]
    if len(forms) != 1 or ("times" in section) != (forms == ["current"]):
        binder.refuse(
            section.path, "give a current with its times, or a history, or a load with its interval"
        )
    elif "interval" in section and forms != ["load"]:
        binder.refuse(section.key("interval"), "goes with load only; remove it")
    elif section.value("energise") and (forms != ["current"] or section.value("preload")):
        binder.refuse(
            section.key("energise"),
            "is for one step of current from cold, with no preload or history",
        )
    elif forms == ["current"]:
        times = add_times(binder, section, "times", "t", _HEATING_CURVE, whole_curve=False)
        binder.problem.relate(indices.stated_times, times.stated)
        return times, []
    elif forms == ["load"]:
        return Times(), add_even_history(draft, section)
    elif section.sections("history"):
        return Times(), add_stepped_history(binder, section.sections("history"))
    else:
        binder.refuse(section.key("history"), "is empty; list each step's current and duration")
    return Times(), []


_OIL_FILLED = insulant.is_("oil-filled paper") & ~pipe_type & ~in_air | oil_pipe


class Transient(ChangingLoad):
    section, keys, topic = "transient", TRANSIENT_KEYS, TRANSIENT
    results: Sequence[Result] = (
        Result(
            symbols.theta_peak, "highest temperature", "up", of_each_cable=symbols.theta_peak_own
        ),
    )

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._times, history = add_transient(draft)
        self._intervals = history if isinstance(history, list) else []
        self._long = history if isinstance(history, LongHistory) else None
        if self._long:  # it does not follow a change in another quantity
            self.results = [replace(each, is_final=False) for each in self.results]

    def solve(self, binder: Binder) -> None:
        if self._long:
            self._long.solve(binder)

    def mark(self, case: Case, symbol: Symbol, key: str) -> Callable[[Any], Any] | None:
        if self._long and symbol not in (symbols.theta_allowed, I_load):
            return own_case
        # A cable with a preload cannot be energised from cold; after an hour, oil is checked too.
        threshold = {symbols.I_before: 0, symbols.time: HOUR}.get(symbol)
        if threshold is None or not key.startswith("transient."):
            return None
        return lambda values: values > threshold

    def focus(self, case: Case) -> Context:
        return self._long.hottest.binding() if self._long and self._long.hottest else {}

    def targets(self, case: Case) -> Iterator[Target]:
        rated = [cable.binding() for cable in case.related(rated_cables)]
        yield from ((symbol, {}) for symbol in (symbols.theta_peak, symbols.theta_start))
        yield from ((symbols.theta_t, time.binding()) for time in self._times.stated)
        for interval in self._intervals:
            yield symbols.theta_interval, interval.binding()
            yield from ((symbols.time_at_end, {**each, **interval.binding()}) for each in rated)
        if self._long and self._long.hottest:
            yield symbols.time_at_end, self._long.hottest_at()
        for loaded in case.related(loaded_cables):
            yield symbols.theta_peak_own, loaded.binding()
        for cable in rated:
            if case.problem.allows(_OIL_FILLED, cable):
                yield from self._oil_temperatures(case.problem, cable)

    def _oil_temperatures(self, problem: Problem, cable: Context) -> Iterator[Target]:
        for time in self._times.stated:
            stated = problem.inputs[symbols.time.name].get(time.binding())
            for source in problem.members[indices.SOURCE] if stated and stated.value > HOUR else ():
                yield symbols.theta_mean, {**cable, **time.binding(), **source.binding()}

    def chart_targets(self, case: Case, focus: Context) -> list[Target]:
        return [(symbols.theta_t, {**focus, **time.binding()}) for time in self._times.plotted]

    def worked_cables(self, case: Case, trace: Trace) -> dict[Topic, list[Member]]:
        """The hottest of the cables with a stated load is worked too."""
        peaks = {
            cable: trace.get(symbols.theta_peak_own, cable.binding()).value
            for cable in case.related(loaded_cables)
        }
        governing = super().worked_cables(case, trace)[TRANSIENT]
        return {TRANSIENT: governing + sorted(peaks, key=peaks.__getitem__)[-1:]}

    def headlines(self, words: Wording) -> Iterator[Headline]:
        step, start = (
            words.trace.get(symbols.theta_peak),
            words.amount(symbols.theta_start, places=1),
        )
        has_others = words.case.related(loaded_cables)
        whose = "a rated circuit's conductor" if has_others else "the conductor"
        detail = f"of {whose}, from {start}, rounded up{words.set_by(step)}"
        if self._long and self._long.hottest:
            detail += f"; {self._long.hottest.label}"
        yield Headline("Highest temperature", words.amount(step, "up"), detail, step)

    def charts(self, trace: Trace, whose: str) -> Iterator[Chart]:
        if stated := against_hours(trace, symbols.theta_t, self._times.stated):
            points = sorted(stated + against_hours(trace, symbols.theta_t, self._times.plotted))
            caption = "Conductor temperature after the step of current."
            yield _heating(trace, caption, points, Series("Stated times", stated, "points"))
        if self._long:
            yield from self._long.charts(trace, whose)
        if self._intervals:
            yield from _history(trace, [each.binding() for each in self._intervals])


def _history(trace: Trace, intervals: Sequence[Context]) -> Iterator[Chart]:
    def values(symbol: Symbol) -> list[float]:
        return [trace.get(symbol, each).value for each in intervals]

    in_amperes = trace.find(symbols.I_interval, intervals[0])
    ends = values(symbols.time_at_end)
    loads = values(symbols.I_interval if in_amperes else symbols.h_interval)
    steps = [
        (at, load) for load, *span in zip(loads, [0, *ends], ends, strict=False) for at in span
    ]
    label = "Current, A" if in_amperes else "Current, per unit of the rating"
    yield Chart("The load history.", [Series("", [(0, 0), *steps])], "Time, h", label)
    temperatures = list(zip(ends, values(symbols.theta_interval), strict=True))
    yield _heating(trace, "Conductor temperature at the end of each interval.", temperatures)


def _heating(
    trace: Trace, caption: str, points: Sequence[tuple[float, float]], *others: Series
) -> Chart:
    limit = (trace.find(symbols.theta_allowed) or trace.get(theta_max)).value
    start = 0, trace.get(symbols.theta_start).value
    series = [
        Series("Conductor", [start, *points], "marked" if len(points) < 50 else "line"),
        *others,
        Series("Limit", [(0, limit), (points[-1][0], limit)], "dashed"),
    ]
    return Chart(caption, series, "Time, h", "Temperature, °C")
