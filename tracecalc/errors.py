"""Errors and warnings for the user. Their text is complete: print it and nothing else."""

import contextlib
import os
import traceback
import warnings
from collections.abc import Callable, Iterable, Iterator
from typing import Any

MOST_LISTED = 50


class CaseError(ValueError):
    """The case was refused. `faults` has one message for each thing that is wrong with it."""

    def __init__(self, origin: str, faults: Iterable[object]) -> None:
        self.origin = origin
        self.faults = tuple(dict.fromkeys(map(str, faults)))
        super().__init__(origin, self.faults)

    def __str__(self) -> str:
        lines = [f"{self.origin}: {fault}" for fault in self.faults[:MOST_LISTED]]
        if len(self.faults) > MOST_LISTED:
            lines.append(f"{self.origin}: and {len(self.faults) - MOST_LISTED} more faults")
        return "\n".join(lines)


class OutputError(OSError):
    """An output could not be made or written. Any file of that name is as it was."""


def internal_error(error: Exception) -> str:
    """One line about a fault of ours. The traceback is printed too, if it was asked for."""
    if os.environ.get("TRACECALC_TRACEBACK", "0") not in ("", "0"):
        traceback.print_exception(error)
    cause = " ".join(repr(error).split())[:200]
    return f"Internal error in tracecalc: {cause}. To report it, run with TRACECALC_TRACEBACK=1."


class OutputWarning(UserWarning):
    """An output was made, but has a flaw."""


class InputWarning(UserWarning):
    """A file was read, but perhaps not as it was meant."""


@contextlib.contextmanager
def diverted(kind: type[Warning], receive: Callable[[str], object]) -> Iterator[None]:
    """Hands over each message of that kind, once. Other warnings take their usual course."""
    seen = set()
    show = warnings.showwarning

    def divert(message: Warning | str, category: type[Warning], *where: Any) -> None:
        if category is not kind:
            show(message, category, *where)
        elif str(message) not in seen:
            seen.add(str(message))
            receive(str(message))

    with warnings.catch_warnings(action="always", category=kind):
        warnings.showwarning = divert  # type: ignore[assignment]
        yield
