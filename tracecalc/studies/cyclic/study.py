"""What [cyclic] asks, and what it answers."""

from collections.abc import Iterator

from tracecalc.case.case import Case
from tracecalc.engine.conditions import present
from tracecalc.engine.indices import Context
from tracecalc.engine.plan import Target
from tracecalc.engine.trace import Trace
from tracecalc.equations.choices.dynamics import capacitance_ignored
from tracecalc.equations.choices.installation import in_soil
from tracecalc.equations.choices.method import compared
from tracecalc.equations.iec60853_2.cyclic import may_dry
from tracecalc.equations.iec60853_2.hourly_response import alpha_cycle
from tracecalc.equations.iec60853_2.load_cycle import rise_of_hour
from tracecalc.equations.iec60853_3.drying import I_cyclic_dry, theta_surface_peak
from tracecalc.equations.indices import rated_cables
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.equations.topics import CYCLE
from tracecalc.studies.cyclic.cycle import CYCLIC_KEYS, add_cycle
from tracecalc.studies.exhibits import Chart, Series
from tracecalc.studies.response.study import ChangingLoad
from tracecalc.studies.study import Draft, Headline, Result
from tracecalc.studies.wording import Wording

_CLOCK = range(0, 25, 3)


class Cyclic(ChangingLoad):
    section, keys, topic = "cyclic", CYCLIC_KEYS, CYCLE
    results = (
        Result(
            symbols.M, "cyclic factor", "down", of_each_cable=symbols.I_cyclic_own, is_final=False
        ),
        Result(
            symbols.M_1,
            "cyclic factor with drying",
            "down",
            of_each_cable=symbols.M_1_own,
            is_final=False,
        ),
        Result(symbols.I_cyclic, "cyclic rating", "down", utilisation=symbols.peak_utilisation),
    )

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._cycle = add_cycle(draft)

    def focus(self, case: Case) -> Context:
        return self._cycle.soils[0].binding()

    def targets(self, case: Case) -> Iterator[Target]:
        yield from ((symbol, {}) for symbol in (symbols.I_cyclic, symbols.mu_load))
        yield from ((symbols.hour, hour.binding()) for hour in self._cycle.hours)
        is_open = ~present(symbols.M) & ~present(symbols.I_cyclic)
        if case.problem.allows(may_dry & ~present(symbols.M_1) & ~present(symbols.I_cyclic), {}):
            yield from ((theta_surface_peak, cable.binding()) for cable in case.cables())
        if case.problem.allows(compared & ~may_dry & is_open, {}):
            yield from ((symbols.I_cyclic_own, cable.binding()) for cable in case.cables())
        if case.problem.allows(in_soil & capacitance_ignored, {}):
            yield alpha_cycle, {}
        if case.problem.allows(in_soil, {}):
            yield from ((symbols.simple_method, c.binding()) for c in case.related(rated_cables))
            yield from ((symbols.M, soil.binding()) for soil in self._cycle.soils)

    def headlines(self, words: Wording) -> Iterator[Headline]:
        step, mean = words.trace.get(symbols.I_cyclic), words.amount(symbols.mu_load)
        detail = f"peak of the daily cycle at a loss-load factor of {mean}"
        dry = words.trace.find(I_cyclic_dry)
        if dry and dry.value == step.value:
            factor = words.trace.get(symbols.M_1)
            detail += f", with M1 = {words.amount(factor)} for soil that dries" + words.set_by(
                factor
            )
        elif moist := words.trace.find(symbols.M):
            detail += f", with M = {words.amount(moist)}"
            detail += " on the rating in moist soil" * bool(dry) + words.set_by(moist)
        yield Headline("Cyclic rating", words.amount(step, "down"), detail, step)

    def charts(self, trace: Trace, whose: str) -> Iterator[Chart]:
        hours = [each.binding() for each in self._cycle.hours]
        if hours and trace.find(symbols.Y, hours[0]):
            yield self._load_chart(trace)
        if hours and trace.find(rise_of_hour, hours[0]):
            ends = sorted(
                (trace.get(symbols.hour, each).value + 1, trace.get(rise_of_hour, each).value)
                for each in hours
            )
            caption = "Temperature rise through the day, per unit of the steady rise at the peak."
            series = [Series("Conductor", [(0, ends[-1][1]), *ends], "marked")]
            yield Chart(caption + whose, series, "Time of day, h", "Rise, per unit", x_ticks=_CLOCK)

    def _load_chart(self, trace: Trace) -> Chart:
        cycle = self._cycle
        symbol = symbols.reading_A if cycle.in_amperes else symbols.reading
        start, width = cycle.first_hour, 24 / len(cycle.readings)
        loads = sorted(
            ((start + n * width) % 24, trace.get(symbol, each.binding()).value)
            for n, each in enumerate(cycle.readings)
        )
        series = [Series("Load", [(at + edge, load) for at, load in loads for edge in (0, width)])]
        if hottest := trace.find(symbols.hottest_hour):
            last = [load for at, load in loads if at < hottest.value + 1 - 1e-9][-1]
            series.append(Series("Hottest moment", [(hottest.value + 1, last)], "points"))
        series.append(Series("", [(0, 0), (0, 0)]))  # so that the axis starts at no load
        label = "Load, A" if cycle.in_amperes else "Load, per unit"
        return Chart("The daily load cycle.", series, "Time of day, h", label, x_ticks=_CLOCK)
