"""The comparisons of `studies.verdicts`, made for many variants at once."""

from collections.abc import Iterator
from typing import Protocol

import numpy as np

from tracecalc.case.assembling import Case
from tracecalc.engine.arrays.masks import Value
from tracecalc.engine.indices import Context
from tracecalc.engine.symbols import Symbol
from tracecalc.equations.indices import STATE
from tracecalc.equations.symbols import dynamics
from tracecalc.equations.symbols.thermal import theta_11, theta_margin, theta_max, utilisation
from tracecalc.studies.rating import cable_contexts

JUDGED = (
    utilisation,
    theta_margin,
    dynamics.peak_utilisation,
    dynamics.I_overload,
    dynamics.theta_allowed,
)


class Reading(Protocol):
    def __call__(self, symbol: Symbol, context: Context = ..., /) -> Value:
        """The limiting cable's value; nan for a variant that has none, which fails no test."""


def failures(case: Case, value: Reading) -> Iterator[Value]:
    used = value(utilisation)
    yield used > 1
    state = case.states.get("load", case.states["normal"])
    is_steady_load = ~np.isnan(used) & np.isnan(value(dynamics.M))
    yield is_steady_load & (value(theta_11, {STATE: state}) > value(theta_max))
    for circuit in case.circuits:
        for context in cable_contexts(case, circuit, state):
            yield value(theta_margin, context) < 0
    yield value(dynamics.peak_utilisation) > 1
    yield np.fmax(used, value(dynamics.peak_utilisation)) > value(dynamics.outer_utilisation)
    emergency = case.dynamics.emergency if case.dynamics else None
    for time in emergency.stated if emergency else ():
        yield value(dynamics.I_overload) > value(dynamics.I_2, time.binding())
    yield value(dynamics.theta_peak) > value(dynamics.theta_allowed)
