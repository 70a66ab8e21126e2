"""How any command ends when it cannot finish: one message, and a status that says why."""

import contextlib
import errno
import os
import signal
import sys
from collections.abc import Iterator
from typing import NoReturn

import click

from tracecalc.errors import CaseError, OutputError, internal_error

FAILED, REFUSED, INTERNAL_ERROR = 1, 2, 70
_SIGNALLED = 128  # and the signal's number, as shells expect
_PIPE_CLOSED = _SIGNALLED + 13  # Windows has no SIGPIPE to name

_STOPS = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]


@contextlib.contextmanager
def orderly_exit() -> Iterator[None]:
    try:
        with _interruptible():
            yield
    except (click.ClickException, click.exceptions.Exit):
        raise
    except (CaseError, OutputError) as error:
        _exit(REFUSED, str(error))
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        is_invalid = os.name == "nt" and error.errno == errno.EINVAL and not error.filename
        if isinstance(error, BrokenPipeError) or is_invalid:
            _exit(_PIPE_CLOSED)
        where = f"{error.filename}: " if error.filename else ""
        _exit(REFUSED, f"tracecalc could not finish: {where}{error.strerror or error}")
    except Exception as error:
        _exit(INTERNAL_ERROR, internal_error(error))


@contextlib.contextmanager
def _interruptible() -> Iterator[None]:
    """Unwinds on a signal, so that the command tidies up."""
    received: list[int] = []

    def stop(number: int, _frame: object) -> NoReturn:
        for each in _STOPS:
            signal.signal(each, signal.SIG_IGN)  # a second Ctrl-C must not cut the tidying short
        received.append(number)
        raise KeyboardInterrupt

    before = {each: signal.getsignal(each) for each in _STOPS}
    try:
        for each, handler in before.items():
            if handler is not signal.SIG_IGN:  # as under nohup
                signal.signal(each, stop)
        yield
    except KeyboardInterrupt:
        received.append(signal.SIGINT)
    finally:
        for each, handler in before.items():
            signal.signal(each, handler)
        if received:  # whatever was raised: a library that is loading may turn it into an error
            _exit(_SIGNALLED + received[0], "Interrupted. No file is left half written.")


def _exit(status: int, message: str = "") -> NoReturn:
    with contextlib.suppress(OSError):
        click.echo(message, err=True, nl=bool(message))
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:  # Python would try again as it leaves, complain, and exit with 120
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(status)
