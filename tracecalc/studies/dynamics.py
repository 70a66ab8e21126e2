"""Cyclic and emergency ratings and transients, for the limiting cable."""

from collections.abc import Iterator, Sequence

from tracecalc.case.assembling import Case
from tracecalc.case.dynamics import Dynamics
from tracecalc.engine.conditions import present
from tracecalc.engine.indices import Context, Member
from tracecalc.engine.plan import Target
from tracecalc.equations.choices.cable import insulant
from tracecalc.equations.choices.installation import in_air, in_soil, pipe_type
from tracecalc.equations.iec60853_2.circuits import oil_pipe
from tracecalc.equations.iec60853_2.emergency import HIGHEST_RATIO
from tracecalc.equations.symbols import dynamics as symbols
from tracecalc.errors import CaseError
from tracecalc.studies.rating import OUTER_CABLE_CHECKED
from tracecalc.studies.solving import solve_case

_OIL_FILLED = insulant.is_("oil-filled paper") & ~pipe_type & ~in_air | oil_pipe
_HOUR = 3600


def dynamic_focus(dynamics: Dynamics) -> Context:
    """What bare names mean: the long form, the joule loss, this soil and the first duration."""
    members = [dynamics.sources[0], dynamics.spans[0]]
    members += dynamics.cycle.soils[:1] if dynamics.cycle else []
    members += dynamics.emergency.stated[:1] if dynamics.emergency else []
    return {member.index: member for member in members}


def dynamic_targets(case: Case, dynamics: Dynamics, cable: Context) -> Iterator[Target]:
    context = {**dynamic_focus(dynamics), **cable}
    allows = case.problem.allows

    def at(member: Member) -> Context:
        return {**context, **member.binding()}

    if cycle := dynamics.cycle:
        yield symbols.I_cyclic, context
        yield symbols.mu_load, context
        yield from ((symbols.hour, at(hour)) for hour in cycle.hours)
        if cycle.in_amperes:
            yield symbols.peak_utilisation, context
        if (cycle.in_amperes or "load" in case.states) and allows(OUTER_CABLE_CHECKED, context):
            yield symbols.outer_utilisation, context
        if allows(in_soil, context):
            yield symbols.simple_method, context
            yield from ((symbols.M, at(soil)) for soil in cycle.soils)
    if emergency := dynamics.emergency:
        yield from (
            (each, at(time))
            for time in emergency.stated
            for each in (symbols.I_2, symbols.I_2_ratio)
        )
        if allows(present(symbols.I_overload), context):
            yield symbols.time_allowed, context
    if transient := dynamics.transient:
        yield symbols.theta_peak, context
        yield from ((symbols.time_at_end, at(interval)) for interval in dynamics.intervals)
        if allows(present(symbols.theta_allowed), context):
            yield symbols.theta_allowed, context
        for time in transient.stated if allows(_OIL_FILLED, context) else ():
            stated = case.problem.inputs[symbols.time.name].get(time.binding())
            if stated and stated.value > _HOUR:
                yield from (
                    (symbols.theta_mean, {**at(time), **s.binding()}) for s in dynamics.sources
                )


def chart_targets(case: Case, dynamics: Dynamics, cable: Context) -> Iterator[Target]:
    context = {**dynamic_focus(dynamics), **cable}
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
