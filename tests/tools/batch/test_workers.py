"""Real processes: sharing the work, losing a worker, and being stopped."""

import contextlib
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.support import EXAMPLES
from tracecalc.tools.batch import workers
from tracecalc.tools.batch.workers import results

PID = "__import__('os').getpid()"


def test_a_few_tasks_stay_in_this_process():
    assert list(results(eval, [PID] * 3)) == [(place, os.getpid()) for place in range(3)]


def test_long_work_goes_to_every_core(monkeypatch):
    monkeypatch.setattr(workers, "_is_long", lambda *_: True)
    monkeypatch.setattr(workers, "_cores", lambda: 2)
    answers = dict(results(eval, [PID] * 3))
    assert answers[0] == os.getpid()
    assert len(set(answers.values())) == 3
    assert not multiprocessing.active_children()


@pytest.mark.parametrize("deaths", [1, 2])
def test_a_worker_that_dies_loses_only_its_task(deaths):
    tasks = ["__import__('os')._exit(1)"] * deaths + ["1", "2", "3"]
    answers = dict(results(eval, tasks, jobs=2))
    assert [answers[place] for place in range(len(tasks))] == [None] * deaths + [1, 2, 3]


def running_in_group(group):
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            state, _, its_group = stat.read_text().rpartition(")")[2].split()[:3]
            found += [stat.parent.name] if int(its_group) == group and state != "Z" else []
    return found


def wait_until(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.mark.skipif(sys.platform != "linux", reason="looks for processes in /proc")
@pytest.mark.parametrize(
    ("stop", "send"), [(signal.SIGINT, "killpg"), (signal.SIGTERM, "kill")], ids=["Ctrl-C", "TERM"]
)
def test_an_interrupted_run_leaves_only_whole_files(tmp_path, stop, send):
    (tmp_path / "s.csv").write_text("Name,installation.depth (m)\n" + "A,1\n" * 2000)
    (tmp_path / "out.xlsx").write_text("old")
    notes = tmp_path / "notes"
    command = ["batch", EXAMPLES["trefoil"], "s.csv", "-oout.xlsx", "--notes=notes", "--jobs=2"]
    process = subprocess.Popen(
        [sys.executable, "-m", "tracecalc", *command],
        cwd=tmp_path,
        env={**os.environ, "TMPDIR": str(tmp_path)},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # as on a terminal
    )
    try:
        wait_until(lambda: process.poll() is not None or any(notes.glob("row-*")))
        assert len(running_in_group(process.pid)) >= 3
        getattr(os, send)(process.pid, stop)
        _, messages = process.communicate(timeout=60)
        wait_until(lambda: not running_in_group(process.pid))
    finally:
        process.kill()
    assert (process.returncode, messages) == (
        128 + stop,
        "Interrupted. No file is left half written.\n",
    )
    assert {path.name for path in tmp_path.iterdir()} == {"s.csv", "out.xlsx", "notes"}
    assert (tmp_path / "out.xlsx").read_text() == "old"
    for note in notes.iterdir():
        assert note.name.startswith("row-")
        assert note.read_text(encoding="utf-8").rstrip().endswith("</html>")
