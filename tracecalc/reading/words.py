"""Matches typed words, however they are spelt."""

import difflib
import re
from collections.abc import Iterable
from functools import lru_cache


def folded(word: object) -> str:
    """A key or an option without its letter case, spaces and punctuation."""
    return _folded(str(word))


@lru_cache(maxsize=1024)
def _folded(word: str) -> str:
    return re.sub(r"[\W_]+", "", word.casefold())


def nearest(word: str, known: Iterable[str]) -> str | None:
    by_folded = {each.casefold(): each for each in known}
    close = difflib.get_close_matches(word[:100].casefold(), by_folded, n=1, cutoff=0.7)
    return by_folded[close[0]] if close else None


def guess(word: str, known: Iterable[str]) -> str:
    """The end of a message about a word that is not known."""
    near = nearest(word, known)
    return f"; did you mean {near}?" if near else ""
