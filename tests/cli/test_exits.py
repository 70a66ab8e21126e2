"""How a command ends when it is stopped, cannot print, or meets a fault of ours."""

import errno
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from tracecalc.cli.main import main

ROOT = Path(__file__).parents[2]
needs_full_device = pytest.mark.skipif(not Path("/dev/full").exists(), reason="no /dev/full")


def process(*arguments, env=None, **streams):
    environment = {name: text for name, text in os.environ.items() if name != "PYTHONUNBUFFERED"}
    return subprocess.run(
        [sys.executable, "-m", "tracecalc", *arguments],
        cwd=ROOT,
        env=environment | (env or {}),
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams,
    )


@pytest.fixture
def ending_in(monkeypatch):
    def ran(fault, name="new", **environment):
        def callback(**_):
            raise fault() if callable(fault) else fault

        monkeypatch.setattr(main.commands[name], "callback", callback)
        monkeypatch.setattr(main.commands[name], "params", [])
        return CliRunner().invoke(main, [name], env={"TRACECALC_TRACEBACK": None} | environment)

    return ran


@pytest.mark.parametrize("name", main.commands)
def test_every_command_has_the_same_statuses(ending_in, name):
    faults = (KeyboardInterrupt, OSError(errno.ENOSPC, "No space"), BrokenPipeError, EOFError)
    assert [ending_in(fault, name).exit_code for fault in faults] == [130, 2, 141, 70]


def test_an_interruption_that_a_library_turns_into_an_error_is_still_one(ending_in):
    def loading():
        try:
            signal.raise_signal(signal.SIGTERM)
        except KeyboardInterrupt:
            return ImportError("the extension failed to load")

    ran = ending_in(loading)
    assert (ran.exit_code, ran.stderr) == (143, "Interrupted. No file is left half written.\n")


def test_an_internal_error_is_one_line_unless_the_traceback_is_asked_for(ending_in):
    (line,) = ending_in(ValueError("two\nlines")).stderr.splitlines()
    assert "ValueError" in line and "TRACECALC_TRACEBACK=1" in line
    asked = ending_in(ValueError(), TRACECALC_TRACEBACK="1")
    assert asked.exit_code == 70 and "in callback" in asked.stderr


@needs_full_device
@pytest.mark.parametrize("arguments", [["--version"], ["new", "trefoil"]])
def test_printing_to_a_full_disk_exits_2(arguments):
    with Path("/dev/full").open("wb") as full:
        ran = process(*arguments, stdout=full)
    assert ran.returncode == 2
    assert ran.stderr == b"tracecalc could not finish: No space left on device\n"


@needs_full_device
def test_a_message_that_cannot_be_printed_still_exits_2():
    with Path("/dev/full").open("wb") as full:
        assert process("no-such-command", stderr=full).returncode == 2


@pytest.mark.parametrize("arguments", [["--help"], ["new"]])
def test_a_closed_pipe_is_quiet(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    ran = process(*arguments, stdout=writer)
    os.close(writer)
    assert (ran.returncode, ran.stderr) == (141, b"")


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_redirected_output_is_utf_8(encoding):
    ran = CliRunner(charset=encoding).invoke(main, ["explain", "R_dc"])
    assert "Ω/m".encode() in ran.stdout_bytes
    assert "Ω≤".encode() in process("Ω≤", env={"PYTHONIOENCODING": encoding}).stderr
