"""Decides whether `1,250` and `1.250` are a little over one or over a thousand."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tracecalc.reading.tables.grid import Row
from tracecalc.reading.tables.kinds import digits_of
from tracecalc.reading.unreadable import UnreadableError, quoted

AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPS_OF_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})+")
_DECIMAL = re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:[ '’.,][0-9]{3})+)([.,])[0-9]+")
_SUGGESTED_BY = {",": ".", ";": ","}


def decimal_mark(digits: str) -> str:
    """The mark that these digits prove, if any."""
    if AMBIGUOUS.fullmatch(digits):
        return ""
    if grouped := _GROUPS_OF_THOUSANDS.fullmatch(digits):
        return "," if grouped[1] == "." else "."
    found = _DECIMAL.fullmatch(digits)
    return found[1] if found else ""


@dataclass(frozen=True)
class Evidence:
    suggested: str  # by the delimiter
    proved: Sequence[set[str]]  # by the cells of each column
    has_hundreds: Sequence[bool]  # beside 980, 1.250 may well be a thousand and more

    def settle(self, digits: str, index: int) -> str:
        """Ambiguous digits from that column, with a decimal point or no mark at all."""
        proved = set().union(*self.proved)
        as_decimal, as_whole = digits.replace(",", "."), re.sub("[.,]", "", digits)
        if "." in digits:
            unsuspected = not proved and self.suggested != "," and not self.has_hundreds[index]
            suspected = self.suggested == "," and self.has_hundreds[index]
            if (proved == {"."} and (self.proved[index] or not suspected)) or unsuspected:
                return digits
            if proved == {","} and self.suggested != "." and self.has_hundreds[index]:
                return as_whole
        # To overrule the delimiter takes more than an item number such as 1.1 in another column.
        elif len(proved) == 1 and (self.proved[index] or self.suggested in ("", *proved)):
            return as_decimal if proved == {","} else as_whole
        mark = "point" if "." in digits else "comma"
        raise UnreadableError(
            f"{quoted(digits)} is ambiguous in this file: the {mark} "
            f"could mark decimals or thousands. Write {as_whole} or {digits}0"
        )


def gather_evidence(rows: Sequence[Row], width: int, delimiter: str) -> Evidence:
    proved, has_hundreds = [], []
    for index in range(width):
        typed = {row.cells[index] for row in rows if index not in row.stored and not row.faults}
        numbers = {digits_of(cell) for cell in typed}
        proved.append({decimal_mark(digits) for digits in numbers} - {""})
        has_hundreds.append(any(len(each) == 3 and each.isdigit() for each in numbers))
    return Evidence(_SUGGESTED_BY.get(delimiter, ""), proved, has_hundreds)
