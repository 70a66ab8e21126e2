"""What is said about a value that cannot be read."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager

from tracecalc.errors import CaseError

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


@contextmanager
def blamed_on(origin: str) -> Iterator[None]:
    """Turns what cannot be read into the refusal of that file, which it then names once."""
    try:
        yield
    except UnreadableError as error:
        message = re.sub(rf"^{re.escape(origin)}[:,] ", "", str(error))
        raise CaseError(origin, [message]) from None
