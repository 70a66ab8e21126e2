"""The ways in which a quantity is written: in the note, in a standard, or on a keyboard."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from tracecalc.engine.symbols import Symbol
from tracecalc.equations.other_names import IN_STANDARDS, SYNONYMS, TAGGED

_PRIMES = str.maketrans({**dict.fromkeys("′’‘ʹʼ`´", "'"), **dict.fromkeys('"”“', "''"), "∆": "Δ"})


def in_standards(symbol: Symbol) -> tuple[str, ...]:
    return IN_STANDARDS.get(symbol.name, ())


def spellings_of(symbol: Symbol) -> Iterator[str]:
    yield from (symbol.printed, symbol.meaning, *SYNONYMS.get(symbol.name, ()))
    yield from in_standards(symbol)


def with_tags(typed: str) -> str:
    """R[max] for R_max; any other name as it is."""
    spelt = spelt_out(typed)
    return next((name for written, name in TAGGED.items() if spelt_out(written) == spelt), typed)


@lru_cache(maxsize=4096)
def spelt_out(text: str) -> str:
    """One spelling for λ′₁, lambda_1' and \\lambda'_{1}."""
    plain = unicodedata.normalize("NFKC", text.translate(_PRIMES)).translate(_PRIMES)
    letters = re.sub(r"[\s_{}\\$^.,'=:]", "", plain)
    return re.sub("[Α-ω]", _letter_name, letters) + "'" * plain.count("'")


def _letter_name(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0], "?").split()[-1].replace("LAMDA", "LAMBDA")
    return name.title() if letter[0].isupper() else name.lower()
