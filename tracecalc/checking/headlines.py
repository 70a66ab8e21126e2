"""The results of a case on which the effect of a wrong line is shown."""

from tracecalc.engine.trace import Step
from tracecalc.equations.symbols.dynamics import I_2, I_cyclic, theta_peak, time_allowed
from tracecalc.equations.symbols.thermal import I_R
from tracecalc.studies.outcome import Outcome


def headlines(outcome: Outcome) -> list[Step]:
    """The answer first."""
    trace, dynamics = outcome.trace, outcome.case.dynamics
    durations = dynamics.emergency.stated if dynamics and dynamics.emergency else ()
    steps = (
        outcome.answer,
        *map(trace.find, (I_R, I_cyclic)),
        *(trace.find(I_2, duration.binding()) for duration in durations),
        *map(trace.find, (time_allowed, theta_peak)),
    )
    return list(dict.fromkeys(step for step in steps if step))
