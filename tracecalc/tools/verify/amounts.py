"""Reads printed amounts, and says whether a stored value bears one out."""

import math
import re
from dataclasses import dataclass

from tracecalc.engine.units import MONEY, display_unit
from tracecalc.note.carried.results import StoredStep

_AMOUNT = re.compile(
    r"(?<![\w.,^])([−-]?\d[\d\u202f]{0,30}(?:[.,]\d{1,30})?)(?:×10\^(−?\d{1,3}))?"
    r"(?= ?([^\s\d,;][^\s,;]{0,30})?)"
)
# From a printed unit and a stored one, to the factor between them.
_FACTORS = {("%", ""): 100, ("min", "h"): 60, ("min", "s"): 1 / 60, ("h", "s"): 1 / 3600}


@dataclass(frozen=True)
class Amount:
    text: str
    before: str  # the words that lead to it
    value: float
    last: float  # one unit in its last place
    unit: str  # or whatever word follows

    def __str__(self) -> str:
        return f"{self.text} {self.unit}".strip()

    def is_like(self, step: StoredStep) -> bool:
        """Whether it is in a unit that the step may be printed in."""
        return self.unit == display_unit(step.unit) or (self.unit, step.unit) in _FACTORS

    def rounds(self, step: StoredStep, way: str = "") -> bool:
        """To its last digit: "down", "up", or else to the nearest or to the safe side."""
        value = step.value * _FACTORS.get((self.unit, step.unit), 1)
        if math.isclose(self.value, value, rel_tol=1e-9):
            return True
        excess = (self.value - value) / self.last
        if way:
            return 0 < (excess if way == "up" else -excess) < 1
        return -0.501 <= (excess if self.unit in ("%", "°C") else -excess) < 1


def amounts(text: str) -> list[Amount]:
    found = []
    for match in _AMOUNT.finditer(text):
        digits = match[1].replace("\u202f", "").replace(",", ".").replace("−", "-")
        power = max(int((match[2] or "0").replace("−", "-")), -250)
        last = float(f"1e{power - len(digits.partition('.')[2])}")
        unit = (match[3] or "").rstrip(".:")
        unit = unit if "(" in unit[1:] else unit.rstrip(")")
        before = text[max(match.start() - 40, 0) : match.start()]
        found.append(Amount(match[0], before, float(f"{digits}e{power}"), last, unit))
    return found


def stored_amount(step: StoredStep) -> str:
    return f"{step.printed} {display_unit(step.unit).removeprefix(MONEY)}".strip()


def skeleton(text: str) -> str:
    """The wording, without its numbers."""
    return _AMOUNT.sub("#", text)
