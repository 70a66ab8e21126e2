"""Another edition of a standard, cited in place of the one that the declarations cite."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from tracecalc.engine.citations import Citation, Confidence, Source
from tracecalc.engine.rules import Limit, Rule

_PLACE = re.compile(r"\b\d+(?:\.\d+){2,}|Table \d+")
_SUREST_FIRST = list(Confidence)


@dataclass(frozen=True, eq=False)
class Edition:
    """A clause that it neither renumbers nor keeps is still cited in the declared edition."""

    declared: Source
    source: Source
    renumbered: Mapping[str, Citation] = field(default_factory=dict)
    kept: tuple[str, ...] = ("",)  # the beginnings of the numbers that stay as they are

    @property
    def _is_renumbering(self) -> bool:
        return bool(self.renumbered) and self.source.name == self.declared.name

    def cited(self, citation: Citation) -> Citation:
        if citation.source != self.declared:
            return citation
        new = self.renumbered.get(citation.clause)
        if new is None and not citation.clause.startswith(self.kept):
            return citation
        new = new or replace(citation, source=self.source, confidence=self.source.confidence)
        doubt = max(citation.confidence, new.confidence, key=_SUREST_FIRST.index)
        return replace(new, confidence=doubt)

    def worded(self, text: str, citation: Citation, *, is_departure: bool = False) -> str:
        """Words that were written of the declared edition say so, unless it is still cited."""
        is_own = citation.source == self.declared
        if is_own and self.cited(citation) is citation:
            return text
        is_unnumbered = not citation.clause[:1].isdigit()
        places = [
            place
            for place in _PLACE.findall(text)
            if is_own or self.declared.name in text or (is_unnumbered and place[0].isdigit())
        ]
        has_moved = any(p in self.renumbered and self.renumbered[p].clause != p for p in places)
        if not (has_moved or (text and is_departure and is_own and self._is_renumbering)):
            return text
        remark = f"refers to {self.declared}"
        return f"{text} This {remark}." if text.endswith(".") else f"{text} (this {remark})"


@cache
def revised(rule: Rule, edition: Edition) -> Rule:
    """The rule as it is cited and worded under that edition."""
    return replace(
        rule,
        citation=edition.cited(rule.citation),
        explanation=edition.worded(rule.explanation, rule.citation),
        assumes=edition.worded(rule.assumes, rule.citation),
        departure=edition.worded(rule.departure, rule.citation, is_departure=True),
        limits=tuple(_revised_limit(each, rule.citation, edition) for each in rule.limits),
    )


@cache
def _revised_limit(limit: Limit, of_rule: Citation, edition: Edition) -> Limit:
    return _limit_with(
        limit,
        edition.worded(limit.message, limit.citation or of_rule),
        limit.citation and edition.cited(limit.citation),
    )


@cache
def _limit_with(limit: Limit, message: str, citation: Citation | None) -> Limit:
    """Rules that share a limit still do, so that its warning is given once."""
    return replace(limit, message=message, citation=citation)
