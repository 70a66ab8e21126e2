"""The diagram and charts of the transient, cyclic and emergency studies."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from markupsafe import Markup

from tracecalc.case.dynamics import Dynamics
from tracecalc.engine.digits import significant
from tracecalc.engine.indices import Member
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.units import display_unit
from tracecalc.equations.choices.method import compared
from tracecalc.equations.iec60853_2.load_cycle import rise_of_hour
from tracecalc.equations.indices import CABLE
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.equations.symbols.thermal import I_R, theta_max
from tracecalc.equations.topics import CYCLE, EMERGENCY, TRANSIENT
from tracecalc.note.descriptions import cable_name
from tracecalc.note.drawings.chart import Series, chart
from tracecalc.note.drawings.network import thermal_circuit
from tracecalc.note.maths.atoms import localised
from tracecalc.studies.dynamics import governing_cables
from tracecalc.studies.outcome import Outcome

_HOUR = 3600  # charts show hours


@dataclass(frozen=True)
class Figure:
    svg: Markup
    caption: str


class DynamicFigures:
    def __init__(self, outcome: Outcome, dynamics: Dynamics, decimal: str) -> None:
        self._outcome = outcome
        self._trace = outcome.trace
        self._dynamics = dynamics
        self._decimal = decimal

    def all(self) -> list[Figure]:
        """Each study's figures are of the cable that governs it."""
        governing = governing_cables(self._outcome.case, self._outcome.trace)
        shown = (
            CYCLE if self._dynamics.cycle else EMERGENCY if self._dynamics.emergency else TRANSIENT
        )
        figures: list[Figure] = []
        for topic, drawn in (
            (CYCLE, chain(self._cycle(), self._daily_rise())),
            (EMERGENCY, chain(self._emergency(), self._response())),
            (TRANSIENT, chain(self._step(), self._history())),
            (shown, self._circuits()),
        ):
            self._trace = self._outcome.trace.focused_on(governing[topic][0].binding())
            figures += drawn
        return figures

    def _value(self, symbol: Symbol, member: Member | None = None) -> float:
        return self._trace.get(symbol, member.binding() if member else {}).value

    def _whose(self) -> str:
        case = self._outcome.case
        is_one = not case.problem.allows(compared, {})
        return "" if is_one else f" It is that of {cable_name(case, self._trace.focus[CABLE])}."

    def _chart(
        self, series: Sequence[Series], x_label: str, y_label: str, **options: Any
    ) -> Markup:
        return chart(series, x_label, y_label, decimal=self._decimal, **options)

    def _cycle(self) -> Iterator[Figure]:
        cycle = self._dynamics.cycle
        if (
            not cycle
            or not cycle.readings
            or not self._trace.find(symbols.Y, cycle.hours[0].binding())
        ):
            return
        symbol = symbols.reading_A if cycle.in_amperes else symbols.reading
        start, width = cycle.first_hour, 24 / len(cycle.readings)
        loads = sorted(
            ((start + n * width) % 24, self._value(symbol, each))
            for n, each in enumerate(cycle.readings)
        )
        series = [Series("Load", [(at + edge, load) for at, load in loads for edge in (0, width)])]
        if hottest := self._trace.find(symbols.hottest_hour):
            last = [load for at, load in loads if at < hottest.value + 1 - 1e-9][-1]
            series.append(Series("Hottest moment", [(hottest.value + 1, last)], "points"))
        series.append(Series("", [(0, 0), (0, 0)]))  # so that the axis starts at no load
        label = "Load, A" if cycle.in_amperes else "Load, per unit"
        svg = self._chart(series, "Time of day, h", label, x_ticks=range(0, 25, 3))
        yield Figure(svg, "The daily load cycle.")

    def _daily_rise(self) -> Iterator[Figure]:
        hours = self._dynamics.cycle.hours if self._dynamics.cycle else ()
        if hours and self._trace.find(rise_of_hour, hours[0].binding()):
            ends = sorted(
                (self._value(symbols.hour, each) + 1, self._value(rise_of_hour, each))
                for each in hours
            )
            series = [Series("Conductor", [(0, ends[-1][1]), *ends], "marked")]
            svg = self._chart(series, "Time of day, h", "Rise, per unit", x_ticks=range(0, 25, 3))
            yield Figure(
                svg,
                "Temperature rise through the day, per unit of the steady rise at the peak."
                + self._whose(),
            )

    def _response(self) -> Iterator[Figure]:
        times = self._dynamics.emergency
        members = (*times.stated, *times.plotted) if times and times.stated else ()
        points = sorted(
            (self._value(symbols.time, each) / _HOUR, rise.value)
            for each in members
            if (rise := self._trace.find(symbols.theta_joule, each.binding()))
        )
        if points and not self._dynamics.transient:
            series = [Series("Conductor", points, "marked")]
            svg = self._chart(series, "Time, h", "Temperature rise, K", log_x=True)
            caption = "Temperature rise after a step of the rated current's joule losses."
            yield Figure(svg, caption + self._whose())

    def _emergency(self) -> Iterator[Figure]:
        times = self._dynamics.emergency
        if not times or not times.stated:
            return

        def points(members: Sequence[Member]) -> list[tuple[float, float]]:
            return sorted(
                (self._value(symbols.time, m) / _HOUR, self._value(symbols.I_2, m)) for m in members
            )

        valid = [each for each in times.plotted if self._trace.find(symbols.I_2, each.binding())]
        curve = points([*valid, *times.stated])
        rating = self._value(I_R)
        series = [
            Series("Emergency current", curve, "marked"),
            Series("Stated duration", points(times.stated), "points"),
            Series("Continuous rating", [(curve[0][0], rating), (curve[-1][0], rating)], "dashed"),
        ]
        svg = self._chart(series, "Duration, h", "Current, A", log_x=True)
        yield Figure(
            svg,
            "Emergency current against duration, up to the method's limit of 2.5 times the rating.",
        )

    def _heating(self, points: Sequence[tuple[float, float]], *others: Series) -> Markup:
        limit = (self._trace.find(symbols.theta_allowed) or self._trace.get(theta_max)).value
        series = [
            Series(
                "Conductor",
                [(0, self._value(symbols.theta_start)), *points],
                "marked" if len(points) < 50 else "line",
            ),
            *others,
            Series("Limit", [(0, limit), (points[-1][0], limit)], "dashed"),
        ]
        return self._chart(series, "Time, h", "Temperature, °C")

    def _step(self) -> Iterator[Figure]:
        times = self._dynamics.transient
        if times and times.stated:
            stated, plotted = (
                [
                    (self._value(symbols.time, m) / _HOUR, self._value(symbols.theta_t, m))
                    for m in members
                ]
                for members in (times.stated, times.plotted)
            )
            svg = self._heating(sorted(stated + plotted), Series("Stated times", stated, "points"))
            yield Figure(svg, "Conductor temperature after the step of current.")

    def _history(self) -> Iterator[Figure]:
        intervals = self._dynamics.intervals
        if not intervals:
            return
        ends = [self._value(symbols.time_at_end, each) for each in intervals]
        in_amperes = self._trace.find(symbols.I_interval, intervals[0].binding())
        loads = [
            self._value(symbols.I_interval if in_amperes else symbols.h_interval, each)
            for each in intervals
        ]
        steps = [
            (at, load) for load, *span in zip(loads, [0, *ends], ends, strict=False) for at in span
        ]
        label = "Current, A" if in_amperes else "Current, per unit of the rating"
        yield Figure(
            self._chart([Series("", [(0, 0), *steps])], "Time, h", label), "The load history."
        )
        temperatures = [
            (at, self._value(symbols.theta_interval, each))
            for at, each in zip(ends, intervals, strict=True)
        ]
        yield Figure(
            self._heating(temperatures), "Conductor temperature at the end of each interval."
        )

    def _circuits(self) -> Iterator[Figure]:
        for span in self._dynamics.spans:
            if self._trace.find(symbols.Q_B, span.binding()) and self._trace.find(
                symbols.T_B_total, span.binding()
            ):

                def amount(symbol: Symbol, span: Member = span) -> str:
                    digits = significant(self._value(symbol, span), 4)
                    return f"{localised(digits, self._decimal)} {display_unit(symbol.unit)}"

                alone = self._trace.get(symbols.T_B_total, span.binding()).symbol is symbols.T_B
                svg = thermal_circuit(amount, "Outer surface" if alone else "Open air")
                yield Figure(svg, f"The cable's thermal circuit {span.label}.{self._whose()}")
