"""What [emergency] asks, and what it answers."""

from collections.abc import Iterator

from tracecalc.case.binding import Binder
from tracecalc.case.case import Case
from tracecalc.case.fields import Amount, Table
from tracecalc.case.sections import Section
from tracecalc.engine.conditions import present
from tracecalc.engine.indices import Context, context_of
from tracecalc.engine.plan import Target
from tracecalc.engine.trace import Step, Trace
from tracecalc.engine.writers.prose import rounded_down
from tracecalc.equations import indices
from tracecalc.equations.iec60853_2.emergency import HIGHEST_RATIO
from tracecalc.equations.indices import loaded_cables
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.equations.symbols.thermal import I_R, theta_max
from tracecalc.equations.topics import EMERGENCY
from tracecalc.errors import CaseError
from tracecalc.studies.exhibits import Chart, Series
from tracecalc.studies.response.members import add_state
from tracecalc.studies.response.study import ChangingLoad
from tracecalc.studies.response.times import (
    CURVE,
    Times,
    add_fixed_time,
    add_time,
    add_times,
    against_hours,
    times_key,
)
from tracecalc.studies.study import Draft, Headline, Result
from tracecalc.studies.wording import Wording

_KEYS = Table(
    {
        "preload": Amount(symbols.I_1, required=True),
        "duration": times_key("duration of the emergency"),
        "current": Amount(symbols.I_overload),
        "max_temperature": Amount(symbols.theta_emergency),
    }
)
_YEAR = 31_536_000


class Emergency(ChangingLoad):
    section, keys, topic = "emergency", _KEYS, EMERGENCY
    results = (
        Result(
            symbols.I_2,
            "emergency rating",
            "down",
            indices.durations,
            of_each_cable=symbols.I_2_own,
        ),
        Result(
            symbols.time_allowed, "time allowed", "down", of_each_cable=symbols.time_allowed_own
        ),
    )

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._times = _add_emergency(draft.binder, draft.sections.section("emergency"))

    def focus(self, case: Case) -> Context:
        return context_of(self._times.stated[:1])

    def targets(self, case: Case) -> Iterator[Target]:
        yield from ((symbols.I_2_ratio, time.binding()) for time in self._times.stated)
        if case.problem.allows(present(symbols.I_overload), {}):
            yield symbols.time_allowed, {}

    def chart_targets(self, case: Case, focus: Context) -> list[Target]:
        """A current that nobody asked for is not printed if the method does not hold for it."""
        wanted = [(symbols.I_2_ratio, {**focus, **time.binding()}) for time in self._times.plotted]
        try:
            trial = case.trace(wanted, is_final=False) if wanted else None
        except CaseError:
            return []  # the full calculation reports the faults
        return [each for each in wanted if trial and trial.get(*each).value <= HIGHEST_RATIO]

    def headlines(self, words: Wording) -> Iterator[Headline]:
        trace = words.trace

        def limits(step: Step) -> str:
            cable = step.winner.binding() if step.winner else {}
            is_loaded = step.winner in words.case.related(loaded_cables)
            limit = trace.get(theta_max if is_loaded else symbols.theta_emergency, cable)
            return (
                f"from {words.amount(symbols.I_1)}, up to {words.amount(limit)}{words.set_by(step)}"
            )

        if not trace.find(symbols.I_1):
            return
        if step := trace.find(symbols.I_2):
            detail = f"for {trace.focus[indices.TIME].label}, {limits(step)}"
            yield Headline("Emergency rating", words.amount(step, "down"), detail, step)
        if step := trace.find(symbols.time_allowed):
            if step.value >= 8760:
                figure = "over a year"
            elif step.value < 2:
                figure = f"{words.number(rounded_down(step.value * 60))} min"
            else:
                figure = words.amount(step, "down")
            detail = f"at {words.amount(symbols.I_overload)}, {limits(step)}"
            yield Headline("Time allowed", figure, detail, step)

    def charts(self, trace: Trace, whose: str) -> Iterator[Chart]:
        times = (*self._times.stated, *self._times.plotted)
        if curve := against_hours(trace, symbols.I_2, times):
            rating = trace.get(I_R).value
            series = [
                Series("Emergency current", curve, "marked"),
                Series(
                    "Stated duration",
                    against_hours(trace, symbols.I_2, self._times.stated),
                    "points",
                ),
                Series(
                    "Continuous rating", [(curve[0][0], rating), (curve[-1][0], rating)], "dashed"
                ),
            ]
            caption = (
                "Emergency current against duration, up to the method's limit of 2.5 times the "
                "rating."
            )
            yield Chart(caption, series, "Duration, h", "Current, A", log_x=True)
        rises = against_hours(trace, symbols.theta_joule, times)
        if rises and not trace.find(symbols.theta_peak):  # a transient has a chart that says more
            caption = "Temperature rise after a step of the rated current's joule losses."
            series = [Series("Conductor", rises, "marked")]
            yield Chart(caption + whose, series, "Time, h", "Temperature rise, K", log_x=True)


def _add_emergency(binder: Binder, section: Section) -> Times:
    problem = binder.problem
    binder.group = "Emergency"
    binder.bind(section)
    add_state(problem, indices.preload_state, "preload", "pre", "before the emergency", "before")
    label = "resistance at the emergency limit"
    add_state(problem, indices.emergency_state, "emergency_limit", "max", label, "limit")
    if "current" in section:
        sought = add_time(problem, "eo", "overload's end", "sought", "e")
        problem.relate(indices.time_sought, [sought])
        problem.relate(indices.a_year, [add_fixed_time(problem, "ey", _YEAR, "1 year")])
    if "duration" in section:
        times = add_times(binder, section, "duration", "e", CURVE, whole_curve=True)
        problem.relate(indices.durations, times.stated)
        return times
    if "current" not in section:
        binder.refuse(
            section.key("duration"), "missing; give one or a list of them, or else a current"
        )
    return Times()
