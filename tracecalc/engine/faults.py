"""Why a calculation was refused."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum


class Cause(Enum):
    BAD_INPUT = "an input cannot be used"
    LIMIT = "a value is beyond a declared limit"
    NOT_COVERED = "nothing gives a quantity that is needed"
    NO_CONVERGENCE = "a loop does not settle"


@dataclass(frozen=True)
class Fault:
    key: str  # the place in the input, if there is one to blame
    message: str
    cause: Cause = Cause.BAD_INPUT

    def __str__(self) -> str:
        return f"{self.key}: {self.message}" if self.key else self.message


class RefusalError(Exception):
    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(dict.fromkeys(faults))
        super().__init__("\n".join(map(str, self.faults)))
