"""Finds the quantity of a calculation that a name means."""

import itertools
import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from tracecalc.engine.symbols import Symbol
from tracecalc.engine.trace import Step, Trace, tagged_name
from tracecalc.equations import CATALOGUE
from tracecalc.equations.indices import TIME
from tracecalc.equations.other_names import GREATEST_MEANT
from tracecalc.reading.unreadable import UnreadableError, quoted
from tracecalc.reading.words import nearest
from tracecalc.studies.names import named_quantities
from tracecalc.tools.check.spellings import in_standards, spellings_of, spelt_out, with_tags

_MOST_CANDIDATES = 8
# A value this near a namesake's, and this far from that of the name's owner, was meant for it.
_NEAR, _FAR = 0.005, 0.05


@dataclass(frozen=True)
class Quantity:
    name: str  # as the JSON output has it
    symbol: Symbol
    step: Step


Index = dict[str, dict[Step, Quantity]]
# A line's value in the unit of a symbol; None if it is not of that dimension.
Reading = Callable[[Symbol], float | None]


def _key(name: str, tags: Iterable[str]) -> str:
    return tagged_name(spelt_out(name), tuple(sorted(tags)))


def _key_of(typed: str) -> str:
    name, _, tags = typed.strip().removesuffix("]").partition("[")
    return _key(name, filter(None, re.split(r"[,;\s]+", tags)))


def _add(index: Index, key: str, found: Quantity) -> None:
    index.setdefault(key, {}).setdefault(found.step, found)


class Names:
    def __init__(self, trace: Trace) -> None:
        named = named_quantities(trace)
        self._exact: dict[str, Quantity] = {}
        self._owned: Index = {}  # by the names of the JSON output
        self._shared: Index = {}  # by other spellings, and by names that lack their tags
        self._last_resort: Index = {}  # by other spellings that lack their tags
        tagged: dict[str, list[Quantity]] = {}
        for (name, members), number in trace.quantities.items():
            step, symbol = trace.steps[number], CATALOGUE.symbols[name]
            members = step.members if step.symbol is symbol else members
            short = tagged_name(name, trace.tags(members))
            found = Quantity(short if named.get(short) is step else trace.name(step), symbol, step)
            for tags in (trace.tags(members), tuple(member.tag for member in members)):
                self._exact.setdefault(tagged_name(name, tags), found)
                _add(self._owned, _key(name, tags), found)
                for spelling in spellings_of(symbol):
                    _add(self._shared, _key(spelling, tags), found)
            tagged.setdefault(name, []).append(found)
            if step.supplied and step.symbol is symbol:
                self._exact[step.supplied.key] = found
        for name, members_found in tagged.items():
            if name not in self._exact:
                self._add_without_tags(members_found)
        self._duration = trace.focus[TIME].label if TIME in trace.focus else ""
        self._tiers = (self._owned, self._shared, self._last_resort)

    def find(self, typed: str, read: Reading = lambda _: math.nan) -> Quantity:
        """Of quantities that share the name, only those of the line's dimension count."""
        key = self._key_meant(typed)
        exact = [[self._exact[typed]]] if typed in self._exact else []
        tiers = exact + [list(tier[key].values()) for tier in self._tiers if key in tier]
        if not tiers:
            self._refuse_if_unused(typed, key)
            tiers = self._in_any_case(key)
        if not tiers:
            raise self._unknown(typed, key)
        fitting = ([each for each in tier if read(each.symbol) is not None] for tier in tiers)
        found = next(filter(None, fitting), tiers[0])
        if len(found) > 1:
            raise UnreadableError(f"{quoted(typed)} could be {_listed(found)}; write which")
        self._refuse_if_meant_for_another(typed, key, found[0], read)
        return found[0]

    def _add_without_tags(self, members: list[Quantity]) -> None:
        symbol = members[0].symbol
        for found in members:
            _add(self._shared, spelt_out(symbol.name), found)
            for spelling in spellings_of(symbol):
                _add(self._last_resort, spelt_out(spelling), found)
        if symbol.name in GREATEST_MEANT:
            members = [max(members, key=lambda each: each.step.value)]
        for spelling, found in itertools.product(in_standards(symbol), members):
            _add(self._shared, spelt_out(spelling), found)

    def _key_meant(self, typed: str) -> str:
        if (tagged := _key_of(with_tags(typed))) in self._owned:
            return tagged
        # θ_R(6) is θ_R(t) if the emergency lasts 6 h.
        return _key_of(typed).replace(f"({self._duration.removesuffix(' h')})", "(t)")

    def _in_any_case(self, key: str) -> list[list[Quantity]]:
        alike = (
            {s: each for k in tier if k.casefold() == key.casefold() for s, each in tier[k].items()}
            for tier in self._tiers
        )
        return [list(found.values()) for found in alike if found]

    def _refuse_if_meant_for_another(
        self, typed: str, key: str, owner: Quantity, read: Reading
    ) -> None:
        """A name of the JSON output keeps its meaning, but a right line must not be blamed."""

        def is_within(share: float, quantity: Quantity) -> bool:
            value = read(quantity.symbol)
            return value is not None and math.isclose(value, quantity.step.value, rel_tol=share)

        for other in self._shared.get(key, {}).values():
            is_namesake = key in map(spelt_out, in_standards(other.symbol))
            if is_namesake and is_within(_NEAR, other) and not is_within(_FAR, owner):
                raise UnreadableError(
                    f"{quoted(typed)} could be {_listed([owner, other])}, and has the value of "
                    f"the second; write {other.name}, or for the first, its meaning as the name"
                )

    def _refuse_if_unused(self, typed: str, key: str) -> None:
        """D_d must not be taken for d_d merely because this case has no duct."""
        meanings = dict.fromkeys(
            f"the {symbol.meaning}"
            for symbol in CATALOGUE.symbols.values()
            if key in map(spelt_out, (symbol.name, symbol.printed, *in_standards(symbol)))
        )
        if meanings:
            raise UnreadableError(
                f"this calculation has no {quoted(typed)}, which elsewhere is "
                f"{' or '.join(meanings)}; --template lists the names that it has"
            )

    def _unknown(self, typed: str, key: str) -> UnreadableError:
        keys = {key: each for tier in reversed(self._tiers) for key, each in tier.items()}
        near = nearest(key, keys) or nearest(key.partition("[")[0], keys)
        advice = "--template lists the names"
        if re.search("[¡-´¶-ÿ]", typed):
            advice = "if it should have a Greek letter, save the file as UTF-8"
        elif near:
            advice = f"did you mean {_listed(keys[near].values())}?"
        return UnreadableError(
            f"no quantity of this calculation is named {quoted(typed)}; {advice}"
        )


def _listed(found: Iterable[Quantity]) -> str:
    by_meaning: dict[str, list[str]] = {}
    for each in found:
        by_meaning.setdefault(each.symbol.meaning, []).append(each.name)
    return " or ".join(f"{_some(names)} ({meaning})" for meaning, names in by_meaning.items())


def _some(names: list[str]) -> str:
    more = len(names) - _MOST_CANDIDATES
    return " or ".join(names[:_MOST_CANDIDATES]) + (f" or {more} more" if more > 0 else "")
