"""A slow calculation gives way to a newer one."""

import os
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from tracecalc.workbench import worker as module
from tracecalc.workbench.worker import OvertakenError, Worker, WorkError


@pytest.fixture
def worker(monkeypatch):
    monkeypatch.setattr(module, "_PATIENCE", 0.1)
    made = Worker(int)
    made.ask(int)
    yield made
    made.stop()


def busy(pool, worker, seconds, line):
    slow = pool.submit(worker.ask, time.sleep, seconds, line=line)
    while not worker._turn.locked():
        time.sleep(0.001)
    return slow


def test_a_newer_request_stops_an_older_one(worker):
    with ThreadPoolExecutor() as pool:
        slow = busy(pool, worker, 600, "one")
        assert worker.ask(abs, -2, line="one") == 2
        assert isinstance(slow.exception(), OvertakenError)


def test_that_of_another_tab_waits_its_turn(worker):
    with ThreadPoolExecutor() as pool:
        slow = busy(pool, worker, 0.5, "one")
        assert worker.ask(abs, -2, line="two") == 2
        assert slow.exception() is None


def test_a_fault_or_a_death_is_told_and_the_next_request_is_answered(worker):
    with pytest.raises(WorkError, match="Internal error in tracecalc: ValueError"):
        worker.ask(int, "x")
    with pytest.raises(WorkError, match="The calculation stopped"):
        worker.ask(os._exit, 1)
    assert worker.ask(abs, -2) == 2
