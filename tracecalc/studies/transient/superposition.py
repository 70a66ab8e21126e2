"""Works every interval of a long history at once, by the declared equations of one interval.

The temperatures follow from the losses by a convolution, and the losses from the temperatures by
those equations. Passes of the two settle on what working the intervals in turn would give.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tracecalc.engine.arrays.findings import evaluate
from tracecalc.engine.arrays.program import Program
from tracecalc.engine.indices import Member, context_of
from tracecalc.engine.plan import Plan
from tracecalc.engine.problem import Input, Problem
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.tracing import work_out
from tracecalc.equations import CATALOGUE, indices
from tracecalc.equations.choices import dynamics as choices
from tracecalc.equations.iec60853_2.long_history import N_elapsed
from tracecalc.equations.iec60853_2.transient import theta_carried, theta_last, w_interval, w_last
from tracecalc.equations.iec60853_2.transient_losses import c_before
from tracecalc.equations.symbols.dynamics import theta_joule, theta_start_own

Array = NDArray[np.float64]

_SETTLED = 1e-11  # of the rated loss
_MOST_PASSES = 300  # a pass leaves at most the conductor's rise over (235 K + its temperature)
_FLAT = 1e-9  # K


class RunawayError(Exception):
    """The losses and temperatures do not settle."""


@dataclass(frozen=True)
class Heating:
    """Of one cable. Each array has an element for each interval."""

    start: float
    response: Array  # to a step of the rated loss, after so many intervals
    losses: Array
    temperatures: Array

    def mean_loss(self, first: int, end: int, seen_from: int) -> float:
        """Over these intervals, the one loss that warms a later interval as their own do."""
        pulses = np.diff(self.response, prepend=0)[seen_from - np.arange(first, end)]
        weights = pulses if abs(pulses.sum()) > _FLAT else None
        return float(np.average(self.losses[first:end], weights=weights))


class Superposition:
    def __init__(self, problem: Problem, load: Symbol, heaviest: Input, cables: Sequence[Member]):
        """Raises RefusalError if the case, or an interval at the heaviest load, has a fault."""
        problem, self._cables, self._load = problem.copy(), cables, load
        self._interval = problem.add_member(indices.INTERVAL, "any", "any interval")
        self._time = problem.add_member(indices.TIME, "any", "any number of intervals")
        problem.choose(choices.moment, "multiple", self._time)
        problem.supply(N_elapsed, Input(1), self._time)
        problem.supply(load, Input(heaviest.value, heaviest.key), self._interval)
        for cable in cables:
            for symbol in (w_last, theta_last, theta_carried):
                problem.supply(symbol, Input(0), cable, self._interval)

        fixed = (*problem.fact(indices.normal_state, {}), *problem.fact(indices.joule, {}))
        self._at = (*fixed, self._interval, self._time)
        wanted = (w_interval, theta_joule, theta_start_own, c_before)
        targets = [(s, context_of((*self._at, cable))) for cable in cables for s in wanted]
        self._trace = work_out(CATALOGUE, problem, targets, must_use_given=False)
        self._plan = Plan(CATALOGUE, problem, targets)
        self.rests_on = frozenset(node.supplied for node in self._plan.nodes if node.supplied)

    def heating(self, loads: Sequence[float]) -> list[Heating]:
        """For each cable. Raises RunawayError."""
        count = len(loads)
        elapsed = {self._node(N_elapsed): np.arange(1.0, count + 1)}
        responses = self._found(Program(self._plan, elapsed), elapsed, theta_joule)
        starts, before = self._fixed(theta_start_own), self._fixed(c_before)
        size = 1 << (2 * count).bit_length()  # so that the end does not wrap round to the start
        spectra = np.fft.rfft(responses, size)

        given = {self._node(self._load): np.array(loads)}
        carried = (w_last, theta_last, theta_carried)
        nodes = [self._node(symbol, cable) for symbol in carried for cable in self._cables]
        program = Program(self._plan, [*given, *nodes])
        losses = np.repeat(before, count, axis=1)
        for _ in range(_MOST_PASSES):
            steps = np.diff(losses, prepend=before)
            ends = starts + np.fft.irfft(np.fft.rfft(steps, size) * spectra, size)[:, :count]
            unchanged = ends - steps * responses[:, :1]
            rows = (*_shifted(losses, before), *_shifted(ends, starts), *unchanged)
            found = self._found(program, given | dict(zip(nodes, rows, strict=True)), w_interval)
            change, losses = np.abs(found - losses).max(), found
            if change < _SETTLED:
                return list(map(Heating, starts[:, 0].tolist(), responses, losses, ends))
            if not np.isfinite(change):
                break
        raise RunawayError

    def _node(self, symbol: Symbol, *cable: Member) -> int:
        at = context_of((*self._at, *cable))
        members = tuple(at[index] for index in self._plan.indices[symbol.name] if index in at)
        return self._plan.numbers[symbol.name, members]

    def _fixed(self, symbol: Symbol) -> Array:
        """A column, with a row for each cable."""
        contexts = (context_of((*self._at, cable)) for cable in self._cables)
        return np.array([[self._trace.get(symbol, at).value] for at in contexts])

    def _found(self, program: Program, given: Mapping[int, Array], symbol: Symbol) -> Array:
        """With a row for each cable."""
        count = len(next(iter(given.values())))
        inputs = {n: (each, (each.min(), each.max())) for n, each in given.items()}
        frame = evaluate(program, inputs, count)
        rows = (frame.values[self._node(symbol, cable)] for cable in self._cables)
        return np.array([np.broadcast_to(row, count) for row in rows])


def _shifted(rows: Array, first: Array) -> Array:
    return np.hstack([first, rows[:, :-1]])
