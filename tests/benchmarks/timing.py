"""Times calls against each other."""

import time


def best_times(*calls, repeats=7, clock=time.process_time):
    """The calls take turns, so that a busy spell falls on all alike."""
    times = [[] for _ in calls]
    for _ in range(repeats):
        for call, taken in zip(calls, times, strict=True):
            start = clock()
            call()
            taken.append(clock() - start)
    return [min(taken) for taken in times]
