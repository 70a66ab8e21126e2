"""Shares tasks among processes that can be stopped at any moment.

The standard pools cannot: one waits for ever on a worker that dies, and the other has no way to
stop a task that has started.
"""

import contextlib
import multiprocessing
import os
import signal
import sys
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from multiprocessing.connection import wait
from typing import Any, TypeVar

Task = TypeVar("Task")
Answer = TypeVar("Answer")

_SECONDS_ALONE = 1.0  # to learn how long a task takes
_SECONDS_WORTH_SHARING = 8.0  # each worker must first load the engine
_SECONDS_TO_TIDY = 1.0  # a worker may have a browser to stop, and its files to remove


def results(
    work: Callable[[Task], Answer], tasks: Sequence[Task], jobs: int | None = None
) -> Generator[tuple[int, Answer | None], None, None]:
    """Each task's place and answer, as they finish; None if its process died.

    Without a number of `jobs`, all cores are used once the rest proves long enough. Closing the
    iterator stops the workers.
    """
    waiting = deque(enumerate(tasks))
    if jobs is None:
        started = None
        while waiting and not (started and _is_long(started, len(tasks), len(waiting))):
            place, task = waiting.popleft()
            yield place, work(task)
            started = started or time.monotonic()  # the first task also pays for imports
    count = min(jobs or _cores(), len(waiting))
    if count > 1:
        yield from _shared(work, waiting, count)
    for place, task in waiting:
        yield place, work(task)


def _is_long(started: float, total: int, left: int) -> bool:
    spent, timed = time.monotonic() - started, max(total - left - 1, 1)
    return spent > _SECONDS_ALONE and spent / timed * left > _SECONDS_WORTH_SHARING


def _cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, 60)  # Windows can wait on no more


def _shared(
    work: Callable[[Task], Answer], waiting: deque[tuple[int, Task]], count: int
) -> Iterator[tuple[int, Answer | None]]:
    context = multiprocessing.get_context("spawn")  # the one method that every system has
    processes, idle = [], []
    busy: dict[Any, int] = {}
    try:
        for _ in range(count):
            ours, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs,), daemon=True)
            with _interrupts_ignored():
                process.start()
                processes.append(process)
            theirs.close()
            idle.append(ours)
        while busy or (waiting and idle):
            while waiting and idle:
                pipe, (place, task) = idle.pop(), waiting.popleft()
                busy[pipe] = place
                with contextlib.suppress(OSError):  # a dead worker shows when it is read
                    pipe.send((work, task))
            ready: list[Any] = wait(list(busy))
            for pipe in ready:
                try:
                    answer = pipe.recv()
                    idle.append(pipe)
                except (EOFError, OSError):
                    answer = None
                yield busy.pop(pipe), answer
    finally:
        for process in processes:
            process.terminate()
        for process in processes:
            process.join(_SECONDS_TO_TIDY)
            process.kill()
            process.join()


@contextlib.contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """A worker inherits this, so that Ctrl-C, even while it loads, is left to its parent."""
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    with contextlib.suppress(EOFError, OSError):  # the parent has gone
        while True:
            work, task = pipe.recv()
            pipe.send(work(task))
