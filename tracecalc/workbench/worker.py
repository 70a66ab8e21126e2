"""A process that calculates for the server, which so stays free, and can stop it at any moment."""

import multiprocessing
import signal
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from tracecalc.errors import CaseError, OutputError, internal_error

Answer = TypeVar("Answer")

_PATIENCE = 2.0  # seconds, about what a new process takes to load the engine
_GLANCE = 0.05


class OvertakenError(Exception):
    """A newer request has come, so nobody wants this answer."""


class WorkError(Exception):
    """Its text is complete."""


class Worker:
    def __init__(self, preparation: Callable[[], object]) -> None:
        self._preparation = preparation
        self._turn = threading.Lock()
        self._newest: dict[str, object] = {}
        self._process: Any = None
        self._pipe: Any = None
        self._is_prepared = False

    def ask(self, work: Callable[..., Answer], *arguments: Any, line: str = "") -> Answer:
        """Of the requests in one `line`, only the newest is answered."""
        self._newest[line] = ticket = object()

        def is_overtaken() -> bool:
            return bool(line) and self._newest[line] is not ticket

        while not self._turn.acquire(timeout=_GLANCE):
            if is_overtaken():
                raise OvertakenError
        try:
            answer: Answer = self._answer((work, arguments), is_overtaken)
        except (EOFError, OSError):
            self.stop()
            raise WorkError("The calculation stopped, perhaps for want of memory.") from None
        finally:
            self._turn.release()
        if isinstance(answer, WorkError):
            raise answer
        return answer

    def start(self) -> None:
        if not (self._process and self._process.is_alive()):
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
            self._process.start()
            theirs.close()
            self._pipe.send((self._preparation, ()))
            self._is_prepared = False

    def stop(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            process.join()

    def _answer(self, task: object, is_overtaken: Callable[[], bool]) -> Any:
        self.start()
        if not self._is_prepared:
            self._pipe.recv()
            self._is_prepared = True
        if is_overtaken():
            raise OvertakenError
        self._pipe.send(task)
        started = time.monotonic()
        while not self._pipe.poll(_GLANCE):
            if is_overtaken() and time.monotonic() - started > _PATIENCE:
                self.stop()
                raise OvertakenError
        return self._pipe.recv()


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server
    with suppress(EOFError, OSError):  # which has gone
        while True:
            work, arguments = pipe.recv()
            try:
                answer = work(*arguments)
            except (CaseError, OutputError) as error:
                answer = WorkError(str(error))
            except Exception as error:
                answer = WorkError(internal_error(error))
            pipe.send(answer)
