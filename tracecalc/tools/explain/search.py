"""Finds what a reader asks about: a symbol, a rule, a clause or a phrase."""

import difflib
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from tracecalc.engine.citations import Citation
from tracecalc.engine.symbols import Symbol
from tracecalc.equations import CATALOGUE
from tracecalc.errors import CaseError
from tracecalc.reading.unreadable import quoted
from tracecalc.tools.check.spellings import spellings_of, spelt_out, with_tags
from tracecalc.tools.explain.entries import Entry, clause_order, entries

_LONGEST_QUERY = 200
_MOST_SUGGESTED = 5
_FILLERS = {"a", "an", "the", "of", "in", "for", "is", "what"}


@dataclass(frozen=True)
class Found:
    """Either a symbol or some entries."""

    symbol: Symbol | None = None
    entries: Sequence[Entry] = ()
    tags: Sequence[str] = ()  # of the members asked for, as in T_L[2]
    also: Sequence[Symbol] = ()  # that fit less well


def search(query: str, used: Collection[str] = ()) -> Found:
    """Of symbols that share a name, those whose names are `used` by a case come first."""
    asked = " ".join(query[:_LONGEST_QUERY].split())
    name, _, tags = with_tags(asked).removesuffix("]").partition("[")
    rules = [entry for entry in entries() if entry.name == asked]
    if rules and asked not in CATALOGUE.symbols:
        return Found(entries=rules)
    if symbols := sorted(_named(name.strip()), key=lambda each: each.name not in used):
        return Found(symbols[0], tags=re.findall(r"[^,\s]+", tags), also=symbols[1:])
    if found := _in_clause(asked):
        return Found(entries=found)
    words = [word for word in _words(asked) if word not in _FILLERS]
    if words and not re.fullmatch(r"[\d. ]+", asked):
        if symbols := _meaning(words):
            return Found(symbols[0], also=symbols[1:])
        if found := [entry for entry in entries() if _has(words, _text_of(entry))]:
            return Found(entries=found)
    near = _near(asked)
    cure = (
        f"did you mean {', '.join(near)}?"
        if near
        else 'try a name such as T_4, a clause such as 2.3.1, or a phrase such as "skin effect"'
    )
    raise CaseError(quoted(query), [f"no quantity, rule or clause matches; {cure}"])


def _named(name: str) -> list[Symbol]:
    """Letter case tells symbols apart, so it is ignored only if nothing else fits."""
    spelt = spelt_out(name)
    symbols = list(CATALOGUE.symbols.values())
    exact = [
        *(each for each in symbols if each.name == name),
        *(each for each in symbols if spelt_out(each.name) == spelt),
        *(each for each in symbols if spelt in map(spelt_out, spellings_of(each))),
    ]
    loose = (
        each
        for each in symbols
        if spelt.casefold() in (spelt_out(each.name).casefold(), spelt_out(each.printed).casefold())
    )
    return list(dict.fromkeys(exact or loose))


def _in_clause(asked: str) -> list[Entry]:
    text = re.sub(r"clause|§|,", " ", asked.lower()).split()
    splits = [("".join(text[:cut]), " ".join(text[cut:])) for cut in range(len(text))]

    def cites(citation: Citation) -> bool:
        source, clause = str(citation.source).lower().replace(" ", ""), citation.clause.lower()
        return any(
            standard in source and f"{clause}.".startswith(f"{place.rstrip('.')}.")
            for standard, place in splits
            if clause
        )

    found = [entry for entry in entries() if any(map(cites, entry.citations))]
    return sorted(
        found, key=lambda e: (str(e.rule.citation.source), clause_order(e.rule.citation.clause))
    )


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold().replace(".", ""))


def _has(words: Iterable[str], text: str) -> bool:
    """Every word starts some word of the text, give or take a plural."""
    known = _words(text)
    stems = (re.sub(r"(?<=\w{3})e?s$", "", word) for word in words)
    return all(any(each.startswith(stem) for each in known) for stem in stems)


def _meaning(words: Sequence[str]) -> list[Symbol]:
    """The shortest meaning has the least in it that was not asked for."""
    fitting = (each for each in CATALOGUE.symbols.values() if _has(words, each.meaning))
    phrase = " ".join(words)
    return sorted(fitting, key=lambda s: (phrase not in s.meaning.casefold(), len(s.meaning)))


def _text_of(entry: Entry) -> str:
    meanings = (target.meaning for target in entry.targets)
    rows = (rule.row for rule in entry.rules)
    return " ".join(
        (entry.title, entry.rule.explanation, *meanings, *rows, *map(str, entry.citations))
    )


def _near(asked: str) -> list[str]:
    symbols = CATALOGUE.symbols.values()
    known = {spelt_out(each.name).casefold(): each.name for each in symbols}
    known |= {spelt_out(each.meaning).casefold(): f'"{each.meaning}"' for each in symbols}
    for entry in entries():
        known.setdefault(spelt_out(entry.name).casefold(), entry.name)
        known |= {each.clause: each.clause for each in entry.citations if each.clause}
    close = difflib.get_close_matches(spelt_out(asked).casefold(), known, _MOST_SUGGESTED, 0.5)
    return [known[each] for each in close]
