"""Lets a long command tidy up when it is told to stop."""

import contextlib
import signal
from collections.abc import Iterator
from typing import NoReturn

import click

_STOPS = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]


class _Stopped(KeyboardInterrupt):
    def __init__(self, number: int) -> None:
        self.number = number


def _stop(number: int, _frame: object) -> NoReturn:
    for each in _STOPS:
        signal.signal(each, signal.SIG_IGN)  # a second Ctrl-C must not cut the tidying short
    raise _Stopped(number)


@contextlib.contextmanager
def interruptible() -> Iterator[None]:
    """Unwinds on a signal, then exits as shells expect: with 128 and the signal's number."""
    before = {each: signal.getsignal(each) for each in _STOPS}
    try:
        for each, handler in before.items():
            if handler is not signal.SIG_IGN:  # as under nohup
                signal.signal(each, _stop)
        yield
    except _Stopped as stopped:
        click.echo("Interrupted. No file is left half written.", err=True)
        raise SystemExit(128 + stopped.number) from None
    finally:
        for each, handler in before.items():
            signal.signal(each, handler)
