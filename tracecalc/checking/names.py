"""Finds the quantity that a name means, as it is printed in a standard or typed on a keyboard."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from tracecalc.case.unreadable import UnreadableError, nearest, quoted
from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace, tagged_name
from tracecalc.equations import CATALOGUE
from tracecalc.note.record import named_quantities

_MOST_CANDIDATES = 8
_SYNONYMS = {
    "R": ("R_ac",),
    "R_0": ("R_20", "R_o", "R_dc20"),
    "U_0": ("U_o",),
    "I": ("rating", "ampacity", "current rating"),
    "tan_delta": ("tan d", "tg δ"),
    "epsilon": ("ε_r",),
    "Delta_theta": ("dθ",),
    "theta_a": ("θ_amb",),
    "rho_e": ("ρ_soil",),
}
_PRIMES = str.maketrans({**dict.fromkeys("′’‘ʹʼ`´", "'"), **dict.fromkeys('"”“', "''"), "∆": "Δ"})


@dataclass(frozen=True)
class Quantity:
    name: str  # as the JSON output has it
    symbol: Symbol
    step: Step


@lru_cache(maxsize=4096)
def spelt_out(text: str) -> str:
    """One spelling for λ′₁, lambda_1' and \\lambda'_{1}."""
    plain = unicodedata.normalize("NFKC", text.translate(_PRIMES)).translate(_PRIMES)
    letters = re.sub(r"[\s_{}\\$^.,'=:]", "", plain)
    return re.sub("[Α-ω]", _letter_name, letters) + "'" * plain.count("'")


def _letter_name(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0], "?").split()[-1].replace("LAMDA", "LAMBDA")
    return name.title() if letter[0].isupper() else name.lower()


def _key(name: str, tags: tuple[str, ...]) -> str:
    return tagged_name(spelt_out(name), tuple(sorted(tags)))


def spellings_of(symbol: Symbol) -> Iterator[str]:
    yield from (symbol.printed, symbol.meaning, *_SYNONYMS.get(symbol.name, ()))


class Names:
    def __init__(self, trace: Trace) -> None:
        named = named_quantities(trace)
        self._exact: dict[str, Quantity] = {}
        # In order of preference: by name, by another spelling, and either without its tags.
        self._tiers: list[dict[str, dict[Step, Quantity]]] = [{}, {}, {}, {}]
        for (name, members), number in trace.quantities.items():
            step, symbol = trace.steps[number], CATALOGUE.symbols[name]
            members = step.members if step.symbol is symbol else members
            short = tagged_name(name, trace.tags(members))
            found = Quantity(short if named.get(short) is step else trace.name(step), symbol, step)
            for tags in (trace.tags(members), tuple(member.tag for member in members)):
                self._exact.setdefault(tagged_name(name, tags), found)
                self._add(0, symbol, tags, found)
            self._add(2, symbol, (), found)
            if step.supplied and step.symbol is symbol:
                self._exact[step.supplied.key] = found

    def find(self, typed: str) -> Quantity:
        if typed in self._exact:
            return self._exact[typed]
        name, _, tags = typed.strip().removesuffix("]").partition("[")
        key = _key(name, tuple(filter(None, re.split(r"[,;\s]+", tags))))
        found = next((tier[key] for tier in self._tiers if key in tier), None)
        if found is None:
            self._refuse_if_unused(typed, name, key)
            found = self._in_any_case(key)
        if len(found) == 1:
            return next(iter(found.values()))
        if found:
            raise UnreadableError(f"{quoted(typed)} could be {_listed(found)}; write which")
        keys = {key: each for tier in reversed(self._tiers) for key, each in tier.items()}
        near = nearest(key, keys) or nearest(spelt_out(name), keys)
        advice = f"did you mean {_listed(keys[near])}?" if near else "--template lists the names"
        if re.search("[¡-´¶-ÿ]", typed):
            advice = "if it should have a Greek letter, save the file as UTF-8"
        raise UnreadableError(f"no quantity of this calculation is named {quoted(typed)}; {advice}")

    def _add(self, tier: int, symbol: Symbol, tags: tuple[str, ...], found: Quantity) -> None:
        for place, name in ((tier, symbol.name), *((tier + 1, s) for s in spellings_of(symbol))):
            self._tiers[place].setdefault(_key(name, tags), {}).setdefault(found.step, found)

    def _in_any_case(self, key: str) -> dict[Step, Quantity]:
        for tier in self._tiers:
            alike = [each for other, each in tier.items() if other.casefold() == key.casefold()]
            if alike:
                return {step: found for each in alike for step, found in each.items()}
        return {}

    def _refuse_if_unused(self, typed: str, name: str, key: str) -> None:
        """D_d must not be taken for d_d merely because this case has no duct."""
        if "[" not in key:
            for symbol in CATALOGUE.symbols.values():
                if spelt_out(name) in (spelt_out(symbol.name), spelt_out(symbol.printed)):
                    raise UnreadableError(
                        f"{quoted(typed)} is the {symbol.meaning}, which this calculation does "
                        "not use; remove the line, or see the names with --template"
                    )


def _listed(found: dict[Step, Quantity]) -> str:
    names = [f"{each.name} ({each.symbol.meaning})" for each in found.values()]
    more = len(names) - _MOST_CANDIDATES
    return " or ".join(names[:_MOST_CANDIDATES]) + (f" or {more} more" if more > 0 else "")
