"""Times calls against each other, and measures the memory of a program."""

import re
import subprocess
import sys
import time

import pytest


def best_times(*calls, repeats=7, clock=time.process_time):
    """The calls take turns, so that a busy spell falls on all alike."""
    times = [[] for _ in calls]
    for _ in range(repeats):
        for call, taken in zip(calls, times, strict=True):
            start = clock()
            call()
            taken.append(clock() - start)
    return [min(taken) for taken in times]


def peak_megabytes(program, *arguments):
    """Of a process of its own. `ru_maxrss` would start from the size of this one."""
    if sys.platform != "linux":
        pytest.skip("it reads /proc")
    command = [sys.executable, "-c", f"{program}\nprint(open('/proc/self/status').read())"]
    done = subprocess.run([*command, *arguments], check=True, capture_output=True, text=True)
    return int(re.search(r"VmHWM:\s*(\d+) kB", done.stdout)[1]) / 1e3
