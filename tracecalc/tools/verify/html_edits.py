"""Names the differences between the HTML that is shown and the HTML that should be."""

import difflib
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from tracecalc.tools.verify.page_text import STYLESHEET, Piece, Where, plain, read_page

_MOST_WORDS = 12
_MOST_ALIGNED = 100_000  # pairs of like words, each of which is tried many times
_MOST_ADDED = 10_000  # beyond twice the size; more is not worth the time to read
_CONTEXT = 3


def html_edits(shown: str, expected: str, source: str) -> list[str]:
    """Any difference counts, since a style or an element can hide a number or stand in for one.

    `source` says where the expected page came from, as in "recomputed".
    """
    if shown == expected:
        return []
    if len(shown) > 2 * len(expected) + _MOST_ADDED:
        return [f"the note: has {len(shown)} characters, and {len(expected)} {source}"]
    found, wanted = read_page(shown).parts(), read_page(expected).parts()
    texts: list[str] = []
    markup: list[str] = []
    for part, pieces in wanted.items():
        if part not in found:
            texts.append(f"{pieces[0].where}: has been removed")
        else:
            (markup if part == STYLESHEET else texts).extend(
                _text_edits(found[part], pieces, source)
            )
            markup.extend(_markup_edits(found[part], pieces))
    for part, pieces in found.items():
        if part not in wanted:
            texts.append(f"{pieces[0].where}: has been added: {_quote(plain(pieces).split())}")
    return texts + markup or [
        "the note: its words are unchanged, but not their order or the HTML around them"
    ]


def _text_edits(found: list[Piece], wanted: list[Piece], source: str) -> Iterator[str]:
    (shown, shown_at), (expected, expected_at) = _words(found), _words(wanted)
    for start, end, first, last in _differences(shown, expected):
        where = expected_at[first] if first < last else shown_at[start]
        printed, due = _quote(shown[start:end]), _quote(expected[first:last])
        if where.part == STYLESHEET:
            yield f"{where}: has {printed} for {due}; a style can hide or replace a number"
        else:
            before = expected[max(first - _CONTEXT, 0) : first]
            is_plain = before and where.detail in ("", "equation", "drawing")
            after = f", after {_quote(before)}" if is_plain else ""
            yield f"{where}{after}: printed {printed}, {source} {due}"


def _markup_edits(found: list[Piece], wanted: list[Piece]) -> Iterator[str]:
    shown, expected = ([p for p in pieces if p.is_markup] for pieces in (found, wanted))
    now, before = ([piece.text for piece in pieces] for pieces in (shown, expected))
    for start, end, first, last in _differences(now, before):
        where = expected[first].where if first < last else shown[start].where
        yield (
            f"{where}: has the markup {_quote(now[start:end])} for {_quote(before[first:last])}; "
            "markup can hide or replace a number"
        )
        return  # the closing tag would be a second difference


def _words(pieces: list[Piece]) -> tuple[list[str], list[Where]]:
    """The words of a part, and where each begins."""
    places = [p.where for p in pieces for _ in (p.gap if p.is_markup else p.text)]
    words = list(re.finditer(r"[^ \t\n\f\u00a0]+", plain(pieces)))
    return [word[0] for word in words], [places[word.start()] for word in words]


def _differences(shown: list[str], expected: list[str]) -> Iterator[tuple[int, int, int, int]]:
    if shown == expected:
        return
    counts = Counter(expected)
    if sum(counts[word] for word in shown) <= _MOST_ALIGNED:
        matcher = difflib.SequenceMatcher(None, shown, expected, autojunk=False)
        yield from (change[1:] for change in matcher.get_opcodes() if change[0] != "equal")
        return
    places = range(min(len(shown), len(expected)))
    unlike = [at for at in places if shown[at] != expected[at]]
    if len(shown) == len(expected):
        yield from ((at, at + 1, at, at + 1) for at in unlike)
    else:
        at = unlike[0] if unlike else len(places)
        yield at, len(shown), at, len(expected)


def _quote(words: Sequence[str]) -> str:
    text = " ".join(words[:_MOST_WORDS]).replace("\u00a0", " ").replace("\u202f", " ")
    cut = len(words) > _MOST_WORDS or len(text) > 150
    return f'"{text[:150]}{"…" if cut else ""}"' if words else "nothing"
