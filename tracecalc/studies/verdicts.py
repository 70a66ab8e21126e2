"""The comparisons that pass or fail a case."""

from collections.abc import Iterator
from dataclasses import dataclass

from tracecalc.case.assembling import Case
from tracecalc.engine.trace import Step, Trace
from tracecalc.equations.indices import STATE
from tracecalc.equations.symbols import dynamics
from tracecalc.equations.symbols.economics import use_least
from tracecalc.equations.symbols.thermal import theta_11, theta_margin, theta_max, utilisation
from tracecalc.studies.rating import cable_contexts


@dataclass(frozen=True)
class Finding:
    """`step` is what was judged, and its symbol says what kind of finding this is."""

    passed: bool
    step: Step


def findings(case: Case, trace: Trace) -> list[Finding]:
    return [*_steady(case, trace), *_dynamic(case, trace), *_economic(trace)]


def _steady(case: Case, trace: Trace) -> Iterator[Finding]:
    if not case.circuits:
        return
    used = trace.find(utilisation)
    if used:
        yield Finding(used.value <= 1, used)
    state = case.states.get("load", case.states["normal"])
    outer = trace.find(theta_11, {STATE: state})
    if used and outer and not trace.find(dynamics.M) and outer.value > trace.get(theta_max).value:
        yield Finding(False, outer)
    for circuit in case.circuits:
        margins = (trace.find(theta_margin, each) for each in cable_contexts(case, circuit, state))
        least = min(filter(None, margins), key=lambda step: step.value, default=None)
        if least and least.value < 0:
            yield Finding(False, least)


def _dynamic(case: Case, trace: Trace) -> Iterator[Finding]:
    if used := trace.find(dynamics.peak_utilisation):
        yield Finding(used.value <= 1, used)
    if outer := trace.find(dynamics.outer_utilisation):
        highest = max(each.value for each in (used, trace.find(utilisation)) if each)
        if outer.value < highest <= 1:
            yield Finding(False, outer)
    overload = trace.find(dynamics.I_overload)
    for time in (
        case.dynamics.emergency.stated
        if overload and case.dynamics and case.dynamics.emergency
        else ()
    ):
        allowed = trace.get(dynamics.I_2, time.binding())
        yield Finding(overload is not None and overload.value <= allowed.value, allowed)
    if limit := trace.find(dynamics.theta_allowed):
        peak = trace.get(dynamics.theta_peak)
        yield Finding(peak.value <= limit.value, peak)


def _economic(trace: Trace) -> Iterator[Finding]:
    if least := trace.find(use_least):
        yield Finding(least.value <= 1, least)
