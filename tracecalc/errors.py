"""The errors that a user can cause. Their text is complete: print it and nothing else."""

from collections.abc import Iterable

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
