"""Maps where a verdict passes along one input. It assumes no trend: it scans, then bisects."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise


@dataclass(frozen=True)
class Trial:
    value: float
    passed: bool | None  # None if the case is refused there
    utilisation: float = 0.0
    judged: tuple[float, ...] = ()  # every value that the verdict rests on
    refusal: str = ""


def explore(
    attempt: Callable[[float], Trial], scan: Iterable[float], rounded: Callable[[float], float]
) -> list[Trial]:
    """Trials in order of value. Where the verdict changes, no rounded value is left between two."""
    trials: dict[float, Trial] = {}
    untried = set(scan)
    while untried:
        trials |= {value: attempt(value) for value in sorted(untried)}
        ordered = [trials[value] for value in sorted(trials)]
        middles = ((a, rounded((a + b) / 2), b) for a, b in _doubtful_gaps(ordered))
        untried = {middle for a, middle, b in middles if a < middle < b}
    return [trials[value] for value in sorted(trials)]


def _doubtful_gaps(trials: Sequence[Trial]) -> Iterator[tuple[float, float]]:
    for before, after in pairwise(trials):
        if before.passed != after.passed:
            yield before.value, after.value
    for run in stretches(trials):
        if run[0].passed is None:
            continue
        # The tip of a peak or a dip may cross the limit between two trials.
        toward_limit = 1 if run[0].passed else -1
        nearness = [round(toward_limit * trial.utilisation, 8) for trial in run]
        for place in range(1, len(run) - 1):
            if nearness[place - 1] < nearness[place] >= nearness[place + 1]:
                yield run[place - 1].value, run[place].value
                yield run[place].value, run[place + 1].value


def stretches(trials: Iterable[Trial]) -> list[list[Trial]]:
    """Neighbouring trials with the same verdict."""
    return [list(run) for _, run in groupby(trials, lambda trial: trial.passed)]
