"""Tells of text whose encoding had to be guessed, or that was garbled before it was saved."""

import re
import warnings
from functools import cache

from tracecalc.errors import InputWarning
from tracecalc.reading.unreadable import UnreadableError, quoted

# Signs that leave no doubt in a file that is not UTF-8. A letter with an accent always does.
_DOUBTFUL = re.compile(r"[^\x00-\x7f\xa0°µ·±²§€‘’“”„–—…×]")
_SIGNS = ("°C", "°F", "m²", "\u03a9/", "\u2126/", "µF", "·m")
# Those that a Windows console or an editor may take UTF-8 for.
_CODE_PAGES = (437, 850, 852, 866, 737, 775, 857, 1252, 1250, 1251, 1253, 932, 936, 949, 950)


def notice_guess(text: str, name: str) -> None:
    """For text that was taken to be Windows-1252."""
    if found := _DOUBTFUL.search(text):
        number, line = _line_at(text, found.start())
        _warn(
            f"{name}: is not UTF-8, so its encoding was guessed: in Windows-1252, line {number} "
            f'reads {quoted(line)}. If that is wrong, save it as UTF-8 (in Excel, "CSV UTF-8").'
        )


def check_garbling(text: str, name: str) -> None:
    """A garbled unit is refused. In a comment or a title it harms no result."""
    garbled = _garbled_signs()
    signs = "|".join(re.escape(each) for each in garbled if each in text)
    if not signs:
        return
    in_amount = re.search(rf'^[^#\n]*?"[-+\d., ]+[^\s"]{{0,4}}({signs})[^\s"]{{0,4}}"', text, re.M)
    found = in_amount or re.search(f"({signs})", text)
    assert found
    sign, code_page = garbled[found[1]]
    fault = (
        f"line {_line_at(text, found.start(1))[0]} has {quoted(found[1])} for {quoted(sign)}: its "
        f"encoding was spoilt when UTF-8 was read as code page {code_page}, as > does in Windows "
        "PowerShell. Retype such signs and save it as UTF-8 or, for an example, write it afresh "
        "with `tracecalc new EXAMPLE -o FILE`"
    )
    if in_amount:
        raise UnreadableError(fault)
    _warn(f"{name}: {fault}.")


@cache
def _garbled_signs() -> dict[str, tuple[str, int]]:
    """What each sign becomes, with the first code page that makes it so."""
    garbled: dict[str, tuple[str, int]] = {}
    for code_page in _CODE_PAGES:
        for sign in _SIGNS:
            garbled.setdefault(sign.encode().decode(f"cp{code_page}", "replace"), (sign, code_page))
    return garbled


def _line_at(text: str, place: int) -> tuple[int, str]:
    """Its number, and its text from a little before that place."""
    start = max(text.rfind("\n", 0, place) + 1, place - 30)
    return text.count("\n", 0, place) + 1, text[start:].partition("\n")[0]


def _warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=2)
