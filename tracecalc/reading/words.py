"""Matches typed words, however they are spelt."""

import re
from collections.abc import Iterable
from functools import lru_cache

# In a shorter word, a letter more, fewer or changed makes another word as often as a slip.
_SHORTEST_TO_LOSE_A_LETTER, _SHORTEST_TO_CHANGE_ONE = 4, 6


def folded(word: object) -> str:
    """A key or an option without its letter case, spaces and punctuation."""
    return _folded(str(word))


@lru_cache(maxsize=1024)
def _folded(word: str) -> str:
    return re.sub(r"[\W_]+", "", word.casefold())


def is_slip(typed: str, known: str) -> bool:
    """Whether one slip of the fingers makes `typed` of `known`.

    Likeness is not enough: XLPO is not XLPE, nor is a load factor a loss-load factor.
    """
    ours, theirs = folded(known), folded(typed[:100])
    start = _alike(ours, theirs)
    end = _alike(ours[start:][::-1], theirs[start:][::-1])
    lost, gained = ours[start : len(ours) - end], theirs[start : len(theirs) - end]
    if not (lost + gained).isalpha():
        return ours == theirs != ""
    if len(lost) == 2 and lost == gained[::-1]:
        return len(ours) > 2
    if len(lost) > 1 or len(gained) > 1 or not start:
        return False
    word = _word_at(known, start if lost else start - 1)
    shortest = _SHORTEST_TO_CHANGE_ONE if lost and gained else _SHORTEST_TO_LOSE_A_LETTER
    is_acronym = word.isupper() or (typed.isupper() and len(theirs) < _SHORTEST_TO_CHANGE_ONE)
    return len(word) >= shortest and not is_acronym


def _alike(one: str, other: str) -> int:
    """For how many letters the two begin alike."""
    pairs = enumerate(zip(one, other, strict=False))
    return next((place for place, (a, b) in pairs if a != b), min(len(one), len(other)))


def _word_at(text: str, place: int) -> str:
    """The word that holds this place of the folded text."""
    words: list[str] = re.findall(r"[^\W\d_]+|\d+", text)
    return next((word for word in words if (place := place - len(word)) < 0), "")


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that this one misspells, if there is just one."""
    slips = [each for each in known if is_slip(word, each)]
    slips = [each for each in slips if folded(each) == folded(word)] or slips
    return min(slips, key=len) if len(set(map(folded, slips))) == 1 else None


def shortened(word: str, known: Iterable[str]) -> str | None:
    """The one known name that only adds to the word what kind of quantity it is."""
    longer = {folded(word) + kind for kind in ("temperature", "diameter", "length", "resistivity")}
    found = [each for each in known if folded(each) in longer]
    return found[0] if len(found) == 1 else None


def guess(word: str, known: Iterable[str]) -> str:
    """The end of a message about a word that is not known."""
    near = nearest(word, known)
    return f"; did you mean {near}?" if near else ""
