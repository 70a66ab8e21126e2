"""Declarations in words: when a rule applies, and what its limits are."""

import re
import string
from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence

from tracecalc.engine.analyses.alternatives import Alternative
from tracecalc.engine.analyses.factoring import Part, factored
from tracecalc.engine.analyses.outline import outline
from tracecalc.engine.conditions import Among, Comparison, Condition, presence_name
from tracecalc.engine.formulae import Formula
from tracecalc.engine.rules import Kind, Limit, Rule
from tracecalc.engine.symbols import Relation, Symbol
from tracecalc.engine.writers.prose import capitalised
from tracecalc.equations import CATALOGUE, indices
from tracecalc.equations.glossary import OPTIONS, SUBJECTS

_PRESENT = presence_name(Symbol.named("?")).removeprefix("?")
_LAST_RESORT = "no other rule applies"


def rule_title(rule: Rule) -> str:
    if rule.kind is Kind.DEFAULT:
        return f"Default {rule.target.meaning}"
    words = rule.name.replace("non_", "non-").replace("_", " ")
    return capitalised(re.sub(r"\b([ad])c\b", r"\1.c.", words))


def relation_words(relation: Relation) -> str:
    return relation.meaning or relation.name.replace("_", " ")


def relation_meaning(relation: Relation) -> str:
    return f"the {relation_words(relation)}"


class Words(ABC):
    """A medium says how text, symbols and formulae are written; the sentences are the same."""

    @abstractmethod
    def prose(self, text: str) -> str: ...

    @abstractmethod
    def symbol(self, symbol: Symbol) -> str: ...

    @abstractmethod
    def inline(self, formula: Formula) -> str: ...

    @abstractmethod
    def unit(self, unit: str) -> str: ...

    def join(self, separator: str, texts: Sequence[str]) -> str:
        return self.prose(separator).join(texts)

    def phrases(self, condition: Condition) -> list[str]:
        """All of these must hold."""
        return list(dict.fromkeys(map(self._part, factored(condition))))

    def when(self, rule: Rule) -> str:
        """Empty for a rule that always applies."""
        phrases = self.phrases(rule.when)
        if rule.among:
            picked = "the first"
            if contest := rule.contest:
                extreme = "greatest" if contest.is_for_greatest else "least"
                picked = f"the one with the {extreme} {contest.key.meaning}"
            among = f"worked for {picked} of {relation_meaning(rule.among)} for which that holds"
            phrases.append(self.prose(among))
        if rule.last_resort:
            phrases.append(self.prose(_LAST_RESORT))
        return self.join("; ", phrases)

    def limit(self, limit: Limit) -> str:
        lead = self.prose("Refused" if limit.refuses else "Warning")
        if phrases := self.phrases(limit.when):
            lead = self.join(" when ", [lead, self.join("; ", phrases)])
        return self.join(": ", [lead, self.message(limit)])

    def message(self, limit: Limit) -> str:
        """As a run would print it, with a symbol in brackets in place of each value."""
        pieces = []
        for text, name, _, _ in string.Formatter().parse(limit.message):
            pieces.append(self.prose(text))
            if name:
                pieces.append(self._between("[", self.symbol(CATALOGUE.symbols[name]), "]"))
        return self._between("“", self.join("", pieces), "”")

    def why_not(self, alternative: Alternative) -> str:
        if phrases := self.phrases(alternative.needs):
            return self.join(": ", [self.prose("needs"), self.join("; ", phrases)])
        if alternative.rule.last_resort:
            return self.prose(f"is used only where {_LAST_RESORT}")
        return self.prose("gives way to the stated value")

    def _part(self, part: Part, *, is_inner: bool = False) -> str:
        if isinstance(part, Comparison):
            return self._comparison(part)
        if isinstance(part, Among):
            return self._among(part, is_inner=is_inner)
        if not part.ways:
            return self.prose("never")
        # "Not a, or not b, or not c" is how an exception to a rule comes out when multiplied.
        lone = [way[0] for way in part.ways if len(way) == 1 and isinstance(way[0], Among)]
        excepted = lone if sum(each.negated for each in lone) > 2 else []
        texts = [self._way(way) for way in part.ways if not (len(way) == 1 and way[0] in excepted)]
        if excepted:
            together = dict.fromkeys(self._among(~each, is_inner=True) for each in excepted)
            texts.append(self._between("not all of (", self.join("; ", list(together)), ")"))
        text = self.join(" or ", texts)
        if len(texts) == 1:
            return text
        return self._between("(", text, ")") if is_inner else self._between("either ", text, "")

    def _way(self, way: Sequence[Part]) -> str:
        text = self.join(" and ", [self._part(part, is_inner=True) for part in way])
        return self._between("(", text, ")") if len(way) > 1 else text

    def _between(self, before: str, text: str, after: str) -> str:
        return self.join("", [self.prose(before), text, self.prose(after)])

    def _comparison(self, comparison: Comparison) -> str:
        right = self.inline(comparison.right)
        if comparison.unit and not outline(comparison.right).references:
            right = self.join(" ", [right, self.unit(comparison.unit)])
        text = self.join(f" {comparison.sign} ", [self.inline(comparison.left), right])
        return self._between(f"{comparison.says} (", text, ")") if comparison.says else text

    def _among(self, among: Among, *, is_inner: bool) -> str:
        name = among.choice.name
        if name.endswith(_PRESENT):
            return self._presence(name.removesuffix(_PRESENT), among.negated)
        options = [option for option in among.choice.options if option in among.options]
        own = OPTIONS.get(name, {})
        phrases = [own.get(option) or among.choice.options[option] for option in options]
        if not all(phrases):
            subject = SUBJECTS.get(name, name.replace("_", " "))
            verb, named = "is not" if among.negated else "is", options
            others = [option for option in among.choice.options if option not in options]
            if among.negated and len(others) + 1 < len(options):
                verb, named = "is", [*others, "not stated"]
            text = f"the {subject} {verb} {_listed([_plain(option) for option in named])}"
        elif among.negated and options[0] is True and len(options) == 1 and False in own:
            text = own[False]
        elif among.negated:
            text = " and ".join(map(_denied, phrases))
        else:
            text = _listed(phrases)
        return self.prose(f"({text})" if is_inner and len(options) > 1 else text)

    def _presence(self, name: str, is_absent: bool) -> str:
        if name in CATALOGUE.symbols:
            ending = " is not stated" if is_absent else " is stated"
            return self._between("", self.symbol(CATALOGUE.symbols[name]), ending)
        words = relation_words(getattr(indices, name))
        return self.prose(f"no {words}" if is_absent else f"{words} present")


def _plain(option: Hashable) -> str:
    return {"True": "yes", "False": "no"}.get(str(option), str(option).replace("_", " "))


def _listed(phrases: Sequence[str]) -> str:
    return " or ".join(filter(None, (", ".join(phrases[:-1]), phrases[-1])))


def _denied(phrase: str) -> str:
    if re.match("not? ", phrase):
        return re.sub("^no ", "with ", phrase).removeprefix("not ")
    return f"not {phrase}"
