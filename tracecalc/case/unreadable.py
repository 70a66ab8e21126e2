"""What is said about a value that cannot be read."""

import difflib
import json
from collections.abc import Iterable

_LONGEST_QUOTE = 60


class UnreadableError(Exception):
    """The message says what was wrong and what is expected. The caller adds the file and key."""


def quoted(value: object) -> str:
    """A user's value, shortened, and with nothing in it that a terminal would act on."""
    if isinstance(value, dict | list):
        return "a table" if isinstance(value, dict) else "a list"
    if isinstance(value, int) and value.bit_length() > 64:
        return "this number"
    text = json.dumps(value, ensure_ascii=False) if isinstance(value, str | bool) else str(value)
    return printable(text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…")


def printable(text: str) -> str:
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def nearest(word: str, known: Iterable[str]) -> str | None:
    by_folded = {each.casefold(): each for each in known}
    close = difflib.get_close_matches(word[:100].casefold(), by_folded, n=1, cutoff=0.7)
    return by_folded[close[0]] if close else None
