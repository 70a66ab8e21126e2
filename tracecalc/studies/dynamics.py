"""Cyclic and emergency ratings and transients."""

from collections.abc import Iterator, Sequence

from tracecalc.case.assembling import Case
from tracecalc.case.dynamics import Dynamics
from tracecalc.engine.conditions import present
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.plan import Target
from tracecalc.engine.symbols import Topic
from tracecalc.engine.trace import Trace
from tracecalc.equations import indices
from tracecalc.equations.choices.cable import insulant
from tracecalc.equations.choices.installation import in_air, in_soil, pipe_type
from tracecalc.equations.choices.method import compared
from tracecalc.equations.iec60853_2.circuits import oil_pipe
from tracecalc.equations.iec60853_2.emergency import HIGHEST_RATIO
from tracecalc.equations.indices import loaded_cables, rated_cables
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.equations.topics import CYCLE, EMERGENCY, TRANSIENT
from tracecalc.errors import CaseError
from tracecalc.studies.rating import conductors_of
from tracecalc.studies.solving import solve_case

_OIL_FILLED = insulant.is_("oil-filled paper") & ~pipe_type & ~in_air | oil_pipe
_HOUR = 3600


def dynamic_focus(dynamics: Dynamics) -> Context:
    """What bare names mean: the long form, the joule loss, this soil and the first duration."""
    members = [dynamics.sources[0], dynamics.spans[0]]
    members += dynamics.cycle.soils[:1] if dynamics.cycle else []
    members += dynamics.emergency.stated[:1] if dynamics.emergency else []
    return {member.index: member for member in members}


def dynamic_targets(case: Case, dynamics: Dynamics) -> Iterator[Target]:
    allows = case.problem.allows
    rated = [cable.binding() for cable in case.problem.fact(rated_cables, {})]
    if cycle := dynamics.cycle:
        yield from ((symbol, {}) for symbol in (symbols.I_cyclic, symbols.mu_load))
        yield from ((symbols.hour, hour.binding()) for hour in cycle.hours)
        if allows(compared & ~present(symbols.M) & ~present(symbols.I_cyclic), {}):
            yield from ((symbols.I_cyclic_own, cable.binding()) for cable in conductors_of(case))
        if allows(in_soil, {}):
            yield from ((symbols.simple_method, cable) for cable in rated)
            yield from ((symbols.M, soil.binding()) for soil in cycle.soils)
    if emergency := dynamics.emergency:
        yield from ((symbols.I_2_ratio, time.binding()) for time in emergency.stated)
        if allows(present(symbols.I_overload), {}):
            yield symbols.time_allowed, {}
    if transient := dynamics.transient:
        yield from ((symbol, {}) for symbol in (symbols.theta_peak, symbols.theta_start))
        yield from ((symbols.theta_t, time.binding()) for time in transient.stated)
        for interval in dynamics.intervals:
            yield symbols.theta_interval, interval.binding()
            yield from ((symbols.time_at_end, {**each, **interval.binding()}) for each in rated)
        for cable in case.problem.fact(loaded_cables, {}):
            yield symbols.theta_peak_own, cable.binding()
        for cable in rated:
            yield from (
                _oil_temperatures(case, dynamics, cable) if allows(_OIL_FILLED, cable) else ()
            )


def _oil_temperatures(case: Case, dynamics: Dynamics, cable: Context) -> Iterator[Target]:
    for time in dynamics.transient.stated if dynamics.transient else ():
        stated = case.problem.inputs[symbols.time.name].get(time.binding())
        for source in dynamics.sources if stated and stated.value > _HOUR else ():
            yield symbols.theta_mean, {**cable, **time.binding(), **source.binding()}


def governing_cables(case: Case, trace: Trace) -> dict[Topic, list[Member]]:
    """For each study, the cables that set its results. The first sets its headline."""
    durations = [time.binding() for time in case.problem.fact(indices.durations, {}) or ()]
    results = {
        CYCLE: [trace.find(symbols.M)],
        EMERGENCY: [
            *(trace.find(symbols.I_2, t) for t in durations),
            trace.find(symbols.time_allowed),
        ],
        TRANSIENT: [trace.find(symbols.theta_peak)],
    }
    usual = case.problem.fact(rated_cables, {})[:1]
    governing = {
        topic: list(dict.fromkeys(s.winner for s in steps if s and s.winner)) or list(usual)
        for topic, steps in results.items()
    }
    peaks = {
        cable: peak.value
        for cable in case.problem.fact(loaded_cables, {})
        if (peak := trace.find(symbols.theta_peak_own, cable.binding()))
    }
    governing[TRANSIENT] += sorted(peaks, key=peaks.__getitem__)[-1:]
    return governing


def chart_targets(case: Case, dynamics: Dynamics, context: Context) -> Iterator[Target]:
    if dynamics.emergency:
        yield from _within_the_method(case, dynamics.emergency.plotted, context)
    for time in dynamics.transient.plotted if dynamics.transient else ():
        yield symbols.theta_t, {**context, **time.binding()}


def _within_the_method(case: Case, times: Sequence[Member], context: Context) -> list[Target]:
    """A current that nobody asked for is not printed if the method does not hold for it."""
    wanted = [(symbols.I_2_ratio, {**context, **time.binding()}) for time in times]
    try:
        trial = solve_case(case, wanted, is_final=False) if wanted else None
    except CaseError:
        return []  # the full calculation reports the faults
    return [each for each in wanted if trial and trial.get(*each).value <= HIGHEST_RATIO]
