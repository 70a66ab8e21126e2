"""Times calls against each other."""

import re
import time
from pathlib import Path


def best_times(*calls, repeats=7, clock=time.process_time):
    """The calls take turns, so that a busy spell falls on all alike."""
    times = [[] for _ in calls]
    for _ in range(repeats):
        for call, taken in zip(calls, times, strict=True):
            start = clock()
            call()
            taken.append(clock() - start)
    return [min(taken) for taken in times]


def peak_megabytes():
    """Of this process, on Linux. `ru_maxrss` would start from the size of its parent."""
    status = Path("/proc/self/status").read_text(encoding="ascii")
    return int(re.search(r"VmHWM:\s*(\d+) kB", status)[1]) / 1e3
